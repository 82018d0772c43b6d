import type { Case } from '../../support/class-selection.js';

const RESOURCES = 'app/src/main/resources';
const NAMED = 'class Named { int a() { return «1¦2»; } }';
const DEEP = {
  'app/src/main/java/PKG/sub/Deep.java': 'package PKG.sub; class Deep { int a() { return «1¦2»; } }',
};

export const HOOKS: Record<string, Case> = {
  'providers count for the tests that load their interface': {
    main: `interface Codec {} class Zip implements Codec { int a() { return «1¦2»; } } class Own implements Codec {}`,
    files: { [`${RESOURCES}/META-INF/services/PKG.Codec`]: 'PKG.Zip' },
    bodies: {
      Loads: 'ServiceLoader.load(Codec.class);',
      Derives: 'ServiceLoader.load(new Own().getClass().getInterfaces()[0]);',
      Implements: 'new Own();',
    },
    selects: { Loads: 'service-provider', Derives: 'service-provider' },
  },
  "a provider of a library's interface counts for every test": {
    main: NAMED,
    files: { [`${RESOURCES}/META-INF/services/lib.Hook`]: 'PKG.Named' },
    selects: { Idle: 'service-provider' },
  },
  'a resource that our code asks for counts for that code': {
    main: NAMED,
    files: { [`${RESOURCES}/beans-dev.xml`]: '<bean class="PKG.Named"/>' },
    bodies: {
      Names: 'Lib.named("classpath:beans-dev.xml");',
      Composes: 'Lib.named("beans-" + System.getenv("X"));',
      Loads: 'ClassLoader.getSystemResource(System.getenv("X"));',
    },
    selects: {
      Names: 'resource-names-class',
      Composes: 'resource-names-class',
      Loads: 'resource-names-class',
    },
  },
  'a resource that nothing asks for counts for every test': {
    main: NAMED,
    files: { [`${RESOURCES}/stored.ser`]: '\xac\xed\0\x05sr\0\x0bPKG.Namedz\x01' },
    selects: { Idle: 'resource-names-class' },
  },
  'a resource named after a test counts for that test, its heirs and code that may ask for it': {
    main: NAMED,
    files: {
      [`${RESOURCES}/PKG/XmlTest-context.xml`]: '<bean class="PKG.Named"/>',
    },
    test: 'class Heir extends XmlTest {}',
    bodies: {
      XmlTest: '',
      OtherTest: '',
      Composes: 'Lib.named(System.getenv("X") + "-context.xml");',
      Loads: 'ClassLoader.getSystemResource(System.getenv("X"));',
    },
    selects: Object.fromEntries(
      ['XmlTest', 'Heir', 'Composes', 'Loads'].map((name) => [name, 'resource-names-class']),
    ),
  },
  'a resource named after a test counts for every test if another resource imports it': {
    main: NAMED,
    files: {
      [`${RESOURCES}/PKG/XmlTest-context.xml`]: '<bean class="PKG.Named"/>',
      [`${RESOURCES}/all.xml`]: '<import resource="classpath*:**/*-context.xml"/>',
    },
    selects: { Idle: 'resource-names-class' },
  },
  'a resource named after a test counts for every test if a setting names it': {
    main: NAMED,
    files: { [`${RESOURCES}/XmlTest.xml`]: '<bean class="PKG.Named"/>' },
    task: { settings: { 'systemProperties[config]': 'XmlTest.xml' } },
    selects: { Idle: 'resource-names-class' },
  },
  'a resource named after a library counts for every test, even if one asks for it': {
    main: NAMED,
    files: { [`${RESOURCES}/quartz.properties`]: 'listener=PKG.Named' },
    libraries: { 'quartz-2.3.jar': [] },
    bodies: { Names: 'Lib.named("quartz.properties");' },
    selects: { Idle: 'resource-names-class', Names: 'resource-names-class' },
  },
  "a container's configuration counts only for code that asks for it": {
    main: NAMED,
    files: { [`${RESOURCES}/application.properties`]: 'serializer=PKG.Named' },
    bodies: { Names: 'Lib.named("application.properties");' },
    selects: { Names: 'resource-names-class' },
  },
  'a resource may name a package to search': {
    files: { ...DEEP, [`${RESOURCES}/mappers.xml`]: '<package name="PKG.sub"/>' },
    selects: { Idle: 'resource-names-class' },
  },
  'loggers, comments, groups, main classes and stamps name nothing': {
    main: NAMED,
    files: {
      ...DEEP,
      [`${RESOURCES}/logback.xml`]: '<logger name="PKG.Named" level="warn"/><logger name="PKG.sub"/>',
      [`${RESOURCES}/logging.properties`]: 'PKG.Named.level = FINE',
      [`${RESOURCES}/a.properties`]: '# See PKG.Named\ngroup=PKG.sub',
    },
    generated: {
      'META-INF/MANIFEST.MF': 'Main-Class: PKG.Named\n',
      'git.properties': 'message=«Start¦Mend PKG.Named»',
    },
    selects: {},
  },
  'an appender in a logging configuration counts': {
    main: NAMED,
    files: { [`${RESOURCES}/logback.xml`]: '<appender name="a" class="PKG.Named"/>' },
    selects: { Idle: 'resource-names-class' },
  },
  'a list of tests in a resource does not tie them together': {
    files: { [`${RESOURCES}/testng.xml`]: '<class name="PKG.Edited"/>' },
    bodies: { Edited: 'Lib.take(«1¦2»);' },
    selects: { Edited: 'plain' },
  },
  'a resource bundle may be a class': {
    main: `class Texts extends ListResourceBundle { protected Object[][] getContents() { return null; } }
      class Texts_de extends Texts { protected Object[][] getContents() { return new Object[«1¦2»][]; } }`,
    bodies: { Gets: 'ResourceBundle.getBundle(System.getenv("X"));', Names: 'Lib.named("PKG.Texts");' },
    selects: { Gets: 'resource-bundle', Names: 'resource-bundle' },
  },
  'a system property may name a class': {
    main: NAMED,
    task: { settings: { 'systemProperties[handler]': 'PKG.Named' } },
    selects: { Idle: 'setting-names-class' },
  },
  'a system property may name a package to search': {
    files: DEEP,
    task: { settings: { 'systemProperties[java.protocol.handler.pkgs]': 'PKG.sub' } },
    selects: { Idle: 'setting-names-class' },
  },
  "a filter and a coverage agent's includes load nothing": {
    main: NAMED,
    files: DEEP,
    task: {
      settings: { 'filter.includePatterns': 'PKG.Named', jvmArgs: '-javaagent:agent.jar=includes=PKG.sub.*' },
    },
    selects: {},
  },
  "a class in a library's package counts for every test, even among the test sources": {
    files: {
      'app/src/test/java/PKG/vendor/Patch.java':
        'package PKG.vendor; class Patch extends lib.Server { int a() { return «1¦2»; } }',
    },
    libraries: { 'vendor.jar': ['PKG/vendor/Patch.class'] },
    selects: { Idle: 'library-hook', Patch: 'plain' },
  },
  "a test in a library's package is no hook": {
    bodies: { Edited: 'Lib.take(«1¦2»);' },
    libraries: { 'vendor.jar': ['PKG/Vendor.class'] },
    selects: { Edited: 'plain' },
  },
};
