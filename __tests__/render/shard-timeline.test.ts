import { expect, test } from '@jest/globals';
import { reportAsMarkdown } from '../../src/render/markdown/report.js';
import { shardTimeline } from '../../src/render/shard-timeline.js';
import { renderReport } from '../../src/render/terminal.js';
import { judge } from '../../src/results/verdict/verdict.js';
import { planOf } from '../support/runs.js';

const NOON = Date.UTC(2026, 0, 1, 12);
const size = { estimatedMs: 20_000, tasks: 1, classes: 3 };
const ran = (from, seconds, outcome = 'passed') => ({
  outcome,
  startedAt: NOON + from * 1000,
  ms: seconds * 1000,
});
const reportOf = (...shards) => ({
  ...judge(planOf(), []),
  shards: shards.map((each, index) => ({ shard: index + 1, ...size, ...each })),
});
const bars = (report) => shardTimeline(report).map((line) => line.split('  ')[1]);

test('each shard has its outcome, its place in time and its work', () => {
  expect(shardTimeline(reportOf(ran(0, 12), ran(6, 18, 'failed'), { outcome: 'missing' }))).toEqual([
    '✓ 1  ████████████············       12 s  1 task, 3 classes; estimated 20 s',
    '✗ 2  ······██████████████████       18 s  1 task, 3 classes; estimated 20 s',
    '? 3  ························  no result  1 task, 3 classes; estimated 20 s',
  ]);
});

test('the wait for a re-run takes no room, and the shortest shard still shows', () => {
  expect(bars(reportOf(ran(86_400, 12), ran(0, 12), ran(90_000, 0)))).toEqual([
    '············████████████',
    '████████████············',
    '·······················█',
  ]);
});

test('of many shards, those that did not pass and the longest are shown', () => {
  const lines = shardTimeline(
    reportOf(...Array.from({ length: 255 }, (_, at) => ran(0, 300 - at)), ran(0, 1, 'failed')),
  );
  expect(lines).toHaveLength(17);
  expect(lines.slice(-3)).toEqual([
    expect.stringMatching(/^✓ {2}15 /),
    expect.stringMatching(/^✗ 256 /),
    'and 240 more shards, which passed sooner',
  ]);
});

test('both reports show it, unless one shard did all and passed', () => {
  const report = reportOf(ran(0, 12), ran(0, 24));
  const lines = shardTimeline(report);
  expect(reportAsMarkdown(report)).toContain(['### Shards', '', '```text', ...lines, '```'].join('\n'));
  expect(renderReport(report)).toContain(['Shards', ...lines].join('\n  '));
  expect(reportAsMarkdown(reportOf(ran(0, 12))) + renderReport(reportOf())).not.toContain('Shards');
  expect(renderReport(reportOf({ outcome: 'missing' }))).toContain('no result');
});
