// Names the process that a file or folder belongs to, so that what a killed one left can be removed.
import { readlinkSync } from 'node:fs';
import { lstat, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { hexDigest } from '../base/digest.js';
import { codeOf, unlessThrown } from '../base/errors.js';

/** No run takes this long, so what is older is abandoned, even if its process id is in use again. */
const LONGEST_RUN_MS = 7 * 24 * 60 * 60 * 1000;

const PID_NAMESPACE = unlessThrown(() => readlinkSync('/proc/self/ns/pid')) ?? '';
/** A process id means something only on one machine, and in one container of it. */
const HERE = hexDigest(`${hostname()} ${PID_NAMESPACE}`, 8);

export const PROCESS_TAG = `${process.pid}-${HERE}`;

/** @param tag Starts with the `PROCESS_TAG` of the process that made the path. */
export async function isAbandoned(path: string, tag: string): Promise<boolean> {
  const [pid, machine = HERE] = tag.split('-');
  if (machine === HERE && !isAlive(Number(pid))) return true;
  const stats = await lstat(path).catch(() => undefined);
  return stats === undefined || Date.now() - stats.mtimeMs > LONGEST_RUN_MS;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** What cannot be removed now, as a file that Windows holds open, is left to a later run. */
export function discard(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}
