// The Gradle command that a report offers for running a failure again.
import type { TestFailure } from '../../model/result.js';
import { outermost } from '../../select/classes/jvm-names.js';

/** For a POSIX shell. */
function quoted(word: string): string {
  // Nothing here is special inside double quotes, and they read better than an escaped apostrophe.
  if (word.includes("'") && !/["$`\\!]/.test(word)) return `"${word}"`;
  return `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

function plain(word: string): string {
  return /^[\w:./-]+$/.test(word) ? word : quoted(word);
}

/**
 * The start of a command that is typed in the repository's root.
 *
 * @param directory Of the outermost build, from which the tasks of included builds can be named too.
 */
export function gradleCommand(directory: string, hasWrapper: boolean): string {
  if (directory === '') return hasWrapper ? './gradlew' : 'gradle';
  return `${hasWrapper ? plain(`./${directory}/gradlew`) : 'gradle'} -p ${plain(`./${directory}`)}`;
}

export function rerunCommand(gradle: string, task: string, filter?: string): string {
  return `${gradle} ${plain(task)}${filter === undefined ? '' : ` --tests ${quoted(filter)}`}`;
}

/**
 * A pattern for `--tests` that is sure to match. It errs towards the whole class.
 *
 * @param started The class that Gradle started.
 * @param method As it is declared, if that is known.
 */
export function filterFor(
  test: TestFailure,
  started: string,
  method: string | undefined,
): string | undefined {
  if (!/^[\p{L}\p{N}_$.]+$/u.test(started)) return undefined;
  // The build may run a suite's members only through the suite.
  if (outermost(test.className) !== started) return started;
  if (method === undefined) return test.className;
  // Gradle splits a pattern at dots to find the class. JUnit 4 matches a name along with its parameters.
  const indexed =
    test.name.startsWith(method) && !/^$|^\([^()]*\)(\[\d+\])*$/.test(test.name.slice(method.length));
  return `${test.className}.${method.replace(/[.\p{Cc}]/gu, '*')}${indexed ? '*' : ''}`;
}
