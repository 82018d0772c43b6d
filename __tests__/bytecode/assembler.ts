export const u2 = (value: number) => [(value >> 8) & 0xff, value & 0xff];
export const u4 = (value: number) => [...u2(value >> 16), ...u2(value)];
export const table = (items: number[][]) => [...u2(items.length), ...items.flat()];

/** Writes the class files that javac will not: class `A` with the given methods and attributes. */
export class Assembler {
  readonly #pool: number[][] = [];

  get nextIndex(): number {
    return this.#pool.length + 1;
  }

  constant(tag: number, content: number[]): number {
    return this.#pool.push([tag, ...content]);
  }

  text(text: string): number {
    return this.constant(1, [...u2(text.length), ...Buffer.from(text, 'latin1')]);
  }

  string(text: string): number {
    return this.constant(8, u2(this.text(text)));
  }

  class(name: string): number {
    return this.constant(7, u2(this.text(name)));
  }

  nameAndType(name: string, descriptor: string): number {
    return this.constant(12, [...u2(this.text(name)), ...u2(this.text(descriptor))]);
  }

  staticHandle(owner: string, name: string): number {
    const method = this.constant(10, [...u2(this.class(owner)), ...u2(this.nameAndType(name, '()V'))]);
    return this.constant(15, [6, ...u2(method)]);
  }

  dynamic(bootstrap: number): number {
    return this.constant(17, [...u2(bootstrap), ...u2(this.nameAndType('name', 'Lp/Value;'))]);
  }

  attribute(name: string, body: number[]): number[] {
    return [...u2(this.text(name)), ...u4(body.length), ...body];
  }

  /** Each entry is a method handle followed by its arguments. */
  bootstraps(entries: number[][]): number[] {
    const rows = entries.map(([handle, ...values]) => [...u2(handle), ...table(values.map(u2))]);
    return this.attribute('BootstrapMethods', table(rows));
  }

  /** An annotation with one element. */
  annotation(type: string, value: number[]): number[] {
    return [...u2(this.text(`L${type};`)), ...table([[...u2(this.text('value')), ...value]])];
  }

  method(code: number[], name = 'm'): number[] {
    const body = this.attribute('Code', [...u4(0), ...u4(code.length), ...code, ...u4(0)]);
    return [...u2(8), ...u2(this.text(name)), ...u2(this.text('()V')), ...table([body])];
  }

  build({ methods = [] as number[][], attributes = [] as number[][], major = 61, minor = 0 } = {}): Buffer {
    const names = [...u2(this.class('A')), ...u2(this.class('java/lang/Object'))];
    return Buffer.from(
      [
        [...u4(0xcafebabe), ...u2(minor), ...u2(major), ...u2(this.nextIndex)],
        this.#pool.flat(),
        [...u2(0x21), ...names, ...table([]), ...table([])],
        table(methods),
        table(attributes),
      ].flat(),
    );
  }
}
