// Measures the cache against its targets, and fails if one is missed. docs/contributing/measurements.md has the results.
import { parseArgs } from 'node:util';
import { runScript } from '../../scripts/command.js';
import { sum } from '../../src/base/collections.js';
import { UsageError } from '../../src/base/errors.js';
import { StoreOff } from '../../src/store/store.js';
import { measureEdit } from './edit.js';
import { History } from './history.js';
import { simulateJob } from './job.js';
import { withService, type Server } from './service.js';

const COMMITS = 100;
const MODULES = 40;
const TYPICAL_BYTES = 40_000;
const AN_HOUR_MS = 3_600_000;

function judge(target: string, met: boolean, figures: string): void {
  console.log(`${met ? 'met   ' : 'MISSED'}  ${target}: ${figures}`);
  if (!met) process.exitCode = 1;
}

async function commits(seed: number): Promise<void> {
  const jobs = await withService(async (server, newJob) => {
    const history = new History(MODULES, TYPICAL_BYTES, seed);
    const results = [];
    for (let commit = 0; commit <= COMMITS; commit++) {
      const result = await simulateJob(newJob(), history);
      if (result.warnings.length > 0) throw new Error(result.warnings.join('\n'));
      const [uploads, downloads, lookups] = [
        server.count('cache.reserve'),
        server.count('cache.download'),
        server.count('cache.lookup'),
      ];
      results.push({
        ...result,
        uploads,
        downloads,
        lookups,
        restoredBytes: result.packBytes + result.ledgerBytes,
      });
      history.commit();
    }
    return results;
  }, AN_HOUR_MS);
  type Figure = 'uploads' | 'downloads' | 'lookups' | 'restoredBytes' | 'usedBytes';
  const most = (figure: Figure) => Math.max(...jobs.map((job) => job[figure]));
  const total = (figure: Figure) => sum(jobs.map((job) => job[figure]));
  const spread = (figure: Figure) =>
    `${figure} at most ${most(figure)}, mean ${(total(figure) / jobs.length).toFixed(1)}`;
  const ratio = total('restoredBytes') / total('usedBytes');
  const over = jobs.filter((job) => job.restoredBytes > 2 * job.usedBytes).length;
  const executed = jobs.flatMap((job) => job.executed);
  const repeated = executed.length - new Set(executed).size;
  judge('At most 5 uploads per job', most('uploads') <= 5, spread('uploads'));
  judge(
    'At most 10 downloads per job',
    most('downloads') <= 10,
    `${spread('downloads')}; ${spread('lookups')}`,
  );
  judge(
    'Bytes restored within twice the bytes used',
    ratio <= 2,
    `${ratio.toFixed(2)} times over all commits, ledgers included; above twice in ${over} single jobs`,
  );
  judge('No simulated task executes twice', repeated === 0, `${repeated} of ${executed.length}`);
}

async function edit(): Promise<void> {
  const { byGradle, byRipple, hits } = await measureEdit();
  judge(
    'A fresh runner executes no cacheable task that a warm build skips',
    byRipple.every((id) => byGradle.includes(id)),
    `Gradle executes ${byGradle.join(', ')}; Ripple executes ${byRipple.join(', ')}, with ${hits} hits`,
  );
}

async function outage(): Promise<void> {
  const faults: Record<string, Parameters<Server['inject']>> = {
    'every call hangs': ['*', 'hang'],
    'every call gets 500': ['*', { status: 500, body: {} }],
    'every connection breaks': ['*', 'reset'],
    'uploads hang': ['cache.upload', 'hang'],
  };
  const measure = ([name, fault]: [string, Parameters<Server['inject']>]) =>
    withService(async (server, newJob) => {
      server.inject(...fault);
      const startedAt = Date.now();
      // The second job uses the same client, and so stands for the rest of the first.
      for (let job = 0; job < 2; job++) {
        await simulateJob(newJob(), new History(4, TYPICAL_BYTES, 1)).catch((error: unknown) => {
          if (!(error instanceof StoreOff)) throw error;
        });
      }
      const seconds = (Date.now() - startedAt) / 1000;
      judge(`At most 45 s if ${name}`, seconds <= 45, `${seconds.toFixed(1)} s`);
    });
  await Promise.all(Object.entries(faults).map(measure));
}

await runScript(async () => {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { seed: { type: 'string', default: '1' } },
  });
  const parts = new Map([
    ['commits', () => commits(Number(values.seed))],
    ['edit', edit],
    ['outage', outage],
  ]);
  if (!/^\d+$/.test(values.seed))
    throw new UsageError(`--seed cannot be "${values.seed}". Use a whole number.`);
  for (const name of positionals.length > 0 ? positionals : parts.keys()) {
    const part = parts.get(name);
    if (!part)
      throw new UsageError(`There is no part "${name}". Use any of: ${[...parts.keys()].join(', ')}.`);
    await part();
  }
});
