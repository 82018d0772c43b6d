/** Which jobs need a task's outputs: a bit for each project of a sample, set if an edit there makes it run. */
export type JobSet = bigint;

const SAMPLE = 64;
export const EVERY_JOB: JobSet = (1n << BigInt(SAMPLE)) - 1n;

export interface GraphPosition<T> {
  readonly before: readonly T[];
  /** Undefined for a task that does nothing by itself. */
  readonly project: string | undefined;
}

/** @param tasks Each after all that it depends on. */
export function jobsNeeding<T>(tasks: readonly T[], placeOf: (task: T) => GraphPosition<T>): Map<T, JobSet> {
  const places = tasks.map((task) => ({ task, ...placeOf(task) }));
  const projects = [...new Set(places.flatMap(({ project }) => project ?? []))];
  // In a small build, a project has several bits.
  const bits = new Map<string | undefined, JobSet>();
  for (let bit = 0; bit < SAMPLE && projects.length > 0; bit++) {
    const project = projects[Math.floor((bit * projects.length) / SAMPLE)];
    bits.set(project, (bits.get(project) ?? 0n) | (1n << BigInt(bit)));
  }

  const affected = new Map<T, JobSet>();
  for (const { task, before, project } of places)
    affected.set(
      task,
      before.reduce((all, other) => all | (affected.get(other) ?? 0n), bits.get(project) ?? 0n),
    );
  const needs = new Map<T, JobSet>();
  for (const { task, before, project } of places.toReversed()) {
    const neededBy = (needs.get(task) ?? 0n) | (project === undefined ? 0n : (affected.get(task) ?? 0n));
    needs.set(task, neededBy);
    for (const other of before) needs.set(other, (needs.get(other) ?? 0n) | neededBy);
  }
  return needs;
}

/** The share of jobs that need it. None is taken to be needed never. */
export function fractionOfJobs(neededBy: JobSet): number {
  return Math.max(1, bitsIn(Number(neededBy >> 32n)) + bitsIn(Number(BigInt.asUintN(32, neededBy)))) / SAMPLE;
}

function bitsIn(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}
