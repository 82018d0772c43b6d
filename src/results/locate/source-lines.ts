// Finds declarations in Java, Kotlin, Groovy and Scala by their look. No verdict rests on it.
import { simpleName } from '../../base/names.js';

const MODIFIERS = String.raw`^[ \t]*(?:[\w@.]+(?:\([^()\n]*\))?[ \t]+)*`;
/** Lines are read up to here, and a longer name is not looked for. */
const LONGEST = 1000;

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function lineAt(source: string, index: number): number {
  return source.slice(0, index).split('\n').length;
}

export function packageOf(source: string): string {
  return /^\uFEFF?[ \t]*package[ \t]+([\p{L}\p{N}_.`]+)/mu.exec(source)?.[1]?.replaceAll('`', '') ?? '';
}

/** The line of a class by its binary name, or else of the innermost class around it that has a name. */
export function classLine(source: string, className: string): number | undefined {
  let found: number | undefined;
  for (const name of simpleName(className).split('$')) {
    if (name === '' || name.length > LONGEST) break;
    const pattern = new RegExp(
      `${MODIFIERS}(?:class|object|interface|enum|record|trait)[ \\t]+\`?${escaped(name)}(?![\\p{L}\\p{N}_$])`,
      'gmu',
    );
    pattern.lastIndex = found ?? 0;
    const match = pattern.exec(source);
    if (!match) break;
    found = match.index;
  }
  return found === undefined ? undefined : lineAt(source, found);
}

/** The first declaration of a method from a line on. */
export function methodLine(source: string, method: string, from = 1): number | undefined {
  if (method === '' || method.length > LONGEST) return undefined;
  const name = escaped(method);
  const pattern = new RegExp(
    `(?:\\b(?:void|fun|def)[ \\t]+|^[ \\t]*(?!return\\b|new\\b)(?:\\w+ )*[A-Z][\\w<>?., ]* )(["'\`]?)${name}\\1[ \\t]*\\(`,
  );
  const index = source
    .split('\n')
    .findIndex((line, at) => at >= from - 1 && line.includes(method) && pattern.test(line.slice(0, LONGEST)));
  return index < 0 ? undefined : index + 1;
}

/** Whether the method on this line sets tests up or tears them down. TestNG reports those as tests. */
export function isFixture(source: string, line: number): boolean {
  const lines = source.split('\n').slice(0, line);
  const start = lines.slice(0, -1).findLastIndex((each) => !each.trimStart().startsWith('@')) + 1;
  return /@[\w.]*\b(Before|After)\w*/.test(lines.slice(start).join('\n'));
}
