import { closure, getOrAdd } from '../../base/collections.js';
import type { Link } from '../plan.js';
import { edgesOf, type Edge, type Node } from './node.js';

/** For each start, the shortest chain from a changed node to it. One search serves all starts. */
export function chainsToChanges(
  starts: readonly Node[],
  reflecting: boolean,
  isChanged: (node: Node) => boolean,
): Map<Node, Link[]> {
  const users = new Map<Node, { from: Node; edge: Edge }[]>();
  const reached = closure(starts, (from) =>
    edgesOf(from, reflecting).map((edge) => {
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
