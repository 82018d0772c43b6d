import type { TestSetup } from '../../gradle/model.js';
import type { Baseline } from '../facts.js';
import type { Link } from '../plan.js';
import { chainSince } from './chains.js';
import type { ClassIndex } from './class-index.js';
import type { ClosureHashes } from './closure-hashes.js';
import type { CommonGround } from './common-ground.js';
import type { Node } from './node.js';
import type { Reach } from './reach.js';
import type { Surroundings } from './surroundings.js';
import { entangling, type TestClass } from './test-classes.js';

/** Why, if any of the classes runs, all must. */
export function reasonToRunTogether(setup: TestSetup, tests: readonly TestClass[]): string | undefined {
  if (setup.laterActions) return 'an action after the tests, such as doLast, may judge them all';
  const entangled = entangling(tests);
  return entangled && `${entangled.name} makes, sets up, listens to or waits for other classes`;
}

/** What the test classes of one task reach, hashed. */
export class TestGraph {
  readonly reach: Reach;
  readonly #hashes: ClosureHashes;
  readonly #roots: ReadonlyMap<string, { node: Node; hash: string; habits: number }>;

  constructor(
    ground: CommonGround,
    classes: ClassIndex,
    around: Surroundings,
    setup: TestSetup,
    tests: readonly TestClass[],
  ) {
    const { reach, hashes } = ground.graphOf(classes, around);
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
  }

  hashOf(test: TestClass): string {
    const root = this.#roots.get(test.name);
    if (!root) throw new Error(`${test.name} is not in the graph`);
    return root.hash;
  }

  chainOf(name: string, baseline: Baseline): Link[] | undefined {
    const root = this.#roots.get(name);
    return root && chainSince(baseline, root.node, this.#hashes.layer(root.habits));
  }
}
