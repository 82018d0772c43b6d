import { getOrAdd, groupBy } from '../../base/collections.js';
import { baseName, joinPath } from '../../base/paths.js';
import type { Place } from '../../model/result.js';
import type { Frame } from '../formats/stack-trace.js';
import { originsOf } from './inline-map.js';
import { classLine, methodLine, packageOf } from './source-lines.js';

/** A task that compiles, as seen from a Test task. */
export interface Compilation {
  readonly sources: readonly string[];
  readonly outputs: readonly string[];
}

const SOURCE = /\.(java|kt|groovy|scala)$/;

/** The files of the repository. */
export class SourceTree {
  readonly #all: ReadonlySet<string>;
  readonly #byName: ReadonlyMap<string, string[]>;
  readonly #texts = new Map<string, string>();
  readonly #lineCounts = new Map<string, number>();
  readonly #read: (path: string) => string;

  /** @param read Gives an empty text for a file that cannot be read. */
  constructor(paths: Iterable<string>, read: (path: string) => string) {
    this.#all = new Set(paths);
    this.#byName = groupBy(this.#all, baseName);
    this.#read = read;
  }

  has(path: string): boolean {
    return this.#all.has(path);
  }

  named(name: string): readonly string[] {
    return this.#byName.get(name) ?? [];
  }

  /** Its lines end in `\n`, however they were saved. */
  text(path: string): string {
    return getOrAdd(this.#texts, path, () => this.#read(path).replace(/\r\n?/g, '\n'));
  }

  lineCount(path: string): number {
    return getOrAdd(this.#lineCounts, path, () => this.text(path).split('\n').length);
  }
}

/** Finds the source of a class as one task sees it. */
export class Sources {
  readonly tree: SourceTree;
  readonly #task: string;
  readonly #compilations = new Map<string, { rank: number; outputs: readonly string[] }>();
  readonly #files = new Map<string, string | undefined>();

  /** @param compilations In the order of the class path. There are none if the model does not tell. */
  constructor(tree: SourceTree, task: string, compilations: readonly Compilation[]) {
    this.tree = tree;
    this.#task = task;
    compilations.forEach(({ sources, outputs }, rank) => {
      for (const path of sources) getOrAdd(this.#compilations, path, () => ({ rank, outputs }));
    });
  }

  /** @param fileName As a frame gives it. Without it, the class's declaration is looked for. */
  fileOf(className: string, fileName?: string): string | undefined {
    return getOrAdd(this.#files, `${className} ${fileName ?? ''}`, () => {
      const dot = className.lastIndexOf('.');
      const inPackage = (path: string) =>
        packageOf(this.tree.text(path)) === className.slice(0, Math.max(0, dot));
      if (fileName !== undefined) return this.#best(this.tree.named(fileName).filter(inPackage));
      const declares = (path: string) =>
        inPackage(path) && classLine(this.tree.text(path), className) !== undefined;
      const simple = className.slice(dot + 1).split('$', 1)[0] ?? '';
      const namesakes = ['java', 'kt', 'groovy', 'scala'].flatMap((type) =>
        this.tree.named(`${simple}.${type}`),
      );
      const compiled = (path: string) => this.#compilations.has(path);
      return (
        this.#best(namesakes.filter(compiled).filter(declares)) ??
        [...this.#compilations.keys()].find((path) => SOURCE.test(path) && declares(path)) ??
        this.#best(namesakes.filter(declares))
      );
    });
  }

  /** None if the frame is not the repository's. Two for an inlined body: its own line, then the call. */
  placesOf({ className, method, file, line }: Frame): Place[] {
    const path = file === undefined ? undefined : this.fileOf(className, file);
    if (path === undefined || line === undefined) return [];
    const text = this.tree.text(path);
    const origins = path.endsWith('.kt') ? originsOf(this.#classFile(path, className), line) : {};
    if (!origins.call) {
      const real = line <= this.tree.lineCount(path) ? line : methodLine(text, method);
      return real === undefined ? [] : [{ path, line: real }];
    }
    const { body, call } = origins;
    const bodyPath = body && this.fileOf(body.className, body.file);
    return [...(body && bodyPath ? [{ path: bodyPath, line: body.line }] : []), { path, line: call.line }];
  }

  #classFile(source: string, className: string): string {
    const outputs = this.#compilations.get(source)?.outputs ?? [];
    return outputs
      .map((dir) => this.tree.text(joinPath(dir, `${className.replaceAll('.', '/')}.class`)))
      .join('');
  }

  /** The first on the class path, else the one in the task's project: `app/` for `:app:test`. None on a tie. */
  #best(paths: readonly string[]): string | undefined {
    const projects = this.#task.split(':').slice(1, -1);
    const scored = paths.map((path) => {
      const rank = this.#compilations.get(path)?.rank;
      const sharedFolders = projects.filter((name) => path.split('/').includes(name)).length;
      return { path, score: rank === undefined ? sharedFolders : Number.MAX_SAFE_INTEGER - rank };
    });
    const [first, second] = scored.sort((a, b) => b.score - a.score);
    return first?.score === second?.score ? undefined : first?.path;
  }
}
