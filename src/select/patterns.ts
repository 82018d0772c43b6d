import { simpleName } from '../base/names.js';
import { matchesWildcard } from '../base/wildcard.js';
import type { Task } from '../model/task.js';

/** `:app:test`, `app:test`, `:*:test`, or a bare name for that task in every project. */
export function namesTask(pattern: string, id: string): boolean {
  if (!pattern.includes(':')) return matchesWildcard(pattern, id.slice(id.lastIndexOf(':') + 1));
  return matchesWildcard(pattern, id) || matchesWildcard(`:${pattern}`, id);
}

/** `Cart`, `shop.Cart`, `shop.*` or `*IT`. A method or a nested class stands for the whole class. */
export function namesClass(pattern: string, name: string): boolean {
  return [name, simpleName(name)].some(
    (own) =>
      matchesWildcard(pattern, own) || (pattern.startsWith(own) && /^[.#$]/.test(pattern.slice(own.length))),
  );
}

/** Whether a class passes the task's name filters, such as `--tests`. Each filter needs one pattern that matches. */
export function passesFilters(task: Task, className: string, matches = matchesWildcard): boolean {
  const fits = (pattern: string) => matches(pattern, className) || matches(pattern, simpleName(className));
  return (task.test?.namePatterns ?? []).every((patterns) => patterns.length === 0 || patterns.some(fits));
}
