import { createReadStream } from 'node:fs';
import { TextDecoder } from 'node:util';
import { SaxesParser } from 'saxes';
import { unlessThrown } from '../../base/errors.js';
import { decodeMixed, utf16Of, wholeCharacters } from '../../base/text.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlVisitor {
  /** The root elements that it understands. */
  readonly roots: readonly string[];
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** `foreign` if its root is another element, and `empty` if it ends before any. */
export type XmlState = 'whole' | 'damaged' | 'foreign' | 'empty';

export const LONGEST_TEXT = 16 * 1024;
const DEEPEST = 1000;
const MOST_ATTRIBUTES = 1000;
/** Test runners copy raw output into their reports, and that leaves the structure intact. */
const HARMLESS = /disallowed character\.|entity|XML declaration|"]]>" is disallowed/;

/** Where the parser gathers what it has not finished reading. It has no limits of its own. */
interface Internals {
  /** A text, a comment or the value of an attribute. */
  text: string;
  readonly name: string;
  readonly entity: string;
  readonly piTarget: string;
  readonly attribList: readonly unknown[];
  parseEntity(entity: string): string;
}

/** Streams a file in bounded memory. The parser reads no DTD, so it expands no entity and opens no other file. */
export async function readXml(path: string, visitor: XmlVisitor): Promise<XmlState> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const seen = { depth: 0, root: undefined as string | undefined, damaged: false };
  const isForeign = () => seen.root !== undefined && !visitor.roots.includes(seen.root);
  parser.on('error', ({ message }) => {
    seen.damaged ||= !HARMLESS.test(message);
  });
  parser.on('opentag', (tag) => {
    const { name, attributes } = tag;
    // The parser holds on to all open tags.
    tag.attributes = {};
    seen.root ??= name;
    seen.damaged ||= ++seen.depth > DEEPEST;
    if (!isForeign()) visitor.open(name, attributes);
  });
  parser.on('closetag', ({ name }) => {
    seen.depth--;
    if (!isForeign()) visitor.close?.(name);
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => visitor.text?.(text));

  const gathered = parser as unknown as Internals;
  const parseEntity = gathered.parseEntity.bind(parser);
  gathered.parseEntity = (entity) => {
    // A raw ampersand swallows all up to the next semicolon, and a failure may be among that.
    seen.damaged ||= entity.includes('<');
    return parseEntity(entity);
  };

  let decode: Decode | undefined;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    decode ??= decoderFor(chunk);
    parser.write(decode(chunk));
    if (isForeign()) return 'foreign';
    const { text, name, entity, piTarget, attribList } = gathered;
    seen.damaged ||=
      attribList.length > MOST_ATTRIBUTES || name.length + entity.length + piTarget.length > LONGEST_TEXT;
    if (seen.damaged) break;
    if (text.length > LONGEST_TEXT) gathered.text = text.slice(0, LONGEST_TEXT);
  }
  if (seen.root === undefined) return 'empty';
  return seen.damaged || seen.depth > 0 ? 'damaged' : 'whole';
}

type Decode = (chunk: Buffer) => string;

function decoderFor(start: Buffer): Decode {
  const encoding = utf16Of(start) ?? declaredIn(start);
  if (encoding !== undefined) {
    const decoder = new TextDecoder(encoding);
    return (chunk) => decoder.decode(chunk, { stream: true });
  }
  let rest: Buffer = Buffer.alloc(0);
  return (chunk) => {
    const bytes = Buffer.concat([rest, chunk]);
    const end = wholeCharacters(bytes);
    rest = bytes.subarray(end);
    return decodeMixed(bytes.subarray(0, end));
  };
}

/** Tools write UTF-8 and the Western code pages under each other's names, so those are told by their bytes. */
function declaredIn(start: Buffer): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start.toString('latin1', 0, 200))?.[1];
  const encoding = unlessThrown(() => new TextDecoder(label).encoding);
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return /^(utf-|windows-1252)/.test(encoding ?? '') ? undefined : encoding;
}

/** A copy of the text's start. In V8, a mere slice would keep the whole chunk of the file in memory. */
export function detached(text: string, most = LONGEST_TEXT): string {
  return Buffer.from(text.slice(0, most)).toString();
}
