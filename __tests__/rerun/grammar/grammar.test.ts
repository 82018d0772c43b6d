import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UsageError } from '../../../src/base/errors.js';
import { parseRerun } from '../../../src/rerun/grammar/grammar.js';
import { tidySelector } from '../../../src/rerun/grammar/tidy.js';

const parse = (line: string) => parseRerun(line.split(' ').filter(Boolean));

const PASTED = [
  ['CartTest.total()', 'CartTest.total'],
  ['CartTest#total(int, String)', 'CartTest#total'],
  ['CartTest.total(int)[2]', 'CartTest.total'],
  ['CartTest.total[1]', 'CartTest.total'],
  ['CartTest::total', 'CartTest#total'],
  ['`shop.*`', 'shop.*'],
  ['“CartTest”', 'CartTest'],
  ['CartTest.', 'CartTest'],
  ['cart:test', ':cart:test'],
  [':cart:test/CartTest.total()', ':cart:test/CartTest.total'],
  ['cart/src/test/java/shop/CartTest.java:21', 'CartTest'],
  ['CartTest > total() FAILED', 'CartTest#total'],
  ['CartTest > total FAILED', 'CartTest#total'],
  ['Outer > Inner > m()', 'Outer.Inner#m'],
  ['Outer > Inner', 'Outer.Inner'],
  ['CartTest > total(int, String) > [1] 5, Five FAILED', 'CartTest#total'],
  ['CartSpec > adds a line > adds a line [n: 1, #0] FAILED', 'CartSpec#adds a line'],
  ['Gradle suite > Gradle test > shop.CartTest > total FAILED', 'shop.CartTest#total'],
  [':cart:test  shop.CartTest > total()', ':cart:test/shop.CartTest#total'],
  ['❌ shop.Outer$Inner › m() in :test', ':test/shop.Outer$Inner#m'],
  ['Flaky: CartTest › adds one, then two (:cart:test)', ':cart:test/CartTest#adds one, then two'],
  ['CartTest › [1] A, B (:test)', ':test/CartTest#[1] A, B'],
  ['CartTest in :cart:test', ':cart:test/CartTest'],
];

describe('a name', () => {
  test.each(PASTED)('%s is %s, quoted or not', (text, selector) => {
    expect(tidySelector(text)).toBe(selector);
    expect(parseRerun([text]).selectors).toEqual([selector]);
    expect(parse(text).selectors).toEqual([selector]);
  });

  test.each([
    ['CartTest.`adds a line`', 'CartTest.adds a line'],
    ['CartTest."adds a line"', 'CartTest#adds a line'],
    ['`CartTest` › `total()` in `:test`', ':test/CartTest#total'],
    ["CartTest#can't add (yet)", "CartTest#can't add (yet)"],
    ['CartTest#a > b, or "c"', 'CartTest#a > b, or "c"'],
  ])('%s in quotes is %s', (text, selector) => {
    expect(parseRerun([text]).selectors).toEqual([selector]);
  });
});

describe('the words after rerun', () => {
  test('mean the failed tests if there are none', () => {
    expect(parse('')).toEqual({ selectors: [], excluded: [], repeat: 1 });
  });

  test.each([
    'A b.B --exclude C --exclude D --repeat 5',
    'A,b.B --EXCLUDE=C,D --Repeat=5',
    'A, b.B, —exclude C, D –repeat 5x',
    '--repeat 5 A --exclude C , D b.B A',
  ])('%s', (line) => {
    expect(parse(line)).toEqual({ selectors: ['A', 'b.B'], excluded: ['C', 'D'], repeat: 5 });
  });

  test('may paste several names', () => {
    expect(parse('A > a() B > b FAILED C > c, D.d(int, long) :e').selectors).toEqual([
      'A#a',
      'B#b',
      'C#c',
      'D.d',
      ':e',
    ]);
  });

  test.each([
    ['--repeat', 'from 1 to 50.'],
    ['--repeat 51', 'from 1 to 50, not `51`'],
    ['--repeat 0', 'not `0`'],
    ['--repeat 2 --repeat 3', 'Give it once'],
    ['A --exclude', '--exclude needs a selector'],
    ['--retries 3', 'It has --exclude SELECTOR and --repeat N'],
    [':test --tests A', 'without --tests'],
    ['$(id)/x', 'is not a selector'],
    ['A'.repeat(501), 'longer than 500'],
    [Array.from({ length: 51 }, (_, at) => `A${at}`).join(' '), 'more than 50 selectors'],
  ])('are refused with the fix (%#)', (line, fix) => {
    expect(() => parse(line)).toThrow(UsageError);
    expect(() => parse(line)).toThrow(fix);
  });
});

test('any text is tidied to something that is tidy', () => {
  const pieces = [...' .#:/,*>›()[]"\'`“”1aA', ' > ', ' in ', ' FAILED', '::', '.java', 'Flaky: '];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20, size: 'max' }), (text) => {
      const tidy = tidySelector(text);
      expect(tidySelector(tidy)).toBe(tidy);
    }),
    { seed: 8, numRuns: 5000 },
  );
});
