import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { removeFolder } from '../../scripts/files.js';
import { UsageError } from '../../src/base/errors.js';
import type { Checkouts } from './checkouts.js';
import { gradleArgumentsOf, withoutAccident } from './gradle.js';
import { failedClassesIn } from './junit.js';
import type { Series, Subject } from './series.js';
import type { Edits } from './tree.js';

export interface Failure {
  readonly task: string;
  /** Absent if the task is no Test task, or failed outside any class. */
  readonly className?: string;
}

/** What a full run without Ripple found. */
export interface OracleVerdict {
  /** The build failed outside any task. */
  readonly scriptFailed?: boolean;
  /** Failed compilations. */
  readonly broken: readonly string[];
  readonly failures: readonly Failure[];
}

/** Gradle files a failure outside any class under a made-up name, such as `Gradle Test Executor 3`. */
const CLASS_NAME = /^(?!UnknownClass)[\w$]+(\.[\w$]+)+$/;

const SCRIPT_FAILURE =
  /^(A problem occurred (evaluating|configuring)|Could not (compile|determine the dep)|\* Where:|Configuration cache problems|Deprecated Gradle features)/m;

export async function askOracle(
  checkouts: Checkouts,
  subject: Subject,
  series: Series,
  edits: Edits,
): Promise<OracleVerdict> {
  const { status, stdout, stderr } = await withoutAccident(async () => {
    await checkouts[series.forced ? 'update' : 'clean'](edits);
    // A Test task without its results is out of date, even if all that changed is a file it does not declare.
    for (const module of series.forced ?? [])
      await removeFolder(join(checkouts.root, module, 'build/test-results'));
    return checkouts.run(checkouts.origin.installation.executable, [
      ...['check', '--continue', '--no-build-cache', '--console=plain'],
      ...gradleArgumentsOf(subject, series),
    ]);
  });
  const output = `${stdout}\n${stderr}`;
  const failed = failedTasksIn(output);
  if (status !== 0 && failed.length === 0) {
    if (SCRIPT_FAILURE.test(stderr)) return { scriptFailed: true, broken: [], failures: [] };
    throw new UsageError(`Gradle failed without a verdict.\n${stderr.trim()}`);
  }
  const broken = failed.filter((task) => /:compile\w*$/.test(task));
  const failures: Failure[] = [];
  for (const task of failed.filter((each) => !broken.includes(each))) {
    const folder = task.replace(/[^:]+$/, 'build:test-results:$&').split(':');
    const reported = await failedClassesUnder(join(checkouts.root, ...folder));
    const classes = new Set([...reported, ...interruptedClassIn(output, task)]);
    const named = [...classes].filter((className) => CLASS_NAME.test(className));
    failures.push(...named.map((className) => ({ task, className })));
    if (named.length === 0) failures.push({ task });
  }
  return { broken, failures };
}

/** A task whose declared input is missing fails with other words than one whose action fails. */
export function failedTasksIn(output: string): string[] {
  return [...new Set(output.match(/(?<=^> Task )\S+(?= FAILED$)|(?<=^Execution failed for task ')[^']+/gm))];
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
