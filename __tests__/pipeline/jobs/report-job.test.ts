import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { copyFile, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PLAN_FILE } from '../../../src/pipeline/commands.js';
import { renderReport } from '../../../src/render/terminal.js';
import { Repository } from '../../support/repository.js';
import { planOf, testTask } from '../../support/runs.js';
import { judged, planFolder, shareOf } from '../../support/sharded.js';

const plan = planOf(testTask(['p.A', 'p.B', 'p.C']));
const shards = [shareOf('p.A'), shareOf('p.B', 'p.C')];
let repository: Repository;
beforeAll(async () => {
  repository = await Repository.create({});
});

async function withFirstPassed(more = {}) {
  const folder = await planFolder(repository, plan, shards, more);
  await folder.result(1);
  return folder;
}

test('the passes, timings and index rows of all shards reach one ledger', async () => {
  const folder = await withFirstPassed();
  const pack = 'a'.repeat(32);
  const id = `${pack}-${pack}`;
  await folder.result(2, {
    index: [
      ['packs', pack, 9],
      ['entries', id, { pack, size: 9 }],
      ['makes', 'key', [id]],
    ],
  });
  expect(await folder.report()).toMatchObject({
    conclusion: 'success',
    counts: { classesRun: 3, classesSkipped: 0, tasksRun: 1 },
    shards: [
      { shard: 1, outcome: 'passed', startedAt: 7, ms: 10, estimatedMs: 1000, tasks: 1, classes: 1 },
      { shard: 2, outcome: 'passed', classes: 2 },
    ],
  });
  const ledger = await folder.ledger();
  expect(ledger.get('outcomes', ':test')).toEqual({ passed: true, count: 3 });
  expect(ledger.get('timings', ':test/p.C')).toBe(1);
  expect(ledger.get('makes', 'key')).toEqual([id]);
});

describe('a result that does not count is red, and names what did not run', () => {
  const rewrite = async (file, change) => writeFile(file, change(await readFile(file, 'utf8')));
  test.each([
    ['left no result', () => undefined],
    [
      'is damaged or cut short',
      async (folder) => rewrite(await folder.result(2), (text) => text.slice(0, -9)),
    ],
    [
      'is from a newer Ripple',
      async (folder) => rewrite(await folder.result(2), (text) => text.replace('"version":1', '"version":3')),
    ],
    ['belongs to another plan', (folder) => folder.result(2, { plan: 'other' })],
    ['belongs to another commit', (folder) => folder.result(2, { commit: 'other' })],
    ['is that of shard 1', ({ dir }) => copyFile(join(dir, 'result-1-1'), join(dir, 'result-2-1'))],
  ])('%s', async (problem, arrange) => {
    const folder = await withFirstPassed();
    await arrange(folder);
    const report = await folder.report();
    expect(report).toMatchObject({
      conclusion: 'failure',
      shards: [{ outcome: 'passed' }, { outcome: 'missing' }],
    });
    expect(renderReport(report)).toMatch(new RegExp(`:test[^]*${problem}[^]*Not recorded as passed: B, C`));
    // Neither a pass nor a failure, which would later count as a flake.
    expect([...(await folder.ledger()).rows('outcomes').keys()]).toEqual(['p.A']);
  });

  test('whichever is dropped or damaged, and however', async () => {
    const damage = fc.constantFrom(
      () => undefined,
      (data: Buffer, at: number) => data.subarray(0, at),
      (data: Buffer, at: number, bit: number) =>
        data.map((byte, index) => (index === at ? byte ^ (1 << bit) : byte)),
    );
    const folder = await withFirstPassed();
    const files = [await folder.result(1), await folder.result(2)];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...files),
        damage,
        fc.nat(),
        fc.nat(7),
        async (file, harm, at, bit) => {
          const whole = await readFile(file);
          const left = harm(whole, at % (whole.length - 1), bit);
          await (left ? writeFile(file, left) : rm(file));
          const { conclusion } = await folder.report();
          await writeFile(file, whole);
          expect(conclusion).toBe('failure');
        },
      ),
      { seed: 7, numRuns: 40 },
    );
    expect((await folder.report()).conclusion).toBe('success');
  });
});

test('the newest result of a shard counts, whatever it says', async () => {
  const folder = await withFirstPassed();
  await folder.result(2, { attempt: 9, failing: ['p.B'] });
  await folder.result(2, { attempt: 10 });
  expect((await folder.report()).conclusion).toBe('success');
  const newest = await folder.result(2, { attempt: 11, failing: ['p.C'] });
  expect((await folder.report()).counts.classesFailed).toBe(1);
  await writeFile(newest, '');
  expect((await folder.report()).shards[1].outcome).toBe('missing');
});

test.each([[{ trusted: false }], [{ doubted: [':test'] }]])(
  'a shard with %j is green, and no pass is recorded',
  async (doubt) => {
    const folder = await withFirstPassed();
    await folder.result(2, { found: { ...judged(plan, shards[1]), ...doubt } });
    expect((await folder.report()).conclusion).toBe('success');
    expect((await folder.ledger()).rows('outcomes').size).toBe(0);
  },
);

test('a report from a checkout of another commit is red', async () => {
  const folder = await withFirstPassed();
  await folder.result(2);
  await repository.commit();
  expect(await folder.report()).toMatchObject({
    conclusion: 'failure',
    failure: { message: expect.stringContaining('Check out the same commit') },
  });
});

test.each([
  [undefined, /There is no plan in .*ripple plan --out DIR/],
  ['{"version":1', /damaged or cut short. Plan again/],
  ['{"version":3}', /from a newer Ripple \(format 3\)/],
])('a plan of %s gets the fix', async (text, message) => {
  const folder = await withFirstPassed();
  const file = join(folder.dir, PLAN_FILE);
  await (text ? writeFile(file, text) : rm(file));
  await expect(folder.report()).rejects.toThrow(message);
});
