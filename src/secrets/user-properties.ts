// Reads gradle.properties in the Gradle user home, where builds are told to keep their credentials.
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { propertiesIn, type NamedValue } from './secret-values.js';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/**
 * Those of every home that the arguments or the environment name, so that it does not matter which one wins.
 *
 * @param directory Where Gradle is started.
 */
export function userProperties(
  words: readonly string[],
  env: NodeJS.ProcessEnv,
  directory: string,
): NamedValue[] {
  const options =
    `${env.GRADLE_OPTS ?? ''} ${env.JAVA_OPTS ?? ''}`.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? [];
  const homes = [
    env.GRADLE_USER_HOME || join(homedir(), '.gradle'),
    ...words.flatMap((word, at) => {
      const flag = /^(--gradle-user-home|-g)=?/.exec(word)?.[0];
      return flag === undefined ? [] : word.slice(flag.length) || (words[at + 1] ?? []);
    }),
    ...propertiesIn([...words, ...options.map((option) => option.replace(/["']/g, ''))])
      .filter(([name]) => name === 'gradle.user.home')
      .map(([, home]) => home),
  ];
  return homes
    .map((home) => resolve(directory, home))
    .flatMap((home) => textsOf(join(home, 'gradle.properties')).flatMap(parseProperties));
}

/** As Gradle reads it, which is ISO 8859-1, and as it was probably meant. */
function textsOf(file: string): string[] {
  try {
    const bytes = readFileSync(file);
    return [...new Set([bytes.toString('latin1'), bytes.toString('utf8')])];
  } catch {
    // What this process cannot read, Gradle cannot either.
    return [];
  }
}

/** In the format of java.util.Properties. */
export function parseProperties(text: string): NamedValue[] {
  const lines = text.replace(/\r\n?/g, '\n').matchAll(/[ \t\f]*(?:[#!].*|((?:\\[^]|[^\\\n])+))/g);
  return [...lines].flatMap(([, line]): NamedValue[] => {
    if (line === undefined) return [];
    const joined = line.replace(/\\(?:\n[ \t\f]*|([^]))/g, (escape, kept) =>
      kept === undefined ? '' : escape,
    );
    const [, name = '', value = ''] =
      /^((?:\\[^]|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*([^]*)/.exec(joined) ?? [];
    return name === '' ? [] : [[unescaped(name), unescaped(value)]];
  });
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([0-9a-fA-F]{4})|([^]))/g, (_, code: string | undefined, sign: string) =>
    code === undefined ? (ESCAPES[sign] ?? sign) : String.fromCharCode(parseInt(code, 16)),
  );
}
