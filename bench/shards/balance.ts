// Measures the longest shard against the lower bound, and the time to plan against Gradle's configuration.
//
//   npx tsx bench/shards/balance.ts [--report FILE] [--commons DIR]
//
// FILE is what `ripple run --json` printed for the Commons build, and DIR is that build.
//
// A shard's load is its classes, and once each the JVMs and other tasks that they need. The bound is the
// larger of the mean load and the longest unsplittable unit, which is a class with all its set-up. It is
// taken in two ways. The strict mean is one job's load divided by the ceiling, so that each repeat of
// set-up counts as a loss, even one that no plan can avoid. The other mean is of the loads as planned.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { sum } from '../../src/base/collections.js';
import type { Report } from '../../src/model/report.js';
import { toPrepare } from '../../src/select/tasks/preparation.js';
import { PlanGraph } from '../../src/shard/plan-graph.js';
import { shardPlan } from '../../src/shard/shard-plan.js';
import { totalOf, weigher } from '../../src/shard/weights.js';
import { generate, logNormal, pareto, planOf, timedOf, type Shape, type Timed } from './balance-subjects.js';

const TARGET = 1.05;
const COUNTS = Array.from({ length: 63 }, (_, index) => index + 2);
const SEEDS = [1, 2, 3];
const capped = (u: number, v: number) => Math.min(logNormal(u, v), 30_000);
const SHAPES: Record<string, Shape> = {
  'log-normal, 1 module': { modules: 1, classes: 2000, draw: logNormal },
  'log-normal, 20 modules': { modules: 20, classes: 2000, draw: logNormal },
  // With no giant class, the mean is the bound all the way, and repeated set-up shows.
  'log-normal up to 30 s, 20 modules': { modules: 20, classes: 2000, draw: capped },
  'log-normal up to 30 s, 20 modules, 20 s database': {
    modules: 20,
    classes: 2000,
    draw: capped,
    databaseMs: 20_000,
  },
  'Pareto, 20 modules': { modules: 20, classes: 2000, draw: pareto },
  'log-normal, 20 modules, 20 s database': {
    modules: 20,
    classes: 2000,
    draw: logNormal,
    databaseMs: 20_000,
  },
};

function measure(timed: readonly Timed[]) {
  const { graph, tasks } = planOf(timed);
  const work = new PlanGraph(graph, tasks);
  const tests = graph.tasks.filter(({ kind }) => kind === 'test');
  const weigh = weigher(work, new Set(toPrepare(graph, tests, work.goals.all).keys()));
  const totalMs = sum(graph.tasks.map((task) => totalOf(weigh(task))));
  const unitMs = Math.max(
    ...graph.tasks.map((task) => {
      const classes = weigh(task).classes.map(({ ms }) => ms);
      const least = work.planned(task)?.whole === undefined ? Math.max(0, ...classes) : sum(classes);
      return least + sum([...work.withNeeds([task])].map((each) => weigh(each).ms));
    }),
  );
  return COUNTS.map((most) => {
    const loads = shardPlan(graph, tasks, { most, startUpMs: 0 }).shards.map(
      ({ estimatedMs }) => estimatedMs,
    );
    const longest = Math.max(...loads);
    const over = (ms: number) => longest / Math.max(ms / most, unitMs);
    return { most, used: loads.length, longest, strict: over(totalMs), planned: over(sum(loads)) };
  });
}

const percent = (ratio: number) => `${((ratio - 1) * 100).toFixed(1)}%`;

function summarize(title: string, rows: ReturnType<typeof measure>): void {
  console.log(title);
  for (const bound of ['strict', 'planned'] as const) {
    const worst = rows.reduce((a, b) => (b[bound] > a[bound] ? b : a));
    const missed = rows.filter((row) => row[bound] > TARGET).map(({ most }) => most);
    const verdict =
      missed.length === 0
        ? 'met'
        : `MISSED in ${missed.length} of ${rows.length}, from ${Math.min(...missed)} shards`;
    console.log(
      `  ${bound} mean: at worst ${percent(worst[bound])} over, with ${worst.most} shards: ${verdict}`,
    );
  }
}

function timeOf(action: () => unknown): number {
  const startedAt = performance.now();
  action();
  return Math.round(performance.now() - startedAt);
}

function compareSpeed(commons: string | undefined): void {
  const slowest = [1, 200].map((modules) => {
    const timed = generate({ modules, classes: 20_000, draw: logNormal }, 1);
    const times = [1, 2, 3].map(() => {
      const { graph, tasks } = planOf(timed);
      return timeOf(() => shardPlan(graph, tasks, { most: 256, startUpMs: 0 }));
    });
    console.log(`Planning 20,000 classes of ${modules} module(s) over 256 shards: ${times.join(', ')} ms`);
    return Math.max(...times);
  });
  if (commons === undefined) return;
  const dryRun = ['check', '--dry-run', '--offline', '--no-configuration-cache', '--quiet'];
  const times = [1, 2, 3].map(() => timeOf(() => execFileSync('gradle', dryRun, { cwd: commons })));
  const verdict = (ms: number) => (Math.max(...slowest) <= ms ? 'met' : 'MISSED');
  console.log(
    `Configuring the Commons build: ${times.join(', ')} ms. ` +
      `Against the first: ${verdict(times[0] ?? 0)}. Against the fastest: ${verdict(Math.min(...times))}.`,
  );
}

const { values } = parseArgs({ options: { report: { type: 'string' }, commons: { type: 'string' } } });
// First, so that the planner is as cold as it is in a real run.
compareSpeed(values.commons);
for (const [title, shape] of Object.entries(SHAPES))
  summarize(
    title,
    SEEDS.flatMap((seed) => measure(generate(shape, seed))),
  );
if (values.report !== undefined) {
  const rows = measure(timedOf(JSON.parse(readFileSync(values.report, 'utf8')) as Report));
  summarize('Commons', rows);
  for (const { most, used, longest, strict } of rows.filter((row) => Number.isInteger(Math.log2(row.most))))
    console.log(
      `  up to ${most}: ${used} shards, the longest ${(longest / 1000).toFixed(1)} s, ${percent(strict)} over`,
    );
}
