import { beforeAll, describe, expect, test } from '@jest/globals';
import { FolderStore } from '../../src/store/folder-store.js';
import { LedgerStore } from '../../src/store/ledger-store.js';
import { JUNIT4, JUNIT5, rerun, run, testClass } from '../support/builds.js';
import { Repository } from '../support/repository.js';

/** Each test appends its name to a file, and fails if FAIL lists it or if it is the nth start that EVERY names. */
const PROBE = `package p;
import java.nio.file.*;
public class Probe {
  public static void hit(String name) throws Exception {
    Path log = Path.of(System.getenv("HITS"));
    Files.writeString(log, name + "\\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    boolean second = System.getenv("SECOND") != null && Files.readAllLines(log).size() == 2;
    if (second || ("," + System.getenv("FAIL") + ",").contains("," + name + ",")) throw new AssertionError(name + " broke");
  }
}`;
const jupiter = (name: string) =>
  `@org.junit.jupiter.api.Test void ${name}() throws Exception { Probe.hit("${name}"); }`;

let repository: Repository;
async function ask(args: string[], env = {}, command = rerun) {
  await repository.write({ '../hits': '' });
  const result = await command(repository, args, { env: { HITS: repository.path('../hits'), ...env } });
  return { ...result, hits: (await repository.read('../hits')).split('\n').filter(Boolean).sort() };
}

describe('on JUnit 4 and 5', () => {
  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "include 'five', 'four', 'other'\n",
      'five/build.gradle': `${JUNIT5}
tasks.register('bundle', Zip) { dependsOn test; from 'build.gradle' }
check.dependsOn 'bundle'`,
      'five/src/main/java/p/Cart.java': 'package p; public class Cart {}',
      'five/src/test/java/p/Probe.java': PROBE,
      'five/src/test/java/p/Base.java': `package p; abstract class Base { ${jupiter('inherited')} }`,
      'five/src/test/java/p/CartTest.java': `package p;
import org.junit.jupiter.api.*;
class CartTest extends Base {
  ${jupiter('total')}
  ${jupiter('totalPrice')}
  @Disabled ${jupiter('off')}
  @org.junit.jupiter.params.ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2})
  void sizes(int size) throws Exception { Probe.hit("sizes " + size); }
  @RepeatedTest(2) void twice() throws Exception { Probe.hit("twice"); }
  @Nested class Empty { ${jupiter('nested')} }
}`,
      'five/src/test/java/p/SharedTest.java': `package p; class SharedTest { ${jupiter('shared')} }`,
      'four/build.gradle': JUNIT4,
      'four/src/test/java/p/Probe.java': PROBE,
      'four/src/test/java/p/SharedTest.java': `package p;
public class SharedTest { @org.junit.Test public void shared() throws Exception { Probe.hit("shared"); } }`,
      'four/src/test/java/p/TaxTest.java': `package p;
import org.junit.runners.Parameterized;
@org.junit.runner.RunWith(Parameterized.class)
public class TaxTest {
  @Parameterized.Parameters(name = "{index}: {0}") public static Object[] rates() { return new Object[] {7, 19}; }
  @Parameterized.Parameter public int rate;
  @org.junit.Test public void net() throws Exception { Probe.hit("net " + rate); }
  @org.junit.Test public void gross() throws Exception { Probe.hit("gross " + rate); }
}`,
      'other/build.gradle': `${JUNIT4}
tasks.register('startDb') { doLast {} }
tasks.register('stopDb') { doLast {} }
test { dependsOn 'startDb'; finalizedBy 'stopDb' }`,
      'other/src/test/java/p/OtherTest.java': testClass('OtherTest', 'true'),
    });
  });

  test('--only runs one method of a build that has no record, and records no pass for its class', async () => {
    const result = await ask([':five:test/CartTest.total', '--only']);
    expect(result).toMatchObject({ status: 0, hits: ['total'] });
    expect(result.executed.filter((id) => !id.startsWith(':five:'))).toEqual([]);
    expect(result.notes).toContain('no verdict on the rest');
  });

  test('work with no record runs beside the request', async () => {
    const result = await ask(['CartTest.total'], { FAIL: 'total,totalPrice,net 19' });
    expect(result).toMatchObject({ status: 1, failed: ['CartTest', 'TaxTest'] });
    expect(result.tested).toEqual(['CartTest', 'OtherTest', 'SharedTest', 'SharedTest', 'TaxTest']);
    expect(result.hits).toContain('nested');
  });

  test('one of several failures passes, and the others stand without running', async () => {
    const result = await ask(['CartTest.total']);
    expect(result).toMatchObject({ status: 1, hits: ['total'] });
    expect(result.report.counts).toMatchObject({ testsRun: 1, testsFailed: 2, testsFlaky: 1 });
    expect(result.task(':five:test').classes[0].failures).toMatchObject([
      { name: 'totalPrice()', carried: true, place: { path: 'five/src/test/java/p/CartTest.java', line: 5 } },
    ]);
    expect(result.task(':five:bundle').outcome).toBe('blocked');
  });

  test('a bare rerun takes the failed tests, and what they held up follows', async () => {
    const result = await ask([]);
    expect(result).toMatchObject({ status: 0, hits: ['net 19', 'net 7', 'totalPrice'] });
    expect(result.report.counts).toMatchObject({ testsFailed: 0, testsFlaky: 2 });
    expect(result.executed).toEqual([':five:bundle', ':five:test', ':four:test']);
  });

  test('those passes satisfy another rerun, and an ordinary run proves their classes after those before them', async () => {
    expect(await ask(['TaxTest.gross'])).toMatchObject({ status: 0, hits: ['gross 19', 'gross 7'] });
    expect(await ask([], {}, run)).toMatchObject({
      status: 0,
      tested: ['CartTest', 'SharedTest', 'TaxTest'],
    });
  });

  test('tests that are known good really run, with all their invocations and no sibling', async () => {
    const result = await ask([
      'CartTest.sizes',
      'CartTest#twice',
      'carttest.INHERITED',
      'CartTest.Empty',
      'SharedTest',
    ]);
    expect(result.hits).toEqual([
      'inherited',
      'nested',
      'shared',
      'shared',
      'sizes 1',
      'sizes 2',
      'twice',
      'twice',
    ]);
    expect(result.report.rerun.tests).toHaveLength(8);
    expect(result.executed).toEqual([':five:test', ':four:test']);
    expect(result.task(':other:compileTestJava').outcome).toBe('not-run');
  });

  test('a selector that matches nothing runs nothing, and says what there is', async () => {
    const result = await ask(['CartTest.totl', 'Cart', ':other:test/TaxTest', 'SharedTest']);
    expect(result).toMatchObject({ status: 1, hits: [] });
    expect(result.report.rerun.problems).toEqual([
      expect.stringContaining('has no test `totl`. Did you mean `total`'),
      expect.stringContaining('is no test that the requested tasks run'),
      expect.stringContaining('but in `:four:test`'),
    ]);
  });

  test('a disabled test is no pass', async () => {
    const result = await ask(['CartTest.off']);
    expect(result).toMatchObject({ status: 1, hits: [] });
    expect(result.report.rerun.problems).toEqual([expect.stringContaining('it is disabled')]);
  });

  test('one failure among the repeats is red, with the pass rate', async () => {
    const result = await ask([':four:test/SharedTest', '--repeat', '3'], { SECOND: '1' });
    expect(result).toMatchObject({ status: 1, hits: ['shared', 'shared', 'shared'], failed: ['SharedTest'] });
    expect(result.report.rerun.tests).toMatchObject([{ task: ':four:test', passed: 2, failed: 1 }]);
  });
});

test('a green --only run hides none of the failures that it did not run into', async () => {
  repository = await Repository.create({
    'settings.gradle': "include 'app', 'empty'\n",
    'app/build.gradle': JUNIT4,
    'app/src/test/java/p/CartTest.java': `package p;
public class CartTest {
  @org.junit.Test public void total() {}
  @org.junit.Test public void broken() { org.junit.Assert.fail(); }
}`,
    'app/src/test/java/p/TaxTest.java': testClass('TaxTest', 'false'),
    // It has no test class, so none of them lacks a pass. Gradle fails it all the same.
    'empty/build.gradle': `${JUNIT4}test.filter.includeTestsMatching '*IT'\n`,
    'empty/src/test/java/p/Helper.java': 'package p; abstract class Helper {}',
  });
  const store = ['--store', repository.store];
  const only = await rerun(repository, ['CartTest.total', '--only', ...store]);
  expect(only).toMatchObject({ status: 0, executed: expect.not.arrayContaining([':empty:test']) });

  // A row in `trees` would say that nothing fails at this commit.
  const ledger = await new LedgerStore(new FolderStore(repository.store), 'terminal\n', console.warn).load();
  expect(ledger.isEmpty).toBe(false);
  expect([...ledger.rows('trees')]).toEqual([]);

  const ordinary = await run(repository, store);
  expect(ordinary).toMatchObject({ status: 1, failed: ['CartTest', 'TaxTest'] });
  expect(ordinary.task(':empty:test').outcome).toBe('failed');
});

test('methods are selected exactly on TestNG, Spock and Kotlin', async () => {
  const common = `repositories { mavenCentral() }
dependencies { testImplementation project(':probe') }
test { jvmArgs '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC' }`;
  repository = await Repository.create({
    'settings.gradle': `pluginManagement { repositories { mavenCentral() } }
include 'probe', 'testng', 'spock', 'kotlin'`,
    'probe/build.gradle': "apply plugin: 'java'\n",
    'probe/src/main/java/p/Probe.java': PROBE,
    'testng/build.gradle': `apply plugin: 'java'
${common}
dependencies { testImplementation 'org.testng:testng:7.10.2' }
test.useTestNG()`,
    'testng/src/test/java/p/RateTest.java': `package p;
import org.testng.annotations.*;
public class RateTest {
  @DataProvider Object[][] rates() { return new Object[][] {{1}, {2}}; }
  @Test(dataProvider = "rates") public void rate(int rate) throws Exception { Probe.hit("rate " + rate); }
  @Test public void rateLimit() throws Exception { Probe.hit("rateLimit"); }
}`,
    'spock/build.gradle': `apply plugin: 'groovy'
${common}
dependencies { testImplementation 'org.spockframework:spock-core:2.3-groovy-4.0', 'org.apache.groovy:groovy:4.0.24'; testRuntimeOnly 'org.junit.platform:junit-platform-launcher' }
test.useJUnitPlatform()`,
    'spock/src/test/groovy/p/MaxSpec.groovy': `package p
class MaxSpec extends spock.lang.Specification {
  def "max of #a is 1.5"() {
    expect: "a block"
    Probe.hit("max " + a)
    where:
    a << [1, 2]
  }
  def "a * b is v1.0"() {
    expect:
    Probe.hit("product")
  }
}`,
    'kotlin/build.gradle': `plugins { id 'org.jetbrains.kotlin.jvm' version '2.2.21' }
${JUNIT5}
${common}`,
    'kotlin/src/test/kotlin/p/SumTest.kt': `package p
import org.junit.jupiter.api.Test
class SumTest {
  @Test fun \`adds up\`() = Probe.hit("adds up")
  @Test fun \`adds up twice\`() = Probe.hit("adds up twice")
}`,
  });
  const first = await ask([], { FAIL: 'rate 2,max 1,adds up' }, run);
  expect(first.failed).toEqual(['MaxSpec', 'RateTest', 'SumTest']);
  const result = await ask(['RateTest.rate', 'MaxSpec#max of #a is 1.5', 'SumTest.adds up']);
  expect(result).toMatchObject({ status: 0, hits: ['adds up', 'max 1', 'max 2', 'rate 1', 'rate 2'] });
  expect(result.report.counts.testsFlaky).toBe(3);
});
