import { randomBytes } from 'node:crypto';
import type { Api } from '../../github/api.js';
import type { Comment, PullRequest } from '../../github/pull-request.js';
import { link } from '../../render/markdown/text.js';
import { OWN_MARK } from '../../rerun/grammar/comment.js';

/** What the answer to a command works with. */
export interface Conversation {
  readonly api: Api;
  readonly pull: PullRequest;
  /** The one that holds the command. */
  readonly comment: Comment;
  readonly repositoryUrl: string;
  readonly signal: AbortSignal;
}

/** Every reply starts with it, so that no text that a reply quotes can pass for a recorded request. */
export function newReplyMarker(): string {
  return `${OWN_MARK}-reply ${randomBytes(6).toString('hex')} -->`;
}

export function commentLink(label: string, repositoryUrl: string, pullRequest: number, id: number): string {
  return link(label, `${repositoryUrl}/pull/${pullRequest}#issuecomment-${id}`);
}
