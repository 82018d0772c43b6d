// Bin packing in which items share set-up: a bin pays for each step of set-up once.
import { getOrAdd, sum } from '../base/collections.js';

export interface Step {
  readonly ms: number;
}

export interface Item {
  readonly ms: number;
  /** Items that have the same set-up hold the very same list. */
  readonly setUp: readonly Step[];
}

export interface Bin<T> {
  ms: number;
  readonly items: T[];
  readonly steps: Set<Step>;
}

export const aloneMs = (item: Item) => item.ms + sum(item.setUp.map(({ ms }) => ms));

/** Fills at most `count` bins up to `capacity`, in the order given. Undefined if an item is left over. */
export function fillBins<T extends Item>(
  items: readonly T[],
  count: number,
  capacity: number,
): Bin<T>[] | undefined {
  const bins = Array.from({ length: count }, (): Bin<T> => ({ ms: 0, items: [], steps: new Set() }));
  const binsBySetUp = new Map<readonly Step[], Bin<T>[]>();
  let last: { bin: Bin<T>; setUp: readonly Step[] } | undefined;
  for (const item of items) {
    const ready = getOrAdd(binsBySetUp, item.setUp, (): Bin<T>[] => []);
    const room = capacity - item.ms;
    // Most items fit where the one before them went, which spares a search through the full bins.
    let bin =
      last?.setUp === item.setUp && last.bin.ms <= room ? last.bin : ready.find(({ ms }) => ms <= room);
    if (!bin) {
      bin = setUpIn(bins, item.setUp, room);
      if (!bin) return undefined;
      ready.push(bin);
    }
    bin.ms += item.ms;
    bin.items.push(item);
    last = { bin, setUp: item.setUp };
  }
  return bins.filter((bin) => bin.items.length > 0);
}

/** Takes the bin that has most room left afterwards, so that the set-up is repeated least. */
function setUpIn<T>(bins: readonly Bin<T>[], setUp: readonly Step[], room: number): Bin<T> | undefined {
  let best: Bin<T> | undefined;
  let bestMs = Infinity;
  for (const bin of bins) {
    let { ms } = bin;
    for (const step of setUp) {
      if (ms >= bestMs || ms > room) break;
      if (!bin.steps.has(step)) ms += step.ms;
    }
    if (ms < bestMs && ms <= room) [best, bestMs] = [bin, ms];
    // Bins are taken in order, so all that follow are empty too.
    if (bin.items.length === 0) break;
  }
  if (!best) return undefined;
  best.ms = bestMs;
  for (const step of setUp) best.steps.add(step);
  return best;
}
