// What an edit to the sources does to a class path, found with as few compilations as can be.
import { resolve } from 'node:path';
import { outputOf } from '../../scripts/command.js';
import { writeFiles, type Files } from '../../scripts/files.js';
import { groupBy } from '../../src/base/collections.js';
import { digestOfBytes } from '../../src/base/digest.js';
import { baseName } from '../../src/base/paths.js';
import { ClasspathReader } from '../../src/bytecode/classpath-reader.js';
import type { ClassSummary, JarOrFolder } from '../../src/bytecode/summary.js';
import type { ClasspathEntry } from '../../src/select/classes/class-keys.js';
import { signatureOf } from '../../src/select/classes/classpath/class-index.js';
import { editedFiles, markOf, titleOf, type MethodEdit } from './method-edits.js';
import type { Subject } from './subject.js';

/** Undefined if what it changes is not on the class path. */
export type ClasspathEdit = (entries: readonly ClasspathEntry[]) => ClasspathEntry[] | undefined;

/** Compiles the sources once, with all edits in them, and takes one method from the result for each. */
export async function compileBodies(
  subject: Subject,
  edits: readonly MethodEdit[],
): Promise<(edit: MethodEdit) => ClasspathEdit> {
  const cwd = await subject.checkout('edited', await editedFiles(subject.origin.root, edits));
  const classesOf = await compile(subject, cwd);
  const compiled = new Map<MethodEdit, ClasspathEdit>();
  for (const edit of edits) {
    for (const { name, methods } of await classesOf(edit.path)) {
      const method = methods.find(({ strings }) => strings.includes(markOf(edit)));
      if (!method) continue;
      const withMethod = (type: ClassSummary) => ({
        ...type,
        methods: type.methods.map((each) => (signatureOf(each) === signatureOf(method) ? method : each)),
      });
      compiled.set(edit, editClass(name, withMethod));
    }
  }
  return (edit) => compiled.get(edit) ?? lost(edit);
}

/** For edits that add a member named `added`. Each compilation has at most one edit in a file. */
export async function compileMembers(
  subject: Subject,
  edits: ReadonlyMap<MethodEdit, Files>,
  added: string,
): Promise<(edit: MethodEdit) => ClasspathEdit> {
  const cwd = await subject.checkout('edited');
  const byFile = [...groupBy([...edits.keys()], ({ path }) => path).values()];
  const compiled = new Map<MethodEdit, ClasspathEdit>();
  for (let round = 0; byFile.some(({ length }) => round < length); round++) {
    const batch = byFile.flatMap((inFile) => inFile[round] ?? []);
    for (const edit of batch) await writeFiles(cwd, edits.get(edit) ?? {});
    const classesOf = await compile(subject, cwd);
    for (const edit of batch) {
      const type = (await classesOf(edit.path)).find(({ methods }) =>
        methods.some(({ name }) => name === added),
      );
      if (type)
        compiled.set(
          edit,
          editClass(type.name, () => type),
        );
    }
  }
  return (edit) => compiled.get(edit) ?? lost(edit);
}

/** @param name Its path within the class path. */
export function editResource(name: string, bytes: Uint8Array): ClasspathEdit {
  const resource = { digest: digestOfBytes(bytes), bytes };
  return editBundles((bundle) =>
    bundle.resources.has(name)
      ? { ...bundle, resources: new Map(bundle.resources).set(name, resource) }
      : undefined,
  );
}

function editClass(name: string, change: (type: ClassSummary) => ClassSummary): ClasspathEdit {
  const file = `${name}.class`;
  return (entries) => {
    // As from the reader, equal class files have one summary.
    let edited: ClassSummary | undefined;
    return editBundles((bundle) => {
      const type = bundle.classes.get(file);
      return type && { ...bundle, classes: new Map(bundle.classes).set(file, (edited ??= change(type))) };
    })(entries);
  };
}

function editBundles(change: (bundle: JarOrFolder) => JarOrFolder | undefined): ClasspathEdit {
  return (entries) => {
    const edited = entries.map((entry) => {
      const bundle = 'bundle' in entry && change(entry.bundle);
      return bundle ? { ...entry, bundle } : entry;
    });
    return edited.some((entry, at) => entry !== entries[at]) ? edited : undefined;
  };
}

/** Gives the classes that a source file became. */
async function compile({ origin }: Subject, cwd: string): Promise<(path: string) => Promise<ClassSummary[]>> {
  await outputOf(origin.installation.executable, ['classes'], { cwd, env: origin.env });
  const reader = new ClasspathReader();
  return async (path) => {
    const [module = '', source = ''] = path.split('src/main/java/');
    const { classes } = await reader.read(resolve(cwd, module, 'build/classes/java/main'));
    const folder = source.slice(0, source.lastIndexOf('/') + 1);
    return [...classes.values()].filter(
      ({ name, sourceFile }) => sourceFile === baseName(source) && name === folder + baseName(name),
    );
  };
}

function lost(edit: MethodEdit): never {
  throw new Error(`No class file has the edit to ${titleOf(edit)}`);
}
