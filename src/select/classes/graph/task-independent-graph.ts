// Finds the edges that are the same for several Test tasks. The rules run unchanged, against a class path and a
// runtime that answer only what is the same for all of those tasks, and throw on any other question.
import { lazy } from '../../../base/collections.js';
import type { ClassSummary } from '../../../bytecode/summary.js';
import type { Task } from '../../../model/task.js';
import { FileNames, type Mentions } from '../../files/file-names.js';
import type { Rule } from '../../rules/rule.js';
import type { TaskKeys } from '../../tasks/task-keys.js';
import { ClassIndex } from '../classpath/class-index.js';
import type { ClasspathSet, ClassPool } from '../classpath/class-pool.js';
import { testTypesIn, type PathSource, type TestRuntime } from '../test-runtime.js';
import { ClassGraph } from './class-graph.js';
import type { ClassNode, Part } from './class-node.js';
import type { Edge, Node } from './node.js';

/** Made once, since a stack trace would cost more than the work that is given up. */
const DIFFERS = new Error('The answer differs between Test tasks');

function giveUp(): never {
  throw DIFFERS;
}

/** What the tasks have around them, but for the class path. */
export type CommonFiles = Pick<TestRuntime, 'files' | 'toolFiles' | 'outputs' | 'textOf'>;

/** The only answer that holds for all tasks is that a string names no file from any working directory. */
export function commonFiles(tasks: readonly Task[], keys: TaskKeys): CommonFiles {
  const workingDirs = tasks.map((task) => task.test?.workingDir ?? '');
  const resolving = (names: () => FileNames): PathSource['names']['resolve'] => {
    const narrow = lazy(() => names().narrowing(workingDirs));
    return (mentions: Mentions) => (mentions.strings.length > 0 && narrow()(mentions) ? giveUp() : []);
  };
  const outputs = () =>
    new FileNames(
      keys.graph.tasks.flatMap((task) => task.outputs),
      keys.workspace.root,
    );
  return {
    files: {
      names: {
        resolve: resolving(() => keys.names),
        hasFileNamed: (name) => keys.names.hasFileNamed(name),
        filesUnder: giveUp,
      },
      idOf: giveUp,
    },
    toolFiles: keys.files.tools,
    outputs: {
      names: { resolve: resolving(outputs), hasFileNamed: giveUp, filesUnder: giveUp },
      idOf: giveUp,
    },
    textOf: giveUp,
  };
}

/** It may be passed on to `resolve`. Any other use gives up. */
const SOME_FOLDER = new Proxy({}, { get: giveUp }) as string;

export class TaskIndependentGraph extends ClassGraph {
  readonly #partOf: (type: ClassSummary, part: Part) => ClassNode | undefined;

  constructor(
    pool: ClassPool,
    presentOn: ClasspathSet,
    files: CommonFiles,
    rules: readonly Rule[],
    partOf: (type: ClassSummary, part: Part) => ClassNode | undefined,
  ) {
    const classes = new ClassIndex({
      pool,
      get: (name) => {
        const found = pool.get(name);
        return found && (found.presentOn?.covers(presentOn) ? found.copies[0].type : giveUp());
      },
      ownerOf: ({ name }) => pool.get(name)?.owner ?? '',
      all: giveUp,
    });
    const runtime = {
      ...files,
      workingDir: SOME_FOLDER,
      testTypes: testTypesIn(classes),
      get task() {
        return giveUp();
      },
      get resources() {
        return giveUp();
      },
      get libraries() {
        return giveUp();
      },
    };
    super(classes, runtime, rules);
    this.#partOf = partOf;
  }

  override part(type: ClassSummary, part: Part): ClassNode {
    return this.#partOf(type, part) ?? giveUp();
  }

  override node(): Node {
    return giveUp();
  }

  /** Undefined if they may differ between the tasks. */
  commonEdgesOf(node: ClassNode): readonly Edge[] | undefined {
    try {
      return this.edgesOf(node);
    } catch (error) {
      if (error === DIFFERS) return undefined;
      throw error;
    }
  }
}
