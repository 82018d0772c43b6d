// Spreads a plan over jobs, and writes down all that they need.
import { randomBytes } from 'node:crypto';
import { realpath } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { headCommit } from '../../git/repository.js';
import type { Plan } from '../../model/plan.js';
import type { Sharding } from '../../model/share.js';
import { wholeShare } from '../../results/verdict/share-plan.js';
import { propertiesIn } from '../../secrets/secret-values.js';
import { mayHoldSecret } from '../../secrets/secrets.js';
import { isSmall, shardPlan } from '../../shard/shard-plan.js';
import type { Session } from '../checkout.js';
import { needsGradle, type Planning } from '../plan/planned-run.js';
import { lessonOf } from '../report/record.js';
import { assess, withCosts } from '../report/verdict.js';
import { run } from '../run/execute.js';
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

/** Everything in one job, as the single step runs it. */
export function unspread({ plan }: Planning): Sharding {
  const share = wholeShare(plan);
  return { shards: share.tasks.length > 0 ? [share] : [], after: undefined, notes: [] };
}

export function spread(session: Session, planning: Planning): { sharding: Sharding; small: boolean } {
  const { keys, plan, configurationMs } = planning;
  if (!keys) {
    // Of a build that cannot be read, one job runs all.
    const sharding = { shards: needsGradle(planning) ? [wholeShare(plan)] : [], after: undefined, notes: [] };
    return { sharding, small: sharding.shards.length === 0 };
  }
  const options = { most: session.request.shards, startUpMs: RUNNER_START_MS + configurationMs };
  const sharding = shardPlan(keys.graph, plan.tasks, options);
  return {
    sharding: { ...sharding, notes: sharding.notes.map(session.mask) },
    small: isSmall(sharding, options),
  };
}

export async function writePlan(
  dir: string,
  session: Session,
  planning: Planning,
  sharding: Sharding,
): Promise<void> {
  const { request, root, ledger, caching } = session;
  const { keys, snapshot } = planning;
  const lesson = lessonOf(session, planning);
  const prepared = { ...planning, plan: preparedOf(planning) };
  const preparation = await assess(session, prepared, planning.failure ? await run(session, prepared) : []);
  const facts = lesson.facts && packFacts(lesson.facts, ledger, Date.now());
  // The shards find the compiled outputs through the index in the ledger.
  if (facts) await caching.saveLedger();

  const salt = randomBytes(16).toString('base64url');
  const { tasks, base, target, select, cache, retries, shards, ignore, alwaysRun, volatile, scope, logic } =
    request;
  const directory = relative(root, await realpath(request.directory)).replaceAll(sep, '/');
  const text = seal('plan', {
    ...lesson,
    plan: { ...lesson.plan, notes: [...lesson.plan.notes, ...sharding.notes] },
    commit: await headCommit(root),
    settings: {
      tasks,
      directory,
      base,
      target,
      select,
      cache,
      retries,
      shards,
      ignore,
      alwaysRun,
      volatile,
      scope,
      logic,
      rerun: request.rerun,
    },
    salt,
    arguments: salted(salt, request.arguments),
    likeness: checkoutDigestsOf(salt, keys, snapshot),
    builtSources: checkoutDigestsOf(salt, keys, preparation.trusted ? snapshot : await session.snapshot())
      .sources,
    sharding,
    forced: planning.forced,
    refreshed: planning.refreshed,
    preparation: { ...preparation, report: withCosts(session, planning, preparation.report) },
    facts,
  });
  await writeInto(dir, root, PLAN_FILE, text);
}

/** The tasks that had their turn while the plan was made. */
function preparedOf({ plan, executions }: Planning): Plan {
  const started = new Set(
    executions.flatMap(({ events }) => events.flatMap(({ event, task }) => (event === 'start' ? task : []))),
  );
  return {
    tasks: plan.tasks.filter(({ id, action }) => action === 'prepare' || started.has(id)),
    base: undefined,
    notes: [],
  };
}
