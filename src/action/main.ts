import { appendFile } from 'node:fs/promises';
import { getInput, setOutput } from '@actions/core';
import { messageOf, UsageError } from '../base/errors.js';
import { runAll } from '../pipeline/commands.js';
import { Interrupted, untilSignalled } from '../pipeline/signals.js';
import { errorAsMarkdown, reportAsMarkdown } from '../render/markdown/report.js';
import { headline } from '../render/overview.js';
import { renderReport } from '../render/terminal.js';
import type { Report } from '../results/report.js';
import { readInputs } from './inputs.js';
import { readJob } from './job.js';
import { StepLog } from './log.js';
import { outputsOf } from './outputs.js';
import { requestFor } from './request.js';
import { storeFor } from './state.js';

/** Runs the step, and resolves to its exit status. */
export async function main(): Promise<number> {
  const log = new StepLog();
  try {
    return await conclude(await untilSignalled((signal) => perform(log, signal)), log);
  } catch (error) {
    return fail(error, log);
  }
}

async function perform(log: StepLog, signal: AbortSignal): Promise<Report> {
  const { env } = process;
  const job = await readJob(env);
  const request = await requestFor(readInputs(getInput, job), job, log, signal);
  return runAll(request, { store: storeFor(job), progress: log, env, signal });
}

async function conclude(report: Report, log: StepLog): Promise<number> {
  log.result(renderReport(report));
  await writeSummary(reportAsMarkdown(report), log);
  for (const [name, value] of Object.entries(outputsOf(report))) setOutput(name, value);
  if (report.conclusion === 'success') return 0;
  log.error(headline(report));
  return 1;
}

async function fail(error: unknown, log: StepLog): Promise<number> {
  const expected = error instanceof UsageError || error instanceof Interrupted;
  const trace = error instanceof Error ? error.stack : undefined;
  const message = expected
    ? error.message
    : `Ripple has a bug. Please report this:\n${trace ?? messageOf(error)}`;
  log.error(message);
  await writeSummary(errorAsMarkdown(message), log);
  setOutput('conclusion', 'failure');
  return error instanceof Interrupted ? error.status : error instanceof UsageError ? 2 : 1;
}

async function writeSummary(markdown: string, log: StepLog): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (!file) throw new Error('GITHUB_STEP_SUMMARY is not set.');
    // The build may have written to the file too, and left its last block open.
    await appendFile(file, `\n\n${markdown}`);
  } catch (error) {
    log.warn(`The job summary cannot be written: ${messageOf(error)}`);
  }
}
