import { expect, test } from '@jest/globals';
import { HANDLER, openPullRequest } from '../../support/action-comments.js';
import {
  commitOn,
  issueComment,
  pullRequest,
  Runner,
  WORKFLOW,
  type JobOptions,
} from '../../support/action.js';
import { JUNIT4, testClass, valueClass } from '../../support/builds.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { Repository } from '../../support/repository.js';

const CART_TEST = `package p;
public class CartTest {
  @org.junit.Test public void total() { org.junit.Assert.assertNull(System.getenv("BAD_LUCK")); }
  @org.junit.Test public void empty() { org.junit.Assert.assertEquals(1, Cart.value()); }
}
`;
const github = useFakeGitHub();

/** A pull request whose workflow run has begun. */
async function propose(fork?: string) {
  const origin = await Repository.create({
    [WORKFLOW]: 'jobs: {}\n',
    'settings.gradle': "rootProject.name = 'shop'\n",
    'build.gradle': JUNIT4,
    'src/main/java/p/Cart.java': valueClass('Cart', '1'),
    'src/test/java/p/TaxTest.java': testClass('TaxTest', 'true'),
  });
  const head = await commitOn(origin, 'feature', () =>
    origin.write({ 'src/test/java/p/CartTest.java': CART_TEST }),
  );
  const pr = openPullRequest(github, { head, ...(fork && { source: 7 }) });
  const event = await pullRequest(origin, 'feature', { number: pr.number, fork });
  const run = pr.otherRun({ conclusion: null });
  const runner = new Runner(origin, github);
  const level = fork ? 'read' : 'write';
  const permissions = { checks: level, 'pull-requests': level };
  return {
    pr,
    run,
    job: (options?: JobOptions) =>
      runner.run(event, { run: run.id, machine: 'one', permissions, ...options }),
    /** In a job that has no checkout, and neither git nor Gradle on its PATH. */
    async comment(body: string) {
      const said = await issueComment(origin, github.comments.payloadOf(pr.write(body)));
      const { status, log } = await runner.run(said, { bare: true, permissions: HANDLER, env: { PATH: '' } });
      expect({ status, log }).toEqual({ status: 0, log });
    },
  };
}

test('a flaky test turns a pull request red, and a comment runs it alone and turns the check green', async () => {
  const { pr, run, job, comment } = await propose();
  const red = await job({ env: { BAD_LUCK: '1' } });
  run.conclusion = 'failure';
  expect(red.outputs).toMatchObject({ conclusion: 'failure', 'tests-run': '3', 'tests-failed': '1' });
  const [offer] = /^\/ripple rerun .+/m.exec(github.checks.on(run.head)[0].output.summary);
  expect(offer).toBe('/ripple rerun :test/p.CartTest#total');

  await comment('/ripple why CartTest');
  expect(pr.replies().at(-1).body).toMatch(/`p.CartTest` in `:test` ran:\s+```text\nno pass on record/);

  await comment(`Looks flaky.\r\n\r\n${offer}`);
  expect(run.attempt).toBe(2);
  const green = await job();
  expect({ status: green.status, ...green.outputs }).toMatchObject({ status: 0, 'tests-flaky': '1' });
  expect(github.checks.on(run.head).at(-1)).toMatchObject({
    conclusion: 'success',
    output: { title: expect.stringContaining('1 flaky test; 1 test class ran') },
  });
  const outcome = pr.replies().at(-1).body;
  expect(outcome.match(/`\w+Test > \w+` in `:test`: \w+/g)).toEqual([
    '`CartTest > total` in `:test`: passed',
  ]);
  expect(green.outputs['tests-run']).toBe('1');

  // With a second Ripple step on the commit, a test of its build leaves this check alone.
  pr.leaveReasons(run, '', 'b');
  run.conclusion = 'success';
  await comment('/ripple rerun InAnotherBuildTest');
  expect((await job()).outputs.conclusion).toBe('success');
  expect(pr.replies().at(-1).body).toContain('makes an ordinary run. No test matches `InAnotherBuildTest`');
  expect(github.count('unknown')).toBe(0);
});

test("a fork's matrix follows its part of a request that is also for another step", async () => {
  const { pr, run, job, comment } = await propose('visitor/shop');
  for (const step of 'ab') pr.leaveReasons(run, '', step);
  run.conclusion = 'failure';
  await comment('/ripple rerun CartTest.total InAnotherBuildTest --repeat 2');

  const plan = await job({ inputs: { mode: 'plan', shards: '2' }, env: { GITHUB_JOB: 'plan' } });
  expect(plan.status).toBe(0);
  for (const shard of JSON.parse(plan.outputs.matrix).shard)
    await job({ inputs: { mode: 'run', shard: String(shard) } });
  const needs = JSON.stringify({ plan: { result: 'success' } });
  const { status, summary } = await job({ inputs: { mode: 'report', needs } });
  expect(summary).toContain('`CartTest > total` in `:test`: passed 2 of 2 runs');
  expect(summary).toContain('No test matches `InAnotherBuildTest`');
  expect([status, pr.replies().length]).toEqual([0, 1]);
  expect(github.artifacts.of(run.id).at(-1).name).toMatch(/^ripple-reasons-/);
});
