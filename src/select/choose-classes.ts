import { lazy } from '../base/collections.js';
import { matchesWildcard } from '../base/wildcard.js';
import { subjectOf, type PlannedClass } from '../model/plan.js';
import type { RunReason } from '../model/reason.js';
import type { Task } from '../model/task.js';
import type { AlwaysRun } from './always-run.js';
import { standingsOf } from './class-standings.js';
import type { ClassKeys } from './classes/class-keys.js';
import type { KnownGood } from './known-good.js';
import { passesFilters } from './patterns.js';
import { withSequences } from './sequences.js';

/**
 * Decides on each class of a Test task.
 *
 * @param forced A reason for all of them to run.
 * @param amend Has the last word on a class that nothing forces.
 */
export function chooseClasses(
  task: Task,
  keys: ClassKeys,
  knownGood: KnownGood,
  alwaysRun: AlwaysRun,
  forced: RunReason | undefined,
  amend: (planned: PlannedClass) => PlannedClass = (planned) => planned,
): PlannedClass[] {
  const chains = lazy(() => keys.chains(knownGood.baseline));
  const sharedChange = lazy(() => knownGood.changed(keys.shared));
  const ofTask = knownGood.ofTask(task);
  const standings = standingsOf(task, keys, knownGood);
  const explain = (name: string, key: string): RunReason => {
    const ofTraces = standings.get(name)?.reason;
    if (ofTraces) return ofTraces;
    const chain = chains().get(name);
    const failures = knownGood.ledger.get('failures', subjectOf(task.id, name));
    if (knownGood.failure(key) && failures && failures.key === key && failures.tests.length === 0)
      return { kind: 'passed-alone' };
    return (
      knownGood.failure(key) ??
      sharedChange() ??
      (chain && { kind: 'reaches', chain }) ??
      knownGood.changedRead(task, key) ?? { kind: 'no-record' }
    );
  };

  // What a new or edited test leaves in a container shows only in a job that runs the others too.
  const { containerTests } = keys;
  const mayDisturb =
    !knownGood.baseline.has(containerTests.name) ||
    containerTests.changesSince(knownGood.baseline).length > 0;

  const chosen = keys.classes.map(({ name, key, files, mayWait, container }): PlannedClass => {
    const { standing, trace } = standings.get(name) ?? {};
    const common = {
      name,
      key,
      files,
      mayWait,
      standing,
      container: mayDisturb ? container : undefined,
      count: trace?.count ?? (standing && knownGood.ledger.get('outcomes', key)?.count),
      prefixes: trace && { uses: trace.uses, reads: trace.reads },
      ms: knownGood.ledger.get('timings', subjectOf(task.id, name)),
    };
    const pinned = alwaysRun.hasClass(task, name);
    if (forced ?? pinned) {
      const reason = standing || forced?.kind === 'select-all' ? forced : explain(name, key);
      return { ...common, run: true, reason: reason ?? { kind: 'always-run' } };
    }
    return amend({ ...common, run: !standing, reason: standing ? { kind: standing } : explain(name, key) });
  });

  const declaring = (each: PlannedClass, at: number): PlannedClass => {
    const traceKey = each.run && knownGood.tracing ? keys.traced?.().keyOf(each.name) : undefined;
    return each.run || each.count === undefined
      ? { ...each, declares: keys.classes[at]?.declared(), traceKey }
      : each;
  };
  const classes = withSequences(task.id, chosen, knownGood.ledger).map(declaring);

  const runAll = (cause: string) =>
    classes
      .map((each): PlannedClass => ({
        ...each,
        run: true,
        reason: each.run ? each.reason : { kind: 'whole', cause },
        leftOut: undefined,
      }))
      .map(declaring);
  if (keys.together !== undefined && classes.some((each) => each.run)) return runAll(keys.together);
  // Gradle fails a task whose filter matches nothing, and from 9.0 one that finds no test. Only
  // a class that is left out can excuse that.
  const excused = classes.some(
    (each) =>
      each.leftOut ??
      (!each.run && (each.earlier ?? (each.reason.kind === 'not-asked' || holdsTests(task, each)))),
  );
  return excused || ofTask ? classes : runAll('no class that could be skipped is known to hold a test');
}

function holdsTests(task: Task, planned: PlannedClass): boolean {
  if (planned.count !== undefined) return planned.count > 0;
  if (planned.declares?.engines.length === 0) return false;
  const matches = (pattern: string, name: string) =>
    matchesWildcard(pattern, name) || pattern.startsWith(`${name}.`);
  return passesFilters(task, planned.name, matches);
}
