import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { fillOnce } from '../../scripts/cache.js';
import { withTemporaryFolder, writeFiles } from '../../scripts/files.js';

describe('filling a cache folder once', () => {
  it('keeps the copy of the run that finishes first', () =>
    withTemporaryFolder(async (cache) => {
      const folder = join(cache, 'tool');
      await fillOnce(folder, async (slow) => {
        await writeFiles(slow, { slow: '' });
        await fillOnce(folder, (quick) => writeFiles(quick, { quick: '' }));
      });
      await fillOnce(folder, (late) => writeFiles(late, { late: '' }));
      expect(await readdir(cache, { recursive: true })).toEqual(['tool', join('tool', 'quick')]);
    }));

  it('leaves nothing after a failure', () =>
    withTemporaryFolder(async (cache) => {
      const filling = fillOnce(join(cache, 'tool'), async (draft) => {
        await writeFiles(draft, { half: '' });
        throw new Error('interrupted');
      });
      await expect(filling).rejects.toThrow('interrupted');
      expect(await readdir(cache)).toEqual([]);
    }));
});
