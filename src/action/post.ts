// The entry of the post step, which the runner starts after the job's other steps, even if it had to kill ours.
// It completes a check that the step has left open. It holds no code that builds, and never fails the job.
import { getInput } from '@actions/core';
import { messageOf } from '../base/errors.js';
import { CheckRun } from '../github/checks/check-run.js';
import { connect } from '../github/connect.js';
import { readJob } from './inputs/job.js';
import { StepLog } from './log.js';
import { readUnfinishedCheck } from './publish/unfinished-check.js';

/** This is the last chance, so a secondary rate limit is waited out. */
const PATIENCE = { patienceSeconds: 60, timeoutMs: 75_000 };

try {
  const open = readUnfinishedCheck();
  if (open) {
    const { apiUrl, repository } = await readJob(process.env);
    const token = getInput('token') || undefined;
    const { signal } = new AbortController();
    const api = await connect({ apiUrl, repository, token, signal, ...PATIENCE });
    await new CheckRun(api, open.address).completeIfOpen(open.result);
  }
} catch (error) {
  new StepLog().note(`Ripple cannot complete its check: ${messageOf(error)}`);
}
