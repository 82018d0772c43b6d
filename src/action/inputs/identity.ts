// Names the check of this step, or of its pipeline. Later runs look for it on their base by its `scope`, so two steps
// that test different things must never get the same one.
import { hexDigest } from '../../base/digest.js';
import { clipBytes } from '../../render/clip.js';
import type { Job } from './job.js';
import { DEFAULT_PIPELINE, modeOf, type Given } from './mode.js';
import { callParts, defaultScope, workflowOf } from './scopes.js';

const MOST_NAME_BYTES = 150;

export interface Identity {
  /** Of the check. */
  readonly name: string;
  /** A hexadecimal digest that stays the same from run to run. */
  readonly scope: string;
  /** The job and what sets this step apart within it, for a file's name. */
  readonly slug: string;
}

export function identityOf(given: Given, job: Job): Identity {
  const { parts, path, traits } = modeOf(given) === 'all' ? ofStep(given, job) : ofPipeline(given, job);
  const digest = hexDigest(JSON.stringify(parts), 32);
  const title = ['Ripple', ...path].filter(Boolean).join(' / ');
  const name = traits.length > 0 ? `${title} (${traits.join(', ')})` : title;
  const short = clipBytes(name, MOST_NAME_BYTES);
  return {
    name: given('check-name') ?? (short === name ? name : `${short} ${digest.slice(0, 6)}`),
    scope: digest,
    slug: [job.id, ...traits, given('shard')]
      .filter(Boolean)
      .join('-')
      .replace(/[^\w.]+/g, '-')
      .slice(0, 80),
  };
}

function ofStep(given: Given, job: Job) {
  const [matrix, scope, directory] = [given('matrix'), given('scope'), given('directory')];
  // Options are left out, since they may hold secrets.
  const tasks = (given('tasks') ?? '').split(/\s+/).filter((word) => /^[\w:][\w:.-]*$/.test(word));
  const subfolder = directory === '.' ? undefined : directory;
  return {
    // Finer than the ledger's scope: jobs that share passes still have verdicts of their own.
    parts: [defaultScope(job, matrix), scope, directory, tasks, ...callParts(job, scope !== undefined)],
    path: [job.workflowName, job.call?.name, job.id],
    traits: [...matrixValues(matrix), subfolder, scope ?? uniqueSuffix(job)].filter(Boolean),
  };
}

/** Only what its jobs share, because the plan job looks on the base for the check that the report job wrote. */
function ofPipeline(given: Given, job: Job) {
  const pipeline = given('pipeline') ?? DEFAULT_PIPELINE;
  const named = pipeline !== DEFAULT_PIPELINE;
  return {
    parts: [workflowOf(job), pipeline, ...callParts(job, named)],
    path: [job.workflowName, job.call?.name],
    traits: [named ? pipeline : uniqueSuffix(job)].filter(Boolean),
  };
}

/** GitHub shows only the newest check of a name, so the pass of one call could hide the failure of another. */
function uniqueSuffix({ call }: Job): string | undefined {
  return call?.doubt === undefined ? undefined : call.unique;
}

/** `{"db":"mysql","java":21}` gives `mysql` and `21`. */
export function matrixValues(matrix: string | undefined): string[] {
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
