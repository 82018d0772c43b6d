import type { Snapshot } from '../../git/snapshot.js';

/** One checkout, as selection may look at it. Paths are portable. */
export interface Workspace {
  /** Absolute, with slashes. */
  readonly root: string;
  readonly snapshot: Snapshot;
  /**
   * For what git does not know: the content of a file or a whole folder, less the paths in `without`.
   * A missing path and an empty folder give the same value.
   */
  digestOf(path: string, without?: ReadonlySet<string>): string;
  /** Undefined if the file is missing or too large to search. */
  textOf(path: string): string | undefined;
  /** The size of a file, or the names in a folder. Undefined if the path is neither. */
  entryAt(path: string): { readonly size: number } | { readonly names: () => string[] } | undefined;
}
