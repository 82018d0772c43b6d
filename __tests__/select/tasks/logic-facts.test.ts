import { expect, test } from '@jest/globals';
import { NO_LOGIC } from '../../../src/gradle/read-model/assemble-logic.js';
import { keyOf } from '../../../src/model/facts.js';
import { Ledger } from '../../../src/model/ledger.js';
import { KnownGood } from '../../../src/select/known-good.js';
import { affected, keysOf } from '../../support/models.js';

const TASKS = {
  compile: { role: 'compiles', reads: ['src'], outputs: ['build/classes'] },
  start: { undeclared: 'nothing' },
  test: {
    classpath: ['build/classes'],
    outputs: ['build/results'],
    dependsOn: [':start'],
    finalizedBy: [':stop', ':report'],
  },
  stop: { undeclared: 'nothing' },
  report: { role: 'reports', reads: ['build/results'], outputs: ['build/report'] },
  summary: { role: 'reports', reads: ['build/results'], outputs: ['build/summary'] },
  lint: { role: 'verifies', undeclared: 'nothing', reads: ['src'], outputs: ['build/lint'] },
};
const FILES = { 'src/A.java': 'a', 'build.gradle': '' };

function keysWith(name: string, logic: object, files = {}) {
  const tasks = Object.entries(TASKS).map(([each, task]) => ({
    id: `:${each}`,
    ...task,
    logic: { ...NO_LOGIC, ...(each === name ? logic : {}) },
  }));
  return keysOf(tasks, { ...FILES, ...files }, { disk: { '/home/a-1.jar': '1', '/home/a-2.jar': '2' } });
}
const classKey = (keys) => keyOf('', keys.sharedByClasses(keys.graph.resolve([':test'])[0]));

test.each([
  ['test', {}, true],
  ['start', {}, true],
  ['stop', {}, true],
  ['report', {}, true],
  ['compile', { hasOwnCode: true }, true],
  ['compile', {}, false],
  ['summary', {}, false],
  ['lint', { hasOwnCode: true }, false],
])('the logic of %s %j is in its own key, and in those of test classes: %s', (name, more, selectsTests) => {
  const pairs = [
    [
      keysWith(name, { ...more, opaque: 'x' }),
      keysWith(name, { ...more, opaque: 'x' }, { 'build.gradle': '1' }),
    ],
    [
      keysWith(name, { ...more, settings: { code: '1' } }),
      keysWith(name, { ...more, settings: { code: '2' } }),
    ],
    [
      keysWith(name, { ...more, libraries: ['/home/a-1.jar'] }),
      keysWith(name, { ...more, libraries: ['/home/a-2.jar'] }),
    ],
    [keysWith(name, more), keysWith(name, { ...more, opaque: 'x' })],
  ];
  for (const [before, after] of pairs) {
    expect(affected(before, after)).toContain(`:${name}`);
    expect(classKey(before) !== classKey(after)).toBe(selectsTests);
  }
});

test('configuring has a key that any script changes', () => {
  const [before, after] = [keysWith('', {}), keysWith('', {}, { 'build.gradle': '1' })];
  expect(affected(before, after)).toEqual([]);
  expect(after.configurationKey).not.toBe(before.configurationKey);
});

test.each([
  ['the base', { 'src/Old.java': '' }, {}],
  ['the ledger', {}, { 'src/Old.java': '' }],
])('changes are counted from %s if that is nearer', (_, inLedger, onBase) => {
  const ledger = new Ledger();
  ledger.remember(keysWith('', {}, inLedger).groups(), true, 1);
  const head = keysWith('', {}, { 'src/A.java': 'edited' });
  const knownGood = new KnownGood(ledger, head);
  knownGood.presume([], keysWith('', {}, onBase).groups());
  expect(knownGood.whyAffected(head.graph.resolve([':lint'])[0])).toEqual({
    kind: 'changed',
    changes: [{ label: 'file src/A.java', how: 'changed' }],
    more: 0,
  });
});

test.each([
  ['has other settings', { settings: { code: '2' } }, {}, true],
  ['is opaque', { opaque: 'x' }, {}, true],
  ['is new', {}, { forget: true }, true],
  ['is as it was', {}, {}, false],
])('after an edit to a script, a report that %s runs its tests: %s', (_, logic, { forget }, runs) => {
  const ledger = new Ledger();
  ledger.remember(keysWith('summary', { opaque: logic.opaque }).groups(), true, 1);
  if (forget) ledger.drop('facts', 'the set-up of :summary');
  const head = keysWith('summary', logic, { 'build.gradle': '1' });
  const reason = new KnownGood(ledger, head).untriedReportOn(head.graph.resolve([':test'])[0]);
  expect(reason?.kind).toBe(runs ? 'changed' : undefined);
});

test("a generator's stamp is not in the keys of test classes, but then all logic is", () => {
  const stamped = (now, files) =>
    classKey(keysWith('compile', { hasOwnCode: true, settings: { 'variable now': now } }, files));
  expect(stamped('1')).toBe(stamped('2'));
  expect(stamped('1')).not.toBe(stamped('1', { 'build.gradle': '1' }));
});
