export interface Snapshot {
  /**
   * Every tracked file, and every untracked one that git does not ignore, as it is in the working tree:
   * path from the repository root, with slashes, to an id of its content and mode.
   */
  readonly files: ReadonlyMap<string, string>;
  readonly untracked: ReadonlySet<string>;
}
