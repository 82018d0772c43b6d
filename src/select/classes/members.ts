import { closure, groupBy } from '../../base/collections.js';
import type { ClassSummary, Method } from '../../bytecode/summary.js';
import { signatureOf, type ClassIndex } from './classpath/class-index.js';
import { dotted, outermost } from './jvm-names.js';
import { mayBeTest, TEST_ANNOTATION, type TestClass } from './test-classes.js';

/** A class that a framework may make an instance of, to run its tests. */
export interface Member {
  /** The binary name, such as `pkg.Outer$Inner`. */
  readonly className: string;
  /** Its own and inherited instance methods, without constructors, synthetic and overridden ones. */
  readonly methods: readonly Method[];
  /** Whether a known framework runs it. */
  readonly isTest: (method: Method) => boolean;
}

const TESTNG_TEST = 'org/testng/annotations/Test';
const TESTNG_OTHER = /^org\/testng\/annotations\/(Before|After|DataProvider$|Factory$)/;
/** These frameworks also run an override that does not repeat the annotation. */
const OUTLASTS_OVERRIDE = new Set(['org/junit/Test', TESTNG_TEST]);

/** The class itself first, then the concrete classes nested in it or in its supertypes that may run tests. */
export function membersOf(test: TestClass, classes: ClassIndex): Member[] {
  const isTop = (type: ClassSummary) => dotted(type.name) === test.name;
  const isDeclared = (type: ClassSummary) =>
    classes.get(type.enclosing)?.memberClasses.includes(type.name) === true;
  const isInherited = (type: ClassSummary) =>
    classes.withMetaAnnotations(type.header.annotations).includes('org/junit/jupiter/api/Nested');
  const nested = test.types.filter(
    (type) =>
      !type.isAbstract &&
      isDeclared(type) &&
      (dotted(outermost(type.name)) === test.name || isInherited(type)) &&
      mayBeTest(type, classes),
  );
  return [...test.types.filter(isTop), ...nested].map((type) => memberOf(type, classes));
}

function memberOf(type: ClassSummary, classes: ClassIndex): Member {
  const superclasses = closure([type], (each) => [classes.get(each.superName) ?? []].flat());
  // A method of a superclass wins over one of an interface.
  const declared = [...new Set([...superclasses, ...classes.lineage(type)])].flatMap((owner) =>
    owner.methods
      .filter((method) => !method.isStatic && !method.isSynthetic && method.name !== '<init>')
      .map((method) => ({ owner, method })),
  );
  const versions = groupBy(declared, ({ method }) => signatureOf(method));
  const isJUnit3 = classes
    .librarySupertypes(type)
    .some((name) => name.endsWith('TestCase') && !name.startsWith('java/'));
  const isMarkedWhole = (owner: ClassSummary) =>
    classes.lineage(owner).some((each) => each.header.annotations.includes(TESTNG_TEST));

  const isTest = (method: Method) => {
    const all = versions.get(signatureOf(method)) ?? [];
    return (
      classes.withMetaAnnotations(method.annotations).some((name) => TEST_ANNOTATION.test(name)) ||
      all.some((each) => each.method.annotations.some((name) => OUTLASTS_OVERRIDE.has(name))) ||
      (isJUnit3 && method.isPublic && method.name.startsWith('test') && method.descriptor === '()V') ||
      (method.isPublic &&
        method.descriptor.endsWith(')V') &&
        !method.annotations.some((name) => TESTNG_OTHER.test(name)) &&
        all.some(({ owner }) => isMarkedWhole(owner)))
    );
  };
  return {
    className: dotted(type.name),
    methods: [...versions.values()].flatMap(([first]) => first?.method ?? []),
    isTest,
  };
}
