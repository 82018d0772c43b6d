import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { EVERY_JOB, fractionOfJobs, jobsNeeding } from '../../../src/store/outputs/job-set.js';
import { layOut, MOST_PACK_BYTES } from '../../../src/store/outputs/pack-layout.js';

const MB = 2 ** 20;
const idsOf = (layout) =>
  layout
    .map((pack) =>
      pack
        .map(({ id }) => id)
        .sort()
        .join(' '),
    )
    .sort();
const fresh = (id: string, size: number, neededBy = EVERY_JOB) => ({ id, size, neededBy, pack: undefined });

test('a task is needed after edits before it, and after those that affect what follows it', () => {
  const before = { core: [], left: ['core'], right: ['core'], alone: [], check: ['left', 'right', 'alone'] };
  const needs = jobsNeeding(Object.keys(before), (task) => ({
    before: before[task],
    project: task === 'check' ? undefined : task,
  }));
  expect(['core', 'left', 'right', 'alone'].map((task) => fractionOfJobs(needs.get(task)))).toEqual([
    0.75, 0.5, 0.5, 0.25,
  ]);
});

test('entries that different jobs need go apart, unless they are small', () => {
  const entries = (size: number) => [
    fresh('a', size, 0xffn),
    fresh('b', size, 0xff0n),
    fresh('c', size, 0xffn),
  ];
  expect(idsOf(layOut(entries(MB)))).toEqual(['a c', 'b']);
  expect(idsOf(layOut(entries(100)))).toEqual(['a b c']);
});

test('a pack is rewritten when it is mostly stale, and only by a job that has something to add', () => {
  const old = (size: number) => ({ ...fresh('old', 5 * MB), pack: { name: 'pack', size, atHand: true } });
  expect(idsOf(layOut([old(5 * MB), fresh('new', MB)]))).toEqual(['new']);
  expect(idsOf(layOut([old(50 * MB), fresh('new', MB)]))).toEqual(['new old']);
  expect(layOut([old(50 * MB)])).toEqual([]);
});

test('a job writes at most four packs of bounded size, and leaves at most eight if all is small', () => {
  const entry = fc.tuple(fc.nat(1000), fc.bigInt(0n, EVERY_JOB), fc.option(fc.nat(20)));
  fc.assert(
    fc.property(
      fc.array(entry, { maxLength: 60, size: 'max' }),
      fc.constantFrom(1000, MB / 5),
      (rows, unit) => {
        const live = [[1, 1n, null], ...rows].map(([size, neededBy, pack], i) => ({
          ...fresh(String(i), size * unit, neededBy),
          pack: pack === null ? undefined : { name: String(pack), size: 1000 * unit, atHand: pack % 2 === 0 },
        }));
        const layout = layOut(live);
        expect(layout.length).toBeLessThanOrEqual(4);
        for (const pack of layout)
          expect(pack.reduce((all, { size }) => all + size, 0)).toBeLessThanOrEqual(MOST_PACK_BYTES);
        if (unit > 1000) return;
        const homes = live.map((each) => layout.find((pack) => pack.includes(each)) ?? each.pack?.name);
        expect(homes).not.toContain(undefined);
        expect(new Set(homes).size).toBeLessThanOrEqual(8);
      },
    ),
    { seed: 9, numRuns: 20 },
  );
});
