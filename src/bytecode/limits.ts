import { ClassFormatError } from './format-error.js';

const MB = 1024 * 1024;

/** A larger resource keeps only its digest. */
export const MAX_KEPT_RESOURCE_BYTES = 8 * MB;

// Against zip bombs and mazes of links. Past any of these a jar or folder is unreadable, which only costs time.
export const MAX_ENTRIES = 1_000_000;
export const MAX_CLASS_BYTES = 32 * MB;
export const MAX_FILE_BYTES = 512 * MB;
export const MAX_DIRECTORY_BYTES = 256 * MB;
/** For all entries of a jar together, both packed and unpacked. */
export const MAX_JAR_BYTES = 1024 * MB;

export function tooLarge(what: string, limit: number): ClassFormatError {
  return new ClassFormatError(`${what} is larger than the limit of ${limit / MB} MB`);
}

export function checkSize(what: string, size: number, limit: number): void {
  if (size > limit) throw tooLarge(what, limit);
}

export function checkEntryCount(count: number): void {
  if (count > MAX_ENTRIES) throw new ClassFormatError(`it has more than the limit of ${MAX_ENTRIES} entries`);
}
