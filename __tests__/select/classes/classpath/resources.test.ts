import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { digestOfBytes } from '../../../../src/base/digest.js';
import type { Normalization } from '../../../../src/model/task.js';
import { MANIFEST, resourceHasher, textOf } from '../../../../src/select/classes/classpath/resources.js';
import { Volatile } from '../../../../src/select/tasks/volatile.js';

const RUNS = { seed: 7, numRuns: 300 };
const resourceOf = (bytes: Buffer) => ({ bytes, digest: digestOfBytes(bytes) });

function steady(path: string, text: string, given: Partial<Normalization> & { volatile?: string[] } = {}) {
  const normalization = { resources: [], attributes: [], properties: {}, ...given };
  return resourceHasher(new Volatile(given.volatile ?? []), normalization)(
    path,
    resourceOf(Buffer.from(text, 'latin1')),
  );
}

/** Whether it matters what stands in place of `#?`. */
const counts = (path: string, text: string, given?: Parameters<typeof steady>[2]) =>
  steady(path, text.replace('#?', '1'), given).digest !== steady(path, text.replace('#?', '2'), given).digest;

describe('by default', () => {
  test.each([
    ['git.properties', 'anything=#?'],
    ['META-INF/build-info.properties', 'build.version=#?'],
    ['app.properties', 'a=b\n  buildTime : #?\n'],
    ['app.properties', 'build.time=\\\n  #?\na=b'],
    ['app.properties', '#Mon Jan 05 10:00:0#? UTC 2026\na=b'],
    [MANIFEST, 'Built-By: some\r\n one #?\r\nA: b\r\n'],
  ])('a stamp in %s is left out: %j', (path, text) => {
    expect(counts(path, text)).toBe(false);
  });

  test.each([
    ['app.properties', 'build.time=1\na=#?'],
    ['app.properties', 'build.time=1\\\\\na=#?'],
    ['app.properties', 'a=\\\nbuild.time=#?'],
    ['app.properties', '# build.time=\\\na=#?'],
    ['app.properties', 'build.timeout=#?'],
    ['app.txt', 'build.time=#?'],
    [MANIFEST, 'Built-By: a\nImplementation-Version: #?\n'],
  ])('the rest of %s counts: %j', (path, text) => {
    expect(counts(path, text)).toBe(true);
  });

  test('what is left out is marked as assumed, unless the user named it', () => {
    expect(steady('a.properties', 'build.time=1').assumed).toBe(true);
    expect(steady('a.properties', 'build.time=1', { volatile: ['build.time'] }).assumed).toBe(false);
    expect(steady('a.properties', 'a=1').assumed).toBe(false);
  });

  test('no edit to a text without stamps is lost', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab=:#! \\\r\n\xe9') });
    fc.assert(
      fc.property(fc.constantFrom('a.properties', MANIFEST), text, (path, content) => {
        expect(steady(path, content).digest).toBe(digestOfBytes(content));
      }),
      RUNS,
    );
  });
});

test('the user can name more resources, properties and attributes', () => {
  const volatile = ['stamps/*', 'ci.*', 'Implementation-Version'];
  expect(counts('stamps/a.txt', '#?', { volatile })).toBe(false);
  expect(counts('a.properties', 'ci.run=#?', { volatile })).toBe(false);
  expect(counts(MANIFEST, 'Implementation-Version: #?\n', { volatile })).toBe(false);
  expect(counts('a.properties', 'a=#?', { volatile })).toBe(true);
});

test("the build's normalization applies where it says", () => {
  const given = {
    resources: ['**/stamp.txt', 'gen/'],
    attributes: ['x-run'],
    properties: { '**/a.properties': ['run'] },
  };
  expect(counts('deep/stamp.txt', '#?', given)).toBe(false);
  expect(counts('gen/a/b', '#?', given)).toBe(false);
  expect(counts(MANIFEST, 'X-Run: #?\n', given)).toBe(false);
  expect(counts('a.properties', 'run=#?', given)).toBe(false);
  expect(counts('b.properties', 'run=#?', given)).toBe(true);
});

test('text in UTF-16 is read by its byte order mark', () => {
  const little = Buffer.from('\ufeffa.B', 'utf16le');
  expect([little, Buffer.from(little).swap16()].map((bytes) => textOf(resourceOf(bytes)))).toEqual([
    'a.B',
    'a.B',
  ]);
});

describe('the hash of the commit', () => {
  const COMMITS = ['1234abc9'.repeat(5), 'fe0987d1'.repeat(5)];
  /** Whether a resource differs between two commits. `#?` is 0 in the first and 1 in the second. */
  const differs = (path: string, text: string) => {
    const [first, second] = COMMITS.map((commit, at) => {
      const written = text
        .replaceAll('LONG', commit)
        .replaceAll('WRAPPED', `${commit.slice(0, 5)}\r\n ${commit.slice(5)}`)
        .replaceAll('SHORT', commit.slice(0, 7))
        .replaceAll('#?', String(at));
      const hash = resourceHasher(
        new Volatile([]),
        { resources: [], attributes: [], properties: {} },
        commit,
      );
      return hash(path, resourceOf(Buffer.from(written))).digest;
    });
    return first !== second;
  };

  test.each([
    ['a.versions.properties', 'a.long=LONG\na.short=SHORT\na.commitDate=2026-01-0#? 10\\:00\n'],
    ['a-build.properties', 'git.branch=b#?\ngit.commit.id=LONG\ngit.commit.message.short=Fix #?\n'],
    ['version.json', '{"version": "1.0-gSHORT"}'],
    [MANIFEST, 'Revision: WRAPPED\r\n'],
  ])('is left out of %s', (path, text) => {
    expect(differs(path, text)).toBe(false);
  });

  test.each([
    'git.commit.id=LONG\ngit.build.version=#?',
    'revision=LONG-#?',
    'revision=LONG\ngit.branch=b#?',
    'revision=LONG\nkafka.commit.time=#?',
    'git.commit.id=abcdef012#?\ngit.branch=b',
    'checksum=SHORT0000',
    'a.commitDate=2026-01-0#?',
  ])('hides nothing else in %j', (text) => {
    expect(differs('a.properties', text)).toBe(true);
  });
});
