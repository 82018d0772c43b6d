import { copyFile, mkdir, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { PLAN_FILE } from '../../src/pipeline/commands.js';
import { FolderStore } from '../../src/store/folder-store.js';
import { LedgerStore } from '../../src/store/ledger-store.js';
import { JUNIT4, plan, run, testClass, valueClass } from '../support/builds.js';
import { Repository } from '../support/repository.js';

const SECRET = 'hunter2-hunter2';
const ARGUMENTS = ['--', `-PdbPassword=${SECRET}`, '-x', 'lintExcluded'];
const NO_GRADLE = ['--gradle', 'no-such-gradle'];
const HOUR = 3_600_000;

// Every task that acts writes its name into the journal of its job.
const BUILD = `
def journal = new File(rootDir, '../' + rootDir.name + '.journal')
def noting = { Task task -> task.doFirst { journal << task.path + '\\n' } }
subprojects {
  ${JUNIT4}
  tasks.named('test', noting)
}
project(':app') {
  def plain = gradle.startParameter.taskNames.contains('publishNotes')
  gradle.taskGraph.whenReady { graph ->
    tasks.test.systemProperty 'plain', plain && graph.hasTask(':app:publishNotes') && graph.hasTask(':gated:test')
  }
  tasks.register('startServer') { noting(it) }
  tasks.register('stopServer') { noting(it) }
  tasks.register('migrate') { dependsOn 'startServer'; noting(it) }
  tasks.register('lintExcluded') { doLast { throw new GradleException('it was excluded') } }
  tasks.register('notAskedFor') { noting(it) }
  test { dependsOn 'migrate'; finalizedBy 'stopServer'; mustRunAfter 'notAskedFor' }
  check.dependsOn 'lintExcluded'
  tasks.register('publishNotes') { dependsOn 'check', ':gated:check'; noting(it) }
}
project(':gated') {
  def results = layout.buildDirectory.dir('test-results/test')
  tasks.register('checkCoverage') {
    dependsOn 'test'
    inputs.dir results
    outputs.file layout.buildDirectory.file('covered.txt')
    noting(it)
    doLast { assert results.get().asFile.list().count { it.endsWith('.xml') } == 2 }
  }
  check.dependsOn 'checkCoverage'
}`;

const PLAIN = 'Boolean.getBoolean("plain") && Price.value() == 1';
let origin: Repository;
let store: string[];

/** A checkout of its own, as each job has. The store stands in for the Actions cache. */
async function job(name: string) {
  const cwd = `../${name}`;
  await origin.git('clone', '--quiet', '.', cwd);
  return {
    cwd,
    journal: async () => (await origin.read(`${cwd}.journal`).catch(() => '')).split('\n').filter(Boolean),
    async report(dir: string, args: string[]) {
      const { status, stdout } = await origin.ripple(['report', '--json', '--plan', dir, ...store, ...args], {
        cwd,
      });
      return { status, ...JSON.parse(stdout) };
    },
  };
}

const ledgers = () => new LedgerStore(new FolderStore(store[1]), 'terminal\n', console.warn);

beforeAll(async () => {
  origin = await Repository.create({
    'settings.gradle': "rootProject.name = 'shards'\ninclude 'app', 'gated'\n",
    'build.gradle': BUILD,
    'app/src/main/java/p/Price.java': valueClass('Price', '1'),
    'app/src/test/java/p/FirstTest.java': testClass('FirstTest', PLAIN),
    'app/src/test/java/p/SecondTest.java': testClass(
      'SecondTest',
      `${PLAIN} && System.getenv("BREAK") == null`,
    ),
    'app/src/test/java/p/UntimedTest.java': testClass('UntimedTest', PLAIN),
    'gated/src/test/java/p/LeftTest.java': testClass('LeftTest', 'true'),
    'gated/src/test/java/p/RightTest.java': testClass('RightTest', 'true'),
  });
  store = ['--store', origin.path('../shared-store')];
  const seeding = ledgers();
  const ledger = await seeding.load();
  const timings = {
    ':app:test/p.FirstTest': HOUR,
    ':app:test/p.SecondTest': HOUR,
    ':gated:test/p.LeftTest': 1,
    ':gated:test/p.RightTest': 1,
  };
  for (const [subject, ms] of Object.entries(timings)) ledger.set('timings', subject, ms, 1);
  await seeding.save(ledger);
});

describe('a plan with two shards and a release', () => {
  const TASKS = ['clean', 'check', ':app:jar', 'publishNotes'];
  let dir: string;
  let planned;
  let reporter;
  const shards = [];
  const shardOf = (name: string) =>
    planned.json.shards.find(({ tasks }) => tasks.some(({ classes }) => classes?.includes(name))).shard;
  const runShard = (shard: number, env = {}) =>
    run(origin, ['--plan', dir, '--shard', `${shard}`, ...store, ...ARGUMENTS], {
      cwd: shards[shard - 1].cwd,
      env,
    });

  test('the plan compiles, runs no test, and holds no argument', async () => {
    dir = origin.path('../plan');
    const planner = await job('planner');
    planned = await plan(origin, [...TASKS, '--out', dir, '--shards', '2', ...store, ...ARGUMENTS], planner);
    expect(planned.status).toBe(0);
    expect(await planner.journal()).toEqual([]);
    expect(new Set(['p.FirstTest', 'p.SecondTest', 'p.UntimedTest'].map(shardOf)).size).toBe(2);
    expect(shardOf('p.LeftTest')).toBe(shardOf('p.RightTest'));
    expect(planned.json.after.tasks).toContainEqual({ id: ':app:publishNotes', owned: true });
    expect(await readdir(dir)).toEqual([PLAN_FILE]);
    expect(await readFile(join(dir, PLAN_FILE), 'utf8')).not.toContain(SECRET);
    shards.push(await job('first'), await job('second'));
    reporter = await job('reporter');
  });

  test('a shard refuses other arguments and another commit', async () => {
    const stranger = await job('stranger');
    const args = ['run', '--plan', dir, '--shard', '1', ...store, ...NO_GRADLE];
    expect(await origin.ripple(args, stranger)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not those of the plan'),
    });
    await origin.git('-C', stranger.cwd, 'commit', '--quiet', '--allow-empty', '--message', 'Later');
    expect((await origin.ripple([...args, ...ARGUMENTS], stranger)).status).toBe(1);
    const report = await reporter.report(dir, NO_GRADLE);
    expect(report).toMatchObject({ status: 1, shards: [{ outcome: 'missing' }, { outcome: 'missing' }] });
    expect(report.notes.join('\n')).toMatch(
      /Shard 1 ran nothing, because it has checked out[^]*Shard 2 left no result/,
    );
  });

  test('each shard restores what was compiled, and has its own server', async () => {
    const results = [await runShard(1, { BREAK: '1' }), await runShard(2, { BREAK: '1' })];
    expect(results.flatMap(({ tested }) => tested).sort()).toEqual([
      'FirstTest',
      'LeftTest',
      'RightTest',
      'SecondTest',
      'UntimedTest',
    ]);
    expect(results.flatMap(({ failed }) => failed)).toEqual(['SecondTest']);
    for (const result of results) expect(result.task(':app:compileTestJava').outcome).toBe('from-cache');
    const journals = await Promise.all(shards.map((shard) => shard.journal()));
    for (const journal of journals)
      expect(journal.filter((id) => id.startsWith(':app:'))).toEqual([
        ':app:startServer',
        ':app:migrate',
        ':app:test',
        ':app:stopServer',
      ]);
    expect(journals.flat().filter((id) => id.startsWith(':gated:'))).toEqual([
      ':gated:test',
      ':gated:checkCoverage',
    ]);
  });

  test('a red shard makes the report red, without Gradle, and holds the release back', async () => {
    const report = await reporter.report(dir, NO_GRADLE);
    const task = (id: string) => report.tasks.find((each) => each.id === id);
    expect(report).toMatchObject({ status: 1, counts: { classesRun: 5, classesFailed: 1 } });
    expect(task(':app:publishNotes').outcome).toBe('blocked');
    expect(task(':app:test').classes.flatMap(({ failures }) => failures)).toMatchObject([
      { place: { path: 'app/src/test/java/p/SecondTest.java' } },
    ]);
  });

  test('once that shard has passed, the report releases and has the jar', async () => {
    expect((await runShard(shardOf('p.SecondTest'))).status).toBe(0);
    const report = await reporter.report(dir, ARGUMENTS);
    expect(report).toMatchObject({
      status: 0,
      counts: { classesRun: 5 },
      shards: [{ outcome: 'passed' }, { outcome: 'passed' }],
    });
    expect(report.notes.join('\n')).not.toContain('recorded');
    expect(await reporter.journal()).toEqual([':app:publishNotes']);
    expect(await origin.exists(`${reporter.cwd}/app/build/libs/app.jar`)).toBe(true);
    expect((await ledgers().load()).get('timings', ':app:test/p.FirstTest')).toBeLessThan(HOUR);
  });

  test('the next plan, in a folder of the repository, skips what the shards proved', async () => {
    await mkdir(origin.path('out'));
    await copyFile(join(dir, PLAN_FILE), origin.path(`out/${PLAN_FILE}`));
    const next = await plan(origin, [
      ':gated:check',
      '--out',
      'out',
      '--shards',
      '2',
      ...store,
      ...ARGUMENTS,
    ]);
    expect(next.json.shards).toEqual([]);
    expect(await origin.git('status', '--porcelain')).toBe('');
    expect(await reporter.report(origin.path('out'), NO_GRADLE)).toMatchObject({
      status: 0,
      shards: [],
      counts: { classesSkipped: 2 },
    });
  });
});

test('a build that does not configure has a plan, and a red report that says where', async () => {
  await origin.write({ 'build.gradle': "\nthrow new GradleException('not today')\n" });
  const dir = origin.path('../broken');
  expect((await plan(origin, ['--out', dir, ...store])).status).toBe(1);
  const { status, stdout } = await origin.ripple(['report', '--plan', dir, ...store, ...NO_GRADLE]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/build\.gradle:2[^]*not today/);
});
