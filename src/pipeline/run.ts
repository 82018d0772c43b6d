import type { Execution, Orders } from '../gradle/build.js';
import type { Plan } from '../select/plan.js';
import { watching } from './live.js';
import type { Planning } from './plan.js';
import type { Session } from './session.js';

function ordersFor(plan: Plan, forced: readonly string[]): Orders {
  const narrowed = plan.tasks
    .filter((task) => task.action === 'run')
    .map((task) => [task.id, task.classes?.flatMap((each) => (each.run ? [] : each.files)) ?? []] as const)
    .filter(([, files]) => files.length > 0);
  return {
    // A disabled task is Gradle's to skip: another task may still enable it.
    skipped: plan.tasks
      .filter((task) => task.action !== 'run' && task.kind !== 'disabled')
      .map(({ id }) => id),
    inspected: [],
    excluded: Object.fromEntries(narrowed),
    mayBeEmpty: narrowed.map(([id]) => id),
    forced,
  };
}

/** Runs what the plan left to do. Gradle is not started if that is nothing. */
export async function run(session: Session, planning: Planning): Promise<Execution[]> {
  const { plan, build, keys, failure, forced } = planning;
  if (failure) return [{ events: [], failure }];
  if (keys && !plan.tasks.some((task) => task.action === 'run')) return [];
  const { progress } = session.host;
  progress.stage('Running');
  return [await watching(progress, (observer) => build.execute(ordersFor(plan, forced), 'final', observer))];
}
