// Classes that something finds through resources, settings or their place on the class path.
import { groupBy } from '../../base/collections.js';
import { baseName, parentOf } from '../../base/paths.js';
import type { Resource } from '../../bytecode/summary.js';
import type { Reach } from '../classes/reach.js';
import { MANIFEST, textOf } from '../classes/resources.js';
import { dotted } from '../classes/titles.js';
import { calledNames, opening, perGraph, type Rule, type Targets } from './rule.js';

const SERVICES = 'META-INF/services/';
/** Only containers and build tools read these, and a container reaches every class anyway. */
const FOR_CONTAINERS =
  /^(config\/)?(application|bootstrap)[^/]*\.(properties|ya?ml)$|^META-INF\/((additional-)?spring|(persistence|orm|beans)\.xml$|jandex\.idx$|micronaut\/|native-image\/|proguard\/|gradle\/)|\.kotlin_module$/;
/** Libraries look for these by themselves, whoever else names them. */
const CONVENTIONAL =
  /^(META-INF|mockito-extensions)\/|^(logback|log4j|logging|tinylog|junit-platform|kotest|testng|reference\.conf|SpockConfig|module-info)[^/]*$/;
const LOADS_RESOURCE = /^get(System)?Resource|^getBundle$|^loadResource/;

const resourcesByPath = perGraph((reach) => groupBy(reach.around.resources, ([path]) => path));

function classesNamedIn(path: string, reach: Reach) {
  const named = (resource: Resource): Targets => {
    const text = textOf(resource);
    if (text === undefined) return [reach.everything];
    // A manifest wraps its lines. Its entry points start only in a child process.
    const searched =
      path === MANIFEST ? text.replace(/\r?\n /g, '').replace(/^(Main|Start)-Class:.*/gm, '') : text;
    return opening(reach.names.classesIn(searched), reach);
  };
  return reach.bundle(
    `resource ${path}`,
    () =>
      resourcesByPath(reach)
        .get(path)
        ?.flatMap(([, resource]) => named(resource)) ?? [],
  );
}

export const serviceProvider: Rule = {
  name: 'service-provider',
  says: 'ServiceLoader finds the providers of an interface, and libraries load those of their own',
  onOpen: (type, reach) => {
    const path = SERVICES + dotted(type.name);
    return resourcesByPath(reach).has(path) ? [classesNamedIn(path, reach)] : [];
  },
  forAll: (reach) =>
    [...resourcesByPath(reach).keys()]
      .filter((path) => path.startsWith(SERVICES) && !reach.classes.get(baseName(path).replaceAll('.', '/')))
      .map((path) => classesNamedIn(path, reach)),
};

const fileNameIn = (text: string) => baseName(text.slice(text.lastIndexOf(':') + 1));

/** The resources that name classes, split by whether our own code asks for them. */
const namingResources = perGraph((reach) => {
  const naming = [...resourcesByPath(reach).keys()]
    .filter((path) => !path.startsWith(SERVICES) && !FOR_CONTAINERS.test(path))
    .map((path) => ({ path, node: classesNamedIn(path, reach) }))
    .filter(({ node }) => node.edges().length > 0);
  const strings =
    naming.length === 0
      ? []
      : reach.classes.all.flatMap((type) => [type.header, ...type.methods]).flatMap((code) => code.strings);
  const asked = new Set(strings.map(fileNameIn));
  const isOurs = ({ path }: { path: string }) => !CONVENTIONAL.test(path) && asked.has(baseName(path));
  return {
    ours: groupBy(naming.filter(isOurs), ({ path }) => baseName(path)),
    others: naming.filter((each) => !isOurs(each)),
  };
});

export const resourceNamesClass: Rule = {
  name: 'resource-names-class',
  says: 'a resource names the class, and the test or a library may load it',
  inCode: (code, owner, reach): Targets => {
    const { ours } = namingResources(reach);
    if (ours.size === 0) return [];
    if (calledNames(code, owner).some((name) => LOADS_RESOURCE.test(name))) {
      return [reach.bundle('any resource', () => [...ours.values()].flat().map(({ node }) => node))];
    }
    return code.strings.flatMap((text) => ours.get(fileNameIn(text)) ?? []).map(({ node }) => node);
  },
  forAll: (reach) => namingResources(reach).others.map(({ node }) => node),
};

export const resourceBundle: Rule = {
  name: 'resource-bundle',
  says: 'a resource bundle may be a class, found by name and locale',
  inCode: (code, owner, reach) =>
    calledNames(code, owner).includes('getBundle')
      ? [
          reach.bundle('every resource bundle class', () =>
            opening(
              reach.classes.all.filter((type) =>
                reach.classes.librarySupertypes(type).some((name) => name.endsWith('ResourceBundle')),
              ),
              reach,
            ),
          ),
        ]
      : [],
};

export const settingNamesClass: Rule = {
  name: 'setting-names-class',
  says: 'a system property, JVM argument or framework option names the class',
  forAll: (reach) =>
    Object.entries(reach.around.task.settings)
      .filter(([label]) => !/^(filter\.|includes$|excludes$)/.test(label))
      .flatMap(([, value]) => opening(reach.names.classesIn(value), reach)),
};

const BINDING_PACKAGES =
  /^(org\/slf4j\/impl|groovy\/runtime\/metaclass|org\/mockito\/configuration|io\/kotest\/provided)(\/|$)/;
const LOADED_BY_FRAMEWORK =
  /^io\/kotest\/core\/(config\/AbstractProjectConfig|annotation\/AutoScan)$|^org\/(aspectj\/lang\/annotation\/Aspect|apache\/logging\/log4j\/core\/config\/plugins\/Plugin)$/;

export const libraryHook: Rule = {
  name: 'library-hook',
  says: "the class sits in a library's package, or is of a kind that a library looks for",
  forAll: (reach) => {
    const { classes, around } = reach;
    const shared = new Set<string>();
    for (const { entries } of around.libraries) {
      for (const entry of entries) {
        if (
          entry.endsWith('.class') &&
          entry !== 'module-info.class' &&
          classes.packages().has(parentOf(entry))
        )
          shared.add(parentOf(entry));
      }
    }
    const weaves = around.resources.some(([path]) => path === 'META-INF/aop.xml');
    const hooks = classes.all.filter((type) => {
      const marks = [type.superName ?? '', ...type.header.annotations].filter(
        (name) => weaves || !name.startsWith('org/aspectj/'),
      );
      const home = parentOf(type.name);
      return (
        BINDING_PACKAGES.test(home) ||
        marks.some((name) => LOADED_BY_FRAMEWORK.test(name)) ||
        (shared.has(home) && !around.testTypes.has(type.name))
      );
    });
    return opening(hooks, reach);
  },
};
