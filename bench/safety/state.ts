import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UsageError } from '../../src/base/errors.js';
import type { TaskOutcome } from '../../src/model/result.js';
import type { OracleVerdict } from './oracle.js';
import type { Series, Subject } from './series.js';
import { digestOf, type Edits, type Tree } from './tree.js';

/** One JSON file, which appears whole or not at all, so that a run can be stopped anywhere. */
export class Slot<T> {
  constructor(private readonly file: string) {}

  async read(): Promise<T | undefined> {
    return existsSync(this.file) ? (JSON.parse(await readFile(this.file, 'utf8')) as T) : undefined;
  }

  async write(value: T): Promise<T> {
    const draft = `${this.file}.${process.pid}`;
    await mkdir(dirname(this.file), { recursive: true });
    await writeFile(draft, JSON.stringify(value));
    await rename(draft, this.file);
    return value;
  }
}

/** A copy of a subject and the verdicts on it. They lie under the copy's digest, so none outlives its sources. */
export class Snapshot {
  private constructor(
    private readonly folder: string,
    readonly tree: Tree,
  ) {}

  static async take(state: string, subject: Subject): Promise<Snapshot> {
    const tree = await subject.read();
    const folder = join(state, subject.name, digestOf(tree));
    await new Slot<Tree>(join(folder, 'tree.json')).write(tree);
    return new Snapshot(folder, tree);
  }

  /** The copy with the most oracle verdicts, or a new one if there is none. */
  static async saved(state: string, subject: Subject): Promise<Snapshot> {
    const copies = await Promise.all(
      (await namesIn(join(state, subject.name))).map(async (digest) => {
        const folder = join(state, subject.name, digest);
        return { folder, verdicts: (await namesIn(join(folder, 'oracle'))).length };
      }),
    );
    const [fullest] = copies.sort((one, other) => other.verdicts - one.verdicts);
    if (!fullest) return Snapshot.take(state, subject);
    const tree = await new Slot<Tree>(join(fullest.folder, 'tree.json')).read();
    if (!tree) throw new UsageError(`${fullest.folder} has lost its tree.json. Remove the folder.`);
    return new Snapshot(fullest.folder, tree);
  }

  oracle(series: Series, edits: Edits): Slot<OracleVerdict> {
    return new Slot(join(this.folder, 'oracle', fileName(series, edits)));
  }

  /** `runner` tells apart the bundles, and the ways to run one. */
  ripple(runner: string, series: Series, edits: Edits): Slot<RippleVerdict> {
    return new Slot(join(this.folder, `ripple-${runner}`, fileName(series, edits)));
  }
}

export function configurationOf({ gradleArguments }: Series): string {
  return digestOf({ arguments: JSON.stringify(gradleArguments) });
}

function fileName(series: Series, edits: Edits): string {
  return `${configurationOf(series)}-${digestOf(edits)}.json`;
}

async function namesIn(folder: string): Promise<string[]> {
  return existsSync(folder) ? readdir(folder) : [];
}

export interface TaskVerdict {
  readonly outcome: TaskOutcome;
  /** The classes that failed: those that Gradle started, and their members and nested classes. */
  readonly failed: readonly string[];
  readonly unfinished: readonly string[];
}

/** What `ripple run` found, or what `ripple plan` would run. */
export interface RippleVerdict {
  readonly red: boolean;
  /** Why there is no report to compare. */
  readonly error?: string;
  readonly tasks: Readonly<Record<string, TaskVerdict>>;
  /** Of a plan, in place of `tasks`: by task that runs or is blocked, the classes that it skips. */
  readonly skipped?: Readonly<Record<string, readonly string[]>>;
  readonly classesRun: number;
  /** The classes that only a trace let it skip. */
  readonly classesNotUsed?: number;
  /** Of the test classes that a first run executes, from 0 to 1. Absent if that number is 0 or unknown. */
  readonly share?: number;
}
