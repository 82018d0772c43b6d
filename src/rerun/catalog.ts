// The tests that a selector can name.
import { groupBy, lazy } from '../base/collections.js';
import type { Failures, Ledger } from '../model/ledger.js';
import { subjectOf, type TestMethod } from '../model/plan.js';
import type { Task } from '../model/task.js';
import type { ClassKeys, WholeTask } from '../select/classes/class-keys.js';

export interface ListedClass {
  readonly task: Task;
  /** Of the top-level class. */
  readonly name: string;
  /** Undefined if its class path was not read, and the name is from an earlier run. */
  readonly contents: (() => ClassContents) | undefined;
  /** How it last failed, whatever its key was then. Undefined if it has passed since. */
  readonly failures: Failures | undefined;
}

export interface ClassContents {
  /** Itself, and the nested classes that may run tests. */
  readonly types: readonly string[];
  readonly tests: readonly TestMethod[];
  /** Its methods that are no tests. */
  readonly others: readonly TestMethod[];
  /** How many of its tests an annotation turns off. */
  readonly disabled: number;
}

const DISABLED = /^(org\/junit\/(Ignore|jupiter\/api\/Disabled)|spock\/lang\/Ignore)$/;

/** By task, the classes that have passed or failed in earlier runs. */
export function rememberedClasses(ledger: Ledger): Map<string, string[]> {
  const subjects = new Set([...ledger.rows('timings').keys(), ...ledger.rows('failures').keys()]);
  const byTask = groupBy(
    [...subjects].filter((subject) => subject.includes('/')),
    (subject) => subject.slice(0, subject.indexOf('/')),
  );
  return new Map([...byTask].map(([id, same]) => [id, same.map((each) => each.slice(id.length + 1))]));
}

export function listClasses(
  task: Task,
  read: ClassKeys | WholeTask | undefined,
  remembered: readonly string[],
  ledger: Ledger,
): ListedClass[] {
  const keys = read && 'classes' in read ? read : undefined;
  return (keys?.classes.map(({ name }) => name) ?? remembered).map((name) => ({
    task,
    name,
    contents: keys && lazy(() => contentsOf(keys, name)),
    failures: ledger.get('failures', subjectOf(task.id, name)) || undefined,
  }));
}

function contentsOf(keys: ClassKeys, name: string): ClassContents {
  const members = keys.members(name);
  const methodsThat = (areTests: boolean) =>
    members.flatMap(({ className, methods, isTest }) => {
      const names = methods
        .filter((each) => isTest(each) === areTests)
        .map((each) => each.title ?? each.name);
      return [...new Set(names)].map((method) => ({ className, method }));
    });
  return {
    types: members.map(({ className }) => className),
    tests: methodsThat(true),
    others: methodsThat(false),
    disabled: members
      .flatMap(({ methods }) => methods)
      .filter(({ annotations }) => annotations.some((each) => DISABLED.test(each))).length,
  };
}
