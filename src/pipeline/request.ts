// What the action and the CLI hand to a command.
import { digestOf } from '../base/digest.js';
import type { Progress } from '../base/progress.js';
import { CommandLine } from '../gradle/command-line.js';
import type { RerunRequest } from '../model/rerun-request.js';
import { maskFor, type Mask } from '../secrets/secrets.js';
import { userProperties } from '../secrets/user-properties.js';
import type { Store } from '../store/store.js';
import type { CACHE_VALUES, TRACE_VALUES } from './parse-values.js';

/** What the user asks for. Both entries fill it from inputs of the same names. */
export interface Request {
  readonly tasks: readonly string[];
  readonly arguments: readonly string[];
  /** Absolute. */
  readonly directory: string;
  readonly gradle: string | undefined;
  /** A revision that is presumed green. */
  readonly base: string | undefined;
  /** A revision that the change is meant for, green or not. Failures are compared with it if there is no base. */
  readonly target: string | undefined;
  readonly select: 'affected' | 'all';
  /** For task outputs. */
  readonly cache: (typeof CACHE_VALUES)[number];
  /** Whether an agent watches the test JVMs. A plan that was written without it has none, which counts as `off`. */
  readonly trace?: (typeof TRACE_VALUES)[number];
  /** Further tries for a failed test. */
  readonly retries: number;
  /** The most jobs to spread a written plan over. */
  readonly shards: number;
  readonly ignore: readonly string[];
  readonly alwaysRun: readonly string[];
  readonly volatile: readonly string[];
  /** Whose passes count. */
  readonly scope: string;
  /** Further files and folders that all tasks depend on, from the repository's root. */
  readonly logic: readonly string[];
  /** Digests of how the entry's surroundings are set up, by labels that can be shown. All tasks depend on them. */
  readonly setUp?: Readonly<Record<string, string>>;
  /** The same from the files of another checkout, if they tell. A written plan does not hold it. */
  readonly setUpOfCopy?: (root: string) => Promise<Request['setUp']>;
  /** Tests to run even if they are known good. Recorded failures of other tests then stand, and do not run. */
  readonly rerun?: RerunRequest;
  /** What the entry has to say about its choices, for the report. */
  readonly notes: readonly string[];
}

/** What a job that follows a written plan brings itself. All other settings come from the plan. */
export interface JobSettings {
  readonly arguments: readonly string[];
  /** Absolute. Any folder of the repository. */
  readonly directory: string;
  readonly gradle: string | undefined;
  /** From 1. Of the results of one shard, that of the highest attempt counts. */
  readonly attempt: number;
}

/** Where the pipeline runs. */
export interface Host {
  readonly store: Store;
  readonly progress: Progress;
  readonly env: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
  /** Values to mask, beside those that Ripple finds by itself. */
  readonly secrets?: readonly string[];
  /** The user also runs Gradle by hand here, so its own local build cache, if it uses one, is the warmer. */
  readonly terminal?: boolean;
}

export function commandLineOf(request: Request): CommandLine {
  return new CommandLine([...request.tasks, ...request.arguments]);
}

/** Hides the secrets of the arguments, the environment and the Gradle user home. */
export function maskOf(request: Request, { env, secrets }: Host): Mask {
  const words = [...request.tasks, ...request.arguments];
  return maskFor(words, env, { properties: userProperties(words, env, request.directory), values: secrets });
}

/** The key under which the ledger's `trees` notes that this command line has run over a git tree. */
export function treeKeyOf(tree: string, request: Request): string {
  return digestOf([tree, ...request.tasks, ...Object.entries(commandLineOf(request).settings).flat()]);
}
