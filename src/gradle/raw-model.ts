// The files that init/model.gradle writes. Paths are absolute.
import type { TestSetup } from './model.js';

export interface RawInput {
  readonly property: string;
  readonly paths: string[];
  /** Files are relative to the root. */
  readonly trees: { readonly root: string; readonly files: string[] }[];
}

export interface RawTask {
  readonly id: string;
  readonly name: string;
  /** Its class, then the superclasses. */
  readonly types: string[];
  readonly verification: boolean;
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
  readonly test: TestSetup | null;
}

export interface RawProject {
  readonly id: string;
  readonly dir: string;
  readonly buildDir: string;
  readonly buildFile: string;
  readonly scriptClasspath: string[];
  readonly idleSources: string[];
  readonly drifts: boolean;
  readonly calledByLibrary: boolean;
}

export interface RawBuild {
  readonly root: boolean;
  readonly dir: string;
  readonly scriptClasspath: string[];
  readonly projects: RawProject[];
  readonly tasks: RawTask[];
}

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
  readonly unannounced: Pick<RawTask, 'id' | 'dependsOn'>[];
}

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
