import { append, CATALOG, check, replace, UNUSED_ENTRY, type Build } from './edits.js';

const COVERED = 'covered/build.gradle';
const STYLED = 'styled/build.gradle';
const LINTED = 'linted/build.gradle';
const CONVENTIONAL = 'conventional/build.gradle';
const LIMITS = 'buildSrc/src/main/java/depot/Limits.java';
const CHECKED = 'build-logic/src/main/groovy/depot.checked.gradle';

const raise = (method: string) =>
  replace(LIMITS, `${method}() {\n    return 1`, `${method}() {\n    return 9`);

export const TOOLS: readonly Build[] = [
  {
    name: 'jacoco',
    kind: 'tools',
    folders: ['covered'],
    harmless: [UNUSED_ENTRY],
    faults: [
      ['the gate counts methods', replace(COVERED, "'CLASS'", "'METHOD'")],
      ['the gate no longer leaves out a compiled class', replace(COVERED, 'Debug.class', 'Trace.class')],
      ['the agent leaves out a class', append(COVERED, "test.jacoco.excludes = ['depot.Zone']")],
      ['a test that the gate needs is excluded', append(COVERED, "test.exclude '**/ZoneTest.class'")],
    ],
  },
  {
    name: 'checkstyle',
    kind: 'tools',
    folders: ['styled'],
    harmless: [["Checkstyle's version", replace(CATALOG, '9.3', '9.2.1')]],
    faults: [
      ['a version of Checkstyle that lacks a rule', replace(CATALOG, '9.3', '8.33')],
      ['no warning is allowed', replace(STYLED, 'maxWarnings = 1', 'maxWarnings = 0')],
      ['a generated source is no longer excluded', replace(STYLED, 'Table.java', 'Chart.java')],
    ],
  },
  {
    name: 'published',
    kind: 'tools',
    folders: ['linted'],
    harmless: [UNUSED_ENTRY, ["a linting plugin's version", replace(LINTED, ':3.7', ':3.8')]],
    faults: [
      ['a version of a plugin that lacks a rule', replace(LINTED, ':3.7', ':3.6')],
      ["a plugin's extension", replace(LINTED, 'jdk-system-out', 'jdk-unsafe')],
      ['a class is no longer retried', append(LINTED, "test.retry.filter.excludeClasses.add '*Second*'")],
      ['a pass on the second try fails', append(LINTED, 'test.retry.failOnPassedAfterRetry = true')],
    ],
  },
  {
    name: 'buildsrc',
    kind: 'convention plugins',
    folders: ['buildSrc', 'conventional'],
    harmless: [['a comment in buildSrc', replace(LIMITS, 'public class', '/** Limits. */\npublic class')]],
    faults: [
      ['a class that the plugin calls', raise('forSettings')],
      ['a class that a task calls', raise('forTasks')],
      ["a task's undeclared property", replace(CONVENTIONAL, 'extra = 0', 'extra = 8')],
    ],
  },
  {
    name: 'buildsrc-actions',
    kind: 'convention plugins',
    folders: ['buildSrc', 'conventional'],
    guard: [append(CONVENTIONAL, `test.doFirst { ${check('depot.Limits.forActions()')} }`)],
    faults: [['a class that an action calls', raise('forActions')]],
  },
  {
    name: 'included',
    kind: 'convention plugins',
    folders: ['build-logic', 'included'],
    harmless: [
      ['a comment in a precompiled script', replace(CHECKED, 'def fewest', '// At least.\ndef fewest')],
    ],
    faults: [['a value that a listener holds', replace(CHECKED, 'fewest = 1', 'fewest = 9')]],
  },
];
