// Three edits to Codec, and the test classes that STARTS selects for each under Maven.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { outputOf } from '../../scripts/command.js';
import { writeFiles } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import { sum } from '../../src/base/collections.js';
import { UsageError } from '../../src/base/errors.js';
import { subjectOf } from '../../src/model/plan.js';
import { printHead, printRow, type Target } from '../figures.js';
import { editedFiles, titleOf, type MethodEdit } from './method-edits.js';
import type { Selected } from './share.js';
import type { Subject } from './subject.js';

const TASK = ':codec:test';
/** By source file. */
const DECLARATIONS = {
  'language/Nysiis.java': 'String encode(final String str) {',
  'binary/Hex.java': 'String encodeHexString(final byte[] data) {',
  'binary/StringUtils.java': 'String newStringUtf8(final byte[] bytes) {',
};

export async function codecEdits(subject: Subject): Promise<MethodEdit[]> {
  const edits = await subject.edits();
  return Promise.all(
    Object.entries(DECLARATIONS).map(async ([file, declaration]) => {
      const path = `codec/src/main/java/org/apache/commons/codec/${file}`;
      const text = await readFile(subject.origin.path(path), 'latin1');
      const edit = edits.find((each) => each.path === path && text.endsWith(declaration, each.at));
      if (!edit) throw new UsageError(`${path} does not declare ${declaration}`);
      return edit;
    }),
  );
}

/** `starts:select` compiles, and prints what `starts:starts` would run. It records only when told to. */
async function askStarts(subject: Subject, edits: readonly MethodEdit[]): Promise<string[][]> {
  const pom = await readFile(projectPath('bench/speed/codec-pom.xml'));
  const root = await subject.checkout('starts', { 'codec/pom.xml': pom });
  const select = async (...flags: string[]) => {
    const output = await outputOf('mvn', ['-B', 'starts:select', ...flags], { cwd: join(root, 'codec') });
    const [, listing] = output.split('AffectedTests');
    if (listing === undefined) throw new UsageError(`STARTS printed no selection:\n${output.slice(-2000)}`);
    return (listing.match(/\borg\.apache\.commons\.codec\.[\w.]+/g) ?? []).map((name) =>
      subjectOf(TASK, name),
    );
  };
  await select('-DupdateSelectChecksums=true');
  const selections = [];
  for (const edit of edits) {
    await writeFiles(root, await editedFiles(subject.origin.root, [edit]));
    selections.push(await select());
    await outputOf('git', ['checkout', '--quiet', '--', edit.path], { cwd: root, env: subject.origin.env });
  }
  return selections;
}

/** Both tools are counted over the classes that hold tests. STARTS sees only Codec's. */
export async function compareWithStarts(
  subject: Subject,
  ours: readonly Selected[],
  tests: ReadonlyMap<string, number>,
): Promise<Target[]> {
  const edits = ours.map(({ edit }) => edit);
  const theirs = await subject.saved('starts', () => askStarts(subject, edits));
  const isCodecTest = (name: string) => tests.has(name) && name.startsWith(subjectOf(TASK, ''));
  printHead(
    `Of Codec's ${[...tests.keys()].filter(isCodecTest).length} test classes`,
    'Ripple',
    'STARTS',
    "Ripple, of other modules' classes",
  );
  const rows = ours.map(({ edit, classes }, at) => {
    const [ripple, starts] = [
      classes.filter(isCodecTest).length,
      theirs[at]?.filter(isCodecTest).length ?? 0,
    ];
    printRow(titleOf(edit), ripple, starts, classes.filter((name) => tests.has(name)).length - ripple);
    return { ripple, starts };
  });
  const [ripple, starts] = [rows.map((row) => row.ripple), rows.map((row) => row.starts)];
  return [
    {
      name: 'Classes for each Codec edit',
      target: `no more than STARTS: ${starts.join(', ')}`,
      result: ripple.join(', '),
      met: rows.every((row) => row.ripple <= row.starts),
    },
    {
      name: 'Classes for all Codec edits',
      target: `fewer than STARTS: ${sum(starts)}`,
      result: `${sum(ripple)}`,
      met: sum(ripple) < sum(starts),
    },
  ];
}
