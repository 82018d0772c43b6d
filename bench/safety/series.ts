import type { Mutation } from './faults/operator.js';
import { sourceOf, type Source } from './faults/source.js';
import type { Tree } from './tree.js';

/** The kind of an edit that should leave Gradle green, and is tried to see how much Ripple runs. */
export const HARMLESS = 'harmless';

export interface Change extends Mutation {
  readonly kind: string;
}

/** A sequence of changes, each applied alone to one configuration of a build. */
export interface Series {
  readonly name: string;
  readonly gradleArguments: readonly string[];
  /** For a build too slow to check from clean: the oracle keeps its outputs, and forces these modules' tests. */
  readonly forced?: readonly string[];
  /** For a build whose tests are slow: Ripple only plans, and must select every class that fails in Gradle. */
  readonly planned?: boolean;
  /** It ends once this many changes are detected. Without a quota, every change is tried. */
  readonly quota?: number;
  readonly changes: (tree: Tree, seed: string) => Iterable<Change> | Promise<Iterable<Change>>;
}

export interface Subject {
  readonly name: string;
  /** Subjects of one group share their rows in the report. */
  readonly group: string;
  /** Where a fault can make a test hang: several times what a Test task needs on a busy machine. */
  readonly timeoutSeconds?: number;
  /** Whether a change that does not compile counts towards a quota. Among faults in code it proves little. */
  readonly countsNotCompiling?: boolean;
  readonly read: () => Promise<Tree>;
  readonly series: readonly Series[];
}

export function sourcesOf(tree: Tree): Source[] {
  return Object.keys(tree)
    .sort()
    .map((path) => sourceOf(path, tree[path] ?? ''));
}

/** Whether a file is one of these paths, or lies under one. */
export function within(...paths: string[]): (source: Source) => boolean {
  return ({ path }) => paths.some((each) => path === each || path.startsWith(`${each}/`));
}
