import type { Facts } from '../../model/facts.js';
import type { Ledger } from '../../model/ledger.js';
import type { Plan } from '../../model/plan.js';
import type { Report } from '../../model/report.js';
import { recordHistory } from '../../results/record/history.js';
import { record } from '../../results/record/record.js';
import { blockedReport, mergeReports, type ShareReport } from '../../results/verdict/merge.js';
import { masked, mayHoldSecret } from '../../secrets/secrets.js';
import type { Session } from '../checkout.js';
import type { Planning } from '../plan/planned-run.js';
import type { JobResult } from './verdict.js';

/** What the report needs to know of the planning. */
export interface Lesson {
  readonly plan: Plan;
  /** The Test tasks that Gradle fails if no test matches their filter. */
  readonly filtered: readonly string[];
  /** Names this command line over the tree, if a run of the plan says all about it. */
  readonly coverage: string | undefined;
  readonly configurationMs: number;
  /** Undefined if there is no model, and so nothing to learn. */
  readonly facts: readonly Facts[] | undefined;
}

export interface Part extends JobResult, ShareReport {
  /** The job left no result that counts. */
  readonly absent?: boolean;
}

export function lessonOf(session: Session, planning: Planning): Lesson {
  const { plan, keys, tree, configurationMs } = planning;
  const filtered = keys?.graph.tasks.filter(
    ({ test, settings }) =>
      test?.namePatterns.some((list) => list.length > 0) &&
      settings['filter.failOnNoMatchingTests'] !== 'false',
  );
  return {
    plan: withMaskedWords(session, plan),
    filtered: filtered?.map(({ id }) => id) ?? [],
    // What was presumed is not in the ledger, so this tree is still worth building as a base.
    coverage: tree !== undefined && plan.base === undefined ? session.coverageOf(tree) : undefined,
    configurationMs,
    facts: planning.facts(),
  };
}

/** Keys and class files have to stay whole, even if a short secret occurs in them. */
function withMaskedWords(session: Session, plan: Plan): Plan {
  const mask = session.mask;
  const tasks = plan.tasks.map((task) => ({
    ...task,
    ...masked({ reason: task.reason, whole: task.whole }, mask),
    classes: task.classes?.map((each) => ({ ...each, reason: masked(each.reason, mask) })),
  }));
  return { ...plan, tasks, notes: plan.notes.map(mask) };
}

/** Comes to one verdict on what the jobs found, and saves what was learnt. */
export async function report(session: Session, lesson: Lesson, parts: readonly Part[]): Promise<Report> {
  const verdict = mergeReports(lesson.plan, lesson.filtered, parts);
  session.host.signal.throwIfAborted();
  if (lesson.facts) {
    learn(session.ledger, lesson, parts, verdict, Date.now());
    if (session.host.terminal) noteTasks(session);
    await session.caching.saveLedger();
  }
  return {
    ...verdict,
    elapsedMs: Date.now() - session.startedAt,
    configurationMs: lesson.configurationMs,
    cache: session.caching.reportOn(verdict),
  };
}

function noteTasks({ ledger, request: { tasks } }: Session): void {
  const isNew = JSON.stringify(ledger.get('latest', 'tasks')) !== JSON.stringify(tasks);
  if (isNew && !mayHoldSecret(tasks)) ledger.set('latest', 'tasks', tasks, Date.now());
}

function learn(ledger: Ledger, lesson: Lesson, parts: readonly Part[], verdict: Report, now: number): void {
  const { plan, filtered, coverage, facts = [] } = lesson;
  // A job that was lost has shown nothing against its tests, which would count as flaky when they next pass.
  const shown = parts.some(({ absent }) => absent)
    ? mergeReports(
        plan,
        filtered,
        parts.map((part) => (part.absent ? { ...part, report: blockedReport(plan, part.share) } : part)),
      )
    : verdict;
  const trusted = parts.every((part) => part.trusted);
  const doubted = new Set(parts.flatMap((part) => part.doubted));
  record(ledger, { ...plan, tasks: plan.tasks.filter(({ id }) => !doubted.has(id)) }, shown, trusted, now);
  record(ledger, { ...plan, tasks: plan.tasks.filter(({ id }) => doubted.has(id)) }, shown, false, now);
  recordHistory(ledger, shown, trusted && doubted.size === 0 ? coverage : undefined, now);
  const isPartial = plan.tasks.some(({ reason, classes = [] }) =>
    [reason, ...classes.map((each) => each.reason)].some(({ kind }) => kind === 'not-asked'),
  );
  ledger.remember(
    facts,
    verdict.conclusion === 'success' && verdict.counts.classesFailed === 0 && !isPartial,
    now,
  );
}
