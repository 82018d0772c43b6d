// A build's Test tasks as Ripple reads them, so that many edits can be judged without a run of Gradle for each.
import { ClasspathReader } from '../../src/bytecode/classpath-reader.js';
import { parseInvocation } from '../../src/cli/options.js';
import { subjectOf } from '../../src/model/plan.js';
import type { RunReason } from '../../src/model/reason.js';
import { withCheckout } from '../../src/pipeline/checkout.js';
import { readClasspath } from '../../src/pipeline/plan/class-paths.js';
import { plan } from '../../src/pipeline/plan/plan.js';
import { AlwaysRun } from '../../src/select/always-run.js';
import { chooseClasses } from '../../src/select/choose-classes.js';
import { classKeys, type ClasspathEntry } from '../../src/select/classes/class-keys.js';
import { KnownGood } from '../../src/select/known-good.js';
import { FolderStore } from '../../src/store/folder-store.js';
import type { ClasspathEdit } from './classpath-edits.js';
import type { Subject } from './subject.js';

/** The classes that run, as `task/class`, with tracing off and on. */
export interface Chosen {
  readonly off: readonly string[];
  readonly on: Readonly<Record<string, RunReason>>;
}

export interface KeyedBuild {
  /** The classes, as `task/class`, whose keys the edit changes. */
  changedKeys(edit: ClasspathEdit): string[];
  /** By the ledger in the store. */
  choose(edit: ClasspathEdit): Chosen;
}

/** The edits here leave the sources alone. A real one changes the task's key, so only its classes can be known good. */
class AfterEdit extends KnownGood {
  override ofTask(): undefined {
    return undefined;
  }
}

export async function readKeyedBuild(subject: Subject, store: string): Promise<KeyedBuild> {
  const { keys, preparation, ledger } = await planAll(subject, store);
  if (!keys) throw new Error('The build has no model');

  const reader = new ClasspathReader();
  const logged = preparation.flatMap(({ events }) => events).filter((seen) => seen.event === 'classpath');
  const tasks = await Promise.all(
    logged.map(async (seen) => {
      const [task] = keys.graph.resolve([seen.task]);
      const setup = task?.test;
      if (!task || !setup) throw new Error(`${seen.task} is no Test task`);
      const entries = await readClasspath(keys, task, seen, reader);
      if ('whole' in entries) throw new Error(`${task.id} runs whole: ${entries.whole}`);
      const keysOf = (classpath: readonly ClasspathEntry[]) => {
        const found = classKeys(task, setup, classpath, seen.candidates, keys);
        if ('whole' in found) throw new Error(`${task.id} runs whole: ${found.whole}`);
        return found;
      };
      return { task, entries, keysOf, before: new Set(keysOf(entries).classes.map(({ key }) => key)) };
    }),
  );
  const affectedBy = (edit: ClasspathEdit) =>
    tasks.flatMap(({ task, entries, keysOf, before }) => {
      const edited = edit(entries);
      return edited ? { task, before, after: keysOf(edited) } : [];
    });

  return {
    changedKeys: (edit) =>
      affectedBy(edit).flatMap(({ task, before, after }) =>
        after.classes.flatMap(({ name, key }) => (before.has(key) ? [] : subjectOf(task.id, name))),
      ),
    choose: (edit) => {
      const affected = affectedBy(edit);
      const running = (tracing: boolean) =>
        affected.flatMap(({ task, after }) =>
          chooseClasses(task, after, new AfterEdit(ledger, keys, tracing), new AlwaysRun([], []), undefined)
            .filter(({ run }) => run)
            .map(({ name, reason }) => [subjectOf(task.id, name), reason as RunReason] as const),
        );
      return { off: running(false).map(([name]) => name), on: Object.fromEntries(running(true)) };
    },
  };
}

async function planAll(subject: Subject, store: string) {
  const root = await subject.checkout('keyed');
  const { env } = subject.origin;
  const invocation = parseInvocation(['plan', '--select', 'all', '--directory', root], env);
  if (typeof invocation === 'string') throw new Error(`The arguments ask for ${invocation}`);
  const quiet = () => undefined;
  const host = {
    store: new FolderStore(store),
    progress: { stage: quiet, note: quiet, task: quiet, output: quiet, warn: console.error },
    env,
    signal: new AbortController().signal,
  };
  return withCheckout(invocation.request, host, async (checkout, caching) => ({
    ...(await plan(invocation.request, checkout, caching, host, { purpose: 'show' })),
    ledger: caching.ledger,
  }));
}
