import { describe, expect, test } from '@jest/globals';
import { summarizeClass } from '../../../src/bytecode/class-file/class-file.js';
import { ClassFormatError } from '../../../src/bytecode/format-error.js';
import { Assembler, table, u2, u4 } from '../assembler.js';

const RETURN = 0xb1;
const load = (index: number) => [0x13, ...u2(index)];

type Parts = Parameters<Assembler['build']>[0];
function summarize(parts: (a: Assembler) => Parts) {
  const assembler = new Assembler();
  return summarizeClass(assembler.build(parts(assembler)));
}
const withCode = (code: (a: Assembler) => number[]) =>
  summarize((a) => ({ methods: [a.method([...code(a), RETURN])] })).methods[0];
const withAttribute = (name: string, body: (a: Assembler) => number[]) =>
  summarize((a) => ({ attributes: [a.attribute(name, body(a))] })).header;
const withAnnotation = (attribute: string, type: string, text: string) =>
  withAttribute(attribute, (a) => table([a.annotation(type, [0x73, ...u2(a.text(text))])]));

/** Each of `length` dynamic constants takes the one before it twice. */
const withChain = (length: number, seed = 'seed') =>
  summarize((a) => {
    const handle = a.staticHandle('p/Maker', 'make');
    let value = a.string(seed);
    const entries = Array.from({ length }, (_, i) => {
      const entry = [handle, value, value];
      value = a.dynamic(i);
      return entry;
    });
    return { methods: [a.method([...load(value), RETURN])], attributes: [a.bootstraps(entries)] };
  }).methods[0];

describe('hashes', () => {
  test('treat goto and goto_w alike', () => {
    expect(withCode(() => [0xc8, ...u4(5)]).hash).toBe(withCode(() => [0xa7, ...u2(3)]).hash);
  });

  test('keep NaN payloads apart', () => {
    const [a, b] = [0x7fc00000, 0x7fc00001].map((bits) => withCode((a) => load(a.constant(4, u4(bits)))));
    expect(a.hash).not.toBe(b.hash);
  });

  test('cover the version and the source file', () => {
    expect(summarize(() => ({ major: 62 })).header.hash).not.toBe(summarize(() => ({})).header.hash);
    const [a, b] = ['A.java', 'B.java'].map((name) => withAttribute('SourceFile', (a) => u2(a.text(name))));
    expect(a.hash).not.toBe(b.hash);
  });

  test('cover the name and bytes of an unknown attribute', () => {
    const headers = [
      withAttribute('X', () => [1]),
      withAttribute('X', () => [2]),
      withAttribute('Y', () => [1]),
    ];
    expect(new Set(headers.map((header) => header.hash)).size).toBe(3);
  });

  test("leave out Kotlin's debug data", () => {
    const plain = summarize(() => ({})).header;
    expect([
      withAttribute('SourceDebugExtension', () => [1, 2]),
      withAnnotation('RuntimeInvisibleAnnotations', 'kotlin/jvm/internal/SourceDebugExtension', 'SMAP'),
      withAnnotation('RuntimeVisibleAnnotations', 'kotlin/coroutines/jvm/internal/DebugMetadata', 'A.kt'),
    ]).toEqual([plain, plain, plain]);
  });

  test("cover Kotlin's metadata, whose strings are no references", () => {
    const [a, b] = ['a', 'b'].map((text) =>
      withAnnotation('RuntimeVisibleAnnotations', 'kotlin/Metadata', text),
    );
    expect(a.hash).not.toBe(b.hash);
    expect(a).toMatchObject({ strings: [], annotations: ['kotlin/Metadata'] });
  });

  test('follow dynamic constants, each only once', () => {
    const method = withChain(100);
    expect(method).toMatchObject({ strings: ['seed'], calls: [{ owner: 'p/Maker' }] });
    expect(method.types).toEqual(['p/Value', 'p/Maker']);
    expect(withChain(100, 'other').hash).not.toBe(method.hash);
  });
});

test('accepts a preview class of the newest version, also as a view into a larger buffer', () => {
  const bytes = new Assembler().build({ major: 71, minor: 0xffff });
  expect(summarizeClass(Uint8Array.from([0, ...bytes, 0]).subarray(1, -1)).name).toBe('A');
});

test.each<[string, () => unknown, RegExp]>([
  ['another kind of file', () => summarizeClass(Buffer.from('plain text')), /not a class file/],
  ['a newer version', () => summarize(() => ({ major: 72 })), /version 72/],
  ['surplus bytes', () => summarizeClass(Buffer.from([...new Assembler().build(), 0])), /surplus/],
  ['an unknown constant', () => withCode((a) => load(a.constant(21, u2(1)))), /constant tag 21/],
  ['a constant of the wrong kind', () => withCode((a) => load(a.text('x'))), /wrong kind/],
  ['malformed text', () => withCode((a) => load(a.string('\xc3('))), /malformed text/],
  ['an unknown opcode', () => withCode(() => [0xcb]), /opcode 203/],
  ['a jump into an instruction', () => withCode(() => [0xa7, ...u2(1)]), /no instruction/],
  [
    'a huge switch',
    () => withCode(() => [0xaa, 0, 0, 0, ...u4(0), ...u4(0), ...u4(2 ** 31 - 1)]),
    /too soon/,
  ],
  [
    'a repeated method',
    () => summarize((a) => ({ methods: [a.method([RETURN]), a.method([RETURN])] })),
    /twice/,
  ],
  ['a missing bootstrap method', () => withCode((a) => load(a.dynamic(0))), /bootstrap method 0/],
  ['a long chain of dynamic constants', () => withChain(5000), /nest too deeply/],
  [
    'a cycle of dynamic constants',
    () =>
      summarize((a) => {
        const value = a.dynamic(0);
        const attributes = [a.bootstraps([[a.staticHandle('p/Maker', 'make'), value]])];
        return { methods: [a.method([...load(value), RETURN])], attributes };
      }),
    /cycle/,
  ],
  [
    'endless annotation values',
    () =>
      withAttribute('RuntimeVisibleAnnotations', (a) =>
        table([a.annotation('p/A', Array.from({ length: 20_000 }, () => [0x5b, 0, 1]).flat())]),
      ),
    /nest too deeply/,
  ],
  [
    'endless type arguments',
    () => withAttribute('Signature', (a) => u2(a.text('La<'.repeat(20_000)))),
    /signature/,
  ],
  [
    'a large constant used without end',
    () => withCode((a) => new Array<number[]>(20_000).fill(load(a.string('x'.repeat(60_000)))).flat()),
    /beyond the limit/,
  ],
])('refuses %s', (_, read, message) => {
  expect(read).toThrow(ClassFormatError);
  expect(read).toThrow(message);
});
