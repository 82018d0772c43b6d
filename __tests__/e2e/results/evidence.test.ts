// What a run may record: JVMs that fail, and classes that leave no result.
import { expect, test } from '@jest/globals';
import { JUNIT4, JUNIT5, plan, run } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const TESTNG = `${JUNIT4}dependencies { testImplementation 'org.testng:testng:7.10.2' }\ntest.useTestNG()\n`;
const RETRYING = `buildscript {
  repositories { mavenCentral() }
  dependencies { classpath 'org.gradle:test-retry-gradle-plugin:1.6.2' }
}
${JUNIT4}apply plugin: 'org.gradle.test-retry'
test.retry { maxRetries = 1 }
`;
const [FOUR, FIVE, NG] = ['org.junit.Test', 'org.junit.jupiter.api.Test', 'org.testng.annotations.Test'];

const testIn = (project: string, name: string, annotation: string, body = '', onClass = '') => ({
  [`${project}/src/test/java/p/${name}.java`]: `package p;
${onClass} public class ${name} { @${annotation} public void check() throws Exception { ${body} } }`,
});
const failsOnce = (failure: string) =>
  `if (new java.io.File("build/" + getClass().getName()).createNewFile()) ${failure};`;

test('a JVM that fails is red on every framework, though each of its tests would pass a retry', async () => {
  const hungry = 'System.out.print(new long[100_000_000].length)';
  const projects = [
    ['four', JUNIT4, FOUR, hungry],
    ['five', JUNIT5, FIVE, hungry],
    ['ng', TESTNG, NG, hungry],
    // The pause lets word of the test's start get through.
    ['crash', RETRYING, FOUR, '{ Thread.sleep(1000); Runtime.getRuntime().halt(1); }'],
  ];
  const repository = await Repository.create(
    Object.assign(
      { 'settings.gradle': "include 'four', 'five', 'ng', 'crash'\n" },
      ...projects.map(([name, script, annotation, ending]) => ({
        [`${name}/build.gradle`]: `${script}test.maxHeapSize = '48m'\n`,
        ...testIn(name, 'EarlyTest', annotation, failsOnce('throw new AssertionError()')),
        ...testIn(name, 'FatalTest', annotation, failsOnce(ending)),
        ...testIn(name, 'LateTest', annotation),
      })),
    ),
  );
  const result = await run(repository, ['--retries', '1', '--', '--configuration-cache']);
  expect(result.status).toBe(1);
  expect(result.stderr).not.toContain('Trying the failed tests again');
  for (const name of ['four', 'five', 'ng'])
    expect(result.task(`:${name}:test`).messages.join('\n')).toMatch(
      /A test JVM failed while it ran p.FatalTest > check\S*: java.lang.OutOfMemoryError: Java heap space/,
    );
  expect(result.task(':crash:test').messages.join('\n')).toMatch(
    /A test JVM ended before .* p.FatalTest > check/,
  );
  expect((await plan(repository)).selected).toHaveLength(12);
});

test('a class that leaves no result passes only if a filter of the build explains that', async () => {
  const drop = "test.doFirst { if (System.getenv('DROP')) filter.excludeTestsMatching('*Dropped*') }";
  const category = '@org.junit.experimental.categories.Category(Runnable.class)';
  const repository = await Repository.create({
    'settings.gradle': "include 'four', 'five', 'ng', 'chosen'\n",
    'five/build.gradle': `${JUNIT5}dependencies { testImplementation 'junit:junit:4.13.2' }
test.useJUnitPlatform { excludeTags 'slow' }\n${drop}`,
    ...testIn('five', 'KeptTest', FIVE),
    ...testIn('five', 'DroppedTest', FIVE),
    ...testIn('five', 'TaggedTest', FIVE, '', '@org.junit.jupiter.api.Tag("slow")'),
    ...testIn('five', 'NoEngineTest', FOUR),
    ...testIn('five', 'Helper', 'org.junit.jupiter.api.BeforeEach'),
    'four/build.gradle': `${JUNIT4}test.useJUnit { excludeCategories 'java.lang.Runnable' }
test.filter.excludeTestsMatching 'p.Named*'`,
    ...testIn('four', 'KeptTest', FOUR),
    ...testIn('four', 'TaggedTest', FOUR, '', category),
    ...testIn('four', 'NamedTest', FOUR),
    'ng/build.gradle': TESTNG,
    ...testIn('ng', 'KeptTest', NG),
    ...testIn('ng', 'OffTest', `${NG}(enabled = false)`),
    // It has the settings of Predictive Test Selection, which needs a server.
    'chosen/build.gradle': `${JUNIT5}test.useJUnitPlatform { excludeTags '!slow & fast' }\n${drop}
class Selection { def enabled }
class Develocity { def predictiveTestSelection }
def enabled = providers.environmentVariable('DROP').map { true }
test.extensions.add('develocity', new Develocity(predictiveTestSelection: new Selection(enabled: enabled)))`,
    ...testIn('chosen', 'KeptTest', FIVE),
    ...testIn('chosen', 'AlsoDroppedTest', FIVE),
  });
  const first = await run(repository, [], { env: { DROP: '1' } });
  expect(first).toMatchObject({ status: 0, tested: Array(4).fill('KeptTest') });
  expect(first.notes).toMatch(/Not recorded as passed: p.AlsoDroppedTest, p.DroppedTest\./);
  expect(await run(repository)).toMatchObject({ status: 0, tested: ['AlsoDroppedTest', 'DroppedTest'] });
  expect(await run(repository)).toMatchObject({ status: 0, built: false });

  const dry = [':ng:test', '--', '--test-dry-run'];
  expect((await run(repository, dry)).notes).toContain('No pass is recorded for a dry run');
  expect((await plan(repository, dry)).selected).toContain('KeptTest');
});
