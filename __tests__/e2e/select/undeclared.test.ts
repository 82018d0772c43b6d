// One build in which each module hides a dependency from Gradle. Plain Gradle on a clean checkout is the oracle.
import { beforeAll, describe, expect, test } from '@jest/globals';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { JUNIT4, run, seed, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

const JAVA = "apply plugin: 'java-library'\n";
const refuse = (condition: string) => `if (${condition}) throw new GradleException('refused')`;
const MARKER =
  "def done = file('build/done'); outputs.file(done); outputs.cacheIf { true }; doLast { done.text = '' }";
const read = (path: string) => `java.nio.file.Files.readString(java.nio.file.Path.of(${path}))`;
/** Modules with the very same sources would share their entries in the build cache. */
const covered = (module: string) => ({
  'src/main/java/p/A.java': valueClass('A', '1'),
  'src/main/java/p/B.java': valueClass('B', '1'),
  'src/test/java/p/ATest.java': testClass('ATest', 'A.value() > 0'),
  'src/test/java/p/BTest.java': testClass('BTest', `B.value() > 0 /* ${module} */`),
});
const modules = (all: Record<string, Record<string, string>>) => ({
  'settings.gradle': `rootProject.name = 'hidden'\ninclude ${Object.keys(all).map((name) => `'${name}'`)}\n`,
  ...Object.fromEntries(
    Object.entries(all).flatMap(([name, files]) =>
      Object.entries(files).map(([path, text]) => [`${name}/${path}`, text]),
    ),
  ),
});

const FILES = {
  'NOTICE.md': 'fine',
  ...modules({
    lib: {
      'build.gradle': JAVA,
      'src/main/java/p/Name.java': 'package p;\npublic record Name(String first, String last) {}\n',
      'src/main/java/p/Rate.java': valueClass('Rate', '1'),
      'src/main/resources/words.txt': 'fine',
    },
    processor: {
      'build.gradle': JAVA,
      'src/main/resources/META-INF/services/javax.annotation.processing.Processor': 'p.Order',
      'src/main/java/p/Order.java': `package p;
import javax.annotation.processing.*;
@SupportedAnnotationTypes("*")
public class Order extends AbstractProcessor {
  public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> found, RoundEnvironment round) {
    var first = processingEnv.getElementUtils().getTypeElement("p.Name").getRecordComponents().get(0);
    if (!first.getSimpleName().contentEquals("first")) throw new IllegalStateException("refused");
    return false;
  }
}`,
    },
    processed: {
      'build.gradle': `${JAVA}dependencies { implementation project(':lib'); annotationProcessor project(':processor') }
check.dependsOn compileJava`,
      'src/main/java/p/Till.java': valueClass('Till', 'Rate.value()'),
    },
    plain: {
      'build.gradle': `${JUNIT4}dependencies { implementation project(':lib') }`,
      'src/main/java/p/Bill.java': valueClass('Bill', 'Rate.value()'),
      'src/test/java/p/BillTest.java': testClass('BillTest', 'Bill.value() > 0'),
    },
    include: {
      'build.gradle': `${JAVA}tasks.register('copySpec') {
  def spec = file('spec/main.txt')
  inputs.file(spec); ${MARKER}
  doLast { ${refuse("new File(spec.path.replace('main.txt', spec.text)).text != 'fine'")} }
}
classes.dependsOn 'copySpec'`,
      'spec/main.txt': '../../spec-parts/part.md',
    },
    'spec-parts': { 'part.md': 'fine' },
    guard: {
      'build.gradle': `${JUNIT4}tasks.register('forbid') { doLast { ${refuse("projectDir.listFiles().any { it.name.endsWith('md') && it.text != 'fine' }")} } }
test.dependsOn 'forbid'`,
      'CHANGES.md': 'fine',
    },
    neighbour: {
      'build.gradle': `${JAVA}tasks.register('checkWords') {
  inputs.file('build.gradle'); ${MARKER}
  doLast { ${refuse("project(':lib').file('src/main/resources/' + 'words' + '.txt').text != 'fine'")} }
}
check.dependsOn 'checkWords'`,
    },
    setting: {
      'build.gradle': `${JAVA}tasks.register('checkNotice', Exec) {
  commandLine 'git', 'grep', '--quiet', 'fine', '--', rootProject.file('NOTICE.md'); ${MARKER}
}
check.dependsOn 'checkNotice'`,
    },
    report: {
      'build.gradle': `${JUNIT4}apply plugin: 'jacoco'
jacocoTestReport {
  dependsOn test; reports.csv.required = true; reports.html.required = false
  doLast { ${refuse("reports.csv.outputLocation.get().asFile.readLines().drop(1).any { it.split(',')[12] == '0' }")} }
}
check.dependsOn jacocoTestReport`,
      ...covered('report'),
    },
    gate: {
      'build.gradle': `${JUNIT4}apply plugin: 'jacoco'
tasks.register('floor', JacocoCoverageVerification) {
  executionData.from fileTree(rootDir).include('gate/**/*.exec'); sourceSets sourceSets.main; mustRunAfter test
  violationRules { rule { limit { counter = 'CLASS'; minimum = 1.0 } } }
}
check.dependsOn 'floor'`,
      ...covered('gate'),
    },
    counted: {
      'build.gradle': `${JUNIT4}test.afterSuite { suite, result -> ${refuse('!suite.parent && result.testCount < 2')} }`,
      ...covered('counted'),
    },
    writer: {
      'build.gradle': JUNIT4,
      'src/test/java/p/WriteTest.java': testClass(
        'WriteTest',
        'java.nio.file.Files.writeString(java.nio.file.Path.of("build/pact"), "one") != null',
      ),
    },
    reader: {
      'build.gradle': `${JUNIT4}test.dependsOn ':writer:test'`,
      'src/test/java/p/ReadTest.java': testClass(
        'ReadTest',
        `${read('"../writer/build/pact"')}.equals("one")`,
      ),
    },
    never: {
      'build.gradle': `${JUNIT4}test.outputs.upToDateWhen(Specs.satisfyNone())`,
      'src/test/java/p/NeverTest.java': testClass(
        'NeverTest',
        `${read('new StringBuilder("dm.ECITON/..").reverse().toString()')}.equals("fine")`,
      ),
    },
    part: { 'build.gradle': JAVA, 'src/main/java/p/Part.java': valueClass('Part', '1') },
    shaped: {
      'build.gradle': `import org.gradle.api.artifacts.transform.*
${JUNIT4}abstract class Rename implements TransformAction<TransformParameters.None> {
  @InputArtifact abstract Provider<FileSystemLocation> getInput()
  void transform(TransformOutputs outputs) { outputs.file('renamed.jar').bytes = input.get().asFile.bytes }
}
def type = Attribute.of('artifactType', String)
configurations { parts }
dependencies { parts project(':part'); registerTransform(Rename) { from.attribute(type, 'jar'); to.attribute(type, 'renamed') } }
def renamed = configurations.parts.incoming.artifactView { attributes.attribute(type, 'renamed') }.files
sourceSets.test { compileClasspath += renamed; runtimeClasspath += renamed }`,
      'src/test/java/p/PartTest.java': testClass('PartTest', 'Part.value() < 5'),
      'src/test/java/p/OtherTest.java': testClass('OtherTest', 'true'),
    },
  }),
};

const failedIn = ({ report }) =>
  report.tasks.flatMap(({ id, outcome }) => (outcome === 'failed' ? id : [])).sort();

describe('dependencies that a build does not declare', () => {
  let origin: Repository;
  let stores = 0;
  beforeAll(async () => {
    origin = await Repository.create(FILES);
    await seed(origin, ['--store', join(origin.scratch, 'first')]);
  });

  /** A new checkout, with a copy of the store that the first run left. */
  async function freshRun(args: string[] = [], warm = true) {
    const checkout = await Repository.create({});
    await checkout.git('fetch', '--quiet', origin.root, 'main');
    await checkout.git('reset', '--quiet', '--hard', 'FETCH_HEAD');
    const store = join(origin.scratch, `store-${stores++}`);
    if (warm) await cp(join(origin.scratch, 'first'), store, { recursive: true });
    return run(checkout, ['--store', store, ...args]);
  }

  test('edits to bodies are green, and nothing downstream recompiles', async () => {
    await origin.edit('lib/src/main/java/p/Rate.java', 'return 1', 'return 2');
    for (const name of ['report', 'gate', 'counted'])
      await origin.edit(`${name}/src/main/java/p/A.java`, '1', '2');
    await origin.edit('part/src/main/java/p/Part.java', '1', '2');
    await origin.edit('reader/src/test/java/p/ReadTest.java', 'assertTrue(', 'assertTrue("pact", ');
    await origin.commit();
    const result = await freshRun();
    expect(failedIn(result)).toEqual([]);
    expect(result.executed.filter((id) => id.includes(':compile'))).toEqual([
      ':counted:compileJava',
      ':gate:compileJava',
      ':lib:compileJava',
      ':part:compileJava',
      ':reader:compileTestJava',
      ':report:compileJava',
    ]);
    expect(result.task(':processed:compileJava').outcome).toBe('from-cache');
    expect(result.tested).toContain('PartTest');
    expect(result.tested).not.toContain('OtherTest');
  });

  test('each fault fails the task that it fails in plain Gradle: from a ledger, from a base, and over old outputs', async () => {
    await origin.git('reset', '--quiet', '--hard', 'HEAD~');
    await origin.edit('lib/src/main/java/p/Name.java', 'first, String last', 'last, String first');
    for (const path of [
      'NOTICE.md',
      'spec-parts/part.md',
      'guard/CHANGES.md',
      'lib/src/main/resources/words.txt',
    ])
      await origin.write({ [path]: 'broken' });
    for (const name of ['report', 'gate', 'counted'])
      await origin.remove(`${name}/src/test/java/p/BTest.java`);
    await origin.edit('writer/src/test/java/p/WriteTest.java', 'one', 'two');
    await origin.edit('part/src/main/java/p/Part.java', '1', '9');
    await origin.commit();

    const oracle = await Repository.create({}, { from: origin.root });
    const { stderr } = await oracle.gradle('check', '--continue');
    const expected = stderr.match(/(?<=^Execution failed for task ')[^']+/gm).sort();
    expect(expected).toEqual([
      ...[
        ':counted:test',
        ':gate:floor',
        ':guard:forbid',
        ':include:copySpec',
        ':neighbour:checkWords',
        ':never:test',
      ],
      ...[
        ':processed:compileJava',
        ':reader:test',
        ':report:jacocoTestReport',
        ':setting:checkNotice',
        ':shaped:test',
      ],
    ]);
    expect(failedIn(await freshRun())).toEqual(expected);
    expect(failedIn(await freshRun(['--base', 'HEAD~'], false))).toEqual(expected);
    expect(failedIn(await run(origin, ['--store', join(origin.scratch, 'first')]))).toEqual(expected);
  });
});

test('a build that only our own questions break runs as it would without Ripple', async () => {
  const repository = await Repository.create({
    'settings.gradle': "rootProject.name = 'touchy'\n",
    'build.gradle': `def isAsked = false
tasks.register('check') { inputs.property('state', provider { isAsked = true }); doLast { isAsked = false } }
gradle.buildFinished { ${refuse('isAsked')} }`,
  });
  const result = await run(repository);
  expect(result.status).toBe(0);
  expect(result.notes).toContain('Ripple cannot read this build, so all of it runs');
});
