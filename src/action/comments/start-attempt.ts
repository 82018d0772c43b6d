// Records a request for one workflow run, and starts the attempt that is to follow it.
import { messageOf } from '../../base/errors.js';
import { ApiFault } from '../../github/connection.js';
import { readRun, reRun, type WorkflowRun } from '../../github/workflow-runs.js';
import { startedReply } from '../../render/markdown/replies.js';
import { commentLink, newReplyMarker, type Conversation } from './conversation.js';
import { isFor, markerOf, recordsIn, type Attempt, type CommentRequest } from './request-record.js';

/** A handler takes seconds from its record to the re-run. One that has taken this long is dead. */
const STALE_MS = 120_000;

/** Resolves to false if another request or a person has taken the attempt. It then leaves no record behind. */
export async function startAttempt(
  conversation: Conversation,
  run: WorkflowRun,
  commit: string,
  asked: CommentRequest,
): Promise<boolean> {
  const { api, pull, repositoryUrl } = conversation;
  const target = { run: String(run.id), attempt: run.attempt + 1, commit };
  if (await isTaken(conversation, target)) return false;
  const reply = startedReply(asked.command, {
    asker: commentLink('this comment', repositoryUrl, pull.number, asked.comment),
    workflow: run.name,
    url: `${repositoryUrl}/actions/runs/${run.id}/attempts/${target.attempt}`,
    ...target,
  });
  const id = await pull.post(markerOf(target, asked), reply);
  // Whether the attempt may be under way.
  let keep = false;
  try {
    if (await isTaken(conversation, target, id)) return false;
    keep = true;
    await reRun(api, run, await pull.self());
    return true;
  } catch (error) {
    if (!(error instanceof ApiFault) || error.kind === 'unanswered') throw error;
    keep = false;
    // GitHub refuses an active run as it refuses a token.
    if ((await readRun(api, run.id)).attempt > run.attempt) return false;
    throw error.kind === 'denied'
      ? new ApiFault(`${messageOf(error)} If it is there, the run's logs have expired: push a commit.`)
      : error;
  } finally {
    if (!keep) await pull.remove(id);
  }
}

/** The oldest record for an attempt is the one that counts, so dead ones are struck out. */
async function isTaken({ api, pull }: Conversation, target: Attempt, own = Infinity): Promise<boolean> {
  const earlier = recordsIn(await pull.comments(), await pull.self())
    .filter((record) => isFor(record, target))
    .map(({ comment }) => comment)
    .filter(({ id }) => id < own);
  if (earlier.length === 0) return false;
  if (earlier.some(({ createdAt }) => Date.now() - createdAt < STALE_MS)) return true;
  if ((await readRun(api, Number(target.run))).attempt >= target.attempt) return true;
  for (const { id } of earlier) await pull.edit(id, newReplyMarker(), 'This request never started a run.');
  return false;
}
