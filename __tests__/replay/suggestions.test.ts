import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { splitList } from '../../src/pipeline/parse-values.js';
import { renderReplay } from '../../src/render/replay.js';
import { globbing, looseFilesIn } from '../../src/replay/loose-files.js';
import { ignoring } from '../../src/select/files/ignore.js';
import { changed, ran, reaches, replayOf, task } from './reports.js';

const step = (reason, ...paths: string[]) => ({
  tasks: [task(':a', [ran('A', 1000, reason)])],
  changed: paths,
});
const edit = (...paths: string[]) => step(changed(...paths.map((path) => `file ${path}`)), ...paths);
const WARM_UP = step(undefined);
const TREE = {
  loose: ['pom.xml', 'site/a.html', 'site/css/b.css', 'app/k8s/pod.yml', 'ci/run.sh'],
  files: ['build.gradle', 'app/src/main/resources/app.properties', 'ci/named-by-a-test.txt'],
};
const suggested = (...steps) =>
  replayOf([WARM_UP, ...steps], TREE).suggestions.map(
    ({ option, pattern, savedMs, atMostMs }) => `${option} ${pattern} ${savedMs}-${atMostMs}`,
  );

describe('ignore', () => {
  test('a pattern is the widest folder that holds nothing needed, and the best comes first', () => {
    const steps = [
      edit('ci/run.sh', 'app/k8s/pod.yml'),
      edit('site/a.html'),
      edit('site/a.html', 'site/css/b.css'),
    ];
    expect(suggested(...steps)).toEqual([
      'ignore /site 2000-2000',
      'ignore /ci/run.sh 500-500',
      'ignore /app/k8s 500-500',
    ]);
    expect(renderReplay(replayOf([WARM_UP, ...steps], TREE))).toMatch(
      /only if you know that no test reads.*\n {2}ignore: '\/site, \/ci\/run.sh, \/app\/k8s'\n/,
    );
  });

  test('it saves nothing beside an edit to the build, and perhaps nothing beside one to code', () => {
    expect(suggested(edit('pom.xml', 'build.gradle'))).toEqual([]);
    expect(suggested(step(changed('file pom.xml'), 'pom.xml', 'app/src/A.java'))).toEqual([
      'ignore /pom.xml 0-1000',
    ]);
  });

  test('changes that a reason has no room for are taken from the commit', () => {
    const reason = { ...changed('file pom.xml'), more: 1 };
    expect(suggested(step(reason, 'pom.xml', 'site/a.html'))).toEqual([
      'ignore /pom.xml 500-500',
      'ignore /site 500-500',
    ]);
  });

  test('sources, resources, build logic and files that tests name are never loose', () => {
    const facts = (...paths: string[]) => Object.fromEntries(paths.map((path) => [`file ${path}`, '']));
    const never = [
      'src/it/a.txt',
      'it/resources/a.txt',
      'tools/A.java',
      'other/build.gradle',
      'gradle/a.toml',
      'x/gradle.properties',
    ];
    const baseline = new Map([
      ['loose files in /', facts('pom.xml', 'data.csv', 'api.proto', 'versions.txt', ...never)],
      ['files named for :test', facts('data.csv')],
      ['read by :generate', facts('api.proto')],
      ['build logic', facts('versions.txt')],
    ]);
    expect([...looseFilesIn(baseline)]).toEqual(['pom.xml']);
  });

  test('a pattern survives being pasted, and matches its file', () => {
    const name = fc.string({ unit: fc.constantFrom(...`ab ,'"*[]{}()!#$\\é😀`), minLength: 1 });
    fc.assert(
      fc.property(name, (each) => {
        const pattern = globbing(['dir/needed'])(`dir/${each}`);
        expect(splitList('ignore', pattern)).toEqual([pattern]);
        expect(ignoring([pattern])(`dir/${each}`)).toBe(true);
      }),
      { seed: 1 },
    );
  });
});

describe('volatile', () => {
  const stamped = (label: string, ...paths: string[]) => step(changed(label), ...paths);
  const STAMP = 'resource lib-build.properties of :lib:jar';

  test('a generated resource or a property that changes every time is a stamp', () => {
    expect(suggested(stamped(STAMP), stamped(STAMP, 'A.java'), edit('build.gradle'))).toEqual([
      'volatile lib-build.properties 1000-2000',
    ]);
    const property = stamped('setting systemProperties[commit]');
    expect(suggested(property, property)).toEqual(['volatile commit 2000-2000']);
  });

  test('one that changed once, or not on every commit, is none', () => {
    expect(suggested(stamped(STAMP))).toEqual([]);
    expect(suggested(stamped(STAMP), stamped(STAMP), step(reaches(), 'A.java'))).toEqual([]);
  });

  test.each(['resource app.properties of :jar', 'resource META-INF/MANIFEST.MF of :jar', 'setting jvmArgs'])(
    '%s is never one',
    (label) => {
      expect(suggested(stamped(label), stamped(label))).toEqual([]);
    },
  );
});
