import { beforeEach, describe, expect, test } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { newExternalId, parseExternalId } from '../../../src/github/checks/check-id.js';
import { evidenceFor } from '../../../src/github/checks/evidence.js';
import { failure, useFakeGitHub } from '../../support/fake-github/index.js';

const github = useFakeGitHub();
let commit: string;
beforeEach(() => {
  commit = randomBytes(20).toString('hex');
});

const ask = (overrides = {}) =>
  evidenceFor(
    commit,
    { scope: 'own', jobName: () => Promise.resolve('build') },
    {
      apiUrl: github.url,
      repository: github.repository,
      token: github.rest.token({ checks: 'read' }),
      signal: new AbortController().signal,
      ...overrides,
    },
  );
const none = (why: string) => ({ green: false, why: expect.stringContaining(why) });

const add = (scope: string, result: string, tested = commit) =>
  github.checks.add(commit, 'Ripple', result, 1, newExternalId({ scope, tested }));

describe('our own check', () => {
  test('is enough, whatever the others say', async () => {
    add('own', 'success');
    github.checks.add(commit, 'deploy', 'failure');
    expect((await ask()).green).toBe(true);
    expect(github.count()).toBe(1);
  });

  test.each(['failure', 'cancelled', 'in_progress', 'skipped', 'neutral'])(
    'is no evidence as %s',
    async (result) => {
      add('own', result);
      github.checks.add(commit, 'build', 'success');
      expect(await ask()).toEqual(none('"Ripple"'));
    },
  );
});

describe('a pass of the first rules', () => {
  const addOld = (scope: string, end: string) =>
    github.checks.add(commit, 'Ripple', 'success', 1, `ripple:${scope}:${commit}:0123456789ab:${end}`);

  test.each([
    ['own', '7'],
    ['own', ''],
    ['other', '7'],
  ])('of the scope %s and the run "%s" is no evidence, and nor is the job beside it', async (scope, run) => {
    addOld(scope, run);
    github.checks.add(commit, 'build', 'success');
    expect(await ask()).toEqual(none('an earlier version of Ripple'));
  });

  test('is replaced by a later one of these rules', async () => {
    addOld('own', '7');
    add('own', 'success');
    expect((await ask()).green).toBe(true);
  });

  test('still names its run', () => {
    expect(parseExternalId('ripple:abc:def:0123456789ab:7')).toMatchObject({
      scope: 'abc',
      tested: 'def',
      run: '7',
    });
  });
});

describe('among the checks of several scopes', () => {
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

  test("another scope's pass is no evidence, and may be all that the job has run", async () => {
    add('other', 'success');
    github.checks.add(commit, 'build', 'success');
    expect(await ask()).toEqual(none('only other Ripple steps'));
  });

  test('a pass of a merge says nothing about the head that holds the check', async () => {
    add('own', 'success', 'f'.repeat(40));
    github.checks.add(commit, 'build', 'success');
    expect(await ask()).toEqual(none('tested another commit'));
  });
});

describe('before Ripple was adopted', () => {
  test.each([
    ['build success', true],
    ['build success, label success, deploy skipped, lint neutral', true],
    ['label success, CodeQL success, answer success, Ripple success', false],
    ['build skipped, label success', false],
    ['build failure, label success', false],
    ['build success, results failure', false],
    ['build success, results in_progress', false],
    ['build success, results a_new_conclusion', false],
  ])('%s gives %s', async (checks, green) => {
    for (const check of checks.split(', ')) github.checks.add(commit, ...check.split(' '));
    expect((await ask()).green).toBe(green);
  });

  test("no check, or another app's under the job's name, is no evidence", async () => {
    expect(await ask()).toEqual(none('no check of this step or job'));
    github.checks.add(commit, 'build', 'success').app.slug = 'site-previews';
    expect(await ask()).toEqual(none('no check of this step or job'));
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
    github.checks.add(commit, 'build', 'success');
    expect(await ask()).toEqual(none('"oldest" ended as failure'));
    expect(github.count('checks.list')).toBe(3);
  });
});

describe('on a green commit', () => {
  beforeEach(() => github.checks.add(commit, 'build', 'success'));

  test('a missing token is named, and nothing is asked', async () => {
    expect(await ask({ token: undefined })).toEqual(none('there is no token'));
    expect(github.count()).toBe(0);
  });

  test('a token that cannot read checks is told what to add', async () => {
    expect(await ask({ token: github.rest.token({ contents: 'read' }) })).toEqual(none('`checks: read`'));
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
