import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { identityOf } from '../../../src/store/outputs/gradle-entry.js';
import { decodePack, encodePack, entryId } from '../../../src/store/outputs/pack-format.js';
import { bytesOf } from '../contract.js';

const entries = fc
  .array(fc.tuple(fc.stringMatching(/^[0-9a-f]{32}$/), fc.uint8Array()), { maxLength: 5 })
  .map((pairs) => new Map(pairs.map(([name, data]) => [entryId(name, data), Buffer.from(data)])));

test('a pack opens in format 1', () => {
  const pack = decodePack(readFileSync('__tests__/fixtures/formats/pack-1.txt'));
  expect([...pack].map(([id, data]) => [id.slice(0, 32), data.toString()])).toEqual([
    ['0123456789abcdef'.repeat(2), 'outputs\n'],
  ]);
});

test('a pack gives back what went in', () => {
  fc.assert(
    fc.property(entries, (given) => void expect(decodePack(encodePack(given))).toEqual(given)),
    { seed: 3 },
  );
});

test('a pack that is cut short or altered anywhere is rejected', () => {
  fc.assert(
    fc.property(entries, fc.nat(), fc.boolean(), (given, offset, truncate) => {
      const pack = encodePack(given);
      const at = offset % pack.length;
      const damaged = truncate
        ? pack.subarray(0, at)
        : Uint8Array.from(pack, (byte, i) => (i === at ? ~byte : byte));
      expect(decodePack(damaged)).toMatch(/damaged/);
    }),
    { seed: 5, numRuns: 300 },
  );
});

test.each(['../'.repeat(10) + 'ab', '/'.padEnd(32, 'a'), 'gc.properties', 'A'.repeat(32)])(
  'an entry named %s is rejected',
  (name) => {
    const data = bytesOf('data');
    expect(decodePack(encodePack(new Map([[entryId(name, data), data]])))).toMatch(/bad header/);
  },
);

test('a newer pack says so', () => {
  expect(decodePack(bytesOf('{"version":2}\n'))).toMatch(/newer Ripple/);
});

test("an entry's identity is read as a Java property", () => {
  expect(identityOf(gzipSync('type=Task\nidentity=\\:caf\\u00E9\\:jar\n'))).toBe(':café:jar');
  expect(identityOf(bytesOf('not gzip'))).toBeUndefined();
});
