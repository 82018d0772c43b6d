import { expect, test } from '@jest/globals';
import { withTemporaryFolder, writeFiles } from '../../../scripts/files.js';
import { DiskWorkspace } from '../../../src/pipeline/plan/disk-workspace.js';

test('a class is found by its name in UTF-16, and in binary data', () =>
  withTemporaryFolder(async (root) => {
    await writeFiles(root, { wide: Buffer.from('\uFEFFp.Cart', 'utf16le'), binary: '\0\x06p.Cart' });
    const workspace = new DiskWorkspace(root, { files: new Map(), untracked: new Set() });
    for (const name of ['wide', 'binary']) expect(workspace.textOf(name)).toContain('p.Cart');
  }));
