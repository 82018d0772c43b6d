// Hand-made reports, and a publisher that takes them to the fake GitHub.
import { afterAll } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Publisher } from '../../src/action/publish/publisher.js';
import type { PublishTarget } from '../../src/action/publish/target.js';
import type { Report } from '../../src/model/report.js';
import { judge } from '../../src/results/verdict/verdict.js';
import type { FakeGitHub, Permissions } from './fake-github/index.js';
import { planOf, testEvent, testRun, testTask } from './runs.js';

const scratch = mkdtempSync(join(tmpdir(), 'ripple-publish-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const newCommit = () => randomBytes(20).toString('hex');

/** With this many failed tests, on lines 1, 2 and so on. */
export function reportWith(failures: number, message = 'expected 1 but was 2'): Report {
  const failed = Array.from({ length: failures }, (_, index) =>
    testEvent('p.CartTest', 'FAILURE', { name: `case${index}`, displayName: `case${index}`, message }),
  );
  const run = testRun([testEvent('p.CartTest', 'SUCCESS'), ...failed]);
  const report = { ...judge(planOf(testTask(['p.CartTest'])), [run]), elapsedMs: 1000 };
  for (const [index, test] of report.tasks[0].classes[0].failures.entries())
    Object.assign(test, { place: { path: 'src/CartTest.java', line: index + 1 } });
  return report;
}

export type PublisherSetUp = Partial<PublishTarget> & { permissions?: Permissions; timeoutMs?: number };

export function publisherFor(
  github: FakeGitHub,
  { permissions = { checks: 'write', 'pull-requests': 'write' }, timeoutMs, ...more }: PublisherSetUp = {},
) {
  const commit = more.commit ?? newCommit();
  const summaryFile = join(scratch, newCommit());
  const token = github.rest.token(permissions);
  const target: PublishTarget = {
    connection: { apiUrl: github.url, repository: github.repository, token, paceMs: 0, timeoutMs },
    identity: { name: 'Ripple', scope: 'abc', slug: 'build' },
    commit,
    tested: { root: scratch, commit },
    pullRequest: 1,
    takesComments: false,
    comment: 'never',
    artifact: 'on-failure',
    fromFork: false,
    repositoryUrl: `${github.url}/${github.repository}`,
    runId: '1',
    runUrl: `${github.url}/${github.repository}/actions/runs/1`,
    attempt: '1',
    summaryFile,
    ...more,
  };
  const said = { notes: [], warnings: [], annotations: [], unfinished: undefined };
  const controller = new AbortController();
  const publisher = new Publisher(target, {
    log: {
      note: (text) => said.notes.push(text),
      warn: (text) => said.warnings.push(text),
      annotate: (annotations) => said.annotations.push(...annotations),
    },
    signal: controller.signal,
    saveForPost: (unfinished) => (said.unfinished = unfinished),
    upload: () => Promise.resolve(undefined),
  });
  return {
    publisher,
    controller,
    said,
    checks: () => github.checks.on(commit),
    summary: () => readFileSync(summaryFile, 'utf8'),
  };
}
