// The `external_id` of our check runs. Later runs read it, so its form may grow at the end but never change.
import { randomBytes } from 'node:crypto';

export interface Origin {
  /** A hexadecimal digest that names the step across runs. */
  readonly scope: string;
  /** The commit that was checked out, which need not be the one that holds the check. */
  readonly tested: string;
}

/** It is unique, so that a run can be found even if the answer to its creation was lost. */
export function newExternalId({ scope, tested }: Origin): string {
  return `ripple:${scope}:${tested}:${randomBytes(6).toString('hex')}`;
}

export function parseExternalId(id: string | undefined): Origin | undefined {
  const [, scope, tested] = /^ripple:(\w+):(\w*):/.exec(id ?? '') ?? [];
  return scope === undefined || tested === undefined ? undefined : { scope, tested };
}
