// Tells what a task is for, from its type, its group and the words of its name.
import { wordsOf } from '../../base/names.js';
import type { Task, TaskKind } from '../../model/task.js';
import type { RawTask } from './raw-model.js';

const COVERAGE_GATE = 'org.gradle.testing.jacoco.tasks.JacocoCoverageVerification';
const ROLES_BY_TYPE: [RegExp, Task['role']][] = [
  [/^org\.gradle\.(testing\.jacoco\.tasks\.JacocoReport|api\.tasks\.testing\.TestReport)$/, 'reports'],
  [
    /^org\.gradle\..*\.(AbstractCompile|ProcessResources)$|^org\.jetbrains\.kotlin\..*\.AbstractKotlinCompile$/,
    'compiles',
  ],
  [/^org\.gradle\.api\.tasks\.Delete$/, 'cleans'],
  [/^org\.gradle\.api\.(publish\.|tasks\.AbstractCopyTask$)/, 'ships'],
  // It looks at the build's own set-up, and every Kotlin compilation depends on it.
  [/\.CheckKotlinGradlePluginConfigurationErrors$/, 'other'],
];
const VERIFYING_WORD =
  /^(check(style)?|\w*lint(er)?|format(ter)?|fmt|spotless|verify|validate|detekt|pmd|spotbugs|style)$/;
const PRODUCING_WORD =
  /^(gen|generate|make|build|create|copy|prepare|compile|process|download|start|stop|write)$/;

export function kindOf(task: RawTask): TaskKind {
  if (!task.hasActions) return 'lifecycle';
  if (!task.enabled) return 'disabled';
  if (task.test) return 'test';
  // The gate has no outputs before Gradle 8, yet its inputs say all about it.
  return task.outputs.length > 0 || task.types.includes(COVERAGE_GATE) ? 'output' : 'effect';
}

/**
 * @param beforeTests A Test task depends on it. Set-up is often filed under verification, beside its tests.
 * @param trusted It does only what its type does. A report that does more may be a gate.
 */
export function roleOf(task: RawTask, beforeTests: boolean, trusted: boolean): Task['role'] {
  const [, byType] = ROLES_BY_TYPE.find(([pattern]) => task.types.some((type) => pattern.test(type))) ?? [];
  if (byType) return byType === 'reports' && !trusted ? 'verifies' : byType;
  if (task.test) return 'verifies';
  const words = wordsOf(task.name);
  if (words.some((word) => PRODUCING_WORD.test(word))) return 'other';
  const ends = [words[0], words.at(-1)];
  const filedAsCheck = task.group?.toLowerCase() === 'verification' && !beforeTests;
  return task.verification || filedAsCheck || ends.some((word) => VERIFYING_WORD.test(word ?? ''))
    ? 'verifies'
    : 'other';
}
