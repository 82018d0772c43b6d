import type { Method } from '../../bytecode/summary.js';
import type { Engine } from '../../model/events.js';
import type { Declared } from '../../model/plan.js';
import { partsOf, type ClassIndex } from './classpath/class-index.js';
import { membersOf } from './members.js';
import { holdsTests, type TestClass } from './test-classes.js';

/** These stand for tests that are no methods of the class. */
const RUNS_OTHERS =
  /^(org\/junit\/(runners\/Suite\$SuiteClasses|platform\/suite\/api\/Suite)|com\/tngtech\/archunit\/junit\/AnalyzeClasses)$/;
const TAG = /\/(Tags?|Category)$/;
/** An annotation from any other library may be composed of a tag. */
const PLAIN = /^(org\/junit|java|kotlin)\//;

/** What the bytecode says about the tests of a class, so that a run that reports none of them is noticed. */
export function declaredTests(test: TestClass, classes: ClassIndex): Declared {
  const all = classes.withMetaAnnotations(test.types.flatMap(partsOf).flatMap((code) => code.annotations));
  // The tests of an abstract class run as those of its subclasses.
  const members = membersOf(test, classes).filter(
    ({ className }) => !classes.get(className.replaceAll('.', '/'))?.isAbstract,
  );
  const methods = members.flatMap(({ methods, isTest }) => methods.filter(isTest));
  const engines = methods
    .filter((method) => !mayBeTurnedOff(method))
    // Without an annotation of its own, it is a test by its name, its class or the method that it overrides.
    .map(({ annotations }) =>
      engineOf(annotations.length > 0 ? classes.withMetaAnnotations(annotations) : all),
    );
  // A runner may find tests of any kind.
  if (all.includes('org/junit/runner/RunWith')) engines.push('junit-vintage');
  const hasOthers =
    all.some((name) => RUNS_OTHERS.test(name)) ||
    (methods.length === 0 && test.types.some((type) => !type.isAbstract && holdsTests(type, classes)));
  return {
    engines: [...new Set<Engine>(hasOthers ? [...engines, 'other'] : engines)],
    tagged: hasOthers || all.some((name) => TAG.test(name) || !(PLAIN.test(name) || classes.get(name))),
  };
}

/** TestNG does not report such a test, not even as skipped. */
function mayBeTurnedOff({ annotations, annotationElements }: Method): boolean {
  return (
    annotationElements.includes('org/testng/annotations/Test.enabled') ||
    annotations.includes('org/testng/annotations/Ignore')
  );
}

function engineOf(annotations: readonly string[]): Engine {
  const has = (prefix: string) => annotations.some((name) => name.startsWith(prefix));
  if (has('org/junit/jupiter/')) return 'junit-jupiter';
  if (has('org/testng/')) return 'testng';
  return has('org/junit/') || annotations.length === 0 ? 'junit-vintage' : 'other';
}
