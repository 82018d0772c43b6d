import type { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import { canBeWide, Op, SIZES } from './opcodes.js';

const MAX_CODE_LENGTH = 0xffff;

/** Numbers the instructions of a method, since byte offsets shift with the order of the constant pool. */
export class Instructions {
  readonly count: number;
  readonly #start: number;
  /** By index, with one more for the end of the code. */
  readonly #offsets: number[] = [];
  #targets: Set<number> | undefined;

  constructor(code: Cursor) {
    this.#start = code.position;
    const length = code.end - code.position;
    if (length === 0 || length > MAX_CODE_LENGTH) throw new ClassFormatError(`code of ${length} bytes`);
    while (code.position < code.end) {
      this.#offsets.push(code.position - this.#start);
      const opcode = code.u1();
      const size = SIZES[opcode];
      if (size) code.skip(size - 1);
      else this.#skipVariable(opcode, code);
    }
    this.count = this.#offsets.length;
    this.#offsets.push(length);
  }

  offset(index: number): number {
    return this.#offsets[index] ?? 0;
  }

  /** Where an instruction starts in the class file. */
  position(index: number): number {
    return this.#start + this.offset(index);
  }

  /** The index of the instruction at an offset, or `count` for the end of the code. */
  find(offset: number): number | undefined {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.offset(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return this.offset(low) === offset ? low : undefined;
  }

  indexAt(offset: number): number {
    const index = this.find(offset);
    if (index === undefined) throw new ClassFormatError(`no instruction starts at offset ${offset}`);
    return index;
  }

  /** As `indexAt`, and notes that a branch or an exception leads there. */
  markTarget(offset: number): number {
    const index = this.indexAt(offset);
    if (index === this.count) throw new ClassFormatError('a jump leaves the code');
    (this.#targets ??= new Set()).add(index);
    return index;
  }

  isTarget(index: number): boolean {
    return this.#targets?.has(index) ?? false;
  }

  /** The operands of a switch are aligned to four bytes from the start of the code. */
  skipPadding(code: Cursor): void {
    code.skip((this.#start - code.position) & 3);
  }

  #skipVariable(opcode: number, code: Cursor): void {
    if (opcode === Op.wide) {
      const widened = code.u1();
      if (!canBeWide(widened)) throw new ClassFormatError(`opcode ${widened} has no wide form`);
      code.skip(widened === Op.iinc ? 4 : 2);
      return;
    }
    if (opcode !== Op.tableSwitch && opcode !== Op.lookupSwitch) {
      throw new ClassFormatError(`unknown opcode ${opcode}`);
    }
    this.skipPadding(code);
    code.skip(4);
    if (opcode === Op.lookupSwitch) {
      code.skip(8 * code.u4());
      return;
    }
    const low = code.s4();
    const high = code.s4();
    if (high < low) throw new ClassFormatError('a switch has a negative range');
    code.skip(4 * (high - low + 1));
  }
}
