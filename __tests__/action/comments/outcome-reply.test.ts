import { describe, expect, test } from '@jest/globals';
import { rerunOffer } from '../../../src/render/markdown/replies.js';
import { readComment } from '../../../src/rerun/grammar/comment.js';
import { publisherFor, reportWith } from '../../support/action-reports.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { redReport } from '../../support/runs.js';

const ASKED = { command: { kind: 'all' }, comment: 12, by: 'maintainer', shared: false };
const github = useFakeGitHub();

describe('the outcome of a request', () => {
  test('is a new comment, also after an error', async () => {
    for (const end of [(each) => each.report(reportWith(1)), (each) => each.error('No JDK')]) {
      const { publisher } = publisherFor(github);
      publisher.answer(ASKED);
      await end(publisher);
    }
    expect(github.comments.on(1).map(({ body }) => body)).toEqual([
      expect.stringMatching(/^<!-- ripple-reply [^]*case0[^]*#issuecomment-12\)/),
      expect.stringContaining('No JDK'),
    ]);
  });

  test("stays in the summary if the token is a fork's", async () => {
    const permissions = { checks: 'read', 'pull-requests': 'read' };
    const { publisher, said, summary } = publisherFor(github, {
      permissions,
      fromFork: true,
      pullRequest: 2,
    });
    publisher.answer(ASKED);
    await publisher.report(reportWith(1));
    expect([github.comments.on(2), said.warnings]).toEqual([[], []]);
    expect(summary()).toMatch(/case0[^]*cannot write the check or the reply/);
  });
});

describe('the comment that a report offers', () => {
  test.each([
    ['total', ':test/p.T0#total'],
    ['can\'t add "one", then two', ':test/p.T0#can\'t add "one", then two'],
    ['a * b', ':test/p.T0'],
    ['calls f()', ':test/p.T0'],
    [undefined, ':test/p.T0'],
  ])('for the method %s reads back as %s', (method, selector) => {
    const [, command] = /```text\n(.*)/.exec(rerunOffer(redReport({ method })));
    expect(readComment(command)).toMatchObject({ request: { selectors: [selector] } });
  });

  test('is there only for a failure on a pull request', async () => {
    const offers = async (takesComments: boolean, failures: number) => {
      const { publisher, checks, summary } = publisherFor(github, { takesComments });
      await publisher.report(reportWith(failures));
      return [checks()[0].output.summary, summary()].map((text) => text.includes('/ripple rerun'));
    };
    expect(await offers(true, 1)).toEqual([true, true]);
    expect([...(await offers(true, 0)), ...(await offers(false, 1))]).not.toContain(true);
  });
});
