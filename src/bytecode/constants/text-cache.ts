import type { Call } from '../summary.js';
import { UniqueList } from '../unique-list.js';
import { looksUpClass, shapeOf, type Shape } from './descriptors.js';
import { decodeModifiedUtf8 } from './modified-utf8.js';
import { classesIn } from './signatures.js';

/** Few enough to stay in the processor's cache. A table of all texts costs more time than it saves. */
const SLOT_BITS = 14;
const slotOf = (code: number) => Math.imul(code, 0x9e3779b1) >>> (32 - SLOT_BITS);
const mix = (code: number, more: number) => Math.imul(code ^ more, 0x01000193);

/** A Utf8 constant, and what it means as a descriptor or signature. */
export class Text {
  #classes: readonly string[] | undefined;
  #shape: Shape | undefined;

  constructor(
    readonly value: string,
    readonly slot: number,
  ) {}

  get classes(): readonly string[] {
    return (this.#classes ??= new UniqueList<string>().addAll(classesIn(this.value)).toArray());
  }

  get shape(): Shape {
    return (this.#shape ??= shapeOf(this.value));
  }
}

export const OBJECT = new Text('java/lang/Object', 0);

export interface Callee {
  /** With `constantString` false. */
  readonly call: Call;
  readonly looksUpClass: boolean;
}

/**
 * The texts and callees that class files have lately used. Most recur in other classes, which then share
 * the decoded and parsed value. A new one takes the slot of whatever was there.
 */
export class TextCache {
  readonly #texts = new Array<Text | undefined>(1 << SLOT_BITS).fill(undefined);
  readonly #callees = new Array<Callee | undefined>(1 << SLOT_BITS).fill(undefined);

  /** The range must be well formed. */
  text(bytes: Buffer, start: number, end: number): Text {
    const slot = slotOf(sample(bytes, start, end));
    const known = this.#texts[slot];
    if (known && spells(bytes, start, end, known.value)) return known;
    if (!isAscii(bytes, start, end)) return new Text(decodeModifiedUtf8(bytes, start, end), slot);
    return (this.#texts[slot] = new Text(bytes.toString('latin1', start, end), slot));
  }

  callee(owner: Text, name: Text, descriptor: Text): Callee {
    const slot = slotOf(mix(mix(mix(0, owner.slot), name.slot), descriptor.slot));
    const known = this.#callees[slot];
    const isSame =
      known?.call.owner === owner.value &&
      known.call.name === name.value &&
      known.call.descriptor === descriptor.value;
    if (isSame) return known;
    return (this.#callees[slot] = {
      call: { owner: owner.value, name: name.value, descriptor: descriptor.value, constantString: false },
      looksUpClass: looksUpClass(descriptor.value),
    });
  }
}

/** Names and descriptors differ most towards their ends, so the steps grow from there. */
function sample(bytes: Buffer, start: number, end: number): number {
  let code = end - start;
  for (let at = end - 1, seen = 0; at >= start; at -= 1 + (seen++ >> 1)) code = mix(code, bytes[at] ?? 0);
  return code;
}

function isAscii(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if ((bytes[at] ?? 0) >= 0x80) return false;
  return true;
}

function spells(bytes: Buffer, start: number, end: number, text: string): boolean {
  if (text.length !== end - start) return false;
  for (let at = 0; at < text.length; at++) if (bytes[start + at] !== text.charCodeAt(at)) return false;
  return true;
}
