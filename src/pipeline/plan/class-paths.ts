// Builds the class paths of Test tasks, and reads them to give each test class its key.
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { messageOf } from '../../base/errors.js';
import { ClasspathReader } from '../../bytecode/classpath-reader.js';
import type { Observer } from '../../gradle/build.js';
import { RUN_EVERYTHING, type Execution } from '../../model/execution.js';
import type { Task, TestClasspath } from '../../model/task.js';
import {
  classKeys,
  crossTaskGraph,
  isOwnEntry,
  type ClassKeys,
  type ClasspathEntry,
  type WholeTask,
} from '../../select/classes/class-keys.js';
import { hasActions } from '../../select/tasks/needs.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import type { Caching } from '../cache/caching.js';
import { ReadAhead } from './read-ahead.js';

import type { BuildEvent } from '../../model/events.js';
import type { KeyedBuild } from './read-build.js';

const MANY_CLASSES = 20_000;

export interface Preparation {
  /** These log their class paths instead of running. */
  readonly tests: readonly Task[];
  /** Only these run. */
  readonly tasks: { has(task: Task): boolean };
  readonly forced: readonly string[];
}

/** The reader has already parsed some of the classes, while Gradle compiled others. */
export async function prepare(
  { gradle, keys, workspace }: KeyedBuild,
  caching: Caching,
  { tests, tasks, forced }: Preparation,
  observer?: Observer,
): Promise<{ execution: Execution; reader: ClasspathReader }> {
  const skipped = keys.graph.tasks.filter((task) => hasActions(task) && !tasks.has(task));
  const options = {
    ...RUN_EVERYTHING,
    skipped: skipped.map(({ id }) => id),
    inspected: tests.map(({ id }) => id),
    forced,
  };
  const ahead = new ReadAhead();
  const reading: Observer = {
    output: (line) => observer?.output(line),
    event: (event) => {
      observer?.event(event);
      if (event.event !== 'finish' || event.outcome === 'skipped') return;
      // A guess, which decides nothing but what is parsed early.
      const compilers = keys.graph.resolve([event.task]).filter((task) => task.role === 'compiles');
      for (const path of compilers.flatMap((task) => task.outputs))
        if (path.includes('/classes/')) ahead.add(workspace.absolute(path));
    },
  };
  const execution = await caching
    .withOutputs(keys, options, (all) => gradle.execute(all, 'prepare', reading))
    .finally(() => ahead.stop());
  return { execution, reader: ahead.reader() };
}

/** @param events Those in which the tasks have logged their class paths. */
export async function classKeysOf(
  build: KeyedBuild,
  tests: readonly Task[],
  events: readonly BuildEvent[],
  signal: AbortSignal,
  reader = new ClasspathReader(),
): Promise<Map<Task, ClassKeys | WholeTask>> {
  const { keys, workspace } = build;
  workspace.forget();
  const logged = new Map(
    events.filter((event) => event.event === 'classpath').map((event) => [event.task, event]),
  );
  const found = new Map<Task, ClassKeys | WholeTask>(
    tests.map((task) => [task, { whole: 'Gradle did not tell its class path' }]),
  );
  const classpaths = new Map<Task, ClasspathEntry[]>();
  for (const task of tests) {
    signal.throwIfAborted();
    const seen = logged.get(task.id);
    const read = seen && (await readClasspath(keys, task, seen, reader));
    if (Array.isArray(read)) classpaths.set(task, read);
    else if (read) found.set(task, read);
  }
  const shared = crossTaskGraph(classpaths, keys);
  // V8 would let the heap grow to four times what is in use before it collects again.
  if (shared.pool.names.length > MANY_CLASSES) setFlagsFromString('--heap-growing-percent=25');
  for (const [task, entries] of classpaths) {
    await setImmediate();
    signal.throwIfAborted();
    const candidates = logged.get(task.id)?.candidates ?? [];
    if (task.test) found.set(task, classKeys(task, task.test, entries, candidates, keys, shared));
  }
  return found;
}

/** The build's own classes are parsed. Of a library, the names of its files are enough. */
export async function readClasspath(
  keys: TaskKeys,
  task: Task,
  seen: Pick<TestClasspath, 'classpath' | 'testDirs'>,
  reader: ClasspathReader,
): Promise<ClasspathEntry[] | WholeTask> {
  const entries: ClasspathEntry[] = [];
  for (const path of new Set([...seen.classpath, ...seen.testDirs])) {
    const absolute = resolve(keys.workspace.root, path);
    try {
      const isOwn = seen.testDirs.includes(path) || isOwnEntry(path, task, keys);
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
