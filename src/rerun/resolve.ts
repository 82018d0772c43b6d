// Turns a request into the tasks, classes and methods that it asks for.
import { getOrAdd } from '../base/collections.js';
import type { Ask, TestMethod } from '../model/plan.js';
import type { RerunRequest } from '../model/rerun-request.js';
import type { Task } from '../model/task.js';
import type { ClassKeys, WholeTask } from '../select/classes/class-keys.js';
import type { KnownGood } from '../select/known-good.js';
import { namesTask } from '../select/patterns.js';
import { hasActions } from '../select/tasks/needs.js';
import type { TaskKeys } from '../select/tasks/task-keys.js';
import { listClasses, rememberedClasses, type ListedClass } from './catalog.js';
import { matchesOf, methodOfFailure, suitesFailingIn, type Match } from './match.js';
import { ambiguityOf, mismatchOf } from './mismatch.js';
import { interpretSelector, mayName, type Selector } from './selector.js';

export interface Resolution {
  readonly asks: ReadonlyMap<Task, readonly Ask[]>;
  readonly classes: readonly ListedClass[];
  /** With any, nothing is to run. */
  readonly problems: readonly string[];
  readonly unmatched: readonly string[];
}

/** What a bare `rerun` stands for. */
export const FAILED_TESTS = 'the failed tests';

const isIn = ({ task }: Selector, { id }: Task) => task === undefined || namesTask(task, id);
const isSame = (a: TestMethod, b: TestMethod) => a.className === b.className && a.method === b.method;

export class Resolver {
  readonly #keys: TaskKeys;
  readonly #knownGood: KnownGood;
  readonly #selectors: readonly Selector[];
  readonly #excluded: readonly Selector[];
  readonly #remembered: ReadonlyMap<string, readonly string[]>;

  constructor(request: RerunRequest, keys: TaskKeys, knownGood: KnownGood) {
    this.#keys = keys;
    this.#knownGood = knownGood;
    this.#selectors = request.selectors.map(interpretSelector);
    this.#excluded = request.excluded.map(interpretSelector);
    this.#remembered = rememberedClasses(knownGood.ledger);
  }

  /** Whether a Test task's class path has to be built. The ledger lists the classes of one that has passed. */
  mayMatch(task: Task): boolean {
    const { ledger } = this.#knownGood;
    const names = this.#remembered.get(task.id) ?? [];
    if (this.#selectors.length === 0)
      return names.some((name) => ledger.get('failures', `${task.id}/${name}`));
    const passed = ledger.get('outcomes', this.#keys.of(task).key);
    const isListed = passed?.passed === true && passed.count <= names.length;
    return this.#selectors.some(
      (selector) =>
        isIn(selector, task) &&
        (!isListed || selector.readings.length === 0 || names.some((name) => mayName(selector, name))),
    );
  }

  /** @param analysed Of the Test tasks whose class path was read, or that cannot be narrowed. */
  resolve(analysed: (task: Task) => ClassKeys | WholeTask | undefined): Resolution {
    const tasks = this.#keys.graph.tasks.filter(hasActions);
    const tests = tasks.filter(({ kind }) => kind === 'test');
    const classes = tests.flatMap((task) =>
      listClasses(task, analysed(task), this.#remembered.get(task.id) ?? [], this.#knownGood.ledger),
    );
    const classesFor = (selector: Selector) => classes.filter(({ task }) => isIn(selector, task));
    const unmatched: string[] = [];
    const mismatch = (selector: Selector) => {
      unmatched.push(selector.typed);
      return mismatchOf(selector, { tasks, classes, files: this.#keys.files.ids.keys() });
    };
    const unread = tests.filter((task) => !classes.some((each) => each.task === task && each.contents));
    const problems: string[] = [];

    const excluded = this.#excluded.flatMap((selector) => {
      const matches = matchesOf(selector, classesFor(selector));
      const isTask = selector.readings.length === 0 && tasks.some((task) => isIn(selector, task));
      if (matches.length === 0 && !isTask) problems.push(`${mismatch(selector)} So it cannot be excluded.`);
      return matches;
    });
    const isExcluded = (task: Task) =>
      this.#excluded.some((selector) => selector.readings.length === 0 && isIn(selector, task));
    const asks = new Map<Task, Ask[]>();
    const add = (task: Task, ask: Ask) => {
      if (!isExcluded(task)) getOrAdd(asks, task, (): Ask[] => []).push(ask);
    };
    const addMatches = (selector: string, matches: readonly Match[]) => {
      for (const { listed, tests } of matches.flatMap((match) => without(match, excluded))) {
        const among = tests && listed.contents?.().tests;
        add(listed.task, { selector, className: listed.name, tests, among });
      }
    };

    if (this.#selectors.length === 0) addMatches(FAILED_TESTS, classes.flatMap(failedIn));
    for (const selector of this.#selectors) {
      const { typed, readings } = selector;
      const matches = matchesOf(selector, classesFor(selector));
      const suites = suitesFailingIn(selector, classesFor(selector));
      const ambiguity = readings.length === 0 ? undefined : ambiguityOf(selector, matches);
      // A task whose classes are not known at all may hold the test. Its results will tell.
      const mayHoldIt = (task: Task) =>
        'whole' in (analysed(task) ?? {}) && !this.#remembered.has(task.id) && matches.length === 0;
      const whole = (readings.length === 0 ? tasks : unread.filter(mayHoldIt)).filter(
        (task) => isIn(selector, task) && (task.kind !== 'test' || unread.includes(task)),
      );
      if (ambiguity !== undefined) problems.push(ambiguity);
      else if (matches.length + suites.length + whole.length === 0) problems.push(mismatch(selector));
      addMatches(typed, [...matches, ...suites]);
      for (const task of whole)
        add(task, { selector: typed, className: undefined, tests: undefined, among: undefined });
    }
    if (asks.size === 0 && problems.length === 0 && this.#selectors.length > 0)
      problems.push('All that was asked for is also excluded.');
    return { asks, classes, problems, unmatched };
  }
}

function failedIn(listed: ListedClass): Match[] {
  if (!listed.failures?.tests.length) return [];
  const known = listed.contents?.().tests ?? [];
  const tests = listed.failures.tests.map((failure) => methodOfFailure(failure, known));
  const areKnown = tests.every((test) => test !== undefined);
  return [{ listed, tests: areKnown ? [...new Set(tests)] : undefined }];
}

function without(match: Match, excluded: readonly Match[]): Match[] {
  const { listed } = match;
  const own = excluded.filter((other) => other.listed === listed);
  if (own.some(({ tests }) => !tests)) return [];
  const all = match.tests ?? listed.contents?.().tests;
  if (own.length === 0 || !all) return [match];
  const tests = all.filter((test) => !own.some((other) => other.tests?.some((each) => isSame(each, test))));
  return tests.length === 0 ? [] : [{ listed, tests }];
}
