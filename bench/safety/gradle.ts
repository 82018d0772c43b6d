// What both halves of the harness need in order to start Gradle.
import type { CommandResult } from '../../scripts/command.js';
import { projectPath } from '../../scripts/project.js';
import { UsageError } from '../../src/base/errors.js';
import type { Series, Subject } from './series.js';

const ACCIDENT = /daemon disappeared|Could not resolve|Build cancelled|Timeout waiting to lock/;

/** Gradle words this as it does a failed download. */
const STALE_LOCK = /dependency lock state/;

const ATTEMPTS = 3;

export function gradleArgumentsOf({ timeoutSeconds }: Subject, series: Series): string[] {
  const timeout = [
    ...['--init-script', projectPath('bench/safety/timeout.gradle')],
    `-Dsafety.timeout=${timeoutSeconds}`,
  ];
  return [...(timeoutSeconds === undefined ? [] : timeout), ...series.gradleArguments];
}

/** A lost daemon or a failed download says nothing about the fault, and must not be kept as its verdict. */
export async function withoutAccident(attempt: () => Promise<CommandResult>): Promise<CommandResult> {
  for (let count = 1; ; count++) {
    const result = await attempt();
    const isKilled = result.status > 128;
    const output = result.stdout + result.stderr;
    const isAccident = isKilled || (ACCIDENT.test(output) && !STALE_LOCK.test(output));
    if (result.status === 0 || !isAccident) return result;
    if (count === ATTEMPTS) throw new UsageError(`Gradle failed without a verdict.\n${result.stderr.trim()}`);
  }
}
