import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PlainRun } from '../model/replay.js';
import type { CommandLine } from './command-line.js';
import { Launcher, type LaunchOptions } from './process/launcher.js';
import { tailFile } from './process/tail.js';

/** The bundles carry a copy of this folder beside them. */
const SCRIPTS = join(dirname(fileURLToPath(import.meta.url)), 'init');

/** As init/plain.gradle writes it: a task whose actions ran, or a class that failed in one. */
interface Line {
  readonly task: string;
  readonly failed?: boolean;
  readonly failedClass?: string;
}

export interface PlainOptions extends Omit<LaunchOptions, 'log'> {
  readonly commandLine: CommandLine;
  /** An empty folder that the caller removes. */
  readonly scratch: string;
  /** The folder of the only build cache to use. Undefined for none. */
  readonly cache: string | undefined;
}

/** Runs the user's command line with nothing taken away, and on past any failure. */
export async function runPlainly({
  commandLine,
  scratch,
  cache,
  ...launch
}: PlainOptions): Promise<PlainRun> {
  const launcher = new Launcher({ ...launch, log: join(scratch, 'gradle.log') });
  const log = join(scratch, 'plain.ndjson');
  const args = [
    ...['--init-script', join(SCRIPTS, 'plain.gradle'), `-Dripple.plain.log=${log}`],
    ...(cache === undefined ? ['--no-build-cache'] : ['--build-cache', `-Dripple.plain.cache=${cache}`]),
    ...commandLine.forRun(false).filter((word) => !/^--?(no-)?build-cache$/.test(word)),
  ];
  const lines: Line[] = [];
  const status = await tailFile(
    log,
    () => launcher.run(args, () => undefined),
    (line, ended) => {
      if (ended) lines.push(JSON.parse(line) as Line);
    },
  );
  const failedIn = (id: string) =>
    lines.flatMap(({ task, failedClass }) => (task === id && failedClass) || []);
  return {
    failed: status !== 0,
    executed: lines.flatMap(({ task, failed }) => (failed === undefined ? [] : task)),
    failedTasks: lines.flatMap(({ task, failed }) => (failed ? { task, classes: failedIn(task) } : [])),
  };
}
