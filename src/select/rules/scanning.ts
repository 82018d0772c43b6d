// Code that can get at any class on the class path.
import { closure } from '../../base/collections.js';
import type { ClassSummary } from '../../bytecode/summary.js';
import { callsLibrary, isGroovy, type Rule } from './rule.js';

const SCANNERS = new RegExp(
  `^(${[
    // Containers
    'org/springframework/(test/context/|boot/(test/|SpringApplication|builder/)|modulith/|core/(io/support/|type/classreading/))',
    'org/springframework/.*/(ClassPathScanning|ClassPathBeanDefinition|LocalContainerEntityManagerFactory|LocalSessionFactory)',
    'org/springframework/.*/(?!Configurable|WebApplicationContext$)\\w+ApplicationContext$',
    'io/quarkus/(test|runtime)/',
    'io/micronaut/(test/|runtime/|context/(ApplicationContext|BeanContext)$|core/beans/)',
    'io/(helidon|avaje/inject|dropwizard/testing|ktor/server/testing)/',
    'org/jboss/(weld|arquillian|shrinkwrap)/',
    '(javax|jakarta)/(enterprise/inject/se/|persistence/Persistence$|xml/bind/JAXBContext$)',
    'org/hibernate/(cfg|boot)/',
    'org/apache/(ibatis/session/SqlSessionFactoryBuilder|catalina/startup/|camel/(main|test)/)',
    'org/glassfish/jersey/(server/ResourceConfig|test/)',
    'org/eclipse/jetty/.*WebAppContext$',
    'org/flywaydb/core/Flyway$',
    'liquibase/(Liquibase$|command/)',
    // Scanners and architecture rules
    'com/tngtech/archunit/',
    'com/lemonappdev/konsist/',
    'io/github/classgraph/',
    'org/reflections/',
    'org/jboss/jandex/',
    'com/google/common/reflect/ClassPath',
    'com/openpojo/',
    'nl/jqno/equalsverifier/(api/Multiple|ScanOption)',
    'java/lang/module/ModuleFinder$',
    // Suites and launchers
    'org/junit/platform/(suite/|runner/|launcher/core/|testkit/)',
    'org/junit/extensions/cpsuite/',
    'org/testng/TestNG$',
    '(io/)?cucumber/',
    'com/intuit/karate/',
    'org/jbehave/',
    'org/gradle/(testkit|testfixtures)/',
    'org/openjdk/jmh/runner/',
    // Compilers and interpreters
    'javax/(tools/(ToolProvider|JavaCompiler)$|script/ScriptEngine)',
    'com/google/testing/compile/',
    'com/tschuchort/compiletesting/',
    'groovy/(lang/Groovy(Shell|ClassLoader)|util/(Eval|GroovyScriptEngine))$',
    'org/graalvm/polyglot/',
    'jdk/jshell/',
  ].join('|')})`,
);
const LISTS_CLASSPATH = /^(getResources|getSystemResources|getCodeSource|getURLs|getClassPath|forPackage)$/;

export const scanner: Rule = {
  name: 'scanner',
  says: 'a container, scanner, suite or compiler can find any class on the class path',
  inCode: (code, _, reach) =>
    code.types.some((name) => SCANNERS.test(name) && !reach.classes.get(name)) ||
    code.strings.some((text) => text === 'java.class.path' || text === 'jdk.module.path') ||
    callsLibrary(
      code,
      reach,
      (call) => LISTS_CLASSPATH.test(call.name) && !call.owner.startsWith('android/'),
    ) ||
    // A resource that is turned into a folder and listed may be a package.
    (code.calls.some((call) => call.name === 'getResource') &&
      code.calls.some((call) => /^(walk\w*|list|listFiles)$/.test(call.name)))
      ? [reach.everything]
      : [],
};

/** Libraries whose annotations, runners and base classes are known to load only what they are given. */
const PLAIN = new RegExp(
  `^(${[
    'javax?|jakarta|jdk|kotlinx?|groovy|scala|lombok|junit|spock',
    'org/(junit|junitpioneer|testng|spockframework|codehaus/groovy|apache/groovy|mockito|easymock|jmock|assertj|hamcrest)',
    'org/(testcontainers|jspecify|jetbrains|apiguardian|slf4j|checkerframework)',
    'io/(kotest|mockk|qameta)|net/jqwik|junitparams',
    'com/(fasterxml|github/tomakehurst|google/(errorprone|common|testing/junit))',
  ].join('|')})/`,
);

export const unknownFramework: Rule = {
  name: 'unknown-framework',
  says: 'the test has an annotation, runner or base class from a library that may start a container',
  onTest: (test, reach) => {
    const marksOf = (type: ClassSummary) => [...type.header.annotations, ...type.header.literals];
    const ours = (names: readonly string[]) => names.flatMap((name) => reach.classes.get(name) ?? []);
    // A class nested in a test is a test itself only if the build's frameworks have annotated it.
    const isRun = (type: ClassSummary) =>
      type.enclosing === undefined ||
      type.methods.some((method) => method.annotations.some((name) => /^org\/(junit|testng)\//.test(name)));
    const marked = closure(
      test.types.filter(isRun).flatMap((type) => reach.classes.lineage(type)),
      (type) => ours(marksOf(type)).flatMap((other) => reach.classes.lineage(other)),
    );
    const marks = [...marked].flatMap((type) => [...marksOf(type), type.superName ?? 'java/lang/Object']);
    return marks.some((name) => !reach.classes.get(name) && !PLAIN.test(name)) ? [reach.everything] : [];
  },
};

const PROCESS_TYPES =
  /^(java\/lang\/Process(Builder)?$|org\/apache\/commons\/exec\/|org\/zeroturnaround\/exec\/|com\/zaxxer\/nuprocess\/)/;

export const childProcess: Rule = {
  name: 'child-process',
  says: 'a child process can run any class',
  inCode: (code, owner, reach) =>
    code.types.some((name) => PROCESS_TYPES.test(name)) ||
    (isGroovy(owner) && code.strings.some((text) => /^(exec|execute)$/.test(text)))
      ? [reach.everything]
      : [],
};

export const libraryDependsOnProject: Rule = {
  name: 'library-depends-on-project',
  says: 'a library on the class path depends on a project of this build, and may call any of it',
  forAll: (reach) =>
    reach.around.task.calledByLibrary
      ? reach.classes.all
          .filter((type) => !reach.around.testTypes.has(type.name))
          .map((type) => reach.open(type.name))
      : [],
};
