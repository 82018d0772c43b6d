import { messageOf } from '../base/errors.js';
import { VERSION } from '../base/version.js';
import type { Report } from '../model/report.js';
import {
  lastAttempt,
  latestTasks,
  planInto,
  plannedDirectory,
  planOnly,
  reportOn,
  runAll,
  runShard,
  why,
  type ShardedPlan,
} from '../pipeline/commands.js';
import { replay } from '../pipeline/replay/replay.js';
import { messageForUser, statusOf } from '../pipeline/fault.js';
import type { Host } from '../pipeline/request.js';
import { untilSignalled } from '../pipeline/signals.js';
import { printable } from '../render/clip.js';
import { affectedGraph, graphAsMermaid, graphAsText } from '../render/graph.js';
import { planAsJson } from '../render/plan-json.js';
import { renderReplay } from '../render/replay.js';
import { renderAnswers, renderNoAnswer, renderPlan, renderReport } from '../render/terminal.js';
import { FolderStore } from '../store/folder-store.js';
import { defaultStoreOf } from './default-store.js';
import { HELP } from './help.js';
import { parseInvocation, splitAtDashes, type Invocation } from './options.js';
import { terminalProgress } from './progress.js';
import { nextSteps, shardLines } from './shard-text.js';

interface Result {
  readonly status: number;
  readonly json: unknown;
  readonly text: string;
}

const say = (line: string) => process.stderr.write(`${printable(line)}\n`);

/** Results go to standard output, progress and errors to standard error. Resolves to the exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  const json = splitAtDashes(argv)[0].includes('--json');
  const result = await answer(argv).catch(failed);
  process.stdout.write(json ? `${JSON.stringify(result.json, undefined, 2)}\n` : result.text);
  return result.status;
}

async function answer(argv: readonly string[]): Promise<Result> {
  const invocation = parseInvocation(argv, process.env);
  if (invocation === 'help') return { status: 0, json: { help: HELP }, text: HELP };
  if (invocation === 'version') return { status: 0, json: { version: VERSION }, text: `${VERSION}\n` };
  const store = new FolderStore(await storeFor(invocation));
  return untilSignalled((signal) =>
    perform(invocation, {
      store,
      progress: terminalProgress(say),
      env: process.env,
      signal,
      secrets: invocation.secrets,
      terminal: true,
    }),
  );
}

/** The jobs of a plan use the store of the planned build, wherever in the repository they are started. */
async function storeFor({ command, store, defaultStore, planDir, request }: Invocation): Promise<string> {
  if (!defaultStore || planDir === undefined || command === 'plan') return store;
  return defaultStoreOf(await plannedDirectory(planDir, request.directory), process.env);
}

async function perform(invocation: Invocation, host: Host): Promise<Result> {
  const { command, request, selector, format, planDir, shard } = invocation;
  if (planDir !== undefined) {
    if (command === 'plan') return written(planDir, await planInto(planDir, request, host));
    const job = { arguments: request.arguments, directory: request.directory, gradle: request.gradle };
    if (shard === undefined) return reported(await reportOn(planDir, { ...job, attempt: 1 }, host));
    const attempt = (await lastAttempt(planDir, shard)) + 1;
    return reported(await runShard(planDir, shard, { ...job, attempt }, host));
  }
  if (command === 'run') return reported(await runAll(request, host));
  if (command === 'replay') {
    const found = await replay(request, invocation.replay, host);
    return { status: found.total.misses ? 1 : 0, json: found, text: renderReplay(found) };
  }
  if (command === 'rerun') {
    const tasks = (invocation.defaultTasks ? await latestTasks(request, host) : undefined) ?? request.tasks;
    return reported(await runAll({ ...request, tasks }, host));
  }
  if (command === 'why') {
    const found = await why(selector, request, host);
    if (found.failure) return planned(found);
    const { answers, nearest } = found;
    const text =
      answers.length > 0
        ? renderAnswers(answers)
        : renderNoAnswer(selector, request.tasks, found.plan, nearest);
    return { status: answers.length > 0 ? 0 : 1, json: { version: 1, answers, nearest }, text };
  }
  const found = await planOnly(request, host);
  if (command === 'plan' || found.failure) return planned(found);
  const tasks = affectedGraph(found.plan);
  return {
    status: 0,
    json: { version: 1, tasks },
    text: format === 'mermaid' ? graphAsMermaid(tasks) : graphAsText(tasks),
  };
}

function reported(report: Report): Result {
  return { status: report.conclusion === 'success' ? 0 : 1, json: report, text: renderReport(report) };
}

function planned({ plan, failure, sharding }: ShardedPlan): Result {
  return {
    status: failure ? 1 : 0,
    json: planAsJson(plan, failure, sharding),
    text: renderPlan(plan, failure) + (sharding.shards.length > 1 ? shardLines(plan, sharding) : ''),
  };
}

function written(dir: string, found: ShardedPlan): Result {
  const result = planned(found);
  return { ...result, text: result.text + nextSteps(dir, found.sharding) };
}

function failed(error: unknown): Result {
  say(messageForUser(error));
  return { status: statusOf(error), json: { version: 1, error: messageOf(error) }, text: '' };
}
