import { sep } from 'node:path';
import { closure } from '../base/collections.js';
import { isWithinAny, joinPath } from '../base/paths.js';
import type { CommandLine } from './command-line.js';
import { withoutCredentials } from './credentials.js';
import type { Model, Task } from './model.js';
import { Portable } from './portable.js';
import type { RawBuild, RawProject, RawTask, RawTree } from './raw-model.js';
import { kindOf, roleOf } from './task-kinds.js';

const LOGIC_GLOBS = [
  '**/*.{gradle,gradle.kts,gradle.dcl,versions.toml,lockfile}',
  '**/{gradle.properties,gradlew,gradlew.bat,versions.props,versions.lock}',
  '**/gradle/{wrapper/*,verification-*,gradle-daemon-jvm.properties}',
];
/** Beside a settings file. They count even if git ignores them. */
const LOGIC_NAMES = ['buildSrc', 'gradle.properties', 'local.properties'];
const CLASSPATH_PROPERTIES = new Set(['stableClasspath', 'classpath', 'candidateClassFiles']);

export interface Described {
  readonly version: string;
  readonly tree: RawTree;
  readonly builds: readonly RawBuild[];
}

/** Joins what the init script wrote for each build into one model. */
export function assembleModel(root: string, described: Described, commandLine: CommandLine) {
  const { tree } = described;
  const tools = {
    gradleUserHome: tree.userHome,
    javaHome: tree.javaHome,
    gradleHome: tree.gradleHome ?? tree.userHome,
  };
  const portable = new Portable(root, tools);
  const builds = described.builds.toSorted(
    (a, b) => Number(a.root) - Number(b.root) || (a.dir < b.dir ? -1 : 1),
  );
  const projects = builds.flatMap((build) => build.projects);
  const buildDirs = builds.map((build) => portable.path(build.dir));
  const pluginDirs = tree.pluginBuilds.flatMap((build) => build.dirs).map(portable.path);
  const libraries = [...builds, ...projects].flatMap((owner) => owner.scriptClasspath);
  const pluginOutputs = new Set(tree.pluginBuilds.flatMap((build) => build.buildDirs).map(portable.path));

  const model: Model = {
    environment: mapValues(
      { 'Gradle version': described.version, ...withoutCredentials(tree.system), ...commandLine.settings },
      portable.text,
    ),
    logic: {
      globs: LOGIC_GLOBS,
      paths: [
        ...pluginDirs,
        ...buildDirs.flatMap((dir) => LOGIC_NAMES.map((name) => joinPath(dir, name))),
        ...[
          ...projects.map((project) => project.buildFile),
          ...tree.initScripts,
          ...libraries,
          // Gradle's own API follows from its version.
          ...tree.pluginBuilds.flatMap((build) => build.libraries).filter((path) => !isGradleApi(path, tree)),
        ].map(portable.path),
      ].filter((path) => !isWithinAny(path, pluginOutputs)),
    },
    generatedDirs: [
      ...projects.map((project) => portable.path(project.buildDir)),
      ...pluginOutputs,
      ...[...buildDirs, ...pluginDirs].flatMap((dir) =>
        ['.gradle', '.kotlin', 'buildSrc/build', 'buildSrc/.gradle'].map((name) => joinPath(dir, name)),
      ),
    ],
    toolDirs: Object.values(tools).map(portable.path),
    rootDir: buildDirs.at(-1) ?? '',
    projectDirs: [...new Set(projects.map((project) => portable.path(project.dir)))],
    idleSources: projects.flatMap((project) => project.idleSources).map(portable.path),
    tasks: inDependencyOrder(tasksOf(builds, tree, portable, commandLine)),
  };
  return { model, portable };
}

function isGradleApi(path: string, tree: RawTree): boolean {
  return (
    path.includes(`${sep}generated-gradle-jars${sep}`) || path.startsWith(`${tree.gradleHome ?? '\0'}${sep}`)
  );
}

function mapValues(record: Readonly<Record<string, string>>, change: (value: string) => string) {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

function tasksOf(
  builds: readonly RawBuild[],
  tree: RawTree,
  portable: Portable,
  commandLine: CommandLine,
): Task[] {
  const executed = new Set(tree.executed);
  const raw = new Map(builds.flatMap((build) => build.tasks).map((task) => [task.id, task]));
  const beforeTests = closure(
    [...raw.values()].flatMap((task) => (task.test ? [...task.dependsOn, ...task.mustRunAfter] : [])),
    (id) => raw.get(id)?.dependsOn ?? [],
  );
  const described = builds.flatMap((build) => {
    const projects = new Map(build.projects.map((project) => [project.id, project]));
    const others = builds.filter((other) => other !== build);
    // Gradle enters what other builds need as requested tasks of an included build.
    const neededElsewhere = new Set(
      build.root ? [] : others.flatMap((other) => other.tasks.flatMap((task) => task.dependsOn)),
    );
    return build.tasks
      .filter((task) => !executed.has(task.id))
      .map((task) => {
        const project = projects.get(task.id.slice(0, -task.name.length - 1) || ':');
        if (!project) throw new Error(`The model has no project for ${task.id}`);
        const requested = task.requested && (!neededElsewhere.has(task.id) || commandLine.mayName(task.name));
        // The root project's plugins are visible to all projects.
        const drifts = project.drifts || build.projects[0]?.drifts === true;
        return convert({ ...task, requested }, { ...project, drifts }, portable, beforeTests.has(task.id));
      });
  });
  const known = new Set(described.map((task) => task.id));
  const all = [...tree.unannounced.filter(({ id }) => !known.has(id)).map(opaque), ...described];
  const inGraph = new Set(all.map((task) => task.id));
  return all.map((task) => ({
    ...task,
    dependsOn: task.dependsOn.filter((id) => inGraph.has(id)).sort(),
    finalizedBy: task.finalizedBy.filter((id) => inGraph.has(id)).sort(),
  }));
}

function convert(task: RawTask, project: RawProject, portable: Portable, beforeTests: boolean): Task {
  const inputs = task.inputs.filter((input) => !(task.test && CLASSPATH_PROPERTIES.has(input.property)));
  const unreadable =
    task.unknown.length > 0 ? `Gradle cannot tell its ${task.unknown.join(', ')} before it runs` : undefined;
  return {
    id: task.id,
    name: task.name,
    projectDir: portable.path(project.dir),
    kind: kindOf(task),
    role: roleOf(task, beforeTests),
    requested: task.requested,
    dependsOn: task.dependsOn,
    finalizedBy: task.finalizedBy,
    mustRunAfter: task.mustRunAfter,
    inputs: {
      paths: inputs.flatMap((input) => input.paths).map(portable.path),
      trees: inputs
        .flatMap((input) => input.trees)
        .map((tree) => {
          const root = portable.path(tree.root);
          return { root, files: tree.files.map((file) => joinPath(root, file.replaceAll(sep, '/'))).sort() };
        }),
    },
    outputs: task.outputs.map(portable.path),
    settings: mapValues({ ...task.settings, type: task.types[0] ?? '' }, portable.text),
    unknown: task.untracked ? 'the build says that it is never up to date' : unreadable,
    conditional: task.conditional,
    drifts: project.drifts,
    calledByLibrary: project.calledByLibrary,
    test: task.test
      ? {
          ...task.test,
          classpath: task.test.classpath.map(portable.path),
          workingDir: portable.path(task.test.workingDir),
        }
      : undefined,
  };
}

function opaque({ id, dependsOn }: RawTree['unannounced'][number]): Task {
  return {
    id,
    name: id.slice(id.lastIndexOf(':') + 1),
    projectDir: '',
    kind: 'opaque',
    role: 'other',
    requested: true,
    dependsOn,
    finalizedBy: [],
    mustRunAfter: [],
    inputs: { paths: [], trees: [] },
    outputs: [],
    settings: {},
    unknown: 'it belongs to a build that also supplies plugins',
    conditional: true,
    drifts: false,
    calledByLibrary: false,
    test: undefined,
  };
}

/** Keeps Gradle's order within a build, and moves a task of another build before its first user. */
function inDependencyOrder(tasks: readonly Task[]): Task[] {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const ordered: Task[] = [];
  const visit = (id: string) => {
    const task = byId.get(id);
    if (!task) return;
    byId.delete(id);
    task.dependsOn.forEach(visit);
    ordered.push(task);
  };
  for (const task of tasks) visit(task.id);
  return ordered;
}
