import { getOrAdd } from '../../../base/collections.js';
import { Layer, type Closure, type Guesses } from './layer.js';
import type { Node } from './node.js';

/** How a graph takes hashes from one that it shares with others. */
export interface Borrowing {
  readonly from: ClosureHashes;
  twinOf(node: Node): Node | undefined;
  /** Whether a node of that graph, whose edges are a guess, has just those edges in this one. */
  confirms(guess: Node): boolean;
}

interface Options {
  readonly isGuess?: (node: Node) => boolean;
  readonly borrowing?: Borrowing;
}

/** Hashes all that a node reaches, given the habits that it turns out to have. */
export class ClosureHashes {
  readonly #options: Options;
  readonly #layers = new Map<number, Layer>();
  readonly #verdicts = new Map<Guesses, boolean>();

  constructor(options: Options = {}) {
    this.#options = options;
  }

  of(start: Node): { readonly hash: string; readonly habits: number } {
    // The edges that one habit adds may lead to another.
    for (let habits = 0; ;) {
      const { hash, shown, asked } = this.layer(habits).of(start);
      if ((shown & asked) === habits) return { hash, habits };
      habits = shown & asked;
    }
  }

  layer(habits: number): Layer {
    return getOrAdd(this.#layers, habits, () => {
      const { isGuess, borrowing } = this.#options;
      if (!borrowing) return new Layer(habits, isGuess, undefined);
      const layer = borrowing.from.layer(habits);
      const borrow = (node: Node): readonly [Node, Closure] | undefined => {
        const twin = borrowing.twinOf(node);
        const closure = twin && layer.of(twin);
        return closure && (!closure.guesses || this.#hold(closure.guesses, borrowing))
          ? [twin, closure]
          : undefined;
      };
      return new Layer(habits, isGuess, { layer, borrow });
    });
  }

  /** Whether all of the guesses are right. Without recursion, because they can nest deeper than the stack. */
  #hold(all: Guesses, borrowing: Borrowing): boolean {
    const verdicts = this.#verdicts;
    const path: { guesses: Guesses; next: number }[] = [];
    for (let guesses: Guesses | undefined = all; guesses;) {
      if (!verdicts.has(guesses)) {
        path.push({ guesses, next: 0 });
        if (!guesses.own.every((node) => borrowing.confirms(node))) verdicts.set(guesses, false);
      }
      if (verdicts.get(guesses) === false) {
        for (const above of path) verdicts.set(above.guesses, false);
        return false;
      }
      guesses = undefined;
      for (let top = path.at(-1); top; top = path.at(-1)) {
        guesses = top.guesses.below[top.next++];
        if (guesses) break;
        verdicts.set(top.guesses, true);
        path.pop();
      }
    }
    return true;
  }
}
