// Where each part of a class leads: to what its bytecode names, and to what the widening rules add.
import { digestOf } from '../../../base/digest.js';
import type { ClassSummary, References } from '../../../bytecode/summary.js';
import type { Rule } from '../../rules/rule.js';
import { goesWithClass } from '../classpath/class-hashes.js';
import type { ClassIndex } from '../classpath/class-index.js';
import { supertypesOf } from '../classpath/class-index.js';
import { dotted } from '../jvm-names.js';
import type { TestClass } from '../test-classes.js';
import type { TestRuntime } from '../test-runtime.js';
import type { ClassNode, Part } from './class-node.js';
import type { Edge, Node, Targets } from './node.js';
import { Reach } from './reach.js';

/** The graph of one class path, with the nodes of its tests. */
export class ClassGraph extends Reach {
  readonly #hooks: Hooks;

  constructor(classes: ClassIndex, runtime: TestRuntime, rules: readonly Rule[]) {
    super(classes, runtime);
    this.#hooks = byHook(rules);
  }

  /** What every test of the task reaches. */
  get shared(): Node {
    return this.node('shared', () => ({
      title: 'what all tests of the task share',
      hash: '',
      edges: () =>
        this.#edges()
          .widen('forAll', (rule) => rule.forAll?.(this))
          .toArray(),
    }));
  }

  /** A class that a framework runs. */
  tested(type: ClassSummary): Node {
    return this.node(`tested ${type.name}`, () => ({
      title: dotted(type.name),
      hash: '',
      edges: () => this.#edges().ofTested(type).toArray(),
    }));
  }

  test(test: TestClass): Node {
    return this.node(`test ${test.name}`, () => ({
      title: test.name,
      hash: digestOf(test.files),
      edges: () =>
        this.#edges()
          .add(test.types.map((type) => this.tested(type)))
          .widen('onTest', (rule) => rule.onTest?.(test, this))
          .add([this.shared])
          .toArray(),
    }));
  }

  edgesOf({ type, part }: ClassNode): readonly Edge[] {
    return this.#edges().ofPart(type, part).toArray();
  }

  #edges(): Edges {
    return new Edges(this, this.#hooks);
  }
}

/** The rules that have a hook, for each hook. */
function byHook(rules: readonly Rule[]) {
  const having = (hook: keyof Rule) => rules.filter((rule) => hook in rule);
  return {
    inCode: having('inCode'),
    onUse: having('onUse'),
    onOpen: having('onOpen'),
    onTest: having('onTest'),
    forAll: having('forAll'),
  };
}
type Hooks = ReturnType<typeof byHook>;

/** Gathers the edges of one node. */
class Edges {
  readonly #reach: Reach;
  readonly #hooks: Hooks;
  readonly #list: Edge[] = [];

  constructor(reach: Reach, hooks: Hooks) {
    this.#reach = reach;
    this.#hooks = hooks;
  }

  /** A copy, since an array that has grown keeps spare room, and there are a million of them. */
  toArray(): readonly Edge[] {
    return this.#list.slice();
  }

  add(targets: Targets): this {
    for (const target of targets) this.#add(target);
    return this;
  }

  widen(hook: keyof Hooks, apply: (rule: Rule) => Targets | undefined): this {
    for (const rule of this.#hooks[hook]) {
      for (const target of apply(rule) ?? []) {
        if (!target) continue;
        const { to, when } = 'to' in target ? target : { to: target, when: undefined };
        this.#list.push({ to, when, rule: rule.name });
      }
    }
    return this;
  }

  ofPart(type: ClassSummary, part: Part): this {
    if (part === 'used') return this.#used(type);
    if (part === 'open') return this.#open(type);
    const used = this.#reach.part(type, 'used');
    this.#code(part, type);
    if (!this.#list.includes(used)) this.#list.push(used);
    return this;
  }

  /** A framework calls any member of a test class, and makes or mocks the types of annotated ones. */
  ofTested(type: ClassSummary): this {
    const injected = [
      ...type.fields.filter((field) => field.annotated),
      ...type.methods.filter(
        (method) =>
          method.annotations.length > 0 || (method.name === '<init>' && type.enclosing === undefined),
      ),
    ];
    this.#members(type);
    return this.add(
      injected.flatMap((member) => member.signatureTypes).map((name) => this.#reach.open(name)),
    );
  }

  #used(type: ClassSummary): this {
    const reach = this.#reach;
    for (const method of type.methods) if (goesWithClass(method)) this.#add(reach.method(type, method));
    this.#code(headerInUse(type), type);
    for (const parent of supertypesOf(type)) this.#add(reach.used(parent));
    return this.widen('onUse', (rule) => rule.onUse?.(type, reach));
  }

  #open(type: ClassSummary): this {
    const reach = this.#reach;
    const related = new Set([
      ...supertypesOf(type),
      ...type.memberClasses,
      ...type.permittedSubclasses,
      ...type.metadataTypes,
    ]);
    for (const member of [...type.fields, ...type.methods])
      for (const name of member.signatureTypes) related.add(name);
    this.#members(type);
    if (holdsOnlyConstants(type)) this.#code(type.header, type);
    for (const name of related) this.#add(reach.open(name));
    return this.widen('onOpen', (rule) => rule.onOpen?.(type, reach));
  }

  #members(type: ClassSummary): void {
    for (const method of type.methods) this.#add(this.#reach.method(type, method));
    this.#add(this.#reach.used(type.name));
  }

  #code(code: References, owner: ClassSummary): void {
    const reach = this.#reach;
    for (const call of code.calls)
      for (const { type, method } of reach.classes.resolve(call)) this.#add(reach.method(type, method));
    for (const name of code.types) this.#add(reach.used(name));
    this.widen('inCode', (rule) => rule.inCode?.(code, owner, reach));
  }

  #add(target: Node | Edge | undefined): void {
    if (target) this.#list.push('to' in target ? target : { to: target });
  }
}

const HOLDS_NO_NAME = /^(java\/lang\/|kotlin\/(Metadata|Deprecated)$)/;

/**
 * Whether the strings in a class's header are all `static final` constants, and none is an annotation's value.
 * The compiler copies a constant into its users, so only reflection reads the original.
 */
function holdsOnlyConstants({ header }: ClassSummary): boolean {
  return header.strings.length > 0 && header.annotations.every((name) => HOLDS_NO_NAME.test(name));
}

function headerInUse(type: ClassSummary): References {
  return holdsOnlyConstants(type) ? { ...type.header, strings: [] } : type.header;
}
