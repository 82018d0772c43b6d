import { describe, expect, test } from '@jest/globals';
import { Ledger } from '../../src/model/ledger.js';
import { KnownGood } from '../../src/select/known-good.js';
import { keysOf, running, type TaskSketch } from '../support/models.js';

const COMPILE: TaskSketch = { id: ':compile', role: 'compiles', reads: ['src'], outputs: ['build/classes'] };
const TEST: TaskSketch = {
  id: ':test',
  classpath: ['build/classes'],
  dependsOn: [':compile'],
  outputs: ['build/results'],
};
const check = (...dependsOn: string[]): TaskSketch => ({
  id: ':check',
  kind: 'lifecycle',
  role: 'verifies',
  requested: true,
  dependsOn,
});
const FILES = { 'src/A.java': 'a', 'gate.xml': '1' };
const after = (build: TaskSketch[], edit = {}) =>
  running(keysOf(build, FILES), keysOf(build, { ...FILES, ...edit }));

describe('what runs', () => {
  test('checking is skipped outright, and making is not', () => {
    const jar = { id: ':jar', reads: ['build/classes'], outputs: ['build/a.jar'] };
    expect(after([COMPILE, TEST, jar, check(':test', ':jar')])).toEqual({});
    expect(after([COMPILE, TEST, { ...jar, requested: true }, check(':test')])).toEqual({
      ':compile': 'needed',
      ':jar': 'requested',
    });
  });

  test('a task without outputs runs if requested, without the tests that passed before it', () => {
    const publish: TaskSketch = {
      id: ':publish',
      role: 'ships',
      requested: true,
      dependsOn: [':test', ':compile'],
    };
    expect(after([COMPILE, TEST, publish])).toEqual({ ':compile': 'needed', ':publish': 'no-outputs' });
  });

  test('a linter without outputs always runs, even if only a skipped test depends on it', () => {
    const build = [
      COMPILE,
      { id: ':lint', role: 'verifies' } as const,
      { ...TEST, dependsOn: [':lint'] },
      check(':test'),
    ];
    expect(after(build)).toEqual({ ':lint': 'no-outputs' });
  });

  test('a script that depends on the tests may read their results, so they run for it', () => {
    expect(after([COMPILE, TEST, { id: ':count', dependsOn: [':test'] }, check(':count')])).toMatchObject({
      ':test': 'judged',
    });
  });

  test('a gate that reads a report of the tests judges them too', () => {
    const report: TaskSketch = {
      id: ':report',
      role: 'reports',
      reads: ['build/results'],
      outputs: ['build/report'],
    };
    const gate: TaskSketch = {
      id: ':gate',
      role: 'verifies',
      reads: ['build/report'],
      settings: {},
      outputs: ['build/gate'],
    };
    const keys = (minimum) =>
      keysOf([COMPILE, TEST, report, { ...gate, settings: { minimum } }, check(':test', ':gate')], FILES);
    expect(running(keys('1'), keys('1'))).toEqual({});
    expect(running(keys('1'), keys('2'))).toMatchObject({ ':test': 'judged', ':report': 'needed' });
  });

  test('a finalizer of a task without actions runs for the tests behind it', () => {
    const classes: TaskSketch = {
      id: ':classes',
      kind: 'lifecycle',
      dependsOn: [':compile'],
      finalizedBy: [':enhance'],
    };
    const build = [
      COMPILE,
      classes,
      { id: ':enhance' },
      { ...TEST, dependsOn: [':classes'] },
      check(':test'),
    ];
    expect(after(build)).toEqual({});
    expect(after(build, { 'src/A.java': 'b' })).toHaveProperty([':enhance']);
  });
});

describe('what is known good', () => {
  const setUp = (sketch: Partial<TaskSketch> = {}) => {
    const keys = keysOf([COMPILE, { ...TEST, ...sketch }], FILES);
    const [, task] = keys.graph.tasks;
    const ledger = new Ledger();
    return { ledger, task, key: keys.of(task).key, knownGood: new KnownGood(ledger, keys) };
  };

  test('a key on the base is, unless a failure is recorded for it', () => {
    const { ledger, task, key, knownGood } = setUp();
    knownGood.presume([key], []);
    expect(knownGood.ofTask(task)).toBe('unaffected');
    ledger.set('outcomes', key, { passed: false, count: 0 }, 1);
    expect(knownGood.ofTask(task)).toBeUndefined();
  });

  test.each([[{ conditional: true }], [{ moving: ['acme:lib:1.+'] }], [{ reads: ['/opt/data'] }]])(
    'the base does not vouch for %j',
    (sketch) => {
      const { task, key, knownGood } = setUp(sketch);
      knownGood.presume([key], []);
      expect(knownGood.ofTask(task)).toBeUndefined();
    },
  );

  test('the base does not vouch for a whole Test task once one of its classes has failed', () => {
    const { ledger, task, key, knownGood } = setUp();
    knownGood.presume([key], []);
    ledger.set('failed', task.id, true, 1);
    expect(knownGood.ofTask(task)).toBeUndefined();
  });

  test('a pass of a Test task counts only if it is newer than the last surprise among its classes', () => {
    const { ledger, task, key, knownGood } = setUp();
    ledger.set('outcomes', key, { passed: true, count: 1 }, 1);
    ledger.set('refuted', task.id, true, 2);
    expect(knownGood.ofTask(task)).toBeUndefined();
    ledger.set('outcomes', key, { passed: true, count: 1 }, 3);
    expect(knownGood.ofTask(task)).toBe('passed-before');
  });
});
