import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getInput, setOutput } from '@actions/core';
import { messageOf, UsageError } from '../base/errors.js';
import { runAll } from '../pipeline/commands.js';
import { Interrupted, untilSignalled } from '../pipeline/signals.js';
import { headline } from '../render/overview.js';
import { renderReport } from '../render/terminal.js';
import type { Report } from '../results/report.js';
import { destinationOf } from './destination.js';
import { readInputs, readReporting } from './inputs.js';
import { readJob, type Job } from './job.js';
import { StepLog } from './log.js';
import { outputsOf } from './outputs.js';
import { handOver } from './post.js';
import { Publisher } from './publisher.js';
import { requestFor } from './request.js';
import { outputMask } from './secrets.js';
import { storeFor } from './state.js';
import { uploadReports } from './upload.js';

/** Runs the step, and resolves to its exit status. */
export async function main(): Promise<number> {
  const scratch = await mkdtemp(join(tmpdir(), 'ripple-step-'));
  try {
    return await untilSignalled((signal) => step(scratch, signal));
  } finally {
    // On Windows, Gradle's daemon may still hold the log.
    await rm(scratch, { recursive: true, force: true }).catch(() => undefined);
  }
}

async function step(scratch: string, signal: AbortSignal): Promise<number> {
  const { env } = process;
  const job = await readJob(env);
  const reporting = readReporting(getInput, job);
  const mask = outputMask(`${getInput('tasks')} ${getInput('arguments')}`, env);
  const log = new StepLog(mask);
  const gradleLog = join(scratch, 'gradle.log');
  const destination = await destinationOf(reporting, job, env);
  const entry = [...process.execArgv, ...process.argv.slice(1, 2)];
  const root = destination.tested?.root ?? job.workspace;
  const publisher = new Publisher(destination, {
    log,
    signal,
    handOver,
    upload: (reports) =>
      uploadReports({ log: gradleLog, reports, root, mask }, destination, scratch, { entry, env, signal }),
  });

  try {
    signal.addEventListener('abort', publisher.cancel);
    const report = await build(job, log, gradleLog, signal);
    signal.throwIfAborted();
    // From here on, a cancellation only cuts the reporting short.
    signal.removeEventListener('abort', publisher.cancel);
    log.note(renderReport(report));
    for (const [name, value] of Object.entries(outputsOf(report))) setOutput(name, value);
    await publisher.report(report);
    if (report.conclusion === 'success') return 0;
    log.error(headline(report));
    return 1;
  } catch (thrown) {
    // The runner signals our children too, and their deaths are no faults of their own.
    const error: unknown = signal.aborted ? signal.reason : thrown;
    const message = mask(explain(error));
    log.error(message);
    await publisher.error(message);
    setOutput('conclusion', 'failure');
    return error instanceof Interrupted ? error.status : error instanceof UsageError ? 2 : 1;
  }
}

async function build(job: Job, log: StepLog, gradleLog: string, signal: AbortSignal): Promise<Report> {
  const request = await requestFor(readInputs(getInput, job), job, log, signal);
  const store = await storeFor(job, log, signal);
  return runAll(request, { store, progress: log, env: process.env, signal, log: gradleLog });
}

function explain(error: unknown): string {
  if (error instanceof UsageError || error instanceof Interrupted) return error.message;
  const trace = error instanceof Error ? error.stack : undefined;
  return `Ripple has a bug. Please report this:\n${trace ?? messageOf(error)}`;
}
