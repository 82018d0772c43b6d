// Two calls of a reusable workflow that holds a pipeline. A script stands in for Gradle.
import { beforeAll, expect, test } from '@jest/globals';
import { chmod } from 'node:fs/promises';
import { push, Runner, WORKFLOW, type WorkflowEvent } from '../../support/action.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { Repository } from '../../support/repository.js';

const CALLED = '.github/workflows/gradle.yml';
const NEEDS = JSON.stringify({ plan: { result: 'success' }, run: { result: 'success' } });
const INPUTS = { plan: { shards: '2' }, run: { shard: '1' }, report: { needs: NEEDS } };
const github = useFakeGitHub();
let runner: Runner;
let event: WorkflowEvent;

beforeAll(async () => {
  const origin = await Repository.create({
    [WORKFLOW]: `jobs: { test: { uses: ./${CALLED}, strategy: { matrix: { db: [mysql, postgres] } } } }`,
    [CALLED]: 'jobs: { plan: {}, run: {}, report: {} }',
    'settings.gradle': '',
    gradlew: '#!/bin/sh\ncase "$*" in *--dry-run* | --version) echo Gradle 8.8 ;; esac\n',
  });
  await chmod(origin.path('gradlew'), 0o755);
  await origin.commit();
  [runner, event] = [new Runner(origin, github), await push(origin)];
});

const job = (run: string, db: string, mode: keyof typeof INPUTS, { attempt = '1', ...more } = {}) =>
  runner.run(event, {
    run,
    name: `test (${db}) / ${mode}`,
    definedIn: CALLED,
    inputs: { mode, ...INPUTS[mode] },
    env: { GITHUB_JOB: mode, GITHUB_RUN_ATTEMPT: attempt },
    ...more,
  });

test("each has its own plan and check, and one's result does not stand in for the other's", async () => {
  for (const [db, mode] of [
    ['mysql', 'plan'],
    ['postgres', 'plan'],
    ['postgres', 'run'],
    ['postgres', 'report'],
  ])
    expect(await job('1', db, mode)).toMatchObject({ status: 0 });
  expect(await job('1', 'mysql', 'report')).toMatchObject({
    status: 1,
    summary: expect.stringContaining('Shard 1 left no result'),
  });
  expect(github.checks.runs.filter(({ external_id }) => external_id)).toMatchObject([
    { name: 'Ripple / CI / test (postgres)', conclusion: 'success' },
    { name: 'Ripple / CI / test (mysql)', conclusion: 'failure' },
  ]);
  expect(await job('1', 'mysql', 'run', { permissions: {} })).toMatchObject({
    status: 2,
    log: expect.stringContaining('Two steps of this run have planned'),
  });
}, 120_000);

test('where they cannot be told apart, a later attempt of one does not replace the plan of the other', async () => {
  expect(await job('2', 'mysql', 'plan', { permissions: {} })).toMatchObject({ status: 0 });
  expect(await job('2', 'postgres', 'plan', { permissions: {}, attempt: '2' })).toMatchObject({
    status: 2,
    log: expect.stringContaining('a `pipeline` name'),
  });
}, 120_000);
