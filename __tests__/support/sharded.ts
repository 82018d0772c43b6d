// A hand-made plan with its results, in a folder, for testing the report without Gradle.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plan } from '../../src/model/plan.js';
import { PLAN_FILE, reportOn, resultFileOf } from '../../src/pipeline/commands.js';
import { openPlan, seal } from '../../src/pipeline/jobs/documents.js';
import { planToJudge } from '../../src/results/verdict/share-plan.js';
import { judge } from '../../src/results/verdict/verdict.js';
import { FolderStore } from '../../src/store/folder-store.js';
import { LedgerStore } from '../../src/store/ledger-store.js';
import type { Repository } from './repository.js';
import { planOf, testEvent, testRun } from './runs.js';

export const shareOf = (...classes: string[]) => ({
  tasks: [{ id: ':test', owned: true, classes }],
  estimatedMs: 1000,
});

/** A job's verdict on its classes of `:test`, of which these fail. */
export function judged(plan: Plan, share, failing: string[] = []) {
  const events = share.tasks[0].classes.map((name) =>
    testEvent(name, failing.includes(name) ? 'FAILURE' : 'SUCCESS'),
  );
  return {
    share,
    report: { ...judge(planToJudge(plan, share), [testRun(events)]), elapsedMs: 10 },
    trusted: true,
    doubted: [],
  };
}

export async function planFolder(repository: Repository, plan: Plan, shards, more = {}) {
  const dir = await mkdtemp(join(repository.scratch, 'plan-'));
  const commit = await repository.git('rev-parse', 'HEAD');
  const lists = { ignore: [], alwaysRun: [], volatile: [], logic: [] };
  const text = seal('plan', {
    plan,
    filtered: [],
    configurationMs: 1,
    commit,
    settings: {
      tasks: ['check'],
      directory: '',
      select: 'affected',
      cache: 'auto',
      retries: 0,
      shards: 8,
      scope: 's',
      ...lists,
    },
    salt: dir,
    sharding: { shards, notes: [] },
    preparation: { report: { ...judge(planOf(), []), elapsedMs: 5 }, trusted: true, doubted: [] },
    facts: {},
    ...more,
  });
  await writeFile(join(dir, PLAN_FILE), text);
  const store = () => new FolderStore(join(dir, 'store'));
  const quiet = () => undefined;
  const progress = { stage: quiet, note: quiet, task: quiet, output: quiet, warn: quiet };
  const job = { arguments: [], directory: repository.root, gradle: 'no-such-gradle', attempt: 1 };
  return {
    dir,
    /** Resolves to the file. */
    async result(shard: number, { attempt = 1, failing = [], ...fields } = {}) {
      const file = join(dir, resultFileOf(shard, attempt));
      const found = judged(plan, shards[shard - 1], failing);
      await writeFile(
        file,
        seal('result', {
          plan: openPlan(text).digest,
          commit,
          shard,
          startedAt: 7,
          found,
          index: [],
          ...fields,
        }),
      );
      return file;
    },
    report: () =>
      reportOn(dir, job, { store: store(), progress, env: {}, signal: new AbortController().signal }),
    ledger: () => new LedgerStore(store(), 's\n', quiet).load(),
  };
}
