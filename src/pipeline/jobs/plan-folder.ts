// The folder that holds a plan and the results of its shards.
import { mkdir, readdir, readFile, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { codeOf, messageOf, UsageError } from '../../base/errors.js';
import type { Shape } from '../../base/shape.js';
import { decodeFile } from '../../base/text.js';
import { findRoot } from '../../git/repository.js';
import type { Snapshot } from '../../git/snapshot.js';
import { isPlan, isResult } from './document-shapes.js';
import { openPlan, openResult, type Opened, type PlanDocument, type ResultDocument } from './documents.js';

export const PLAN_FILE = 'ripple-plan';
const RESULT_FILE = /^result-([1-9]\d*)-([1-9]\d*)$/;
const IGNORED = `/.gitignore\n/${PLAN_FILE}\n/result-[1-9]*-[1-9]*\n`;
const MOST_BYTES = 256 << 20;
const TOO_LARGE = `is larger than the limit of ${MOST_BYTES >> 20} MiB`;

export function resultFileOf(shard: number, attempt: number): string {
  return `result-${shard}-${attempt}`;
}

const isOurs = (name: string) => name === PLAN_FILE || RESULT_FILE.test(name);

async function writing(dir: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const fix = codeOf(error) === 'ENOSPC' ? 'Free some space' : 'Name a folder that you can write to';
    throw new UsageError(`Cannot write to ${dir} (${messageOf(error)}). ${fix}.`);
  }
}

/** Makes the folder, or removes an earlier plan and its results from it. */
export function clearFolder(dir: string): Promise<void> {
  return writing(dir, async () => {
    await mkdir(dir, { recursive: true });
    for (const name of (await readdir(dir)).filter(isOurs)) await rm(join(dir, name));
  });
}

/** Inside the repository the file is also hidden from git, so that no later run takes it for a change. */
export async function writeInto(dir: string, root: string, name: string, text: string): Promise<void> {
  const fits = Buffer.byteLength(text) <= MOST_BYTES;
  await writing(dir, async () => {
    // Even an empty result keeps that of an earlier attempt from counting.
    await writeFile(join(dir, name), fits ? text : '');
    if ((await realpath(dir)).startsWith(root + sep) && !(await readdir(dir)).includes('.gitignore'))
      await writeFile(join(dir, '.gitignore'), IGNORED);
  });
  if (!fits) throw new UsageError(`The file ${name} ${TOO_LARGE}. Run fewer tasks in one job.`);
}

export async function withoutPlanFiles(snapshot: Snapshot, root: string, dir: string): Promise<Snapshot> {
  const real = await realpath(dir);
  const ours = new Set(
    (await readdir(real)).filter(isOurs).map((name) => relative(root, join(real, name)).replaceAll(sep, '/')),
  );
  return {
    files: new Map([...snapshot.files].filter(([path]) => !ours.has(path))),
    untracked: new Set([...snapshot.untracked].filter((path) => !ours.has(path))),
  };
}

/** A text completes "The file ...". A shell or an editor may have saved it again in another encoding. */
async function readDocument<T>(
  path: string,
  open: (text: string) => Opened<T> | string,
  shape: Shape,
): Promise<Opened<T> | string> {
  if ((await stat(path)).size > MOST_BYTES) return TOO_LARGE;
  const opened = open(decodeFile(await readFile(path)));
  return typeof opened === 'string' || shape(opened.content) ? opened : 'has a layout that is not known';
}

export async function readPlan(dir: string): Promise<Opened<PlanDocument>> {
  const opened = await readDocument(join(dir, PLAN_FILE), openPlan, isPlan).catch((error: unknown) => {
    const absent = ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');
    throw new UsageError(
      `${absent ? `There is no plan in ${dir}` : `Cannot read the plan (${messageOf(error)})`}. Write one with: ripple plan --out DIR`,
    );
  });
  if (typeof opened !== 'string') return opened;
  throw new UsageError(
    `The plan in ${dir} ${opened}. Plan again, with the same version of Ripple in every job.`,
  );
}

/** The root of the planned build, in the repository that holds a folder. */
export async function plannedDirectory(dir: string, from: string): Promise<string> {
  const { settings } = (await readPlan(dir)).content;
  return resolve(await findRoot(from), settings.directory);
}

/** 0 if the shard has no result. */
export async function lastAttempt(dir: string, shard: number): Promise<number> {
  const found = (await readdir(dir).catch(() => [])).map((name) => RESULT_FILE.exec(name));
  return Math.max(0, ...found.map((match) => (Number(match?.[1]) === shard ? Number(match?.[2]) : 0)));
}

/** A shard's newest result, or why it does not count. An older one never stands in for it. */
export async function readResult(
  dir: string,
  plan: Opened<PlanDocument>,
  shard: number,
): Promise<ResultDocument | string> {
  const attempt = await lastAttempt(dir, shard);
  if (attempt === 0)
    return `Shard ${shard} left no result: it did not start, or did not come to its end. Run it again.`;
  const problem = (text: string) => `The result of shard ${shard} ${text}. Run that shard again.`;
  const file = join(dir, resultFileOf(shard, attempt));
  const opened = await readDocument(file, openResult, isResult).catch(() => 'cannot be read');
  if (typeof opened === 'string') return problem(opened);
  const result = opened.content;
  if (result.plan !== plan.digest) return problem('belongs to another plan');
  if (result.shard !== shard) return problem(`is that of shard ${result.shard}`);
  // A shard that refused to run says why itself.
  if (result.commit !== plan.content.commit && typeof result.found !== 'string')
    return problem('belongs to another commit');
  return result;
}
