import {
  append,
  IN_ROOT,
  testOf,
  CATALOG,
  NEXT_VERSION,
  PROPERTIES,
  replace,
  ROOT,
  UNUSED_ENTRY,
  type Build,
} from './edits.js';

const APP = 'app/build.gradle';
const LIB = 'lib/build.gradle';
const LOGGING = "  runtimeOnly 'commons-logging:commons-logging'\n";
const CLI = "  runtimeOnly 'commons-cli:commons-cli'\n";
const PUBLISHING = `apply plugin: 'maven-publish'
publishing { publications { maven(MavenPublication) { from components.java; pom.name = 'Depot' } } }`;

export const LIBRARIES: readonly Build[] = [
  {
    name: 'libraries',
    kind: 'libraries',
    folders: ['bom', 'lib', 'app'],
    harmless: [
      ['a comment in a script', replace(APP, 'plugins {', '// The application.\nplugins {')],
      ['a comment above logging closures', replace('gradle/logging.gradle', 'tasks.', '// Logs.\ntasks.')],
      UNUSED_ENTRY,
      NEXT_VERSION,
      ['a publishing block', append(LIB, PUBLISHING)],
      [
        'a task that check does not need',
        append(ROOT, "tasks.register('hello') { doLast { println 'Hello' } }"),
      ],
    ],
    faults: [
      ['a version in the catalog', replace(CATALOG, '1.17.1', '1.18.0')],
      ['a version in a property', replace(PROPERTIES, '1.5.0', '1.4')],
      ["a version in the build's own BOM", replace('bom/build.gradle', ':1.2', ':1.1.3')],
      ["a published BOM's version", replace(CATALOG, '2.0.17', '2.0.9')],
      [
        'the root script forces a version',
        append(
          ROOT,
          "subprojects { configurations.configureEach { resolutionStrategy.force 'commons-codec:commons-codec:1.18.0' } }",
        ),
      ],
      [
        'a rule picks a version at run time only',
        append(
          APP,
          "configurations.testRuntimeClasspath.resolutionStrategy.eachDependency { if (it.requested.name == 'slf4j-api') it.useVersion '2.0.9' }",
        ),
      ],
      [
        'a metadata rule in the settings drops a dependency',
        append(
          'settings.gradle',
          "dependencyResolutionManagement.components.withModule('junit:junit') { allVariants { withDependencies { it.clear() } } }",
        ),
      ],
      ['implementation becomes compileOnly', replace(LIB, 'implementation', 'compileOnly')],
      ['api becomes implementation', replace(LIB, 'api ', 'implementation ')],
      ['two libraries change places', replace(APP, LOGGING + CLI, CLI + LOGGING)],
      ['an exclusion', append(APP, "configurations.testRuntimeOnly { exclude module: 'commons-codec' }")],
      ['an upstream jar leaves out a class', append(LIB, "jar { exclude '**/Codes.class' }")],
    ],
  },
  {
    name: 'own-version',
    kind: 'libraries',
    folders: ['bom', 'lib', 'app'],
    guard: [
      append(LIB, 'jar.manifest.attributes(\'Built-For\': "${-> rootLimit}")'),
      testOf('app', 'JarNameTest', 'Codes.class.getResource("Codes.class").toString().contains("lib-1.")'),
      testOf(
        'app',
        'BuiltForTest',
        '((java.net.JarURLConnection) Codes.class.getResource("Codes.class").openConnection()).getMainAttributes().containsValue("1")',
      ),
    ],
    faults: [["a version in a jar's name", replace(PROPERTIES, '1.0.0', '2.0.0')], IN_ROOT],
  },
  {
    name: 'lock',
    kind: 'libraries',
    folders: ['locked'],
    faults: [
      ['a version in the lock file', replace('locked/gradle.lockfile', '1.17.1', '1.11')],
      [
        'the lock file lacks a library',
        replace('locked/gradle.lockfile', 'org.hamcrest:hamcrest-core:1.3=testRuntimeClasspath\n', ''),
      ],
    ],
  },
];
