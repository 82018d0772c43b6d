import { beforeAll, expect, test } from '@jest/globals';
import { utimes } from 'node:fs/promises';
import { runCommand } from '../../../scripts/command.js';
import { annotationsOf } from '../../../src/render/annotations.js';
import { reportAsMarkdown } from '../../../src/render/markdown/report.js';
import { run } from '../../support/builds.js';
import { projectPath, Repository } from '../../support/repository.js';

const ARGUMENTS = ['--', '-PlicenceKey=open-sesame'];
let repository: Repository;
let red;
let failures;

beforeAll(async () => {
  const stale = '<testsuite><testcase name="stale"><failure/></testcase></testsuite>';
  repository = await Repository.create({}, { from: projectPath('__tests__/fixtures/reporting') });
  await repository.write({ 'build/browserTest/TEST-old.xml': stale });
  await utimes(repository.path('build/browserTest/TEST-old.xml'), 1, 1);
  red = await run(repository, ARGUMENTS, { env: { SHOP_TOKEN: 'hunter2-hunter2' } });
  failures = red.report.tasks.flatMap((task) => task.classes.flatMap((each) => each.failures));
}, 600_000);

test('each failure is annotated on its own line, in its own module', () => {
  const lines = annotationsOf(red.report).map(
    ({ level, path, line, title }) => `${level} ${path}:${line} ${title}`,
  );
  expect(lines.sort()).toEqual([
    'failure billing/main/shop/Prices.java:5 Checkstyle error',
    'failure billing/test/shop/PricesTest.java:10 PricesTest › total() (:billing:test)',
    'failure billing/test/shop/PricesTest.java:14 PricesTest › withoutFrames() (:billing:test)',
    'failure cart/test/shop/Contract.java:9 PricesTest › inherited() (:cart:test)',
    'failure cart/test/shop/PricesTest.java:15 PricesTest › adds 20% tax to the total (:cart:test)',
    'failure cart/test/shop/PricesTest.java:21 PricesTest › reads 12.50 (:cart:test)',
    'failure cart/test/shop/PricesTest.java:29 PricesTest$Free › <b>@name</b> | `#1` ::error:: (:cart:test)',
    'failure export/groovy/shop/Csv.groovy:4 Groovy error',
    'failure gradle/checks.gradle:21 Build script error',
    'failure gradle/checks.gradle:4 Build script error',
    'failure labels/draft/Draft.kt:3 Kotlin error',
    "failure labels/test/Checks.kt:8 LabelTest › the label's text is short() (:labels:test)",
    'failure money/test/shop/RoundingTest.java:20 RoundingTest › roundsDown[1.5] (:money:test)',
    'failure rules/spec/shop/DiscountSpec.groovy:8 DiscountSpec › takes 20 off, e.g. in a sale (:rules:test)',
    'failure search/main/shop/Index.java:5 javac error',
    'notice cart/main/shop/Prices.java:10 A failed test threw here',
    'notice labels/test/Inline.kt:5 A failed test threw here',
  ]);
});

test('comparisons give both values, whether or not the framework hands them over', () => {
  expect(failures).toContainEqual(expect.objectContaining({ expected: '1200', actual: '1210' }));
  expect(failures).toContainEqual(
    expect.objectContaining({ name: 'roundsDown[1.5]', expected: '1', actual: '2' }),
  );
});

test('a task has its cause and its HTML report, and a trace only for the unexpected', () => {
  expect(red.task(':search:compileJava').problems[0].message).toMatch(
    /^cannot find symbol[^]*variable entries/,
  );
  expect(red.task(':cart:test').reports).toEqual([repository.path('cart/build/reports/tests/test')]);
  expect(red.task(':billing:checkstyleMain').reports).toEqual([
    repository.path('billing/build/reports/checkstyle/main.html'),
  ]);
  expect(red.report.tasks.filter(({ trace }) => trace)).toMatchObject([
    { id: ':stamp', trace: expect.stringMatching(/^java.lang.NumberFormatException[^]*checks.gradle:21/) },
  ]);
});

test('secrets are masked', () => {
  expect(JSON.stringify(red.report)).not.toMatch(/open-sesame|hunter2/);
  expect(reportAsMarkdown(red.report)).toContain('The licence key *** has expired');
});

test('other test runners are read from their fresh XML', () => {
  expect(red.task(':browserTest').classes).toMatchObject([
    {
      name: 'checkout',
      tests: { passed: 2, failed: 0 },
      flaky: [{ name: 'pays', attempts: ['failed', 'passed'] }],
    },
  ]);
});

test('XML that is cut short is no pass, also when Gradle finds the task up to date', async () => {
  const again = await run(repository, ['cutShortTest', ...ARGUMENTS]);
  const missing = { outcome: 'missing', messages: [expect.stringContaining('cut short')] };
  expect([red.task(':cutShortTest'), again.task(':cutShortTest')]).toMatchObject([missing, missing]);
  expect(again.status).toBe(1);
});

test('the rerun commands select the failed tests', async () => {
  // All in one invocation, which lists what failed: a pattern that matches nothing leaves its test out.
  const tails = Object.values(groupedByTask(failures.map(({ rerun }) => rerun)));
  const script = `"$0" --continue --console=plain ${tails.join(' ')}`;
  const { stdout } = await runCommand('sh', ['-c', script, repository.installation.executable], {
    cwd: repository.root,
    env: repository.env,
  });
  const failed = stdout.match(/^\w+ > .* FAILED$/gm).map((line) => line.split(' > ').at(-1));
  expect(failed.sort()).toEqual(failures.map(({ displayName }) => `${displayName} FAILED`).sort());
  expect(failures.map(({ rerun }) => rerun)).toContain("gradle :cart:test --tests 'shop.PricesTest.total'");
});

test('an error while the build is configured is annotated too', async () => {
  await repository.write({ 'search/build.gradle': '\nnoSuchMethod()\n' });
  const { report } = await run(repository, ARGUMENTS);
  expect(annotationsOf(report)).toMatchObject([
    {
      level: 'failure',
      path: 'search/build.gradle',
      line: 2,
      message: expect.stringContaining('noSuchMethod'),
    },
  ]);
});

/** Names each task once, with all of its patterns. */
function groupedByTask(commands) {
  const byTask = {};
  for (const command of commands) {
    const [, task, filter] = /^gradle (\S+) (--tests .+)$/.exec(command);
    byTask[task] = `${byTask[task] ?? task} ${filter}`;
  }
  return byTask;
}
