import { expect, test } from '@jest/globals';
import { CommandLine } from '../../../src/gradle/command-line.js';
import { assembleModel } from '../../../src/gradle/read-model/assemble-model.js';

const JAVAC = {
  types: ['org.gradle.api.tasks.compile.JavaCompile', 'org.gradle.api.tasks.compile.AbstractCompile'],
  settings: {
    'options.compilerArgs': '[-Xlint:all\t-Werror\t-parameters]',
    'options.forkOptions.executable': 'null',
  },
};
const javacWith = (argument: string) => ({
  ...JAVAC,
  settings: { ...JAVAC.settings, 'options.compilerArgs': `[-Werror\t${argument}]` },
});
const kotlinWith = (jar: string) => ({
  types: ['KotlinCompile', 'AbstractKotlinCompile'].map(
    (name) => `org.jetbrains.kotlin.gradle.tasks.${name}`,
  ),
  settings: { 'compilerOptions.freeCompilerArgs': '[-Xjsr305=strict]' },
  inputs: [input('pluginClasspath', `/home/${jar}`)],
});
const input = (property: string, path: string) => ({ property, paths: [path], trees: [], patterns: [] });
const PROPERTIES = {
  'org.gradle.jvmargs': '-Xmx1g',
  'systemProp.a': 'b',
  'kotlin.incremental': 'no',
  version: '1',
  slf4jVersion: '2',
};
const code = (more = {}) => ({ author: 'gradle', addedBy: [], mentions: [], tasks: [], values: {}, ...more });
const REPORT = { types: ['org.gradle.testing.jacoco.tasks.JacocoReport'] };
const ALL_TESTS = {
  types: [
    'org.jetbrains.kotlin.gradle.testing.internal.KotlinTestReport',
    'org.gradle.api.tasks.testing.TestReport',
  ],
};

function assemble(...sketches: object[]) {
  const tasks = sketches.map((sketch, at) => ({
    ...{
      id: `:t${at}`,
      name: `t${at}`,
      hasActions: true,
      enabled: true,
      code: code(),
      test: null,
      settings: {},
    },
    ...{ dependsOn: [], finalizedBy: [], mustRunAfter: [], unknown: [], outputs: ['/repo/build/out'] },
    inputs: [input('source', '/repo/src')],
    ...sketch,
  }));
  const project = {
    id: ':',
    dir: '/repo',
    buildDir: '/repo/build',
    moving: [],
    buildFile: '/repo/build.gradle',
    scriptClasspath: [],
    idleSources: [],
  };
  const tree = {
    userHome: '/home',
    javaHome: '/jdk',
    system: {},
    initScripts: [],
    pluginBuilds: [],
    executed: [],
    undescribed: [],
  };
  const builds = [
    { root: true, dir: '/repo', scriptClasspath: [], properties: PROPERTIES, projects: [project], tasks },
  ];
  return assembleModel('/repo', { version: '8.8', tree, builds }, new CommandLine([]));
}

test.each([
  ['a plain javac', JAVAC, 'nothing'],
  [
    'javac with a processor',
    { ...JAVAC, inputs: [input('options.annotationProcessorPath', '/home/p.jar')] },
    'nearby',
  ],
  ...['-Xplugin:Manifold', '-Aschema=x', '@options', '--patch-module', '-sourcepath'].map((word) => [
    `javac with ${word}`,
    javacWith(word),
    'nearby',
  ]),
  ['javac with an action', { ...JAVAC, code: code({ addedBy: ['plugin'] }) }, 'nearby'],
  ['a subclass of javac', { ...JAVAC, types: ['p.OwnCompile', ...JAVAC.types] }, 'nearby'],
  ['a plain Kotlin compiler', kotlinWith('kotlin-scripting-jvm-2.2.21.jar'), 'nothing'],
  ['Kotlin with a plugin', kotlinWith('kotlin-allopen-compiler-plugin-embeddable-2.2.21.jar'), 'nearby'],
  ["a plugin's task", { types: ['p.Lint'], code: code({ author: 'plugin' }) }, 'nearby'],
  [
    "a plugin's task that declares only its tool",
    { types: ['p.Lint'], inputs: [input('tool', '/home/lint.jar')] },
    'project',
  ],
  ["the build's own task", { types: ['p.Lint'], code: code({ author: 'build' }) }, 'project'],
  ['a process', { types: ['org.gradle.api.tasks.Exec'], settings: { workingDir: '/repo' } }, 'project'],
])('what %s may read undeclared', (_, sketch, expected) => {
  expect(assemble(sketch).model.tasks[0].undeclared).toBe(expected);
});

test('a report with an action is a check', () => {
  const { tasks } = assemble(REPORT, { ...REPORT, code: code({ addedBy: ['build'] }) }).model;
  expect(tasks.map(({ role }) => role)).toEqual(['reports', 'verifies']);
});

test("Kotlin's test tasks fail by themselves, unless the build has one ignore failures: then `allTests` judges them", () => {
  const outcome = (ignoresFailures: boolean) => {
    const { model, runArguments } = assemble(ALL_TESTS, { types: ['p.JsTest'], ignoresFailures });
    return [model.tasks[0].role, runArguments];
  };
  expect(outcome(false)).toEqual(['reports', ['-Pkotlin.tests.individualTaskReports=true']]);
  expect(outcome(true)).toEqual(['verifies', []]);
  expect(assemble(JAVAC).runArguments).toEqual([]);
});

const logic = (more = {}) => ({
  cacheable: false,
  opaque: null,
  hasOwnCode: false,
  facts: {},
  libraries: [],
  ...more,
});

test.each([
  ['a cacheable type', ['x.Lint'], logic({ cacheable: true }), undefined],
  ['a plain copy', ['org.gradle.api.tasks.Copy'], logic(), undefined],
  [
    'a closure with a file',
    ['org.gradle.api.DefaultTask'],
    logic({ facts: { 'variable a': '/repo/a' } }),
    undefined,
  ],
  [
    'a closure with a file elsewhere',
    ['org.gradle.api.DefaultTask'],
    logic({ facts: { 'variable a': '/jobs/7/a' } }),
    'its code uses a file outside the repository',
  ],
  ['a command', ['org.gradle.api.tasks.Exec'], logic(), 'its type, Exec, is not cacheable'],
  ['a deletion', ['org.gradle.api.tasks.Delete'], logic(), 'its type, Delete, is not cacheable'],
  [
    'a closure that sees more',
    ['x.Lint'],
    logic({ cacheable: true, opaque: 'it sees more' }),
    'it sees more',
  ],
])('whether %s is opaque', (_, types, given, opaque) => {
  expect(assemble({ types, logic: given }).model.tasks[0].logic.opaque).toBe(opaque);
});

test('the wiring tells which property a file is in, and how it is filtered, but not where a library lies', () => {
  const wiringOf = (one) =>
    assemble({ types: ['x.Lint'], logic: logic({ cacheable: true }), inputs: [one] }).model.tasks[0].logic
      .wiring;
  const plain = input('classpath', '/home/a.jar');
  expect(wiringOf(input('classpath', '/elsewhere/a.jar'))).toBe(wiringOf(plain));
  expect(wiringOf(input('processors', '/home/a.jar'))).not.toBe(wiringOf(plain));
  expect(wiringOf({ ...plain, patterns: ['[] but [p/**]'] })).not.toBe(wiringOf(plain));
});

test("Gradle's own properties count for all tasks, and all but versions for plugins", () => {
  const { environment, logic } = assemble().model;
  const names = (settings) => Object.keys(settings).flatMap((label) => /\[(.*)]/.exec(label)?.[1] ?? []);
  expect(names(environment)).toEqual(['org.gradle.jvmargs', 'systemProp.a']);
  expect(names(logic.properties)).toEqual(['org.gradle.jvmargs', 'systemProp.a', 'kotlin.incremental']);
});
