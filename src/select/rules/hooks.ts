// Classes that a library finds through settings, or by their kind or place on the class path.
import { memoize } from '../../base/memoize.js';
import { parentOf } from '../../base/paths.js';
import type { ClassSummary } from '../../bytecode/summary.js';
import type { Node } from '../classes/graph/node.js';
import type { Reach } from '../classes/graph/reach.js';
import { packageNode } from './names.js';
import { SEARCHED_PACKAGE } from './resources.js';
import { calledNames, opening, type Rule } from './rule.js';

const isBundle = (type: ClassSummary, reach: Reach) =>
  reach.classes.librarySupertypes(type).some((name) => name.endsWith('ResourceBundle'));

function everyBundle(reach: Reach): Node {
  const bundles = () => reach.classes.all.filter((type) => isBundle(type, reach));
  return reach.bundle('every resource bundle class', () => opening(bundles(), reach));
}

export const resourceBundle: Rule = {
  name: 'resource-bundle',
  says: 'a resource bundle may be a class, found by name and locale',
  inCode: (code, owner, reach) =>
    calledNames(code, owner).includes('getBundle') ? [everyBundle(reach)] : [],
  // A library that is given the name of a bundle adds the locale by itself.
  onOpen: (type, reach) => (isBundle(type, reach) ? [everyBundle(reach)] : []),
};

export const settingNamesClass: Rule = {
  name: 'setting-names-class',
  says: 'a system property, JVM argument or framework option names the class or its package',
  forAll: (reach) =>
    Object.entries(reach.runtime.task.settings)
      .filter(([label]) => !/^(filter\.|includes$|excludes$)/.test(label))
      .flatMap(([label, value]) => [
        ...opening(reach.names.classesIn(value), reach),
        ...value
          .split(/\s+/)
          .filter((word) => SEARCHED_PACKAGE.test(`${label} ${word}`))
          .flatMap((word) => reach.names.packagesIn(word))
          .map((name) => packageNode(name, reach)),
      ]),
};

const BINDINGS =
  /^(org\/slf4j\/impl|groovy\/runtime\/metaclass|org\/mockito\/configuration|io\/kotest\/provided)\/|^(SpockConfig|ValidationMessages(_\w+)?)$/;
const LOADED_BY_FRAMEWORK =
  /^io\/kotest\/core\/(config\/AbstractProjectConfig|annotation\/AutoScan)$|^org\/(aspectj\/lang\/annotation\/Aspect|apache\/logging\/log4j\/core\/config\/plugins\/Plugin)$/;

const packagesOfLibrary = memoize(
  (entries: readonly string[]) =>
    new Set(
      entries.filter((entry) => entry.endsWith('.class') && entry !== 'module-info.class').map(parentOf),
    ),
);

export const libraryHook: Rule = {
  name: 'library-hook',
  says: "the class sits in a library's package, or is of a kind that a library looks for",
  forAll: (reach) => {
    const { classes, runtime } = reach;
    const shared = new Set(runtime.libraries.flatMap(({ entries }) => [...packagesOfLibrary(entries)]));
    const weaves = runtime.resources.some(([path]) => /^META-INF\/aop(-ajc)?\.xml$/.test(path));
    const hooks = classes.all.filter((type) => {
      const marks = [...classes.librarySupertypes(type), ...type.header.annotations].filter(
        (name) => weaves || !name.startsWith('org/aspectj/'),
      );
      return (
        BINDINGS.test(type.name) ||
        marks.some((name) => LOADED_BY_FRAMEWORK.test(name)) ||
        (shared.has(parentOf(type.name)) && !runtime.testTypes.has(type.name))
      );
    });
    return opening(hooks, reach);
  },
};
