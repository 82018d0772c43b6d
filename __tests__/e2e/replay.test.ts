import { expect, test } from '@jest/globals';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { JUNIT4, testClass } from '../support/builds.js';
import { Repository } from '../support/repository.js';

// No rule can follow this path, and the file is ignored by default.
const READS_NOTES = 'new java.io.File(new StringBuilder("dm.setoN").reverse().toString()).length() < 5';

test('a replay that is killed goes on where it was, and --verify names a miss', async () => {
  const repository = await Repository.create({ 'Notes.md': 'ok', 'design/logo.svg': 'one' });
  await repository.write({
    'settings.gradle': "rootProject.name = 'history'\n",
    'build.gradle': JUNIT4,
    'src/test/java/p/NotesTest.java': testClass('NotesTest', READS_NOTES),
  });
  await repository.commit('Add the build');
  await repository.write({ 'design/logo.svg': 'two' });
  await repository.commit('Edit the logo');
  await repository.write({ 'Notes.md': 'too long' });
  await repository.commit('Break a test unseen');
  await repository.write({ 'build.gradle': 'not committed' });
  const untouched = () =>
    Promise.all([repository.git('status', '--short', '--ignored'), repository.git('show-ref', '--head')]);
  const before = await untouched();

  // By then, Ripple has recorded the passes of the third commit, which must not count when it is taken again.
  // A trace would see the file that the last commit breaks.
  const args = ['replay', 'test', '--trace', 'off', '--verify', '--compare', '--json'];
  const first = repository.start(args);
  let progress = '';
  first.child.stderr.on('data', (chunk) => {
    if (/Commit 3 of 4[^]*plain Gradle/.test((progress += chunk))) first.child.kill('SIGKILL');
  });
  await first.result;

  const { status, stdout, stderr } = await repository.ripple(args);
  expect(stderr).toMatch(/^▸ Resuming after 2 of 4 commits\n▸ Commit 3 of 4/);
  const { commits, total, suggestions, notes } = JSON.parse(stdout);
  expect(commits).toMatchObject([
    { outcome: 'not-built', problem: 'It has no Gradle build in its root.' },
    { warmUp: true, gradle: { classes: 1 }, misses: [] },
    {
      run: { classes: 1 },
      gradle: { classes: 0 },
      beyondGradle: [{ causes: [{ kind: 'file', name: 'design/logo.svg' }] }],
      misses: [],
    },
    {
      outcome: 'green',
      run: { classes: 0 },
      all: commits[2].all,
      misses: [{ task: ':test', className: 'p.NotesTest', underRipple: 'skipped' }],
    },
  ]);
  expect([status, total.commits, total.misses]).toEqual([1, 2, 1]);
  expect(suggestions).toMatchObject([{ option: 'ignore', pattern: '/design', savedMs: commits[2].run.ms }]);
  expect(notes).toEqual(['This branch has 4 commits, of which the first is the warm-up.']);
  expect(await untouched()).toEqual(before);
  expect(await readdir(join(repository.store, 'ripple'), { recursive: true })).toEqual([
    'replays',
    join('replays', '.gitignore'),
  ]);
});

test('a history with nothing to measure gets an error with the fix', async () => {
  const repository = await Repository.create({ 'a.txt': '' });
  await repository.commit();
  const shallow = join(repository.scratch, 'shallow');
  await repository.git('clone', '--quiet', '--depth=1', '--no-local', '.', shallow);
  expect(await repository.ripple(['replay', '--commits', '5'], { cwd: shallow })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^This shallow clone has 1 commit, .* git fetch --deepen=5\n$/),
  });
  expect(await repository.ripple(['replay'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Check the tasks, --directory .*\nIt has no Gradle build in its root/),
  });
});
