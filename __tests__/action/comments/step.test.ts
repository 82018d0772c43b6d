// The step as a process. A script stands in for Gradle.
import { chmod } from 'node:fs/promises';
import { beforeAll, expect, test } from '@jest/globals';
import { BOT, HANDLER, openPullRequest } from '../../support/action-comments.js';
import { commitOn, issueComment, pullRequest, Runner } from '../../support/action.js';
import { FakeCache } from '../../support/fake-github/cache.js';
import { failure, useFakeGitHub } from '../../support/fake-github/index.js';
import { Repository } from '../../support/repository.js';

const github = useFakeGitHub();
const cache = new FakeCache(github);
let origin: Repository;
let runner: Runner;

beforeAll(async () => {
  origin = await Repository.create({ 'settings.gradle': '', gradlew: '#!/bin/sh\necho Gradle 8.8\n' });
  await chmod(origin.path('gradlew'), 0o755);
  await origin.commit();
  await commitOn(origin, 'feature', () => origin.write({ 'new.txt': '' }));
  runner = new Runner(origin, github);
});

const commenting = (body: string) =>
  issueComment(origin, github.comments.payloadOf(openPullRequest(github).write(body)));

test('the handler is red if its token lacks a permission, and names inputs that it ignores', async () => {
  const { status, commands } = await runner.run(await commenting('/ripple help'), {
    bare: true,
    inputs: { mode: 'Comment', tasks: 'test' },
    permissions: { ...HANDLER, 'pull-requests': 'read' },
  });
  expect([status, ...commands]).toEqual([
    1,
    expect.stringMatching(/^::warning::`mode: comment` ignores `tasks`/),
    expect.stringMatching(/^::error::.*`pull-requests: write`/),
  ]);
});

test('`mode: all` on a comment still builds what is checked out', async () => {
  const { outputs } = await runner.run(await commenting('Anything'), { inputs: { mode: 'all' } });
  expect(outputs.conclusion).toBe('success');
});

test('a request that cannot be read and reasons that cannot be uploaded leave an ordinary, green run', async () => {
  const run = openPullRequest(github).otherRun({ attempt: 2, startedBy: BOT });
  github.inject('artifacts.create', failure(403, 'Forbidden'));
  const { status, log, summary } = await runner.run(await pullRequest(origin, 'feature'), { run: run.id });
  expect(status).toBe(0);
  expect(summary).toMatch(/This is an ordinary run.*`pull-requests: read`/);
  expect(log).toContain('cannot upload its reasons');
});

test('on GitHub Enterprise Server, a run uses the first cache protocol, and its check shows the handler the run', async () => {
  const event = await pullRequest(origin, 'feature');
  const pr = openPullRequest(github, { head: await origin.git('rev-parse', 'feature') });
  const ours = pr.otherRun();
  const env = cache.environment(event.ref, { protocol: 'v1' });
  const { status, commands } = await runner.run(event, { run: ours.id, env });
  expect([status, commands.filter((line) => /^::(warning|error)/.test(line))]).toEqual([0, []]);
  const paths = github.calls.map(({ url }) => url.pathname).join(' ');
  expect(paths).toContain('/_apis/artifactcache/');
  expect(paths).not.toContain('/twirp/');
  await pr.say('/ripple all', { hasArtifacts: false });
  expect(ours.attempt).toBe(2);
});
