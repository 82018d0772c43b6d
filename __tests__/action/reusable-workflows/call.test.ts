import { beforeEach, describe, expect, test } from '@jest/globals';
import { stringify } from 'yaml';
import { readInputs } from '../../../src/action/inputs/inputs.js';
import { readJob } from '../../../src/action/inputs/job.js';
import { requestFor } from '../../../src/action/inputs/request.js';
import { findCall } from '../../../src/action/reusable-workflows/call.js';
import { Repo, useScratch } from '../../git/scratch.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';

const CI = '.github/workflows/ci.yml';
const CALLED = '.github/workflows/gradle.yml';
const MIDDLE = '.github/workflows/middle.yml';
const SHARED = 'example/shared/.github/workflows/gradle.yml@v1';
const [HEAD, FIRST, SECOND] = ['a', 'b', 'c'].map((digit) => digit.repeat(40));
const uses = `./${CALLED}`;
const overDatabases = {
  uses,
  strategy: { matrix: { db: ['mysql', 'postgres'] } },
  with: { db: '${{ matrix.db }}' },
};
const NO_CONTEXT = { 'INPUT_WORKFLOW-REF': '', 'INPUT_WORKFLOW-SHA': '', 'INPUT_CHECK-RUN-ID': '' };
const quiet = { stage() {}, note() {}, output() {}, warn() {} };

useScratch();
const github = useFakeGitHub();
const refOf = (path: string) => `${github.repository}/${path}@refs/heads/main`;
let checkout: Repo;
let suites = 0;

beforeEach(() => {
  checkout = new Repo();
  checkout.git('init');
  checkout.write({
    [CALLED]: 'jobs: { build: { steps: [] } }',
    [MIDDLE]: stringify({ jobs: { inner: { uses, with: { db: '${{ inputs.db }}' } } } }),
  });
});

/** What the job `build` of the called workflow makes of a caller with these jobs. */
async function step(
  jobs: object,
  name: string,
  { inputs = {}, env = {}, suite = ++suites, permissions = { checks: 'read' } } = {},
) {
  checkout.write({ [CI]: stringify({ jobs }) });
  const bare = await readJob({
    ...github.environment,
    GITHUB_REPOSITORY: github.repository,
    GITHUB_WORKSPACE: checkout.root,
    GITHUB_WORKFLOW: 'CI',
    GITHUB_WORKFLOW_REF: refOf(CI),
    GITHUB_JOB: 'build',
    GITHUB_SHA: HEAD,
    'INPUT_WORKFLOW-REF': refOf(CALLED),
    'INPUT_WORKFLOW-SHA': HEAD,
    'INPUT_CHECK-RUN-ID': String(github.checks.add(HEAD, name, 'in_progress', suite).id),
    ...env,
  });
  const { signal } = new AbortController();
  const connection = {
    apiUrl: github.url,
    repository: github.repository,
    token: github.rest.token(permissions),
    signal,
  };
  const job = { ...bare, call: await findCall(bare, checkout.root, connection) };
  const read = readInputs((input) => inputs[input] ?? '', job);
  return { call: job.call, identity: read.identity, request: await requestFor(read, job, quiet, signal) };
}

const namesOf = ({ identity, request }) => [identity.name, identity.scope, request.scope];
function expectApart(one, other) {
  expect(namesOf(one).filter((name) => namesOf(other).includes(name))).toEqual([]);
}

describe('a call is known', () => {
  test.each([
    ['by its id', { test: { uses }, other: { uses } }, 'test'],
    ['by its leg', { test: overDatabases }, 'test (mysql)'],
    ['by a fixed name and its leg', { test: { ...overDatabases, name: 'Tests [all]' } }, 'Tests [all] (a/b)'],
    [
      'by a name that shows its inputs',
      { test: { ...overDatabases, name: 'On ${{matrix.db}}' } },
      'On mysql',
    ],
    [
      'whatever its secrets',
      { test: { uses, secrets: { key: "${{ secrets.KEY || format('a.{0}', 1) }}" } } },
      'test',
    ],
    ['through another workflow', { test: { ...overDatabases, uses: `./${MIDDLE}` } }, 'test (mysql) / inner'],
  ])('%s', async (_, jobs, name) => {
    const { identity, request } = await step(jobs, `${name} / Build it`);
    expect(identity.name).toBe(`Ripple / CI / ${name} / build`);
    expect(request).toMatchObject({ select: 'affected', notes: [] });
  });

  test.each(['all', 'plan'])(
    'and with `mode: %s` shares nothing with another leg, and all with its next run',
    async (mode) => {
      const leg = (db: string) => step({ test: overDatabases }, `test (${db}) / build`, { inputs: { mode } });
      expectApart(await leg('mysql'), await leg('postgres'));
      expect(namesOf(await leg('mysql'))).toEqual(namesOf(await leg('mysql')));
    },
  );

  test('to the plan job as to the report job', async () => {
    const of = (mode: string) =>
      step({ test: overDatabases }, `test (mysql) / ${mode}`, {
        inputs: { mode, needs: '{"a":{"result":"success"}}' },
      });
    expect((await of('plan')).identity).toEqual((await of('report')).identity);
  });

  test('in a second attempt', async () => {
    await step({ test: { uses } }, 'test / build');
    const again = await step({ test: { uses } }, 'test / build', {
      suite: suites,
      env: { GITHUB_RUN_ATTEMPT: '2' },
    });
    expect(again.call).toEqual({ name: 'test' });
  });

  test('and keeps its own check under a shared `scope`', async () => {
    const leg = (db: string) =>
      step({ test: overDatabases }, `test (${db}) / build`, { inputs: { scope: 'all' } });
    const [one, other] = [await leg('mysql'), await leg('postgres')];
    expect([one.request.scope, other.request.scope]).toEqual(['all', 'all']);
    expect(one.identity.name).not.toBe(other.identity.name);
    expect(one.identity.scope).not.toBe(other.identity.scope);
  });

  test.each([{}, { scope: 'linux' }])(
    'in another repository, where with %j a new commit starts afresh',
    async (inputs) => {
      const at = (commit: string) =>
        step({ test: { uses: SHARED } }, 'test / build', {
          inputs,
          env: { 'INPUT_WORKFLOW-REF': SHARED, 'INPUT_WORKFLOW-SHA': commit },
        });
      const [first, same, second] = [await at(FIRST), await at(FIRST), await at(SECOND)];
      expect(namesOf(first)).toEqual(namesOf(same));
      expect(first.request.scope).not.toBe(second.request.scope);
      expect(first.identity.scope).not.toBe(second.identity.scope);
    },
  );
});

describe('no pass is shared', () => {
  const plain = { test: { uses } };
  const NAME = 'test / build';
  test.each([
    ["does not give the job's name", plain, NAME, { env: { 'INPUT_CHECK-RUN-ID': '' } }],
    ['`checks: read`', plain, NAME, { permissions: {} }],
    ['does not say which workflow', plain, NAME, { env: NO_CONTEXT }],
    ['does not say which workflow', { build: {}, test: { uses: SHARED } }, NAME, { env: NO_CONTEXT }],
    [
      'does not say which workflow',
      plain,
      NAME,
      { env: { ...NO_CONTEXT, GITHUB_SERVER_URL: 'http://127.0.0.1', GITHUB_WORKFLOW_REF: SHARED } },
    ],
    ['may have cut it', { test: overDatabases }, `test (${'x'.repeat(91)}...`, {}],
    [
      'more than one call',
      { a: { uses, name: 'test', with: { db: 1 } }, b: { uses, name: 'test' } },
      NAME,
      {},
    ],
    ['more than one call', { test: { ...overDatabases, name: '${{ matrix.db }}' } }, 'a / b / build', {}],
    ['`matrix.db`', { test: { ...overDatabases, name: 'On ${{ matrix.os }}' } }, 'On linux / build', {}],
    [
      '`matrix.db`',
      { test: { ...overDatabases, strategy: { matrix: '${{ fromJSON(vars.LEGS) }}' } } },
      'test (a) / build',
      {},
    ],
    ['`inputs.db`', { test: { uses, with: { db: "${{ inputs.db || 'h2' }}" } } }, NAME, {}],
    [
      '`vars`',
      { test: { uses: `./${MIDDLE}`, with: { db: "${{ vars['db'] }}" } } },
      'test / inner / build',
      {},
    ],
    [
      'no workflow in the checkout',
      { test: { uses: 'example/other/.github/workflows/a.yml@v1' } },
      'test / a / build',
      { env: { 'INPUT_WORKFLOW-REF': SHARED } },
    ],
    [
      'commit of the called workflow',
      { test: { uses: SHARED } },
      NAME,
      { env: { 'INPUT_WORKFLOW-REF': SHARED, 'INPUT_WORKFLOW-SHA': '' } },
    ],
  ])('if the reason is "%s", unless `scope` is set', async (why, jobs, name, options) => {
    const [one, other] = [await step(jobs, name, options), await step(jobs, name, options)];
    expect(one.request).toMatchObject({
      select: 'all',
      base: undefined,
      notes: [expect.stringContaining(why)],
    });
    expect(one.request.notes[0]).toContain('set `scope`');
    expectApart(one, other);

    const named = () => step(jobs, name, { ...options, inputs: { scope: 'mysql' } });
    const first = await named();
    expect(first.request).toMatchObject({ select: 'affected', notes: [] });
    expect(namesOf(first)).toEqual(namesOf(await named()));
  });

  test('if another job of the run has the same name', async () => {
    await step({ test: overDatabases }, 'test (1) / build');
    const { call } = await step({ test: overDatabases }, 'test (1) / build', { suite: suites });
    expect(call.doubt).toContain('another job is named');
  });
});

test.each([
  [
    'beside a call',
    { build: {}, test: { uses: SHARED } },
    { 'INPUT_WORKFLOW-REF': `example/shop/${CI}@refs/heads/main` },
  ],
  ['on a server that does not say so', { build: {} }, NO_CONTEXT],
])('a job that is not called, %s, keeps its scope and its check, and asks nothing', async (_, jobs, env) => {
  const { identity, request } = await step(jobs, 'build', { env });
  expect([identity.name, request.scope]).toEqual([
    'Ripple / CI / build',
    `["example/shop/${CI}","build","null"]`,
  ]);
  expect(github.count()).toBe(0);
});
