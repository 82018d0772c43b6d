import { messageOf } from '../base/errors.js';

/**
 * Keeps state between runs, in a folder or in the Actions cache. An entry is one saved ledger, a pack holds task
 * outputs, and a family is all of those for one scope. None is ever changed, so writers need no lock.
 */
export interface Store {
  /** For working files on this machine. Its path is the same on every run. */
  readonly workFolder: string;
  /** Why nothing may be written, if so. */
  readonly readOnly: string | undefined;
  /** The current entries of a family. The caller merges them. */
  read(family: string): Promise<Uint8Array[]>;
  /** Adds an entry that supersedes those of its family that this instance has read or written. */
  write(family: string, data: Uint8Array): Promise<void>;
  /** Undefined if there is none of that name. */
  readPack(family: string, name: string): Promise<Uint8Array | undefined>;
  /** @param name 32 hexadecimal digits, never used before. */
  writePack(family: string, name: string, data: Uint8Array): Promise<void>;
  /** Frees the dropped packs, at once or in time. One in neither set may belong to a run in progress. */
  sweepPacks(family: string, kept: ReadonlySet<string>, dropped: ReadonlySet<string>): Promise<void>;
  /** Stops whatever the store has started. */
  close(): Promise<void>;
}

/** The store has given up for this job. Every later call fails with the same message. */
export class StoreOff extends Error {}

/** Once the store has given up, every failure gets the same text, so that it is shown only once. */
export function warningFor(error: unknown, consequence: string): string {
  return error instanceof StoreOff ? error.message : `${consequence}: ${messageOf(error)}`;
}
