import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';

/** Opening a pipe would otherwise wait for a writer. Windows has neither pipes of this kind nor the flag. */
const FLAGS = constants.O_RDONLY | ((constants as Partial<typeof constants>).O_NONBLOCK ?? 0);

const scratch = Buffer.allocUnsafe(1 << 18);

/**
 * Reads a file with few system calls and no allocation, which counts when there are 100,000 small ones.
 * The bytes are only good until the next call.
 */
export function peekAtFile(path: string, mostBytes: number): Buffer | 'too large' | 'not regular' {
  const file = openSync(path, FLAGS);
  try {
    const stats = fstatSync(file);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) return 'not regular';
    if (stats.size > mostBytes) return 'too large';
    const count = stats.size < scratch.length ? readSync(file, scratch, 0, scratch.length, 0) : -1;
    return count === stats.size ? scratch.subarray(0, count) : readFileSync(file);
  } finally {
    closeSync(file);
  }
}
