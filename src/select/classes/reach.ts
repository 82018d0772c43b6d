import { getOrAdd, lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import type { ClassSummary, Method, References } from '../../bytecode/summary.js';
import { Facts } from '../facts.js';
import type { Rule, Targets } from '../rules/rule.js';
import { factsOfClass, goesWithClass, hashesOf } from './class-hashes.js';
import { signatureOf, supertypesOf, type ClassIndex } from './class-index.js';
import { ClassNames } from './class-names.js';
import type { Edge, Habit, Node } from './node.js';
import type { Surroundings } from './surroundings.js';
import type { TestClass } from './test-classes.js';
import { dotted, titleOf } from './titles.js';

/** The graph of what code can reach on one class path. Nodes and edges are made when first visited. */
export class Reach {
  readonly classes: ClassIndex;
  readonly names: ClassNames;
  readonly around: Surroundings;
  readonly #rules: readonly Rule[];
  readonly #nodes = new Map<string, Node>();
  readonly #methods = new Map<Method, Node>();

  constructor(classes: ClassIndex, around: Surroundings, rules: readonly Rule[]) {
    this.classes = classes;
    this.names = new ClassNames(classes);
    this.around = around;
    this.#rules = rules;
  }

  /** A class in use: its header, fields, initialiser, supertypes and instance methods. */
  used(name: string): Node | undefined {
    const type = this.classes.get(name);
    return (
      type &&
      this.node(`used ${name}`, () => ({
        title: dotted(name),
        hash: hashesOf(type).used,
        fact: [this.#groupOf(type), 'used'],
        outline: () => [this.#groupOf(type), 'open', hashesOf(type).open],
        edges: () => [
          ...plain(type.methods.filter(goesWithClass).map((method) => this.method(type, method))),
          ...this.#fromCode(headerInUse(type), type),
          ...plain(supertypesOf(type).map((parent) => this.used(parent))),
          ...this.#widen((rule) => rule.onUse?.(type, this)),
        ],
      }))
    );
  }

  /** A class open to reflection: all of it, and in turn the types in its fields and signatures. */
  open(name: string): Node | undefined {
    const type = this.classes.get(name);
    return type && this.#open(type);
  }

  method(type: ClassSummary, method: Method): Node {
    return getOrAdd(this.#methods, method, () => ({
      id: `method ${type.name}.${signatureOf(method)}`,
      hash: method.hash,
      get title() {
        return titleOf(type, method);
      },
      fact: [this.#groupOf(type), signatureOf(method)],
      edges: lazy(() => [...this.#fromCode(method, type), ...plain([this.used(type.name)])]),
    }));
  }

  /** Reaching it gives a test the habit. */
  habit(habit: Habit): Node {
    return this.node(`habit ${habit}`, () => ({ title: '', hash: '', habit, edges: () => [] }));
  }

  get everything(): Node {
    return this.bundle('every class of the build on the class path', () =>
      this.classes.all.map((type) => this.#open(type)),
    );
  }

  test(test: TestClass): Node {
    return this.node(`test ${test.name}`, () => ({
      title: test.name,
      hash: digestOf(test.files),
      edges: () => [
        ...plain(test.types.map((type) => this.#testType(type))),
        ...this.#widen((rule) => rule.onTest?.(test, this)),
        ...plain([
          this.node('shared', () => ({
            title: 'what all tests of the task share',
            hash: '',
            edges: () => this.#widen((rule) => rule.forAll?.(this)),
          })),
        ]),
      ],
    }));
  }

  /** A node that only stands for others. Its title must identify it. */
  bundle(title: string, targets: () => Targets): Node {
    return this.node(title, () => {
      const edges = lazy(() => plain(targets()));
      const members = () =>
        digestOf(
          edges()
            .map(({ to }) => to.id)
            .sort(),
        );
      return { title, hash: '', outline: () => [this.outlineGroup, title, members()], edges };
    });
  }

  node(id: string, describe: () => Omit<Node, 'id'>): Node {
    return getOrAdd(this.#nodes, id, () => {
      const node = describe();
      return { ...node, id, edges: lazy(() => node.edges()) };
    });
  }

  /** What a baseline needs to tell later which nodes have changed. */
  facts(): Facts[] {
    const outlines = [...this.#nodes.values()]
      .flatMap((node) => (node.outline && !node.fact ? [node.outline()] : []))
      .map(([, label, value]) => [label, value] as const);
    return [
      ...this.classes.all.map((type) => factsOfClass(type, this.#groupOf(type))),
      new Facts(this.outlineGroup, outlines),
    ];
  }

  /** The group of a baseline that holds the outlines of nodes that are no class. */
  get outlineGroup(): string {
    return `reach of ${this.around.task.id}`;
  }

  #open(type: ClassSummary): Node {
    return this.node(`open ${type.name}`, () => ({
      title: dotted(type.name),
      hash: hashesOf(type).open,
      fact: [this.#groupOf(type), 'open'],
      edges: () => {
        const declared = [...type.fields, ...type.methods].flatMap((member) => member.signatureTypes);
        const related = new Set([
          ...supertypesOf(type),
          ...type.memberClasses,
          ...type.permittedSubclasses,
          ...declared,
        ]);
        return [
          ...this.#members(type),
          ...(headerInUse(type) === type.header ? [] : this.#fromCode(type.header, type)),
          ...plain([...related].map((name) => this.open(name))),
          ...this.#widen((rule) => rule.onOpen?.(type, this)),
        ];
      },
    }));
  }

  /** A framework calls any member of a test class, and makes or mocks the types of annotated ones. */
  #testType(type: ClassSummary): Node {
    return this.node(`tested ${type.name}`, () => ({
      title: dotted(type.name),
      hash: '',
      edges: () => {
        const injected = [
          ...type.fields.filter((field) => field.annotated),
          ...type.methods.filter(
            (method) =>
              method.annotations.length > 0 || (method.name === '<init>' && type.enclosing === undefined),
          ),
        ];
        return [
          ...this.#members(type),
          ...plain(injected.flatMap((member) => member.signatureTypes).map((name) => this.open(name))),
        ];
      },
    }));
  }

  #members(type: ClassSummary): Edge[] {
    return plain([...type.methods.map((method) => this.method(type, method)), this.used(type.name)]);
  }

  #fromCode(code: References, owner: ClassSummary): Edge[] {
    return [
      ...plain(
        code.calls
          .flatMap((call) => this.classes.resolve(call))
          .map(({ type, method }) => this.method(type, method)),
      ),
      ...plain(code.types.map((name) => this.used(name))),
      ...this.#widen((rule) => rule.inCode?.(code, owner, this)),
    ];
  }

  #widen(apply: (rule: Rule) => Targets | undefined): Edge[] {
    const edges: Edge[] = [];
    for (const rule of this.#rules)
      for (const edge of plain(apply(rule) ?? [])) edges.push({ ...edge, rule: rule.name });
    return edges;
  }

  #groupOf(type: ClassSummary): string {
    return `class ${type.name} in /${this.classes.ownerOf(type)}`;
  }
}

const HOLDS_NO_NAME = /^(java\/lang\/|kotlin\/(Metadata|Deprecated)$)/;

/** Unless an annotation holds them, its strings are constants. Their users have copies, so only reflection reads them. */
function headerInUse({ header }: ClassSummary): References {
  const onlyConstants =
    header.strings.length > 0 && header.annotations.every((name) => HOLDS_NO_NAME.test(name));
  return onlyConstants ? { ...header, strings: [] } : header;
}

function plain(targets: Targets): Edge[] {
  const edges: Edge[] = [];
  for (const target of targets) if (target) edges.push('to' in target ? target : { to: target });
  return edges;
}
