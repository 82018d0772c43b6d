import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Facts, keyOf } from '../../../src/model/facts.js';
import { ignoring } from '../../../src/select/files/ignore.js';
import { tasksBesideClasspath } from '../../../src/select/tasks/test-classpath.js';
import { affected, keysOf, type TaskSketch } from '../../support/models.js';

const module = (name: string, ...uses: string[]): TaskSketch[] => [
  {
    id: `:${name}:compile`,
    role: 'compiles',
    reads: [`${name}/src`, ...uses.map((use) => `${use}/build/classes`)],
    outputs: [`${name}/build/classes`],
  },
  {
    id: `:${name}:test`,
    classpath: [name, ...uses].map((each) => `${each}/build/classes`),
    outputs: [`${name}/build/results`],
  },
];
const BUILD = [...module('lib'), ...module('app', 'lib'), ...module('tool')];
const FILES = { 'lib/src/A.java': 'a', 'app/src/B.java': 'b', 'tool/src/C.java': 'c', 'build.gradle': '' };
const ALL = BUILD.map(({ id }) => id);
const after = (edit: Record<string, string>, build = BUILD, files = FILES) =>
  affected(keysOf(build, files), keysOf(build, { ...files, ...edit }));

describe('task keys', () => {
  test('an edit reaches the tasks that read its results, with no declared edge', () => {
    expect(after({ 'lib/src/A.java': 'edited' })).toEqual([
      ':lib:compile',
      ':lib:test',
      ':app:compile',
      ':app:test',
    ]);
    expect(after({ 'app/src/New.java': 'new' })).toEqual([':app:compile', ':app:test']);
  });

  test("the job's set-up counts for all, and so does an action outside the repository", () => {
    const keysWith = (env: string, action: string) =>
      keysOf(BUILD, FILES, { setUp: { env }, logic: ['/beside'], disk: { '/beside': action } });
    expect(affected(keysWith('a', 'a'), keysWith('a', 'a'))).toEqual([]);
    expect(affected(keysWith('a', 'a'), keysWith('b', 'a'))).toEqual(ALL);
    expect(affected(keysWith('a', 'a'), keysWith('a', 'b'))).toEqual(ALL);
  });

  test('no task or class has a key that release 9fdadbf, with its unsafe rules, could have recorded', () => {
    const keys = keysOf(BUILD, FILES);
    expect(keyOf('', keys.common)).not.toBe('jC2bHX4fxDiWrKYlijyuvK');
    for (const task of keys.graph.tasks) {
      const groups = task.test ? keys.sharedByClasses(task) : keys.of(task).groups;
      expect(groups).toEqual(expect.arrayContaining([...keys.common]));
    }
  });

  test('the wrapper counts for all, and the text of a script for none', () => {
    expect(after({ gradlew: '' })).toEqual(ALL);
    expect(after({ 'build.gradle': '// edited' })).toEqual([]);
  });

  test('a loose file counts for the tests of its project and downstream, and for no plain compiler', () => {
    expect(after({ 'lib/data.csv': '' })).toEqual([':lib:test', ':app:test']);
    expect(after({ 'frontend/index.js': '' })).toEqual([':lib:test', ':app:test', ':tool:test']);
  });

  test('a file that a linter claims is still loose for tests', () => {
    const build = [
      ...BUILD,
      { id: ':lib:lint', role: 'verifies', reads: ['lib/sql'], outputs: ['lib/build/lint'] } as const,
    ];
    expect(after({ 'lib/sql/a.sql': '' }, build)).toEqual([':lib:test', ':app:test', ':lib:lint']);
  });

  test('a check that sweeps the project hides no file from the tasks that may read it unseen', () => {
    const sweep = {
      id: ':lib:headers',
      role: 'verifies',
      inputs: { paths: [], trees: [{ root: 'lib', files: ['lib/lombok.config'] }] },
      outputs: ['lib/build/headers'],
    };
    const withProcessor = { ...BUILD[0], undeclared: 'nearby' };
    expect(after({ 'lib/lombok.config': '' }, [withProcessor, sweep])).toContain(':lib:compile');
  });

  test('a command that declares only outputs depends on all of its project', () => {
    const build = [...BUILD, { id: ':tool:npmTest', outputs: ['tool/build/npm'] }];
    expect(after({ 'tool/src/C.java': 'edited' }, build)).toContain(':tool:npmTest');
    expect(after({ 'app/src/B.java': 'edited' }, build)).not.toContain(':tool:npmTest');
  });

  test.each([
    ['behind a check', { dependsOn: [':tool:checkUp'] }],
    ['by order alone', { mustRunAfter: [':app:start'] }],
  ])('a server that tests rely on %s counts for their classes', (_, edges) => {
    const server = [
      { id: ':app:start', dependsOn: [':app:compile'] },
      { id: ':tool:checkUp', role: 'verifies', dependsOn: [':app:start'] },
    ];
    const { graph } = keysOf([...BUILD.slice(0, 5), ...server, { ...BUILD[5], ...edges }], FILES);
    expect(tasksBesideClasspath(graph, graph.tasks.at(-1)).map(({ id }) => id)).toContain(':app:start');
  });

  test('ignoring never takes a file from a task that claims it', () => {
    const build = [
      ...BUILD,
      { id: ':site', reads: ['README.md'], undeclared: 'nothing', outputs: ['build/site'] },
    ];
    expect(after({ 'README.md': '' }, build)).toEqual([':site']);
    expect(after({ 'CHANGELOG.md': '' }, build)).toEqual([]);
  });

  test('a source that names a file in another project ties its tests to it', () => {
    const files = { ...FILES, 'tool/src/C.java': 'read("../app/src/B.java")' };
    expect(after({ 'app/src/B.java': 'edited' }, BUILD, files)).toEqual([
      ':app:compile',
      ':app:test',
      ':tool:test',
    ]);
  });

  test('inputs that git does not know count by content', () => {
    const build = [{ id: ':pack', reads: ['.env', '/home/cache/lib.jar'], outputs: ['build/pack'] }];
    const keys = (disk) => keysOf(build, {}, { disk });
    expect(affected(keys({ '.env': '1' }), keys({ '.env': '2' }))).toEqual([':pack']);
    expect(affected(keys({ '/home/cache/lib.jar': '1' }), keys({ '/home/cache/lib.jar': '2' }))).toEqual([
      ':pack',
    ]);
  });

  test('build output that git does not ignore changes no key', () => {
    const littered = keysOf(
      BUILD,
      { ...FILES, 'lib/build/classes/A.class': '' },
      { untracked: ['lib/build/classes/A.class'] },
    );
    expect(affected(keysOf(BUILD, FILES), littered)).toEqual([]);
  });

  test('a task whose inputs are unknown leaves all after it without a key', () => {
    const build = BUILD.map((each) =>
      each.id === ':app:compile' ? { ...each, unknown: 'it is odd' } : each,
    );
    expect(after({}, build)).toEqual([':app:compile', ':app:test']);
  });

  test('a finalizer that reworks classes counts for the tests', () => {
    const build: TaskSketch[] = [
      { ...BUILD[0], finalizedBy: [':lib:weave'] },
      { id: ':lib:weave', reads: ['/opt/aspects.jar'] },
      { ...BUILD[1], dependsOn: [':lib:compile'] },
    ];
    const keys = (content) => keysOf(build, FILES, { disk: { '/opt/aspects.jar': content } });
    expect(affected(keys('1'), keys('2'))).toEqual([':lib:weave', ':lib:test']);
  });

  test('what follows a task without outputs on the command line has no key, unless that is `clean`', () => {
    const build = (role) => [
      { id: ':first', role, requested: true },
      BUILD[0],
      { ...BUILD[1], dependsOn: [':lib:compile'], requested: true },
    ];
    expect(after({}, build('other'))).toEqual([':lib:compile', ':lib:test']);
    expect(after({}, build('cleans'))).toEqual([]);
  });

  test('a volatile setting stays out, and any other counts', () => {
    const keys = (settings) =>
      keysOf([{ id: ':a', outputs: ['build/a'], settings }], {}, { volatile: ['run*'] });
    expect(affected(keys({ 'systemProperties[runId]': '1', 'x[build_number]': '1' }), keys({}))).toEqual([]);
    expect(affected(keys({ 'systemProperties[db]': '1' }), keys({ 'systemProperties[db]': '2' }))).toEqual([
      ':a',
    ]);
  });

  test('the order in which git lists files does not matter, and every source edit does', () => {
    const sources = fc.dictionary(
      fc.stringMatching(/^(lib|app|tool)\/src\/[a-zé]{1,4}\.java$/),
      fc.stringMatching(/^\w{0,4}$/),
      { minKeys: 1 },
    );
    fc.assert(
      fc.property(sources, fc.nat(), (files, pick) => {
        const entries = Object.entries(files);
        const [path, content] = entries[pick % entries.length];
        expect(
          affected(keysOf(BUILD, files), keysOf(BUILD, Object.fromEntries(entries.toReversed()))),
        ).toEqual([]);
        expect(after({ [path]: `${content}!` }, BUILD, files)).toContain(`:${path.split('/')[0]}:test`);
      }),
      { seed: 3, numRuns: 50 },
    );
  });

  test('different facts never share a key', () => {
    const facts = fc.uniqueArray(
      fc.tuple(fc.stringMatching(/^[a:1]{0,3}$/), fc.stringMatching(/^[a:1]{0,3}$/)),
      { selector: ([label]) => label, maxLength: 3 },
    );
    fc.assert(
      fc.property(facts, facts, (a, b) => {
        const same = keyOf('', [new Facts('g', a)]) === keyOf('', [new Facts('g', b)]);
        expect(same).toBe(JSON.stringify(a) === JSON.stringify(b));
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});

describe('ignore globs', () => {
  test.each([
    [[], 'docs/guide.md', true],
    [[], '.github/workflows/other.yml', true],
    [[], 'app/src/test/data/sample.md', false],
    [[], 'docs/openapi.yaml', false],
    [['docs/'], 'docs/openapi.yaml', true],
    [['./web'], 'web/a/b.ts', true],
    [['/web'], 'app/web/b.ts', false],
    [['web\\dist'], 'web/dist/b.ts', true],
    [['*.png'], 'app/art/a.png', true],
    [['!CHANGELOG.md'], 'CHANGELOG.md', false],
    [['web', '!web/api.json'], 'web/api.json', false],
    [['', '/', '!'], 'app/a.txt', false],
  ])('%j and %s: %s', (globs, path, expected) => {
    expect(ignoring(globs)(path)).toBe(expected);
  });
});
