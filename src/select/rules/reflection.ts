// Code that gets at the members of a class through reflection, or hands an object to a library that does.
import { joinPath, parentOf, selfAndAncestors } from '../../base/paths.js';
import type { Call, ClassSummary, Method } from '../../bytecode/summary.js';
import { supertypesOf } from '../classes/classpath/class-index.js';
import { Behaviour } from '../classes/graph/node.js';
import { REFLECTING } from './libraries.js';
import { calledNames, callsLibrary, isGroovy, nameOf, opening, when, type Rule } from './rule.js';

export const methodName: Rule = {
  name: 'method-name',
  says: 'a string names a static method of a class that the same code uses',
  inCode: (code, _, reach) => {
    const named = code.strings.flatMap((text) => reach.classes.staticMethodsNamed(text));
    if (named.length === 0) return [];
    const used = new Set(reach.classes.named(code.types).flatMap((type) => reach.classes.lineage(type)));
    return named.filter(({ type }) => used.has(type)).map(({ type, method }) => reach.method(type, method));
  },
};

const CLASS_LOOKUP =
  /^get((Declared)?(Methods?|Classes)|Enclosing(Class|Method)|Nest(Host|Members)|PermittedSubclasses)$/;

function looksUp(call: Call): boolean {
  if (call.owner === 'java/lang/Class') return CLASS_LOOKUP.test(call.name);
  if (call.owner === 'kotlin/reflect/KClass')
    return /^get(Members|NestedClasses|SealedSubclasses)$/.test(call.name);
  return (
    /^(findStatic|getBeanInfo)$/.test(call.name) ||
    // Any library's way from a class to its methods.
    (call.descriptor.includes('Ljava/lang/Class;') &&
      call.descriptor.endsWith('Ljava/lang/reflect/Method;')) ||
    REFLECTING.test(call.owner)
  );
}

/** Reflection starts from an object, and code seldom has one of a class that only holds static methods. */
function hasObjects(type: ClassSummary): boolean {
  return (
    type.isAbstract ||
    supertypesOf(type).some((name) => name !== 'java/lang/Object') ||
    type.methods.some((method) => !method.isStatic && method.name !== '<init>')
  );
}

export const memberReflection: Rule = {
  name: 'member-reflection',
  says: 'the test looks up methods by reflection, so the class of any object that it has is open',
  inCode: (code, owner, reach) => {
    const made = code.calls.filter(
      (call) => call.name === '<init>' && !(call.owner === owner.name && nameOf(code) === '<init>'),
    );
    const asksForOwnClass = code.calls.some((call) => call.name === 'lookupClass');
    const owners = [...made.map((call) => call.owner), ...(asksForOwnClass ? [owner.name] : [])];
    return [
      callsLibrary(code, reach, looksUp) ? reach.behaviour(Behaviour.looksUpMethods) : undefined,
      ...when(Behaviour.looksUpMethods, opening(reach.classes.named(owners), reach)),
    ];
  },
  onUse: (type, reach) => (hasObjects(type) ? when(Behaviour.looksUpMethods, [reach.open(type.name)]) : []),
};

export const dynamicGroovy: Rule = {
  name: 'dynamic-groovy',
  says: 'Groovy picks methods at run time, so any class that the test uses is open',
  onUse: (type, reach) => [
    isGroovy(type) ? reach.behaviour(Behaviour.callsDynamically) : undefined,
    ...when(Behaviour.callsDynamically, [reach.open(type.name)]),
  ],
};

export const enclosingClass: Rule = {
  name: 'enclosing-class',
  says: 'the test asks a nested class for the class around it',
  inCode: (code, owner, reach) =>
    calledNames(code, owner).some((name) =>
      /^(getE|e)nclosing(Class|Method|Constructor)$|^getNest(Host|Members)$/.test(name),
    ) || code.calls.some((call) => call.name === 'getDeclaringClass' && call.owner === 'java/lang/Class')
      ? [reach.behaviour(Behaviour.looksOutward)]
      : [],
  onUse: (type, reach) =>
    type.enclosing === undefined ? [] : when(Behaviour.looksOutward, [reach.open(type.enclosing)]),
};

/** The last are the members of a Kotlin value class. */
const CONVENTIONAL =
  /^(values|(new)?[bB]uilder|getDefaultInstance|getDescriptor|getClassSchema|parser|provider|serializer|\$deserializeLambda\$|.*-impl\d*)$/;

function isFactory(method: Method, type: ClassSummary): boolean {
  const atMostOneParameter = /^\((\[*(L[^;]*;|[A-Z]))?\)/.test(method.descriptor);
  return (
    CONVENTIONAL.test(method.name) ||
    // Kotlin keeps the default arguments of an instance method in a static one.
    (method.name.endsWith('$default') && method.descriptor.startsWith(`(L${type.name};`)) ||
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

export const sealedType: Rule = {
  name: 'sealed-type',
  says: 'a library that reads into a sealed type may make any of its subclasses',
  // A subclass uses its supertype, and must not drag in its siblings that way. So only fields count.
  onUse: (type, reach) =>
    type.fields
      .flatMap((field) => field.signatureTypes)
      .flatMap((name) => reach.classes.get(name)?.permittedSubclasses ?? [])
      .map((name) => reach.used(name)),
};

export const packageAnnotation: Rule = {
  name: 'package-annotation',
  says: 'annotations on a package apply to its classes',
  onUse: (type, reach) =>
    [...selfAndAncestors(parentOf(type.name))].map((name) => reach.used(joinPath(name, 'package-info'))),
};
