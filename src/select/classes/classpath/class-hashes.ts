import { digestOf } from '../../../base/digest.js';
import { memoize, memoizePair } from '../../../base/memoize.js';
import type { ClassSummary, Method } from '../../../bytecode/summary.js';
import { Facts } from '../../../model/facts.js';
import { signatureOf } from './class-index.js';

/** These describe a method to people and compilers. No library calls a method for having them. */
const DESCRIPTIVE =
  /^(java\/lang|kotlin|groovy\/transform|org\/(jspecify|checkerframework|apiguardian)|com\/google\/errorprone)\/|\/(Nullable|Non[nN]ull|CheckForNull|CheckReturnValue|Nonnegative)$/;

/** Whether any use of the class counts as a call: a library may call any instance method, or an annotated one. */
export function goesWithClass(method: Method): boolean {
  return (
    !method.isStatic ||
    method.name === '<clinit>' ||
    method.annotations.some((name) => !DESCRIPTIVE.test(name))
  );
}

/** The hashes of a class's two nodes: see `Part`. They cover which methods it has, not their bodies. */
export const hashesOf = memoize((type: ClassSummary) => ({
  used: digestOf([type.header.hash, ...type.methods.filter(goesWithClass).map(signatureOf)]),
  open: digestOf([
    ...type.methods.filter((method) => !method.isSynthetic).map(signatureOf),
    ...type.memberClasses,
  ]),
}));

/** The group of a baseline that holds the hashes of a class, given the project that made it. */
export function groupOf(type: ClassSummary, owner: string): string {
  return `class ${type.name} in /${owner}`;
}

/** The hashes that the nodes of a class have, for a baseline. */
export const factsOfClass = memoizePair((type: ClassSummary, owner: string) => {
  const values = () => [
    ...Object.entries(hashesOf(type)),
    ...type.methods.map((method) => [signatureOf(method), method.hash] as const),
  ];
  return new Facts(groupOf(type, owner), values);
});
