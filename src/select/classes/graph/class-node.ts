import type { ClassSummary, Method } from '../../../bytecode/summary.js';
import { hashesOf } from '../classpath/class-hashes.js';
import { signatureOf } from '../classpath/class-index.js';
import { dotted, methodTitle } from '../jvm-names.js';
import type { BaselineEntry, Edge, Node } from './node.js';

/** A class is several nodes: `used` for any use of it, `open` for reflection on it, and one for each method. */
export type Part = 'used' | 'open' | Method;

/** The graph that a node belongs to. */
export interface NodeSource {
  edgesOf(node: ClassNode): readonly Edge[];
  /** The group of a baseline that holds the hashes of a class. */
  groupOf(type: ClassSummary): string;
}

/**
 * A build has a million of these, so only the edges are stored. To save more objects, a node also serves as the
 * plain edge that leads to it.
 */
export class ClassNode implements Node, Edge {
  readonly type: ClassSummary;
  readonly part: Part;
  readonly #source: NodeSource;
  #edges: readonly Edge[] | undefined;

  constructor(type: ClassSummary, part: Part, source: NodeSource) {
    this.type = type;
    this.part = part;
    this.#source = source;
  }

  get to(): Node {
    return this;
  }

  get id(): string {
    const { type, part } = this;
    return typeof part === 'string' ? `${part} ${type.name}` : `method ${type.name}.${signatureOf(part)}`;
  }

  get hash(): string {
    return typeof this.part === 'string' ? hashesOf(this.type)[this.part] : this.part.hash;
  }

  get title(): string {
    return typeof this.part === 'string' ? dotted(this.type.name) : methodTitle(this.type, this.part);
  }

  get fact(): readonly [string, string] {
    return [
      this.#source.groupOf(this.type),
      typeof this.part === 'string' ? this.part : signatureOf(this.part),
    ];
  }

  get outline(): (() => BaselineEntry) | undefined {
    const { type } = this;
    return this.part === 'used' ? () => [this.#source.groupOf(type), 'open', hashesOf(type).open] : undefined;
  }

  edges(): readonly Edge[] {
    return (this.#edges ??= this.#source.edgesOf(this));
  }
}

/** One node for each part of each class. */
export class ClassNodes {
  readonly #source: NodeSource;
  readonly #used = new Map<object, ClassNode>();
  readonly #others = new Map<object, ClassNode>();

  constructor(source: NodeSource) {
    this.#source = source;
  }

  get size(): number {
    return this.#used.size + this.#others.size;
  }

  find(type: ClassSummary, part: Part): ClassNode | undefined {
    return part === 'used' ? this.#used.get(type) : this.#others.get(part === 'open' ? type : part);
  }

  add(type: ClassSummary, part: Part): ClassNode {
    const node = new ClassNode(type, part, this.#source);
    (part === 'used' ? this.#used : this.#others).set(typeof part === 'string' ? type : part, node);
    return node;
  }
}
