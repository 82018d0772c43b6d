// Groovy compiles the names of properties and methods to strings. Only the source tells them from real ones.
import { getOrAdd } from '../../../base/collections.js';
import { memoize } from '../../../base/memoize.js';
import type { ClassSummary } from '../../../bytecode/summary.js';
import type { Reach } from '../../classes/graph/reach.js';
import { plainMentions } from '../../files/file-names.js';
import { mentionsInSource } from '../../files/source-mentions.js';

const knownNames = memoize<Reach, Map<string, ReadonlySet<string>>>(() => new Map());

function namesIn(source: string): Set<string> {
  const found = (pattern: RegExp) => new Set(source.match(pattern));
  const quoted = new Set(mentionsInSource(source).strings);
  const [keys, properties] = [found(/\b\w+(?=\s*:)/g), found(/(?<=\.)\w+/g)];
  // The key of a map is a real string, unless it is there to be read as a property.
  const isName = (word: string) => !quoted.has(word) && (properties.has(word) || !keys.has(word));
  return new Set([...found(/\w+/g)].filter(isName));
}

/** Whether the source of a Groovy class has the word as a name, as in `image.src`, and never as a string. */
export function isGroovyName(word: string, owner: ClassSummary, reach: Reach): boolean {
  const { sourceFile, superName } = owner;
  // The constants of an enum give their names as strings.
  if (!sourceFile?.endsWith('.groovy') || superName === 'java/lang/Enum') return false;
  const { runtime } = reach;
  const names = getOrAdd(knownNames(reach), sourceFile, () => {
    const paths = runtime.files.names.resolve(plainMentions([sourceFile]), runtime.workingDir);
    return namesIn(paths.map((path) => runtime.textOf(path) ?? '').join('\n'));
  });
  return names.has(word);
}
