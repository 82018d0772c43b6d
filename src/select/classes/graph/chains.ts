// The chains that `ripple why` shows, from a change to a test. They only explain: keys decide what runs.
import { getOrAdd } from '../../../base/collections.js';
import { memoize } from '../../../base/memoize.js';
import { brief, type Baseline } from '../../../model/facts.js';
import type { Link } from '../../../model/reason.js';
import { isFollowed, type BaselineEntry, type Edge, type Node } from './node.js';
import type { Subgraph } from './subgraph.js';

/** The first step on the shortest way from a node to a change. A changed node itself has no edge. */
interface Step {
  readonly length: number;
  readonly edge: Edge | undefined;
  readonly next: Step | undefined;
}

const ARRIVED: Step = { length: 0, edge: undefined, next: undefined };

/** The shortest chain from a change since the baseline to a node that the subgraph has hashed. */
export function chainSince(baseline: Baseline, start: Node, subgraph: Subgraph): Link[] | undefined {
  const [changed, lostPart] = searchesOf(baseline);
  const first = changed.stepOf(start, subgraph) ?? lostPart.stepOf(start, subgraph);
  if (!first) return undefined;
  const links: Link[] = [];
  let { title } = start;
  for (let step: Step | undefined = first; step; step = step.next) {
    const rule = step.edge?.rule;
    // A class is several nodes, which read as one.
    if (links.at(-1)?.title === title && links.at(-1)?.rule === undefined) links.pop();
    links.push(rule === undefined ? { title } : { title, rule });
    title = step.edge?.to.title ?? '';
  }
  return links.reverse();
}

const searchesOf = memoize((baseline: Baseline) => {
  const differs = ([group, label, value]: BaselineEntry) => baseline.get(group)?.[label] !== brief(value);
  return [
    new Search(({ fact, hash }) => fact !== undefined && differs([...fact, hash])),
    new Search(({ outline }) => outline !== undefined && differs(outline())),
  ] as const;
});

/** One pass over a subgraph serves all of its nodes, and one over a shared subgraph serves all tasks. */
class Search {
  readonly #isChanged: (node: Node) => boolean;
  readonly #steps = memoize((subgraph: Subgraph) => this.#search(subgraph));

  constructor(isChanged: (node: Node) => boolean) {
    this.#isChanged = isChanged;
  }

  stepOf(node: Node, subgraph: Subgraph): Step | undefined {
    return this.#steps(subgraph).get(node);
  }

  #search(subgraph: Subgraph): Map<Node, Step> {
    const steps = new Map<Node, Step>();
    for (const [node, counterpart] of subgraph.counterparts) {
      const step = subgraph.shared && this.stepOf(counterpart, subgraph.shared.subgraph);
      if (step) steps.set(node, step);
    }
    for (const members of subgraph.components()) {
      for (const node of members) {
        if (this.#isChanged(node)) steps.set(node, ARRIVED);
        else
          for (const edge of node.edges())
            if (isFollowed(edge, subgraph.behaviours)) shorten(steps, node, edge);
      }
      if (members.length > 1 && members.some((node) => steps.has(node)))
        spread(steps, members, subgraph.behaviours);
    }
    return steps;
  }
}

/** Takes the edge if it is the best way so far, and says whether it was. */
function shorten(steps: Map<Node, Step>, from: Node, edge: Edge): boolean {
  const next = steps.get(edge.to);
  if (!next || next.length + 1 >= (steps.get(from)?.length ?? Infinity)) return false;
  steps.set(from, { length: next.length + 1, edge, next });
  return true;
}

/** Passes the ways that the members of a cycle know on to each other. */
function spread(steps: Map<Node, Step>, members: readonly Node[], behaviours: number): void {
  const users = new Map<Node, (readonly [Node, Edge])[]>();
  for (const from of members)
    for (const edge of from.edges())
      if (isFollowed(edge, behaviours)) getOrAdd(users, edge.to, () => []).push([from, edge]);
  const waiting = new Set(members.filter((node) => steps.has(node)));
  for (const node of waiting) {
    waiting.delete(node);
    for (const [from, edge] of users.get(node) ?? []) if (shorten(steps, from, edge)) waiting.add(from);
  }
}
