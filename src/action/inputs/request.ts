import type { Progress } from '../../base/progress.js';
import { findRoot } from '../../git/repository.js';
import type { Request } from '../../pipeline/request.js';
import { noteOnDoubt } from '../reusable-workflows/call.js';
import { readSetUp } from '../workflow/read-set-up.js';
import { chooseBase } from './base.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import { ledgerScope } from './scopes.js';

/** Completes the inputs from the event and the workflow. */
export async function requestFor(
  inputs: Inputs,
  job: Job,
  progress: Progress,
  signal: AbortSignal,
): Promise<Request> {
  const root = await findRoot(inputs.directory);
  const doubt = inputs.scope === undefined ? job.call?.doubt : undefined;
  if (doubt !== undefined) progress.warn(noteOnDoubt(doubt));
  const select = doubt === undefined ? inputs.select : 'all';
  // In doubt, the scope is random, so no later run could find what this one saves in the cache.
  const savesInVain = doubt !== undefined && inputs.mode === 'all' && inputs.cache === 'auto';
  const { base, target, notes } = await chooseBase(root, { ...inputs, select }, job, progress, signal);
  const plans = inputs.mode === 'plan';
  // Field by field, so that the token goes no further.
  return {
    tasks: inputs.tasks,
    arguments: inputs.arguments,
    directory: inputs.directory,
    gradle: inputs.gradle,
    base,
    target,
    select,
    cache: savesInVain ? 'read-only' : inputs.cache,
    trace: inputs.trace,
    retries: inputs.retries,
    shards: plans ? inputs.shards : 1,
    ignore: inputs.ignore,
    alwaysRun: inputs.alwaysRun,
    volatile: inputs.volatile,
    scope: ledgerScope(job, inputs.scope, inputs.matrix, plans ? inputs.pipeline : undefined),
    ...(await readSetUp(root, job, inputs)),
    notes: doubt === undefined ? notes : [noteOnDoubt(doubt), ...notes],
  };
}
