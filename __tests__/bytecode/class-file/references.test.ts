import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { summarizeClass } from '../../../src/bytecode/class-file/class-file.js';
import { ClassFormatError } from '../../../src/bytecode/format-error.js';
import { compile, methodOf } from '../javac.js';

const LOOKUPS: [string, boolean][] = [
  ['Class.forName("a.B");', true],
  ['Class.forName("a.B", true, Item.class.getClassLoader());', true],
  ['Class.forName("a.B", flag, Thread.currentThread().getContextClassLoader());', true],
  ['loader.loadClass("a.B");', true],
  ['if (flag) Class.forName("a.B"); else Class.forName("a.C");', true],
  ['find(1L, "a.B", 2L, name);', true],
  ['find(1L, name, 2L, "a.B");', false],
  ['Class.forName(name);', false],
  ['Class.forName(flag ? name : "a.B");', false],
  ['Class.forName(flag ? "a.B" : name);', false],
  ['Class.forName("a." + name);', false],
  ['Class.forName("a.B".trim());', false],
  ['Class.forName("a.B"); Class.forName(name);', false],
  ['Class.forName(name); Class.forName("a.B");', false],
  ['Class.forName("a.B"); Finder finder = Class::forName;', false],
  ['Finder finder = Class::forName; Class.forName("a.B");', false],
];

const SOURCE = `
  package p;
  import java.lang.annotation.*;
  import java.util.*;

  @Retention(RetentionPolicy.RUNTIME) @interface Seen {
    String text() default "fallback";
    Class<?>[] types() default Item.class;
    Colour colour() default Colour.RED;
    Inner[] inner() default {};
  }
  @Retention(RetentionPolicy.RUNTIME) @interface Inner { int value(); }
  @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface Use {}
  @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.RECORD_COMPONENT) @interface Component {}
  @interface Unseen { String value(); }
  enum Colour { RED }
  class Item { static Other shared; }
  class Other {}
  class Failure extends RuntimeException {}
  class Box<T> { class Lid<U> {} }
  interface Finder { Class<?> find(String name) throws Exception; }
  sealed interface Shape permits Circle, Square {}
  record Circle(@Component Item centre, int radius) implements Shape {}
  record Square() implements Shape {}

  @Seen(text = "on class") @Unseen("hidden")
  abstract class Host<L extends Other> extends Box<List<? extends Item[]>> implements Comparable<Colour> {
    static final String NAME = "constant";
    @Seen Box<Item>.Lid<L> lid;
    @Unseen("hidden") int[] plain;
    class Member {}
    Object anonymous() { return new Object() {}; }
    @Seen(types = {Item[].class, int.class}, colour = Colour.RED, inner = @Inner(1)) @Unseen("hidden")
    abstract List<Other> annotated(@Seen(text = "on parameter") @Use int n) throws Failure;
    static Object field() { return Item.shared; }
    static Object literals() { return new Object[] {Item[][].class, int[].class}; }
    static Object casts(Object o) { try { return ((Item[]) o).clone(); } catch (Failure e) { return new int[1][1]; } }
    static String joined(int n) { return "a." + n + ".b" + n + "\\u0001"; }
    static String text() { return "\\0é€😀\\ud800"; }
    static Runnable lambda() { return () -> {}; }
  }

  class Lookups {
    static Class<?>[] find(long a, String first, long b, String second) { return null; }
    void other() { System.getProperty("a.B"); }
    ${LOOKUPS.map(
      ([body], i) => `void m${i}(boolean flag, String name, ClassLoader loader) throws Exception { ${body} }`,
    ).join('\n')}
  }

  class Patterns {
    static int m(Shape shape) { return switch (shape) { case Circle c -> 1; case Square s -> 2; }; }
  }`;

let classes: Map<string, Buffer>;
const summaryOf = (name: string) => summarizeClass(classes.get(`p/${name}`)!);
const hostMethod = (name: string) => methodOf(summaryOf('Host'), name);
const ours = (names: readonly string[]) => names.filter((name) => !name.startsWith('java/')).sort();

beforeAll(() => {
  // Pattern switches are a preview before Java 21, and a preview needs the compiler's own release.
  const release = /\d+/.exec(execFileSync('javac', ['-version'], { encoding: 'utf8', stdio: 'pipe' }))![0];
  classes = compile({ 'Host.java': SOURCE }, ['-g', '--enable-preview', '--release', release]);
});

describe('a class', () => {
  test('gives its place among other classes', () => {
    expect(summaryOf('Host')).toMatchObject({
      name: 'p/Host',
      superName: 'p/Box',
      interfaces: ['java/lang/Comparable'],
      isAbstract: true,
      sourceFile: 'Host.java',
      enclosing: undefined,
      memberClasses: ['p/Host$Member'],
      supertypeArguments: ['java/util/List', 'p/Item', 'p/Colour'],
    });
    expect(summaryOf('Host$Member')).toMatchObject({ enclosing: 'p/Host', isAbstract: false });
    expect(summaryOf('Host$1').enclosing).toBe('p/Host');
  });

  test('has the references of its fields and run-time annotations in its header', () => {
    const { header, fields } = summaryOf('Host');
    expect(ours(header.types)).toEqual(['p/Box', 'p/Box$Lid', 'p/Colour', 'p/Item', 'p/Other', 'p/Seen']);
    expect(header).toMatchObject({ strings: ['constant', 'on class'], annotations: ['p/Seen'], calls: [] });
    expect(fields).toMatchObject([
      { name: 'NAME', isStatic: true, signatureTypes: ['java/lang/String'], annotated: false },
      { name: 'lid', isStatic: false, signatureTypes: ['p/Box$Lid', 'p/Box', 'p/Item'], annotated: true },
      { name: 'plain', isStatic: false, signatureTypes: [], annotated: false },
    ]);
  });

  test('that is sealed keeps its subclasses out of its references', () => {
    const shape = summaryOf('Shape');
    expect(shape.permittedSubclasses).toEqual(['p/Circle', 'p/Square']);
    expect(shape.header.types).toEqual(['java/lang/Object']);
  });

  test('that is a record has component annotations and generated methods', () => {
    const circle = summaryOf('Circle');
    expect(circle.header.annotations).toEqual(['p/Component']);
    expect(methodOf(circle, 'toString')).toMatchObject({
      literals: ['p/Circle'],
      strings: ['centre;radius'],
    });
    expect(ours(methodOf(circle, 'toString').types)).toEqual(['p/Circle', 'p/Item']);
  });
});

describe('a method refers to', () => {
  test('its run-time annotations and its signature', () => {
    const method = hostMethod('annotated');
    expect(ours(method.annotations)).toEqual(['p/Inner', 'p/Seen', 'p/Use']);
    expect(ours(method.signatureTypes)).toEqual(['p/Failure', 'p/Other']);
    expect(ours(method.types)).toEqual([
      'p/Colour',
      'p/Failure',
      'p/Inner',
      'p/Item',
      'p/Other',
      'p/Seen',
      'p/Use',
    ]);
    expect(method).toMatchObject({
      literals: ['p/Item'],
      strings: ['on parameter'],
      annotationElements: ['p/Seen.types', 'p/Seen.colour', 'p/Seen.inner', 'p/Inner.value'],
    });
  });

  test('its default value', () => {
    expect(methodOf(summaryOf('Seen'), 'text').strings).toEqual(['fallback']);
    expect(methodOf(summaryOf('Seen'), 'types').literals).toEqual(['p/Item']);
  });

  test('the owner and type of a field', () => {
    expect(ours(hostMethod('field').types)).toEqual(['p/Item', 'p/Other']);
  });

  test('the elements of arrays, never the arrays', () => {
    expect(hostMethod('literals').literals).toEqual(['p/Item']);
    expect(ours(hostMethod('casts').types)).toEqual(['p/Failure', 'p/Item']);
    expect(hostMethod('casts').calls).toMatchObject([{ owner: 'java/lang/Object', name: 'clone' }]);
  });

  test('the pieces of a concatenation', () => {
    expect(hostMethod('joined').strings).toEqual(['a.', '.b', '\u0001']);
  });

  test('text exactly as Java sees it', () => {
    expect(hostMethod('text').strings).toEqual(['\0é€😀\ud800']);
  });

  test('a lambda body and its bootstrap method', () => {
    const { calls, strings } = hostMethod('lambda');
    expect(calls).toMatchObject([{ name: 'metafactory' }, { owner: 'p/Host' }]);
    expect(strings).toEqual([]);
    expect(hostMethod(calls[1].name)).toMatchObject({ isStatic: true, isSynthetic: true });
  });

  test('the labels of a pattern switch', () => {
    expect(methodOf(summaryOf('Patterns'), 'm').literals).toEqual(['p/Circle', 'p/Square']);
  });
});

describe('constantString', () => {
  test.each(LOOKUPS.map(([body, expected], i) => [body, expected, `m${i}`] as const))(
    '%s is %s',
    (_, expected, name) => {
      const { calls } = methodOf(summaryOf('Lookups'), name);
      const lookups = calls.filter((call) => ['forName', 'loadClass', 'find'].includes(call.name));
      expect(lookups).toMatchObject([{ constantString: expected }]);
    },
  );

  test('is false for a callee that returns no class', () => {
    expect(methodOf(summaryOf('Lookups'), 'other').calls).toMatchObject([{ constantString: false }]);
  });
});

describe('a damaged class file', () => {
  const anyClass = () =>
    fc.constantFrom(...['Host', 'Lookups', 'Circle', 'Patterns', 'Seen'].map((n) => `p/${n}`));
  const place = fc.noBias(fc.nat());

  test('is refused if cut short', () => {
    const property = fc.property(anyClass(), place, (name, length) => {
      const bytes = classes.get(name)!;
      expect(() => summarizeClass(bytes.subarray(0, length % bytes.length))).toThrow(ClassFormatError);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('gives a summary or a ClassFormatError', () => {
    const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(anyClass(), edits, (name, changes) => {
      const bytes = Buffer.from(classes.get(name)!);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      try {
        return summarizeClass(bytes).header.hash.length > 0;
      } catch (error) {
        return error instanceof ClassFormatError;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 1500 });
  });
});
