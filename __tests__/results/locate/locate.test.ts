import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { comparisonIn } from '../../../src/results/formats/comparison.js';
import { parseFrame } from '../../../src/results/formats/stack-trace.js';
import { locate } from '../../../src/results/locate/locate.js';
import { filterFor, gradleCommand, rerunCommand } from '../../../src/results/locate/rerun-command.js';
import { Sources, SourceTree } from '../../../src/results/locate/sources.js';

const TEST = `package p;
class CartTest {
  @BeforeMethod
  void setUp() {}
  @Test
  void adds() {
    check(() -> helper());
  }
  void helper() {}
  class Empty {
    @Test void adds() {}
  }
}`;
const FILES = {
  'a/CartTest.java': TEST,
  'b/CartTest.java': TEST,
  'b/Cart.java': 'package p;\nclass Cart {\n}',
  'b/Assert.java': 'package p;\nclass Assert {\n}',
  'b/Many.kt':
    'package q\n\ninternal class OddTest {\n  @Test fun `is (very) odd`() {\n    inlined()\n  }\n}',
  'b/Util.kt': 'package q\ninline fun inlined() = error("no")',
  'out/q/OddTest.class':
    '\0SMAP\nMany.kt\nKotlin\n*S Kotlin\n*F\n+ 1 Many.kt\nq/OddTest\n+ 2 Util.kt\nq/UtilKt\n*L\n1#1,7:1\n1#2,2:8\n*S KotlinDebug\n*F\n+ 1 Many.kt\nq/OddTest\n*L\n5#1:8,2\n*E\n\0',
};
const tree = new SourceTree(Object.keys(FILES), (path) => FILES[path] ?? '');
const compiled = [{ sources: Object.keys(FILES).filter((path) => path.startsWith('b/')), outputs: ['out'] }];
const traceOf = (...lines) =>
  ['Error: no', ...lines.map((line) => (line.startsWith('Caused') ? line : `\tat ${line}`))].join('\n');
const find = (className, name, trace = '', sources = new Sources(tree, ':test', compiled)) =>
  locate({ className, name, trace }, sources);

test.each([
  ['app//p.A.m(A.java:3)', { className: 'p.A', method: 'm', file: 'A.java', line: 3 }],
  ['loader/shop.cart@1.0/p.A$B.<init>(A.java:3)', { className: 'p.A$B', method: '<init>' }],
  ['java.base/p.A.m(Native Method)', { className: 'p.A', file: undefined, line: undefined }],
  [
    'p.A.takes 1/2 off, e.g. (twice)(A.groovy:8)',
    { className: 'p.A', method: 'takes 1/2 off, e.g. (twice)' },
  ],
])('the frame %s is understood', (text, frame) => expect(parseFrame(`\tat ${text}`)).toMatchObject(frame));

test("a failure is placed on the test's own line, and on the line that threw the root cause", () => {
  const found = find(
    'p.CartTest',
    'adds()',
    traceOf(
      'org.junit.Assert.fail(Assert.java:2)',
      'p.CartTest.helper(CartTest.java:9)',
      'p.CartTest.lambda$adds$0(CartTest.java:7)',
      'p.CartTest.adds(CartTest.java:6)',
      'Caused by: Deep: down',
      'p.Cart.total(Cart.java:2)',
    ),
  );
  expect(found).toMatchObject({
    method: 'adds',
    place: { path: 'b/CartTest.java', line: 7 },
    thrownAt: { path: 'b/Cart.java', line: 2 },
  });
  expect(found.shortTrace).toMatch(
    /^Error: no\n {2}at p.CartTest.helper[^]*… 1 more\nCaused by: Deep: down\n.*b\/Cart.java:2\)$/,
  );
});

test('with no model, the task names the module, and a tie is no answer', () => {
  const placeIn = (task) => find('p.CartTest', 'adds()', '', new Sources(tree, task, [])).place?.path;
  expect([':a:test', ':b:test', ':test'].map(placeIn)).toEqual([
    'a/CartTest.java',
    'b/CartTest.java',
    undefined,
  ]);
});

test.each([
  ['p.CartTest', 'adds(int)[2]', 'b/CartTest.java', 6, 'adds'],
  ['p.CartTest$Empty', 'adds()', 'b/CartTest.java', 11, 'adds'],
  ['p.CartTest', 'initializationError', 'b/CartTest.java', 2, undefined],
  ['p.CartTest', 'setUp', 'b/CartTest.java', 4, undefined],
  ['q.OddTest', 'is (very) odd()', 'b/Many.kt', 4, 'is (very) odd'],
])('with no frame, %s %s falls back to a declaration', (className, name, path, line, method) => {
  expect(find(className, name)).toEqual({ place: { path, line }, method });
});

test('an inlined frame leads to its call and to its body', () => {
  expect(find('q.OddTest', 'is (very) odd()', traceOf('q.OddTest.is (very) odd(Many.kt:9)'))).toMatchObject({
    place: { path: 'b/Many.kt', line: 5 },
    thrownAt: { path: 'b/Util.kt', line: 2 },
  });
});

test('whatever the names and the trace, a place is in the repository', () => {
  const text = fc.string({ unit: 'binary' });
  const frames = fc.array(
    fc.oneof(
      text,
      text.map((name) => `p.CartTest.${name}(CartTest.java:99)`),
    ),
  );
  fc.assert(
    fc.property(fc.oneof(text, fc.constant('p.CartTest')), fc.string(), frames, (className, name, lines) => {
      const { place } = find(className, name, traceOf(...lines));
      return place === undefined || place.line <= FILES[place.path].split('\n').length;
    }),
    { seed: 1 },
  );
});

test.each([
  'java.lang.AssertionError: total expected:<1> but was:<2>',
  'expected [1] but found [2]',
  'AssertionFailedError: \nexpected: 1\n but was: 2',
  'AssertionError: \nExpected: 1\n     but: was 2',
])('the values are read from %j', (message) =>
  expect(comparisonIn(message)).toEqual({ expected: '1', actual: '2' }),
);

test('several failed assertions are not reduced to one', () => {
  expect(comparisonIn('Multiple Failures (2 failures)\n expected: <1> but was: <2>')).toBeUndefined();
});

describe('a rerun command', () => {
  test.each([
    ['p.A', 'm(int)[2]', 'p.A', 'm', 'p.A.m'],
    ['p.A', 'm[1.5]', 'p.A', 'm', 'p.A.m*'],
    ['p.A$B', 'm()', 'p.A', 'm', 'p.A$B.m'],
    ['p.A', 'is 1.5', 'p.A', 'is #a.b', 'p.A.is #a*b'],
    ['p.A', 'classMethod', 'p.A', undefined, 'p.A'],
    ['p.A', 'm', 'p.Suite', 'm', 'p.Suite'],
    ['(no class)', 'm', '(no class)', undefined, undefined],
  ])('selects %s %s, started by %s', (className, name, started, method, filter) => {
    expect(filterFor({ className, name }, started, method)).toBe(filter);
  });

  test("works from the repository's root", () => {
    expect([gradleCommand('', true), gradleCommand('my app', true), gradleCommand('app', false)]).toEqual([
      './gradlew',
      "'./my app/gradlew' -p './my app'",
      'gradle -p ./app',
    ]);
  });

  test('hands any pattern through a shell unchanged', () => {
    const patterns = ["it's", 'it\'s "$A"', ...fc.sample(fc.string(), { seed: 1, numRuns: 100 })];
    const script = patterns.map((pattern) => rerunCommand("printf '%s %s %s\\n'", ':t', pattern)).join('\n');
    expect(execFileSync('sh', ['-c', script], { encoding: 'utf8' })).toBe(
      patterns.map((pattern) => `:t --tests ${pattern}\n`).join(''),
    );
  });
});
