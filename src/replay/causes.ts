// Puts test time down to what made the tests run.
import { getOrAdd, groupBy, sum } from '../base/collections.js';
import type { Reason } from '../model/reason.js';
import type { Cause, Charge, RankedCause } from '../model/replay.js';
import { sharedContainer } from '../select/rules/shared-container.js';
import { amountOf, type TimedClass } from './shares.js';

/** It changes along with any library, and says no more than that. */
const CLASS_PATH_ORDER = 'the order of the class path';

const idOf = ({ kind, name }: Cause) => `${kind} ${name}`;

export function chargesOf(classes: readonly TimedClass[]): Charge[] {
  const explained = classes.flatMap((each) =>
    each.ranBecause ? { each, why: explain(each.ranBecause) } : [],
  );
  return [...groupBy(explained, ({ why }) => JSON.stringify(why)).values()].flatMap((group) =>
    group[0] ? { ...group[0].why, ...amountOf(group.map(({ each }) => each)) } : [],
  );
}

function explain(reason: Reason): Pick<Charge, 'causes' | 'more'> {
  const causes = new Map(causesOf(reason).map((cause) => [idOf(cause), cause]));
  return { causes: [...causes.values()], more: reason.kind === 'changed' && reason.more > 0 };
}

function causesOf(reason: Reason): Cause[] {
  const other = (name: string): Cause[] => [{ kind: 'other', name }];
  switch (reason.kind) {
    case 'changed': {
      const labels = reason.changes.map(({ label }) => label);
      return labels.filter((label) => label !== CLASS_PATH_ORDER || labels.length === 1).map(causeNamed);
    }
    case 'reaches': {
      const rules = reason.chain.flatMap(({ rule }) => rule ?? []);
      return rules.length > 0
        ? rules.map((name) => ({ kind: 'rule', name }))
        : [{ kind: 'reach', name: 'changed code that the tests use' }];
    }
    case 'failed-before':
    case 'passed-alone':
    case 'failed-after':
    case 'came-before':
      return other('an earlier failure');
    case 'shares-container':
      return [{ kind: 'rule', name: sharedContainer.name }];
    case 'no-record':
      return other('no pass on record');
    case 'whole':
      return other(`a task runs whole: ${reason.cause}`);
    case 'unknown':
      return other(`${reason.task} cannot be judged: ${reason.cause}`);
    case 'judged':
      return other(`${reason.by} judges a whole run`);
    case 'needed':
      return other(`needed by ${reason.by}`);
    default:
      return other(reason.kind);
  }
}

/** @param label Of a change, such as `file pom.xml` or `resource a.txt of :lib:jar`. */
function causeNamed(label: string): Cause {
  const [, kind, name = label] = /^(file|setting|resource|library|external file) (.*)/s.exec(label) ?? [];
  if (kind === 'file' || kind === 'setting' || kind === 'library') return { kind, name };
  if (kind === 'resource') return { kind, name: name.replace(/ of \S+$/, '') };
  // Without the version, the jar that went and the one that came are one cause.
  if (kind && name.endsWith('.jar')) return { kind: 'library', name: name.replace(/(-v?\d.*)?\.jar$/s, '') };
  return { kind: 'other', name: label };
}

/** The dearest first. The times add up to that of all charges. */
export function rankCauses(commits: readonly (readonly Charge[])[]): RankedCause[] {
  const found = new Map<string, { cause: Cause; parts: number[]; commits: Set<number> }>();
  for (const [at, charges] of commits.entries()) {
    for (const { causes, ms } of charges) {
      for (const cause of causes) {
        const entry = getOrAdd(found, idOf(cause), () => ({ cause, parts: [], commits: new Set<number>() }));
        entry.parts.push(ms / causes.length);
        entry.commits.add(at);
      }
    }
  }
  return [...found.values()]
    .map(({ cause, parts, commits }) => ({ ...cause, ms: Math.round(sum(parts)), commits: commits.size }))
    .sort((a, b) => b.ms - a.ms || b.commits - a.commits);
}
