// The `external_id` of our check runs. Later runs read it, so its form may grow at the end but never change.
import { randomBytes } from 'node:crypto';

export interface Origin {
  /** A hexadecimal digest that names the step across runs. */
  readonly scope: string;
  /** The commit that was checked out, which need not be the one that holds the check. */
  readonly tested: string;
  /** The id of the workflow run. GitHub files the check under the commit's oldest run, whichever made it. */
  readonly run?: string | undefined;
}

/** It is unique, so that a run can be found even if the answer to its creation was lost. */
export function newExternalId({ scope, tested, run = '' }: Origin): string {
  return `ripple:${scope}:${tested}:${randomBytes(6).toString('hex')}:${run}`;
}

export function parseExternalId(id: string | undefined): Origin | undefined {
  const [, scope, tested, run] = /^ripple:(\w+):(\w*):(?:\w+:(\d+))?/.exec(id ?? '') ?? [];
  return scope === undefined || tested === undefined ? undefined : { scope, tested, run };
}
