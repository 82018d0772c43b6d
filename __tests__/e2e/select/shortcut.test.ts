import { beforeAll, expect, test } from '@jest/globals';
import { chmod } from 'node:fs/promises';
import { JUNIT4, run, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

let repository: Repository;

/** A run, with how often it started Gradle. */
async function counted(env = {}) {
  await repository.write({ '../starts': '' });
  const result = await run(repository, ['--gradle', repository.path('../bin/counting')], { env });
  return { ...result, starts: (await repository.read('../starts')).length };
}

beforeAll(async () => {
  repository = await Repository.create({
    'settings.gradle': "rootProject.name = 'shortcut'\n",
    'build.gradle': `${JUNIT4}
test.dependsOn jar
test.systemProperty 'mode', System.getenv('MODE') ?: 'usual'
`,
    '.gitignore': 'build/\n.gradle/\nLocal.java\n',
    'README.md': 'Hello',
    'docs/guide.md': 'Guide',
    'CHANGELOG.md': '1.0',
    'src/main/java/p/One.java': valueClass('One', '1'),
    'src/test/java/p/OneTest.java': testClass(
      'OneTest',
      'One.value() == 1 && !"broken".equals(System.getProperty("mode"))',
    ),
    'src/test/java/p/ProseTest.java': testClass(
      'ProseTest',
      'java.nio.file.Files.readString(java.nio.file.Path.of("CHANGELOG.md")).contains("1.0") && !new java.io.File("UNFINISHED.md").exists()',
    ),
  });
  await repository.write({
    '../bin/counting': `#!/bin/sh\nprintf x >>'${repository.path('../starts')}'\nexec '${repository.installation.executable}' "$@"\n`,
  });
  await chmod(repository.path('../bin/counting'), 0o755);
});

const onPosix = process.platform === 'win32' ? test.skip : test;

onPosix('a first run reads the build, and then compiles and tests in one invocation', async () => {
  expect(await counted()).toMatchObject({ status: 0, starts: 2, tested: ['OneTest', 'ProseTest'] });
});

onPosix('no JVM starts for ignored files that are edited, added or removed', async () => {
  await repository.write({ 'README.md': 'Hello again', 'docs/recipes/first.md': 'New' });
  await repository.remove('docs/guide.md');
  const result = await counted({ GITHUB_RUN_ID: '7' });
  expect(result).toMatchObject({ status: 0, starts: 0, report: { counts: { classesSkipped: 2 } } });
  expect(result.notes).toContain(
    'Only ignored files changed: README.md, docs/recipes/first.md, docs/guide.md.',
  );
  await repository.reset();
});

onPosix.each([
  ['an ignored file that a test reads', { 'CHANGELOG.md': '2.0' }, {}, ['ProseTest']],
  ['a new ignored file that a test looks for', { 'UNFINISHED.md': '' }, {}, ['ProseTest']],
  ['a variable that a script reads', {}, { MODE: 'broken' }, ['OneTest']],
  ['a source file that git ignores', { 'src/main/java/p/Local.java': 'broken' }, {}, []],
])('%s is no reason to skip Gradle', async (_, files, env, failed) => {
  await repository.write(files);
  expect(await counted(env)).toMatchObject({ status: 1, failed });
  await repository.reset();
});
