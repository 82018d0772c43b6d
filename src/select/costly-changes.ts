// Notes on a single file, stamp or dependency that runs most tests, each with the line that would prevent it.
import { getOrAdd, groupBy } from '../base/collections.js';
import { shortList } from '../base/names.js';
import { parentOf, selfAndAncestors } from '../base/paths.js';
import type { Change, Facts } from '../model/facts.js';
import type { PlannedTask } from '../model/plan.js';
import type { Task } from '../model/task.js';
import type { KnownGood } from './known-good.js';
import type { TaskKeys } from './tasks/task-keys.js';
import { propertyIn } from './tasks/volatile.js';

const MOST_NOTES = 3;
const MOST_NAMES = 3;

/** The start and the end of a note. The tasks go between them. */
type Advice = readonly [cause: string, cure: string];

/** A `?` stands for each character that a list of patterns or YAML would read as something else. */
const patternOf = (name: string) => name.replace(/[^\p{L}\p{N}_./+-]/gu, '?');
const line = (input: string, names: readonly string[]) => `\`${input}: ${names.map(patternOf).join(', ')}\``;

/** @param dependencies Their coordinates, or the names of their files. */
export function howToPin(dependencies: readonly string[]): string {
  return dependencies.some((name) => name.includes('SNAPSHOT'))
    ? 'To choose when that happens, depend on a release in place of the snapshot.'
    : 'To choose when that happens, add `dependencyLocking { lockAllConfigurations() }` to the build, and run your tasks once with `--write-locks`.';
}

class Causes {
  readonly #keys: TaskKeys;
  readonly #knownGood: KnownGood;
  readonly #changes = new Map<Facts, Change[]>();
  /** An edit to the build explains a new setting or library. */
  readonly #isBuildEdited: boolean;

  constructor(keys: TaskKeys, knownGood: KnownGood) {
    this.#keys = keys;
    this.#knownGood = knownGood;
    this.#isBuildEdited = this.#changesIn([keys.files.logic]).length > 0;
  }

  of(test: Task, planned: PlannedTask): Advice[] {
    if (this.#isBuildEdited) return this.#looseFiles(test);
    return [
      ...this.#looseFiles(test),
      ...this.#stamps(planned),
      ...this.#settings(test),
      ...this.#libraries(test),
    ];
  }

  #looseFiles(test: Task): Advice[] {
    const { files, names } = this.#keys;
    const groups = groupBy(this.#keys.sharedByClasses(test), ({ name }) => name.startsWith('loose files '));
    const pathsIn = (isLoose: boolean) => this.#labelled('file ', this.#changesIn(groups.get(isLoose) ?? []));
    const countAnyway = new Set([...pathsIn(false), ...files.logicFiles]);
    const paths = pathsIn(true).filter((path) => !countAnyway.has(path));
    const [first] = paths;
    if (first === undefined) return [];
    const folder = [...selfAndAncestors(parentOf(first))].find((dir) =>
      paths.every((path) => path.startsWith(`${dir}/`)),
    );
    const isSpare = (path: string) => !files.onClasspath.has(path) && !files.logicFiles.has(path);
    const named =
      paths.length > MOST_NAMES && folder && names.filesUnder(folder).every(isSpare) ? [folder] : paths;
    if (named.length > MOST_NAMES) return [];
    const globs = named.map((path) => (path.includes('/') ? path : `/${path}`));
    const them = named.length > 1 ? 'them' : 'it';
    return [
      [`Any test might read ${named.join(', ')}`, `If none reads ${them}, add ${line('ignore', globs)}.`],
    ];
  }

  /** Resources that differ although no file that they are made from does. */
  #stamps({ classes }: PlannedTask): Advice[] {
    const reason = classes?.[0]?.reason;
    return (reason?.kind === 'changed' ? reason.changes : []).flatMap(({ label, how }): Advice[] => {
      const [, path, id = ''] = /^resource (.*) of (:.*)$/s.exec(label) ?? [];
      const [producer] = this.#keys.graph.resolve([id]);
      if (path === undefined || how !== 'changed' || !producer) return [];
      const why = this.#knownGood.changed(this.#keys.of(producer).groups);
      const isExplained =
        why?.kind === 'changed' && why.changes.some((each) => /^(external )?file /.test(each.label));
      const cure = `If it is a stamp that no test needs, add ${line('volatile', [path])}.`;
      return isExplained ? [] : [[`The resource ${path} changed by itself`, cure]];
    });
  }

  #settings(test: Task): Advice[] {
    const changed = this.#changesIn(this.#keys.sharedByClasses(test)).filter(({ how }) => how === 'changed');
    return this.#labelled('setting ', changed).flatMap((label): Advice[] => {
      const name = propertyIn(label);
      const cure = `If it is a stamp that no test needs, add ${line('volatile', [name])}.`;
      return name === label ? [] : [[`The value of ${name} changed`, cure]];
    });
  }

  #libraries(test: Task): Advice[] {
    const changes = test.moving.length > 0 ? this.#changesIn(this.#keys.of(test).groups) : [];
    const jars = this.#labelled(
      'external file ',
      changes.filter(({ how }) => how !== 'removed'),
    );
    if (jars.length === 0) return [];
    return [
      [`A dependency moved to ${shortList(jars, MOST_NAMES)} with no edit to the build`, howToPin(jars)],
    ];
  }

  #changesIn(groups: readonly Facts[]): Change[] {
    const { baseline } = this.#knownGood;
    return groups.flatMap((group) => getOrAdd(this.#changes, group, () => group.changesSince(baseline)));
  }

  #labelled(start: string, changes: readonly Change[]): string[] {
    return [
      ...new Set(changes.flatMap(({ label }) => (label.startsWith(start) ? label.slice(start.length) : []))),
    ];
  }
}

/** For each cause that runs all classes of at least half of the Test tasks. */
export function notesOnCostlyChanges(
  tasks: readonly PlannedTask[],
  keys: TaskKeys,
  knownGood: KnownGood,
): string[] {
  const tests = tasks.filter(({ kind, reason }) => kind === 'test' && reason.kind !== 'no-tests');
  const whole = tests.filter(
    ({ action, standing, classes = [] }) =>
      action === 'run' && !standing && classes.every((each) => each.run && !each.standing),
  );
  if (whole.length === 0) return [];
  const causes = new Causes(keys, knownGood);
  const found = whole.flatMap((planned) =>
    keys.graph
      .resolve([planned.id])
      .flatMap((test) => causes.of(test, planned).map((advice) => ({ id: test.id, advice }))),
  );
  return [...groupBy(found, ({ advice }) => advice.join()).values()]
    .flatMap((same) => {
      const ids = [...new Set(same.map(({ id }) => id))];
      const [cause, cure] = same[0]?.advice ?? [];
      return 2 * ids.length < tests.length
        ? []
        : `${cause ?? ''}, which selects every test of ${shortList(ids, MOST_NAMES)}. ${cure ?? ''}`;
    })
    .slice(0, MOST_NOTES);
}
