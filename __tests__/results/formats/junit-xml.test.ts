import { afterAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mkdir, mkdtemp, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { eventsInXml, freshXml, htmlReports } from '../../../src/results/formats/report-files.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { planOf, testTask } from '../../support/runs.js';

const folder = await mkdtemp(join(tmpdir(), 'ripple-xml-'));
afterAll(() => rm(folder, { recursive: true }));

async function write(name, content) {
  const path = join(folder, name);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content);
  return path;
}

/** The verdict on a task that ended well and wrote these reports. */
async function verdictOn(...contents) {
  const files = await Promise.all(contents.map((content, at) => write(`TEST-${at}.xml`, content)));
  const events = [
    { event: 'finish', task: ':test', outcome: 'executed', ms: 1, messages: [] },
    ...(await eventsInXml(':test', files)),
  ];
  const task = testTask([], [], { kind: 'output', classes: undefined });
  const report = judge(planOf(task), [{ stage: 'final', events }]);
  return { ...report, ...report.tasks[0], first: report.tasks[0].classes[0] };
}

const suite = (...cases) => `<testsuites><testsuite name="S">${cases.join('')}</testsuite></testsuites>`;
const testCase = (name, body = '') => `<testcase classname="C" name="${name}" time="0.5">${body}</testcase>`;
const FAILURE = '<failure message="no &lt;way&gt;"><![CDATA[at here]]></failure>';

test('cases are counted by class, and failures keep their message and trace', async () => {
  const cases = [
    testCase('a'),
    testCase('b', '<skipped/>'),
    testCase('c', `${FAILURE}<system-out>noise</system-out>`),
  ];
  const { first, classes } = await verdictOn(
    suite(...cases, '<testcase name="d"><error>boom</error></testcase>'),
  );
  expect(first).toMatchObject({ name: 'C', ms: 1500, tests: { passed: 1, skipped: 1, failed: 1 } });
  expect(first.failures).toMatchObject([{ name: 'c', message: 'no <way>', trace: 'at here' }]);
  expect(classes[1]).toMatchObject({ name: 'S', failures: [{ message: 'boom' }] });
});

test.each([
  ['a repeated case', testCase('a', FAILURE) + testCase('a'), 'flaky', ['failed', 'passed']],
  ['flakyFailure', testCase('a', '<flakyFailure/><flakyError/>'), 'flaky', ['failed', 'failed', 'passed']],
  ['rerunFailure', testCase('a', `${FAILURE}<rerunFailure/>`), 'failed', ['failed', 'failed']],
  ['two failures of one attempt', testCase('a', FAILURE + FAILURE), 'failed', ['failed']],
])('attempts are read from %s', async (_, cases, outcome, attempts) => {
  const { first, counts } = await verdictOn(suite(cases));
  expect([first.outcome, counts.testsRun]).toEqual([outcome, 1]);
  expect([...first.flaky, ...first.failures]).toMatchObject([{ attempts }]);
});

test('a pass in another file excuses no failure', async () => {
  const { counts } = await verdictOn(
    suite(testCase('a', FAILURE)),
    suite(testCase('a')),
    suite(testCase('a', '<flakyFailure/>')),
  );
  expect(counts).toMatchObject({ testsRun: 3, testsFailed: 1, testsFlaky: 1 });
});

const ACCENTED = suite(testCase('café', FAILURE));
test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${ACCENTED}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${ACCENTED}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${ACCENTED}`, 'utf16le').swap16()],
  ['declared Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${ACCENTED}`, 'latin1')],
  ['undeclared Latin-1', Buffer.from(ACCENTED, 'latin1')],
  ['UTF-8 that claims to be ASCII', `<?xml version="1.0" encoding="US-ASCII"?>${ACCENTED}`],
  ['an unknown encoding', `<?xml version="1.0" encoding="none"?>${ACCENTED}`],
])('a report can be in %s', async (_, content) => {
  expect(await verdictOn(content)).toMatchObject({
    outcome: 'executed',
    first: { failures: [{ name: 'café' }] },
  });
});

test('entities are not expanded, and raw control characters do no harm', async () => {
  const other = await write('other.txt', 'from the file');
  const doctype = `<!DOCTYPE t [<!ENTITY a "expanded"><!ENTITY b SYSTEM "${other}">]>`;
  const { outcome, first } = await verdictOn(
    doctype + suite(testCase('a', '<failure>&a; &b; \u001b[0m</failure>')),
  );
  expect([outcome, first.failures[0].trace]).toEqual(['executed', '&a; &b; \u001b[0m']);
});

test.each([
  ['in no case', '<error message="set-up"/>' + testCase('a')],
  ['in a case around another', testCase('a', FAILURE + testCase('b'))],
  [
    'before a pass with a name that starts alike',
    testCase('x'.repeat(600), FAILURE) + testCase('x'.repeat(601)),
  ],
])('a failure %s counts', async (_, cases) => {
  expect((await verdictOn(suite(cases))).counts).toMatchObject({ testsRun: 2, testsFailed: 1 });
});

test('a failure that a raw ampersand swallows is no pass', async () => {
  const output = (text) => `<system-out>${text}</system-out>`;
  const cases = testCase('a', output('a & b')) + testCase('b', `<failure/>${output('c;')}`);
  expect((await verdictOn(suite(cases))).conclusion).toBe('failure');
});

test('a report that is cut anywhere is no pass', async () => {
  const whole = suite(testCase('a'), testCase('b', '<system-out><![CDATA[x]]></system-out>'));
  expect((await verdictOn(whole)).conclusion).toBe('success');
  for (let length = 0; length < whole.length; length += 3)
    expect(await verdictOn(whole, whole.slice(0, length))).toMatchObject({
      conclusion: 'failure',
      messages: [expect.stringContaining('TEST-1.xml')],
    });
});

test('long texts and many failures are capped, and still counted', async () => {
  const long = testCase('long', `<failure><![CDATA[${'x'.repeat(500_000)}]]></failure>`);
  const { counts, first } = await verdictOn(
    suite(long, ...Array.from({ length: 700 }, (_, at) => testCase(at, FAILURE))),
  );
  expect([counts.testsFailed, first.failures.length]).toEqual([701, 501]);
  expect(first.failures.find(({ name }) => name === 'long').trace).toHaveLength(8192);
});

test('no text makes the reader throw', async () => {
  const pieces = fc.oneof(
    fc.string(),
    fc.constantFrom('<testsuite>', '</testsuite>', '<testcase>', '</testcase>', FAILURE),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(pieces), async (parts) => {
      expect((await verdictOn(parts.join(''))).version).toBe(1);
    }),
    { seed: 1 },
  );
});

test('other XML, stale files and the outputs of other tasks are passed over', async () => {
  const [fresh, stale] = await Promise.all(
    ['a/fresh.xml', 'stale.xml', 'theirs/b.xml', 'node_modules/c.xml', 'index.html'].map((name) =>
      write(`out/${name}`, '<project>'),
    ),
  );
  await utimes(stale, 1, 1);
  const out = join(folder, 'out');
  expect(await freshXml([out, join(folder, 'absent')], 5000, new Set([join(out, 'theirs')]))).toEqual([
    fresh,
  ]);
  expect(await eventsInXml(':test', [fresh])).toEqual([]);
  expect(await htmlReports([out, join(out, 'a')], 5000)).toEqual([out]);
});
