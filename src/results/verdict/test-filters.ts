// A class that was to run and left no result was either filtered out by the build, or lost. Only the first may be
// recorded as a pass, so this file reads a Test task's filters.
import { simpleName } from '../../base/names.js';
import { matchesWildcard } from '../../base/wildcard.js';
import type { BuildEvent, SetUpEvent } from '../../model/events.js';
import type { PlannedClass } from '../../model/plan.js';
import type { TaskResult } from '../../model/result.js';

/** A tag expression that is true of a test without tags. */
const MAY_MATCH_UNTAGGED = /!|none\(\)/;

export const setUpIn = (events: readonly BuildEvent[]) => events.find((event) => event.event === 'set-up');

export function partialOf(events: readonly BuildEvent[]): TaskResult['partial'] {
  const setUp = setUpIn(events);
  if (setUp?.dryRun) return 'dry-run';
  if (events.some(({ event }) => event === 'subset')) return 'subset';
  return setUp?.commandLine.length ? 'command-line' : undefined;
}

/**
 * Whether a plain run would show none of the class's tests either. Only settings in the class's key may count,
 * or the pass would outlive the filter.
 *
 * @param subset A plugin leaves classes out, so a filter that merely may apply explains nothing.
 */
export function isFilteredOut(
  { name, declares }: PlannedClass,
  setUp: SetUpEvent | undefined,
  subset: boolean,
): boolean {
  if (!declares) return false;
  if (declares.engines.every((engine) => setUp?.absentEngines.includes(engine))) return true;
  if (!setUp || subset) return false;
  const { commandLine, includes, excludes, includedTags, excludedTags } = setUp;
  const names = [name, simpleName(name)];
  const takesAll = (pattern: string) => names.some((each) => matchesWildcard(pattern, each));
  // A pattern may go on to name a method, so only the part before its first wildcard can rule it out.
  const mayTakeSome = (pattern: string) => {
    const [start = ''] = pattern.split('*', 1);
    return names.some((each) => each.startsWith(start) || start.startsWith(each));
  };
  return (
    [commandLine, includes].some((patterns) => patterns.length > 0 && !patterns.some(takesAll)) ||
    excludes.some(mayTakeSome) ||
    includedTags.length > 0 ||
    excludedTags.some((tag) => declares.tagged || MAY_MATCH_UNTAGGED.test(tag))
  );
}

/** Set if Gradle would have failed this part of a task, had it been all of it. */
export function nothingFound(events: readonly BuildEvent[]): TaskResult['foundNothing'] {
  const setUp = setUpIn(events);
  if (!setUp?.failsIfEmpty) return undefined;
  // A name filter has to match a test. Without one, Gradle is content with a class that an engine took up.
  const byName = setUp.commandLine.length + setUp.includes.length + setUp.excludes.length > 0;
  const found = events.some(({ event }) => event === 'test' || (event === 'class' && !byName));
  return found ? undefined : { absentEngines: setUp.absentEngines };
}
