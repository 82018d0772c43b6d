// When each shard ran, as lines of text for a fixed-width font. They hold nothing from the user's build.
import type { Report, ShardReport as Shard } from '../model/report.js';
import { count, duration } from './words.js';

const WIDTH = 24;
const MOST_LINES = 16;
const MARKS = { passed: '✓', failed: '✗', missing: '?' };

/** Empty for a single shard that passed, of which the rest of the report says all. */
export function shardTimeline({ shards = [] }: Report): string[] {
  if (shards.length < 2 && shards.every(({ outcome }) => outcome === 'passed')) return [];
  const spans = spansOf(shards);
  const end = Math.max(1, ...[...spans.values()].map(({ to }) => to));
  const shown = mostTelling(shards);
  const took = ({ ms }: Shard) => (ms === undefined ? 'no result' : duration(ms));
  const numberWidth = String(shards.length).length;
  const timeWidth = Math.max(...shown.map((each) => took(each).length));
  const lines = shown.map((each) =>
    [
      `${MARKS[each.outcome]} ${String(each.shard).padStart(numberWidth)}`,
      bar(spans.get(each), end),
      took(each).padStart(timeWidth),
      `${count(each.tasks, 'task')}, ${count(each.classes, 'class')}; estimated ${duration(each.estimatedMs)}`,
    ].join('  '),
  );
  const rest = shards.filter((each) => !shown.includes(each));
  const others = rest.every(({ outcome }) => outcome === 'passed') ? ', which passed sooner' : '';
  return rest.length === 0 ? lines : [...lines, `and ${count(rest.length, 'more shard')}${others}`];
}

interface Span {
  readonly from: number;
  readonly to: number;
}

/** Time in which no shard ran is cut out, since a re-run may come days later. */
function spansOf(shards: readonly Shard[]): Map<Shard, Span> {
  const spans = new Map<Shard, Span>();
  let [idle, busyUntil] = [0, 0];
  for (const each of shards.toSorted((a, b) => (a.startedAt ?? 0) - (b.startedAt ?? 0))) {
    const { startedAt, ms } = each;
    if (startedAt === undefined || ms === undefined) continue;
    idle += Math.max(0, startedAt - busyUntil);
    busyUntil = Math.max(busyUntil, startedAt + ms);
    spans.set(each, { from: startedAt - idle, to: startedAt + ms - idle });
  }
  return spans;
}

function bar(span: Span | undefined, end: number): string {
  if (!span) return '·'.repeat(WIDTH);
  const from = Math.min(WIDTH - 1, Math.round((span.from / end) * WIDTH));
  const to = Math.max(from + 1, Math.round((span.to / end) * WIDTH));
  return '·'.repeat(from) + '█'.repeat(to - from) + '·'.repeat(WIDTH - to);
}

/** Those that did not pass, then the longest. */
function mostTelling(shards: readonly Shard[]): Shard[] {
  const passed = ({ outcome }: Shard) => Number(outcome === 'passed');
  return shards
    .toSorted((a, b) => passed(a) - passed(b) || (b.ms ?? 0) - (a.ms ?? 0))
    .slice(0, MOST_LINES)
    .sort((a, b) => a.shard - b.shard);
}
