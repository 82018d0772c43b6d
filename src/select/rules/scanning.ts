// Code that can get at any class on the class path.
import { closure } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import type { ClassSummary, References } from '../../bytecode/summary.js';
import type { ClassIndex } from '../classes/classpath/class-index.js';
import type { Targets } from '../classes/graph/node.js';
import { Behaviour, type Node } from '../classes/graph/node.js';
import type { Reach } from '../classes/graph/reach.js';
import { dotted } from '../classes/jvm-names.js';
import { holdsTests, withInherited, type TestClass } from '../classes/test-classes.js';
import { hasClasspath, offersClasspath } from './classpath-property.js';
import { CONTAINERS, INTERPRETERS, PLAIN, PROCESSES, READS_PARAMETER_NAMES, SCANNERS } from './libraries.js';
import { anyLoadable } from './loadable.js';
import { calledNames, callsLibrary, isGroovy, when, type Rule } from './rule.js';

const uses = (code: References, library: RegExp, reach: Reach) =>
  code.types.some((name) => !reach.classes.get(name) && library.test(name));

function parameterNamesNode(reach: Reach): Node {
  const title = 'the names of parameters';
  return reach.node(title, () => {
    const named = reach.classes.all.filter(
      (type) => !reach.runtime.testTypes.has(type.name) || !holdsTests(type, reach.classes),
    );
    const hash = digestOf(named.map((type) => `${type.name} ${type.parameterNames}`).sort());
    return { title, hash, outline: () => [reach.outlineGroup, title, hash], edges: () => [] };
  });
}

export const container: Rule = {
  name: 'container',
  says: 'a container can find and make any class on the class path',
  inCode: (code, _, reach) =>
    uses(code, CONTAINERS, reach) ? [anyLoadable(reach), parameterNamesNode(reach)] : [],
};

export const parameterNames: Rule = {
  name: 'parameter-names',
  says: 'a library reads the names of parameters from debug tables',
  inCode: (code, _, reach) => (uses(code, READS_PARAMETER_NAMES, reach) ? [parameterNamesNode(reach)] : []),
};

const LISTS_CLASSPATH =
  /^(get(System)?Resources|getCodeSource|getURLs|get(System)?ClassPath|forPackage|(find|stream)AllClassesIn\w+|getAllLoadedClasses)$/;

function searchesClasspath(code: References, owner: ClassSummary, reach: Reach): boolean {
  const names = calledNames(code, owner);
  return (
    // The end of a file name or a pattern, as in `endsWith("Test.class")`.
    code.strings.some(
      (text) =>
        /^[\w*/:]*\.class$/.test(text) &&
        reach.names.classesIn(text).length === 0 &&
        !/\w\/\w+\.class$/.test(text),
    ) ||
    callsLibrary(
      code,
      reach,
      (call) =>
        (LISTS_CLASSPATH.test(call.name) && !call.owner.startsWith('android/')) ||
        (call.name === 'resources' && call.owner === 'java/lang/ClassLoader'),
    ) ||
    (isGroovy(owner) && names.some((name) => LISTS_CLASSPATH.test(name) || name === 'codeSource')) ||
    // A resource that is turned into a folder and listed may be a package.
    (names.includes('getResource') &&
      names.some((name) => /^(walk\w*|list|listFiles|eachFile\w*)$/.test(name)))
  );
}

/** Code that goes on to search the class path for tests has to spell `.class`. */
const onClasspath = (reach: Reach) => when(Behaviour.opensFiles, [anyLoadable(reach)]);

export const scanner: Rule = {
  name: 'scanner',
  says: 'a scanner, suite, class loader or compiler can find any class on the class path',
  inCode: (code, owner, reach) => {
    if (uses(code, SCANNERS, reach) || searchesClasspath(code, owner, reach)) return [reach.everything];
    return hasClasspath(code, owner, reach) ? onClasspath(reach) : [];
  },
  onOpen: (type, reach) => (offersClasspath(type, reach) ? onClasspath(reach) : []),
};

const HOLDS_EXTENSION = /^org\/junit\/((Class)?Rule|jupiter\/api\/extension\/RegisterExtension)$/;
const NAMED_AS_TEST = /(Tests?|TestCase|IT|Spec|Suite|Tck|TCK)$|(^|\/)Test[^/]*$/;

/** The classes by which a test tells its framework how to run it. */
function marksOf(type: ClassSummary, classes: ClassIndex): string[] {
  const extended = type.methods.filter((method) =>
    method.annotations.some((name) => name.endsWith('/ExtendWith')),
  );
  const holders = [
    ...(type.header.annotations.some((name) => HOLDS_EXTENSION.test(name))
      ? type.fields.filter((field) => field.annotated)
      : []),
    ...type.methods.filter((method) => method.annotations.some((name) => HOLDS_EXTENSION.test(name))),
  ];
  return [
    ...[type.header, ...type.methods].flatMap((code) => code.annotations),
    ...[type.header, ...extended].flatMap((code) => code.literals),
    ...holders.flatMap((member) => member.signatureTypes),
    type.superName ?? 'java/lang/Object',
    // Most classes among the tests that implement a library's interface are stubs.
    ...(NAMED_AS_TEST.test(type.name) || holdsTests(type, classes)
      ? type.interfaces
      : type.interfaces.filter((name) => classes.get(name))),
  ];
}

function isUnderUnknownFramework(types: readonly ClassSummary[], reach: Reach): boolean {
  const { classes } = reach;
  const marked = closure(types, (type) => classes.named(marksOf(type, classes)));
  const unknown = [...marked]
    .flatMap((type) => marksOf(type, classes))
    .filter((name) => !classes.get(name) && !PLAIN.test(name));
  // The rule for containers says exactly what those that it knows can reach.
  const isKnown =
    unknown.some((name) => CONTAINERS.test(name)) &&
    unknown.every((name) => CONTAINERS.test(name) || name.startsWith('org/springframework/'));
  return unknown.length > 0 && !isKnown;
}

export function hasUnknownFramework(test: TestClass, reach: Reach): boolean {
  // A class nested in a test is mostly a helper, whose library supertypes say nothing about the run.
  const isRun = (type: ClassSummary) =>
    dotted(type.name) === test.name ||
    type.header.annotations.some((name) => name.startsWith('org/junit/')) ||
    holdsTests(type, reach.classes);
  return isUnderUnknownFramework(test.types.filter(isRun), reach);
}

const anything = (reach: Reach): Targets => [reach.everything, parameterNamesNode(reach)];

export const unknownFramework: Rule = {
  name: 'unknown-framework',
  says: 'the test has an annotation, runner, rule or supertype from a library that may start a container',
  onTest: (test, reach) => (hasUnknownFramework(test, reach) ? anything(reach) : []),
  // A suite runs the tests that it is given.
  onOpen: (type, reach) =>
    reach.runtime.testTypes.has(type.name) &&
    holdsTests(type, reach.classes) &&
    isUnderUnknownFramework(withInherited([type], reach.classes), reach)
      ? anything(reach)
      : [],
};

export function startsProcess(code: References, owner: ClassSummary, reach: Reach): boolean {
  return (
    uses(code, PROCESSES, reach) ||
    (isGroovy(owner) && code.strings.some((text) => /^(exec|execute)$/.test(text)))
  );
}

export const childProcess: Rule = {
  name: 'child-process',
  says: 'a child process can run any class',
  inCode: (code, owner, reach) => (startsProcess(code, owner, reach) ? [reach.everything] : []),
};

export const interpreter: Rule = {
  name: 'interpreter',
  says: 'a script can use any class',
  inCode: (code, _, reach) => (uses(code, INTERPRETERS, reach) ? [anyLoadable(reach)] : []),
};

export const nativeCode: Rule = {
  name: 'native-code',
  says: 'a native library can call any class',
  inCode: (code, _, reach) =>
    code.calls.some(
      (call) => /^load(Library)?$/.test(call.name) && /^java\/lang\/(System|Runtime)$/.test(call.owner),
    )
      ? [anyLoadable(reach)]
      : [],
};

export const libraryDependsOnProject: Rule = {
  name: 'library-depends-on-project',
  says: 'a library on the class path depends on a project of this build, and may call any of it',
  forAll: (reach) =>
    reach.runtime.task.calledByLibrary
      ? reach.classes.all
          .filter((type) => !reach.runtime.testTypes.has(type.name))
          .map((type) => reach.open(type.name))
      : [],
};
