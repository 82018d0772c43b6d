import type { Edits } from '../tree.js';
import type { Source } from './source.js';

export interface Mutation {
  /** Where and what, for a reader. */
  readonly title: string;
  readonly edits: Edits;
}

/** Every mutation of one sort that a file allows. `all` is the whole build, the file included. */
export type Operator = (source: Source, all: readonly Source[]) => Mutation[];

/** A statement that fails whatever runs it, yet leaves the code after it reachable for the compiler. */
export const FAIL = 'if (true) throw new IllegalStateException("fault");';

const PATH_OR_ADDRESS = /[/\\]|\w[.:]\w/;

export function splice(source: Source, start: number, end: number, text: string, what: string): Mutation {
  const before = source.text.slice(0, start);
  const place = `${before.split('\n').length}:${start - before.lastIndexOf('\n')}`;
  return {
    title: `${source.path}:${place}: ${what}`,
    edits: { [source.path]: before + text + source.text.slice(end) },
  };
}

/** Adds a member at the end of the file's last type. */
export function addMember(source: Source, member: string, what: string): Mutation {
  const end = source.code.lastIndexOf('}');
  return splice(source, end, end, `\n  ${member}\n`, what);
}

/** Alters each number, boolean and string at the offsets that are wanted, except paths and addresses. */
export function alterLiterals(source: Source, wanted: (at: number) => boolean): Mutation[] {
  const literals = source.code.matchAll(
    /(?<![\w.])(?:0|[1-9]\d{0,8})(?=L?(?![\w.]))|\b(?:true|false)\b|" *"/g,
  );
  return [...literals].flatMap(({ index, 0: { length } }) => {
    const literal = source.text.slice(index, index + length);
    if (!wanted(index) || PATH_OR_ADDRESS.test(literal)) return [];
    const altered = alter(literal);
    return [splice(source, index, index + length, altered, `${literal} becomes ${altered}`)];
  });
}

function alter(literal: string): string {
  if (literal.startsWith('"')) return `"x${literal.slice(1)}`;
  return /\d/.test(literal) ? String(Number(literal) + 1) : String(literal === 'false');
}

/** A fault in a test class only fails that class, which proves little. Groovy is often used for nothing else. */
export function isWorthBreaking({ language, role }: Source): boolean {
  return language !== undefined && (role !== 'test' || language === 'groovy');
}
