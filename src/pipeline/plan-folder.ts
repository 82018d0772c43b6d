// The folder that holds a plan and the results of its shards.
import { mkdir, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { codeOf, messageOf, UsageError } from '../base/errors.js';
import { findRoot } from '../git/repository.js';
import type { Snapshot } from '../git/snapshot.js';
import { openPlan, openResult, type Opened, type PlanDocument, type ResultDocument } from './documents.js';

export const PLAN_FILE = 'ripple-plan';
const RESULT_FILE = /^result-([1-9]\d*)-([1-9]\d*)$/;
const IGNORED = `/.gitignore\n/${PLAN_FILE}\n/result-[1-9]*-[1-9]*\n`;

export function resultFileOf(shard: number, attempt: number): string {
  return `result-${shard}-${attempt}`;
}

const isOurs = (name: string) => name === PLAN_FILE || RESULT_FILE.test(name);

async function writing(dir: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw new UsageError(
      `Cannot write to ${dir} (${messageOf(error)}). Name a folder that you can write to.`,
    );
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
export function writeInto(dir: string, root: string, name: string, text: string): Promise<void> {
  return writing(dir, async () => {
    await writeFile(join(dir, name), text);
    if ((await realpath(dir)).startsWith(root + sep) && !(await readdir(dir)).includes('.gitignore'))
      await writeFile(join(dir, '.gitignore'), IGNORED);
  });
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

export async function readPlan(dir: string): Promise<Opened<PlanDocument>> {
  const text = await readFile(join(dir, PLAN_FILE), 'utf8').catch((error: unknown) => {
    const absent = ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');
    throw new UsageError(
      `${absent ? `There is no plan in ${dir}` : `Cannot read the plan (${messageOf(error)})`}. Write one with: ripple plan --out DIR`,
    );
  });
  const opened = openPlan(text);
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
  const opened = await readFile(join(dir, resultFileOf(shard, attempt)), 'utf8').then(
    openResult,
    () => 'cannot be read',
  );
  if (typeof opened === 'string') return problem(opened);
  const result = opened.content;
  if (result.plan !== plan.digest) return problem('belongs to another plan');
  if (result.shard !== shard) return problem(`is that of shard ${result.shard}`);
  // A shard that refused to run says why itself.
  if (result.commit !== plan.content.commit && typeof result.found !== 'string')
    return problem('belongs to another commit');
  return result;
}
