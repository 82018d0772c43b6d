import { getOrAdd } from '../../../base/collections.js';
import type { ClassSummary } from '../../../bytecode/summary.js';
import type { Task } from '../../../model/task.js';
import type { Rule } from '../../rules/rule.js';
import { RULES } from '../../rules/table.js';
import type { TaskKeys } from '../../tasks/task-keys.js';
import { groupOf } from '../classpath/class-hashes.js';
import type { ClassIndex } from '../classpath/class-index.js';
import { ClassPool, type ClasspathSet, type OwnedBundle } from '../classpath/class-pool.js';
import type { TestRuntime } from '../test-runtime.js';
import { ClassGraph } from './class-graph.js';
import { ClassNode, ClassNodes, type NodeSource, type Part } from './class-node.js';
import { ClosureHashes, type HashReuse } from './closure-hashes.js';
import type { Edge, Node } from './node.js';
import { prefilteredRules } from './rule-prefilter.js';
import { commonFiles, TaskIndependentGraph, type CommonFiles } from './task-independent-graph.js';

/** The tasks' own graphs stay in memory up to this size. The others are made again to explain a change. */
const MOST_KEPT_NODES = 300_000;

/**
 * What the Test tasks of a build have in common: one graph, hashed once, for the classes that are on several
 * class paths. It only saves work. A key is the same with it as without, whichever other tasks there are.
 *
 * Where a node's edges may differ between tasks, it is assumed to have those of the first task that asks. Another
 * task reuses a hash only after it has confirmed every such node below it, or its key could miss an edge.
 */
export class CrossTaskGraph implements NodeSource {
  readonly pool: ClassPool;
  readonly #assumed = new Set<Node>();
  readonly #nodes = new ClassNodes(this);
  readonly #hashes = new ClosureHashes({ isAssumed: (node) => this.#assumed.has(node) });
  readonly #graphs = new Map<ClasspathSet, TaskIndependentGraph>();
  readonly #files: CommonFiles;
  readonly #rules: readonly Rule[];
  #lastAsking: ClassGraph | undefined;
  #kept = 0;

  constructor(classpaths: ReadonlyMap<Task, readonly OwnedBundle[]>, keys: TaskKeys) {
    const [first, ...others] = classpaths.keys();
    const bundles = new Set([...classpaths.values()].flat().map(({ bundle }) => bundle));
    const resources = () => [...bundles].flatMap((bundle) => [...bundle.resources]);
    this.pool = new ClassPool([...classpaths.values()]);
    this.#files = commonFiles([...classpaths.keys()], keys);
    this.#rules =
      first && others.length > 0 ? prefilteredRules(this.pool, [first, ...others], resources, keys) : RULES;
  }

  /** The graph of one of the tasks, and its hashes. */
  graphOf(classes: ClassIndex, runtime: TestRuntime): { reach: ClassGraph; hashes: ClosureHashes } {
    const reach = new OneTaskGraph(classes, runtime, this.#rules, (node) => {
      const counterpart = this.#counterpartOf(node, reach);
      if (!counterpart || this.#assumed.has(counterpart)) return undefined;
      // Only working them out shows whether they are assumed.
      const edges = counterpart.edges();
      return this.#assumed.has(counterpart) ? undefined : edges;
    });
    const reuse: HashReuse = {
      from: this.#hashes,
      counterpartOf: (node) => this.#counterpartOf(node, reach),
      confirms: (node) => {
        const [assumed, found] = [node.edges(), this.#edgesIn(reach, node)];
        const isSame = (edge: Edge, at: number) =>
          edge.to === assumed[at]?.to && edge.when === assumed[at].when && edge.rule === assumed[at].rule;
        return found?.length === assumed.length && found.every(isSame);
      },
    };
    return { reach, hashes: new ClosureHashes({ reuse }) };
  }

  /** Whether there is room to keep a task's graph. */
  keeps(reach: ClassGraph): boolean {
    if (this.#kept > 0 && this.#kept + reach.size > MOST_KEPT_NODES) return false;
    this.#kept += reach.size;
    return true;
  }

  edgesOf(node: ClassNode): readonly Edge[] {
    const presentOn = this.pool.get(node.type.name)?.presentOn;
    const common = presentOn && this.#independentGraph(presentOn).commonEdgesOf(node);
    if (common) return common;
    this.#assumed.add(node);
    return (this.#lastAsking && this.#edgesIn(this.#lastAsking, node)) ?? [];
  }

  groupOf(type: ClassSummary): string {
    return groupOf(type, this.pool.get(type.name)?.owner ?? '');
  }

  #independentGraph(presentOn: ClasspathSet): TaskIndependentGraph {
    const partOf = (type: ClassSummary, part: Part) => this.#partOf(type, part);
    return getOrAdd(
      this.#graphs,
      presentOn,
      () => new TaskIndependentGraph(this.pool, presentOn, this.#files, this.#rules, partOf),
    );
  }

  #partOf(type: ClassSummary, part: Part): ClassNode | undefined {
    const isCommon = () => this.pool.get(type.name)?.presentOn?.isSeveral;
    return this.#nodes.find(type, part) ?? (isCommon() ? this.#nodes.add(type, part) : undefined);
  }

  #counterpartOf(node: Node, asking: ClassGraph): ClassNode | undefined {
    this.#lastAsking = asking;
    return node instanceof ClassNode ? this.#partOf(node.type, node.part) : undefined;
  }

  /** A shared node's edges in one task. Undefined if the task lacks it, or if one leads to an unshared node. */
  #edgesIn(reach: ClassGraph, node: Node): Edge[] | undefined {
    if (!(node instanceof ClassNode) || reach.classes.get(node.type.name) !== node.type) return undefined;
    const edges: Edge[] = [];
    for (const { to, when, rule } of reach.part(node.type, node.part).edges()) {
      const counterpart = to.behaviour ? to : this.#counterpartOf(to, reach);
      if (!counterpart) return undefined;
      edges.push({ to: counterpart, when, rule });
    }
    return edges;
  }
}

/** It copies the edges that are the same for all tasks, in place of running the rules again. */
class OneTaskGraph extends ClassGraph {
  readonly #commonEdgesOf: (node: ClassNode) => readonly Edge[] | undefined;

  constructor(
    classes: ClassIndex,
    runtime: TestRuntime,
    rules: readonly Rule[],
    commonEdgesOf: (node: ClassNode) => readonly Edge[] | undefined,
  ) {
    super(classes, runtime, rules);
    this.#commonEdgesOf = commonEdgesOf;
  }

  override edgesOf(node: ClassNode): readonly Edge[] {
    const copied = this.#commonEdgesOf(node)?.map((edge): Edge => {
      if (!(edge.to instanceof ClassNode)) return edge;
      const to = this.part(edge.to.type, edge.to.part);
      return edge === edge.to ? to : { to, when: edge.when, rule: edge.rule };
    });
    return copied ?? super.edgesOf(node);
  }
}
