// Runs that are killed, that share a store, or that meet a full disk.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, watch } from 'node:fs';
import { chmod, mkdir, open, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { outputOf, runCommand } from '../../scripts/command.js';
import { cliArguments } from '../../scripts/project.js';
import { JUNIT4, run, testClass, valueClass } from '../support/builds.js';
import { Repository } from '../support/repository.js';

// At the stage that HOLD names, the build leaves a mark and waits for as long as the mark is there.
const BUILD = `${JUNIT4}
def marks = System.getenv('MARKS')
def holdAt = { stage ->
  if (System.getenv('HOLD') != stage) return
  gradle.buildFinished { new File(marks, 'ended').text = '' }
  def mark = new File(marks, 'held')
  mark.text = ''
  while (mark.exists()) Thread.sleep(20)
}
holdAt('model')
tasks.register('slow') { outputs.dir('build/slow'); doLast { holdAt('prepare') } }
compileJava.dependsOn 'slow'
test.doFirst { holdAt('tests') }
`;
const SMUDGE =
  'if [ "$HOLD" = base ]; then : > "$MARKS/held"; while [ -e "$MARKS/held" ]; do sleep 0.02; done; : > "$MARKS/ended"; fi; cat';
const RED = { status: 1, tested: ['OneTest'], failed: ['OneTest'] };

let repository: Repository;
let env: NodeJS.ProcessEnv;
beforeAll(async () => {
  repository = await Repository.create({
    '.gitattributes': 'settings.gradle filter=hold\n',
    gradlew: 'echo $$ > "$MARKS/client"; exec gradle "$@"\n',
    'settings.gradle': "rootProject.name = 'mishaps'\n",
    'build.gradle': BUILD,
    'src/main/java/p/One.java': valueClass('One', '1'),
    'src/test/java/p/OneTest.java': testClass('OneTest', 'One.value() == 1'),
    'src/test/java/p/OtherTest.java': testClass('OtherTest', 'true'),
  });
  await repository.git('config', 'filter.hold.smudge', SMUDGE);
  env = { MARKS: repository.path('../marks'), TMPDIR: repository.path('../temp') };
  for (const folder of Object.values(env)) await mkdir(folder);
});

function marked(name: string): Promise<void> {
  return new Promise((resolve) => {
    const look = () => {
      if (!existsSync(join(env.MARKS, name))) return;
      watcher.close();
      resolve();
    };
    const watcher = watch(env.MARKS, look).unref();
    look();
  });
}

async function clientRuns(): Promise<boolean> {
  const pid = (await repository.read('../marks/client')).trim();
  return /^\s*[^Z\s]/.test((await runCommand('ps', ['-o', 'stat=', '-p', pid])).stdout);
}

const filesIn = (folder: string) => readdir(folder, { recursive: true });
const stored = async (ending: string) =>
  (await filesIn(repository.store)).filter((name) => name.endsWith(ending)).sort();

test('two runs at once share a store, and what each stores is kept', async () => {
  await repository.git('clone', '--quiet', '.', '../twin');
  const store = ['--store', repository.store];
  // The first has read the ledger when the second starts, and saves it after the second has.
  const first = run(repository, store, { env: { ...env, HOLD: 'tests' } });
  await Promise.race([marked('held'), first]);
  await repository.write({ '../twin/src/main/java/p/One.java': valueClass('One', 'Math.abs(1)') });
  const second = await run(repository, ['classes', ...store], { env, cwd: '../twin' });
  await rm(join(env.MARKS, 'held'));
  expect([(await first).tested, second.executed]).toEqual([
    ['OneTest', 'OtherTest'],
    [':compileJava', ':slow'],
  ]);

  expect(await stored('.entry')).toHaveLength(1);
  expect(await run(repository, store, { env })).toMatchObject({ status: 0, built: false });
  await repository.remove('../twin/build');
  const again = await run(repository, ['jar', ...store], { env, cwd: '../twin' });
  expect(again.task(':compileJava').outcome).toBe('from-cache');
});

describe('a run that is killed', () => {
  const store = () => ['--store', repository.store];
  let before: unknown;
  const state = async () => [
    await stored('.entry'),
    (await filesIn(repository.path('.git'))).sort(),
    await repository.git('status', '--short'),
  ];
  beforeAll(async () => {
    await repository.edit('src/main/java/p/One.java', '1', '2');
    await repository.commit();
    before = await state();
  });

  async function holdAt(stage: string, args: string[] = []) {
    await rm(join(env.MARKS, 'ended'), { force: true });
    await rm(repository.path('build/slow'), { force: true, recursive: true });
    const started = repository.start(['run', ...store(), ...args], { env: { ...env, HOLD: stage } });
    await Promise.race([marked('held'), started.result]);
    return started;
  }

  const STAGES = ['model', 'base', 'prepare', 'tests', 'saving'];
  test.each(STAGES.flatMap((stage) => ['SIGKILL', 'SIGTERM'].map((signal) => [signal, stage])))(
    'by %s at the stage "%s" leaves no verdict and no trace',
    async (signal, stage) => {
      const { child, result } = await holdAt(
        stage === 'saving' ? 'tests' : stage,
        stage === 'base' ? ['--base', 'HEAD'] : [],
      );
      const release = () => rm(join(env.MARKS, 'held'));
      if (stage === 'saving') {
        // The packs are stored by the time that the ledger is read again. A pipe holds that reading up.
        const pipe = join(repository.store, dirname((await stored('.entry'))[0]), 'pipe.entry');
        await outputOf('mkfifo', [pipe]);
        await release();
        const writer = await open(pipe, 'w');
        child.kill(signal);
        await rm(pipe);
        await writer.close();
      } else {
        child.kill(signal);
        // Git is left to finish, but Gradle's client must end while its build is still held.
        while (stage !== 'base' && (await clientRuns())) await sleep(20);
        await release();
        await marked('ended');
      }
      const { status, stdout, stderr } = await result;
      expect([status, stdout]).toEqual([signal === 'SIGKILL' ? 137 : 143, '']);
      if (signal === 'SIGTERM') {
        expect(stderr).toMatch(/\nStopped by SIGTERM, so there is no verdict\.\n$/);
        // That of the run before it has gone too.
        expect(await readdir(env.TMPDIR)).toEqual([]);
        expect(await readdir(join(repository.store, 'work'))).toEqual(['.gitignore']);
      }
      // A save that has begun is carried through.
      const from = signal === 'SIGTERM' && stage === 'saving' ? 1 : 0;
      expect((await state()).slice(from)).toEqual(before.slice(from));
    },
  );

  test('is followed by a correct one', async () => {
    expect(await run(repository, store(), { env })).toMatchObject({ status: 1, failed: ['OneTest'] });
  });
});

const MOUNT = 'mount -t tmpfs -o size=2m none "$0"';
const canMount = spawnSync('unshare', ['-rm', 'sh', '-c', MOUNT, '/mnt']).status === 0;

(canMount ? describe : describe.skip)('a full disk (needs `unshare -rm`, to mount a small one)', () => {
  let disk: string;
  beforeAll(() => mkdir((disk = repository.path('../disk'))));

  test('under the store costs a warning, and the verdict stands', async () => {
    const holder = spawn('unshare', ['-rm', 'sh', '-c', `${MOUNT} && echo && read -r line`, disk]);
    try {
      await once(holder.stdout, 'data');
      const store = `/proc/${holder.pid}/root${disk}`;
      await outputOf('cp', ['-R', `${repository.store}/.`, store]);
      await expect(writeFile(join(store, 'ballast'), Buffer.alloc(2 << 20))).rejects.toThrow('ENOSPC');
      await repository.write({ 'src/main/java/p/One.java': valueClass('One', '3') });
      const full = await run(repository, ['--store', store], { env });
      expect(full).toMatchObject({ status: 1, failed: ['OneTest'] });
      expect(full.stderr).toMatch(/Warning: The ledger cannot be saved.*no space left on device/);
      expect((await filesIn(store)).filter((name) => name.endsWith('.tmp'))).toEqual([]);

      await rm(join(store, 'ballast'));
      const next = await run(repository, ['--store', store], { env });
      expect(next).toMatchObject(RED);
      expect(next.stderr).not.toContain('Warning');
    } finally {
      holder.stdin.end();
    }
  });

  // A daemon outside cannot see this disk, so a script stands in for a Gradle that fills it.
  const FILL = 'cat /dev/zero > "$TMPDIR/ballast" 2> /dev/null';
  test.each([
    ['from the start', FILL, ''],
    ['while the model is written', ':', `printf '{"vers' > "\${1#*=}/gradle-1.json"; ${FILL}`],
    ['before Gradle can say so', ':', `${FILL}; exit 1`],
  ])('under the temporary folder, %s, gets a short error', async (_, before, script) => {
    await repository.write({ '../filler': `#!/bin/sh\n${script}\nexit 0\n` });
    await chmod(repository.path('../filler'), 0o755);
    const cli = [process.execPath, ...cliArguments(), 'run', '--gradle', '../filler', '--store', '../unused'];
    const { status, stdout, stderr } = await runCommand(
      'unshare',
      ['-rm', 'sh', '-c', `${MOUNT}; ${before}; "$@"; status=$?; ls "$0"; exit $status`, disk, ...cli],
      { cwd: repository.root, env: { ...repository.env, TMPDIR: disk } },
    );
    expect(stderr.replace('▸ Reading the build\n', '')).toBe(
      `The disk of the temporary folder ${disk} is full. Free some space, or set TMPDIR to another folder.\n`,
    );
    expect([status, stdout]).toEqual([2, 'ballast\n']);
  });
});
