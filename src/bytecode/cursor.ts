import { ClassFormatError } from './format-error.js';

/** Reads big-endian values from one range of a class file, and never outside it. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public position = 0,
    readonly end = bytes.length,
  ) {}

  u1(): number {
    return this.bytes[this.skip(1)] ?? 0;
  }

  u2(): number {
    return u2At(this.bytes, this.skip(2));
  }

  s2(): number {
    return (this.u2() << 16) >> 16;
  }

  s4(): number {
    return (this.u2() << 16) | this.u2();
  }

  u4(): number {
    return this.s4() >>> 0;
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    const start = this.position;
    if (length > this.end - start) throw new ClassFormatError(`data ends too soon at byte ${start}`);
    this.position = start + length;
    return start;
  }

  take(length: number): Cursor {
    return new Cursor(this.bytes, this.skip(length), this.position);
  }

  expectEnd(): void {
    if (this.position !== this.end) throw new ClassFormatError(`surplus data at byte ${this.position}`);
  }
}

/** For positions that a cursor has already passed, and so checked. */
export function u2At(bytes: Buffer, position: number): number {
  return ((bytes[position] ?? 0) << 8) | (bytes[position + 1] ?? 0);
}
