import { findRoot, headCommit } from '../../git/repository.js';
import type { Connection } from '../../github/connection.js';
import type { Identity } from '../inputs/identity.js';
import type { Reporting } from '../inputs/inputs.js';
import type { Job } from '../inputs/job.js';

/** Where the outcome of a step is told. */
export interface PublishTarget {
  readonly connection: Omit<Connection, 'signal'>;
  readonly identity: Identity;
  /** The commit that gets the check. Undefined if none should. */
  readonly commit: string | undefined;
  /** What is checked out. Undefined outside a repository. */
  readonly tested: { readonly root: string; readonly commit: string } | undefined;
  readonly pullRequest: number | undefined;
  /** A comment on the pull request can have this run repeated. */
  readonly takesComments: boolean;
  readonly comment: Reporting['comment'];
  readonly artifact: Reporting['artifact'];
  /** The token of a fork's run only reads, whatever the job's `permissions` say. */
  readonly fromFork: boolean;
  readonly repositoryUrl: string;
  readonly runId: string;
  readonly runUrl: string;
  readonly attempt: string;
  readonly summaryFile: string | undefined;
}

/** It never fails, because wrong usage is reported too. */
export async function publishTargetOf(
  inputs: Reporting,
  job: Job,
  env: NodeJS.ProcessEnv,
): Promise<PublishTarget> {
  const { event, apiUrl, repository, repositoryUrl } = job;
  return {
    connection: { apiUrl, repository, token: inputs.token },
    identity: inputs.identity,
    // A comment's commit is the tip of the default branch, which is not what the comment is about.
    commit: event.name === 'issue_comment' ? undefined : (event.headSha ?? job.sha),
    tested: await checkedOut(inputs.directory).catch(() => undefined),
    pullRequest: event.headSha === undefined ? undefined : event.number,
    takesComments: event.name === 'pull_request',
    comment: inputs.comment,
    artifact: inputs.artifact,
    fromFork: event.name === 'pull_request' && (event.source ?? repository) !== repository,
    repositoryUrl,
    runId: job.runId,
    runUrl: `${repositoryUrl}/actions/runs/${job.runId}`,
    attempt: String(job.attempt),
    summaryFile: env.GITHUB_STEP_SUMMARY,
  };
}

async function checkedOut(directory: string): Promise<PublishTarget['tested']> {
  const root = await findRoot(directory);
  const commit = await headCommit(root);
  return commit === undefined ? undefined : { root, commit };
}
