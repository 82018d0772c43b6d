// Which containers code starts. Here that word also covers a database or a server that outlasts a test class.
import { memoize } from '../../base/memoize.js';
import type { ClassSummary, References } from '../../bytecode/summary.js';
import { partsOf } from '../classes/classpath/class-index.js';
import { dotted, outermost } from '../classes/jvm-names.js';
import { CONTAINERS, KEPT_CONTAINERS, SERVICES } from './libraries.js';
import { calledNames, startingWith, type Rule } from './rule.js';

/** It links tests to each other, and not code to code, so container-groups.ts applies it in place of a hook. */
export const sharedContainer: Rule = {
  name: 'shared-container',
  says: 'the tests may share a container, in which one leaves state for the next',
};

/** Which tests get the same one depends on settings that only the framework understands, so all count as one. */
export const FRAMEWORK_CONTAINER = "a framework's container";

/** Among the containers, these only look for classes, or help a test that has no container. */
const HOLDS_NO_STATE = startingWith(
  '(javax|jakarta)/xml/bind/',
  'org/springframework/(boot/test/|modulith/|.*/ClassPathScanning)',
  'io/micronaut/core/',
  'org/jboss/shrinkwrap/',
);
/** This finds containers of libraries that no list has, and those that the build writes itself. */
const NAMED_AS_CONTAINER =
  /(Container|Server|Cluster|Broker|Database|D[Bb]|DataSource|Connection(Pool|Factory)?|(Session|EntityManager)Factory|Injector|Jdbi|JdbcTemplate|ApplicationContext|[/$]Embedded\w+)$/;
/** A database in memory or in a file goes by its name. One in memory without a name is private. */
const EMBEDDED_DATABASE = /^(jdbc|r2dbc):(?!(h2:mem|sqlite::memory):(;|$))(h2|hsqldb|derby|sqlite|tc):[^;?]*/;

const startsOne = (name: string) =>
  SERVICES.test(name) || (CONTAINERS.test(name) && !HOLDS_NO_STATE.test(name));

function containersIn(code: References, owner: ClassSummary): string[] {
  const holdsOne =
    code === owner.header &&
    // The constants of an enum such as `Database` are static fields too.
    owner.superName !== 'java/lang/Enum' &&
    owner.fields.some(
      ({ isStatic, signatureTypes }) =>
        isStatic && signatureTypes.some((name) => NAMED_AS_CONTAINER.test(name)),
    );
  const usesService = code.types.some((name) => SERVICES.test(name));
  return [
    ...(code.types.some((name) => KEPT_CONTAINERS.test(name)) ? [FRAMEWORK_CONTAINER] : []),
    ...(holdsOne || code.types.some(startsOne) ? [`the container of ${dotted(outermost(owner.name))}`] : []),
    ...(usesService && calledNames(code, owner).includes('withReuse') ? ['a reused container'] : []),
    ...code.strings.flatMap((text) => EMBEDDED_DATABASE.exec(text)?.[0] ?? []),
  ];
}

const NO_PARTS: ReadonlyMap<References, readonly string[]> = new Map();

/** For the header and the methods that start any, the containers, by names that people can read. */
export const containersOf = memoize((type: ClassSummary): ReadonlyMap<References, readonly string[]> => {
  const found = partsOf(type)
    .map((code) => [code, containersIn(code, type)] as const)
    .filter(([, containers]) => containers.length > 0);
  return found.length === 0 ? NO_PARTS : new Map(found);
});
