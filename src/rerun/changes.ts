// What a rerun changes in an ordinary plan: the tests that it asks for run, and other recorded failures stay red
// without running. Work with no result still runs, unless `--only` is given, so the verdict covers the build.
import { groupBy } from '../base/collections.js';
import { matchesWildcard } from '../base/wildcard.js';
import type { Ledger } from '../model/ledger.js';
import { subjectOf, type Ask, type PlannedClass, type TestMethod } from '../model/plan.js';
import type { TestFailure } from '../model/result.js';
import type { Task } from '../model/task.js';
import type { RerunChanges } from '../select/selection.js';
import type { ClassContents, ListedClass } from './catalog.js';
import { methodOfFailure } from './match.js';
import type { Resolution } from './resolve.js';

/** @param only Run nothing else, and count no other failure. */
export function rerunChangesOf({ asks, classes }: Resolution, ledger: Ledger, only: boolean): RerunChanges {
  const listed = new Map(classes.map((each) => [subjectOf(each.task.id, each.name), each]));
  const byClass = new Map([...asks].map(([task, own]) => [task, groupBy(own, (ask) => ask.className)]));
  return {
    asksOf: (task) => asks.get(task),
    amend(task: Task, planned: PlannedClass): PlannedClass {
      const own = listed.get(subjectOf(task.id, planned.name));
      const asked = byClass.get(task)?.get(planned.name);
      const earlier = own && !only ? failuresWithKey(own, planned.key, ledger) : undefined;
      if (!asked || !own?.contents) {
        const kind = earlier?.tests.length === 0 ? 'passed-on-rerun' : 'still-failed';
        if (earlier) return { ...planned, run: false, reason: { kind }, earlier: earlier.tests, alone: true };
        if (!only) return planned;
        return planned.standing
          ? { ...planned, alone: true }
          : { ...planned, run: false, reason: { kind: 'not-asked' }, alone: true };
      }
      const contents = own.contents();
      const tests = earlier?.tests.map((test) => ({
        ...test,
        method: methodOfFailure(test, contents.tests)?.method,
      }));
      // Other methods may be left out only if each has a result for this key.
      const restIsKnown =
        planned.standing !== undefined ||
        (earlier?.complete === true &&
          earlier.skipped <= contents.disabled &&
          tests?.every(hasMethod) === true);
      const leftOut = (restIsKnown || only) && !hasNamesake(own, classes) ? siblingsOf(asked, contents) : [];
      return {
        ...planned,
        run: true,
        reason: planned.run && leftOut.length === 0 && !only ? planned.reason : { kind: 'asked' },
        earlier: tests,
        alone: true,
        leftOut: leftOut.length > 0 ? leftOut : undefined,
      };
    },
  };
}

const hasMethod = (test: TestFailure) => test.method !== undefined;

/** The class's recorded failures, if they are the latest outcome of this very key, and made the build red. */
function failuresWithKey({ failures }: ListedClass, key: string, ledger: Ledger) {
  const outcome = ledger.rows('outcomes').get(key);
  const stands = failures?.key === key && outcome?.value.passed === false && outcome.at === failures.at;
  return stands && failures.fatal ? failures : undefined;
}

/** Gradle takes a pattern that starts with a capital for a simple name, in any package. */
function hasNamesake({ task, name }: ListedClass, classes: readonly ListedClass[]): boolean {
  return !name.includes('.') && classes.some((each) => each.task === task && each.name.endsWith(`.${name}`));
}

/** The methods to exclude. Gradle's patterns have no escape, so one stays in if its name matches a wanted test. */
function siblingsOf(asked: readonly Ask[], { tests }: ClassContents): TestMethod[] {
  if (asked.some((ask) => !ask.tests)) return [];
  const wanted = asked.flatMap((ask) => ask.tests ?? []);
  return tests.filter(
    ({ className, method }) =>
      !wanted.some(
        (test) =>
          test.className === className &&
          [method, `${method}[*`, `${method}(*`].some((pattern) => matchesWildcard(pattern, test.method)),
      ),
  );
}
