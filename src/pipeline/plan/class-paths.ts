import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { messageOf } from '../../base/errors.js';
import { ClasspathReader } from '../../bytecode/classpath-reader.js';
import type { Build, Observer } from '../../gradle/build.js';
import { RUN_EVERYTHING, type Execution } from '../../model/execution.js';
import type { Model, Task, TestClasspath } from '../../model/task.js';
import {
  classKeys,
  crossTaskGraph,
  isOwnEntry,
  type ClassKeys,
  type ClasspathEntry,
  type WholeTask,
} from '../../select/classes/class-keys.js';
import { hasActions } from '../../select/tasks/needs.js';
import { TaskKeys, type KeyOptions } from '../../select/tasks/task-keys.js';
import type { Caching } from '../cache/caching.js';
import type { DiskWorkspace } from './disk-workspace.js';
import { ReadAhead } from './read-ahead.js';

const MANY_CLASSES = 20_000;

/** A build at one revision, with its keys: the user's working tree, or the base. */
export class Checkout {
  readonly build: Build;
  readonly keys: TaskKeys;
  readonly #workspace: DiskWorkspace;
  #ahead: Promise<ClasspathReader> | undefined;

  constructor(build: Build, model: Model, workspace: DiskWorkspace, options: KeyOptions) {
    this.build = build;
    this.keys = new TaskKeys(model, workspace, options);
    this.#workspace = workspace;
  }

  /** Runs only the given tasks, and has the Test tasks log their class paths instead of running. */
  async prepare(
    caching: Caching,
    tests: readonly Task[],
    tasks: { has(task: Task): boolean },
    forced: readonly string[],
    observer?: Observer,
  ): Promise<Execution> {
    const skipped = this.keys.graph.tasks.filter((task) => hasActions(task) && !tasks.has(task));
    const options = {
      ...RUN_EVERYTHING,
      skipped: skipped.map(({ id }) => id),
      inspected: tests.map(({ id }) => id),
      forced,
    };
    const ahead = new ReadAhead();
    const reading: Observer = {
      ...observer,
      output: (line) => observer?.output(line),
      event: (event) => {
        observer?.event(event);
        if (event.event !== 'finish' || event.outcome === 'skipped') return;
        for (const path of this.#classFoldersOf(event.task)) ahead.add(this.#workspace.absolute(path));
      },
    };
    try {
      return await caching.withOutputs(this.keys, options, (given) =>
        this.build.execute(given, 'prepare', reading),
      );
    } finally {
      this.#ahead = ahead.finish();
    }
  }

  /** A guess, which decides nothing but what is parsed early. */
  #classFoldersOf(id: string): string[] {
    const compilers = this.keys.graph.resolve([id]).filter((task) => task.role === 'compiles');
    return compilers.flatMap((task) => task.outputs).filter((path) => path.includes('/classes/'));
  }

  async readClasses(
    tests: readonly Task[],
    prepared: Execution,
    signal: AbortSignal,
  ): Promise<Map<Task, ClassKeys | WholeTask>> {
    const reader = (await this.#ahead) ?? new ClasspathReader();
    this.#ahead = undefined;
    this.#workspace.forget();
    const logged = new Map(
      prepared.events.filter((event) => event.event === 'classpath').map((event) => [event.task, event]),
    );
    const found = new Map<Task, ClassKeys | WholeTask>(
      tests.map((task) => [task, { whole: 'Gradle did not tell its class path' }]),
    );
    const classpaths = new Map<Task, ClasspathEntry[]>();
    for (const task of tests) {
      signal.throwIfAborted();
      const seen = logged.get(task.id);
      const read = seen && (await this.#entriesOf(task, seen, reader));
      if (Array.isArray(read)) classpaths.set(task, read);
      else if (read) found.set(task, read);
    }
    const ground = crossTaskGraph(classpaths, this.keys);
    // V8 would let the heap grow to four times what is in use before it collects again.
    if (ground.pool.names.length > MANY_CLASSES) setFlagsFromString('--heap-growing-percent=25');
    for (const [task, entries] of classpaths) {
      await setImmediate();
      signal.throwIfAborted();
      const candidates = logged.get(task.id)?.candidates ?? [];
      if (task.test) found.set(task, classKeys(task, task.test, entries, candidates, this.keys, ground));
    }
    return found;
  }

  async #entriesOf(
    task: Task,
    seen: TestClasspath,
    reader: ClasspathReader,
  ): Promise<ClasspathEntry[] | WholeTask> {
    const entries: ClasspathEntry[] = [];
    for (const path of new Set([...seen.classpath, ...seen.testDirs])) {
      const absolute = this.#workspace.absolute(path);
      try {
        const isOwn = seen.testDirs.includes(path) || isOwnEntry(path, task, this.keys);
        entries.push(
          isOwn
            ? { path, bundle: await reader.read(absolute) }
            : { path, entries: await reader.list(absolute) },
        );
      } catch (error) {
        return { whole: `its class path cannot be read (${path}: ${messageOf(error)})` };
      }
    }
    return entries;
  }
}
