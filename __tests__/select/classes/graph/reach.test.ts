import { describe } from '@jest/globals';
import type { ClasspathEntry } from '../../../../src/select/classes/class-keys.js';
import { PLAIN, SHARED, testCases, type Case } from '../../../support/class-selection.js';

const plainly = (...names: string[]) => Object.fromEntries(names.map((name) => [name, PLAIN]));

/** Puts the class Second on the class path once more, under the name First. */
function alsoAsFirst(folder: string) {
  return (entries: ClasspathEntry[]): ClasspathEntry[] => {
    const all = entries.flatMap((entry) => ('bundle' in entry ? [...entry.bundle.classes.values()] : []));
    const copies = all
      .filter((type) => type.name.endsWith('/Second'))
      .map((type) => ({ ...type, name: type.name.replace('Second', 'First') }));
    const classes = new Map(copies.map((type) => [`${folder}${type.name}.class`, type]));
    return [
      ...entries,
      { path: 'app/build/classes/main/more', bundle: { classes, resources: new Map(), unreadable: [] } },
    ];
  };
}

const twice = (folder: string): Case => ({
  main: `class First { static int a() { return 0; } } class Second { static int a() { return Far.b(); } }
    class Far { static int b() { return «1¦2»; } }`,
  bodies: { Calls: 'First.a();' },
  classpath: alsoAsFirst(folder),
  selects: plainly('Calls'),
});

/** Gives the project :other a copy of the class First, with the same bytes, once there is a class Marker. */
function alsoInOtherProject(entries: ClasspathEntry[]): ClasspathEntry[] {
  const all = entries.flatMap((entry) => ('bundle' in entry ? [...entry.bundle.classes] : []));
  const named = (name: string) => all.filter(([path]) => path.endsWith(`/${name}.class`));
  const classes = new Map(named('Marker').length > 0 ? named('First') : []);
  return [
    ...entries,
    { path: 'other/build/classes', bundle: { classes, resources: new Map(), unreadable: [] } },
  ];
}

describe('reach by member', () => {
  testCases({
    'a comment, a moved line and renamed locals and parameters select nothing': {
      main: 'class A { «¦/* note */\n\n» int a(int «p¦q») { int «x¦y» = «p¦q»; return «x¦y»; } }',
      bodies: { Calls: 'new A().a(1);', Opens: 'Lib.take(A.class);' },
      selects: {},
    },
    'a static method counts only for its callers, however far away': {
      main: `class Util { static int a() { return «1¦2»; } static int b() { return 0; } }
        class Near { static int a() { return Util.a(); } } class Far { int a() { return Near.a(); } }`,
      bodies: {
        Direct: 'Util.a();',
        Distant: 'new Far().a();',
        Handle: 'Runnable r = Util::a;',
        Other: 'Util.b();',
      },
      selects: plainly('Direct', 'Distant', 'Handle'),
    },
    'a new static method selects nothing': {
      main: 'class Util { static void a() {} «¦static void b() {}» }',
      bodies: { Calls: 'Util.a();' },
      selects: {},
    },
    'a static method that a library may find by its annotation goes with the class': {
      main: 'class A { @Magic static int a() { return «1¦2»; } }',
      bodies: { Uses: 'new A();' },
      selects: plainly('Uses'),
    },
    'a deprecated static method does not': {
      main: 'class A { @Deprecated static int a() { return «1¦2»; } }',
      bodies: { Uses: 'new A();' },
      selects: {},
    },
    'any instance method counts, since a library may call it': {
      main: 'class A { public String toString() { return "«1¦2»"; } }',
      bodies: { Hands: 'Lib.take(new A());' },
      selects: plainly('Hands'),
    },
    'an added override counts for users of the subclass': {
      main: 'class Base { void a() {} } class Sub extends Base { «¦void a() {}» }',
      bodies: { OfSub: 'Base b = new Sub();', OfBase: 'new Base().a();' },
      selects: plainly('OfSub'),
    },
    'so does a removed one': {
      main: 'class Base { void a() {} } class Sub extends Base { «void a() {}¦» }',
      bodies: { OfSub: 'Base b = new Sub();', OfBase: 'new Base().a();' },
      selects: plainly('OfSub'),
    },
    'a default method counts for users of its implementations': {
      main: 'interface I { default int a() { return «1¦2»; } } class A implements I {}',
      bodies: { Uses: 'new A();' },
      selects: plainly('Uses'),
    },
    'a new enum value counts for users of any value': {
      main: 'enum E { A«¦, B» }',
      bodies: { Uses: 'Lib.take(E.A);' },
      selects: plainly('Uses'),
    },
    "a superclass's initialiser counts for a static call on the subclass": {
      main: 'class Base { static { Lib.take(«1¦2»); } } class Sub extends Base { static void a() {} }',
      bodies: { Calls: 'Sub.a();' },
      selects: plainly('Calls'),
    },
    'a static method that begins to hide another counts': {
      main: 'class Base { static void a() {} } class Sub extends Base { «¦static void a() {}» }',
      bodies: { ViaSub: 'Sub.a();', ViaBase: 'Base.a();' },
      selects: plainly('ViaSub'),
    },
    'so does one that stops hiding another': {
      main: 'class Base { static void a() {} } class Sub extends Base { «static void a() {}¦» }',
      bodies: { ViaSub: 'Sub.a();', ViaBase: 'Base.a();' },
      selects: plainly('ViaSub'),
    },
    'so does a field that hides another': {
      main: 'class Base { static int a; } class Sub extends Base { «¦static int a;» }',
      bodies: { ViaSub: 'Lib.take(Sub.a);', ViaBase: 'Lib.take(Base.a);' },
      selects: plainly('ViaSub'),
    },
    'an inlined constant counts for its users': {
      main: 'class C { static final int N = «1¦2»; } class A { static int a() { return C.N; } }',
      bodies: { Calls: 'A.a();' },
      selects: plainly('Calls'),
    },
    "an annotation's default counts for the classes that carry it": {
      main: `@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        @interface Mark { int value() default «1¦2»; } @Mark class A {}`,
      bodies: { Uses: 'new A();' },
      selects: plainly('Uses'),
    },
    "a base class's static helper counts for its heirs": {
      test: 'abstract class Base { static int cases() { return «1¦2»; } @Test void test() {} } class Heir extends Base {}',
      selects: plainly('Heir'),
    },
    'a nested test of a base class counts for its heirs': {
      main: 'class Util { static int a() { return «1¦2»; } }',
      test: `abstract class Base { class Middle { @Nested class Inner { @Test void test() { Util.a(); } } } }
        class Heir extends Base {}`,
      selects: plainly('Base', 'Heir'),
    },
    'the type of a mocked field is open': {
      main: 'class Util { static int a() { return «1¦2»; } }',
      test: 'class Mocks { @Mock Util util; @Test void test() {} }',
      selects: plainly('Mocks'),
    },
    'every copy of a duplicate class counts': twice(''),
    'every release in a multi-release jar counts': twice('META-INF/versions/17/'),
    "a class that comes to stand in front of a library's counts for every test": {
      main: '«¦class Patched {}»',
      libraries: { 'library.jar': ['PKG/Patched.class'] },
      selects: { Idle: SHARED },
    },
    'a class that comes to be in two projects counts for every test': {
      main: 'class First {} «¦class Marker {}»',
      bodies: { Uses: 'new First();' },
      classpath: alsoInOtherProject,
      selects: { Idle: SHARED, Uses: SHARED },
    },
    'a resource counts for every test': {
      files: { 'app/src/main/resources/a.txt': '«1¦2»' },
      selects: { Idle: SHARED },
    },
    'stamps do not count': {
      generated: {
        'META-INF/build-info.properties': 'build.time=«1¦2»',
        'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\r\nBuilt-At: «1¦2»\r\n',
      },
      selects: {},
    },
    'an edit to a checked-in file counts, even if it is named like a stamp': {
      files: { 'app/src/test/resources/git.properties': 'branch=«a¦b»' },
      selects: { Idle: SHARED },
    },
    'unless the user calls it volatile': {
      files: { 'app/src/test/resources/git.properties': 'branch=«a¦b»' },
      volatile: ['git.properties'],
      selects: {},
    },
    'tests that are entangled all change with what one of them reaches': {
      test: 'class SetUp { @BeforeSuite void start() { Lib.take(«1¦2»); } }',
      selects: plainly('SetUp', 'Idle'),
    },
    'but not with what none reaches': {
      main: 'class A { int a() { return «1¦2»; } }',
      test: 'class SetUp { @BeforeSuite void start() {} }',
      selects: {},
    },
    'an action after the tests may look at any class': {
      main: 'class A { int a() { return «1¦2»; } }',
      setup: { laterActions: true },
      selects: plainly('Idle'),
    },
  });
});
