// Gives each method of a class its own hash and references.
import { readCode } from '../code/code.js';
import { Kind } from '../constants/constant-pool.js';
import type { Cursor } from '../cursor.js';
import { ClassFormatError } from '../format-error.js';
import type { Method } from '../summary.js';
import { joined, NONE, UniqueList } from '../unique-list.js';
import { readAttributes, readClassList, type Handling } from './attributes.js';
import type { ClassContext } from './class-context.js';
import { ACC_PRIVATE, ACC_PUBLIC, ACC_STATIC, ACC_SYNTHETIC } from './flags.js';
import { ParameterNames, readMethodAttribute } from './parameters.js';
import { ReferenceCollector } from './reference-collector.js';

/** These only describe the instructions, to a debugger or to the verifier. */
const UNHASHED = ['LineNumberTable', 'LocalVariableTable', 'LocalVariableTypeTable', 'StackMapTable'];

export function readMethods(input: Cursor, context: ClassContext) {
  const read = Array.from({ length: input.u2() }, () => readMethod(input, context));
  const methods = read.map(({ method }) => method);
  const start = context.hasher.start();
  let previous: Method | undefined;
  for (const { method, hashParameterNames } of read.sort((a, b) => compare(a.method, b.method))) {
    if (previous && compare(previous, method) === 0)
      throw new ClassFormatError(`method ${method.name} is declared twice`);
    hashParameterNames();
    previous = method;
  }
  return { methods, parameterNames: context.hasher.finish(start) };
}

function compare(a: Method, b: Method): number {
  if (a.name !== b.name) return a.name < b.name ? -1 : 1;
  return a.descriptor === b.descriptor ? 0 : a.descriptor < b.descriptor ? -1 : 1;
}

/** The names of parameters go into a digest of their own, so they are hashed once all methods are read. */
function readMethod(input: Cursor, context: ClassContext) {
  const { hasher, pool, symbols, budget } = context;
  const flags = input.u2();
  const name = input.u2();
  const descriptor = input.u2();
  const parameters = new ParameterNames(context, flags, descriptor);
  budget.spend(pool.text(name).length);
  const references = new ReferenceCollector(context);
  let signatureTypes = references.signature(descriptor);
  let isSynthetic = (flags & ACC_SYNTHETIC) !== 0;

  const hashIdentity = () => {
    hasher.constant(name, Kind.text);
    hasher.constant(descriptor, Kind.text);
  };
  const ofCode = (attribute: string, body: Cursor): Handling => {
    if (attribute === 'LocalVariableTable') parameters.read(body);
    return UNHASHED.includes(attribute) ? 'dropped' : 'other';
  };
  const special = (attribute: string, body: Cursor): Handling => {
    switch (attribute) {
      case 'Code': {
        codeFrom = hasher.start();
        const instructions = readCode(body, context, references);
        readAttributes(body, context, { references, instructions, special: ofCode });
        codeTo = hasher.start();
        return 'hashed';
      }
      case 'Exceptions': {
        const thrown = readClassList(body, context);
        for (const type of thrown) references.type(type);
        budget.spend(signatureTypes.length);
        signatureTypes = joined(signatureTypes, thrown);
        return 'hashed';
      }
      case 'Synthetic':
        // Class files before Java 5 have this in place of the flag.
        isSynthetic = true;
        return 'hashed';
      default:
        return readMethodAttribute(attribute, body, context, references);
    }
  };

  const start = hasher.start();
  let [codeFrom, codeTo] = [start, start];
  hasher.u2(flags);
  hashIdentity();
  const elements = new UniqueList<string>();
  const titles: string[] = [];
  const { signature } = readAttributes(input, context, { references, elements, titles, special });
  const generic = signature === 0 ? NONE : symbols.classesIn(signature);
  const { types, literals, calls, strings, annotations } = references.finish();
  const method: Method = {
    name: pool.text(name),
    stableName: context.lambdaNames.get(name) ?? pool.text(name),
    descriptor: pool.text(descriptor),
    isPublic: (flags & ACC_PUBLIC) !== 0,
    isPrivate: (flags & ACC_PRIVATE) !== 0,
    isStatic: (flags & ACC_STATIC) !== 0,
    isSynthetic,
    title: titles[0],
    signatureTypes: joined(signatureTypes, generic),
    annotationElements: elements.toArray(),
    stores: references.stores,
    staticStrings: references.staticStrings,
    hash: hasher.peek(start),
    declaration: hasher.finishWithout(start, codeFrom, codeTo),
    types,
    literals,
    calls,
    strings,
    annotations,
  };
  const hashParameterNames = () => {
    if (parameters.isEmpty) return;
    hashIdentity();
    parameters.hash();
  };
  return { method, hashParameterNames };
}
