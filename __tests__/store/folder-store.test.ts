import { afterEach, beforeEach, expect, test } from '@jest/globals';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FolderStore } from '../../src/store/folder-store.js';
import { bytesOf, storeContract, textsOf } from './contract.js';

let scratch: string;
let folder: string;

beforeEach(() => {
  scratch = fs.mkdtempSync(join(tmpdir(), 'ripple-store-'));
  folder = join(scratch, 'store');
});
afterEach(() => fs.rmSync(scratch, { recursive: true }));

storeContract(() => new FolderStore(folder));

async function familyFolder() {
  await new FolderStore(folder).write('family', bytesOf('entry'));
  return join(folder, fs.readdirSync(folder)[0]);
}

test('reading creates nothing, and no family leaves the folder', async () => {
  const store = new FolderStore(folder);
  await store.read('../outside');
  expect(fs.readdirSync(scratch)).toEqual([]);
  await store.write('../outside', bytesOf(''));
  expect(fs.readdirSync(scratch)).toEqual(['store']);
});

test('writers that merge at the same time lose nothing', async () => {
  const merged = async (store: FolderStore) =>
    new Set((await textsOf(store, 'family')).flatMap((text) => text.split(' ')));
  const writers = ['a', 'b', 'c', 'd'].map(async (writer) => {
    for (let round = 0; round < 15; round++) {
      const store = new FolderStore(folder);
      const items = await merged(store);
      if (round > 0) expect(items).toContain(`${writer}${round - 1}`);
      await store.write('family', bytesOf([...items, `${writer}${round}`].join(' ')));
    }
  });
  await Promise.all(writers);
  expect((await merged(new FolderStore(folder))).size).toBe(60);
});

test('temporary files are never read, and go once they are stale', async () => {
  const family = await familyFolder();
  for (const name of ['stale.tmp', 'fresh.tmp']) fs.writeFileSync(join(family, name), 'half');
  fs.utimesSync(join(family, 'stale.tmp'), 0, 0);
  const store = new FolderStore(folder);
  expect(await textsOf(store, 'family')).toEqual(['entry']);
  await store.write('family', bytesOf('next'));
  expect(fs.readdirSync(family).filter((name) => name.endsWith('.tmp'))).toEqual(['fresh.tmp']);
});

test('an entry that is listed but never there does not hold up a reader', async () => {
  fs.symlinkSync('missing', join(await familyFolder(), 'dangling.entry'));
  expect(await textsOf(new FolderStore(folder), 'family')).toEqual(['entry']);
});

test('I/O errors reach the caller', async () => {
  fs.writeFileSync(folder, '');
  const store = new FolderStore(folder);
  await expect(store.read('family')).rejects.toMatchObject({ code: 'ENOTDIR' });
  await expect(store.write('family', bytesOf(''))).rejects.toMatchObject({ code: 'ENOTDIR' });
});
