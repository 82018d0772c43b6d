import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { withTemporaryFolder, writeFiles, type Files } from '../../scripts/files.js';
import { licensesOf } from '../../scripts/licenses.js';

const manifest = (name: string, version: string, license?: string) =>
  JSON.stringify({ name, version, license, author: 'Example Org <org@example.invalid>' });

/** Of a bundle whose entry is merged with a file of each package. */
const licensesIn = (files: Files) =>
  withTemporaryFolder(async (folder) => {
    await writeFiles(folder, files);
    const modules = Object.keys(files).map((path) => ({ nameForCondition: join(folder, path) }));
    return licensesOf([
      { nameForCondition: join(folder, 'src/index.ts'), modules },
      { nameForCondition: null },
    ]);
  });

describe('the licences of a bundle', () => {
  it('hold each version of each package once, with all its notices', async () => {
    const text = await licensesIn({
      'node_modules/b/package.json': manifest('b', '2.0.0', 'MIT'),
      'node_modules/b/licence.md': 'New terms\r\n',
      'node_modules/@s/a/package.json': manifest('@s/a', '1.0.0', 'Apache-2.0'),
      'node_modules/@s/a/LICENSE': 'Terms',
      'node_modules/@s/a/NOTICE': 'Notice',
      'node_modules/@s/a/node_modules/b/package.json': manifest('b', '1.0.0', 'MIT'),
      'node_modules/@s/a/node_modules/b/LICENSE': 'Old terms',
    });
    expect(text.split(/\n-+\n\n/)).toEqual([
      '@s/a 1.0.0 (Apache-2.0)\n\nTerms\n\nNotice\n',
      'b 1.0.0 (MIT)\n\nOld terms\n',
      'b 2.0.0 (MIT)\n\nNew terms\n',
    ]);
  });

  it('give the standard text for a package that only names its licence', async () => {
    const text = await licensesIn({ 'node_modules/a/package.json': manifest('a', '1.0.0', 'ISC') });
    expect(text).toContain('Copyright (c) Example Org\n\nPermission to use, copy, modify');
  });

  it('refuse a package whose terms are unknown', async () => {
    await expect(licensesIn({ 'node_modules/a/package.json': manifest('a', '1.0.0') })).rejects.toThrow(
      'a 1.0.0 is bundled, and has no licence file',
    );
  });
});
