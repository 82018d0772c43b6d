// The first job of a matrix: spreads a plan over shards, and writes down all that they need.
import { randomBytes } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { headCommit } from '../../git/repository.js';
import type { Plan } from '../../model/plan.js';
import type { Sharding } from '../../model/share.js';
import { wholeShare } from '../../results/verdict/share-plan.js';
import { propertiesIn } from '../../secrets/secret-values.js';
import { mayHoldSecret, type Mask } from '../../secrets/secrets.js';
import { isSmall, shardPlan } from '../../shard/shard-plan.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { needsGradle, type PlannedRun } from '../plan/planned-run.js';
import { withCosts } from '../report/costs.js';
import { judgeJob } from '../report/judge-job.js';
import { planToRecord, saveOutputs } from '../report/record.js';
import type { Request } from '../request.js';
import { executedRunOf } from '../run/execute.js';
import { packFacts } from './carried-facts.js';
import { checkoutDigestsOf } from './checkout-digests.js';
import { salted, seal } from './documents.js';
import { PLAN_FILE, writeInto } from './plan-folder.js';

/** A guess at what a hosted runner takes to start, check out and set up Java. Gradle's own start is measured. */
const RUNNER_START_MS = 20_000;

/** The plan holds `tasks`, and anyone who can see the run may read it. */
export function refuseProperties(tasks: readonly string[]): void {
  if (!mayHoldSecret(tasks)) return;
  const [name] = propertiesIn(tasks)[0] ?? [];
  const problem = name === undefined ? 'has a password or token' : `sets the property ${name}`;
  throw new UsageError(
    `\`tasks\` ${problem}, and a written plan may hold no such value. Move it to \`arguments\`, and give those to every job.`,
  );
}

/** As a single step runs it. */
export function inOneJob(planned: PlannedRun): { sharding: Sharding; small: boolean } {
  const shards = needsGradle(planned) ? [wholeShare(planned.plan)] : [];
  return { sharding: { shards, after: undefined, notes: [] }, small: shards.length === 0 };
}

/** @param most A ceiling on the number of shards. */
export function shardingOf(planned: PlannedRun, most: number, mask: Mask): ReturnType<typeof inOneJob> {
  const { keys, plan, configurationMs } = planned;
  // Of a build that cannot be read, one job runs all.
  if (!keys) return inOneJob(planned);
  const options = { most, startUpMs: RUNNER_START_MS + configurationMs };
  const sharding = shardPlan(keys.graph, plan.tasks, options);
  return { sharding: { ...sharding, notes: sharding.notes.map(mask) }, small: isSmall(sharding, options) };
}

export async function writePlan(
  dir: string,
  planned: PlannedRun,
  sharding: Sharding,
  request: Request,
  checkout: Checkout,
  caching: Caching,
  mask: Mask,
): Promise<void> {
  const { keys, snapshot, configurationMs } = planned;
  const { root } = checkout;
  const toRecord = planToRecord(planned, request, mask);
  // The preparation is judged as this job's share.
  const run = await executedRunOf({ ...planned, plan: preparedOf(planned) }, [], checkout);
  const preparation = await judgeJob(run, request, checkout, caching, mask);
  await saveOutputs(run, caching, { alone: true });
  const facts = toRecord.facts && packFacts(toRecord.facts, caching.ledger, Date.now());
  // The shards find the compiled outputs through the index in the ledger.
  if (facts) await caching.saveLedger();

  const salt = randomBytes(16).toString('base64url');
  // Arguments may be secret, and each job has its own Gradle. Every other setting holds for all jobs.
  const settings = { ...request, arguments: undefined, gradle: undefined, notes: undefined };
  const directory = relative(root, await realpath(request.directory)).replaceAll(sep, '/');
  const built = preparation.trusted ? snapshot : await checkout.snapshot();
  const report = withCosts(preparation.report, configurationMs, checkout, caching);
  const text = seal('plan', {
    ...toRecord,
    configurationMs,
    plan: { ...toRecord.plan, notes: [...toRecord.plan.notes, ...sharding.notes] },
    commit: await headCommit(root),
    settings: { ...settings, directory },
    salt,
    arguments: salted(salt, request.arguments),
    likeness: checkoutDigestsOf(salt, keys, snapshot),
    builtSources: checkoutDigestsOf(salt, keys, built).sources,
    sharding,
    forced: planned.forced,
    refreshed: planned.refreshed,
    preparation: { ...preparation, report },
    facts,
  });
  await writeInto(dir, root, PLAN_FILE, text);
}

/** The tasks that had their turn while the plan was made. */
function preparedOf({ plan, preparation }: PlannedRun): Plan {
  const started = new Set(
    preparation.flatMap(({ events }) => events.flatMap(({ event, task }) => (event === 'start' ? task : []))),
  );
  return {
    tasks: plan.tasks.filter(({ id, action }) => action === 'prepare' || started.has(id)),
    base: undefined,
    notes: [],
  };
}
