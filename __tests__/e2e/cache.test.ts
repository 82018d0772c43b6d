import { beforeAll, describe, expect, test } from '@jest/globals';
import { join } from 'node:path';
import { commitOn, pullRequest, push, Runner, WORKFLOW } from '../support/action.js';
import { JUNIT4, run, seed, testClass, valueClass } from '../support/builds.js';
import { FakeCache } from '../support/fake-github/cache.js';
import { failure, useFakeGitHub } from '../support/fake-github/index.js';
import { Repository } from '../support/repository.js';

describe('the action, on a fresh runner each time', () => {
  const PRICE = 'lib/src/main/java/p/Price.java';
  const TAX = 'lib/src/main/java/p/Tax.java';
  const github = useFakeGitHub();
  const cache = new FakeCache(github);
  let origin: Repository;
  let runner: Runner;

  beforeAll(async () => {
    origin = await Repository.create({
      [WORKFLOW]: 'jobs: { build: {} }\n',
      'settings.gradle': "rootProject.name = 'shop'\ninclude 'lib', 'app'\n",
      'lib/build.gradle': JUNIT4,
      'app/build.gradle': `${JUNIT4}dependencies { implementation project(':lib') }\n`,
      [PRICE]: valueClass('Price', '1'),
      [TAX]: valueClass('Tax', '1'),
      'app/src/main/java/p/Till.java': valueClass('Till', '1'),
      'app/src/test/java/p/PriceTest.java': testClass('PriceTest', 'Price.value() > 0'),
      'app/src/test/java/p/TaxTest.java': testClass('TaxTest', 'Tax.value() > 0'),
      'app/src/test/java/p/ModeTest.java': testClass('ModeTest', 'System.getenv("BROKEN_LEG") == null'),
    });
    runner = new Runner(origin, github);
  });

  async function job(event, { matrix = { leg: 'one' }, env = {} } = {}) {
    const result = await runner.run(event, { matrix, env: { ...cache.environment(event.ref), ...env } });
    const tasks = (suffix: string) =>
      [
        ...new Set(
          [...result.log.matchAll(new RegExp(`> Task (\\S+Java)${suffix}$`, 'gm'))].map(([, id]) => id),
        ),
      ].sort();
    return {
      status: result.status,
      classes: Number(result.outputs['classes-run']),
      compiled: tasks(''),
      restored: tasks(' FROM-CACHE'),
      warnings: result.commands.filter((line) => /^::warning.*(cache|ledger|pack)/i.test(line)),
    };
  }
  async function pushToPullRequest(path: string, from: string, to: string) {
    await commitOn(origin, 'feature', () => origin.edit(path, from, to));
    return job(await pullRequest(origin, 'feature'));
  }

  test('runs everything on the first push, and uploads one pack and the ledger', async () => {
    expect(await job(await push(origin))).toMatchObject({
      status: 0,
      classes: 3,
      restored: [],
      warnings: [],
    });
    expect(github.count('cache.upload')).toBe(2);
  });

  test('runs the affected class of a pull request, and compiles only what was edited', async () => {
    expect(await pushToPullRequest(PRICE, 'return 1', 'return 2')).toEqual({
      status: 0,
      classes: 1,
      compiled: [':lib:compileJava'],
      restored: [':app:compileJava', ':app:compileTestJava'],
      warnings: [],
    });
  });

  test('runs only the newly affected class on a second push', async () => {
    expect(await pushToPullRequest(TAX, 'return 1', 'return 2')).toMatchObject({
      status: 0,
      classes: 1,
      compiled: [':lib:compileJava'],
    });
  });

  test('runs and restores nothing after a revert', async () => {
    expect(await pushToPullRequest(TAX, 'return 2', 'return 1')).toEqual({
      status: 0,
      classes: 0,
      compiled: [],
      restored: [],
      warnings: [],
    });
  });

  test('lets no matrix leg vouch for another, and saves after a red run', async () => {
    const result = await job(await push(origin), { matrix: { leg: 'two' }, env: { BROKEN_LEG: 'yes' } });
    expect(result).toMatchObject({ status: 1, classes: 3, restored: [] });
    expect(github.count('cache.commit')).toBe(2);
  });

  test('comes to the same verdict with one warning if the service refuses', async () => {
    github.inject('cache.lookup', failure(429, 'Too Many Requests'));
    expect(await job(await push(origin))).toMatchObject({
      status: 0,
      classes: 3,
      warnings: [expect.stringContaining('The Actions cache is off')],
    });
    expect([github.count('cache.lookup'), github.count('cache.reserve')]).toEqual([1, 0]);
  });
});

describe('the terminal', () => {
  const GENERATOR = `def input = file('undeclared.txt')
def output = layout.buildDirectory.file('copy.txt')
tasks.register('generate') {
  inputs.property('project', project.name)
  outputs.file(output)
  outputs.cacheIf { true }
  doLast { output.get().asFile.text = input.text }
}
`;

  test('restores into another checkout, in included builds too, but not past an undeclared file', async () => {
    const first = await Repository.create({
      'settings.gradle': `pluginManagement { includeBuild 'logic' }
rootProject.name = 'shop'
include 'same', 'edited'
includeBuild 'library'`,
      'build.gradle':
        "plugins { id 'p.logic' }\ntasks.register('all') { dependsOn ':same:generate', ':edited:generate', gradle.includedBuild('library').task(':compileJava') }",
      'logic/settings.gradle': '',
      'logic/build.gradle': `plugins { id 'java-gradle-plugin' }
gradlePlugin.plugins.create('logic') { id = 'p.logic'; implementationClass = 'p.Logic' }
compileJava.doLast { new File(System.getenv('COMPILATIONS')) << 'x' }`,
      'logic/src/main/java/p/Logic.java':
        'package p;\npublic class Logic implements org.gradle.api.Plugin<Object> { public void apply(Object target) {} }\n',
      'library/settings.gradle': '',
      'library/build.gradle': "apply plugin: 'java-library'",
      'library/src/main/java/p/Tax.java': valueClass('Tax', '1'),
      'same/build.gradle': GENERATOR,
      'same/undeclared.txt': 'same',
      'edited/build.gradle': GENERATOR,
      'edited/undeclared.txt': 'old',
    });
    const args = ['all', '--store', first.store, '--', '--configuration-cache'];
    const options = { env: { COMPILATIONS: join(first.scratch, 'compilations') } };
    const seeded = await run(first, args, options);
    expect(seeded.executed).toEqual([':edited:generate', ':library:compileJava', ':same:generate']);

    const second = await Repository.create({ 'edited/undeclared.txt': 'new' }, { from: first.root });
    const { executed, report } = await run(second, args, options);
    expect(executed).toEqual([':edited:generate']);
    expect(report.cache).toMatchObject({ hits: 2 });
    expect(report.cache?.savedMs).toBeGreaterThan(0);
    expect([await second.read('same/build/copy.txt'), await second.read('edited/build/copy.txt')]).toEqual([
      'same',
      'new',
    ]);
    expect(await first.read('../compilations')).toBe('x');
  });

  test('leaves a build with a remote cache and no local one as it is, and says so', async () => {
    const repository = await Repository.create({
      'settings.gradle': `buildCache {
  local.enabled = false
  remote(DirectoryBuildCache) { directory = new File(settingsDir, '../remote'); push = true }
}`,
      'gradle.properties': 'org.gradle.caching=true',
      'build.gradle': GENERATOR,
      'undeclared.txt': 'text',
    });
    const { report, notes } = await seed(repository, ['generate']);
    expect(report.cache).toBeUndefined();
    expect(notes).toMatch(/turns its local build cache off[^]*remote build cache of its own/);
    expect(await repository.exists('../remote')).toBe(true);
  });
});
