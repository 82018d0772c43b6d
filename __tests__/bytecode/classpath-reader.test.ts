import { afterAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { digestOfBytes } from '../../src/base/digest.js';
import { summarizeClass } from '../../src/bytecode/class-file/class-file.js';
import { ClassFormatError } from '../../src/bytecode/format-error.js';
import { ClasspathReader } from '../../src/bytecode/classpath-reader.js';
import { Assembler } from './assembler.js';
import { patch } from './javac.js';

type Files = Record<string, Uint8Array>;

const root = mkdtempSync(join(tmpdir(), 'ripple-bundle-'));
afterAll(() => rmSync(root, { recursive: true }));

const CLASS = new Assembler().build();
const FILES: Files = {
  'z/é.txt': Buffer.from('text'),
  'z/empty': Buffer.alloc(0),
  'module-info.class': Buffer.from('never parsed'),
  'elsewhere/A.class': CLASS,
  'META-INF/versions/17/A.class': CLASS,
  'A.class': CLASS,
};
const NAMES = Object.keys(FILES).sort();

let made = 0;
function file(bytes: Uint8Array | string): string {
  const path = join(root, `${made++}.jar`);
  writeFileSync(path, bytes);
  return path;
}

function folder(files: Files): string {
  const path = join(root, `${made++}`);
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), bytes);
  }
  return path;
}

const zip = (files: Files, level: 0 | 6 = 6) => Buffer.from(zipSync(files, { level, mtime: '2020-01-15' }));
const read = (path: string) => new ClasspathReader().read(path);
const list = (path: string) => new ClasspathReader().list(path);

function withStatedSize(jar: Buffer, size: number): Buffer {
  for (let at = 0; (at = jar.indexOf('PK\x01\x02', at + 1)) >= 0;) jar.writeUInt32LE(size, at + 24);
  return jar;
}

/** Rewrites a zip with one entry so that all its sizes and offsets are in zip64 records. */
function asZip64(jar: Buffer): Buffer {
  const wide = (...values: number[]) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
  const start = jar.indexOf('PK\x01\x02');
  const header = Buffer.from(jar.subarray(start, -22));
  const extra = [Buffer.from([1, 0, 24, 0]), wide(...[24, 20, 42].map((at) => header.readUInt32LE(at)))];
  header.fill(0xff, 20, 28).fill(0xff, 42, 46).writeUInt16LE(28, 30);
  const size = header.length + 28;
  return Buffer.concat([
    ...[jar.subarray(0, start), header, ...extra],
    ...[Buffer.from('PK\x06\x06'), wide(44), Buffer.alloc(12), wide(1, 1, size, start)],
    ...[Buffer.from('PK\x06\x07\0\0\0\0'), wide(start + size), Buffer.from([1, 0, 0, 0])],
    Buffer.from(jar.subarray(-22)).fill(0xff, 8, 20),
  ]);
}

describe('read', () => {
  test('tells classes from resources, in sorted order', async () => {
    const { classes, resources, unreadable } = await read(folder(FILES));
    expect([...classes.keys()]).toEqual(['A.class', 'META-INF/versions/17/A.class']);
    expect([...resources.keys()]).toEqual(['elsewhere/A.class', 'module-info.class', 'z/empty', 'z/é.txt']);
    expect(resources.get('z/é.txt')).toEqual({ digest: digestOfBytes('text'), bytes: Buffer.from('text') });
    expect(unreadable).toEqual([]);
  });

  test.each([
    ['deflated', zip(FILES)],
    ['stored', zip(FILES, 0)],
    ['with folder entries', zip({ ...FILES, 'z/': Buffer.alloc(0) })],
    ['behind a launch script', Buffer.concat([Buffer.from('#!/bin/sh\n'), zip(FILES)])],
    ['padded', Buffer.concat([zip(FILES), Buffer.alloc(100)])],
  ])('gives the same for a folder and its jar: %s', async (_, jar) => {
    expect(await read(file(jar))).toEqual(await read(folder(FILES)));
    expect(await list(file(jar))).toEqual(NAMES);
  });

  test('understands zip64', async () => {
    const path = file(asZip64(zip({ 'A.class': CLASS })));
    expect(await read(path)).toEqual(await read(folder({ 'A.class': CLASS })));
    expect(await list(path)).toEqual(['A.class']);
  });

  test('gives an empty bundle for a missing path or an empty jar', async () => {
    const empty = { classes: new Map(), resources: new Map(), unreadable: [] };
    expect(await read(join(root, 'missing'))).toEqual(empty);
    expect(await read(file(zip({})))).toEqual(empty);
  });

  test('remembers bundles by path and classes by content', async () => {
    const reader = new ClasspathReader();
    const path = folder(FILES);
    const bundle = await reader.read(path);
    expect(await reader.read(`${path}/.`)).toBe(bundle);
    expect((await reader.read(file(zip(FILES)))).classes.get('A.class')).toBe(bundle.classes.get('A.class'));
  });

  test('follows links, but not in circles', async () => {
    const path = folder({ 'a/file': CLASS });
    symlinkSync(folder({ other: CLASS }), join(path, 'linked'));
    symlinkSync(path, join(path, 'a/up'));
    symlinkSync('self', join(path, 'self'));
    symlinkSync('nowhere', join(path, 'dangling'));
    const { resources, unreadable } = await read(path);
    expect([...resources.keys()]).toEqual(['a/file', 'linked/other']);
    expect(unreadable).toEqual([]);
  });

  test('keeps only the digest of a large resource', async () => {
    const large = Buffer.alloc(8 * 1024 * 1024 + 1);
    const { resources } = await read(folder({ large }));
    expect(resources.get('large')).toEqual({ digest: digestOfBytes(large), bytes: undefined });
  });

  test('accepts a repeated name with equal content', async () => {
    const bundle = await read(file(patch(zip({ one: CLASS, two: CLASS }), 'two', 'one')));
    expect([...bundle.resources.keys()]).toEqual(['one']);
    expect(bundle.unreadable).toEqual([]);
  });

  const text = Buffer.from('content');
  test.each([
    ['no zip', Buffer.from('<project/>'), /\.jar: not a zip file$/],
    ['half a jar', zip(FILES).subarray(0, 300), /\.jar: damaged zip/],
    ['a bad class', zip({ 'B.class': text }), /^B\.class: not a class file$/],
    ['a flipped bit', patch(zip({ a: text }, 0), 'content', 'Content'), /^a: .*checksum/],
    ['a repeated name', patch(zip({ one: CLASS, two: text }), 'two', 'one'), /^one: .*more than once/],
    ['an entry larger than stated', withStatedSize(zip({ a: Buffer.alloc(100_000) }), 10), /^a: damaged/],
    ['a huge entry', withStatedSize(zip({ a: text }), 600e6), /^a: .*limit of 512 MB/],
    ['a huge total', withStatedSize(zip(FILES), 400e6), /\.jar: .*limit of 1024 MB/],
  ])('reports %s as unreadable', async (_, bytes, cause) => {
    expect((await read(file(bytes))).unreadable).toEqual([expect.stringMatching(cause)]);
  });
});

describe('list', () => {
  test('names the files of a folder', async () => {
    expect(await list(folder(FILES))).toEqual(NAMES);
  });

  test('is empty for a missing path or a file that is no zip', async () => {
    const paths = [join(root, 'missing'), file(''), file('<project/>'), file(`PK\x05\x06${'x'.repeat(50)}`)];
    expect(await Promise.all(paths.map(list))).toEqual([[], [], [], []]);
  });

  test('rejects a damaged zip', async () => {
    await expect(list(file(zip(FILES).subarray(0, -5)))).rejects.toThrow(ClassFormatError);
  });
});

test('damage to a jar is reported, or loses no content', async () => {
  const jar = zip(FILES);
  const place = fc.noBias(fc.nat(jar.length - 1));
  const property = fc.asyncProperty(place, fc.nat(255), fc.boolean(), async (at, value, cut) => {
    const path = file(cut ? jar.subarray(0, at) : Buffer.from(jar).fill(value, at, at + 1));
    const { classes, resources, unreadable } = await read(path);
    if (unreadable.length === 0) expect(classes.size + resources.size).toBe(NAMES.length);
    await list(path).catch((error: unknown) => expect(error).toBeInstanceOf(ClassFormatError));
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test('no damage to a jar gives other content unreported, with or without zip64', async () => {
  const jars = fc.constantFrom(zip(FILES), zip(FILES, 0), asZip64(zip({ 'z/é.txt': FILES['z/é.txt'] })));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 1, 8, 0x7f, 0xff)), {
    maxLength: 4,
  });
  const digests = Object.values(FILES).map((bytes) => digestOfBytes(bytes));
  const { header } = summarizeClass(CLASS);
  const property = fc.asyncProperty(jars, edits, async (jar, changes) => {
    const damaged = Buffer.from(jar);
    for (const [at, value] of changes) damaged[at % jar.length] = value;
    const { classes, resources } = await read(file(damaged));
    for (const { digest } of resources.values()) expect(digests).toContain(digest);
    for (const type of classes.values()) expect(type.header.hash).toBe(header.hash);
  });
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

test('a jar of many batches is read in full, and one damaged entry costs no other', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 600 }, (_, at) => [`file${at}`, Buffer.alloc(at === 300 ? 2 << 20 : at, at)]),
  );
  const jar = zip(files);
  const digests = [...(await read(file(jar))).resources].map(([name, { digest }]) => [name, digest]);
  expect(digests).toEqual(
    Object.keys(files)
      .sort()
      .map((name) => [name, digestOfBytes(files[name])]),
  );
  jar[jar.indexOf('file599') + 'file599'.length] ^= 0xff;
  const { resources, unreadable } = await read(file(jar));
  expect([resources.size, unreadable]).toEqual([599, [expect.stringMatching(/^file599: damaged/)]]);
});

test('a reader that starts afresh sees what has changed, and reuses the rest', async () => {
  const [reader, path] = [new ClasspathReader(), folder({ 'A.class': CLASS })];
  const before = await reader.read(path);
  writeFileSync(join(path, 'added'), '');
  const after = await reader.afresh().read(path);
  expect([...after.resources.keys()]).toEqual(['added']);
  expect(after.classes.get('A.class')).toBe(before.classes.get('A.class'));
});
