import { gunzipSync, gzipSync } from 'node:zlib';
import { messageOf } from '../base/errors.js';
import { Ledger, TABLE_NAMES, type Tables } from '../model/ledger.js';
import { isEntryId, isPackName } from './outputs/pack-format.js';

const VERSION = 1;
const MAX_BYTES = 400 << 20;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isTrue = (value: unknown) => value === true;
const isTexts = (value: unknown) => Array.isArray(value) && value.every((text) => typeof text === 'string');
const IS_VALUE: Readonly<Record<keyof Tables, (value: unknown) => boolean>> = {
  outcomes: (value) => isObject(value) && typeof value.passed === 'boolean' && Number.isFinite(value.count),
  failures: (value) =>
    value === false || (isObject(value) && Array.isArray(value.tests) && value.tests.every(isFailure)),
  sequences: (value) => value === false || isSequence(value),
  setUps: isTrue,
  footprints: isFootprint,
  failed: isTrue,
  refuted: isTrue,
  trees: isTexts,
  flakes: Number.isFinite,
  latest: isTexts,
  timings: Number.isFinite,
  reasons: isReason,
  facts: (value) => isObject(value) && Object.values(value).every((digest) => typeof digest === 'string'),
  makes: (value) => Array.isArray(value) && value.every(isEntryId),
  entries: (value) => isObject(value) && isPackName(value.pack) && Number.isFinite(value.size),
  packs: Number.isFinite,
};

function isFootprint(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { tasks, ignored, watched, generated, outside, variables, stamp } = value;
  const isTask = (task: unknown) =>
    Array.isArray(task) && isTexts([task[0], task[1], task[2] === null ? '' : task[2]]);
  return (
    Array.isArray(tasks) &&
    tasks.length > 0 &&
    tasks.every(isTask) &&
    isObject(ignored) &&
    [Object.values(ignored), watched, generated, outside, variables, [stamp]].every(isTexts)
  );
}

function isSequence(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { classes, failed, forks, open } = value;
  return (
    isTexts(classes) &&
    Array.isArray(failed) &&
    failed.every((pair) => Array.isArray(pair) && isTexts([pair[0], pair[1]])) &&
    typeof forks === 'string' &&
    typeof open === 'boolean'
  );
}

function isFailure(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { className, name, displayName, message, trace, method = '', rerun = '', attempts, place } = value;
  const isPlace = isObject(place) && typeof place.path === 'string' && Number.isFinite(place.line);
  return (
    isTexts([className, name, displayName, message, trace, method, rerun]) &&
    isTexts(attempts) &&
    (place === undefined || isPlace)
  );
}

function isReason(value: unknown): boolean {
  if (!isObject(value)) return false;
  const isListOf = (list: unknown, field: string) =>
    Array.isArray(list) && list.every((item) => isObject(item) && typeof item[field] === 'string');
  if (value.kind === 'changed') return isListOf(value.changes, 'label');
  return value.kind === 'reaches' ? isListOf(value.chain, 'title') : typeof value.kind === 'string';
}

/** Gzipped JSON: `version`, and for each table a list of `[key, at, used, value]`. */
export function encodeLedger(ledger: Ledger): Uint8Array {
  const tables = TABLE_NAMES.map(
    (name) => [name, [...ledger.rows(name)].map(([key, row]) => [key, row.at, row.used, row.value])] as const,
  );
  return gzipSync(JSON.stringify({ version: VERSION, ...Object.fromEntries(tables) }), { level: 4 });
}

/** Merges a stored ledger in, wholly or not at all. Returns what is wrong with it, if anything. */
export function mergeStored(ledger: Ledger, data: Uint8Array): string | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(gunzipSync(data, { maxOutputLength: MAX_BYTES }).toString('utf8'));
  } catch (error) {
    return `it is damaged (${messageOf(error).slice(0, 60)})`;
  }
  if (!isObject(stored) || typeof stored.version !== 'number') return 'it is damaged (no version)';
  if (stored.version > VERSION) return `a newer Ripple wrote it (format ${stored.version})`;

  const tables = TABLE_NAMES.map((name) => ({ name, rows: stored[name] ?? [] }));
  const isRow = (name: keyof Tables, row: unknown) =>
    Array.isArray(row) &&
    typeof row[0] === 'string' &&
    Number.isFinite(row[1]) &&
    Number.isFinite(row[2]) &&
    IS_VALUE[name](row[3]);
  const broken = tables.find(
    ({ name, rows }) => !Array.isArray(rows) || !rows.every((row) => isRow(name, row)),
  );
  if (broken) return `it is damaged (bad ${broken.name})`;
  for (const { name, rows } of tables) {
    for (const [key, at, used, value] of rows as [string, number, number, Tables[keyof Tables]][])
      ledger.merge(name, key, { at, used, value });
  }
  return undefined;
}
