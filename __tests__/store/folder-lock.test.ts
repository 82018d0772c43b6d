import { expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { withTemporaryFolder, writeFiles } from '../../scripts/files.js';
import { lockFolder, removeStaleLocks } from '../../src/store/folder-lock.js';

test('a folder that a running process holds is refused, and left alone', () =>
  withTemporaryFolder(async (parent) => {
    await writeFiles(parent, { [`cache.pid-${process.ppid}`]: '', 'cache/entry': '' });
    expect(await lockFolder(join(parent, 'cache'))).toBeUndefined();
    expect(readdirSync(parent).sort()).toEqual(['.gitignore', 'cache', `cache.pid-${process.ppid}`]);
  }));

test('the folder of a process that has ended is taken over, and removed on release', () =>
  withTemporaryFolder(async (parent) => {
    await writeFiles(parent, { [`cache.pid-${spawnSync('git', ['--version']).pid}`]: '', 'cache/entry': '' });
    const release = await lockFolder(join(parent, 'cache'));
    await release();
    expect(readdirSync(parent)).toEqual(['.gitignore']);
  }));

test('a claim from another container holds until it is old, even with our own process id', () =>
  withTemporaryFolder(async (parent) => {
    const mark = `cache.pid-${process.pid}-00000000`;
    await writeFiles(parent, { [mark]: '', 'cache/entry': '' });
    await removeStaleLocks(parent);
    expect(await lockFolder(join(parent, 'cache'))).toBeUndefined();
    expect(readdirSync(join(parent, 'cache'))).toEqual(['entry']);
    utimesSync(join(parent, mark), 0, 0);
    await removeStaleLocks(parent);
    expect(readdirSync(parent)).toEqual(['.gitignore']);
  }));
