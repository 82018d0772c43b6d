const MASK = '***';
const SECRET_NAME =
  /secret|token|passw|passphrase|credential|private|api.?key|(?:^|[^a-z])(?:key|pass|pwd|pat|auth)(?![a-z])/i;
/** These hold a folder, a socket or a switch, whatever their names suggest. */
const HARMLESS_NAME = /^(PWD|SSH_AUTH_SOCK|GOPRIVATE|file\.encoding|org\.gradle\.(?!project\.).*)$/;
/** Shorter values would blot out ordinary words and numbers. */
const SHORTEST = { secret: 4, other: 8 };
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

function looksSecret(name: string): boolean {
  return SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2'));
}

/** The names and values of `-P` and `-D` arguments. */
export function propertiesIn(words: readonly string[]): [string, string][] {
  return words.flatMap((word, at): [string, string][] => {
    const flag = /^(?:-[PD]|--(?:project|system)-prop(?:=|$))/.exec(word)?.[0];
    if (flag === undefined) return [];
    const [name = '', ...value] = (word.slice(flag.length) || (words[at + 1] ?? '')).split('=');
    return [[name, value.join('=')]];
  });
}

/** Hides the values of `-P` and `-D` arguments, and of variables whose names look secret. */
export function maskFor(words: readonly string[], env: Readonly<Record<string, string | undefined>>): Mask {
  const secrets = [...propertiesIn(words), ...Object.entries(env).filter(([name]) => looksSecret(name))]
    .filter(([name]) => !HARMLESS_NAME.test(name))
    .flatMap(([name, value = '']) =>
      // A message may quote one line of a key, or hold the value in an address.
      [value, ...value.split(/\r?\n/), encodeURIComponent(value.replace(/\p{Surrogate}/gu, ''))]
        .map((form) => form.trim())
        .filter((form) => form.length >= SHORTEST[looksSecret(name) ? 'secret' : 'other'])
        .filter((form) => !/^(true|false)$/i.test(form)),
    );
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
