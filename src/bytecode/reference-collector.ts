import { bootstrapAt } from './bootstrap-table.js';
import type { ClassContext } from './class-context.js';
import { Tag } from './constant-pool.js';
import type { Call, References } from './summary.js';

/** Most lists are empty, and a build has millions of them. */
const NONE: readonly never[] = Object.freeze([]);

/** What an entry in a set costs the budget, apart from its text. */
const ENTRY_COST = 32;

export function listOf<T>(items: ReadonlySet<T> | undefined): readonly T[] {
  return items?.size ? [...items] : NONE;
}

/** Gathers the references of one method or header. Numbers are constant pool indexes. */
export class ReferenceCollector {
  readonly #context: ClassContext;
  readonly #types = new Set<string>();
  #literals: Set<string> | undefined;
  #strings: Set<string> | undefined;
  #annotations: Set<string> | undefined;
  #calls: Map<string, Call> | undefined;
  #bootstraps: Set<number> | undefined;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  finish(): References {
    return {
      types: listOf(this.#types),
      literals: listOf(this.#literals),
      calls: this.#calls ? [...this.#calls.values()] : NONE,
      strings: listOf(this.#strings),
      annotations: listOf(this.#annotations),
    };
  }

  type(name: string): void {
    this.#add(this.#types, name);
  }

  literal(name: string): void {
    this.type(name);
    this.#add((this.#literals ??= new Set()), name);
  }

  annotation(name: string): void {
    this.type(name);
    this.#add((this.#annotations ??= new Set()), name);
  }

  string(text: string): void {
    this.#add((this.#strings ??= new Set()), text);
  }

  /** A descriptor or generic signature. Returns the classes in it. */
  signature(index: number): readonly string[] {
    const names = this.#context.symbols.classesIn(index);
    for (const name of names) this.type(name);
    return names;
  }

  class(index: number): void {
    const name = this.#context.symbols.elementClass(index);
    if (name !== undefined) this.type(name);
  }

  /** The owner and the descriptor of a field or method. */
  member(index: number): void {
    const { pool } = this.#context;
    this.class(pool.first(index));
    this.signature(pool.descriptorOf(index));
  }

  call(index: number, constantString: boolean): void {
    const { key, call } = this.#context.symbols.callee(index);
    const calls = (this.#calls ??= new Map<string, Call>());
    const known = calls.get(key);
    if (!known) calls.set(key, constantString ? { ...call, constantString } : call);
    else if (known.constantString && !constantString) calls.set(key, call);
    // Calls on different array types share a key but not an element class.
    if (!known || call.owner === 'java/lang/Object') this.member(index);
  }

  /** A loadable constant or a call site. */
  value(index: number, depth = 0): void {
    const { pool, symbols, budget } = this.#context;
    budget.spend(ENTRY_COST);
    switch (pool.tag(index)) {
      case Tag.String:
        this.string(pool.text(pool.first(index)));
        break;
      case Tag.Class: {
        const name = symbols.elementClass(index);
        if (name !== undefined) this.literal(name);
        break;
      }
      case Tag.MethodType:
        this.signature(pool.first(index));
        break;
      case Tag.MethodHandle: {
        const target = pool.handleTarget(index);
        if (pool.tag(target) === Tag.Field) this.member(target);
        else this.call(target, false);
        break;
      }
      case Tag.Dynamic:
      case Tag.InvokeDynamic:
        this.signature(pool.descriptorOf(index));
        this.#bootstrap(pool.first(index), depth);
    }
  }

  #bootstrap(position: number, depth: number): void {
    const seen = (this.#bootstraps ??= new Set());
    if (seen.has(position)) return;
    seen.add(position);
    const { pool, bootstraps } = this.#context;
    const bootstrap = bootstrapAt(bootstraps, position, depth);
    this.value(bootstrap.handle);
    for (const [place, argument] of bootstrap.arguments.entries()) {
      if (place === 0 && pool.tag(argument) === Tag.String && this.#concatenates(bootstrap.handle)) {
        this.#recipe(pool.text(pool.first(argument)));
      } else {
        this.value(argument, depth + 1);
      }
    }
  }

  #concatenates(handle: number): boolean {
    const { pool, symbols } = this.#context;
    const { owner, name } = symbols.callee(pool.handleTarget(handle)).call;
    return owner === 'java/lang/invoke/StringConcatFactory' && name === 'makeConcatWithConstants';
  }

  /** U+0001 marks the place of an operand, and U+0002 that of a further bootstrap argument. */
  #recipe(recipe: string): void {
    this.#context.budget.spend(ENTRY_COST * recipe.length);
    for (const piece of recipe.replaceAll('\u0002', '\u0001').split('\u0001')) if (piece) this.string(piece);
  }

  #add(set: Set<string>, text: string): void {
    this.#context.budget.spend(ENTRY_COST + text.length);
    set.add(text);
  }
}
