import { beforeEach, expect, test } from '@jest/globals';
import { commitOn, mergeGroup, pullRequest, Runner, WORKFLOW } from '../support/action.js';
import { JUNIT4, testClass, valueClass } from '../support/builds.js';
import { useFakeGitHub } from '../support/fake-github/index.js';
import { Repository } from '../support/repository.js';

const PRICE = 'lib/src/main/java/p/Price.java';
const TAX = 'lib/src/main/java/p/Tax.java';
const FILES = {
  [WORKFLOW]: 'jobs: { build: { env: { MODE: one } } }\n',
  'settings.gradle': "rootProject.name = 'shop'\ninclude 'lib', 'app'\n",
  'lib/build.gradle': JUNIT4,
  'app/build.gradle': `${JUNIT4}
dependencies { implementation project(':lib') }
tasks.named('test') { doFirst { println "Variables: " + System.getenv().keySet().join(' ') } }
`,
  [PRICE]: valueClass('Price', '1'),
  [TAX]: valueClass('Tax', '1'),
  'app/src/test/java/p/PriceTest.java': testClass('PriceTest', 'Price.value() > 0'),
  'app/src/test/java/p/TaxTest.java': testClass('TaxTest', 'Tax.value() > 0'),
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
  await origin.commit();
  await passMain();

  const job = await runner.prepare(await pullRequest(origin, 'feature', { baseSha: stale }), {
    inputs: { arguments: '-Ppassword=open-sesame' },
  });
  const { status, log, outputs, summary } = await job.start().result;
  expect({ status, ...outputs }).toMatchObject({
    status: 1,
    conclusion: 'failure',
    'classes-run': '1',
    'classes-skipped': '1',
    'tests-failed': '1',
  });
  expect(summary).toContain('`p.PriceTest` › `holds` in `:app:test`');
  expect(summary).toContain('unaffected since the base (`TaxTest`)');
  for (const secret of ['open-sesame', job.token]) expect(log + summary).not.toContain(secret);

  const variables = /^Variables: (.*)/m.exec(log)?.[1].split(' ');
  expect(variables).toContain('GITHUB_SHA');
  expect(variables?.filter((name) => /^(INPUT_|ACTIONS_.*TOKEN)/.test(name))).toEqual([]);
});

test('a merge group, checked out below the workspace, runs the affected class and is green', async () => {
  await passMain();
  await change(TAX, 'return 1', 'return 2');
  const options = { checkout: { path: 'code' }, inputs: { directory: 'code' } };
  const { status, outputs, summary } = await runner.run(await mergeGroup(origin, 'feature'), options);
  expect({ status, ...outputs }).toMatchObject({ status: 0, conclusion: 'success', 'classes-run': '1' });
  expect(summary).toContain('unaffected since the base (`PriceTest`)');
});

test('a red base vouches for nothing, so its failure stays red', async () => {
  await origin.edit(PRICE, 'return 1', 'return 0');
  github.checks.add(await origin.commit(), 'build', 'failure');
  await change(TAX, 'return 1', 'return 2');
  const { status, outputs, summary } = await runner.run(await pullRequest(origin, 'feature'));
  expect({ status, ...outputs }).toMatchObject({ status: 1, 'classes-run': '2', 'classes-failed': '1' });
  expect(summary).toContain('is not presumed green: the check "build" ended as failure');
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

test('a pull request that changes only the workflow runs everything', async () => {
  await passMain();
  await change(WORKFLOW, 'MODE: one', 'MODE: two');
  const { status, outputs, summary } = await runner.run(await pullRequest(origin, 'feature'));
  expect({ status, ...outputs }).toMatchObject({ status: 0, 'classes-run': '2', 'classes-skipped': '0' });
  expect(summary).toContain(WORKFLOW);
});
