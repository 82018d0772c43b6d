// Chooses the number of jobs, and makes the longest as short as it can.
import { groupBy, sum } from '../base/collections.js';
import { aloneMs, fillBins, type Bin, type Item } from './bin-packing.js';

/** Timings are far less exact than this. */
const PRECISION = 0.002;
/** Items larger than this share of a bin go first, and the rest stay with their set-up. Each share is tried. */
const LARGE_PARTS = [0.3, 0.05, 0];
/** Bounds the search for the number of jobs on a large plan, in items packed. */
const EFFORT = 40_000;
const LEAST_TRIES = 3;
/** In a plan this small it matters which tasks meet in a job, and there is time to try several orders. */
const FEW_ITEMS = 1000;
const MOST_ROTATIONS = 4;

const longestOf = (bins: readonly Bin<Item>[]) => Math.max(...bins.map(({ ms }) => ms));

/** @param priceMs What a job must take off the longest one to be worth having. */
export function balance<T extends Item>(items: readonly T[], most: number, priceMs: number): T[][] {
  if (items.length === 0) return [];
  const sorted = items.toSorted((a, b) => b.ms - a.ms);
  const families = [...groupBy(sorted, (item) => item.setUp).values()];
  const steps = new Set(families.flatMap(([first]) => first?.setUp ?? []));
  const totalMs = sum([...steps, ...items].map(({ ms }) => ms));
  const unitMs = families.reduce((ms, [first]) => Math.max(ms, first ? aloneMs(first) : 0), 0);
  const bound = (count: number, workMs: number) => Math.max(workMs / count, unitMs);
  const groupings = (items.length <= FEW_ITEMS ? rotationsOf(families) : [families]).map((each) =>
    each.flat(),
  );

  let best = { jobs: [sorted], score: totalMs + priceMs };
  let workMs = totalMs;
  let counts = Array.from({ length: Math.min(most, items.length) - 1 }, (_, index) => index + 2);
  for (let tries = Math.max(LEAST_TRIES, EFFORT / items.length); tries > 0; tries--) {
    const bestScore = (count: number, ms: number) => bound(count, ms) + count * priceMs;
    const [count, ...others] = counts
      .filter((each) => bestScore(each, totalMs) * (1 + PRECISION) < best.score)
      .sort((a, b) => bestScore(a, workMs) - bestScore(b, workMs) || a - b);
    if (count === undefined) break;
    counts = others;
    const bins = tightest(sorted, groupings, count, bound(count, totalMs));
    const score = longestOf(bins) + bins.length * priceMs;
    if (score < best.score) best = { jobs: bins.map((bin) => bin.items), score };
    // What was repeated here is the best guess at what another number of jobs would repeat.
    workMs = sum(bins.map(({ ms }) => ms));
  }
  return best.jobs;
}

/** Searches for the least capacity at which all fits. */
function tightest<T extends Item>(
  sorted: readonly T[],
  groupings: readonly (readonly T[])[],
  count: number,
  boundMs: number,
): Bin<T>[] {
  const orders = groupings.flatMap((grouped) =>
    LARGE_PARTS.map((part) => [
      ...sorted.filter(({ ms }) => ms > part * boundMs),
      ...grouped.filter(({ ms }) => ms <= part * boundMs),
    ]),
  );
  const fit = (capacity: number) => {
    for (const order of orders) {
      const bins = fillBins(order, count, capacity);
      if (bins) return bins;
    }
    return undefined;
  };
  let tooSmall = boundMs;
  let best = fit(boundMs);
  for (let stride = boundMs * PRECISION * 8 + 1; !best; stride *= 2) {
    best = fit(tooSmall + stride);
    if (!best) tooSmall += stride;
  }
  while (longestOf(best) - tooSmall > boundMs * PRECISION + 1) {
    const capacity: number = (tooSmall + longestOf(best)) / 2;
    const bins = fit(capacity);
    if (bins) best = bins;
    else tooSmall = capacity;
  }
  return best;
}

/** A few rotations of a list, forwards and backwards. */
function rotationsOf<T>(list: readonly T[]): T[][] {
  const turns = list.slice(0, MOST_ROTATIONS).map((_, at) => [...list.slice(at), ...list.slice(0, at)]);
  return list.length > 2 ? [...turns, ...turns.map((turn) => turn.toReversed())] : turns;
}
