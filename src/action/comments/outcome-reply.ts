// The reply with which a run answers the comment that asked for it.
import type { Report } from '../../model/report.js';
import { reportAsMarkdown, type MarkdownOptions } from '../../render/markdown/report.js';
import { code, prose } from '../../render/markdown/text.js';
import { headline } from '../../render/overview.js';
import type { PublishTarget } from '../publish/target.js';
import { LEFT_TO_OTHERS } from './apply-request.js';
import { commentLink } from './conversation.js';
import type { CommentRequest } from './request-record.js';

const MOST_BYTES = 20_000;

/** A step for which the request held nothing is brief, since every job of a matrix answers. */
export function outcomeOf(report: Report, links: MarkdownOptions): string {
  const left = report.notes.filter((note) => note.startsWith(LEFT_TO_OTHERS)).map(prose);
  const brief = left.length > 0 && !report.rerun;
  const rest = brief ? prose(headline(report)) : reportAsMarkdown(report, { ...links, maxBytes: MOST_BYTES });
  return [...left, rest].join('\n\n');
}

export function outcomeReply(
  outcome: string,
  { comment }: CommentRequest,
  target: PublishTarget & { pullRequest: number },
): string {
  const { identity, commit = '', repositoryUrl, runUrl, attempt, pullRequest } = target;
  const source = commentLink('this comment', repositoryUrl, pullRequest, comment);
  const run = `[attempt ${attempt}](${runUrl}/attempts/${attempt})`;
  return `${outcome.trimEnd()}\n\n${code(identity.name)} on ${commit.slice(0, 7)}, ${run}, in answer to ${source}.\n`;
}
