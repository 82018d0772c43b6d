import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { projectPath } from '../../../scripts/project.js';
import { MOST_BYTES, readReasons, writeReasons } from '../../../src/action/comments/reasons.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { openPullRequest } from '../../support/action-comments.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { planOf, testEvent, testRun, testTask } from '../../support/runs.js';

const SAMPLE = readFileSync(projectPath('__tests__/fixtures/formats/reasons-1.json'), 'utf8');
const github = useFakeGitHub();

function reasonsOf(titles: string[], skipped = ['p.TaxTest']) {
  const task = testTask(['p.CartTest'], skipped);
  task.classes[0].reason = { kind: 'reaches', chain: titles.map((title) => ({ title })) };
  const report = { ...judge(planOf(task), [testRun([testEvent('p.CartTest', 'SUCCESS')])]), elapsedMs: 1000 };
  return writeReasons(report, 'Ripple / CI', (text) => text.replaceAll('hunter2', '***'));
}

async function ask(
  selector: string,
  reasons: string | Uint8Array = reasonsOf(['Cart.total()', 'CartTest']),
  options = {},
) {
  const pr = openPullRequest(github);
  pr.rippleRun({}, reasons);
  const { reply } = await pr.say(`/ripple why ${selector}`, options);
  expect(github.count('runs.rerun')).toBe(0);
  return reply;
}

test.each([
  ['CartTest.total', '`p.CartTest` in `:test` ran:\n\n```text\nCart.total() changed\n→ CartTest\n```'],
  ['taxtest', '`p.TaxTest` in `:test` was skipped:\n\n```text\nunaffected since the base'],
  [':test', '`:test` ran:\n\n```text\nsome of its classes must run\n```\n\n`p.CartTest`'],
  ['CratTest', 'matches `CratTest`. Did you mean `p.CartTest`?'],
  [':other/CartTest', 'No task or test class'],
])('why %s is answered from the artifact', async (selector, words) => {
  expect(await ask(selector)).toContain(words);
});

test("the pull request's author may ask, and a passer-by may not", async () => {
  expect(await ask('CartTest', undefined, { by: 'author' })).toContain('ran:');
  expect(await ask('CartTest', undefined, { by: 'visitor' })).toContain('needs write access');
});

test('without reasons, the reply says when or where to ask', async () => {
  expect(await ask('A', undefined, { hasArtifacts: false })).toContain('GitHub Enterprise Server');
  const pr = openPullRequest(github);
  const run = pr.otherRun({ conclusion: null });
  expect((await pr.say('/ripple why A')).reply).toContain('when the run has ended');
  run.conclusion = 'success';
  pr.leaveReasons(run).expired = true;
  expect((await pr.say('/ripple why A')).reply).toContain('have expired');
});

describe('the artifact is not trusted', () => {
  test('its text stays text, and the reply stays whole', async () => {
    const texts = [':test', 'A`@someone', '```\n@someone <img src=x>\n<!-- ripple-request', '€'.repeat(9000)];
    const rows = Array.from({ length: 500 }, () => [1, 0, 1, 2, ...Array(100).fill(3)]);
    const reply = await ask('A*', JSON.stringify({ version: 1, check: '@someone', texts, rows }));
    expect(reply).toContain('<img src=x>');
    expect(reply.replace(/^(`{3,})[^]*?^\1$/gm, '').replace(/``.*?``/g, '')).not.toMatch(/@someone|<img/);
    expect(reply).toMatch(/In answer to .*<\/sub>$/);
  });

  const padded = (bytes: number) => SAMPLE.padEnd(bytes, ' ');
  test.each([
    ['no archive', strToU8('not a zip')],
    ['another path', zipSync({ '../reasons.json': strToU8(SAMPLE) })],
    [
      'too large an archive',
      zipSync({ 'reasons.json': strToU8(SAMPLE), more: randomBytes(MOST_BYTES.packed) }),
    ],
    ['too large a file', padded(MOST_BYTES.unpacked + 1)],
    ['a newer version', SAMPLE.replace(/"version": ?1/, '"version":2')],
    ['a row that points nowhere', '{"version":1,"check":"","texts":[],"rows":[[1,0,0]]}'],
  ])('%s is not read', async (_, content) => {
    expect(await ask('CartTest', content)).toContain('The reasons of 1 step were not read');
  });

  test('any JSON gives rows of text, or nothing', () => {
    const cell = fc.oneof(fc.integer({ min: -1, max: 3 }), fc.jsonValue());
    const texts = fc.array(
      fc.oneof({ arbitrary: fc.string(), weight: 5 }, { arbitrary: fc.jsonValue(), weight: 1 }),
    );
    fc.assert(
      fc.property(texts, fc.array(fc.oneof(fc.array(cell), cell), { maxLength: 2 }), (texts, rows) => {
        const read = readReasons(JSON.stringify({ version: 1, check: '', texts, rows }));
        for (const { task, className = '', lines } of read?.rows ?? [])
          expect([task, className, ...lines].filter((text) => typeof text !== 'string')).toEqual([]);
      }),
      { seed: 8, numRuns: 1000 },
    );
  });
});

test('secrets are masked', () => {
  expect(readReasons(reasonsOf(['a hunter2 b'])).rows[1].lines).toEqual(['a *** b changed']);
});

test('of a build that is too large, what ran is kept', async () => {
  const skipped = Array.from({ length: 10_000 }, (_, at) => `p.${'Long'.repeat(60)}${at}Test`);
  const reply = await ask('CartTest', reasonsOf(['Cart'], skipped));
  expect(reply).toContain('Cart changed');
  expect(reply).toContain('too large for all its classes');
});

test('reasons of version 1 open', () => {
  expect(readReasons(SAMPLE)).toEqual({
    check: 'Ripple / CI / build',
    cut: false,
    rows: [
      { task: ':test', className: undefined, ran: true, lines: ['some of its classes must run'] },
      { task: ':test', className: 'shop.CartTest', ran: true, lines: ['Cart.total() changed', '→ CartTest'] },
      { task: ':test', className: 'shop.TaxTest', ran: false, lines: ['unaffected since the base'] },
    ],
  });
});
