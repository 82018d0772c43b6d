import type { ArtifactAccess } from '../github/artifact.js';
import type { Host } from '../pipeline/request.js';
import type { FoundRequest } from './comments/find-request.js';
import type { Inputs } from './inputs/inputs.js';
import type { Job } from './inputs/job.js';
import type { StepLog } from './log.js';

/** What each mode works with. */
export interface Step {
  readonly inputs: Inputs;
  readonly job: Job;
  /** What a comment has asked of this attempt. */
  readonly fromComment: FoundRequest;
  readonly log: StepLog;
  readonly signal: AbortSignal;
  /** A private folder that lasts as long as the step. */
  readonly scratch: string;
  readonly artifacts: ArtifactAccess;
  /** For one call of the pipeline, which closes the host's store. */
  readonly newHost: () => Promise<Host>;
}

/** How a plan or shard job ends. It publishes nothing, because the report job will. */
export interface MatrixJobResult {
  /** Why the step fails, if it does. */
  readonly failure: string | undefined;
  /** The HTML reports of failed tasks. Empty if the step passes. */
  readonly reports: readonly string[];
}
