// A made-up build and its commits, with keys that change as Ripple's and Gradle's would.
import { createHash } from 'node:crypto';
import { closure } from '../../src/base/collections.js';
import { jobsNeeding } from '../../src/store/outputs/job-set.js';
import type { Producer } from '../../src/store/outputs/local-build-cache.js';

export interface SimulatedTask extends Producer {
  readonly key: string;
  /** Gradle's key. */
  readonly name: string;
  readonly size: number;
  readonly module: Module;
  readonly isMain: boolean;
}

interface Module {
  readonly index: number;
  readonly uses: readonly Module[];
  readonly size: number;
  /** How often each has been edited. */
  readonly edits: { body: number; api: number; test: number };
}

const hash = (...parts: unknown[]) =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
const withUpstream = (modules: Iterable<Module>) => closure(modules, ({ uses }) => uses);

export class History {
  readonly #modules: Module[] = [];
  readonly #seed: number;
  #draws = 0;

  /** Each module uses up to three earlier ones. Sizes spread from a fifth of the typical one to five times it. */
  constructor(modules: number, typicalBytes: number, seed: number) {
    this.#seed = seed;
    for (let index = 0; index < modules; index++) {
      const uses =
        index === 0 ? [] : Array.from({ length: 1 + Math.floor(this.#random() * 3) }, () => this.#pick());
      const size = Math.round(typicalBytes * 5 ** (2 * this.#random() - 1));
      this.#modules.push({ index, uses, size, edits: { body: 0, api: 0, test: 0 } });
    }
  }

  /** Edits one module: a method's body in 70% of commits, its interface in 15%, and a test in 15%. */
  commit(): void {
    const [{ edits }, draw] = [this.#pick(), this.#random()];
    edits[draw < 0.7 ? 'body' : draw < 0.85 ? 'api' : 'test']++;
  }

  get tasks(): SimulatedTask[] {
    const nodes = this.#modules.map((module) => ({
      main: { module, isMain: true },
      test: { module, isMain: false },
    }));
    const jobs = jobsNeeding(
      nodes.flatMap(({ main, test }) => [main, test]),
      ({ module, isMain }) => ({
        before: (isMain ? module.uses : [module]).flatMap(({ index }) => nodes[index]?.main ?? []),
        project: String(module.index),
      }),
    );
    return nodes.flatMap(({ main, test }) => {
      const { module } = main;
      const { index, edits, size } = module;
      const upstream = [...withUpstream(module.uses)].map((other) => other.edits);
      const code = [...upstream, edits].map(({ body, api }) => [body, api]);
      const apis = [...upstream, edits].map(({ api }) => api);
      const task = (id: string, own: unknown, isMain: boolean): SimulatedTask => ({
        id,
        key: hash(id, own, code),
        sourcesKey: hash(id, own),
        neededBy: jobs.get(isMain ? main : test) ?? 0n,
        name: hash(id, own, apis),
        size: isMain ? size : Math.round(size / 2),
        module,
        isMain,
      });
      return [
        task(`:m${index}:compileJava`, [edits.body, edits.api], true),
        task(`:m${index}:compileTestJava`, edits.test, false),
      ];
    });
  }

  #random(): number {
    return parseInt(hash(this.#seed, this.#draws++).slice(0, 8), 16) / 2 ** 32;
  }

  #pick(): Module {
    const module = this.#modules[Math.floor(this.#random() * this.#modules.length)];
    if (!module) throw new Error('There is no module');
    return module;
  }
}

/** The affected tasks, and the compilations that they need. */
export function toRun(
  tasks: readonly SimulatedTask[],
  isKnownGood: (key: string) => boolean,
): SimulatedTask[] {
  const needed = withUpstream(tasks.filter(({ key }) => !isKnownGood(key)).map(({ module }) => module));
  return tasks.filter(({ key, module, isMain }) => !isKnownGood(key) || (isMain && needed.has(module)));
}
