import { getOrAdd } from '../../../base/collections.js';
import type { ClassSummary } from '../../../bytecode/summary.js';
import type { Task } from '../../../model/task.js';
import type { Rule } from '../../rules/rule.js';
import { RULES } from '../../rules/table.js';
import type { TaskKeys } from '../../tasks/task-keys.js';
import { groupOf } from '../classpath/class-hashes.js';
import type { ClassIndex } from '../classpath/class-index.js';
import { ClassPool, type Audience, type OwnedBundle } from '../classpath/class-pool.js';
import type { Surroundings } from '../surroundings.js';
import { ClassNode, ClassNodes, type Home, type Part } from './class-node.js';
import { ClosureHashes, type Borrowing } from './closure-hashes.js';
import { commonFiles, CommonReach, type CommonFiles } from './common-reach.js';
import type { Edge, Node } from './node.js';
import { Reach } from './reach.js';
import { sparingRules } from './widest-reach.js';

/** The tasks' own graphs stay in memory up to this size. The others are made again to explain a change. */
const MOST_KEPT_NODES = 300_000;

/**
 * What the Test tasks of a build have in common: one graph, hashed once, for the classes that are on several
 * class paths. It only saves work. A key is the same with it as without, whichever other tasks there are.
 *
 * A node whose edges may differ between tasks gets those of the first task that asks, as a guess. A task
 * borrows the hash of a closure only after it has checked every guess in it.
 */
export class CommonGround implements Home {
  readonly pool: ClassPool;
  readonly #guessed = new Set<Node>();
  readonly #nodes = new ClassNodes(this);
  readonly #hashes = new ClosureHashes({ isGuess: (node) => this.#guessed.has(node) });
  readonly #reaches = new Map<Audience, CommonReach>();
  readonly #files: CommonFiles;
  readonly #rules: readonly Rule[];
  #asker: Reach | undefined;
  #kept = 0;

  constructor(classpaths: ReadonlyMap<Task, readonly OwnedBundle[]>, keys: TaskKeys) {
    const [first, ...others] = classpaths.keys();
    const bundles = new Set([...classpaths.values()].flat().map(({ bundle }) => bundle));
    const resources = () => [...bundles].flatMap((bundle) => [...bundle.resources]);
    this.pool = new ClassPool([...classpaths.values()]);
    this.#files = commonFiles([...classpaths.keys()], keys);
    this.#rules =
      first && others.length > 0 ? sparingRules(this.pool, [first, ...others], resources, keys) : RULES;
  }

  /** The graph of one of the tasks, and its hashes. */
  graphOf(classes: ClassIndex, around: Surroundings): { reach: Reach; hashes: ClosureHashes } {
    const reach = new TaskReach(classes, around, this.#rules, (node) => {
      const twin = this.#twinOf(node, reach);
      if (!twin || this.#guessed.has(twin)) return undefined;
      // Only working them out shows whether they are a guess.
      const edges = twin.edges();
      return this.#guessed.has(twin) ? undefined : edges;
    });
    const borrowing: Borrowing = {
      from: this.#hashes,
      twinOf: (node) => this.#twinOf(node, reach),
      confirms: (guess) => {
        const [guessed, found] = [guess.edges(), this.#edgesIn(reach, guess)];
        const isSame = (edge: Edge, at: number) =>
          edge.to === guessed[at]?.to && edge.when === guessed[at].when && edge.rule === guessed[at].rule;
        return found?.length === guessed.length && found.every(isSame);
      },
    };
    return { reach, hashes: new ClosureHashes({ borrowing }) };
  }

  /** Whether there is room to keep a task's graph. */
  keeps(reach: Reach): boolean {
    if (this.#kept > 0 && this.#kept + reach.size > MOST_KEPT_NODES) return false;
    this.#kept += reach.size;
    return true;
  }

  edgesOf(node: ClassNode): readonly Edge[] {
    const audience = this.pool.get(node.type.name)?.audience;
    const common = audience && this.#reachOf(audience).commonEdgesOf(node);
    if (common) return common;
    this.#guessed.add(node);
    return (this.#asker && this.#edgesIn(this.#asker, node)) ?? [];
  }

  groupOf(type: ClassSummary): string {
    return groupOf(type, this.pool.get(type.name)?.owner ?? '');
  }

  #reachOf(audience: Audience): CommonReach {
    const partOf = (type: ClassSummary, part: Part) => this.#partOf(type, part);
    return getOrAdd(
      this.#reaches,
      audience,
      () => new CommonReach(this.pool, audience, this.#files, this.#rules, partOf),
    );
  }

  #partOf(type: ClassSummary, part: Part): ClassNode | undefined {
    const isCommon = () => this.pool.get(type.name)?.audience?.isSeveral;
    return this.#nodes.find(type, part) ?? (isCommon() ? this.#nodes.add(type, part) : undefined);
  }

  #twinOf(node: Node, asker: Reach): ClassNode | undefined {
    this.#asker = asker;
    return node instanceof ClassNode ? this.#partOf(node.type, node.part) : undefined;
  }

  /** The edges that a common node has in a task. Undefined if the task lacks it, or one leads to a node of the task's own. */
  #edgesIn(reach: Reach, node: Node): Edge[] | undefined {
    if (!(node instanceof ClassNode) || reach.classes.get(node.type.name) !== node.type) return undefined;
    const edges: Edge[] = [];
    for (const { to, when, rule } of reach.part(node.type, node.part).edges()) {
      const twin = to.habit ? to : this.#twinOf(to, reach);
      if (!twin) return undefined;
      edges.push({ to: twin, when, rule });
    }
    return edges;
  }
}

/** It copies the edges that are the same for all tasks, in place of running the rules again. */
class TaskReach extends Reach {
  readonly #commonEdgesOf: (node: ClassNode) => readonly Edge[] | undefined;

  constructor(
    classes: ClassIndex,
    around: Surroundings,
    rules: readonly Rule[],
    commonEdgesOf: (node: ClassNode) => readonly Edge[] | undefined,
  ) {
    super(classes, around, rules);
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
