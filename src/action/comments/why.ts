// Answers `why` from the reasons that the pull request's runs have uploaded.
import { nearestNames } from '../../base/nearest.js';
import { fileOfArtifact } from '../../github/workflow-runs.js';
import { whyReply, type Explained, type WhyAnswer } from '../../render/markdown/replies.js';
import { prose } from '../../render/markdown/text.js';
import { namesClass, namesTask } from '../../select/patterns.js';
import type { Conversation } from './conversation.js';
import { MOST_BYTES, readReasons, REASONS_FILE, type Reasons } from './reasons.js';
import { findRuns } from './ripple-runs.js';

const MOST_STEPS = 10;

/** Resolves to Markdown. */
export async function answerWhy({ api, pull }: Conversation, selector: string): Promise<string> {
  const head = await pull.head();
  const runs = await findRuns(api, pull.number, head);
  const artifacts = runs.flatMap(({ reasons }) => reasons).filter(({ expired }) => !expired);
  const active = runs.some(({ conclusion }) => conclusion === undefined);
  if (artifacts.length === 0)
    return prose(
      active
        ? 'Ripple has its reasons when the run has ended. Ask again then.'
        : `No run of \`${head.commit.slice(0, 7)}\` has left its reasons, or they have expired. Run it again, or use \`ripple why\` in a terminal.`,
    );
  const answers: WhyAnswer[] = [];
  for (const artifact of artifacts.slice(0, MOST_STEPS)) {
    const reasons = readReasons((await fileOfArtifact(api, artifact, REASONS_FILE, MOST_BYTES)) ?? '');
    if (reasons) answers.push(lookUp(selector, reasons));
  }
  return whyReply(selector, head.commit, answers, artifacts.length - answers.length);
}

function lookUp(selector: string, { check, cut, rows }: Reasons): WhyAnswer {
  const exact = matching(selector, rows, (text) => text);
  const found = exact.length > 0 ? exact : matching(selector, rows, (text) => text.toLowerCase());
  return { check, cut, found, nearest: found.length > 0 ? [] : nearest(selector, rows) };
}

function matching(selector: string, rows: readonly Explained[], fold: (text: string) => string): Explained[] {
  const [, inTask = '*', name = ''] = /^(?:(:[^/]*)\/)?([^]*)/.exec(fold(selector)) ?? [];
  return rows.filter(({ task, className, ran }) => {
    if (namesTask(fold(selector), fold(task)) && (className === undefined || ran)) return true;
    return className !== undefined && namesTask(inTask, fold(task)) && namesClass(name, fold(className));
  });
}

function nearest(selector: string, rows: readonly Explained[]): string[] {
  const typed = selector.replace(/#[^]*/, '').split('/').at(-1) ?? '';
  const known = new Set(rows.map(({ task, className }) => className ?? task));
  return nearestNames(typed, known, (length) => length / 3);
}
