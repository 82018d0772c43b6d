// Edits that change which code an unchanged instruction leads to, or whether a class loads.
import type { Cases } from '../../support/traced/selection.js';

const BASE = 'class Base { int m() { return 1; } }';
const ABSENT = 'class Absent extends Exception {}';

export const selects: Cases = {
  'a body that ran': { main: 'class A { static int m() { return «1¦2»; } }', run: 'A.m()' },
  'a body that an earlier class ran, to fill a cache': {
    main: 'class A { static Object cached; static Object get() { return cached != null ? cached : (cached = make()); } static Object make() { return «1¦2»; } }',
    earlier: 'A.get();',
    run: 'A.get()',
  },
  'a body that ran on another thread': {
    main: 'class A { static int m() { return «1¦2»; } }',
    run: 'java.util.concurrent.CompletableFuture.supplyAsync(A::m).get()',
  },
  'a lambda that ran': {
    main: 'class A { static IntSupplier make() { return () -> «1¦2»; } }',
    run: 'A.make().getAsInt()',
  },
  'lambdas of two overloads that change places': {
    main: 'class A { static IntSupplier make(«int¦long» x) { return () -> 1; } static IntSupplier make(«long¦int» x) { return () -> 2; } }',
    run: 'A.make(0).getAsInt()',
  },
  'a new override': {
    main: `${BASE} class Sub extends Base { «¦int m() { return 2; }» }`,
    run: 'Base base = new Sub(); return base.m();',
  },
  'a new override between a class and the target of its super call': {
    main: `${BASE} class Mid extends Base { «¦int m() { return 2; }» } class Sub extends Mid { int m() { return super.m(); } }`,
    run: 'new Sub().m()',
  },
  'a new override in an anonymous class': {
    main: `${BASE} class A { static Base make() { return new Base() { «¦int m() { return 2; }» }; } }`,
    run: 'A.make().m()',
  },
  "a new override of a library class's method": {
    main: 'class A extends ArrayList<String> { «¦public boolean isEmpty() { return false; }» }',
    run: 'List<String> list = new A(); return list.isEmpty();',
  },
  "a superclass's new method that beats a library's default": {
    main: 'class Base { «¦public void remove() {}» } class A extends Base implements Iterator<String> { public boolean hasNext() { return false; } public String next() { return null; } }',
    run: 'Iterator<String> each = new A(); try { each.remove(); return 1; } catch (RuntimeException e) { return 2; }',
  },
  'a new toString': {
    main: 'class A { «¦public String toString() { return "a"; }» }',
    run: 'String.valueOf(new A()).length() > 1',
  },
  'a new equals': {
    main: 'class A { «¦public boolean equals(Object other) { return true; }» }',
    run: 'List.of(new A()).contains(new A())',
  },
  'a new hashCode in a superclass': {
    main: 'class Base { «¦public int hashCode() { return 0; }» } class A extends Base {}',
    run: 'Objects.hashCode(new A()) == 0',
  },
  "an enum's new toString": {
    main: 'enum E { A; «¦public String toString() { return "b"; }» }',
    run: 'E.A',
  },
  'a new override of a default method': {
    main: 'interface I { default int m() { return 1; } } class A implements I { «¦public int m() { return 2; }» }',
    run: 'I i = new A(); return i.m();',
  },
  "a new default in a lambda's interface": {
    main: 'interface I { default int m() { return 1; } } interface J extends I { void run(); «¦default int m() { return 2; }» }',
    run: 'J j = () -> {}; I i = j; return i.m();',
  },
  "a superclass's new method that beats a default": {
    main: 'interface I { default int m() { return 1; } } class Base { «¦public int m() { return 2; }» } class A extends Base implements I {}',
    run: 'I i = new A(); return i.m();',
  },
  'a new override through a bridge': {
    main: 'class Base<T> { int m(T t) { return 1; } } class Sub extends Base<String> { «¦int m(String t) { return 2; }» }',
    run: 'Base<String> base = new Sub(); return base.m("");',
  },
  'a method that a class in another package now overrides': {
    files: {
      'app/src/main/java/PKG/other/Base.java':
        'public class Base { «¦protected» int m() { return 1; } public int call() { return m(); } }',
    },
    main: 'class Sub extends PKG.other.Base { protected int m() { return 2; } }',
    run: 'new Sub().call()',
  },
  'a private method that a subclass now overrides': {
    main: 'class Base { «private¦» int m() { return 1; } int call() { return m(); } } class Sub extends Base { int m() { return 2; } }',
    run: 'new Sub().call()',
  },
  'a method that becomes abstract': {
    main: 'abstract class Base { «int m() { return 1; }¦abstract int m();» } class Sub extends Base { «¦int m() { return 2; }» }',
    run: 'Base base = new Sub(); return base.m();',
  },
  'a method that moves up': {
    main: 'class Base { «¦int m() { return 2; }» } class Sub extends Base { «int m() { return 1; }¦» }',
    run: 'new Sub().m()',
  },
  'a removed override': {
    main: `${BASE} class Sub extends Base { «int m() { return 2; }¦» }`,
    run: 'Base base = new Sub(); return base.m();',
  },
  'a new overload that the compiler prefers': {
    main: 'class A { static int m(Object o) { return 1; } «¦static int m(String s) { return 2; }» }',
    run: 'A.m("")',
  },
  'a static method that hides another': {
    main: 'class Base { static int m() { return 1; } } class Sub extends Base { «¦static int m() { return 2; }» }',
    run: 'Sub.m()',
  },
  'a static method that hides the target of a method reference': {
    main: 'class Base { public static int m() { return 1; } } class Sub extends Base { «¦public static int m() { return 2; }» }',
    run: 'IntSupplier get = Sub::m; return get.getAsInt();',
  },
  "a static method that hides a library's": {
    main: 'class A extends Thread { «¦public static boolean interrupted() { return true; }» }',
    run: 'A.interrupted()',
  },
  'a field that hides another': {
    main: 'class Base { int x = 1; } class Mid extends Base { «¦int x;» } class Sub extends Mid {}',
    run: 'new Sub().x',
  },
  "a field that hides a library's": {
    main: 'class A extends ArrayList<String> { «¦int modCount;» int count() { add(""); return modCount; } }',
    run: 'new A().count()',
  },
  'a field that no longer hides another': {
    main: 'class Base { static int x = 1; } class Sub extends Base { «static int x;¦» }',
    run: 'Sub.x',
  },
  'a changed constant': { main: 'class A { static final int X = «1¦2»; }', run: 'A.X' },
  'a new supertype': {
    main: 'interface I {} class Base «¦implements I» {} class A extends Base {}',
    run: 'Object a = new A(); return a instanceof I;',
  },
  'a new initialiser': {
    main: 'class A { static int x; «¦static { x = 1; }» }',
    run: 'A.x',
  },
  'a removed initialiser': { main: 'class A { static int x; «static { x = 1; }¦» }', run: 'A.x' },
  "a superclass's new initialiser": {
    main: 'class Log { static int x; } class Base { «¦static { Log.x = 1; }» } class A extends Base {}',
    run: 'new A(); return Log.x;',
  },
  "a default method that makes an interface's initialiser run": {
    main: 'class Log { static int x; } interface I { int X = Log.x++; «¦default void m() {}» } class A implements I {}',
    run: 'new A(); return Log.x;',
  },
  "a private method that makes an interface's initialiser run": {
    main: 'class Log { static int x; } interface I { int X = Log.x++; «¦private void m() {}» } class A implements I {}',
    run: 'new A(); return Log.x;',
  },
  'a new enum constant': { main: 'enum E { A«¦, B» }', run: 'E.values().length' },
  'reordered enum constants': { main: 'enum E { «A, B¦B, A» }', run: 'E.A.ordinal()' },
  'a new component of a record': {
    main: 'record R(int a«¦, int b») { R() { this(1«¦, 2»); } }',
    run: 'new R()',
  },
  "a record's own accessor": {
    main: 'record R(int a) { «¦public int a() { return 2; }» }',
    run: 'new R(1).a()',
  },
  'a new method that the verifier cannot check without an absent class': {
    compileOnly: ABSENT,
    main: 'class A { static int m() { return 1; } «¦static void unused() throws Exception { throw new Absent(); }» }',
    run: 'A.m()',
  },
  'a body that the verifier can no longer check, for an absent class that it already named': {
    compileOnly: ABSENT,
    main: 'class A { static int m() { return 1; } static void unused() throws Exception { «¦throw» new Absent(); } }',
    run: 'A.m()',
  },
  'a new method that the verifier cannot check without an absent superclass': {
    compileOnly: ABSENT,
    main: 'class Sub extends Absent {} class A { static int m() { return 1; } «¦static void unused() throws Exception { throw new Sub(); }» }',
    run: 'A.m()',
  },
  'a new field of an absent type, beside one that is asked for': {
    compileOnly: ABSENT,
    main: 'class A { int x; «¦Absent unused;» static Object unused() { return new Absent(); } }',
    run: 'A.class.getDeclaredField("x").getName()',
  },
};

export const saves: Cases = {
  'a body that did not run': {
    main: 'class A { int m() { return 1; } int other() { return «1¦2»; } }',
    run: 'new A().m()',
  },
  'a lambda that was made and did not run': {
    main: 'class A { static IntSupplier make() { return () -> «1¦2»; } }',
    run: 'A.make() != null',
  },
  'a new lambda that renumbers one that ran': {
    main: 'class A { «¦Runnable before() { return () -> {}; }» IntSupplier make() { return () -> 1; } «¦Runnable after() { return () -> {}; }» }',
    run: 'new A().make().getAsInt()',
  },
  'a body that only an earlier class reaches': {
    main: 'class A { static int m() { return «1¦2»; } }',
    earlier: 'A.m();',
    run: '1',
  },
  'a new method, field and constant': {
    main: 'class A { «¦static final int X = 1; String name; int other() { return X; }» int m() { return 1; } }',
    run: 'new A().m()',
  },
  'a new method that uses the JDK beyond java.*': {
    main: 'class A { «¦Object other() { return javax.xml.parsers.SAXParserFactory.newInstance(); }» int m() { return 1; } }',
    run: 'new A().m()',
  },
  'a new method beside one that names an absent class': {
    compileOnly: ABSENT,
    main: 'class A { Object optional() { return new Absent(); } «¦void other() {}» int m() { return 1; } }',
    run: 'new A().m()',
  },
  'a removed method': {
    main: 'class A { «void other() {}¦» int m() { return 1; } }',
    run: 'new A().m()',
  },
  'a new class, and a new nested one': {
    main: 'class A { «¦class Inner {}» int m() { return 1; } } «¦class B {}»',
    run: 'new A().m()',
  },
  'a new method of an interface, with its implementation': {
    main: 'interface I { int m(); «¦int other();» } class A implements I { public int m() { return 1; } «¦public int other() { return 2; }» }',
    run: 'I i = new A(); return i.m();',
  },
  'a new subclass that is not loaded': {
    main: `${BASE} «¦class Sub extends Base { int m() { return 2; } }»`,
    run: 'new Base().m()',
  },
  'a new override of a method that did not run': {
    main: `${BASE} class Sub extends Base { «¦int m() { return 2; }» }`,
    run: 'new Sub() != null',
  },
  'a new method of an enum and of a record': {
    main: 'enum E { A; «¦void other() {}» } record R(E e) { «¦void other() {}» }',
    run: 'new R(E.A)',
  },
};
