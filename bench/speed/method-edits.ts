import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { outputOf } from '../../scripts/command.js';
import { withTemporaryFolder, type Files } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import { groupBy } from '../../src/base/collections.js';

/** One statement more at the start of a method. It changes the bytecode, and no test's outcome or time. */
export interface MethodEdit {
  readonly path: string;
  /** In bytes. */
  readonly at: number;
  readonly method: string;
  /** Where the method's declaration begins, in bytes. */
  readonly declaredAt: number;
  /** A field that is added for it must be static: it is static itself, or in a record. */
  readonly needsStatic: boolean;
}

/** An edit for each method and constructor that is written with a body, also in nested and anonymous classes. */
export async function methodEdits(root: string, paths: readonly string[]): Promise<MethodEdit[]> {
  const output = await withTemporaryFolder(async (folder) => {
    const list = join(folder, 'files');
    await writeFile(list, paths.join('\n'));
    return outputOf('java', [projectPath('bench/speed/Methods.java'), list], { cwd: root });
  });
  return output
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const [path = '', at, method = '', declaredAt, needsStatic] = line.split('\t');
      return {
        path,
        at: Number(at),
        method,
        declaredAt: Number(declaredAt),
        needsStatic: needsStatic === 'true',
      };
    });
}

/** A uniform shuffle that only the seed decides. */
export function inSeededOrder<T extends Pick<MethodEdit, 'path' | 'at'>>(
  edits: readonly T[],
  seed: string,
): T[] {
  return edits
    .map((edit) => ({
      edit,
      rank: createHash('sha256').update(`${seed}\0${edit.path}\0${edit.at}`).digest(),
    }))
    .sort((one, other) => one.rank.compare(other.rank))
    .map(({ edit }) => edit);
}

/** The string by which the edited method can be found among those of its file. */
export const markOf = ({ at }: MethodEdit) => `edit${at}`;

export function titleOf({ path, method }: MethodEdit): string {
  const module = path.slice(0, path.indexOf('src/main/')).replace(/\/$/, ' ');
  return `${module}${posix.basename(path, '.java')}.${method}`;
}

export async function editedFiles(root: string, edits: readonly MethodEdit[]): Promise<Files> {
  const files: Record<string, Uint8Array> = {};
  for (const [path, inFile] of groupBy(edits, (edit) => edit.path)) {
    let text = await readFile(join(root, path), 'latin1');
    for (const edit of inFile.sort((one, other) => other.at - one.at))
      text = `${text.slice(0, edit.at)} "${markOf(edit)}".length();${text.slice(edit.at)}`;
    files[path] = Buffer.from(text, 'latin1');
  }
  return files;
}

export const ADDED_METHOD = 'countUp';

/** Adds a private field and a method that uses it, both without annotations, and calls that from the edited method. */
export async function withMembers(
  root: string,
  edit: MethodEdit,
  access: 'public' | 'private',
): Promise<Files> {
  const { path, at, declaredAt, needsStatic } = edit;
  const text = await readFile(join(root, path), 'latin1');
  const scope = needsStatic ? 'static ' : '';
  const members = `private ${scope}int tally; ${access} ${scope}int ${ADDED_METHOD}() { return ++tally; } `;
  const edited = `${text.slice(0, declaredAt)}${members}${text.slice(declaredAt, at)} ${ADDED_METHOD}();${text.slice(at)}`;
  return { [path]: Buffer.from(edited, 'latin1') };
}
