// How GitHub names jobs. A name without an expression gets the job's matrix values, as in `test (mysql, 21)`,
// and a job of a called workflow gets the names of its callers in front, as in `test (mysql, 21) / build`.
import { field } from '../../github/json.js';
import type { WorkflowJob } from './workflow-jobs.js';

const EXPRESSION = /\$\{\{([^]*?)\}\}/g;
/** A context and what follows it, such as `matrix.db`. A function's name is none. */
const REFERENCE = /(?<![\w.-])[a-z_][\w-]*(?:\.[\w*-]+)*(?![\w.-]|\s*\()/g;
/** GitHub cuts a name at 100 characters, of which the last three are dots. */
const SHORTEST_CUT = 97;

export function mayBeCut(name: string): boolean {
  return Buffer.byteLength(name) >= SHORTEST_CUT;
}

export function hasFixedName({ name }: WorkflowJob): boolean {
  return expressionsIn(name).length === 0;
}

/** Whether this job, behind the calls that lead to it, may have the name. */
export function mayBeNamed(jobs: readonly WorkflowJob[], name: string): boolean {
  return new RegExp(`^${patternOf(jobs, '.*')}$`, 's').test(name);
}

/**
 * The part of a job's name that these calls can have given it. There are two if a value or the job's own name
 * holds a slash, so that the name can be split in several ways.
 */
export function callNamesIn(name: string, calls: readonly WorkflowJob[]): string[] {
  const split = (wildcard: string) => new RegExp(`^(${patternOf(calls, wildcard)}) / .`, 's').exec(name)?.[1];
  return [...new Set([split('.*?') ?? [], split('.*') ?? []].flat())];
}

/** Something that the calls pass on and that their name does not show, such as `matrix.db` or `vars.database`. */
export function hiddenInput(calls: readonly WorkflowJob[]): string | undefined {
  return calls.flatMap((call, depth) => {
    const shown = new Set(expressionsIn(call.name));
    const isSettled = (reference: string) =>
      shown.has(reference) ||
      /^(true|false|null|secrets(\..*)?|github\.(token|repository(_owner)?))$/.test(reference) ||
      (/^matrix\b/.test(reference) && showsMatrix(call)) ||
      // The inputs of an inner call's workflow are those that the outer call has passed.
      (/^inputs\b/.test(reference) && depth > 0);
    return expressionsIn(call.passes)
      .filter((expression) => !shown.has(expression))
      .flatMap((expression) => expression.replace(/'[^']*'/g, "''").match(REFERENCE) ?? [])
      .filter((reference) => !isSettled(reference));
  })[0];
}

/** The name leaves out what `include` adds to a combination, so that must be fixed, unless `include` is all. */
function showsMatrix(call: WorkflowJob): boolean {
  const { matrix } = call;
  if (!hasFixedName(call) || typeof matrix !== 'object' || matrix === null) return false;
  return Object.keys(matrix).length === 1 || expressionsIn(field(matrix, 'include')).length === 0;
}

function patternOf(jobs: readonly WorkflowJob[], wildcard: string): string {
  const ofJob = (job: WorkflowJob) =>
    job.name
      .split(EXPRESSION)
      .map((part, at) => (at % 2 === 1 ? wildcard : part.replace(/[^\w\s]/g, '\\$&')))
      .join('') + (job.matrix !== undefined && hasFixedName(job) ? `(?: \\(${wildcard}\\))?` : '');
  return jobs.map(ofJob).join(' / ');
}

/** At any depth. In lower case, since contexts ignore case. */
function expressionsIn(value: unknown): string[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(expressionsIn);
  if (typeof value !== 'string') return [];
  return [...value.matchAll(EXPRESSION)].map(([, expression = '']) => expression.trim().toLowerCase());
}
