import { isAbsolute, relative, sep } from 'node:path';
import { ROOT_MARK } from '../base/paths.js';

const slashed = (path: string) => path.replaceAll(sep, '/');

function relativeIfInside(dir: string, path: string): string | undefined {
  const rest = relative(dir, path);
  return rest === '..' || rest.startsWith(`..${sep}`) || isAbsolute(rest) ? undefined : slashed(rest);
}

/** Makes keys agree between machines: the path `/work/app/src` becomes `src`, and in a text `${repository}/src`. */
export class PortablePaths {
  readonly #root: string;
  /** Those of Gradle's own folders that the repository holds. */
  readonly nestedTools: readonly string[];
  readonly #marks: [string, string][];

  /** @param tools Gradle's own folders by name. They count as outside even if the repository holds them. */
  constructor(root: string, tools: Readonly<Record<string, string>>) {
    this.#root = root;
    this.nestedTools = Object.values(tools).filter((dir) => relativeIfInside(root, dir));
    this.#marks = Object.entries(tools).map(([name, dir]) => [dir, `\${${name}}`]);
    this.#marks.push([root, ROOT_MARK]);
    this.#marks.sort(([a], [b]) => b.length - a.length);
  }

  readonly path = (path: string): string =>
    this.nestedTools.some((dir) => relativeIfInside(dir, path) !== undefined)
      ? slashed(path)
      : (relativeIfInside(this.#root, path) ?? slashed(path));

  readonly text = (text: string): string =>
    this.#marks.reduce((done, [dir, mark]) => replaceFolder(done, dir, mark), text);
}

/** Replaces a folder where its name ends, so that `/work/app` leaves `/work/app2` alone. */
function replaceFolder(text: string, dir: string, mark: string): string {
  const [first = '', ...rest] = text.split(dir);
  return first + rest.map((after) => (/^[\w.-]/.test(after) ? dir : mark) + after).join('');
}
