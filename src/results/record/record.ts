import { sum } from '../../base/collections.js';
import type { Ledger } from '../../model/ledger.js';
import { subjectOf, type Plan, type PlannedClass, type PlannedTask } from '../../model/plan.js';
import type { Reason, RunReason } from '../../model/reason.js';
import type { Report } from '../../model/report.js';
import type { ClassResult, TaskOutcome, TaskResult } from '../../model/result.js';
import { failuresOf } from './record-failures.js';
import { recordSequences } from './record-sequences.js';

const PASSING: readonly TaskOutcome[] = ['executed', 'up-to-date', 'from-cache', 'no-source'];

/**
 * Writes what a run showed into the ledger.
 *
 * @param steady False if no pass may be recorded, as when files changed during the run.
 */
export function record(ledger: Ledger, plan: Plan, report: Report, steady: boolean, now: number): void {
  const results = new Map(report.tasks.map((task) => [task.id, task]));
  const surprises = new Set(report.audit);
  for (const task of plan.tasks) {
    const result = results.get(task.id);
    if (!result) continue;
    // Were its pass recorded, a failed finalizer would not be run again.
    const settled = task.finalizers.every(
      (id) => !['failed', 'blocked', 'missing'].includes(results.get(id)?.outcome ?? ''),
    );
    const mayPass = steady && (settled || task.action === 'skip') && result.partial !== 'dry-run';
    const waiting =
      task.kind === 'test' ? recordSequences(ledger, task, result, mayPass, now) : new Set<string>();
    const recorder = new TaskRecorder(ledger, task, result, mayPass, waiting, now);
    recorder.recordClasses();
    recorder.forgetFailures();
    if (task.reason.kind !== 'not-asked') recorder.recordTask();
    const subjects = [task.id, ...result.classes.map((each) => subjectOf(task.id, each.name))];
    if (task.kind === 'test' && subjects.some((subject) => surprises.has(subject)))
      ledger.set('refuted', task.id, true, now);
  }
}

class TaskRecorder {
  readonly #ledger: Ledger;
  readonly #task: PlannedTask;
  readonly #result: TaskResult;
  readonly #mayPass: boolean;
  /** The classes that have yet to pass after those that came before them. */
  readonly #waiting: ReadonlySet<string>;
  readonly #now: number;
  /** In this run. */
  readonly #hasFailures: boolean;

  constructor(
    ledger: Ledger,
    task: PlannedTask,
    result: TaskResult,
    mayPass: boolean,
    waiting: ReadonlySet<string>,
    now: number,
  ) {
    this.#ledger = ledger;
    this.#task = task;
    this.#result = result;
    this.#mayPass = mayPass;
    this.#waiting = waiting;
    this.#now = now;
    this.#hasFailures = result.classes.some(
      ({ outcome, failures }) =>
        outcome === 'failed' && !(failures.length > 0 && failures.every(({ carried }) => carried)),
    );
  }

  recordClasses(): void {
    const planned = new Map(this.#task.classes?.map((each) => [each.name, each]));
    // An action after the tests did not get to run, or failed: then the classes have not shown enough.
    const failedAfterwards = this.#result.outcome === 'failed' && !this.#hasFailures;
    for (const result of this.#result.classes) {
      const own = planned.get(result.name);
      const subject = subjectOf(this.#task.id, result.name);
      const count = result.tests.passed + result.tests.failed + result.tests.skipped;
      if (result.outcome === 'not-run' || (own?.earlier && count === 0)) {
        if (own) this.#ledger.touch('outcomes', own.key, this.#now);
        this.#ledger.touch('timings', subject, this.#now);
        this.#ledger.touch('failures', subject, this.#now);
        continue;
      }
      this.#noteReason(subject, result.reason);
      if (result.outcome === 'passed' && !own?.leftOut)
        this.#ledger.set('timings', subject, result.ms, this.#now);
      if (result.outcome === 'failed' || failedAfterwards || this.#result.outcome === 'missing') {
        this.#fail(own?.key);
        if (result.outcome === 'failed') this.#noteFailures(subject, result, own);
      } else if (result.passedAlone && !own?.leftOut) {
        // It satisfies later reruns. An ordinary run has to see the class pass where it failed.
        this.#fail(own?.key);
        if (this.#isProven(result, own) && this.#mayPass) this.#noteFailures(subject, result, own);
      } else if (this.#isProven(result, own)) {
        // A method may fail only after its siblings, so its pass is not the class's. It satisfies later reruns.
        if (!own?.leftOut && !this.#waiting.has(result.name)) this.#pass(own?.key, count);
        const before = this.#ledger.get('failures', subject);
        if (before && this.#mayPass && (!own?.leftOut || own.earlier))
          this.#ledger.set('failures', subject, own?.leftOut ? { ...before, tests: [] } : false, this.#now);
      }
    }
  }

  /** Of classes that a task which ran whole no longer has. */
  forgetFailures(): void {
    if (this.#task.classes || !this.#result.ranThrough || this.#hasFailures) return;
    for (const [subject, { value }] of this.#ledger.rows('failures'))
      if (value && subject.startsWith(`${this.#task.id}/`))
        this.#ledger.set('failures', subject, false, this.#now);
  }

  recordTask(): void {
    const { id, key, classes, standing } = this.#task;
    const { outcome, ms, reason } = this.#result;
    if (outcome !== 'not-run' && outcome !== 'blocked') this.#noteReason(id, reason);
    const passedAlone = this.#result.classes.some((each) => each.passedAlone);
    if (outcome === 'failed' || outcome === 'missing' || this.#hasFailures || passedAlone) {
      this.#fail(key);
      if (this.#task.kind === 'test') this.#ledger.set('failed', id, true, this.#now);
    } else if (outcome === 'not-run' && standing) {
      if (key !== undefined) this.#ledger.touch('outcomes', key, this.#now);
      this.#ledger.touch('timings', id, this.#now);
    } else if (classes && (outcome === 'not-run' || PASSING.includes(outcome))) {
      // The task stands for all of its classes, so none may be merely presumed.
      const outcomes = classes.map((each) => this.#ledger.get('outcomes', each.key));
      if (outcomes.every((each) => each?.passed) && this.#waiting.size === 0)
        this.#pass(key, outcomes.filter((each) => each?.count).length);
      if (outcome === 'executed' && !classes.some((each) => each.leftOut)) {
        const leftOut = classes.filter((each) => !each.run).map((each) => each.ms ?? 0);
        this.#ledger.set('timings', id, ms + sum(leftOut), this.#now);
      }
    } else if (PASSING.includes(outcome)) {
      // With no list of its classes, nothing tells which ones a plugin has left out.
      const isWhole =
        this.#task.kind !== 'test' ||
        outcome === 'no-source' ||
        (this.#result.ranThrough && this.#result.partial !== 'subset');
      if (standing !== 'passed-before' && isWhole) this.#pass(key, this.#result.classes.length);
      if (outcome === 'executed') this.#ledger.set('timings', id, ms, this.#now);
    }
  }

  #noteFailures(subject: string, result: ClassResult, planned: PlannedClass | undefined): void {
    const failures = failuresOf(this.#ledger, this.#result, result, planned, this.#mayPass);
    this.#ledger.set('failures', subject, failures, this.#now);
  }

  #isProven(result: ClassResult, planned: PlannedClass | undefined): boolean {
    // A class that waited for Docker or a secret has shown nothing, and may run next time.
    if (result.tests.passed === 0 && result.tests.skipped > 0 && planned?.mayWait) return false;
    // A failure in one class can make a framework skip the tests of another.
    if (result.outcome === 'passed' || (result.outcome === 'flaky' && planned?.earlier))
      return !this.#hasFailures || result.tests.skipped === 0;
    if (result.outcome === 'flaky') return !this.#hasFailures && this.#result.outcome === 'executed';
    return result.outcome === 'empty' && !result.unexplained && !this.#hasFailures;
  }

  #pass(key: string | undefined, count: number): void {
    if (key !== undefined && this.#mayPass)
      this.#ledger.set('outcomes', key, { passed: true, count }, this.#now);
  }

  #fail(key: string | undefined): void {
    if (key !== undefined) this.#ledger.set('outcomes', key, { passed: false, count: 0 }, this.#now);
  }

  /** A reason that names a change is worth more than a later one that does not. */
  #noteReason(subject: string, reason: Reason): void {
    if (namesChange(reason)) this.#ledger.set('reasons', subject, reason, this.#now);
  }
}

function namesChange(reason: Reason): reason is RunReason {
  return reason.kind === 'changed' || reason.kind === 'reaches';
}
