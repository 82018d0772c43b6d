import { describe, expect, test } from '@jest/globals';
import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { takeSnapshot } from '../../../src/git/snapshot.js';
import { brief, Facts } from '../../../src/model/facts.js';
import { Ledger } from '../../../src/model/ledger.js';
import { PLAN_FILE, resultFileOf } from '../../../src/pipeline/commands.js';
import { packFacts, unpackFacts } from '../../../src/pipeline/jobs/carried-facts.js';
import {
  checkoutDigestsOf,
  unrecordable,
  whyPlanCannotRun,
} from '../../../src/pipeline/jobs/checkout-digests.js';
import { openPlan, openResult, salted } from '../../../src/pipeline/jobs/documents.js';
import { readPlan, readResult, withoutPlanFiles } from '../../../src/pipeline/jobs/plan-folder.js';
import { refuseProperties } from '../../../src/pipeline/jobs/plan-job.js';
import { mergeReports } from '../../../src/results/verdict/merge.js';
import { runOptionsFor } from '../../../src/select/run-options.js';
import { keysOf } from '../../support/models.js';
import { projectPath, Repository } from '../../support/repository.js';
import { planOf, testTask } from '../../support/runs.js';

const sample = (name: string) => projectPath(`__tests__/fixtures/formats/${name}`);

test('a plan and a result of format 1 still give their verdict', async () => {
  const dir = (await Repository.create({})).path('../plan');
  await mkdir(dir);
  await copyFile(sample('plan-1.txt'), join(dir, PLAN_FILE));
  await copyFile(sample('result-1.txt'), join(dir, resultFileOf(1, 1)));
  const opened = await readPlan(dir);
  const { plan, filtered, preparation, sharding, salt, settings } = opened.content;
  const { found } = await readResult(dir, opened, 1);
  const parts = [
    { ...preparation, share: { tasks: [] } },
    { ...found, share: sharding.shards[0] },
  ];
  expect(mergeReports(plan, filtered, parts)).toMatchObject({
    conclusion: 'success',
    counts: { testsRun: 1 },
  });
  expect(settings).toMatchObject({ tasks: ['test'], scope: 'terminal' });
  expect(opened.content.arguments).toBe(salted(salt, ['-Pcolour=ultramarine']));
});

test("a rerun's plan of format 2 keeps its request and the failures that stand", async () => {
  const { plan, settings } = openPlan(await readFile(sample('plan-2.txt'), 'utf8')).content;
  expect(settings.rerun).toMatchObject({ selectors: ['CartTest.total'], repeat: 1 });
  expect(runOptionsFor(plan, []).excludedTests[':test'].map(({ method }) => method)).toEqual([
    'empty',
    'fine',
  ]);
  expect(mergeReports(plan, [], []).counts.testsFailed).toBe(2);
});

test('neither kind of file is taken for the other', async () => {
  expect(openResult(await readFile(sample('plan-1.txt'), 'utf8'))).toMatch(/damaged/);
  expect(openPlan(await readFile(sample('result-1.txt'), 'utf8'))).toMatch(/damaged/);
});

test("a setting's digest reaches the report through the ledger, and not through the plan", () => {
  const ledger = new Ledger();
  const group = (password: string) =>
    new Facts('g', [
      ['file A', 'a'],
      ['setting same', 's'],
      ['setting -Ppassword', password],
    ]);
  ledger.remember([group('old')], true, 1);
  const carried = packFacts([group('new')], ledger, 2);
  expect(carried).toEqual({ g: { 'file A': brief('a'), 'setting same': '', 'setting -Ppassword': '' } });
  expect(ledger.get('facts', 'g')).toEqual(group('old').toBaseline());
  ledger.remember(unpackFacts(carried, ledger), true, 3);
  expect(ledger.get('facts', 'g')).toEqual(group('new').toBaseline());
});

test.each([['-Ptoken=abc'], ['-D', 'token=abc'], ['--project-prop=token=abc']])(
  'tasks with %s are not written down',
  (...words) => {
    expect(() => refuseProperties(['check', ...words])).toThrow(
      /^(?!.*abc).*property token.*Move it to `arguments`/,
    );
  },
);

test("a plan's files are no part of the working tree, and their neighbours are", async () => {
  const repository = await Repository.create({});
  await repository.write({ [`out/${PLAN_FILE}`]: '', 'out/result-1-1': '', 'out/data': '' });
  const { files } = await withoutPlanFiles(
    await takeSnapshot(repository.root),
    repository.root,
    repository.path('out'),
  );
  expect([...files.keys()]).toEqual(['.gitignore', 'out/data']);
});

describe('a job that is not like the plan', () => {
  const compile = { id: ':compile', role: 'compiles', reads: ['src'], outputs: ['generated'] };
  const FILES = { 'src/A.java': 'a', 'README.md': 'r' };
  const like = (keys) => checkoutDigestsOf('salt', keys, keys.workspace.snapshot);
  const there = keysOf([compile], FILES);
  const plan = planOf(testTask([], [], { id: ':compile', key: there.of(there.graph.tasks[0]).key }));
  const misfit = (keys) => whyPlanCannotRun(plan, like(there), like(there).sources, like(keys), keys);
  const doubts = (keys, more = {}) => unrecordable(plan, like(there), { ...like(keys), ...more }, keys);
  const withUntracked = (path: string) => keysOf([compile], { ...FILES, [path]: 'x' }, { untracked: [path] });

  test('runs nothing if its sources or its tasks differ', () => {
    expect(misfit(keysOf([compile], { ...FILES, 'src/A.java': 'b' }))).toMatch(/working tree/);
    expect(misfit(withUntracked('src/B.java'))).toMatch(/working tree/);
    expect(misfit(keysOf([compile, { id: ':publish' }], FILES))).toMatch(/has :publish/);
    expect(misfit(keysOf([compile], { ...FILES, 'README.md': 'edited' }))).toBeUndefined();
    expect(misfit(withUntracked('generated/B.java'))).toBeUndefined();
  });

  test('records no pass if its tools, stray files or settings differ', () => {
    expect(doubts(there)).toEqual({ trusted: true, doubted: [], notes: [] });
    expect(doubts(there, { tools: 'other' })).toMatchObject({
      trusted: false,
      notes: [expect.stringContaining('JDK')],
    });
    expect(doubts(withUntracked('server.pid')).trusted).toBe(false);
    expect(doubts(keysOf([{ ...compile, settings: { debug: 'true' } }], FILES)).doubted).toEqual([
      ':compile',
    ]);
  });
});
