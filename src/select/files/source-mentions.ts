import { ROOT_MARK } from '../../base/paths.js';
import { pathsIn, type Mentions } from './file-names.js';
import { mayScanRepository, roamingIn } from './scan-signs.js';

/** Code that has to do with files may also be handed a folder further up. */
const HANDLES_FILES = /File|Path|\bresolve(Sibling)?\(/;
const CLIMBING = /getParent|\.parent(File)?\b|["'/]\.\.["'/\\]/;
const LISTING =
  /\b(walk\w*|list(Files\w*|DirectoryEntries)?|(iterate|stream)Files\w*|newDirectoryStream|each(File|Dir)\w*|traverse|copy(Directory|Recursively)\w*|fileTraverser|Files\.find) ?[({]/;
/** A path that is made from dots, or from a constant, may be listed elsewhere. */
const MAKES_FOLDER = /user\.dir|(File|Path|Paths\.get|Path\.of)\(\s*(["'][./\\]*["']|[\w.]*[A-Z]\s*[,)])/;
const COMMENT_LINE = /^[ \t]*(\/\/.*|\*(?!.*\*\/).*)/gm;
const TEMPLATE = /\$\{[^{}\n]*\}|\$\w+/g;
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  f: '\f',
  b: '\b',
  s: ' ',
  '\n': '',
};

function unescaped(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, letter?: string) =>
      letter === undefined
        ? String.fromCharCode(hex === undefined ? parseInt(octal ?? '', 8) : parseInt(hex, 16))
        : (ESCAPES[letter] ?? letter),
  );
}

/**
 * The strings in a source file that may be paths. They must name every file that the compiled constants name.
 * It reads Java, Kotlin, Groovy and Scala without parsing them, by trying each way to write a string.
 */
export function mentionsInSource(source: string, path = ''): Mentions {
  // Inside a string of many lines, anything may look like a comment.
  const hasBlocks = source.includes('"""') || source.includes("'''");
  const text = hasBlocks ? source : source.replace(COMMENT_LINE, '');
  // From the first quote of each line, or from the start of one of Groovy's /slashy strings/.
  const quotedIn = (code: string) =>
    hasBlocks ? code : (code.match(/["'].*|[(=] ?\$?\/[^/*\s].*/g) ?? []).join('\n');
  const written = [...new Set([text, text.replace(/"\s*\+\s*"/g, '')])].map(quotedIn);
  const decoded = [...new Set([...written, ...written.map(unescaped)])];
  const readings = new Set([...decoded, ...decoded.map((each) => each.replace(TEMPLATE, '"\'"'))]);
  const strings = new Set<string>();
  // Most lines are the same in every reading.
  for (const line of new Set([...readings].join('\n').split('\n'))) {
    const [doubles, singles] = [line.split('"'), line.split("'")];
    const mixed = doubles.length > 1 && singles.length > 1 ? line.split(/["']/) : [];
    for (const pieces of [doubles, singles, mixed])
      for (const literal of pieces.slice(1, -1)) if (literal !== '') strings.add(literal);
    for (const word of pathsIn(line)) strings.add(word);
  }
  if (/""|''/.test(text)) strings.add('');
  // A constant that the compiler puts in front may climb.
  for (const [, rest = ''] of text.matchAll(/(?:[A-Z]\s*\+\s*"|\$\{?[A-Z_.]+\}?)([^"$\n]+)/g))
    strings.add(`../${rest}`);
  if (mayScanRepository(text, strings)) strings.add(ROOT_MARK);
  const handlesFiles = HANDLES_FILES.test(text);
  return {
    strings: [...strings],
    climbs: handlesFiles || CLIMBING.test(text),
    lists: (handlesFiles && LISTING.test(text)) || MAKES_FOLDER.test(text),
    unfinished: true,
    roams: roamingIn(text, path),
  };
}
