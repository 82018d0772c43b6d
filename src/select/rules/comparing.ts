// Code that only compares a package's name, as in `name.startsWith("shop.impl")`, has no library search that package.
import type { Call, ClassSummary, References } from '../../bytecode/summary.js';
import { partsOf } from '../classes/classpath/class-index.js';
import type { Reach } from '../classes/graph/reach.js';
import { outermost } from '../classes/jvm-names.js';
import { ASSERTIONS, LOGGING } from './libraries.js';
import { isGroovy, startingWith } from './rule.js';

const HOLDS_STRING = /Ljava\/(lang\/(String|Object|CharSequence|Comparable|constant\/\w+)|io\/Serializable);/;
const COMPARES = startingWith(
  '(java/lang/String|kotlin/text/StringsKt)\\.(startsWith|endsWith|contains|equals|equalsIgnoreCase|indexOf|length|isEmpty)(\\$default)?$',
  '(java/lang/Object|java/util/Objects)\\.equals$',
  'org/(junit|testng)/(jupiter/api/)?Assert(ions)?\\.assert(True|False|Equals|NotEquals|Null|NotNull)$',
  'kotlin/jvm/internal/Intrinsics\\.(areEqual|checkNotNull\\w*)$',
);
const FINDS_NO_CLASS = /^(java|kotlin|org\/junit)\//;

function passesStringOn({ owner, name, descriptor }: Call): boolean {
  const getsString = HOLDS_STRING.test(`L${owner};${descriptor.slice(0, descriptor.indexOf(')'))}`);
  return getsString && !COMPARES.test(`${owner}.${name}`) && !(name === '<init>' && descriptor === '()V');
}

/** The comparison may be the filter of a library that goes through all classes. */
function usesOtherLibrary(owner: ClassSummary, { classes }: Reach): boolean {
  const isKnown = (name: string) =>
    [FINDS_NO_CLASS, ASSERTIONS, LOGGING].some((known) => known.test(name)) ||
    classes.get(name) !== undefined;
  return !classes
    .family(outermost(owner.name))
    .every((type) => partsOf(type).every((code) => code.types.every(isKnown)));
}

/** Whether no string can leave the code: by a call, a field, an array, an annotation or as its result. */
export function onlyCompares(code: References, owner: ClassSummary, reach: Reach): boolean {
  const method = owner.methods.find((each) => each === code);
  return (
    method !== undefined &&
    !isGroovy(owner) &&
    !method.stores &&
    method.staticStrings.length + method.annotationElements.length === 0 &&
    !HOLDS_STRING.test(method.descriptor.slice(method.descriptor.indexOf(')'))) &&
    !method.calls.some(passesStringOn) &&
    !usesOtherLibrary(owner, reach)
  );
}
