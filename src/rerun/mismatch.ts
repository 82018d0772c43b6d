// Says why a selector names no test, or too many, and what to write instead.
import { distance } from 'fastest-levenshtein';
import { simpleName } from '../base/names.js';
import { lastPartOf, nearestNames } from '../base/nearest.js';
import { baseName } from '../base/paths.js';
import type { Task } from '../model/task.js';
import { namesTask } from '../select/patterns.js';
import type { ListedClass } from './catalog.js';
import { matchesOf, type Match } from './match.js';
import { mayName, namesType, type Selector } from './selector.js';

export interface KnownNames {
  readonly tasks: readonly Task[];
  readonly classes: readonly ListedClass[];
  /** Of the repository. */
  readonly files: Iterable<string>;
}

const MOST_NAMES = 8;
const lower = (text: string) => text.toLowerCase();
const quote = (text: string) => `\`${text}\``;
const list = (names: readonly string[]) => [...new Set(names)].slice(0, MOST_NAMES).map(quote).join(', ');

export function ambiguityOf({ typed }: Selector, matches: readonly Match[]): string | undefined {
  const names = new Set(matches.map(({ listed }) => listed.name));
  if (typed.includes('*') || names.size < 2) return undefined;
  return `${quote(typed)} fits several classes: ${list([...names])}. Name one with its package.`;
}

export function mismatchOf(selector: Selector, { tasks, classes, files }: KnownNames): string {
  const { typed, task, readings } = selector;
  const here = classes.filter((each) => task === undefined || namesTask(task, each.task.id));
  const elsewhere = readings.length === 0 ? [] : matchesOf(selector, classes);
  if (elsewhere.length > 0)
    return `${quote(typed)} is not in ${quote(task ?? '')}, but in ${list(elsewhere.map(({ listed }) => listed.task.id))}.`;
  const ids = tasks.map(({ id }) => id);
  if (task !== undefined && !ids.some((id) => namesTask(task, id)))
    return `No requested task with actions is called ${quote(task)}.${didYouMean(task, ids)}`;

  for (const { className, method } of readings) {
    if (method === undefined) continue;
    const isOwn = (type: string) => namesType(className, type, lower);
    const contents = here.flatMap((each) => (mayName(selector, each.name) ? (each.contents?.() ?? []) : []));
    const [type] = contents.flatMap(({ types }) => types).filter(isOwn);
    if (type === undefined || className.includes('*')) continue;
    if (contents.some(({ others }) => others.some((each) => isOwn(each.className) && each.method === method)))
      return `${quote(typed)} is a method, but no test.`;
    const tests = contents.flatMap((each) => each.tests).filter((test) => isOwn(test.className));
    const names = tests.map((test) => test.method);
    return `${quote(type)} has no test ${quote(method)}.${didYouMean(method, names) || (names.length > 0 ? ` It has ${list(names)}.` : ' Name the class alone.')}`;
  }

  const simpleNames = readings.map(({ className }) => simpleName(className));
  const source = [...files].find((path) => {
    const [, name = ''] = /^(.+)\.(?:java|kt|groovy|scala)$/.exec(baseName(path)) ?? [];
    return simpleNames.includes(name);
  });
  const known = [...new Set(here.map(({ name }) => name))];
  const hint = simpleNames.map((name) => didYouMean(name, known)).find(Boolean) ?? '';
  return source === undefined
    ? `No test matches ${quote(typed)}.${hint}`
    : `${quote(typed)} is no test that the requested tasks run, although there is ${quote(source)}.${hint}`;
}

function didYouMean(typed: string, known: readonly string[]): string {
  // A test's name with spaces may hold dots too, so all of it is compared.
  const partOf = /\s/.test(typed) ? (name: string) => name : lastPartOf;
  const byFullName = known.toSorted((a, b) => distance(typed, a) - distance(typed, b));
  const names = nearestNames(typed, byFullName, (length) => length / 2 + 1, partOf);
  return names.length === 0 ? '' : ` Did you mean ${list(names)}?`;
}
