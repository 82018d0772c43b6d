// The runner starts this after the job's other steps, even if it had to kill ours.
import { getInput, getState, saveState } from '@actions/core';
import { messageOf } from '../base/errors.js';
import { CheckRun } from '../github/check-run.js';
import { readJob } from './job.js';
import { StepLog } from './log.js';
import type { Handover } from './open-check.js';

const STATE = 'check';
/** This is the last chance, so a secondary rate limit is waited out. */
const PATIENCE = { patienceSeconds: 60, timeoutMs: 75_000 };

export function handOver(handover: Handover | undefined): void {
  try {
    saveState(STATE, handover ?? '');
  } catch {
    // Only the fallback is lost, and the build has no part in that.
  }
}

/** Completes a check that the step has left open. It never fails the job. */
export async function post(): Promise<void> {
  const state = getState(STATE);
  if (state === '') return;
  try {
    const { address, result } = JSON.parse(state) as Handover;
    const { apiUrl, repository } = await readJob(process.env);
    const { Api } = await import('../github/api.js');
    const token = getInput('token') || undefined;
    const api = new Api({ apiUrl, repository, token, signal: new AbortController().signal, ...PATIENCE });
    await new CheckRun(api, address).completeIfOpen(result);
  } catch (error) {
    new StepLog().note(`Ripple cannot complete its check: ${messageOf(error)}`);
  }
}
