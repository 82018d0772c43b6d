import { digestOf } from '../../base/digest.js';
import { edgesOf, type Edge, type Node } from './node.js';

export interface Closure {
  /** Changes exactly when something changes in or among the nodes reached. */
  readonly hash: string;
  readonly reachesMarker: boolean;
}

interface Frame {
  readonly node: Node;
  readonly edges: readonly Edge[];
  /** Its place on the stack of unfinished nodes, and the lowest place that it leads back to. */
  readonly place: number;
  low: number;
  next: number;
}

/**
 * Hashes all that a node reaches. Each strongly connected component is hashed once, from its members
 * and the components below it, so all tests together cost one pass over the graph.
 */
export class ClosureHashes {
  readonly #done = new Map<Node, Closure>();
  readonly #reflecting: boolean;
  readonly #marker: Node;

  constructor(reflecting: boolean, marker: Node) {
    this.#reflecting = reflecting;
    this.#marker = marker;
  }

  /** Tarjan's algorithm, without recursion, because call chains can be deeper than the stack. */
  of(start: Node): Closure {
    const unfinished: Frame[] = [];
    const places = new Map<Node, number>();
    const path: Frame[] = [];
    const enter = (node: Node) => {
      const place = unfinished.length;
      const frame = { node, edges: edgesOf(node, this.#reflecting), place, low: place, next: 0 };
      places.set(node, place);
      unfinished.push(frame);
      path.push(frame);
    };
    if (!this.#done.has(start)) enter(start);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const target = frame.edges[frame.next++]?.to;
      if (!target) {
        path.pop();
        const caller = path.at(-1);
        if (frame.low === frame.place) this.#finish(unfinished.splice(frame.place));
        else if (caller) caller.low = Math.min(caller.low, frame.low);
      } else if (!this.#done.has(target)) {
        const place = places.get(target);
        if (place === undefined) enter(target);
        else frame.low = Math.min(frame.low, place);
      }
    }
    const closure = this.#done.get(start);
    if (!closure) throw new Error(`${start.id} was not hashed`);
    return closure;
  }

  #finish(members: readonly Frame[]): void {
    const below = new Set<string>();
    let reachesMarker = false;
    for (const { node, edges } of members) {
      reachesMarker ||= node === this.#marker;
      for (const edge of edges) {
        const closure = this.#done.get(edge.to);
        if (!closure) continue;
        below.add(closure.hash);
        reachesMarker ||= closure.reachesMarker;
      }
    }
    const own = members.map(({ node }) => `${node.id} ${node.hash}`).sort();
    const closure = { hash: digestOf([...own, ...[...below].sort()]), reachesMarker };
    for (const { node } of members) this.#done.set(node, closure);
  }
}
