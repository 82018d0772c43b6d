// The three modes as processes. A script stands in for Gradle; it gives no model, so a plan has one shard.
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { chmod } from 'node:fs/promises';
import { push, Runner, type WorkflowEvent } from '../../support/action.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { Repository } from '../../support/repository.js';

const GRADLE = `#!/bin/sh
case "$*" in *--dry-run* | --version) echo Gradle 8.8; exit 0 ;; esac
echo building
exit "\${BUILD_STATUS:-0}"
`;
const github = useFakeGitHub();
let runner: Runner;
let event: WorkflowEvent;
let runs = 0;

beforeAll(async () => {
  const origin = await Repository.create({ 'settings.gradle': '', gradlew: GRADLE });
  await chmod(origin.path('gradlew'), 0o755);
  await origin.commit();
  [runner, event] = [new Runner(origin, github), await push(origin)];
});
beforeEach(() => {
  github.checks.runs.length = 0;
  runs++;
});

function job(id: string, inputs, { attempt = 1, ...env } = {}) {
  const variables = { GITHUB_JOB: id, GITHUB_RUN_ATTEMPT: String(attempt), ...env };
  return runner.run(event, { run: `run-${runs}`, inputs, env: variables });
}
const plan = (inputs = {}, env = {}) => job('plan', { mode: 'plan', shards: '4', ...inputs }, env);
const shard = (inputs = {}, env = {}) => job('shard', { mode: 'run', shard: '1', ...inputs }, env);
function report(results = {}, inputs = {}, env = {}) {
  const all = Object.entries({ plan: 'success', shard: 'success', ...results }).filter(
    ([, result]) => result,
  );
  const needs = JSON.stringify(Object.fromEntries(all.map(([id, result]) => [id, { result, outputs: {} }])));
  return job('report', { mode: 'report', needs, ...inputs }, env);
}
const artifacts = () => github.artifacts.all.filter(({ run }) => run === `run-${runs}`);

function expectRed({ status, outputs, summary }, words: string) {
  expect(summary).toContain(words);
  expect(status).not.toBe(0);
  expect(outputs.conclusion).toBe('failure');
  expect(github.checks.runs.at(-1).conclusion).toBe('failure');
}

test('only the report writes a check, and the newest result of a shard counts', async () => {
  const planned = await plan();
  expect([planned.status, planned.outputs]).toEqual([
    0,
    { matrix: '{"shard":[1]}', 'has-shards': 'true', 'report-needs-gradle': 'false' },
  ]);
  expectRed(await report({ shard: 'cancelled' }), 'Shard 1 left no result');

  github.checks.runs.length = 0;
  expect(await shard({}, { BUILD_STATUS: '1' })).toMatchObject({ status: 1, summary: '' });
  expect(github.checks.runs).toEqual([]);
  expect(artifacts().map(({ name }) => name)).toEqual([
    expect.stringMatching(/^ripple-plan-default-attempt-1-/),
    expect.stringMatching(/^ripple-result-.*-shard-1-attempt-1-failed-/),
  ]);
  expectRed(await report({ shard: 'failure' }), 'The job "shard" failed.');

  expect((await shard({}, { attempt: 2 })).status).toBe(0);
  expect(await report({}, {}, { attempt: 2 })).toMatchObject({
    status: 0,
    outputs: { conclusion: 'success' },
  });
  expect(github.checks.runs.at(-1)).toMatchObject({ name: 'Ripple / CI', conclusion: 'success' });

  // A new plan starts from nothing.
  await plan({}, { attempt: 3 });
  expectRed(await report({ shard: 'skipped' }, {}, { attempt: 3 }), 'Shard 1 left no result');
});

test('without a plan, a shard and the report are red', async () => {
  expect(await shard()).toMatchObject({ status: 1, log: expect.stringContaining('no plan') });
  expectRed(await report({ plan: 'cancelled', shard: 'skipped' }), 'The job "plan" was cancelled.');
});

test('GitHub Enterprise Server is refused before the build starts', async () => {
  const { status, log } = await plan({}, { GITHUB_SERVER_URL: github.url });
  expect(log).toMatch(/^::error::.*GitHub Enterprise Server.*`mode: all`.\n$/);
  expect([status, github.count()]).toEqual([2, 0]);
});

test('a plan that cannot be uploaded fails its job, and starts no shard', async () => {
  github.inject('artifacts.create', { status: 403, body: { msg: 'insufficient usage to create artifact' } });
  const { status, outputs, log } = await plan();
  expect(log).toContain('::error::Ripple cannot upload the plan: the storage quota');
  expect([status, outputs]).toEqual([1, {}]);
});

describe('beside a pipeline that has passed', () => {
  let passed;
  beforeEach(async () => {
    if (passed) github.artifacts.copy(passed, `run-${runs}`);
    else {
      expect([(await plan()).status, (await shard()).status]).toEqual([0, 0]);
      passed = artifacts().map((artifact) => ({ ...artifact }));
    }
  });

  test.each([
    [{ plan: 'failure', shard: 'skipped' }, 'The job "plan" failed.'],
    [{ plan: 'skipped', shard: 'skipped' }, 'The job "plan" was skipped.'],
    [{ shard: 'cancelled' }, 'The job "shard" was cancelled.'],
  ])('its artifacts do not stand in for jobs that ended as %j', async (results, words) => {
    expectRed(await report(results, {}, { attempt: 2 }), words);
  });

  test('one of another name has a plan, results and a check of its own', async () => {
    const pipeline = 'jdk-21';
    expect((await plan({ pipeline })).status).toBe(0);
    expectRed(await report({ shard: 'skipped' }, { pipeline }), 'Shard 1 left no result');
    expect((await report()).status).toBe(0);
    expect(github.checks.runs.map(({ name }) => name)).toEqual(['Ripple / CI (jdk-21)', 'Ripple / CI']);
  });

  test('one of the same name is an error, for the report too', async () => {
    expect(await plan()).toMatchObject({ status: 2, log: expect.stringContaining('a `pipeline` name') });
    expectRed(await report(), 'Two steps of this run have planned');
  });

  test('a report that follows another plan job does not take its plan', async () => {
    expectRed(await report({ plan: undefined, 'plan-21': 'success' }), 'this job does not need it');
  });

  test('a result that does not match its digest is red', async () => {
    artifacts()[1].digest = `sha256:${'0'.repeat(64)}`;
    expectRed(await report(), 'does not match its digest');
  });

  test('a service that refuses is red', async () => {
    github.inject('artifacts.list', { status: 403, body: { msg: 'no' } });
    expectRed(
      await report(),
      "cannot list this run's artifacts: the artifact service answered with status 403",
    );
  });
});
