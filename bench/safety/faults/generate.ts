import { createHash } from 'node:crypto';
import { digestOf } from '../tree.js';
import { changeAnnotationValue, removeAnnotation } from './annotations.js';
import { changeConstant, changeLiteral, failOnEntry, swapOperator } from './bodies.js';
import * as files from './files.js';
import type { Mutation, Operator } from './operator.js';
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

export type Kind = keyof typeof OPERATORS;

export const KINDS = Object.keys(OPERATORS) as readonly Kind[];

export interface Fault extends Mutation {
  readonly kind: Kind;
}

/** A fault in such code could open a connection, start a program or delete something. */
const HAZARD =
  /\bjava\.net\.(?!URL(En|De)coder)|\bjavax\.script\b|ProcessBuilder|\.exec\(|\.delete(\(\)|[IODQ])|Files\.delete/;

/**
 * The faults of the files that are wanted, in an order that only the seed and the sources decide. Kinds,
 * operators and files take turns, so that any first part of the sequence is spread over them.
 */
export function* generateFaults(
  seed: string,
  all: readonly Source[],
  isWanted: (source: Source) => boolean,
): Generator<Fault> {
  const candidates = all.filter((source) => isWanted(source) && !HAZARD.test(source.code));

  function* faultsBy(kind: Kind, operator: Operator, salt: string): Generator<Fault> {
    function* faultsIn(source: Source): Generator<Fault> {
      for (const mutation of shuffled(operator(source, all), salt, ({ title }) => title))
        yield { kind, ...mutation };
    }
    yield* inTurns(shuffled(candidates, salt, ({ path }) => path).map(faultsIn));
  }

  const byKind = shuffled(KINDS, seed, String).map((kind) => {
    const byOperator = OPERATORS[kind].map((operator, at) =>
      faultsBy(kind, operator, `${seed}/${kind}/${at}`),
    );
    return inTurns(shuffled(byOperator, `${seed}/${kind}`, (_, at) => String(at)));
  });
  // One is enough, since no test can detect it.
  const [broken] = faultsBy('file deleted', files.deleteCalledClass, seed);
  if (broken) yield broken;

  const seen = new Set<string>();
  for (const fault of inTurns(byKind)) {
    const digest = digestOf(fault.edits);
    if (!seen.has(digest)) yield fault;
    seen.add(digest);
  }
}

/** Orders by hash, so that one more item leaves the order of the others alone. */
function shuffled<T>(items: readonly T[], seed: string, nameOf: (item: T, at: number) => string): T[] {
  return items
    .map((item, at) => ({
      item,
      rank: createHash('sha256')
        .update(`${seed}\0${nameOf(item, at)}`)
        .digest(),
    }))
    .sort((one, other) => one.rank.compare(other.rank))
    .map(({ item }) => item);
}

function* inTurns<T>(sequences: readonly Iterator<T>[]): Generator<T> {
  const queue = [...sequences];
  for (let sequence = queue.shift(); sequence; sequence = queue.shift()) {
    const next = sequence.next();
    if (next.done) continue;
    yield next.value;
    queue.push(sequence);
  }
}
