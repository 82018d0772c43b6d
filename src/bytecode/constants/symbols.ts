import type { Budget } from '../class-file/budget.js';
import type { ConstantPool } from './constant-pool.js';
import { OBJECT, type Callee, type TextCache } from './text-cache.js';

/** What the constants of one class mean, worked out once and shared by all its members. */
export class Symbols {
  readonly #pool: ConstantPool;
  readonly #textCache: TextCache;
  readonly #budget: Budget;
  readonly #callees: (Callee | undefined)[];

  constructor(pool: ConstantPool, textCache: TextCache, budget: Budget) {
    this.#pool = pool;
    this.#textCache = textCache;
    this.#budget = budget;
    this.#callees = new Array<undefined>(pool.count);
  }

  /** The classes in the descriptor or signature at a Utf8 index. */
  classesIn(index: number): readonly string[] {
    const text = this.#pool.entry(index);
    this.#budget.spend(text.value.length);
    return text.classes;
  }

  /** The class at a Class index, or the element class of an array; none for an array of primitives. */
  elementClass(index: number): string | undefined {
    const name = this.#pool.className(index);
    return name[0] === '[' ? this.classesIn(this.#pool.first(index))[0] : name;
  }

  callee(index: number): Callee {
    const callee = (this.#callees[index] ??= this.#resolve(index));
    const { owner, name, descriptor } = callee.call;
    this.#budget.spend(owner.length + name.length + descriptor.length);
    return callee;
  }

  #resolve(index: number): Callee {
    const pool = this.#pool;
    const declared = pool.entry(pool.first(pool.first(index)));
    return this.#textCache.callee(
      // An array has only the methods of Object.
      declared.value[0] === '[' ? OBJECT : declared,
      pool.entry(pool.first(pool.second(index))),
      pool.entry(pool.descriptorOf(index)),
    );
  }
}
