// Estimates which future jobs will need a task's outputs, so that outputs needed together share a pack.

/** A bit for each of 64 imagined jobs, each of which follows an edit to one project. */
export type JobSet = bigint;

const SAMPLE = 64;
export const EVERY_JOB: JobSet = (1n << BigInt(SAMPLE)) - 1n;

export interface GraphPosition<T> {
  readonly before: readonly T[];
  /** Undefined for a task that does nothing by itself. */
  readonly project: string | undefined;
}

/** @param tasks Each after all that it depends on. */
export function jobsNeeding<T>(
  tasks: readonly T[],
  positionOf: (task: T) => GraphPosition<T>,
): Map<T, JobSet> {
  const positions = tasks.map((task) => ({ task, ...positionOf(task) }));
  const projects = [...new Set(positions.flatMap(({ project }) => project ?? []))];
  // In a small build, a project has several bits.
  const bits = new Map<string | undefined, JobSet>();
  for (let bit = 0; bit < SAMPLE && projects.length > 0; bit++) {
    const project = projects[Math.floor((bit * projects.length) / SAMPLE)];
    bits.set(project, (bits.get(project) ?? 0n) | (1n << BigInt(bit)));
  }

  // An edit affects the tasks after it. Each of those needs the outputs of all tasks before it.
  const affected = new Map<T, JobSet>();
  for (const { task, before, project } of positions)
    affected.set(
      task,
      before.reduce((all, other) => all | (affected.get(other) ?? 0n), bits.get(project) ?? 0n),
    );
  const needed = new Map<T, JobSet>();
  for (const { task, before, project } of positions.toReversed()) {
    const neededBy = (needed.get(task) ?? 0n) | (project === undefined ? 0n : (affected.get(task) ?? 0n));
    needed.set(task, neededBy);
    for (const other of before) needed.set(other, (needed.get(other) ?? 0n) | neededBy);
  }
  return needed;
}

/** From 1/64 to 1: any output may be needed some day. */
export function fractionOfJobs(jobs: JobSet): number {
  return Math.max(1, bitsIn(Number(jobs >> 32n)) + bitsIn(Number(BigInt.asUintN(32, jobs)))) / SAMPLE;
}

function bitsIn(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}
