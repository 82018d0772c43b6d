import { describe, expect, test } from '@jest/globals';
import { percent, renderReplay } from '../../src/render/replay.js';
import { NO_FINDINGS, summarize, withCommit } from '../../src/replay/measure.js';
import { missesOf } from '../../src/replay/misses.js';
import { changed, ran, reaches, replayOf, reportOf, skipped, task } from './reports.js';

const WARM_UP = { tasks: [task(':a', [ran('A', 100), ran('B', 300)]), task(':c', [ran('C', 600)])] };
const shares = (steps) =>
  replayOf(steps).commits.map(({ run, all }) => `${run.classes}/${all.classes} ${run.ms}/${all.ms}`);

describe('shares', () => {
  test('a skipped class counts with its last time, also in a task whose classes are not listed', () => {
    const steps = [
      WARM_UP,
      { tasks: [task(':a', [ran('A', 200), skipped('B'), skipped('Helper')]), task(':c')] },
      { tasks: [task(':a'), task(':c')] },
    ];
    expect(shares(steps)).toEqual(['3/3 1000/1000', '1/3 200/1100', '0/3 0/1100']);
    expect(replayOf(steps).total).toEqual({
      commits: 2,
      run: { classes: 1, ms: 200 },
      all: { classes: 6, ms: 2200 },
    });
  });

  test('a deleted class or task stops counting, and a class that a revert brings back counts again', () => {
    expect(
      shares([
        WARM_UP,
        { tasks: [task(':a', [skipped('A')])] },
        { tasks: [task(':a')] },
        { tasks: [task(':a', [skipped('A'), skipped('B')])] },
      ]).slice(1),
    ).toEqual(['0/1 0/100', '0/1 0/100', '0/2 0/400']);
  });

  test('tests that a full run would not reach are no saving', () => {
    const broken = [task(':compile', [], 'failed'), task(':a', [skipped('A')], 'blocked')];
    const disabled = { ...task(':c'), reason: { kind: 'disabled' } };
    const steps = [
      WARM_UP,
      { tasks: [...broken, task(':c')] },
      { tasks: broken },
      { tasks: [task(':a'), disabled] },
    ];
    expect(shares(steps).slice(1)).toEqual(['0/1 0/600', '0/0 0/0', '0/2 0/400']);
    expect(replayOf(steps).commits.map(({ outcome }) => outcome)).toEqual([
      'green',
      'red',
      'not-built',
      'green',
    ]);
  });

  test('the warm-up is the first commit that builds', () => {
    const replay = replayOf([
      { tasks: [], failure: 'No such plugin' },
      WARM_UP,
      { tasks: [task(':a'), task(':c')] },
    ]);
    expect(replay.commits.map(({ warmUp }) => warmUp)).toEqual([true, true, false]);
    expect(replay.total).toMatchObject({ commits: 1, run: { classes: 0 } });
    expect(renderReplay(replay)).toContain('0000000  No such plugin');
  });

  test('Gradle is charged whole tasks at the same times, and what Ripple ran beyond them has a cause', () => {
    const replay = replayOf([
      { ...WARM_UP, executed: [':a', ':c'] },
      { tasks: [task(':a', [ran('A', 100), skipped('B')]), task(':c')], executed: [':a'] },
      { tasks: [task(':a'), task(':c', [ran('C', 600, changed('file pom.xml'))])], executed: [] },
    ]);
    expect(replay.total.gradle).toEqual({ classes: 2, ms: 400 });
    expect(renderReplay(replay)).toContain('than Gradle on 1 commit, because of\n  2222222  file pom.xml\n');
  });

  test('a plain run that fails outside any task is not taken for a saving without a word', () => {
    const runs = { report: reportOf(WARM_UP.tasks), changed: [], loose: new Set() };
    const cached = { failed: true, executed: [], failedTasks: [] };
    const findings = withCommit(NO_FINDINGS, { id: 'abcdef123', subject: '' }, { ...runs, cached });
    expect(summarize(findings, [], []).notes).toEqual([
      expect.stringMatching(/^On abcdef1, plain Gradle failed/),
    ]);
  });

  test('rounding never makes something nothing, or nearly all everything', () => {
    expect([0, 1, 500, 999, 1000].map((part) => percent(part, 1000))).toEqual([
      '0%',
      '1%',
      '50%',
      '99%',
      '100%',
    ]);
    expect(percent(0, 0)).toBe('-');
  });
});

test('causes are ranked by time, which a class with several divides among them', () => {
  const jars = ['external file guava-32.1-jre.jar', 'external file guava-33.0-jre.jar'];
  const bump = changed('file build.gradle', ...jars, 'the order of the class path');
  const { causes, total } = replayOf([
    WARM_UP,
    { tasks: [task(':a', [ran('A', 100, reaches()), ran('B', 350, reaches('container'))])] },
    { tasks: [task(':c', [ran('C', 600, bump)])] },
    {
      tasks: [
        task(':a', [ran('A', 120, changed('file build.gradle')), ran('B', 50, { kind: 'failed-before' })]),
      ],
    },
  ]);
  expect(causes.map(({ kind, name, ms, commits }) => [kind, name, ms, commits])).toEqual([
    ['file', 'build.gradle', 420, 2],
    ['rule', 'container', 350, 1],
    ['library', 'guava', 300, 1],
    ['reach', 'changed code that the tests use', 100, 1],
    ['other', 'an earlier failure', 50, 1],
  ]);
  expect(total.run.ms).toBe(1220);
});

describe('misses', () => {
  const failing = (id: string, ...classes: string[]) => ({
    failed: true,
    executed: [id],
    failedTasks: [{ task: id, classes }],
  });
  const red = reportOf([
    task(':a', [ran('Passed', 1), skipped('Skipped'), ran('Failed', 1, undefined, 'failed')]),
    task(':unread'),
    task(':lint', [], 'from-cache'),
    task(':after', [], 'blocked'),
  ]);

  test('a class is missed even if another made the commit red', () => {
    expect(missesOf(red, failing(':a', 'Passed$Nested', 'Skipped', 'Failed'))).toEqual([
      { task: ':a', className: 'Passed', underRipple: 'passed' },
      { task: ':a', className: 'Skipped', underRipple: 'skipped' },
    ]);
  });

  test.each([
    [failing(':unread', 'A'), [{ task: ':unread', className: 'A', underRipple: 'skipped' }]],
    [failing(':lint'), [{ task: ':lint', underRipple: 'passed' }]],
    [failing(':a'), []],
    [failing(':after', 'A'), []],
    [{ failed: true, executed: [], failedTasks: [] }, []],
  ])('of a red commit: %j', (plain, misses) => {
    expect(missesOf(red, plain)).toEqual(misses);
  });

  test('any failure of a commit that was green is one', () => {
    const green = reportOf([]);
    expect(missesOf(green, failing(':new'))).toEqual([{ task: ':new', underRipple: 'skipped' }]);
    expect(missesOf(green, { failed: true, executed: [], failedTasks: [] })).toEqual([
      { underRipple: 'passed' },
    ]);
    expect(missesOf(green, { failed: false, executed: [], failedTasks: [] })).toEqual([]);
  });
});
