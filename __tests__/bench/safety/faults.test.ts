import { describe, expect, test } from '@jest/globals';
import { removeAnnotation } from '../../../bench/safety/faults/annotations.js';
import {
  changeConstant,
  changeLiteral,
  failOnEntry,
  swapOperator,
} from '../../../bench/safety/faults/bodies.js';
import { changeResource, moveClass, shadowClass } from '../../../bench/safety/faults/files.js';
import { generateFaults, KINDS } from '../../../bench/safety/faults/generate.js';
import { FAIL } from '../../../bench/safety/faults/operator.js';
import { overrideInherited, removeOverride } from '../../../bench/safety/faults/overrides.js';
import { renameMethod, swapParameters, widenParameter } from '../../../bench/safety/faults/signatures.js';
import { sourceOf } from '../../../bench/safety/faults/source.js';
import { FRAMEWORKS } from '../../../bench/safety/subjects.js';

const java = (name, ...lines) => sourceOf(`m/src/main/java/p/${name}.java`, lines.join('\n'));
const inClass = (...members) => java('A', 'class A {', ...members, '}');
const textsOf = (operator, source, ...others) =>
  operator(source, [source, ...others]).map(({ edits }) => edits[source.path]);

describe('operators', () => {
  test('literals change, except in comments, loops, paths and addresses', () => {
    const body = (text) =>
      inClass(
        'void f() { // 7',
        'for (int i = 0; i < 9; i++) {}',
        `g("../up", "https://example.invalid", "a.txt", ${text});`,
        '}',
      );
    expect(textsOf(changeLiteral, body('"a", 1'))).toEqual([body('"xa", 1').text, body('"a", 2').text]);
  });

  test('arithmetic is swapped, but not the joining of text', () => {
    const body = (operator) => inClass('void f() {', 'g("n" + n);', `g(a ${operator} b);`, '}');
    expect(textsOf(swapOperator, body('+'))).toEqual([body('-').text]);
  });

  test('a method fails on entry, and a constructor is no method', () => {
    expect(textsOf(failOnEntry, inClass('public A() {}', 'int f() { return 1; }'))).toEqual([
      inClass('public A() {}', `int f() { ${FAIL} return 1; }`).text,
    ]);
  });

  test('a Kotlin constant changes', () => {
    const source = sourceOf('m/src/main/kotlin/A.kt', 'const val N = 3\nfun f() = 5');
    expect(textsOf(changeConstant, source)).toEqual(['const val N = 4\nfun f() = 5']);
  });

  test('a signature changes without breaking its callers', () => {
    const source = inClass('int f(int a, int b) { return a; }');
    expect(textsOf(widenParameter, source)[0]).toContain(
      'f(long widened, int b) { int a = (int) widened + 1;',
    );
    expect(textsOf(swapParameters, source)).toEqual([inClass('int f(int b, int a) { return a; }').text]);
  });

  test('a method is renamed only if nothing but a string names it', () => {
    const source = inClass('void run() {}');
    const reflects = java('B', 'class B { Object m = type.getMethod("run"); }');
    expect(textsOf(renameMethod, source, reflects)).toEqual([inClass('void runRenamed() {}').text]);
    expect(textsOf(renameMethod, source, reflects, java('C', 'class C {{ a.run(); }}'))).toEqual([]);
  });

  test('overrides come and go only where there is a body to inherit', () => {
    const base = java('Base', 'abstract class Base {', 'abstract int f();', 'int g() {}', 'int h() {}', '}');
    const source = java(
      'A',
      'class A extends Base {',
      '@Override',
      'int f() {}',
      '@Override',
      'int g() {}',
      '}',
    );
    expect(textsOf(removeOverride, source, base)).toEqual([
      'class A extends Base {\n@Override\nint f() {}\n\n}',
    ]);
    expect(textsOf(overrideInherited, source, base)).toEqual([
      expect.stringContaining('public int h() { throw'),
    ]);
  });

  test('an annotation that keeps a test from running stays', () => {
    const guards = '@Disabled @org.junit.jupiter.api.Disabled @TempDir';
    expect(textsOf(removeAnnotation, inClass(`${guards} @Named("a")`))).toEqual([inClass(`${guards} `).text]);
  });

  test('values in a resource change, but not comments, paths or addresses', () => {
    const rest = '# note\nhome=https://example.invalid\nout=tmp/out\n';
    const source = sourceOf('m/src/main/resources/a.properties', `${rest}rate=5\n`);
    expect(textsOf(changeResource, source)).toEqual([`${rest}rate=6\n`]);
  });

  test('an added class hides the original, which stays', () => {
    const source = inClass('void f() {}');
    expect(shadowClass(source, [source]).map(({ edits }) => edits)).toEqual([
      { 'm/src/test/java/p/A.java': expect.stringContaining(FAIL) },
    ]);
  });

  test('a moved class changes its package', () => {
    const source = java('A', 'package p;', '@Component', 'class A {}');
    expect(moveClass(source, [source])[0].edits).toEqual({
      [source.path]: null,
      'm/src/main/java/moved/p/A.java': expect.stringContaining('package moved.p;'),
    });
  });
});

describe('generateFaults', () => {
  async function fixtureFaults(seed) {
    const tree = await FRAMEWORKS.read();
    const all = Object.entries(tree).map(([path, text]) => sourceOf(path, text));
    return { tree, faults: [...generateFaults(seed, all, () => true)] };
  }

  test('the seed decides the order', async () => {
    const titles = async (seed) => (await fixtureFaults(seed)).faults.map(({ title }) => title);
    const first = await titles('1');
    expect(await titles('1')).toEqual(first);
    expect(await titles('2')).not.toEqual(first);
  });

  test('the first round holds every kind, and every fault changes something', async () => {
    const { tree, faults } = await fixtureFaults('1');
    expect(new Set(faults.slice(0, KINDS.length + 1).map(({ kind }) => kind))).toEqual(new Set(KINDS));
    const edits = faults.flatMap((fault) => Object.entries(fault.edits));
    expect(edits.filter(([path, text]) => (tree[path] ?? null) === text)).toEqual([]);
    for (const language of ['.java', '.kt', '.groovy']) {
      expect(edits.some(([path]) => path.endsWith(language))).toBe(true);
    }
  });

  test.each([
    ['new java.net.Socket()', false],
    ['new ProcessBuilder()', false],
    ['file.delete()', false],
    ['list.clear()', true],
  ])('a source with %s gets faults: %s', (call, expected) => {
    const faults = [...generateFaults('1', [inClass(`void f() { ${call}; }`)], () => true)];
    expect(faults.length > 0).toBe(expected);
  });
});
