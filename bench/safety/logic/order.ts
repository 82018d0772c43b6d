// The same code and settings, at another moment of the build.
import { append, GUARDED, guarded, IN_PROPERTY, replace, type Build } from './edits.js';

const KIND = 'order';

export const ORDER: readonly Build[] = [
  guarded(
    'first-or-last',
    KIND,
    "test.doLast { assert file('build/test-results/test/TEST-depot.LimitTest.xml').exists() }",
    ['doLast becomes doFirst', replace(GUARDED, 'doLast', 'doFirst')],
  ),
  guarded('which-event', KIND, 'test.afterSuite { suite, result -> println "$result.testCount tests" }', [
    'afterSuite becomes beforeSuite',
    replace(GUARDED, 'afterSuite', 'beforeSuite'),
  ]),
  guarded(
    'unrelated-task',
    KIND,
    `check.dependsOn tasks.register('prepare') { doLast { test.systemProperty 'limit', propertyLimit } }
test.mustRunAfter 'prepare'`,
    IN_PROPERTY,
  ),
  guarded(
    'sooner',
    KIND,
    `check.dependsOn tasks.register('raise') { doLast { test.systemProperty 'limit', 9 } }
raise.mustRunAfter test`,
    [
      'a task that changes the tests now runs before them',
      replace(GUARDED, 'raise.mustRunAfter test', 'test.mustRunAfter raise'),
    ],
  ),
  {
    name: 'finalizers',
    kind: KIND,
    folders: ['packed'],
    faults: [
      [
        'a new finalizer overwrites a resource',
        append(
          'packed/build.gradle',
          `def stamp = tasks.register('stamp') { doLast { file('build/resources/main/release.txt').text = 'Stamped' } }
processResources.finalizedBy stamp
jar.mustRunAfter stamp`,
        ),
      ],
      [
        'a new last action of the jar empties it',
        append(
          'packed/build.gradle',
          "jar.doLast { delete archiveFile; ant.zip destfile: archiveFile.get().asFile, basedir: 'src/main' }",
        ),
      ],
    ],
  },
];
