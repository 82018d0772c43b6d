import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ClosureHashes } from '../../../../src/select/classes/graph/closure-hashes.js';
import { Behaviour, type Node } from '../../../../src/select/classes/graph/node.js';

const SIZE = 12;
const RUNS = { seed: 7, numRuns: 300 };
const places = [...Array(SIZE).keys()];
const place = fc.nat(SIZE - 1);
const behaviour = fc.constantFrom(
  undefined,
  undefined,
  undefined,
  Behaviour.looksUpMethods,
  Behaviour.opensFiles,
);
const shapes = fc.array(
  fc.record({ behaviour, edges: fc.array(fc.record({ to: place, when: behaviour }), { maxLength: 3 }) }),
  {
    minLength: SIZE,
    maxLength: SIZE,
  },
);
const orders = fc.shuffledSubarray(places, { minLength: SIZE });
type Shape = readonly { behaviour?: Behaviour; edges: readonly { to: number; when?: Behaviour }[] }[];

function nodesOf(shape: Shape, edited?: number): Node[] {
  const nodes: Node[] = shape.map((each, at) => ({
    id: `node ${at}`,
    title: '',
    hash: at === edited ? 'new' : 'old',
    behaviour: each.behaviour,
    edges: () => each.edges.map(({ to, when }) => ({ to: nodes[to], when })),
  }));
  return nodes;
}

function hashes(shape: Shape, order: number[], edited?: number): Map<number, string> {
  const nodes = nodesOf(shape, edited);
  const closures = new ClosureHashes();
  return new Map(order.map((at) => [at, closures.of(nodes[at]).hash]));
}

function reachable(shape: Shape, start: number): Set<number> {
  const seen = new Set([start]);
  for (let round = 0; round < SIZE; round++) {
    const behaviours = [undefined, ...[...seen].map((at) => shape[at].behaviour)];
    for (const { to, when } of [...seen].flatMap((at) => shape[at].edges))
      if (behaviours.includes(when)) seen.add(to);
  }
  return seen;
}

test('a hash changes exactly when a reachable node changes', () => {
  fc.assert(
    fc.property(shapes, orders, orders, place, (shape, first, second, edited) => {
      const [before, after] = [hashes(shape, first), hashes(shape, second, edited)];
      expect(places.filter((at) => before.get(at) !== after.get(at))).toEqual(
        places.filter((at) => reachable(shape, at).has(edited)),
      );
    }),
    RUNS,
  );
});

test('hashes depend on neither the order of visits nor that of edges', () => {
  fc.assert(
    fc.property(shapes, orders, (shape, order) => {
      const reversed = shape.map((each) => ({ ...each, edges: each.edges.toReversed() }));
      expect(hashes(reversed, order)).toEqual(hashes(shape, places));
    }),
    RUNS,
  );
});

test('a chain may be deeper than the stack', () => {
  const depth = 20_000;
  const chain = Array.from({ length: depth }, (_, at) => ({ edges: [{ to: (at + 1) % depth }] }));
  expect(hashes(chain, [0], depth - 1)).not.toEqual(hashes(chain, [0]));
});

test('a graph that reuses from another has the hashes that it would have alone', () => {
  const subsets = fc.subarray(places);
  fc.assert(
    fc.property(shapes, shapes, subsets, subsets, orders, (common, other, assumed, differing, order) => {
      const isWrong = (at: number) => assumed.includes(at) && differing.includes(at);
      const shape = common.map((each, at) => (isWrong(at) ? { ...each, edges: other[at].edges } : each));
      const [counterparts, nodes] = [nodesOf(common), nodesOf(shape)];
      const closures = new ClosureHashes({
        reuse: {
          from: new ClosureHashes({
            isAssumed: (counterpart) => assumed.includes(counterparts.indexOf(counterpart)),
          }),
          counterpartOf: (node) => counterparts[nodes.indexOf(node)],
          confirms: (counterpart) => !isWrong(counterparts.indexOf(counterpart)),
        },
      });
      expect(new Map(order.map((at) => [at, closures.of(nodes[at]).hash]))).toEqual(hashes(shape, places));
    }),
    RUNS,
  );
});
