// Selection by traces, with the agent in real test JVMs. Plain Gradle is the oracle.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { JUNIT5, plan, run, seed } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const SPRING = ['context', 'test'].map((name) => `'org.springframework:spring-${name}:6.2.12'`).join(', ');
const IMPORTS = `package p; import java.nio.file.*; import java.util.*; import java.util.concurrent.*;
  import org.springframework.cache.annotation.*; import org.springframework.context.annotation.*;`;

/** Classes run in the order of their names. */
const moduleOf = (name: string, main: string, tests: Record<string, string>, withContext = false) => ({
  [`${name}/src/main/java/p/Main.java`]: `${IMPORTS}\n${main}`,
  [`${name}/src/test/java/p/Tests.java`]: [
    IMPORTS,
    ...Object.entries(tests).map(
      ([className, condition]) => `
      ${withContext ? '@org.springframework.test.context.junit.jupiter.SpringJUnitConfig(App.class)' : ''}
      class ${className} {
        ${withContext ? '@org.springframework.beans.factory.annotation.Autowired Shop shop;' : ''}
        @org.junit.jupiter.api.Test void holds() throws Exception {
          org.junit.jupiter.api.Assertions.assertTrue(${condition});
        }
      }`,
    ),
  ].join('\n'),
});

/** In each trap a first class has a value computed, and a second only finds it. Only the second checks it. */
const trap = (name: string, value: string) => ({
  [`A${name}`]: `${value} > 0`,
  [`B${name}`]: `${value} == 1`,
});
const TRAPS = {
  Initialiser:
    'class Initialiser { static final int ONE = make(); static int make() { return 1/*!*/; } static int get() { return ONE; } }',
  Singleton: `class Singleton { static Singleton it; final int one; Singleton() { one = 1/*!*/; }
    static int get() { if (it == null) it = new Singleton(); return it.one; } }`,
  Memo: `class Memo { static final Map<String, Integer> KNOWN = new HashMap<>(); static int make() { return 1/*!*/; }
    static int get() { return KNOWN.computeIfAbsent("a", key -> make()); } }`,
  Pool: `class Pool { static Future<Integer> result; static int make() { return 1/*!*/; }
    static int get() throws Exception { if (result == null) result = ForkJoinPool.commonPool().submit(Pool::make); return result.get(); } }`,
  Loader: `class Loader { static int make() { return 1/*!*/; } static int get() { return CACHE.get("a"); }
    static final com.github.benmanes.caffeine.cache.LoadingCache<String, Integer> CACHE =
      com.github.benmanes.caffeine.cache.Caffeine.newBuilder().build(key -> make()); }`,
  Reflected: `class Reflected { static Object known; static int make() { return 1/*!*/; } static int get() throws Exception {
    if (known == null) known = Reflected.class.getDeclaredMethod("ma".concat("ke")).invoke(null); return (int) known; } }`,
};
/** Its edited code runs only in a child JVM. */
const WORKER = 'class Worker { public static void main(String[] words) { System.exit(1/*!*/); } }';
const START_WORKER = `new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-cp", "build/classes/java/main", "p.Worker")
  .start().waitFor() == 1`;
/** Tests under Spring reach every class, so each of these needs a JVM in which nothing else changes. */
const SPRING_TRAPS = {
  Context:
    '@Configuration class App { @Bean Shop shop() { return new Shop(1/*!*/); } } record Shop(int get) {}',
  Cacheable: `@Configuration @EnableCaching class App { @Bean Shop shop() { return new Shop(); }
      @Bean org.springframework.cache.CacheManager caches() { return new org.springframework.cache.concurrent.ConcurrentMapCacheManager(); } }
    class Shop { @Cacheable("one") public int get() { return 1/*!*/; } }`,
  Spel: `@Configuration class App { @Bean Shop shop() { return new Shop(); } }
    class Shop { Integer known; public int make() { return 1/*!*/; } int get() { if (known == null) known =
      new org.springframework.expression.spel.standard.SpelExpressionParser().parseExpression("make()").getValue(this, Integer.class);
      return known; } }`,
};

/** Once edited, `shown` fails only after a class that never calls it. */
const STATE = `@Configuration class App { @Bean Shop shop() { return new Shop(); } }
  class Shop { int items; int add() { return ++items; } int shown() { return items * (1/*!*/ - 1); } }`;

const APP = `class Cart { int total() { return 1; } int tax() { return 2; } /*member*/ }
  class Store {
    static String read(String... parts) throws Exception { return Files.readString(Path.of(String.join("", parts))); }
    static int resource(String name) throws Exception { return Cart.class.getResourceAsStream(name).read(); }
  }`;

const MODULES = ['traps', 'state', 'app', ...Object.keys(SPRING_TRAPS)];
const BUILD = {
  'settings.gradle': `include ${MODULES.map((name) => `'${name}'`).join(', ')}`,
  '.gitignore': 'build/\n.gradle/\n*.local\n',
  'build.gradle': `subprojects {
      ${JUNIT5}
      dependencies { implementation ${SPRING}, 'com.github.ben-manes.caffeine:caffeine:3.1.8' }
      test.systemProperty 'junit.jupiter.testclass.order.default', 'org.junit.jupiter.api.ClassOrderer$ClassName'
    }`,
  ...moduleOf(
    'traps',
    [...Object.values(TRAPS), WORKER].join('\n'),
    Object.assign(
      { BWorker: START_WORKER },
      ...Object.keys(TRAPS).map((name) => trap(name, `${name}.get()`)),
    ),
  ),
  ...Object.assign(
    {},
    ...Object.entries(SPRING_TRAPS).map(([name, main]) =>
      moduleOf(name, main, trap(name, 'shop.get()'), true),
    ),
  ),
  ...moduleOf('state', STATE, { AFills: 'shop.add() == 1', BState: 'shop.shown() == 0' }, true),
  ...moduleOf('app', APP, {
    ATotal: 'new Cart().total() == 1 && System.getenv("BREAK") == null',
    BResource: `Store.resource("/rate.txt") == '1'`,
    CTax: 'new Cart().tax() == 2',
    DProse: 'Store.read("../gu", "ide.m", "d").equals("Read")',
    ELocal: 'Store.read("key.lo", "cal").equals("on")',
  }),
  'app/src/main/resources/rate.txt': '1',
  'app/src/main/resources/unread.txt': '1',
  'app/loose.csv': '1',
  'app/key.local': 'on',
  'guide.md': 'Read',
};

const mainOf = (name: string) => `${name}/src/main/java/p/Main.java`;

describe('with traces', () => {
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create(BUILD, { trace: 'auto' });
    const { report } = await seed(repository);
    expect(report.notes.slice(1)).toEqual([
      'The bytecode alone selects 1 of 13 classes of :traps:test: their JVM started java.',
    ]);
  });

  /** The classes that fail in a plain run. */
  const failingPlainly = async (task: string) => {
    const { stdout } = await repository.gradle(task, '--continue');
    return [...stdout.matchAll(/^(\w+) > holds\(\) FAILED/gm)].map(([, name]) => name).sort();
  };

  test('a class fails as in a plain run if it finds a changed value in a cache, or state in a context', async () => {
    for (const path of ['traps', 'state', ...Object.keys(SPRING_TRAPS)].map(mainOf))
      await repository.write({ [path]: (await repository.read(path)).replaceAll('1/*!*/', '2') });
    const checking = [...Object.keys({ ...TRAPS, ...SPRING_TRAPS }), 'State', 'Worker']
      .map((name) => `B${name}`)
      .sort();
    expect(checking).toHaveLength(11);
    expect(await failingPlainly('test')).toEqual(checking);
    expect((await run(repository)).failed).toEqual(checking);
    await repository.reset();
  });

  test('what its JVM had not used selects no class', async () => {
    await repository.edit(mainOf('app'), 'return 2', 'return twice(1)');
    await repository.edit(
      mainOf('app'),
      '/*member*/',
      'int calls; int twice(int one) { calls++; return 2 * one; }',
    );
    await repository.write({ 'app/src/main/resources/unread.txt': '2', 'app/loose.csv': '2' });
    const edited = await run(repository, [':app:test']);
    expect(edited).toMatchObject({ status: 0, tested: ['CTax'] });
    expect(edited.task(':app:test').classes.find(({ name }) => name === 'p.ATotal').reason).toEqual({
      kind: 'not-used',
    });

    expect((await run(repository, [':app:test'])).built).toBe(false);
    const without = await plan(repository, [':app:test', '--trace', 'off']);
    expect(without.selected).toEqual(['ATotal', 'BResource', 'DProse', 'ELocal']);
  });

  test('the audit names a class that fails although its trace stands, and the trace then no longer does', async () => {
    await repository.edit(mainOf('app'), 'calls++', 'calls--');
    const all = await run(repository, [':app:test', '--select', 'all'], { env: { BREAK: '1' } });
    expect(all.report.audit).toEqual([':app:test/p.ATotal']);

    // In a matrix, the shard makes the trace and the report job stores it.
    await repository.edit(mainOf('app'), 'calls--', 'calls += 2');
    const dir = join(repository.scratch, 'plan');
    expect((await plan(repository, [':app:test', '--out', dir])).selected).toEqual(['ATotal', 'CTax']);
    await repository.ripple(['run', '--plan', dir, '--shard', '1']);
    expect((await repository.ripple(['report', '--plan', dir])).status).toBe(0);
    await repository.edit(mainOf('app'), 'calls += 2', 'calls += 3');
    const { stdout } = await repository.ripple(['why', ':app:test/ATotal']);
    expect(stdout).toContain('reaches what changed, but did not use it');
    await repository.edit(mainOf('app'), 'calls += 3', 'calls += 2');
  });

  test('a file that it read by a computed path selects it, even if that is ignored', async () => {
    await repository.write({ 'guide.md': 'Write' });
    expect(await failingPlainly(':app:test')).toEqual(['DProse']);
    const prose = await run(repository, [':app:test']);
    expect(prose).toMatchObject({ failed: ['DProse'], tested: ['DProse', 'ELocal'] });
    expect(prose.task(':app:test').classes.find(({ name }) => name === 'p.DProse').reason).toMatchObject({
      changes: [{ label: 'file guide.md' }],
    });

    await repository.write({ 'guide.md': 'Read', 'app/key.local': 'off' });
    expect((await run(repository, [':app:test'])).failed).toEqual(['ELocal']);
  });
});
