import { afterAll, expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { typeScriptArguments } from '../../scripts/project.js';
import { MAX_CLASS_BYTES, MAX_ENTRIES, MAX_FILE_BYTES, MAX_JAR_BYTES } from '../../src/bytecode/limits.js';
import { Assembler, table, u2 } from './assembler.js';

const root = mkdtempSync(join(tmpdir(), 'ripple-limits-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Gives the top of the path. With a size, the file is sparse. */
function write(path: string, content: Uint8Array | number): string {
  const file = join(root, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof content === 'number' ? '' : content);
  if (typeof content === 'number') truncateSync(file, content);
  return join(root, path.split('/')[0]);
}

function jarStating(size: number, names: string[]): Buffer {
  const jar = Buffer.from(zipSync(Object.fromEntries(names.map((name) => [name, Buffer.alloc(1 << 20)]))));
  for (let at = 0; (at = jar.indexOf('PK\x01\x02', at + 1)) >= 0;) jar.writeUInt32LE(size, at + 24);
  return jar;
}

/** Its directory names one entry over and over. */
function jarWithEntries(count: number): Buffer {
  const jar = Buffer.from(zipSync({ a: Buffer.alloc(0) }));
  const start = jar.indexOf('PK\x01\x02');
  const [entry, end] = [jar.subarray(start, -22), jar.subarray(-22)];
  end.writeUInt16LE(count % 0x10000, 10);
  end.writeUInt32LE(count * entry.length, 12);
  return Buffer.concat([jar.subarray(0, start), Buffer.alloc(count * entry.length, entry), end]);
}

function classWith(name: string, body: (a: Assembler) => number[]): Buffer {
  const a = new Assembler();
  return a.build({ attributes: [a.attribute(name, body(a))] });
}

test('past each limit a bundle is unreadable, within a cap on memory and time', () => {
  const nestedArrays = Array.from({ length: 20_000 }, () => [0x5b, 0, 1]).flat();
  const cases: [string, RegExp][] = [
    [write('large-class/A.class', MAX_CLASS_BYTES + 1), /limit of 32 MB/],
    [write('large-class.jar', jarStating(MAX_FILE_BYTES, ['A.class'])), /limit of 32 MB/],
    [write('large-file/data', MAX_FILE_BYTES + 1), /limit of 512 MB/],
    [write('large.jar', MAX_JAR_BYTES + 1), /limit of 1024 MB/],
    [write('bomb.jar', jarStating(MAX_FILE_BYTES, ['a', 'b', 'c'])), /content .* limit of 1024 MB/],
    [write('understated.jar', jarStating(10, ['a', 'b'])), /damaged zip/],
    [write('many.jar', jarWithEntries(MAX_ENTRIES + 1)), /limit of 1000000 entries/],
    [
      write(
        'annotations/A.class',
        classWith('RuntimeVisibleAnnotations', (a) => table([a.annotation('p/A', nestedArrays)])),
      ),
      /nest too deeply/,
    ],
    [
      write(
        'generics/A.class',
        classWith('Signature', (a) => u2(a.text('La<'.repeat(20_000)))),
      ),
      /signature/,
    ],
  ];
  const args = [...typeScriptArguments('__tests__/bytecode/read-capped.ts'), ...cases.map(([path]) => path)];
  const options = { encoding: 'utf8', timeout: 120_000 } as const;
  const printed = execFileSync(process.execPath, ['--max-old-space-size=192', ...args], options);
  const { causes, peakBytes } = JSON.parse(printed) as { causes: string[][]; peakBytes: number };
  expect(causes.map(([first]) => first)).toEqual(cases.map(([, cause]) => expect.stringMatching(cause)));
  // Buffers lie outside the heap that the flag caps.
  expect(peakBytes).toBeLessThan(MAX_FILE_BYTES);
});
