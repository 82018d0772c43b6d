// The workflows in examples/, unchanged, under nektos/act.
import { beforeAll, describe, expect, test } from '@jest/globals';
import { readFile } from 'node:fs/promises';
import { cachePath, fillOnce } from '../../../scripts/cache.js';
import { fetchJars } from '../../../scripts/maven.js';
import { readJob } from '../../../src/action/inputs/job.js';
import { DEFAULT_PIPELINE } from '../../../src/action/inputs/mode.js';
import { defaultScope } from '../../../src/action/inputs/scopes.js';
import { actObstacle, runWorkflows, type Outcome } from '../../support/act.js';
import { commitOn, pullRequest, push } from '../../support/action.js';
import { testClass, valueClass } from '../../support/builds.js';
import { projectPath, Repository } from '../../support/repository.js';

const MATRIX = '.github/workflows/matrix.yml';
const SINGLE_JOB = '.github/workflows/single-job.yml';
const MINUTE = 60_000;

const obstacle = await actObstacle();
if (obstacle !== undefined)
  process.stderr.write(`The example workflows are skipped, because act cannot run here: ${obstacle}\n`);

/** As files, because Gradle has no network there. */
const libraries = () =>
  fillOnce(cachePath('junit-4.13.2'), (draft) =>
    fetchJars(
      [
        { groupId: 'junit', artifactId: 'junit', version: '4.13.2' },
        { groupId: 'org.hamcrest', artifactId: 'hamcrest-core', version: '1.3' },
      ],
      draft,
    ),
  );

async function runAll() {
  const origin = await Repository.create({
    [MATRIX]: await readFile(projectPath('examples/workflows/matrix.yml')),
    [SINGLE_JOB]: await readFile(projectPath('examples/workflows/single-job.yml')),
    'settings.gradle': "rootProject.name = 'tiny'\n",
    'build.gradle': `apply plugin: 'java-library'
repositories { flatDir { dirs '${await libraries()}' } }
dependencies { testImplementation 'junit:junit:4.13.2', 'org.hamcrest:hamcrest-core:1.3' }
test { jvmArgs '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC' }
`,
    'src/main/java/p/Price.java': valueClass('Price', '1'),
    'src/test/java/p/LowTest.java': testClass('LowTest', 'Price.value() > 0'),
    'src/test/java/p/HighTest.java': testClass('HighTest', 'Price.value() < 5'),
    'src/test/java/p/OtherTest.java': testClass('OtherTest', 'true'),
  });
  let number = 0;
  const proposing = async (files) => {
    await commitOn(origin, `change-${++number}`, () => origin.write(files));
    return pullRequest(origin, `change-${number}`, { number });
  };
  const planJob = await readJob({ GITHUB_JOB: 'plan', GITHUB_WORKFLOW_REF: `example/shop/${MATRIX}@main` });
  // Long enough to be worth a job each. act gives a job without a matrix an empty one.
  const timings = {
    scope: `${defaultScope(planJob, '{}', DEFAULT_PIPELINE)}\n`,
    ms: {
      ':test': 20 * MINUTE,
      ':test/p.LowTest': 10 * MINUTE,
      ':test/p.HighTest': 10 * MINUTE,
      ':test/p.OtherTest': 1,
    },
  };
  const red = await proposing({ 'src/main/java/p/Price.java': valueClass('Price', '7') });
  const small = await proposing({ 'src/test/java/p/OtherTest.java': testClass('OtherTest', '"".isEmpty()') });
  const idle = await proposing({
    'README.md': 'Prose',
    [MATRIX]: (await origin.read(MATRIX)).replace('shards: 8', 'shards: 6'),
  });
  return runWorkflows(origin, {
    green: { workflow: MATRIX, event: await push(origin), timings },
    red: { workflow: MATRIX, event: red, timings },
    idle: { workflow: MATRIX, event: idle },
    small: { workflow: MATRIX, event: small },
    broken: {
      workflow: MATRIX,
      event: await proposing({ 'build.gradle': "throw new GradleException('Torn')" }),
    },
    single: { workflow: SINGLE_JOB, event: await push(origin) },
  });
}

(obstacle === undefined ? describe : describe.skip)('under act', () => {
  let runs: Record<string, Outcome>;
  beforeAll(async () => {
    runs = await runAll();
  }, 15 * MINUTE);

  /** Checks how the jobs ended and that there is one check, and returns it. */
  function checkOf({ steps, status, checks, unknownCalls, log }: Outcome, conclusion: string, jobs: object) {
    // The log is there to be shown with a difference.
    expect({ steps, log }).toEqual({ steps: jobs, log });
    expect({ green: status === 0, unknownCalls }).toEqual({
      green: conclusion === 'success',
      unknownCalls: [],
    });
    expect(checks).toMatchObject([{ conclusion }]);
    return checks[0];
  }

  test('two shards share the classes of one task, and the report needs no JDK', () => {
    const jobs = { plan: 'success', 'shard 1': 'success', 'shard 2': 'success', report: 'success' };
    const { name, output } = checkOf(runs.green, 'success', jobs);
    expect([name, output.title]).toEqual(['Ripple / CI', 'Passed: 3 test classes ran']);
    expect(output.summary).toMatch(/^✓ 1 .*█.*\n✓ 2 .*█/m);
    expect(runs.green.log).toMatch(/^\[plan].*A JDK was asked for/m);
    expect(runs.green.log).not.toMatch(/^\[report].*A JDK was asked for/m);
  });

  test('a shard that fails is red, uploads its reports, and makes the report red', () => {
    const { steps, artifacts } = runs.red;
    const [failed, passed] = steps['shard 1'] === 'failure' ? [1, 2] : [2, 1];
    const shards = { [`shard ${failed}`]: 'failure', [`shard ${passed}`]: 'success' };
    const { output } = checkOf(runs.red, 'failure', { plan: 'success', ...shards, report: 'failure' });
    expect(output.title).toContain('Failed: 1 test in 1 class');
    expect(output.summary).toContain('HighTest');
    expect(artifacts).toContainEqual(expect.stringMatching(`^ripple-shard-${failed}-attempt-1-`));
  });

  test("with nothing to do no shard starts, and the base's report is the evidence", () => {
    const { output } = checkOf(runs.idle, 'success', { plan: 'success', report: 'success' });
    expect(output.title).toBe('Passed: nothing had to run');
    expect(runs.idle.log).toContain('the check "Ripple / CI" passed');
  });

  test('the plan job runs small work itself', () => {
    const { output } = checkOf(runs.small, 'success', { plan: 'success', report: 'success' });
    expect(output.title).toBe('Passed: 1 test class ran, 2 skipped');
  });

  test('a plan job that fails makes the report red, with the cause', () => {
    const { output } = checkOf(runs.broken, 'failure', { plan: 'failure', report: 'failure' });
    expect(output.summary).toContain('Torn');
  });

  test('the single job does it all', () => {
    const { name, output } = checkOf(runs.single, 'success', { build: 'success' });
    expect([name, output.title]).toEqual(['Ripple / CI / build', 'Passed: 3 test classes ran']);
  });
});
