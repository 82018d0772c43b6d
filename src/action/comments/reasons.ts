// Why each task and test class of a run ran or did not, as a file for `/ripple why`. A pull request's code can
// write that file, so it holds only text, and its reader trusts nothing in it.
import { field, listAt, parseJson, textAt } from '../../github/json.js';
import type { Reason } from '../../model/reason.js';
import type { Report } from '../../model/report.js';
import { bytesOf, clip } from '../../render/clip.js';
import type { Explained } from '../../render/markdown/replies.js';
import { didWork } from '../../render/overview.js';
import { because, chainLines } from '../../render/words.js';

const VERSION = 1;
export const REASONS_FILE = 'reasons.json';
export const MOST_BYTES = { packed: 1 << 20, unpacked: 2 << 20 };
const LONGEST_TEXT = 300;
const MOST_LINES = 20;

export interface Reasons {
  /** The name of the step's check. */
  readonly check: string;
  /** Rows are left out for size. */
  readonly cut: boolean;
  readonly rows: readonly Explained[];
}

/** If all does not fit, tasks go first, then the classes that ran. */
export function writeReasons(report: Report, check: string, mask: (text: string) => string): string {
  const safe = (text: string) => clip(mask(text), LONGEST_TEXT);
  const subjects = [
    ...report.tasks.map((task) => ({ task: task.id, name: '', ran: didWork(task), reason: task.reason })),
    ...report.tasks
      .flatMap(({ id, classes }) =>
        classes.map(({ name, outcome, reason }) => ({ task: id, name, ran: outcome !== 'not-run', reason })),
      )
      .sort((a, b) => Number(b.ran) - Number(a.ran)),
  ];
  const texts = new Map<string, number>();
  let room = MOST_BYTES.unpacked - 4096;
  const indexOf = (text: string) => {
    if (!texts.has(text)) {
      texts.set(text, texts.size);
      room -= bytesOf(JSON.stringify(text)) + 1;
    }
    return texts.get(text);
  };
  const rows: unknown[] = [];
  let known = 0;
  for (const { task, name, ran, reason } of subjects) {
    const row = [
      ran && reason.kind !== 'still-failed' ? 1 : 0,
      ...[task, name, ...linesOf(reason)].map(safe).map(indexOf),
    ];
    if ((room -= JSON.stringify(row).length + 1) < 0) break;
    rows.push(row);
    known = texts.size;
  }
  const cut = rows.length < subjects.length;
  return JSON.stringify({
    version: VERSION,
    check: safe(check),
    cut,
    texts: [...texts.keys()].slice(0, known),
    rows,
  });
}

/** Undefined if it is damaged, or of a newer version. */
export function readReasons(text: string): Reasons | undefined {
  const json = parseJson(text);
  const check = textAt(json, 'check');
  if (field(json, 'version') !== VERSION || check === undefined) return undefined;
  const texts = listAt(json, 'texts');
  const rows: Explained[] = [];
  for (const row of listAt(json, 'rows')) {
    const [ran, ...indexes] = listAt(row).slice(0, 3 + MOST_LINES);
    const parts = indexes.map((index) => (typeof index === 'number' ? texts[index] : undefined));
    if (!parts.every((part) => typeof part === 'string')) return undefined;
    const [task, className, ...lines] = parts.map((part) => clip(part, LONGEST_TEXT));
    if (task === undefined || className === undefined) return undefined;
    rows.push({ task, className: className || undefined, ran: ran === 1, lines });
  }
  return { check, cut: field(json, 'cut') === true, rows };
}

function linesOf(reason: Reason): string[] {
  const lines = reason.kind === 'reaches' ? chainLines(reason.chain) : [because(reason)];
  return lines.length <= MOST_LINES ? lines : [...lines.slice(0, MOST_LINES - 2), '…', ...lines.slice(-1)];
}
