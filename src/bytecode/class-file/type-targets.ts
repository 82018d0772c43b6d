// Type annotations can point into code. Offsets there shift, so they are hashed as instruction numbers.
import type { Instructions } from '../code/instructions.js';
import type { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import type { Hasher } from './hasher.js';

/** Sizes of the targets that hold no code offset, by target type (JVMS 4.7.20). */
const PLAIN_SIZES = new Map([
  [0x00, 1],
  [0x01, 1],
  [0x10, 2],
  [0x11, 2],
  [0x12, 2],
  [0x13, 0],
  [0x14, 0],
  [0x15, 0],
  [0x16, 1],
  [0x17, 2],
  [0x42, 2],
]);
const LOCAL_VARIABLE = 0x40;
const RESOURCE_VARIABLE = 0x41;
const INSTANCEOF = 0x43;
const CAST = 0x47;
const LAST_TYPE_ARGUMENT = 0x4b;

/** Hashes the part of a type annotation that says which type it is on. */
export function hashTypeTarget(input: Cursor, hasher: Hasher, instructions: Instructions | undefined): void {
  const target = hasher.u1(input.u1());
  const size = PLAIN_SIZES.get(target);
  if (size !== undefined) {
    hasher.raw(input.skip(size), size);
  } else if (target === LOCAL_VARIABLE || target === RESOURCE_VARIABLE) {
    for (let ranges = hasher.u2(input.u2()); ranges > 0; ranges--) {
      const start = input.u2();
      hasher.u4(placeOf(start, instructions));
      hasher.u4(placeOf(start + input.u2(), instructions));
      hasher.u2(input.u2());
    }
  } else if (target >= INSTANCEOF && target <= LAST_TYPE_ARGUMENT) {
    hasher.u4(placeOf(input.u2(), instructions));
    if (target >= CAST) hasher.u1(input.u1());
  } else {
    throw new ClassFormatError(`unknown target of a type annotation ${target}`);
  }
  const pathSize = 2 * hasher.u1(input.u1());
  hasher.raw(input.skip(pathSize), pathSize);
}

/**
 * The JVM does not check these offsets, so a class with a stale one runs. Such an offset is kept, as a
 * negative number that no instruction has.
 */
function placeOf(offset: number, instructions: Instructions | undefined): number {
  return instructions?.find(offset) ?? ~offset;
}
