// The `ignore` and `volatile` patterns that would have saved time.
import { getOrAdd } from '../base/collections.js';
import type { Cause, Charge, ReplayedCommit, Suggestion } from '../model/replay.js';
import { asPattern, globbing } from './loose-files.js';

/** These say how code is found and run, whatever else they hold. */
const NEVER_VOLATILE = /^META-INF\/(MANIFEST\.MF$|services\/|spring)/;
/** Fewer changes do not show that a value changes on every build. */
const FEWEST_STAMPS = 2;

type Counted = Pick<ReplayedCommit, 'charges' | 'looseFiles' | 'onlyLoose'>;
type Line = Pick<Suggestion, 'option' | 'pattern'>;

/**
 * The best first. Patterns that only help together share what they save.
 *
 * @param needed The files of the newest commit that are neither loose nor ignored.
 */
export function suggest(commits: readonly Counted[], needed: readonly string[]): Suggestion[] {
  const globOf = globbing(needed);
  const stamps = stampsIn(commits, needed);
  const ignoreLine = (path: string): Line | undefined => {
    const pattern = globOf(path);
    return pattern === undefined ? undefined : { option: 'ignore', pattern };
  };
  /** Empty unless they would remove every cause. */
  const linesFor = ({ causes, more }: Charge, { looseFiles }: Counted): Line[] => {
    const lineFor = ({ kind, name }: Cause) =>
      kind === 'file' && looseFiles.includes(name) ? ignoreLine(name) : stamps.get(`${kind} ${name}`);
    const lines = [...causes.map(lineFor), ...(more ? looseFiles.map(ignoreLine) : [])];
    return lines.every((line) => line !== undefined) ? [...new Map(lines.map(withId)).values()] : [];
  };

  const found = new Map<string, Line & { savedMs: number; atMostMs: number }>();
  for (const commit of commits) {
    for (const charge of commit.charges) {
      const lines = linesFor(charge, commit);
      for (const [id, line] of lines.map(withId)) {
        const entry = getOrAdd(found, id, () => ({ ...line, savedMs: 0, atMostMs: 0 }));
        entry.atMostMs += charge.ms / lines.length;
        if (commit.onlyLoose) entry.savedMs += charge.ms / lines.length;
      }
    }
  }
  return [...found.values()]
    .map((each) => ({ ...each, savedMs: Math.round(each.savedMs), atMostMs: Math.round(each.atMostMs) }))
    .sort((a, b) => b.savedMs - a.savedMs || b.atMostMs - a.atMostMs);
}

const withId = (line: Line) => [`${line.option} ${line.pattern}`, line] as const;

/** The generated resources and the properties that had changed whenever a change made tests run. */
function stampsIn(commits: readonly Counted[], needed: readonly string[]): Map<string, Line> {
  const isNamed = ({ kind }: Cause) =>
    kind === 'resource' || kind === 'setting' || kind === 'reach' || kind === 'rule';
  const isGenerated = (resource: string) =>
    !NEVER_VOLATILE.test(resource) && !needed.some((path) => `/${path}`.endsWith(`/${resource}`));
  const patternOf = ({ kind, name }: Cause) => {
    if (kind === 'resource') return isGenerated(name) ? name : undefined;
    return kind === 'setting' ? /^(?:systemProperties|environment)\[(.+)\]$/.exec(name)?.[1] : undefined;
  };
  // A changed file or library can crowd a stamp out of a reason, so a commit with nothing else shows nothing.
  const telling = commits
    .map(({ charges }) => charges.flatMap(({ causes }) => causes).filter(isNamed))
    .filter((causes) => causes.length > 0);
  if (telling.length < FEWEST_STAMPS) return new Map();
  const isEverywhere = ({ kind, name }: Cause) =>
    telling.every((causes) => causes.some((other) => other.kind === kind && other.name === name));
  return new Map(
    telling[0]?.filter(isEverywhere).flatMap((cause) => {
      const pattern = patternOf(cause);
      const id = `${cause.kind} ${cause.name}`;
      return pattern === undefined
        ? []
        : [[id, { option: 'volatile', pattern: asPattern(pattern) }] as const];
    }),
  );
}
