// Code that gets at classes and members through reflection, or hands them to a library that does.
import { baseName, joinPath, parentOf, selfAndAncestors } from '../../base/paths.js';
import type { ClassSummary, Method } from '../../bytecode/summary.js';
import { MEMBER_REFLECTION } from '../classes/reach.js';
import { outermost } from '../classes/test-classes.js';
import { dotted } from '../classes/titles.js';
import { calledNames, callsLibrary, isGroovy, opening, perGraph, type Rule } from './rule.js';

export const classLiteral: Rule = {
  name: 'class-literal',
  says: 'a class literal or an annotation opens a class to reflection',
  inCode: (code, _, reach) => [...code.literals, ...code.annotations].map((name) => reach.open(name)),
};

export const typeToken: Rule = {
  name: 'type-token',
  says: 'a library can read the type arguments of a superclass',
  onUse: (type, reach) =>
    reach.classes.librarySupertypes(type).some((name) => !name.startsWith('java/')) ||
    reach.classes.get(type.superName)
      ? type.supertypeArguments.filter((name) => name !== type.name).map((name) => reach.open(name))
      : [],
};

export const className: Rule = {
  name: 'class-name',
  says: 'a string names the class',
  inCode: (code, _, reach) =>
    opening(
      code.strings.flatMap((text) => reach.names.classesIn(text)),
      reach,
    ),
};

const packageTrees = perGraph(
  (reach) => new Set([...reach.classes.packages().keys()].flatMap((name) => [...selfAndAncestors(name)])),
);

export const packageName: Rule = {
  name: 'package-name',
  says: 'a string names a package, which a library may search',
  inCode: (code, _, reach) =>
    code.strings
      .flatMap((text) => reach.names.packagesIn(text))
      .filter((name) => name !== '' && packageTrees(reach).has(name))
      .map((name) =>
        reach.bundle(`package ${dotted(name)}`, () =>
          opening(
            reach.classes.all.filter((type) => type.name.startsWith(`${name}/`)),
            reach,
          ),
        ),
      ),
};

export const methodName: Rule = {
  name: 'method-name',
  says: 'a string names a static method of a class that the same code uses',
  inCode: (code, _, reach) =>
    code.strings.length === 0
      ? []
      : code.types
          .flatMap((name) => reach.classes.get(name) ?? [])
          .flatMap((type) => reach.classes.lineage(type))
          .flatMap((type) =>
            type.methods
              .filter((method) => method.isStatic && code.strings.includes(method.name))
              .map((method) => reach.method(type, method)),
          ),
};

const RETURNS_CLASS_BY_NAME = /Ljava\/lang\/String;.*\)\[?Ljava\/lang\/Class;$/;

export const computedName: Rule = {
  name: 'computed-name',
  says: 'a class is loaded by a name that is only known at run time',
  inCode: (code, owner, reach) => {
    // Compilers write `class$` to load a class literal, whose name is a constant in the caller.
    if ('name' in code && code.name === 'class$') return [];
    const loads =
      callsLibrary(
        code,
        reach,
        (call) => !call.constantString && RETURNS_CLASS_BY_NAME.test(call.descriptor),
      ) ||
      (isGroovy(owner) &&
        code.strings.some((text) => /^(forName|loadClass|evaluate|parseClass)$/.test(text)));
    return loads ? [reach.everything] : [];
  },
};

const MEMBER_LOOKUP =
  /^(get(Declared)?(Methods?|Classes)|getEnclosing(Class|Method)|getNest(Host|Members)|findStatic|getBeanInfo)$/;
const REFLECTING_LIBRARY =
  /^kotlin\/reflect\/(full|jvm)\/|^(?!java\/).*\/(\w*Reflect\w*|Whitebox|MethodUtils|\w*Expression(Parser|Factory)|Ognl|MVEL)$/;

export const memberReflection: Rule = {
  name: MEMBER_REFLECTION,
  says: 'the test looks up methods by reflection, so any class that it uses is open',
  inCode: (code, _, reach) =>
    callsLibrary(
      code,
      reach,
      (call) =>
        MEMBER_LOOKUP.test(call.name) ||
        (REFLECTING_LIBRARY.test(call.owner) && !call.owner.startsWith('kotlin/jvm/')),
    )
      ? [reach.reflection]
      : [],
};

export const dynamicGroovy: Rule = {
  name: 'dynamic-groovy',
  says: 'Groovy picks methods at run time, so any class that the test uses is open',
  onUse: (type, reach) => (isGroovy(type) ? [reach.reflection] : []),
};

const CONVENTIONAL =
  /^(values|(new)?[bB]uilder|getDefaultInstance|getDescriptor|parser|provider|serializer|\$deserializeLambda\$)$/;

function isFactory(method: Method, type: ClassSummary): boolean {
  const atMostOneParameter = /^\((\[*(L[^;]*;|[A-Z]))?\)/.test(method.descriptor);
  return (
    CONVENTIONAL.test(method.name) ||
    (!method.isSynthetic && atMostOneParameter && method.descriptor.endsWith(`)L${type.name};`))
  );
}

export const staticFactory: Rule = {
  name: 'static-factory',
  says: 'a library that is handed an object may call the static factories of its class',
  onUse: (type, reach) =>
    type.methods
      .filter((method) => method.isStatic && isFactory(method, type))
      .map((method) => reach.method(type, method)),
};

export const namingConvention: Rule = {
  name: 'naming-convention',
  says: 'libraries find companions by name, such as FooImpl, Foo_ or FooBeanInfo',
  onOpen: (type, reach) => {
    const stem = baseName(type.name).replace(/[$_]/g, '');
    const isCompanion = (other: ClassSummary) => {
      const name = baseName(other.name).replace(/[$_]/g, '');
      return (name.startsWith(stem) || name.endsWith(stem)) && outermost(other.name) !== outermost(type.name);
    };
    const neighbours = reach.classes.packages().get(parentOf(type.name)) ?? [];
    return opening(
      neighbours.filter((other) => !reach.around.testTypes.has(other.name) && isCompanion(other)),
      reach,
    );
  },
};

export const packageAnnotation: Rule = {
  name: 'package-annotation',
  says: 'annotations on a package apply to its classes',
  onUse: (type, reach) =>
    [...selfAndAncestors(parentOf(type.name))].map((name) => reach.used(joinPath(name, 'package-info'))),
};

const NEVER_SERIALIZABLE =
  /^java\/(lang\/(Object|Record|Comparable|Runnable|Iterable|Cloneable|AutoCloseable|annotation\/.*)|io\/Closeable|util\/(function\/.*|Iterator|Comparator))$/;

export const serialization: Rule = {
  name: 'serialization',
  says: 'an object stream can hold any serializable class',
  inCode: (code, owner, reach) => {
    const reads =
      code.types.includes('java/io/ObjectInputStream') || code.types.includes('java/io/ObjectInput');
    // A class's own readObject only continues what someone else has begun.
    const begins = !('name' in code && /^read(Object|External)$/.test(String(code.name)));
    const mayBeSerializable = (type: ClassSummary) =>
      !reach.around.testTypes.has(type.name) &&
      reach.classes.librarySupertypes(type).some((name) => !NEVER_SERIALIZABLE.test(name));
    return (reads &&
      begins &&
      calledNames(code, owner).some((name) => /^read(Object|Unshared)$/.test(name))) ||
      callsLibrary(
        code,
        reach,
        (call) => call.name === 'deserialize' && call.owner.endsWith('/SerializationUtils'),
      )
      ? [
          reach.bundle('every serializable class', () =>
            opening(reach.classes.all.filter(mayBeSerializable), reach),
          ),
        ]
      : [];
  },
};
