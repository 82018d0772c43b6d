import { beforeAll, describe, expect, test } from '@jest/globals';
import { summarizeClass } from '../../../src/bytecode/class-file/class-file.js';
import type { ClassSummary } from '../../../src/bytecode/summary.js';
import { compile, patch } from '../javac.js';

const SUPPORT = `
  import java.lang.annotation.*;
  @Retention(RetentionPolicy.RUNTIME) @interface Seen { int value() default 0; }
  @interface Unseen { int value() default 0; }
  @Target(ElementType.TYPE_USE) @Retention(RetentionPolicy.RUNTIME) @interface Use { int value() default 0; }
  class Base {}`;

const MANY_STRINGS = Array.from({ length: 300 }, (_, i) => `"s${i}"`).join();
const BRANCHING = `
  Object m(int n, Object o) {
    @Use String s = "first";
    try {
      switch (n) { case 1: s = "a"; break; case 2: s = "b"; break; case 3: s = "c" + n; }
      switch (n) { case 10: return "d"; case 1000: return (@Use String) o; }
    } catch (RuntimeException e) { return "e"; }
    return n > 0 ? s : "f";
  }`;

/** A title, a class `A` in which `«before¦after»` marks each edit, and the hashes that must differ. */
const CASES: [string, string, string[]][] = [
  ['comments and layout', 'class A { «¦/** Doc. */\n\n» int m() { «¦// Why.\n» return 1; } }', []],
  ['local names', 'class A { int m(int n) { int «a¦b» = n; return «a¦b»; } }', []],
  ['the order of methods', 'class A { «void a() {}¦» String b() { return "b"; } «¦void a() {}» }', []],
  [
    'a pool and a bootstrap table that shift',
    `class A { «¦Object added(int n) { return new String[] {${MANY_STRINGS}, n + "!"}; }» ${BRANCHING} }`,
    ['added'],
  ],
  ['a first lambda', 'class A { void m() { «¦Runnable r = Thread::yield;» } }', ['m']],
  ['a first anonymous class', 'class A { Object m() { return new Object() «¦{}»; } }', ['m']],
  ['a first member class', 'class A { «¦class Inner {}» }', []],
  ['a removed method', 'class A { «void m() {}¦» }', ['m']],
  ['an operator', 'class A { int m(int n) { return n «+¦-» 2; } int other() { return 1; } }', ['m']],
  ['an operand', 'class A { int m() { return «1000¦1001»; } }', ['m']],
  ['a wide increment', 'class A { void m(int n) { n += «1000¦1001»; } }', ['m']],
  ['a long', 'class A { long m() { return «9007199254740992L¦9007199254740993L»; } }', ['m']],
  ['the sign of zero', 'class A { static final double D = «0.0¦-0.0»; }', ['header']],
  ['a lone surrogate', 'class A { String m() { return "«\\ud800¦\\ud801»"; } }', ['m']],
  ['the end of a long string', `class A { String m() { return "${'x'.repeat(999)}«a¦b»"; } }`, ['m']],
  ['a callee', 'class A { int m(int n) { return Math.«min¦max»(n, 1); } }', ['m']],
  ['a field read', 'class A { int a, b; int m() { return «a¦b»; } }', ['m']],
  ['a cast', 'class A { Object m(Object o) { return («String¦Long») o; } }', ['m']],
  ['a branch target', 'class A { void m(int n) { if (n > 0) { n++; «} n--;¦n--; }» } }', ['m']],
  ['a sparse case', 'class A { void m(int n) { switch (n) { case 1: n++; case «99¦98»: n--; } } }', ['m']],
  [
    'dense cases',
    'class A { void m(int n) { switch (n) { case «1¦2»: n++; case «2¦1»: n--; case 3: n++; } } }',
    ['m'],
  ],
  ['a caught type', 'class A { void m() { try { m(); } catch («Error¦Exception» e) {} } }', ['m']],
  ['the range of a try', 'class A { void m() { «m(); try {¦try { m();» m(); } catch (Error e) {} } }', ['m']],
  ['a concatenation', 'class A { String m(int n) { return "«a¦b»" + n; } }', ['m']],
  ['a method reference', 'class A { Runnable m() { return Thread::«yield¦dumpStack»; } }', ['m']],
  ['a lambda body', 'class A { Runnable m() { return () -> System.exit(«1¦2»); } }', ['lambda$m;0']],
  [
    'a lambda that renumbers those of a later method',
    'class A { void a() { «¦Runnable r = () -> {};» } Runnable m() { return () -> System.exit(1); } }',
    ['a', 'lambda$a;0'],
  ],
  [
    'two lambdas that change places',
    'class A { Runnable[] m() { return new Runnable[] {() -> System.exit(«1¦2»), () -> System.exit(«2¦1»)}; } }',
    ['lambda$m;0', 'lambda$m;1'],
  ],
  ['method flags', 'class A { «¦synchronized» void m() {} }', ['m']],
  ['a throws clause', 'class A { void m() throws «Error¦Exception» {} }', ['m']],
  ['a generic result', 'class A { Comparable<«String¦Long»> m() { return null; } }', ['m']],
  ['a method annotation', 'class A { @Seen(«1¦2») void m() {} }', ['m']],
  ['an invisible annotation', 'class A { @Unseen(«1¦2») void m() {} }', ['m']],
  ['a parameter annotation', 'class A { void m(«@Seen¦» int a, «¦@Seen» int b) {} }', ['m']],
  ['an invisible parameter annotation', 'class A { void m(@Unseen(«1¦2») int a) {} }', ['m']],
  ['a type annotation in code', 'class A { Object m(Object o) { return (@Use(«1¦2») Long) o; } }', ['m']],
  ['an annotation default', '@interface A { int m() default «1¦2»; }', ['m']],
  ['a field initialiser', 'class A { static int n = «1¦2»; }', ['<clinit>']],
  ['an inlined constant', 'class A { static final int N = «7¦8»; int m() { return N; } }', ['header', 'm']],
  ['the order of fields', 'class A { int «a, b¦b, a»; }', ['header']],
  ['field flags', 'class A { «¦volatile» int a; }', ['header']],
  ['a field annotation', 'class A { @Seen(«1¦2») int a; }', ['header']],
  ['class flags', '«¦final» class A {}', ['header']],
  ['a class annotation', '@Unseen(«1¦2») class A {}', ['header']],
  ['a superclass', 'class A «¦extends Base» {}', ['<init>', 'header']],
  ['an interface', 'class A implements «Cloneable¦java.io.Serializable» {}', ['header']],
  ['a type parameter', 'class A<T «¦extends Number»> {}', ['header']],
  [
    'a permitted class',
    'sealed interface A { record B() implements A {} «¦record C() implements A {}» }',
    ['header'],
  ],
  ['a record component', 'record A(@Component(«1¦2») int n) {}', ['header']],
];

const OTHERS = {
  parameter: 'class A { void m(long wide, int «a¦b») {} }',
  local: 'class A { void m(int n) { int «a¦b» = n; n++; } }',
  nested: 'class A { «protected¦public» interface Inner {} }',
  moved: 'class A { void «a¦b»() { new Object() {}; } }',
};

const COMPONENT = '@Target(ElementType.RECORD_COMPONENT) @interface Component { int value(); }';
const templates = [...CASES.map(([, source]) => source), ...Object.values(OTHERS)];
let classes: Map<string, Buffer>;

/** Every version has a package of its own, so that one run compiles all. The names are made equal again. */
const packageOf = (template: string, side: number) => `pkg${100 + 2 * templates.indexOf(template) + side}`;

function versionsOf(template: string, name = 'A'): ClassSummary[] {
  return [0, 1].map((side) => {
    const pkg = packageOf(template, side);
    return summarizeClass(patch(classes.get(`${pkg}/${name}`)!, pkg, 'pkg000'));
  });
}

function changesIn(template: string, name?: string): string[] {
  const [before, after] = versionsOf(template, name).map(
    ({ header, methods }) =>
      new Map([['header', header.hash], ...methods.map((m) => [m.stableName, m.hash] as const)]),
  );
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((key) => before.get(key) !== after.get(key))
    .sort();
}

beforeAll(() => {
  const sources = templates.flatMap((template) =>
    [0, 1].map((side) => {
      const pkg = packageOf(template, side);
      const source = template.replace(/«([^¦]*)¦([^»]*)»/g, `$${side + 1}`);
      return [`${pkg}/A.java`, `package ${pkg}; ${SUPPORT} ${COMPONENT} ${source}`];
    }),
  );
  classes = compile(Object.fromEntries(sources));
});

describe('an edit changes exactly the hashes that it should', () => {
  test.each(CASES)('%s', (_, template, changed) => {
    expect(changesIn(template)).toEqual(changed);
  });

  test('the access of a nested class, which only its own InnerClasses entry tells', () => {
    expect(changesIn(OTHERS.nested)).toEqual([]);
    expect(changesIn(OTHERS.nested, 'A$Inner')).toEqual(['header']);
  });

  test('the method around an anonymous class', () => {
    expect(changesIn(OTHERS.moved, 'A$1')).toEqual(['header']);
  });
});

describe('parameter names', () => {
  test('have a digest of their own', () => {
    const [before, after] = versionsOf(OTHERS.parameter);
    expect(after.parameterNames).not.toBe(before.parameterNames);
    expect(changesIn(OTHERS.parameter)).toEqual([]);
  });

  test('leave out other locals', () => {
    const [before, after] = versionsOf(OTHERS.local);
    expect(after).toEqual(before);
  });

  test('are part of the method with -parameters', () => {
    const bytes = compile({ 'A.java': 'class A { void m(int first) {} }' }, ['-parameters']).get('A')!;
    const [before, after] = [bytes, patch(bytes, 'first', 'other')].map((bytes) => summarizeClass(bytes));
    expect(after.methods[1].hash).not.toBe(before.methods[1].hash);
  });
});
