// The text of one failed test, for every form of output.
import type { OnBase, Place, TestFailure } from '../model/result.js';
import { clip } from './clip.js';
import { count } from './words.js';

const ASSERTION_TYPE =
  /^(?:[\w$]+\.)*(?:Assertion(?:Failed)?Error|ComparisonFailure|ConditionNotSatisfiedError|SpockComparisonFailure|MultipleFailuresError):\s*(?=\S)/;
/** The part of a message that says no more than the two values. */
const RESTATEMENT =
  /(?: ==> )?\b(?:expected: ?<[^]*> but was: ?<[^]*>|expected \[[^]*\] but found \[[^]*\]|expected: [^]*\n but was: [^]*)$/i;
const LONGEST_MESSAGE = 8000;
const WIDTH = 100;
const LEAD = 30;
const CONTEXT_LINES = 2;
const MOST_CHANGED_LINES = 8;

export function placeText({ path, line }: Place): string {
  return `${path}:${line}`;
}

/** The message with its root cause, less the assertion's type and the two values, which the diff shows. */
export function failureMessageOf(test: TestFailure): string {
  const message = clip(test.message, LONGEST_MESSAGE).replace(ASSERTION_TYPE, '');
  const compared = comparisonOf(test).length > 0;
  const own = compared ? message.replace(RESTATEMENT, '') : message;
  const cause = [...test.trace.matchAll(/^Caused by: (.*)$/gm)].at(-1)?.[1];
  const adds = cause !== undefined && !test.message.includes(cause);
  return (adds ? `${own.trim()}\nCaused by: ${cause}` : own).trim();
}

/** Expected against actual as the lines of a diff, from just before the first difference. */
export function comparisonOf({ expected, actual }: TestFailure): string[] {
  // Values that print alike differ in their type, which only the message tells.
  if (expected === undefined || actual === undefined || expected === actual) return [];
  const [left = [], right = []] = [expected, actual].map((text) => text.replaceAll('\r', '␍').split('\n'));
  const shown = (line: string, from: number) =>
    clip(from > 0 ? `…${line.slice(from).replace(/^\p{Surrogate}/u, '')}` : line, WIDTH).replace(/ $/, '␠');
  const start = sharedStart(left, right);
  const column = sharedStart(left[start] ?? '', right[start] ?? '');
  const from = column > WIDTH - LEAD ? column - LEAD : 0;
  if (left.length === 1 && right.length === 1)
    return [`- expected: ${shown(left[0] ?? '', from)}`, `+ actual:   ${shown(right[0] ?? '', from)}`];

  const end = sharedStart(left.slice(start).reverse(), right.slice(start).reverse());
  const changed = (sign: string, lines: readonly string[]) => {
    const own = lines.slice(start, lines.length - end);
    const kept = own
      .slice(0, MOST_CHANGED_LINES)
      .map((line, at) => `${sign} ${shown(line, at === 0 ? from : 0)}`);
    return own.length > MOST_CHANGED_LINES ? [...kept, `${sign} …`] : kept;
  };
  return [
    `@@ - expected, + actual, from line ${Math.max(0, start - CONTEXT_LINES) + 1} @@`,
    ...left.slice(Math.max(0, start - CONTEXT_LINES), start).map((line) => `  ${shown(line, 0)}`),
    ...changed('-', left),
    ...changed('+', right),
  ];
}

function sharedStart(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export function explanationOf(test: TestFailure): string {
  return [failureMessageOf(test), ...comparisonOf(test)].join('\n').trim();
}

export const attemptsLabel = ({ attempts }: TestFailure) => `Attempts: ${attempts.join(', ')}`;

export function baseLabel(onBase: OnBase | undefined): string[] {
  if (onBase === 'failed') return ['Already failed on the base'];
  return onBase === 'not-failed' ? ['Did not fail on the base'] : [];
}

/** What is known of its past. */
export function labelsOf({ onBase, earlierFlakes = 0, attempts, passedAlone }: TestFailure): string[] {
  const failed = attempts.at(-1) === 'failed';
  return [
    ...(failed ? baseLabel(onBase) : []),
    ...(passedAlone ? ['Passed alone'] : []),
    ...(earlierFlakes > 0 ? [`Known flaky: ${count(earlierFlakes, 'time')} before`] : []),
    ...(failed && attempts.length > 1 ? [`Tried ${count(attempts.length, 'time')}`] : []),
  ];
}
