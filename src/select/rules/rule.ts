import type { Call, ClassSummary, Method, References } from '../../bytecode/summary.js';
import type { Behaviour, Node, Targets } from '../classes/graph/node.js';
import type { Reach } from '../classes/graph/reach.js';
import type { TestClass } from '../classes/test-classes.js';

/**
 * A way in which a test depends on something that its bytecode does not name, as `Class.forName("shop.Cart")` does on
 * `Cart`. A rule adds edges to the graph. It must learn all through `reach`, since its answer may serve several tasks.
 */
export interface Rule {
  readonly name: string;
  /** One line for `why`. */
  readonly says: string;
  /** What a method, or a class's header, also reaches. */
  inCode?(code: References, owner: ClassSummary, reach: Reach): Targets;
  /** What using a class also reaches. */
  onUse?(type: ClassSummary, reach: Reach): Targets;
  /** What reflecting on a class also reaches. */
  onOpen?(type: ClassSummary, reach: Reach): Targets;
  onTest?(test: TestClass, reach: Reach): Targets;
  /** What every test of the task reaches. */
  forAll?(reach: Reach): Targets;
}

/** All of each class, as reflection can get at it. */
export function opening(types: readonly ClassSummary[], reach: Reach): (Node | undefined)[] {
  return types.map((type) => reach.open(type.name));
}

/** Targets that only a test with the behaviour reaches. */
export function when(behaviour: Behaviour, nodes: readonly (Node | undefined)[]): Targets {
  return nodes.map((to) => to && { to, when: behaviour });
}

/** Whether the code makes such a call to a method that a library declares. */
export function callsLibrary(code: References, reach: Reach, matches: (call: Call) => boolean): boolean {
  return code.calls.some((call) => matches(call) && reach.classes.resolve(call).length === 0);
}

export function isGroovy(type: ClassSummary): boolean {
  return (
    type.sourceFile?.endsWith('.groovy') === true || type.interfaces.includes('groovy/lang/GroovyObject')
  );
}

/** The names of the methods that the code calls. Groovy keeps those as strings. */
export function calledNames(code: References, owner: ClassSummary): string[] {
  return [...code.calls.map((call) => call.name), ...(isGroovy(owner) ? code.strings : [])];
}

export function nameOf(code: References | Method): string | undefined {
  return 'name' in code ? code.name : undefined;
}

/** Whether a call has a parameter of this class, or an array of it. */
export function takes(call: Call, className: string): boolean {
  const at = call.descriptor.indexOf(`L${className};`);
  return at >= 0 && at < call.descriptor.indexOf(')');
}

/** A pattern for the names that start in one of these ways. */
export function startingWith(...starts: string[]): RegExp {
  return new RegExp(`^(${starts.join('|')})`);
}
