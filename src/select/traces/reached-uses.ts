// Which of the uses in a recording a test reaches in its bytecode. The others were an earlier class's own affair.
import { closure, getOrAdd } from '../../base/collections.js';
import type { Link } from '../../model/reason.js';
import { isFollowed, type Edge, type Node } from '../classes/graph/node.js';
import type { Root } from '../classes/graph/test-graph.js';

/** A node that stands for the use at a place in a recording. */
export interface Mark {
  readonly at: number;
  readonly node: Node;
  /** Only a test with these behaviours minds it. By default all do. */
  readonly counts?: (behaviours: number) => boolean;
}

interface Step<M> {
  readonly mark: M;
  readonly node: Node;
  readonly rule?: string | undefined;
  readonly next?: Step<M>;
}

type Users = ReadonlyMap<Node, readonly (readonly [Node, Edge])[]>;

export class ReachedUses {
  readonly #roots: readonly Root[];
  readonly #users = new Map<number, Users>();

  constructor(roots: readonly Root[]) {
    this.#roots = roots;
  }

  /**
   * For each of some roots that reaches a mark: the earliest that it reaches, and the way from there to the root.
   *
   * @param marks In the order of their recording.
   */
  earliest<M extends Mark>(
    marks: readonly M[],
    roots: readonly Root[],
  ): Map<Root, { mark: M; chain: () => Link[] }> {
    const found = new Map<Root, { mark: M; chain: () => Link[] }>();
    const searches = new Map<number, Map<Node, Step<M>>>();
    for (const root of marks.length === 0 ? [] : roots) {
      const step = getOrAdd(searches, root.behaviours, () => this.#search(marks, root.behaviours)).get(
        root.node,
      );
      if (step) found.set(root, { mark: step.mark, chain: () => chainOf(step) });
    }
    return found;
  }

  /** A node that an earlier mark has reached is not visited again, so this is one pass over the graph. */
  #search<M extends Mark>(marks: readonly M[], behaviours: number): Map<Node, Step<M>> {
    const users = getOrAdd(this.#users, behaviours, () => this.#usersWith(behaviours));
    const steps = new Map<Node, Step<M>>();
    for (const mark of marks) {
      if (steps.has(mark.node) || mark.counts?.(behaviours) === false) continue;
      const waiting: Step<M>[] = [{ mark, node: mark.node }];
      steps.set(mark.node, { mark, node: mark.node });
      for (const next of waiting) {
        for (const [node, { rule }] of users.get(next.node) ?? []) {
          if (steps.has(node)) continue;
          const step = { mark, node, rule, next };
          steps.set(node, step);
          waiting.push(step);
        }
      }
    }
    return steps;
  }

  #usersWith(behaviours: number): Users {
    const users = new Map<Node, (readonly [Node, Edge])[]>();
    const starts = this.#roots.filter((root) => root.behaviours === behaviours).map(({ node }) => node);
    closure(starts, (node) => {
      const followed = node.edges().filter((edge) => isFollowed(edge, behaviours));
      for (const edge of followed) getOrAdd(users, edge.to, () => []).push([node, edge]);
      return followed.map(({ to }) => to);
    });
    return users;
  }
}

function chainOf(first: Step<unknown>): Link[] {
  const links: Link[] = [];
  for (let step: Step<unknown> | undefined = first; step; step = step.next) {
    const { rule, node } = step;
    // A class is several nodes, which read as one.
    if (links.at(-1)?.title === node.title && links.at(-1)?.rule === undefined) links.pop();
    links.push(rule === undefined ? { title: node.title } : { title: node.title, rule });
  }
  return links.reverse();
}
