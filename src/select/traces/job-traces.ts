// Turns the traces of one Test task's JVMs into what the ledger keeps of them.
import { groupBy, sum } from '../../base/collections.js';
import { shortList } from '../../base/names.js';
import { subjectOf } from '../../model/plan.js';
import type { Task } from '../../model/task.js';
import type { JobTraces, JvmTrace, Prefix, Prefixes, Use } from '../../model/trace.js';
import { signatureOf, stableSignatureOf } from '../classes/classpath/class-index.js';
import { dotted, outermost } from '../classes/jvm-names.js';
import type { TaskKeys } from '../tasks/task-keys.js';
import type { ClasspathValues } from './classpath-values.js';
import { recordedRead } from './file-values.js';
import { libraryNameOf } from './libraries.js';
import { cut } from './prefixes.js';
import { pack, type RecordedUse, type ValuedUse } from './recording.js';
import { onlyTestsIn } from './scanners.js';

/** Libraries start these to ask about the machine. They run no code of the build, and read none of its files. */
const INQUIRY = /^(uname|hostname|ldconfig|getconf|id|sysctl|which|tty|stty|docker-credential-\w+)$/;
/** Docker reads the folders that it is told to mount, where no agent sees it. */
const DOCKER_CLIENT = /^(docker-java|testcontainers|docker-client)/;
/** Stands in `member` for a use of a class that holds only tests. No other class minds if that is deleted. */
export const OF_A_TEST = ';test';

export interface TracedRun {
  readonly task: Task;
  readonly jvms: readonly JvmTrace[];
  /** The classes that ran, and whether each passed a test. */
  readonly classes: ReadonlyMap<string, boolean>;
  /** Undefined if the task is not selected by class. Only the files that it read are then kept. */
  readonly values: ClasspathValues | undefined;
  /** The paths that any test JVM of the run wrote. */
  readonly written: ReadonlySet<string>;
}

/** `notes` say which classes are left to their static keys, and why. */
export function recordingsOf(run: TracedRun, keys: TaskKeys): JobTraces & { readonly notes: string[] } {
  const { task, classes, written } = run;
  // A class may have run in any of the JVMs, so one bad trace spoils all.
  const problem = run.jvms.find((jvm) => jvm.problem !== undefined)?.problem;
  const values = problem === undefined ? run.values : undefined;
  const recordings: Record<string, string> = {};
  const jvms = run.jvms.map((jvm) => {
    const { uses, lengths } = cut(jvm);
    const ofClasses = uses.filter(({ kind }) => kind === 'class' || kind === 'method');
    return {
      lengths,
      whole: uses.length,
      process: uses.findIndex(({ kind, name }) => kind === 'process' && !INQUIRY.test(name)),
      uses,
      seen: groupBy(ofClasses, ({ name }) => dotted(outermost(name))),
      readsUpTo: prefixesOf(
        uses.map((use) => recordedRead(use, task, keys, written)),
        recordings,
      ),
      usesUpTo: values && prefixesOf(valued(uses, values), recordings, classpathUse(values)),
    };
  });

  const prefixes: Record<string, Prefixes> = {
    [task.id]: { uses: [], reads: jvms.flatMap((jvm) => jvm.readsUpTo(jvm.whole)) },
  };
  const programs = new Map<string, string>();
  for (const [name, passedTests] of classes) {
    const started = jvms.filter(({ lengths }) => lengths.has(name));
    // A class that holds no test, or none that the filters let through, is only looked at.
    const own = (started.length > 0 ? started : jvms.filter(({ seen }) => seen.has(name))).map((jvm) => ({
      jvm,
      length: jvm.lengths.get(name) ?? jvm.whole,
    }));
    const probed = own.some(({ jvm }) =>
      jvm.seen.get(name)?.some(({ kind }) => kind === 'method' || !passedTests),
    );
    const starter = own.find(({ jvm, length }) => jvm.process >= 0 && jvm.process < length)?.jvm;
    if (starter && passedTests) programs.set(name, starter.uses[starter.process]?.name ?? '');
    prefixes[subjectOf(task.id, name)] = {
      uses: probed && !starter ? own.flatMap(({ jvm, length }) => jvm.usesUpTo?.(length) ?? []) : [],
      reads: own.flatMap(({ jvm, length }) => jvm.readsUpTo(length)),
    };
  }

  const started = shortList([...new Set(programs.values())], 3);
  const tested = sum([...classes.values()].map(Number));
  const notes = [
    ...(problem === undefined
      ? []
      : [`${task.id} has no trace, so the bytecode alone selects its classes: ${problem}.`]),
    ...(values && programs.size > 0
      ? [
          `The bytecode alone selects ${programs.size} of ${tested} classes of ${task.id}: their JVM started ${started}.`,
        ]
      : []),
  ];
  return { recordings, prefixes, notes };
}

function valued(uses: readonly Use[], values: ClasspathValues): (ValuedUse | undefined)[] {
  const { classes } = values;
  const isTest = onlyTestsIn(classes);
  const isOfTest = (name: string) => classes.named([outermost(name)]).some(isTest);
  const recorded = uses.map(({ kind, name, member = '' }): RecordedUse | undefined => {
    if (kind === 'read' || kind === 'probe' || kind === 'list' || kind === 'write' || kind === 'process')
      return undefined;
    if (kind === 'library') {
      const library = libraryNameOf(name);
      return DOCKER_CLIENT.test(library)
        ? { kind: 'native', name: '', member }
        : { kind, name: library, member };
    }
    if (kind === 'scanned') return { kind, name, member: isOfTest(name) ? OF_A_TEST : '' };
    if (kind === 'method') {
      const method = member.includes('lambda$')
        ? classes.get(name)?.methods.find((each) => signatureOf(each) === member)
        : undefined;
      return { kind, name, member: method ? stableSignatureOf(method) : member };
    }
    if (kind !== 'class') return { kind, name, member };
    const fields = classes.get(name)?.fields.map((field) => field.name) ?? [];
    return { kind, name, member: [...(isOfTest(name) ? [OF_A_TEST] : []), ...fields].join('/') };
  });
  const valueOf = values.among(recorded.filter((use) => use !== undefined));
  return recorded.map((use) => use && { ...use, value: valueOf(use) });
}

function classpathUse(values: ClasspathValues): ValuedUse {
  const use = { kind: 'class-path', name: '', member: '' } as const;
  return { ...use, value: values.among([])(use) };
}

/** Gives the prefix of the kept uses among the first so many, and adds the recording when one is first asked for. */
function prefixesOf(
  uses: readonly (ValuedUse | undefined)[],
  recordings: Record<string, string>,
  first?: ValuedUse,
) {
  const kept = first ? [first] : [];
  const keptBefore = uses.map((use) => (use ? kept.push(use) - 1 : kept.length));
  let id: string | undefined;
  return (length: number): Prefix[] => {
    const count = keptBefore[length] ?? kept.length;
    if (count === 0) return [];
    if (id === undefined) {
      const packed = pack(kept);
      id = packed.id;
      recordings[id] = packed.text;
    }
    return [[id, count]];
  };
}
