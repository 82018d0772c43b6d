import { describe, expect, test } from '@jest/globals';
import { missesOf } from '../../../bench/safety/compare.js';
import { failedClassesIn, suitesOf } from '../../../bench/safety/junit.js';
import { interruptedClassIn } from '../../../bench/safety/oracle.js';
import { renderMisses } from '../../../bench/safety/report.js';
import { selectionOf } from '../../../bench/safety/selection.js';

const task = ':m:test';
const failed = (className, suites = []) => ({ broken: [], failures: [{ task, className, suites }] });
const plan = (classes, runs = true) => ({ red: false, share: 0, tasks: [{ id: task, runs, classes }] });

describe('missesOf', () => {
  test('a failed class that was not selected is a miss, with the way to replay it', () => {
    const misses = missesOf(failed('p.A'), plan({ 'p.A': false, 'p.B': true }));
    expect(misses).toEqual([':m:test/p.A failed, but was not selected']);
    const [text] = renderMisses(
      [{ series: 'm', index: 4, kind: 'body', title: 'f throws', misses }],
      '7',
      [],
    );
    expect(text).toContain('f throws');
    expect(text).toContain('--seed 7 --replay m:4');
  });

  test.each([
    ['selected', failed('p.A'), plan({ 'p.A': true }), 0],
    ['its task runs whole', failed('p.A'), plan(undefined), 0],
    ['its task is skipped', failed('p.A'), plan(undefined, false), 1],
    ['its task is not in the plan', failed('p.A'), { ...plan(undefined), tasks: [] }, 1],
    ['it is not in the plan', failed('p.A'), plan({ 'p.B': true }), 1],
    ['nested in a selected class', failed('p.A$In'), plan({ 'p.A': true }), 0],
    ['nested, but listed and skipped', failed('p.A$In'), plan({ 'p.A': true, 'p.A$In': false }), 1],
    ['its suite is selected', failed('p.A', ['p.S']), plan({ 'p.S': true }), 0],
    ['its suite is skipped', failed('p.A', ['p.S']), plan({ 'p.A': true, 'p.S': false }), 1],
    ['no class, and some run', failed(undefined), plan({ 'p.A': true }), 0],
    ['no class, and none runs', failed(undefined), plan({ 'p.A': false }), 1],
    ['no compilation, red plan', { broken: [':m:compileJava'], failures: [] }, { ...plan({}), red: true }, 0],
    ['no compilation, green plan', { broken: [':m:compileJava'], failures: [] }, plan({}), 1],
    ['a red plan for a build that compiles', failed('p.A'), { ...plan({ 'p.A': true }), red: true }, 1],
  ])('%s', (_, oracle, selection, count) => {
    expect(missesOf(oracle, selection)).toHaveLength(count);
  });
});

test('the selected share counts the classes of tasks that the plan does not list', () => {
  const tasks = [
    { id: ':a', action: 'run', classes: [true, false].map((run) => ({ name: `C${run}`, run })) },
    { id: ':whole', action: 'run' },
    { id: ':skipped', action: 'skip' },
  ];
  const counts = new Map(Object.entries({ ':whole': 3, ':skipped': 5 }));
  expect(selectionOf({ tasks }, false, counts).share).toBe(0.4);
});

describe('the oracle', () => {
  test('reads failures and errors, but not skips or output', () => {
    const xml = `<testsuite name="shown">
      <testcase classname="p.Failed"><failure message="&#0;"/></testcase>
      <testcase classname="p.Error"><error/></testcase>
      <testcase classname="p.Skipped"><skipped/></testcase>
      <system-out><![CDATA[<failure/>]]></system-out>
    </testsuite>`;
    expect(failedClassesIn(xml)).toEqual(['p.Failed', 'p.Error']);
  });

  test('finds the suites that list a class', () => {
    const tree = {
      'm/S.java': 'package p;\nimport q.B;\n@Suite.SuiteClasses({A.class, B.class}) class S {}',
    };
    expect(['p.A', 'q.B', 'q.A'].map((name) => suitesOf(name, 'm', tree))).toEqual([['p.S'], ['p.S'], []]);
    expect(suitesOf('p.A', 'other', tree)).toEqual([]);
  });

  test('blames a hang on the class that was entered last', () => {
    const output = (cause) =>
      `Entering ${task} p.A\nEntering ${task} p.B\nExecution failed for task '${task}'.\n> ${cause}`;
    expect(interruptedClassIn(output('Timeout has been exceeded'), task)).toEqual(['p.B']);
    expect(interruptedClassIn(output('There were failing tests.'), task)).toEqual([]);
  });
});
