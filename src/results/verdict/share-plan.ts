// A plan, as one of its jobs sees it. A share is the part that one job runs.
import { sum } from '../../base/collections.js';
import type { Plan, PlannedTask } from '../../model/plan.js';
import type { Share } from '../../model/share.js';

/** All that the plan runs, in one job. */
export function wholeShare(plan: Plan): Share {
  const running = plan.tasks.filter(({ action }) => action === 'run');
  const timed = running.flatMap(
    (task): { ms: number | undefined }[] => task.classes?.filter(({ run }) => run) ?? [task],
  );
  return {
    tasks: running.map(({ id }) => ({ id, owned: true })),
    estimatedMs: sum(timed.map(({ ms }) => ms ?? 0)),
  };
}

export function ownedIn(share: Share): Share {
  return { ...share, tasks: share.tasks.filter(({ owned }) => owned) };
}

/** The whole plan, with all that is outside the share marked as skipped. Gradle's options follow from it. */
export function planToRun(plan: Plan, share: Share): Plan {
  const shared = new Map(share.tasks.map((task) => [task.id, task]));
  const tasks = plan.tasks.map((task): PlannedTask => {
    const here = shared.get(task.id);
    if (!here) return { ...task, action: 'skip' };
    const names = here.classes && new Set(here.classes);
    const classes = names
      ? task.classes?.map((each) => ({ ...each, run: names.has(each.name) }))
      : task.classes;
    return { ...task, action: 'run', classes };
  });
  return { ...plan, tasks };
}

/** The share alone, so that the job's report does not count the work of other jobs as skipped. */
export function planToJudge(plan: Plan, share: Share): Plan {
  const tasks = planToRun(plan, share)
    .tasks.filter(({ action }) => action === 'run')
    .map((task) => ({ ...task, classes: task.classes?.filter(({ run }) => run) }));
  return { tasks, base: undefined, notes: [] };
}
