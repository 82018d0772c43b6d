// Takes hand-made commits through selection, sharding, the verdict and the ledger.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Facts } from '../../src/model/facts.js';
import { Ledger } from '../../src/model/ledger.js';
import { because } from '../../src/render/words.js';
import { record } from '../../src/results/record/record.js';
import { mergeReports } from '../../src/results/verdict/merge.js';
import { planToJudge, planToRun } from '../../src/results/verdict/share-plan.js';
import { judge } from '../../src/results/verdict/verdict.js';
import { AlwaysRun } from '../../src/select/always-run.js';
import { chooseClasses } from '../../src/select/choose-classes.js';
import { KnownGood } from '../../src/select/known-good.js';
import { runOptionsFor } from '../../src/select/run-options.js';
import { shardPlan } from '../../src/shard/shard-plan.js';
import { encodeLedger, mergeStored } from '../../src/store/ledger-format.js';
import { keysOf } from '../support/models.js';
import { planOf, setUpEvent, testEvent, testRun, testTask } from '../support/runs.js';

/** The key of each class. One that starts with `needs` fails if it comes after one that `spoils`. */
type Commit = Record<string, string>;

const keys = keysOf([{ id: ':test', classpath: [], requested: true }], {});
const [task] = keys.graph.tasks;

function runJvm(commit: Commit, names: string[], jvm: string) {
  let spoilt = false;
  return names.map((name) => {
    const fails = commit[name].startsWith('broken') || (spoilt && commit[name].startsWith('needs'));
    spoilt = commit[name].startsWith('spoils') || (spoilt && !commit[name].startsWith('cleans'));
    return testEvent(name, fails ? 'FAILURE' : 'SUCCESS', { jvm, ms: 60_000 });
  });
}

/** Deals the classes out in turn, as Gradle does. */
function runTask(commit: Commit, names: string[], forks: number) {
  return Array.from({ length: forks }, (_, fork) =>
    runJvm(
      commit,
      names.filter((_, at) => at % forks === fork),
      `fork ${fork}`,
    ),
  ).flat();
}

class History {
  #ledger = new Ledger();
  #now = 0;
  constructor(readonly forks = 1) {}

  run(commit: Commit, { shards = 1, base = {} as Commit, setUp = {} } = {}) {
    const keysIn = (each: Commit) =>
      Object.keys(each)
        .sort()
        .map((name) => ({ name, key: `${name} ${each[name]}` }));
    const knownGood = new KnownGood(this.#ledger, keys);
    knownGood.presume(
      keysIn(base).map(({ key }) => key),
      [],
    );
    const declared = () => ({ engines: ['junit-vintage'], tagged: false });
    const found = {
      classes: keysIn(commit).map((each) => ({ ...each, files: [each.name], declared })),
      shared: [],
      containerTests: new Facts('none', []),
      chains: () => new Map(),
    };
    const classes = chooseClasses(task, found, knownGood, new AlwaysRun([], [task]), undefined);
    const action = classes.some(({ run }) => run) ? 'run' : 'skip';
    const plan = planOf(testTask([], [], { classes, action, key: JSON.stringify(commit) }));
    const parts = shardPlan(keys.graph, plan.tasks, { most: shards, startUpMs: 0 }).shards.map((share) => {
      const own = planToJudge(plan, share);
      const forks = runOptionsFor(planToRun(plan, share), []).oneJvm.length > 0 ? 1 : this.forks;
      const names = own.tasks[0].classes.map(({ name }) => name);
      const events = [
        setUpEvent({ forks: this.forks > 1 ? 'parallel' : 'one', ...setUp }),
        ...runTask(commit, names, forks),
      ];
      return { share, report: judge(own, [testRun(events)]) };
    });
    const report = mergeReports(plan, [], parts);
    record(this.#ledger, plan, report, true, (this.#now += 1000));
    const stored = encodeLedger(this.#ledger);
    expect(mergeStored((this.#ledger = new Ledger()), stored)).toBeUndefined();
    const running = classes.filter(({ run }) => run);
    return {
      line: `${report.conclusion} ${running.map(({ name }) => name).join('')}`.trim(),
      reasons: running.map(({ reason }) => because(reason)),
      shards: parts.length,
    };
  }

  lines(...commits: Commit[]) {
    return commits.map((commit) => this.run(commit).line);
  }
}

const BAD = { A: 'spoils', B: 'plain', C: 'needs', D: 'plain' };
const without = (name: string, commit: Commit) =>
  Object.fromEntries(Object.entries(commit).filter(([each]) => each !== name));

describe('a class that failed after others', () => {
  test('runs after them until it passes there, and then no more', () => {
    const mended = { ...BAD, A: 'plain' };
    expect(
      new History().lines(BAD, BAD, { ...BAD, C: 'needs 2' }, mended, mended, { ...mended, B: 'other' }),
    ).toEqual(['failure ABCD', 'failure ABC', 'failure ABC', 'success ABC', 'success', 'success B']);
  });

  test('gives each class its reason', () => {
    const history = new History();
    history.run(BAD);
    expect(history.run(BAD).reasons).toEqual([
      'ran before C in the JVM where that failed',
      'ran before C in the JVM where that failed',
      'failed before with the same inputs',
    ]);
  });

  test('passes once the culprit is deleted, and fails again when that is reverted', () => {
    expect(new History().lines(BAD, without('A', BAD), BAD)).toEqual([
      'failure ABCD',
      'success BC',
      'failure ABC',
    ]);
  });

  test('is not forgotten while it is deleted, or when it is renamed', () => {
    const renamed = { ...without('C', BAD), C2: 'needs' };
    expect(new History().lines(BAD, without('C', BAD), renamed)).toEqual([
      'failure ABCD',
      'success',
      'failure ABC2',
    ]);
  });

  test('is repeated though its key goes back to one that had passed', () => {
    expect(new History().lines(without('A', BAD), { ...BAD, C: 'needs 2' }, BAD)).toEqual([
      'success BCD',
      'failure AC',
      'failure AC',
    ]);
  });

  test('is repeated though its key is that of the base', () => {
    const history = new History();
    const base = without('A', BAD);
    expect(history.run({ ...BAD, C: 'needs 2' }, { base }).line).toBe('failure AC');
    expect(history.run(BAD, { base }).line).toBe('failure AC');
  });

  test('is left out when all of them are back as they passed together', () => {
    const good = { A: 'plain', B: 'plain', C: 'plain' };
    expect(new History().lines(good, { ...good, A: 'new', B: 'broken' }, { ...good, C: 'new' })).toEqual([
      'success ABC',
      'failure AB',
      'success C',
    ]);
  });

  test('is still due after a run with --tests', () => {
    const history = new History();
    history.run(BAD);
    history.run({ A: 'filtered', C: 'needs, filtered' }, { setUp: { commandLine: ['*'] } });
    expect(history.run({ ...BAD, C: 'needs 2' }).line).toBe('failure ABC');
  });

  test('stays in one shard with them, while the others are spread', () => {
    const history = new History();
    history.run(BAD);
    const next = { ...BAD, C: 'needs 2', D: 'other', E: 'plain', F: 'plain' };
    const result = history.run(next, { shards: 6 });
    expect(result.line).toBe('failure ABCDEF');
    expect(result.shards).toBeGreaterThan(1);
  });

  test('gets its fork back, or else the whole task in one job', () => {
    const history = new History(2);
    expect(history.lines(BAD, BAD)).toEqual(['failure ABCD', 'failure AC']);
    expect(history.run({ ...BAD, B: 'cleans' }, { shards: 4 })).toMatchObject({
      line: 'failure ABCD',
      shards: 1,
    });
  });

  test('makes a task with forkEvery run whole', () => {
    const history = new History();
    history.run(BAD, { setUp: { forks: 'restarted' } });
    expect(history.run(BAD).line).toBe('failure ABCD');
  });

  test("keeps a whole run's verdict through any edits that leave each class's behaviour alone", () => {
    const behaviours = fc.array(fc.constantFrom('plain', 'spoils', 'needs', 'cleans'), {
      minLength: 2,
      maxLength: 7,
    });
    const steps = fc.array(fc.tuple(fc.nat(6), fc.nat(2), fc.integer({ min: 1, max: 4 })), { maxLength: 5 });
    fc.assert(
      fc.property(behaviours, fc.integer({ min: 1, max: 3 }), steps, (kinds, forks, edits) => {
        const commit = Object.fromEntries(kinds.map((kind, at) => [`T${at}`, `${kind} 0`]));
        const history = new History(forks);
        fc.pre(history.run(commit).line.startsWith('failure'));
        for (const [at, version, shards] of edits) {
          commit[`T${at % kinds.length}`] = `${kinds[at % kinds.length]} ${version}`;
          expect(history.run(commit, { shards }).line).toMatch(/^failure/);
        }
      }),
      { seed: 14, numRuns: 200 },
    );
  });
});
