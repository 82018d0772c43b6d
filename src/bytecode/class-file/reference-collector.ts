import { bootstrapAt } from '../constants/bootstrap-table.js';
import { Tag } from '../constants/constant-pool.js';
import type { Call, References } from '../summary.js';
import { NONE, UniqueList } from '../unique-list.js';
import type { ClassContext } from './class-context.js';

/** What an entry in a list costs the budget, apart from its text. */
const ENTRY_COST = 32;

/** Gathers the references of one method or header. Numbers are constant pool indexes. */
export class ReferenceCollector {
  readonly #context: ClassContext;
  readonly #types = new UniqueList<string>();
  #literals: UniqueList<string> | undefined;
  #strings: UniqueList<string> | undefined;
  #annotations: UniqueList<string> | undefined;
  /** The code writes a field, or an object into an array. */
  stores = false;
  #staticStrings: UniqueList<string> | undefined;
  #calls: UniqueList<Call> | undefined;
  /** For the calls that look up a class, whether each so far was given a constant. */
  #lookups: Map<Call, boolean> | undefined;
  #bootstraps: Set<number> | undefined;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  finish(): References {
    const calls = this.#calls?.toArray() ?? NONE;
    const lookups = this.#lookups;
    return {
      types: this.#types.toArray(),
      literals: this.#literals?.toArray() ?? NONE,
      calls: lookups
        ? calls.map((call) => (lookups.get(call) ? { ...call, constantString: true } : call))
        : calls,
      strings: this.#strings?.toArray() ?? NONE,
      annotations: this.#annotations?.toArray() ?? NONE,
    };
  }

  get staticStrings(): readonly string[] {
    return this.#staticStrings?.toArray() ?? NONE;
  }

  type(name: string): void {
    this.#add(this.#types, name);
  }

  literal(name: string): void {
    this.type(name);
    this.#add((this.#literals ??= new UniqueList()), name);
  }

  annotation(name: string): void {
    this.type(name);
    this.#add((this.#annotations ??= new UniqueList()), name);
  }

  string(text: string): void {
    this.#add((this.#strings ??= new UniqueList()), text);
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

  staticField(index: number): void {
    this.member(index);
    if (this.#holdsString(index))
      this.#add((this.#staticStrings ??= new UniqueList()), this.#fieldName(index));
  }

  /** A call whose result goes straight into a static field. */
  storedCall(index: number, field: number): void {
    const { symbols, budget } = this.#context;
    this.member(field);
    if (!this.#holdsString(field)) {
      this.call(index, false);
      return;
    }
    const storedIn = this.#fieldName(field);
    budget.spend(ENTRY_COST + storedIn.length);
    (this.#calls ??= new UniqueList()).add({ ...symbols.callee(index).call, storedIn });
    this.member(index);
  }

  call(index: number, constantString: boolean): void {
    const { call, looksUpClass } = this.#context.symbols.callee(index);
    const isNew = (this.#calls ??= new UniqueList()).add(call);
    if (looksUpClass) {
      const lookups = (this.#lookups ??= new Map<Call, boolean>());
      lookups.set(call, constantString && lookups.get(call) !== false);
    }
    // Calls on different array types are the same call, but not on the same element class.
    if (isNew || call.owner === 'java/lang/Object') this.member(index);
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
        if (pool.tag(target) === Tag.Field) this.staticField(target);
        else this.call(target, false);
        break;
      }
      case Tag.Dynamic:
      case Tag.InvokeDynamic:
        this.signature(pool.descriptorOf(index));
        this.#bootstrap(pool.first(index), depth);
    }
  }

  #holdsString(field: number): boolean {
    const { pool } = this.#context;
    return pool.text(pool.descriptorOf(field)) === 'Ljava/lang/String;';
  }

  #fieldName(index: number): string {
    const { pool } = this.#context;
    return `${pool.className(pool.first(index))}.${pool.text(pool.first(pool.second(index)))}`;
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

  #add(list: UniqueList<string>, text: string): void {
    this.#context.budget.spend(ENTRY_COST + text.length);
    list.add(text);
  }
}
