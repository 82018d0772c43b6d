import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { writtenWhileConfiguring } from '../../../src/gradle/read-model/written-files.js';

const MODEL = { rootDir: '', generatedDirs: ['build', 'app/build'], toolDirs: [] };

/** Whether it is noticed, when it is all that the checkout holds. A path that ends in `/` is an empty folder. */
async function isNoticed(path: string) {
  const root = await mkdtemp(join(tmpdir(), 'ripple-written-'));
  await mkdir(join(root, dirname(`${path}x`)), { recursive: true });
  if (!path.endsWith('/')) await writeFile(join(root, path), '1');
  const found = await writtenWhileConfiguring(root, MODEL, 0, []);
  await rm(root, { recursive: true });
  return found === path.replace(/\/$/, '');
}

test.each(['build/tmp/', 'app/build/tmp/jar/', 'build/tmp/jar/MANIFEST.MF', 'build/tmp/.cache/a'])(
  'Gradle itself writes %s in a dry run',
  async (path) => expect(await isNoticed(path)).toBe(false),
);

test.each([
  'build/tmp/limit.txt',
  'build/tmp/jar/limit.txt',
  'tmp/limit.txt',
  'tmp/a/',
  'app/tmp/a/MANIFEST.MF',
  'build/tmp/a/b/',
])('only a script writes %s', async (path) => expect(await isNoticed(path)).toBe(true));
