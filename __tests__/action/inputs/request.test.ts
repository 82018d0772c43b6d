import { beforeEach, describe, expect, test } from '@jest/globals';
import { readInputs } from '../../../src/action/inputs/inputs.js';
import { readJob } from '../../../src/action/inputs/job.js';
import { requestFor } from '../../../src/action/inputs/request.js';
import type { JobOptions, WorkflowEvent } from '../../support/action.js';
import { commitOn, mergeGroup, pullRequest, push, Runner, schedule, WORKFLOW } from '../../support/action.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { Repository } from '../../support/repository.js';

const github = useFakeGitHub();
const quiet = { stage() {}, note() {}, output() {}, warn() {} };
let origin: Repository;
let [older, tip, head] = ['', '', ''];

beforeEach(async () => {
  origin = await Repository.create({ [WORKFLOW]: 'on: push\n', 'server/file.txt': '' });
  older = await origin.git('rev-parse', 'HEAD');
  head = await commitOn(origin, 'feature', () => origin.write({ 'feature.txt': '' }));
  tip = await origin.commit();
  github.checks.runs.length = 0;
  for (const commit of [older, tip, head]) github.checks.add(commit, 'build', 'success');
});

async function request(event: WorkflowEvent, options?: JobOptions) {
  const { env } = await new Runner(origin, github).prepare(event, options);
  const job = await readJob(env);
  const inputs = readInputs((name) => env[`INPUT_${name.toUpperCase()}`] ?? '', job);
  return requestFor(inputs, job, quiet, new AbortController().signal);
}

describe('the base', () => {
  test("of a test merge is its first parent, not the payload's stale commit", async () => {
    const event = await pullRequest(origin, 'feature', { baseSha: older });
    expect(await request(event)).toMatchObject({ base: tip, notes: [] });
  });

  test("of a pull request's head is the payload's, even if the head is a merge", async () => {
    await commitOn(origin, 'feature', () => origin.git('merge', '--no-commit', '--no-ff', 'main'));
    const event = await pullRequest(origin, 'feature');
    expect((await request(event, { checkout: { ref: 'refs/pull/1/head' } })).base).toBe(tip);
  });

  test("of a merge group is the group's parent", async () => {
    expect((await request(await mergeGroup(origin, 'feature'))).base).toBe(tip);
  });

  test('is dropped with the reason if it is red, although an older commit is green', async () => {
    github.checks.add(tip, 'Tests', 'failure');
    const event = await pullRequest(origin, 'feature', { baseSha: older });
    expect(await request(event)).toMatchObject({
      base: undefined,
      notes: [expect.stringContaining(`${tip.slice(0, 7)}, is not presumed green: the check "Tests"`)],
    });
  });

  test.each([
    ['the name that GitHub gives the job', 'Tests (21)', {}, { name: 'Tests (21)' }, true],
    ['another leg', 'Tests (17)', {}, { name: 'Tests (21)' }, false],
    [
      'the name in the workflow',
      'Tests (21)',
      { [WORKFLOW]: 'jobs: { build: { name: Tests } }' },
      { matrix: { jdk: 21 } },
      true,
    ],
    [
      'the id of a job that has a name',
      'build',
      { [WORKFLOW]: 'jobs: { build: { name: "${{ vars.N }}" } }' },
      {},
      false,
    ],
    [
      'a name that another workflow has too',
      'build',
      { '.github/workflows/docs.yml': 'jobs: { build: {} }' },
      { name: 'build' },
      false,
    ],
    ['a name that may be cut', 'x'.repeat(100), {}, { name: 'x'.repeat(100) }, false],
    ['a plan job', 'build', {}, { inputs: { mode: 'plan' } }, false],
    ['the name in `check-name`', 'label', {}, { inputs: { 'check-name': 'label' } }, false],
  ])('with a pass of %s', async (_, passed, files, options, green) => {
    await origin.write(files);
    const base = await origin.commit();
    github.checks.add(base, passed, 'success');
    expect((await request(await pullRequest(origin, 'feature'), options)).base).toBe(
      green ? base : undefined,
    );
  });

  test('is dropped with the reason if the payload names none', async () => {
    const event = { ...(await mergeGroup(origin, 'feature')), payload: {} };
    expect(await request(event)).toMatchObject({
      base: undefined,
      notes: [expect.stringContaining('`base`')],
    });
  });

  test("is taken on the user's word", async () => {
    const event = await pullRequest(origin, 'feature');
    expect((await request(event, { inputs: { base: 'v1' } })).base).toBe('v1');
    expect(github.count()).toBe(0);
  });

  test('is not looked for on other events, nor when everything is selected', async () => {
    const event = await pullRequest(origin, 'feature');
    for (const found of [
      await request(await push(origin)),
      await request(await schedule(origin)),
      await request({ ...event, name: 'pull_request_target' }),
      await request(event, { inputs: { select: 'all' } }),
    ])
      expect(found).toMatchObject({ base: undefined, notes: [] });
    expect(github.count()).toBe(0);
  });

  test('and the workflow are found from a subfolder of a checkout below the workspace', async () => {
    const options = { checkout: { path: 'code' }, inputs: { directory: 'code/server' } };
    const found = await request(await pullRequest(origin, 'feature', { baseSha: older }), options);
    expect(found).toMatchObject({ base: tip, logic: [WORKFLOW] });
  });
});

describe('the scope', () => {
  test('differs by workflow, job and matrix leg, and not by event', async () => {
    const event = await push(origin);
    const variants = [
      {},
      { matrix: { database: 'postgres' } },
      { matrix: { database: 'mysql' } },
      { env: { GITHUB_JOB: 'other' } },
      { env: { GITHUB_WORKFLOW_REF: `${github.repository}/.github/workflows/other.yml@${event.ref}` } },
    ];
    const scopes = await Promise.all(variants.map(async (options) => (await request(event, options)).scope));
    expect(new Set(scopes).size).toBe(variants.length);
    expect((await request(await pullRequest(origin, 'feature'))).scope).toBe(scopes[0]);
  });

  test('can be shared, and all workflows then count for a step that is not in the text', async () => {
    expect(await request(await push(origin), { inputs: { scope: 'linux' } })).toMatchObject({
      scope: 'linux',
      logic: ['.github/actions', '.github/workflows'],
    });
  });
});

describe('the set-up', () => {
  const env = { GITHUB_ACTION: '__OWNER_ripple', GITHUB_ACTION_REPOSITORY: 'OWNER/ripple' };
  const TEXT = `jobs:
  build:
    steps:
      - { uses: actions/setup-java@v5, with: { java-version-file: .java-version } }
      - { uses: actions/cache@v5, with: { key: "\${{ hashFiles('package-lock.json') }}" } }
      - run: cd ci && ./start.sh; $GITHUB_WORKSPACE/ci/seed.sh; grep version gradle.properties > stamp.txt
      - uses: ./code/early
      - { uses: OWNER/ripple@v1, with: { ignore: notes.txt } }
      - uses: ./code/late
      - run: ci/deploy.sh
`;
  const NAMED = ['.java-version', 'ci/inner.sh', 'ci/seed.sh', 'ci/start.sh'];
  const options = { env, checkout: { path: 'code' }, inputs: { directory: 'code' } };
  const requestWith = async (text: string, more: JobOptions = {}) => {
    const files = [...NAMED, 'ci/deploy.sh', 'package-lock.json', 'gradle.properties', 'notes.txt'];
    await origin.write({
      ...Object.fromEntries(files.map((file) => [file, ''])),
      'early/action.yml': 'runs: { steps: [{ run: ci/inner.sh }] }',
      'late/action.yml': '{}',
      [WORKFLOW]: text,
    });
    await origin.commit();
    return request(await push(origin), { ...options, ...more });
  };

  test('counts the files that earlier steps use, in place of the workflow', async () => {
    expect((await requestWith(TEXT)).logic).toEqual(['early', ...NAMED]);
  });

  test("of a copy comes from the copy's own workflow and actions", async () => {
    const { setUp, setUpOfCopy } = await requestWith(TEXT);
    expect(await setUpOfCopy(origin.root)).toEqual(setUp);
    await origin.write({ 'late/action.yml': 'runs: { steps: [{ uses: OWNER/ripple@v1 }] }' });
    expect(await setUpOfCopy(origin.root)).toEqual({ ...setUp, 'step 6 of the job': expect.any(String) });
    await origin.edit(WORKFLOW, 'OWNER/ripple', 'other/action');
    expect(await setUpOfCopy(origin.root)).toBeUndefined();
  });

  test.each([
    ['does not parse', `${TEXT}jobs: [`, {}],
    ['has an alias in its own anchor', `${TEXT}env: &a { A: *a }`, {}],
    ['uses an earlier action that is missing', TEXT.replace('early', 'gone'), {}],
    ['lacks the running step', TEXT, { env: { ...env, GITHUB_ACTION: 'other' } }],
    ['of the job is elsewhere', TEXT, { definedIn: { ref: `a/b/${WORKFLOW}@v1`, sha: 'a'.repeat(40) } }],
  ])('is the whole text if the workflow %s', async (_, text, more) => {
    const { logic, setUp } = await requestWith(text, more);
    expect(setUp).toBeUndefined();
    expect(logic.filter((path) => WORKFLOW.startsWith(path))).toHaveLength(1);
  });
});
