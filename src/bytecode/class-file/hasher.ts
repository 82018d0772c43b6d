import { getOrAdd } from '../../base/collections.js';
import { digestOfBytes } from '../../base/digest.js';
import { bootstrapAt, type Bootstrap } from '../constants/bootstrap-table.js';
import { Tag, type ConstantPool } from '../constants/constant-pool.js';
import type { Budget } from './budget.js';

/** Longer text is replaced by its digest, which is computed once however often the text is used. */
const MAX_INLINE_TEXT = 256;

const viewOf = (bytes: Buffer) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Builds the canonical form of a member, in which constants are spelled out instead of numbered. Callers
 * keep the form unambiguous: a list either starts with its length, or ends with a byte that starts no item.
 * Text is hashed as raw bytes and numbers as raw bits, so no two values are conflated.
 *
 * Forms nest like a stack: `finish` hashes and drops all that was written since its `start`.
 */
export class Hasher {
  readonly #pool: ConstantPool;
  readonly #bootstraps: readonly Bootstrap[];
  readonly #budget: Budget;
  readonly #renamed: ReadonlyMap<number, string>;
  readonly #textDigests = new Map<number, string>();
  readonly #bootstrapDigests = new Map<number, string>();
  readonly #source: DataView;
  #buffer = Buffer.allocUnsafe(4000);
  #target = viewOf(this.#buffer);
  #length = 0;

  /** @param renamed By index, texts to hash in place of the pool's. */
  constructor(
    pool: ConstantPool,
    bootstraps: readonly Bootstrap[],
    budget: Budget,
    renamed: ReadonlyMap<number, string>,
  ) {
    this.#renamed = renamed;
    this.#pool = pool;
    this.#bootstraps = bootstraps;
    this.#budget = budget;
    this.#source = viewOf(pool.bytes);
  }

  start(): number {
    return this.#length;
  }

  finish(start: number): string {
    const digest = this.peek(start);
    this.discard(start);
    return digest;
  }

  /** As `finish`, but the form stays, as a part of the one around it. */
  peek(start: number): string {
    return digestOfBytes(
      new Uint8Array(this.#target.buffer, this.#target.byteOffset + start, this.#length - start),
    );
  }

  /** As `finish`, but without the part between two later starts. */
  finishWithout(start: number, from: number, to: number): string {
    this.#buffer.copyWithin(from, to, this.#length);
    this.#length -= to - from;
    return this.finish(start);
  }

  discard(start: number): void {
    this.#length = start;
  }

  /** Returns the value, so that a count can be read, hashed and used in one step. */
  u1(value: number): number {
    const at = this.#reserve(1);
    this.#buffer[at] = value;
    return value;
  }

  u2(value: number): number {
    const at = this.#reserve(2);
    this.#buffer[at] = value >> 8;
    this.#buffer[at + 1] = value;
    return value;
  }

  u4(value: number): number {
    this.u2(value >>> 16);
    this.u2(value & 0xffff);
    return value;
  }

  /** Bytes of the class file, as they are. */
  raw(start: number, length: number): void {
    const at = this.#reserve(length);
    const source = this.#source;
    const target = this.#target;
    // Nearly all runs are too short to repay a native copy.
    let done = 0;
    for (; done + 4 <= length; done += 4)
      target.setInt32(at + done, source.getInt32(start + done, true), true);
    for (; done < length; done++) target.setInt8(at + done, source.getInt8(start + done));
  }

  /** Returns the index. */
  constant(index: number, kind: number): number {
    this.#write(this.#pool.expect(index, kind), 0);
    return index;
  }

  /** As `constant`, but index 0 stands for none. */
  optional(index: number, kind: number): number {
    return index === 0 ? this.u1(0) : this.constant(index, kind);
  }

  #write(index: number, depth: number): void {
    const pool = this.#pool;
    switch (this.u1(pool.tag(index))) {
      case Tag.Utf8:
        this.#text(index);
        break;
      case Tag.Integer:
      case Tag.Float:
        this.raw(pool.offset(index), 4);
        break;
      case Tag.Long:
      case Tag.Double:
        this.raw(pool.offset(index), 8);
        break;
      case Tag.Field:
      case Tag.Method:
      case Tag.InterfaceMethod:
      case Tag.NameAndType:
        this.#write(pool.first(index), depth);
        this.#write(pool.second(index), depth);
        break;
      case Tag.MethodHandle:
        this.u1(pool.handleKind(index));
        this.#write(pool.handleTarget(index), depth);
        break;
      case Tag.Dynamic:
      case Tag.InvokeDynamic:
        this.#bootstrap(pool.first(index), depth);
        this.#write(pool.second(index), depth);
        break;
      default:
        this.#text(pool.first(index));
    }
  }

  #text(index: number): void {
    const renamed = this.#renamed.size === 0 ? undefined : this.#renamed.get(index);
    if (renamed !== undefined) {
      // It takes the form of the longest text, which is hashed by its digest too.
      this.u2(0xffff);
      this.#digest(getOrAdd(this.#textDigests, index, () => digestOfBytes(renamed)));
      return;
    }
    const start = this.#pool.offset(index);
    const size = 2 + this.#pool.first(index);
    if (size <= MAX_INLINE_TEXT) {
      this.raw(start, size);
      return;
    }
    const digest =
      this.#textDigests.get(index) ?? digestOfBytes(this.#pool.bytes.subarray(start, start + size));
    this.#textDigests.set(index, digest);
    this.raw(start, 2);
    this.#digest(digest);
  }

  #bootstrap(position: number, depth: number): void {
    let digest = this.#bootstrapDigests.get(position);
    if (digest === undefined) {
      const bootstrap = bootstrapAt(this.#bootstraps, position, depth);
      const start = this.start();
      this.#write(bootstrap.handle, depth);
      for (const argument of bootstrap.arguments) this.#write(argument, depth + 1);
      digest = this.finish(start);
      this.#bootstrapDigests.set(position, digest);
    }
    this.#digest(digest);
  }

  #digest(digest: string): void {
    const at = this.#reserve(digest.length);
    this.#buffer.write(digest, at, 'latin1');
  }

  #reserve(size: number): number {
    this.#budget.spend(size);
    const at = this.#length;
    this.#length += size;
    if (this.#length > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(2 * this.#length);
      this.#buffer.copy(larger, 0, 0, at);
      this.#buffer = larger;
      this.#target = viewOf(larger);
    }
    return at;
  }
}
