import { afterEach, beforeEach, expect, test } from '@jest/globals';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { History } from '../../../bench/cache/history.js';
import { entryOf, simulateJob } from '../../../bench/cache/job.js';
import { writeFiles } from '../../../scripts/files.js';
import { CommandLine } from '../../../src/gradle/command-line.js';
import { RUN_EVERYTHING } from '../../../src/model/execution.js';
import { Caching } from '../../../src/pipeline/cache/caching.js';
import { FolderStore } from '../../../src/store/folder-store.js';
import { keysOf } from '../../support/models.js';

let scratch: string;
beforeEach(() => void (scratch = fs.mkdtempSync(join(tmpdir(), 'ripple-outputs-'))));
afterEach(() => fs.rmSync(scratch, { recursive: true }));

const store = () => new FolderStore(join(scratch, 'store'));
const packFiles = () =>
  fs
    .readdirSync(scratch, { recursive: true })
    .filter((path) => path.endsWith('.pack'))
    .map((path) => join(scratch, path));

const [LIB, APP] = ['a', 'b'].map((digit) => digit.repeat(32));
const FILES = { 'lib/Lib.java': '1', 'app/App.java': '1', 'app/notes.cfg': '1' };
const compiler = (name: string, ...reads: string[]) => ({
  id: `:${name}:compile`,
  role: 'compiles',
  reads,
  outputs: [`${name}/build`],
});
const TASKS = [
  compiler('lib', 'lib/Lib.java'),
  { ...compiler('app', 'app/App.java', 'lib/build'), undeclared: 'nearby' },
];

/** A job in a new checkout, in which both tasks run. It returns the entries that Gradle was allowed to use. */
async function job(
  files = {},
  { mode = 'auto', options = {}, words = [], identity = (id) => id, built = '' } = {},
) {
  const warnings: string[] = [];
  const own = fs.mkdtempSync(join(scratch, 'job-'));
  const folder = join(scratch, 'build-cache');
  const host = {
    store: store(),
    progress: { warn: (text) => warnings.push(text) },
    signal: new AbortController().signal,
  };
  const caching = await Caching.open({
    host,
    mode,
    commandLine: new CommandLine(words),
    scope: '',
    folder,
    scratch: own,
  });
  const keys = keysOf(TASKS, { ...FILES, ...files }, { root: own });
  const offered: string[] = [];
  await caching.withOutputs(keys, { ...RUN_EVERYTHING, ...options }, async ({ reuse }) => {
    if (caching.folder === undefined) return { events: [] };
    fs.writeFileSync(join(folder, 'gc.properties'), '');
    const events = [];
    for (const [i, name] of [LIB, APP].entries()) {
      const task = TASKS[i].id;
      const mayReuse = !reuse.asking.includes(task) || (await reuse.mayReuse(task));
      const hit = mayReuse && fs.existsSync(join(folder, name));
      if (hit) offered.push(name);
      else fs.writeFileSync(join(folder, name), entryOf(identity(task), 100));
      await writeFiles(own, { 'lib/build/declared.txt': built });
      events.push({ event: 'finish', task, outcome: hit ? 'from-cache' : 'executed' });
    }
    return { events };
  });
  await caching.saveOutputs(keys, true);
  await caching.saveLedger();
  return { offered, warnings, notes: caching.notes };
}

test.each([
  ['nothing', {}, [LIB, APP]],
  ['a task before it', { 'lib/Lib.java': '2' }, [APP]],
  ['a script that leaves both tasks as they were', { 'build.gradle': '2' }, [LIB, APP]],
  ['the wrapper', { gradlew: '2' }, [LIB]],
  ['a file that no task declares', { 'app/notes.cfg': '2' }, [LIB]],
])('after a change to %s, Gradle is offered what is still right', async (_, files, offered) => {
  await job();
  expect(await job(files)).toMatchObject({ offered, warnings: [] });
});

test('a compiler is offered nothing once a task before it has built other declarations', async () => {
  await job();
  expect((await job({ 'lib/Lib.java': '2' }, { built: 'other' })).offered).toEqual([]);
});

test('a revert finds its entries again', async () => {
  await job();
  await job({ 'lib/Lib.java': '2', 'app/App.java': '2' });
  expect((await job()).offered).toEqual([LIB, APP]);
});

test('entries of included builds are found, although they name only the task', async () => {
  await job({}, { identity: () => ':compile' });
  expect((await job({ 'lib/Lib.java': '2' })).offered).toContain(APP);
});

test.each([
  [{ options: { skipped: [':app:compile'] } }, [LIB]],
  [{ options: { forced: [':lib:compile'] } }, [APP]],
  [{ words: ['--rerun-tasks'] }, []],
])('nothing is restored for a task that cannot use it: %j', async (options, offered) => {
  await job();
  expect((await job({}, options)).offered).toEqual(offered);
});

test('read-only restores and stores nothing new, and off or --no-build-cache does neither', async () => {
  await job();
  const before = packFiles();
  expect((await job({ 'lib/Lib.java': '2' }, { mode: 'read-only' })).offered).toEqual([APP]);
  expect(await job({}, { mode: 'off' })).toMatchObject({ offered: [], notes: [] });
  expect(await job({}, { words: ['--no-build-cache'] })).toMatchObject({
    offered: [],
    notes: [expect.stringContaining('turned off')],
  });
  expect(packFiles()).toEqual(before);
});

test.each([
  ['truncated', (file) => fs.truncateSync(file, fs.statSync(file).size - 1), 'damaged'],
  [
    'altered',
    (file) => fs.writeFileSync(file, fs.readFileSync(file).fill(1, fs.statSync(file).size - 4)),
    'damaged',
  ],
  ['evicted', (file) => fs.rmSync(file), 'no longer in the store'],
])('a %s pack never reaches Gradle, and is replaced', async (_, spoil, cause) => {
  await job();
  packFiles().forEach((file) => spoil(file));
  expect(await job()).toMatchObject({ offered: [], warnings: [expect.stringContaining(cause)] });
  expect(await job()).toMatchObject({ offered: [LIB, APP], warnings: [] });
});

test('over a hundred runs the size stays under the cap, and what skipped tasks need is kept', async () => {
  const CAP = 400_000;
  const history = new History(8, 10_000, 1);
  const executed: string[] = [];
  let mostStored = 0;
  for (let commit = 0; commit < 100; commit++) {
    const result = await simulateJob(store(), history, CAP);
    expect(result.warnings).toEqual([]);
    executed.push(...result.executed);
    mostStored = Math.max(
      mostStored,
      packFiles().reduce((all, file) => all + fs.statSync(file).size, 0),
    );
    history.commit();
  }
  expect(mostStored).toBeLessThanOrEqual(CAP);
  expect(mostStored).toBeGreaterThan(CAP / 2);
  expect(executed).toHaveLength(new Set(executed).size);
});
