import { readFile } from 'node:fs/promises';
import { findRoot, headCommit } from '../git/repository.js';
import type { Connection } from '../github/connection.js';
import { textAt } from '../github/json.js';
import type { Identity } from './identity.js';
import type { Reporting } from './inputs.js';
import type { Job } from './job.js';

/** Where the outcome of a step is told. */
export interface Destination {
  readonly connection: Omit<Connection, 'signal'>;
  readonly identity: Identity;
  /** The commit that gets the check. Undefined if none should. */
  readonly commit: string | undefined;
  /** What is checked out. Undefined outside a repository. */
  readonly tested: { readonly root: string; readonly commit: string } | undefined;
  readonly pullRequest: number | undefined;
  readonly comment: Reporting['comment'];
  /** Whose run it is, if GitHub gives those a token that only reads. */
  readonly restricted: 'a fork' | 'Dependabot' | undefined;
  readonly repositoryUrl: string;
  readonly runUrl: string;
  readonly attempt: string;
  readonly summaryFile: string | undefined;
}

/** It never fails, because wrong usage is reported too. */
export async function destinationOf(
  inputs: Reporting,
  job: Job,
  env: NodeJS.ProcessEnv,
): Promise<Destination> {
  const { event, apiUrl, repository } = job;
  const repositoryUrl = `${env.GITHUB_SERVER_URL ?? 'https://github.com'}/${repository}`;
  return {
    connection: { apiUrl, repository, token: inputs.token },
    identity: inputs.identity,
    // A comment's commit is the tip of the default branch, which is not what the comment is about.
    commit: event.name === 'issue_comment' ? undefined : (event.headSha ?? job.sha),
    tested: await checkedOut(inputs.directory).catch(() => undefined),
    pullRequest: event.headSha === undefined ? undefined : event.number,
    comment: inputs.comment,
    restricted: await restriction(job, env),
    repositoryUrl,
    runUrl: `${repositoryUrl}/actions/runs/${job.runId}`,
    attempt: String(job.attempt),
    summaryFile: env.GITHUB_STEP_SUMMARY,
  };
}

async function checkedOut(directory: string): Promise<Destination['tested']> {
  const root = await findRoot(directory);
  const commit = await headCommit(root);
  return commit === undefined ? undefined : { root, commit };
}

async function restriction(job: Job, env: NodeJS.ProcessEnv): Promise<Destination['restricted']> {
  if (env.GITHUB_ACTOR === 'dependabot[bot]') return 'Dependabot';
  if (job.event.name !== 'pull_request') return undefined;
  const payload = await readFile(env.GITHUB_EVENT_PATH ?? '', 'utf8')
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined);
  const source = textAt(payload, 'pull_request', 'head', 'repo', 'full_name') ?? job.repository;
  return source === job.repository ? undefined : 'a fork';
}
