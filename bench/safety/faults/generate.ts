import { changeAnnotationValue, removeAnnotation } from './annotations.js';
import { changeConstant, changeLiteral, failOnEntry, swapOperator } from './bodies.js';
import * as files from './files.js';
import type { Operator } from './operator.js';
import { distinct, faultsBy, faultsByKind, type Fault } from './order.js';
import { overrideHook, overrideInherited, removeOverride } from './overrides.js';
import { renameMethod, requireArgument, swapParameters, widenParameter } from './signatures.js';
import type { Source } from './source.js';

const OPERATORS = {
  body: [failOnEntry, changeLiteral, swapOperator],
  constant: [changeConstant],
  signature: [widenParameter, swapParameters, renameMethod, requireArgument],
  'override added': [overrideInherited, overrideHook],
  'override removed': [removeOverride],
  annotation: [removeAnnotation, changeAnnotationValue],
  resource: [files.changeResource],
  'file added': [files.shadowClass, files.shadowResource, files.duplicateComponent],
  'file deleted': [files.deleteResource, files.deleteUncalledClass],
  'file moved': [files.moveResource, files.moveClass],
} satisfies Record<string, readonly Operator[]>;

export const KINDS = Object.keys(OPERATORS);

/** A fault in such code could open a connection, start a program or delete something. */
const HAZARD =
  /\bjava\.net\.(?!URL(En|De)coder)|\bjavax\.script\b|ProcessBuilder|\.exec\(|\.delete(\(\)|[IODQ])|Files\.delete/;

/** Faults in the code and resources of the files that are wanted. */
export function* generateFaults(
  seed: string,
  all: readonly Source[],
  isWanted: (source: Source) => boolean,
): Generator<Fault> {
  const candidates = candidatesOf(all, isWanted);
  // One is enough, since no test can detect it.
  const [broken] = faultsBy(seed, 'file deleted', files.deleteCalledClass, candidates, all);
  if (broken) yield broken;
  yield* distinct(faultsByKind(seed, OPERATORS, candidates, all));
}

export function generateBodyFaults(
  seed: string,
  all: readonly Source[],
  isWanted: (source: Source) => boolean,
): Generator<Fault> {
  return distinct(faultsByKind(seed, { body: OPERATORS.body }, candidatesOf(all, isWanted), all));
}

function candidatesOf(all: readonly Source[], isWanted: (source: Source) => boolean): Source[] {
  return all.filter((source) => isWanted(source) && !HAZARD.test(source.code));
}
