// Which entries go into which pack. A job downloads whole packs, so entries that the same jobs need belong
// together, and a pack is rewritten when that saves later jobs more than it costs this one.
import { groupBy, sum } from '../../base/collections.js';
import { fractionOfJobs, type JobSet } from './job-set.js';

/** A pack is held in memory, and has to be transferred before the service is taken for dead. */
export const MOST_PACK_BYTES = 128 * 2 ** 20;
/** With the ledger, a job makes five uploads. */
const MOST_NEW_PACKS = 4;
/** With the ledgers of a pull request and of its base, a job that needs everything makes ten downloads. */
const MOST_LIVE_PACKS = 8;
/** What one more download is taken to cost, so that a small build has one pack. */
const ROUND_TRIP_BYTES = 16 * 2 ** 10;
/** Over how many jobs a rewrite has to pay. */
const JOBS_AHEAD = 20;
/** The most groups that are compared pair by pair, and the most pieces that a pack may be cut into. */
const GROUPS_COMPARED = 24;
const PIECES = 6;

export interface LiveEntry {
  readonly id: string;
  readonly size: number;
  readonly neededBy: JobSet;
  /** Undefined if it is new. */
  readonly pack: { readonly name: string; readonly size: number; readonly atHand: boolean } | undefined;
}

interface Group {
  readonly entries: readonly LiveEntry[];
  readonly size: number;
  readonly neededBy: JobSet;
}

interface Pack {
  /** Its current entries. */
  readonly pieces: readonly Group[];
  /** The bytes that later jobs download if it stays, and that this job must fetch to rewrite it. */
  readonly downloads: number;
  readonly toFetch: number;
}

const sizeOf = (parts: readonly { size: number }[]) => sum(parts.map(({ size }) => size));
const jobsOf = (parts: readonly { neededBy: JobSet }[]) =>
  parts.reduce((all, { neededBy }) => all | neededBy, 0n);
/** The bytes that later jobs will download for such a pack. */
const downloadsOf = (size: number, neededBy: JobSet) =>
  JOBS_AHEAD * fractionOfJobs(neededBy) * (size + ROUND_TRIP_BYTES);

/**
 * The packs to write: the new entries, and the current ones of the packs that are best rewritten. What finds
 * no room is made again by a later job, and saved then.
 *
 * @param live The entries of the tasks as they now are.
 */
export function layOut(live: readonly LiveEntry[]): (readonly LiveEntry[])[] {
  const byPack = groupBy(
    live.filter(({ size }) => size <= MOST_PACK_BYTES),
    ({ pack }) => pack?.name,
  );
  if (!byPack.has(undefined)) return [];
  const piecesOf = (entries: readonly LiveEntry[], most: number) =>
    gather(
      entries.map((entry) => ({ entries: [entry], size: entry.size, neededBy: entry.neededBy })),
      most,
    );
  const moving = piecesOf(byPack.get(undefined) ?? [], 2 * PIECES);
  const price = (pack: Pack) => sizeOf(pack.pieces) + pack.toFetch;
  const packs = [...byPack.values()]
    .flatMap((entries): Pack | [] => {
      const pack = entries[0]?.pack;
      if (!pack) return [];
      return {
        pieces: piecesOf(entries, PIECES),
        downloads: downloadsOf(pack.size, jobsOf(entries)),
        toFetch: pack.atHand ? 0 : pack.size,
      };
    })
    .sort((a, b) => price(a) - price(b));
  // Jobs that ran side by side leave more packs than are worth weighing, and the smallest have to go anyway.
  while (
    packs.length > MOST_LIVE_PACKS &&
    sizeOf([...moving, ...(packs[0]?.pieces ?? [])]) <= MOST_PACK_BYTES
  )
    moving.push(...(packs.shift()?.pieces ?? []));

  const options = subsets(packs.slice(0, MOST_LIVE_PACKS), MOST_NEW_PACKS).map((rewritten) => {
    const room = MOST_LIVE_PACKS - packs.length + rewritten.length;
    const groups = gather(
      [...moving, ...rewritten.flatMap(({ pieces }) => pieces)],
      Math.min(MOST_NEW_PACKS, room),
    );
    const cost =
      sum(groups.map(({ size, neededBy }) => size + downloadsOf(size, neededBy))) +
      sum(rewritten.map(({ downloads, toFetch }) => toFetch - downloads));
    return {
      groups,
      cost,
      unsaved: sizeOf(groups.slice(MOST_NEW_PACKS)),
      excess: Math.max(0, groups.length - room),
    };
  });
  const [best] = options.sort((a, b) => a.unsaved - b.unsaved || a.excess - b.excess || a.cost - b.cost);
  return best?.groups.slice(0, MOST_NEW_PACKS).map(({ entries }) => entries) ?? [];
}

/** Joins groups until there are few enough and no join pays, as far as the size of a pack allows. */
function gather(parts: readonly Group[], most: number): Group[] {
  const groups: Group[] = [];
  const full: Group[] = [];
  for (const part of parts) {
    groups.push(part);
    if (groups.length > GROUPS_COMPARED && !joinBest(groups, Infinity)) full.push(...groups.splice(0, 1));
  }
  while (joinBest(groups, full.length + groups.length > most ? Infinity : 0));
  return [...full, ...groups].sort((a, b) => b.size - a.size);
}

/** Joins the two groups that lose least by it, if that is less than the limit. */
function joinBest(groups: Group[], limit: number): boolean {
  const downloads = groups.map(({ size, neededBy }) => downloadsOf(size, neededBy));
  let [least, pair]: [number, Group[]] = [limit, []];
  groups.forEach((a, i) => {
    groups.slice(0, i).forEach((b, j) => {
      const loss =
        downloadsOf(a.size + b.size, a.neededBy | b.neededBy) - (downloads[i] ?? 0) - (downloads[j] ?? 0);
      if (loss < least && a.size + b.size <= MOST_PACK_BYTES) [least, pair] = [loss, [b, a]];
    });
  });
  if (pair.length === 0) return false;
  for (const group of pair) groups.splice(groups.indexOf(group), 1);
  groups.push({
    entries: pair.flatMap(({ entries }) => entries),
    size: sizeOf(pair),
    neededBy: jobsOf(pair),
  });
  return true;
}

function subsets<T>(items: readonly T[], most: number): T[][] {
  return items.reduce<T[][]>(
    (found, item) => [
      ...found,
      ...found.filter(({ length }) => length < most).map((others) => [...others, item]),
    ],
    [[]],
  );
}
