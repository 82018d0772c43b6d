// The tests of one task that may share a container, and what they can do to each other through it.
import { closure, getOrAdd, groupByEach, overlappingGroups } from '../../../base/collections.js';
import { anyLoadable } from '../../rules/loadable.js';
import { hasUnknownFramework } from '../../rules/scanning.js';
import { containersOf, FRAMEWORK_CONTAINER } from '../../rules/shared-container.js';
import { textOf } from '../classpath/resources.js';
import type { TestClass } from '../test-classes.js';
import type { ClassGraph } from './class-graph.js';
import { ClassNode } from './class-node.js';
import { isFollowed, type Edge, type Node } from './node.js';

export interface ContainerGroup {
  /** The first by name of the containers that they share. */
  readonly container: string;
  readonly tests: readonly TestClass[];
}

/** By container. */
export type ContainerUsers = ReadonlyMap<string, Iterable<TestClass>>;

/** A test with two containers joins their groups into one, so that no test runs without those before it. */
export function containerGroups(users: ContainerUsers): ContainerGroup[] {
  const usersOf = (container: string) => [...(users.get(container) ?? [])];
  return overlappingGroups([...users.keys()].sort(), usersOf).map((joined) => ({
    container: joined[0] ?? '',
    tests: [...new Set(joined.flatMap(usersOf))],
  }));
}

export function usersOfContainers(tests: readonly TestClass[], reach: ClassGraph): ContainerUsers {
  const users = new Map<string, Set<TestClass>>();
  // Tests under unknown frameworks already reach each other, so they matter only beside some other container.
  if (!reach.classes.all.some((type) => containersOf(type).size > 0)) return users;
  const note = (container: string, test: TestClass) => getOrAdd(users, container, () => new Set()).add(test);
  for (const test of tests) if (hasUnknownFramework(test, reach)) note(FRAMEWORK_CONTAINER, test);

  const listeners = listenersOf(reach);
  const starts = new Map(
    tests.map((test) => [test, [...test.types.map((type) => reach.tested(type)), ...listeners]]),
  );
  // A test that may find any class, as by scanning, does not start the containers of all that it finds.
  const usedBy = (node: Node): Node[] =>
    node.edges().flatMap(({ to, when }) => (to instanceof ClassNode && when === undefined ? to : []));
  const reached = closure([...starts.values()].flat(), usedBy);
  const callers = groupByEach(reached, usedBy);
  for (const [container, nodes] of groupByEach(reached, containersAt)) {
    const leading = closure(nodes, (node) => callers.get(node) ?? []);
    for (const [test, own] of starts) if (own.some((node) => leading.has(node))) note(container, test);
  }
  return users;
}

/** The extensions and listeners that a framework finds by itself, and applies to every test. */
function listenersOf(reach: ClassGraph): Node[] {
  return reach.runtime.resources
    .filter(([path]) => /^META-INF\/services\/org\.(junit|testng|spockframework)\./.test(path))
    .flatMap(([, resource]) => reach.names.classesIn(textOf(resource) ?? ''))
    .map((type) => reach.part(type, 'open'));
}

function containersAt(node: Node): readonly string[] {
  if (!(node instanceof ClassNode) || node.part === 'open') return [];
  return containersOf(node.type).get(node.part === 'used' ? node.type.header : node.part) ?? [];
}

/**
 * All that the group's tests reach, but for the other tests. A member that reaches every class, such as one under an
 * unknown framework, would otherwise make an edit to any plain test select the whole group.
 *
 * @param behaviours Those of all its tests together.
 */
export function reachOfGroup(
  { container, tests }: ContainerGroup,
  behaviours: number,
  reach: ClassGraph,
): Node {
  const loadable = anyLoadable(reach);
  const isWide = (node: Node) => node === loadable || node === reach.everything;
  return reach.bundle(`the tests that share ${container}`, () => {
    const isOwn = (edge: Edge) => isFollowed(edge, behaviours) && edge.to !== reach.shared;
    const next = (node: Node) => (isWide(node) ? [] : node.edges().filter(isOwn)).map(({ to }) => to);
    const starts = tests.map((test) => reach.test(test));
    const reached = closure(starts, next);
    return [...new Set([...reached].map((node) => (isWide(node) ? loadable : withoutEdges(node))))];
  });
}

function withoutEdges({ id, hash, title, fact, outline }: Node): Node {
  return { id: `only ${id}`, hash, title, fact, outline, edges: () => [] };
}
