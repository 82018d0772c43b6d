// The index is the ledger's tables that say where outputs are. A shard uploads packs but saves no ledger, so it
// hands its new rows to the report job.
import type { Ledger, Tables } from '../../model/ledger.js';

export const INDEX = ['makes', 'entries', 'packs'] as const;
type IndexTable = (typeof INDEX)[number];

export type IndexRow = readonly [table: IndexTable, key: string, value: Tables[IndexTable]];

/** Returns a function that lists the rows that have been set since this call. */
export function watchIndex(ledger: Ledger): () => IndexRow[] {
  const before = INDEX.map((table) => ({ table, rows: new Map(ledger.rows(table)) }));
  return () =>
    before.flatMap(({ table, rows }) =>
      [...ledger.rows(table)]
        .filter(([key, { at }]) => rows.get(key)?.at !== at)
        .map(([key, { value }]): IndexRow => [table, key, value]),
    );
}

export function addToIndex(ledger: Ledger, rows: readonly IndexRow[], now: number): void {
  for (const [table, key, value] of rows) ledger.set(table, key, value, now);
}
