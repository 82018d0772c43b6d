// What a JVM can learn of a class by loading it, by running one of its methods, and by reflection. A member or a
// class that is in none of these values could have made no difference to that JVM. docs/tracing.md argues each rule.
import { getOrAdd, groupBy, groupByEach, lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { memoize } from '../../base/memoize.js';
import type { ClassSummary, Method } from '../../bytecode/summary.js';
import { signatureOf, stableSignatureOf, type ClassIndex } from '../classes/classpath/class-index.js';

/** They have no field, and no method that a subtype may add without having to, but for those of Object. */
const INERT_SUPERTYPE =
  /^java\/(lang\/(Object|Record|Enum|Cloneable|Comparable|Runnable|AutoCloseable)|io\/(Serializable|Closeable))$/;
const OF_OBJECT = /^(equals|hashCode|toString|clone|finalize)$/;
/** A container calls these on a bean without being told. */
const LIFECYCLE = /^(<init>|close|shutdown)$/;
/** Every JDK has these. Any other name that is not on the class path is taken to be absent. */
const OF_JDK =
  /^(java|jdk|sun|org\/(w3c\/dom|xml\/sax)|com\/sun\/(management|net\/httpserver)|javax\/(crypto|imageio|management|naming|net|script|security\/auth\/(callback|login|x500)|sql|swing|tools|xml\/(datatype|namespace|parsers|stream|transform|validation|xpath)))\//;

const bySignature = memoize((type: ClassSummary) => groupBy(type.methods, stableSignatureOf));

export const methodIn = (type: ClassSummary | undefined, signature: string): Method | undefined =>
  type && bySignature(type).get(signature)?.[0];

export const isInterface = (type: ClassSummary) =>
  type.isAbstract && !type.methods.some(({ name }) => name === '<init>');

const isInitialiser = ({ name }: Method) => name === '<clinit>';
const isAnnotated = ({ annotations }: Method) => annotations.length > 0;
const declarationsOf = (methods: readonly Method[]) => methods.map(({ declaration }) => declaration).sort();
/** Lambdas come and go with any edit, and no framework looks for them. */
const written = (type: ClassSummary) => type.methods.filter(({ isSynthetic }) => !isSynthetic);

/** All of a class but its code. */
export function outlineOf(type: ClassSummary): string {
  return digestOf([type.header.hash, ...declarationsOf(written(type)), ...type.memberClasses]);
}

/** What a scanner takes from a class file. Spring makes beans in the order of their methods. */
export function annotationsOf(type: ClassSummary): string {
  const fields = type.fields.flatMap(({ annotated, hash }) => (annotated ? hash : []));
  const methods = type.methods.filter(isAnnotated).map(({ declaration }) => declaration);
  return digestOf([type.declaration, ...fields, ...methods]);
}

export function contentOf(type: ClassSummary): string {
  return digestOf([outlineOf(type), type.parameterNames, ...type.methods.map(({ hash }) => hash)]);
}

export class Structure {
  readonly #classes: ClassIndex;
  readonly #isInLibrary: (className: string) => boolean;
  readonly #pointcuts: () => (methodName: string) => boolean;
  readonly #linked = new Map<Method, string>();

  constructor(
    classes: ClassIndex,
    isInLibrary: (className: string) => boolean,
    pointcuts: () => (methodName: string) => boolean,
  ) {
    this.#classes = classes;
    this.#isInLibrary = isInLibrary;
    this.#pointcuts = lazy(pointcuts);
  }

  /** @param fieldNames Those that it had in the trace. Code that is unchanged cannot name a newer one, unless that hides another. */
  loaded(type: ClassSummary, fieldNames: readonly string[]): string {
    const lineage = this.#classes.lineage(type);
    const fields = lineage.flatMap((each) => each.fields);
    const methods = lineage.flatMap((each) => each.methods).filter(({ isPrivate }) => !isPrivate);
    // What a library's class declares is not known, so any member may override or hide one of its.
    const extendsLibrary = this.#classes.librarySupertypes(type).some((name) => !INERT_SUPERTYPE.test(name));
    const counted = new Set(fieldNames);
    const namesakes = groupBy(fields, ({ name }) => name);
    const countedFields = extendsLibrary
      ? fields
      : type.fields.filter(({ name }) => counted.has(name) || namesakes.get(name)?.length !== 1);
    // An interface is initialised along with its implementations only if it has an instance method with a body.
    const hasInitialiser = type.methods.some(isInitialiser);
    const deciding = hasInitialiser && isInterface(type) ? type.methods : [];
    return digestOf([
      type.declaration,
      ...countedFields.map(({ hash }) => hash),
      ...declarationsOf(methods.filter((method) => extendsLibrary || OF_OBJECT.test(method.name))),
      ...declarationsOf(deciding),
      String(hasInitialiser),
      ...this.#withAbsentTypes(type),
    ]);
  }

  /** Gives the value of each method that ran in a JVM that loaded these classes. */
  executedAmong(loaded: readonly ClassSummary[]): (type: ClassSummary, method: Method) => string {
    const classes = this.#classes;
    const heirs = groupByEach(loaded, (type) => classes.lineage(type));
    const relativesOf = memoize((type: ClassSummary) =>
      [...new Set(heirs.get(type)?.flatMap((heir) => classes.lineage(heir)))].filter(
        (other) => other !== type,
      ),
    );
    return (type, method) => {
      // A call that came here may now go to a new override, on an object of any class that was loaded.
      const rivals = method.name.startsWith('<') ? [] : relativesOf(type);
      const overrides = rivals.flatMap((other) => {
        const declared = methodIn(other, signatureOf(method));
        return declared ? [other.name, declared.declaration] : [];
      });
      return getOrAdd(this.#linked, method, () => this.#withCallees(method)) + overrides.join();
    };
  }

  /** Reflection asked for the members of this name. */
  member(type: ClassSummary, name: string): string {
    return this.#overLineage(type, (each) => [
      ...each.fields.flatMap((field) => (field.name === name ? field.hash : [])),
      ...declarationsOf(each.methods.filter((method) => method.name === name)),
    ]);
  }

  fields(type: ClassSummary): string {
    return this.#overLineage(type, (each) => each.fields.map(({ hash }) => hash));
  }

  methods(type: ClassSummary): string {
    return this.#overLineage(type, (each) => [
      ...declarationsOf(each.methods),
      ...each.memberClasses,
      ...this.#classes.family(each.name).map(({ name }) => name),
    ]);
  }

  /** For code that goes through all members, and passes over those without an annotation. */
  annotated(type: ClassSummary): string {
    // Such code looks for the annotations of a method also on those that it overrides.
    const marked = this.#classes.lineage(type).flatMap((each) => each.methods.filter(isAnnotated));
    const names = new Set(marked.map(({ name }) => name));
    const counts = ({ name }: Method) => names.has(name) || LIFECYCLE.test(name) || this.#pointcuts()(name);
    // A proxy may have to implement any method of an interface.
    const allCount = isInterface(type);
    return this.#overLineage(type, (each) => [
      annotationsOf(each),
      // A pointcut on the class as a whole matches once it has a method.
      String(written(each).some(({ name }) => !name.startsWith('<'))),
      ...declarationsOf(written(each).filter((method) => allCount || counts(method))),
    ]);
  }

  #overLineage(type: ClassSummary, partsIn: (type: ClassSummary) => string[]): string {
    return digestOf(this.#classes.lineage(type).flatMap((each) => [each.name, ...partsIn(each)]));
  }

  /** The same instruction may now be linked to another method. One that is mocked or abstract has no use of its own. */
  #withCallees(method: Method): string {
    const callees = method.calls.flatMap((call) => this.#classes.resolve(call));
    return digestOf([
      method.hash,
      ...callees.flatMap((callee) => [callee.type.name, callee.method.declaration]),
    ]);
  }

  /**
   * The hashes of the members that name a class which is only there to compile. The verifier and reflection may load
   * it, and fail, although the member is never used. They pass over an annotation that is absent.
   */
  #withAbsentTypes({ fields, methods }: ClassSummary): string[] {
    const isAbsent = (name: string): boolean => {
      const own = this.#classes.get(name);
      if (own) return this.#classes.librarySupertypes(own).some(isAbsent);
      return !OF_JDK.test(name) && !this.#isInLibrary(name);
    };
    return [
      ...fields.filter(({ signatureTypes }) => signatureTypes.some(isAbsent)),
      ...methods.filter(({ types, annotations }) =>
        types.some((name) => isAbsent(name) && !annotations.includes(name)),
      ),
    ].map(({ hash }) => hash);
  }
}
