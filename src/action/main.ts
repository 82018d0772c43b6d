// The step of every mode that builds: read the job and the inputs, open the check, run the mode, publish the outcome.
import { getInput, setOutput } from '@actions/core';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../base/errors.js';
import { offerToken } from '../git/token.js';
import type { Report } from '../model/report.js';
import { runAll } from '../pipeline/commands.js';
import { messageForUser, statusOf } from '../pipeline/fault.js';
import { untilSignalled } from '../pipeline/signals.js';
import { headline } from '../render/overview.js';
import { renderReport } from '../render/terminal.js';
import { withCommentRequest } from './comments/apply-request.js';
import { findRequest, NOTHING_ASKED } from './comments/find-request.js';
import { directoryOf, givenIn, readInputs, readReporting } from './inputs/inputs.js';
import { readJob, type Job } from './inputs/job.js';
import { modeOf, strayInputs, type Given } from './inputs/mode.js';
import { storeFor } from './inputs/store.js';
import { StepLog } from './log.js';
import { planJob, reportJob, shardJob } from './matrix/matrix.js';
import { outputsOf } from './outputs.js';
import { Publisher } from './publish/publisher.js';
import { publishTargetOf } from './publish/target.js';
import { saveUnfinishedCheck } from './publish/unfinished-check.js';
import { uploadReasons, uploadReports } from './publish/upload.js';
import { findCall } from './reusable-workflows/call.js';
import { outputMask } from './secrets.js';
import type { MatrixJobResult, Step } from './step.js';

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
  // Nothing before the `try` refuses an input, so that there is a check in which to report a wrong one.
  const { env } = process;
  const given = givenIn(getInput);
  const job = await jobWithCall(env, given, signal);
  const reporting = readReporting(getInput, job);
  const { directory, secrets, token } = reporting;
  if (token !== undefined) offerToken({ server: job.serverUrl, token });
  const mask = outputMask(`${getInput('tasks')} ${getInput('arguments')}`, env, directory, secrets);
  const log = new StepLog(mask);
  const target = await publishTargetOf(reporting, job, env);
  const artifacts = { entry: [...process.execArgv, ...process.argv.slice(1, 2)], env, signal };
  const root = target.tested?.root ?? job.workspace;
  const upload = (reports: readonly string[]) =>
    uploadReports({ reports, root, mask }, target, scratch, artifacts);
  // In a matrix, only the report job has a check.
  const hasCheck = !['plan', 'run'].includes(modeOf(given));
  const publisher = hasCheck
    ? new Publisher(target, { log, signal, saveForPost: saveUnfinishedCheck, upload })
    : undefined;

  try {
    if (publisher) signal.addEventListener('abort', publisher.cancel);
    const inputs = readInputs(getInput, job);
    const stray = strayInputs(given);
    if (stray !== undefined) log.warn(stray);
    // What a comment asked for reaches a shard through the plan.
    const fromComment = inputs.mode === 'run' ? NOTHING_ASKED : await findRequest(job, token, signal);
    if (fromComment.asked) publisher?.answer(fromComment.asked);

    const newHost = async () => ({
      store: await storeFor(job, log, signal),
      progress: log,
      env,
      signal,
      secrets,
    });
    const outcome = await runMode({ inputs, job, fromComment, log, signal, scratch, artifacts, newHost });
    signal.throwIfAborted();
    // From here on, a cancellation only cuts the reporting short.
    if (publisher) signal.removeEventListener('abort', publisher.cancel);

    if (!('conclusion' in outcome)) {
      await upload(outcome.reports).catch((error: unknown) => {
        log.warn(`Ripple cannot upload the reports: ${messageOf(error)}`);
      });
      return exitStatus(outcome.failure, log);
    }
    log.note(renderReport(outcome));
    for (const [name, value] of Object.entries(outputsOf(outcome))) setOutput(name, value);
    await Promise.all([
      publisher?.report(outcome),
      uploadReasons(outcome, mask, target, scratch, artifacts).catch((error: unknown) => {
        log.note(`Ripple cannot upload its reasons, which \`/ripple why\` reads: ${messageOf(error)}`);
      }),
    ]);
    return exitStatus(outcome.conclusion === 'success' ? undefined : headline(outcome), log);
  } catch (thrown) {
    // A cancelled job also kills Gradle and git. Report the cancellation, and not the errors that it causes.
    const error: unknown = signal.aborted ? signal.reason : thrown;
    const message = mask(messageForUser(error));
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

async function runMode(step: Step): Promise<Report | MatrixJobResult> {
  const { inputs } = step;
  switch (inputs.mode) {
    case 'all':
      return withCommentRequest(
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

function exitStatus(failure: string | undefined, log: StepLog): number {
  if (failure !== undefined) log.error(failure);
  return failure === undefined ? 0 : 1;
}
