// A compiler numbers the lambdas of a whole class, as in `lambda$total$7`, so a new one renames those of all later
// methods. Numbered within their own method, they keep their names, and the methods that make them keep their hashes.
import { groupBy } from '../../base/collections.js';
import type { ConstantPool } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import { skipAttributes, skipMembers } from './attributes.js';
import { ACC_PRIVATE } from './flags.js';

/** Kotlin's are like `total$lambda$7`. */
const LAMBDA = /(?:^|\$)lambda\$(?:.*\$)?(\d+)$/;

/**
 * By the index of a lambda's name among the constants: the name that stands for it.
 *
 * @param input At the class's access flags.
 */
export function stableLambdaNames(input: Cursor, pool: ConstantPool): Map<number, string> {
  input.skip(6);
  input.skip(2 * input.u2());
  skipMembers(input);
  const found = new Map<number, { index: number; stem: string; number: number }>();
  for (let count = input.u2(); count > 0; count--) {
    const [flags, index] = [input.u2(), input.u2()];
    input.skip(2);
    skipAttributes(input);
    const name = pool.text(index);
    // A serialized lambda holds its name.
    if (name === '$deserializeLambda$') return new Map();
    const number = flags & ACC_PRIVATE ? LAMBDA.exec(name)?.[1] : undefined;
    if (number !== undefined)
      found.set(index, { index, stem: name.replace(/\$\d+/g, ''), number: Number(number) });
  }
  const byStem = groupBy(
    [...found.values()].sort((a, b) => a.number - b.number),
    ({ stem }) => stem,
  );
  // No method's name may hold a semicolon.
  return new Map(
    [...byStem].flatMap(([stem, same]) => same.map(({ index }, at) => [index, `${stem};${at}`] as const)),
  );
}
