import { appendFile } from 'node:fs/promises';
import { sep } from 'node:path';
import type { Api } from '../../github/api.js';
import type { CheckResult } from '../../github/checks/check-run.js';
import { connect } from '../../github/connect.js';
import { MOST_BODY_BYTES } from '../../github/connection.js';
import { PullRequest } from '../../github/pull-request.js';
import { updateReportComment } from '../../github/report-comment.js';
import type { Report } from '../../model/report.js';
import { annotationsOf, type Annotation } from '../../render/annotations.js';
import { bytesOf } from '../../render/clip.js';
import { rerunOffer } from '../../render/markdown/replies.js';
import { errorAsMarkdown, reportAsMarkdown } from '../../render/markdown/report.js';
import { code, prose } from '../../render/markdown/text.js';
import { headline } from '../../render/overview.js';
import { newReplyMarker } from '../comments/conversation.js';
import { outcomeOf, outcomeReply } from '../comments/outcome-reply.js';
import type { CommentRequest } from '../comments/request-record.js';
import { withDeadline } from '../deadline.js';
import type { StepLog } from '../log.js';
import { movedToHead } from './annotation-lines.js';
import { OpenCheck } from './open-check.js';
import type { PublishTarget } from './target.js';
import type { UnfinishedCheck } from './unfinished-check.js';
import { WriteFaults } from './write-faults.js';

/** Ten requests. The hourly limit is shared by all the jobs of a repository. */
const MOST_ANNOTATIONS = 500;
/** Leaves room for a marker and a last line. */
const REPORT_BYTES = MOST_BODY_BYTES - 1500;
/** For the annotations, and again for each comment. */
const BUDGET_MS = 60_000;

export interface PublisherOptions {
  readonly log: Pick<StepLog, 'note' | 'warn' | 'annotate'>;
  /** Aborts when the job is cancelled. */
  readonly signal: AbortSignal;
  readonly saveForPost: (check: UnfinishedCheck | undefined) => void;
  /** Uploads the reports, and resolves to the artifact's id if there was anything to upload. */
  readonly upload: (reports: readonly string[]) => Promise<number | undefined>;
}

/** Tells GitHub the outcome of a step. Nothing that goes wrong in doing so is thrown: it ends as one warning. */
export class Publisher {
  readonly #target: PublishTarget;
  readonly #options: PublisherOptions;
  readonly #check: OpenCheck | undefined;
  readonly #faults: WriteFaults;
  #asked: CommentRequest | undefined;

  /** Starts the check. */
  constructor(target: PublishTarget, options: PublisherOptions) {
    this.#target = target;
    this.#options = options;
    this.#faults = new WriteFaults(target.fromFork, options.signal);
    const { commit } = target;
    // The check must be completed after a cancellation too, so its requests do not heed the signal.
    const { signal } = new AbortController();
    if (commit !== undefined)
      this.#check = new OpenCheck(this.#connect(signal), target, commit, options.saveForPost);
  }

  /** Has the outcome posted where a comment asked for this run. */
  answer(asked: CommentRequest): void {
    this.#asked = asked;
  }

  async report(report: Report): Promise<void> {
    try {
      await this.#publish(report);
    } catch (error) {
      // A bug in wording the report must not change the verdict.
      this.#faults.note('the report', error);
      const summary = `The report is in [the job's log](${this.#target.runUrl}).`;
      await this.#complete({ conclusion: report.conclusion, title: headline(report), summary });
    }
    await this.#warnOfFaults();
  }

  /** For a run that came to no verdict. */
  async error(message: string): Promise<void> {
    const summary = errorAsMarkdown(message);
    await this.#faults.try('the job summary', () => this.#summarise(summary));
    if (this.#options.signal.aborted) await this.#faults.try('the check', async () => this.#check?.cancel());
    else await this.#complete({ conclusion: 'failure', title: 'Ripple did not finish', summary });
    await this.#comment(summary, true);
    await this.#reply(() => summary);
    await this.#warnOfFaults();
  }

  /** Completes the check at once, since the runner may not wait until Gradle has stopped. `error` tells of a fault. */
  readonly cancel = (): void => {
    this.#check?.cancel().catch(() => undefined);
  };

  async #publish(report: Report): Promise<void> {
    const { tested, repositoryUrl, runUrl } = this.#target;
    const failed = report.conclusion === 'failure';
    // A shard's paths are those of its own workspace.
    const isHere = (path: string) =>
      !report.shards || (tested !== undefined && path.startsWith(tested.root + sep));
    const reports = report.tasks.flatMap((task) => task.reports).filter(isHere);
    const id = failed
      ? await this.#faults.try('the artifact', () => this.#options.upload(reports))
      : undefined;
    // Each shard that failed has uploaded its own, if it had any.
    const ofShards =
      this.#target.artifact !== 'never' &&
      report.shards?.some(({ outcome }) => outcome === 'failed') &&
      report.tasks.some((task) => task.reports.length > 0)
        ? `${runUrl}#artifacts`
        : undefined;
    const links = {
      sourceUrl: tested && `${repositoryUrl}/blob/${tested.commit}`,
      artifactUrl: ofShards ?? (id === undefined ? undefined : `${runUrl}/artifacts/${id}`),
    };
    const offer = this.#target.takesComments ? rerunOffer(report) : '';
    await this.#faults.try('the job summary', () => this.#summarise(reportAsMarkdown(report, links) + offer));

    const all = annotationsOf(report);
    const maxBytes = REPORT_BYTES - bytesOf(offer);
    const markdown = reportAsMarkdown(report, { ...links, maxBytes, summaryUrl: runUrl }) + offer;
    const cap =
      all.length > MOST_ANNOTATIONS
        ? `\nOnly the first ${MOST_ANNOTATIONS} of ${all.length} annotations are shown.\n`
        : '';
    const result = { conclusion: report.conclusion, title: headline(report), summary: markdown + cap };
    // The verdict goes first and alone, so that no fault of an annotation can hold it up.
    const completed = await this.#complete(result);
    if (!this.#options.signal.aborted)
      await this.#annotate(all.slice(0, MOST_ANNOTATIONS), completed ? result : undefined);
    await this.#comment(markdown, failed);
    await this.#reply(() => outcomeOf(report, { ...links, summaryUrl: runUrl }));
  }

  async #complete(result: CheckResult): Promise<boolean> {
    const done = await this.#faults.try('the check', async () =>
      this.#check?.complete(result).then(() => true),
    );
    return done ?? false;
  }

  /** @param result What the check shows, if there is one. The log takes what the check does not. */
  async #annotate(annotations: readonly Annotation[], result: CheckResult | undefined): Promise<void> {
    const { log, signal } = this.#options;
    const check = this.#check;
    let rest = await movedToHead(annotations, this.#target);
    if (check && result) {
      const missed = await withDeadline(BUDGET_MS, signal, (budget) => check.annotate(rest, result, budget));
      rest = missed?.rest ?? [];
      if (missed) this.#faults.note('some annotations', missed.error);
    }
    log.annotate(rest);
  }

  async #comment(report: string, failed: boolean): Promise<void> {
    const { comment, pullRequest, commit: head, identity, runUrl } = this.#target;
    if (comment === 'never' || pullRequest === undefined || head === undefined) return;
    const markdown = `${report}\n${code(identity.name)} on ${head.slice(0, 7)} · [Run](${runUrl})\n`;
    const create = failed || comment === 'always';
    const update = { pullRequest, head, scope: identity.scope, markdown, create };
    await this.#writeComment('the comment', (api) => updateReportComment(api, update));
  }

  /** A new comment, since an edit tells nobody, and other steps may have yet to read the record. */
  async #reply(outcome: () => string): Promise<void> {
    const [asked, { pullRequest }] = [this.#asked, this.#target];
    if (!asked || pullRequest === undefined) return;
    const markdown = () => outcomeReply(outcome(), asked, { ...this.#target, pullRequest });
    await this.#writeComment('the reply', (api) =>
      new PullRequest(api, pullRequest).post(newReplyMarker(), markdown()),
    );
  }

  async #writeComment(part: string, write: (api: Api) => Promise<unknown>): Promise<void> {
    const { signal } = this.#options;
    if (signal.aborted) return;
    await this.#faults.try(part, () =>
      withDeadline(BUDGET_MS, signal, (budget) => this.#connect(budget).then(write)),
    );
  }

  async #summarise(markdown: string): Promise<void> {
    const { summaryFile } = this.#target;
    if (!summaryFile) throw new Error('GITHUB_STEP_SUMMARY is not set.');
    // The build may have written to the file too, and left its last block open.
    await appendFile(summaryFile, `\n\n${markdown}`);
  }

  async #warnOfFaults(): Promise<void> {
    const { lines, expected } = this.#faults;
    if (lines.length === 0) return;
    this.#options.log[expected ? 'note' : 'warn'](lines.join('\n'));
    await this.#summarise(`${lines.map(prose).join('\n\n')}\n`).catch(() => undefined);
  }

  #connect(signal: AbortSignal) {
    return connect({ ...this.#target.connection, signal });
  }
}
