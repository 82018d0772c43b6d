import type { Bootstrap } from './bootstrap-table.js';
import type { Budget } from './budget.js';
import type { ConstantPool } from './constant-pool.js';
import type { Hasher } from './hasher.js';
import type { Symbols } from './symbols.js';

/** What the readers of all parts of one class file share. */
export interface ClassContext {
  readonly pool: ConstantPool;
  readonly bootstraps: readonly Bootstrap[];
  readonly symbols: Symbols;
  readonly hasher: Hasher;
  readonly budget: Budget;
}
