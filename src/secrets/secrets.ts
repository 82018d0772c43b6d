// Replaces secrets with *** in all that Ripple shows or stores.
import { isHarmless, propertiesIn, secretsInside, secretsOf, type NamedValue } from './secret-values.js';

const MASK = '***';
/** Shorter values would blot out ordinary words and numbers. */
const SHORTEST = { secret: 4, other: 8 };
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/**
 * The values of these fields are ours, or name things in the repository. Links and commands need them whole.
 * A test's `name` is masked before the verdict.
 */
const STRUCTURE = new Set([
  ...['conclusion', 'kind', 'outcome', 'onBase', 'attempts', 'severity', 'tool', 'how', 'rule', 'base'],
  ...['id', 'by', 'task', 'dependsOn', 'audit', 'className', 'name', 'path', 'file', 'reports', 'rerun'],
  'method',
]);

export type Mask = (text: string) => string;
type Variables = Readonly<Record<string, string | undefined>>;

/** Where there are secrets, beside the arguments and the environment. */
export interface MoreSecrets {
  /** Those of the Gradle user home. */
  readonly properties?: readonly NamedValue[];
  /** What the user has asked to be masked. */
  readonly values?: readonly string[];
}

/** For reports. It also hides the value of any `-P` or `-D` argument, whatever its name. */
export function maskFor(words: readonly string[], env: Variables, more: MoreSecrets = {}): Mask {
  const others = propertiesIn(words).flatMap(([name, value]) => (isHarmless(name) ? [] : [value]));
  return maskOf([
    ...formsOf(secretsIn(words, env, more), SHORTEST.secret),
    ...formsOf(others, SHORTEST.other),
  ]);
}

/** For logs and HTML reports. Arguments with ordinary names stay, since tasks and files are often named after them. */
export function outputMaskFor(words: readonly string[], env: Variables, more: MoreSecrets = {}): Mask {
  return maskOf(formsOf(secretsIn(words, env, more), SHORTEST.secret));
}

/** Whether words of a command line must not be stored: one sets a property, or has a password in a URL. */
export function mayHoldSecret(words: readonly string[]): boolean {
  return propertiesIn(words).length > 0 || formsOf(words.flatMap(secretsInside), SHORTEST.secret).length > 0;
}

function secretsIn(words: readonly string[], env: Variables, { properties = [], values = [] }: MoreSecrets) {
  const variables = Object.entries(env).map(([name, value = '']): NamedValue => [name, value]);
  return [
    ...secretsOf([...propertiesIn(words), ...variables, ...properties]),
    ...[...words, ...values].flatMap(secretsInside),
    ...values,
  ];
}

/** A message may quote one line of a key, or hold a value in a URL, in JSON, in HTML or in Base64. */
function formsOf(values: readonly string[], shortest: number): string[] {
  return values
    .flatMap((value) => [value, ...value.split(/\r?\n/)])
    .map((value) => value.trim())
    .filter((value) => value.length >= shortest && !/^(true|false)$/i.test(value))
    .flatMap((value) => [
      value,
      encodeURIComponent(value.replace(/\p{Surrogate}/gu, '?')),
      JSON.stringify(value).slice(1, -1),
      value.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign),
      value.replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign),
      Buffer.from(value).toString('base64').replace(/=+$/, ''),
    ]);
}

function maskOf(secrets: readonly string[]): Mask {
  const longestFirst = [...new Set(secrets)].sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}

/** Masks every text, also in fields that are added later. */
export function masked<T>(value: T, mask: Mask): T {
  if (typeof value === 'string') return mask(value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => masked(item, mask)) as T;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, item]: [string, unknown]) => [
    key,
    STRUCTURE.has(key) ? item : masked(item, mask),
  ]);
  return Object.fromEntries(entries) as T;
}
