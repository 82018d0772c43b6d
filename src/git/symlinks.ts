import { realpath } from 'node:fs/promises';
import { closure } from '../base/collections.js';
import { digestOf } from '../base/digest.js';
import { codeOf } from '../base/errors.js';
import { decodePath, onDisk, relativeIfInside, unlessAbsent } from './paths.js';

interface Content {
  readonly digest: string;
  /** Where the links among these files lead. */
  readonly onward: readonly string[];
}

/** New ids for the links, covering all that can be read through them: an edit there changes the link too. */
export async function idsThroughLinks(
  root: string,
  files: ReadonlyMap<string, string>,
  links: readonly string[],
): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  if (links.length === 0) return ids;
  const realRoot = await realpath(root);
  const targets = new Map(
    await Promise.all(links.map(async (link) => [link, await targetOf(realRoot, link)] as const)),
  );
  const contents = contentsOf(files, targets);

  for (const [link, target] of targets) {
    const reached = closure(target === undefined ? [] : [target], (path) => contents.get(path)?.onward ?? []);
    const parts = [...reached].flatMap((path) => [path, contents.get(path)?.digest ?? '']);
    ids.set(link, `link:${digestOf([files.get(link) ?? '', ...parts])}`);
  }
  return ids;
}

/** Where the link ends up, from the root. Undefined if that is nowhere, or outside the repository. */
async function targetOf(root: string, link: string): Promise<string | undefined> {
  const real = await unlessAbsent(realpath(onDisk(root, link), 'buffer')).catch((error: unknown) => {
    // The build cannot read through such a link either.
    if (['EACCES', 'EPERM', 'ENAMETOOLONG'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  });
  return real && relativeIfInside(root, decodePath(real));
}

function contentsOf(
  files: ReadonlyMap<string, string>,
  targets: ReadonlyMap<string, string | undefined>,
): Map<string, Content> {
  const members = new Map<string, string[]>();
  for (const target of targets.values()) if (target !== undefined) members.set(target, []);
  for (const path of files.keys()) {
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
      members.get(path.slice(0, end))?.push(path);
    }
    members.get('')?.push(path);
  }

  const contents = new Map<string, Content>();
  for (const [target, paths] of members) {
    paths.sort();
    contents.set(target, {
      digest: digestOf(paths.flatMap((path) => [path, files.get(path) ?? '', targets.get(path) ?? ''])),
      onward: paths.flatMap((path) => targets.get(path) ?? []),
    });
  }
  return contents;
}
