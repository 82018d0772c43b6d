// What Ripple says in answer to a comment, and how a report offers one.
import type { Report } from '../../model/report.js';
import { MOST_REPEATS } from '../../model/rerun-request.js';
import type { TestFailure } from '../../model/result.js';
import { commentFor, type BuildCommand } from '../../rerun/grammar/comment.js';
import { tidySelector } from '../../rerun/grammar/tidy.js';
import { clipBytes } from '../clip.js';
import { count } from '../words.js';
import { code, fenced, folded, link, prose } from './text.js';

const MOST_EXPLAINED = 8;
/** So that no reply is cut, which could leave a code block open. */
const MOST_REASON_BYTES = 3000;
const MOST_OFFERS = 5;
const LONGEST_OFFER = 300;

/** A task, or a class in it, with its reason to run or not. */
export interface Explained {
  readonly task: string;
  readonly className: string | undefined;
  readonly ran: boolean;
  readonly lines: readonly string[];
}

/** What one Ripple step knows of a selector. */
export interface WhyAnswer {
  readonly check: string;
  readonly found: readonly Explained[];
  readonly nearest: readonly string[];
  /** The step had more tasks and classes than it could list. */
  readonly cut: boolean;
}

export function helpReply(): string {
  return `| Comment | What it does |
| --- | --- |
| \`/ripple rerun\` | Runs the failed tests again |
| \`/ripple rerun CartTest.total shop.tax.*\` | Runs these tests, even if they passed |
| \`/ripple rerun :cart:test --exclude SlowTest\` | Runs a task's tests, but for some |
| \`/ripple rerun CartTest --repeat 20\` | Runs it up to ${MOST_REPEATS} times, and gives its pass rate |
| \`/ripple all\` | Runs everything |
| \`/ripple why CartTest\` | Says why a test class or a task ran, or was skipped |

A selector is \`Class\`, \`pkg.Class\`, \`Class.method\`, a pattern with \`*\`, \`:task\`, \`:task/Class\`, or a name pasted from the report. Running tests needs write access.`;
}

export function nearMissReply(advice: string): string {
  return `${prose(`Nothing was started. ${advice}`)}\n\n${folded('The commands', helpReply())}`;
}

export function startedReply(
  command: BuildCommand,
  run: {
    /** Markdown. */
    readonly asker: string;
    readonly workflow: string;
    readonly url: string;
    readonly attempt: number;
    readonly commit: string;
  },
): string {
  return [
    `${link(`Attempt ${run.attempt}`, run.url)} of ${code(run.workflow)} runs this on ${run.commit.slice(0, 7)}, as ${run.asker} asks:`,
    fenced(commentFor(command), 'text'),
    "The outcome follows here, or in that run's summary if its token cannot write, as for a fork.",
  ].join('\n\n');
}

/** @param unread How many steps' reasons were not read. */
export function whyReply(
  selector: string,
  commit: string,
  answers: readonly WhyAnswer[],
  unread: number,
): string {
  const all = answers.flatMap(({ check, found }) => found.map((row) => ({ check, ...row })));
  const nearest = [...new Set(answers.flatMap((answer) => answer.nearest))].slice(0, 3);
  const blocks = all.slice(0, MOST_EXPLAINED).flatMap(({ check, task, className, ran, lines }) => {
    const subject = className === undefined ? code(task) : `${code(className)} in ${code(task)}`;
    const where = answers.length > 1 ? `, in ${code(check)}` : '';
    return [
      `${subject} ${ran ? 'ran' : 'was skipped'}${where}:`,
      fenced(clipBytes(lines.join('\n'), MOST_REASON_BYTES), 'text'),
    ];
  });
  if (all.length > MOST_EXPLAINED)
    blocks.push(`${all.length - MOST_EXPLAINED} more match. Name one to see it.`);
  if (all.length === 0 && answers.length > 0)
    blocks.push(
      `No task or test class of the run matches ${code(selector)}.${nearest.length > 0 ? ` Did you mean ${nearest.map(code).join(', ')}?` : ''}`,
      'A task that was skipped whole does not list its classes. Ask about the task, as in `/ripple why :test`.',
    );
  if (answers.some(({ cut }) => cut)) blocks.push('The build is too large for all its classes to be listed.');
  if (unread > 0)
    blocks.push(
      `The reasons of ${count(unread, 'step')} were not read: they are damaged, too large, too many, or of a newer version.`,
    );
  return [`In the latest run of ${commit.slice(0, 7)}:`, ...blocks].join('\n\n');
}

/** The comments that run a report's failed tests again. Empty if none failed. */
export function rerunOffer({ tasks }: Report): string {
  const selectors = new Set(
    tasks.flatMap(({ id, classes }) =>
      classes.flatMap(({ failures }) => failures.map((test) => selectorOf(id, test))),
    ),
  );
  if (selectors.size === 0) return '';
  const commands = [...selectors]
    .slice(0, MOST_OFFERS)
    .map((selector) =>
      commentFor({ kind: 'rerun', request: { selectors: [selector], excluded: [], repeat: 1 } }),
    )
    .filter((command) => command.length <= LONGEST_OFFER);
  return [
    '\n### Run again from a comment',
    "With Ripple's comment workflow in this repository, `/ripple rerun` runs all failed tests again. For one:",
    ...commands.map((command) => fenced(command, 'text')),
    '',
  ].join('\n\n');
}

/** The class, unless the method has a name that a comment can carry unchanged. */
function selectorOf(task: string, { className, method }: TestFailure): string {
  const exact = `${task}/${className}#${method ?? ''}`;
  const carries = method !== undefined && !/\*|<!--/.test(method) && tidySelector(exact) === exact;
  return carries ? exact : `${task}/${className}`;
}
