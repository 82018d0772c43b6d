import { beforeAll, describe, expect, test } from '@jest/globals';
import { outputOf } from '../../../scripts/command.js';
import { JUNIT4, plan, run, seed, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const reads = (path: string) =>
  `new String(java.nio.file.Files.readAllBytes(java.nio.file.Paths.get(${path})))`;
const CORE = ['CoreTest', 'OtherCoreTest'];
const APP = ['AppTest', 'FixturesTest', 'GeneratedTest', 'ReadmeTest', 'SharedOutputTest'];
const EVERYTHING = [...CORE, ...APP, 'JarTest'].sort();

describe('what a change reaches', () => {
  let repository: Repository;
  const jar = async (path: string, content: string) => {
    await repository.write({ '../jar/content.txt': content, [path]: '' });
    await repository.remove(path);
    await outputOf('jar', ['cf', repository.path(path), '-C', repository.path('../jar'), 'content.txt']);
  };
  const edited = async (edit: () => Promise<unknown>, args?: string[]) => {
    await repository.reset();
    await edit();
    return plan(repository, args);
  };

  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "rootProject.name = 'inputs'\ninclude 'core', 'app', 'vendor'\n",
      'gradle/conventions.gradle': JUNIT4,
      'build.gradle': "subprojects { apply from: rootProject.file('gradle/conventions.gradle') }\n",
      'README.md': 'Inputs',
      'GUIDE.md': 'Guide',
      'core/build.gradle': `apply plugin: 'java-test-fixtures'
sourceSets.main.java.srcDirs = ['code']
sourceSets { unrequested }
configurations { testOutput { outgoing.capability 'inputs:core-tests:1' } }
artifacts.add('testOutput', tasks.register('testJar', Jar) { archiveClassifier = 'tests'; from sourceSets.test.output })`,
      'core/code/p/Core.java': valueClass('Core', '1'),
      'core/code/p/Moving.java': valueClass('Moving', '1'),
      'core/src/testFixtures/java/p/Fixture.java': valueClass('Fixture', '1'),
      'core/src/unrequested/java/p/Unrequested.java': valueClass('Unrequested', '1'),
      'core/src/test/java/p/Shared.java': valueClass('Shared', '1'),
      'core/src/test/java/p/CoreTest.java': testClass('CoreTest', 'Core.value() > 0'),
      'core/src/test/java/p/OtherCoreTest.java': testClass('OtherCoreTest', 'true'),
      'app/build.gradle': `dependencies {
  implementation project(':core')
  testImplementation testFixtures(project(':core')), project(path: ':core', configuration: 'testOutput')
}
sourceSets.main.java.srcDir tasks.register('generate', Copy) { from 'templates'; into 'build/gen'; rename { it - '.in' } }`,
      'app/templates/p/Generated.java.in': valueClass('Generated', '1'),
      'app/data/sample.txt': 'sample',
      'app/src/test/java/p/AppTest.java': testClass('AppTest', 'Core.value() + Moving.value() > 0'),
      'app/src/test/java/p/FixturesTest.java': testClass('FixturesTest', 'Fixture.value() > 0'),
      'app/src/test/java/p/SharedOutputTest.java': testClass('SharedOutputTest', 'Shared.value() > 0'),
      'app/src/test/java/p/GeneratedTest.java': testClass('GeneratedTest', 'Generated.value() > 0'),
      'app/src/test/java/p/ReadmeTest.java': testClass('ReadmeTest', `!${reads('"../README.md"')}.isEmpty()`),
      'vendor/build.gradle': `repositories { maven { url = uri('../../maven') } }
dependencies { implementation files('libs/checked-in.jar'), 'acme:moving:1.+@jar' }`,
      'vendor/src/test/java/p/JarTest.java': testClass('JarTest', 'true'),
      '../maven/acme/moving/maven-metadata.xml':
        '<metadata><versioning><versions><version>1.0</version></versions></versioning></metadata>',
      '../maven/acme/moving/1.0/moving-1.0.pom':
        '<project><groupId>acme</groupId><artifactId>moving</artifactId><version>1.0</version></project>',
    });
    await jar('vendor/libs/checked-in.jar', 'first');
    await jar('../maven/acme/moving/1.0/moving-1.0.jar', 'first');
    await repository.commit();
    expect((await seed(repository)).tested).toEqual(EVERYTHING);
  });

  test('test fixtures, shared test output and a checked-in jar reach their consumers', async () => {
    const { selected } = await edited(async () => {
      await repository.edit('core/src/testFixtures/java/p/Fixture.java', '1', '2');
      await repository.edit('core/src/test/java/p/Shared.java', '1', '2');
      await jar('vendor/libs/checked-in.jar', 'second');
    });
    expect(selected).toEqual(['FixturesTest', 'JarTest', 'SharedOutputTest']);
  });

  test("a generator's input counts for all tests that get its output, since any may read it", async () => {
    const { selected } = await edited(() => repository.edit('app/templates/p/Generated.java.in', '1', '2'));
    expect(selected).toEqual(['AppTest', 'FixturesTest', 'GeneratedTest', 'ReadmeTest', 'SharedOutputTest']);
  });

  test('a file moved between modules counts on both sides', async () => {
    await repository.reset();
    await repository.move('core/code/p/Moving.java', 'app/src/main/java/p/Moving.java');
    const result = await run(repository);
    expect(result.executed).toEqual(expect.arrayContaining([':core:jar', ':app:compileJava']));
    expect(result.task(':core:compileJava').reason.changes).toEqual([
      { label: 'file core/code/p/Moving.java', how: 'removed' },
    ]);
    expect(result.task(':vendor:test').outcome).toBe('not-run');
  });

  test('a deleted class that is still in use is red, and blocks only what needs it', async () => {
    await repository.reset();
    await repository.remove('core/code/p/Moving.java');
    await repository.edit('core/code/p/Core.java', '1', '2');
    const result = await run(repository);
    expect(result).toMatchObject({ status: 1, tested: ['CoreTest'] });
    expect(result.task(':app:compileTestJava').outcome).toBe('failed');
    expect(result.task(':app:test')).toMatchObject({
      outcome: 'blocked',
      reason: { by: ':app:compileTestJava' },
    });
  });

  test('deleting a test touches only its owner, and so does a source set that nothing requested', async () => {
    const result = await edited(async () => {
      await repository.remove('app/src/test/java/p/AppTest.java');
      await repository.edit('core/src/unrequested/java/p/Unrequested.java', '1', '2');
    });
    const affected = result.json.tasks.filter(
      ({ action, reason }) => action !== 'skip' && reason.kind !== 'needed',
    );
    expect(affected.map(({ id }) => id)).toEqual([':app:compileTestJava']);
    expect(result.selected).toEqual([]);
  });

  test('ignored files run nothing, which is told apart from an unknown change', async () => {
    await repository.reset();
    await repository.write({
      'GUIDE.md': 'Edited',
      'app/data/sample.txt': 'sample',
      'notes/todo.txt': 'new',
    });
    const result = await run(repository, ['--ignore', 'notes/']);
    expect(result).toMatchObject({ status: 0, built: false });
    expect(result.notes).toBe('Only ignored files changed: GUIDE.md, notes/todo.txt.');
  });

  test('an ignored file still runs the test that names it', async () => {
    expect((await edited(() => repository.write({ 'README.md': '' }))).selected).toEqual(['ReadmeTest']);
  });

  test("a loose file belongs to its project's tests", async () => {
    expect((await edited(() => repository.write({ 'app/data/sample.txt': 'edited' }))).selected).toEqual(APP);
  });

  test('a project property changes every key, and its value is kept nowhere', async () => {
    const result = await edited(async () => undefined, ['--', '-Ptoken=hunter2']);
    expect(result.selected).toEqual(EVERYTHING);
    expect(result.task(':app:test').classes[0].reason.changes).toEqual([
      { label: 'setting argument -Ptoken', how: 'added' },
    ]);
    expect(JSON.stringify(result.json)).not.toContain('hunter2');
  });

  test('the base says nothing of dynamic versions, and one that resolves to a new file runs its users', async () => {
    await repository.reset();
    const fromBase = await plan(repository, ['--base', 'HEAD'], { store: 'empty' });
    expect(fromBase.selected).toEqual(['JarTest']);
    expect(fromBase.notes).toMatch(/dynamic .*: :vendor:test/);
    expect(fromBase.notes).toMatch(/acme:moving:1\.\+ can change .*`dependencyLocking/);

    await jar('../maven/acme/moving/1.0/moving-1.0.jar', 'second');
    const result = await plan(repository);
    expect(result.selected).toEqual(['JarTest']);
    expect(result.task(':vendor:test').classes[0].reason.changes).toEqual([
      { label: 'external file moving-1.0.jar', how: 'changed' },
    ]);
  });

  test('if the base cannot be had, all that is not in the ledger runs, with the reason', async () => {
    const result = await plan(repository, [':core:test', '--base', 'no-such-branch'], { store: 'empty' });
    expect(result.selected).toEqual(CORE);
    expect(result.notes).toMatch(/^The change is unknown.*no-such-branch/);
  });
});

test('an input that a compiler writes on the side counts as it is after compiling', async () => {
  const repository = await Repository.create({
    'settings.gradle': "rootProject.name = 'side'\n",
    'build.gradle': `${JUNIT4}
def schema = file('build/schema.txt')
def source = file('src/main/java/p/Order.java')
compileJava.doLast { schema.text = source.text }
test.inputs.file(schema)`,
    'src/main/java/p/Order.java': valueClass('Order', '1'),
    'src/test/java/p/SchemaTest.java': testClass(
      'SchemaTest',
      'java.nio.file.Files.readString(java.nio.file.Path.of("build/schema.txt")).contains("return 1")',
    ),
  });
  await seed(repository);
  await repository.remove('build');
  await repository.edit('src/main/java/p/Order.java', 'return 1', 'return 2');
  expect(await run(repository)).toMatchObject({ status: 1, failed: ['SchemaTest'] });
});
