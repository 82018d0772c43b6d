import { getOrAdd } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { isFollowed, type Edge, type Node } from './node.js';

interface Closure {
  /** Changes exactly when something changes in or among the nodes reached. */
  readonly hash: string;
  /** The habits that the nodes show, and those on which their edges depend. */
  readonly shown: number;
  readonly asked: number;
}

interface Frame {
  readonly node: Node;
  readonly edges: readonly Edge[];
  /** Its place on the stack of unfinished nodes, and the lowest place that it leads back to. */
  readonly place: number;
  low: number;
  next: number;
}

/** Hashes all that a node reaches, given the habits that it turns out to have. */
export class ClosureHashes {
  readonly #layers = new Map<number, Layer>();

  of(start: Node): { readonly hash: string; readonly habits: number } {
    // The edges that one habit adds may lead to another.
    for (let habits = 0; ;) {
      const { hash, shown, asked } = getOrAdd(this.#layers, habits, () => new Layer(habits)).of(start);
      if ((shown & asked) === habits) return { hash, habits };
      habits = shown & asked;
    }
  }
}

/**
 * The graph for one set of habits. Each strongly connected component is hashed once, from its members
 * and the components below it, so all tests together cost one pass over the graph.
 */
class Layer {
  readonly #done = new Map<Node, Closure>();
  readonly #habits: number;

  constructor(habits: number) {
    this.#habits = habits;
  }

  /** Tarjan's algorithm, without recursion, because call chains can be deeper than the stack. */
  of(start: Node): Closure {
    const unfinished: Frame[] = [];
    const places = new Map<Node, number>();
    const path: Frame[] = [];
    const enter = (node: Node) => {
      const place = unfinished.length;
      const edges = node.edges().filter((edge) => isFollowed(edge, this.#habits));
      const frame = { node, edges, place, low: place, next: 0 };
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
    let [shown, asked] = [0, 0];
    for (const { node, edges } of members) {
      shown |= node.habit ?? 0;
      for (const edge of node.edges()) asked |= edge.when ?? 0;
      for (const edge of edges) {
        const closure = this.#done.get(edge.to);
        if (!closure) continue;
        below.add(closure.hash);
        shown |= closure.shown;
        asked |= closure.asked;
      }
    }
    const own = members.map(({ node }) => `${node.id} ${node.hash}`).sort();
    const closure = { hash: digestOf([...own, ...[...below].sort()]), shown, asked };
    for (const { node } of members) this.#done.set(node, closure);
  }
}
