import type { Budget } from './budget.js';
import type { ConstantPool } from './constant-pool.js';
import { looksUpClass } from './descriptors.js';
import { classesIn } from './signatures.js';
import type { Call } from './summary.js';

export interface Callee {
  /** Equal for pool entries that name the same method. */
  readonly key: string;
  /** With `constantString` false. */
  readonly call: Call;
  readonly looksUpClass: boolean;
}

/** What the constants of one class mean, worked out once and shared by all its members. */
export class Symbols {
  readonly #pool: ConstantPool;
  readonly #budget: Budget;
  readonly #classes: (readonly string[] | undefined)[];
  readonly #callees: (Callee | undefined)[];

  constructor(pool: ConstantPool, budget: Budget) {
    this.#pool = pool;
    this.#budget = budget;
    this.#classes = new Array<undefined>(pool.count);
    this.#callees = new Array<undefined>(pool.count);
  }

  /** The classes in the descriptor or signature at a Utf8 index. */
  classesIn(index: number): readonly string[] {
    const text = this.#pool.text(index);
    this.#budget.spend(text.length);
    return (this.#classes[index] ??= classesIn(text));
  }

  /** The class at a Class index, or the element class of an array; none for an array of primitives. */
  elementClass(index: number): string | undefined {
    const name = this.#pool.className(index);
    return name[0] === '[' ? this.classesIn(this.#pool.first(index))[0] : name;
  }

  callee(index: number): Callee {
    const callee = (this.#callees[index] ??= this.#resolve(index));
    this.#budget.spend(callee.key.length);
    return callee;
  }

  #resolve(index: number): Callee {
    const pool = this.#pool;
    const declared = pool.className(pool.first(index));
    // An array has only the methods of Object.
    const owner = declared[0] === '[' ? 'java/lang/Object' : declared;
    const name = pool.text(pool.first(pool.second(index)));
    const descriptor = pool.text(pool.descriptorOf(index));
    return {
      key: `${owner}.${name}.${descriptor}`,
      call: { owner, name, descriptor, constantString: false },
      looksUpClass: looksUpClass(descriptor),
    };
  }
}
