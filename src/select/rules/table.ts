import { namingConvention } from './companions.js';
import * as files from './files/named-paths.js';
import * as hooks from './hooks.js';
import * as names from './names.js';
import * as reflection from './reflection.js';
import { repositoryScan } from './files/repository-scan.js';
import * as resources from './resources.js';
import type { Rule } from './rule.js';
import * as scanning from './scanning.js';
import { sharedContainer } from './shared-container.js';
import { toolFile } from './files/tool-files.js';

/** Every widening rule. docs/selection.md lists them, and a test keeps the two in step. */
export const RULES: readonly Rule[] = [
  names.classLiteral,
  names.typeToken,
  names.className,
  names.packageName,
  names.computedName,
  names.serialization,
  reflection.methodName,
  reflection.memberReflection,
  reflection.dynamicGroovy,
  reflection.enclosingClass,
  reflection.staticFactory,
  reflection.sealedType,
  reflection.packageAnnotation,
  namingConvention,
  resources.serviceProvider,
  resources.resourceNamesClass,
  hooks.resourceBundle,
  hooks.settingNamesClass,
  hooks.libraryHook,
  scanning.libraryDependsOnProject,
  scanning.container,
  sharedContainer,
  scanning.parameterNames,
  scanning.scanner,
  scanning.unknownFramework,
  scanning.childProcess,
  scanning.interpreter,
  scanning.nativeCode,
  files.fileName,
  files.resourceNamesFile,
  files.settingNamesFile,
  repositoryScan,
  toolFile,
];
