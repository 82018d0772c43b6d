// What selection knows of a build. All paths are portable: see base/paths.ts.

export type TaskKind =
  /** Has no actions, such as `check`. */
  | 'lifecycle'
  | 'test'
  /** Has actions and declares outputs. */
  | 'output'
  /** Has actions but declares no outputs, so nothing shows what it did. */
  | 'effect'
  | 'disabled'
  /** In the graph, but not described: it belongs to a build that also supplies plugins. */
  | 'opaque';

export interface Inputs {
  /** Files, and folders with all that they hold, in their declared order. */
  readonly paths: readonly string[];
  /** Filtered folders, with the files that pass the filter. */
  readonly trees: readonly {
    readonly root: string;
    readonly includes?: readonly string[];
    readonly files: readonly string[];
  }[];
}

/** What a task's code, and the fields that it does not declare, mention. */
export interface CodeMentions {
  /** They may be paths. The repository's root appears in them as ROOT_MARK. */
  readonly strings: readonly string[];
  /** A bare name may mean a file in a folder further up. */
  readonly climbs: boolean;
  /** It lists folders, so `.` may mean all of its project. */
  readonly lists: boolean;
  readonly tasks: readonly string[];
  /** Some of the code is the build's own, and not a published plugin's. */
  readonly isOwn: boolean;
}

/** The build's own runtime class path normalization. */
export interface Normalization {
  readonly resources: readonly string[];
  readonly attributes: readonly string[];
  /** Keys to ignore, by pattern of properties files. */
  readonly properties: Readonly<Record<string, readonly string[]>>;
}

export interface TestSetup {
  readonly classpath: readonly string[];
  /** The tasks that the class path says it is built by. */
  readonly producers: readonly string[];
  readonly workingDir: string;
  /** A test runs if it matches some pattern of each list that is not empty. */
  readonly namePatterns: readonly (readonly string[])[];
  /** Its tests come from suite files or definition folders. */
  readonly notClasses: boolean;
  /** It has an action after the tests, such as `doLast`. */
  readonly laterActions: boolean;
  readonly normalization: Normalization;
}

/** What build logic did to a task, beyond its inputs and declared settings. */
export interface TaskLogic {
  /** Why that cannot be told, as in "its code uses `configurations`". The task then depends on all build logic. */
  readonly opaque: string | undefined;
  /** The build itself wrote its class or one of its actions, which may do more than make its outputs. */
  readonly hasOwnCode: boolean;
  /** Digests of its closures, the values that they use, and settings that are no inputs. Values may be secret. */
  readonly settings: Readonly<Record<string, string>>;
  /** The plugins whose code it runs, with their dependencies. */
  readonly libraries: readonly string[];
  /** A digest of which file goes into which of its properties, through which filters, and where its outputs go. */
  readonly wiring: string;
}

export interface Task {
  /** Unique across included builds. */
  readonly id: string;
  readonly name: string;
  readonly projectDir: string;
  readonly kind: TaskKind;
  /** `reports` only formats test results. `ships` copies, archives or publishes its declared inputs. */
  readonly role: 'verifies' | 'reports' | 'compiles' | 'cleans' | 'ships' | 'other';
  readonly requested: boolean;
  readonly dependsOn: readonly string[];
  readonly finalizedBy: readonly string[];
  /** May name tasks that are not in the graph. */
  readonly mustRunAfter: readonly string[];
  /** For a Test task, all but its class path. */
  readonly inputs: Inputs;
  /**
   * What it may read beyond those: nothing, if its type is a checked one; what it names; that and what lies
   * beside its inputs; or all of its project too.
   */
  readonly undeclared: 'nothing' | 'named' | 'nearby' | 'project';
  readonly mentions: CodeMentions;
  /** It only copies or archives files, as `processResources` and `jar` do. */
  readonly copies: boolean;
  /** It is one of JaCoCo's reports or gates. */
  readonly readsCoverage: boolean;
  readonly outputs: readonly string[];
  /** Values may be secret. The repository's root appears in them as ROOT_MARK. */
  readonly settings: Readonly<Record<string, string>>;
  /** Why its inputs do not tell whether it must run. */
  readonly unknown: string | undefined;
  /** It has an `onlyIf`, so a green build may have skipped it. */
  readonly conditional: boolean;
  /** The snapshot and dynamic dependencies of its project and of the root project, as `group:name:1.+`. */
  readonly moving: readonly string[];
  /** A library among its project's dependencies depends on a project of the build. */
  readonly calledByLibrary: boolean;
  readonly logic: TaskLogic;
  readonly test: TestSetup | undefined;
}

export interface Model {
  /** Versions, platform and arguments, by label. Values may be secret. */
  readonly environment: Readonly<Record<string, string>>;
  readonly logic: {
    /** Globs, files and folders of build logic, and the libraries that it uses. */
    readonly globs: readonly string[];
    readonly paths: readonly string[];
    /** Globs of the files that choose Gradle and its JVM. */
    readonly wrapper: readonly string[];
    /** The entries of gradle.properties that a plugin may read while a task runs. Values may be secret. */
    readonly properties: Readonly<Record<string, string>>;
    /** Why all tasks depend on all of the logic, if they do. */
    readonly opaque: string | undefined;
  };
  /** Folders that Gradle fills. */
  readonly generatedDirs: readonly string[];
  /** Folders whose files are named by their content or by a version, such as the dependency cache. */
  readonly toolDirs: readonly string[];
  /** Of the outermost build. */
  readonly rootDir: string;
  readonly projectDirs: readonly string[];
  /** Sources of source sets that the requested tasks do not compile. */
  readonly idleSources: readonly string[];
  /** Each after all that it depends on. */
  readonly tasks: readonly Task[];
}

/** A Test task's class path, as seen once its dependencies have run. */
export interface TestClasspath {
  readonly classpath: readonly string[];
  readonly testDirs: readonly string[];
  /** The class files that the build's own includes and excludes leave, relative to `testDirs`. */
  readonly candidates: readonly string[];
}
