import { describe, expect, test } from '@jest/globals';
import { affected, keysOf, task, type TaskSketch } from '../../support/models.js';

const SOURCE = 'app/src/main/java/A.java';
const COMPILE: TaskSketch = {
  id: ':app:compile',
  role: 'compiles',
  undeclared: 'nearby',
  reads: ['app/src/main/java'],
  outputs: ['app/build/classes'],
};
const TEST: TaskSketch = { id: ':app:test', classpath: ['app/build/classes'] };
const BOTH = [COMPILE.id, TEST.id];

/** The tasks whose keys change with a file. */
function after(path: string, build = [COMPILE, TEST], more: Record<string, string> = {}, options = {}) {
  const keys = (text: string) => keysOf(build, { [SOURCE]: '', ...more, [path]: text }, options);
  return affected(keys('one'), keys('two'));
}

describe('a compiler with a processor, and its tests', () => {
  test.each([
    'pom.xml',
    'app/pom.xml',
    'ivy.xml',
    '.mvn/wrapper/a.properties',
    'site/a.js',
    'k8s/a.yaml',
    '.claude/a.json',
    'build.gradle',
  ])('do not depend on %s', (path) => expect(after(path)).toEqual([]));

  test.each([
    'lombok.config',
    '.env',
    'compose.yaml',
    'app/config/application.yml',
    'app/data/site/a.js',
    '.github/up.sh',
  ])('depend on %s', (path) => expect(after(path)).toEqual(BOTH));

  test.each([
    ['an annotation', 'deploy/a.yaml', { [SOURCE]: '@Schema("deploy/a.yaml") class A {}' }],
    ['an annotation', 'build.gradle', { [SOURCE]: '@Version("../build.gradle") class A {}' }],
    [
      'a loose file',
      'deploy/b.config',
      { 'lombok.config': 'import deploy/a.config', 'deploy/a.config': 'import b.config' },
    ],
    ['a loose file', 'build.gradle', { 'app/.env': 'SCRIPT=../build.gradle' }],
  ])('depend on what %s names: %s', (_, path, files) => {
    expect(after(path, undefined, files)).toEqual(BOTH);
  });

  test('depend on what the user takes back', () => {
    expect(after('k8s/a.yaml', undefined, {}, { ignore: ['!k8s'] })).toEqual(BOTH);
  });

  test.each([
    ['kubectl apply -f k8s/', 'k8s/a.yaml'],
    ['./mvnw install', 'pom.xml'],
    ['ant dist', 'ivy.xml'],
    ['docker build .', 'Dockerfile'],
  ])('depend on what a script of the workflow uses: %s', (script, path) => {
    expect(after(path, undefined, { 'ci/up.sh': script }, { logic: ['ci/up.sh'] })).toEqual(BOTH);
  });

  test("depend on what the steps of Ripple's workflow use, and not on its triggers or other workflows", () => {
    const files = {
      '.github/workflows/ci.yml':
        'on:\n  push:\n    paths: [site/**]\njobs:\n  a:\n    steps:\n      - run: kubectl apply -f k8s\n      - uses: acme/ripple@v1',
      '.github/workflows/maven.yml': 'jobs: { a: { steps: [{ run: mvn verify }] } }',
    };
    const paths = ['k8s/a.yaml', 'site/a.js', 'pom.xml'];
    expect(paths.map((path) => after(path, undefined, files))).toEqual([BOTH, [], []]);
  });

  test('depend on the loose files of a project that is named like a site', () => {
    const build = [{ id: ':docs:test', classpath: [] }];
    expect(after('docs/prices.csv', build)).toEqual([':docs:test']);
  });
});

describe('a tool file counts for', () => {
  const own = (more: object) => ({ ...task(TEST).mentions, isOwn: true, ...more });

  test.each<[string, Partial<TaskSketch>]>([
    ['a linter', { role: 'verifies' }],
    ['a task that may read its project', { undeclared: 'project' }],
    ['a task with an onlyIf', { undeclared: 'nothing', conditional: true }],
    ['an action that starts a process', { mentions: own({ strings: ['mvn -q', 'execute'] }) }],
    ['an action that lists folders', { mentions: own({ lists: true }) }],
    ['a processor that reads the build', { reads: ['/home/dekorate-core-4.jar'] }],
  ])('%s', (_, more) => {
    expect(after('pom.xml', [{ ...COMPILE, ...more }])).toEqual([COMPILE.id]);
  });

  test('a Test task whose action starts a process, but not one whose action logs', () => {
    const acting = (strings: string[]) =>
      after('pom.xml', [{ ...TEST, undeclared: 'named', mentions: own({ strings }) }]);
    expect([acting(['execute']), acting(['println'])]).toEqual([[TEST.id], []]);
  });

  test('tests that start Compose, if that builds or mounts the project', () => {
    const build = [{ ...TEST, classpath: ['/home/spring-boot-docker-compose-3.jar'] }];
    const composing = (service: string) =>
      after('Dockerfile', build, { 'compose.yaml': `services:\n  a:\n    ${service}\n` });
    expect(['build: .', 'volumes: [".:/work"]', 'image: mysql:9.1'].map(composing)).toEqual([
      [TEST.id],
      [TEST.id],
      [],
    ]);
  });
});
