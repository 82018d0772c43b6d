import type { Api } from '../../github/api.js';
import { newExternalId } from '../../github/checks/check-id.js';
import {
  CheckRun,
  type CheckAddress,
  type CheckOutput,
  type CheckResult,
} from '../../github/checks/check-run.js';
import { ApiFault } from '../../github/connection.js';
import type { Annotation } from '../../render/annotations.js';
import type { PublishTarget } from './target.js';
import type { UnfinishedCheck } from './unfinished-check.js';

/** The step's check, from its start to its completion. The post step is always told how to complete it. */
export class OpenCheck {
  readonly #address: CheckAddress;
  readonly #runUrl: string;
  readonly #saveForPost: (check: UnfinishedCheck | undefined) => void;
  /** Rejects if the token can never write. */
  readonly #started: Promise<CheckRun>;
  #completion: Promise<void> | undefined;

  /** Starts the check, which the build need not wait for. */
  constructor(
    api: Promise<Api>,
    { identity, tested, runId, runUrl }: PublishTarget,
    commit: string,
    saveForPost: (check: UnfinishedCheck | undefined) => void,
  ) {
    const externalId = newExternalId({ scope: identity.scope, tested: tested?.commit ?? '', run: runId });
    this.#address = { commit, name: identity.name, externalId };
    this.#runUrl = runUrl;
    this.#saveForPost = saveForPost;
    saveForPost({ address: this.#address, result: this.#cancelled });
    this.#started = this.#start(api);
    this.#started.catch(() => {
      saveForPost(undefined);
    });
  }

  /** Only the first result counts. */
  complete(result: CheckResult): Promise<void> {
    return (this.#completion ??= this.#complete(result));
  }

  cancel(): Promise<void> {
    return this.complete(this.#cancelled);
  }

  /** Resolves to those that did not arrive, with the reason. */
  async annotate(annotations: readonly Annotation[], output: CheckOutput, signal: AbortSignal) {
    const run = await this.#started;
    try {
      await run.annotate(annotations, output, signal);
      return undefined;
    } catch (error) {
      return { rest: annotations.slice(run.annotated), error };
    }
  }

  get #cancelled(): CheckResult {
    const summary = `The job was stopped before Ripple came to a verdict. See [its log](${this.#runUrl}).`;
    return { conclusion: 'cancelled', title: 'Cancelled', summary };
  }

  async #start(api: Promise<Api>): Promise<CheckRun> {
    const run = new CheckRun(await api, this.#address);
    try {
      await run.start({ title: 'Running', summary: `Follow [the job's log](${this.#runUrl}).` });
    } catch (error) {
      // Any other fault may have passed by the time of the verdict.
      if (error instanceof ApiFault && error.kind === 'denied') throw error;
    }
    return run;
  }

  async #complete(result: CheckResult): Promise<void> {
    const run = await this.#started;
    // The runner passes state in a variable, for which the whole report is too long.
    const summary = `The report is in [the job's summary](${this.#runUrl}).`;
    this.#saveForPost({
      address: this.#address,
      result: result.conclusion === 'cancelled' ? result : { ...result, summary },
    });
    await run.complete(result);
    this.#saveForPost(undefined);
  }
}
