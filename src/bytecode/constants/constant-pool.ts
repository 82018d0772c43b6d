import { u2At, type Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import { checkModifiedUtf8 } from './modified-utf8.js';
import type { Text, TextCache } from './text-cache.js';

export const Tag = {
  Utf8: 1,
  Integer: 3,
  Float: 4,
  Long: 5,
  Double: 6,
  Class: 7,
  String: 8,
  Field: 9,
  Method: 10,
  InterfaceMethod: 11,
  NameAndType: 12,
  MethodHandle: 15,
  MethodType: 16,
  Dynamic: 17,
  InvokeDynamic: 18,
  Module: 19,
  Package: 20,
} as const;

/** Sets of tags, one bit for each. */
export const Kind = {
  text: kindOf(Tag.Utf8),
  class: kindOf(Tag.Class),
  nameAndType: kindOf(Tag.NameAndType),
  field: kindOf(Tag.Field),
  method: kindOf(Tag.Method, Tag.InterfaceMethod),
  handle: kindOf(Tag.MethodHandle),
  callSite: kindOf(Tag.InvokeDynamic),
  fieldValue: kindOf(Tag.Integer, Tag.Float, Tag.Long, Tag.Double, Tag.String),
  loadable:
    kindOf(Tag.Integer, Tag.Float, Tag.Long, Tag.Double, Tag.String) |
    kindOf(Tag.Class, Tag.MethodHandle, Tag.MethodType, Tag.Dynamic),
} as const;

export function kindOf(...tags: number[]): number {
  return tags.reduce((kind, tag) => kind | (1 << tag), 0);
}

/** By tag. A Utf8 entry states its own size. */
const ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** Entries stay in the file's bytes. Links between them are checked once, so following one needs no check. */
export class ConstantPool {
  readonly bytes: Buffer;
  readonly count: number;
  readonly #offsets: number[];
  readonly #texts: (Text | undefined)[];
  readonly #textCache: TextCache;

  constructor(input: Cursor, textCache: TextCache) {
    this.#textCache = textCache;
    this.bytes = input.bytes;
    this.count = input.u2();
    this.#offsets = new Array<number>(this.count).fill(0);
    this.#texts = new Array<Text | undefined>(this.count);
    for (let index = 1; index < this.count; index++) {
      const tag = input.u1();
      this.#offsets[index] = input.position;
      if (tag === Tag.Utf8) {
        const start = input.skip(input.u2());
        checkModifiedUtf8(this.bytes, start, input.position);
        continue;
      }
      const size = ENTRY_SIZES[tag];
      if (!size) throw new ClassFormatError(`unknown constant tag ${tag}`);
      input.skip(size);
      if (size === 8 && ++index === this.count) throw new ClassFormatError('the last constant is cut off');
    }
    for (let index = 1; index < this.count; index++) this.#checkLinks(index);
  }

  /** Zero where there is no entry. */
  tag(index: number): number {
    const offset = this.offset(index);
    return offset === 0 ? 0 : (this.bytes[offset - 1] ?? 0);
  }

  /** Where the entry's content starts, after its tag. */
  offset(index: number): number {
    return this.#offsets[index] ?? 0;
  }

  expect(index: number, kind: number): number {
    if (((1 << this.tag(index)) & kind) === 0) {
      throw new ClassFormatError(`constant ${index} is missing or of the wrong kind`);
    }
    return index;
  }

  first(index: number): number {
    return u2At(this.bytes, this.offset(index));
  }

  second(index: number): number {
    return u2At(this.bytes, this.offset(index) + 2);
  }

  handleKind(index: number): number {
    return this.bytes[this.offset(index)] ?? 0;
  }

  handleTarget(index: number): number {
    return u2At(this.bytes, this.offset(index) + 1);
  }

  /** The index of the descriptor of a field, method, call site or dynamic constant. */
  descriptorOf(index: number): number {
    return this.second(this.second(index));
  }

  text(index: number): string {
    return this.entry(index).value;
  }

  entry(index: number): Text {
    return (this.#texts[index] ??= this.#decode(index));
  }

  className(index: number): string {
    return this.text(this.first(this.expect(index, Kind.class)));
  }

  #decode(index: number): Text {
    const start = this.offset(this.expect(index, Kind.text)) + 2;
    return this.#textCache.text(this.bytes, start, start + this.first(index));
  }

  #checkLinks(index: number): void {
    switch (this.tag(index)) {
      case Tag.Class:
      case Tag.String:
      case Tag.MethodType:
      case Tag.Module:
      case Tag.Package:
        this.expect(this.first(index), Kind.text);
        break;
      case Tag.Field:
      case Tag.Method:
      case Tag.InterfaceMethod:
        this.expect(this.first(index), Kind.class);
        this.expect(this.second(index), Kind.nameAndType);
        break;
      case Tag.NameAndType:
        this.expect(this.first(index), Kind.text);
        this.expect(this.second(index), Kind.text);
        break;
      case Tag.Dynamic:
      case Tag.InvokeDynamic:
        this.expect(this.second(index), Kind.nameAndType);
        break;
      case Tag.MethodHandle: {
        const kind = this.handleKind(index);
        if (kind < 1 || kind > 9) throw new ClassFormatError(`unknown kind of method handle ${kind}`);
        this.expect(this.handleTarget(index), kind <= 4 ? Kind.field : Kind.method);
      }
    }
  }
}
