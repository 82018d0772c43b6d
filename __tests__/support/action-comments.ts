// A pull request on the fake GitHub, with the comment handler and the next attempt's reader in the test's process.
import { strToU8, zipSync } from 'fflate';
import { findRequest } from '../../src/action/comments/find-request.js';
import { handleComment } from '../../src/action/comments/handler.js';
import { readJob } from '../../src/action/inputs/job.js';
import { newReasonsName } from '../../src/action/matrix/artifact-names.js';
import { newCommit } from './action-reports.js';
import type { FakeGitHub, Permissions } from './fake-github/index.js';
import type { Pull } from './fake-github/pulls.js';
import type { Run } from './fake-github/runs.js';

export const BOT = 'github-actions[bot]';
/** As in examples/workflows/comments.yml. */
export const HANDLER: Permissions = { actions: 'write', checks: 'read', 'pull-requests': 'write' };
const { signal } = new AbortController();

export function openPullRequest(github: FakeGitHub, more: Partial<Pull> = {}) {
  const number = github.pulls.all.size + 1;
  const pull = github.pulls.open(number, newCommit(), more);
  github.pulls.roles.set('maintainer', 'maintain');
  const at = { apiUrl: github.url, repository: github.repository };

  const handle = (
    payload,
    { permissions = HANDLER, login = BOT, waitMs = 60_000, hasArtifacts = true } = {},
  ) =>
    handleComment(payload, {
      connection: { ...at, token: github.rest.token(permissions, login), signal, paceMs: 0 },
      repositoryUrl: `${github.url}/${github.repository}`,
      hasArtifacts,
      log: { note: () => undefined },
      patience: { waitMs, pollMs: 10 },
    });
  const write = (body: string, by = 'maintainer') => github.comments.add(number, by, body);
  const replies = () => github.comments.on(number).filter(({ user }) => user.login === BOT);
  /** @param content The text of the reasons, or the whole archive. */
  const leaveReasons = (run: Run, content: string | Uint8Array = '', step = 'a') =>
    github.artifacts.add(
      run.id,
      newReasonsName({ pullRequest: number, scope: step.repeat(32), attempt: run.attempt }),
      typeof content === 'string' ? zipSync({ 'reasons.json': strToU8(content) }) : content,
    );

  return {
    number,
    pull,
    write,
    handle,
    replies,
    leaveReasons,
    /** Comments, lets the handler finish, and gives the comment with the last reply. */
    async say(body: string, { by = 'maintainer', ...options } = {}) {
      const comment = write(body, by);
      await handle(github.comments.payloadOf(comment), options);
      return { ...comment, reply: replies().at(-1)?.body };
    },
    /** A run that has no Ripple step, or has not come to it. */
    otherRun: (fields: Partial<Run> = {}) => github.runs.add(number, pull, fields),
    rippleRun(fields: Partial<Run> = {}, reasons: string | Uint8Array = '') {
      const run = github.runs.add(number, pull, fields);
      leaveReasons(run, reasons);
      return run;
    },
    /** What the run's latest attempt finds, by default with a token that only reads. */
    async findRequest(run: Run, permissions: Permissions = { 'pull-requests': 'read' }) {
      const job = await readJob({ GITHUB_EVENT_NAME: 'pull_request' });
      const event = { ...job.event, number, headSha: run.head };
      const { id: runId, attempt, startedBy } = run;
      return findRequest(
        { ...job, ...at, event, runId, attempt, startedBy },
        github.rest.token(permissions),
        signal,
      );
    },
  };
}
