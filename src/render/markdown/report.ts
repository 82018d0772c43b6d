import type { Report } from '../../model/report.js';
import { bytesOf, clipBytes } from '../clip.js';
import { failureListsOf, type FailureItem } from '../failure-list.js';
import { headline, timeSentence, verdictKindOf } from '../overview.js';
import { itemAsLine, itemAsMarkdown } from './failure-item.js';
import { auditBlocks, noteBlocks, overviewBlocks } from './overview.js';
import { codeBlock, folded, link } from './text.js';

export interface MarkdownOptions {
  /** Of UTF-8. */
  readonly maxBytes?: number;
  /** Such as `https://host/owner/repo/blob/SHA`. */
  readonly sourceUrl?: string;
  /** Of the HTML reports. */
  readonly artifactUrl?: string;
  /** Of a longer form of this report. */
  readonly summaryUrl?: string;
}

/** Half of the 1 MiB that a step's summary may hold, since the build can write to it too. */
const MOST_BYTES = 512 * 1024;
const MOST_IN_FULL = { Failures: 25, 'Flaky tests': 5 };
const MOST_LINES = 500;
/** For a heading, a fold and the count of what is left out. */
const FRAME_BYTES = 120;
const MARKS = { green: '✅', doubtful: '⚠️', red: '❌' };

/** Takes whole blocks while they fit, so that no cut can leave a fence, a fold or a link open. */
class Page {
  readonly blocks: string[] = [];
  isCut = false;

  constructor(public room: number) {}

  add(block: string): void {
    const size = bytesOf(block) + 2;
    if (size > this.room) {
      this.isCut = true;
      return;
    }
    this.room -= size;
    this.blocks.push(block);
  }
}

export function reportAsMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { maxBytes = MOST_BYTES, sourceUrl, artifactUrl, summaryUrl } = options;
  const title = `## ${MARKS[verdictKindOf(report)]} ${headline(report)}`;
  const artifact = artifactUrl === undefined ? [] : [link('HTML reports', artifactUrl)];
  const elsewhere = [...(summaryUrl === undefined ? [] : [link('the job summary', summaryUrl)]), ...artifact];
  const cut = `_Parts of this report are left out for size._ See ${elsewhere.join(' or ') || 'the log'}.`;
  const page = new Page(maxBytes - bytesOf(`${title}\n\n${cut}\n`));
  if (page.room < 0) return clipBytes(title, maxBytes);

  const { failures, flaky, warnings } = failureListsOf(report);
  page.add([timeSentence(report), ...artifact].join(' '));
  addItems(page, 'Failures', failures, sourceUrl);
  for (const block of auditBlocks(report)) page.add(block);
  addItems(page, 'Flaky tests', flaky, sourceUrl);
  for (const block of [...overviewBlocks(report), ...noteBlocks(report)]) page.add(block);
  const warned = warnings.map((item) => itemAsMarkdown(item, MARKS.doubtful, sourceUrl));
  if (warned.length > 0) page.add(folded('Warnings', warned.join('\n\n')));
  return `${[title, ...page.blocks, ...(page.isCut ? [cut] : [])].join('\n\n')}\n`;
}

/** For a run that came to no verdict. */
export function errorAsMarkdown(message: string): string {
  return `## ❌ Ripple did not finish\n\n${codeBlock(message)}\n`;
}

/** The first ones in full, then one line each, then a count. */
function addItems(
  page: Page,
  title: keyof typeof MOST_IN_FULL,
  items: readonly FailureItem[],
  sourceUrl: string | undefined,
): void {
  if (items.length === 0) return;
  let room = page.room - FRAME_BYTES;
  const take = (
    from: readonly FailureItem[],
    word: (item: FailureItem) => string,
    spare: (taken: number) => number,
  ) => {
    const taken: string[] = [];
    for (const item of from) {
      const text = word(item);
      if (bytesOf(text) + 2 > room - spare(taken.length)) break;
      room -= bytesOf(text) + 2;
      taken.push(text);
    }
    return taken;
  };
  // After the first, an item in full must leave room to name the others.
  const forLines = (taken: number) =>
    taken === 0 ? 0 : Math.min(page.room / 2, (items.length - taken - 1) * 300);
  const mark = title === 'Failures' ? MARKS.red : MARKS.doubtful;
  const full = take(
    items.slice(0, MOST_IN_FULL[title]),
    (item) => itemAsMarkdown(item, mark, sourceUrl),
    forLines,
  );
  const lines = take(
    items.slice(full.length, full.length + MOST_LINES),
    (item) => itemAsLine(item, sourceUrl),
    () => 0,
  );
  const left = items.length - full.length - lines.length;
  const list = lines.join('\n');
  page.isCut ||= left > 0 || full.length < Math.min(items.length, MOST_IN_FULL[title]);
  page.add(
    [
      `### ${title}`,
      ...full,
      ...(lines.length === 0 ? [] : [full.length > 0 ? folded(`${lines.length} more`, list) : list]),
      ...(left > 0 ? [`${left.toLocaleString('en-US')} more are not listed.`] : []),
    ].join('\n\n'),
  );
}
