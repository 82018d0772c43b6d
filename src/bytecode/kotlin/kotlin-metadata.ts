import { kindOf, Tag, type ConstantPool } from '../constants/constant-pool.js';
import { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import { Message, readDelimited } from './protobuf.js';

/** The values of the element `k`. */
const CLASS = 1;
const FILE = 2;
const SYNTHETIC_CLASS = 3;
const PART_OF_FACADE = 5;

// Field numbers and flags from metadata.proto, which Kotlin keeps compatible between its releases.
const CLASS_FIELDS = { functions: 9, properties: 10 };
const FILE_FIELDS = { functions: 3, properties: 4 };
const SEALED_SUBCLASSES = 16;
const FUNCTION_FLAGS = 9;
const ACCESSOR_FLAGS = [7, 8];
const INLINE_FUNCTION = 1 << 10;
const INLINE_ACCESSOR = 1 << 8;

const CLASS_DESCRIPTOR = /^L([^;]+);$/;

/** The `kotlin.Metadata` annotation of one class, if it has one. It is decoded only on demand. */
export class KotlinMetadata {
  readonly #pool: ConstantPool;
  readonly #elements = new Map<string, { readonly position: number; readonly end: number }>();

  constructor(pool: ConstantPool) {
    this.#pool = pool;
  }

  /** The cursor stands at the element's value. */
  noteElement(name: string, { position, end }: Cursor): void {
    this.#elements.set(name, { position, end });
  }

  get isPresent(): boolean {
    return this.#elements.size > 0;
  }

  /** It describes a class or a file of the source, and not a class that the compiler made up. */
  get describesSource(): boolean {
    return this.isPresent && this.#kind() !== SYNTHETIC_CLASS;
  }

  /** Throws ClassFormatError if the metadata is not understood. */
  hasInlineCode(): boolean {
    const kind = this.#kind();
    if (!this.isPresent || ![CLASS, FILE, PART_OF_FACADE].includes(kind)) return false;
    const declaration = this.#declaration();
    const { functions, properties } = kind === CLASS ? CLASS_FIELDS : FILE_FIELDS;
    const has = (member: Message, field: number, flag: number) => ((member.number(field) ?? 0) & flag) !== 0;
    return (
      declaration.messages(functions).some((member) => has(member, FUNCTION_FLAGS, INLINE_FUNCTION)) ||
      declaration
        .messages(properties)
        .some((member) => ACCESSOR_FLAGS.some((field) => has(member, field, INLINE_ACCESSOR)))
    );
  }

  /** The direct subclasses of a sealed type. Below Java 17, the class file has no other list of them. */
  sealedSubclasses(): string[] {
    if (!this.isPresent || this.#kind() !== CLASS) return [];
    const indexes = this.#declaration().numbers(SEALED_SUBCLASSES);
    const strings = indexes.length === 0 ? [] : this.#strings('d2');
    return indexes.map((index) => {
      const text = strings[index];
      if (!text) throw new ClassFormatError("a sealed subclass is missing from Kotlin's metadata");
      // A name that holds a dollar sign is written as `pkg/Outer.Inner`, and any other as a descriptor.
      return CLASS_DESCRIPTOR.exec(text)?.[1] ?? text.replaceAll('.', '$');
    });
  }

  /** The classes in its declarations. They include value classes, which the JVM's signatures replace by their content. */
  types(): string[] {
    return this.#strings('d2').flatMap((text) => CLASS_DESCRIPTOR.exec(text)?.[1] ?? []);
  }

  /** The element `d1` holds a zero, then a byte in each character: first a table for `d2`, then the declaration. */
  #declaration(): Message {
    const text = this.#strings('d1').join('');
    // A shrinker may have removed it.
    if (text === '') return new Message(Buffer.alloc(0));
    if (!text.startsWith('\0')) throw new ClassFormatError("Kotlin's metadata has an unknown encoding");
    const input = new Cursor(Buffer.from(text.slice(1), 'latin1'));
    readDelimited(input);
    return new Message(input.bytes.subarray(input.position));
  }

  #kind(): number {
    const value = this.#value('k', 'I');
    if (!value) return CLASS;
    const pool = this.#pool;
    return pool.bytes.readInt32BE(pool.offset(pool.expect(value.u2(), kindOf(Tag.Integer))));
  }

  #strings(element: string): string[] {
    const value = this.#value(element, '[');
    if (!value) return [];
    return Array.from({ length: value.u2() }, () => this.#pool.text(expectTag(value, 's').u2()));
  }

  #value(element: string, tag: string): Cursor | undefined {
    const place = this.#elements.get(element);
    return place && expectTag(new Cursor(this.#pool.bytes, place.position, place.end), tag);
  }
}

function expectTag(value: Cursor, tag: string): Cursor {
  if (value.u1() !== tag.charCodeAt(0)) throw new ClassFormatError("Kotlin's metadata is malformed");
  return value;
}
