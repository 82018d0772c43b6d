// Which of a pull request's workflow runs use Ripple. A workflow's text does not tell, since the step may sit in
// a reusable workflow or a composite action. What a run leaves behind does.
import { groupBy } from '../../base/collections.js';
import type { Api } from '../../github/api.js';
import { checksOn } from '../../github/checks/commit-checks.js';
import { ApiFault } from '../../github/connection.js';
import type { Head } from '../../github/pull-request.js';
import { artifactsOf, runsOf, type RunArtifact, type WorkflowRun } from '../../github/workflow-runs.js';
import { isPlanName, parseReasonsName } from '../matrix/artifact-names.js';
import type { Recorded } from './request-record.js';

export interface FoundRun extends WorkflowRun {
  /** A run that is still active may not have come to Ripple yet. */
  readonly usesRipple: boolean;
  /** The scopes of its Ripple steps, as far as they are known. */
  readonly steps: ReadonlySet<string>;
  /** The newest of each step. */
  readonly reasons: readonly RunArtifact[];
}

/**
 * The newest run of each workflow on the pull request's head.
 *
 * @param records Earlier requests. They outlast the artifacts, which a re-run drops, and a fork's run has no check.
 */
export async function findRuns(
  api: Api,
  pullRequest: number,
  head: Head,
  records: readonly Recorded[] = [],
): Promise<FoundRun[]> {
  const runs = (await runsOf(api, pullRequest, head)).filter(({ conclusion }) => conclusion !== 'skipped');
  const checks = runs.length > 0 ? await originsOn(api, head.commit) : [];
  const found: FoundRun[] = [];
  for (const ofWorkflow of groupBy(runs, ({ workflowId }) => workflowId).values())
    for (const run of ofWorkflow) {
      const artifacts = await artifactsOf(api, run.id);
      const reasons = artifacts
        .flatMap((artifact) => {
          const label = parseReasonsName(artifact.name);
          return label ? { artifact, ...label } : [];
        })
        .sort((a, b) => a.attempt - b.attempt);
      // One branch can have pull requests into two others.
      if (reasons.some((each) => each.pullRequest !== pullRequest)) continue;
      const id = String(run.id);
      const steps = new Set(
        [...reasons, ...checks.filter((check) => check.run === id)].map(({ scope }) => scope),
      );
      found.push({
        ...run,
        usesRipple:
          steps.size > 0 ||
          artifacts.some(({ name }) => isPlanName(name)) ||
          records.some(({ target }) => target.run === id),
        steps,
        reasons: [...new Map(reasons.map(({ scope, artifact }) => [scope, artifact])).values()],
      });
      break;
    }
  return found;
}

/** Artifacts nearly always tell, so a token without `checks: read` will do. */
async function originsOn(api: Api, commit: string) {
  const checks = await checksOn(api, commit).catch((error: unknown) => {
    if (error instanceof ApiFault && error.kind === 'denied') return [];
    throw error;
  });
  return checks.flatMap(({ origin }) => origin ?? []);
}
