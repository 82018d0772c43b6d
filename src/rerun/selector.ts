// The ways to read a selector. `a.B.c` may be the class `a.B.c`, or the method `c` of `a.B`: only the compiled
// classes can tell.
import { simpleName } from '../base/names.js';
import { matchesWildcard } from '../base/wildcard.js';

export interface Selector {
  readonly typed: string;
  /** A pattern of task paths. */
  readonly task: string | undefined;
  /** Empty if it names tasks alone. */
  readonly readings: readonly Reading[];
}

export interface Reading {
  readonly className: string;
  readonly method: string | undefined;
}

export function interpretSelector(typed: string): Selector {
  const [, task, name = ''] = /^(?:(:[^/]*)\/?)?(.*)$/s.exec(typed) ?? [];
  return { typed, task, readings: name === '' ? [] : readingsOf(name) };
}

/** The longest class name comes first. A method's name may hold dots and `#`, and a class's no space. */
function readingsOf(name: string): Reading[] {
  const end = name.search(/[#\s]|$/);
  const cuts = [...name.slice(0, end + 1).matchAll(/[.#]/g)].map(({ index }) => index).reverse();
  return [
    ...(end === name.length ? [{ className: name, method: undefined }] : []),
    ...cuts.map((at) => ({ className: name.slice(0, at), method: name.slice(at + 1) })),
  ];
}

/** A class by its full and its simple name. Nested classes may be joined with a dot. */
function spellingsOf(className: string): string[] {
  const simple = simpleName(className);
  return [className, simple].flatMap((name) => [name, name.replaceAll('$', '.')]);
}

export type CaseFold = (text: string) => string;

export function namesType(pattern: string, className: string, fold: CaseFold): boolean {
  return spellingsOf(className).some((name) => matchesWildcard(fold(pattern), fold(name)));
}

/** False only if the selector names nothing in this top-level class, whatever the class holds. */
export function mayName({ readings }: Selector, className: string): boolean {
  const names = spellingsOf(className).map((name) => name.toLowerCase());
  return readings.some((reading) => {
    const [start = '', ...rest] = reading.className.toLowerCase().split('*');
    return names.some(
      (name) =>
        (start.startsWith(name) && /^$|^[.$]/.test(start.slice(name.length))) ||
        (rest.length > 0 && name.startsWith(start)),
    );
  });
}
