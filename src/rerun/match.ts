// Finds the tests that one selector names.
import { matchesWildcard } from '../base/wildcard.js';
import type { TestMethod } from '../model/plan.js';
import type { TestFailure } from '../model/result.js';
import { outermost } from '../select/classes/jvm-names.js';
import type { ListedClass } from './catalog.js';
import { mayName, namesType, type CaseFold, type Reading, type Selector } from './selector.js';
import { isRunOf, methodsBehind } from './test-names.js';

export interface Match {
  readonly listed: ListedClass;
  /** Undefined for the whole class. */
  readonly tests: readonly TestMethod[] | undefined;
}

const FOLDS: readonly CaseFold[] = [(text) => text, (text) => text.toLowerCase()];
const methodsOf = (tests: readonly TestMethod[]) => tests.map(({ method }) => method);

/** Letter case counts, unless nothing matches that way. */
export function matchesOf(selector: Selector, classes: readonly ListedClass[]): Match[] {
  if (selector.readings.length === 0) return classes.map((listed) => ({ listed, tests: undefined }));
  const candidates = classes.filter(({ name }) => mayName(selector, name));
  for (const fold of FOLDS) {
    const byReading = selector.readings.map((reading) => matchesOfReading(reading, candidates, fold));
    const found = selector.typed.includes('*')
      ? byReading.flat()
      : byReading.find(({ length }) => length > 0);
    if (found?.length) return found;
  }
  return [];
}

/** A test that failed as the member of a suite has only passed once the suite has. */
export function suitesFailingIn({ readings }: Selector, classes: readonly ListedClass[]): Match[] {
  const isNamed = ({ className, name }: TestFailure) =>
    readings.some(
      (reading) =>
        namesType(reading.className, className, (text) => text) &&
        (reading.method === undefined || isRunOf(reading.method, name)),
    );
  const isOwn = (listed: ListedClass, { className }: TestFailure) =>
    listed.contents?.().types.includes(className) ?? outermost(className) === listed.name;
  return classes
    .filter((listed) => listed.failures?.tests.some((test) => isNamed(test) && !isOwn(listed, test)))
    .map((listed) => ({ listed, tests: undefined }));
}

function matchesOfReading(reading: Reading, classes: readonly ListedClass[], fold: CaseFold): Match[] {
  const found = classes.flatMap((listed): Match[] => {
    const tests = testsIn(listed, reading, fold);
    return tests?.length === 0 ? [] : [{ listed, tests }];
  });
  // In the default package, a simple name is a full one.
  const inFull = found.filter(({ listed }) => listed.name === reading.className);
  return inFull.length > 0 ? inFull : found;
}

function testsIn(listed: ListedClass, reading: Reading, fold: CaseFold): TestMethod[] | undefined {
  const { className, method } = reading;
  const isNamed = (type: string) => namesType(className, type, fold);
  if (method === undefined && isNamed(listed.name)) return undefined;
  if (!listed.contents)
    return method !== undefined && isNamed(listed.name) ? [{ className: listed.name, method }] : [];

  const { types, tests } = listed.contents();
  const named = types.filter(isNamed);
  if (method === undefined)
    return tests.filter((test) => named.some((type) => `${test.className}$`.startsWith(`${type}$`)));
  const own = tests.filter((test) => named.includes(test.className));
  // A feature of Spock may have a star in its name.
  const exact = own.filter((test) => fold(test.method) === fold(method));
  if (exact.length > 0) return exact;
  const matching = own.filter((test) => matchesWildcard(fold(method), fold(test.method)));
  if (matching.length > 0) return matching;

  // A name from a report is that of one invocation, or a display name.
  const shown = (listed.failures?.tests ?? []).filter(
    (test) =>
      named.includes(test.className) &&
      [test.name, test.displayName].some((name) => fold(name) === fold(method)),
  );
  const declared = shown.map((test) => methodOfFailure(test, tests));
  if (declared.length > 0) return declared.every((test) => test !== undefined) ? declared : undefined;
  const behind = methodsBehind(method, methodsOf(own));
  return own.filter((test) => behind.includes(test.method) && !test.method.startsWith('#'));
}

/** Undefined if the failure is the class's own, as in its set-up, or if the method cannot be told. */
export function methodOfFailure(failure: TestFailure, tests: readonly TestMethod[]): TestMethod | undefined {
  const own = tests.filter(({ className }) => className === failure.className);
  const [only, ...more] = methodsBehind(failure.name, methodsOf(own));
  const method = only !== undefined && more.length === 0 ? only : failure.method;
  return own.find((test) => test.method === method);
}
