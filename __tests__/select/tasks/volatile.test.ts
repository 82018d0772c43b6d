import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { propertyIn, settingFacts, Volatile } from '../../../src/select/tasks/volatile.js';

test('a property matches in any letter case and with any separators', () => {
  const names = ['build.time', 'BUILD_TIME', 'Build-Time', 'buildTime', 'build.timeout', 'rebuild.time'];
  expect(names.filter((name) => Volatile.defaults.hasProperty(name))).toEqual(names.slice(0, 4));
});

test('a resource matches by its path or its file name', () => {
  const volatile = new Volatile(['stamp.txt', '/gen/**', '']);
  const paths = ['stamp.txt', 'a/stamp.txt', 'gen/a/b.json', 'a/gen/b.json', 'stamp.txt.bak'];
  expect(paths.filter((path) => volatile.hasResource(path))).toEqual(paths.slice(0, 3));
});

test('the property is found in each kind of label', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[\w.-]+$/), (name) => {
      const labels = [
        `systemProperties[${name}]`,
        `argument -P${name}`,
        `argument -D${name}`,
        `ORG_GRADLE_PROJECT_${name}`,
        name,
      ];
      expect(new Set(labels.map(propertyIn))).toEqual(new Set([name]));
    }),
    { seed: 7 },
  );
});

test('settings are sorted, and lose the default stamps and those of the user', () => {
  const settings = { z: '1', 'environment[BUILD_NUMBER]': '2', 'argument -Pci.run': '3', a: '4' };
  expect(settingFacts(settings, new Volatile(['ci.*']))).toEqual([
    ['setting a', '4'],
    ['setting z', '1'],
  ]);
});
