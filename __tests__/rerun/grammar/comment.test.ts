import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  commentFor,
  LONGEST_COMMAND,
  LONGEST_COMMENT,
  readComment,
} from '../../../src/rerun/grammar/comment.js';
import { tidySelector } from '../../../src/rerun/grammar/tidy.js';

const rerun = (selectors: string[], more = {}) => ({
  kind: 'rerun',
  request: { selectors, excluded: [], repeat: 1, ...more },
});

describe('a command is read as people type it', () => {
  test.each([
    '/ripple rerun CartTest#total',
    '  /Ripple   RERUN\tCartTest#total()  \r\n',
    '\uFEFF/ripple\u00A0re-run: `CartTest#total`, please',
    '`/ripple rerun CartTest#total`',
    '`/ripple rerun` “CartTest#total”',
    '**/ripple rerun CartTest#total**',
    '```\r\n/ripple rerun CartTest#total\r\n```',
    '```/ripple rerun CartTest#total```',
    "That's flaky.\r\n\r\n/ripple rerun CartTest > total() FAILED\r\nSorry!",
    '> /ripple all\n\n/ripple rerun `CartTest` › `total()` <!-- A B -->',
    '```\nlog\n```\n/ripple rerun CartTest#total',
  ])('%j', (body) => {
    expect(readComment(body)).toEqual(rerun(['CartTest#total']));
  });

  test.each([
    ['/ripple rerun', rerun([])],
    ['/ripple rerun the failed tests', rerun([])],
    ['/ripple rerun A, B —exclude C –repeat 20', rerun(['A', 'B'], { excluded: ['C'], repeat: 20 })],
    [
      '/ripple rerun A.`adds a line` ‘B#can’t add’ "C#x y", D',
      rerun(['A.adds a line', 'B#can’t add', 'C#x y', 'D']),
    ],
    ["/ripple rerun A › can't add what isn't there in :test", rerun([":test/A#can't add what isn't there"])],
    ['/ripple rerun $HOME *IT', rerun(['$HOME', '*IT'])],
    ['/ripple rerun failed --repeat 5', rerun([], { repeat: 5 })],
    ['/ripple rerun all failed tests, please', rerun([])],
    ['/ripple rerun again', rerun([])],
    ['/ripple rerun all --exclude SlowTest', rerun(['*'], { excluded: ['SlowTest'] })],
    ['/ripple rerun carttest and TaxTest :+1:', rerun(['carttest', 'TaxTest'])],
    ['/ripple rerun "flaky"', rerun(['flaky'])],
    ['Mind the `<!--` there.\n/ripple rerun', rerun([])],
    ['/ripple ALL', { kind: 'all' }],
    ['/ripple rerun all', { kind: 'all' }],
    ['/ripple why `CartTest`?', { kind: 'why', selector: 'CartTest' }],
    ['/ripple why CartTest in :cart:test', { kind: 'why', selector: ':cart:test/CartTest' }],
    ['/ripple', { kind: 'help' }],
    ['/ripple --help', { kind: 'help' }],
  ])('%s', (body, command) => {
    expect(readComment(body)).toEqual(command);
  });
});

test.each([
  ['/ripple rerrun A', 'Did you mean `/ripple rerun`?'],
  ['/ripple retry', 'Did you mean `/ripple rerun`?'],
  ['/ripple deploy', 'has no command `deploy`.'],
  ['/riple rerun', 'starts with `/ripple`'],
  ['@ripple rerun', 'starts with `/ripple`'],
  ['/ripple-rerun', 'starts with `/ripple`'],
  ['ripple rerun A', 'starts with `/ripple`'],
  ['/ripple rerun --repeat 500', 'from 1 to 50'],
  ['/ripple rerun A;id', 'is not a selector'],
  ['`/ripple rerun` did not work for me', '`did` does not look like a test'],
  ['/ripple rerun CartTest, it is flaky', 'does not look like a test'],
  ['/ripple rerun CartTest 20 times', '--repeat 20'],
  ['/ripple rerun:\n- CartTest\n- TaxTest', 'ends with its line'],
  ['/ripple rerun CartTest\n--repeat 20', 'ends with its line'],
  ['You can use:\n\n    /ripple all\n\nfor that', 'counts as an example'],
  ['Looks flaky. /ripple rerun CartTest', 'at the start of a line'],
  ['/ripple all of it', 'takes nothing'],
  ['/ripple why', 'one task or test class'],
  ['/ripple why A B', 'one task or test class'],
  ['/ripple rerun A\n/ripple rerun B', 'one command'],
  ['Type this:\n~~~\n/ripple rerun\n~~~', 'counts as an example'],
])('%j is a near miss', (body, advice) => {
  expect(readComment(body)).toEqual({ kind: 'near-miss', advice: expect.stringContaining(advice) });
});

test.each([
  '',
  'You could try /ripple rerun here.',
  '> /ripple rerun',
  'On Monday, someone wrote:\r\n>/ripple all',
  '<!--\n/ripple all\n-->',
  '<!-- never closed\n/ripple all',
  '<!-- ripple-reply 00 -->\n/ripple all',
  '/rerun all',
  '/ripple/src is the folder',
  'Ripple all the way down.',
  '@ripples help me',
])('%j is not for Ripple', (body) => {
  expect(readComment(body)).toBeUndefined();
});

test('past its limits, a command is refused and a comment is not read', () => {
  expect(readComment(`/ripple rerun ${'A '.repeat(LONGEST_COMMAND)}`)).toMatchObject({
    advice: expect.stringContaining('longer than 4000'),
  });
  expect(readComment('/ripple all\n'.padEnd(LONGEST_COMMENT, 'x'))).toEqual({ kind: 'all' });
  expect(readComment('/ripple all\n'.padEnd(LONGEST_COMMENT + 1, 'x'))).toBeUndefined();
});

const PIECES = [
  ...' \n\r.#:/,*>›()[]"\'`“”‘’-—=1aA\0\uD800',
  ...[
    ' > ',
    ' in ',
    ' FAILED',
    '```',
    '<!--',
    '-->',
    '/ripple ',
    'rerun ',
    'why ',
    ' --exclude ',
    ' --repeat ',
  ],
];
const noise = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: 'max' });

test('any comment is read, and gives only tidy selectors', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('', '/ripple ', '/ripple rerun ', '/ripple rerun A'),
      noise,
      (start, rest) => {
        const command = readComment(start + rest);
        const selectors =
          command?.kind === 'rerun' ? [...command.request.selectors, ...command.request.excluded] : [];
        expect(selectors.map(tidySelector)).toEqual(selectors);
      },
    ),
    { seed: 8, numRuns: 3000 },
  );
});

test('a comment that repeats any two pieces up to a limit is read to its end', () => {
  const piece = fc.constantFrom(...PIECES);
  fc.assert(
    fc.property(piece, piece, (a, b) => {
      const long = `${''.padEnd(LONGEST_COMMAND - 20, a + b)}\n`.padEnd(LONGEST_COMMENT - 20, a + b);
      expect(['rerun', 'near-miss']).toContain(readComment(`/ripple rerun ${long}`).kind);
    }),
    { seed: 8, numRuns: 100 },
  );
});

test('a request that is printed as a comment reads back the same', () => {
  const type = fc.constantFrom(
    'CartTest',
    'shop.Outer$Inner',
    'shop.*',
    '*IT',
    'Größe',
    'all',
    'failed',
    'please',
  );
  const method = fc.string({
    unit: fc.constantFrom(...'ab C1 ,"\'“”‘’>()[]#.-=', ' --repeat '),
    minLength: 1,
  });
  const name = fc.oneof(
    type,
    fc.tuple(type, method).map((parts) => parts.join('#')),
  );
  const selector = fc
    .oneof(
      name,
      fc.constant(':cart:test'),
      name.map((each) => `:a:test/${each}`),
    )
    .map(tidySelector);
  const selectors = fc.uniqueArray(selector, { maxLength: 4 });
  fc.assert(
    fc.property(
      fc.record(
        { selectors, excluded: selectors, repeat: fc.integer({ min: 1, max: 50 }) },
        { noNullPrototype: true },
      ),
      (request) => {
        expect(readComment(commentFor({ kind: 'rerun', request }))).toEqual({ kind: 'rerun', request });
      },
    ),
    { seed: 8, numRuns: 2000 },
  );
});
