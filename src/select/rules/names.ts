// Code that gets at a class through its name, or through a literal.
import { parentOf } from '../../base/paths.js';
import type { Call, ClassSummary, References } from '../../bytecode/summary.js';
import type { Node } from '../classes/graph/node.js';
import type { Reach } from '../classes/graph/reach.js';
import { dotted } from '../classes/jvm-names.js';
import { onlyCompares } from './comparing.js';
import { anyLoadable } from './loadable.js';
import { onlyLabels, onlyNamesLoggers } from './logging.js';
import { calledNames, callsLibrary, isGroovy, nameOf, opening, type Rule } from './rule.js';

export const classLiteral: Rule = {
  name: 'class-literal',
  says: 'a class literal or an annotation opens a class to reflection',
  inCode: (code, owner, reach) =>
    [...code.literals.filter((name) => !onlyLabels(name, code, owner)), ...code.annotations].map((name) =>
      reach.open(name),
    ),
};

export const typeToken: Rule = {
  name: 'type-token',
  says: 'a library can read the type arguments of a superclass',
  onUse: (type, reach) =>
    type.supertypeArguments.length > 0 &&
    (reach.classes.librarySupertypes(type).some((name) => !name.startsWith('java/')) ||
      reach.classes.get(type.superName))
      ? type.supertypeArguments.filter((name) => name !== type.name).map((name) => reach.open(name))
      : [],
};

export const className: Rule = {
  name: 'class-name',
  says: 'a string names the class, or is the start of its name',
  inCode: (code, _, reach) =>
    opening(
      code.strings.flatMap((text) => [...reach.names.classesIn(text), ...reach.names.completing(text)]),
      reach,
    ),
};

export function packageNode(name: string, reach: Reach): Node {
  return reach.bundle(`package ${dotted(name)}`, () => opening(reach.names.under(name), reach));
}

const givesPackageName = ({ owner, name }: Call) =>
  (owner === 'java/lang/Class' && name === 'getPackageName') ||
  (owner === 'java/lang/Package' && name === 'getName');

function packagesNamed(code: References, owner: ClassSummary, reach: Reach): string[] {
  const spelled = code.strings.flatMap((text) => reach.names.packagesIn(text));
  if (!code.calls.some(givesPackageName)) return spelled;
  const asked = code.calls.some((call) => call.name === 'getClass')
    ? [...code.literals, owner.name]
    : code.literals;
  return [...spelled, ...asked.filter((name) => reach.classes.get(name)).map(parentOf)];
}

export const packageName: Rule = {
  name: 'package-name',
  says: 'the code names a package, which a library may search',
  inCode: (code, owner, reach) => {
    const names = packagesNamed(code, owner, reach);
    return names.length === 0 || onlyNamesLoggers(code, owner) || onlyCompares(code, owner, reach)
      ? []
      : names.map((name) => packageNode(name, reach));
  },
};

const RETURNS_CLASS_BY_NAME = /Ljava\/lang\/String;.*\)\[?Ljava\/lang\/Class;$/;
/** These load by name without saying so in their signatures, or bring in code that may. */
const LOADS =
  /^(define(Hidden)?Class\w*|tryToLoadClass|constructFromCanonical|fromMethodDescriptorString|readClassAndObject)$/;
const GROOVY_LOADS = /^(forName|loadClass|findClass|evaluate|parseClass)$/;

function loadsByName(call: Call): boolean {
  return (
    (!call.constantString && RETURNS_CLASS_BY_NAME.test(call.descriptor)) ||
    LOADS.test(call.name) ||
    (call.owner === 'java/beans/Beans' && call.name === 'instantiate')
  );
}

const isStreamHook = (code: References) => /^resolve(Proxy)?Class$/.test(nameOf(code) ?? '');

export const computedName: Rule = {
  name: 'computed-name',
  says: 'a class is loaded by a name that is only known at run time',
  inCode: (code, owner, reach) => {
    const loads =
      callsLibrary(code, reach, loadsByName) ||
      (isGroovy(owner) && code.strings.some((text) => GROOVY_LOADS.test(text) || LOADS.test(text)));
    // Compilers write `class$` to load a class literal, whose name is a constant in the caller.
    if (!loads || nameOf(code) === 'class$') return [];
    // An object stream asks only for what it holds.
    return isStreamHook(code) && reach.classes.librarySupertypes(owner).includes('java/io/ObjectInputStream')
      ? [anySerializable(reach)]
      : [anyLoadable(reach)];
  },
};

const NEVER_SERIALIZABLE =
  /^java\/(lang\/(Object|Record|Comparable|Runnable|Iterable|Cloneable|AutoCloseable|Appendable|CharSequence|annotation\/.*)|io\/(Closeable|Flushable|\w*(Stream|Reader|Writer))|util\/(function\/.*|(List)?Iterator|Comparator|concurrent\/Callable))$/;

function anySerializable(reach: Reach): Node {
  const mayBeSerializable = (type: ClassSummary) =>
    !reach.runtime.testTypes.has(type.name) &&
    reach.classes.librarySupertypes(type).some((name) => !NEVER_SERIALIZABLE.test(name));
  return reach.bundle('every serializable class', () =>
    opening(reach.classes.all.filter(mayBeSerializable), reach),
  );
}

export const serialization: Rule = {
  name: 'serialization',
  says: 'an object stream can hold any serializable class',
  inCode: (code, owner, reach) => {
    // A class's own readObject only continues what someone else has begun.
    if (/^read(Object|External)$/.test(nameOf(code) ?? '')) return [];
    const hasStream = isGroovy(owner) || code.types.some((name) => /ObjectInput(Stream)?$/.test(name));
    const reads =
      (hasStream &&
        calledNames(code, owner).some((name) => /^(read(Object|Unshared)|eachObject)$/.test(name))) ||
      callsLibrary(
        code,
        reach,
        (call) => call.name === 'deserialize' && call.owner.endsWith('/SerializationUtils'),
      );
    return reads ? [anySerializable(reach)] : [];
  },
};
