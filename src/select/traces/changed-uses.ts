// What speaks against the passes that rest on one recording: the uses that have changed, and code that the agent
// cannot follow.
import { getOrAdd } from '../../base/collections.js';
import type { Change } from '../../model/facts.js';
import type { ClassGraph } from '../classes/graph/class-graph.js';
import { isFollowed, type Node } from '../classes/graph/node.js';
import { dotted, outermost } from '../classes/jvm-names.js';
import { childProcess, nativeCode, scanner } from '../rules/scanning.js';
import type { ClasspathValues } from './classpath-values.js';
import { OF_A_TEST } from './job-traces.js';
import type { Mark } from './reached-uses.js';
import { changeOf } from './reads.js';
import type { ValuedUse } from './recording.js';
import { methodIn } from './structure.js';

const OF_CLASS = new Set(['class', 'method', 'member', 'fields', 'methods', 'annotated', 'scanned', 'bytes']);

export interface Objection extends Mark {
  /** False if nothing need have changed, and the trace just cannot tell. */
  readonly isChange: boolean;
}

export interface Objections {
  /** They count for the classes that reach them. */
  readonly reached: readonly Objection[];
  /** The first that counts for all classes. */
  readonly general: { readonly at: number; readonly change: Change } | undefined;
}

export function objectionsTo(
  uses: readonly ValuedUse[],
  values: ClasspathValues,
  graph: ClassGraph,
): Objections {
  const valueOf = values.among(uses);
  const tests = new Set(uses.flatMap(({ name, member }) => (member.startsWith(OF_A_TEST) ? name : [])));
  // Only a framework loads a test, unless something has its name.
  const named = new Map<string, boolean>();
  const isOnlyRun = (name: string) =>
    tests.has(name) && !getOrAdd(named, outermost(name), () => values.spells(dotted(outermost(name))));
  const blind = blindRules(uses, valueOf);
  const reached: Objection[] = [];
  for (const [at, use] of uses.entries()) {
    if (use.kind === 'class-path') continue;
    const now = valueOf(use);
    const node = OF_CLASS.has(use.kind) ? nodeOf(use, graph) : undefined;
    if (now === use.value) reached.push(...blindSpotsAt(at, use, node, graph, blind));
    else if (node) reached.push({ at, node, isChange: true });
    else if (!OF_CLASS.has(use.kind) || !isOnlyRun(use.name))
      return { reached, general: { at, change: changeOf(labelOf(use), use.value, now) } };
  }
  return { reached, general: undefined };
}

/**
 * The rules under which code may have used more than the trace shows. The agent sees each process that starts and each
 * class file that is read, so the text of the code matters only where it sees less.
 */
function blindRules(uses: readonly ValuedUse[], valueOf: (use: ValuedUse) => string): string[] {
  if (uses.some(({ kind }) => kind === 'native')) return [nativeCode.name, childProcess.name, scanner.name];
  // The build's code may take more from a known scanner than a container does, or look at the names of libraries.
  const seesLess = (use: ValuedUse) =>
    use.kind === 'searched' ||
    use.kind === 'scanned' ||
    (use.kind === 'class-path' && valueOf(use) !== use.value);
  return uses.some(seesLess) ? [nativeCode.name, scanner.name] : [nativeCode.name];
}

/** Undefined if the class is gone, so that no graph shows who reached it. */
function nodeOf({ kind, name, member }: ValuedUse, graph: ClassGraph): Node | undefined {
  const type = graph.classes.get(name);
  const method = kind === 'method' ? methodIn(type, member) : undefined;
  if (type && method) return graph.method(type, method);
  // Only the code around it can make an anonymous class.
  return graph.used(name) ?? (/\$\d/.test(name) ? graph.used(outermost(name)) : undefined);
}

function blindSpotsAt(
  at: number,
  { kind }: ValuedUse,
  node: Node | undefined,
  graph: ClassGraph,
  rules: readonly string[],
): Objection[] {
  // Docker or native code may run what an earlier task built.
  if (kind === 'native') return graph.outputs().map((output) => ({ at, node: output, isChange: false }));
  if (!node || (kind !== 'method' && kind !== 'class')) return [];
  const blind = node.edges().filter(({ rule }) => rule !== undefined && rules.includes(rule));
  const counts = (behaviours: number) => blind.some((edge) => isFollowed(edge, behaviours));
  return blind.length > 0 ? [{ at, node, counts, isChange: false }] : [];
}

function labelOf({ kind, name }: ValuedUse): string {
  if (OF_CLASS.has(kind) || kind === 'missing') return `class ${dotted(name)}`;
  if (kind === 'searched' || kind === 'listed')
    return `the list of classes in ${dotted(name) || 'its class path'}`;
  if (kind === 'native') return 'a file that native code or Docker may read';
  return `${kind === 'library' ? 'library' : 'resource'} ${name}`;
}
