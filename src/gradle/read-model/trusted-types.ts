// Whose declared inputs are believed. A plain run on a clean checkout executes every task, so a build works even if
// a task reads files that it does not declare. Only the types below are known not to, and only as plainly set up.
// Listing a type that can read more is a false green: an edit to such a file would not run the task.
import { basename } from 'node:path';
import { isOutside } from '../../base/paths.js';
import type { Task } from '../../model/task.js';
import type { RawTask } from './raw-model.js';

const KOTLIN = 'org.jetbrains.kotlin.gradle';
export const KOTLIN_TEST_REPORT = `${KOTLIN}.testing.internal.KotlinTestReport`;

/** An argument that loads more code into a compiler, or hands it a file. */
const EXTENDS_COMPILER =
  /[[\t](@|-(A|P\b|Xplugin|processor|-processor|-patch-module|-system|\S*path))|[/\\]/i;
/** Kotlin's plugin puts these on the plugin path of every compilation. */
const KOTLIN_SCRIPTING = /^(kotlin-(scripting-|script-runtime|stdlib)|annotations-\d)/;

const filesOf = (task: RawTask, property: string) =>
  task.inputs
    .filter((input) => input.property === property)
    .flatMap(({ paths, trees }) => [...paths, ...trees.map(({ root }) => root)]);

const isPlainJavac = (task: RawTask) =>
  filesOf(task, 'options.annotationProcessorPath').length === 0 &&
  !EXTENDS_COMPILER.test(task.settings['options.compilerArgs'] ?? '/') &&
  task.settings['options.forkOptions.executable'] === 'null';

const isPlainKotlin = (task: RawTask) =>
  filesOf(task, 'pluginClasspath').every((path) => KOTLIN_SCRIPTING.test(basename(path))) &&
  !EXTENDS_COMPILER.test(task.settings['compilerOptions.freeCompilerArgs'] ?? '/');

const always = () => true;

/** By exact type, since a subclass can do anything. */
const TRUSTED_TYPES = new Map<string, (task: RawTask) => boolean>([
  ['org.gradle.api.tasks.compile.JavaCompile', isPlainJavac],
  [`${KOTLIN}.tasks.KotlinCompile`, isPlainKotlin],
  ...[
    ...['Copy', 'Sync', 'Delete', 'WriteProperties', 'testing.TestReport'].map(
      (name) => `org.gradle.api.tasks.${name}`,
    ),
    ...['Jar', 'War', 'Zip', 'Tar'].map((name) => `org.gradle.api.tasks.bundling.${name}`),
    'org.gradle.jvm.tasks.Jar',
    'org.gradle.language.jvm.tasks.ProcessResources',
    'org.gradle.testing.jacoco.tasks.JacocoReport',
    'org.gradle.testing.jacoco.tasks.JacocoCoverageVerification',
    `${KOTLIN}.plugin.diagnostics.CheckKotlinGradlePluginConfigurationErrors`,
    KOTLIN_TEST_REPORT,
  ].map((type) => [type, always] as const),
]);

/** Whether the task reads nothing but what it declares. An action or filter that was added to it may read more. */
export function isTrusted(task: RawTask): boolean {
  return task.code?.addedBy.length === 0 && TRUSTED_TYPES.get(task.types[0] ?? '')?.(task) === true;
}

/** How far beyond its declared inputs a task that is not trusted may read. */
export function undeclaredReadsOf(
  raw: RawTask,
  { role, inputs }: Pick<Task, 'role' | 'inputs'>,
): Task['undeclared'] {
  // Compilers and copies work through their sources, whatever is added to them.
  if (role === 'compiles' || role === 'ships') return 'nearby';
  const isAdHoc = raw.types[0] === 'org.gradle.api.DefaultTask' && raw.code?.addedBy.includes('build');
  const declaresFiles = [...inputs.paths, ...inputs.trees.map(({ root }) => root)].some(
    (path) => !isOutside(path),
  );
  const startsProcess = 'workingDir' in raw.settings;
  return isAdHoc || raw.code?.author === 'build' || startsProcess || !declaresFiles ? 'project' : 'nearby';
}

/** Whether a type that is not cacheable still declares all settings that decide what it does. `Delete` does not declare its targets. */
export function declaresItsSettings({ types: [type = 'org.gradle.api.DefaultTask'] }: RawTask): boolean {
  return type === 'org.gradle.api.DefaultTask' || (TRUSTED_TYPES.has(type) && !type.endsWith('.Delete'));
}
