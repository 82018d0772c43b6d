import { gunzipSync, gzipSync } from 'node:zlib';
import { messageOf } from '../base/errors.js';
import {
  either,
  fields,
  flag,
  listOf,
  number,
  oneOf,
  optional,
  recordOf,
  text,
  tuple,
  type Shape,
} from '../base/shape.js';
import { Ledger, TABLE_NAMES, type Tables } from '../model/ledger.js';
import { INDEX } from './outputs/index-rows.js';
import { isEntryId, isPackName } from './outputs/pack-format.js';

const VERSION = 1;
const MAX_BYTES = 400 << 20;

const texts = listOf(text);
export const place = optional(fields({ path: text, line: number }));
/** What every stored form of a failed test has. */
export const FAILURE_FIELDS = {
  className: text,
  name: text,
  displayName: text,
  message: text,
  trace: text,
  rerun: optional(text),
  attempts: texts,
  place,
};
const failure = fields({ ...FAILURE_FIELDS, method: optional(text) });
const footprint = fields({
  // With no task, "all of its tasks have passed" would be true of any build.
  tasks: (tasks) =>
    listOf(tuple(text, text, either(text, oneOf(null))))(tasks) && (tasks as unknown[]).length > 0,
  ignored: recordOf(text),
  watched: texts,
  generated: texts,
  outside: texts,
  variables: texts,
  stamp: text,
});
const sequence = fields({ classes: texts, failed: listOf(tuple(text, text)), forks: text, open: flag });
const reason = either(
  fields({ kind: oneOf('changed'), changes: listOf(fields({ label: text })) }),
  fields({ kind: oneOf('reaches'), chain: listOf(fields({ title: text })) }),
  fields({ kind: (kind) => text(kind) && kind !== 'changed' && kind !== 'reaches' }),
);
const prefixes = listOf(tuple(text, number));
export const PREFIXES_FIELDS = { uses: prefixes, reads: prefixes };
const VALUES: Readonly<Record<keyof Tables, Shape>> = {
  outcomes: fields({ passed: flag, count: number, reads: optional(prefixes) }),
  traces: listOf(fields({ ...PREFIXES_FIELDS, key: text, count: number })),
  recordings: text,
  reads: prefixes,
  failures: either(oneOf(false), fields({ tests: listOf(failure) })),
  sequences: either(oneOf(false), sequence),
  setUps: oneOf(true),
  footprints: footprint,
  failed: oneOf(true),
  refuted: oneOf(true),
  trees: texts,
  flakes: number,
  latest: texts,
  timings: number,
  reasons: reason,
  facts: recordOf(text),
  makes: listOf(isEntryId),
  entries: fields({ pack: isPackName, size: number }),
  packs: number,
};

export const indexRow = either(...INDEX.map((table) => tuple(oneOf(table), text, VALUES[table])));

/** Gzipped JSON: `version`, and for each table a list of `[key, at, used, value]`. */
export function encodeLedger(ledger: Ledger): Uint8Array {
  const tables = TABLE_NAMES.map(
    (name) => [name, [...ledger.rows(name)].map(([key, row]) => [key, row.at, row.used, row.value])] as const,
  );
  return gzipSync(JSON.stringify({ version: VERSION, ...Object.fromEntries(tables) }), { level: 4 });
}

/** Merges a stored ledger in, wholly or not at all. Returns what is wrong with it, if anything. */
export function mergeStored(ledger: Ledger, data: Uint8Array): string | undefined {
  let stored: Record<string, unknown> | null;
  try {
    stored = JSON.parse(gunzipSync(data, { maxOutputLength: MAX_BYTES }).toString('utf8')) as typeof stored;
  } catch (error) {
    return `it is damaged (${messageOf(error).slice(0, 60)})`;
  }
  if (typeof stored?.version !== 'number') return 'it is damaged (no version)';
  if (stored.version > VERSION) return `a newer Ripple wrote it (format ${stored.version})`;

  const tables = TABLE_NAMES.map((name) => ({ name, rows: stored[name] ?? [] }));
  const broken = tables.find(({ name, rows }) => !listOf(tuple(text, number, number, VALUES[name]))(rows));
  if (broken) return `it is damaged (bad ${broken.name})`;
  for (const { name, rows } of tables) {
    for (const [key, at, used, value] of rows as [string, number, number, Tables[keyof Tables]][])
      ledger.merge(name, key, { at, used, value });
  }
  return undefined;
}
