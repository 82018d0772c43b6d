import { beforeAll, describe, expect, test } from '@jest/globals';
import { JUNIT4, run, seed, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const SOURCE = 'src/main/java/p/Sum.java';

describe('tasks around the tests', () => {
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "rootProject.name = 'edges'\ninclude 'rules'\n",
      'rules/lint.txt': 'fine',
      'build.gradle': `${JUNIT4}
def marking = { task -> def marker = file("build/\${task.name}.done"); task.outputs.file(marker); task.doLast { marker.text = 'done' } }
tasks.register('lint') {
  def rules = file('rules/lint.txt')
  inputs.file(rules)
  doLast { if (rules.text != 'fine') throw new GradleException('lint found a fault') }
  marking(it)
}
tasks.register('format') { inputs.files(fileTree('.') { include 'sql/*.sql', 'src/**/*.java' }); marking(it) }
tasks.register('startDb') { doLast {} }
tasks.register('stopDb') { doLast { if (System.getenv('STUCK')) throw new GradleException('cannot stop') } }
tasks.register('nightly') { onlyIf { System.getenv('NIGHT') }; marking(it) }
tasks.register('never') { enabled = false; marking(it) }
test { dependsOn 'lint', 'format', 'startDb'; finalizedBy 'stopDb' }
stopDb.onlyIf = { true }
tasks.register('verifyAtNight') { dependsOn 'nightly', 'never' }`,
      'sql/schema.sql': 'create table a',
      [SOURCE]: valueClass('Sum', '1 + 1'),
      'src/test/java/p/SumTest.java': testClass('SumTest', 'Sum.value() == 2'),
      'src/test/java/p/PlainTest.java': testClass('PlainTest', 'true'),
    });
    await seed(repository);
  });

  test('a comment runs no test, but the tasks that may read it, and takes the database down again', async () => {
    await repository.edit(SOURCE, 'public class', '// A comment.\npublic class');
    expect((await run(repository)).executed).toEqual([
      ':compileJava',
      ':format',
      ':lint',
      ':startDb',
      ':stopDb',
    ]);
  });

  test('an SQL file runs the tests, although the formatter claims it', async () => {
    await repository.write({ 'sql/schema.sql': 'create table b' });
    expect(await run(repository)).toMatchObject({ status: 0, tested: ['PlainTest', 'SumTest'] });
  });

  test('one selected class brings its database up and down, also when it fails', async () => {
    await repository.edit(SOURCE, '1 + 1', '1 + 2');
    const result = await run(repository);
    expect(result).toMatchObject({ status: 1, tested: ['SumTest'] });
    expect(result.executed).toEqual(expect.arrayContaining([':startDb', ':stopDb']));
  });

  test('tests whose finalizer failed have not passed', async () => {
    await repository.edit(SOURCE, '1 + 2', 'Math.abs(2)');
    expect(await run(repository, [], { env: { STUCK: '1' } })).toMatchObject({
      status: 1,
      tested: ['SumTest'],
      failed: [],
    });
    expect(await run(repository)).toMatchObject({ status: 0, tested: ['SumTest'] });
  });

  test("a change to the linter's input runs it, and its failure is red", async () => {
    await repository.write({ 'rules/lint.txt': 'faulty' });
    const result = await run(repository);
    expect(result).toMatchObject({ status: 1, tested: [] });
    expect(result.task(':lint').messages).toContain('lint found a fault');
  });

  test('with nothing affected, build runs no test and still makes the jar', async () => {
    await repository.reset();
    await repository.remove('build');
    const result = await run(repository, ['build']);
    expect(result).toMatchObject({ status: 0, tested: [] });
    expect(await repository.exists('build/libs/edges.jar')).toBe(true);
  });

  test('a task that Gradle skips is no recorded pass, and the base does not vouch for it', async () => {
    const day = await run(repository, ['verifyAtNight']);
    expect(day.report.tasks.map(({ id, outcome }) => `${id} ${outcome}`)).toEqual([
      ':never not-run',
      ':nightly skipped',
    ]);
    const night = await run(repository, ['verifyAtNight', '--base', 'HEAD'], { env: { NIGHT: '1' } });
    expect(night).toMatchObject({ status: 0, executed: [':nightly'] });
  });

  test('always-run executes its tasks and classes, and names a pattern that matches nothing', async () => {
    const result = await run(repository, ['--always-run', 'Plain* :lint', '--always-run', 'Missing']);
    expect(result.tested).toEqual(['PlainTest']);
    expect(result.executed).toContain(':lint');
    expect(result.notes).toContain('pattern Missing matches no');
  });
});

describe('coverage', () => {
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "rootProject.name = 'coverage'\n",
      'build.gradle': `${JUNIT4}apply plugin: 'jacoco'
jacocoTestCoverageVerification.violationRules { rule { limit { counter = 'METHOD'; value = 'MISSEDCOUNT'; maximum = 2 } } }
check.dependsOn jacocoTestCoverageVerification`,
      [SOURCE]: valueClass('Sum', '2'),
      'src/main/java/p/Other.java': valueClass('Other', '3'),
      'src/test/java/p/SumTest.java': testClass('SumTest', 'Sum.value() > 0'),
      'src/test/java/p/OtherTest.java': testClass('OtherTest', 'Other.value() > 0'),
    });
    await seed(repository);
  });

  test('a gate judges a whole run, and is skipped with its tests when nothing changed', async () => {
    await repository.edit(SOURCE, '2', '4');
    const result = await run(repository);
    expect(result).toMatchObject({ status: 0, tested: ['OtherTest', 'SumTest'] });
    expect(result.task(':test').whole).toBe(':jacocoTestCoverageVerification judges its results');
    expect(await run(repository)).toMatchObject({ status: 0, built: false });
  });

  test('a report leaves the selection alone, and is marked as partial', async () => {
    await repository.edit(SOURCE, '4', '5');
    const result = await run(repository, ['test', 'jacocoTestReport']);
    expect(result).toMatchObject({ status: 0, tested: ['SumTest'] });
    expect(result.notes).toContain('The figures of :jacocoTestReport are partial');
  });
});
