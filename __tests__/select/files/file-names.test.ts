import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FileNames, pathsIn, type Mentions } from '../../../src/select/files/file-names.js';
import { mentionsInSource } from '../../../src/select/files/source-mentions.js';

const RUNS = { seed: 7, numRuns: 500 };
const names = new FileNames(
  [
    'README.md',
    'docs/guide.md',
    'docs/my notes/a.md',
    'app/src/A.java',
    'app/data/a.csv',
    'app/text/b.txt',
    'lib/sql/v1.sql',
  ],
  '/checkout',
);
const resolve = (strings: string[], doing: Partial<Mentions> = {}) =>
  names.resolve({ strings, climbs: false, lists: false, ...doing }, 'app');
const covered = (mentions: Mentions) =>
  names.resolve(mentions, 'app').flatMap((path) => names.filesUnder(path));

describe('a string', () => {
  test.each([
    ['data/a.csv', 'app/data/a.csv'],
    ['./data/../data/a.csv', 'app/data/a.csv'],
    ['data\\a.csv', 'app/data/a.csv'],
    ['data/%s.csv', 'app/data'],
    ['v1.sql', 'lib/sql/v1.sql'],
    ['../lib', 'lib'],
    ['lib/sql/', 'lib/sql'],
    ['${root}/lib/sql', 'lib/sql'],
    ['file:///checkout/docs', 'docs'],
    ['${repository}', ''],
  ])('%s names %j', (text, path) => {
    expect(resolve([text])).toEqual([path]);
  });

  test.each(['', '.', '..', '/', 'lib', 'guide', 'A', 'text/plain', 'and/or', '.md'])(
    '%j names nothing',
    (text) => {
      expect(resolve([text])).toEqual([]);
    },
  );

  test('means more to code that climbs, lists or adds an extension', () => {
    expect(resolve(['lib'], { climbs: true })).toEqual(['lib']);
    expect(resolve(['.', '..'], { lists: true })).toEqual(['app', '']);
    expect(resolve(['guide', 'v1', '.md'])).toEqual(['docs/guide.md']);
  });
});

describe('a source file', () => {
  const piece = fc.constantFrom(
    ...[
      '..',
      '/',
      '/',
      '\\',
      'docs',
      'guide',
      '.md',
      'README',
      'my notes',
      'lib',
      'sql',
      'data',
      'a.csv',
      '%s',
    ],
    ...[' ', '\n', '\t', '"', "'", '$', '=', '*'],
  );
  const constant = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
  const unicode = (text: string) =>
    JSON.stringify(text).replace(/[dg]/g, (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`);
  const spellings = fc.constantFrom(
    (text: string) => JSON.stringify(text),
    unicode,
    (text: string) => `${JSON.stringify(text.slice(0, 3))}\n  + ${JSON.stringify(text.slice(3))}`,
    (text: string) => JSON.stringify(text).replaceAll('$', '\\$'),
    (text: string) => `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`,
  );
  const neighbour = fc.constantFrom('', `'"', `, `"it's", `, '"\\\\", ', `/* don't */ `);

  test('mentions all that its constants do, however they are spelled', () => {
    fc.assert(
      fc.property(constant, spellings, neighbour, (text, spell, before) => {
        const compiled = covered({ strings: [text, ...pathsIn(text)], climbs: false, lists: false });
        expect(covered(mentionsInSource(`call(${before}${spell(text)});`))).toEqual(
          expect.arrayContaining(compiled),
        );
      }),
      RUNS,
    );
  });

  test.each([
    '"$root/docs/guide.md"',
    '"${dir("a")}/guide.md"',
    '"$UP/docs"',
    'new File(/..\\docs/)',
    '"""\n * ../docs\n"""',
  ])('mentions the path in %j', (source) => {
    expect(covered(mentionsInSource(source))).toContain('docs/guide.md');
  });

  test('mentions nothing in comment lines, or by the dots of code that lists no folder', () => {
    const source = '/**\n * See "README.md"\n */\n// "../docs"\nif (matcher.find()) text.replace(".", "");';
    expect(covered(mentionsInSource(source))).toEqual([]);
  });

  test('gives only paths that exist, whatever it holds', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.oneof(piece, fc.string({ unit: 'binary', maxLength: 2 })), maxLength: 40 }),
        (source) => {
          expect(
            names
              .resolve(mentionsInSource(source), 'app')
              .filter((path) => names.filesUnder(path).length === 0),
          ).toEqual([]);
        },
      ),
      RUNS,
    );
  });
});

test('narrowing drops no string that names something from one of the working directories', () => {
  const names = new FileNames(
    ['app/data/a.json', 'app/src/A.java', 'docs/b.md', 'lib/deep/data/c'],
    '/checkout',
  );
  const dirs = ['app', 'lib/deep'];
  const narrow = names.narrowing(dirs);
  const piece = fc.constantFrom(
    ...'app data a .json b.md docs src c other / / / . .. %s file: \\ /checkout user.dir'.split(' '),
  );
  const strings = fc.array(
    fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')),
    { maxLength: 3 },
  );
  const anyMentions = fc.record({ strings, climbs: fc.boolean(), lists: fc.boolean() });
  fc.assert(
    fc.property(anyMentions, fc.constantFrom(...dirs), (mentions, dir) => {
      const narrowed = narrow(mentions);
      expect(narrowed ? names.resolve(narrowed, dir) : []).toEqual(names.resolve(mentions, dir));
    }),
    { seed: 5, numRuns: 2000 },
  );
  expect(narrow({ strings: ['other', 'other/data'], climbs: true, lists: true })).toBeUndefined();
});
