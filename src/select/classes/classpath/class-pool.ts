import { getOrAdd, groupBy, groupByEach, lazy } from '../../../base/collections.js';
import { baseName, parentOf, PathIndex } from '../../../base/paths.js';
import type { ClassSummary, JarOrFolder } from '../../../bytecode/summary.js';
import { flatten, outermost } from '../jvm-names.js';

export interface OwnedBundle {
  /** The folder of the project that made it. */
  readonly owner: string;
  readonly bundle: JarOrFolder;
}

/** A class file in a bundle, which is a jar or a folder of classes. */
export interface Copy {
  readonly type: ClassSummary;
  readonly path: string;
  readonly bundle: JarOrFolder;
}

/** Some of the class paths of a pool. There is one object for each such set. */
export class ClasspathSet {
  readonly isSeveral: boolean;
  readonly #bits: bigint;
  readonly #covered = new Map<ClasspathSet, boolean>();

  constructor(bits: bigint) {
    this.#bits = bits;
    this.isSeveral = (bits & (bits - 1n)) !== 0n;
  }

  covers(other: ClasspathSet): boolean {
    return other === this || getOrAdd(this.#covered, other, () => (other.#bits & ~this.#bits) === 0n);
  }
}

/** All class files of one name, on any class path. */
interface PooledClass {
  readonly copies: readonly [Copy, ...Copy[]];
  /** The class paths that have it. Undefined unless its copies are alike and from one project. */
  readonly presentOn: ClasspathSet | undefined;
  readonly owner: string;
  /** No class path has two of its copies. */
  readonly isOnce: boolean;
}

interface Presence {
  bits: bigint;
  readonly owners: Set<string>;
}

/** The build's own classes on several class paths, so that each is indexed once. Lookups give names. */
export class ClassPool {
  readonly #byName = new Map<string, PooledClass>();
  readonly #inBundle = new Map<JarOrFolder, { alone: ClassSummary[]; repeated: string[] }>();
  readonly names: readonly string[];

  constructor(classpaths: readonly (readonly OwnedBundle[])[]) {
    const presences = new Map<JarOrFolder, Presence>();
    for (const [at, classpath] of classpaths.entries()) {
      for (const { bundle, owner } of classpath) {
        const presence = getOrAdd(presences, bundle, () => ({ bits: 0n, owners: new Set<string>() }));
        presence.bits |= 1n << BigInt(at);
        presence.owners.add(owner);
      }
    }
    const copies = [...presences.keys()].flatMap((bundle) =>
      Array.from(bundle.classes, ([path, type]): Copy => ({ type, path, bundle })),
    );
    const sets = new Map<string, ClasspathSet>();
    const placeOf = rememberingLast((bundles: readonly JarOrFolder[]) => {
      const each = bundles.flatMap((bundle) => presences.get(bundle) ?? []);
      const [owner = '', ...otherOwners] = new Set(each.flatMap(({ owners }) => [...owners]));
      const bits = each.reduce((all, presence) => all | presence.bits, 0n);
      const isOnce = each.reduce((total, presence) => total + presence.bits, 0n) === bits;
      const presentOn = () => getOrAdd(sets, bits.toString(32), () => new ClasspathSet(bits));
      return { owner, isOnce, presentOn: otherOwners.length === 0 ? presentOn() : undefined };
    });
    for (const [name, [first, ...rest]] of groupBy(copies, ({ type }) => type.name)) {
      if (!first) continue;
      const { owner, isOnce, presentOn } = placeOf([first, ...rest].map(({ bundle }) => bundle));
      const areAlike = rest.every(({ type }) => type === first.type);
      this.#byName.set(name, {
        copies: [first, ...rest],
        owner,
        isOnce,
        presentOn: areAlike ? presentOn : undefined,
      });
    }
    this.names = [...this.#byName.keys()];
  }

  get(name: string): PooledClass | undefined {
    return this.#byName.get(name);
  }

  /** The classes of a bundle that no class path has twice, and the names of the rest. */
  contentsOf(bundle: JarOrFolder): { alone: ClassSummary[]; repeated: string[] } {
    return getOrAdd(this.#inBundle, bundle, () => {
      const types = [...bundle.classes.values()];
      const isAlone = ({ name }: ClassSummary) => this.get(name)?.isOnce === true;
      return {
        alone: types.filter(isAlone),
        repeated: types.flatMap((type) => (isAlone(type) ? [] : type.name)),
      };
    });
  }

  readonly byPackage = lazy(() => groupBy(this.names, parentOf));
  readonly bySimpleName = lazy(() => groupBy(this.names, baseName));
  readonly byOutermost = lazy(() => groupBy(this.names, outermost));
  readonly byFlatName = lazy(() => groupBy(this.names, flatten));
  readonly tree = lazy(() => new PathIndex(this.names));
  /** How flat names begin, such as `com/`. */
  readonly starts = lazy(() =>
    [...new Set([...this.byFlatName().keys()].map((name) => name.slice(0, name.indexOf('/') + 1)))].filter(
      (start) => start !== '',
    ),
  );
  readonly longestName = lazy(() => this.names.reduce((longest, name) => Math.max(longest, name.length), 0));

  readonly byStaticMethod = lazy(() =>
    groupByEach(this.names, (name) => {
      const methods = this.get(name)?.copies.flatMap(({ type }) => type.methods) ?? [];
      return new Set(methods.filter((method) => method.isStatic).map((method) => method.name));
    }),
  );
}

/** Classes that follow each other are nearly always in the same bundles. */
function rememberingLast<K, V>(make: (keys: readonly K[]) => V): (keys: readonly K[]) => V {
  let last: { keys: readonly K[]; value: V } | undefined;
  return (keys) => {
    if (last?.keys.length !== keys.length || last.keys.some((key, at) => key !== keys[at]))
      last = { keys, value: make(keys) };
    return last.value;
  };
}
