import { expect, test } from '@jest/globals';
import { Ledger } from '../../src/model/ledger.js';
import type { PlannedTask } from '../../src/model/plan.js';
import { splitList } from '../../src/pipeline/parse-values.js';
import { notesOnCostlyChanges } from '../../src/select/costly-changes.js';
import { KnownGood } from '../../src/select/known-good.js';
import { Selection } from '../../src/select/selection.js';
import type { TaskKeys } from '../../src/select/tasks/task-keys.js';
import { affected, keysOf, type TaskSketch } from '../support/models.js';

const build = (more: Partial<TaskSketch> = {}): TaskSketch[] => [
  { id: ':a:jar', role: 'compiles', copies: true, reads: ['a/src'], outputs: ['a/build/a.jar'] },
  ...['a', 'b', 'c'].map((name) => ({ id: `:${name}:test`, classpath: ['a/build/a.jar'], ...more })),
];
const BEFORE = keysOf(build(), {});

function notes(before: TaskKeys, after: TaskKeys, alter = (planned: PlannedTask) => planned): string[] {
  const knownGood = new KnownGood(new Ledger(), after);
  knownGood.presume(
    before.graph.tasks.map((task) => before.of(task).key),
    before.groups(),
  );
  const selection = new Selection(after, knownGood, { all: false, alwaysRun: [], inspects: () => false });
  const tasks = selection.decide({ tasks: new Map(), failed: [], classes: new Map() });
  return notesOnCostlyChanges(tasks.map(alter), after, knownGood);
}
const adding = (paths: string[], options = {}) =>
  keysOf(build(), Object.fromEntries(paths.map((path) => [path, '1'])), options);

test('a loose file is named', () => {
  expect(notes(BEFORE, adding(['plan.drawio']))).toEqual([
    'Any test might read plan.drawio, which selects every test of :a:test, :b:test, :c:test. If none reads it, add `ignore: /plan.drawio`.',
  ]);
});

test.each([[['art/a, "b" [1].svg']], [['art/1', 'art/2', 'art/3', 'art/old/4']], [['one', 'art/two']]])(
  'the line for %j saves the run, and ignores nothing else',
  (paths) => {
    const [, typed] = /`ignore: (.*)`/.exec(notes(BEFORE, adding(paths))[0]);
    const ignore = splitList('ignore', typed);
    expect(affected(BEFORE, adding(paths, { ignore }))).toEqual([]);
    expect(affected(BEFORE, adding(['a/one'], { ignore }))).not.toEqual([]);
  },
);

test.each([[['b/data.csv']], [['a/src/A.java']], [['1', '2', '3', '4']]])('%j gets no note', (paths) => {
  expect(notes(BEFORE, adding(paths))).toEqual([]);
});

test('a property is named without its value, unless the build was edited', () => {
  const stamped = (value: string, script = '') =>
    keysOf(build({ settings: { 'systemProperties[ci.run]': value } }), { 'build.gradle': script });
  expect(notes(stamped('first'), stamped('second'))).toEqual([
    'The value of ci.run changed, which selects every test of :a:test, :b:test, :c:test. If it is a stamp that no test needs, add `volatile: ci.run`.',
  ]);
  expect(notes(stamped('first'), stamped('second', 'edited'))).toEqual([]);
});

test('a resource is named, unless an edit explains it', () => {
  const reason = { kind: 'changed', changes: [{ label: 'resource made/at.txt of :a:jar', how: 'changed' }] };
  const withClass = (planned) => ({ ...planned, classes: [{ run: true, reason }] });
  const [jar, ...tests] = build();
  const stamped = keysOf([{ ...jar, settings: { now: '2' } }, ...tests], {});
  expect(notes(BEFORE, stamped, withClass)).toEqual([
    expect.stringContaining('add `volatile: made/at.txt`.'),
  ]);
  expect(notes(BEFORE, adding(['a/src/made/at.txt']), withClass)).toEqual([]);
});

test.each([
  ['lib-1.1.jar', /moved to lib-1\.1\.jar .*`dependencyLocking/],
  ['lib-2-SNAPSHOT.jar', /moved to lib-2-SNAPSHOT\.jar .*a release/],
])('a dependency that moves to %s is named', (name, note) => {
  const resolved = (jar: string) =>
    keysOf(
      build({ moving: ['acme:lib:1.+'], classpath: [`/home/${jar}`] }),
      {},
      { disk: { [`/home/${jar}`]: jar } },
    );
  expect(notes(resolved('lib-1.0.jar'), resolved(name))).toEqual([expect.stringMatching(note)]);
});
