import { beforeEach, expect, test } from '@jest/globals';
import { commitOn, mergeGroup, pullRequest, push, Runner, WORKFLOW } from '../../support/action.js';
import { JUNIT4, testClass, valueClass } from '../../support/builds.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { Repository } from '../../support/repository.js';

const PRICE = 'lib/src/main/java/p/Price.java';
const TAX = 'lib/src/main/java/p/Tax.java';
const PRICE_TEST = 'app/src/test/java/p/PriceTest.java';
const TAX_TEST = 'app/src/test/java/p/TaxTest.java';
const HOSTILE = '::warning::forged @someone <img src=x>';
const FILES = {
  [WORKFLOW]: `jobs:
  build:
    env: { MODE: one }
    steps: [uses: actions/checkout@v6, uses: OWNER/ripple@v1]
`,
  'settings.gradle': "rootProject.name = 'shop'\ninclude 'lib', 'app'\n",
  'lib/build.gradle': JUNIT4,
  'app/build.gradle': `${JUNIT4}
dependencies { implementation project(':lib') }
tasks.named('test') {
  systemProperty 'password', findProperty('password') ?: 'none'
  doFirst {
    println "Variables: " + System.getenv().keySet().join(' ')
    println "Password: " + systemProperties.password
    if (System.getenv('STALL')) { println 'Stalling'; Thread.sleep(60000) }
  }
}
`,
  [PRICE]: valueClass('Price', '1'),
  [TAX]: valueClass('Tax', '1'),
  [PRICE_TEST]: testClass(
    'PriceTest',
    `"Wrong\\n${HOSTILE} " + System.getProperty("password"), Price.value() > 0`,
  ),
  [TAX_TEST]: testClass('TaxTest', 'Tax.value() > 0'),
};

const github = useFakeGitHub();
let origin: Repository;
let runner: Runner;

beforeEach(async () => {
  origin = await Repository.create(FILES);
  runner = new Runner(origin, github);
  github.checks.runs.length = 0;
});

const change = (path: string, from: string, to: string) =>
  commitOn(origin, 'feature', () => origin.edit(path, from, to));
const passMain = async () => github.checks.add(await origin.git('rev-parse', 'main'), 'build', 'success');

test('a pull request with a stale base runs only the class that it breaks, and is red', async () => {
  const stale = await origin.git('rev-parse', 'main');
  await passMain();
  await change(PRICE, 'return 1', 'return 0');
  await origin.edit(TAX, 'return 1', 'return 2');
  // The test merge has the assertion on line 5, and the head on line 3.
  await origin.edit(PRICE_TEST, 'package p;', '// Two more\n// lines\npackage p;');
  await origin.commit();
  await passMain();

  const head = await origin.git('rev-parse', 'feature');
  const event = await pullRequest(origin, 'feature', { baseSha: stale });
  github.pulls.open(1, head);
  const job = await runner.prepare(event, {
    inputs: { arguments: '-Ppassword=open-sesame', comment: 'on-failure' },
    permissions: { checks: 'write', 'pull-requests': 'write' },
  });
  const { status, log, commands, outputs, summary } = await job.start().result;
  expect({ status, ...outputs }).toMatchObject({
    status: 1,
    conclusion: 'failure',
    'classes-run': '1',
    'classes-skipped': '1',
    'tests-failed': '1',
  });
  const [check] = github.checks.on(head);
  expect(check).toMatchObject({
    conclusion: 'failure',
    annotations: [{ path: PRICE_TEST, start_line: 3, annotation_level: 'failure' }],
  });
  const artifact = github.artifacts.all.findLast(({ name }) => name.startsWith('ripple-build-'));
  const [comment] = github.comments.on(1);
  for (const markdown of [summary, check.output.summary, comment.body]) {
    expect(markdown).toContain(`/blob/${event.sha}/${PRICE_TEST}#L5`);
    expect(markdown).toContain(`/artifacts/${artifact.id}`);
    expect(markdown).toContain(HOSTILE);
    expect(markdown.replace(/^(`{3,})[^]*?^\1$/gm, '')).not.toContain('@someone');
  }
  expect(summary).toMatch(/unaffected since the base.*TaxTest/);

  expect(log).toContain('forged');
  expect(commands.join('\n')).not.toContain('forged');
  expect(log).toMatch(/^> Task :app:test FAILED$/m);

  const files = github.artifacts.filesIn(artifact);
  expect(log).toContain('Password: ***');
  expect(Object.keys(files).filter((name) => !name.startsWith('reports/'))).toEqual([]);
  expect(Object.keys(files)).toContain('reports/app/build/reports/tests/test/index.html');
  const everything = JSON.stringify([log, summary, check, comment, files]);
  for (const secret of ['open-sesame', job.token]) expect(everything).not.toContain(secret);

  const variables = /^Variables: (.*)/m.exec(log)?.[1].split(' ');
  expect(variables).toContain('GITHUB_SHA');
  expect(variables?.filter((name) => /^(INPUT_|ACTIONS_.*TOKEN)/.test(name))).toEqual([]);
});

test('a merge group, checked out below the workspace, runs the affected class and is green on a retry', async () => {
  await origin.edit(
    TAX_TEST,
    'Tax.value() > 0',
    'Tax.value() > 0 && !new java.io.File(System.getenv("MARK")).createNewFile()',
  );
  await origin.commit();
  await passMain();
  await change(TAX, 'return 1', 'return 2');
  const options = {
    checkout: { path: 'code' },
    inputs: { directory: 'code', retries: '1' },
    env: { MARK: origin.path('../mark') },
  };
  const event = await mergeGroup(origin, 'feature');
  const { status, outputs, summary } = await runner.run(event, options);
  expect({ status, ...outputs }).toMatchObject({ status: 0, conclusion: 'success', 'classes-run': '1' });
  expect(summary).toMatch(/unaffected since the base.*PriceTest/);
  expect(github.checks.on(event.sha)).toMatchObject([
    {
      conclusion: 'success',
      output: { title: expect.stringContaining('flaky') },
      annotations: [{ path: TAX_TEST, annotation_level: 'warning' }],
    },
  ]);
  expect(github.count('artifacts.create')).toBe(0);
});

test('a red base vouches for nothing, so its failure stays red, also for a fork', async () => {
  await origin.edit(PRICE, 'return 1', 'return 0');
  github.checks.add(await origin.commit(), 'build', 'failure');
  await change(TAX, 'return 1', 'return 2');
  const event = await pullRequest(origin, 'feature', { fork: 'visitor/shop' });
  const { status, commands, outputs, summary } = await runner.run(event, {
    permissions: { checks: 'read' },
  });
  expect({ status, ...outputs }).toMatchObject({ status: 1, 'classes-run': '2', 'classes-failed': '1' });
  expect(summary).toContain('is not presumed green: the check "build" ended as failure');
  expect(summary).toContain('a run for a fork');
  expect(commands).toContainEqual(expect.stringContaining(`file=${PRICE_TEST},line=3`));
  expect(github.checks.runs).toHaveLength(1);
});

test('a run that is cancelled in the middle of a task completes its check', async () => {
  const event = await push(origin);
  const { child, result } = (await runner.prepare(event, { env: { STALL: '1' } })).start();
  child.stdout.on('data', (text) => text.includes('Stalling') && child.kill('SIGINT'));
  const { status, log } = await result;
  expect(status).toBe(130);
  expect(log).toMatch(/^::group::> Task :app:test\nVariables: /m);
  expect(github.checks.on(event.sha)).toMatchObject([{ conclusion: 'cancelled' }]);
});

test('if the base cannot be fetched, everything runs and the summary says why', async () => {
  await passMain();
  await change(TAX, 'return 1', 'return 2');
  const job = await runner.prepare(await pullRequest(origin, 'feature'));
  await job.git('remote', 'remove', 'origin');
  const { status, outputs, summary } = await job.start().result;
  expect({ status, ...outputs }).toMatchObject({ status: 0, 'classes-run': '2', 'classes-skipped': '0' });
  expect(summary).toContain('there is no remote named origin');
});

test("an edit to the workflow runs everything only if it is to the job's set-up", async () => {
  const env = { GITHUB_ACTION: '__OWNER_ripple', GITHUB_ACTION_REPOSITORY: 'OWNER/ripple' };
  await passMain();
  await change(WORKFLOW, 'checkout@v6', 'checkout@v7');
  const bumped = await runner.run(await pullRequest(origin, 'feature'), { env });
  expect({ status: bumped.status, ...bumped.outputs }).toMatchObject({ status: 0, 'tasks-run': '0' });

  await change(WORKFLOW, 'MODE: one', 'MODE: two');
  const { status, outputs, summary } = await runner.run(await pullRequest(origin, 'feature'), { env });
  expect({ status, ...outputs }).toMatchObject({ status: 0, 'classes-run': '2', 'classes-skipped': '0' });
  expect(summary).toMatch(/the job's .*env.* changed/);
});
