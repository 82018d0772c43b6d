import { expect, test } from '@jest/globals';
import { PortablePaths } from '../../src/gradle/portable-paths.js';

const portable = new PortablePaths('/work/app', { home: '/work/app/.home' });

test.each([
  ['/work/app', ''],
  ['/work/app/a/b', 'a/b'],
  ['/work/app/..a', '..a'],
  ['/work/app2/a', '/work/app2/a'],
  ['/work/app/.home/caches/a.jar', '/work/app/.home/caches/a.jar'],
])('%s is "%s"', (path, expected) => {
  expect(portable.path(path)).toBe(expected);
});

test('settings lose the place of the checkout, and only that', () => {
  expect(portable.text('-Da=/work/app/x:/work/app/.home/y:/work/app2')).toBe(
    '-Da=${repository}/x:${home}/y:/work/app2',
  );
});
