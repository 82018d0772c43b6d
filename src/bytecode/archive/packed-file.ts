// One view of the files in a jar and in a folder, and the batches in which they are read.
/** A file in a jar or folder. */
export interface PackedFile {
  /** Relative, with forward slashes. */
  readonly name: string;
  /** Throws if the content cannot be had. The bytes are only good until another file is read. */
  read(mostBytes: number): Buffer;
}

/**
 * A batch is read synchronously, which for small files is faster and holds one descriptor at a time. The
 * event loop gets a turn between two, so that signals and child processes are still served.
 */
const FILES_PER_BATCH = 256;
const BYTES_PER_BATCH = 1 << 20;

/** In the order of their names. A file that is larger than a batch has one to itself. */
export function inBatches<T extends { readonly name: string; readonly size?: number }>(
  files: readonly T[],
): T[][] {
  const batches: T[][] = [];
  let bytes = 0;
  for (const file of files.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))) {
    const last = batches.at(-1);
    bytes += file.size ?? 0;
    if (last && last.length < FILES_PER_BATCH && bytes <= BYTES_PER_BATCH) {
      last.push(file);
    } else {
      batches.push([file]);
      bytes = file.size ?? 0;
    }
  }
  return batches;
}
