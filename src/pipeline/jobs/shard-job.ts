import { UsageError } from '../../base/errors.js';
import { headCommit } from '../../git/repository.js';
import type { Report } from '../../model/report.js';
import { count } from '../../render/words.js';
import { missingReport } from '../../results/verdict/merge.js';
import { watchIndex } from '../../store/outputs/index-rows.js';
import { withCheckout } from '../checkout.js';
import type { Host, JobSettings } from '../request.js';
import { seal } from './documents.js';
import { readPlan, resultFileOf, writeInto } from './plan-folder.js';
import { requestFromPlan, requireArguments, runShare } from './run-share.js';

/** Runs one shard of the plan in a folder, and leaves its result there. It uploads packs, and saves no ledger. */
export async function runShard(dir: string, shard: number, job: JobSettings, host: Host): Promise<Report> {
  const { digest, content: written } = await readPlan(dir);
  const { shards } = written.sharding;
  const share = shards[shard - 1];
  if (!share) {
    const fix = shards.length === 0 ? 'Go on to the report' : `Use a number from 1 to ${shards.length}`;
    throw new UsageError(
      `There is no shard ${shard}: the plan has ${count(shards.length, 'shard')}. ${fix}.`,
    );
  }
  requireArguments(written, job);

  const request = await requestFromPlan(written, job);
  return withCheckout({ ...request, planDir: dir }, host, async (checkout, caching) => {
    const { root, openedAt: startedAt } = checkout;
    const newRows = watchIndex(caching.ledger);
    const commit = await headCommit(root);
    const ran = await runShare(written, share, request, checkout, caching, host);
    const found = typeof ran === 'string' ? `Shard ${shard} ran nothing, because ${ran}` : ran;
    host.signal.throwIfAborted();
    const text = seal('result', { plan: digest, commit, shard, startedAt, found, index: newRows() });
    await writeInto(dir, root, resultFileOf(shard, job.attempt), text);
    return typeof found === 'string' ? missingReport(written.plan, share, found) : found.report;
  });
}
