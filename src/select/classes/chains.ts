import { closure, getOrAdd, groupBy } from '../../base/collections.js';
import { brief, type Baseline } from '../facts.js';
import type { Link } from '../plan.js';
import { isFollowed, type Edge, type Node, type Trace } from './node.js';

/** By the title of each root that reaches a change, the chain from that change to it. */
export function chainsSince(
  baseline: Baseline,
  roots: readonly { readonly node: Node; readonly habits: number }[],
): Map<string, Link[]> {
  const differs = ([group, label, value]: Trace) => baseline.get(group)?.[label] !== brief(value);
  const isChanged = ({ fact, hash }: Node) => fact !== undefined && differs([...fact, hash]);
  const hasLostPart = ({ outline }: Node) => outline !== undefined && differs(outline());
  const chains = [...groupBy(roots, ({ habits }) => habits)].flatMap(([habits, alike]) => {
    const starts = alike.map(({ node }) => node);
    const direct = chainsToChanges(starts, habits, isChanged);
    const rest = starts.filter((start) => !direct.has(start));
    return [...direct, ...chainsToChanges(rest, habits, hasLostPart)];
  });
  return new Map(chains.map(([node, links]) => [node.title, links]));
}

/** For each start, the shortest chain from a changed node to it. One search serves all starts. */
function chainsToChanges(
  starts: readonly Node[],
  habits: number,
  isChanged: (node: Node) => boolean,
): Map<Node, Link[]> {
  const users = new Map<Node, { from: Node; edge: Edge }[]>();
  const reached = closure(starts, (from) =>
    from
      .edges()
      .filter((edge) => isFollowed(edge, habits))
      .map((edge) => {
        getOrAdd(users, edge.to, () => []).push({ from, edge });
        return edge.to;
      }),
  );
  const towards = new Map<Node, Edge | undefined>(
    [...reached].filter(isChanged).map((node) => [node, undefined]),
  );
  for (const node of towards.keys()) {
    for (const { from, edge } of users.get(node) ?? []) if (!towards.has(from)) towards.set(from, edge);
  }

  const chainOf = (start: Node): Link[] => {
    const links: Link[] = [];
    for (let node: Node | undefined = start; node; node = towards.get(node)?.to) {
      const rule = towards.get(node)?.rule;
      // A class is several nodes, which read as one.
      if (links.at(-1)?.title === node.title && links.at(-1)?.rule === undefined) links.pop();
      links.push(rule === undefined ? { title: node.title } : { title: node.title, rule });
    }
    return links.reverse();
  };
  return new Map(starts.filter((start) => towards.has(start)).map((start) => [start, chainOf(start)]));
}
