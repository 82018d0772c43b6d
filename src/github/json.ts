// Reads parsed JSON or YAML without trusting its shape.
import { unlessThrown } from '../base/errors.js';

export function field(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce<unknown>(
    (at, key) => (typeof at === 'object' && at !== null ? (at as Record<string, unknown>)[key] : undefined),
    value,
  );
}

export function numberAt(value: unknown, ...path: readonly string[]): number | undefined {
  const found = field(value, ...path);
  return typeof found === 'number' ? found : undefined;
}

/** Empty if there is no list. */
export function listAt(value: unknown, ...path: readonly string[]): unknown[] {
  const found = field(value, ...path);
  return Array.isArray(found) ? found : [];
}

/** Empty unless it is a mapping. */
export function entriesAt(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
}

/** A mapping, less some keys. */
export function without(value: unknown, ...keys: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(entriesAt(value).filter(([key]) => !keys.includes(key)));
}

export function parseJson(text: string): unknown {
  return unlessThrown((): unknown => JSON.parse(text));
}

export function textAt(value: unknown, ...path: readonly string[]): string | undefined {
  const found = field(value, ...path);
  return typeof found === 'string' ? found : undefined;
}
