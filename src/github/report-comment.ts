import { OWN_MARK } from '../rerun/grammar/comment.js';
import type { Api } from './api.js';
import { PullRequest } from './pull-request.js';

export interface ReportComment {
  readonly pullRequest: number;
  /** The head of the pull request that the text is about. */
  readonly head: string;
  /** A hexadecimal digest. A pull request has one comment for each. */
  readonly scope: string;
  readonly markdown: string;
  /** Whether to write one if there is none to update. */
  readonly create: boolean;
}

/** Keeps one comment up to date. It writes nothing once the pull request has another head. */
export async function updateReportComment(
  api: Api,
  { pullRequest, head, scope, markdown, create }: ReportComment,
): Promise<void> {
  const pull = new PullRequest(api, pullRequest);
  const marker = `${OWN_MARK}:${scope} -->`;
  const existing = await pull.ownComment(marker);
  if (existing === undefined && !create) return;
  // Asked last, to leave a newer run the least time to come in between.
  if ((await pull.head()).commit !== head) return;
  if (existing === undefined) await pull.post(marker, markdown);
  else await pull.edit(existing.id, marker, markdown);
}
