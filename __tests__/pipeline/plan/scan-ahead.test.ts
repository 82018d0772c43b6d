import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { scanWhile } from '../../../src/pipeline/plan/scan-ahead.js';
import { keysOf } from '../../support/models.js';

const TASKS = [
  { id: ':app:compile', role: 'compiles' as const, reads: ['app/src'], outputs: ['app/build/classes'] },
  { id: ':app:test', classpath: ['app/build/classes'] },
];
const FILES = { 'docs/guide.md': '', 'app/notes/a.md': '', 'lib/data/b.md': '', 'README.md': '' };
const keyWith = (files, scanned?) => {
  const keys = keysOf(TASKS, files, { scanned });
  return keys.of(keys.graph.tasks[1]).key;
};

test('sources that are searched early give the same keys', async () => {
  const part = fc.constantFrom(
    '..',
    '.',
    'docs',
    'guide',
    'guide.md',
    'notes',
    'lib',
    'data',
    'README',
    '%s',
    'x',
  );
  const path = fc.array(part, { maxLength: 3 }).map((parts) => `new File("${parts.join('/')}")`);
  const source = fc.array(fc.oneof(path, fc.constantFrom('.listFiles()', '".md"')), { maxLength: 4 });
  const holds = async (pieces: string[]) => {
    const files = { ...FILES, 'app/src/A.java': pieces.join(';\n') };
    const scanned = await scanWhile(new Promise(() => undefined), keysOf(TASKS, files).workspace);
    expect([...scanned.keys()]).toEqual(['app/src/A.java']);
    expect(keyWith(files, scanned)).toBe(keyWith(files));
  };
  await fc.assert(fc.asyncProperty(source, holds), { seed: 9, numRuns: 150 });
});
