// How a run ends that comes to no verdict.
import { messageOf, UsageError } from '../base/errors.js';
import { Interrupted } from './signals.js';

/** Another job or a service has let the pipeline down. The message gives the cause and the fix. */
export class BrokenPipeline extends Error {}

export function messageForUser(error: unknown): string {
  if (error instanceof UsageError || error instanceof Interrupted || error instanceof BrokenPipeline)
    return error.message;
  const trace = error instanceof Error ? error.stack : undefined;
  return `Ripple has a bug. Please report this:\n${trace ?? messageOf(error)}`;
}

export function statusOf(error: unknown): number {
  return error instanceof Interrupted ? error.status : error instanceof UsageError ? 2 : 1;
}
