// Reports with no more in them than a replay reads.
import type { Reason } from '../../src/model/reason.js';
import type { PlainRun } from '../../src/model/replay.js';
import { NO_FINDINGS, summarize, withCommit } from '../../src/replay/measure.js';

const PASSED_BEFORE = { kind: 'passed-before' };

export const changed = (...labels: string[]): Reason => ({
  kind: 'changed',
  changes: labels.map((label) => ({ label, how: 'changed' })),
  more: 0,
});

export const reaches = (...rules: string[]): Reason => ({
  kind: 'reaches',
  chain: [{ title: 'p.A' }, ...rules.map((rule) => ({ title: 'p.B', rule })), { title: 'p.ATest' }],
});

export function ran(name: string, ms: number, reason: Reason = { kind: 'no-record' }, outcome = 'passed') {
  const tests = { passed: Number(outcome === 'passed'), failed: Number(outcome === 'failed'), skipped: 0 };
  return { name, ms, reason, outcome, tests };
}

export const skipped = (name: string) => ran(name, 0, PASSED_BEFORE, 'not-run');

/** Its outcome follows from its classes, unless one is given. */
export function task(id: string, classes = [], given?: string) {
  const has = (outcome: string) => classes.some((each) => each.outcome === outcome);
  const outcome = given ?? (has('failed') ? 'failed' : has('passed') ? 'executed' : 'not-run');
  return { id, classes, outcome, reason: PASSED_BEFORE, messages: [] };
}

export function reportOf(tasks, failure?: string) {
  const isRed = failure !== undefined || tasks.some(({ outcome }) => outcome === 'failed');
  return {
    tasks,
    conclusion: isRed ? 'failure' : 'success',
    failure: failure && { message: failure },
    elapsedMs: 1,
  };
}

export interface Step {
  tasks: ReturnType<typeof task>[];
  failure?: string;
  changed?: string[];
  full?: PlainRun;
  /** The tasks that Gradle executed with its cache. */
  executed?: string[];
}

/** @param files Of the newest commit. */
export function replayOf(
  steps: Step[],
  { loose = [], files = [] }: { loose?: string[]; files?: string[] } = {},
) {
  const findings = steps.reduce(
    (before, { tasks, failure, changed = [], full, executed }, at) =>
      withCommit(
        before,
        { id: String(at).repeat(40), subject: `Commit ${at}` },
        {
          report: reportOf(tasks, failure),
          changed,
          loose: new Set(loose),
          full,
          cached: executed && { failed: false, executed, failedTasks: [] },
        },
      ),
    NO_FINDINGS,
  );
  return summarize(findings, [...files, ...loose], []);
}
