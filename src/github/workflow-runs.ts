import type { Api } from './api.js';
import { field, listAt, numberAt, textAt } from './json.js';
import type { Head } from './pull-request.js';

const READ = 'actions: read';

export interface WorkflowRun {
  readonly id: number;
  readonly workflowId: number | undefined;
  /** A pull request can change it. */
  readonly name: string;
  readonly attempt: number;
  /** Undefined while it is queued or running. */
  readonly conclusion: string | undefined;
  /** Of the first attempt, in milliseconds since 1970. */
  readonly createdAt: number;
  /** The login that started the latest attempt. */
  readonly startedBy: string | undefined;
}

export interface RunArtifact {
  readonly id: number;
  readonly name: string;
  readonly expired: boolean;
}

/** The `pull_request` runs of a pull request's head, newest first. */
export async function runsOf(api: Api, pullRequest: number, head: Head): Promise<WorkflowRun[]> {
  const path = `actions/runs?event=pull_request&head_sha=${head.commit}`;
  const all = await api.list(path, 'workflow_runs', READ);
  const isOurs = (run: unknown) => {
    // For a fork, GitHub lists none, or those that are open in other repositories.
    const numbers = listAt(run, 'pull_requests')
      .filter((each) => numberAt(each, 'base', 'repo', 'id') === numberAt(run, 'repository', 'id'))
      .map((each) => numberAt(each, 'number'));
    return (
      textAt(run, 'head_branch') === head.branch &&
      numberAt(run, 'head_repository', 'id') === head.repositoryId &&
      (numbers.length === 0 || numbers.includes(pullRequest))
    );
  };
  return all
    .filter(isOurs)
    .map(runOf)
    .sort((a, b) => b.id - a.id);
}

export async function readRun(api: Api, id: number): Promise<WorkflowRun> {
  return runOf(await api.get(`actions/runs/${id}`, READ));
}

/** Starts the next attempt, with all jobs. GitHub drops the artifacts of the earlier ones. */
export async function reRun(api: Api, { id, attempt }: WorkflowRun, self: string): Promise<void> {
  const path = `actions/runs/${id}/rerun`;
  await api.add({ method: 'POST', path, body: {}, permission: 'actions: write' }, async () => {
    const run = await readRun(api, id);
    return run.attempt > attempt && run.startedBy === self ? run : undefined;
  });
}

export async function artifactsOf(api: Api, run: number): Promise<RunArtifact[]> {
  return (await api.list(`actions/runs/${run}/artifacts`, 'artifacts', READ)).map((each) => ({
    id: Number(field(each, 'id')),
    name: textAt(each, 'name') ?? '',
    expired: field(each, 'expired') === true,
  }));
}

/**
 * One file of an artifact that a pull request's code may have made. Nothing is written to disk. Undefined if
 * the archive is damaged, lacks the file, or is past a limit.
 */
export async function fileOfArtifact(
  api: Api,
  { id }: RunArtifact,
  file: string,
  most: { readonly packed: number; readonly unpacked: number },
): Promise<string | undefined> {
  const zip = await api.download(`actions/artifacts/${id}/zip`, most.packed, READ);
  if (zip === undefined) return undefined;
  const { unzipSync } = await import('fflate');
  let taken = 0;
  try {
    // The library unpacks into a buffer of the stated size, so an entry that lies is cut there.
    const files = unzipSync(zip, {
      filter: ({ name, originalSize }) => name === file && originalSize <= most.unpacked && taken++ === 0,
    });
    return files[file] && Buffer.from(files[file]).toString();
  } catch {
    return undefined;
  }
}

function runOf(json: unknown): WorkflowRun {
  return {
    id: Number(field(json, 'id')),
    workflowId: numberAt(json, 'workflow_id'),
    name: textAt(json, 'name') ?? 'the workflow',
    attempt: numberAt(json, 'run_attempt') ?? 1,
    conclusion:
      textAt(json, 'status') === 'completed' ? (textAt(json, 'conclusion') ?? 'unknown') : undefined,
    createdAt: Date.parse(textAt(json, 'created_at') ?? ''),
    startedBy: textAt(json, 'triggering_actor', 'login'),
  };
}
