import { expect, test } from '@jest/globals';
import { missesOf } from '../../../bench/safety/compare.js';
import { verdictOfPlan } from '../../../bench/safety/ripple.js';
import { SPRING } from '../../../bench/safety/spring/subject.js';

test('every fault fits the Spring application, and each series has enough of them', async () => {
  const tree = await SPRING.read();
  for (const series of SPRING.series) {
    const changes = [...(await series.changes(tree, '1'))];
    expect(changes.length).toBeGreaterThanOrEqual(series.quota);
    expect(changes.filter(({ edits }) => Object.keys(edits).length !== 1)).toEqual([]);
  }
});

test('a plan misses the failures in classes and tasks that it skips', () => {
  const classes = [
    { name: 'a.Runs', run: true, reason: { kind: 'reaches' } },
    { name: 'a.Skipped', run: false, reason: { kind: 'not-used' } },
  ];
  const tasks = [
    { id: ':test', action: 'run', reason: { kind: 'has-affected-classes' }, classes },
    { id: ':whole', action: 'run', reason: { kind: 'whole' } },
    { id: ':blocked', action: 'skip', reason: { kind: 'blocked' } },
    { id: ':skipped', action: 'skip', reason: { kind: 'passed-before' } },
  ];
  const plan = verdictOfPlan({ status: 0, stdout: JSON.stringify({ tasks }), stderr: '' });
  const failures = [
    ...['a.Runs', 'a.Skipped', 'a.Skipped$Inner'].map((className) => ({ task: ':test', className })),
    ...[':whole', ':blocked', ':skipped'].map((task) => ({ task, className: 'a.Other' })),
  ];
  expect(missesOf({ broken: [], failures }, plan).map((miss) => miss.split(' ')[0])).toEqual([
    ':test/a.Skipped',
    ':test/a.Skipped$Inner',
    ':skipped/a.Other',
  ]);
  expect(plan).toMatchObject({ classesRun: 1, classesNotUsed: 1 });
});

test('a crash is no plan', () => {
  expect(verdictOfPlan({ status: 2, stdout: '', stderr: 'Broken' }).error).toBe('exit status 2\nBroken');
});
