// Values that reach a task's code by a side door, or that look the same before and after the fault.
import {
  append,
  check,
  GUARDED,
  guarded,
  IN_PROPERTY,
  IN_ROOT,
  PROPERTIES,
  replace,
  type Build,
} from './edits.js';

const KIND = 'actions';

export const VALUES: readonly Build[] = [
  guarded('typed', KIND, 'ext.strict = false\ntest.doFirst { assert !strict }', [
    'false becomes a string',
    replace(GUARDED, 'strict = false', "strict = 'false'"),
  ]),
  guarded('root-name', KIND, "test.doFirst { assert rootProject.name == 'logic' }", [
    "the root project's name",
    replace('settings.gradle', "name = 'logic'", "name = 'depot'"),
  ]),
  guarded(
    'set-property',
    KIND,
    `System.setProperty('depot.most', "$rootLimit")
test.doFirst { ${check("System.getProperty('depot.most')")} }`,
    IN_ROOT,
  ),
  guarded(
    'enum',
    KIND,
    `enum Level { LOW; int most() { 1 } }
def level = Level.LOW
test.doFirst { ${check('level.most()')} }`,
    ['a method of an enum that the action holds', replace(GUARDED, '{ 1 }', '{ 9 }')],
  ),
  guarded(
    'own-settings',
    KIND,
    'test.doFirst { assert !it.failFast && !it.testLogging.showStandardStreams }',
    ['failFast, which an action reads', append(GUARDED, 'test.failFast = true')],
    ['testLogging, which an action reads', append(GUARDED, 'test.testLogging.showStandardStreams = true')],
  ),
  {
    name: 'jar-names',
    kind: KIND,
    folders: ['guarded', 'lib'],
    guard: [
      append(
        GUARDED,
        `dependencies { testImplementation project(':lib') }
test.doFirst { assert !it.classpath.any { it.name.contains('SNAPSHOT') } }`,
      ),
    ],
    faults: [
      ['a version that an action sees on the class path', replace(PROPERTIES, '1.0.0', '1.1-SNAPSHOT')],
    ],
  },
  guarded(
    'output-listener',
    KIND,
    `def found = []
def word = 'unchecked'
compileTestJava.options.verbose = true
compileTestJava.logging.addStandardErrorListener({ if (it.contains(word)) found << it } as StandardOutputListener)
compileTestJava.doLast { assert found.empty }`,
    ["the word that a listener seeks in the compiler's output", replace(GUARDED, 'unchecked', 'wrote')],
  ),
  guarded(
    'late-arguments',
    'lazy values',
    `def write = tasks.register('write', WriteProperties) { destinationFile = file('build/limits'); properties(low: 1, high: 9) }
def limits = file('build/limits')
def level = 'low'
test.dependsOn write
test.jvmArgumentProviders.add({
  limits.exists() ? limits.readLines().findAll { it.startsWith(level) }*.replace(level, '-Dlimit') : []
} as CommandLineArgumentProvider)`,
    ['the line of a generated file that gives an argument', replace(GUARDED, "= 'low'", "= 'high'")],
  ),
  guarded(
    'late-files',
    'lazy values',
    `def stage = tasks.register('stage', Copy) { from configurations.testRuntimeClasspath; into 'build/stage' }
def unwanted = 'mockito'
test.dependsOn stage
test.classpath = sourceSets.test.output + files({ file('build/stage').listFiles()?.findAll { !it.name.startsWith(unwanted) } ?: [] })`,
    ['the name that a closure leaves out of copied jars', replace(GUARDED, 'mockito', 'hamcrest')],
  ),
  guarded(
    'temporary',
    'files',
    `def options = new File(test.temporaryDir, 'options')
options.text = "-Dlimit=$propertyLimit"
test.jvmArgs "@$options"`,
    IN_PROPERTY,
  ),
  guarded('made-folder', 'files', "mkdir 'build/work'\ntest.workingDir 'build/work'", [
    'a script no longer makes a folder',
    replace(GUARDED, "mkdir 'build/work'", ''),
  ]),
];
