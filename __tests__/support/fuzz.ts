import fc from 'fast-check';

/** Quick by default. RIPPLE_FUZZ=N runs N times as many cases, with N as the seed. */
export function cases(count: number) {
  const factor = Number(process.env.RIPPLE_FUZZ ?? 1);
  return { seed: factor, numRuns: count * factor };
}

/** A sample after a few cuts, repeats and insertions of the given words. */
export function mutated(samples: readonly string[], words: readonly string[]): fc.Arbitrary<string> {
  const edit = fc.record({
    at: fc.noBias(fc.nat()),
    length: fc.nat(40),
    copies: fc.constantFrom(0, 0, 1, 1, 2, 300),
    word: fc.oneof(fc.constant(''), fc.constantFrom(...words), fc.string({ unit: 'binary', maxLength: 3 })),
  });
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 })).map(([sample, edits]) =>
    edits.reduce((text, { at, length, copies, word }) => {
      const start = at % (text.length + 1);
      const piece = word + text.slice(start, start + length);
      return text.slice(0, start) + piece.repeat(copies) + text.slice(start + length);
    }, sample),
  );
}

function pathsIn(value: unknown): string[][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [
    [key],
    ...pathsIn(item).map((path) => [key, ...path]),
  ]);
}

/** A copy of some JSON in which one value is gone, or is another. */
export function misshapen<T>(sample: T): fc.Arbitrary<T> {
  const other = fc.oneof(
    fc.constantFrom(
      undefined,
      null,
      true,
      false,
      0,
      -1,
      1e308,
      '',
      'x',
      '__proto__',
      [],
      {},
      [null],
      [[]],
      [{}],
    ),
    fc.jsonValue({ maxDepth: 2 }),
  );
  return fc.tuple(fc.noBias(fc.constantFrom(...pathsIn(sample))), other).map(([path, value]) => {
    const copy = JSON.parse(JSON.stringify(sample));
    path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
    return JSON.parse(JSON.stringify(copy));
  });
}
