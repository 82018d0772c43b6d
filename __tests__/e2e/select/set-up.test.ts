import { beforeAll, describe, expect, test } from '@jest/globals';
import { chmod, mkdir, symlink } from 'node:fs/promises';
import { outputOf } from '../../../scripts/command.js';
import { run } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

describe('wrong usage and set-up', () => {
  let repository: Repository;
  let onlyGit: string;
  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "rootProject.name = 'setup'\n",
      'build.gradle': `tasks.register('check') { doLast { println 'Sees: ' + System.getenv().keySet().grep(~/INPUT_.*|ACTIONS_.*/).sort() } }
tasks.register('rewrite') { def source = file('data.txt'); inputs.file(source); outputs.file('build/out'); doLast { source << '!' } }`,
      'data.txt': 'data',
      'docs/index.md': '',
      // A stand-in for a Gradle that cannot start on this JDK, as old ones cannot.
      '../old-gradle':
        '#!/bin/sh\n[ "$1" = --version ] && echo "Gradle 6.9.4" && exit\necho "Unsupported class file major version" >&2\nexit 1\n',
      '../plain/settings.gradle': '',
    });
    await chmod(repository.path('../old-gradle'), 0o755);
    onlyGit = repository.path('../bin');
    await mkdir(onlyGit);
    await symlink((await outputOf('sh', ['-c', 'command -v git'])).trim(), `${onlyGit}/git`);
  });

  test.each([
    [
      'an old Gradle',
      () => [['--gradle', '../old-gradle']],
      /Gradle 6\.9\.4, and Ripple needs 7\.6 or later\. Upgrade/,
    ],
    ['no Gradle', () => [[], { env: { PATH: onlyGit } }], /Cannot find gradle\. Commit the Gradle wrapper/],
    [
      'no Java',
      () => [[], { env: { JAVA_HOME: repository.path('docs') } }],
      /cannot find Java\. Install a JDK/,
    ],
    ['no git', () => [[], { env: { PATH: repository.path('docs') } }], /git.*install/i],
    ['no repository', () => [['--directory', '../plain']], /git init/],
    ['no build', () => [['--directory', 'docs']], /no Gradle build in .*docs\. Set `directory`/],
    ['--continuous', () => [['--', '--continuous']], /--continuous never ends.*Remove it/],
  ])('%s gets a short error with the fix', async (_, given, message) => {
    const [args, options] = given();
    const { status, stdout, stderr } = await repository.ripple(['run', '--json', ...args], options);
    expect(JSON.parse(stdout).error).toMatch(message);
    expect(stderr.replace('▸ Reading the build\n', '')).toMatch(/^.*\n$/);
    expect(status).toBe(2);
  });

  test('an unknown task is red, in the words of Gradle', async () => {
    const { status, stdout } = await repository.ripple(['run', 'nonsense']);
    expect(stdout).toContain("Task 'nonsense' not found");
    expect(status).toBe(1);
  });

  test("the build sees neither inputs nor the runner's tokens", async () => {
    const env = {
      INPUT_TOKEN: 'a',
      ACTIONS_RUNTIME_TOKEN: 'b',
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'c',
      ACTIONS_STEP_DEBUG: 'false',
    };
    expect((await run(repository, [], { env })).stderr).toContain('Sees: [ACTIONS_STEP_DEBUG]');
  });

  test('no pass is recorded for files that changed during the run', async () => {
    expect((await run(repository, ['rewrite'])).notes).toContain('data.txt changed during the run');
    await repository.reset();
    const { stdout } = await repository.ripple(['why', ':rewrite', 'rewrite']);
    expect(stdout).toContain('no pass on record');
  });
});
