// The tests of one task that may share a container, and what they can do to each other through it.
import { closure, getOrAdd } from '../../../base/collections.js';
import { anyLoadable } from '../../rules/loadable.js';
import { hasUnknownFramework } from '../../rules/scanning.js';
import { containersOf, FRAMEWORK_CONTAINER } from '../../rules/shared-container.js';
import { textOf } from '../classpath/resources.js';
import type { TestClass } from '../test-classes.js';
import { ClassNode } from './class-node.js';
import { isFollowed, type Node } from './node.js';
import type { Reach } from './reach.js';

export interface ContainerGroup {
  /** The first by name of the containers that they share. */
  readonly container: string;
  readonly tests: readonly TestClass[];
}

/** A test with two containers joins their groups into one, so that no test runs without those before it. */
export function containerGroups(tests: readonly TestClass[], reach: Reach): ContainerGroup[] {
  const users = usersOfContainers(tests, reach);
  const containers = new Map<TestClass, string[]>();
  for (const [container, some] of users)
    for (const test of some) getOrAdd(containers, test, () => []).push(container);

  const groups: ContainerGroup[] = [];
  const grouped = new Set<string>();
  for (const container of [...users.keys()].sort()) {
    if (grouped.has(container)) continue;
    const usersOf = (name: string) => [...(users.get(name) ?? [])];
    const joined = closure([container], (name) =>
      usersOf(name).flatMap((test) => containers.get(test) ?? []),
    );
    for (const name of joined) grouped.add(name);
    groups.push({ container, tests: [...new Set([...joined].flatMap(usersOf))] });
  }
  return groups;
}

function usersOfContainers(tests: readonly TestClass[], reach: Reach): Map<string, Set<TestClass>> {
  const users = new Map<string, Set<TestClass>>();
  // Tests under unknown frameworks already reach each other, so they matter only beside some other container.
  if (!reach.classes.all.some((type) => containersOf(type).size > 0)) return users;
  const note = (container: string, test: TestClass) => getOrAdd(users, container, () => new Set()).add(test);
  for (const test of tests) if (hasUnknownFramework(test, reach)) note(FRAMEWORK_CONTAINER, test);

  const listeners = listenersOf(reach);
  const starts = new Map(
    tests.map((test) => [test, [...test.types.map((type) => reach.tested(type)), ...listeners]]),
  );
  const callers = new Map<Node, Node[]>();
  const reached = closure([...starts.values()].flat(), (node) => {
    // A test that may find any class, as by scanning, does not start the containers of all that it finds.
    const used = node
      .edges()
      .flatMap(({ to, when }) => (to instanceof ClassNode && when === undefined ? to : []));
    for (const to of used) getOrAdd(callers, to, () => []).push(node);
    return used;
  });
  const starters = new Map<string, Node[]>();
  for (const node of reached)
    for (const container of containersAt(node)) getOrAdd(starters, container, () => []).push(node);
  for (const [container, nodes] of starters) {
    const leading = closure(nodes, (node) => callers.get(node) ?? []);
    for (const [test, own] of starts) if (own.some((node) => leading.has(node))) note(container, test);
  }
  return users;
}

/** The extensions and listeners that a framework finds by itself, and applies to every test. */
function listenersOf(reach: Reach): Node[] {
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
export function reachOfGroup({ container, tests }: ContainerGroup, behaviours: number, reach: Reach): Node {
  const loadable = anyLoadable(reach);
  const isWide = (node: Node) => node === loadable || node === reach.everything;
  return reach.bundle(`the tests that share ${container}`, () => {
    const reached = closure(
      tests.map((test) => reach.test(test)),
      (node) =>
        isWide(node)
          ? []
          : node
              .edges()
              .flatMap((edge) => (isFollowed(edge, behaviours) && edge.to !== reach.shared ? edge.to : [])),
    );
    return [...new Set([...reached].map((node) => (isWide(node) ? loadable : withoutEdges(node))))];
  });
}

function withoutEdges({ id, hash, title, fact, outline }: Node): Node {
  return { id: `only ${id}`, hash, title, fact, outline, edges: () => [] };
}
