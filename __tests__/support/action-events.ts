// The events that start a workflow, with the commits and refs that GitHub makes for them in the repository.
import type { Repository } from './repository.js';

export interface WorkflowEvent {
  readonly name: string;
  readonly ref: string;
  readonly sha: string;
  readonly payload: object;
  /** Variables that only this kind of event sets. */
  readonly env?: Record<string, string>;
}

export async function push(origin: Repository, branch = 'main'): Promise<WorkflowEvent> {
  const [sha, before = '0'.repeat(40)] = (
    await origin.git('rev-list', '--parents', '-1', branch, '--')
  ).split(' ');
  const ref = `refs/heads/${branch}`;
  return { name: 'push', ref, sha, payload: { ref, before, after: sha } };
}

export async function schedule(origin: Repository): Promise<WorkflowEvent> {
  return { ...(await push(origin)), name: 'schedule', payload: { schedule: '0 3 * * *' } };
}

/** @param options.baseSha What the payload claims. The merge is always into the tip of main. */
export async function pullRequest(
  origin: Repository,
  branch: string,
  { number = 1, baseSha, fork }: { number?: number; baseSha?: string; fork?: string } = {},
): Promise<WorkflowEvent> {
  const ref = `refs/pull/${number}/merge`;
  const base = { ref: 'main', sha: baseSha ?? (await origin.git('rev-parse', 'main')) };
  const head = {
    ref: branch,
    sha: await origin.git('rev-parse', branch),
    ...(fork && { repo: { full_name: fork } }),
  };
  await origin.git('update-ref', `refs/pull/${number}/head`, head.sha);
  return {
    name: 'pull_request',
    ref,
    sha: await mergeIntoMain(origin, branch, ref),
    payload: { action: 'synchronize', number, pull_request: { number, base, head } },
    env: { GITHUB_BASE_REF: 'main', GITHUB_HEAD_REF: branch },
  };
}

export async function mergeGroup(origin: Repository, branch: string): Promise<WorkflowEvent> {
  const base = await origin.git('rev-parse', 'main');
  const ref = `refs/heads/gh-readonly-queue/main/pr-1-${base}`;
  const sha = await mergeIntoMain(origin, branch, ref);
  const group = { base_ref: 'refs/heads/main', base_sha: base, head_ref: ref, head_sha: sha };
  return { name: 'merge_group', ref, sha, payload: { action: 'checks_requested', merge_group: group } };
}

/** It runs on the default branch, and does not name the pull request's head. */
export async function issueComment(origin: Repository, payload: object): Promise<WorkflowEvent> {
  return { ...(await push(origin)), name: 'issue_comment', payload };
}

/** Commits a change on a branch, which starts at main if it is new, and returns to main. */
export async function commitOn(origin: Repository, branch: string, change: () => Promise<unknown>) {
  const exists = (await origin.git('branch', '--list', branch)) !== '';
  await origin.git('switch', '--quiet', ...(exists ? [branch] : ['--create', branch, 'main']));
  await change();
  const commit = await origin.commit();
  await origin.git('switch', '--quiet', 'main');
  return commit;
}

async function mergeIntoMain(origin: Repository, branch: string, ref: string) {
  await origin.git('switch', '--quiet', '--detach', 'main');
  await origin.git('merge', '--quiet', '--no-ff', '--no-edit', branch);
  await origin.git('update-ref', ref, 'HEAD');
  await origin.git('switch', '--quiet', 'main');
  return origin.git('rev-parse', ref);
}
