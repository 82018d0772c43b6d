import type { Case } from '../../support/class-selection.js';

const UTIL = 'class Util { static int a() { return 0; } static int b() { return «1¦2»; } }';
const THING = 'class Thing { int a() { return 0; } static int b() { return «1¦2»; } }';
const LOADS = 'Class.forName(System.getenv("X"));';
const LOGGED = (clinit: string) =>
  `class Logged { static Object LOG = LoggerFactory.getLogger(Logged.class); static { ${clinit} }
    void a() { assert LOG != null; } static int b() { return «1¦2»; } }`;
const DEEP = {
  'app/src/main/java/PKG/sub/Deep.java': 'package PKG.sub; public class Deep { int a() { return «1¦2»; } }',
};

export const REFLECTION: Record<string, Case> = {
  'a class literal opens static methods that a call does not': {
    main: UTIL,
    bodies: { Mocks: 'Lib.take(Util.class);', Calls: 'Util.a();' },
    selects: { Mocks: 'class-literal' },
  },
  'an open class opens the types in its generic signatures': {
    main: `${UTIL} class Holder { List<Util> all; }`,
    bodies: { Opens: 'Lib.take(Holder.class);', Uses: 'new Holder();' },
    selects: { Opens: 'class-literal' },
  },
  'a literal for a logger or an assert opens nothing': {
    main: LOGGED(''),
    bodies: { Uses: 'new Logged();' },
    selects: {},
  },
  'a literal beside a logger still counts if it is reflected on': {
    main: LOGGED('Logged.class.getFields();'),
    bodies: { Uses: 'new Logged();' },
    selects: { Uses: 'class-literal' },
  },
  'a type token opens its argument': {
    main: UTIL,
    bodies: { Token1: 'new Token<List<Util>>() {};', Lists: 'new ArrayList<Util>() {};' },
    selects: { Token1: 'type-token' },
  },
  'a constant name leads to its class': {
    main: `${UTIL} class Other {}`,
    bodies: {
      Loads: 'Class.forName("PKG.Util");',
      Member: 'Lib.named("PKG.Util#b");',
      Starts: 'Lib.named("PKG.Ut" + System.nanoTime());',
      LoadsOther: 'Class.forName("PKG.Other");',
      LoadsLibrary: 'Class.forName("java.util.List");',
    },
    selects: { Loads: 'class-name', Member: 'class-name', Starts: 'class-name' },
  },
  'a class that appears under a name that a test probes selects it': {
    main: '«¦class Optional1 {}»',
    bodies: { Probes: 'Class.forName("PKG.Optional1");' },
    selects: { Probes: 'class-name' },
  },
  'a constant field counts only for code that holds it or reflects on it': {
    main: `${UTIL} class Names { static final String NAME = "PKG.Util"; static void a() {} }`,
    bodies: { Holds: 'Lib.named(Names.NAME);', Opens: 'Lib.take(Names.class);', Calls: 'Names.a();' },
    selects: { Holds: 'class-name', Opens: 'class-name' },
  },
  'a package is searched unless it only names a logger': {
    files: { ...DEEP, 'app/src/main/java/PKG/sub/Marker.java': 'package PKG.sub; public class Marker {}' },
    bodies: {
      Spells: 'Lib.named("PKG.sub");',
      Asks: 'Lib.named(PKG.sub.Marker.class.getPackageName());',
      Logs: 'LoggerFactory.getLogger("PKG.sub");',
      Both: 'LoggerFactory.getLogger("x"); Lib.named("PKG.sub");',
    },
    selects: { Spells: 'package-name', Asks: 'package-name', Both: 'package-name' },
  },
  'a package is not searched if its name is only compared': {
    files: DEEP,
    main: `class Names { static Object kept; static String get() { return "PKG.sub"; }
      static void keep() { kept = "PKG.sub"; } static boolean has(String name) { return name.startsWith("PKG.sub"); } }
      class Filter1 implements Hook { boolean accepts(String name) { return name.startsWith("PKG.sub"); } }`,
    bodies: {
      Compares: 'Names.has("x");',
      Filters: 'Lib.take(new Filter1());',
      Returns: 'Lib.named(Names.get());',
      Keeps: 'Names.keep();',
      Trims: 'Lib.take("PKG.sub".getBytes());',
      Joins: 'if ("x".startsWith("PKG.sub")) Lib.named("PKG.sub" + System.nanoTime());',
    },
    selects: Object.fromEntries(
      ['Filters', 'Returns', 'Keeps', 'Trims', 'Joins'].map((name) => [name, 'package-name']),
    ),
  },
  'a computed name reaches any class': {
    main: UTIL,
    bodies: { Loads: LOADS, Defines: 'java.lang.invoke.MethodHandles.lookup().defineClass(new byte[0]);' },
    selects: { Loads: 'computed-name', Defines: 'computed-name' },
  },
  'a computed name does not reach other tests': {
    bodies: { Loads: LOADS, Edited: 'new Object() { int a = «1¦2»; }; Lib.take(«1¦2»);' },
    selects: { Edited: 'plain' },
  },
  'a computed name does not reach a test for its filters': {
    test: `@WebMvcTest(includeFilters = @ComponentScan.Filter) class Slice { @Test void test() { Lib.take(«1¦2»); } }`,
    bodies: { Loads: LOADS },
    selects: { Slice: 'plain' },
  },
  'a computed name reaches a test that scans for components itself': {
    test: `@ComponentScan(includeFilters = @ComponentScan.Filter) class Scans { @Test void test() { Lib.take(«1¦2»); } }`,
    bodies: { Loads: LOADS },
    selects: { Scans: 'plain', Loads: 'computed-name' },
  },
  'a computed name reaches a test that offers a helper': {
    test: 'class Helps { @Test void test() {} static int data() { return «1¦2»; } }',
    bodies: { Loads: LOADS },
    selects: { Helps: 'plain', Loads: 'computed-name' },
  },
  'a computed name does not see the names of parameters': {
    main: 'class A { int a(int «x¦y») { return «x¦y»; } }',
    bodies: { Loads: LOADS },
    selects: {},
  },
  'an object stream reaches serializable classes': {
    main: 'class Ticket implements Serializable { int a() { return «1¦2»; } }',
    bodies: { Reads: 'new ObjectInputStream(System.in).readObject();' },
    selects: { Reads: 'serialization' },
  },
  'an object stream reaches no others, even if it resolves classes itself': {
    main: `${UTIL} class In extends ObjectInputStream { In() throws IOException {}
      protected Class<?> resolveClass(ObjectStreamClass c) throws ClassNotFoundException { return Class.forName(c.getName()); } }`,
    bodies: { Reads: 'new In().readObject();' },
    selects: {},
  },
  'a string names a static method of a class in use': {
    main: THING,
    bodies: {
      Names: 'Lib.take(new Thing(), "b");',
      NamesOther: 'Lib.take(new Thing(), "c");',
      Alone: 'Lib.take("b");',
    },
    selects: { Names: 'method-name' },
  },
  'looking up methods opens the classes of objects': {
    main: `${THING} class Look { static void at(Object o) { o.getClass().getMethods(); } }`,
    bodies: { Looks: 'Look.at(new Thing());', Uses: 'new Thing();', LooksElsewhere: 'Look.at("");' },
    selects: { Looks: 'member-reflection' },
  },
  'looking up methods opens a class of static methods only if it is instantiated': {
    main: UTIL,
    bodies: { Makes: 'new Util().getClass().getMethods();', Calls: 'Util.a(); "".getClass().getMethods();' },
    selects: { Makes: 'member-reflection' },
  },
  'Groovy opens every class in use': {
    main: UTIL,
    test: 'class Spec implements GroovyObject { @Test void test() { Util.a(); } }',
    bodies: { Java: 'Util.a();' },
    selects: { Spec: 'dynamic-groovy' },
  },
  'the class around a nested one counts for a test that asks for it': {
    main: '«¦@Magic» class Outer { static class Inner {} }',
    bodies: { Asks: 'Outer.Inner.class.getEnclosingClass();', Uses: 'new Outer.Inner();' },
    selects: { Asks: 'enclosing-class' },
  },
  'a static factory goes with its class': {
    main: 'class Id { static Id valueOf(String s) { Lib.take(«1¦2»); return null; } }',
    bodies: { Hands: 'Lib.take(new Id());' },
    selects: { Hands: 'static-factory' },
  },
  'a field of a sealed type reaches its subclasses': {
    main: `sealed interface Shape {} record Dot() implements Shape {} class Holder { Shape shape; }
      record Box() implements Shape { int a() { return «1¦2»; } }`,
    bodies: { Fills: 'Lib.take(new Holder());', Sibling: 'new Dot();' },
    selects: { Fills: 'sealed-type' },
  },
  'a package annotation applies to the classes of the package': {
    files: {
      'app/src/main/java/PKG/sub/A.java': 'package PKG.sub; public class A {}',
      'app/src/main/java/PKG/sub/package-info.java': '«¦@lib.Magic package PKG.sub;»',
    },
    bodies: { Uses: 'new PKG.sub.A();' },
    selects: { Uses: 'package-annotation' },
  },
  'an open interface reaches its Impl': {
    main: 'interface Mapper {} class MapperImpl { int a() { return «1¦2»; } }',
    bodies: { Opens: 'Lib.take(Mapper.class);' },
    selects: { Opens: 'naming-convention' },
  },
  'an object reaches a generated class that is named after it': {
    main: 'class Item {} class Other {}',
    files: {
      'app/build/main/java/PKG/Gen_ItemCodec.java':
        'package PKG; class Gen_ItemCodec { int a() { return «1¦2»; } }',
    },
    bodies: { Hands: 'Lib.take(new Item());', HandsOther: 'Lib.take(new Other());' },
    selects: { Hands: 'naming-convention' },
  },
  'a written class with a longer name is no companion': {
    main: 'class Range {} class RangeSet { int a() { return «1¦2»; } }',
    bodies: { Opens: 'Lib.take(Range.class);' },
    selects: {},
  },
};
