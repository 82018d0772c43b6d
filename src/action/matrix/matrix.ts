// The three jobs of a pipeline that runs on a matrix.
import { setOutput } from '@actions/core';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import type { Report } from '../../model/report.js';
import { planInto, reportOn, runShard } from '../../pipeline/commands.js';
import { BrokenPipeline } from '../../pipeline/fault.js';
import type { Job as Settings } from '../../pipeline/request.js';
import { headline } from '../../render/overview.js';
import { renderPlan, renderReport } from '../../render/terminal.js';
import { count } from '../../render/words.js';
import { follow } from '../comments/follow.js';
import { DEFAULT_PIPELINE } from '../inputs/mode.js';
import { setbacksIn, type Needs } from '../inputs/needs.js';
import { callOf, defaultScope } from '../inputs/state.js';
import { planOutputsOf } from '../outputs.js';
import type { Interim, Step } from '../step.js';
import { Exchange } from './exchange.js';

const PASSED: Interim = { failure: undefined, reports: [] };
const OLD_PLAN =
  'This attempt has no plan of its own, and follows the one that a comment asked for. Re-run all jobs for an ordinary run.';

export async function planJob(step: Step): Promise<Interim> {
  const { inputs, job, log, signal } = step;
  const exchange = exchangeFor(step);
  await mkdir(exchange.folder);
  const planned = await follow(
    step,
    async (request) => planInto(exchange.folder, request, await step.newHost()),
    ({ plan }) => plan.rerun,
  );
  signal.throwIfAborted();
  log.note(renderPlan(planned.plan, planned.failure));

  const { shards, small, needsGradleAfter } = planned;
  const failed = planned.failure !== undefined;
  const named = inputs.scope !== undefined || inputs.pipeline !== DEFAULT_PIPELINE;
  const planner = [
    defaultScope(job, inputs.matrix),
    ...callOf(job, named),
    ...(job.call ? [inputs.scope] : []),
  ].join('\n');
  const planId = await exchange.sendPlan({ job: job.id, shards, failed }, job.attempt, planner);
  const here = small && shards === 1;
  const jobs = here ? 0 : shards;
  for (const [name, value] of Object.entries(planOutputsOf(jobs, needsGradleAfter))) setOutput(name, value);
  if (jobs > 0) log.note(`The work goes to ${count(jobs, 'job')}.`);
  if (here) log.note('The work is too small for a job of its own, so it runs here.');
  const ran = here ? await runAndSend(step, exchange, planId, 1) : PASSED;
  // Red, so that "Re-run failed jobs" plans again.
  const cause = planned.plan.rerun?.problems.join(' ') || 'the build does not configure or compile';
  return failed ? { ...ran, failure: `Failed: ${cause}` } : ran;
}

export async function shardJob(step: Step, shard: number): Promise<Interim> {
  const exchange = exchangeFor(step);
  step.log.stage('Fetching the plan');
  const plan = await exchange.fetchPlan();
  if (!plan) throw noPlan(step, []);
  return runAndSend(step, exchange, plan.id, shard);
}

export async function reportJob(step: Step, needs: Needs): Promise<Report> {
  const exchange = exchangeFor(step);
  step.log.stage('Fetching the plan and the results');
  const plan = await exchange.fetchPlan();
  const setbacks = setbacksIn(needs, plan?.job);
  if (!plan) throw noPlan(step, setbacks);
  if (!needs.has(plan.job))
    throw new UsageError(
      `The job "${plan.job}" planned the pipeline "${step.inputs.pipeline}", and this job does not need it. Add it to \`needs\`, or set \`pipeline\` to the name that this job's plan step has.`,
    );

  const results = await exchange.fetchResults(plan.id);
  const complete = !plan.failed && results.filter(({ passed }) => passed).length === plan.shards;
  const unexplained = new BrokenPipeline(
    [...setbacks, 'So the results that are there do not count. Re-run the failed jobs.'].join(' '),
  );
  // Before the report, which would go on to the work that follows a pass, such as publishing.
  if (complete && setbacks.length > 0) throw unexplained;
  const report = await reportOn(exchange.folder, settingsOf(step), await step.newHost());
  if (report.conclusion === 'success' && setbacks.length > 0) throw unexplained;
  const inherited = report.rerun && !step.pickedUp.asked && !step.pickedUp.doubt ? [OLD_PLAN] : [];
  return { ...report, notes: [...report.notes, ...setbacks, ...inherited] };
}

async function runAndSend(step: Step, exchange: Exchange, planId: string, shard: number): Promise<Interim> {
  const report = await runShard(exchange.folder, shard, settingsOf(step), await step.newHost());
  step.signal.throwIfAborted();
  step.log.note(renderReport(report));
  const passed = report.conclusion === 'success';
  await exchange.sendResult(planId, { shard, attempt: step.job.attempt, passed });
  return passed
    ? PASSED
    : { failure: headline(report), reports: report.tasks.flatMap((task) => task.reports) };
}

function exchangeFor({ inputs, job, scratch, artifacts }: Step): Exchange {
  return new Exchange(inputs.pipeline, job.call?.name, join(scratch, 'plan'), artifacts);
}

/** All the rest comes from the plan. */
function settingsOf({ inputs, job }: Step): Settings {
  const { directory, gradle } = inputs;
  return { arguments: inputs.arguments, directory, gradle, attempt: job.attempt };
}

function noPlan({ inputs }: Step, setbacks: readonly string[]): BrokenPipeline {
  const fix =
    setbacks.length > 0
      ? setbacks.join(' ')
      : 'A job that this one needs must have a step with `mode: plan` and the same `pipeline`. If the plan has expired, re-run all jobs.';
  return new BrokenPipeline(
    `This run has no plan for the pipeline "${inputs.pipeline}", so there is no verdict. ${fix}`,
  );
}
