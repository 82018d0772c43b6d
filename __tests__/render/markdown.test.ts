import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { reportAsMarkdown } from '../../src/render/markdown/report.js';
import { code, codeBlock, prose } from '../../src/render/markdown/text.js';
import { judge } from '../../src/results/verdict/verdict.js';
import { planOf, redReport, testEvent, testRun, testTask } from '../support/runs.js';

const empty = { ...judge(planOf(), []), elapsedMs: 4000 };
const sourceUrl = 'https://example.invalid/o/r/blob/abc';

/** What is left for GitHub to interpret, once code is taken out as CommonMark finds it. */
function outsideCode(markdown) {
  return markdown
    .replace(/^(`{3,})\w+\n[^]*?^ {0,3}\1`* *$/gm, '')
    .replace(/(?<!`)(`+)(?!`)[^\n]*?(?<!`)\1(?!`)/g, '');
}

test('a failure has its link, message, values, past, trace and command', () => {
  const report = redReport({
    message: 'org.opentest4j.AssertionFailedError: the total ==> expected: <3> but was: <4>',
    expected: '3',
    actual: '4',
    thrownAt: { path: 'my (app)/Cart.java', line: 2 },
    onBase: 'failed',
    earlierFlakes: 2,
    shortTrace: 'at here',
    rerun: './gradlew :test',
  });
  expect(reportAsMarkdown(report, { sourceUrl }).split('\n\n').slice(0, 12)).toEqual([
    '## ❌ Failed: 1 test in 1 class; 1 test class ran',
    'Took 4.0 s.',
    '### Failures',
    '#### ❌ `p.T0` › `holds()` in `:test`',
    [
      `[\`test/T0.java:7\`](${sourceUrl}/test/T0.java#L7)`,
      `thrown at [\`my (app)/Cart.java:2\`](${sourceUrl}/my%20%28app%29/Cart.java#L2)`,
      '**Already failed on the base**',
      '**Known flaky: 2 times before**',
    ].join(' · '),
    '```diff\n  the total\n- expected: 3\n+ actual:   4\n```',
    '<details><summary>Stack trace</summary>',
    '```text\nat here\n```',
    '</details>',
    'Run it again:',
    '```sh\n./gradlew :test\n```',
    '### Ran',
  ]);
});

test('a flaky pass is not plain green, and the sections keep their order', () => {
  const events = [testEvent('A', 'FAILURE'), testEvent('A', 'SUCCESS', { jvm: 'second' })];
  const base = { ...judge(planOf(testTask(['A'], ['B'])), [testRun(events, 'executed')]), elapsedMs: 4000 };
  const task = (id, outcome, kind, dependsOn = []) => ({
    ...base.tasks[0],
    id,
    outcome,
    reason: { kind },
    classes: [],
    dependsOn,
    ms: 9000,
  });
  const markdown = reportAsMarkdown({
    ...base,
    configurationMs: 1500,
    cache: { hits: 1, restoredBytes: 2_500_000, storedBytes: 0, spentMs: 300, savedMs: 9000 },
    scanUrl: 'https://example.invalid/s/1',
    tasks: [
      ...base.tasks,
      task(':a:jar', 'executed', 'no-record', [':test']),
      task(':b:jar', 'executed', 'no-record', [':a:jar', ':test']),
      task(':c:one', 'not-run', 'passed-before'),
      ...['from-cache', 'no-source', 'skipped', 'blocked'].map((outcome) =>
        task(`:c:${outcome}`, outcome, 'needed'),
      ),
    ],
  });
  const phrases = [
    ...[
      '## ⚠️ Passed only on a retry: 1 flaky test',
      '1.5 s to configure',
      'Attempts: failed, passed',
      '### Ran',
    ],
    ...[
      'unaffected since the base (`B`)',
      'passed before',
      'from cache',
      'skipped by the build',
      'blocked by',
    ],
    ...[
      'Cache: reused the outputs of 1 task, which saved 9.0 s; restored 2.5 MB in 0.3 s.',
      'Slowest',
      '3 affected modules',
    ],
    ...['t0 --> t1\n  t2[":b"]\n  t1 --> t2\n```', '[Build scan](https://example.invalid/s/1)'],
  ];
  const positions = phrases.map((phrase) => markdown.indexOf(phrase));
  expect(phrases.filter((_, at) => positions[at] <= (positions[at - 1] ?? -1))).toEqual([]);
});

test('a report with nothing to say has no sections', () => {
  expect(reportAsMarkdown(empty)).toBe('## ✅ Passed: nothing had to run\n\nTook 4.0 s.\n');
});

test('300 failures are all named within the limit of a check, new ones first', () => {
  const report = redReport(
    ...Array.from({ length: 300 }, (_, at) => ({ onBase: at < 299 ? 'failed' : 'not-failed' })),
  );
  const markdown = reportAsMarkdown(report, { maxBytes: 65_535, sourceUrl });
  expect(markdown.match(/`p\.T\d+` ›/g)).toHaveLength(300);
  expect(markdown).toContain('### Failures\n\n#### ❌ `p.T299`');
});

test('what does not fit is counted and linked', () => {
  const report = redReport(
    ...Array.from({ length: 2000 }, () => ({ message: `${'語'.repeat(200)}\n`.repeat(20) })),
  );
  const markdown = reportAsMarkdown(report, { maxBytes: 65_535, summaryUrl: 'https://example.invalid/run' });
  expect(markdown).toMatch(
    /^## ❌[^]*#### [^]*more are not listed[^]*\[the job summary\]\(https:\/\/example.invalid\/run\)\.\n$/,
  );
});

test('any report fits its limit, leaves nothing open, and shows text from the build only as code', () => {
  const piece = fc.constantFrom(
    '`',
    '```',
    '\n',
    '\r',
    '\n\n',
    '</details>',
    '|',
    '](',
    '\\',
    '😀',
    '語',
    ' ',
    '~~~',
  );
  const text = fc.array(piece).map((pieces) => pieces.join('@name<b>#1'));
  const failure = fc.record({
    ...{ className: text, displayName: text, message: text, expected: text, actual: text },
    ...{ shortTrace: text, rerun: text, place: fc.record({ path: text, line: fc.constant(1) }) },
  });
  const failures = fc.array(failure, { minLength: 1, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(failures, text, fc.nat(30_000), (all, note, maxBytes) => {
      const markdown = reportAsMarkdown({ ...redReport(...all), notes: [note] }, { maxBytes, sourceUrl });
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
      expect(markdown).not.toMatch(/\p{Surrogate}/u);
      const bare = outsideCode(markdown);
      expect(bare).not.toMatch(/@name|<b>|#1|`/);
      expect(bare.split('<details>').length).toBe(bare.split('</details>').length);
    }),
    { seed: 1 },
  );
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
