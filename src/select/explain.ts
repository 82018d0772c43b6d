import { nearestNames } from '../base/nearest.js';
import type { Ledger } from '../model/ledger.js';
import { subjectOf, type Plan } from '../model/plan.js';
import type { Reason, RunReason } from '../model/reason.js';
import { namesClass, namesTask } from './patterns.js';

export interface Answer {
  readonly task: string;
  readonly className: string | undefined;
  readonly run: boolean;
  readonly reason: Reason;
  /** The last change that made it run, if the reason itself names none. */
  readonly lastChange: RunReason | undefined;
}

export interface Explanation {
  readonly answers: readonly Answer[];
  /** If nothing matches. */
  readonly nearest: readonly string[];
}

/** Finds the tasks or classes that a selector names, each with its reason to run or not. */
export function explain(selector: string, plan: Plan, ledger: Ledger): Explanation {
  const slash = selector.indexOf('/');
  const [inTask, name] = slash < 0 ? ['*', selector] : [selector.slice(0, slash), selector.slice(slash + 1)];
  const answer = (task: string, className: string | undefined, run: boolean, reason: Reason): Answer => {
    const namesChange = reason.kind === 'changed' || reason.kind === 'reaches';
    return {
      task,
      className,
      run,
      reason,
      lastChange: namesChange ? undefined : ledger.get('reasons', subjectOf(task, className)),
    };
  };
  const answers = plan.tasks.flatMap((task) => {
    if (slash < 0 && namesTask(selector, task.id)) {
      const running = task.classes?.filter((each) => each.run) ?? [];
      return [
        answer(task.id, undefined, task.action !== 'skip', task.reason),
        ...running.map((each) => answer(task.id, each.name, true, each.reason)),
      ];
    }
    const classes = namesTask(inTask, task.id)
      ? (task.classes?.filter((each) => namesClass(name, each.name)) ?? [])
      : [];
    return classes.map((each) => answer(task.id, each.name, each.run, each.reason));
  });

  if (answers.length > 0) return { answers, nearest: [] };
  const known = plan.tasks.flatMap((task) => [task.id, ...(task.classes ?? []).map((each) => each.name)]);
  return { answers, nearest: nearestNames(name, new Set(known), (length) => length / 2) };
}
