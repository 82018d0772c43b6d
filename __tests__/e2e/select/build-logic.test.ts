// Edits to build logic, one kind in each module. Plain Gradle on a clean checkout is the oracle.
import { beforeAll, expect, test } from '@jest/globals';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { JUNIT4, run, seed, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const JAVA = "apply plugin: 'java-library'\n";
const refuse = (condition) => `if (${condition}) throw new GradleException('refused')`;
const isFine = 'System.getProperty("x", "fine").equals("fine")';
const tested = (name, script, condition = isFine) => ({
  'build.gradle': `plugins { id 'logged' }\n${script}\n`,
  [`src/test/java/p/${name}Test.java`]: testClass(`${name}Test`, condition),
});
const compiled = (script, more = {}) => ({
  'build.gradle': `${JAVA}${script}\n`,
  'src/main/java/p/A.java': valueClass('A', 'new java.util.Date().getDay()'),
  ...more,
});
const read = (path) => `java.nio.file.Files.readString(java.nio.file.Path.of("${path}"))`;

const MODULES = {
  library: tested(
    'Library',
    'dependencies { testImplementation libs.lang }',
    'org.apache.commons.lang3.StringUtils.class.getPackage().getImplementationVersion().equals("3.14.0")',
  ),
  bystander: {
    ...tested(
      'Bystander',
      "apply plugin: 'checkstyle'\ncheckstyle.toolVersion = '9.2.1'\ncheckstyle.sourceSets = [sourceSets.main]",
    ),
    'src/main/java/p/B.java': valueClass('B', '1'),
  },
  property: tested('Property', "test.doFirst { systemProperty 'x', mood }"),
  method: tested('Method', "def state() { 'fine' }\ntest.doFirst { systemProperty 'x', state() }"),
  curried: tested('Curried', "test.doFirst({ given, task -> task.systemProperty 'x', given }.curry(mood))"),
  foreign: tested('Foreign', ''),
  meddled: tested(
    'Meddled',
    "def value = 'fine'\nprocessTestResources.from('a.txt').doLast { test.systemProperty 'x', value }",
  ),
  reader: tested('Reader', '', `!${read('../gradle/libs.versions.toml')}.contains("broken")`),
  condition: compiled(
    `def strict = false\ncheck.dependsOn tasks.register('guard') { outputs.dir 'build/g'; onlyIf { strict }; doLast { ${refuse('true')} } }`,
  ),
  internal: compiled(
    "compileJava.options.compilerArgs << '-Werror'\ncompileJava.options.deprecation = false",
  ),
  packed: compiled(`jar { exclude '**/Z.class' }
def archive = file('build/libs/packed.jar')
jar.archiveFileName = archive.name
check.dependsOn tasks.register('holdsA') { inputs.files jar; outputs.dir 'build/h'; doLast { ${refuse("!archive.getText('latin1').contains('p/A.class')")} } }`),
};
const FILES = {
  'settings.gradle': `rootProject.name = 'logic'\ninclude ${Object.keys(MODULES).map((name) => `'${name}'`)}\n`,
  'build.gradle': '',
  'gradle.properties': 'version=1.0\nmood=fine\n',
  'gradle/libs.versions.toml': '[libraries]\nlang = "org.apache.commons:commons-lang3:3.14.0"\n',
  'config/checkstyle/checkstyle.xml':
    '<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "">\n<module name="Checker"/>',
  'buildSrc/build.gradle':
    "plugins { id 'java-gradle-plugin' }\ngradlePlugin.plugins.create('logged') { id = 'logged'; implementationClass = 'Logged' }\n",
  'buildSrc/src/main/java/Logged.java': `public class Logged implements org.gradle.api.Plugin<org.gradle.api.Project> {
  public void apply(org.gradle.api.Project project) { project.apply(it -> it.from("../gradle/logged.gradle")); }
}`,
  'gradle/logged.gradle': `${JUNIT4}
test { afterSuite { suite, result -> if (!suite.parent) println "$name: $result.resultType, \${result.testCount} tests" } }\n`,
  'meddled/a.txt': '',
  ...Object.fromEntries(
    Object.entries(MODULES).flatMap(([name, files]) =>
      Object.entries(files).map(([path, text]) => [`${name}/${path}`, text]),
    ),
  ),
};

let origin;
let runs = 0;
const append = async (path, text) => origin.write({ [path]: FILES[path] + text });
const failedIn = ({ report }) =>
  report.tasks.flatMap(({ id, outcome }) => (outcome === 'failed' ? id : [])).sort();

/** On a new runner, with the store of the first run or with none. */
async function freshRun(args = [], withStore = true) {
  await origin.git('clean', '-xdfq', '-e', 'buildSrc');
  const store = join(origin.scratch, `store-${runs++}`);
  if (withStore) await cp(join(origin.scratch, 'first'), store, { recursive: true });
  return run(origin, ['--store', store, ...args]);
}

beforeAll(async () => {
  origin = await Repository.create(FILES);
  await seed(origin, ['--store', join(origin.scratch, 'first')]);
  await origin.git('tag', 'green');
});

test('edits that reach no test run only those that are opaque or read the file, and compile nothing', async () => {
  await append('gradle/libs.versions.toml', 'unused = "junit:junit:4.12"\n');
  await append(
    'library/build.gradle',
    "apply plugin: 'maven-publish'\npublishing.publications.create('all', MavenPublication) { from components.java }\n",
  );
  await origin.edit(
    'gradle/logged.gradle',
    'apply plugin',
    '// Moves the closure.\n[].each { it }\napply plugin',
  );
  await append('buildSrc/src/main/java/Logged.java', '\nclass Unused {}');
  await origin.edit('bystander/build.gradle', '9.2.1', '9.3');
  await origin.edit(
    'property/build.gradle',
    'test.doFirst',
    '// Moves the closure.\n[].each { it }\ntest.doFirst',
  );
  await origin.commit();
  const result = await freshRun();
  expect(result.status).toBe(0);
  expect(result.tested).toEqual(['CurriedTest', 'MeddledTest', 'MethodTest', 'ReaderTest']);
  expect(result.notes).toContain('Any edit to build logic runs :method:test, because its code uses `state`.');
  expect(result.executed.filter((id) => /compile|checkstyle/.test(id))).toEqual([
    ':bystander:checkstyleMain',
  ]);
  expect(result.task(':bystander:checkstyleMain').reason.changes).toContainEqual({
    label: 'external file checkstyle-9.3.jar',
    how: 'added',
  });
});

test('each fault fails the task that it fails in plain Gradle, from a ledger and from a base', async () => {
  await origin.git('reset', '--quiet', '--hard', 'green');
  await origin.edit('gradle/libs.versions.toml', '3.14.0"', '3.12.0" # broken');
  await origin.write({ 'gradle.properties': 'version=2.0\nmood=broken\n' });
  for (const name of ['method', 'meddled']) await origin.edit(`${name}/build.gradle`, "'fine'", "'broken'");
  await append(
    'library/build.gradle',
    "evaluationDependsOn(':foreign')\nproject(':foreign').test.systemProperty 'x', 'broken'\n",
  );
  for (const name of ['condition', 'internal'])
    await origin.edit(`${name}/build.gradle`, '= false', '= true');
  await origin.edit('packed/build.gradle', 'Z.class', 'A.class');
  await origin.commit();

  await origin.git('clean', '-xdfq', '-e', 'buildSrc');
  const { stderr } = await origin.gradle('check', '--continue');
  const expected = stderr.match(/(?<=^Execution failed for task ')[^']+/gm).sort();
  expect(expected.map((id) => id.split(':')[1])).toEqual(
    Object.keys(MODULES)
      .filter((name) => name !== 'bystander')
      .sort(),
  );
  for (const result of [await freshRun(), await freshRun(['--base', 'green'], false)]) {
    expect(failedIn(result)).toEqual(expected);
    expect(result.tested).not.toContain('BystanderTest');
  }
});

test('what a script does beside its tasks counts too', async () => {
  const repository = await Repository.create({
    'settings.gradle': "rootProject.name = 'beside'\n",
    'build.gradle': JUNIT4,
    'gradle.properties': 'org.gradle.warning.mode=fail\n',
    'src/test/java/p/ATest.java': testClass('ATest', `!new java.io.File("build/mark").exists() && ${isFine}`),
  });
  await seed(repository);
  const faults = {
    'Deprecated Gradle features': 'project.convention.plugins',
    'build/mark is written while the build is configured':
      "mkdir 'build'; file('build/mark').createNewFile()",
    'runs around every task':
      "gradle.taskGraph.beforeTask { if (it instanceof Test) it.systemProperty 'x', 'broken' }",
  };
  for (const [sign, line] of Object.entries(faults)) {
    await repository.git('clean', '-xdfq');
    await repository.write({ 'build.gradle': JUNIT4 + line });
    expect((await repository.gradle('check')).status).toBe(1);
    await repository.git('clean', '-xdfq');
    // The second time, the file is there already, and no task has failed.
    for (const result of [await run(repository), await run(repository)]) {
      expect(result.status).toBe(1);
      expect(result.stderr + result.notes).toContain(sign);
    }
  }
});
