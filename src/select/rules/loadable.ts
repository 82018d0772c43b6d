import type { ClassSummary } from '../../bytecode/summary.js';
import { goesWithClass } from '../classes/classpath/class-hashes.js';
import { signatureOf } from '../classes/classpath/class-index.js';
import type { Node } from '../classes/graph/node.js';
import type { Reach } from '../classes/graph/reach.js';
import { outermost } from '../classes/jvm-names.js';
import { holdsTests } from '../classes/test-classes.js';
import { opening, startingWith } from './rule.js';

/** None of these makes a container take a class in. */
const OF_TESTS = startingWith(
  '(java/lang|kotlin|groovy|spock|io/mockk)/',
  'org/(junit|junitpioneer|testng|spockframework|mockito|testcontainers)/',
  'org/springframework/(test/|beans/factory/annotation/|boot/test/(?!.*/Test(Configuration|Component)$))',
  'org/springframework/context/annotation/(ComponentScan\\$Filter|Import)$',
);

const TEST_SUPERTYPE =
  /^(java\/lang\/Object|junit\/framework\/TestCase|spock\/lang\/Specification|groovy\/lang\/GroovyObject)$/;

/** A test that offers nothing to other code: no interface, no mark for a container, no helper. */
export function isOnlyTest(
  type: ClassSummary,
  { classes, runtime }: Pick<Reach, 'classes'> & { readonly runtime: Pick<Reach['runtime'], 'testTypes'> },
): boolean {
  if (!runtime.testTypes.has(type.name)) return false;
  // A helper that the test calls itself is there for that purpose.
  const called = new Set(
    type.methods
      .flatMap((method) => method.calls)
      .filter((call) => call.owner === type.name)
      .map(signatureOf),
  );
  const offersHelper = type.methods.some(
    (method) => !method.isSynthetic && !goesWithClass(method) && !called.has(signatureOf(method)),
  );
  return (
    !offersHelper &&
    holdsTests(type, classes) &&
    classes.lineage(type).every((each) => each.header.annotations.every((name) => OF_TESTS.test(name))) &&
    classes.librarySupertypes(type).every((name) => TEST_SUPERTYPE.test(name)) &&
    classes.lineage(type).every((each) => each.interfaces.every((name) => TEST_SUPERTYPE.test(name)))
  );
}

/**
 * What a container or a computed name can bring in: every class but the other tests, which only a
 * framework runs. Without that exception, an edit to any test would select every container test.
 */
export function anyLoadable(reach: Reach): Node {
  return reach.bundle('every class that can be loaded', () => {
    const tests = new Set(
      reach.classes.all.filter((type) => isOnlyTest(type, reach)).map((type) => type.name),
    );
    const isInsideMethod = (name: string) => /\$(\d|_\w*closure\d)/.test(name) && tests.has(outermost(name));
    return opening(
      reach.classes.all.filter(({ name }) => !tests.has(name) && !isInsideMethod(name)),
      reach,
    );
  });
}
