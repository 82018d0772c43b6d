import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Ledger } from '../../src/model/ledger.js';
import { rerunChangesOf } from '../../src/rerun/changes.js';
import { matchesOf } from '../../src/rerun/match.js';
import { Resolver } from '../../src/rerun/resolve.js';
import { interpretSelector } from '../../src/rerun/selector.js';
import { methodsBehind } from '../../src/rerun/test-names.js';
import { KnownGood } from '../../src/select/known-good.js';
import { keysOf } from '../support/models.js';

/** Test methods by class, by task. A name in brackets is a method that is no test. */
const BUILD = {
  ':a:test': {
    'shop.CartTest': ['total', 'totalPrice', '[setUp]'],
    'shop.CartTest$Empty': ['total'],
    'shop.CartTestData': ['loads'],
    'shop.tax.RateTest': ['net'],
    'shop.MaxSpec': ['a * b', 'a + b', 'v1.0 is: out', 'max of #a'],
    PlainTest: ['one', 'two'],
    'shop.PlainTest': ['two'],
  },
  ':b:test': { 'shop.CartTest': ['total'], 'bank.RateTest': ['net', 'fee'] },
};

function analysisOf(classes: Record<string, string[]>) {
  const members = (top: string) =>
    Object.entries(classes)
      .filter(([name]) => name.split('$')[0] === top)
      .map(([className, names]) => ({
        className,
        methods: names.map((name) => ({
          name: name.replace(/^\[|\]$/g, ''),
          annotations: [],
          isTest: name[0] !== '[',
        })),
        isTest: (method) => method.isTest,
      }));
  return {
    classes: Object.keys(classes)
      .filter((name) => !name.includes('$'))
      .map((name) => ({ name })),
    members,
  };
}

function resolve(selectors: string[], excluded: string[] = [], ledger = new Ledger()) {
  const tasks = [
    ...Object.keys(BUILD).map((id) => ({ id, classpath: [] })),
    { id: ':a:lint', outputs: ['a/build/lint'] },
  ];
  const keys = keysOf(tasks, { 'a/src/main/java/shop/Cart.java': '' });
  const resolver = new Resolver({ selectors, excluded, repeat: 1 }, keys, new KnownGood(ledger, keys));
  return { keys, ...resolver.resolve((task) => BUILD[task.id] && analysisOf(BUILD[task.id])) };
}

const asked = (...args: Parameters<typeof resolve>) =>
  [...resolve(...args).asks].flatMap(([{ id }, asks]) =>
    asks.flatMap(
      ({ className, tests }) =>
        tests?.map((each) => `${id}/${each.className}#${each.method}`) ?? [
          className ? `${id}/${className}` : id,
        ],
    ),
  );

test.each([
  ['CartTest', [':a:test/shop.CartTest', ':b:test/shop.CartTest']],
  [':b:test/CartTest.total', [':b:test/shop.CartTest#total']],
  [':a:test/shop.CartTest#total', [':a:test/shop.CartTest#total']],
  ['CartTest.Empty', [':a:test/shop.CartTest$Empty#total']],
  ['CartTest$Empty#total', [':a:test/shop.CartTest$Empty#total']],
  [':a:*/CartTest.total*', [':a:test/shop.CartTest#total', ':a:test/shop.CartTest#totalPrice']],
  ['shop.tax.*', [':a:test/shop.tax.RateTest']],
  ['*.fee', [':b:test/bank.RateTest#fee']],
  ['RateTest.fee', [':b:test/bank.RateTest#fee']],
  ['MaxSpec.a * b', [':a:test/shop.MaxSpec#a * b']],
  ['MaxSpec.v1.0 is: out', [':a:test/shop.MaxSpec#v1.0 is: out']],
  ['MaxSpec#max of 7', [':a:test/shop.MaxSpec#max of #a']],
  ['PlainTest', [':a:test/PlainTest']],
  ['carttestdata', [':a:test/shop.CartTestData']],
  [':b:test', [':b:test/shop.CartTest', ':b:test/bank.RateTest']],
  [':a:lint', [':a:lint']],
])('%s names %j', (selector, expected) => {
  expect(asked([selector])).toEqual(expected);
});

test('exclusions take out tasks, classes and methods', () => {
  expect(asked(['*Test'], [':b:test', '*PlainTest', 'shop.tax.*', 'CartTest.total'])).toEqual([
    ':a:test/shop.CartTest#totalPrice',
    ':a:test/shop.CartTest$Empty#total',
  ]);
});

test.each([
  ['RateTest', [], 'fits several classes: `shop.tax.RateTest`, `bank.RateTest`'],
  ['CartTst', [], 'No test matches `CartTst`. Did you mean `shop.CartTest`'],
  ['CartTes', [], 'No test matches'],
  ['CartTest.sum', [], 'has no test `sum`. It has `total`, `totalPrice`.'],
  ['CartTest.setUp', [], 'is a method, but no test'],
  ['Cart', [], 'although there is `a/src/main/java/shop/Cart.java`'],
  [':b:test/MaxSpec', [], 'is not in `:b:test`, but in `:a:test`'],
  [':c:test', [], 'No requested task with actions is called `:c:test`'],
  ['MaxSpec', ['shop.*'], 'is also excluded'],
  ['MaxSpec', ['Nothing'], 'cannot be excluded'],
])('%s without %j is refused', (selector, excluded, problem) => {
  expect(resolve([selector], excluded).problems).toEqual([expect.stringContaining(problem)]);
});

test('what names nothing is told apart from what is ambiguous, since another build may have it', () => {
  expect(resolve(['MaxSpec', 'RateTest', ':c:test', 'CartTest#sum'], ['Nothing']).unmatched).toEqual([
    'Nothing',
    ':c:test',
    'CartTest#sum',
  ]);
});

function failedLedger(more = {}) {
  const ledger = new Ledger();
  const failure = {
    className: 'shop.CartTest',
    name: 'total()',
    displayName: 'sums it up',
    attempts: ['failed'],
  };
  ledger.set('outcomes', 'key', { passed: false, count: 0 }, 5);
  const failures = { key: 'key', at: 5, tests: [failure], fatal: true, complete: true, skipped: 0, ...more };
  ledger.set('failures', ':a:test/shop.CartTest', failures, 5);
  return ledger;
}

test('no selector, or a display name, finds the failed test', () => {
  for (const selectors of [[], ['CartTest#sums it up']])
    expect(asked(selectors, [], failedLedger())).toEqual([':a:test/shop.CartTest#total']);
});

test('a test that failed in a suite brings that suite along', () => {
  const ledger = failedLedger({ tests: [{ className: 'shop.tax.RateTest', name: 'net' }] });
  expect(asked(['shop.tax.RateTest.net'], [], ledger)).toEqual([
    ':a:test/shop.tax.RateTest#net',
    ':a:test/shop.CartTest',
  ]);
});

function amended(selector: string, name: string, ledger: Ledger, standing?: string) {
  const resolution = resolve([selector], [], ledger);
  const planned = {
    name,
    key: 'key',
    run: !standing,
    standing,
    reason: { kind: standing ?? 'failed-before' },
  };
  const { run, leftOut } = rerunChangesOf(resolution, ledger, false).amend(
    resolution.keys.graph.tasks[0],
    planned,
  );
  return { run, leftOut: leftOut?.map(({ method }) => method) };
}

test('siblings are left out only if all is known about them', () => {
  const of = (more: object) => amended('CartTest.total', 'shop.CartTest', failedLedger(more));
  expect(of({})).toEqual({ run: true, leftOut: ['totalPrice', 'total'] });
  const setUp = { tests: [{ className: 'shop.CartTest', name: 'initializationError' }] };
  for (const doubt of [{ complete: false }, { skipped: 1 }, { at: 4 }, { key: 'other' }, setUp])
    expect(of(doubt)).toEqual({ run: true, leftOut: undefined });
});

test('a failure that was not asked for stands, unless the build ignored it', () => {
  expect(amended('MaxSpec', 'shop.CartTest', failedLedger()).run).toBe(false);
  expect(amended('MaxSpec', 'shop.CartTest', failedLedger({ fatal: false })).run).toBe(true);
});

test('nothing is left out by a pattern that would catch another test too', () => {
  expect(amended('MaxSpec.a + b', 'shop.MaxSpec', new Ledger(), 'passed-before').leftOut).toEqual([
    'v1.0 is: out',
    'max of #a',
  ]);
  expect(amended('PlainTest.one', 'PlainTest', new Ledger(), 'passed-before').leftOut).toBeUndefined();
});

test('a reported name leads to the method that fits it best', () => {
  expect(methodsBehind('total (net)()', ['total', 'total (net)'])).toEqual(['total (net)']);
  expect(methodsBehind('totalPrice()', ['total'])).toEqual([]);
});

test('an exact name finds its own test and no other', () => {
  const word = fc.stringMatching(/^[a-c]{1,2}$/);
  const className = fc.tuple(word, word).map(([pkg, name]) => `${pkg}.T${name}`);
  const tests = fc.uniqueArray(fc.record({ className, method: word }), {
    minLength: 1,
    selector: JSON.stringify,
  });
  const holds = (all) => {
    const classes = [...new Set(all.map((each) => each.className))].map((name) => ({
      name,
      contents: () => ({ types: [name], tests: all.filter((each) => each.className === name) }),
    }));
    for (const each of all) {
      const matches = matchesOf(interpretSelector(`${each.className}.${each.method}`), classes);
      expect(matches.flatMap((match) => match.tests)).toEqual([each]);
    }
  };
  fc.assert(fc.property(tests, holds), { seed: 8, numRuns: 100 });
});
