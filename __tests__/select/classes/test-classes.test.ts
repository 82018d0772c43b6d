import { describe, expect, test } from '@jest/globals';
import { outermost } from '../../../src/select/classes/jvm-names.js';
import { compiling, narrowed, simpleName } from '../../support/class-selection.js';

const ENGINE = 'META-INF/services/org.junit.platform.engine.TestEngine';

const analysed = compiling(
  {
    kinds: {
      test: `class OldStyle extends TestCase { public void testIt() {} }
        class OldSuite { public static Object suite() { return null; } }
        @Suite.SuiteClasses(OldStyle.class) abstract class AbstractSuite {}
        abstract class Base { @Test void test() {} } class Inherits extends Base {}
        interface Contract { @Test default void test() {} } class Implements implements Contract {}
        abstract class Nests { @Nested class Inner { @Test void test() {} } } class InheritsNested extends Nests {}
        class Outer { static class Inner { @Test void test() {} } }
        @org.testng.annotations.Test class OnClass { public void test() {} }
        class OwnFactory { @Factory OwnFactory() {} }
        class Helper implements Runnable { @Deprecated public void run() {} }`,
    },
    members: {
      main: 'class Plain { class Part {} }',
      test: `@Test @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Fast {}
        abstract class Root { @Test void inherited() {} @Test void dropped() {} @Nested class Shared { @Test void deep() {} } }
        class Heir extends Root { @Fast void composed() { Runnable r = () -> hashCode(); } void dropped() {} static void util() {} }
        @org.testng.annotations.Test class Marked { public void open() {} void hidden() {} @BeforeSuite public void setUp() {} }`,
    },
    factory: { test: 'class Makes { @Factory Object[] make() { return null; } }' },
    groups: { test: 'class Waits { @org.testng.annotations.Test(dependsOnGroups = "db") void test() {} }' },
    knownEngine: { libraries: { 'spock-core-2.3.jar': [ENGINE] } },
    foreignEngine: { libraries: { 'cucumber-engine.jar': [ENGINE] } },
    ownEngine: { generated: { [ENGINE]: 'PKG.Engine' } },
    unreadable: {
      classpath: (entries) =>
        entries.map((entry) =>
          'bundle' in entry
            ? { ...entry, bundle: { ...entry.bundle, unreadable: ['A.class: it ends early'] } }
            : entry,
        ),
    },
  },
  [0],
);

describe('finding test classes', () => {
  test('takes every kind of test, and no plain helper or abstract base', () => {
    expect(
      narrowed(analysed('kinds'))
        .classes.map(({ name }) => simpleName(name))
        .sort(),
    ).toEqual([
      ...['AbstractSuite', 'Idle', 'Implements', 'Inherits', 'InheritsNested', 'Nests'],
      ...['OldStyle', 'OldSuite', 'OnClass', 'Outer', 'OwnFactory'],
    ]);
  });

  test('keeps nested classes with their top-level class', () => {
    const outer = narrowed(analysed('kinds')).classes.find(({ name }) => name.endsWith('.Outer'));
    expect(outer?.files.map((file) => file.split('/')[1])).toEqual(['Outer$Inner.class', 'Outer.class']);
  });

  test.each([
    ['a/b/C', 'a/b/C'],
    ['a.b.C$D$1', 'a.b.C'],
    ['a$b/C$D', 'a$b/C'],
    ['a/$C$D', 'a/$C'],
    ['C$_run_closure1', 'C'],
    ['a.C$adds two numbers$1', 'a.C'],
  ])('the top-level class of %s is %s', (name, top) => {
    expect(outermost(name)).toBe(top);
  });
});

describe('the members of a test class', () => {
  const membersOf = (project: 'kinds' | 'members', name: string) => {
    const keys = narrowed(analysed(project));
    const found = keys.classes.find((each) => simpleName(each.name) === name);
    return keys
      .members(found?.name ?? name)
      .map(({ className, methods, isTest }) => [
        simpleName(className),
        ...methods.map((method) => (isTest(method) ? method.name : `(${method.name})`)),
      ]);
  };

  test('are its own and inherited methods and nested classes', () => {
    expect(membersOf('members', 'Heir')).toEqual([
      ['Heir', 'composed', '(dropped)', 'inherited'],
      ['Root$Shared', 'deep'],
    ]);
    expect(membersOf('kinds', 'Outer')).toEqual([['Outer'], ['Outer$Inner', 'test']]);
    expect(membersOf('kinds', 'Implements')).toEqual([['Implements', 'test']]);
    expect(membersOf('kinds', 'Helper')).toEqual([]);
  });

  test('are tests by their name in JUnit 3, and by being public in a class that TestNG runs whole', () => {
    expect(membersOf('kinds', 'OldStyle')).toEqual([['OldStyle', 'testIt']]);
    expect(membersOf('members', 'Marked')).toEqual([['Marked', 'open', '(hidden)', '(setUp)']]);
  });
});

describe('classes that run together', () => {
  test('are those beside a TestNG factory of other classes, or a dependency on a group', () => {
    expect(narrowed(analysed('factory')).together).toContain('Makes');
    expect(narrowed(analysed('groups')).together).toContain('Waits');
    expect(narrowed(analysed('kinds')).together).toBeUndefined();
  });
});

describe('a task runs whole', () => {
  test('if a class cannot be read', () => {
    expect(analysed('unreadable').found).toEqual({
      whole: expect.stringContaining('A.class: it ends early'),
    });
  });

  test('if an engine may run tests that are not classes', () => {
    expect(analysed('foreignEngine').found).toEqual({
      whole: expect.stringContaining('cucumber-engine.jar'),
    });
    expect(analysed('ownEngine').found).toEqual({ whole: expect.stringContaining('the build itself') });
    expect(analysed('knownEngine').found).not.toHaveProperty('whole');
  });
});
