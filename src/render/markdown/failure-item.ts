import type { Place } from '../../model/result.js';
import { clip } from '../clip.js';
import { MOST_PROBLEMS, type FailureItem } from '../failure-list.js';
import { placeText } from '../test-failure.js';
import { count } from '../words.js';
import { code, codeBlock, fenced, folded, link } from './text.js';

const TRACE_LINES = 60;

function placeLink(place: Place, sourceUrl: string | undefined): string {
  const label = code(placeText(place));
  if (sourceUrl === undefined) return label;
  const path = place.path
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .split('/')
    .map(encodeURIComponent);
  return link(label, `${sourceUrl}/${path.join('/')}#L${place.line}`);
}

function titleOf({ task, test }: FailureItem): string {
  if (task === undefined) return 'The build';
  return test ? `${code(test.className)} › ${code(test.displayName)} in ${code(task)}` : code(task);
}

export function itemAsMarkdown(item: FailureItem, mark: string, sourceUrl: string | undefined): string {
  const { place, thrownAt, message, comparison, problems, trace, rerun } = item;
  const facts = [
    ...(place ? [placeLink(place, sourceUrl)] : []),
    ...(thrownAt ? [`thrown at ${placeLink(thrownAt, sourceUrl)}`] : []),
    ...item.labels.map((label) => `**${label}**`),
  ];
  // One short line reads best in the same block as the values.
  const joined = comparison.length > 0 && !message.includes('\n');
  const diff = [...(joined && message !== '' ? [`  ${clip(message, 1000)}`] : []), ...comparison];
  const more = problems.length - MOST_PROBLEMS;
  return [
    `#### ${mark} ${titleOf(item)}`,
    ...(facts.length > 0 ? [facts.join(' · ')] : []),
    ...(message === '' || joined ? [] : [codeBlock(message)]),
    ...(diff.length > 0 ? [fenced(diff.join('\n'), 'diff')] : []),
    ...problems
      .slice(0, MOST_PROBLEMS)
      .flatMap((problem) => [
        `${problem.place ? `${placeLink(problem.place, sourceUrl)} · ` : ''}${problem.tool} ${problem.severity}`,
        codeBlock(problem.message),
      ]),
    ...(more > 0 ? [`and ${count(more, 'more problem')}`] : []),
    ...(trace === undefined ? [] : [folded('Stack trace', codeBlock(trace, TRACE_LINES))]),
    ...(rerun === undefined ? [] : ['Run it again:', fenced(rerun, 'sh')]),
  ].join('\n\n');
}

export function itemAsLine(item: FailureItem, sourceUrl: string | undefined): string {
  const [problem] = item.problems;
  const place = item.place ?? problem?.place;
  const gist = (problem?.message ?? item.message).split('\n', 1)[0] ?? '';
  const words = [gist, ...item.comparison.slice(0, 2).map((line) => line.slice(2))]
    .filter(Boolean)
    .join('; ');
  return [
    `- ${titleOf(item)}`,
    ...(place ? [placeLink(place, sourceUrl)] : []),
    ...(words === '' ? [] : [code(clip(words, 100))]),
  ].join(' · ');
}
