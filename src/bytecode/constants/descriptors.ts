import { ClassFormatError } from '../format-error.js';

/** A method descriptor measured in slots, of which long and double take two. */
export interface Shape {
  readonly parameterSlots: number;
  readonly resultSlots: number;
  /** The slot of the first String parameter, or -1. */
  readonly firstString: number;
}

export function slotsOf(letter: string | undefined): number {
  if (letter === 'V') return 0;
  return letter === 'J' || letter === 'D' ? 2 : 1;
}

export function shapeOf(descriptor: string): Shape {
  let parameterSlots = 0;
  let firstString = -1;
  let at = descriptor[0] === '(' ? 1 : 0;
  while (at > 0 && at < descriptor.length && descriptor[at] !== ')') {
    if (firstString < 0 && descriptor.startsWith('Ljava/lang/String;', at)) firstString = parameterSlots;
    parameterSlots += slotsOf(descriptor[at]);
    while (descriptor[at] === '[') at++;
    at = descriptor[at] === 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
  }
  if (at === 0 || at >= descriptor.length - 1) {
    throw new ClassFormatError(`malformed method descriptor ${JSON.stringify(descriptor.slice(0, 100))}`);
  }
  return { parameterSlots, resultSlots: slotsOf(descriptor[at + 1]), firstString };
}

/** Whether a method takes a String and returns a Class or an array of them, as `Class.forName` does. */
export function looksUpClass(descriptor: string): boolean {
  return (
    descriptor.endsWith('Ljava/lang/Class;') &&
    /\)\[*Ljava\/lang\/Class;$/.test(descriptor) &&
    shapeOf(descriptor).firstString >= 0
  );
}
