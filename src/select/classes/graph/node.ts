/**
 * Something that a test does anywhere in the code it reaches, and that widens what the rest of that code means. If
 * a test opens files, the string "src" may name a folder; otherwise it is only a word. Each is one bit of a set.
 */
export const Behaviour = {
  looksUpMethods: 1,
  callsDynamically: 2,
  looksOutward: 4,
  opensFiles: 8,
  listsFolders: 16,
  startsProcesses: 32,
} as const;
export type Behaviour = (typeof Behaviour)[keyof typeof Behaviour];

/** A value, and the group and label under which a baseline holds it. */
export type BaselineEntry = readonly [group: string, label: string, value: string];

/** Something that a test's outcome can depend on: a method, a class, a file, or a bundle of those. */
export interface Node {
  /** Unique in its graph, and the same at every revision. */
  readonly id: string;
  /** Of its own content, not of what it leads to. */
  readonly hash: string;
  /** For people. */
  readonly title: string;
  /** The group and label under which a baseline holds its hash. */
  readonly fact?: readonly [string, string];
  /** A digest of its list of parts. It lets `why` show that one was deleted, which no node is left to show. */
  readonly outline?: () => BaselineEntry;
  /** A test that reaches this node has the behaviour. */
  readonly behaviour?: Behaviour;
  edges(): readonly Edge[];
}

export interface Edge {
  readonly to: Node;
  /** The widening rule that made the edge. Absent if the bytecode names the target. */
  readonly rule?: string;
  /** Only a test with this behaviour follows the edge. */
  readonly when?: Behaviour;
}

/** Undefined stands for a library's class, which the shared part of every key covers. */
export type Targets = readonly (Node | Edge | undefined)[];

export function isFollowed(edge: Edge, behaviours: number): boolean {
  return edge.when === undefined || (behaviours & edge.when) !== 0;
}
