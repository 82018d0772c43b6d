import { randomBytes } from 'node:crypto';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { newExternalId } from '../../src/github/check-id.js';
import { evidenceFor } from '../../src/github/evidence.js';
import { failure, useFakeGitHub } from '../support/fake-github/index.js';

const github = useFakeGitHub();
let commit: string;
beforeEach(() => {
  commit = randomBytes(20).toString('hex');
});

const ask = (overrides = {}, checkName = 'Ripple') =>
  evidenceFor(
    commit,
    { name: checkName, scope: 'own' },
    {
      apiUrl: github.url,
      repository: github.repository,
      token: github.rest.token({ checks: 'read', statuses: 'read' }),
      signal: new AbortController().signal,
      ...overrides,
    },
  );
const none = (why: string) => ({ green: false, why: expect.stringContaining(why) });

describe('our own check', () => {
  test('is enough, whatever the others say', async () => {
    github.checks.add(commit, 'Tests', 'success');
    github.checks.add(commit, 'Ripple', 'failure');
    expect((await ask({}, 'Tests')).green).toBe(true);
    expect(github.count()).toBe(1);
  });

  test.each(['failure', 'cancelled', 'in_progress', 'skipped', 'neutral'])(
    'is no evidence as %s',
    async (result) => {
      github.checks.add(commit, 'Ripple', result);
      github.checks.add(commit, 'lint', 'success');
      expect(await ask()).toEqual(none('"Ripple"'));
    },
  );

  test.each([
    ['failure', 'success', true],
    ['success', 'failure', false],
    ['success', 'queued', false],
  ])('counts by its newest run: %s, then %s', async (older, newer, green) => {
    github.checks.add(commit, 'Ripple', older, 1);
    github.checks.add(commit, 'Ripple', newer, 2);
    expect((await ask()).green).toBe(green);
  });
});

describe('among the checks of several scopes', () => {
  const add = (scope: string, result: string, tested = commit) =>
    github.checks.add(commit, 'Ripple', result, 1, newExternalId({ scope, tested }));

  test.each([
    ['other failure, own success', false],
    ['own failure, other success', false],
    ['own success, other in_progress', false],
    ['own success, own failure', false],
    ['own failure, other failure, own success, other success', true],
  ])('the newest of each must have passed: %s', async (runs, green) => {
    for (const run of runs.split(', ')) add(...run.split(' '));
    expect((await ask()).green).toBe(green);
  });

  test("another scope's pass does not outweigh a job that failed before it came to Ripple", async () => {
    add('other', 'success');
    github.checks.add(commit, 'test', 'failure');
    expect(await ask()).toEqual(none('"test" ended as failure'));
  });

  test('a pass of a merge says nothing about the head that holds the check', async () => {
    add('own', 'success', 'f'.repeat(40));
    github.checks.add(commit, 'build', 'success');
    expect(await ask()).toEqual(none('tested another commit'));
  });
});

describe('without our check', () => {
  test.each([
    [['success', 'skipped', 'neutral'], [], true],
    [[], ['success'], true],
    [['success'], ['success'], true],
    [[], [], false],
    [['skipped', 'neutral'], [], false],
    [['success', 'failure'], ['success'], false],
    [['success', 'in_progress'], [], false],
    [['success', 'timed_out'], [], false],
    [['success', 'a_new_conclusion'], [], false],
    [['success'], ['pending'], false],
    [['success'], ['success', 'error'], false],
  ])('checks %j and statuses %j give %s', async (checks, statuses, green) => {
    checks.forEach((result, index) => github.checks.add(commit, `check ${index}`, result));
    statuses.forEach((state, index) => github.statuses.add(commit, `status ${index}`, state));
    expect((await ask()).green).toBe(green);
  });

  test('a re-run replaces a failure in its own suite only', async () => {
    github.checks.add(commit, 'build', 'failure', 1);
    github.checks.add(commit, 'build', 'success', 2);
    expect((await ask()).green).toBe(false);
    github.checks.add(commit, 'build', 'success', 1);
    expect((await ask()).green).toBe(true);
  });

  test('a failure on the last page of checks counts', async () => {
    github.checks.add(commit, 'oldest', 'failure');
    for (let i = 0; i < 200; i++) github.checks.add(commit, `check ${i}`, 'success');
    expect(await ask()).toEqual(none('"oldest" ended as failure'));
    expect(github.count('checks.list')).toBe(3);
  });

  test('a failure on the last page of statuses counts', async () => {
    for (let i = 0; i < 100; i++) github.statuses.add(commit, `status ${i}`, 'success');
    github.statuses.add(commit, 'last', 'failure');
    expect(await ask()).toEqual(none('"last"'));
  });
});

describe('on a green commit', () => {
  beforeEach(() => github.checks.add(commit, 'build', 'success'));

  test('a missing token is named, and nothing is asked', async () => {
    expect(await ask({ token: undefined })).toEqual(none('there is no token'));
    expect(github.count()).toBe(0);
  });

  test.each([
    [{ statuses: 'read' }, '`checks: read`'],
    [{ checks: 'write' }, '`statuses: read`'],
  ])('a token with only %j is told to add %s', async (permissions, missing) => {
    expect(await ask({ token: github.rest.token(permissions) })).toEqual(none(missing));
  });

  test.each(['wrong-secret', 'wrong-secret\nin two lines'])(
    'the bad token %j is not repeated',
    async (token) => {
      expect(await ask({ token })).toEqual({
        green: false,
        why: expect.not.stringContaining('wrong-secret'),
      });
    },
  );

  test.each([
    ['a server error', failure(502, 'Bad gateway')],
    ['a broken connection', 'reset'],
    ['a short rate limit', failure(403, 'You have exceeded a secondary rate limit', { 'retry-after': '1' })],
  ])('%s is tried again', async (_name, fault) => {
    github.inject('checks.list', fault, { times: 1 });
    expect((await ask()).green).toBe(true);
    expect(github.count('checks.list')).toBe(2);
  });

  test.each([
    ['status 500', failure(500, 'Broken'), 3],
    ['cannot be reached', 'reset', 3],
    ['rate limit', failure(429, 'You have exceeded a secondary rate limit', { 'retry-after': '600' }), 1],
    ['answer cannot be read', { body: Buffer.from('<html>') }, 1],
  ])('a lasting fault gives up with "%s"', async (why, fault, calls) => {
    github.inject('checks.list', fault);
    expect(await ask()).toEqual(none(why));
    expect(github.count()).toBe(calls);
  });

  test.each([failure(409, 'Conflict'), { status: 204 }])(
    'a second page of %j is not the end',
    async (fault) => {
      for (let i = 0; i < 100; i++) github.checks.add(commit, `check ${i}`, 'success');
      github.inject('checks.list', fault, { after: 1 });
      expect(await ask()).toEqual(none('its checks cannot be read'));
    },
  );

  test('silence ends at the deadline', async () => {
    github.inject('*', 'hang');
    expect(await ask({ timeoutMs: 50 })).toEqual(none('took too long'));
  });
});
