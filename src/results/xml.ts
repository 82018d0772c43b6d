import { createReadStream } from 'node:fs';
import { TextDecoder } from 'node:util';
import { SaxesParser } from 'saxes';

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
/** Test runners copy raw output into their reports, and that leaves the structure intact. */
const HARMLESS = /disallowed character\.|entity|XML declaration|"]]>" is disallowed/;

/** Streams a file in bounded memory. The parser reads no DTD, so it expands no entity and opens no other file. */
export async function readXml(path: string, visitor: XmlVisitor): Promise<XmlState> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const seen = { depth: 0, root: undefined as string | undefined, damaged: false };
  const isForeign = () => seen.root !== undefined && !visitor.roots.includes(seen.root);
  parser.on('error', ({ message }) => {
    seen.damaged ||= !HARMLESS.test(message);
  });
  parser.on('opentag', ({ name, attributes }) => {
    seen.root ??= name;
    seen.damaged ||= ++seen.depth > DEEPEST;
    if (!isForeign()) visitor.open(name, attributes);
  });
  parser.on('closetag', ({ name }) => {
    seen.depth--;
    if (!isForeign()) visitor.close?.(name);
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => visitor.text?.(text));

  // The parser gathers a whole text, comment or attribute in this field, and has no limit of its own.
  const gathered = parser as unknown as { text: string };
  let decoder: TextDecoder | undefined;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    decoder ??= decoderFor(chunk);
    parser.write(decoder.decode(chunk, { stream: true }));
    if (isForeign()) return 'foreign';
    if (seen.damaged) break;
    if (gathered.text.length > LONGEST_TEXT) gathered.text = gathered.text.slice(0, LONGEST_TEXT);
  }
  if (seen.root === undefined) return 'empty';
  return seen.damaged || seen.depth > 0 ? 'damaged' : 'whole';
}

function decoderFor(start: Buffer): TextDecoder {
  const mark = start.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === '3c00') return new TextDecoder('utf-16le');
  if (mark === 'feff' || mark === '003c') return new TextDecoder('utf-16be');
  const declared = /^<\?xml[^>]*encoding=["']([\w.:-]+)/.exec(start.toString('latin1', 0, 200))?.[1];
  try {
    // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
    return new TextDecoder(declared === undefined || /^utf-?16/i.test(declared) ? 'utf-8' : declared);
  } catch {
    return new TextDecoder();
  }
}

/** A slice keeps the whole chunk that it came from alive, and a copy does not. */
export function detached(text: string, most = LONGEST_TEXT): string {
  return Buffer.from(text.slice(0, most)).toString();
}
