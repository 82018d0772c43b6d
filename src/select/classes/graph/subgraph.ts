import { digestOfBytes } from '../../../base/digest.js';
import { isFollowed, type Edge, type Node } from './node.js';

/** The nodes in a closure whose edges are assumed: see CrossTaskGraph. */
export interface Assumptions {
  readonly own: readonly Node[];
  readonly below: readonly Assumptions[];
}

/** All that a node reaches. */
export interface Closure {
  /** Changes exactly when something changes in or among the nodes reached. */
  readonly hash: string;
  /** The behaviours that the nodes show, and those on which their edges depend. */
  readonly shown: number;
  readonly asked: number;
  readonly assumptions: Assumptions | undefined;
}

/** The same subgraph of a shared graph, which can give a node's counterpart and the closure of both. */
interface SharedSubgraph {
  readonly subgraph: Subgraph;
  reuse(node: Node): readonly [Node, Closure] | undefined;
}

/** A node that is not hashed yet. */
class Frame {
  readonly edges: readonly Edge[];
  /** The lowest place on the stack of unfinished nodes that it leads back to. */
  low: number;
  next = 0;

  constructor(
    readonly node: Node,
    readonly place: number,
    /** Where the closures below it start on their stack. */
    readonly firstBelow: number,
  ) {
    this.edges = node.edges();
    this.low = place;
  }
}

/**
 * The edges that a test with given behaviours follows. Each strongly connected component is hashed once, from
 * its members and the components below it, so all tests together cost one pass over the graph.
 */
export class Subgraph {
  readonly behaviours: number;
  readonly shared: SharedSubgraph | undefined;
  /** The nodes whose closure was reused, and their counterparts. */
  readonly counterparts = new Map<Node, Node>();
  readonly #isAssumed: ((node: Node) => boolean) | undefined;
  /** In the order of finishing, so each component comes after all below it. */
  readonly #done = new Map<Node, Closure>();

  constructor(
    behaviours: number,
    isAssumed: ((node: Node) => boolean) | undefined,
    shared: SharedSubgraph | undefined,
  ) {
    this.behaviours = behaviours;
    this.#isAssumed = isAssumed;
    this.shared = shared;
  }

  of(start: Node): Closure {
    const closure = this.#done.get(start) ?? this.#reuse(start) ?? this.#explore(start);
    if (!closure) throw new Error(`${start.id} was not hashed`);
    return closure;
  }

  /** Those hashed so far and not reused, each after all that it leads to. */
  *components(): Generator<Node[]> {
    let members: Node[] = [];
    let last: Closure | undefined;
    for (const [node, closure] of this.#done) {
      if (this.counterparts.has(node)) continue;
      if (closure !== last && last) {
        yield members;
        members = [];
      }
      members.push(node);
      last = closure;
    }
    if (last) yield members;
  }

  #reuse(node: Node): Closure | undefined {
    const reused = this.shared?.reuse(node);
    if (!reused) return undefined;
    this.counterparts.set(node, reused[0]);
    this.#done.set(node, reused[1]);
    return reused[1];
  }

  /** Tarjan's algorithm, without recursion, because call chains can be deeper than the stack. */
  #explore(start: Node): Closure | undefined {
    const unfinished: Frame[] = [];
    const places = new Map<Node, number>();
    const path: Frame[] = [];
    const below: Closure[] = [];
    const enter = (node: Node) => {
      const frame = new Frame(node, unfinished.length, below.length);
      places.set(node, frame.place);
      unfinished.push(frame);
      path.push(frame);
    };
    enter(start);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const edge = frame.edges[frame.next++];
      if (!edge) {
        path.pop();
        const caller = path.at(-1);
        if (frame.low === frame.place) {
          const closure = this.#finish(unfinished.splice(frame.place), below.splice(frame.firstBelow));
          below.push(closure);
        } else if (caller) caller.low = Math.min(caller.low, frame.low);
      } else if (isFollowed(edge, this.behaviours)) {
        const { to } = edge;
        const done = this.#done.get(to);
        const place = done ? undefined : places.get(to);
        const closure = done ?? (place === undefined ? this.#reuse(to) : undefined);
        if (closure) below.push(closure);
        else if (place === undefined) enter(to);
        else frame.low = Math.min(frame.low, place);
      }
    }
    return below.pop();
  }

  #finish(members: readonly Frame[], below: readonly Closure[]): Closure {
    const lines: string[] = [];
    const assumed: Node[] = [];
    let shown = 0;
    let asked = 0;
    for (const { node, edges } of members) {
      const { id, hash } = node;
      lines.push(`${id.length} ${hash.length} ${id}${hash}`);
      if (this.#isAssumed?.(node)) assumed.push(node);
      shown |= node.behaviour ?? 0;
      for (const edge of edges) asked |= edge.when ?? 0;
    }
    const hashes: string[] = [];
    let assumptions: Set<Assumptions> | undefined;
    for (const closure of below.length > 1 ? new Set(below) : below) {
      hashes.push(closure.hash);
      shown |= closure.shown;
      asked |= closure.asked;
      if (closure.assumptions && this.#isAssumed) (assumptions ??= new Set()).add(closure.assumptions);
    }
    // No two graphs give the same text: each line states its lengths, and all hashes are equally long.
    const hash = digestOfBytes(`${lines.length} ${lines.sort().join('')}${hashes.sort().join('')}`);
    const closure = { hash, shown, asked, assumptions: joined(assumed, assumptions) };
    for (const { node } of members) this.#done.set(node, closure);
    return closure;
  }
}

function joined(own: readonly Node[], below: ReadonlySet<Assumptions> | undefined): Assumptions | undefined {
  if (own.length > 0 || (below && below.size > 1)) return { own, below: [...(below ?? [])] };
  return below && [...below][0];
}
