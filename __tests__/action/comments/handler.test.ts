import { describe, expect, test } from '@jest/globals';
import { setTimeout as delay } from 'node:timers/promises';
import { markerOf } from '../../../src/action/comments/request-record.js';
import { newExternalId } from '../../../src/github/checks/check-id.js';
import { BOT, HANDLER, openPullRequest } from '../../support/action-comments.js';
import { newCommit } from '../../support/action-reports.js';
import { failure, useFakeGitHub } from '../../support/fake-github/index.js';
import { timeOf } from '../../support/fake-github/rest.js';

const DAY = 86_400_000;
const github = useFakeGitHub();
async function until(condition: () => boolean) {
  while (!condition()) await delay(5);
}

test.each([
  ['its own branch', {}],
  ['a fork', { source: 7 }],
])("a maintainer's command re-runs a pull request from %s, and the new attempt finds it", async (_, from) => {
  const pr = openPullRequest(github, from);
  const run = pr.rippleRun();
  const { id, reactions, reply } = await pr.say('/ripple rerun CartTest.total() --repeat 3');
  expect([run.attempt, reactions]).toEqual([2, ['eyes', 'rocket']]);
  expect(reply).toContain(`/actions/runs/${run.id}/attempts/2`);
  const request = { selectors: ['CartTest.total'], excluded: [], repeat: 3 };
  expect(await pr.findRequest(run)).toEqual({
    asked: { command: { kind: 'rerun', request }, comment: id, by: 'maintainer', shared: false },
  });
});

describe('nothing runs', () => {
  test.each(['triage', 'read', undefined])('for the role %s', async (role) => {
    const pr = openPullRequest(github);
    const run = pr.rippleRun();
    github.pulls.roles.set('author', role);
    const { reply, reactions } = await pr.say('/ripple all', { by: 'author' });
    expect([run.attempt, reactions]).toEqual([1, ['confused']]);
    expect(reply).toContain('needs write access');
  });

  test('if the role cannot be read', async () => {
    const pr = openPullRequest(github);
    const run = pr.rippleRun();
    github.inject('permission', failure(404, 'Not Found'));
    await expect(pr.say('/ripple all')).rejects.toThrow('denies access');
    expect(run.attempt).toBe(1);
  });

  test.each([
    ['a bot', '/ripple all', 'helper[bot]', {}],
    ['an edit', '/ripple all', 'maintainer', { action: 'edited' }],
    ['an issue', '/ripple all', 'maintainer', { issue: { number: 1 } }],
    ['a quote', '> /ripple all', 'maintainer', {}],
  ])('and GitHub is not even asked, for %s', async (_, body, by, change) => {
    const pr = openPullRequest(github);
    await pr.handle({ ...github.comments.payloadOf(pr.write(body, by)), ...change });
    expect(github.count()).toBe(0);
  });

  test.each([
    ['the pull request is closed', { state: 'closed' }, {}, 'is closed'],
    ['the head was pushed after the comment', {}, { createdAt: Date.now() + DAY }, 'newer than the comment'],
    ['the head has no run', {}, { head: newCommit() }, 'has left a sign of Ripple'],
    ['the run is too old', {}, { createdAt: Date.now() - 31 * DAY }, 'over 30 days old'],
    ['the re-runs are used up', {}, { attempt: 51 }, 'again 50 times'],
    ['the run waits for approval', {}, { conclusion: 'action_required' }, 'waits for approval'],
    ['the run stays active', {}, { conclusion: null }, 'is still running'],
  ])('if %s, and the reply says so', async (_, pull, fields, words) => {
    const pr = openPullRequest(github, pull);
    pr.rippleRun(fields);
    const { reply } = await pr.say('/ripple rerun', { waitMs: 30 });
    expect(reply).toContain(words);
    expect([github.count('runs.rerun'), pr.replies().length]).toEqual([0, 1]);
  });

  test("with a person's token", async () => {
    const pr = openPullRequest(github);
    pr.rippleRun();
    await pr.say('/ripple all', { login: 'maintainer' });
    expect(github.comments.on(pr.number).at(-1).body).toContain('Leave it at its default');
    expect(github.count('runs.rerun')).toBe(0);
  });

  test('without `actions: write`, and no record is left behind', async () => {
    const pr = openPullRequest(github);
    pr.rippleRun();
    const permissions = { ...HANDLER, actions: 'read' };
    await expect(pr.say('/ripple all', { permissions })).rejects.toThrow('`actions: write`');
    expect(pr.replies()).toMatchObject([
      { body: expect.stringMatching(/^<!-- ripple-reply[^]*actions: write/) },
    ]);
  });
});

test('help and a near miss are answered, and what they quote stays text', async () => {
  const pr = openPullRequest(github);
  expect((await pr.say('/ripple help', { by: 'visitor' })).reply).toContain('/ripple why');
  const { reply } = await pr.say('/ripple @someone<img>');
  expect(reply).toContain('has no command `@someone<img>`');
  expect(github.count('runs.list')).toBe(0);
});

test('only the newest run of each workflow that uses Ripple for this pull request is re-run', async () => {
  const pr = openPullRequest(github);
  const older = pr.rippleRun();
  const ours = [
    pr.rippleRun(),
    pr.otherRun({ name: 'Known by its check' }),
    pr.otherRun({ name: 'By its plan' }),
  ];
  const id = newExternalId({ scope: 'b', tested: '', run: ours[1].id });
  github.checks.add(pr.pull.head, 'Ripple', 'failure', 1, id);
  github.artifacts.add(ours[2].id, 'ripple-plan-default-attempt-1-00000000-00000000', new Uint8Array());
  const intoAnotherBranch = pr.otherRun();
  openPullRequest(github).leaveReasons(intoAnotherBranch);
  const others = [
    older,
    intoAnotherBranch,
    pr.otherRun({ conclusion: 'skipped' }),
    pr.otherRun({ name: 'Docs' }),
    pr.otherRun({ name: 'Slow scan', conclusion: null }),
    pr.rippleRun({ event: 'push' }),
    pr.rippleRun({ source: 7, pullRequests: [] }),
    pr.rippleRun({ branch: 'copy', pullRequests: [] }),
    pr.rippleRun({ pullRequests: [999] }),
  ];
  await pr.say('/ripple all');
  expect([...ours, ...others].filter(({ attempt }) => attempt === 2)).toEqual(ours);
  for (const run of ours) expect((await pr.findRequest(run)).asked).toMatchObject({ shared: true });
});

test('a handler without `checks: read` goes by artifacts', async () => {
  const pr = openPullRequest(github);
  const run = pr.rippleRun();
  await pr.say('/ripple all', { permissions: { ...HANDLER, checks: undefined } });
  expect(run.attempt).toBe(2);
});

describe('a run that is still active', () => {
  test('is waited for, also before it has shown its Ripple steps', async () => {
    const pr = openPullRequest(github, { source: 7 });
    const run = pr.otherRun({ conclusion: null });
    const said = pr.say('/ripple rerun');
    await until(() => github.count('runs.get') > 1);
    for (const leg of 'ab') pr.leaveReasons(run, '', leg);
    run.conclusion = 'failure';
    await said;
    expect((await pr.findRequest(run)).asked).toMatchObject({ shared: true });
  });

  test('is not re-run if a push lands meanwhile', async () => {
    const pr = openPullRequest(github);
    const run = pr.rippleRun({ conclusion: null });
    const said = pr.say('/ripple rerun');
    await until(() => github.count('runs.get') > 1);
    pr.pull.head = newCommit();
    pr.rippleRun();
    run.conclusion = 'cancelled';
    expect((await said).reply).toContain(pr.pull.head.slice(0, 7));
    expect(github.count('runs.rerun')).toBe(0);
  });
});

test('two comments at once get an attempt each', async () => {
  const pr = openPullRequest(github, { source: 7 });
  const run = pr.rippleRun();
  github.latencyMs = 5;
  const both = Promise.all([pr.say('/ripple rerun A'), pr.say('/ripple rerun B')]);
  const followed = [];
  for (const attempt of [2, 3]) {
    await until(() => run.attempt === attempt);
    followed.push(...(await pr.findRequest(run)).asked.command.request.selectors);
    run.conclusion = 'failure';
  }
  await both;
  expect([followed.sort(), pr.replies().length]).toEqual([['A', 'B'], 2]);
});

test('the record of a handler that died does not take the place of the next request', async () => {
  const pr = openPullRequest(github);
  const run = pr.rippleRun();
  const asked = { command: { kind: 'all' }, comment: 1, by: 'maintainer', shared: false };
  const dead = pr.write(`${markerOf({ run: run.id, attempt: 2, commit: run.head }, asked)}\n`, BOT);
  dead.created_at = timeOf(Date.now() - 600_000);
  await pr.say('/ripple rerun');
  expect((await pr.findRequest(run)).asked.command.kind).toBe('rerun');
  expect(dead.body).toContain('never started');
});

test.each(['comments.create', 'runs.rerun'])('a lost answer to %s doubles nothing', async (route) => {
  const pr = openPullRequest(github);
  const run = pr.rippleRun();
  github.inject(route, failure(502, 'Bad gateway'), { times: 1, late: true });
  await pr.say('/ripple all');
  expect([run.attempt, pr.replies().length]).toEqual([2, 1]);
  expect((await pr.findRequest(run)).asked.command).toEqual({ kind: 'all' });
});
