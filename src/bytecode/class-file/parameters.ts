import { Kind } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import { AnnotationReader } from './annotations.js';
import type { Handling } from './attributes.js';
import type { ClassContext } from './class-context.js';
import { ACC_STATIC } from './flags.js';
import type { ReferenceCollector } from './reference-collector.js';

/** Hashes the attributes that describe a method's parameters, or the default of an annotation's element. */
export function readMethodAttribute(
  name: string,
  body: Cursor,
  context: ClassContext,
  references: ReferenceCollector,
): Handling {
  switch (name) {
    case 'MethodParameters':
      for (let count = context.hasher.u1(body.u1()); count > 0; count--) {
        context.hasher.optional(body.u2(), Kind.text);
        context.hasher.u2(body.u2());
      }
      return 'hashed';
    case 'AnnotationDefault':
      new AnnotationReader(context, body).value({ references });
      return 'hashed';
    case 'RuntimeVisibleParameterAnnotations':
      new AnnotationReader(context, body).parameters({ references });
      return 'hashed';
    case 'RuntimeInvisibleParameterAnnotations':
      new AnnotationReader(context, body).parameters({});
      return 'hashed';
    default:
      return 'other';
  }
}

/** The names that a method's debug tables give to its parameters. */
export class ParameterNames {
  readonly #context: ClassContext;
  readonly #firstSlot: number;
  readonly #slots: number;
  /** The pool index of each name, by its slot not counting `this`. */
  readonly #names: (number | undefined)[] = [];

  constructor(context: ClassContext, flags: number, descriptor: number) {
    this.#context = context;
    this.#firstSlot = flags & ACC_STATIC ? 0 : 1;
    this.#slots = context.pool.entry(descriptor).shape.parameterSlots;
  }

  get isEmpty(): boolean {
    return this.#names.length === 0;
  }

  /** Reads a LocalVariableTable. */
  read(table: Cursor): void {
    for (let count = table.u2(); count > 0; count--) {
      // A parameter goes by its slot. Its range need not start at zero, if a tool has put code before it.
      table.skip(4);
      const name = this.#context.pool.expect(table.u2(), Kind.text);
      table.skip(2);
      const slot = table.u2() - this.#firstSlot;
      if (slot >= 0 && slot < this.#slots) this.#names[slot] ??= name;
    }
    table.expectEnd();
  }

  hash(): void {
    const { hasher } = this.#context;
    hasher.u4(this.#names.length);
    for (const name of this.#names) hasher.optional(name ?? 0, Kind.text);
  }
}
