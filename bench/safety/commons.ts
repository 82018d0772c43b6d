import { join, posix } from 'node:path';
import { withTemporaryFolder } from '../../scripts/files.js';
import { layOutCommons, type LayoutOptions } from '../commons/layout.js';
import { readTree, type Tree } from './tree.js';

/** They sweep every locale, buffer size or algorithm, and take more time than all the other classes together. */
export const SWEEPS = [
  'DoubleFormatTest',
  'StringSubstitutorFilterReaderTest',
  'MessageDigestAlgorithmsTest',
];

/** By class: what shortens its one slow part. */
const SHORTCUTS: Readonly<Record<string, readonly [string, string]>> = {
  CSVPrinterTest: ['ITERATIONS_FOR_RANDOM_TEST = 50000', 'ITERATIONS_FOR_RANDOM_TEST = 500'],
  ExtendedMessageFormatTest: ['public void testBuiltInDateTimeFormat', '@org.junit.jupiter.api.Disabled $&'],
};

/** The Commons build, made cheap enough to run for every fault. Both halves get the same tree. */
export async function readCommons(options: LayoutOptions, leftOut: readonly string[] = []): Promise<Tree> {
  const tree = await withTemporaryFolder(async (folder) => {
    await layOutCommons(join(folder, 'commons'), options);
    return readTree(join(folder, 'commons'));
  });
  return Object.fromEntries(
    Object.entries(tree).flatMap(([path, text]) => {
      const name = posix.basename(path, '.java');
      const shortcut = SHORTCUTS[name];
      return leftOut.includes(name) ? [] : [[path, shortcut ? text.replace(...shortcut) : text]];
    }),
  );
}
