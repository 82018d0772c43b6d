import type { PlannedTask } from '../model/plan.js';
import type { RerunRequest } from '../model/rerun-request.js';

/** Says where a rerun runs more, or less, than its reader expects. */
export function notesOnRerun({ selectors, only }: RerunRequest, tasks: readonly PlannedTask[]): string[] {
  const running = tasks.filter(({ action, kind }) => action === 'run' && kind === 'test');
  const whole = running.filter((task) => task.asks && task.whole !== undefined).map(({ id }) => id);
  const runsMore = running.some(({ asks, classes, whole }) => {
    if (!asks) return true;
    const named = new Set(
      asks.flatMap(({ className, tests, among }) => (tests?.length === among?.length ? className : [])),
    );
    return (
      whole === undefined && classes?.some(({ name, run, leftOut }) => run && !leftOut && !named.has(name))
    );
  });
  return [
    ...(selectors.length === 0 && !tasks.some(({ asks }) => asks) ? ['No failed test is on record.'] : []),
    ...whole.map((id) => `${id} cannot be narrowed, so all of its tests run.`),
    ...(only ? ['Only what was asked for runs, so this is no verdict on the rest of the build.'] : []),
    ...(runsMore && !only
      ? ['Tests with no result for these inputs run as well, since the verdict covers the whole build.']
      : []),
  ];
}
