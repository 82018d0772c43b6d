import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mergeReports } from '../../../src/results/verdict/merge.js';
import { planToJudge, planToRun, wholeShare } from '../../../src/results/verdict/share-plan.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { runOptionsFor } from '../../../src/select/run-options.js';
import { planOf, testEvent, testRun, testTask } from '../../support/runs.js';
import { judged, shareOf } from '../../support/sharded.js';

const NAMES = ['p.A', 'p.B', 'p.C', 'p.D'];
const plan = planOf(testTask(NAMES, ['p.Skipped']));
const lint = testTask([], [], { id: ':lint', kind: 'output', classes: undefined });
const linting = (owned: boolean, outcome: string) => {
  const share = { tasks: [{ id: ':lint', owned }], estimatedMs: 1 };
  const events = [{ event: 'finish', task: ':lint', outcome, ms: 1, messages: [] }];
  return { share, report: judge(planOf(lint), [{ stage: 'final', events }]) };
};

test("a shard's options leave out the tasks and classes of the others", () => {
  const options = runOptionsFor(planToRun(planOf(lint, ...plan.tasks), shareOf('p.A', 'p.B', 'p.C')), []);
  expect(options).toMatchObject({
    skipped: [':lint'],
    excluded: { ':test': ['p.D.class', 'p.Skipped.class'] },
  });
});

test('however the classes are split, the verdict is that of one job', () => {
  const splits = fc.array(fc.nat(2), { minLength: NAMES.length, maxLength: NAMES.length });
  fc.assert(
    fc.property(splits, fc.subarray(NAMES), (places, failing) => {
      const events = NAMES.map((name) => testEvent(name, failing.includes(name) ? 'FAILURE' : 'SUCCESS'));
      const alone = judge(plan, [testRun(events)]);
      expect(mergeReports(plan, [], [{ share: wholeShare(plan), report: alone }])).toEqual(alone);
      const shares = [...new Set(places)].map((place) =>
        shareOf(...NAMES.filter((_, at) => places[at] === place)),
      );
      const merged = mergeReports(
        plan,
        [],
        shares.map((share) => judged(plan, share, failing)),
      );
      // The time and the classes that share a JVM depend on the split.
      const { ms, sequences } = merged.tasks[0];
      expect(merged).toEqual({ ...alone, tasks: [{ ...alone.tasks[0], ms, sequences }] });
    }),
    { seed: 3 },
  );
});

test('a repeated task that fails anywhere has failed', () => {
  const parts = [linting(true, 'executed'), linting(false, 'failed'), linting(false, 'executed')];
  expect(mergeReports(planOf(lint), [], parts)).toMatchObject({
    conclusion: 'failure',
    tasks: [{ outcome: 'failed' }],
  });
});

test('a pass counts only from the shard that owns the work', () => {
  expect(mergeReports(planOf(lint), [], [linting(false, 'executed')]).tasks[0].outcome).toBe('missing');
  const idle = { ...judged(plan, shareOf('p.C')), share: shareOf('p.C', 'p.D') };
  const eager = { ...judged(plan, shareOf('p.A', 'p.B', 'p.D')), share: shareOf('p.A', 'p.B') };
  const { conclusion, tasks } = mergeReports(plan, [], [idle, eager]);
  expect(conclusion).toBe('failure');
  expect(tasks[0].classes.filter(({ outcome }) => outcome === 'unfinished')).toMatchObject([{ name: 'p.D' }]);
});

test("a JVM that ends early in one shard is not covered by another's", () => {
  const share = shareOf('p.A', 'p.B');
  const cut = judge(planToJudge(plan, share), [testRun([testEvent('p.A', 'SUCCESS')], 'executed', false)]);
  expect(mergeReports(plan, [], [{ share, report: cut }, judged(plan, shareOf('p.C', 'p.D'))])).toMatchObject(
    {
      conclusion: 'failure',
      tasks: [{ outcome: 'missing', ranThrough: false }],
    },
  );
});

test('Gradle may skip a split task in all of its shards, but not in some', () => {
  const events = [
    { event: 'start', task: ':test' },
    { event: 'finish', task: ':test', outcome: 'skipped', ms: 0, messages: [] },
  ];
  const skipping = (share) => ({
    share,
    report: judge(planToJudge(plan, share), [{ stage: 'final', events }]),
  });
  const [first, second] = [shareOf('p.A', 'p.B'), shareOf('p.C', 'p.D')];
  expect(mergeReports(plan, [], [skipping(first), skipping(second)]).conclusion).toBe('success');
  expect(mergeReports(plan, [], [skipping(first), judged(plan, second)]).tasks[0].outcome).toBe('missing');
});

test.each([
  ['failure', [':test'], []],
  ['success', [], []],
  ['success', [':test'], ['p.Skipped']],
])(
  'shards that ran no test are a %s with the filtered tasks %j and the skipped classes %j',
  (conclusion, filtered, skipped) => {
    const empty = planOf(testTask(['p.A', 'p.B'], skipped));
    const parts = [shareOf('p.A'), shareOf('p.B')].map((share) => ({
      share,
      report: judge(planToJudge(empty, share), [testRun([])]),
    }));
    expect(mergeReports(empty, filtered, parts).conclusion).toBe(conclusion);
  },
);
