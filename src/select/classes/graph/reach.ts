import { getOrAdd, lazy } from '../../../base/collections.js';
import { digestOf } from '../../../base/digest.js';
import type { ClassSummary, Method } from '../../../bytecode/summary.js';
import { Facts } from '../../../model/facts.js';
import type { Rule, Targets } from '../../rules/rule.js';
import { groupOf } from '../classpath/class-hashes.js';
import type { ClassIndex } from '../classpath/class-index.js';
import { ClassNames } from '../classpath/class-names.js';
import { dotted } from '../jvm-names.js';
import type { TestClass } from '../test-classes.js';
import type { TestRuntime } from '../test-runtime.js';
import { byHook, Edges, type Hooks } from './class-edges.js';
import { ClassNodes, type ClassNode, type NodeSource, type Part } from './class-node.js';
import type { Behaviour, Edge, Node } from './node.js';

/** They are alike in every graph. */
const BEHAVIOURS = new Map<Behaviour, Node>();

/** The graph of what code can reach on one class path. Nodes and edges are made when first visited. */
export class Reach implements NodeSource {
  readonly classes: ClassIndex;
  readonly names: ClassNames;
  readonly runtime: TestRuntime;
  readonly #hooks: Hooks;
  readonly #nodes = new Map<string, Node>();
  readonly #parts = new ClassNodes(this);

  constructor(classes: ClassIndex, runtime: TestRuntime, rules: readonly Rule[]) {
    this.classes = classes;
    this.names = new ClassNames(classes);
    this.runtime = runtime;
    this.#hooks = byHook(rules);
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

  /** What every test of the task reaches. */
  get shared(): Node {
    return this.node('shared', () => ({
      title: 'what all tests of the task share',
      hash: '',
      edges: () =>
        this.#edges()
          .widen('forAll', (rule) => rule.forAll?.(this))
          .toArray(),
    }));
  }

  /** A class that a framework runs. */
  tested(type: ClassSummary): Node {
    return this.node(`tested ${type.name}`, () => ({
      title: dotted(type.name),
      hash: '',
      edges: () => this.#edges().ofTested(type).toArray(),
    }));
  }

  test(test: TestClass): Node {
    return this.node(`test ${test.name}`, () => ({
      title: test.name,
      hash: digestOf(test.files),
      edges: () =>
        this.#edges()
          .add(test.types.map((type) => this.tested(type)))
          .widen('onTest', (rule) => rule.onTest?.(test, this))
          .add([this.shared])
          .toArray(),
    }));
  }

  /** A node that only stands for others. Its title must identify it. */
  bundle(title: string, targets: () => Targets): Node {
    return this.node(title, () => {
      const edges = lazy(() => this.#edges().add(targets()).toArray());
      const members = () =>
        digestOf(
          edges()
            .map(({ to }) => to.id)
            .sort(),
        );
      return { title, hash: '', outline: () => [this.outlineGroup, title, members()], edges };
    });
  }

  node(id: string, describe: () => Omit<Node, 'id'>): Node {
    return getOrAdd(this.#nodes, id, () => {
      const node = describe();
      return { ...node, id, edges: lazy(() => node.edges()) };
    });
  }

  edgesOf({ type, part }: ClassNode): readonly Edge[] {
    return this.#edges().ofPart(type, part).toArray();
  }

  groupOf(type: ClassSummary): string {
    return groupOf(type, this.classes.ownerOf(type));
  }

  /** What a baseline needs to tell later which of the nodes that are no class have changed. */
  outlines(): Facts {
    const outlines = [...this.#nodes.values()]
      .flatMap((node) => (node.outline && !node.fact ? [node.outline()] : []))
      .map(([, label, value]) => [label, value] as const);
    return new Facts(this.outlineGroup, outlines);
  }

  /** The group of a baseline that holds those. */
  get outlineGroup(): string {
    return `reach of ${this.runtime.task.id}`;
  }

  #edges(): Edges {
    return new Edges(this, this.#hooks);
  }
}
