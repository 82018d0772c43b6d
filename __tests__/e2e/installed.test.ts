// Ripple as its users get it: outside this checkout, with no node_modules and no registry.
import { cp } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { outputOf, runCommand } from '../../scripts/command.js';
import { METADATA, push, Runner } from '../support/action.js';
import { JUNIT4, testClass, valueClass } from '../support/builds.js';
import { useFakeGitHub } from '../support/fake-github/index.js';
import { projectPath, Repository } from '../support/repository.js';

const PRICE = 'src/main/java/p/Price.java';

const github = useFakeGitHub();
let ripple: Repository;
let clone: string;
let build: Repository;

beforeAll(async () => {
  // The working tree, as it would be committed.
  ripple = await Repository.create({});
  const filter = (path: string) => !['.git', 'node_modules'].includes(basename(path));
  await cp(projectPath('.'), ripple.root, { recursive: true, filter });
  await ripple.commit();
  clone = join(ripple.scratch, 'clone');
  await ripple.git('clone', '--quiet', '.', clone);

  build = await Repository.create({
    'settings.gradle': "rootProject.name = 'tiny'\n",
    'build.gradle': JUNIT4,
    [PRICE]: valueClass('Price', '1'),
    'src/test/java/p/PriceTest.java': testClass('PriceTest', 'Price.value() > 0'),
    'src/test/java/p/OtherTest.java': testClass('OtherTest', 'true'),
  });
});

/** With an empty cache, so that it fails if anything has to be fetched. */
function npm(...args: string[]) {
  const flags = ['--offline', '--no-audit', '--no-update-notifier', '--cache', join(ripple.scratch, 'npm')];
  return outputOf('npm', [...args, ...flags], { cwd: clone, env: ripple.env });
}

async function installAndRun(source: string, folder: string) {
  const prefix = join(ripple.scratch, folder);
  await npm('install', '--global', '--prefix', prefix, source);
  const command = join(prefix, process.platform === 'win32' ? 'ripple.cmd' : 'bin/ripple');
  return runCommand(command, ['run', '--store', build.store], { cwd: build.root, env: build.env });
}

test('the CLI from `npm pack` runs a build, and the one from a git URL runs only what an edit affects', async () => {
  const packed = (await npm('pack', '--pack-destination', ripple.scratch)).trim();
  expect(await installAndRun(join(ripple.scratch, packed), 'from-pack')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 test classes ran'),
  });

  await build.write({ [PRICE]: valueClass('Price', '0') });
  expect(await installAndRun(`git+${pathToFileURL(ripple.root).href}`, 'from-git')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1 test class ran, 1 skipped[^]*p\.PriceTest/),
  });
});

test('the action runs from a clone, and writes its check', async () => {
  const { workspace, env } = await new Runner(build, github).prepare(await push(build));
  const step = await runCommand(process.execPath, [join(clone, METADATA.runs.main)], { cwd: workspace, env });
  expect(step).toMatchObject({ status: 0 });
  expect(github.checks.runs).toMatchObject([{ output: { title: 'Passed: 2 test classes ran' } }]);
});
