// Classes that are named in resources.
import { groupBy } from '../../base/collections.js';
import { memoize } from '../../base/memoize.js';
import { baseName } from '../../base/paths.js';
import type { Resource } from '../../bytecode/summary.js';
import { MANIFEST, textOf } from '../classes/classpath/resources.js';
import type { Targets } from '../classes/graph/node.js';
import { Behaviour, type Node } from '../classes/graph/node.js';
import type { Reach } from '../classes/graph/reach.js';
import { dotted } from '../classes/jvm-names.js';
import { pathsIn } from '../files/file-names.js';
import { anyLoadable, isOnlyTest } from './loadable.js';
import { withoutLoggerNames } from './logging.js';
import { packageNode } from './names.js';
import { afterScheme, resourceFinder, testNameIn } from './resource-names.js';
import { calledNames, opening, type Rule } from './rule.js';

const SERVICES = 'META-INF/services/';
/** Among libraries only containers and build tools read these, and a container reaches every class anyway. */
const FOR_CONTAINERS =
  /^(config\/)?(application|bootstrap)[^/]*\.(properties|ya?ml)$|^META-INF\/((additional-)?spring|(persistence|orm|beans)\.xml$|jandex\.idx$|micronaut\/|native-image\/|proguard\/|gradle\/|maven\/)|\.kotlin_module$/;
/** Libraries look for these by themselves, whoever else names them. */
const CONVENTIONAL =
  /^(META-INF|mockito-extensions)\/|^(logback|log4j|logging|tinylog|jndi|junit-platform|kotest|testng|(reference|application)\.conf|SpockConfig|module-info)[^/]*$/;
const BULK_DATA = /\.([ct]sv|txt|log|png|jpe?g|gif|tiff?|pdf|mp[34]|wav|[ot]tf)$/;
const LOADS_RESOURCE = /^get(System)?Resource|^getBundle$|^loadResource/;
/** Elsewhere the name of a package is mostly that of a group, a module or a logger. */
export const SEARCHED_PACKAGE = /package|pkgs|scan|glue|import/i;

const resourcesByPath = memoize((reach: Reach) => groupBy(reach.runtime.resources, ([path]) => path));

export const POLICY = '.policy';

export function withoutComments(path: string, text: string): string {
  if (path.endsWith(POLICY)) return text.replace(/^[ \t]*\/\/.*/gm, '');
  if (path.endsWith('.properties') || path.startsWith(SERVICES))
    return text.replace(/^(?<!\\\r?\n)#.*/gm, '');
  return text;
}

function namedIn(path: string, resource: Resource, reach: Reach): Targets {
  const text = textOf(resource);
  // It is too large to search.
  if (text === undefined) return BULK_DATA.test(path) ? [] : [anyLoadable(reach)];
  if (path === MANIFEST) {
    // A manifest wraps its lines. Its entry points start only in a child process.
    const unwrapped = text.replace(/\r?\n /g, '').replace(/^(Main|Start)-Class:.*/gm, '');
    return opening(reach.names.classesIn(unwrapped), reach);
  }
  const bare = withoutComments(path, text);
  const searched = /log|^application/i.test(baseName(path)) ? withoutLoggerNames(bare) : bare;
  const lines = text.includes('\0') || !SEARCHED_PACKAGE.test(searched) ? [] : searched.split('\n');
  const packages = lines
    // In a list of packages the label comes before the entries. A declaration of source code searches nothing.
    .filter((line, at) => SEARCHED_PACKAGE.test(`${lines[at - 1] ?? ''}${line}`) && !/^package /.test(line))
    .flatMap((line) => reach.names.packagesIn(line));
  // A list of tests is for a launcher, which reaches every class anyway.
  const classes = reach.names.classesIn(searched).filter((type) => !isOnlyTest(type, reach));
  return [...opening(classes, reach), ...packages.map((name) => packageNode(name, reach))];
}

function resourceNode(path: string, reach: Reach): Node {
  const copies = resourcesByPath(reach).get(path) ?? [];
  return reach.bundle(`resource ${path}`, () =>
    copies.flatMap(([, resource]) => namedIn(path, resource, reach)),
  );
}

export const serviceProvider: Rule = {
  name: 'service-provider',
  says: 'ServiceLoader finds the providers of an interface, and libraries load those of their own',
  // Without a literal, the interface may be that of any object in use.
  inCode: (code, _, reach) =>
    code.literals.length === 0 &&
    code.calls.some((call) => call.owner === 'java/util/ServiceLoader' && call.name.startsWith('load'))
      ? [reach.behaviour(Behaviour.looksUpMethods)]
      : [],
  onOpen: (type, reach) => {
    const path = SERVICES + dotted(type.name);
    return resourcesByPath(reach).has(path) ? [resourceNode(path, reach)] : [];
  },
  forAll: (reach) =>
    [...resourcesByPath(reach).keys()]
      .filter((path) => path.startsWith(SERVICES) && !reach.classes.get(baseName(path).replaceAll('.', '/')))
      .map((path) => resourceNode(path, reach)),
};

const wordsOf = (name: string) =>
  name
    .toLowerCase()
    .replace(/\.\w+$/, '')
    .match(/[a-z][a-z\d]{2,}/g) ?? [];

/** Those of the paths that another resource or a setting may bring in, as with `<import resource="*-context.xml"/>`. */
function importedAmong(paths: readonly string[], { runtime }: Reach): Set<string> {
  if (paths.length === 0) return new Set();
  const find = resourceFinder(paths);
  const meantIn = (text: string) => [...new Set(pathsIn(text))].flatMap(find);
  return new Set([
    ...runtime.resources.flatMap(([from, resource]) =>
      meantIn(textOf(resource) ?? '').filter((path) => path !== from),
    ),
    ...Object.values(runtime.task.settings).flatMap(meantIn),
  ]);
}

/** The resources that name classes: those that our own code asks for or that go with a test, and those that a library may. */
const namingResources = memoize((reach: Reach) => {
  const naming = [...resourcesByPath(reach).keys()].filter(
    (path) => !path.startsWith(SERVICES) && resourceNode(path, reach).edges().length > 0,
  );
  const asked = new Set(
    naming.length === 0 ? [] : [...reach.classes.strings()].map((text) => baseName(afterScheme(text))),
  );
  const libraryWords = new Set(reach.runtime.libraries.flatMap(({ name }) => wordsOf(name)));
  // Such as ehcache.xml beside ehcache-3.10.jar.
  const isForLibrary = (path: string) =>
    CONVENTIONAL.test(path) || (!path.includes('/') && libraryWords.has(wordsOf(path)[0] ?? ''));
  const isAsked = (path: string) => asked.has(baseName(path));
  const ofTests = naming.filter((path) => testNameIn(path) !== undefined);
  const imported = importedAmong(ofTests, reach);
  const hasOwner = (path: string) => isAsked(path) || (testNameIn(path) !== undefined && !imported.has(path));
  const ours = [...new Set([...naming.filter(isAsked), ...ofTests])];
  return {
    ours,
    find: resourceFinder(ours),
    byTest: groupBy(ofTests, (path) => testNameIn(path) ?? ''),
    others: naming.filter((path) => !FOR_CONTAINERS.test(path) && (isForLibrary(path) || !hasOwner(path))),
  };
});

export const resourceNamesClass: Rule = {
  name: 'resource-names-class',
  says: 'a resource names the class or its package, and the test or a library may load it',
  inCode: (code, owner, reach): Targets => {
    const { ours, find } = namingResources(reach);
    if (ours.length === 0) return [];
    if (calledNames(code, owner).some((name) => LOADS_RESOURCE.test(name))) {
      return [reach.bundle('any resource', () => ours.map((path) => resourceNode(path, reach)))];
    }
    return code.strings.flatMap(find).map((path) => resourceNode(path, reach));
  },
  onUse: (type, reach) => {
    const { byTest } = namingResources(reach);
    if (byTest.size === 0) return [];
    const names = baseName(type.name)
      .split('$')
      .flatMap((name) => testNameIn(`${name}.`) ?? []);
    return names.flatMap((name) => byTest.get(name) ?? []).map((path) => resourceNode(path, reach));
  },
  forAll: (reach) => namingResources(reach).others.map((path) => resourceNode(path, reach)),
};
