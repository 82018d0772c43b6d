import { describe, expect, test } from '@jest/globals';
import { mkdir, readdir, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withTemporaryFolder, writeFiles } from '../../scripts/files.js';
import { restoreCheckpoint, saveCheckpoint } from '../../src/pipeline/replay/checkpoint.js';
import { withFolders } from '../../src/pipeline/replay/folders.js';
import { NO_FINDINGS, withoutBuild } from '../../src/replay/measure.js';

const FINDINGS = withoutBuild(NO_FINDINGS, { id: 'a', subject: 'First' }, 'No build');

describe('a checkpoint', () => {
  const afterSaving = (meddle: (folder: string) => Promise<unknown>) =>
    withTemporaryFolder(async (folder) => {
      await writeFiles(folder, { 'caches/store/first': '1' });
      await saveCheckpoint(join(folder, 'saved'), FINDINGS, join(folder, 'caches'));
      await meddle(folder);
      const findings = await restoreCheckpoint(join(folder, 'saved'), join(folder, 'next'));
      return [findings, await readdir(join(folder, 'next/store')).catch(() => [])];
    });
  const rewrite = (from: string, to: string) => async (folder: string) => {
    const file = join(folder, 'saved/1/findings.json');
    await writeFile(file, (await readFile(file, 'utf8')).replace(from, to));
  };

  test('holds nothing of the commit that was interrupted', async () => {
    const goOn = async (folder: string) => {
      await writeFiles(folder, { 'caches/store/second': '2', 'saved/draft/findings.json': '{' });
      await rm(join(folder, 'caches/store/first'));
    };
    expect(await afterSaving(goOn)).toEqual([FINDINGS, ['first']]);
  });

  test.each([
    ['is no JSON', rewrite('{', '')],
    ['is altered', rewrite('First', 'Other')],
    ['has another format', rewrite('"format":1', '"format":2')],
    ['has lost a file', (folder: string) => rm(join(folder, 'saved/1/caches/store/first'))],
  ])('is not used if it %s', async (_, meddle) => {
    expect(await afterSaving(meddle)).toEqual(['damaged', []]);
  });
});

test('only the checkpoints of a few recent, unfinished replays are kept', () =>
  withTemporaryFolder(async (home) => {
    const left = async () => (await readdir(home)).filter((name) => name !== '.gitignore').sort();
    const interrupt = async (key: string, daysAgo: number) => {
      const stopped = withFolders(home, key, async ({ saved }) => {
        await mkdir(saved);
        const then = new Date(Date.now() - daysAgo * 86_400_000);
        await utimes(saved, then, then);
        throw new Error('Stopped');
      });
      await expect(stopped).rejects.toThrow('Stopped');
    };
    await interrupt('old', 8);
    await interrupt('a', 3);
    expect(await left()).toEqual(['a.saved']);
    await interrupt('b', 2);
    await interrupt('c', 1);
    await writeFiles(home, { 'c/work/copy/.gradle/written-late': '' });
    await withFolders(home, 'finished', ({ saved }) => mkdir(saved));
    expect(await left()).toEqual(['b.saved', 'c.saved']);
  }));
