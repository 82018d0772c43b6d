import picomatch from 'picomatch';
import { digestOfBytes } from '../../../base/digest.js';
import type { Resource } from '../../../bytecode/summary.js';
import type { Normalization } from '../../../model/task.js';
import { withoutCommit } from '../../files/commit-hash.js';
import { Volatile } from '../../tasks/volatile.js';

export const MANIFEST = 'META-INF/MANIFEST.MF';
/** The comment that Properties.store writes. */
const DATE_COMMENT = /^#\w{3} \w{3} \d\d \d\d:\d\d:\d\d \S+ \d{4}\s*$/;
/** A larger file is no stamp, and is not searched for the commit. */
const LARGEST_STAMP = 1 << 16;
/** Beside the hash of the commit, these only tell more about it. A plugin that writes `git.commit.id` adds the second kind. */
const DATE_OF_COMMIT = /^[^=:]*commit[._-]?(date|time)\s*[=:]\s*\d{4}-\d\d-/i;
const OF_GIT_PLUGIN =
  /^git\.(commit\.|branch$|tags$|closest\.tag\.|dirty$|total\.commit\.|build\.(time|host|user\.))/;

export function textOf(resource: Resource): string | undefined {
  const { bytes } = resource;
  if (!bytes) return undefined;
  const starts = (first: number, second: number) => bytes[0] === first && bytes[1] === second;
  const encoding = starts(0xff, 0xfe) ? 'utf-16le' : starts(0xfe, 0xff) ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

interface ResourceDigest {
  /** Undefined if all of it is left out. */
  readonly digest: string | undefined;
  /** Something was left out by Ripple's defaults, not by `volatile` or the build's normalization. */
  readonly assumed: boolean;
}

/** Hashes resources without what changes on every build. */
export function resourceHasher(
  volatile: Volatile,
  normalization: Normalization,
  commit?: string,
): (path: string, resource: Resource) => ResourceDigest {
  const matching = (globs: readonly string[]) =>
    picomatch(
      globs.filter((glob) => glob !== '').map((glob) => glob.replace(/\/$/, '/**')),
      { dot: true, nonegate: true, nobrace: true, noextglob: true },
    );
  const isIgnored = matching(normalization.resources);
  const ignoredKeys = Object.entries(normalization.properties).map(([glob, keys]) => ({
    matches: matching([glob]),
    keys,
  }));

  return (path, resource) => {
    if (isIgnored(path) || volatile.hasResource(path)) return { digest: undefined, assumed: false };
    if (Volatile.defaults.hasResource(path)) return { digest: undefined, assumed: true };
    const isManifest = path === MANIFEST;
    const hasEntries = isManifest || path.endsWith('.properties');
    if (!resource.bytes || (!hasEntries && resource.bytes.length > LARGEST_STAMP))
      return { digest: resource.digest, assumed: false };
    const written = Buffer.from(resource.bytes).toString('latin1');
    // A manifest wraps its lines, even within a hash.
    const unwrapped = isManifest ? written.replace(/\r?\n /g, '') : written;
    const unstamped = withoutCommit(unwrapped, commit);
    const hasCommit = unstamped !== unwrapped;
    if (!hasEntries)
      return { digest: hasCommit ? digestOfBytes(unstamped) : resource.digest, assumed: hasCommit };
    const isOfPlugin = hasCommit && /^git\.commit\.id/m.test(written);

    const declared = isManifest
      ? normalization.attributes
      : ignoredKeys.flatMap(({ matches, keys }) => (matches(path) ? keys : []));
    let assumed = hasCommit;
    const kept = entriesOf(hasCommit ? unstamped : written, isManifest).filter((entry) => {
      const key = /^\s*([^#!\s=:][^\s=:]*)/.exec(entry)?.[1];
      if (key === undefined) return !DATE_COMMENT.test(entry);
      if (declared.includes(isManifest ? key.toLowerCase() : key) || volatile.hasProperty(key)) return false;
      const isVolatile =
        Volatile.defaults.hasProperty(key) ||
        (hasCommit && DATE_OF_COMMIT.test(entry)) ||
        (isOfPlugin && OF_GIT_PLUGIN.test(key));
      assumed ||= isVolatile;
      return !isVolatile;
    });
    return { digest: digestOfBytes(kept.join('')), assumed };
  };
}

/** Lines, each with its ending and with the lines that continue it. */
function entriesOf(text: string, isManifest: boolean): string[] {
  const entries: string[][] = [];
  let isOpen = false;
  for (const line of text.match(/[^\r\n]*(?:\r\n|\r|\n|$)/g) ?? []) {
    const last = entries.at(-1);
    if (last && (isManifest ? line.startsWith(' ') : isOpen)) last.push(line);
    else entries.push([line]);
    isOpen = (isOpen || !/^\s*[#!]/.test(line)) && endsOpen(line);
  }
  return entries.map((lines) => lines.join(''));
}

/** An odd number of backslashes before the line's end escapes it. */
function endsOpen(line: string): boolean {
  const end = line.length - (line.endsWith('\r\n') ? 2 : 1);
  let start = end;
  while (line[start - 1] === '\\') start--;
  return (end - start) % 2 === 1;
}
