import { expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { withTemporaryFolder, writeFiles } from '../../scripts/files.js';
import { claimFolder } from '../../src/store/claim.js';

test('a folder that a running process holds is refused, and left alone', () =>
  withTemporaryFolder(async (parent) => {
    await writeFiles(parent, { [`cache.pid-${process.ppid}`]: '', 'cache/entry': '' });
    expect(await claimFolder(join(parent, 'cache'))).toBeUndefined();
    expect(readdirSync(parent).sort()).toEqual(['.gitignore', 'cache', `cache.pid-${process.ppid}`]);
  }));

test('the folder of a process that has ended is taken over, and removed on release', () =>
  withTemporaryFolder(async (parent) => {
    await writeFiles(parent, { [`cache.pid-${spawnSync('git', ['--version']).pid}`]: '', 'cache/entry': '' });
    const release = await claimFolder(join(parent, 'cache'));
    await release();
    expect(readdirSync(parent)).toEqual(['.gitignore']);
  }));
