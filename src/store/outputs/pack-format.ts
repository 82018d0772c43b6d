import { createHash, randomBytes } from 'node:crypto';
import { unlessThrown } from '../../base/errors.js';

const VERSION = 1;
const NEWLINE = 10;

/** How Gradle names the entries of its build cache. No other name ever becomes a path. */
export const ENTRY_NAME = /^[0-9a-f]{32}$/;

/**
 * Gradle's name for an entry, and a checksum. The name alone would not do: a task that reads an undeclared
 * file makes different outputs under one name.
 */
export function entryId(name: string, data: Uint8Array): string {
  return `${name}-${createHash('sha256').update(data).digest('hex').slice(0, 32)}`;
}

export const entryNameOf = (id: string) => id.slice(0, 32);
export const isEntryId = (value: unknown): value is string =>
  typeof value === 'string' && /^[0-9a-f]{32}-[0-9a-f]{32}$/.test(value);
export const isIntact = (id: string, data: Uint8Array) => entryId(entryNameOf(id), data) === id;

export const newPackName = () => randomBytes(16).toString('hex');
export const isPackName = (value: unknown) => typeof value === 'string' && /^[0-9a-f]{32}$/.test(value);

/** A line of JSON with `version` and a list of `[id, size]`, then the bytes of those entries. */
export function encodePack(entries: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const listed = [...entries].map(([id, data]) => [id, data.length]);
  const header = `${JSON.stringify({ version: VERSION, entries: listed })}\n`;
  return Buffer.concat([Buffer.from(header), ...entries.values()]);
}

/** The entries by id, if every one is intact. Otherwise what is wrong. */
export function decodePack(pack: Uint8Array): Map<string, Uint8Array> | string {
  let offset = pack.indexOf(NEWLINE) + 1;
  const line = () => new TextDecoder().decode(pack.subarray(0, offset));
  const header = unlessThrown(() => JSON.parse(line()) as { version?: unknown; entries?: unknown } | null);
  if (header === undefined) return 'it is damaged (no header)';
  if (typeof header?.version === 'number' && header.version > VERSION)
    return `a newer Ripple wrote it (format ${header.version})`;
  if (header?.version !== VERSION || !Array.isArray(header.entries)) return 'it is damaged (bad header)';

  const entries = new Map<string, Uint8Array>();
  for (const row of header.entries as unknown[]) {
    const [id, size] = Array.isArray(row) ? (row as unknown[]) : [];
    if (!isEntryId(id) || typeof size !== 'number') return 'it is damaged (bad header)';
    const data = pack.subarray(offset, (offset += size));
    if (!isIntact(id, data)) return 'it is damaged (wrong checksum)';
    entries.set(id, data);
  }
  return offset === pack.length ? entries : 'it is damaged (wrong length)';
}
