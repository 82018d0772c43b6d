// As much of Protocol Buffers as it takes to read Kotlin's metadata.
import { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';

const VARINT = 0;
const FIXED_64 = 1;
const DELIMITED = 2;
const FIXED_32 = 5;

/** One message in the wire format of Protocol Buffers. Its fields go by their numbers. */
export class Message {
  readonly #fields: { readonly number: number; readonly value: number | Buffer }[] = [];

  constructor(bytes: Buffer) {
    const input = new Cursor(bytes);
    while (input.position < input.end) {
      const tag = readVarint(input);
      const number = tag >>> 3;
      const type = tag & 7;
      if (type === VARINT) this.#fields.push({ number, value: readVarint(input) });
      else if (type === DELIMITED) this.#fields.push({ number, value: readDelimited(input) });
      else if (type === FIXED_32 || type === FIXED_64) input.skip(type === FIXED_32 ? 4 : 8);
      else throw new ClassFormatError(`unknown wire type ${type} in Kotlin's metadata`);
    }
  }

  /** Packed or not. */
  numbers(field: number): number[] {
    return this.#values(field).flatMap((value) => {
      if (typeof value === 'number') return [value];
      const packed: number[] = [];
      for (const input = new Cursor(value); input.position < input.end;) packed.push(readVarint(input));
      return packed;
    });
  }

  number(field: number): number | undefined {
    return this.numbers(field).at(-1);
  }

  messages(field: number): Message[] {
    return this.#values(field).flatMap((value) => (typeof value === 'number' ? [] : new Message(value)));
  }

  #values(field: number): (number | Buffer)[] {
    return this.#fields.filter(({ number }) => number === field).map(({ value }) => value);
  }
}

/** Bytes that follow their length. */
export function readDelimited(input: Cursor): Buffer {
  return input.bytes.subarray(input.skip(readVarint(input)), input.position);
}

/** Keeps the low 32 bits, without a sign. */
function readVarint(input: Cursor): number {
  let value = 0;
  for (let shift = 0; ; shift += 7) {
    const byte = input.u1();
    if (shift < 32) value |= (byte & 0x7f) << shift;
    if (byte < 0x80) return value >>> 0;
  }
}
