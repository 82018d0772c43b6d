import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DeclarationReader } from '../../../src/bytecode/declarations/declarations.js';
import { cases } from '../../support/fuzz.js';
import { compile } from '../javac.js';

type Files = Record<string, Uint8Array | string>;

const root = mkdtempSync(join(tmpdir(), 'ripple-declarations-'));
afterAll(() => rmSync(root, { recursive: true }));

let made = 0;
function folder(files: Files): string {
  const path = join(root, `${made++}`);
  mkdirSync(path);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

const file = (name: string, content: Uint8Array | string) => join(folder({ [name]: content }), name);
const jar = (files: Files, mtime = '2020-01-15') =>
  file(
    'a.jar',
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])),
      { mtime },
    ),
  );

async function digests(path: string) {
  const reader = new DeclarationReader();
  return {
    compiler: await reader.digestOf(path, 'compiler'),
    processor: await reader.digestOf(path, 'processor'),
  };
}

/** The views in which two sets of files differ. */
async function seenBy(before: Files, after: Files): Promise<string[]> {
  const [a, b] = [await digests(folder(before)), await digests(folder(after))];
  expect([...Object.values(a), ...Object.values(b)]).not.toContain(undefined);
  return (['compiler', 'processor'] as const).filter((view) => a[view] !== b[view]);
}

const BOTH = ['compiler', 'processor'];

/** Compiles all versions of `A.java` in one run, each in a package of its own, and then gives them one package. */
function versionsOf(sources: readonly string[], options: string[]): Files[] {
  const packageOf = (index: number) => `v${String(index).padStart(4, '0')}`;
  const texts = sources.map((text, i) => [
    `${packageOf(i)}/A.java`,
    `package ${packageOf(i)}; import n.*; ${text}`,
  ]);
  const classes = compile({ ...ANNOTATIONS, ...Object.fromEntries(texts) }, options);
  return sources.map((_, index) =>
    Object.fromEntries(
      [...classes]
        .filter(([name]) => name.startsWith(packageOf(index)))
        .map(([name, bytes]) => [
          `${name.replace(packageOf(index), 'shops')}.class`,
          Buffer.from(bytes.toString('latin1').replaceAll(packageOf(index), 'shops'), 'latin1'),
        ]),
    ),
  );
}

const annotation = (name: string, retention: string, target = '') => ({
  [`n/${name}.java`]: `package n; import java.lang.annotation.*; @Retention(RetentionPolicy.${retention}) ${target}
    public @interface ${name} { int value() default 0; }`,
});
const ANNOTATIONS = {
  ...annotation('Seen', 'RUNTIME'),
  ...annotation('Unseen', 'CLASS'),
  ...annotation('OnType', 'CLASS', '@Target(ElementType.TYPE_USE)'),
};

describe('declarations', () => {
  // Each source has two versions, written as «before|after».
  const EDITS: [string, string, string[]?][] = [
    ['a flag', '«|final» class A {}'],
    ['a superclass', 'class A extends «Object|Thread» {}'],
    ['an interface', 'class A «|implements Cloneable» {}'],
    ['a type argument', 'class A { java.util.List<«String|Long»> f; }'],
    ['a constant', 'class A { static final String F = "«a|b»"; }'],
    ['a private field', 'class A { private int «f|g»; }'],
    ['the order of fields', 'class A { int «f, g|g, f»; }'],
    ['the order of methods', 'interface A { void «m(); void n|n(); void m»(); }'],
    ['a throws clause', 'class A { void m() «|throws Exception» {} }'],
    ["an annotation's value", '@Seen(«1|2») class A {}'],
    ['an invisible annotation', 'class A { @Unseen(«1|2») void m() {} }'],
    ["a parameter's annotation", 'class A { void m(@Unseen(«1|2») int a) {} }'],
    ['a type annotation', 'class A { java.util.List<«|@OnType» String> f; }'],
    ['a default', '@interface A { int value() default «1|2»; }'],
    ['the order of components', 'record A(int «a, int b|b, int a») {}'],
    [
      'the permitted classes',
      'sealed interface A permits «B, C|C, B» {} enum B implements A {} enum C implements A {}',
    ],
    ['the access of a member class', 'class A { «protected|public» class B {} }'],
    ['a member of a member class', 'class A { class B { «int|long» f; } }'],
    ['a deprecation in a comment', 'class A { /** «|@deprecated» */ void m() {} }'],
    ["a parameter's name", 'class A { void m(long a, int «b|c») {} }'],
    ['a private method', 'class A { private void «m|n»() {} }', ['processor']],
    ["a field's initial value", 'class A { static Object f «|= new Object() {}»; }', []],
    ["a local variable's name", 'class A { void m(int a) { int «b|c» = a; } }', []],
  ];
  let versions: Files[];
  beforeAll(() => {
    const sources = EDITS.flatMap(([, text]) =>
      ['$1', '$2'].map((side) => text.replace(/«(.*?)\|(.*?)»/g, side)),
    );
    versions = versionsOf(sources, ['-g']);
  });

  test.each(EDITS.map(([title, , views = BOTH], index) => [title, views, index] as const))(
    '%s counts for %j',
    async (_, views, index) => {
      expect(await seenBy(versions[2 * index]!, versions[2 * index + 1]!)).toEqual(views);
    },
  );

  test('the names in MethodParameters count', async () => {
    const [a, b] = versionsOf(
      ['interface A { void m(int a); }', 'interface A { void m(int b); }'],
      ['-parameters'],
    );
    expect(await seenBy(a!, b!)).toEqual(BOTH);
  });

  test("a package's annotations count, though its class is synthetic", async () => {
    const [a, b] = ['a', 'b'].map((since) => ({
      'p/package-info.class': compile({
        'p/package-info.java': `@Deprecated(since = "${since}") package p;`,
      }).get('p/package-info')!,
    }));
    expect(await seenBy(a!, b!)).toEqual(BOTH);
  });
});

test.each(['8', '17'])('no body of a method counts, compiled for Java %s', async (release) => {
  const statements = fc.shuffledSubarray([
    'Runnable r = () -> System.out.println(a);',
    'Runnable s = (Runnable & java.io.Serializable) () -> {};',
    'new Object() { class Deep { int f; } };',
    'class Local { class Deep {} } new Local();',
    'switch (Thread.currentThread().getState()) { case NEW: return; default: }',
    'assert a > 0;',
    '\n\n',
    'new C().secret++;',
    'new B();',
    'java.util.Map.Entry<@OnType String, String> e = null;',
    'try { System.out.println("a" + a); } catch (RuntimeException x) { throw x; }',
  ]);
  const bodies = fc.sample(fc.tuple(statements, statements), cases(20));
  const sources = [[[], []], ...bodies].map(
    ([first, second]) => `class A {
      static class B { private B() {} } static class C { private int secret; }
      A(int a) { ${first.join(' ')} } private static void m(int a) { ${second.join(' ')} } }`,
  );
  const [empty, ...others] = versionsOf(sources, ['-g', '--release', release]);
  expect(others.some((files) => Object.keys(files).length > Object.keys(empty!).length)).toBe(true);
  for (const files of others) expect(await seenBy(empty!, files)).toEqual([]);
});

describe('files', () => {
  const MANIFEST = 'META-INF/MANIFEST.MF';
  test.each([
    ['a.txt', 'a', 'b', ['processor']],
    ['module-info.class', 'a', 'b', BOTH],
    ['META-INF/versions/9/module-info.class', 'a', 'b', BOTH],
    ['META-INF/shop.kotlin_module', 'a', 'b', BOTH],
    ['NotUnderstood.class', 'a', 'b', BOTH],
    [MANIFEST, 'Built-By: a\r\nMulti-Release: true\r\n', 'Multi-Release: true\nBuilt-By: b\n', []],
    [MANIFEST, 'Multi-Release: true\n', '', BOTH],
    [MANIFEST, 'Automatic-Module-Name: a\r\n b\r\n', 'Automatic-Module-Name: a\r\n c\r\n', BOTH],
  ])('%s from %j to %j counts for %j', async (name, before, after, views) => {
    expect(await seenBy({ [name]: before }, { [name]: after })).toEqual(views);
  });

  test('a jar is like its folder, whatever its order and time stamps', async () => {
    const expected = await digests(folder({ 'a.tasty': 'a', b: 'b' }));
    expect(await digests(jar({ 'a.tasty': 'a', b: 'b' }))).toEqual(expected);
    expect(await digests(jar({ b: 'b', [MANIFEST]: 'A: b\n', 'a.tasty': 'a' }, '2024-02-02'))).toEqual(
      expected,
    );
  });

  test('a missing path is an empty folder, another file is its content, and a damaged jar has no digest', async () => {
    const missing = await digests(join(root, 'missing'));
    expect(missing.compiler).toBeDefined();
    expect(await digests(folder({}))).toEqual(missing);
    expect(await digests(file('a.klib', 'a'))).toEqual(await digests(file('b.klib', 'a')));
    expect(await digests(file('a.klib', 'a'))).not.toEqual(await digests(file('a.klib', 'b')));
    expect(await digests(file('a.jar', 'no zip'))).toEqual({ compiler: undefined, processor: undefined });
  });

  test('a reader remembers each path', async () => {
    const path = file('a.txt', 'a');
    const reader = new DeclarationReader();
    const first = await reader.digestOf(path, 'compiler');
    writeFileSync(path, 'b');
    expect(await reader.digestOf(path, 'compiler')).toBe(first);
    expect((await digests(path)).compiler).not.toBe(first);
  });
});
