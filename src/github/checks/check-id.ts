// The `external_id` of our check runs. Later runs read it, so its form may grow at the end but never change.
import { randomBytes } from 'node:crypto';
import { RULES_VERSION } from '../../base/version.js';

export interface CheckOrigin {
  /** A hexadecimal digest that names the step across runs. */
  readonly scope: string;
  /** The commit that was checked out, which need not be the one that holds the check. */
  readonly tested: string;
  /** The id of the workflow run. GitHub files the check under the commit's oldest run, whichever made it. */
  readonly run?: string | undefined;
}

export interface ParsedId extends CheckOrigin {
  /** A release with an older RULES_VERSION made the check, so its pass proves nothing. */
  readonly outdated: boolean;
}

/** It is unique, so that a run can be found even if the answer to its creation was lost. */
export function newExternalId({ scope, tested, run = '' }: CheckOrigin): string {
  return `ripple:${scope}:${tested}:${randomBytes(6).toString('hex')}:${run}:${RULES_VERSION}`;
}

export function parseExternalId(id: string | undefined): ParsedId | undefined {
  const [mark, scope, tested, , run, rules] = id?.split(':') ?? [];
  if (mark !== 'ripple' || !scope || tested === undefined) return undefined;
  return { scope, tested, run: run || undefined, outdated: !(Number(rules) >= RULES_VERSION) };
}
