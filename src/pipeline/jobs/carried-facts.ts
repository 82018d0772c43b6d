// Carries the facts of the keys from the plan job to the report job, which saves them as the next baseline. A setting
// may be a secret, which could be guessed from its short digest. More people can read a plan than the ledger, so the
// digests of settings travel in the ledger.
import type { FactsToSave } from '../../model/facts.js';
import type { Ledger } from '../../model/ledger.js';

/** By group and label: the short digest, or nothing for a setting. */
export type CarriedFacts = Readonly<Record<string, Readonly<Record<string, string>>>>;

const WAITING = 'settings of the latest plan';
const isSetting = (label: string) => label.startsWith('setting ');
const nameOf = (group: string, label: string) => `${group}\n${label}`;

export function packFacts(groups: readonly FactsToSave[], ledger: Ledger, now: number): CarriedFacts {
  const waiting: Record<string, string> = {};
  const packed = groups.map((group) => {
    const [known, facts] = [ledger.get('facts', group.name), group.toBaseline()];
    for (const [label, digest] of Object.entries(facts).filter(([name]) => isSetting(name))) {
      if (known?.[label] !== digest) waiting[nameOf(group.name, label)] = digest;
      facts[label] = '';
    }
    return [group.name, facts] as const;
  });
  if (JSON.stringify(ledger.get('facts', WAITING) ?? {}) !== JSON.stringify(waiting))
    ledger.set('facts', WAITING, waiting, now);
  return Object.fromEntries(packed);
}

/** If another plan came in between, a setting may later be named as changed in error. No key depends on that. */
export function unpackFacts(carried: CarriedFacts, ledger: Ledger): FactsToSave[] {
  const waiting = ledger.get('facts', WAITING);
  return Object.entries(carried).map(([name, facts]) => {
    const known = ledger.get('facts', name);
    const filled = Object.entries(facts).map(([label, digest]): [string, string] => [
      label,
      isSetting(label) ? (waiting?.[nameOf(name, label)] ?? known?.[label] ?? '') : digest,
    ]);
    return { name, toBaseline: () => Object.fromEntries(filled) };
  });
}
