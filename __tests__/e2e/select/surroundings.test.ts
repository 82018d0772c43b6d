import { beforeAll, describe, expect, test } from '@jest/globals';
import { mkdir, readdir, symlink } from 'node:fs/promises';
import { JUNIT4, run, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

/** Like the real one, it finds its own folder through $0. */
const WRAPPER = `#!/bin/sh
if [ -f "\${0%/*}/settings.gradle" ]; then
  exec gradle "$@"
fi
exit 9
`;

describe('odd names, links, line ends and encodings', () => {
  const TREE = '../wörk tree (1) & 100%';
  const SIZE = 'çe kirdek/src/main/java/p/Größe.java';
  const SHARED = 'geteilt ü/p/Rest.java';
  const utf16 = (name: string, value: string) => Buffer.from(`\uFEFF${valueClass(name, value)}`, 'utf16le');
  const TEST = 'çe kirdek/src/test/java/p/GrößeTest.java';
  let repository: Repository;
  let env: NodeJS.ProcessEnv;
  const inTree = (...args: string[]) => repository.git('-C', TREE, '-c', 'core.quotePath=false', ...args);
  const throughLink = (...args: string[]) => run(repository, ['--directory', '../link', ...args], { env });

  beforeAll(async () => {
    repository = await Repository.create({
      '.gitattributes': '*Test.java text\n',
      gradlew: WRAPPER,
      'settings.gradle': "rootProject.name = 'odd'\ninclude '\\u00e7e kirdek'\n",
      'çe kirdek/build.gradle': `${JUNIT4}sourceSets.main.java.srcDir 'linked'
compileJava.options.encoding = 'UTF-16'
compileTestJava.options.encoding = 'ISO-8859-1'
`,
      [SIZE]: utf16('Größe', '1'),
      [SHARED]: utf16('Rest', '1'),
      [TEST]: Buffer.from(testClass('GrößeTest', 'Größe.value() == 1'), 'latin1'),
      'çe kirdek/src/test/java/p/ÜbrigTest.java': Buffer.from(
        testClass('ÜbrigTest', 'Rest.value() == 1'),
        'latin1',
      ),
    });
    await symlink('../geteilt ü', repository.path('çe kirdek/linked'));
    await repository.commit();
    await mkdir(repository.path('../temp ş'));
    env = { TMPDIR: repository.path('../temp ş'), LC_ALL: 'C.UTF-8' };
  });

  test('a wrapper without its run bit runs them all', async () => {
    expect(await run(repository, ['--store', '../störe 1'], { env })).toMatchObject({
      status: 0,
      tested: ['GrößeTest', 'ÜbrigTest'],
    });
  });

  test('a worktree with CRLF, behind a link, has other bytes and so passes of its own', async () => {
    await repository.git('config', 'core.autocrlf', 'true');
    await repository.git('worktree', 'add', '--quiet', '--detach', TREE);
    await symlink(repository.path(TREE), repository.path('../link'));
    expect(await repository.read(`${TREE}/gradlew`)).toContain('\r\n');
    expect(await throughLink('--store', '../störe 1')).toMatchObject({
      status: 0,
      tested: ['GrößeTest', 'ÜbrigTest'],
    });
    expect(await throughLink('--store', '../störe 1')).toMatchObject({ status: 0, built: false });
  });

  test('with only a base an edit fails its test alone, and a store in the working tree is no change', async () => {
    await repository.write({ [`${TREE}/${SIZE}`]: utf16('Größe', '2') });
    const broken = await throughLink('--store', '../link/störe 2', '--base', 'HEAD');
    expect(broken).toMatchObject({ status: 1, tested: ['GrößeTest'], failed: ['GrößeTest'], notes: '' });
    expect(broken.task(':çe kirdek:test').classes.flatMap(({ failures }) => failures)).toMatchObject([
      { place: { path: TEST, line: 3 }, rerun: "./gradlew ':çe kirdek:test' --tests 'p.GrößeTest.holds'" },
    ]);
    expect(await inTree('status', '--short')).toBe(` M "${SIZE}"`);
    expect(await readdir(env.TMPDIR)).toEqual([]);
  });

  test('an edit behind a link inside the repository fails its test', async () => {
    await repository.write({ [SHARED]: utf16('Rest', '2') });
    expect(await run(repository, ['--store', '../störe 1'], { env })).toMatchObject({
      status: 1,
      failed: ['ÜbrigTest'],
    });
  });
});

test('a Turkish JVM that knows only ASCII names works beside a store and a temporary folder with others', async () => {
  const repository = await Repository.create({
    'settings.gradle': "rootProject.name = 'ILIK'\n",
    'build.gradle': `${JUNIT4}assert 'I'.toLowerCase() != 'i'\n`,
    'src/main/java/p/Ilik.java': valueClass('Ilik', '1'),
    'src/test/java/p/IlikIT.java': testClass('IlikIT', 'Ilik.value() == 1'),
    'src/test/java/p/IdleIT.java': testClass('IdleIT', 'true'),
    'ılık.txt': '',
    '../temp ş/kept': '',
  });
  // Java takes its language from the option, and Node from the variable. The system has no such locale.
  const env = { LC_ALL: 'tr_TR.ISO-8859-9', TMPDIR: repository.path('../temp ş') };
  const turkish = ['-Duser.language=tr', '-Duser.country=TR', '-Dorg.gradle.daemon.idletimeout=20000'];
  const args = ['--store', '../depo ğ', '--select', 'AFFECTED', '--', ...turkish];
  expect(await run(repository, args, { env })).toMatchObject({ status: 0, tested: ['IdleIT', 'IlikIT'] });
  await repository.edit('src/main/java/p/Ilik.java', '1', '2');
  expect(await run(repository, args, { env })).toMatchObject({
    status: 1,
    tested: ['IlikIT'],
    failed: ['IlikIT'],
  });
});
