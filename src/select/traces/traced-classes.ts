// Decides whether a class's earlier pass still stands although its key has changed. It does if its trace key is the
// same, and nothing has changed that is both in its prefix and in its reach.
import { getOrAdd, groupByEach, lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { keyOf, type Facts } from '../../model/facts.js';
import type { Ledger } from '../../model/ledger.js';
import { subjectOf } from '../../model/plan.js';
import type { RunReason } from '../../model/reason.js';
import type { ClassTrace } from '../../model/trace.js';
import type { TestGraph } from '../classes/graph/test-graph.js';
import type { TestClass } from '../classes/test-classes.js';
import { objectionsTo } from './changed-uses.js';
import type { ClasspathValues } from './classpath-values.js';
import { ReachedUses } from './reached-uses.js';
import type { Reads } from './reads.js';
import { unpack } from './recording.js';
import { outlineOf } from './structure.js';

/** A trace that stands, or else why the newest does not. Without a reason, it only cannot tell. */
export type TraceVerdict = { readonly trace: ClassTrace } | { readonly reason: RunReason | undefined };

/** How much of a recording still holds for a class, and what ends that. */
interface Limit {
  readonly length: number;
  readonly reason: () => RunReason | undefined;
}

const NO_LIMIT: Limit = { length: Infinity, reason: () => undefined };
const LOST: Limit = { length: 0, reason: () => undefined };

interface Parts {
  readonly task: string;
  readonly tests: readonly TestClass[];
  /** What counts for all classes, whatever their traces say. */
  readonly shared: readonly Facts[];
  /** The classes that may leave state for each other. */
  readonly groups: readonly (readonly TestClass[])[];
  /** A digest of a test's own classes. */
  readonly codeOf: (test: TestClass) => string;
  readonly values: () => ClasspathValues;
  readonly graph: () => TestGraph;
}

/** The classes of one Test task. */
export class TracedClasses {
  readonly #parts: Parts;
  readonly #keys: ReadonlyMap<string, string>;
  readonly #groups = new Map<string, readonly string[]>();

  constructor(parts: Parts) {
    const { task, tests, shared, groups, codeOf } = parts;
    this.#parts = parts;
    const codeOfGroup = new Map<string, string>();
    for (const group of groups) {
      const names = group.map(({ name }) => name).sort();
      const code = digestOf(group.map((test) => `${test.name} ${codeOf(test)}`).sort());
      for (const name of names) {
        this.#groups.set(name, names);
        if (names.length > 1) codeOfGroup.set(name, code);
      }
    }
    const common = keyOf(`trace of ${task}`, shared);
    // A framework runs whatever a test class declares, so all of that counts.
    const keyFor = ({ name, files, types }: TestClass) =>
      keyOf(name, [], common, ...files, ...types.map(outlineOf), codeOfGroup.get(name) ?? '');
    this.#keys = new Map(tests.map((test) => [test.name, keyFor(test)]));
  }

  keyOf(name: string): string | undefined {
    return this.#keys.get(name);
  }

  /** The class and those that it may share a container with. */
  groupOf(name: string): readonly string[] {
    return this.#groups.get(name) ?? [name];
  }

  /** Those with the class's trace key, newest first. */
  tracesOf(name: string, ledger: Ledger): ClassTrace[] {
    const all = ledger.get('traces', subjectOf(this.#parts.task, name)) ?? [];
    return all.filter(({ key }) => key === this.keyOf(name));
  }

  /** A class without a trace gets no verdict. */
  judge(names: readonly string[], ledger: Ledger, reads: Reads): Map<string, TraceVerdict> {
    const askers = groupByEach(
      names,
      (name) => new Set(this.tracesOf(name, ledger).flatMap(({ uses }) => uses.map(([id]) => id))),
    );
    const search = lazy(() => {
      const graph = this.#parts.graph();
      const roots = [...new Set(names.flatMap((name) => this.groupOf(name)))].map((name) =>
        graph.rootOf(name),
      );
      return { graph, reached: new ReachedUses(roots), values: this.#parts.values() };
    });
    const limitsIn = (id: string): ((name: string) => Limit) => {
      const uses = unpack(id, ledger.get('recordings', id));
      if (!uses) return () => LOST;
      const { graph, reached, values } = search();
      const objections = objectionsTo(uses, values, graph.reach);
      const rootsOf = (name: string) => this.groupOf(name).map((each) => graph.rootOf(each));
      const found = reached.earliest(objections.reached, [...new Set(askers.get(id)?.flatMap(rootsOf))]);
      const { general } = objections;
      const ofAll: Limit = general
        ? { length: general.at, reason: () => ({ kind: 'changed', changes: [general.change], more: 0 }) }
        : NO_LIMIT;
      // What another class of its group has left in the container counts as the class's own.
      return (name) =>
        [graph.rootOf(name), ...rootsOf(name)].reduce((least: Limit, root) => {
          const first = found.get(root);
          if (!first || first.mark.at >= least.length) return least;
          const reason = () =>
            first.mark.isChange ? ({ kind: 'reaches', chain: first.chain() } as const) : undefined;
          return { length: first.mark.at, reason };
        }, ofAll);
    };

    const limits = new Map<string, (name: string) => Limit>();
    const verdictOn = (name: string, trace: ClassTrace): TraceVerdict => {
      const change = reads.changeIn(trace.reads);
      if (change) return { reason: { kind: 'changed', changes: [change], more: 0 } };
      for (const [id, length] of trace.uses) {
        const limit = getOrAdd(limits, id, () => limitsIn(id))(name);
        if (limit.length < length) return { reason: limit.reason() };
      }
      return { trace };
    };
    const verdicts = new Map<string, TraceVerdict>();
    for (const name of names) {
      for (const trace of this.tracesOf(name, ledger)) {
        const verdict = verdictOn(name, trace);
        if ('trace' in verdict || !verdicts.has(name)) verdicts.set(name, verdict);
        if ('trace' in verdict) break;
      }
    }
    return verdicts;
  }
}
