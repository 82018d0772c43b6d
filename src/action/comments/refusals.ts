// The reasons for which `/ripple rerun` and `/ripple all` are refused, each as a sentence with the fix.
import type { Head } from '../../github/pull-request.js';
import type { WorkflowRun } from '../../github/workflow-runs.js';

const DAY_MS = 86_400_000;
/** GitHub's limits. */
const OLDEST_DAYS = 30;
const MOST_RE_RUNS = 50;

const short = ({ commit }: Head) => `\`${commit.slice(0, 7)}\``;
const moved = (head: Head) =>
  `The run of ${short(head)} is newer than the comment, so its writer may not have seen that commit. Comment again to run it.`;

export function closedOrPushedTo(pinned: Head, now: Head): string | undefined {
  if (!now.open) return 'The pull request is closed. Reopen it, and comment again.';
  return now.commit === pinned.commit ? undefined : moved(now);
}

/** A comment does not say which commit it was written on. A commit's own dates are its author's to choose. */
export function newerThanComment(
  runs: readonly WorkflowRun[],
  head: Head,
  commentedAt: number,
): string | undefined {
  return runs.length > 0 && !runs.some(({ createdAt }) => createdAt < commentedAt) ? moved(head) : undefined;
}

/** A re-run would pass for the approval that a newcomer's run waits for. */
function awaitsApproval({ name, conclusion }: WorkflowRun): string | undefined {
  return conclusion === 'action_required'
    ? `\`${name}\` waits for approval. Approve it on GitHub.`
    : undefined;
}

export function cannotRunAgain(run: WorkflowRun): string | undefined {
  const fix = 'Push a commit, or close and reopen the pull request, to get a new run.';
  if (Date.now() - run.createdAt > OLDEST_DAYS * DAY_MS)
    return `The run of \`${run.name}\` is over ${OLDEST_DAYS} days old, so GitHub cannot run it again. ${fix}`;
  if (run.attempt > MOST_RE_RUNS)
    return `\`${run.name}\` has run again ${MOST_RE_RUNS} times, which is all that GitHub allows. ${fix}`;
  return awaitsApproval(run);
}

export function noRippleRun(runs: readonly WorkflowRun[], head: Head): string {
  return (
    runs.map(awaitsApproval).find((sentence) => sentence !== undefined) ??
    `No \`pull_request\` run of ${short(head)} has left a sign of Ripple. It may not have started, as when the pull request has conflicts, or it failed before Ripple's step: then re-run it by hand.`
  );
}
