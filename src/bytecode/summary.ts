// What selection needs to know of a class file. Class names are internal: `pkg/Outer$Inner`.

export interface MemberRef {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export interface Call extends MemberRef {
  /**
   * True if the callee takes a String and, at every such call in the member, the first String parameter
   * is provably a constant. Never true for a method handle. Only worked out for callees that return
   * `java/lang/Class` or an array of it; false for all others.
   */
  readonly constantString: boolean;
  /**
   * The static String field, as `owner.name`, into which its result goes at once. Only worked out for static callees
   * that take nothing and return a String. Any other use of the callee is a call of its own, without this.
   */
  readonly storedIn?: string;
}

/** What a method, or the rest of a class, refers to. Lists hold no duplicates, and no primitives or arrays. */
export interface References {
  /** Every class named: owners, casts, catches, descriptors, generic signatures and all lists below. */
  readonly types: readonly string[];
  /** Class literals, in code, in bootstrap arguments and in run-time annotations. */
  readonly literals: readonly string[];
  /** Methods invoked or taken as handles, bootstrap methods included. */
  readonly calls: readonly Call[];
  /** String constants: in code, constant fields, run-time annotations and bootstrap arguments. */
  readonly strings: readonly string[];
  /** Types of run-time annotations, also nested ones and those on parameters, types and record components. */
  readonly annotations: readonly string[];
}

export interface Field {
  readonly name: string;
  readonly isStatic: boolean;
  /** Classes in its descriptor and generic signature. */
  readonly signatureTypes: readonly string[];
  readonly annotated: boolean;
  /** Of its flags, name, type, constant value and annotations. */
  readonly hash: string;
}

export interface Method extends References {
  readonly name: string;
  /** The same, but that of a lambda does not change with the lambdas of other methods. Hashes hold this one. */
  readonly stableName: string;
  readonly descriptor: string;
  readonly isPublic: boolean;
  readonly isPrivate: boolean;
  readonly isStatic: boolean;
  readonly isSynthetic: boolean;
  /** The name in the source of a Spock feature, whose method is only numbered. */
  readonly title: string | undefined;
  /** Classes in its descriptor, generic signature and throws clause. */
  readonly signatureTypes: readonly string[];
  /** `annotation/Type.element` for each element that its own run-time annotations, or nested ones, set. */
  readonly annotationElements: readonly string[];
  /** `owner.name` of the static String fields that it reads or writes, other than through `storedIn`. */
  readonly staticStrings: readonly string[];
  /** It writes a field, or an object into an array. */
  readonly stores: boolean;
  /** Free of line numbers, local variable names and constant pool order. */
  readonly hash: string;
  /** The same without its code: a hash of what reflection and linking can see. */
  readonly declaration: string;
}

export interface ClassSummary {
  readonly name: string;
  readonly superName: string | undefined;
  readonly interfaces: readonly string[];
  /** An interface or an abstract class. */
  readonly isAbstract: boolean;
  readonly sourceFile: string | undefined;
  /** The class that declares it, or whose method does. */
  readonly enclosing: string | undefined;
  readonly memberClasses: readonly string[];
  /** Those of a sealed type, in Java or Kotlin. */
  readonly permittedSubclasses: readonly string[];
  /** The classes that Kotlin's metadata names, where reflection finds more than the JVM's signatures show. */
  readonly metadataTypes: readonly string[];
  /** Type arguments of its superclass and interfaces, as in `extends TypeReference<List<Item>>`. */
  readonly supertypeArguments: readonly string[];
  /**
   * Everything but the methods: version, flags, supertypes, annotations, and the fields in their order.
   * Its references leave out the enclosing, member, nest and permitted classes.
   */
  readonly header: References & { readonly hash: string };
  /** The header's hash without the fields. */
  readonly declaration: string;
  readonly fields: readonly Field[];
  /** In class file order. */
  readonly methods: readonly Method[];
  /** Digest of the parameter names in debug tables, which some containers read. */
  readonly parameterNames: string;
}

/** The contents of a folder or jar on a class path. */
export interface JarOrFolder {
  /** By path inside the folder or jar, such as `pkg/A.class` or `META-INF/versions/17/pkg/A.class`. */
  readonly classes: ReadonlyMap<string, ClassSummary>;
  /** Every other file, and `module-info.class`. */
  readonly resources: ReadonlyMap<string, Resource>;
  /** `path: cause` for each file that could not be read. If there is any, the rest cannot be relied on. */
  readonly unreadable: readonly string[];
}

export interface Resource {
  readonly digest: string;
  /** Left out above the size limit. */
  readonly bytes: Uint8Array | undefined;
}
