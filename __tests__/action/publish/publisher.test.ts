import { beforeEach, describe, expect, test } from '@jest/globals';
import { newCommit, publisherFor, reportWith, type PublisherSetUp } from '../../support/action-reports.js';
import { failure, useFakeGitHub } from '../../support/fake-github/index.js';

const github = useFakeGitHub();
const BROKEN = failure(500, 'Broken');
const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

async function publish(report, setUp?: PublisherSetUp) {
  const { publisher, said, checks, summary } = publisherFor(github, setUp);
  await publisher.report(report);
  const [check, ...others] = checks();
  expect(others).toEqual([]);
  return { ...said, check, summary: summary(), lines: check?.annotations.map((each) => each.start_line) };
}

describe('the check', () => {
  test('of a green run costs two requests, and shows what the summary does', async () => {
    const { check, summary, warnings, unfinished } = await publish(reportWith(0));
    expect(check).toMatchObject({
      conclusion: 'success',
      external_id: expect.stringMatching(/^ripple:abc:/),
    });
    expect(summary.trim()).toBe(check.output.summary.trim());
    expect(github.calls.map(({ route }) => route)).toEqual(['checks.create', 'checks.update']);
    expect({ warnings, unfinished }).toEqual({ warnings: [], unfinished: undefined });
  });

  test('of a flaky pass is green, and says so in its title', async () => {
    const report = reportWith(0);
    const { check } = await publish({ ...report, counts: { ...report.counts, testsFlaky: 1 } });
    expect(check).toMatchObject({
      conclusion: 'success',
      output: { title: expect.stringContaining('flaky') },
    });
  });

  test('takes 300 long failures within its limits', async () => {
    const { check, lines, warnings, annotations } = await publish(
      reportWith(300, `${'€😀'.repeat(400)}\n`.repeat(20)),
    );
    expect({ lines, warnings, annotations }).toEqual({ lines: upTo(300), warnings: [], annotations: [] });
    expect(check.conclusion).toBe('failure');
    expect(check.output.summary).toContain('case0');
    expect(github.count('checks.update')).toBe(1 + 6);
  });

  test('says so if annotations are left out', async () => {
    const { check, lines } = await publish(reportWith(520));
    expect(lines).toEqual(upTo(500));
    expect(check.output.summary).toContain('first 500 of 520 annotations');
  });

  test('is red after an error, whose text stays text', async () => {
    const { publisher, checks } = publisherFor(github);
    await publisher.error('@someone <b>');
    expect(checks()).toMatchObject([
      { conclusion: 'failure', output: { summary: expect.stringContaining('\n@someone <b>\n```') } },
    ]);
  });

  test('has the verdict even if the report cannot be worded', async () => {
    const { publisher, checks, said } = publisherFor(github);
    await publisher.report({ ...reportWith(0), tasks: undefined });
    expect(checks()).toMatchObject([{ conclusion: 'success' }]);
    expect(said.warnings).toEqual([expect.stringContaining('cannot write the report')]);
  });

  test('is completed once by a cancellation', async () => {
    const { publisher, controller, checks } = publisherFor(github, { comment: 'always' });
    controller.abort();
    publisher.cancel();
    await publisher.error('Stopped');
    expect(checks()).toMatchObject([{ conclusion: 'cancelled' }]);
    expect(github.count()).toBe(2);
  });

  test('keeps its verdict if the cancellation comes after it', async () => {
    const { publisher, controller, checks } = publisherFor(github);
    controller.abort();
    await publisher.report(reportWith(3));
    expect(checks()).toMatchObject([{ conclusion: 'failure', annotations: [] }]);
  });
});

describe('a fault', () => {
  test.each([
    ['a 500 before the effect', BROKEN, false],
    ['a 500 after the effect', BROKEN, true],
    ['a broken connection after the effect', 'reset', true],
    ['silence after the effect', 'hang', true],
    ['a short rate limit', failure(403, 'secondary rate limit', { 'retry-after': '1' }), false],
  ])('such as %s doubles and loses no annotation', async (_name, fault, late) => {
    github.inject('checks.update', fault, { after: 2, times: 1, late });
    const timeoutMs = fault === 'hang' ? 2000 : undefined;
    expect(await publish(reportWith(120), { timeoutMs })).toMatchObject({ lines: upTo(120), warnings: [] });
  });

  test('that leaves a batch in doubt sends the rest to the log', async () => {
    github.inject('checks.update', failure(504, 'Gateway timeout'), { after: 2, times: 1 });
    const { lines, annotations, warnings } = await publish(reportWith(120));
    expect([...lines, ...annotations.map(({ line }) => line)]).toEqual(upTo(120));
    expect(lines).toHaveLength(50);
    expect(warnings).toEqual([expect.stringContaining('some annotations')]);
  });

  test.each([
    [1, true],
    [1, false],
    [3, false],
  ])('at the start, %d times and late %s, leaves one completed check', async (times, late) => {
    github.inject('checks.create', BROKEN, { times, late });
    expect(await publish(reportWith(1))).toMatchObject({
      check: { conclusion: 'failure' },
      lines: [1],
      warnings: [],
    });
  });

  test('of the rate limit is named once, and leaves the verdict to the post step', async () => {
    const { limits } = github.rest;
    github.rest.limits = { ...limits, requests: 1 };
    const result = await publish(reportWith(1), { comment: 'always' }).finally(
      () => (github.rest.limits = limits),
    );
    expect(result).toMatchObject({
      warnings: [expect.stringMatching(/the check or the comment: GitHub's rate limit/)],
      annotations: [{ line: 1 }],
      unfinished: { result: { conclusion: 'failure' } },
    });
  });
});

describe('a token that only reads', () => {
  const permissions = { checks: 'read', 'pull-requests': 'read' };

  test('is told which permissions it lacks, and the report goes to the summary and the log', async () => {
    github.pulls.open(1, 'a'.repeat(40));
    const result = await publish(reportWith(2), { permissions, comment: 'always', commit: 'a'.repeat(40) });
    expect(result).toMatchObject({
      check: undefined,
      unfinished: undefined,
      annotations: [{ line: 1 }, { line: 2 }],
      warnings: [expect.stringMatching(/`checks: write`[^]*`pull-requests: write`/)],
      summary: expect.stringContaining('case1'),
    });
    expect(github.count('checks.create')).toBe(1);
  });

  test('is no cause for a warning in a run for a fork', async () => {
    expect(await publish(reportWith(1), { permissions, fromFork: true })).toMatchObject({
      warnings: [],
      notes: [expect.stringContaining('a fork')],
      annotations: [{ line: 1 }],
    });
  });
});

describe('the comment', () => {
  const bodies = () => github.comments.on(1).map(({ body }) => body);
  const [RED, GREEN] = [expect.stringContaining('Failed'), expect.stringContaining('Passed')];
  async function pushAndPublish(failures: number, setUp: PublisherSetUp, message?: string) {
    const commit = newCommit();
    github.pulls.open(1, commit);
    expect((await publish(reportWith(failures, message), { commit, ...setUp })).warnings).toEqual([]);
  }
  beforeEach(() => {
    github.comments.all.length = 0;
  });

  test('is not written by default, nor outside a pull request', async () => {
    await pushAndPublish(1, {});
    await pushAndPublish(1, { comment: 'always', pullRequest: undefined });
    expect(github.count('comments.list')).toBe(0);
  });

  test('on failure is created only when red, and then turns green', async () => {
    await pushAndPublish(0, { comment: 'on-failure' });
    expect(bodies()).toEqual([]);
    await pushAndPublish(60, { comment: 'on-failure' }, '€'.repeat(5000));
    expect(bodies()).toEqual([RED]);
    await pushAndPublish(0, { comment: 'on-failure' });
    expect(bodies()).toEqual([GREEN]);
  });

  test('is one for each scope', async () => {
    await pushAndPublish(1, { comment: 'always' }, '<!-- ripple:def -->');
    await pushAndPublish(0, { comment: 'always', identity: { name: 'Other', scope: 'def', slug: '' } });
    expect(bodies()).toEqual([RED, GREEN]);
  });

  test('is found on a later page, behind copies that others wrote', async () => {
    const copy = '<!-- ripple:abc -->\nA copy';
    for (let i = 0; i < 120; i++) github.comments.add(1, i % 2 ? 'visitor' : 'other[bot]', copy);
    await pushAndPublish(1, { comment: 'always' });
    await pushAndPublish(0, { comment: 'always' });
    expect(bodies()).toEqual([...Array(120).fill(copy), GREEN]);
  });

  test('is left alone by a run for an older head', async () => {
    await pushAndPublish(1, { comment: 'always' });
    await publish(reportWith(0), { comment: 'always' });
    expect(bodies()).toEqual([RED]);
  });

  test('is not doubled by a fault after it was created', async () => {
    github.inject('comments.create', BROKEN, { times: 1, late: true });
    await pushAndPublish(0, { comment: 'always' });
    expect(bodies()).toEqual([GREEN]);
  });
});
