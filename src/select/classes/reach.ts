import { getOrAdd, lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import type { ClassSummary, Method, References } from '../../bytecode/summary.js';
import { Facts } from '../facts.js';
import type { Rule, Targets } from '../rules/rule.js';
import { signatureOf, supertypesOf, type ClassIndex } from './class-index.js';
import { ClassNames } from './class-names.js';
import type { Edge, Node } from './node.js';
import type { Surroundings } from './surroundings.js';
import type { TestClass } from './test-classes.js';
import { dotted, titleOf } from './titles.js';

/** The name under which `whenReflecting` edges are shown. */
export const MEMBER_REFLECTION = 'member-reflection';

/** A library may call any instance method, and finds annotated ones by itself. */
const goesWithClass = (method: Method) =>
  !method.isStatic || method.name === '<clinit>' || method.annotations.length > 0;
const usedHash = (type: ClassSummary) =>
  digestOf([type.header.hash, ...type.methods.filter(goesWithClass).map(signatureOf)]);
const openHash = (type: ClassSummary) =>
  digestOf([...type.methods.filter((method) => !method.isSynthetic).map(signatureOf), ...type.memberClasses]);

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
    return this.#ofClass('used', name, (type) => ({
      hash: usedHash(type),
      whenReflecting: () => ({ to: this.#open(type), rule: MEMBER_REFLECTION }),
      edges: () => [
        ...plain(type.methods.filter(goesWithClass).map((method) => this.method(type, method))),
        ...this.#fromCode(type.header, type),
        ...plain(supertypesOf(type).map((parent) => this.used(parent))),
        ...this.#widen((rule) => rule.onUse?.(type, this)),
      ],
    }));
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

  /** Reaching it means that a test looks up methods by reflection. */
  get reflection(): Node {
    return this.bundle('reflection', () => []);
  }

  get everything(): Node {
    const title = 'every class of the build on the class path';
    return this.node(title, () => ({
      title,
      // Containers may read the names of parameters from debug tables.
      hash: digestOf(this.classes.all.map((type) => `${type.name} ${type.parameterNames}`).sort()),
      edges: () => plain(this.classes.all.map((type) => this.#open(type))),
    }));
  }

  test(test: TestClass): Node {
    return this.node(`test ${test.name}`, () => ({
      title: test.name,
      hash: digestOf(test.files),
      edges: () => [
        ...plain(
          [...new Set(test.types.flatMap((type) => this.classes.lineage(type)))].map((type) =>
            this.#testType(type),
          ),
        ),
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
    return this.node(title, () => ({ title, hash: '', edges: () => plain(targets()) }));
  }

  node(id: string, describe: () => Omit<Node, 'id'>): Node {
    return getOrAdd(this.#nodes, id, () => {
      const node = describe();
      return { ...node, id, edges: lazy(() => node.edges()) };
    });
  }

  /** The hashes that the nodes of a class have, for a baseline. */
  factsOf(type: ClassSummary): Facts {
    return new Facts(this.#groupOf(type), [
      ['used', usedHash(type)],
      ['open', openHash(type)],
      ...type.methods.map((method) => [signatureOf(method), method.hash] as const),
    ]);
  }

  #open(type: ClassSummary): Node {
    return this.node(`open ${type.name}`, () => ({
      title: dotted(type.name),
      hash: openHash(type),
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

  #ofClass(
    aspect: string,
    name: string,
    describe: (type: ClassSummary) => Omit<Node, 'id' | 'title'>,
  ): Node | undefined {
    const type = this.classes.get(name);
    return (
      type &&
      this.node(`${aspect} ${name}`, () => ({
        title: dotted(name),
        fact: [this.#groupOf(type), aspect],
        ...describe(type),
      }))
    );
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
    return this.#rules.flatMap((rule) => plain(apply(rule) ?? []).map(({ to }) => ({ to, rule: rule.name })));
  }

  #groupOf(type: ClassSummary): string {
    return `class ${type.name} in /${this.classes.ownerOf(type)}`;
  }
}

function plain(targets: Targets): Edge[] {
  const edges: Edge[] = [];
  for (const to of targets) if (to) edges.push({ to });
  return edges;
}
