// What a test JVM can have learnt from the repository's files, other than through its class path.
import { randomUUID } from 'node:crypto';
import { digestOf } from '../../base/digest.js';
import { baseName, isWithinAny, joinPath, PathIndex } from '../../base/paths.js';
import { memoize } from '../../base/memoize.js';
import type { Task } from '../../model/task.js';
import type { Use } from '../../model/trace.js';
import type { Workspace } from '../files/workspace.js';
import type { TaskKeys } from '../tasks/task-keys.js';
import { shortValue, type RecordedUse, type ValuedUse } from './recording.js';

/** Whether they are there depends on how the repository was checked out, and on what has run. */
const NEVER_LISTED = new Set(['.git', '.gradle', '.kotlin']);

const versionedIn = memoize((workspace: Workspace) => new PathIndex(workspace.snapshot.files.keys()));
const isVersioned = (path: string, workspace: Workspace) => versionedIn(workspace).under(path).length > 0;

/** Of any use of a file but `output`. Empty for a path that is absent. */
export function fileValueOf({ kind, name, member }: RecordedUse, workspace: Workspace): string {
  if (kind === 'scratch') return shortValue(isVersioned(name, workspace) ? 'versioned' : '');
  // The snapshot is from before the run, whatever the run did to the file.
  const id = kind === 'read' ? workspace.snapshot.files.get(name) : undefined;
  if (id !== undefined) return shortValue(id);
  try {
    const entry = workspace.entryAt(name);
    if (!entry) return '';
    if ('size' in entry)
      return shortValue(kind === 'read' ? workspace.digestOf(name) : `${entry.size} bytes`);
    const overlooked = new Set(member.split('/'));
    const names = kind === 'list' ? entry.names() : [];
    return shortValue(digestOf(names.filter((each) => !NEVER_LISTED.has(each) && !overlooked.has(each))));
  } catch {
    // As for a path that may not be read, or whose name is too long. The JVM got no further either.
    return shortValue('unreadable');
  }
}

/** The file may not have been built yet, so the keys of its writers stand for it. */
export function outputValueOf(path: string, test: Task, keys: TaskKeys): string {
  const writers = keys.graph.writersOf(path, test);
  return shortValue(writers.map((writer) => keys.of(writer).key ?? randomUUID()).join());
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
  if (kind !== 'read' && kind !== 'probe' && kind !== 'list') return undefined;
  const { workspace, graph } = keys;
  const isMade = (path: string) => keys.isGenerated(path) && !keys.files.ids.has(path);
  const isScratch = (path: string) => written.has(path) && !isVersioned(path, workspace);
  if (!keys.files.ids.has(name) && isWithinAny(name, graph.outputs) && !isScratch(name)) {
    // A task's temporary folder holds what Gradle needs to run it, such as JaCoCo's agent.
    const value = /(^|\/)tmp\//.test(name) ? '' : outputValueOf(name, test, keys);
    if (value !== '') return { kind: 'output', name, member: '', value };
  }
  if (isMade(name)) return undefined;
  const entry = kind === 'list' && !isScratch(name) ? workspace.entryAt(name) : undefined;
  const inside = entry && 'names' in entry ? entry.names().map((each) => joinPath(name, each)) : [];
  const overlooked = inside.filter(
    (path) => isScratch(path) || (isMade(path) && !isVersioned(path, workspace)),
  );
  const use = {
    kind: isScratch(name) ? 'scratch' : kind,
    name,
    member: overlooked.map(baseName).join('/'),
  } as const;
  return { ...use, value: fileValueOf(use, workspace) };
}
