import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { outputOf } from '../../scripts/command.js';
import { projectPath, typeScriptArguments } from '../../scripts/project.js';
import { sum } from '../../src/base/collections.js';
import { UsageError } from '../../src/base/errors.js';
import { timed } from './reporting.js';
import { GeneratedBuild } from './generated-build.js';
import { shapeOf } from './modules.js';

export const CASES = ['empty ledger', 'no change', 'leaf edit', 'hub edit'] as const;
export type Case = (typeof CASES)[number];

export interface Planned {
  /** Wall time, less that of Gradle's runs. */
  readonly ownMs: number;
  readonly cpuMs: number;
  readonly peakBytes: number;
  /** The model first. */
  readonly gradleMs: readonly number[];
  readonly keyedClasses: number;
  readonly selectedClasses: number;
}

export interface Measured extends ReturnType<typeof shapeOf> {
  readonly modules: number;
  readonly upToDateMs: number;
  readonly dryRunMs: number;
  readonly cases: Readonly<Record<Case, Planned>>;
}

async function planned(build: GeneratedBuild, cli: string, store: string, scratch: string): Promise<Planned> {
  const probe = join(scratch, 'probe.json');
  const args = [
    '--import',
    pathToFileURL(projectPath('bench/scale/probe.mjs')).href,
    cli,
    'plan',
    '--json',
    '--store',
    store,
  ];
  const env = { ...build.env, RIPPLE_PROBE: probe };
  const { ms, result } = await timed(() => outputOf(process.execPath, args, { cwd: build.root, env }));
  const probed = JSON.parse(await readFile(probe, 'utf8')) as Pick<
    Planned,
    'gradleMs' | 'peakBytes' | 'cpuMs'
  >;
  const { tasks } = JSON.parse(result) as { tasks: { classes?: { run: boolean }[] }[] };
  const classes = tasks.flatMap((task) => task.classes ?? []);
  return {
    ...probed,
    ownMs: ms - sum(probed.gradleMs),
    keyedClasses: classes.length,
    selectedClasses: classes.filter(({ run }) => run).length,
  };
}

const didWork = (output: string) => /\d+ executed/.test(output);

export async function measure(modules: number, cli: string, scratch: string): Promise<Measured> {
  const build = await GeneratedBuild.open(modules);
  const store = join(scratch, 'store');
  const plan = () => planned(build, cli, store, scratch);
  const afterEdit = async (place: number) => {
    await build.edit(place);
    const found = await plan();
    await build.reset();
    return found;
  };
  try {
    if (!build.isCompiled) {
      console.error(`Compiling ${modules} modules in ${build.root}. This happens once.`);
      await build.check();
    }
    // This also warms the daemon, and compiles what an earlier run has edited.
    const seed = [...typeScriptArguments('bench/scale/seed-ledger.ts'), '--store', store];
    await outputOf(process.execPath, seed, { cwd: build.root, env: build.env });
    const unchanged = await plan();
    if (unchanged.selectedClasses > 0)
      throw new UsageError(`${cli} computes other keys than the sources do. Run \`npm run bundle\`.`);
    const empty = await planned(build, cli, join(scratch, 'empty-store'), scratch);
    let upToDate = await timed(() => build.check());
    if (didWork(upToDate.result)) upToDate = await timed(() => build.check());
    if (didWork(upToDate.result))
      throw new UsageError(`The build in ${build.root} does not stay up to date.`);
    const dryRun = await timed(() => build.check('--dry-run'));
    return {
      modules,
      ...shapeOf(build.modules),
      upToDateMs: upToDate.ms,
      dryRunMs: dryRun.ms,
      cases: {
        'empty ledger': empty,
        'no change': unchanged,
        // The last module but the application, which alone depends on it.
        'leaf edit': await afterEdit(-2),
        'hub edit': await afterEdit(0),
      },
    };
  } finally {
    await build.reset();
  }
}
