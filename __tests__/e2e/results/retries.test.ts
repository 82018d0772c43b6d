import { beforeAll, expect, test } from '@jest/globals';
import { JUNIT4, plan, run, testClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

let repository: Repository;
beforeAll(async () => {
  repository = await Repository.create({
    'settings.gradle': "rootProject.name = 'retries'\n",
    'build.gradle': `${JUNIT4}
tasks.register('bundle', Zip) { dependsOn test; from 'settings.gradle' }
check.dependsOn 'bundle'
gradle.buildFinished { if (System.getenv('HOOK') && !gradle.startParameter.dryRun) throw new GradleException('the hook objects') }`,
    'src/test/java/p/WaitingTest.java': `package p;
public class WaitingTest { @org.junit.Test public void waits() { org.junit.Assume.assumeNotNull(System.getenv("ABSENT")); } }`,
    'src/test/java/p/SteadyTest.java': testClass('SteadyTest', 'true'),
    'src/test/java/p/SecondTimeTest.java': testClass(
      'SecondTimeTest',
      '!new java.io.File(System.getenv("MARK")).createNewFile()',
    ),
  });
});

test('a test that passes on a retry is flaky, and what it held up then runs', async () => {
  const result = await run(repository, ['--retries', '2'], { env: { MARK: repository.path('../first') } });
  expect(result.report).toMatchObject({ conclusion: 'success', counts: { testsRun: 2, testsFlaky: 1 } });
  expect(result.task(':test').classes.map(({ outcome }) => outcome)).toEqual(['flaky', 'passed', 'passed']);
  expect(result.executed).toContain(':bundle');
  expect(result.stderr).not.toContain('2 of 2');
});

test('neither a pass on a retry nor a skip for want of a variable is a recorded pass', async () => {
  expect((await plan(repository)).selected).toEqual(['SecondTimeTest', 'WaitingTest']);
});

test('a failure outside any task leaves no pass that could hide it next time', async () => {
  const options = { env: { MARK: repository.path('../first'), HOOK: '1' }, store: 'hooked' };
  const result = await run(repository, [], options);
  expect(result).toMatchObject({ status: 1, failed: [] });
  expect(result.report.failure.message).toContain('the hook objects');
  expect((await repository.ripple(['plan'], { store: 'hooked' })).stdout).toContain(
    '3 test classes would run',
  );
});
