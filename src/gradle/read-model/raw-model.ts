// The files that init/model.gradle writes. Paths are absolute.
import type { TestSetup } from '../../model/task.js';

export interface RawInput {
  readonly property: string;
  readonly paths: string[];
  /** Files are relative to the root. */
  readonly trees: { readonly root: string; readonly includes: string[]; readonly files: string[] }[];
  /** The includes and excludes of its trees. */
  readonly patterns: string[];
}

type Author = 'gradle' | 'plugin' | 'build';

/** Whose code a task runs, and what that code and its fields hold. */
export interface RawCode {
  /** Who wrote its class. A plugin is a published one: buildSrc is the build's own. */
  readonly author: Author;
  /** Who added actions or filters to it, other than Gradle. */
  readonly addedBy: Author[];
  /** Strings and absolute paths. */
  readonly mentions: string[];
  /** It uses `rootDir`, `parentFile` or the like. */
  readonly climbs: boolean;
  readonly lists: boolean;
  /** It uses `subprojects` or the like, or it cannot be looked into. */
  readonly readsAnywhere: boolean;
  readonly tasks: string[];
  /** The plain values that its closures hold, by name. */
  readonly values: Record<string, string>;
}

/** What init/model-logic.gradle makes of a task. */
export interface RawLogic {
  /** Its type promises that the declared inputs decide what it does. */
  readonly cacheable: boolean;
  readonly opaque: string | null;
  readonly hasOwnCode: boolean;
  readonly facts: Record<string, string>;
  readonly libraries: string[];
}

export interface RawTask {
  readonly id: string;
  readonly name: string;
  /** Its class, then the superclasses. */
  readonly types: string[];
  readonly verification: boolean;
  readonly ignoresFailures: boolean;
  readonly group: string | null;
  readonly hasActions: boolean;
  readonly enabled: boolean;
  readonly conditional: boolean;
  readonly untracked: boolean;
  readonly requested: boolean;
  readonly dependsOn: string[];
  readonly finalizedBy: string[];
  readonly mustRunAfter: string[];
  readonly inputs: RawInput[];
  readonly outputs: string[];
  readonly settings: Record<string, string>;
  readonly unknown: string[];
  readonly code: RawCode | null;
  readonly logic: RawLogic | null;
  readonly test: TestSetup | null;
}

export interface RawProject {
  readonly id: string;
  readonly dir: string;
  readonly buildDir: string;
  readonly buildFile: string;
  readonly scriptClasspath: string[];
  readonly idleSources: string[];
  readonly moving: readonly string[];
  readonly calledByLibrary: boolean;
}

export interface RawBuild {
  readonly root: boolean;
  readonly dir: string;
  readonly scriptClasspath: string[];
  /** Of its gradle.properties. */
  readonly properties: Record<string, string>;
  readonly hasTaskListener: boolean;
  readonly projects: RawProject[];
  readonly tasks: RawTask[];
}

/** What all builds of the tree share: the root build, its included builds and buildSrc. */
export interface RawTree {
  readonly userHome: string;
  readonly gradleHome: string | null;
  readonly javaHome: string;
  readonly system: Record<string, string>;
  readonly initScripts: string[];
  readonly pluginBuilds: {
    readonly dirs: string[];
    readonly buildDirs: string[];
    readonly libraries: string[];
  }[];
  /** Tasks that ran while the build was configured. */
  readonly executed: string[];
  readonly undescribed: Pick<RawTask, 'id' | 'dependsOn'>[];
}

export interface RawModel {
  readonly version: string;
  readonly tree: RawTree;
  readonly builds: readonly RawBuild[];
}

/** The content of each file, by the start of its name. */
export interface RawFiles {
  readonly gradle: { readonly version: string };
  readonly build: RawBuild;
  readonly tree: RawTree;
  /** Our own script failed. */
  readonly problem: { readonly message: string };
  /** The build failed. */
  readonly failure: {
    readonly messages: string[];
    readonly source: string | null;
    readonly line: number | null;
  };
}
