// Which resources a string, or the name of a test, may stand for.
import { groupByEach } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';

const END = 3;
const AFTER_TEST = /^\p{Lu}\w*?(Tests?|TestCase|IT|Spec)(?=[-._$])/u;

export const afterScheme = (text: string) => text.slice(text.lastIndexOf(':') + 1).replace(/^\//, '');

/** `CartTest` for `shop/CartTest-context.xml`. Frameworks look for such a resource when they run that test. */
export const testNameIn = (path: string) => AFTER_TEST.exec(baseName(path))?.[0];

/** How a path and its names begin and end. Only a string that shares one of these can be a part of it. */
const endsOf = (path: string) => [
  ...new Set([
    ...path.split('/').map((_, at, names) => names.slice(at).join('/').slice(0, END)),
    path.slice(-END),
  ]),
];

/** Finds those of the paths that a string may mean: as all of a name, or the constant part of one that is put together. */
export function resourceFinder(paths: readonly string[]): (text: string) => string[] {
  const byEnds = groupByEach(paths, endsOf);
  const near = (end: string) => byEnds.get(end) ?? [];
  return (text) => {
    const part = afterScheme(text);
    const name = baseName(part);
    const pieces = part.split(/\*+|%\w|\{\w*\}/).filter((piece) => piece.length >= END);
    return [
      ...near(name.slice(0, END)).filter((path) => baseName(path) === name),
      ...pieces.flatMap((piece) => [
        ...near(piece.slice(0, END)).filter((path) => `/${path}`.includes(`/${piece}`)),
        ...(piece.includes('.') ? near(piece.slice(-END)).filter((path) => path.endsWith(piece)) : []),
      ]),
    ];
  };
}
