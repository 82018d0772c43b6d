// Edits that break a test whose own code and inputs look the same to git and to the compiler.
import { expect, test } from '@jest/globals';
import type { Report } from '../../../src/model/report.js';
import { Repository } from '../../support/repository.js';

const testFile = (name: string, body: string, spring = false) => ({
  [`app/src/test/java/${name}.java`]: `import java.nio.file.*;
    import static org.junit.jupiter.api.Assertions.*;
    ${spring ? '@org.springframework.test.context.junit.jupiter.SpringJUnitConfig(Shelf.class)' : ''}
    class ${name} {
      ${spring ? '@org.springframework.beans.factory.annotation.Autowired Shelf shelf;' : ''}
      @org.junit.jupiter.api.Test void test() throws Exception { ${body} }
    }`,
});

const BUILD = {
  'settings.gradle': "rootProject.name = 'state'\ninclude 'app', 'other'",
  'other/build.gradle': "plugins { id 'java' }",
  'other/src/main/java/Other.java': 'class Other {}\n',
  'app/build.gradle': `plugins { id 'java' }
    repositories { mavenCentral() }
    dependencies {
      testImplementation 'org.springframework:spring-context:6.2.12', 'org.springframework:spring-test:6.2.12'
      testImplementation 'org.junit.jupiter:junit-jupiter:5.11.4'
      testRuntimeOnly 'org.junit.platform:junit-platform-launcher:1.11.4'
    }
    test {
      useJUnitPlatform()
      systemProperty 'junit.jupiter.testclass.order.default', 'org.junit.jupiter.api.ClassOrderer$ClassName'
    }`,
  'app/src/main/java/Shelf.java': 'public class Shelf { int books; }',
  'docs/motto.md': 'Read\n',
  ...testFile('EmptyShelfTest', 'assertEquals(0, shelf.books);', true),
  ...testFile('PlainTest', 'assertEquals(0, new Shelf().books);'),
  ...testFile('MottoTest', 'assertEquals(5, Files.size(Path.of("../docs/motto.md")));'),
  ...testFile(
    'StyleTest',
    `Path root = Path.of("").toAbsolutePath();
    while (!Files.exists(root.resolve("settings.gradle"))) root = root.getParent();
    for (Path file : Files.walk(root).filter(path -> path.toString().endsWith(".java")).toList())
      assertEquals(-1, Files.readString(file).indexOf(9));`,
  ),
};

test('a shared context, converted line endings and a scanned source fail their tests', async () => {
  const repository = await Repository.create(BUILD);
  const run = async (flags: string[], store?: string) => {
    const { stdout } = await repository.ripple(['run', '--json', ...flags], { store });
    const classes = (JSON.parse(stdout) as Report).tasks.flatMap((task) => task.classes);
    const ran = classes.filter(({ outcome }) => outcome === 'passed' || outcome === 'failed');
    return Object.fromEntries(ran.map(({ name, outcome }) => [name, outcome]));
  };
  expect(Object.values(await run([]))).toEqual(Array(4).fill('passed'));

  await repository.write({
    ...testFile('AddBookTest', 'shelf.books++;', true),
    '.gitattributes': '*.md text eol=crlf\n',
    'other/src/main/java/Other.java': 'class\tOther {}\n',
  });
  await repository.commit();
  await repository.remove('docs/motto.md');
  await repository.git('checkout', '--', 'docs');

  const expected = {
    AddBookTest: 'passed',
    EmptyShelfTest: 'failed',
    MottoTest: 'failed',
    StyleTest: 'failed',
  };
  expect(await run([])).toEqual(expected);
  expect(await run(['--base', 'HEAD~1'], 'empty')).toEqual(expected);
  expect((await repository.gradle('test')).stderr).toContain('5 tests completed, 3 failed');
});
