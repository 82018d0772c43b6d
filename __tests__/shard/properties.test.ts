import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { closure } from '../../src/base/collections.js';
import { goalsOf } from '../../src/select/tasks/goals.js';
import { withNeeds } from '../../src/select/tasks/needs.js';
import { shardPlan } from '../../src/shard/shard-plan.js';
import { planned } from './plans.js';

const TYPES = {
  test: { kind: 'test', classpath: [] },
  compile: { kind: 'output', role: 'compiles' },
  jar: { kind: 'output', role: 'ships' },
  docs: { kind: 'output' },
  lint: { kind: 'output', role: 'verifies' },
  report: { kind: 'output', role: 'reports' },
  check: { kind: 'lifecycle', role: 'verifies' },
  all: { kind: 'lifecycle' },
  verify: { role: 'verifies' },
  clean: { role: 'cleans' },
  install: { role: 'ships' },
  deploy: {},
  migrate: {},
  start: {},
  stop: {},
};

const sometimes = fc.nat(4).map((value) => value === 4);
const edges = (maxLength) => fc.array(fc.nat(30), { maxLength });
const rareEdge = fc.oneof(fc.constant([]), fc.constant([]), edges(1));
const timing = fc.option(fc.nat(100_000), { nil: undefined });
const node = fc.record({
  type: fc.constantFrom('test', 'test', 'test', 'test', 'compile', ...Object.keys(TYPES)),
  dependsOn: edges(2),
  reads: rareEdge,
  finalizedBy: rareEdge,
  mustRunAfter: rareEdge,
  requested: sometimes,
  idle: sometimes,
  whole: sometimes,
  ms: timing,
  times: fc.option(fc.array(timing, { maxLength: 8 }), { nil: undefined }),
});

function sketchesOf(nodes) {
  const ids = nodes.map((_, index) => `:p${index}:${nodes[index].type}`);
  const pick = (among, picks) => (among.length > 0 ? picks.map((each) => among[each % among.length]) : []);
  return nodes.map((each, index) => ({
    id: ids[index],
    kind: 'effect',
    ...TYPES[each.type],
    outputs: TYPES[each.type].kind === 'output' || each.type === 'test' ? [`build/${ids[index]}`] : [],
    requested: each.requested,
    idle: each.idle,
    dependsOn: pick(ids.slice(0, index), each.dependsOn),
    reads: pick(ids.slice(0, index), each.reads).map((id) => `build/${id}`),
    mustRunAfter: pick(ids.slice(0, index), each.mustRunAfter),
    finalizedBy: pick(ids.slice(index + 1), each.finalizedBy),
    times: each.type === 'test' ? each.times : undefined,
    planned: { ms: each.ms, whole: each.type === 'test' && each.whole ? 'of a suite' : undefined },
  }));
}

function always(title, check) {
  it(title, () => {
    const options = fc.record({ most: fc.integer({ min: 1, max: 6 }), startUpMs: fc.constantFrom(0, 5000) });
    const property = fc.property(fc.array(node, { maxLength: 14, size: 'max' }), options, (nodes, given) => {
      const { graph, tasks } = planned(sketchesOf(nodes));
      const sharding = shardPlan(graph, tasks, given);
      const shares = [...sharding.shards, ...(sharding.after ? [sharding.after] : [])];
      const holders = ({ id }) => shares.filter((share) => share.tasks.some((each) => each.id === id));
      const running = graph.resolve(tasks.filter(({ action }) => action === 'run').map(({ id }) => id));
      check({ graph, tasks, options: given, sharding, shares, holders, running });
    });
    fc.assert(property, { seed: 20_260_101, numRuns: 300 });
  });
}

const before = (graph, task) => [...closure(graph.upstream(task), (other) => graph.upstream(other))];

always('each task and class that runs is owned exactly once', ({ tasks, shares }) => {
  const subjects = (id, names = tasks.find((task) => task.id === id).classes?.map(({ name }) => name)) =>
    names?.length ? names.map((name) => `${id}/${name}`) : [id];
  const owned = shares.flatMap((share) => share.tasks.filter((task) => task.owned));
  expect(owned.flatMap(({ id, classes }) => subjects(id, classes)).sort()).toEqual(
    tasks.flatMap(({ id, action }) => (action === 'run' ? subjects(id) : [])).sort(),
  );
});

always(
  'each share holds all that its tasks need, and adds nothing to the plan',
  ({ graph, shares, running }) => {
    for (const share of shares) {
      const members = graph.resolve(share.tasks.map(({ id }) => id));
      const needed = withNeeds(
        graph,
        new Map(members.map((task) => [task, { kind: 'requested' }])),
        () => true,
      );
      expect([...needed.keys()].filter((task) => !members.includes(task) || !running.includes(task))).toEqual(
        [],
      );
    }
  },
);

always(
  'no Test task is repeated, and none is split that is whole or judged',
  ({ graph, tasks, shares, running }) => {
    const judged = running.flatMap((task) => graph.judgedBy(task));
    const entries = shares.flatMap((share) => share.tasks);
    for (const test of running.filter(({ kind }) => kind === 'test')) {
      const parts = entries.filter(({ id }) => id === test.id);
      const { whole, classes } = tasks.find(({ id }) => id === test.id);
      if (whole || !classes || judged.includes(test)) expect(parts).toEqual([{ id: test.id, owned: true }]);
      else expect(parts.filter(({ owned }) => !owned)).toEqual([]);
    }
  },
);

always(
  'a task is with the tests that it depends on, or after them',
  ({ graph, sharding, holders, running }) => {
    for (const task of running.filter(({ role }) => role !== 'reports')) {
      const tests = before(graph, task).filter((other) => other.kind === 'test' && running.includes(other));
      for (const share of holders(task).filter((each) => each !== sharding.after))
        for (const test of tests) expect(holders(test)).toEqual([share]);
    }
  },
);

always('a side effect occurs once, and only when the checks before it have passed', (run) => {
  const { graph, sharding, options, holders, running } = run;
  const goals = goalsOf(graph);
  for (const task of running) {
    const releases = ['install', 'deploy'].includes(task.name);
    if (releases || (task.name === 'migrate' && goals.making.has(task)))
      expect(holders(task)).toHaveLength(1);
    const waits =
      goals.all.has(task) ||
      before(graph, task).some((other) => other.role === 'verifies' && running.includes(other));
    if (releases && waits && options.most > 1) expect(holders(task)).toEqual([sharding.after]);
  }
});

always('requested files end up in the job that reports', ({ graph, sharding, options, holders, running }) => {
  const { making } = goalsOf(graph);
  for (const task of running.filter((each) => making.has(each) && ['jar', 'docs'].includes(each.name)))
    expect(holders(task)).toContain(options.most > 1 ? sharding.after : sharding.shards[0]);
});

always('the shards are within the ceiling, all own something, and never vary', (run) => {
  const { graph, tasks, options, sharding } = run;
  expect(sharding.shards.length).toBeLessThanOrEqual(options.most);
  expect(sharding.shards.filter((share) => !share.tasks.some(({ owned }) => owned))).toEqual([]);
  expect(shardPlan(graph, structuredClone(tasks), options)).toEqual(sharding);
});
