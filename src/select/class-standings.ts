// On what grounds each class of a Test task is known good: by its key, or else by a trace.
import type { RunReason, Standing } from '../model/reason.js';
import type { Task } from '../model/task.js';
import type { ClassTrace } from '../model/trace.js';
import type { ClassKeys } from './classes/class-keys.js';
import type { KnownGood } from './known-good.js';

export interface ClassStanding {
  readonly standing?: Standing;
  /** The one that it rests on. */
  readonly trace?: ClassTrace;
  /** Why it has none, if traces tell more than its key does. */
  readonly reason?: RunReason | undefined;
}

/** By name. */
export function standingsOf(task: Task, keys: ClassKeys, knownGood: KnownGood): Map<string, ClassStanding> {
  const { ledger } = knownGood;
  const ofTask = knownGood.ofTask(task);
  const standings = new Map<string, ClassStanding>();
  const changedReads = new Set<string>();
  const open: string[] = [];
  for (const { name, key } of keys.classes) {
    const hasFailed = knownGood.failure(key) !== undefined;
    const standing = hasFailed ? undefined : (knownGood.ofClass(task, key) ?? ofTask);
    const reason = !standing && ledger.get('outcomes', key) ? knownGood.changedRead(task, key) : undefined;
    standings.set(name, { standing, reason });
    if (reason) changedReads.add(name);
    if (!standing && !hasFailed) open.push(name);
  }
  const traced = knownGood.tracing && open.length > 0 ? keys.traced?.() : undefined;
  if (!traced) return standings;

  for (const [name, verdict] of traced.judge(open, ledger, knownGood.readsOf(task, 'classes'))) {
    const reason = standings.get(name)?.reason;
    standings.set(
      name,
      'trace' in verdict ? { standing: 'not-used', ...verdict } : { reason: verdict.reason ?? reason },
    );
  }
  // Keys select the classes that may share a container together, and so must traces.
  const mayLeaveState = (name: string) =>
    !standings.get(name)?.standing && traced.tracesOf(name, ledger)[0]?.count !== 0;
  for (const group of new Set(open.map((name) => traced.groupOf(name)))) {
    const running = group.filter(mayLeaveState);
    const [first] = running;
    if (first === undefined) continue;
    const keysMissIt = running.some((name) => changedReads.has(name));
    for (const name of group) {
      const { standing } = standings.get(name) ?? {};
      if (standing === 'not-used' || (standing && keysMissIt))
        standings.set(name, { reason: { kind: 'shares-container', with: first } });
    }
  }
  return standings;
}
