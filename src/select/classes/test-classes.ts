import { groupBy } from '../../base/collections.js';
import type { ClassSummary } from '../../bytecode/summary.js';
import type { ClassIndex } from './class-index.js';
import type { Library } from './surroundings.js';
import { dotted } from './titles.js';

/** The unit of selection: a top-level class with all that is nested in it. */
export interface TestClass {
  readonly name: string;
  /** The class files that Gradle may hand to the test framework. */
  readonly files: readonly string[];
  readonly types: readonly ClassSummary[];
}

/** Annotations and supertypes that never make a class a test. Any other one might. */
const INERT = /^(java|kotlin|groovy\/(lang|transform)|com\/fasterxml|org\/jspecify|javax?\/annotation)\//;
const KNOWN_ENGINES =
  /^(junit-(jupiter|vintage|platform-suite)-engine|spock-core|kotest-|jqwik-engine|archunit-junit\d+-engine|testng-engine|spek-)/;
const ENGINE_SERVICE = 'META-INF/services/org.junit.platform.engine.TestEngine';
const TESTNG_SHARED = /^org\/testng\/annotations\/((Before|After)(Suite|Test|Groups)|Listeners)$/;

/** The top-level class of a class, by name. */
export function outermost(name: string): string {
  return /^(?:.*[./])?\$*[^$]*/.exec(name)?.[0] ?? name;
}

/**
 * The candidates that could hold a test. It is safe to take too many, since one that holds none is
 * found out when it runs.
 */
export function findTestClasses(candidates: readonly string[], classes: ClassIndex): TestClass[] {
  const nameOf = (file: string) => file.replace(/\.class$/, '');
  const grouped = groupBy(candidates.filter((file) => file.endsWith('.class')).sort(), (file) =>
    outermost(nameOf(file)),
  );
  const nested = groupBy(classes.all, (type) => outermost(type.name));
  return [...grouped]
    .filter(([, files]) => files.some((file) => mayBeTest(classes.get(nameOf(file)), classes)))
    .map(([name, files]) => ({
      name: dotted(name),
      files: [...new Set(files)],
      types: nested.get(name) ?? [],
    }));
}

function mayBeTest(type: ClassSummary | undefined, classes: ClassIndex): boolean {
  if (!type || type.isAbstract) return false;
  const lineage = classes.lineage(type);
  const marks = lineage.flatMap((each) => [each.header, ...each.methods]).flatMap((code) => code.annotations);
  return (
    [...marks, ...classes.librarySupertypes(type)].some((name) => !INERT.test(name)) ||
    lineage.some((each) => each.memberClasses.length > 0 && each !== type) ||
    lineage.some((each) => each.methods.some((method) => method.name === 'suite' && method.isStatic))
  );
}

/** An engine of which we cannot say that its tests are classes, such as Cucumber's. */
export function foreignEngine(
  libraries: readonly Library[],
  resources: readonly string[],
): string | undefined {
  if (resources.includes(ENGINE_SERVICE)) return 'the build itself';
  return libraries.find(
    (library) => !KNOWN_ENGINES.test(library.name) && library.entries.includes(ENGINE_SERVICE),
  )?.name;
}

/** A TestNG class that sets up, listens to or waits for the others, so that a part would not run like the whole. */
export function entangling(tests: readonly TestClass[], classes: ClassIndex): TestClass | undefined {
  return tests.find((test) =>
    test.types
      .flatMap((type) => classes.lineage(type))
      .some(
        (type) =>
          [type.header, ...type.methods].some((code) =>
            code.annotations.some((name) => TESTNG_SHARED.test(name)),
          ) ||
          // The elements of an annotation on a class are not kept, so any string there may name a group.
          (type.header.annotations.includes('org/testng/annotations/Test') &&
            type.header.strings.length > 0) ||
          type.methods.some(
            (method) =>
              method.annotationElements.includes('org/testng/annotations/Test.dependsOnGroups') ||
              (method.annotationElements.includes('org/testng/annotations/Test.dependsOnMethods') &&
                method.strings.some((text) => /^[\w$]+(\.[\w$*]+)+$/.test(text))),
          ),
      ),
  );
}
