import type { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import { Kind, type ConstantPool } from './constant-pool.js';

/** Dynamic constants may take each other as arguments. A cycle runs into this limit too. */
const MAX_DEPTH = 256;

/** Constant pool indexes. */
export interface Bootstrap {
  readonly handle: number;
  readonly arguments: readonly number[];
}

export function readBootstrapTable(input: Cursor, pool: ConstantPool): Bootstrap[] {
  const table: Bootstrap[] = [];
  for (let entries = input.u2(); entries > 0; entries--) {
    const handle = pool.expect(input.u2(), Kind.handle);
    const values: number[] = [];
    for (let count = input.u2(); count > 0; count--) values.push(pool.expect(input.u2(), Kind.loadable));
    table.push({ handle, arguments: values });
  }
  input.expectEnd();
  return table;
}

/** `depth` counts the bootstrap methods through which this one was reached. */
export function bootstrapAt(table: readonly Bootstrap[], position: number, depth: number): Bootstrap {
  const bootstrap = table[position];
  if (!bootstrap) throw new ClassFormatError(`bootstrap method ${position} is missing`);
  if (depth > MAX_DEPTH) throw new ClassFormatError('dynamic constants form a cycle or nest too deeply');
  return bootstrap;
}
