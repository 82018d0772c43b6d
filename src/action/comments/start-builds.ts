// Answers `rerun` and `all`: has each of the pull request's own runs that uses Ripple run again.
import { setTimeout as sleep } from 'node:timers/promises';
import { isBot } from '../../github/pull-request.js';
import { readRun, type WorkflowRun } from '../../github/workflow-runs.js';
import { duration } from '../../render/words.js';
import type { BuildCommand } from '../../rerun/grammar/comment.js';
import type { Conversation } from './conversation.js';
import { cannotRunAgain, closedOrPushedTo, newerThanComment, noRippleRun } from './refusals.js';
import { recordsIn } from './request-record.js';
import { findRuns, type FoundRun } from './ripple-runs.js';
import { startAttempt } from './start-attempt.js';

export interface Patience {
  /** For runs that are still active. */
  readonly waitMs: number;
  readonly pollMs: number;
}

export interface Started {
  readonly runs: number;
  /** A sentence for each thing that was not done. */
  readonly refusals: readonly string[];
}

export async function startBuilds(
  conversation: Conversation,
  command: BuildCommand,
  { waitMs, pollMs }: Patience,
): Promise<Started> {
  const { api, pull, comment, signal } = conversation;
  const refuse = (why: string) => ({ runs: 0, refusals: [why] });
  const self = await pull.self();
  if (!isBot(self))
    return refuse("A run follows only an app's request, and `token` is a person's. Leave it at its default.");
  const head = await pull.head();
  const deadline = Date.now() + waitMs;
  const pause = async () => {
    if (Date.now() >= deadline) return false;
    await sleep(pollMs, undefined, { signal });
    return true;
  };
  const stillActive = ({ name }: WorkflowRun) =>
    `\`${name}\` is still running after ${duration(waitMs)}. Comment again when it has ended.`;

  const records = recordsIn(await pull.comments(), self);
  let all = await findRuns(api, pull.number, head, records);
  const early = closedOrPushedTo(head, head) ?? newerThanComment(all, head, comment.createdAt);
  if (early !== undefined) return refuse(early);
  // Until one is known to use Ripple, any active run may turn out to.
  while (!all.some(({ usesRipple }) => usesRipple)) {
    const active = all.filter(({ conclusion }) => conclusion === undefined);
    if (active[0] === undefined) return refuse(noRippleRun(all, head));
    do if (!(await pause())) return refuse(stillActive(active[0]));
    while (!(await anyEnded(conversation, active)));
    all = await findRuns(api, pull.number, head, records);
  }

  const ours = all.filter(({ usesRipple }) => usesRipple);
  const isShared = (found: readonly FoundRun[]) =>
    found.reduce((sum, { usesRipple, steps }) => sum + Math.max(Number(usesRipple), steps.size), 0) > 1;
  let shared = isShared(ours);
  const refusals: string[] = [];
  let runs = 0;
  let waiting: WorkflowRun[] = ours;
  do {
    const later: WorkflowRun[] = [];
    for (const before of waiting) {
      const run = await readRun(api, before.id);
      if (run.conclusion === undefined) {
        later.push(run);
        continue;
      }
      // Only now have all its steps shown themselves.
      if (before.conclusion === undefined)
        shared ||= isShared(await findRuns(api, pull.number, head, records));
      const asked = { command, comment: comment.id, by: comment.author, shared };
      const refusal =
        closedOrPushedTo(head, await pull.head()) ??
        newerThanComment([run], head, comment.createdAt) ??
        cannotRunAgain(run);
      if (refusal !== undefined) refusals.push(refusal);
      else if (await startAttempt(conversation, run, head.commit, asked)) runs++;
      else later.push(run);
    }
    waiting = later;
  } while (waiting.length > 0 && (await pause()));
  return { runs, refusals: [...new Set(refusals), ...waiting.map(stillActive)] };
}

async function anyEnded({ api }: Conversation, runs: readonly WorkflowRun[]): Promise<boolean> {
  for (const { id } of runs) if ((await readRun(api, id)).conclusion !== undefined) return true;
  return false;
}
