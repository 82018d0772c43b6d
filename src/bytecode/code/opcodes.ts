/** The opcodes that get treatment of their own. */
export const Op = {
  ldc: 0x12,
  ldcW: 0x13,
  aastore: 0x53,
  dup: 0x59,
  iinc: 0x84,
  goto: 0xa7,
  jsr: 0xa8,
  tableSwitch: 0xaa,
  lookupSwitch: 0xab,
  getStatic: 0xb2,
  putStatic: 0xb3,
  getField: 0xb4,
  putField: 0xb5,
  invokeVirtual: 0xb6,
  invokeSpecial: 0xb7,
  invokeStatic: 0xb8,
  invokeInterface: 0xb9,
  invokeDynamic: 0xba,
  wide: 0xc4,
  gotoW: 0xc8,
} as const;

/** What an instruction's operands start with. Any bytes after that are plain numbers. */
export const Form = {
  plain: 0,
  narrowValue: 1,
  value: 2,
  field: 3,
  method: 4,
  callSite: 5,
  class: 6,
  branch: 7,
  wideBranch: 8,
  switch: 9,
} as const;

/** First opcode, last opcode, size in bytes (0 if it varies), form. */
const LAYOUT = [
  [0x00, 0x0f, 1, Form.plain], // nop, constants
  [0x10, 0x10, 2, Form.plain], // bipush
  [0x11, 0x11, 3, Form.plain], // sipush
  [0x12, 0x12, 2, Form.narrowValue], // ldc
  [0x13, 0x14, 3, Form.value], // ldc_w, ldc2_w
  [0x15, 0x19, 2, Form.plain], // loads
  [0x1a, 0x35, 1, Form.plain], // short loads, array loads
  [0x36, 0x3a, 2, Form.plain], // stores
  [0x3b, 0x83, 1, Form.plain], // short stores, array stores, stack, arithmetic
  [0x84, 0x84, 3, Form.plain], // iinc
  [0x85, 0x98, 1, Form.plain], // conversions, comparisons
  [0x99, 0xa8, 3, Form.branch], // if, goto, jsr
  [0xa9, 0xa9, 2, Form.plain], // ret
  [0xaa, 0xab, 0, Form.switch],
  [0xac, 0xb1, 1, Form.plain], // returns
  [0xb2, 0xb5, 3, Form.field],
  [0xb6, 0xb8, 3, Form.method],
  [0xb9, 0xb9, 5, Form.method], // invokeinterface
  [0xba, 0xba, 5, Form.callSite],
  [0xbb, 0xbb, 3, Form.class], // new
  [0xbc, 0xbc, 2, Form.plain], // newarray
  [0xbd, 0xbd, 3, Form.class], // anewarray
  [0xbe, 0xbf, 1, Form.plain], // arraylength, athrow
  [0xc0, 0xc1, 3, Form.class], // checkcast, instanceof
  [0xc2, 0xc3, 1, Form.plain], // monitors
  [0xc4, 0xc4, 0, Form.plain], // wide
  [0xc5, 0xc5, 4, Form.class], // multianewarray
  [0xc6, 0xc7, 3, Form.branch], // ifnull, ifnonnull
  [0xc8, 0xc9, 5, Form.wideBranch], // goto_w, jsr_w
] as const;

/** By opcode. Zero for an unknown one, and where the size varies. */
export const SIZES = new Uint8Array(256);
export const FORMS = new Uint8Array(256);
for (const [first, last, size, form] of LAYOUT) {
  SIZES.fill(size, first, last + 1);
  FORMS.fill(form, first, last + 1);
}

export function canBeWide(opcode: number): boolean {
  const isLoad = opcode >= 0x15 && opcode <= 0x19;
  const isStore = opcode >= 0x36 && opcode <= 0x3a;
  return isLoad || isStore || opcode === Op.iinc || opcode === 0xa9;
}
