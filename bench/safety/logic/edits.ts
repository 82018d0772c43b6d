// The words in which the edits to __tests__/fixtures/logic are written.
import type { Change } from '../series.js';
import { editsBetween, type Tree } from '../tree.js';

export type Step = (tree: Tree) => Tree;

export type Edit = readonly [title: string, ...steps: Step[]];

/** A part of the fixture, and the edits to try on it. */
export interface Build {
  readonly name: string;
  readonly kind: string;
  /** The folders that it has besides `gradle`. */
  readonly folders: readonly string[];
  /** What it adds to the fixture before its green run, so that a fault need change only a value. */
  readonly guard?: readonly Step[];
  /** Each turns plain Gradle red. */
  readonly faults: readonly Edit[];
  readonly harmless?: readonly Edit[];
}

export const CATALOG = 'gradle/libs.versions.toml';
export const PROPERTIES = 'gradle.properties';
export const ROOT = 'build.gradle';

export function apply(tree: Tree, steps: readonly Step[]): Tree {
  return steps.reduce((edited, step) => step(edited), tree);
}

export function changesOf(tree: Tree, kind: string, edits: readonly Edit[]): Change[] {
  return edits.map(([title, ...steps]) => ({ kind, title, edits: editsBetween(tree, apply(tree, steps)) }));
}

export function replace(path: string, from: string, to: string): Step {
  return (tree) => {
    const parts = tree[path]?.split(from) ?? [];
    if (parts.length !== 2) throw new Error(`${path} does not contain ${from} exactly once.`);
    return { ...tree, [path]: parts.join(to) };
  };
}

/** Makes the file if there is none. */
export function append(path: string, text: string): Step {
  return (tree) => ({ ...tree, [path]: `${tree[path] ?? ''}${text}\n` });
}

/** Adds a test class that passes if the condition holds. */
export function testOf(module: string, name: string, condition: string): Step {
  return append(
    `${module}/src/test/java/depot/${name}.java`,
    `package depot;
import java.nio.file.*;
public class ${name} {
  @org.junit.Test public void holds() throws Exception {
    org.junit.Assert.assertTrue(${condition});
  }
}`,
  );
}

export const GUARDED = 'guarded/build.gradle';

/** A build of one test, which fails if the system property `limit` is 5 or more, with this in its script. */
export function guarded(name: string, kind: string, script: string, ...faults: Edit[]): Build {
  return { name, kind, folders: ['guarded'], guard: [append(GUARDED, script)], faults };
}

/** A statement that fails if the value is 5 or more. */
export function check(value: string): string {
  return `if ((${value} as int) >= 5) throw new GradleException('Over the limit')`;
}

export const IN_CATALOG: Edit = ['a value in the catalog', replace(CATALOG, 'limit = "1"', 'limit = "9"')];
export const IN_PROPERTY: Edit = ['a property', replace(PROPERTIES, 'propertyLimit=1', 'propertyLimit=9')];
export const IN_ROOT: Edit = ["the root project's ext", replace(ROOT, 'rootLimit = 1', 'rootLimit = 9')];
export const UNUSED_ENTRY: Edit = ['an unused catalog entry', replace(CATALOG, '2.10.1', '2.11.0')];
export const NEXT_VERSION: Edit = ["the project's version", replace(PROPERTIES, '1.0.0', '1.0.1')];
