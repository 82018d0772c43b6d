import { fileName, resourceNamesFile, settingNamesFile } from './files.js';
import {
  libraryHook,
  resourceBundle,
  resourceNamesClass,
  serviceProvider,
  settingNamesClass,
} from './hooks.js';
import * as reflection from './reflection.js';
import type { Rule } from './rule.js';
import { childProcess, libraryDependsOnProject, scanner, unknownFramework } from './scanning.js';

/** Every widening rule. docs/selection.md lists them, and a test keeps the two in step. */
export const RULES: readonly Rule[] = [
  reflection.classLiteral,
  reflection.typeToken,
  reflection.className,
  reflection.packageName,
  reflection.methodName,
  reflection.computedName,
  reflection.memberReflection,
  reflection.dynamicGroovy,
  reflection.staticFactory,
  reflection.namingConvention,
  reflection.packageAnnotation,
  reflection.serialization,
  serviceProvider,
  resourceNamesClass,
  resourceBundle,
  settingNamesClass,
  libraryHook,
  libraryDependsOnProject,
  scanner,
  unknownFramework,
  childProcess,
  fileName,
  resourceNamesFile,
  settingNamesFile,
];
