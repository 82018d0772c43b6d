import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { projectPath } from '../../../scripts/project.js';
import { markerOf, recordsIn } from '../../../src/action/comments/request-record.js';
import { BOT, openPullRequest } from '../../support/action-comments.js';
import { newCommit } from '../../support/action-reports.js';
import { failure, useFakeGitHub } from '../../support/fake-github/index.js';

const ASKED = { command: { kind: 'all' }, comment: 1, by: 'maintainer', shared: false };
const github = useFakeGitHub();

/** The second attempt of a run, and the text of a record for it. */
function secondAttempt(startedBy = BOT) {
  const pr = openPullRequest(github);
  const run = pr.rippleRun({ attempt: 2, startedBy });
  const record = (target = {}, asked = {}) =>
    `${markerOf({ run: run.id, attempt: 2, commit: run.head, ...target }, { ...ASKED, ...asked })}\nText`;
  return { pr, run, record };
}

test('the oldest record of the app that started the attempt counts', async () => {
  const { pr, run, record } = secondAttempt();
  pr.write(record({}, { by: 'imitator' }), 'visitor');
  pr.write(record(), BOT);
  pr.write(record({}, { by: 'latecomer' }), BOT);
  expect(await pr.findRequest(run)).toEqual({ asked: ASKED });
});

describe('a record is ignored', () => {
  test.each([
    ['visitor', BOT],
    ['github-actions', BOT],
    ['other[bot]', BOT],
    ['maintainer', 'maintainer'],
    [BOT, 'maintainer'],
  ])('if %s wrote it and %s started the attempt', async (author, startedBy) => {
    const { pr, run, record } = secondAttempt(startedBy);
    pr.write(record(), author);
    expect(await pr.findRequest(run)).toEqual({});
  });

  test.each([{ run: '1' }, { attempt: 1 }, { attempt: 3 }, { commit: newCommit() }])(
    'for another %j',
    async (target) => {
      const { pr, run, record } = secondAttempt();
      pr.write(record(target), BOT);
      expect(await pr.findRequest(run)).toEqual({});
    },
  );

  test('if a comment of ours only quotes it', async () => {
    const { pr, run, record } = secondAttempt();
    pr.write(`<!-- ripple-reply 00 -->\n${record()}`, BOT);
    await pr.say(`/ripple rerun ${record().replace('<!--', '<\u0001!--')}`);
    expect(pr.replies()).toHaveLength(2);
    expect(await pr.findRequest(run)).toEqual({});
  });

  test('if anyone has edited it, even within the second', async () => {
    const { pr, run, record } = secondAttempt();
    github.comments.edit(pr.write('Hello', BOT), record());
    expect(await pr.findRequest(run)).toEqual({ doubt: expect.stringContaining('was edited') });
  });

  test('if GitHub does not tell whether it was edited', async () => {
    const { pr, run, record } = secondAttempt();
    pr.write(record(), BOT);
    github.inject('graphql', failure(403, 'Forbidden'));
    expect(await pr.findRequest(run)).toEqual({ doubt: expect.stringContaining('cannot read') });
  });

  test.each([
    { version: 2 },
    { command: { kind: 'rerun', request: { selectors: [], excluded: [], repeat: 51 } } },
    { command: { kind: 'rerun', request: { selectors: [1], excluded: [], repeat: 1 } } },
  ])('if it holds %j', async (asked) => {
    const { pr, run, record } = secondAttempt();
    pr.write(record({}, asked), BOT);
    expect(await pr.findRequest(run)).toEqual({ doubt: expect.stringContaining('the same version') });
  });
});

test('a later re-run by hand replays nothing, and asks GitHub nothing', async () => {
  const pr = openPullRequest(github);
  const run = pr.rippleRun();
  await pr.say('/ripple all');
  github.runs.reRun(run, 'maintainer');
  github.reset();
  expect([await pr.findRequest(run), github.count()]).toEqual([{}, 0]);
});

test('a token that cannot read comments is told the permission', async () => {
  const { pr, run } = secondAttempt();
  expect(await pr.findRequest(run, {})).toEqual({ doubt: expect.stringContaining('`pull-requests: read`') });
});

test('a record of version 1 opens', () => {
  const body = readFileSync(projectPath('__tests__/fixtures/formats/request-1.txt'), 'utf8');
  const request = { selectors: ['CartTest#adds a line'], excluded: [':slow:test'], repeat: 5 };
  expect(recordsIn([{ author: BOT, body }], BOT)).toMatchObject([
    {
      target: { run: '1000', attempt: 2, commit: 'c'.repeat(40) },
      asked: { command: { kind: 'rerun', request }, comment: 12, by: 'maintainer', shared: true },
    },
  ]);
});

test('an error of the GraphQL API is not put down to the network', async () => {
  const { pr, run, record } = secondAttempt();
  pr.write(record(), BOT);
  github.rest.nodes.clear();
  expect(await pr.findRequest(run)).toEqual({ doubt: expect.stringContaining('denies access') });
});
