// What the text of the build logic suggests that it reads. No script is parsed, so this errs towards more.
import { baseName } from '../../base/paths.js';
import type { Workspace } from './workspace.js';

const CODE = /\.(gradle|kts|groovy|kt|java|scala)$/;
/** The init scripts of setup-gradle only record the build. */
const ONLY_OBSERVES = /\/init\.d\/gradle-actions\.[^/]+$/;
/** Comments that start their line, which no string is likely to imitate. */
const COMMENT = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*$|\/\*(?!.*\*\/).*|\* (?!.*\*\/).*)/gm;

/** Logic that asks git, another program, the clock, the network or chance may answer otherwise next time. */
const LOOKS_OUTSIDE =
  /\.execute\s*\(|\b(exec|javaexec)\s*[({]|ProcessBuilder|ValueSource|["'](git["' ]|[^"'*\n]{0,80}\.git\/|\.git["'])|[gG]rgit|jgit|ratchetFrom|\bDate\b|Calendar|\.now\s*\(|TimeMillis|nanoTime|\bRandom\b|\brandom(UUID)?\s*\(|toURL|openConnection|openStream|URL\s*\(|Http(Client|Request)|Socket|from\s*[:=(]\s*["']http|user\.home/;
const LOOKS_AT_ALL_VARIABLES =
  /(getenv|environmentVariable)\s*\((?!\s*(["'])\w+\2)|getenv(?!\s*\()|System\.env\b(?!\.[A-Z_]+\b|\[\s*(["'])\w+\3)|environmentVariablesPrefixedBy/;
/** The model does not say whether a plugin of the settings has a fixed version. */
const MOVING_VERSION = /\+["']|latest\.|SNAPSHOT/;
const PLUGIN_LOOKS_OUTSIDE =
  /^(?!org\.eclipse\.jgit|gradle-versions-plugin).*(git(?!hub)|scm|release|reckon|semver|version|affected|commit)/i;

export class LogicText {
  /** The model may differ although no file does. */
  readonly looksOutside: boolean;
  readonly #text: string;

  /** @param paths Of scripts, sources, data and libraries. */
  constructor(paths: readonly string[], workspace: Workspace) {
    const scripts = paths
      .filter(
        (path) => (CODE.test(path) && !ONLY_OBSERVES.test(path)) || baseName(path) === 'gradle.properties',
      )
      .map((path) => ({ path, text: (workspace.textOf(path) ?? '').replace(COMMENT, '') }));
    this.#text = scripts.map(({ text }) => text).join('\n');
    const libraries = paths
      .filter((path) => path.endsWith('.jar'))
      .map((path) => baseName(path).replace(/-\d.*/, ''));
    this.looksOutside =
      scripts.some(({ path, text }) => CODE.test(path) && LOOKS_OUTSIDE.test(text)) ||
      scripts.some(({ path, text }) => baseName(path).startsWith('settings.') && MOVING_VERSION.test(text)) ||
      libraries.some((name) => PLUGIN_LOOKS_OUTSIDE.test(name));
  }

  /** Those of some variables that it names, or `*` if it may read any. */
  variables(among: (name: string) => boolean): string[] {
    if (LOOKS_AT_ALL_VARIABLES.test(this.#text)) return ['*'];
    return [...new Set(this.#text.match(/\b[A-Z][A-Z\d_]+\b/g))].filter(among).sort();
  }

  namesFile(path: string): boolean {
    return this.#text.includes(baseName(path));
  }

  /** As in `endsWith('.md')` or `*.md`. */
  namesKindOf(path: string): boolean {
    const [extension] = /(?<=[^/])\.\w+$/.exec(path) ?? [];
    return extension !== undefined && new RegExp(`["'*}]\\${extension}["']`).test(this.#text);
  }

  namesFolder(dir: string): boolean {
    return dir !== '' && new RegExp(`["'/]${baseName(dir).replace(/\W/g, '.')}["'/]`).test(this.#text);
  }
}
