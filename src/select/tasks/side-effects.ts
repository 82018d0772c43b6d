// What a task without outputs does: release, set up or tear down. Gradle does not say, so where its type does not
// tell, the first and last words of its name decide, as in `publishDocs`, `startDb` and `composeDown`.
import { wordsOf } from '../../base/names.js';
import type { Task } from '../../model/task.js';

const RELEASES_FIRST = /^(publish|deploy|release|upload|push|promote|notify|announce|send)$/;
const RELEASES_LAST = /^(publish|deploy|upload|push)$/;
const STARTS = /^(start|launch|up)$/;
const STOPS = /^(stop|kill|down|shutdown|teardown|rollback|cleanup)$/;

/** It does something that leaves no outputs, and is neither a check, a clean nor a release. */
export function isSetUpOrTearDown(task: Task): boolean {
  return task.kind === 'effect' && task.role === 'other';
}

function endsOf(task: Task): [string, string] {
  const joined = (pair: string) => pair.charAt(0) + pair.slice(1).toLowerCase();
  const words = wordsOf(task.name.replace(/(roll|clean|shut|tear)(Back|Up|Down)/i, joined));
  return [words[0] ?? '', words.at(-1) ?? ''];
}

/** Its effect may be seen beyond the machine, so no second job may run it. */
export function releases(task: Task): boolean {
  if (task.role === 'ships') return task.kind === 'effect';
  const [first, last] = endsOf(task);
  return task.role === 'other' && (RELEASES_FIRST.test(first) || RELEASES_LAST.test(last));
}

export const stops = (task: Task) =>
  isSetUpOrTearDown(task) && !releases(task) && endsOf(task).some((word) => STOPS.test(word));

export const setsUp = (task: Task) => isSetUpOrTearDown(task) && !stops(task);

export const starts = (task: Task) => setsUp(task) && endsOf(task).some((word) => STARTS.test(word));
