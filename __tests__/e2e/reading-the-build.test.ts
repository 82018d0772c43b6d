import { beforeAll, describe, expect, test } from '@jest/globals';
import { JUNIT4, plan, run, testClass, valueClass } from '../support/builds.js';
import { Repository } from '../support/repository.js';

describe('a build of made-up tasks, below the root of its repository', () => {
  const here = ['--directory', 'backend'];
  const noisy = ['--', '-I', '../noisy.gradle', '-q'];
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create({
      'noisy.gradle': `gradle.useLogger(new BuildAdapter())
allprojects { println '{"tasks": []}'; tasks.register('fromInit', Copy) { from 'in/init.txt'; into 'build/init' } }`,
      'backend/settings.gradle':
        "rootProject.name = 'backend'\ninclude 'api'\nproject(':api').projectDir = file('modules/rest')\n",
      'backend/build.gradle': `defaultTasks 'checkAll'
def copying = { name, task -> task.from("in/\${name}.txt"); task.into("build/$name") }
def all = tasks.register('checkAll') { dependsOn 'fromInit', 'ruleRuled', ':api:packWeb' }
['one', 'two'].each { name -> tasks.register("loop\${name.capitalize()}", Copy) { copying(name, it) } }
all.configure { dependsOn 'loopOne', 'loopTwo' }
tasks.addRule('rule<Name>') { name -> if (name == 'ruleRuled') copying('ruled', tasks.create(name, Copy)) }
afterEvaluate { all.configure { dependsOn 'hooked' }; tasks.register('hooked', Copy) { copying('hooked', it) } }
tasks.register('unrequested') { throw new GradleException('realised') }
gradle.taskGraph.whenReady { tasks.named('loopTwo') { it.inputs.file('in/late.txt') } }
`,
      'backend/modules/rest/build.gradle': `tasks.register('packWeb', Zip) {
  from '../../../web'
  destinationDirectory = layout.buildDirectory
  archiveFileName = 'web.zip'
}`,
      ...Object.fromEntries(
        ['one', 'two', 'ruled', 'hooked', 'init', 'late'].map((name) => [`backend/in/${name}.txt`, name]),
      ),
      'web/index.html': 'home',
    });
  });

  test("the graph is Gradle's own, whatever the user's scripts print or hide", async () => {
    const { status, executed } = await run(repository, [...here, 'cA', ...noisy, '-x', 'hooked']);
    expect(executed).toEqual([':api:packWeb', ':fromInit', ':loopOne', ':loopTwo', ':ruleRuled']);
    expect(status).toBe(0);
  });

  test('edits map to tasks by the model, also outside the project and when declared late', async () => {
    await repository.write({
      'web/new.html': 'new',
      'backend/in/ruled.txt': 'edited',
      'backend/in/late.txt': 'edited',
    });
    const result = await run(repository, [...here, 'checkAll', ...noisy, '-x', 'hooked']);
    expect(result.executed).toEqual([':api:packWeb', ':loopTwo', ':ruleRuled']);
    expect(result.task(':api:packWeb').reason.changes).toEqual([
      { label: 'file web/new.html', how: 'added' },
    ]);
    expect(result.task(':loopOne')).toMatchObject({ outcome: 'not-run', reason: { kind: 'passed-before' } });
  });

  test('a command line with only flags runs the default tasks', async () => {
    const result = await run(repository, [...here, '', ...noisy]);
    expect(result.executed).toContain(':hooked');
  });

  test('a failing script is red at its line, and never "nothing affected"', async () => {
    await repository.edit(
      'backend/modules/rest/build.gradle',
      'tasks.register',
      '\n\nnoSuchMethod()\ntasks.register',
    );
    const { status, report } = await run(repository, [...here, 'checkAll', ...noisy]);
    expect(status).toBe(1);
    expect(report.failure).toMatchObject({ file: 'backend/modules/rest/build.gradle', line: 3 });
    expect(report.failure.message).toContain('noSuchMethod');
  });
});

describe('a build with included builds', () => {
  const library = (name: string) => ({
    [`${name}/settings.gradle`]: `rootProject.name = '${name}'\ninclude 'core'\n`,
    [`${name}/core/build.gradle`]: `${JUNIT4}group = '${name}'\nbase.archivesName = '${name}'\n`,
    [`${name}/core/src/main/java/p/${name}.java`]: valueClass(name, '1'),
    [`${name}/core/src/test/java/p/${name}Test.java`]: testClass(`${name}Test`, `${name}.value() > 0`),
  });
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create({
      ...library('Left'),
      ...library('Right'),
      'logic/settings.gradle': "rootProject.name = 'logic'\n",
      'logic/build.gradle': `plugins { id 'java-gradle-plugin' }
gradlePlugin.plugins.create('ours') { id = 'ours'; implementationClass = 'Ours' }
tasks.register('audit') { def marker = file('fail'); doLast { if (marker.exists()) throw new GradleException('audit failed') } }`,
      'logic/src/main/java/Ours.java':
        'public class Ours implements org.gradle.api.Plugin<Object> { public void apply(Object project) {} }',
      'settings.gradle': `pluginManagement { includeBuild 'logic'; repositories { mavenCentral() } }
rootProject.name = 'app'
includeBuild 'Left'
includeBuild 'Right'`,
      'build.gradle': `plugins { id 'ours' }
${JUNIT4}
dependencies { implementation 'Left:core', 'Right:core' }
check.dependsOn(['Left', 'Right'].collect { gradle.includedBuild(it).task(':core:test') })`,
      'src/test/java/p/UsesLeftTest.java': testClass('UsesLeftTest', 'Left.value() > 0'),
      'src/test/java/p/UsesRightTest.java': testClass('UsesRightTest', 'Right.value() > 0'),
    });
  });

  test('equal task paths are kept apart, and reading the build runs none of them', async () => {
    const result = await run(repository);
    expect(result).toMatchObject({
      status: 0,
      tested: ['LeftTest', 'RightTest', 'UsesLeftTest', 'UsesRightTest'],
    });
    expect(result.executed).toEqual(
      expect.arrayContaining([':Left:core:compileJava', ':Right:core:compileJava']),
    );
  });

  test('an edit in a library reaches its own tests and its users, and every failure shows', async () => {
    await repository.edit('Left/core/src/main/java/p/Left.java', 'return 1', 'return -1');
    const result = await run(repository);
    expect(result).toMatchObject({
      status: 1,
      tested: ['LeftTest', 'UsesLeftTest'],
      failed: ['LeftTest', 'UsesLeftTest'],
    });
    expect(result.task(':Right:core:test').outcome).toBe('not-run');
  });

  test('a change to a plugin build affects the tasks that come out different', async () => {
    await repository.reset();
    await repository.edit(
      'logic/src/main/java/Ours.java',
      '{} }',
      '{ ((org.gradle.api.Project) project).getTasks().withType(org.gradle.api.tasks.testing.Test.class, it -> it.systemProperty("a", 1)); } }',
    );
    const result = await plan(repository);
    expect(result.selected).toEqual(['UsesLeftTest', 'UsesRightTest']);
    expect(result.task(':test').classes[0].reason.changes).toContainEqual({
      label: 'setting systemProperties[a]',
      how: 'added',
    });
  });

  test('a requested task of a plugin build runs, although Gradle does not announce it', async () => {
    await repository.write({ 'logic/fail': '' });
    const result = await run(repository, [':logic:audit']);
    expect(result).toMatchObject({ status: 1, executed: [':logic:audit'] });
  });
});
