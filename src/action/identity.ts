// Tells this step from every other that reports on the same commit.
import { createHash } from 'node:crypto';
import { clipBytes } from '../render/clip.js';
import type { Job } from './job.js';
import { defaultScope } from './state.js';

const MOST_NAME_BYTES = 150;

export interface Identity {
  /** Of the check. */
  readonly name: string;
  /** A hexadecimal digest that stays the same from run to run. */
  readonly scope: string;
  /** The job and what sets this step apart within it, for a file's name. */
  readonly slug: string;
}

/** @param given An input's text, or undefined if it is not set. */
export function identityOf(given: (name: string) => string | undefined, job: Job): Identity {
  const [matrix, scope, directory] = [given('matrix'), given('scope'), given('directory')];
  // Options are left out, since they may hold secrets.
  const tasks = (given('tasks') ?? '').split(/\s+/).filter((word) => /^[\w:][\w:.-]*$/.test(word));
  // Finer than the ledger's scope: jobs that share passes still have verdicts of their own.
  const digest = createHash('sha256')
    .update(JSON.stringify([defaultScope(job, matrix), scope, directory, tasks]))
    .digest('hex')
    .slice(0, 32);

  const traits = [...legOf(matrix), directory === '.' ? undefined : directory, scope].filter(Boolean);
  const path = ['Ripple', job.workflowName, job.id].filter(Boolean).join(' / ');
  const name = traits.length > 0 ? `${path} (${traits.join(', ')})` : path;
  const short = clipBytes(name, MOST_NAME_BYTES);
  return {
    name: given('check-name') ?? (short === name ? name : `${short} ${digest.slice(0, 6)}`),
    scope: digest,
    slug: [job.id, ...traits]
      .join('-')
      .replace(/[^\w.]+/g, '-')
      .slice(0, 80),
  };
}

function legOf(matrix: string | undefined): string[] {
  try {
    return valuesIn(JSON.parse(matrix ?? 'null'));
  } catch {
    return [matrix ?? ''];
  }
}

function valuesIn(value: unknown): string[] {
  if (value === null) return [];
  if (typeof value === 'object') return Object.values(value).flatMap(valuesIn);
  return [typeof value === 'string' ? value.replace(/\s+/g, ' ') : JSON.stringify(value)];
}
