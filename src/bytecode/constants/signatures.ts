import { ClassFormatError } from '../format-error.js';

const MAX_DEPTH = 256;
const PRIMITIVES = 'BCDFIJSZV';

/** The classes in a descriptor or a generic signature of any kind. A name may occur more than once. */
export function classesIn(signature: string): string[] {
  return new SignatureParser(signature).parse().classes;
}

/** The classes among the type arguments of the supertypes in a class's generic signature. */
export function supertypeArgumentsIn(signature: string): string[] {
  return new SignatureParser(signature).parse().typeArguments;
}

/** One grammar for fields, methods and classes, of which descriptors are a subset. */
class SignatureParser {
  readonly classes: string[] = [];
  readonly typeArguments: string[] = [];
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parse(): this {
    if (this.#accept('<')) this.#typeParameters();
    if (this.#accept('(')) while (!this.#accept(')')) this.#type(0);
    do {
      this.#accept('^');
      this.#type(0);
    } while (this.#at < this.#text.length);
    return this;
  }

  #typeParameters(): void {
    while (!this.#accept('>')) {
      this.#skipPast(':');
      if (this.#text[this.#at] !== ':') this.#type(0);
      while (this.#accept(':')) this.#type(0);
    }
    this.typeArguments.length = 0;
  }

  #type(depth: number): void {
    if (depth > MAX_DEPTH) throw this.#malformed();
    while (this.#text[this.#at] === '[') this.#at++;
    const letter = this.#text[this.#at++];
    if (letter === 'L') this.#classType(depth);
    else if (letter === 'T') this.#skipPast(';');
    else if (letter === undefined || !PRIMITIVES.includes(letter)) throw this.#malformed();
  }

  #classType(depth: number): void {
    let name = this.#name();
    for (let nesting = 0; nesting < MAX_DEPTH; nesting++) {
      this.classes.push(name);
      if (depth > 0) this.typeArguments.push(name);
      if (this.#accept('<')) while (!this.#accept('>')) this.#typeArgument(depth + 1);
      if (this.#accept(';')) return;
      if (!this.#accept('.')) break;
      name += `$${this.#name()}`;
    }
    throw this.#malformed();
  }

  #typeArgument(depth: number): void {
    if (this.#accept('*')) return;
    if (!this.#accept('+')) this.#accept('-');
    this.#type(depth);
  }

  #name(): string {
    const text = this.#text;
    const start = this.#at;
    let end = start;
    while (end < text.length && text[end] !== ';' && text[end] !== '<' && text[end] !== '.') end++;
    if (end === start) throw this.#malformed();
    this.#at = end;
    return text.slice(start, end);
  }

  #skipPast(character: string): void {
    const found = this.#text.indexOf(character, this.#at);
    if (found < 0) throw this.#malformed();
    this.#at = found + 1;
  }

  #accept(character: string): boolean {
    if (this.#text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  #malformed(): ClassFormatError {
    return new ClassFormatError(`malformed signature ${JSON.stringify(this.#text.slice(0, 100))}`);
  }
}
