import { closure, getOrAdd, groupBy, lazy } from '../../../base/collections.js';
import { memoize } from '../../../base/memoize.js';
import type { ClassSummary, MemberRef, Method, References } from '../../../bytecode/summary.js';
import type { ClassPool } from './class-pool.js';

/** Which classes of a pool are there. An index learns of classes in no other way. */
export interface ClassSource {
  readonly pool: ClassPool;
  get(name: string): ClassSummary | undefined;
  ownerOf(type: ClassSummary): string;
  all(): readonly ClassSummary[];
}

interface Declaration {
  readonly type: ClassSummary;
  readonly method: Method;
}

interface Ancestry {
  readonly lineage: readonly ClassSummary[];
  readonly librarySupertypes: readonly string[];
}

export const signatureOf = (member: Pick<MemberRef, 'name' | 'descriptor'>) =>
  member.name + member.descriptor;

export const stableSignatureOf = (method: Method) => method.stableName + method.descriptor;

/** The build's own classes on one class path. Every other class is a library's. */
export class ClassIndex {
  readonly pool: ClassPool;
  readonly #source: ClassSource;
  readonly #ancestries = new Map<ClassSummary, Ancestry>();
  readonly #staticMethods = new Map<string, Declaration[]>();
  readonly #strings = lazy(() => new Set(this.all.flatMap(stringsOf)));

  constructor(source: ClassSource) {
    this.pool = source.pool;
    this.#source = source;
  }

  get all(): readonly ClassSummary[] {
    return this.#source.all();
  }

  get(name: string | undefined): ClassSummary | undefined {
    return name === undefined ? undefined : this.#source.get(name);
  }

  /** The classes of these names that are ours. */
  named(names: readonly string[] = []): ClassSummary[] {
    const found = [];
    for (const name of names) {
      const type = this.#source.get(name);
      if (type) found.push(type);
    }
    return found;
  }

  ownerOf(type: ClassSummary): string {
    return this.#source.ownerOf(type);
  }

  /** A top-level class and all that is nested in it. */
  family(outermost: string): ClassSummary[] {
    return this.named(this.pool.byOutermost().get(outermost));
  }

  staticMethodsNamed(name: string): readonly Declaration[] {
    const owners = this.pool.byStaticMethod().get(name);
    if (!owners) return [];
    return getOrAdd(this.#staticMethods, name, () =>
      this.named(owners).flatMap((type) =>
        type.methods
          .filter((method) => method.isStatic && method.name === name)
          .map((method) => ({ type, method })),
      ),
    );
  }

  /** These annotations, and those that the build's own among them are composed of. */
  withMetaAnnotations(names: readonly string[]): string[] {
    return [...closure(names, (name) => this.get(name)?.header.annotations ?? [])];
  }

  /** Every string constant. */
  strings(): ReadonlySet<string> {
    return this.#strings();
  }

  /** The class and all of its supertypes that are ours. */
  lineage(type: ClassSummary): readonly ClassSummary[] {
    return this.#ancestryOf(type).lineage;
  }

  librarySupertypes(type: ClassSummary): readonly string[] {
    return this.#ancestryOf(type).librarySupertypes;
  }

  /** The declarations that a call may mean. Empty if a library declares the method. */
  resolve(call: MemberRef): Declaration[] {
    const owner = this.get(call.owner);
    if (!owner) return [];
    const own = declaredIn(owner, call);
    return own.length > 0 ? own : this.lineage(owner).flatMap((type) => declaredIn(type, call));
  }

  #ancestryOf(type: ClassSummary): Ancestry {
    return (
      fixedAncestries(this.pool)(type) ??
      getOrAdd(this.#ancestries, type, () => ancestryOf(type, (name) => this.get(name)))
    );
  }
}

function ancestryOf(type: ClassSummary, get: (name: string) => ClassSummary | undefined): Ancestry {
  const lineage = [...closure([type], (each) => supertypesOf(each).flatMap((name) => get(name) ?? []))];
  return {
    lineage,
    librarySupertypes: [...new Set(lineage.flatMap(supertypesOf).filter((name) => !get(name)))],
  };
}

/** The ancestry of a class, if it is the same on every class path that has the class. */
const fixedAncestries = memoize((pool: ClassPool) => {
  const known = new Map<ClassSummary, Ancestry | undefined>();
  const compute = (type: ClassSummary) => {
    const presentOn = pool.get(type.name)?.presentOn;
    const ancestry = ancestryOf(type, (name) => pool.get(name)?.copies[0].type);
    const isFixed =
      presentOn && ancestry.lineage.every(({ name }) => pool.get(name)?.presentOn?.covers(presentOn));
    return isFixed ? ancestry : undefined;
  };
  return (type: ClassSummary) => getOrAdd(known, type, () => compute(type));
});

/** Up to this many methods, a search is faster than a table. */
const FEW_METHODS = 32;
const methodsByName = memoize((type: ClassSummary) => groupBy(type.methods, (method) => method.name));

function declaredIn(type: ClassSummary, { name, descriptor }: MemberRef): Declaration[] {
  const found = [];
  for (const method of type.methods.length <= FEW_METHODS
    ? type.methods
    : (methodsByName(type).get(name) ?? []))
    if (method.name === name && method.descriptor === descriptor) found.push({ type, method });
  return found;
}

const stringsOf = memoize((type: ClassSummary) => partsOf(type).flatMap((code) => code.strings));

/** All of a class that can refer to something. */
export function partsOf(type: ClassSummary): References[] {
  return [type.header, ...type.methods];
}

export function supertypesOf(type: ClassSummary): string[] {
  return type.superName === undefined ? [...type.interfaces] : [type.superName, ...type.interfaces];
}
