// Finds the secrets in arguments, variables and properties. Nobody tells Ripple which they are, so it goes by
// their names, and by their place in a URL.

export type NamedValue = readonly [name: string, value: string];

const SECRET_NAME =
  /secret|token|passw|passphrase|credential|private|api.?key|(?:^|[^a-z])(?:key|pass|pwd|pat|auth)(?![a-z])/i;
/** These hold a folder, a socket or a switch, whatever their names suggest. */
const HARMLESS_NAME = /^(PWD|SSH_AUTH_SOCK|GOPRIVATE|file\.encoding|org\.gradle\.(?!project\.).*)$/;
/** Up to the last `@`, and across a `/`, since a password is often put in without being encoded. */
const USER_AND_PASSWORD = /:\/\/[^\s:/]*:(?!\d+[/?;,])((?:(?!:\/\/)\S)+)@/g;
/** A token in the place of the user. A shorter name is taken for an account's. */
const LONE_TOKEN = /:\/\/([\w.~%+=-]{16,})(?::|:x-oauth-basic)?@/g;
const ORACLE_PASSWORD = /jdbc:oracle:\w+:[^\s/@]+\/([^\s@]+)@/g;
/** In a URL's query, or in a connection string. */
const PARAMETER = /(?:^|[?&;])\s*([\w.-]{1,100})=(?=([^&;\s]+))/g;
/** In options for a JVM or Gradle, as in GRADLE_OPTS. Quotes may stand around the value or the whole option. */
const OPTION = /(?<![\w-])(["']?)-[PD]([\w.-]+)=(?=([^\r\n]+))/g;

export function isHarmless(name: string): boolean {
  return HARMLESS_NAME.test(name);
}

function looksSecret(name: string): boolean {
  return !isHarmless(name) && SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2'));
}

/** The names and values of `-P` and `-D` arguments. */
export function propertiesIn(words: readonly string[]): NamedValue[] {
  return words.flatMap((word, at): NamedValue[] => {
    const flag = /^(?:-[PD]|--(?:project|system)-prop(?:=|$))/.exec(word)?.[0];
    if (flag === undefined) return [];
    const [name = '', ...value] = (word.slice(flag.length) || (words[at + 1] ?? '')).split('=');
    return [[name, value.join('=')]];
  });
}

/** The values whose names look secret, and the secrets inside any value. */
export function secretsOf(named: readonly NamedValue[]): string[] {
  return named.flatMap(([name, value]) => [...(looksSecret(name) ? [value] : []), ...secretsInside(value)]);
}

/** Passwords in URLs, and the parameters and options whose names look secret. */
export function secretsInside(text: string): string[] {
  const all = (pattern: RegExp) => [...text.matchAll(pattern)];
  const inUrls = [
    // A later `@` may be part of the path or the query.
    ...all(USER_AND_PASSWORD).flatMap(([, password = '']) => [
      password,
      password.replace(/@[^@]*[/?].*/, ''),
    ]),
    ...[...all(LONE_TOKEN), ...all(ORACLE_PASSWORD)].map(([, secret = '']) => secret),
    ...all(PARAMETER).flatMap(([, name = '', value = '']) => (looksSecret(name) ? [value] : [])),
  ];
  const inOptions = all(OPTION).flatMap(([, quote = '', name = '', rest = '']) =>
    looksSecret(name) ? valuesAtStart(rest, quote) : [],
  );
  return [...inUrls, ...inUrls.map(decoded), ...inOptions];
}

/** @param quote The one that is open, if any. It may enclose one option or several. */
function valuesAtStart(text: string, quote: string): string[] {
  const [, inDouble, inSingle, bare = ''] = /^(?:"([^"]*)"|'([^']*)'|(\S*))/.exec(text) ?? [];
  const value = inDouble ?? inSingle ?? bare.replace(/["']+$/, '');
  return quote === '' ? [value] : [value, ...text.split(quote, 1)];
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
