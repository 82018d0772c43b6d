import { expect, test } from '@jest/globals';
import { withoutAccident } from '../../../bench/safety/gradle.js';
import { replace } from '../../../bench/safety/logic/edits.js';
import { LOGIC } from '../../../bench/safety/logic/subjects.js';
import { renderHarmless } from '../../../bench/safety/report.js';

const BUILD_LOGIC = /^(buildSrc|build-logic)\/|\.(gradle|toml|lockfile)$|(^|\/)gradle\.properties$/;

test('every edit fits the logic fixture, and changes build logic alone', async () => {
  for (const subject of LOGIC) {
    const tree = await subject.read();
    for (const { title, edits } of await subject.series[0].changes(tree, '1')) {
      const paths = Object.keys(edits);
      expect([title, paths.length > 0]).toEqual([title, true]);
      expect(paths.filter((path) => !BUILD_LOGIC.test(path))).toEqual([]);
    }
  }
  expect(new Set(LOGIC.map(({ name }) => name)).size).toBe(LOGIC.length);
});

test.each(['', 'x x'])('an edit refuses to guess its place in "%s"', (text) => {
  expect(() => replace('a', 'x', 'y')({ a: text })).toThrow('exactly once');
});

test('a stale lock file is a verdict, and a failed download is none', async () => {
  const failing = (cause) => () =>
    Promise.resolve({ status: 1, stdout: '', stderr: `Could not resolve all files.\n> ${cause}` });
  await expect(withoutAccident(failing('not part of the dependency lock state'))).resolves.toBeDefined();
  await expect(withoutAccident(failing('Could not GET'))).rejects.toThrow('without a verdict');
});

test('the report says how many classes each harmless edit ran', () => {
  const trial = (kind, index) => ({
    series: 's',
    index,
    kind,
    title: 'a comment',
    ripple: { classesRun: 3 },
  });
  expect(renderHarmless([trial('harmless', 0), trial('tools', 1)])).toEqual([
    expect.stringMatching(/:\n {2}3 for s:0, a comment$/),
  ]);
  expect(renderHarmless([trial('tools', 1)])).toEqual([]);
});
