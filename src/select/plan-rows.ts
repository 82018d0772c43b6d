import type { Ask, PlannedClass, PlannedTask } from '../model/plan.js';
import type { Reason, RunReason } from '../model/reason.js';
import type { Task } from '../model/task.js';
import type { ClassKeys, WholeTask } from './classes/class-keys.js';
import type { KnownGood } from './known-good.js';
import { nearestBefore } from './tasks/needs.js';
import type { TaskKeys } from './tasks/task-keys.js';

/** What selection has settled about one task. */
export interface Decision {
  readonly runs: boolean;
  /** Why it runs, or ran to build the class paths. */
  readonly reason: RunReason | undefined;
  /** The failed task that it waits for. */
  readonly blocker: string | undefined;
  /** The task that makes it run whole. */
  readonly judge: string | undefined;
  readonly analysis: ClassKeys | WholeTask | undefined;
  readonly classes: readonly PlannedClass[] | undefined;
  readonly asks: readonly Ask[] | undefined;
  /** Nothing runs but what was asked for. */
  readonly only: boolean;
}

export function rowOf(task: Task, decision: Decision, keys: TaskKeys, knownGood: KnownGood): PlannedTask {
  const { runs, blocker, judge, analysis, classes, asks } = decision;
  const { graph } = keys;
  const { key } = keys.of(task);
  const standing = knownGood.ofTask(task);
  const reason = blocker === undefined ? decision.reason : undefined;
  const notNarrowed = analysis && ('whole' in analysis ? analysis.whole : analysis.together);
  return {
    id: task.id,
    kind: task.kind,
    key,
    action: runs ? 'run' : reason ? 'prepare' : 'skip',
    reason: reason ?? skipReason(task, decision, standing),
    standing,
    ms: knownGood.ledger.get('timings', task.id),
    dependsOn: nearestBefore(graph, task).map((other) => other.id),
    finalizers: graph.resolve(task.finalizedBy).flatMap((other) => (other.kind === 'effect' ? other.id : [])),
    repeatable: task.role !== 'cleans' && task.role !== 'ships',
    classes: blocker === undefined ? classes : undefined,
    classCount: task.kind === 'test' && standing ? knownGood.ledger.get('outcomes', key)?.count : undefined,
    whole:
      judge === undefined || (analysis && 'whole' in analysis) ? notNarrowed : `${judge} judges its results`,
    asks,
  };
}

function skipReason(
  task: Task,
  { blocker, classes, only }: Decision,
  standing: PlannedTask['standing'],
): Reason {
  if (blocker !== undefined) return { kind: 'blocked', by: blocker };
  if (task.kind === 'disabled') return { kind: 'disabled' };
  if (only && !standing) return { kind: 'not-asked' };
  if (classes?.length === 0) return { kind: 'no-tests' };
  if (classes?.some((each) => each.earlier?.length)) return { kind: 'still-failed' };
  if (classes) {
    const weakest = (['not-used', 'unaffected'] as const).find((kind) =>
      classes.some((each) => each.standing === kind),
    );
    return { kind: weakest ?? 'passed-before' };
  }
  return { kind: task.kind === 'effect' ? 'not-needed' : (standing ?? 'not-needed') };
}
