// The temporary folder that lasts as long as a run.
import { mkdtemp, readdir, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, messageOf, UsageError } from '../base/errors.js';
import { freeBytes, makeOwnFolder } from '../store/disk.js';
import { discard, isAbandoned, PROCESS_TAG } from '../store/leftovers.js';
import type { Host } from './request.js';

const SCRATCH = /^ripple-run-(\d+-[0-9a-f]{8})-\w{6}$/;
/** With less than this free, a failure is put down to the disk. */
const FULL_BYTES = 1 << 20;
const FIX = `Free some space, or set ${process.platform === 'win32' ? 'TEMP' : 'TMPDIR'} to another folder.`;

/** Gives the work a private folder. It also removes those of runs that were killed. */
export async function withScratch<T>(host: Host, work: (scratch: string) => Promise<T>): Promise<T> {
  let parent = tmpdir();
  let scratch: string | undefined;
  const full = () => `The disk of the temporary folder ${parent} is full`;
  const isFull = async () => (await freeBytes(parent)) < FULL_BYTES;
  try {
    try {
      parent = await realpath(parent);
      if (!javaCanName(parent, host.env)) parent = await realpath('/tmp');
      await sweep(parent);
      scratch = await mkdtemp(join(parent, `ripple-run-${PROCESS_TAG}-`));
      await makeOwnFolder(scratch);
    } catch (error) {
      throw new UsageError(`Cannot write to the temporary folder (${messageOf(error)}). ${FIX}`);
    }
    const result = await work(scratch);
    if (await isFull()) host.progress.warn(`${full()}, which may be the cause of a failure. ${FIX}`);
    return result;
  } catch (error) {
    // Files that Gradle could only half write fail in all sorts of ways.
    if (!host.signal.aborted && (await isFull())) throw new UsageError(`${full()}. ${FIX}`);
    if (['ENOSPC', 'EDQUOT'].includes(codeOf(error) ?? ''))
      throw new UsageError(`A disk is full (${messageOf(error)}). ${FIX}`);
    throw error;
  } finally {
    if (scratch !== undefined) await discard(scratch);
  }
}

/** On Linux, Java encodes the names of files as the locale says, and that of a bare container is ASCII. */
export function javaCanName(path: string, env: NodeJS.ProcessEnv): boolean {
  const locale = [env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean) ?? '';
  return process.platform !== 'linux' || /utf-?8/i.test(locale) || /^[ -~]*$/.test(path);
}

async function sweep(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const [path, owner] = [join(parent, name), SCRATCH.exec(name)?.[1]];
    if (owner !== undefined && (await isAbandoned(path, owner))) await discard(path);
  }
}
