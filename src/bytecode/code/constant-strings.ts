// Tells `Class.forName("a.B")` from a lookup by a computed name, which may load any class.
import type { ClassContext } from '../class-file/class-context.js';
import type { ReferenceCollector } from '../class-file/reference-collector.js';
import { Tag } from '../constants/constant-pool.js';
import { slotsOf } from '../constants/descriptors.js';
import { u2At } from '../cursor.js';
import type { Instructions } from './instructions.js';
import { Op } from './opcodes.js';

/** First opcode, last opcode, slots popped, slots pushed: what commonly stands among a call's arguments. */
const EFFECTS = [
  [0x01, 0x08, 0, 1], // aconst_null, iconst
  [0x09, 0x0a, 0, 2], // lconst
  [0x10, 0x11, 0, 1], // bipush, sipush
  [0x14, 0x14, 0, 2], // ldc2_w
  [0x15, 0x15, 0, 1], // iload
  [0x16, 0x16, 0, 2], // lload
  [0x19, 0x1d, 0, 1], // aload, iload_n
  [0x1e, 0x21, 0, 2], // lload_n
  [0x2a, 0x2d, 0, 1], // aload_n
  [0x32, 0x32, 2, 1], // aaload
  [0x53, 0x53, 3, 0], // aastore
  [0x57, 0x57, 1, 0], // pop
  [0xbb, 0xbb, 0, 1], // new
  [0xbd, 0xbd, 1, 1], // anewarray
  [0xc0, 0xc0, 0, 0], // checkcast
] as const;

/** The top of the operand stack: for each slot, whether it holds a string constant. All below is unknown. */
class KnownStack {
  readonly #slots: boolean[] = [];

  /** Depth 0 is the top. */
  isConstant(depth: number): boolean {
    return this.#slots[this.#slots.length - 1 - depth] ?? false;
  }

  push(isConstant: boolean): void {
    this.#slots.push(isConstant);
  }

  replace(popped: number, pushed: number): void {
    this.#slots.length = Math.max(0, this.#slots.length - popped);
    for (let i = 0; i < pushed; i++) this.push(false);
  }

  forget(): void {
    this.#slots.length = 0;
  }
}

/**
 * Adds each call that looks up a class by name, and says whether the name is a constant. Only straight-line
 * code is followed: any jump target, and any instruction not modelled here, makes the whole stack unknown.
 */
export function collectClassLookups(
  instructions: Instructions,
  { pool, symbols }: ClassContext,
  references: ReferenceCollector,
): void {
  const stack = new KnownStack();
  for (let index = 0; index < instructions.count; index++) {
    if (instructions.isTarget(index)) stack.forget();
    const position = instructions.position(index);
    const opcode = pool.bytes[position] ?? 0;
    const operand = u2At(pool.bytes, position + 1);
    switch (opcode) {
      case Op.ldc:
      case Op.ldcW:
        stack.push(pool.tag(opcode === Op.ldc ? operand >> 8 : operand) === Tag.String);
        break;
      case Op.dup:
        stack.push(stack.isConstant(0));
        break;
      case Op.getStatic:
      case Op.getField:
        stack.replace(opcode === Op.getField ? 1 : 0, slotsOf(pool.text(pool.descriptorOf(operand))[0]));
        break;
      case Op.invokeVirtual:
      case Op.invokeSpecial:
      case Op.invokeStatic:
      case Op.invokeInterface:
      case Op.invokeDynamic: {
        const { parameterSlots, resultSlots, firstString } = pool.entry(pool.descriptorOf(operand)).shape;
        if (opcode !== Op.invokeDynamic && symbols.callee(operand).looksUpClass) {
          references.call(operand, stack.isConstant(parameterSlots - 1 - firstString));
        }
        const receiverSlots = opcode === Op.invokeStatic || opcode === Op.invokeDynamic ? 0 : 1;
        stack.replace(receiverSlots + parameterSlots, resultSlots);
        break;
      }
      default: {
        const effect = EFFECTS.find((row) => opcode >= row[0] && opcode <= row[1]);
        if (effect) stack.replace(effect[2], effect[3]);
        else stack.forget();
      }
    }
  }
}
