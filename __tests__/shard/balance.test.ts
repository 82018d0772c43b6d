import { expect, it } from '@jest/globals';
import { isSmall } from '../../src/shard/shard-plan.js';
import { testTask } from '../support/runs.js';
import { layout, MINUTE, shard, suite } from './plans.js';

const estimates = (sharding) => sharding.shards.map(({ estimatedMs }) => estimatedMs);

it('makes no shard if nothing runs', () => {
  expect(shard([suite(':test', { idle: true })])).toEqual({ shards: [], after: undefined, notes: [] });
});

it('shares out classes evenly if there are no timings', () => {
  expect(layout([suite(':test', { times: Array(40).fill(undefined) })]).shards).toEqual([
    ':test/20',
    ':test/20',
  ]);
});

it('weighs a new class as a usual one of its task', () => {
  expect(estimates(shard([suite(':test', { times: [MINUTE, undefined] })]))).toEqual([61_000, 61_000]);
});

it('shares out only the classes that run', () => {
  const { classes } = testTask(['A', 'B'], ['Skipped']);
  const { shards } = shard([suite(':test', { planned: { classes } })], 4, 0);
  expect(shards.map(({ tasks }) => tasks[0].classes)).toEqual([['A'], ['B']]);
});

it('finds the even split that taking the longest first would miss', () => {
  const times = [3, 3, 2, 2, 2].map((each) => each * MINUTE);
  expect(estimates(shard([suite(':test', { times })]))).toEqual([361_000, 361_000]);
});

it('adds no job beside a class that takes longer than all the rest', () => {
  const { shards, notes } = shard([suite(':test', { times: [10 * MINUTE, MINUTE, MINUTE, MINUTE] })], 8);
  expect(shards).toHaveLength(2);
  expect(notes).toEqual([expect.stringContaining('2 of up to 8 shards')]);
});

it.each([
  [10_000, 4],
  [30_000, 2],
  [90_000, 1],
])('with a start-up of %d ms, uses %d jobs for four minutes', (startUpMs, count) => {
  expect(shard([suite(':test')], 8, startUpMs).shards).toHaveLength(count);
});

it('counts the JVM in each shard, as what the task took beyond its classes', () => {
  expect(estimates(shard([suite(':test', { planned: { ms: 5 * MINUTE } })]))).toEqual([
    3 * MINUTE,
    3 * MINUTE,
  ]);
});

it('scales down classes that ran side by side', () => {
  expect(estimates(shard([suite(':test', { planned: { ms: 2 * MINUTE } })]))).toEqual([61_000, 61_000]);
});

it('starts a slow database in as few jobs as it can', () => {
  const sketches = [
    { id: ':startDb', planned: { ms: 2 * MINUTE } },
    suite(':db', { dependsOn: [':startDb'], times: [MINUTE, MINUTE] }),
    suite(':test'),
  ];
  expect(layout(sketches).shards.sort()).toEqual([':startDb :db', ':test']);
});

it('takes what the plan has compiled to come from the cache', () => {
  const compile = {
    id: ':compile',
    role: 'compiles',
    outputs: ['build/classes'],
    planned: { ms: 9 * MINUTE },
  };
  expect(estimates(shard([compile, suite(':test', { classpath: ['build/classes'] })]))).toEqual([
    121_200, 121_200,
  ]);
});

it.each([
  ['a few seconds of tests', [suite(':test', { times: [2000, 3000] })], true],
  ['several shards', [suite(':test')], false],
  ['one long class', [suite(':test', { times: [10 * MINUTE] })], false],
  ['a long release', [{ id: ':release', requested: true, planned: { ms: 10 * MINUTE } }], false],
])('tells whether %s are small', (_, sketches, small) => {
  expect(isSmall(shard(sketches, 4, 30_000), { most: 4, startUpMs: 30_000 })).toBe(small);
});
