// A scope names the jobs that share passes. Jobs that may test under other conditions, such as two of a matrix, need
// other scopes, or a pass on mysql would skip the test on postgres. Its text is stored, so its form must not change.
import type { Job } from './job.js';

export function workflowOf({ workflow, workflowName }: Job): string {
  return workflow ? `${workflow.repository}/${workflow.path}` : workflowName;
}

/** The workflow file, the job's id and its matrix values. */
export function defaultScope(job: Job, matrix: string | undefined, pipeline?: string): string {
  return JSON.stringify([workflowOf(job), job.id, matrix ?? 'null', ...(pipeline ? [pipeline] : [])]);
}

/**
 * What sets a job of a called workflow apart from the same job in other calls. Nothing for any other job.
 *
 * @param named The user has given the call a name, which counts where Ripple cannot tell.
 */
export function callParts({ call }: Job, named: boolean): string[] {
  if (!call) return [];
  const name = call.doubt === undefined ? call.name : named ? undefined : call.unique;
  return [name ?? [], call.commit ?? []].flat();
}

/** @param scope The user's, if there is one. */
export function ledgerScope(
  job: Job,
  scope: string | undefined,
  matrix: string | undefined,
  pipeline?: string,
): string {
  if (scope === undefined) return [defaultScope(job, matrix, pipeline), ...callParts(job, false)].join('\n');
  // What a workflow sets up is in every key. Where it cannot be, its commit takes its place.
  return [scope, job.call?.commit ?? []].flat().join('\n');
}
