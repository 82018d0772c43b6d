// Hashes a method's instructions and collects what they refer to.
import type { ClassContext } from '../class-file/class-context.js';
import type { Hasher } from '../class-file/hasher.js';
import type { ReferenceCollector } from '../class-file/reference-collector.js';
import { Kind } from '../constants/constant-pool.js';
import { Cursor } from '../cursor.js';
import { collectClassLookups } from './constant-strings.js';
import { Instructions } from './instructions.js';
import { Form, FORMS, Op } from './opcodes.js';

/** Reads a Code attribute up to its own attributes. */
export function readCode(input: Cursor, context: ClassContext, references: ReferenceCollector): Instructions {
  const { hasher } = context;
  // max_stack and max_locals follow from the instructions.
  input.skip(4);
  const instructions = new Instructions(input.take(input.u4()));
  const hasClassLookups = readInstructions(instructions, context, references);
  for (let handlers = hasher.u2(input.u2()); handlers > 0; handlers--) {
    hasher.u2(instructions.indexAt(input.u2()));
    hasher.u2(instructions.indexAt(input.u2()));
    hasher.u2(instructions.markTarget(input.u2()));
    const caught = hasher.optional(input.u2(), Kind.class);
    if (caught !== 0) references.class(caught);
  }
  if (hasClassLookups) collectClassLookups(instructions, context, references);
  return instructions;
}

/** Returns whether it met class lookups, which can be judged only once all jump targets are known. */
function readInstructions(
  instructions: Instructions,
  { hasher, pool, symbols }: ClassContext,
  references: ReferenceCollector,
): boolean {
  const count = hasher.u2(instructions.count);
  const code = new Cursor(pool.bytes, instructions.position(0), instructions.position(count));
  let hasClassLookups = false;
  /** A call that waits for the next instruction to name the field for its result. */
  let stored: number | undefined;
  for (let index = 0; index < count; index++) {
    const opcode = code.u1();
    const form = FORMS[opcode];
    hasher.u1(narrowOpcode(opcode));
    if (opcode === Op.putField || opcode === Op.putStatic || opcode === Op.aastore) references.stores = true;
    switch (form) {
      case Form.narrowValue:
      case Form.value:
        references.value(hasher.constant(form === Form.value ? code.u2() : code.u1(), Kind.loadable));
        break;
      case Form.field: {
        const field = hasher.constant(code.u2(), Kind.field);
        if (stored !== undefined) references.storedCall(stored, field);
        else if (opcode === Op.getStatic || opcode === Op.putStatic) references.staticField(field);
        else references.member(field);
        stored = undefined;
        break;
      }
      case Form.method: {
        const method = hasher.constant(code.u2(), Kind.method);
        const { call, looksUpClass } = symbols.callee(method);
        const isStored =
          opcode === Op.invokeStatic && index + 1 < count && pool.bytes[code.position] === Op.putStatic;
        if (looksUpClass) hasClassLookups = true;
        else if (isStored && call.descriptor === '()Ljava/lang/String;') stored = method;
        else references.call(method, false);
        break;
      }
      case Form.callSite:
        references.value(hasher.constant(code.u2(), Kind.callSite));
        break;
      case Form.class:
        references.class(hasher.constant(code.u2(), Kind.class));
        break;
      case Form.branch:
      case Form.wideBranch: {
        const distance = form === Form.branch ? code.s2() : code.s4();
        hasher.u2(instructions.markTarget(instructions.offset(index) + distance));
        break;
      }
      case Form.switch:
        hashSwitch(opcode, instructions.offset(index), code, instructions, hasher);
    }
    const rest = instructions.position(index + 1) - code.position;
    if (rest > 0) hasher.raw(code.skip(rest), rest);
  }
  return hasClassLookups;
}

/** A wide form hashes as its narrow one, since only the size of an index or a distance decides between them. */
function narrowOpcode(opcode: number): number {
  if (opcode === Op.ldcW) return Op.ldc;
  if (opcode < Op.gotoW) return opcode;
  return opcode === Op.gotoW ? Op.goto : Op.jsr;
}

function hashSwitch(
  opcode: number,
  offset: number,
  code: Cursor,
  instructions: Instructions,
  hasher: Hasher,
): void {
  const hashTarget = () => hasher.u2(instructions.markTarget(offset + code.s4()));
  instructions.skipPadding(code);
  hashTarget();
  if (opcode === Op.tableSwitch) {
    const low = hasher.u4(code.s4());
    const high = hasher.u4(code.s4());
    for (let key = low; key <= high; key++) hashTarget();
  } else {
    for (let pairs = hasher.u4(code.u4()); pairs > 0; pairs--) {
      hasher.u4(code.s4());
      hashTarget();
    }
  }
}
