// What the agent saw a test JVM use. Class names are internal, as in `shop/Cart$Item`.

/** In each, `name` is what the comment says, and `member` is absent unless it says otherwise. */
export type UseKind =
  /** A class of the build was loaded. */
  | 'class'
  /** A method of that class began. `member` is its name and descriptor. */
  | 'method'
  /** Reflection asked that class for a field or method by name, which is `member`, or for constructors, `<init>`. */
  | 'member'
  /** Reflection listed its fields; or its methods or nested classes. */
  | 'fields'
  | 'methods'
  /** Its fields or methods were listed by code that is known to pass over those without an annotation. */
  | 'annotated'
  /** Its class file was read by a known scanner, for its annotations and supertypes; or by other code than a loader. */
  | 'scanned'
  | 'bytes'
  /** A class loader was asked for a class that no loader had defined by the end, or for a class's file. */
  | 'missing'
  /** A folder within the build's own class path was listed, by a known scanner or by other code. `''` is all of a jar. */
  | 'searched'
  | 'listed'
  /** A resource of the build, by its path within the class path, was read, or only looked at. */
  | 'resource'
  | 'resource-size'
  /** A library was opened or had an entry read, other than its manifest. `name` is its entry in `classpath`. */
  | 'library'
  /** Any other path, from the repository's root. Writing includes making, moving and deleting. */
  | 'read'
  | 'probe'
  | 'list'
  | 'write'
  /** A program was started, other than by Byte Buddy to attach itself. `name` is that of its file, without a folder. */
  | 'process'
  /** Code outside the JDK loaded a native library. `name` is empty. */
  | 'native';

export interface Use {
  readonly kind: UseKind;
  readonly name: string;
  readonly member?: string;
}

/** The start or the end of a test class, by its binary name. */
export interface Boundary {
  readonly kind: 'start' | 'end';
  readonly className: string;
  /** How many uses came before it. */
  readonly at: number;
}

export interface JvmTrace {
  readonly task: string;
  /** The task's class path and test folders, in order, as portable paths. */
  readonly classpath: readonly string[];
  /** First uses only, in order, from any thread. */
  readonly uses: readonly Use[];
  readonly boundaries: readonly Boundary[];
  /** Why the trace may lack something. It then proves nothing. */
  readonly problem?: string;
}

/** What an invocation of Gradle is to trace. */
export interface Tracing {
  /** Test tasks. */
  readonly tasks: readonly string[];
  /** Portable paths. Every other entry of a class path is the build's own. */
  readonly libraries: readonly string[];
}

/** The first so many uses of a recording, which goes by its digest. */
export type Prefix = readonly [recording: string, length: number];

/** All that the JVMs of a test class had used by the time that it ended. A class seldom runs in more than one. */
export interface Prefixes {
  /** Of code, resources and libraries. */
  readonly uses: readonly Prefix[];
  /** Of other files. */
  readonly reads: readonly Prefix[];
}

/** A pass of a class, which stands for as long as its key and its prefixes are unchanged. */
export interface ClassTrace extends Prefixes {
  /** The class's trace key: what counts for it although no use shows it. */
  readonly key: string;
  /** How many tests it ran. */
  readonly count: number;
}

/** What one job's traces leave to record. It passes between jobs under these names. */
export interface JobTraces {
  /** By digest: the uses of a JVM, each with a digest of what was used, as select/traces/recording.ts packs them. */
  readonly recordings: Readonly<Record<string, string>>;
  /** By class, and for all of its JVMs by Test task. `uses` is empty if the trace cannot prove a pass. */
  readonly prefixes: Readonly<Record<string, Prefixes>>;
}
