// A test may fail only after another class has run in its JVM. If B fails after A, the ledger keeps the sequence
// [A, B] open, and B's pass counts only once both have run together again. B alone would be a false green.
import { groupBy } from '../../base/collections.js';
import type { Ledger } from '../../model/ledger.js';
import type { PlannedTask } from '../../model/plan.js';
import type { TaskResult } from '../../model/result.js';
import { sequenceId, sequencesOf } from '../../select/sequences.js';

/**
 * Closes the sequences that ran again to their end, and opens those in which something failed.
 *
 * @returns The failed classes of the sequences that did not run whole. No pass may be recorded for them.
 */
export function recordSequences(
  ledger: Ledger,
  task: PlannedTask,
  result: TaskResult,
  mayPass: boolean,
  now: number,
): Set<string> {
  const planned = new Map(task.classes?.map((each) => [each.name, each]));
  const results = new Map(result.classes.map((each) => [each.name, each]));
  const members = groupBy(
    task.classes?.flatMap((each) => each.sequences?.map((id) => ({ id, ...each })) ?? []) ?? [],
    ({ id }) => id,
  );
  const waiting = new Set<string>();
  for (const [id, sequence] of sequencesOf(ledger, task.id)) {
    const inPlan = members.get(id);
    if (task.classes && !inPlan) continue;
    const ranAll = inPlan
      ? inPlan.every(
          ({ name, run, leftOut, alone }) => run && !leftOut && !alone && !results.get(name)?.unexplained,
        )
      : result.partial !== 'subset';
    if (!ranAll || !result.ranThrough || !mayPass) {
      if (sequence.open) ledger.touch('sequences', id, now);
      for (const [name] of inPlan ? sequence.failed : []) waiting.add(name);
    } else if (inPlan && sequenceId(task.id, sequence.classes, planned) === id) {
      ledger.set('sequences', id, false, now);
    } else if (sequence.open && result.partial !== 'command-line') {
      ledger.set('sequences', id, { ...sequence, open: false }, now);
    }
  }

  const opened = groupBy(result.sequences ?? [], ({ classes }) => sequenceId(task.id, classes, planned));
  for (const [id, same] of opened) {
    const names = new Set(same.flatMap(({ failed }) => failed));
    const failed = [...names].map((name) => [name, planned.get(name)?.key ?? ''] as const);
    for (const { classes, forks } of same.slice(0, 1))
      ledger.set('sequences', id, { classes, failed, forks, open: true }, now);
  }
  return waiting;
}
