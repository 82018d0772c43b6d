// Joins what the init script wrote for each build of the tree into one model, with portable paths.
import { sep } from 'node:path';
import { closure, mapValues } from '../../base/collections.js';
import { isWithinAny, joinPath } from '../../base/paths.js';
import type { Model, Task } from '../../model/task.js';
import type { CommandLine } from '../command-line.js';
import { withoutCredentials } from '../credentials.js';
import { PortablePaths } from '../portable-paths.js';
import { assembleTask, opaqueTask } from './assemble-task.js';
import type { RawModel, RawTree } from './raw-model.js';
import { KOTLIN_TEST_REPORT } from './trusted-types.js';

const WRAPPER_GLOBS = ['**/{gradlew,gradlew.bat}', '**/gradle/{wrapper/*,gradle-daemon-jvm.properties}'];
const LOGIC_GLOBS = [
  '**/*.{gradle,gradle.kts,gradle.dcl,versions.toml,lockfile}',
  '**/{gradle.properties,versions.props,versions.lock,gradle/verification-*}',
  ...WRAPPER_GLOBS,
];
/** The properties that Gradle itself reads. They can change any task, and no model shows how. */
const GRADLE_PROPERTY = /^(org\.gradle|systemProp)\./;
/** Beside a settings file. They count even if git ignores them. */
const LOGIC_NAMES = ['buildSrc', 'gradle.properties', 'local.properties'];

export function assembleModel(root: string, raw: RawModel, commandLine: CommandLine) {
  const { tree } = raw;
  const tools = {
    gradleUserHome: tree.userHome,
    javaHome: tree.javaHome,
    gradleHome: tree.gradleHome ?? tree.userHome,
  };
  const portable = new PortablePaths(root, tools);
  const builds = raw.builds.toSorted((a, b) => Number(a.root) - Number(b.root) || (a.dir < b.dir ? -1 : 1));
  const projects = builds.flatMap((build) => build.projects);
  const buildDirs = builds.map((build) => portable.path(build.dir));
  const pluginDirs = tree.pluginBuilds.flatMap((build) => build.dirs).map(portable.path);
  const libraries = [...builds, ...projects].flatMap((owner) => owner.scriptClasspath);
  const pluginOutputs = new Set(tree.pluginBuilds.flatMap((build) => build.buildDirs).map(portable.path));
  const kotlinTestsFailAlone = kotlinTestsCanFailAlone(raw);

  const properties = builds.flatMap((build, at) =>
    Object.entries(withoutCredentials(build.properties)).map(([name, value]) => ({
      name,
      entry: [
        `${joinPath(buildDirs[at] ?? '', 'gradle.properties')}[${name}]`,
        portable.text(value),
      ] as const,
    })),
  );
  const propertiesWhere = (test: (name: string) => boolean) =>
    Object.fromEntries(properties.flatMap(({ name, entry }) => (test(name) ? [entry] : [])));

  const model: Model = {
    environment: mapValues(
      {
        'Gradle version': raw.version,
        ...propertiesWhere((name) => GRADLE_PROPERTY.test(name)),
        ...withoutCredentials(tree.system),
        ...commandLine.settings,
      },
      portable.text,
    ),
    logic: {
      globs: LOGIC_GLOBS,
      wrapper: WRAPPER_GLOBS,
      // A version reaches a task through its files or its settings.
      properties: propertiesWhere((name) => !/version(_?name)?$/i.test(name)),
      opaque: builds.some((build) => build.hasTaskListener)
        ? 'the build has code that runs around every task, or can fail after the last'
        : undefined,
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
    tasks: inDependencyOrder(tasksOf({ ...raw, builds }, portable, commandLine, kotlinTestsFailAlone)),
  };
  const runArguments = kotlinTestsFailAlone ? ['-Pkotlin.tests.individualTaskReports=true'] : [];
  return { model, portable, runArguments };
}

/**
 * With Kotlin Multiplatform's `allTests` in the graph, the test tasks ignore their failures, and it fails in their
 * place. A property has them fail by themselves. That gives the same verdict unless the build has one ignore failures.
 */
function kotlinTestsCanFailAlone({ builds }: RawModel): boolean {
  const tasks = builds.flatMap((build) => build.tasks);
  return (
    tasks.some(({ types }) => types.includes(KOTLIN_TEST_REPORT)) &&
    !tasks.some((task) => task.ignoresFailures)
  );
}

function isGradleApi(path: string, tree: RawTree): boolean {
  return (
    path.includes(`${sep}generated-gradle-jars${sep}`) || path.startsWith(`${tree.gradleHome ?? '\0'}${sep}`)
  );
}

function tasksOf(
  { builds, tree }: RawModel,
  portable: PortablePaths,
  commandLine: CommandLine,
  kotlinTestsFailAlone: boolean,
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
    // In an included build, Gradle also marks as requested the tasks that only other builds need.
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
        const moving = [...project.moving, ...(build.projects[0]?.moving ?? [])];
        return assembleTask(
          { ...task, requested },
          { ...project, moving },
          {
            portable,
            projects,
            hasTask: (id) => raw.has(id),
            beforeTests: beforeTests.has(task.id),
            failsForTests: task.types.includes(KOTLIN_TEST_REPORT) && !kotlinTestsFailAlone,
          },
        );
      });
  });
  const known = new Set(described.map((task) => task.id));
  const all = [...tree.undescribed.filter(({ id }) => !known.has(id)).map(opaqueTask), ...described];
  const inGraph = new Set(all.map((task) => task.id));
  return all.map((task) => ({
    ...task,
    dependsOn: task.dependsOn.filter((id) => inGraph.has(id)).sort(),
    finalizedBy: task.finalizedBy.filter((id) => inGraph.has(id)).sort(),
  }));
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
