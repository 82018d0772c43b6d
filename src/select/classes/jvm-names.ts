import { baseName } from '../../base/paths.js';
import type { ClassSummary, Method } from '../../bytecode/summary.js';

const PRIMITIVES: Readonly<Record<string, string>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  Z: 'boolean',
};

export const dotted = (name: string) => name.replaceAll('/', '.');

/** Whether it is written with dots, slashes or dollars, a name comes out the same. */
export function flatten(name: string): string {
  return name.replace(/[.$]/g, '/');
}

/** The top-level class of a class, by name. */
export function outermost(name: string): string {
  return name.includes('$') ? (/^(?:.*[./])?\$*[^$]*/.exec(name)?.[0] ?? name) : name;
}

/** As in source: `shop.Cart.total(String, int[])`. */
export function methodTitle(type: ClassSummary, method: Method): string {
  if (method.name === '<clinit>') return `the static initialiser of ${dotted(type.name)}`;
  const parameters = [
    ...method.descriptor.slice(1, method.descriptor.indexOf(')')).matchAll(/(\[*)(?:L([^;]*);|(.))/g),
  ].map(
    ([, depth = '', name, letter = '']) =>
      (name === undefined ? (PRIMITIVES[letter] ?? letter) : baseName(name)) + '[]'.repeat(depth.length),
  );
  const callee =
    method.name === '<init>' ? `new ${dotted(type.name)}` : `${dotted(type.name)}.${method.name}`;
  return `${callee}(${parameters.join(', ')})`;
}
