// The three jobs of a pipeline that runs on a matrix.
import { setOutput } from '@actions/core';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import type { Report } from '../../model/report.js';
import { planInto, reportOn, runShard } from '../../pipeline/commands.js';
import { BrokenPipeline } from '../../pipeline/fault.js';
import type { JobSettings } from '../../pipeline/request.js';
import { headline } from '../../render/overview.js';
import { renderPlan, renderReport } from '../../render/terminal.js';
import { count } from '../../render/words.js';
import { withCommentRequest } from '../comments/apply-request.js';
import { DEFAULT_PIPELINE } from '../inputs/mode.js';
import { jobFailuresIn, type Needs } from '../inputs/needs.js';
import { callParts, defaultScope } from '../inputs/scopes.js';
import { planOutputsOf } from '../outputs.js';
import type { MatrixJobResult, Step } from '../step.js';
import { PipelineArtifacts } from './pipeline-artifacts.js';

const PASSED: MatrixJobResult = { failure: undefined, reports: [] };
const OLD_PLAN =
  'This attempt has no plan of its own, and follows the one that a comment asked for. Re-run all jobs for an ordinary run.';

export async function planJob(step: Step): Promise<MatrixJobResult> {
  const { inputs, job, log, signal } = step;
  const artifacts = artifactsFor(step);
  await mkdir(artifacts.folder);
  const planned = await withCommentRequest(
    step,
    async (request) => planInto(artifacts.folder, request, await step.newHost()),
    ({ plan }) => plan.rerun,
  );
  signal.throwIfAborted();
  log.note(renderPlan(planned.plan, planned.failure));

  const { sharding, small } = planned;
  const [shards, needsGradleAfter] = [sharding.shards.length, sharding.after !== undefined];
  const failed = planned.failure !== undefined;
  const named = inputs.scope !== undefined || inputs.pipeline !== DEFAULT_PIPELINE;
  const planner = [
    defaultScope(job, inputs.matrix),
    ...callParts(job, named),
    ...(job.call ? [inputs.scope] : []),
  ].join('\n');
  const planId = await artifacts.sendPlan({ job: job.id, shards, failed }, job.attempt, planner);
  const here = small && shards === 1;
  const jobs = here ? 0 : shards;
  for (const [name, value] of Object.entries(planOutputsOf(jobs, needsGradleAfter))) setOutput(name, value);
  if (jobs > 0) log.note(`The work goes to ${count(jobs, 'job')}.`);
  if (here) log.note('The work is too small for a job of its own, so it runs here.');
  const ran = here ? await runAndSend(step, artifacts, planId, 1) : PASSED;
  // Red, so that "Re-run failed jobs" plans again.
  const cause = planned.plan.rerun?.problems.join(' ') || 'the build does not configure or compile';
  return failed ? { ...ran, failure: `Failed: ${cause}` } : ran;
}

export async function shardJob(step: Step, shard: number): Promise<MatrixJobResult> {
  const artifacts = artifactsFor(step);
  step.log.stage('Fetching the plan');
  const plan = await artifacts.fetchPlan();
  if (!plan) throw noPlan(step, []);
  return runAndSend(step, artifacts, plan.id, shard);
}

export async function reportJob(step: Step, needs: Needs): Promise<Report> {
  const artifacts = artifactsFor(step);
  step.log.stage('Fetching the plan and the results');
  const plan = await artifacts.fetchPlan();
  const jobFailures = jobFailuresIn(needs, plan?.job);
  if (!plan) throw noPlan(step, jobFailures);
  if (!needs.has(plan.job))
    throw new UsageError(
      `The job "${plan.job}" planned the pipeline "${step.inputs.pipeline}", and this job does not need it. Add it to \`needs\`, or set \`pipeline\` to the name that this job's plan step has.`,
    );

  const results = await artifacts.fetchResults(plan.id);
  const complete = !plan.failed && results.filter(({ passed }) => passed).length === plan.shards;
  const unexplained = new BrokenPipeline(
    [...jobFailures, 'So the results that are there do not count. Re-run the failed jobs.'].join(' '),
  );
  // Before the report, which would go on to the work that follows a pass, such as publishing.
  if (complete && jobFailures.length > 0) throw unexplained;
  const report = await reportOn(artifacts.folder, settingsOf(step), await step.newHost());
  if (report.conclusion === 'success' && jobFailures.length > 0) throw unexplained;
  const inherited = report.rerun && !step.fromComment.asked && !step.fromComment.doubt ? [OLD_PLAN] : [];
  return { ...report, notes: [...report.notes, ...jobFailures, ...inherited] };
}

async function runAndSend(
  step: Step,
  artifacts: PipelineArtifacts,
  planId: string,
  shard: number,
): Promise<MatrixJobResult> {
  const report = await runShard(artifacts.folder, shard, settingsOf(step), await step.newHost());
  step.signal.throwIfAborted();
  step.log.note(renderReport(report));
  const passed = report.conclusion === 'success';
  await artifacts.sendResult(planId, { shard, attempt: step.job.attempt, passed });
  return passed
    ? PASSED
    : { failure: headline(report), reports: report.tasks.flatMap((task) => task.reports) };
}

function artifactsFor({ inputs, job, scratch, artifacts }: Step): PipelineArtifacts {
  return new PipelineArtifacts(inputs.pipeline, job.call?.name, join(scratch, 'plan'), artifacts);
}

/** All the rest comes from the plan. */
function settingsOf({ inputs, job }: Step): JobSettings {
  const { directory, gradle } = inputs;
  return { arguments: inputs.arguments, directory, gradle, attempt: job.attempt };
}

function noPlan({ inputs }: Step, jobFailures: readonly string[]): BrokenPipeline {
  const fix =
    jobFailures.length > 0
      ? jobFailures.join(' ')
      : 'A job that this one needs must have a step with `mode: plan` and the same `pipeline`. If the plan has expired, re-run all jobs.';
  return new BrokenPipeline(
    `This run has no plan for the pipeline "${inputs.pipeline}", so there is no verdict. ${fix}`,
  );
}
