// GitHub's re-run takes no input, so a request travels as the first line of a comment that the handler writes.
import { field, numberAt, parseJson, textAt } from '../../github/json.js';
import type { Comment } from '../../github/pull-request.js';
import { MOST_REPEATS } from '../../model/rerun-request.js';
import { OWN_MARK, type BuildCommand } from '../../rerun/grammar/comment.js';
import { LONGEST_SELECTOR, MOST_SELECTORS } from '../../rerun/grammar/grammar.js';

const VERSION = 1;
const MARKER = /^<!-- ripple-request run=(\d+) attempt=(\d+) commit=([0-9a-f]+) ([\w+/=]+) -->\n/;

/** The one attempt that may follow a request. Every version writes this part alike. */
export interface Attempt {
  readonly run: string;
  readonly attempt: number;
  /** The head of the pull request. */
  readonly commit: string;
}

export interface CommentRequest {
  readonly command: BuildCommand;
  /** The id of the comment that asked, and its author. */
  readonly comment: number;
  readonly by: string;
  /** Several Ripple steps get the request, so a selector may be meant for another. */
  readonly shared: boolean;
}

export interface Recorded {
  readonly comment: Comment;
  readonly target: Attempt;
  /** Undefined if it is damaged, or of a newer version. */
  readonly asked: CommentRequest | undefined;
}

export function markerOf({ run, attempt, commit }: Attempt, asked: CommentRequest): string {
  // Encoded, so that no selector can end the HTML comment.
  const data = Buffer.from(JSON.stringify({ version: VERSION, ...asked })).toString('base64');
  return `${OWN_MARK}-request run=${run} attempt=${attempt} commit=${commit} ${data} -->`;
}

/** Those that one login wrote, in the order of the comments. */
export function recordsIn(comments: readonly Comment[], author: string): Recorded[] {
  return comments.flatMap((comment) => {
    const [, run, attempt, commit = '', data = ''] = MARKER.exec(comment.body) ?? [];
    if (comment.author !== author || run === undefined) return [];
    const asked = askedIn(parseJson(Buffer.from(data, 'base64').toString()));
    return { comment, target: { run, attempt: Number(attempt), commit }, asked };
  });
}

export function isFor({ target }: Recorded, { run, attempt, commit }: Attempt): boolean {
  return target.run === run && target.attempt === attempt && target.commit === commit;
}

function askedIn(json: unknown): CommentRequest | undefined {
  const command = commandIn(field(json, 'command'));
  const [comment, by] = [numberAt(json, 'comment'), textAt(json, 'by')];
  if (field(json, 'version') !== VERSION || !command || comment === undefined || by === undefined)
    return undefined;
  return { command, comment, by, shared: field(json, 'shared') === true };
}

function commandIn(json: unknown): BuildCommand | undefined {
  const kind = field(json, 'kind');
  if (kind === 'all') return { kind };
  const [selectors, excluded] = [field(json, 'request', 'selectors'), field(json, 'request', 'excluded')];
  const repeat = numberAt(json, 'request', 'repeat') ?? 0;
  const sound = Number.isInteger(repeat) && repeat >= 1 && repeat <= MOST_REPEATS;
  return kind === 'rerun' && sound && areSelectors(selectors) && areSelectors(excluded)
    ? { kind, request: { selectors, excluded, repeat } }
    : undefined;
}

function areSelectors(json: unknown): json is string[] {
  const fits = (each: unknown) => typeof each === 'string' && each.length <= LONGEST_SELECTOR;
  return Array.isArray(json) && json.length <= MOST_SELECTORS && json.every(fits);
}
