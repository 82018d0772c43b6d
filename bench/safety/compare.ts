import type { Failure, OracleVerdict } from './oracle.js';
import type { SelectedTask, Selection } from './selection.js';

export type Outcome = 'not compiling' | 'undetected' | 'detected';

export function outcomeOf({ broken, failures }: OracleVerdict): Outcome {
  if (broken.length > 0) return 'not compiling';
  return failures.length > 0 ? 'detected' : 'undetected';
}

/** Each way in which Ripple's run would differ from the full one. */
export function missesOf(oracle: OracleVerdict, selection: Selection): string[] {
  if (oracle.broken.length > 0) {
    return selection.red ? [] : [`${oracle.broken.join(', ')} failed, but the plan is green`];
  }
  // A red plan selects nothing, so it would otherwise excuse every miss.
  if (selection.red) return ['the build compiles, but the plan is red'];
  return oracle.failures
    .filter(
      (failure) =>
        !isSelected(
          failure,
          selection.tasks.find(({ id }) => id === failure.task),
        ),
    )
    .map(
      ({ task, className }) => `${className ? `${task}/${className}` : task} failed, but was not selected`,
    );
}

function isSelected({ className, suites = [] }: Failure, task: SelectedTask | undefined): boolean {
  if (!task?.runs) return false;
  const { classes } = task;
  if (!classes) return true;
  if (className === undefined) return Object.values(classes).includes(true);
  // A nested class runs with the class around it, unless it is listed in its own right.
  const enclosing = className.split('$').map((_, at, parts) => parts.slice(0, parts.length - at).join('$'));
  const listed = enclosing.find((name) => name in classes);
  const runners = listed === undefined ? suites : [listed, ...suites];
  return runners.length > 0 && runners.every((name) => classes[name]);
}
