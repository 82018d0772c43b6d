import { describe, expect, test } from '@jest/globals';
import { reportAsMarkdown } from '../../src/render/markdown/report.js';
import { code, codeBlock, prose } from '../../src/render/markdown/text.js';
import { judge } from '../../src/results/verdict.js';

const empty = judge({ tasks: [], base: undefined, notes: [] }, [], 4000);
const tests = { passed: 0, failed: 0, skipped: 0 };

const task = (id, outcome, kind, classes = []) => ({
  id,
  outcome,
  reason: { kind },
  ms: 1200,
  messages: [],
  classes,
});
const failedClass = (name, displayName, message) => ({
  name,
  outcome: 'failed',
  reason: { kind: 'reaches', chain: [{ title: 'Cart.total()' }] },
  tests,
  failures: [{ className: name, displayName, message }],
});
const red = (classes, rest = {}) => ({
  ...empty,
  conclusion: 'failure',
  counts: { ...empty.counts, classesRun: 1, classesSkipped: 1, classesFailed: 1, testsFailed: 1 },
  tasks: [
    task(':cart:test', 'failed', 'has-affected-classes', classes),
    task(':money:test', 'not-run', 'passed-before'),
  ],
  ...rest,
});

test('a report gives the verdict, failures, what ran and what did not, and notes', () => {
  const skipped = {
    name: 'shop.TaxTest',
    outcome: 'not-run',
    reason: { kind: 'unaffected' },
    tests,
    failures: [],
  };
  const report = red([failedClass('shop.CartTest', 'adds up', 'expected: <3> but was: <4>'), skipped], {
    savedMs: 65_000,
    audit: [':cart:test/shop.CartTest'],
    notes: ['Add `checks: read` to the job.'],
  });
  expect(reportAsMarkdown(report).split('\n\n')).toEqual([
    '## ❌ Failed: 1 test in 1 class; 1 test class ran, 1 skipped',
    'Took 4.0 s; saved about 1 min 5 s of task and test time.',
    '### Failures',
    '`shop.CartTest` › `adds up` in `:cart:test`',
    '```text\nexpected: <3> but was: <4>\n```',
    '### Failed although known good: flaky, or missed by selection',
    '- `:cart:test/shop.CartTest`',
    '### Ran',
    '- `:cart:test`: 1 of 2 classes, 1.2 s\n  - `CartTest`: `Cart.total()` changed',
    '### Skipped',
    '- 1 test class: unaffected since the base (`TaxTest`)\n- 1 task: passed before with the same inputs (`:money:test`)',
    '### Notes',
    '- Add `checks: read` to the job.\n',
  ]);
});

test('a report with nothing to say has no sections', () => {
  expect(reportAsMarkdown(empty)).toBe('## ✅ Passed: nothing had to run\n\nTook 4.0 s.\n');
});

test.each([undefined, 65_535])('a huge report is cut between blocks to fit the limit %s', (limit) => {
  const message = `${'語'.repeat(2000)}\n`.repeat(50);
  const classes = Array.from({ length: 2000 }, (_, index) => failedClass(`T${index}`, message, message));
  const markdown = reportAsMarkdown(red(classes, { notes: ['The last word.'] }), { maxBytes: limit });
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit ?? 1 << 20);
  expect(markdown.match(/^```$/gm)?.length).toBe(markdown.match(/^```text$/gm)?.length);
  expect(markdown).toMatch(/^## ❌[^]*and 1,975 more[^]*The last word[^]*left out for size/);
});

describe('text from the build stays text', () => {
  test.each([
    ['<b>@name</b>', '`<b>@name</b>`'],
    ['`a`` b', '``` `a`` b ```'],
    ['one\n\n# two\u001b', '`one # two`'],
  ])('as the name %j', (name, expected) => expect(code(name)).toBe(expected));

  test('as a message that holds a fence', () => {
    expect(codeBlock('a\n````\n# b')).toBe('`````text\na\n````\n# b\n`````');
  });

  test.each([
    ['ask @name about #12, or :tada:', 'ask `@name` about `#12`, or `:tada`:'],
    [
      'see [this](https://example.invalid) <img src=x>',
      'see `[this](https://example.invalid)` `<img` `src=x>`',
    ],
    ['# **loud** www.example.invalid', '`#` `**loud**` `www.example.invalid`'],
    ['1. a ` b', '1\\. a `` ` `` b'],
    ['the check "build" (twice) took 1.5 s.', 'the check "build" (twice) took 1.5 s.'],
  ])('in the sentence %j', (text, expected) => expect(prose(text)).toBe(expected));
});
