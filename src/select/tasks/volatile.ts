import picomatch from 'picomatch';
import { baseName } from '../../base/paths.js';
import { matchesWildcard } from '../../base/wildcard.js';

/** Names of properties match in any letter case, with or without `.`, `-` and `_`. */
const DEFAULT_VOLATILE = [
  ...['git.properties', 'build-info.properties'],
  ...['build.time', 'build.timestamp', 'build.date', 'build.number', 'build.host'],
  ...['Built-By', 'Built-At', 'Built-Date', 'Bnd-LastModified'],
];

const fold = (name: string) => name.toLowerCase().replace(/[-._]/g, '');

/** Names of resources and properties that change on every build, and so are left out of keys. */
export class Volatile {
  static readonly defaults = new Volatile(DEFAULT_VOLATILE);
  readonly #resource: (path: string) => boolean;
  readonly #properties: readonly string[];

  constructor(patterns: readonly string[]) {
    const globs = patterns.map((pattern) => pattern.replace(/^\/+/, '')).filter((glob) => glob !== '');
    this.#resource = picomatch(globs, { dot: true, nonegate: true });
    this.#properties = patterns.map(fold);
  }

  /** By its path on the class path, or by its file name. */
  hasResource(path: string): boolean {
    return this.#resource(path) || this.#resource(baseName(path));
  }

  hasProperty(name: string): boolean {
    const folded = fold(name);
    return this.#properties.some((pattern) => matchesWildcard(pattern, folded));
  }
}

/** The property in the label of a setting: `x` in `systemProperties[x]`, `argument -Px` or plain `x`. */
export function propertyIn(label: string): string {
  return /\[(.*)\]$|^(?:argument -[PD]|ORG_GRADLE_PROJECT_)(.*)$/s.exec(label)?.slice(1).join('') ?? label;
}

/** Settings as facts, in a fixed order, less the volatile ones. */
export function settingFacts(settings: Readonly<Record<string, string>>, volatile: Volatile) {
  return Object.entries(settings)
    .filter(([label]) => ![volatile, Volatile.defaults].some((names) => names.hasProperty(propertyIn(label))))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([label, value]) => [`setting ${label}`, value] as const);
}
