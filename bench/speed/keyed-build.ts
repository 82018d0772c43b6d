// The class keys of a build, and how they change with one method, without a compilation for each edit.
import { resolve } from 'node:path';
import { outputOf } from '../../scripts/command.js';
import { baseName } from '../../src/base/paths.js';
import { ClasspathReader } from '../../src/bytecode/classpath-reader.js';
import type { ClassSummary, Method } from '../../src/bytecode/summary.js';
import { parseInvocation } from '../../src/cli/options.js';
import { subjectOf } from '../../src/model/plan.js';
import { withCheckout } from '../../src/pipeline/checkout.js';
import { plan } from '../../src/pipeline/plan/plan.js';
import { classKeys, isOwnEntry, type ClasspathEntry } from '../../src/select/classes/class-keys.js';
import { signatureOf } from '../../src/select/classes/classpath/class-index.js';
import { FolderStore } from '../../src/store/folder-store.js';
import { editedFiles, markOf, titleOf, type MethodEdit } from './method-edits.js';
import type { Subject } from './subject.js';

interface TestTask {
  readonly entries: readonly ClasspathEntry[];
  /** By `task/class`. */
  readonly keysOf: (entries: readonly ClasspathEntry[]) => Map<string, string>;
}

/** Gives the test classes, as `task/class`, whose keys one of the edits changes. */
export async function selector(
  subject: Subject,
  edits: readonly MethodEdit[],
): Promise<(edit: MethodEdit) => string[]> {
  const tasks = (await testTasks(subject)).map((task) => ({ ...task, before: task.keysOf(task.entries) }));
  const compiledOf = await compileAll(subject, edits);
  return (edit) => {
    const { type, method } = compiledOf(edit);
    return tasks.flatMap(({ entries, keysOf, before }) => {
      const edited = withMethod(entries, type, method);
      if (!edited) return [];
      return [...keysOf(edited)].flatMap(([name, key]) => (key === before.get(name) ? [] : name));
    });
  };
}

/** Undefined if the class is not on the class path. */
function withMethod(
  entries: readonly ClasspathEntry[],
  { name }: ClassSummary,
  method: Method,
): ClasspathEntry[] | undefined {
  const file = `${name}.class`;
  // As from the reader, equal class files have one summary.
  const [type] = entries.flatMap((entry) => ('bundle' in entry && entry.bundle.classes.get(file)) || []);
  if (!type) return undefined;
  const methods = type.methods.map((each) => (signatureOf(each) === signatureOf(method) ? method : each));
  const edited = { ...type, methods };
  return entries.map((entry) =>
    'bundle' in entry && entry.bundle.classes.has(file)
      ? { ...entry, bundle: { ...entry.bundle, classes: new Map(entry.bundle.classes).set(file, edited) } }
      : entry,
  );
}

/** Compiles the sources once, with all edits in them. */
async function compileAll(subject: Subject, edits: readonly MethodEdit[]) {
  const { root, env, installation } = subject.origin;
  const cwd = await subject.checkout('edited', await editedFiles(root, edits));
  await outputOf(installation.executable, ['classes'], { cwd, env });
  const reader = new ClasspathReader();
  const compiled = new Map<MethodEdit, { type: ClassSummary; method: Method }>();
  for (const edit of edits) {
    const [module = '', source = ''] = edit.path.split('/src/main/java/');
    const { classes } = await reader.read(resolve(cwd, module, 'build/classes/java/main'));
    const folder = source.slice(0, source.lastIndexOf('/') + 1);
    for (const type of classes.values()) {
      if (type.sourceFile !== baseName(source) || type.name !== folder + baseName(type.name)) continue;
      const method = type.methods.find(({ strings }) => strings.includes(markOf(edit)));
      if (method) compiled.set(edit, { type, method });
    }
  }
  return (edit: MethodEdit) => {
    const found = compiled.get(edit);
    if (!found) throw new Error(`No class file has the edit to ${titleOf(edit)}`);
    return found;
  };
}

async function testTasks(subject: Subject): Promise<TestTask[]> {
  const root = await subject.checkout('keyed');
  const { env, scratch } = subject.origin;
  const invocation = parseInvocation(['plan', '--select', 'all', '--directory', root], env);
  if (typeof invocation === 'string') throw new Error(`The arguments ask for ${invocation}`);
  const quiet = () => undefined;
  const host = {
    store: new FolderStore(resolve(scratch, 'keyed-store')),
    progress: { stage: quiet, note: quiet, task: quiet, output: quiet, warn: console.error },
    env,
    signal: new AbortController().signal,
  };
  const { keys, preparation } = await withCheckout(invocation.request, host, (checkout, caching) =>
    plan(invocation.request, checkout, caching, host, { purpose: 'show' }),
  );
  if (!keys) throw new Error('The build has no model');

  const reader = new ClasspathReader();
  const tasks: TestTask[] = [];
  for (const seen of preparation.flatMap(({ events }) => events)) {
    if (seen.event !== 'classpath') continue;
    const [task] = keys.graph.resolve([seen.task]);
    const setup = task?.test;
    if (!task || !setup) throw new Error(`${seen.task} is no Test task`);
    const entries: ClasspathEntry[] = [];
    for (const path of new Set([...seen.classpath, ...seen.testDirs])) {
      entries.push(
        isOwnEntry(path, task, keys)
          ? { path, bundle: await reader.read(resolve(root, path)) }
          : { path, entries: await reader.list(resolve(root, path)) },
      );
    }
    const keysOf = (classpath: readonly ClasspathEntry[]) => {
      const found = classKeys(task, setup, classpath, seen.candidates, keys);
      if ('whole' in found) throw new Error(`${task.id} runs whole: ${found.whole}`);
      return new Map(found.classes.map(({ name, key }) => [subjectOf(task.id, name), key]));
    };
    tasks.push({ entries, keysOf });
  }
  return tasks;
}
