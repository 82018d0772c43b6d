import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { decodeFile, decodeMixed, wholeCharacters } from '../../src/base/text.js';
import { cases } from '../support/fuzz.js';

const TEXT = 'package größe; // “é”';
test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16LE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16BE with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('package größe; // \x93é\x94', 'latin1')],
  ['two encodings', Buffer.concat([Buffer.from('package größe;', 'latin1'), Buffer.from(' // “é”')])],
])('a file can be in %s', (_, bytes) => expect(decodeFile(bytes)).toBe(TEXT));

test('the end of a chunk changes nothing', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: 'binary', maxLength: 2 }).map((text) => Buffer.from(text)),
  );
  const property = fc.property(fc.array(piece), fc.nat(), (pieces, at) => {
    const bytes = Buffer.concat(pieces);
    const end = wholeCharacters(bytes.subarray(0, at % (bytes.length + 1)));
    expect(decodeMixed(bytes.subarray(0, end)) + decodeMixed(bytes.subarray(end))).toBe(decodeMixed(bytes));
  });
  fc.assert(property, cases(300));
});
