import {
  append,
  GUARDED,
  guarded,
  IN_CATALOG,
  IN_PROPERTY,
  IN_ROOT,
  PROPERTIES,
  replace,
  ROOT,
  type Build,
} from './edits.js';

const PLAIN = 'plain/build.gradle';
const PACKED = 'packed/build.gradle';

export const SETTINGS: readonly Build[] = [
  {
    name: 'settings',
    kind: 'settings',
    folders: ['plain'],
    harmless: [
      ['a description', append(PLAIN, "description = 'Fees'")],
      ['an unused property', append(PROPERTIES, 'owner=depot')],
      [
        'a value moves into a variable',
        replace(PLAIN, 'test {', "def depot = 'north'\ntest {"),
        replace(PLAIN, ", 'north'", ', depot'),
      ],
    ],
    faults: [
      ['options.deprecation under -Werror', append(PLAIN, 'compileJava.options.deprecation = true')],
      ['a compiler argument goes', replace(PLAIN, ", '-parameters'", '')],
      ['a source is no longer excluded', replace(PLAIN, 'Draft.java', 'Sketch.java')],
      ['a test class is no longer excluded', replace(PLAIN, 'BrokenTest.class', 'OtherTest.class')],
      ['a test method is no longer filtered out', replace(PLAIN, '*.unfinished', '*.other')],
      ['a filter matches no test', append(PLAIN, "test.filter.includeTestsMatching '*.NoSuchTest'")],
      ["a test's variable", replace(PLAIN, 'north', 'south')],
      ['assertions are off', append(PLAIN, 'test.enableAssertions = false')],
      ['a smaller heap', append(PLAIN, "test.maxHeapSize = '48m'")],
      ['a timeout', append(PLAIN, 'test.timeout = java.time.Duration.ofMillis(50)')],
      ['a working folder that does not exist', append(PLAIN, "test.workingDir = file('nowhere')")],
      ['a framework without its engine', append(PLAIN, 'test.useJUnitPlatform()')],
      [
        'a forked compiler gets a bad option',
        append(PLAIN, "compileJava.options.with { fork = true; forkOptions.jvmArgs << '-XX:+NoSuchOption' }"),
      ],
      ['a new input is missing', append(PLAIN, "test.inputs.file 'missing.txt'")],
      [
        'a new input has no value',
        append(PLAIN, "compileJava.inputs.property 'owner', providers.gradleProperty('owner')"),
      ],
      [
        "a new task takes a compilation's output without depending on it",
        append(
          PLAIN,
          "check.dependsOn tasks.register('zipClasses', Zip) { from 'build/classes/java/main'; archiveFileName = 'all.zip' }",
        ),
      ],
      [
        'the settings exclude a task',
        append('settings.gradle', "startParameter.excludedTaskNames += 'compileJava'"),
      ],
      ['a compilation is switched off', append(PLAIN, 'compileJava.onlyIf { false }')],
      [
        'a new rule refuses what was resolved',
        append(
          PLAIN,
          'configurations.testRuntimeClasspath.incoming.afterResolve { assert it.resolutionResult.allComponents.size() < 2 }',
        ),
      ],
      [
        'the root script configures a module late',
        append(ROOT, "gradle.projectsEvaluated { project(':plain').test.systemProperty 'limit', 9 }"),
      ],
      [
        'a new action of a compilation changes the tests',
        append(PLAIN, "compileTestJava.doLast { test.systemProperty 'limit', 9 }"),
      ],
      [
        'a new listener changes the tests as they start',
        append(ROOT, "gradle.taskGraph.beforeTask { if (it instanceof Test) it.systemProperty 'limit', 9 }"),
      ],
      [
        'a new task deletes classes before the tests',
        append(
          PLAIN,
          "test.dependsOn tasks.register('tidy', Delete) { mustRunAfter testClasses; delete 'build/classes/java/main' }",
        ),
      ],
      [
        'a new copy empties the folder of a compilation',
        append(
          PLAIN,
          "test.dependsOn tasks.register('stage', Sync) { dependsOn testClasses; from 'src/main'; into compileJava.destinationDirectory }",
        ),
      ],
    ],
  },
  {
    name: 'forks',
    kind: 'settings',
    folders: ['guarded'],
    guard: [
      append(GUARDED, 'test.forkEvery = 1'),
      append(
        'guarded/src/test/java/depot/AloneTest.java',
        'package depot; public class AloneTest { @org.junit.Test public void holds() { org.junit.Assert.assertNull(System.setProperty("taken", "")); } }',
      ),
      append(
        'guarded/src/test/java/depot/AlsoAloneTest.java',
        'package depot; public class AlsoAloneTest extends AloneTest {}',
      ),
    ],
    faults: [['classes share a JVM', replace(GUARDED, 'forkEvery = 1', 'forkEvery = 0')]],
  },
  guarded(
    'switches',
    'settings',
    `test { systemProperty 'limit', 9; enabled = false }
check.dependsOn tasks.register('strictTest', Test) { systemProperty 'limit', 9; onlyIf { rootLimit > 5 } }
check.dependsOn tasks.register('lenientTest', Test) { systemProperty 'limit', 9; ignoreFailures = true }`,
    ['a task is enabled', replace(GUARDED, 'enabled = false', 'enabled = true')],
    ['failures count', replace(GUARDED, 'ignoreFailures = true', 'ignoreFailures = false')],
    IN_ROOT,
  ),
  {
    name: 'copies',
    kind: 'copies',
    folders: ['packed'],
    faults: [
      ['an expanded version', replace(PROPERTIES, '1.0.0', '2.0.0')],
      ['a rename', replace(PACKED, 'release.txt', 'notes.txt')],
      ['a new filter', append(PACKED, 'processResources.filter { it.toLowerCase() }')],
      ['a manifest attribute', replace(PACKED, "'Depot'", "'Shed'")],
      [
        'the jar goes to a folder that a later copy empties',
        append(
          PACKED,
          "jar.destinationDirectory = file('build/stage')\ntest.dependsOn tasks.register('stage', Sync) { dependsOn jar; from 'src/main'; into 'build/stage' }",
        ),
      ],
      ['a jar moves its entries', append(PACKED, "jar.filesMatching('*.txt') { path = 'docs/' + name }")],
    ],
  },
  {
    name: 'copy-closures',
    kind: 'copies',
    folders: ['packed'],
    guard: [
      append(
        PACKED,
        `processResources.filter { it.replace('Release 1', "Release $rootLimit") }
jar.exclude { it.name == 'Fee.class' && propertyLimit != '1' }`,
      ),
    ],
    faults: [IN_ROOT, IN_PROPERTY],
  },
  guarded(
    'lazy-values',
    'lazy values',
    `test.environment 'JAVA_TOOL_OPTIONS', "-Dlimit=\${-> rootLimit}"
test.classpath = sourceSets.test.output + files({ propertyLimit == '1' ? configurations.testRuntimeClasspath : [] })
compileTestJava.options.release = libs.versions.limit.map { 16 + (it as int) }`,
    IN_ROOT,
    IN_PROPERTY,
    IN_CATALOG,
  ),
];
