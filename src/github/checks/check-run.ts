import type { Annotation } from '../../render/annotations.js';
import { clipBytes } from '../../render/clip.js';
import type { Api } from '../api.js';
import { ApiFault, MOST_BODY_BYTES, UNREADABLE_ANSWER } from '../connection.js';
import { field, textAt } from '../json.js';

const PERMISSION = 'checks: write';
const BATCH = 50;
const MOST_TITLE_BYTES = 255;
/** GitHub allows 64 KB, but a batch of those would be megabytes that nobody reads beside a line of code. */
const MOST_TEXT_BYTES = 16_000;

export interface CheckAddress {
  readonly commit: string;
  readonly name: string;
  readonly externalId: string;
}

export interface CheckOutput {
  readonly title: string;
  /** Markdown. */
  readonly summary: string;
}

export interface CheckResult extends CheckOutput {
  readonly conclusion: 'success' | 'failure' | 'cancelled';
}

/** One check run. Its operations must not overlap. */
export class CheckRun {
  readonly #api: Api;
  readonly #address: CheckAddress;
  #id: number | undefined;
  #annotated = 0;

  constructor(api: Api, address: CheckAddress) {
    this.#api = api;
    this.#address = address;
  }

  /** How many annotations are known to have arrived. */
  get annotated(): number {
    return this.#annotated;
  }

  start(output: CheckOutput): Promise<void> {
    return this.#create({ status: 'in_progress', output: outputOf(output) });
  }

  /** Creates the run if no start has left one. */
  async complete(result: CheckResult): Promise<void> {
    const body = { status: 'completed', conclusion: result.conclusion, output: outputOf(result) };
    const found = this.#id === undefined ? await this.#find() : undefined;
    if (found !== undefined) this.#id = idOf(found);
    if (this.#id === undefined) return this.#create(body);
    await this.#api.replace({ method: 'PATCH', path: this.#path, body, permission: PERMISSION });
  }

  /** Leaves alone a run that has its verdict already. */
  async completeIfOpen(result: CheckResult): Promise<void> {
    const found = await this.#find();
    if (textAt(found, 'status') !== 'completed') await this.complete(result);
  }

  /**
   * @param output What the run shows already. GitHub wants it with every batch.
   * @param signal Heeded between batches, so that it stays known which have arrived.
   */
  async annotate(
    annotations: readonly Annotation[],
    output: CheckOutput,
    signal: AbortSignal,
  ): Promise<void> {
    for (let from = 0; from < annotations.length; from += BATCH) {
      signal.throwIfAborted();
      const batch = annotations.slice(from, from + BATCH).map(annotationOf);
      const body = { output: { ...outputOf(output), annotations: batch } };
      await this.#api.add({ method: 'PATCH', path: this.#path, body, permission: PERMISSION }, async () => {
        const run = await this.#api.get(this.#path, PERMISSION);
        const count = field(run, 'output', 'annotations_count');
        if (typeof count !== 'number') throw new ApiFault(UNREADABLE_ANSWER);
        return count > this.#annotated ? run : undefined;
      });
      this.#annotated += batch.length;
    }
  }

  get #path(): string {
    if (this.#id === undefined) throw new Error('The check run does not exist yet.');
    return `check-runs/${this.#id}`;
  }

  async #create(fields: object): Promise<void> {
    const { commit, name, externalId } = this.#address;
    const body = { name, head_sha: commit, external_id: externalId, ...fields };
    const write = { method: 'POST', path: 'check-runs', body, permission: PERMISSION } as const;
    this.#id = idOf(await this.#api.add(write, () => this.#find()));
  }

  async #find(): Promise<unknown> {
    const { commit, externalId } = this.#address;
    const runs = await this.#api.list(`commits/${commit}/check-runs?filter=all`, 'check_runs', PERMISSION);
    return runs.find((run) => textAt(run, 'external_id') === externalId);
  }
}

function idOf(run: unknown): number {
  const id = field(run, 'id');
  if (typeof id !== 'number') throw new ApiFault(UNREADABLE_ANSWER, 'failed');
  return id;
}

function outputOf({ title, summary }: CheckOutput): CheckOutput {
  return { title: clipBytes(title, MOST_TITLE_BYTES), summary: clipBytes(summary, MOST_BODY_BYTES) };
}

function annotationOf({ path, line, column, level, title, message, details }: Annotation) {
  const start = Math.max(1, line);
  return {
    path,
    start_line: start,
    end_line: start,
    ...(column !== undefined && column > 0 && { start_column: column, end_column: column }),
    annotation_level: level,
    title: clipBytes(title, MOST_TITLE_BYTES),
    message: clipBytes(message.trim() === '' ? title : message, MOST_TEXT_BYTES),
    ...(details ? { raw_details: clipBytes(details, MOST_TEXT_BYTES) } : {}),
  };
}
