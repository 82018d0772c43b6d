// What a container that searches the class path would make of a new class, or of a new method.
import { lazy } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import { matchesWildcard } from '../../base/wildcard.js';
import type { ClassSummary, Resource } from '../../bytecode/summary.js';
import { partsOf, type ClassIndex } from '../classes/classpath/class-index.js';
import { textOf } from '../classes/classpath/resources.js';
import type { Library } from '../classes/test-classes.js';
import { testTypesIn } from '../classes/test-runtime.js';
import { isOnlyTest } from '../rules/loadable.js';
import { isInterface } from './structure.js';

/** With these, a scanner may take a class for any reason, such as its name. */
const OWN_FILTER =
  /^org\/springframework\/(core\/type\/filter\/|context\/annotation\/(ComponentScan\$Filter|ClassPath)|boot\/context\/TypeExcludeFilter)/;
const TAKES_ALL_CLASSES =
  /^(mybatis|springfox|vaadin|flow-server|jersey-spring|camel-spring|spring-modulith)/;
const CODED_POINTCUT = /^org\/(aopalliance|springframework\/aop)\//;
/** In `public * shop..*.remove*(..))`. A pattern with other brackets before it does not match. */
const METHOD_NAME = /^[^()]*[\s.]([\w$*]+)\([^()]*\)[^()]*\)/;
const NO_MARK = /^(java\/lang|kotlin|org\/jspecify)\//;
const ANONYMOUS = /\$\d/;

export interface Searched {
  readonly classes: ClassIndex;
  readonly resources: readonly (readonly [string, Resource])[];
  readonly libraries: readonly Library[];
}

function mentions({ classes, resources }: Searched, types: RegExp, inXml: RegExp): boolean {
  return (
    classes.all.some((type) => partsOf(type).some((code) => code.types.some((name) => types.test(name)))) ||
    resources.some(([path, resource]) => path.endsWith('.xml') && inXml.test(textOf(resource) ?? ''))
  );
}

/**
 * Tells by its name whether a pointcut may match a method that has no annotation. The first that matches turns a bean
 * into a proxy, even if it is never called.
 */
export function pointcutsIn(searched: Searched): (methodName: string) => boolean {
  if (mentions(searched, CODED_POINTCUT, /schema\/aop|\.aop\.|<aspectj/)) return () => true;
  const expressions = searched.classes.all
    .flatMap(partsOf)
    .filter(({ annotations }) => annotations.some((name) => name.startsWith('org/aspectj/')))
    .flatMap(({ strings }) => strings);
  const names = expressions.flatMap((text) =>
    text
      .split(/\bexecution\s*\(/)
      .slice(1)
      .map((rest) => METHOD_NAME.exec(rest)?.[1] ?? '*'),
  );
  const isNegated = names.length > 0 && expressions.some((text) => /!\s*[\w(]|\bnot\s/.test(text));
  if (isNegated || expressions.some((text) => /\bargs\s*\(/.test(text))) return () => true;
  return (methodName) => names.some((pattern) => matchesWildcard(pattern, methodName));
}

/** Whether a string or a resource has this text in it. */
export function spells({ classes, resources }: Searched, text: string): boolean {
  return (
    [...classes.strings()].some((each) => each.includes(text)) ||
    resources.some(([, resource]) => textOf(resource)?.includes(text))
  );
}

const hasMark = (type: ClassSummary) =>
  partsOf(type).some((code) => code.annotations.some((name) => !NO_MARK.test(name)));

/** Spring goes on to these from a class that it has read, even in a package that it does not search. */
export const markedMembersOf = (type: ClassSummary, classes: ClassIndex) =>
  classes.named(type.memberClasses).flatMap((member) => (hasMark(member) ? member.name : []));

export function onlyTestsIn(classes: ClassIndex): (type: ClassSummary) => boolean {
  const runtime = { testTypes: testTypesIn(classes) };
  return (type) => isOnlyTest(type, { classes, runtime });
}

/** The names of the classes that Spring's or Hibernate's scanner may take, sorted. They pass over all others. */
export function scannable(searched: Searched): string[] {
  const { classes, libraries } = searched;
  const takesAll =
    libraries.some(({ name }) => TAKES_ALL_CLASSES.test(name)) ||
    mentions(searched, OWN_FILTER, /include-filter/);
  const interfaces = lazy(() => new Set(classes.all.filter(isInterface).map(({ name }) => baseName(name))));
  // Spring Data finds `OrderRepositoryImpl` by its name alone, and the ending can be set.
  const isCompanion = (name: string) =>
    [...name.matchAll(/(?<=.)[A-Z_]/g)].some(({ index }) => interfaces().has(name.slice(0, index)));
  const isMarked = (type: ClassSummary) => isInterface(type) || hasMark(type);
  const isPlain = (type: ClassSummary) =>
    !classes.lineage(type).some(isMarked) &&
    classes.librarySupertypes(type).every((name) => name.startsWith('java/')) &&
    !isCompanion(baseName(type.name).split('$').at(-1) ?? '');
  const isTest = onlyTestsIn(classes);
  return classes.all
    .filter((type) => !ANONYMOUS.test(type.name) && !isTest(type) && (takesAll || !isPlain(type)))
    .map(({ name }) => name)
    .sort();
}
