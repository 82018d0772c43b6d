import { describe, expect, test } from '@jest/globals';
import { ROOT_MARK } from '../../../src/base/paths.js';
import { keyOf } from '../../../src/model/facts.js';
import { affected, keysOf, running, type TaskSketch } from '../../support/models.js';

const COMPILE: TaskSketch = {
  id: ':app:compile',
  role: 'compiles',
  reads: ['app/src/main/java'],
  outputs: ['app/build/classes'],
};
const OTHER: TaskSketch = {
  id: ':lib:resources',
  role: 'compiles',
  copies: true,
  reads: ['lib/res'],
  outputs: ['lib/build/res'],
};
const TEST: TaskSketch = {
  id: ':app:test',
  classpath: ['app/build/classes'],
  outputs: ['app/build/jacoco/test.exec', 'app/build/test-results/test'],
};
const FILES = {
  'README.md': 'r',
  'LICENSE.txt': 'l',
  'rules.xml': '<rules/>',
  'app/NOTES.md': 'n',
  'app/src/main/java/A.java': 'a',
  'app/spec/api.md': 'see ../../lib/res/common.yaml#/Pet',
  'app/spec/parts/pet.md': 'p',
  'lib/res/common.yaml': 'include: deep/base.yaml',
  'lib/res/deep/base.yaml': 'b',
  'lib/res/words.txt': 'w',
};
const mentioning = (strings: string[], more = {}) => ({
  mentions: { strings, climbs: false, lists: false, tasks: [], isOwn: true, ...more },
});

/** The files whose edit changes the key of a task. */
function countingFor(sketch: Partial<TaskSketch>, more: Record<string, string> = {}) {
  const files = { ...FILES, ...more };
  const build = [
    COMPILE,
    OTHER,
    { id: ':app:it', role: 'verifies', outputs: ['app/build/it'], ...sketch } as TaskSketch,
  ];
  const before = keysOf(build, files);
  return Object.keys(files).filter((path) =>
    affected(before, keysOf(build, { ...files, [path]: `${files[path]} ` })).includes(':app:it'),
  );
}

describe('the files that a task depends on', () => {
  const SOURCES = { reads: ['app/src/main/java'] };
  const ALWAYS = ['rules.xml', 'app/src/main/java/A.java'];

  test('are its inputs alone if its type is checked, and the loose files too if not', () => {
    expect(countingFor({ ...SOURCES, undeclared: 'nothing' })).toEqual(['app/src/main/java/A.java']);
    expect(countingFor(SOURCES)).toEqual(ALWAYS);
  });

  test('are all of its project if it declares nothing, ignored ones too', () => {
    expect(countingFor({})).toEqual([
      'rules.xml',
      ...Object.keys(FILES).filter((path) => path.startsWith('app/')),
    ]);
  });

  test('include what lies beside an input, and what an input includes, at any depth', () => {
    expect(countingFor({ reads: ['app/spec/api.md'] })).toEqual([
      ...['rules.xml', 'app/spec/api.md', 'app/spec/parts/pet.md'],
      ...['lib/res/common.yaml', 'lib/res/deep/base.yaml'],
    ]);
  });

  test('do not include the whole repository for an input at its root', () => {
    expect(countingFor({ reads: ['rules.xml'] })).toEqual(['rules.xml']);
  });

  test.each([
    ['a setting', { settings: { 'properties[header]': `${ROOT_MARK}/LICENSE.txt` } }, 'LICENSE.txt'],
    ['an argument', { settings: { args: '[--words=../lib/res/words.txt\t-q]' } }, 'lib/res/words.txt'],
    ['its code', mentioning(['res/words.txt']), 'lib/res/words.txt'],
    ['a field', mentioning([`${ROOT_MARK}/app/NOTES.md`]), 'app/NOTES.md'],
  ])('include what %s names', (_, more, path) => {
    expect(new Set(countingFor({ ...SOURCES, ...more }))).toEqual(new Set([...ALWAYS, path]));
  });

  test.each([
    ['git grep -q FIXME -- :/', true],
    ['cd "$(git rev-parse --show-toplevel)" && ./lint', true],
    ['cd "./$(git rev-parse --show-cdup)" && ./lint', true],
    ['"$GIT" ls-tree -r --full-tree HEAD', true],
    ['cd ..\ngrep -r FIXME .', true],
    ['cd "$(dirname "$0")/../.." && ./lint', true],
    ['cd "$(dirname "$0")/.." && ./lint', false],
    ['git describe --tags; echo Waiting ...', false],
  ])('include other projects if its script says %j: %s', (script, expected) => {
    const process = { settings: { args: '[scripts/lint.sh]' } };
    expect(countingFor(process, { 'app/scripts/lint.sh': script }).includes('lib/res/words.txt')).toBe(
      expected,
    );
  });

  test('include the repository if its own code has git search it', () => {
    expect(countingFor(mentioning(['git', 'ls-files']))).toContain('lib/res/words.txt');
  });

  test('include what the program names that it starts', () => {
    const javaExec = {
      reads: ['app/build/classes'],
      settings: { mainClass: 'A', workingDir: `${ROOT_MARK}/app` },
    };
    const counting = countingFor(javaExec, { 'app/src/main/java/A.java': 'read("../lib/res/words.txt");' });
    expect(counting.filter((path) => path.startsWith('lib/'))).toEqual(['lib/res/words.txt']);
  });

  test('do not include its project for a setting that names its build folder', () => {
    const settings = { into: `${ROOT_MARK}/app/build/generated`, report: 'build/report.txt' };
    expect(countingFor({ ...SOURCES, settings })).toEqual(ALWAYS);
  });
});

describe('what all classes of a Test task share', () => {
  const changesClasses = (build: TaskSketch[], path: string) => {
    const shared = (files) => {
      const keys = keysOf(build, files);
      return keyOf('', keys.sharedByClasses(keys.graph.tasks.at(-1)));
    };
    return shared(FILES) !== shared({ ...FILES, [path]: 'edited' });
  };

  test('takes in the project of a set-up task, but its sources only if the task names them', () => {
    const build = (more = {}) => [
      COMPILE,
      { id: ':app:start', ...more },
      { ...TEST, dependsOn: [':app:start'] },
    ];
    expect(changesClasses(build(), 'app/NOTES.md')).toBe(true);
    expect(changesClasses(build(), 'app/src/main/java/A.java')).toBe(false);
    const process = { settings: { workingDir: `${ROOT_MARK}/app` } };
    expect(changesClasses(build(process), 'app/src/main/java/A.java')).toBe(false);
    expect(changesClasses(build(mentioning(['src'])), 'app/src/main/java/A.java')).toBe(true);
  });

  test("takes in a generator's inputs, even an ignored one or one of another project", () => {
    const generate = { id: ':app:generate', reads: ['app/spec/api.md'], outputs: ['app/build/generated'] };
    const build = [generate, { ...COMPILE, reads: ['app/build/generated'] }, TEST];
    expect(changesClasses(build, 'app/spec/api.md')).toBe(true);
    expect(changesClasses(build, 'lib/res/deep/base.yaml')).toBe(true);
    expect(changesClasses(build, 'app/NOTES.md')).toBe(false);
  });
});

describe('a task takes the results of tests', () => {
  const EDIT = { ...FILES, 'app/src/main/java/A.java': 'edited' };
  const takes = (sketch: Partial<TaskSketch>, files = FILES, before: TaskSketch[] = []) => {
    const gate = { id: ':app:gate', reads: ['rules.xml'], outputs: ['app/build/gate'], ...sketch };
    const { graph } = keysOf([COMPILE, TEST, ...before, gate], files);
    return graph
      .judgedBy(graph.tasks.at(-1))
      .map(({ id }) => id)
      .includes(':app:test');
  };
  const tree = (root: string, include: string) => ({
    inputs: { paths: [], trees: [{ root, includes: [include], files: [] }] },
  });
  const ALL: TaskSketch = { id: ':app:all', kind: 'lifecycle', dependsOn: [':app:test'] };

  test.each<[string, Partial<TaskSketch>]>([
    ['by a pattern for their data', tree('', '**/build/jacoco/*.exec')],
    ['by the extension of their data', tree('app', '**/*.exec')],
    ['by a pattern for their XML', tree('', '**/TEST-*.xml')],
    ['by a path in its code', mentioning(['/test-results/test'])],
    ['by a path in a setting', { settings: { args: `[${ROOT_MARK}/app/build/jacoco]` } }],
    ["by a path in a plugin's field", mentioning([`${ROOT_MARK}/app/build/jacoco`], { isOwn: false })],
    ['by the name of their task', mentioning([], { tasks: [':app:test'] })],
    ["as one of JaCoCo's, with no data yet", { readsCoverage: true }],
    ['by waiting for them, if it may read anything', { undeclared: 'project', mustRunAfter: [':app:test'] }],
    ['as a check behind a task without actions', { role: 'verifies', dependsOn: [':app:all'] }],
    ['as a Test task that depends on them', { classpath: [], dependsOn: [':app:all'] }],
    [
      'as a copy of a folder that no task declares',
      { role: 'ships', reads: ['app/build/pacts'], dependsOn: [':app:test'] },
    ],
  ])('%s', (_, sketch) => {
    expect(takes(sketch, FILES, [ALL])).toBe(true);
  });

  test.each<[string, Partial<TaskSketch>]>([
    ['by a pattern for sources', tree('', '**/*.xml')],
    ['by naming a report of its own', mentioning(['build/reports/gate.txt'])],
    ["by naming another project's results", mentioning([`${ROOT_MARK}/lib/build/test-results`])],
    ["by a plugin's words and folders", mentioning(['jacoco', `${ROOT_MARK}/app/build`], { isOwn: false })],
    ['as a linter that only waits for them', { mustRunAfter: [':app:test'] }],
    ['as an archive that depends on them', { role: 'ships', dependsOn: [':app:test'] }],
  ])('but not %s', (_, sketch) => {
    expect(takes(sketch)).toBe(false);
  });

  test('as a Test task that waits for them, only if it mentions a build folder', () => {
    const source = 'app/src/it/B.java';
    const compile = {
      id: ':app:compileIt',
      role: 'compiles',
      inputs: { paths: [], trees: [{ root: 'app/src/it', files: [source] }] },
      outputs: ['app/build/it'],
    };
    const waiting = (text: string) =>
      takes({ classpath: ['app/build/it'], mustRunAfter: [':app:test'] }, { ...FILES, [source]: text }, [
        compile,
      ]);
    expect(waiting('read("build/pacts/web.json")')).toBe(true);
    expect(waiting('builder.build()')).toBe(false);
  });

  test('as their finalizer, unless it takes their set-up down', () => {
    const after = (dependsOn: string[]) => {
      const build = [
        COMPILE,
        { id: ':app:migrate' },
        { ...TEST, dependsOn, finalizedBy: [':app:last'] },
        { id: ':app:last' },
      ];
      const { graph } = keysOf(build, EDIT);
      return graph.judgedBy(graph.tasks.at(-1)).length;
    };
    expect([after([]), after([':app:migrate'])]).toEqual([1, 0]);
  });
});

test('set-up that may be a guard runs for an ignored file of its project, and is taken down', () => {
  const build: TaskSketch[] = [
    { id: ':app:checkUp', role: 'other' },
    { id: ':lib:test', classpath: [], dependsOn: [':app:checkUp'], finalizedBy: [':lib:stop'] },
    { id: ':lib:stop' },
  ];
  const after = (edit) => running(keysOf(build, FILES), keysOf(build, { ...FILES, ...edit }));
  expect(after({ 'README.md': '' })).toEqual({});
  expect(Object.keys(after({ 'app/NOTES.md': '' }))).toEqual(
    expect.arrayContaining([':app:checkUp', ':lib:stop']),
  );
});
