// The shape of a generated build: a few hubs, domains that build on them and on each other, and one application.
import { closure, sum } from '../../src/base/collections.js';

export interface Module {
  readonly name: string;
  readonly dependencies: readonly Module[];
}

const MODULES_PER_DOMAIN = 15;
/** Other domains use only the first modules of a domain, as they would its API. */
const OFFERED = 4;

/** A seeded linear congruential generator. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  fraction(): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return this.#state / 2 ** 32;
  }

  chance(share: number): boolean {
    return this.fraction() < share;
  }

  /** One item, or none of none. The greater the skew, the more the first items are preferred. */
  pick<T>(items: readonly T[], skew = 1): T[] {
    const at = Math.floor(this.fraction() ** skew * items.length);
    return items.slice(at, at + 1);
  }
}

/** Each after its dependencies. All depend on the first, and the last depends on all. */
export function modulesOf(count: number, dice: Dice): Module[] {
  const hubs: Module[] = [];
  while (hubs.length < 3 + count / 100)
    hubs.push({
      name: `hub${hubs.length}`,
      dependencies: [...new Set([...dice.pick(hubs), ...hubs.slice(0, 1)])],
    });

  const domains: Module[][] = [];
  for (let made = 0; made < count - hubs.length - 1; made++) {
    if (made % MODULES_PER_DOMAIN === 0) domains.push([]);
    const own = domains.at(-1) ?? [];
    const foreign = domains.slice(0, -1).flatMap((domain) => domain.slice(0, OFFERED));
    const dependencies = [
      ...dice.pick(own.toReversed(), 3),
      ...dice.pick(own),
      ...(dice.chance(0.5) ? dice.pick(foreign) : []),
      ...dice.pick(hubs),
      ...hubs.slice(0, 1),
    ];
    own.push({ name: `d${domains.length}m${own.length}`, dependencies: [...new Set(dependencies)] });
  }
  const all = [...hubs, ...domains.flat()];
  const used = new Set(all.flatMap((module) => module.dependencies));
  return [...all, { name: 'app', dependencies: all.filter((module) => !used.has(module)) }];
}

export function shapeOf(modules: readonly Module[]) {
  const depths = new Map<Module, number>();
  for (const module of modules)
    depths.set(module, 1 + Math.max(0, ...module.dependencies.map((other) => depths.get(other) ?? 0)));
  const paths = modules.map((module) => closure([module], (each) => each.dependencies).size);
  return { depth: Math.max(...depths.values()), modulesPerClassPath: sum(paths) / modules.length };
}
