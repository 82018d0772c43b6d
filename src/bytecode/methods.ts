import { AnnotationReader } from './annotations.js';
import { type Handling, readAttributes, readClassList } from './attributes.js';
import type { ClassContext } from './class-context.js';
import { readCode } from './code.js';
import { Kind } from './constant-pool.js';
import type { Cursor } from './cursor.js';
import { shapeOf } from './descriptors.js';
import { ClassFormatError } from './format-error.js';
import { listOf, ReferenceCollector } from './reference-collector.js';
import type { Method } from './summary.js';

const ACC_PUBLIC = 0x0001;
const ACC_STATIC = 0x0008;
const ACC_SYNTHETIC = 0x1000;

export function readMethods(
  input: Cursor,
  context: ClassContext,
): { methods: Method[]; parameterNames: string } {
  const methods: Method[] = [];
  const readers = new Map<string, MethodReader>();
  for (let count = input.u2(); count > 0; count--) {
    const reader = new MethodReader(input, context);
    const method = reader.read();
    const key = `${method.name}.${method.descriptor}`;
    context.budget.spend(key.length);
    if (readers.has(key)) throw new ClassFormatError(`method ${method.name} is declared twice`);
    readers.set(key, reader);
    methods.push(method);
  }
  const start = context.hasher.start();
  for (const key of [...readers.keys()].sort()) readers.get(key)?.hashParameterNames();
  return { methods, parameterNames: context.hasher.finish(start) };
}

class MethodReader {
  readonly #input: Cursor;
  readonly #context: ClassContext;
  readonly #flags: number;
  readonly #name: number;
  readonly #descriptor: number;
  readonly #parameterSlots: number;
  readonly #references: ReferenceCollector;
  readonly #signatureTypes: Set<string>;
  /** The pool index of each parameter's name, by its slot not counting `this`. */
  readonly #parameterNames: (number | undefined)[] = [];
  #isSynthetic: boolean;

  constructor(input: Cursor, context: ClassContext) {
    this.#input = input;
    this.#context = context;
    this.#flags = input.u2();
    this.#name = input.u2();
    this.#descriptor = input.u2();
    this.#parameterSlots = shapeOf(context.pool.text(this.#descriptor)).parameterSlots;
    this.#references = new ReferenceCollector(context);
    this.#signatureTypes = new Set(this.#references.signature(this.#descriptor));
    this.#isSynthetic = (this.#flags & ACC_SYNTHETIC) !== 0;
  }

  read(): Method {
    const { hasher, pool, symbols } = this.#context;
    const start = hasher.start();
    hasher.u2(this.#flags);
    this.#hashIdentity();
    const elements = new Set<string>();
    const { signature } = readAttributes(this.#input, this.#context, {
      references: this.#references,
      elements,
      special: (name, body) => this.#methodAttribute(name, body),
    });
    if (signature !== 0) for (const type of symbols.classesIn(signature)) this.#signatureTypes.add(type);
    const { types, literals, calls, strings, annotations } = this.#references.finish();
    return {
      name: pool.text(this.#name),
      descriptor: pool.text(this.#descriptor),
      isPublic: (this.#flags & ACC_PUBLIC) !== 0,
      isStatic: (this.#flags & ACC_STATIC) !== 0,
      isSynthetic: this.#isSynthetic,
      signatureTypes: listOf(this.#signatureTypes),
      annotationElements: listOf(elements),
      hash: hasher.finish(start),
      types,
      literals,
      calls,
      strings,
      annotations,
    };
  }

  hashParameterNames(): void {
    if (this.#parameterNames.length === 0) return;
    const { hasher } = this.#context;
    this.#hashIdentity();
    hasher.u4(this.#parameterNames.length);
    for (const name of this.#parameterNames) hasher.optional(name ?? 0, Kind.text);
  }

  #hashIdentity(): void {
    this.#context.hasher.constant(this.#name, Kind.text);
    this.#context.hasher.constant(this.#descriptor, Kind.text);
  }

  #methodAttribute(name: string, body: Cursor): Handling {
    const context = this.#context;
    const references = this.#references;
    switch (name) {
      case 'Code':
        readAttributes(body, context, {
          references,
          instructions: readCode(body, context, references),
          special: (name, table) => this.#codeAttribute(name, table),
        });
        return 'hashed';
      case 'Exceptions':
        for (const type of readClassList(body, context)) {
          references.type(type);
          this.#signatureTypes.add(type);
        }
        return 'hashed';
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
      case 'Synthetic':
        // Class files before Java 5 have this in place of the flag.
        this.#isSynthetic = true;
        return 'hashed';
      default:
        return 'other';
    }
  }

  #codeAttribute(name: string, body: Cursor): Handling {
    switch (name) {
      case 'LocalVariableTable':
        this.#readParameterNames(body);
        return 'dropped';
      case 'LineNumberTable':
      case 'LocalVariableTypeTable':
      case 'StackMapTable':
        return 'dropped';
      default:
        return 'other';
    }
  }

  #readParameterNames(table: Cursor): void {
    const firstSlot = this.#flags & ACC_STATIC ? 0 : 1;
    for (let count = table.u2(); count > 0; count--) {
      // The range is no guide: agents that put code at the start of a method move it off zero.
      table.skip(4);
      const name = this.#context.pool.expect(table.u2(), Kind.text);
      table.skip(2);
      const slot = table.u2() - firstSlot;
      if (slot >= 0 && slot < this.#parameterSlots) this.#parameterNames[slot] ??= name;
    }
    table.expectEnd();
  }
}
