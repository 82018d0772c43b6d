// Reads inputs and options as people type them.
import { resolve } from 'node:path';
import { UsageError } from '../base/errors.js';

export const DEFAULTS = {
  tasks: ['check'],
  directory: '.',
  select: 'affected',
  cache: 'auto',
  trace: 'auto',
  retries: 0,
  shards: 1,
} as const;
export const TRACE_VALUES = ['auto', 'off'] as const;
export const CACHE_VALUES = ['auto', 'read-only', 'off'] as const;
export const SELECT_VALUES = ['affected', 'all'] as const;

const MOST_RETRIES = 10;
/** As many jobs as a matrix can have. */
const MOST_SHARDS = 256;
const DEFAULT_COMMITS = 20;
const MOST_COMMITS = 1000;

/** Splits on white space. Quotes keep text together and are dropped. Nothing is expanded or escaped. */
export function splitWords(name: string, text: string): string[] {
  const words = text.match(/(?:[^\s"']|"[^"]*"|'[^']*')+|["']/g) ?? [];
  if (words.some((word) => word === '"' || word === "'")) {
    throw new UsageError(
      `\`${name}\` has a quote that is never closed. Close it, or put it inside quotes of the other kind.`,
    );
  }
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')).filter((word) => word !== '');
}

/** Patterns by line, space or comma. A line that starts with `#` is a comment. */
export function splitList(name: string, text: string): string[] {
  return splitWords(name, text.replace(/^\s*#.*$/gm, ''))
    .flatMap((word) => word.split(/,(?![^{]*})/))
    .filter((word) => word !== '');
}

/** One of a few values, in any letter case. Undefined if nothing was given. */
export function parseChoice<T extends string>(
  name: string,
  typed: string | undefined,
  values: readonly T[],
): T | undefined {
  const text = typed?.trim().toLowerCase() ?? '';
  if (text === '') return undefined;
  const value = values.find((each) => each === text);
  if (value === undefined)
    throw new UsageError(`\`${name}\` cannot be "${typed ?? ''}". Use one of: ${values.join(', ')}.`);
  return value;
}

export function parseRetries(name: string, typed: string | undefined): number {
  const text = typed?.trim() ?? '';
  if (text === '') return DEFAULTS.retries;
  if (/^\d+$/.test(text) && Number(text) <= MOST_RETRIES) return Number(text);
  throw new UsageError(`\`${name}\` cannot be "${text}". Use a whole number from 0 to ${MOST_RETRIES}.`);
}

export function parseShards(name: string, typed: string | undefined): number {
  return parseShard(name, typed) ?? DEFAULTS.shards;
}

/** Undefined if nothing was given. */
export function parseShard(name: string, typed: string | undefined): number | undefined {
  const text = typed?.trim() ?? '';
  if (text === '') return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_SHARDS) return Number(text);
  throw new UsageError(`\`${name}\` cannot be "${text}". Use a whole number from 1 to ${MOST_SHARDS}.`);
}

export function parseCommits(name: string, typed: string | undefined): number {
  const text = typed?.trim() ?? '';
  if (text === '') return DEFAULT_COMMITS;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_COMMITS) return Number(text);
  throw new UsageError(`\`${name}\` cannot be "${text}". Use a whole number from 1 to ${MOST_COMMITS}.`);
}

/** A bare name is looked up on the PATH. A path is taken from where the user stands, not from the build. */
export function executableFrom(typed: string | undefined, workingDir: string): string | undefined {
  return typed !== undefined && /[/\\]/.test(typed) ? resolve(workingDir, typed) : typed;
}
