import { existsSync } from 'node:fs';
import { cp, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { runCommand, type CommandResult } from '../../scripts/command.js';
import type { ScratchRepository } from '../../scripts/scratch-repository.js';
import { UsageError } from '../../src/base/errors.js';
import type { planAsJson } from '../../src/render/plan-json.js';
import type { Report } from '../../src/results/report.js';
import { configurationOf } from './state.js';
import type { Series } from './subjects.js';
import { digestOf, readTree } from './tree.js';

export interface Cli {
  /** For Node. */
  readonly arguments: readonly string[];
  readonly digest: string;
}

export interface SelectedTask {
  readonly id: string;
  readonly runs: boolean;
  /** Whether each class runs. Absent if the task runs whole or not at all. */
  readonly classes?: Readonly<Record<string, boolean>>;
}

/** What `ripple plan` chose. */
export interface Selection {
  readonly red: boolean;
  readonly tasks: readonly SelectedTask[];
  /** Of all the build's test classes, from 0 to 1. */
  readonly share: number;
}

/** The number of test classes by task. */
export type ClassCounts = ReadonlyMap<string, number>;

type PlanJson = ReturnType<typeof planAsJson>;

/** Copies a bundle's folder, so that a rebuild cannot change the CLI in the middle of a campaign. */
export async function copyCli(entry: string, folder: string): Promise<Cli> {
  if (!existsSync(entry)) throw new UsageError(`${entry} does not exist. Run npm run bundle, or pass --cli.`);
  const copy = join(folder, 'cli');
  await cp(dirname(entry), copy, { recursive: true });
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  return { arguments: [join(copy, basename(entry))], digest: digestOf(await readTree(copy)) };
}

/** Fills the ledger by one run of the tree as it is. */
export async function seedLedger(
  repository: ScratchRepository,
  cli: Cli,
  series: Series,
): Promise<ClassCounts> {
  const { status, stdout, stderr } = await ripple('run', repository, cli, series);
  if (status !== 0)
    throw new UsageError(`ripple run is red on ${series.name} without a fault.\n${stderr.trim()}`);
  const { tasks } = JSON.parse(stdout) as Report;
  return new Map(tasks.map(({ id, classes }) => [id, classes.length]));
}

export async function askRipple(
  repository: ScratchRepository,
  cli: Cli,
  series: Series,
  counts: ClassCounts,
): Promise<Selection> {
  const { status, stdout, stderr } = await ripple('plan', repository, cli, series);
  // A crash also exits with 1, and must not pass for a red plan.
  if (status > 1 || !stdout.startsWith('{')) {
    throw new UsageError(`ripple plan exited with status ${status} and no plan.\n${stderr.trim()}`);
  }
  return selectionOf(JSON.parse(stdout) as PlanJson, status !== 0, counts);
}

export function selectionOf(plan: Pick<PlanJson, 'tasks'>, red: boolean, counts: ClassCounts): Selection {
  let selected = 0;
  let total = 0;
  const tasks = plan.tasks.map(({ id, action, classes }): SelectedTask => {
    const runs = action === 'run';
    const count = classes?.length ?? counts.get(id) ?? 0;
    total += count;
    if (runs) selected += classes?.filter(({ run }) => run).length ?? count;
    return { id, runs, classes: classes && Object.fromEntries(classes.map(({ name, run }) => [name, run])) };
  });
  return { red, tasks, share: total === 0 ? 0 : selected / total };
}

function ripple(
  command: string,
  repository: ScratchRepository,
  cli: Cli,
  series: Series,
): Promise<CommandResult> {
  const store = join(repository.store, configurationOf(series));
  const args = [command, 'check', '--json', '--store', store, '--', ...series.gradleArguments];
  return runCommand(process.execPath, [...cli.arguments, ...args], {
    cwd: repository.root,
    env: { ...repository.env, XDG_CACHE_HOME: repository.store },
  });
}
