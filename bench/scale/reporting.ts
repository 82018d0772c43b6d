// What the two benchmarks of size share.
import { writeFile } from 'node:fs/promises';
import { printHead, printRow, type Target } from '../figures.js';

export async function timed<T>(work: () => Promise<T>): Promise<{ ms: number; result: T }> {
  const startedAt = performance.now();
  const result = await work();
  return { ms: performance.now() - startedAt, result };
}

export const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;

/** Prints the targets, writes them and the figures to the file if there is one, and fails if one is missed. */
export async function conclude(
  targets: readonly Target[],
  figures: object,
  file: string | undefined,
): Promise<void> {
  console.log();
  printHead('Measure', 'Target', 'Result', '');
  for (const { name, target, result, met } of targets) printRow(name, target, result, met ? 'met' : 'MISSED');
  if (file !== undefined) await writeFile(file, `${JSON.stringify({ targets, ...figures }, undefined, 2)}\n`);
  if (targets.some(({ met }) => !met)) process.exitCode = 1;
}
