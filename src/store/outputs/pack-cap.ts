import type { Ledger } from '../../model/ledger.js';

/** Of all the packs that one ledger refers to. */
export const MOST_STORED_BYTES = 2 * 2 ** 30;

/** Takes the least recently used packs past the cap out of the index, and those that hold nothing. */
export function trimPacks(ledger: Ledger, mostBytes: number): { kept: Set<string>; dropped: Set<string> } {
  const lastUse = new Map<string, number>();
  for (const { used, value } of ledger.rows('entries').values())
    lastUse.set(value.pack, Math.max(used, lastUse.get(value.pack) ?? 0));
  const kept = new Set<string>();
  let total = 0;
  for (const [name] of [...lastUse].sort(([, a], [, b]) => b - a)) {
    const size = ledger.get('packs', name) ?? 0;
    total += size;
    if (size > 0 && total <= mostBytes) kept.add(name);
  }

  const dropped = new Set([...ledger.rows('packs').keys()].filter((name) => !kept.has(name)));
  // The mark on a lost pack stays, to overrule the ledgers that still list it.
  for (const name of dropped) if (ledger.get('packs', name) !== 0) ledger.drop('packs', name);
  for (const [id, { value }] of ledger.rows('entries')) if (!kept.has(value.pack)) ledger.drop('entries', id);
  for (const [key, { value }] of ledger.rows('makes'))
    if (value.length > 0 && !value.some((id) => ledger.get('entries', id))) ledger.drop('makes', key);
  return { kept, dropped };
}
