// A class that fails only after another one in its JVM.
import { beforeAll, expect, test } from '@jest/globals';
import { JUNIT4, rerun, run, testClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const PROJECTS = ['single', 'forked'];
const SPOILS = 'System.setProperty("spoilt", "yes") == null';
const NEEDS_CLEAN = 'System.getProperty("spoilt") == null';
const inBoth = (name: string, condition: string) =>
  Object.fromEntries(
    PROJECTS.map((each) => [`${each}/src/test/java/p/${name}.java`, testClass(name, condition)]),
  );
const RED = { status: 1, failed: ['CTest', 'CTest'] };

let repository: Repository;
beforeAll(async () => {
  repository = await Repository.create({
    'settings.gradle': "include 'single', 'forked'\n",
    'gradle.properties': 'org.gradle.workers.max=2\n',
    'single/build.gradle': JUNIT4,
    // One fork gets the first and the third class.
    'forked/build.gradle': `${JUNIT4}test.maxParallelForks = 2\n`,
    ...inBoth('ATest', SPOILS),
    ...inBoth('BTest', 'true'),
    ...inBoth('CTest', NEEDS_CLEAN),
    ...inBoth('DTest', 'true'),
  });
});
const ranIn = (result, project: string) =>
  result
    .task(`:${project}:test`)
    .classes.filter(({ outcome }) => outcome !== 'not-run')
    .map(({ name }) => name[2])
    .join('');

test('a retry passes it alone, and says so', async () => {
  const result = await run(repository, ['--retries', '1']);
  expect(result).toMatchObject({ status: 0, report: { counts: { testsFlaky: 2 } } });
  expect(result.notes).toContain('passed alone: p.CTest, p.CTest');
});

test('a later run repeats it after the classes of its JVM, also once its own key has changed', async () => {
  await repository.write(inBoth('CTest', `${NEEDS_CLEAN} && Math.abs(1) == 1`));
  const result = await run(repository);
  expect(result).toMatchObject(RED);
  expect(PROJECTS.map((each) => ranIn(result, each))).toEqual(['ABC', 'AC']);
  expect(result.task(':single:test').classes[0].reason).toEqual({ kind: 'came-before', failed: 'p.CTest' });
});

test('Gradle does not get to start with the class that has just failed', async () => {
  expect(await run(repository)).toMatchObject(RED);
});

test("a rerun's lone pass does not vouch, and no other class comes between those of a fork", async () => {
  const alone = await rerun(repository, ['CTest']);
  expect(alone).toMatchObject({ status: 0, tested: ['CTest', 'CTest'] });
  expect(alone.notes).toContain('passed alone');
  await repository.write({
    'forked/src/test/java/p/BTest.java': testClass('BTest', 'System.clearProperty("spoilt") != ""'),
  });
  const result = await run(repository);
  expect(result).toMatchObject(RED);
  expect(PROJECTS.map((each) => ranIn(result, each))).toEqual(['ABC', 'ABCD']);
});
