// The critical path of a full run for several numbers of shards: the plan, the longest shard and the report.
// The jobs run one after another, each in a new clone, so that none takes processor time from another.
//
//   tsx bench/shards/critical-path.ts [--from DIR] [SHARDS...]
import { cp, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runScript } from '../../scripts/command.js';
import { removeFolder } from '../../scripts/files.js';
import { ScratchRepository } from '../../scripts/scratch-repository.js';
import { sum } from '../../src/base/collections.js';
import { UsageError } from '../../src/base/errors.js';
import type { Report } from '../../src/model/report.js';
import { parseShards } from '../../src/pipeline/parse-values.js';
import type { planAsJson } from '../../src/render/plan-json.js';
import { layOutCommons } from '../commons/layout.js';

const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;

await runScript(async () => {
  const { values, positionals } = parseArgs({
    options: { from: { type: 'string' } },
    allowPositionals: true,
  });
  const counts = positionals.flatMap((word) => word.split(',')).map((word) => parseShards('shards', word));
  const scratch = await mkdtemp(join(tmpdir(), 'ripple-commons-'));
  try {
    if (values.from === undefined) await layOutCommons(join(scratch, 'commons'));
    const origin = await ScratchRepository.create({}, { from: values.from ?? join(scratch, 'commons') });
    await measure(origin, counts.length > 0 ? counts : [1, 2, 4, 8]).finally(() => origin.dispose());
  } finally {
    await removeFolder(scratch);
  }
});

/** Runs one command in a new clone, and times it without the cloning. */
async function job(origin: ScratchRepository, store: string, args: readonly string[]) {
  const cwd = join(origin.scratch, 'job');
  await removeFolder(cwd);
  await origin.git('clone', '--quiet', '.', cwd);
  const startedAt = performance.now();
  const { status, stdout, stderr } = await origin.ripple([...args, '--json', '--store', store], { cwd });
  const ms = performance.now() - startedAt;
  if (status !== 0) throw new UsageError(`ripple ${args.join(' ')} is not green:\n${stderr.slice(-4000)}`);
  return { ms, json: JSON.parse(stdout) as unknown };
}

async function measure(origin: ScratchRepository, counts: readonly number[]): Promise<void> {
  // Every count starts from the same timings and compiled outputs, with a warm daemon.
  const seeded = join(origin.scratch, 'seeded');
  const first = await job(origin, seeded, ['run']);
  const { classesRun } = (first.json as Report).counts;
  console.log(`A first run in one step took ${seconds(first.ms)} for ${classesRun} test classes.\n`);
  console.log(
    '| At most | Shards | Plan | Longest shard | Report | Critical path | Of the first row | All jobs |',
  );
  console.log('|-|-|-|-|-|-|-|-|');

  let firstMs = 0;
  for (const [row, most] of counts.entries()) {
    const [store, dir] = [join(origin.scratch, `store-${row}`), join(origin.scratch, `plan-${row}`)];
    await cp(seeded, store, { recursive: true });
    const plan = await job(origin, store, ['plan', '--select', 'all', '--out', dir, '--shards', `${most}`]);
    const shardMs: number[] = [];
    for (const { shard } of (plan.json as ReturnType<typeof planAsJson>).shards)
      shardMs.push((await job(origin, store, ['run', '--plan', dir, '--shard', `${shard}`])).ms);
    const report = await job(origin, store, ['report', '--plan', dir]);
    const ran = (report.json as Report).counts.classesRun;
    if (ran !== classesRun) throw new UsageError(`${most} shards ran ${ran} of ${classesRun} test classes.`);

    const path = [plan.ms, Math.max(0, ...shardMs), report.ms];
    firstMs ||= sum(path);
    const times = [...path, sum(path)].map(seconds);
    const all = seconds(plan.ms + sum(shardMs) + report.ms);
    console.log(`| ${[most, shardMs.length, ...times, (sum(path) / firstMs).toFixed(2), all].join(' | ')} |`);
  }
}
