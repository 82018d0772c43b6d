// Which code gets the value of `java.class.path`, and so can search it. A class such as `SystemUtils` keeps every
// property in a constant: only the readers of that one field count, not all users of the class.
import { closure } from '../../base/collections.js';
import { memoize } from '../../base/memoize.js';
import type { Call, ClassSummary, Method, References } from '../../bytecode/summary.js';
import type { Reach } from '../classes/graph/reach.js';

const GIVES_STRING = '()Ljava/lang/String;';
/** None of these keeps a string, or does anything with the files that it names. */
const INERT =
  /^java\/(lang\/(System\.getProperty|(String|CharSequence)\.(length|isEmpty|isBlank|trim))|util\/function\/Supplier\.get)$/;

const namesProperty = (code: References) =>
  code.strings.some((text) => text === 'java.class.path' || text === 'jdk.module.path');

const isMethod = (code: References): code is Method => 'descriptor' in code;

/** A static method that returns the property. With all that it calls, it can do nothing else with it. */
function isGetter(method: Method, { classes }: Reach): boolean {
  if (method.descriptor !== GIVES_STRING || !namesProperty(method)) return false;
  const callees = (each: Method) =>
    each.calls.flatMap((call) => classes.resolve(call).map((to) => to.method));
  const isHarmless = (call: Call) =>
    call.storedIn === undefined &&
    (classes.resolve(call).length > 0 || INERT.test(`${call.owner}.${call.name}`));
  return (
    // A library calls an annotated one by itself.
    method.annotations.length === 0 &&
    [...closure([method], callees)].every(
      (each) =>
        each.isStatic && !each.stores && each.staticStrings.length === 0 && each.calls.every(isHarmless),
    )
  );
}

const callsGetter = (call: Call, reach: Reach) =>
  call.descriptor === GIVES_STRING &&
  reach.classes.resolve(call).some(({ method }) => isGetter(method, reach));

const fillsFieldOf = (type: ClassSummary, call: Call) =>
  type.fields.some(({ name, annotated }) => !annotated && call.storedIn === `${type.name}.${name}`);

const candidatesIn = memoize((type: ClassSummary) => ({
  getters: type.methods.filter(namesProperty),
  stores: type.methods.flatMap((method) =>
    method.calls.filter((call) => call.storedIn && fillsFieldOf(type, call)),
  ),
}));

/** The names of the fields that the class fills straight from a getter. */
function holdersIn(type: ClassSummary, reach: Reach): string[] {
  return candidatesIn(type)
    .stores.filter((call) => callsGetter(call, reach))
    .map(({ storedIn = '' }) => storedIn.slice(type.name.length + 1));
}

/** Whether reflection on the class can get the class path from a getter or a field. */
export function offersClasspath(type: ClassSummary, reach: Reach): boolean {
  return (
    candidatesIn(type).getters.some((method) => isGetter(method, reach)) || holdersIn(type, reach).length > 0
  );
}

export function hasClasspath(code: References, owner: ClassSummary, reach: Reach): boolean {
  const lineageOf = (name: string) =>
    reach.classes.named([name]).flatMap((type) => reach.classes.lineage(type));
  const isHolder = (field: string) => {
    const [className = '', name = ''] = field.split('.');
    return lineageOf(className).some((type) => holdersIn(type, reach).includes(name));
  };
  const gets = (call: Call) =>
    // Reflection can also start from an object.
    call.name === '<init>'
      ? lineageOf(call.owner).some((type) => offersClasspath(type, reach))
      : callsGetter(call, reach) && !fillsFieldOf(owner, call);
  // A framework makes the objects of a test.
  if (offersClasspath(owner, reach) && reach.runtime.testTypes.has(owner.name)) return true;
  if (!isMethod(code)) return namesProperty(code) || code.calls.some(gets);
  return (
    (namesProperty(code) && !isGetter(code, reach)) ||
    code.calls.some(gets) ||
    code.staticStrings.some(isHolder)
  );
}
