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
  edges(): readonly Edge[];
  /** Where it also leads for a test that looks up methods by reflection. */
  readonly whenReflecting?: () => Edge;
}

export interface Edge {
  readonly to: Node;
  /** The widening rule that made the edge. Absent if the bytecode names the target. */
  readonly rule?: string;
}

export function edgesOf(node: Node, reflecting: boolean): readonly Edge[] {
  return reflecting && node.whenReflecting ? [...node.edges(), node.whenReflecting()] : node.edges();
}
