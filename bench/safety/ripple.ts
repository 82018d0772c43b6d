import { existsSync } from 'node:fs';
import { cp, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { CommandResult } from '../../scripts/command.js';
import { removeFolder } from '../../scripts/files.js';
import { UsageError } from '../../src/base/errors.js';
import type { Reason } from '../../src/model/reason.js';
import type { Report } from '../../src/model/report.js';
import type { planAsJson } from '../../src/render/plan-json.js';
import type { Checkouts } from './checkouts.js';
import { gradleArgumentsOf, withoutAccident } from './gradle.js';
import type { Series, Subject } from './series.js';
import { configurationOf, type RippleVerdict, type TaskVerdict } from './state.js';
import { digestOf, readTree, type Edits } from './tree.js';

export interface Cli {
  /** For Node. */
  readonly arguments: readonly string[];
  readonly digest: string;
}

/** Copies a bundle's folder, so that a rebuild cannot change the CLI in the middle of a campaign. */
export async function copyCli(entry: string, folder: string): Promise<Cli> {
  if (!existsSync(entry)) throw new UsageError(`${entry} does not exist. Run npm run bundle, or pass --cli.`);
  const copy = join(folder, 'cli');
  await cp(dirname(entry), copy, { recursive: true });
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  return { arguments: [join(copy, basename(entry))], digest: digestOf(await readTree(copy)) };
}

/** Runs Ripple on changes to one subject, each in a new checkout. No run sees what an earlier fault left. */
export class RippleRuns {
  /** By configuration: how many classes the green run of the unchanged tree executed. */
  readonly #classCounts = new Map<string, number>();

  constructor(
    private readonly checkouts: Checkouts,
    private readonly subject: Subject,
    private readonly cli: Cli,
  ) {}

  async withWarmStore(series: Series, edits: Edits): Promise<RippleVerdict> {
    const warm = join(this.checkouts.origin.scratch, `warm-${configurationOf(series)}`);
    const total = this.#classCounts.get(warm) ?? (await this.#warmUp(series, warm));
    const verdict = await this.#run(series, edits, [commandOf(series)], warm);
    return total === 0 ? verdict : { ...verdict, share: verdict.classesRun / total };
  }

  fromBase(series: Series, edits: Edits): Promise<RippleVerdict> {
    return this.#run(series, edits, [commandOf(series), '--base', this.checkouts.base]);
  }

  async #warmUp(series: Series, warm: string): Promise<number> {
    const verdict = await this.#run(series, {}, ['run']);
    if (verdict.red)
      throw new UsageError(`ripple run is red on ${series.name} without a fault: ${JSON.stringify(verdict)}`);
    await rename(this.checkouts.origin.store, warm);
    this.#classCounts.set(warm, verdict.classesRun);
    return verdict.classesRun;
  }

  async #run(
    series: Series,
    edits: Edits,
    [command, ...options]: readonly ['run' | 'plan', ...string[]],
    warm?: string,
  ): Promise<RippleVerdict> {
    const { store } = this.checkouts.origin;
    const args = [
      ...[
        ...this.cli.arguments,
        command,
        'check',
        '--json',
        '--trace',
        'auto',
        '--store',
        join(store, 'state'),
        ...options,
      ],
      ...['--', ...gradleArgumentsOf(this.subject, series)],
    ];
    return (command === 'run' ? verdictOf : verdictOfPlan)(
      await withoutAccident(async () => {
        await this.checkouts.clean(edits);
        await removeFolder(store);
        if (warm) await cp(warm, store, { recursive: true, preserveTimestamps: true });
        return this.checkouts.run(process.execPath, args, { XDG_CACHE_HOME: store });
      }),
    );
  }
}

const commandOf = ({ planned }: Series) => (planned ? 'plan' : 'run');

function withoutVerdict({ status, stderr }: CommandResult): RippleVerdict {
  const error = `exit status ${status}\n${stderr.trim().split('\n').slice(-10).join('\n')}`;
  return { red: true, error, tasks: {}, classesRun: 0 };
}

function notUsedIn(tasks: readonly { readonly classes?: readonly { readonly reason: Reason }[] }[]): number {
  return tasks.flatMap(({ classes = [] }) => classes).filter(({ reason }) => reason.kind === 'not-used')
    .length;
}

export function verdictOfPlan(result: CommandResult): RippleVerdict {
  if (!result.stdout.startsWith('{')) return withoutVerdict(result);
  const plan = JSON.parse(result.stdout) as ReturnType<typeof planAsJson>;
  const tasks = plan.tasks.filter(({ action, reason }) => action !== 'skip' || reason.kind === 'blocked');
  const skipped = tasks.map(
    ({ id, classes = [] }) => [id, classes.flatMap(({ name, run }) => (run ? [] : name))] as const,
  );
  return {
    red: result.status !== 0,
    tasks: {},
    skipped: Object.fromEntries(skipped),
    classesRun: tasks.flatMap(({ classes = [] }) => classes.filter(({ run }) => run)).length,
    classesNotUsed: notUsedIn(plan.tasks),
  };
}

export function verdictOf(result: CommandResult): RippleVerdict {
  const { status, stdout } = result;
  const report = (stdout.startsWith('{') ? JSON.parse(stdout) : {}) as Partial<Report>;
  if (!report.tasks || status !== (report.conclusion === 'success' ? 0 : 1)) return withoutVerdict(result);
  const tasks = report.tasks.map(({ id, outcome, classes }): [string, TaskVerdict] => {
    const having = (wanted: string) => classes.filter((each) => each.outcome === wanted);
    // The oracle, too, counts a class that passed only on a retry, if its task failed.
    const failed = [...having('failed'), ...having('flaky')].flatMap(({ name, failures }) => [
      name,
      ...failures.map(({ className }) => className),
    ]);
    return [
      id,
      { outcome, failed: [...new Set(failed)], unfinished: having('unfinished').map(({ name }) => name) },
    ];
  });
  return {
    red: status !== 0,
    tasks: Object.fromEntries(tasks),
    classesRun: report.counts?.classesRun ?? 0,
    classesNotUsed: notUsedIn(report.tasks),
  };
}
