/** Keeps state between runs. Entries are immutable, and each writer has its own. */
export interface Store {
  /** The current entries of a family. The caller merges them. */
  read(family: string): Promise<Uint8Array[]>;
  /** Adds an entry that supersedes those of its family that this instance has read or written. */
  write(family: string, data: Uint8Array): Promise<void>;
}
