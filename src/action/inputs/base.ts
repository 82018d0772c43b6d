import type { Progress } from '../../base/progress.js';
import { headCommit, parentsOf } from '../../git/repository.js';
import type { Api } from '../../github/api.js';
import { evidenceFor } from '../../github/checks/evidence.js';
import { distinctJobName } from '../reusable-workflows/job-name.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';

export interface BaseChoice {
  readonly base: string | undefined;
  /** The event's base, if it is not presumed green. */
  readonly target?: string;
  /** Why the event's base is not used. */
  readonly notes: readonly string[];
}

/** The revision whose tasks count as passed: the user's, or else the event's if its checks show that it passed. */
export async function chooseBase(
  root: string,
  { base, select, token, identity, mode, matrix }: Inputs,
  job: Job,
  progress: Progress,
  signal: AbortSignal,
): Promise<BaseChoice> {
  const { event, apiUrl, repository } = job;
  // A push has no base: the run of the commit before it may have been cancelled.
  const hasBase = event.name === 'pull_request' || event.name === 'merge_group';
  if (base !== undefined || select === 'all' || !hasBase) return { base, notes: [] };

  progress.stage('Finding the base');
  const without = (note: string, target?: string) => {
    progress.note(note);
    return { base: undefined, target, notes: [note] };
  };
  // Keys compare contents, so any green commit is a sound base. A nearer one only skips more.
  const commit = (event.name === 'pull_request' ? await mergedInto(root, job) : undefined) ?? event.baseSha;
  if (commit === undefined)
    return without(
      'The event names no base, so nothing is presumed. Set `base` to a revision that is green.',
    );

  // A plan job passes even if the shards fail, so its own check is no evidence.
  const jobName = async (api: Api) => (mode === 'all' ? distinctJobName(api, root, job, matrix) : undefined);
  const { green, why } = await evidenceFor(
    commit,
    { scope: identity.scope, jobName },
    { apiUrl, repository, token, signal },
  );
  if (!green) return without(`The base, ${commit.slice(0, 7)}, is not presumed green: ${why}`, commit);
  progress.note(`The base is ${commit.slice(0, 7)}: ${why}`);
  return { base: commit, notes: [] };
}

/** The first parent of HEAD, if HEAD is the pull request's test merge. */
async function mergedInto(root: string, { event, sha }: Job): Promise<string | undefined> {
  const head = await headCommit(root);
  if (head === undefined || head === event.headSha) return undefined;
  const [first, second] = await parentsOf(root, head);
  return second !== undefined && (head === sha || second === event.headSha) ? first : undefined;
}
