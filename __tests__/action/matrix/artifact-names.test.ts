import { expect, test } from '@jest/globals';
import {
  newestPlan,
  newestResults,
  newPlanName,
  newResultName,
} from '../../../src/action/matrix/artifact-names.js';

const plan = (attempt, pipeline = 'default', planner = 'plan') => newPlanName(pipeline, attempt, planner);
const result = ({ id }, shard, attempt, passed = true) => ({
  name: newResultName(id, { shard, attempt, passed }),
});

test("the newest plan counts, by its attempt's number", () => {
  const all = [plan(9), plan(10), plan(2), { name: 'ripple-build-attempt-11-abcdef' }];
  expect(newestPlan(all, 'default')).toMatchObject({ artifact: all[1], attempt: 10 });
});

test('a pipeline sees no plan of another, even if its name starts alike', () => {
  const all = [plan(1, 'jdk'), plan(1, 'jdk-21'), plan(1, 'jdk-attempt-2'), plan(1, 'jdk.21')];
  for (const [at, name] of ['jdk', 'jdk-21', 'jdk-attempt-2', 'jdk.21'].entries())
    expect(newestPlan(all, name).artifact).toBe(all[at]);
  expect(newestPlan(all, 'default')).toBeUndefined();
});

test.each([
  ['two calls of one workflow', [plan(1), plan(1)]],
  ['two calls of one workflow, after a re-run of one', [plan(1), plan(1), plan(2)]],
  ['two jobs in different attempts', [plan(1), plan(2, 'default', 'other')]],
])('plans of %s collide', (_, all) => {
  expect(() => newestPlan(all, 'default')).toThrow(
    'Two steps of this run have planned the pipeline "default"',
  );
});

test("the newest result of each shard counts, passed or not, and none of another plan's", () => {
  const [old, own] = [plan(1), plan(2)];
  const all = [
    ...[result(own, 1, 2, false), result(own, 1, 10), result(own, 2, 3, false), result(own, 2, 2)],
    ...[result(own, 3, 2), result(old, 3, 11, false), result(old, 4, 1)],
  ];
  expect(newestResults(all, own.id)).toMatchObject([
    { shard: 1, attempt: 10, passed: true },
    { shard: 2, attempt: 3, passed: false },
    { shard: 3, attempt: 2, passed: true },
  ]);
});

test('a shard that two steps ran is refused, also after a re-run', () => {
  const own = plan(1);
  const all = [result(own, 2, 1), result(own, 2, 1, false), result(own, 2, 2)];
  expect(() => newestResults(all, own.id)).toThrow('Two steps of this run have run shard 2');
});
