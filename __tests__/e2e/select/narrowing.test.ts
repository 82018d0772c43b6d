import { beforeAll, describe, expect, test } from '@jest/globals';
import { readdirSync } from 'node:fs';
import { JUNIT4, JUNIT5, run, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const HEAD = 'package p;\nimport org.junit.jupiter.api.*;\n';
const body = (source: string) => `{ Assertions.assertTrue(${source}.value() > 0); }`;
const inTests = (name: string) => `app/src/test/java/p/${name}.java`;
const ONE = 'app/src/main/java/p/One.java';
const TWO = 'app/src/main/java/p/Two.java';

describe('narrowing a JUnit Platform task', () => {
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "rootProject.name = 'narrowing'\ninclude 'app'\n",
      // Its tasks run during configuration.
      'buildSrc/build.gradle': '',
      'app/build.gradle': `${JUNIT5}tasks.named('test') {
  useJUnitPlatform { excludeTags 'slow' }
  filter.excludeTestsMatching '*.neverRuns'
  exclude '**/Excluded*'
  reports.junitXml.required = false
}`,
      [ONE]: valueClass('One', '1'),
      [TWO]: valueClass('Two', '2'),
      [inTests('OneTest')]:
        `${HEAD}class OneTest { @Test void one() ${body('One')} @Test void neverRuns() { Assertions.fail(); } }`,
      [inTests('TwoTest')]: `${HEAD}class TwoTest { @Test void two() ${body('Two')} }`,
      [inTests('SlowTest')]:
        `${HEAD}@Tag("slow") class SlowTest { @Test void slow() { One.value(); Assertions.fail(); } }`,
      [inTests('ExcludedTest')]:
        `${HEAD}class ExcludedTest { @Test void excluded() { One.value(); Assertions.fail(); } }`,
    });
    expect(await run(repository)).toMatchObject({ status: 0, tested: ['OneTest', 'TwoTest'] });
  });

  test('new classes run once each: nested, static nested, inherited, and several in a file', async () => {
    await repository.write({
      [inTests('Shapes')]: `${HEAD}
class OuterTest { @Nested class Inner { @Test void inner() {} } static class Alone { @Test void alone() {} } }
abstract class Base { @Test void inherited() {} }
class HeirTest extends Base {}
class SecondInFile { @Test void second() {} }`,
    });
    const result = await run(repository);
    expect(result).toMatchObject({ status: 0, tested: ['HeirTest', 'OuterTest', 'SecondInFile'] });
    expect(result.report.counts.testsRun).toBe(4);
  });

  test("the build's filters, tags and excludes still hold, under the configuration cache", async () => {
    await repository.edit(ONE, '1', '11');
    const result = await run(repository, ['--', '--configuration-cache', '--parallel']);
    expect(result).toMatchObject({ status: 0, tested: ['OneTest'] });
    expect(result.report.counts.testsRun).toBe(1);
    expect(result.task(':app:test').classes.find(({ name }) => name === 'p.SlowTest').outcome).toBe('empty');
  });

  test('another selection reuses the cached configuration despite buildSrc, and is not the stale one', async () => {
    await repository.edit(TWO, '2', '-2');
    const result = await run(repository, ['--', '--configuration-cache', '--parallel']);
    expect(result).toMatchObject({ status: 1, tested: ['TwoTest'], failed: ['TwoTest'] });
    expect(result.stderr).toContain('Reusing configuration cache');
    expect(result.stderr).not.toContain('entry stored');
  });

  test.each([['-Dorg.gradle.unsafe.isolated-projects=true'], ['--configure-on-demand']])(
    '%s gives the same selection',
    async (flag) => {
      expect(await run(repository, ['--', flag])).toMatchObject({
        status: 1,
        tested: ['TwoTest'],
        failed: ['TwoTest'],
      });
    },
  );

  test('--tests is intersected with the selection', async () => {
    const only = ['test', '--', '--tests', '*OneTest', '--tests', '*HeirTest'];
    expect(await run(repository, only)).toMatchObject({ status: 0, tested: ['HeirTest', 'OneTest'] });
    await repository.edit(ONE, '11', '12');
    await repository.edit(TWO, '-2', '-3');
    expect(await run(repository, only)).toMatchObject({ status: 0, tested: ['OneTest'] });

    await repository.remove(inTests('OneTest'));
    await repository.remove(inTests('Shapes'));
    const nothingLeft = await run(repository, only);
    expect(nothingLeft.status).toBe(1);
    expect(nothingLeft.task(':app:test').messages.join()).toContain('No tests found');
  });
});

describe('tests that do not finish', () => {
  const ALL = ['ATest', 'BTest', 'CTest'];
  const switches = `package p;
public class Switches {
  public static boolean pass(String name) throws Exception {
    String order = System.getenv(name);
    if ("exit".equals(order)) System.exit(0);
    if ("crash".equals(order)) Runtime.getRuntime().halt(1);
    if ("wait".equals(order)) { System.out.println("waiting in " + ProcessHandle.current().pid()); Thread.sleep(600_000); }
    return order == null;
  }
}`;
  let repository: Repository;
  const unproven = async (store: string) => {
    const { stdout } = await repository.ripple(['plan', '--json'], { store });
    return JSON.parse(stdout)
      .shards[0]?.tasks.find(({ id }) => id === ':test')
      .classes.map((name) => name.slice(2));
  };
  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "rootProject.name = 'endings'\n",
      'build.gradle': `${JUNIT4}test {
  testLogging.showStandardStreams = true
  ignoreFailures = project.hasProperty('lenient')
  if (project.hasProperty('judged')) doLast { if (System.getenv('VETO')) throw new GradleException('vetoed') }
}`,
      'src/main/java/p/Switches.java': switches,
      ...Object.fromEntries(
        ALL.map((name) => [
          `src/test/java/p/${name}.java`,
          testClass(name, `Switches.pass("${name[0]}_DOES")`),
        ]),
      ),
    });
  });

  test.each(['exit', 'crash'])(
    'a test JVM that ends by %s is red, and leaves no pass behind',
    async (order) => {
      const result = await run(repository, [], { env: { B_DOES: order }, store: 'dying' });
      expect(result.status).toBe(1);
      expect(result.task(':test').classes.map(({ outcome }) => outcome)).not.toContain('passed');
    },
  );

  test('after --fail-fast and a dead JVM, every class is still to run', async () => {
    const result = await run(repository, ['test', '--', '--fail-fast'], {
      env: { A_DOES: 'fail' },
      store: 'dying',
    });
    expect(result).toMatchObject({ status: 1, failed: ['ATest'] });
    expect(await unproven('dying')).toEqual(ALL);
  });

  test('a signal stops Gradle and its test JVM, and records nothing', async () => {
    const { child, result } = repository.start(['run'], { env: { B_DOES: 'wait' }, store: 'signalled' });
    let seen = '';
    const pid = await new Promise<number>((resolve) =>
      child.stderr.on('data', (text) => {
        const found = /waiting in (\d+)\n/.exec((seen += text));
        if (found) resolve(Number(found[1]));
      }),
    );
    child.kill('SIGTERM');
    expect(await result).toMatchObject({ status: 143, stdout: '' });
    const isAlive = () => {
      try {
        return process.kill(pid, 0);
      } catch {
        return false;
      }
    };
    while (isAlive()) await new Promise((resolve) => setTimeout(resolve, 100));
    const stored = readdirSync(repository.path('../signalled'), { recursive: true, encoding: 'utf8' });
    expect(stored.filter((name) => name.endsWith('.entry'))).toEqual([]);
  });

  test("with ignoreFailures the verdict is Gradle's, and the failure is shown and tried again", async () => {
    const options = { env: { B_DOES: 'fail' } };
    expect(await run(repository, ['--', '-Plenient'], options)).toMatchObject({
      status: 0,
      tested: ALL,
      failed: ['BTest'],
    });
    expect(await run(repository, ['--', '-Plenient'], options)).toMatchObject({
      status: 0,
      tested: ['BTest'],
      failed: ['BTest'],
    });
  });

  test('a check in doLast that fails after green tests stays red on a retry', async () => {
    for (let attempt = 0; attempt < 2; attempt++) {
      const result = await run(repository, ['--', '-Pjudged'], { env: { VETO: '1' } });
      expect(result).toMatchObject({ status: 1, tested: ALL, failed: [] });
      expect(result.task(':test').messages).toContain('vetoed');
    }
  });

  test('an audit names a failure that was known good, which then is good no longer', async () => {
    const lenient = ['--', '-Plenient'];
    expect((await run(repository, lenient)).tested).toEqual(['BTest']);
    const audit = await run(repository, ['--select', 'all', ...lenient], { env: { C_DOES: 'fail' } });
    expect(audit.tested).toEqual(ALL);
    expect(audit.report.audit).toEqual([':test/p.CTest']);
    expect((await run(repository, lenient)).tested).toEqual(['CTest']);
  });
});
