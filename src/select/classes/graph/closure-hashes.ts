import { getOrAdd } from '../../../base/collections.js';
import type { Node } from './node.js';
import { Subgraph, type Assumptions, type Closure } from './subgraph.js';

/** How one task's graph takes hashes from the graph that it shares with other tasks. */
export interface HashReuse {
  readonly from: ClosureHashes;
  counterpartOf(node: Node): Node | undefined;
  /** Whether a node of that graph, whose edges are assumed, has just those edges in this one. */
  confirms(assumed: Node): boolean;
}

interface Options {
  readonly isAssumed?: (node: Node) => boolean;
  readonly reuse?: HashReuse;
}

/** Hashes all that a node reaches, given the behaviours that it turns out to have. */
export class ClosureHashes {
  readonly #options: Options;
  readonly #subgraphs = new Map<number, Subgraph>();
  readonly #verdicts = new Map<Assumptions, boolean>();

  constructor(options: Options = {}) {
    this.#options = options;
  }

  of(start: Node): { readonly hash: string; readonly behaviours: number } {
    // The edges that one behaviour opens may lead to code with another, so this repeats until none is new.
    for (let behaviours = 0; ;) {
      const { hash, shown, asked } = this.subgraph(behaviours).of(start);
      if ((shown & asked) === behaviours) return { hash, behaviours };
      behaviours = shown & asked;
    }
  }

  subgraph(behaviours: number): Subgraph {
    return getOrAdd(this.#subgraphs, behaviours, () => {
      const { isAssumed, reuse } = this.#options;
      if (!reuse) return new Subgraph(behaviours, isAssumed, undefined);
      const subgraph = reuse.from.subgraph(behaviours);
      const hashed = (node: Node): readonly [Node, Closure] | undefined => {
        const counterpart = reuse.counterpartOf(node);
        const closure = counterpart && subgraph.of(counterpart);
        return closure && (!closure.assumptions || this.#areConfirmed(closure.assumptions, reuse))
          ? [counterpart, closure]
          : undefined;
      };
      return new Subgraph(behaviours, isAssumed, { subgraph, reuse: hashed });
    });
  }

  /** Whether all of the assumptions are right. Without recursion, because they can nest deeper than the stack. */
  #areConfirmed(all: Assumptions, reuse: HashReuse): boolean {
    const verdicts = this.#verdicts;
    const path: { assumptions: Assumptions; next: number }[] = [];
    for (let assumptions: Assumptions | undefined = all; assumptions;) {
      if (!verdicts.has(assumptions)) {
        path.push({ assumptions, next: 0 });
        if (!assumptions.own.every((node) => reuse.confirms(node))) verdicts.set(assumptions, false);
      }
      if (verdicts.get(assumptions) === false) {
        for (const above of path) verdicts.set(above.assumptions, false);
        return false;
      }
      assumptions = undefined;
      for (let top = path.at(-1); top; top = path.at(-1)) {
        assumptions = top.assumptions.below[top.next++];
        if (assumptions) break;
        verdicts.set(top.assumptions, true);
        path.pop();
      }
    }
    return true;
  }
}
