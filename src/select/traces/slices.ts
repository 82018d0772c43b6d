// Tests that share a container run together, since one may leave state for the next. Spring's test slices narrow that:
// each kind has a context of its own, with no database or a private one.
import { groupBy } from '../../base/collections.js';
import type { Resource } from '../../bytecode/summary.js';
import type { ClassIndex } from '../classes/classpath/class-index.js';
import { textOf } from '../classes/classpath/resources.js';
import { containerGroups, type ContainerUsers } from '../classes/graph/container-groups.js';
import type { TestClass } from '../classes/test-classes.js';
import { FRAMEWORK_CONTAINER } from '../rules/shared-container.js';

const OF_BOOT = /^org\/springframework\/boot\/.*\/(\w+)$/;
const WEB_SLICE = /^Web(Mvc|Flux)Test$/;
const PLAIN_SLICE = /^(Json|RestClient)Test$/;
const DATABASE_SLICE = /^(DataJpa|DataJdbc|Jdbc)Test$/;
/** Any other annotation of Boot's may bring in more, such as the application's own database. */
const STAYS_IN_SLICE = /^(AutoConfigure(MockMvc|JsonTesters|RestDocs)|(Mock|Spy)Beans?|TestConfiguration)$/;
const KEEPS_DATABASE = /test\.database|^\s*replace\s*:|jdbc:tc:/m;

type Resources = readonly (readonly [string, Resource])[];

/** @param settings The values of the Test task's. */
export function groupsBySlice(
  users: ContainerUsers,
  classes: ClassIndex,
  resources: Resources,
  settings: readonly string[],
) {
  const underFramework = [...(users.get(FRAMEWORK_CONTAINER) ?? [])];
  const slices =
    underFramework.length === 0 ? [] : groupBy(underFramework, slicesIn(classes, resources, settings));
  const others = [...users].filter(([container]) => container !== FRAMEWORK_CONTAINER);
  return containerGroups(new Map([...others, ...slices])).map(({ tests }) => tests);
}

/** Gives the slice of each test. It is empty for one that may share a context or a database with any other such test. */
function slicesIn(
  classes: ClassIndex,
  resources: Resources,
  settings: readonly string[],
): (test: TestClass) => string {
  const configuration = resources.flatMap(([path, resource]) =>
    /\.(properties|ya?ml)$/.test(path) ? (textOf(resource) ?? '') : [],
  );
  const keepsDatabase = (texts: readonly string[]) => texts.some((text) => KEEPS_DATABASE.test(text));
  const allKeepDatabase = keepsDatabase([...configuration, ...settings]);
  const isController = (name: string) =>
    classes
      .withMetaAnnotations(classes.get(name)?.header.annotations ?? [])
      .some((each) => each.endsWith('Controller'));

  return ({ types }) => {
    const own = classes.withMetaAnnotations(types.flatMap(({ header }) => header.annotations));
    const headers = [...types, ...classes.named(own)].map(({ header }) => header);
    const [slice, ...others] = own
      .flatMap((name) => OF_BOOT.exec(name)?.[1] ?? [])
      .filter((name) => !STAYS_IN_SLICE.test(name));
    if (slice === undefined || others.length > 0) return '';
    if (DATABASE_SLICE.test(slice))
      return allKeepDatabase || keepsDatabase(headers.flatMap(({ strings }) => strings)) ? '' : slice;
    if (!WEB_SLICE.test(slice)) return PLAIN_SLICE.test(slice) ? slice : '';
    // Nested classes may each name their own controllers, and so join several contexts.
    const sliced = types.filter(({ header }) => header.literals.some(isController));
    if (sliced.length > 1) return '';
    const controllers = new Set(headers.flatMap(({ literals }) => literals.filter(isController)));
    return [slice, ...[...controllers].sort()].join(' ');
  };
}
