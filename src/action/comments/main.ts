import { getInput } from '@actions/core';
import { isEnterpriseServer } from '../../github/artifact.js';
import { ApiFault } from '../../github/connection.js';
import { messageForUser, statusOf } from '../../pipeline/fault.js';
import { untilSignalled } from '../../pipeline/signals.js';
import { givenIn } from '../inputs/inputs.js';
import { readJob, readPayload } from '../inputs/job.js';
import { strayInputs } from '../inputs/mode.js';
import { StepLog } from '../log.js';
import { outputMask } from '../secrets.js';
import { handleComment } from './handler.js';

/** Runs the step of `mode: comment`, and resolves to its exit status. A refused command is no failure of the step. */
export function main(): Promise<number> {
  return untilSignalled(async (signal) => {
    const { env } = process;
    const log = new StepLog(outputMask('', env));
    try {
      const given = givenIn(getInput);
      const stray = strayInputs(given, 'comment');
      if (stray !== undefined) log.warn(stray);
      const { apiUrl, repository, repositoryUrl } = await readJob(env);
      await handleComment(await readPayload(env), {
        connection: { apiUrl, repository, token: given('token'), signal },
        repositoryUrl,
        hasArtifacts: !isEnterpriseServer(env),
        log,
      });
      return 0;
    } catch (thrown) {
      const error: unknown = signal.aborted ? signal.reason : thrown;
      log.error(
        error instanceof ApiFault
          ? `Ripple cannot answer the comment: ${error.message}`
          : messageForUser(error),
      );
      return statusOf(error);
    }
  });
}
