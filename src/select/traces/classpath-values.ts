// The value of each use of a Test task's class path: see recording.ts.
import { groupBy, lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { baseName, parentOf, PathIndex } from '../../base/paths.js';
import type { ClassSummary } from '../../bytecode/summary.js';
import { Facts, keyOf } from '../../model/facts.js';
import type { Task, TestSetup } from '../../model/task.js';
import type { ClassIndex } from '../classes/classpath/class-index.js';
import {
  classpathFacts,
  orderOf,
  ownResourcesOf,
  type ClasspathEntry,
} from '../classes/classpath/classpath-facts.js';
import { MANIFEST } from '../classes/classpath/resources.js';
import { librariesIn, resourcesIn } from '../classes/test-runtime.js';
import type { TaskKeys } from '../tasks/task-keys.js';
import { Libraries, libraryNameOf } from './libraries.js';
import { shortValue, type RecordedUse } from './recording.js';
import { markedMembersOf, pointcutsIn, scannable, spells, type Searched } from './scanners.js';
import { annotationsOf, contentOf, methodIn, Structure } from './structure.js';

/** The JVM reads these for itself, unseen. */
const ALWAYS_READ = new Set([MANIFEST, 'META-INF/INDEX.LIST', 'module-info.class']);
const VERSION_PREFIX = /^META-INF\/versions\/\d+\//;

export class ClasspathValues {
  readonly classes: ClassIndex;
  readonly #searched: Searched;
  readonly #task: Task;
  readonly #classpath: readonly ClasspathEntry[];
  readonly #keys: TaskKeys;
  readonly #libraries: Libraries;
  readonly #structure: Structure;
  readonly #own: ReturnType<typeof ownResourcesOf>;
  readonly #resources: ReadonlyMap<string, ReturnType<typeof ownResourcesOf>['resources']>;
  readonly #scannable: () => PathIndex;
  readonly #all: () => PathIndex;
  readonly #everyFile: () => string;

  constructor(
    task: Task,
    setup: TestSetup,
    classpath: readonly ClasspathEntry[],
    classes: ClassIndex,
    keys: TaskKeys,
  ) {
    const searched = { classes, resources: resourcesIn(classpath), libraries: librariesIn(classpath) };
    const libraries = new Libraries(classpath.filter((entry) => 'entries' in entry));
    this.classes = classes;
    this.#searched = searched;
    this.#task = task;
    this.#classpath = classpath;
    this.#keys = keys;
    this.#libraries = libraries;
    this.#structure = new Structure(
      classes,
      (name) => libraries.hasClass(name),
      () => pointcutsIn(searched),
    );
    this.#own = ownResourcesOf(task, setup, classpath, keys);
    this.#resources = groupBy(this.#own.resources, ({ path }) => path.replace(VERSION_PREFIX, ''));
    this.#scannable = lazy(() => new PathIndex(scannable(searched)));
    this.#all = lazy(() => new PathIndex(classes.all.map(({ name }) => name)));
    this.#everyFile = lazy(() =>
      keyOf('', [
        ...keys.sharedByClassesNow(task),
        classpathFacts(task, setup, classpath, keys),
        keys.namedForTests(task),
      ]),
    );
  }

  /** What counts for every class, since a lookup that finds nothing leaves no use: which resources and libraries there are. */
  outline(): Facts {
    const order = orderOf(this.#task, this.#classpath, this.#keys);
    return new Facts(`outline of the class path ${this.#task.id}`, [
      ...this.#classpath.map((entry, at) =>
        'entries' in entry
          ? ([`${at} ${libraryNameOf(entry.path)}`, this.#libraries.outlineOf(entry)] as const)
          : ([`${at} ${order[at] ?? ''}`, ''] as const),
      ),
      ...this.#own.resources.map(
        ({ label, path, digest }) =>
          [label, ALWAYS_READ.has(path.replace(VERSION_PREFIX, '')) ? digest : ''] as const,
      ),
      ...this.#own.edited,
    ]);
  }

  /** Whether a string or a resource has this text in it. */
  spells(text: string): boolean {
    return spells(this.#searched, text);
  }

  /** Gives the value of each of the uses of one JVM. It is empty for what is absent. */
  among(uses: readonly RecordedUse[]): (use: RecordedUse) => string {
    const loaded = this.classes.named(uses.flatMap(({ kind, name }) => (kind === 'class' ? name : [])));
    const executed = this.#structure.executedAmong(loaded);
    return (use) => {
      const type = this.classes.get(use.name.replace(VERSION_PREFIX, ''));
      if (use.kind !== 'method') return shortValue(this.#valueOf(use, type));
      const method = methodIn(type, use.member);
      return type && method ? shortValue(executed(type, method)) : '';
    };
  }

  #valueOf({ kind, name, member }: RecordedUse, type: ClassSummary | undefined): string {
    const structure = this.#structure;
    const resource = (path: string) => this.#resources.get(path.replace(VERSION_PREFIX, '')) ?? [];
    const digestsOf = (path: string) =>
      resource(path)
        .map(({ digest }) => digest)
        .join();
    switch (kind) {
      case 'class':
        return type ? structure.loaded(type, member.split('/')) : '';
      case 'member':
        return type ? structure.member(type, member) : '';
      case 'fields':
      case 'methods':
      case 'annotated':
        return type ? structure[kind](type) : '';
      // A class file that lies at another path than its name is a resource.
      case 'scanned':
        return (
          (type ? annotationsOf(type) + markedMembersOf(type, this.classes).join() : '') +
          digestsOf(`${name}.class`)
        );
      case 'bytes':
        return (type ? contentOf(type) : '') + digestsOf(`${name}.class`);
      case 'missing':
        return type ? 'own' : this.#libraries.hasClass(name) ? 'library' : '';
      case 'searched':
        return digestOf([...this.#scannable().under(name), ...this.#inLibrariesUnder(name)]);
      case 'listed':
        return digestOf([...this.#all().under(name), ...this.#inLibrariesUnder(name)]);
      case 'class-path':
        return digestOf(this.#classpath.map(({ path }) => baseName(path)));
      case 'resource':
        return digestsOf(name);
      case 'resource-size':
        return resource(name)
          .map(({ size, digest }) => size ?? digest)
          .join();
      case 'library': {
        const paths = this.#libraries.pathsOf(name);
        // The agent took an entry of the build's own for a library, and so did not look into it.
        if (paths.length === 0) return this.#everyFile() + digestOf(this.classes.all.map(contentOf));
        return this.#keys.files.inputFacts(this.#task, { paths, trees: [] }).join();
      }
      // Native code may read any file that counts without a trace.
      default:
        return this.#everyFile();
    }
  }

  /** A jar is listed whole, whichever package is wanted. That is taken to be within the build's own, such as `com/shop`. */
  #inLibrariesUnder(folder: string): string[] {
    const roots = () => this.classes.all.map(({ name }) => parentOf(name).split('/', 2).join('/'));
    return this.#libraries.packagesWithin(new Set(folder === '' ? roots() : [folder]));
  }
}
