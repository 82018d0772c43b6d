import { getOrAdd, lazy } from '../../../base/collections.js';
import { digestOf } from '../../../base/digest.js';
import type { ClassSummary, Method } from '../../../bytecode/summary.js';
import { Facts } from '../../../model/facts.js';
import { groupOf } from '../classpath/class-hashes.js';
import type { ClassIndex } from '../classpath/class-index.js';
import { ClassNames } from '../classpath/class-names.js';
import type { TestRuntime } from '../test-runtime.js';
import { ClassNodes, type ClassNode, type NodeSource, type Part } from './class-node.js';
import type { Behaviour, Edge, Node, Targets } from './node.js';

/** Starts the id of a node for a file that an earlier task writes. */
export const OUTPUT = 'output ';

/** They are alike in every graph. */
const BEHAVIOURS = new Map<Behaviour, Node>();

/** The nodes that code can reach on one class path, as the rules ask for them. Each is made when first visited. */
export abstract class Reach implements NodeSource {
  readonly classes: ClassIndex;
  readonly names: ClassNames;
  readonly runtime: TestRuntime;
  readonly #nodes = new Map<string, Node>();
  readonly #parts = new ClassNodes(this);

  constructor(classes: ClassIndex, runtime: TestRuntime) {
    this.classes = classes;
    this.names = new ClassNames(classes);
    this.runtime = runtime;
  }

  /** How many nodes it has so far. */
  get size(): number {
    return this.#nodes.size + this.#parts.size;
  }

  /** A class in use: its header, fields, initialiser, supertypes and instance methods. */
  used(name: string): Node | undefined {
    const type = this.classes.get(name);
    return type && this.part(type, 'used');
  }

  /** A class open to reflection: all of it, and in turn the types in its fields and signatures. */
  open(name: string): Node | undefined {
    const type = this.classes.get(name);
    return type && this.part(type, 'open');
  }

  method(type: ClassSummary, method: Method): Node {
    return this.part(type, method);
  }

  part(type: ClassSummary, part: Part): ClassNode {
    return this.#parts.find(type, part) ?? this.#parts.add(type, part);
  }

  /** Reaching it gives a test the behaviour. */
  behaviour(behaviour: Behaviour): Node {
    return getOrAdd(BEHAVIOURS, behaviour, () => ({
      // The text of an id goes into keys.
      id: `habit ${behaviour}`,
      title: '',
      hash: '',
      behaviour,
      edges: () => [],
    }));
  }

  get everything(): Node {
    return this.bundle('every class of the build on the class path', () =>
      this.classes.all.map((type) => this.part(type, 'open')),
    );
  }

  /** A node that only stands for others. Its title must identify it. */
  bundle(title: string, targets: () => Targets): Node {
    return this.node(title, () => {
      const edges = lazy(() => targets().flatMap((to) => (to ? ('to' in to ? to : { to }) : [])));
      const ids = () => edges().map(({ to }) => to.id);
      return { title, hash: '', outline: () => [this.outlineGroup, title, digestOf(ids().sort())], edges };
    });
  }

  node(id: string, describe: () => Omit<Node, 'id'>): Node {
    return getOrAdd(this.#nodes, id, () => {
      const node = describe();
      return { ...node, id, edges: lazy(() => node.edges()) };
    });
  }

  /** The files of earlier tasks that the code visited so far names. */
  outputs(): Node[] {
    return [...this.#nodes.values()].filter(({ id }) => id.startsWith(OUTPUT));
  }

  abstract edgesOf(node: ClassNode): readonly Edge[];

  groupOf(type: ClassSummary): string {
    return groupOf(type, this.classes.ownerOf(type));
  }

  /** What a baseline needs to tell later which of the nodes that are no class have changed. */
  outlines(): Facts {
    const group = this.outlineGroup;
    const outlines = [...this.#nodes.values()]
      .flatMap((node) => (node.outline && (node.fact?.[0] ?? group) === group ? [node.outline()] : []))
      .map(([, label, value]) => [label, value] as const);
    return new Facts(group, outlines);
  }

  /** The group of a baseline that holds those. */
  get outlineGroup(): string {
    return `reach of ${this.runtime.task.id}`;
  }
}
