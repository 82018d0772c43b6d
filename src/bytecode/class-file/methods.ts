// Gives each method of a class its own hash and references.
import { readCode } from '../code/code.js';
import { Kind } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import type { Method } from '../summary.js';
import { joined, NONE, UniqueList } from '../unique-list.js';
import { readAttributes, readClassList, type Handling } from './attributes.js';
import type { ClassContext } from './class-context.js';
import { ACC_PUBLIC, ACC_STATIC, ACC_SYNTHETIC } from './flags.js';
import { ParameterNames, readMethodAttribute } from './parameters.js';
import { ReferenceCollector } from './reference-collector.js';

export function readMethods(
  input: Cursor,
  context: ClassContext,
): { methods: Method[]; parameterNames: string } {
  const read: { method: Method; reader: MethodReader }[] = [];
  for (let count = input.u2(); count > 0; count--) {
    const reader = new MethodReader(input, context);
    read.push({ method: reader.read(), reader });
  }
  const methods = read.map(({ method }) => method);
  const start = context.hasher.start();
  let previous: Method | undefined;
  for (const { method, reader } of read.sort((a, b) => compare(a.method, b.method))) {
    if (previous && compare(previous, method) === 0)
      throw new ClassFormatError(`method ${method.name} is declared twice`);
    reader.hashParameterNames();
    previous = method;
  }
  return { methods, parameterNames: context.hasher.finish(start) };
}

function compare(a: Method, b: Method): number {
  if (a.name !== b.name) return a.name < b.name ? -1 : 1;
  return a.descriptor === b.descriptor ? 0 : a.descriptor < b.descriptor ? -1 : 1;
}

class MethodReader {
  readonly #input: Cursor;
  readonly #context: ClassContext;
  readonly #flags: number;
  readonly #name: number;
  readonly #descriptor: number;
  readonly #references: ReferenceCollector;
  #signatureTypes: readonly string[];
  readonly #parameters: ParameterNames;
  #isSynthetic: boolean;

  constructor(input: Cursor, context: ClassContext) {
    this.#input = input;
    this.#context = context;
    this.#flags = input.u2();
    this.#name = input.u2();
    this.#descriptor = input.u2();
    this.#parameters = new ParameterNames(context, this.#flags, this.#descriptor);
    context.budget.spend(context.pool.text(this.#name).length);
    this.#references = new ReferenceCollector(context);
    this.#signatureTypes = this.#references.signature(this.#descriptor);
    this.#isSynthetic = (this.#flags & ACC_SYNTHETIC) !== 0;
  }

  read(): Method {
    const { hasher, pool, symbols } = this.#context;
    const start = hasher.start();
    hasher.u2(this.#flags);
    this.#hashIdentity();
    const elements = new UniqueList<string>();
    const titles: string[] = [];
    const { signature } = readAttributes(this.#input, this.#context, {
      references: this.#references,
      elements,
      titles,
      special: (name, body) => this.#methodAttribute(name, body),
    });
    const generic = signature === 0 ? NONE : symbols.classesIn(signature);
    const { types, literals, calls, strings, annotations } = this.#references.finish();
    return {
      name: pool.text(this.#name),
      descriptor: pool.text(this.#descriptor),
      isPublic: (this.#flags & ACC_PUBLIC) !== 0,
      isStatic: (this.#flags & ACC_STATIC) !== 0,
      isSynthetic: this.#isSynthetic,
      title: titles[0],
      signatureTypes: joined(this.#signatureTypes, generic),
      annotationElements: elements.toArray(),
      stores: this.#references.stores,
      staticStrings: this.#references.staticStrings,
      hash: hasher.finish(start),
      types,
      literals,
      calls,
      strings,
      annotations,
    };
  }

  hashParameterNames(): void {
    if (this.#parameters.isEmpty) return;
    this.#hashIdentity();
    this.#parameters.hash();
  }

  #hashIdentity(): void {
    this.#context.hasher.constant(this.#name, Kind.text);
    this.#context.hasher.constant(this.#descriptor, Kind.text);
  }

  #methodAttribute(name: string, body: Cursor): Handling {
    const context = this.#context;
    const references = this.#references;
    switch (name) {
      case 'Code':
        readAttributes(body, context, {
          references,
          instructions: readCode(body, context, references),
          special: (name, table) => this.#codeAttribute(name, table),
        });
        return 'hashed';
      case 'Exceptions': {
        const thrown = readClassList(body, context);
        for (const type of thrown) references.type(type);
        context.budget.spend(this.#signatureTypes.length);
        this.#signatureTypes = joined(this.#signatureTypes, thrown);
        return 'hashed';
      }
      case 'Synthetic':
        // Class files before Java 5 have this in place of the flag.
        this.#isSynthetic = true;
        return 'hashed';
      default:
        return readMethodAttribute(name, body, context, references);
    }
  }

  #codeAttribute(name: string, body: Cursor): Handling {
    switch (name) {
      case 'LocalVariableTable':
        this.#parameters.read(body);
        return 'dropped';
      case 'LineNumberTable':
      case 'LocalVariableTypeTable':
      case 'StackMapTable':
        return 'dropped';
      default:
        return 'other';
    }
  }
}
