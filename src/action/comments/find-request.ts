import { messageOf } from '../../base/errors.js';
import { connect } from '../../github/connect.js';
import { isBot, PullRequest } from '../../github/pull-request.js';
import type { Job } from '../inputs/job.js';
import { isFor, recordsIn, type CommentRequest } from './request-record.js';

export interface FoundRequest {
  readonly asked?: CommentRequest;
  /** Why a request that may be there is not followed, with the fix. It follows "since". */
  readonly doubt?: string;
}

export const NOTHING_ASKED: FoundRequest = {};

/**
 * The request that this attempt was started for. It counts only if the app that started the attempt wrote it,
 * for this run, attempt and commit, and nobody has edited it. Any fault leaves an ordinary run.
 */
export async function findRequest(
  job: Job,
  token: string | undefined,
  signal: AbortSignal,
): Promise<FoundRequest> {
  const { event, attempt, startedBy, apiUrl, repository } = job;
  const { number, headSha } = event;
  if (event.name !== 'pull_request' || number === undefined || headSha === undefined) return NOTHING_ASKED;
  if (attempt === 1 || !isBot(startedBy)) return NOTHING_ASKED;

  try {
    const pull = new PullRequest(await connect({ apiUrl, repository, token, signal }), number);
    // Of two handlers that wrote at once, the later one gives way.
    const record = recordsIn(await pull.comments(), startedBy).find((each) =>
      isFor(each, { run: job.runId, attempt, commit: headSha }),
    );
    if (!record) return NOTHING_ASKED;
    if (!(await pull.isUnedited(record.comment)))
      return { doubt: 'the comment that records its request was edited. Give the command again.' };
    return record.asked
      ? { asked: record.asked }
      : { doubt: 'its request cannot be read. Use the same version of Ripple in both workflows.' };
  } catch (error) {
    signal.throwIfAborted();
    return { doubt: `Ripple cannot read whether a comment asked for it: ${messageOf(error)}` };
  }
}
