import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import type { Artifact } from '../../github/artifact-toolkit.js';
import {
  downloadArtifacts,
  listArtifacts,
  uploadArtifact,
  whyNoArtifacts,
  type ArtifactAccess,
} from '../../github/artifact.js';
import { ApiFault } from '../../github/connection.js';
import { field } from '../../github/json.js';
import { PLAN_FILE, resultFileOf } from '../../pipeline/commands.js';
import { BrokenPipeline } from '../../pipeline/fault.js';
import { withDeadline } from '../deadline.js';
import { newestPlan, newestResults, newPlanName, newResultName, type ResultLabel } from './artifact-names.js';

const LABEL_FILE = 'pipeline.json';
const LABEL_VERSION = 1;
const BUDGET_MS = 300_000;

/** What the other jobs know of a plan without reading it. */
export interface PlanLabel {
  /** The id of the job that planned. */
  readonly job: string;
  readonly shards: number;
  /** The build does not configure or compile, or a selector matches nothing. */
  readonly failed: boolean;
}

/** Carries a pipeline's plan and results between its jobs, from and to a folder in each. */
export class PipelineArtifacts {
  readonly folder: string;
  readonly #pipeline: string;
  readonly #callName: string | undefined;
  readonly #access: ArtifactAccess;
  #listing: Promise<readonly Artifact[]> | undefined;

  /**
   * Refuses at once where there are no artifacts, before any work is spent.
   *
   * @param callName Of the call of a reusable workflow, if the job belongs to one and knows it.
   */
  constructor(pipeline: string, callName: string | undefined, folder: string, access: ArtifactAccess) {
    const why = whyNoArtifacts(access.env);
    if (why !== undefined)
      throw new UsageError(`The plan cannot travel between jobs: ${why} Use one job, with \`mode: all\`.`);
    this.folder = folder;
    this.#pipeline = pipeline;
    this.#callName = callName;
    this.#access = access;
  }

  /**
   * Resolves to the plan's id.
   *
   * @param planner Names the job, with its matrix values.
   */
  async sendPlan(label: PlanLabel, attempt: number, planner: string): Promise<string> {
    const { name, id } = newPlanName(this.#pipeline, attempt, planner, this.#callName);
    await writeFile(join(this.folder, LABEL_FILE), JSON.stringify({ version: LABEL_VERSION, ...label }));
    await this.#upload('the plan', name, [PLAN_FILE, LABEL_FILE]);
    // Only after the upload, so that of two steps that collide, at least the later one sees it.
    const others = (await this.#list()).filter((artifact) => artifact.name !== name);
    newestPlan([...others, { name }], this.#pipeline, this.#callName);
    return id;
  }

  /** Undefined if the pipeline has none. */
  async fetchPlan(): Promise<(PlanLabel & { readonly id: string }) | undefined> {
    const plan = newestPlan(await this.#list(), this.#pipeline, this.#callName);
    if (!plan) return undefined;
    await this.#download('the plan', [{ artifact: plan.artifact, files: [PLAN_FILE, LABEL_FILE] }]);
    return { ...labelIn(await readFile(join(this.folder, LABEL_FILE), 'utf8')), id: plan.id };
  }

  async sendResult(planId: string, label: ResultLabel): Promise<void> {
    const { shard, attempt } = label;
    await this.#upload(`the result of shard ${shard}`, newResultName(planId, label), [
      resultFileOf(shard, attempt),
    ]);
  }

  /** The newest of each shard. An older one never stands in for one that cannot be had. */
  async fetchResults(planId: string): Promise<ResultLabel[]> {
    const results = newestResults(await this.#list(), planId);
    await this.#download(
      'the results',
      results.map(({ artifact, shard, attempt }) => ({ artifact, files: [resultFileOf(shard, attempt)] })),
    );
    return results;
  }

  #list(): Promise<readonly Artifact[]> {
    return (this.#listing ??= this.#call("list this run's artifacts", listArtifacts));
  }

  async #upload(what: string, name: string, names: readonly string[]): Promise<void> {
    const { folder } = this;
    const files = names.map((file) => join(folder, file));
    await this.#call(`upload ${what}`, (access) => uploadArtifact({ name, folder, files }, access));
  }

  /** Takes only the named files, so that no artifact can replace another's. */
  async #download(what: string, wanted: readonly { artifact: Artifact; files: string[] }[]): Promise<void> {
    const downloads = wanted.map((each) => ({ ...each, folder: `${this.folder}-${each.artifact.id}` }));
    await mkdir(this.folder, { recursive: true });
    await this.#call(`download ${what}`, async (access) => {
      await downloadArtifacts(downloads, access);
      for (const { artifact, files, folder } of downloads)
        for (const file of files)
          await rename(join(folder, file), join(this.folder, file)).catch(() => {
            throw new ApiFault(`the artifact ${artifact.name} lacks ${file}. Re-run all jobs.`);
          });
    });
  }

  async #call<T>(action: string, work: (access: ArtifactAccess) => Promise<T>): Promise<T> {
    try {
      return await withDeadline(BUDGET_MS, this.#access.signal, (signal) =>
        work({ ...this.#access, signal }),
      );
    } catch (error) {
      throw error instanceof ApiFault
        ? new BrokenPipeline(`Ripple cannot ${action}: ${error.message}`)
        : error;
    }
  }
}

function labelIn(text: string): PlanLabel {
  const label: unknown = JSON.parse(text);
  if (field(label, 'version') === LABEL_VERSION) return label as PlanLabel;
  throw new UsageError('Another version of Ripple made the plan. Use the same one in all jobs.');
}
