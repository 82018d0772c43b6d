// What the outputs in a checkout were made from. It lies in Gradle's own folder, and goes when Gradle's history does.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unlessThrown } from '../../base/errors.js';
import type { Task } from '../../model/task.js';

export class OutputStamps {
  readonly #root: string;
  readonly #file: string;
  readonly #stamps: Map<string, unknown>;

  /** @param rootDir Of the outermost build, from the repository's root. */
  constructor(root: string, rootDir: string) {
    this.#root = root;
    this.#file = join(root, rootDir, '.gradle', 'ripple-outputs.json');
    const stored = unlessThrown((): unknown => JSON.parse(readFileSync(this.#file, 'utf8')));
    this.#stamps = new Map(Object.entries(Object(stored) as object));
  }

  /** Whether the task has left any file, which Gradle might find up to date. */
  hasOutputs(task: Task): boolean {
    return task.outputs.some((path) => holdsAnything(resolve(this.#root, path)));
  }

  matches(task: Task, digest: string | undefined): boolean {
    const stamp = this.#stamps.get(task.id);
    return digest !== undefined && Array.isArray(stamp) && stamp.includes(digest);
  }

  /** @param digests The task's key, and that of its unseen inputs, as far as they are known. None if it failed. */
  set(task: Task, digests: readonly (string | undefined)[]): void {
    this.#stamps.set(task.id, digests.filter(Boolean));
  }

  /** Call it before Gradle runs: if the run is killed, no stamp may describe what it left. */
  withdraw(): void {
    if (existsSync(this.#file)) rmSync(this.#file);
  }

  save(): void {
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(this.#file, JSON.stringify(Object.fromEntries(this.#stamps)));
    } catch {
      // Without stamps, the next run in this checkout executes more.
    }
  }
}

function holdsAnything(path: string): boolean {
  return unlessThrown(() => !statSync(path).isDirectory() || readdirSync(path).length > 0) ?? false;
}
