// A task may read what an earlier one wrote with no edge or input to show it, as a coverage gate does that
// looks for `*.exec`. Where it names such an output, that counts as an input.
import { groupBy } from '../../base/collections.js';
import { baseName, isWithinAny, joinPath, ROOT_MARK, selfAndAncestors } from '../../base/paths.js';
import type { Model, Task } from '../../model/task.js';
import { pathsIn } from '../files/file-names.js';
import type { Workspace } from '../files/workspace.js';

interface Output {
  readonly writer: Task;
  readonly path: string;
  /** The path from the build folder, such as `jacoco/test.exec`. */
  readonly inBuild: string;
}

/** A path in a build folder, as in `../web/build/pacts` or `resolve("build")`. */
const BUILD_FOLDER = /["'/=\s]build["'/]/;

const RESULTS = /\.exec$|\/(jacoco|test-results)(\/|$)|\/build\/.*\.\w+$/;

/** The model, with those outputs among the inputs of the tasks that name them. */
export function withImpliedInputs(model: Model, workspace: Workspace): Model {
  const generated = new Set(model.generatedDirs);
  const earlier: Output[] = [];
  const tasks = model.tasks.map((task) => {
    const implied = [
      ...namedOutputs(task, earlier),
      ...coverageData(task, earlier),
      ...resultsAwaited(task, model, workspace),
    ];
    for (const path of task.outputs) {
      const folder = [...selfAndAncestors(path)].find((dir) => generated.has(dir));
      if (folder !== undefined) earlier.push({ writer: task, path, inBuild: path.slice(folder.length + 1) });
    }
    const paths = [...new Set([...task.inputs.paths, ...implied])];
    return implied.length === 0 ? task : { ...task, inputs: { ...task.inputs, paths } };
  });
  return { ...model, tasks };
}

function namedOutputs(task: Task, earlier: readonly Output[]): string[] {
  const { climbs, tasks, isOwn } = task.mentions;
  // A plugin's fields hold many plain words, and folders such as `build/reports` that it only writes under.
  const strings = task.mentions.strings.filter((text) => isOwn || RESULTS.test(text));
  const settings =
    task.undeclared === 'nothing' || task.test ? [] : Object.values(task.settings).flatMap(pathsIn);
  const patterns = task.inputs.trees.flatMap(({ root, includes = [] }) =>
    includes.map((glob) => `${ROOT_MARK}/${joinPath(root, glob)}`),
  );
  const searches = [...strings, ...settings, ...patterns].flatMap(
    (text) => searchFor(text, climbs ? '' : task.projectDir) ?? [],
  );
  if (searches.length + tasks.length === 0) return [];
  const byFolder = groupBy(searches, ({ folder }) => folder);
  const isNamed = ({ writer, path, inBuild }: Output) =>
    tasks.includes(writer.id) ||
    [...selfAndAncestors(path)].some((folder) =>
      byFolder.get(folder)?.some(({ matches }) => matches(inBuild)),
    );
  return earlier.filter(isNamed).map(({ path }) => path);
}

/** Which outputs a text such as `build/jacoco/*.exec` may mean: those under `folder` whose `inBuild` matches. */
function searchFor(text: string, from: string) {
  const [, rooted] = text.split(`${ROOT_MARK}/`);
  const path = (rooted ?? text).replace(/^[./]*\//, '');
  const [, before, inBuild = path.replace(/^.*\*\*\//, '')] = /^(.*?)(?:^|\/)build\/(.*)/.exec(path) ?? [];
  const fixed = (pattern: string) => pattern.replace(/\/?[^/]*[*$].*/, '').replace(/\/$/, '');
  const folder = rooted === undefined ? (text.startsWith('..') ? '' : from) : fixed(before ?? path);
  const [start, name] = [fixed(inBuild), baseName(path)];
  // An absolute path that does not lead into a build folder is one of the repository's own.
  if (path === '' || (rooted !== undefined && before === undefined && !path.includes('**'))) return undefined;
  const matches = (output: string) =>
    (start !== '' && (isWithinAny(output, new Set([start])) || isWithinAny(start, new Set([output])))) ||
    (name.includes('.') && baseName(output) === name) ||
    (name.endsWith('.exec') && name.includes('*') === (start === '') && output.endsWith('.exec')) ||
    (name.startsWith('TEST-') && output.startsWith('test-results/'));
  return { folder, matches };
}

/** JaCoCo's tasks are often given only the data that exists, which on a clean checkout is none yet. */
function coverageData(task: Task, earlier: readonly Output[]): string[] {
  const isData = (path: string) => path.endsWith('.exec');
  if (!task.readsCoverage || task.inputs.paths.some(isData)) return [];
  const own = new Set([task.projectDir]);
  const data = earlier.map(({ path }) => path).filter(isData);
  const inProject = data.filter((path) => isWithinAny(path, own));
  return inProject.length > 0 ? inProject : data;
}

/**
 * Most Test tasks wait for another only to put quick tests first. One whose sources, resources or settings
 * mention a build folder may read what the other left there.
 */
function resultsAwaited(task: Task, { tasks }: Model, workspace: Workspace): string[] {
  if (!task.test || task.mustRunAfter.length === 0) return [];
  const awaited = tasks.filter((other) => other.test && task.mustRunAfter.includes(other.id));
  const { classpath } = task.test;
  const texts = function* () {
    yield* Object.entries(task.settings).flatMap(([label, value]) =>
      /^(systemProperties|environment|jvmArgs)/.test(label) ? ` ${value}` : [],
    );
    for (const producer of tasks) {
      const isOwn =
        producer.projectDir === task.projectDir && producer.outputs.some((path) => classpath.includes(path));
      const isShared = awaited.some(({ test }) =>
        producer.outputs.some((path) => test?.classpath.includes(path)),
      );
      for (const path of isOwn && !isShared ? producer.inputs.trees.flatMap(({ files }) => files) : [])
        yield workspace.textOf(path) ?? '';
    }
  };
  for (const text of awaited.length > 0 ? texts() : [])
    if (BUILD_FOLDER.test(text)) return awaited.flatMap(({ outputs }) => outputs);
  return [];
}
