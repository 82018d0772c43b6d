import { digestOf } from '../../../base/digest.js';
import type { Baseline } from '../../../model/facts.js';
import type { Link } from '../../../model/reason.js';
import type { TestSetup } from '../../../model/task.js';
import { sharedContainer } from '../../rules/shared-container.js';
import type { ClassIndex } from '../classpath/class-index.js';
import { findInterdependent, type TestClass } from '../test-classes.js';
import type { TestRuntime } from '../test-runtime.js';
import { chainSince } from './chains.js';
import type { ClassGraph } from './class-graph.js';
import type { ClosureHashes } from './closure-hashes.js';
import {
  containerGroups,
  reachOfGroup,
  usersOfContainers,
  type ContainerGroup,
  type ContainerUsers,
} from './container-groups.js';
import type { CrossTaskGraph } from './cross-task-graph.js';
import type { Node } from './node.js';

/** Why, if any of the classes runs, all must. */
export function reasonToRunTogether(setup: TestSetup, tests: readonly TestClass[]): string | undefined {
  if (setup.laterActions) return 'an action after the tests, such as doLast, may judge them all';
  const interdependent = findInterdependent(tests);
  return interdependent && `${interdependent.name} makes, sets up, listens to or waits for other classes`;
}

export interface Root {
  readonly node: Node;
  readonly hash: string;
  readonly behaviours: number;
}

/** What the test classes of one task reach, hashed. */
export class TestGraph {
  readonly reach: ClassGraph;
  readonly containerUsers: ContainerUsers;
  readonly containerGroups: readonly ContainerGroup[];
  readonly #hashes: ClosureHashes;
  readonly #roots: ReadonlyMap<string, Root>;
  /** For each test that starts a container: what all tests that may share it reach. */
  readonly #sharers = new Map<string, Root>();

  constructor(
    crossTask: CrossTaskGraph,
    classes: ClassIndex,
    runtime: TestRuntime,
    setup: TestSetup,
    tests: readonly TestClass[],
  ) {
    const { reach, hashes } = crossTask.graphOf(classes, runtime);
    const together = reasonToRunTogether(setup, tests) !== undefined;
    const all = () =>
      reach.bundle('the tests that run together', () => [
        ...tests.map((each) => reach.test(each)),
        setup.laterActions ? reach.everything : undefined,
      ]);
    this.reach = reach;
    this.#hashes = hashes;
    this.#roots = new Map(
      tests.map((test) => {
        const node = together ? reach.bundle(test.name, () => [all()]) : reach.test(test);
        return [test.name, { node, ...hashes.of(node) }];
      }),
    );
    this.containerUsers = together ? new Map() : usersOfContainers(tests, reach);
    this.containerGroups = containerGroups(this.containerUsers);
    for (const group of this.containerGroups) {
      const behaviours = group.tests.reduce((all, test) => all | this.rootOf(test.name).behaviours, 0);
      const node = reachOfGroup(group, behaviours, reach);
      const root = { node, ...hashes.of(node) };
      for (const { name } of group.tests) this.#sharers.set(name, root);
    }
  }

  hashOf(test: TestClass): string {
    const { hash } = this.rootOf(test.name);
    const sharers = this.#sharers.get(test.name);
    return sharers ? digestOf([hash, sharers.hash]) : hash;
  }

  chainOf(name: string, baseline: Baseline): Link[] | undefined {
    const chainFrom = (root: Root | undefined) =>
      root && chainSince(baseline, root.node, this.#hashes.subgraph(root.behaviours));
    const own = chainFrom(this.#roots.get(name));
    return own ?? chainFrom(this.#sharers.get(name))?.concat({ title: name, rule: sharedContainer.name });
  }

  rootOf(name: string): Root {
    const root = this.#roots.get(name);
    if (!root) throw new Error(`${name} is not in the graph`);
    return root;
  }
}
