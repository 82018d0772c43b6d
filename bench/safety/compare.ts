import { subjectOf } from '../../src/model/plan.js';
import type { Failure, OracleVerdict } from './oracle.js';
import type { RippleVerdict } from './state.js';

export type Outcome = 'not compiling' | 'undetected' | 'detected';

/** A build script that fails counts as not compiling. */
export function outcomeOf({ scriptFailed, broken, failures }: OracleVerdict): Outcome {
  if (scriptFailed || broken.length > 0) return 'not compiling';
  return failures.length > 0 ? 'detected' : 'undetected';
}

export function isRed(oracle: OracleVerdict): boolean {
  return outcomeOf(oracle) !== 'undetected';
}

/** Each failure of plain Gradle that Ripple's run does not show. */
export function missesOf(oracle: OracleVerdict, ripple: RippleVerdict): string[] {
  if (!isRed(oracle)) return [];
  // A crash is red too, and would otherwise pass for a verdict.
  if (ripple.error !== undefined) return [`Ripple gave no verdict: ${ripple.error}`];
  const failures = [...oracle.broken.map((task): Failure => ({ task })), ...oracle.failures];
  if (ripple.skipped) return unplanned(failures, ripple.skipped);
  const unseen = failures
    .filter((failure) => !isShown(failure, ripple))
    .map(({ task, className }) =>
      className === undefined
        ? `${task} fails, but in Ripple it is ${ripple.tasks[task]?.outcome ?? 'absent'}`
        : `${task}/${className} fails, but not in Ripple`,
    );
  return ripple.red ? unseen : ['Gradle is red, and Ripple is green', ...unseen];
}

/** Why Ripple is red, if plain Gradle is green. */
export function falseRedOf(oracle: OracleVerdict, ripple: RippleVerdict): string | undefined {
  if (isRed(oracle) || !ripple.red) return undefined;
  const failed = Object.keys(ripple.tasks).filter((id) => ripple.tasks[id]?.outcome === 'failed');
  return `Gradle is green, and Ripple is red: ${ripple.error ?? (failed.join(', ') || 'no task failed')}`;
}

function unplanned(failures: readonly Failure[], skipped: NonNullable<RippleVerdict['skipped']>): string[] {
  return failures.flatMap(({ task, className }) => {
    const isSkipped = skipped[task]?.some((name) => className === name || className?.startsWith(`${name}$`));
    return isSkipped === false ? [] : `${subjectOf(task, className)} fails, but Ripple's plan skips it`;
  });
}

function isShown({ task, className }: Failure, { tasks }: RippleVerdict): boolean {
  const result = tasks[task];
  if (result?.outcome === 'blocked') return true;
  if (result?.outcome !== 'failed') return false;
  if (className === undefined || result.failed.includes(className)) return true;
  // A class that hangs or ends its JVM has no result, and neither have the classes nested in it.
  return result.unfinished.some((name) => className === name || className.startsWith(`${name}$`));
}
