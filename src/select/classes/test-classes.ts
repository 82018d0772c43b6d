import { closure, groupBy } from '../../base/collections.js';
import { memoize } from '../../base/memoize.js';
import type { ClassSummary, Method } from '../../bytecode/summary.js';
import { partsOf, type ClassIndex } from './classpath/class-index.js';
import { dotted, outermost } from './jvm-names.js';

export interface Library {
  readonly name: string;
  readonly entries: readonly string[];
}

/** The unit of selection: a top-level class with all that is nested in it. */
export interface TestClass {
  readonly name: string;
  /** The class files that Gradle may hand to the test framework. */
  readonly files: readonly string[];
  /** With their supertypes and the classes nested in those, which JUnit runs for each heir. */
  readonly types: readonly ClassSummary[];
}

/** Annotations and supertypes that never make a class a test. Any other one might. */
const INERT = /^(java|kotlin|groovy\/(lang|transform)|com\/fasterxml|org\/jspecify|javax?\/annotation)\//;
/** These run a class without making an instance of it. */
const NEEDS_NO_INSTANCE =
  /^(org\/junit\/(runners\/Suite\$SuiteClasses|platform\/suite\/api\/Suite)|org\/testng\/annotations\/Factory|com\/tngtech\/archunit\/junit\/AnalyzeClasses)$/;
export const TEST_ANNOTATION =
  /^org\/(junit\/(.*\/)?(\w*Test|Test(Factory|Template)|Theory)|testng\/annotations\/Test|spockframework\/runtime\/model\/FeatureMetadata)$|^net\/jqwik\/api\/(Property|Example)$/;
const TEST_BASE = /^(junit\/framework\/TestCase$|io\/kotest\/core\/spec\/style\/)/;
const KNOWN_ENGINES =
  /^(junit-(jupiter|vintage|platform-suite)-engine|spock-core|kotest-|jqwik-engine|archunit-junit\d+-engine|testng-engine|spek-)/;
const ENGINE_SERVICE = 'META-INF/services/org.junit.platform.engine.TestEngine';
const TESTNG_SHARED = /^org\/testng\/annotations\/((Before|After)(Suite|Test|Groups)|Listeners)$/;

/**
 * The candidates that could hold a test. It is safe to take too many, since one that holds none is
 * found out when it runs.
 */
export function findTestClasses(candidates: readonly string[], classes: ClassIndex): TestClass[] {
  const nameOf = (file: string) => file.replace(/\.class$/, '');
  const grouped = groupBy(candidates.filter((file) => file.endsWith('.class')).sort(), (file) =>
    outermost(nameOf(file)),
  );
  return [...grouped]
    .filter(([, files]) => files.some((file) => mayBeTest(classes.get(nameOf(file)), classes)))
    .map(([name, files]) => ({
      name: dotted(name),
      files: [...new Set(files)],
      types: withInherited(classes.family(name), classes),
    }));
}

/** The classes and, for those that may be tests, their supertypes and the tests nested in those. */
export function withInherited(types: readonly ClassSummary[], classes: ClassIndex): ClassSummary[] {
  const membersOf = (type: ClassSummary) => classes.named(type.memberClasses);
  const mayHoldTests = (type: ClassSummary) =>
    [...closure([type], membersOf)].some((each) => mayBeTest(each, classes));
  const inherited = closure(types.filter(mayHoldTests), (type) => [
    ...classes.lineage(type),
    ...membersOf(type).filter(mayHoldTests),
  ]);
  return [...new Set([...types, ...inherited])];
}

/** Whether a known framework would find a test in the class. Unlike `mayBeTest`, it errs on the side of no. */
export function holdsTests(type: ClassSummary, classes: ClassIndex): boolean {
  return (
    classes.lineage(type).some((each) => marksOf(each).declaresTests) ||
    classes.librarySupertypes(type).some((name) => TEST_BASE.test(name))
  );
}

const marksOf = memoize((type: ClassSummary) => ({
  declaresTests: partsOf(type).some((code) => code.annotations.some((name) => TEST_ANNOTATION.test(name))),
}));

const isSuiteMethod = (method: Method) => method.name === 'suite' && method.isStatic;

export function mayBeTest(type: ClassSummary | undefined, classes: ClassIndex): boolean {
  if (!type) return false;
  if (type.isAbstract) {
    // An annotation that is composed of others is abstract too, and no test.
    if (type.interfaces.includes('java/lang/annotation/Annotation')) return false;
    return (
      type.methods.some(isSuiteMethod) ||
      partsOf(type).some((code) => code.annotations.some((name) => NEEDS_NO_INSTANCE.test(name)))
    );
  }
  const lineage = classes.lineage(type);
  const marks = lineage.flatMap(partsOf).flatMap((code) => code.annotations);
  return (
    [...marks, ...classes.librarySupertypes(type)].some((name) => !INERT.test(name)) ||
    lineage.some((each) => each.memberClasses.length > 0 && each !== type) ||
    lineage.some((each) => each.methods.some(isSuiteMethod))
  );
}

/** An engine of which we cannot say that its tests are classes, such as Cucumber's. */
export function foreignEngine(
  libraries: readonly Library[],
  resources: readonly (readonly [string, unknown])[],
): string | undefined {
  if (resources.some(([path]) => path === ENGINE_SERVICE)) return 'the build itself';
  return libraries.find(({ name, entries }) => marksOfLibrary(entries).hasEngine && !KNOWN_ENGINES.test(name))
    ?.name;
}

const marksOfLibrary = memoize((entries: readonly string[]) => ({
  hasEngine: entries.includes(ENGINE_SERVICE),
}));

/** A TestNG class that makes, sets up, listens to or waits for others, so that a part would not run like the whole. */
export function findInterdependent(tests: readonly TestClass[]): TestClass | undefined {
  const sets = (method: Method, element: string) =>
    method.annotationElements.some((name) => name.startsWith('org/testng/') && name.endsWith(`.${element}`));
  const involvesOthers = (method: Method) =>
    (method.name !== '<init>' && method.annotations.includes('org/testng/annotations/Factory')) ||
    sets(method, 'dependsOnGroups') ||
    (sets(method, 'dependsOnMethods') && method.strings.some((text) => /^[\w$]+(\.[\w$*]+)+$/.test(text)));
  return tests.find((test) =>
    test.types.some(
      (type) =>
        partsOf(type).some((code) => code.annotations.some((name) => TESTNG_SHARED.test(name))) ||
        // The elements of an annotation on a class are not kept, so any string there may name a group.
        (type.header.annotations.includes('org/testng/annotations/Test') && type.header.strings.length > 0) ||
        type.methods.some(involvesOthers),
    ),
  );
}

const ON_ENVIRONMENT = /IfEnvironmentVariable|^org\/testcontainers\/|^spock\/lang\/(Requires|IgnoreIf)$/;

/** Whether the class may skip its tests for want of a variable or of Docker, which no key covers. */
export function maySkipItself(test: TestClass): boolean {
  return test.types
    .flatMap(partsOf)
    .some(
      (code) =>
        code.types.some((name) => ON_ENVIRONMENT.test(name)) ||
        code.calls.some((call) => call.name === 'getenv'),
    );
}
