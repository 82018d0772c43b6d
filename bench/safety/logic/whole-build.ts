// What build logic does outside any task's settings, and the logic's files as data.
import {
  append,
  CATALOG,
  check,
  GUARDED,
  guarded,
  IN_CATALOG,
  IN_PROPERTY,
  IN_ROOT,
  PROPERTIES,
  replace,
  ROOT,
  type Build,
  testOf,
  type Step,
} from './edits.js';

const STRICT = append(PROPERTIES, 'org.gradle.warning.mode=fail');
const CACHED = append(PROPERTIES, 'org.gradle.configuration-cache=true');

/** A test that fails if the file, named from the module's folder, has the word. */
function refuse(name: string, path: string, word: string): Step {
  return testOf('guarded', name, `!Files.readString(Path.of(${path})).contains("${word}")`);
}

export const WHOLE_BUILD: readonly Build[] = [
  {
    name: 'written',
    kind: 'files',
    folders: ['guarded'],
    guard: [
      append(
        GUARDED,
        `mkdir 'build/written'
file('build/written/limit.txt').text = propertyLimit
file('build/options').text = "-Dlimit=$rootLimit"
test.jvmArgs '@build/options'`,
      ),
      refuse('WrittenTest', '"build/written/limit.txt"', '9'),
    ],
    faults: [IN_PROPERTY, IN_ROOT],
  },
  {
    name: 'written-source',
    kind: 'files',
    folders: ['guarded'],
    guard: [
      append(
        GUARDED,
        `mkdir 'build/written'
file('build/written/Limit.java').text = "class Limit { byte value = \${libs.versions.limit.get()}00; }"
sourceSets.main.java.srcDir 'build/written'`,
      ),
    ],
    faults: [IN_CATALOG],
  },
  {
    name: 'generated',
    kind: 'files',
    folders: ['guarded'],
    guard: [
      append(
        GUARDED,
        `def generate = tasks.register('generate') {
  outputs.dir 'build/generated/limit'
  outputs.cacheIf { true }
  doLast { file('build/generated/limit/limit.txt').text = rootLimit }
}
sourceSets.test.resources.srcDir generate`,
      ),
      testOf('guarded', 'GeneratedTest', `getClass().getResourceAsStream("/limit.txt").read() == '1'`),
    ],
    faults: [IN_ROOT],
  },
  {
    name: 'undeclared',
    kind: 'files',
    folders: ['guarded'],
    guard: [
      append(
        GUARDED,
        `tasks.register('settle', WriteProperties) { destinationFile = file('build/settled.properties'); property 'limit', propertyLimit }
test.dependsOn 'settle'`,
      ),
      refuse('SettledTest', '"build/settled.properties"', '9'),
    ],
    faults: [
      IN_PROPERTY,
      ['the task that writes it is no longer needed', replace(GUARDED, "test.dependsOn 'settle'", '')],
      ['it is written elsewhere', replace(GUARDED, 'settled.properties', 'other.properties')],
    ],
  },
  {
    name: 'read-by-tests',
    kind: 'files',
    folders: ['guarded'],
    guard: [
      refuse('CatalogTest', `"../${CATALOG}"`, 'SNAPSHOT'),
      refuse('ScriptTest', '"build.gradle"', 'TODO'),
      refuse('PropertiesTest', '"..", String.join(".", "gradle", "properties")', 'SNAPSHOT'),
    ],
    faults: [
      ['an unused catalog entry', replace(CATALOG, '2.10.1', '3-SNAPSHOT')],
      ['a comment in a script', append(GUARDED, '// TODO')],
      ["the project's version", replace(PROPERTIES, '1.0.0', '1.1-SNAPSHOT')],
    ],
  },
  guarded(
    'read-by-tasks',
    'files',
    `def script = rootProject.buildFile
test.doFirst { assert !script.text.contains('TODO') }
check.dependsOn tasks.register('expandCatalog', Copy) { from "$rootDir/${CATALOG}"; into 'build/catalog'; expand([:]) }`,
    ['a comment in a script that an action reads', append(ROOT, '// TODO')],
    ['a comment in a catalog that is copied', append(CATALOG, '# Costs $money')],
  ),
  {
    name: 'formatted',
    kind: 'files',
    folders: ['guarded'],
    guard: [
      replace(
        ROOT,
        'ext.',
        "buildscript {\n  repositories { mavenCentral() }\n  dependencies { classpath 'com.diffplug.spotless:spotless-plugin-gradle:6.25.0' }\n}\next.",
      ),
      append(
        ROOT,
        `apply plugin: 'com.diffplug.spotless'
spotless { lineEndings 'UNIX'; format('scripts') { target '*.gradle', 'gradle/*'; trimTrailingWhitespace() } }`,
      ),
    ],
    faults: [
      ['a space that Spotless refuses', append(CATALOG, '# Libraries. ')],
      ["a new step of Spotless's", replace(ROOT, 'trimTrailingWhitespace()', 'indentWithTabs 2')],
    ],
  },
  guarded(
    'graph',
    'build listeners',
    `gradle.taskGraph.whenReady { graph -> if (graph.hasTask(test)) test.systemProperty 'limit', propertyLimit }
gradle.taskGraph.whenReady { graph -> if (graph.hasTask(test)) { ${check('rootLimit')} } }`,
    IN_PROPERTY,
    IN_ROOT,
  ),
  guarded(
    'after-task',
    'build listeners',
    `gradle.taskGraph.afterTask { task -> if (task.name == 'test' && task.didWork) { ${check('propertyLimit')} } }`,
    IN_PROPERTY,
  ),
  guarded(
    'build-finished',
    'build listeners',
    `gradle.buildFinished { if (test.didWork) { ${check('rootLimit')} } }`,
    IN_ROOT,
  ),
  guarded(
    'modes',
    'modes',
    'test.doFirst { task -> task.project.convention.plugins }',
    ['warnings fail, and an action has one', STRICT],
    ['the configuration cache is on, and an action breaks it', CACHED],
  ),
  {
    name: 'strict',
    kind: 'modes',
    folders: ['guarded'],
    guard: [STRICT],
    faults: [['a script uses what is deprecated', append(GUARDED, "archivesBaseName = 'guarded'")]],
  },
  {
    name: 'cached',
    kind: 'modes',
    folders: ['guarded'],
    guard: [CACHED],
    harmless: [['a comment, with the configuration cache', append(GUARDED, '// Cached.')]],
    faults: [
      ['a listener that the cache refuses', append(ROOT, 'gradle.buildFinished { }')],
      [
        'a value that the cache cannot store',
        append(GUARDED, 'def held = project\ntest.doFirst { held.name }'),
      ],
    ],
  },
];
