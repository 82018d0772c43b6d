import type { Bootstrap } from '../constants/bootstrap-table.js';
import type { ConstantPool } from '../constants/constant-pool.js';
import type { Symbols } from '../constants/symbols.js';
import type { Budget } from './budget.js';
import type { Hasher } from './hasher.js';

/** What the readers of all parts of one class file share. */
export interface ClassContext {
  readonly pool: ConstantPool;
  readonly bootstraps: readonly Bootstrap[];
  readonly lambdaNames: ReadonlyMap<number, string>;
  readonly symbols: Symbols;
  readonly hasher: Hasher;
  readonly budget: Budget;
}
