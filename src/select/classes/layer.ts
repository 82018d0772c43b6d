import { digestOfBytes } from '../../base/digest.js';
import { isFollowed, type Edge, type Node } from './node.js';

/** The nodes in a closure whose edges are a guess. */
export interface Guesses {
  readonly own: readonly Node[];
  readonly below: readonly Guesses[];
}

export interface Closure {
  /** Changes exactly when something changes in or among the nodes reached. */
  readonly hash: string;
  /** The habits that the nodes show, and those on which their edges depend. */
  readonly shown: number;
  readonly asked: number;
  readonly guesses: Guesses | undefined;
}

/** The same layer of a shared graph, which can give a node's twin and the closure of both. */
interface Lender {
  readonly layer: Layer;
  borrow(node: Node): readonly [Node, Closure] | undefined;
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
 * The graph for one set of habits. Each strongly connected component is hashed once, from its members
 * and the components below it, so all tests together cost one pass over the graph.
 */
export class Layer {
  readonly habits: number;
  readonly lender: Lender | undefined;
  /** The nodes whose closure was borrowed, and their twins. */
  readonly twins = new Map<Node, Node>();
  readonly #isGuess: ((node: Node) => boolean) | undefined;
  /** In the order of finishing, so each component comes after all below it. */
  readonly #done = new Map<Node, Closure>();

  constructor(habits: number, isGuess: ((node: Node) => boolean) | undefined, lender: Lender | undefined) {
    this.habits = habits;
    this.#isGuess = isGuess;
    this.lender = lender;
  }

  of(start: Node): Closure {
    const closure = this.#done.get(start) ?? this.#borrow(start) ?? this.#explore(start);
    if (!closure) throw new Error(`${start.id} was not hashed`);
    return closure;
  }

  /** Those hashed so far and not borrowed, each after all that it leads to. */
  *components(): Generator<Node[]> {
    let members: Node[] = [];
    let last: Closure | undefined;
    for (const [node, closure] of this.#done) {
      if (this.twins.has(node)) continue;
      if (closure !== last && last) {
        yield members;
        members = [];
      }
      members.push(node);
      last = closure;
    }
    if (last) yield members;
  }

  #borrow(node: Node): Closure | undefined {
    const borrowed = this.lender?.borrow(node);
    if (!borrowed) return undefined;
    this.twins.set(node, borrowed[0]);
    this.#done.set(node, borrowed[1]);
    return borrowed[1];
  }

  /** Tarjan's algorithm, without recursion, because call chains can be deeper than the stack. */
  #explore(start: Node): Closure | undefined {
    const unfinished: Frame[] = [];
    const places = new Map<Node, number>();
    const path: Frame[] = [];
    const enter = (node: Node) => {
      const place = unfinished.length;
      const frame = { node, edges: node.edges(), place, low: place, next: 0 };
      places.set(node, place);
      unfinished.push(frame);
      path.push(frame);
    };
    enter(start);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const edge = frame.edges[frame.next++];
      if (!edge) {
        path.pop();
        const caller = path.at(-1);
        if (frame.low === frame.place) this.#finish(unfinished.splice(frame.place));
        else if (caller) caller.low = Math.min(caller.low, frame.low);
      } else if (isFollowed(edge, this.habits) && !this.#done.has(edge.to)) {
        const place = places.get(edge.to);
        if (place !== undefined) frame.low = Math.min(frame.low, place);
        else if (!this.#borrow(edge.to)) enter(edge.to);
      }
    }
    return this.#done.get(start);
  }

  #finish(members: readonly Frame[]): void {
    const below = new Set<Closure>();
    const lines: string[] = [];
    const guessed: Node[] = [];
    let shown = 0;
    let asked = 0;
    for (const { node, edges } of members) {
      const { id, hash } = node;
      lines.push(`${id.length} ${hash.length} ${id}${hash}`);
      if (this.#isGuess?.(node)) guessed.push(node);
      shown |= node.habit ?? 0;
      for (const edge of edges) {
        asked |= edge.when ?? 0;
        const closure = isFollowed(edge, this.habits) ? this.#done.get(edge.to) : undefined;
        if (closure) below.add(closure);
      }
    }
    const hashes: string[] = [];
    let guesses: Set<Guesses> | undefined;
    for (const closure of below) {
      hashes.push(closure.hash);
      shown |= closure.shown;
      asked |= closure.asked;
      if (closure.guesses && this.#isGuess) (guesses ??= new Set()).add(closure.guesses);
    }
    // Lines state their lengths, and hashes have only one.
    const hash = digestOfBytes(`${lines.length} ${lines.sort().join('')}${hashes.sort().join('')}`);
    const closure = { hash, shown, asked, guesses: joined(guessed, guesses) };
    for (const { node } of members) this.#done.set(node, closure);
  }
}

function joined(own: readonly Node[], below: ReadonlySet<Guesses> | undefined): Guesses | undefined {
  if (own.length > 0 || (below && below.size > 1)) return { own, below: [...(below ?? [])] };
  return below && [...below][0];
}
