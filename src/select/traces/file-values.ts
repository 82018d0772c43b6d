// What a test JVM can have learnt from the repository's files, other than through its class path.
import { randomUUID } from 'node:crypto';
import { digestOf } from '../../base/digest.js';
import { baseName, joinPath, parentOf, PathIndex, selfAndAncestors } from '../../base/paths.js';
import { memoize } from '../../base/memoize.js';
import type { Task } from '../../model/task.js';
import type { Use } from '../../model/trace.js';
import type { Workspace } from '../files/workspace.js';
import type { TaskKeys } from '../tasks/task-keys.js';
import { tasksBehindClasspath } from '../tasks/test-classpath.js';
import { shortValue, type RecordedUse, type ValuedUse } from './recording.js';

/** Whether they are there depends on how the repository was checked out, and on what has run. */
const NEVER_LISTED = new Set(['.git', '.gradle', '.kotlin']);

const versionedIn = memoize((workspace: Workspace) => new PathIndex(workspace.snapshot.files.keys()));
const isVersioned = (path: string, workspace: Workspace) => versionedIn(workspace).under(path).length > 0;

/** A path that a test made up may hold a secret. Masked, it names no file, and so counts for nothing. */
export function withoutSecret(use: Use, keys: TaskKeys, mask: (text: string) => string): Use {
  const isOfFile = ['read', 'probe', 'list', 'write'].includes(use.kind);
  const name = isOfFile ? mask(use.name) : use.name;
  const isKnown = () => isVersioned(use.name, keys.workspace) || keys.isGenerated(use.name);
  return name === use.name || isKnown() ? use : { ...use, name };
}

/** Of any use of a file but `output`. Empty for a path that is absent. */
export function fileValueOf(use: RecordedUse, workspace: Workspace): string {
  const { kind, name } = use;
  // Writing goes another way if the path is taken, or if its folder is gone.
  if (kind === 'scratch')
    return shortValue([name, parentOf(name)].filter((path) => isVersioned(path, workspace)).join('\n'));
  // The snapshot is from before the run, whatever the run did to the file.
  const id = workspace.snapshot.files.get(name) ?? '';
  if (kind === 'read' && id !== '') return shortValue(id);
  const mode = id.startsWith('link:') ? id : id.endsWith('+x') ? 'executable' : '';
  return shortValue(mode + onDisk(use, workspace));
}

function onDisk({ kind, name, member }: RecordedUse, workspace: Workspace): string {
  try {
    const entry = workspace.entryAt(name);
    if (!entry) return '';
    if ('size' in entry) return kind === 'read' ? workspace.digestOf(name) : `${entry.size} bytes`;
    const made = new Set(member.split('/'));
    const counts = (each: string) =>
      made.has(each) ? isVersioned(joinPath(name, each), workspace) : !NEVER_LISTED.has(each);
    return digestOf(kind === 'list' ? entry.names().filter(counts) : []);
  } catch {
    // As for a path that may not be read, or whose name is too long. The JVM got no further either.
    return 'unreadable';
  }
}

/** The file may not have been built yet, so the keys of its writers stand for it. */
function outputValueOf(path: string, test: Task, keys: TaskKeys): string {
  const { graph, workspace } = keys;
  const isListed = path.endsWith('/');
  const name = isListed ? path.slice(0, -1) : path;
  const writers = isListed ? graph.writersAround(name, test) : graph.writersOf(name, test);
  const made = writers.map((writer) => keys.of(writer).key ?? randomUUID());
  // A task may write into a folder that also has files which are checked in, such as `docs`.
  const isMixed = [...selfAndAncestors(name)].some(
    (folder) => keys.isGenerated(folder) && isVersioned(folder, workspace),
  );
  if (!isMixed) return shortValue(made.join());
  const versioned = isListed ? versionedIn(workspace).under(name) : [String(isVersioned(name, workspace))];
  return shortValue(digestOf([...made, ...versioned]));
}

/** Whether the file is made along with the class path, as the sources that a processor generates are. */
function comesWithClasspath(path: string, test: Task, { graph }: TaskKeys): boolean {
  const writers = graph.writersOf(path, test);
  return writers.length > 0 && writers.every((writer) => tasksBehindClasspath(graph, test).has(writer));
}

/**
 * The value that a use of an earlier task's output has now. If the file comes with the class path, its content decides,
 * and not its writer's key, which changes with any edit.
 *
 * @param isPrepared False for the pass of the task as a whole, whose key holds those of such writers.
 */
export function outputValueNow(use: ValuedUse, test: Task, keys: TaskKeys, isPrepared: boolean): string {
  const { name, member, value } = use;
  const [kind, content] = member.split(' ');
  const isSame =
    (kind === 'read' || kind === 'probe') &&
    comesWithClasspath(name, test, keys) &&
    (!isPrepared || fileValueOf({ kind, name, member: '' }, keys.workspace) === content);
  return isSame ? value : outputValueOf(name, test, keys);
}

/**
 * A use of a file as it is recorded. Undefined for any other use, and for what no task before the tests has put in a
 * build folder.
 *
 * @param written The paths that any test JVM of the run wrote.
 */
export function recordedRead(
  { kind, name }: Use,
  test: Task,
  keys: TaskKeys,
  written: ReadonlySet<string>,
): ValuedUse | undefined {
  if (kind !== 'read' && kind !== 'probe' && kind !== 'list' && kind !== 'write') return undefined;
  const { workspace } = keys;
  const isMade = (path: string) => keys.isGenerated(path) && !keys.files.ids.has(path);
  const isScratch = (path: string) => written.has(path) && !isVersioned(path, workspace);
  const output = kind === 'list' ? `${name}/` : name;
  const value = kind !== 'write' && isMade(name) ? outputValueOf(output, test, keys) : '';
  if (value !== '') {
    const isKnown =
      (kind === 'read' || kind === 'probe') && !written.has(name) && comesWithClasspath(name, test, keys);
    const member = isKnown ? `${kind} ${fileValueOf({ kind, name, member: '' }, workspace)}` : '';
    return { kind: 'output', name: output, member, value };
  }
  if (isMade(name)) return undefined;
  const entry = kind === 'list' && !isScratch(name) ? workspace.entryAt(name) : undefined;
  const inside = entry && 'names' in entry ? entry.names().map((each) => joinPath(name, each)) : [];
  const overlooked = inside.filter(
    (path) => isScratch(path) || (isMade(path) && !isVersioned(path, workspace)),
  );
  const use = {
    kind: kind === 'write' || isScratch(name) ? 'scratch' : kind,
    name,
    member: overlooked.map(baseName).join('/'),
  } as const;
  return { ...use, value: fileValueOf(use, workspace) };
}
