import { getOrAdd, groupBy, lazy } from '../../../base/collections.js';
import { digestOf } from '../../../base/digest.js';
import type { ClassSummary } from '../../../bytecode/summary.js';
import { signatureOf, supertypesOf, type ClassSource } from './class-index.js';
import { ClassPool, type Copy, type OwnedBundle } from './class-pool.js';

/** The classes on one class path, which must be one of the pool's. */
export function onClasspath(bundles: readonly OwnedBundle[], pool = new ClassPool([bundles])): ClassSource {
  const places = new Map(bundles.map(({ bundle }, at) => [bundle, at] as const).reverse());
  const placeOf = ({ bundle }: Copy) => places.get(bundle) ?? -1;
  const copiesOf = (name: string) =>
    (pool.get(name)?.copies ?? [])
      .filter((copy) => placeOf(copy) >= 0)
      .sort((a, b) => placeOf(a) - placeOf(b));
  const merged = new Map<string, ClassSummary | undefined>();

  const get = (name: string) => {
    const found = pool.get(name);
    if (!found) return undefined;
    if (!found.presentOn) return getOrAdd(merged, name, () => mergeAll(copiesOf(name)));
    for (const { bundle, type } of found.copies) if (places.has(bundle)) return type;
    return undefined;
  };
  return {
    pool,
    get,
    ownerOf: ({ name }) => {
      const found = pool.get(name);
      if (found?.presentOn) return found.owner;
      const [first] = copiesOf(name);
      return (first && bundles[placeOf(first)]?.owner) ?? '';
    },
    all: lazy(() => {
      const contents = [...places.keys()].reverse().map((bundle) => pool.contentsOf(bundle));
      const repeated = [...new Set(contents.flatMap((each) => each.repeated))];
      const all = repeated.flatMap((name) => get(name) ?? []);
      for (const { alone } of contents) for (const type of alone) all.push(type);
      return all;
    }),
  };
}

/** All that any class path of the pool has. Its list holds each version of a class by itself. */
export function onAnyClasspath(pool: ClassPool): ClassSource {
  const merged = new Map<string, ClassSummary | undefined>();
  return {
    pool,
    get: (name) => {
      const found = pool.get(name);
      if (!found || found.presentOn) return found?.copies[0].type;
      return getOrAdd(merged, name, () => mergeAll(found.copies));
    },
    ownerOf: ({ name }) => pool.get(name)?.owner ?? '',
    all: lazy(() => [
      ...new Set(pool.names.flatMap((name) => pool.get(name)?.copies.map(({ type }) => type) ?? [])),
    ]),
  };
}

function mergeAll([first, ...rest]: readonly Copy[]): ClassSummary | undefined {
  // A project's classes and its jar are often on one class path.
  if (rest.every(({ type }) => type === first?.type)) return first?.type;
  return first && rest.reduce((all, { type, path }) => merge(all, type, path), first.type);
}

/** One name may occur twice on a class path, or once per Java release in a jar. All versions count. */
function merge(first: ClassSummary, second: ClassSummary, path: string): ClassSummary {
  const both = <T>(pick: (type: ClassSummary) => readonly T[]) => [...pick(first), ...pick(second)];
  const versions = groupBy(
    both((type) => type.methods),
    signatureOf,
  );
  // Which version holds which method matters, so the header stands for all of them.
  const hash = digestOf([
    path,
    ...both((type) => [type.header.hash, ...type.methods.map((method) => method.hash)]),
  ]);
  return {
    ...first,
    declaration: hash,
    isAbstract: first.isAbstract && second.isAbstract,
    interfaces: [...first.interfaces, ...supertypesOf(second)],
    memberClasses: both((type) => type.memberClasses),
    permittedSubclasses: both((type) => type.permittedSubclasses),
    metadataTypes: both((type) => type.metadataTypes),
    supertypeArguments: both((type) => type.supertypeArguments),
    fields: both((type) => type.fields),
    // The versions of a method have one entry in a baseline, so they get one hash.
    methods: [...versions.values()].flatMap((same) => {
      const hash = digestOf(same.map((method) => method.hash));
      return same.map((method) => ({ ...method, hash }));
    }),
    parameterNames: digestOf(both((type) => [type.parameterNames])),
    header: {
      hash,
      types: both((type) => type.header.types),
      literals: both((type) => type.header.literals),
      calls: both((type) => type.header.calls),
      strings: both((type) => type.header.strings),
      annotations: both((type) => type.header.annotations),
    },
  };
}
