import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { field, parseJson, textAt } from '../../github/json.js';

const COMMIT = /^([0-9a-f]{40}|[0-9a-f]{64})$/;

/** What started the run. A field that the payload lacks is undefined. */
export interface Event {
  readonly name: string;
  /** Of the pull request or issue. */
  readonly number: number | undefined;
  /** Of the pull request or merge group. A pull request's base may be stale. */
  readonly baseSha: string | undefined;
  readonly headSha: string | undefined;
  /** In full, such as `refs/heads/main`: where the pull request or merge group is going, and the default branch. */
  readonly baseRef: string | undefined;
  readonly defaultRef: string | undefined;
  /** The repository that the pull request comes from. */
  readonly source: string | undefined;
}

export interface WorkflowFile {
  readonly repository: string;
  /** From the root of that repository. */
  readonly path: string;
  readonly ref: string;
}

/** The call of a reusable workflow that a job belongs to, or why that is not known. */
export type Call = {
  /** Of the called workflow, if the checkout does not have its text. */
  readonly commit: string | undefined;
} & (
  | {
      /** The names of the calling jobs, such as `test (mysql)`. */
      readonly name: string;
      readonly doubt?: undefined;
    }
  | {
      readonly name?: undefined;
      /** It follows a colon. */
      readonly doubt: string;
      /** Stands in for the name, and is shared with no other step or run. */
      readonly unique: string;
    }
);

/** What the runner says about the running job. A text that it does not give is empty. */
export interface Job {
  readonly event: Event;
  readonly id: string;
  /** The name of the running step. Inside a composite action, it is that of the job's own step. */
  readonly step: string;
  /** The repository that Ripple comes from, unless it runs from the checkout. */
  readonly actionRepository: string | undefined;
  readonly runId: string;
  /** Of the workflow run, from 1. */
  readonly attempt: number;
  /** The login that started this attempt. */
  readonly startedBy: string;
  readonly apiUrl: string;
  readonly serverUrl: string;
  /** As `owner/name`. */
  readonly repository: string;
  readonly repositoryUrl: string;
  readonly ref: string;
  readonly sha: string;
  /** The one that the event started. A required workflow is in another repository. */
  readonly workflow: WorkflowFile | undefined;
  /** The one that has this job, which may be a called one. GitHub Enterprise Server does not tell. */
  readonly definedIn: (WorkflowFile & { readonly commit: string | undefined }) | undefined;
  /** Of the job's own check. GitHub Enterprise Server does not tell. */
  readonly checkRunId: string | undefined;
  /** Set by the step, if the job's workflow is called or may be. */
  readonly call?: Call | undefined;
  /** As it is displayed. Unlike the path, it need not be unique. */
  readonly workflowName: string;
  readonly workspace: string;
  /** Outlasts the job if the runner does. */
  readonly stateFolder: string;
  /** Emptied after each job. */
  readonly tempFolder: string;
}

export async function readJob(env: NodeJS.ProcessEnv): Promise<Job> {
  // The runner has no variables for these three, so action.yml makes them the defaults of inputs.
  const definedIn = workflowFileOf(env['INPUT_WORKFLOW-REF']);
  const commit = COMMIT.exec(env['INPUT_WORKFLOW-SHA'] ?? '')?.[0];
  const checkRunId = /^[1-9]\d*$/.exec(env['INPUT_CHECK-RUN-ID'] ?? '')?.[0];
  const serverUrl = env.GITHUB_SERVER_URL ?? 'https://github.com';
  return {
    event: eventOf(env.GITHUB_EVENT_NAME ?? '', await readPayload(env)),
    id: env.GITHUB_JOB ?? '',
    step: env.GITHUB_ACTION ?? '',
    actionRepository: env.GITHUB_ACTION_REPOSITORY || undefined,
    runId: env.GITHUB_RUN_ID ?? '',
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    startedBy: env.GITHUB_TRIGGERING_ACTOR ?? '',
    apiUrl: env.GITHUB_API_URL ?? '',
    serverUrl,
    repository: env.GITHUB_REPOSITORY ?? '',
    repositoryUrl: `${serverUrl}/${env.GITHUB_REPOSITORY ?? ''}`,
    ref: env.GITHUB_REF ?? '',
    sha: env.GITHUB_SHA ?? '',
    workflow: workflowFileOf(env.GITHUB_WORKFLOW_REF),
    definedIn: definedIn && { ...definedIn, commit },
    checkRunId,
    workflowName: env.GITHUB_WORKFLOW ?? '',
    workspace: resolve(env.GITHUB_WORKSPACE ?? '.'),
    stateFolder: env.RUNNER_TOOL_CACHE || env.RUNNER_TEMP || tmpdir(),
    tempFolder: env.RUNNER_TEMP || tmpdir(),
  };
}

/** Undefined if it cannot be read. There is then no base, which only costs time. */
export async function readPayload(env: NodeJS.ProcessEnv): Promise<unknown> {
  return parseJson(await readFile(env.GITHUB_EVENT_PATH ?? '', 'utf8').catch(() => ''));
}

function workflowFileOf(text = ''): WorkflowFile | undefined {
  const [, repository, path, ref = ''] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@(.*)/.exec(text) ?? [];
  return repository && path ? { repository, path, ref } : undefined;
}

function eventOf(name: string, payload: unknown): Event {
  const number = field(payload, 'pull_request', 'number') ?? field(payload, 'issue', 'number');
  const commitAt = (side: 'base' | 'head') => {
    const id = textAt(payload, 'merge_group', `${side}_sha`) ?? textAt(payload, 'pull_request', side, 'sha');
    return COMMIT.test(id ?? '') ? id : undefined;
  };
  const refOf = (branch: string | undefined) => (branch ? `refs/heads/${branch}` : undefined);
  return {
    name,
    number: typeof number === 'number' ? number : undefined,
    baseSha: commitAt('base'),
    headSha: commitAt('head'),
    baseRef:
      textAt(payload, 'merge_group', 'base_ref') ?? refOf(textAt(payload, 'pull_request', 'base', 'ref')),
    defaultRef: refOf(textAt(payload, 'repository', 'default_branch')),
    source: textAt(payload, 'pull_request', 'head', 'repo', 'full_name'),
  };
}
