import { closure, getOrAdd, groupBy, lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { baseName, parentOf } from '../../base/paths.js';
import type { Bundle, ClassSummary, MemberRef, Method, References } from '../../bytecode/summary.js';

export interface OwnedBundle {
  /** The folder of the project that made it. */
  readonly owner: string;
  readonly bundle: Bundle;
}

export const signatureOf = (member: Pick<MemberRef, 'name' | 'descriptor'>) =>
  member.name + member.descriptor;

/** The build's own classes on one class path. Every other class is a library's. */
export class ClassIndex {
  readonly all: readonly ClassSummary[];
  readonly #byName = new Map<string, ClassSummary>();
  readonly #owners = new Map<string, string>();
  readonly #methods = new Map<ClassSummary, Map<string, Method[]>>();
  readonly #lineage = new Map<ClassSummary, ClassSummary[]>();
  readonly #byPackage = lazy(() => groupBy(this.all, (type) => parentOf(type.name)));
  readonly #bySimpleName = lazy(() => groupBy(this.all, (type) => baseName(type.name)));
  readonly #staticMethods = lazy(() =>
    groupBy(
      this.all.flatMap((type) =>
        type.methods.filter((method) => method.isStatic).map((method) => ({ type, method })),
      ),
      ({ method }) => method.name,
    ),
  );
  readonly #strings = lazy(() => new Set(this.all.flatMap(partsOf).flatMap((code) => code.strings)));

  constructor(bundles: readonly OwnedBundle[]) {
    for (const { owner, bundle } of bundles) {
      for (const [path, type] of bundle.classes) {
        const earlier = this.#byName.get(type.name);
        this.#byName.set(type.name, earlier ? merge(earlier, type, path) : type);
        if (!earlier) this.#owners.set(type.name, owner);
      }
    }
    this.all = [...this.#byName.values()];
  }

  get(name: string | undefined): ClassSummary | undefined {
    return name === undefined ? undefined : this.#byName.get(name);
  }

  ownerOf(type: ClassSummary): string {
    return this.#owners.get(type.name) ?? '';
  }

  packages(): ReadonlyMap<string, readonly ClassSummary[]> {
    return this.#byPackage();
  }

  withSimpleName(name: string): readonly ClassSummary[] {
    return this.#bySimpleName().get(name) ?? [];
  }

  staticMethodsNamed(name: string): readonly { type: ClassSummary; method: Method }[] {
    return this.#staticMethods().get(name) ?? [];
  }

  /** Every string constant. */
  strings(): ReadonlySet<string> {
    return this.#strings();
  }

  /** The class and all of its supertypes that are ours. */
  lineage(type: ClassSummary): readonly ClassSummary[] {
    return getOrAdd(this.#lineage, type, () => [
      ...closure([type], (each) => supertypesOf(each).flatMap((name) => this.get(name) ?? [])),
    ]);
  }

  librarySupertypes(type: ClassSummary): string[] {
    return this.lineage(type)
      .flatMap(supertypesOf)
      .filter((name) => !this.#byName.has(name));
  }

  /** The declarations that a call may mean. Empty if a library declares the method. */
  resolve(call: MemberRef): { type: ClassSummary; method: Method }[] {
    const owner = this.get(call.owner);
    if (!owner) return [];
    const declaredIn = (type: ClassSummary) =>
      (
        getOrAdd(this.#methods, type, () => groupBy(type.methods, signatureOf)).get(signatureOf(call)) ?? []
      ).map((method) => ({ type, method }));
    const own = declaredIn(owner);
    return own.length > 0 ? own : this.lineage(owner).flatMap(declaredIn);
  }
}

/** All of a class that can refer to something. */
export function partsOf(type: ClassSummary): References[] {
  return [type.header, ...type.methods];
}

export function supertypesOf(type: ClassSummary): string[] {
  return type.superName === undefined ? [...type.interfaces] : [type.superName, ...type.interfaces];
}

/** One name may occur twice on a class path, or once per Java release in a jar. All versions count. */
function merge(first: ClassSummary, second: ClassSummary, path: string): ClassSummary {
  const both = <T>(pick: (type: ClassSummary) => readonly T[]) => [...pick(first), ...pick(second)];
  const versions = groupBy(
    both((type) => type.methods),
    signatureOf,
  );
  return {
    ...first,
    isAbstract: first.isAbstract && second.isAbstract,
    interfaces: [...first.interfaces, ...supertypesOf(second)],
    memberClasses: both((type) => type.memberClasses),
    permittedSubclasses: both((type) => type.permittedSubclasses),
    supertypeArguments: both((type) => type.supertypeArguments),
    fields: both((type) => type.fields),
    // The versions of a method have one entry in a baseline, so they get one hash.
    methods: [...versions.values()].flatMap((same) => {
      const hash = digestOf(same.map((method) => method.hash));
      return same.map((method) => ({ ...method, hash }));
    }),
    parameterNames: digestOf(both((type) => [type.parameterNames])),
    header: {
      // Which version holds which method matters, so the header stands for all of them.
      hash: digestOf([
        path,
        ...both((type) => [type.header.hash, ...type.methods.map((method) => method.hash)]),
      ]),
      types: both((type) => type.header.types),
      literals: both((type) => type.header.literals),
      calls: both((type) => type.header.calls),
      strings: both((type) => type.header.strings),
      annotations: both((type) => type.header.annotations),
    },
  };
}
