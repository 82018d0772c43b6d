import { getInput, setOutput } from '@actions/core';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../base/errors.js';
import { offerToken } from '../git/token.js';
import type { Report } from '../model/report.js';
import { runAll } from '../pipeline/commands.js';
import { explain, statusOf } from '../pipeline/fault.js';
import { untilSignalled } from '../pipeline/signals.js';
import { headline } from '../render/overview.js';
import { renderReport } from '../render/terminal.js';
import { findCall } from './calls/call.js';
import { follow } from './comments/follow.js';
import { NOTHING_ASKED, pickUp } from './comments/pick-up.js';
import { writeReasons } from './comments/reasons.js';
import { handOver } from './handover.js';
import { directoryOf, givenIn, readInputs, readReporting } from './inputs/inputs.js';
import { readJob, type Job } from './inputs/job.js';
import { modeOf, strayInputs, type Given } from './inputs/mode.js';
import { storeFor } from './inputs/state.js';
import { StepLog } from './log.js';
import { planJob, reportJob, shardJob } from './matrix/matrix.js';
import { outputsOf } from './outputs.js';
import { destinationOf } from './publish/destination.js';
import { Publisher } from './publish/publisher.js';
import { uploadReasons, uploadReports } from './publish/upload.js';
import { outputMask } from './secrets.js';
import type { Interim, Step } from './step.js';

/** Runs the step, and resolves to its exit status. */
export async function main(): Promise<number> {
  // The runner empties its own folder after the job, also if the step is killed.
  const scratch = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), 'ripple-step-'));
  try {
    return await untilSignalled((signal) => runStep(scratch, signal));
  } finally {
    // A file that cannot be removed must not change the verdict.
    await rm(scratch, { recursive: true, force: true }).catch(() => undefined);
  }
}

async function runStep(scratch: string, signal: AbortSignal): Promise<number> {
  const { env } = process;
  const given = givenIn(getInput);
  const job = await jobWithCall(env, given, signal);
  const token = given('token');
  if (token !== undefined) offerToken({ server: job.serverUrl, token });
  const reporting = readReporting(getInput, job);
  const { directory, secrets } = reporting;
  const mask = outputMask(`${getInput('tasks')} ${getInput('arguments')}`, env, directory, secrets);
  const log = new StepLog(mask);
  const destination = await destinationOf(reporting, job, env);
  const artifacts = { entry: [...process.execArgv, ...process.argv.slice(1, 2)], env, signal };
  const root = destination.tested?.root ?? job.workspace;
  const upload = (reports: readonly string[]) =>
    uploadReports({ reports, root, mask }, destination, scratch, artifacts);
  const keepReasons = async (report: Report) => {
    const { identity, pullRequest } = destination;
    if (job.event.name !== 'pull_request' || pullRequest === undefined) return;
    try {
      const label = { pullRequest, scope: identity.scope, attempt: job.attempt };
      await uploadReasons(writeReasons(report, identity.name, mask), label, scratch, artifacts);
    } catch (error) {
      log.note(`Ripple cannot upload its reasons, which \`/ripple why\` reads: ${messageOf(error)}`);
    }
  };
  const newHost = async () => {
    const store = await storeFor(job, log, signal);
    return { store, progress: log, env, signal, secrets };
  };
  const isInterim = ['plan', 'run'].includes(modeOf(given));
  const publisher = isInterim ? undefined : new Publisher(destination, { log, signal, handOver, upload });

  try {
    if (publisher) signal.addEventListener('abort', publisher.cancel);
    const inputs = readInputs(getInput, job);
    const stray = strayInputs(given);
    if (stray !== undefined) log.warn(stray);
    // A shard follows the plan.
    const pickedUp = inputs.mode === 'run' ? NOTHING_ASKED : await pickUp(job, inputs.token, signal);
    if (pickedUp.asked) publisher?.answer(pickedUp.asked);
    const outcome = await work({ inputs, job, pickedUp, log, signal, scratch, artifacts, newHost });
    signal.throwIfAborted();
    // From here on, a cancellation only cuts the reporting short.
    if (publisher) signal.removeEventListener('abort', publisher.cancel);

    let failure: string | undefined;
    if ('conclusion' in outcome) {
      log.note(renderReport(outcome));
      for (const [name, value] of Object.entries(outputsOf(outcome))) setOutput(name, value);
      await Promise.all([publisher?.report(outcome), keepReasons(outcome)]);
      failure = outcome.conclusion === 'success' ? undefined : headline(outcome);
    } else if (outcome.failure !== undefined) {
      failure = outcome.failure;
      await upload(outcome.reports).catch((error: unknown) => {
        log.warn(`Ripple cannot upload the reports: ${messageOf(error)}`);
      });
    }
    if (failure === undefined) return 0;
    log.error(failure);
    return 1;
  } catch (thrown) {
    // The runner signals our children too, and their deaths are no faults of their own.
    const error: unknown = signal.aborted ? signal.reason : thrown;
    const message = mask(explain(error));
    log.error(message);
    await publisher?.error(message);
    if (publisher) setOutput('conclusion', 'failure');
    return statusOf(error);
  }
}

async function jobWithCall(env: NodeJS.ProcessEnv, given: Given, signal: AbortSignal): Promise<Job> {
  const job = await readJob(env);
  const connection = { apiUrl: job.apiUrl, repository: job.repository, token: given('token'), signal };
  return { ...job, call: await findCall(job, directoryOf(given, job), connection) };
}

async function work(step: Step): Promise<Report | Interim> {
  const { inputs } = step;
  switch (inputs.mode) {
    case 'all':
      return follow(
        step,
        async (request) => runAll(request, await step.newHost()),
        ({ rerun }) => rerun,
      );
    case 'plan':
      return planJob(step);
    case 'run':
      return shardJob(step, inputs.shard);
    case 'report':
      return reportJob(step, inputs.needs);
  }
}
