import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { withTemporaryFolder, writeFiles } from '../../../scripts/files.js';
import { lintFindings } from '../../../src/results/formats/lint-xml.js';

test.each([
  [
    '<checkstyle><file name="/r/A.kt"><error line="3" column="2" severity="warning" message="Too long" source="detekt.MaxLine"/></file></checkstyle>',
    { tool: 'Lint', severity: 'warning', message: 'Too long [MaxLine]', file: '/r/A.kt', line: 3, column: 2 },
  ],
  [
    '<pmd><file name="/r/A.java"><violation beginline="7" rule="Unused">\nAvoid it\n</violation></file></pmd>',
    { tool: 'PMD', severity: 'error', message: 'Avoid it [Unused]', file: '/r/A.java', line: 7 },
  ],
])('findings are read from %s', (xml, finding) =>
  withTemporaryFolder(async (folder) => {
    await writeFiles(folder, { 'lint.xml': xml });
    expect(await lintFindings(join(folder, 'lint.xml'))).toEqual([finding]);
  }),
);
