import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { removeFolder } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import type { ScratchRepository } from '../../scripts/scratch-repository.js';
import { UsageError } from '../../src/base/errors.js';
import { failedClassesIn, suitesOf } from './junit.js';
import type { Series, Subject } from './subjects.js';
import type { Tree } from './tree.js';

export interface Failure {
  readonly task: string;
  /** Absent if the task failed outside any class, as when its framework cannot start. */
  readonly className?: string;
  readonly suites?: readonly string[];
}

/** What a full run without Ripple found. */
export interface OracleVerdict {
  /** Failed compilations. */
  readonly broken: readonly string[];
  readonly failures: readonly Failure[];
}

/** Gradle files a failure outside any class under a made-up name, such as `Gradle Test Executor 3`. */
const CLASS_NAME = /^(?!UnknownClass)[\w$]+(\.[\w$]+)+$/;

const ATTEMPTS = 3;

export async function askOracle(
  repository: ScratchRepository,
  subject: Subject,
  series: Series,
  tree: Tree,
): Promise<OracleVerdict> {
  const output = await runCheck(repository, subject, series);
  const failed = failedTasksIn(output);
  const broken = failed.filter((task) => /:compile\w*$/.test(task));
  const failures: Failure[] = [];
  for (const task of failed.filter((each) => !broken.includes(each))) {
    const [, module = '', name = ''] = task.split(':');
    const reported = await failedClassesUnder(repository.path(`${module}/build/test-results/${name}`));
    const classes = new Set([...reported, ...interruptedClassIn(output, task)]);
    const named = [...classes].filter((className) => CLASS_NAME.test(className));
    failures.push(
      ...named.map((className) => ({ task, className, suites: suitesOf(className, module, tree) })),
    );
    if (named.length === 0) failures.push({ task });
  }
  return { broken, failures };
}

async function runCheck(repository: ScratchRepository, subject: Subject, series: Series): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    // A Test task without its results is out of date, even if all that changed is a file it does not declare.
    const folders = await readdir(repository.root, { withFileTypes: true });
    for (const module of series.forced ??
      folders.filter((each) => each.isDirectory()).map(({ name }) => name)) {
      await removeFolder(repository.path(`${module}/build/test-results`));
    }
    const { status, stdout, stderr } = await repository.gradle(
      ...['check', '--continue', '--no-build-cache', '--console=plain'],
      ...['--init-script', projectPath('bench/safety/oracle.gradle')],
      `-Dsafety.timeout=${subject.timeoutSeconds}`,
      ...series.gradleArguments,
    );
    const output = `${stdout}\n${stderr}`;
    // A lost daemon or a failed download says nothing about the fault, and must not be kept as its verdict.
    const isAccident = /daemon disappeared|Could not resolve|Build cancelled|Timeout waiting to lock/.test(
      stderr,
    );
    if (status === 0 || (failedTasksIn(output).length > 0 && !isAccident)) return output;
    if (attempt === ATTEMPTS) throw new UsageError(`Gradle failed without a verdict.\n${stderr.trim()}`);
  }
}

function failedTasksIn(output: string): string[] {
  return [...new Set(output.match(/(?<=^Execution failed for task ')[^']+/gm))];
}

/** The class that was running when the task timed out or its JVM died. */
export function interruptedClassIn(output: string, task: string): string[] {
  const cause = output.split(`Execution failed for task '${task}'.`)[1]?.trim().split('\n')[0] ?? '';
  if (!/Timeout has been exceeded|finished with non-zero exit value/.test(cause)) return [];
  return output.match(new RegExp(`(?<=^Entering ${task} )\\S+`, 'gm'))?.slice(-1) ?? [];
}

async function failedClassesUnder(folder: string): Promise<string[]> {
  const reports = existsSync(folder) ? (await readdir(folder)).filter((name) => name.endsWith('.xml')) : [];
  const texts = await Promise.all(reports.map((name) => readFile(join(folder, name), 'utf8')));
  return texts.flatMap(failedClassesIn);
}
