// Writes what a run showed into the ledger. A recorded pass lets every later run skip that key, so a pass needs
// proof, and any doubt records a failure or nothing. Either of those only makes the work run again.
import { sum } from '../../base/collections.js';
import type { Ledger, Outcome } from '../../model/ledger.js';
import { subjectOf, type Plan, type PlannedClass, type PlannedTask } from '../../model/plan.js';
import type { Reason } from '../../model/reason.js';
import type { Report } from '../../model/report.js';
import type { ClassResult, TaskOutcome, TaskResult } from '../../model/result.js';
import type { JobTraces, Prefix } from '../../model/trace.js';
import { isBroken } from '../verdict/verdict.js';
import { failuresOf } from './record-failures.js';
import { recordSequences } from './record-sequences.js';
import { RunTraces } from './record-traces.js';

const PASSING: readonly TaskOutcome[] = ['executed', 'up-to-date', 'from-cache', 'no-source'];

/** One task's part of a run, and where to record it. */
interface TaskRun {
  readonly ledger: Ledger;
  readonly now: number;
  readonly traces: RunTraces;
  readonly task: PlannedTask;
  readonly result: TaskResult;
  /** False if none of its passes may be recorded. Failures always are. */
  readonly mayPass: boolean;
  /** A class failed in this run. Failures that a rerun carries over from an earlier one do not count. */
  readonly hasFailures: boolean;
  /** The classes that once failed after others in their JVM, and have yet to pass after those. */
  readonly waiting: ReadonlySet<string>;
}

/** @param trusted False if no pass may be recorded, as when files changed during the run. */
export function record(
  ledger: Ledger,
  plan: Plan,
  report: Report,
  trusted: boolean,
  now: number,
  ofJobs: readonly (JobTraces | undefined)[] = [],
): void {
  const traces = new RunTraces(ofJobs, ledger, now);
  const results = new Map(report.tasks.map((task) => [task.id, task]));
  const failedAlthoughGood = new Set(report.audit);
  for (const task of plan.tasks) {
    const result = results.get(task.id);
    if (!result) continue;
    // A finalizer runs only with its task. If the task's pass were recorded, a failed one would never run again.
    const finalized = !task.finalizers.flatMap((id) => results.get(id) ?? []).some(isBroken);
    const mayPass = trusted && (finalized || task.action === 'skip') && result.partial !== 'dry-run';
    const waiting =
      task.kind === 'test' ? recordSequences(ledger, task, result, mayPass, now) : new Set<string>();
    const run = {
      ledger,
      now,
      traces,
      task,
      result,
      mayPass,
      waiting,
      hasFailures: result.classes.some(failedNow),
    };
    recordClasses(run);
    forgetOldFailures(run);
    // `rerun --only` shows nothing about the tasks that it leaves out, not even about one with no test class.
    if (task.reason.kind !== 'not-asked') recordTask(run);
    const subjects = [task.id, ...result.classes.map((each) => subjectOf(task.id, each.name))];
    if (task.kind === 'test' && subjects.some((subject) => failedAlthoughGood.has(subject)))
      ledger.set('refuted', task.id, true, now);
  }
}

function failedNow({ outcome, failures }: ClassResult): boolean {
  return outcome === 'failed' && !(failures.length > 0 && failures.every(({ carried }) => carried));
}

function recordClasses(run: TaskRun): void {
  const { ledger, now, traces, task, mayPass } = run;
  const plannedByName = new Map(task.classes?.map((each) => [each.name, each]));
  // If the task broke although no test failed, as in a `doLast`, its classes must run again to get that far.
  const taskBroke = run.result.outcome === 'missing' || (run.result.outcome === 'failed' && !run.hasFailures);
  for (const result of run.result.classes) {
    const planned = plannedByName.get(result.name);
    const subject = subjectOf(task.id, result.name);
    const count = result.tests.passed + result.tests.failed + result.tests.skipped;
    if (result.outcome === 'not-run' || (planned?.earlier && count === 0)) {
      touch(run, planned?.key);
      traces.touch(subject);
      ledger.touch('timings', subject, now);
      ledger.touch('failures', subject, now);
      continue;
    }
    const allMethodsRan = !planned?.leftOut;
    const recordFailures = () => {
      ledger.set('failures', subject, failuresOf(ledger, run.result, result, planned, mayPass), now);
    };
    recordReason(run, subject, result.reason);
    if (result.outcome === 'passed' && allMethodsRan) ledger.set('timings', subject, result.ms, now);
    if (result.outcome === 'failed' || taskBroke) {
      fail(run, planned?.key);
      traces.drop(subject);
      if (result.outcome === 'failed') recordFailures();
    } else if (result.passedAlone && allMethodsRan) {
      // An ordinary run has to see it pass after the classes that came before it. Later reruns are content.
      fail(run, planned?.key);
      traces.drop(subject);
      if (isProven(run, result, planned) && mayPass) recordFailures();
    } else if (isProven(run, result, planned)) {
      // A method may fail only after its siblings, so its pass alone is no pass of the class.
      if (planned && allMethodsRan && !run.waiting.has(result.name)) {
        pass(run, planned.key, { count, reads: traces.of(subject)?.reads });
        // The agent did not see the try that passed.
        if (result.outcome === 'flaky') traces.drop(subject);
        // The tests that it skipped here may run elsewhere, and use more.
        else if (mayPass && !(planned.mayWait && result.tests.skipped > 0))
          traces.addPass(subject, planned, count);
      }
      const before = ledger.get('failures', subject);
      if (before && mayPass && (allMethodsRan || planned.earlier))
        ledger.set('failures', subject, allMethodsRan ? false : { ...before, tests: [] }, now);
    }
  }
}

/** Whether a class that did not fail has shown that it passes. */
function isProven(
  run: TaskRun,
  { outcome, tests, unexplained }: ClassResult,
  planned?: PlannedClass,
): boolean {
  // A class that skipped itself for want of Docker or a secret has shown nothing, and may run next time.
  if (tests.passed === 0 && tests.skipped > 0 && planned?.mayWait) return false;
  // A failure in one class can make a framework skip the tests of another.
  if (outcome === 'passed' || (outcome === 'flaky' && planned?.earlier))
    return !run.hasFailures || tests.skipped === 0;
  if (outcome === 'flaky') return !run.hasFailures && run.result.outcome === 'executed';
  return outcome === 'empty' && !unexplained && !run.hasFailures;
}

/** A task that ran whole with no failure clears all of its old ones, also those of classes that are gone. */
function forgetOldFailures({ ledger, now, task, result, hasFailures }: TaskRun): void {
  if (task.classes || !result.ranThrough || hasFailures) return;
  for (const [subject, { value }] of ledger.rows('failures'))
    if (value && subject.startsWith(`${task.id}/`)) ledger.set('failures', subject, false, now);
}

function recordTask(run: TaskRun): void {
  const { ledger, now, result } = run;
  const { id, key, kind, classes, standing } = run.task;
  const { outcome, ms } = result;
  if (outcome !== 'not-run' && outcome !== 'blocked') recordReason(run, id, result.reason);
  const passedAlone = result.classes.some((each) => each.passedAlone);
  if (outcome === 'failed' || outcome === 'missing' || run.hasFailures || passedAlone) {
    fail(run, key);
    if (kind === 'test') ledger.set('failed', id, true, now);
  } else if (outcome === 'not-run' && standing) {
    touch(run, key);
    ledger.touch('timings', id, now);
  } else if (classes && (outcome === 'not-run' || PASSING.includes(outcome))) {
    // The task's pass skips all of its classes, so each needs a recorded pass. Being unaffected is not enough.
    const outcomes = classes.map((each) => outcomeOf(each, ledger));
    const reads = outcomes.flatMap((each) => each?.reads ?? []);
    const count = outcomes.filter((each) => each?.count).length;
    const traced = outcomes.some((each) => each?.traced) || undefined;
    const allPassed = outcomes.every((each) => each?.passed);
    if (allPassed && run.waiting.size === 0) pass(run, key, { count, reads, traced });
    // A class that stood on the base has no pass to tell what it reads.
    const earlier = allPassed ? [] : (ledger.get('reads', id) ?? []);
    noteReads(run, [...earlier, ...reads, ...(run.traces.of(id)?.reads ?? [])]);
    if (outcome === 'executed' && !classes.some((each) => each.leftOut))
      ledger.set('timings', id, ms + sum(classes.map((each) => (each.run ? 0 : (each.ms ?? 0)))), now);
  } else if (PASSING.includes(outcome)) {
    // With no list of its classes, nothing tells which ones a plugin has left out.
    const isWhole =
      kind !== 'test' || outcome === 'no-source' || (result.ranThrough && result.partial !== 'subset');
    const reads = run.traces.of(id)?.reads;
    if ((standing !== 'passed-before' || reads) && isWhole)
      pass(run, key, { count: result.classes.length, reads });
    if (reads) noteReads(run, reads);
    if (outcome === 'executed') ledger.set('timings', id, ms, now);
  }
}

/** A class that its trace let be skipped gets no pass for its key, which only a real run gives. */
function outcomeOf(
  { key, run, standing, count = 0, prefixes }: PlannedClass,
  ledger: Ledger,
): Outcome | undefined {
  if (run || standing !== 'not-used') return ledger.get('outcomes', key);
  return { passed: true, count, reads: prefixes?.reads, traced: true };
}

function pass(
  { ledger, now, mayPass, traces }: TaskRun,
  key: string | undefined,
  found: Omit<Outcome, 'passed'>,
): void {
  if (key !== undefined && mayPass)
    ledger.set('outcomes', key, { passed: true, ...found, reads: traces.keep(found.reads) }, now);
}

function touch({ ledger, now, traces }: TaskRun, key: string | undefined): void {
  if (key !== undefined) ledger.touch('outcomes', key, now);
  traces.keep(ledger.get('outcomes', key)?.reads);
}

function noteReads({ ledger, now, traces, task }: TaskRun, reads: readonly Prefix[]): void {
  if (reads.length > 0 || ledger.get('reads', task.id))
    ledger.keep('reads', task.id, traces.keep(reads) ?? [], now);
}

function fail({ ledger, now }: TaskRun, key: string | undefined): void {
  if (key !== undefined) ledger.set('outcomes', key, { passed: false, count: 0 }, now);
}

/** `ripple why` shows the last change that made something run, so no other reason replaces that. */
function recordReason({ ledger, now }: TaskRun, subject: string, reason: Reason): void {
  if (reason.kind === 'changed' || reason.kind === 'reaches') ledger.set('reasons', subject, reason, now);
}
