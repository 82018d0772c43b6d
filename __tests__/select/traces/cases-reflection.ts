// Edits that only reflection, or a reader of class files, can see.
import type { Cases } from '../../support/traced/selection.js';

const MARK = '@Retention(RetentionPolicy.RUNTIME) @interface Mark';
const found = (lookup: string) =>
  `try { ${lookup}; return true; } catch (ReflectiveOperationException absent) { return false; }`;
const COPY = `class Copy { static byte[] bytesOf(Object object) throws Exception {
  var bytes = new ByteArrayOutputStream(); new ObjectOutputStream(bytes).writeObject(object); return bytes.toByteArray(); }
  static Object of(Object object) throws Exception { return new ObjectInputStream(new ByteArrayInputStream(bytesOf(object))).readObject(); } }`;
const ASPECT =
  'class Audit { @org.aspectj.lang.annotation.Before("execution(* PKG..*.remove*(..))") void log() {} }';
const VERSION = 'ObjectStreamClass.lookup(A.class).getSerialVersionUID()';

export const selects: Cases = {
  'a new method in a list': {
    main: 'class A { «¦void m() {}» }',
    run: 'A.class.getDeclaredMethods().length',
  },
  'a new lambda in a list of methods': {
    main: 'class A { Runnable m() { return «null¦() -> {}»; } }',
    run: 'A.class.getDeclaredMethods().length',
  },
  'a new inherited method in a list': {
    main: 'interface I { «¦default void m() {}» } class A implements I {}',
    run: 'A.class.getMethods().length',
  },
  'a new field in a list': { main: 'class A { «¦int x;» }', run: 'A.class.getDeclaredFields().length' },
  'reordered fields in a list': {
    main: 'class A { int «x, y¦y, x»; }',
    run: 'A.class.getDeclaredFields()[0].getName()',
  },
  'a new constructor in a list': {
    main: 'class A { A() {} «¦A(int x) {}» }',
    run: 'A.class.getDeclaredConstructors().length',
  },
  'a new nested class in a list': {
    main: 'class A { «¦class Inner {}» }',
    run: 'A.class.getDeclaredClasses().length',
  },
  'a new anonymous class in a nest': {
    main: 'class A { Object m() { return new Object()«¦ {}»; } }',
    run: 'A.class.getNestMembers().length',
  },
  'a new subclass of a sealed type': {
    main: 'sealed interface I {} record A() implements I {} «¦record B() implements I {}»',
    run: 'I.class.getPermittedSubclasses().length',
  },
  'a method that was asked for': {
    main: 'class A { «¦void m() {}» }',
    run: found('A.class.getDeclaredMethod("m")'),
  },
  'an inherited field that was asked for': {
    main: 'class Base { «¦public int x;» } class A extends Base {}',
    run: found('A.class.getField("x")'),
  },
  'a method that a handle was asked for': {
    main: 'class A { «¦static void m() {}» }',
    run: found('MethodHandles.lookup().findStatic(A.class, "m", MethodType.methodType(void.class))'),
  },
  'a field that a handle was asked for': {
    main: 'class A { «¦int x;» }',
    run: found('MethodHandles.lookup().findVarHandle(A.class, "x", int.class)'),
  },
  'a new override of a method that reflection calls': {
    main: 'class Base { int m() { return 1; } } class Sub extends Base { «¦int m() { return 2; }» }',
    run: 'Base.class.getDeclaredMethod("m").invoke(new Sub())',
  },
  'a constant that reflection reads': {
    main: 'class A { static final int X = «1¦2»; }',
    run: 'A.class.getDeclaredField("X").get(null)',
  },
  'a generic signature': {
    main: 'class A { List<«String¦Long»> m() { return null; } }',
    run: 'A.class.getDeclaredMethod("m").getGenericReturnType()',
  },
  'a field that becomes transient': {
    main: `${COPY} class A implements Serializable { «¦transient» int x = 1; }`,
    run: '((A) Copy.of(new A())).x',
  },
  'a new field in a serialised form': {
    main: `${COPY} class A implements Serializable { static final long serialVersionUID = 1; «¦int x;» }`,
    run: 'Copy.bytesOf(new A()).length',
  },
  'a new method in a default serialVersionUID': {
    main: 'class A implements Serializable { «¦void m() {}» }',
    run: VERSION,
  },
  'a new assert in a default serialVersionUID': {
    main: 'class A implements Serializable { void m() { «¦assert hashCode() > 0;» } }',
    run: VERSION,
  },
  'a new serialVersionUID': {
    main: 'class A implements Serializable { «¦static final long serialVersionUID = 1;» }',
    run: VERSION,
  },
  'a new hook for serialisation': {
    main: `${COPY} class Base { «¦Object readResolve() { return ""; }» } class A extends Base implements Serializable { static final long serialVersionUID = 1; }`,
    run: 'Copy.of(new A()) instanceof A',
  },
  'a new property of a bean': {
    files: { 'app/src/main/java/PKG/A.java': 'public class A { «¦public int getX() { return 1; }» }' },
    run: 'java.beans.Introspector.getBeanInfo(A.class).getPropertyDescriptors().length',
  },
  'a new BeanInfo': {
    files: {
      'app/src/main/java/PKG/A.java': 'public class A {}',
      'app/src/main/java/PKG/ABeanInfo.java':
        '«¦public class ABeanInfo extends java.beans.SimpleBeanInfo { public java.beans.PropertyDescriptor[] getPropertyDescriptors() { return new java.beans.PropertyDescriptor[0]; } }»',
    },
    run: 'java.beans.Introspector.getBeanInfo(A.class).getPropertyDescriptors().length',
  },
  'a new annotation on a class': {
    main: `${MARK} {} «¦@Mark» class A {}`,
    run: 'A.class.getAnnotations().length',
  },
  'an annotation that becomes inherited': {
    main: `«¦@Inherited» ${MARK} {} @Mark class Base {} class A extends Base {}`,
    run: 'A.class.getAnnotations().length',
  },
  'a new annotation on a parameter': {
    main: `${MARK} {} class A { void m(«¦@Mark» int x) {} }`,
    run: 'A.class.getDeclaredMethod("m", int.class).getParameterAnnotations()[0].length',
  },
  'a new annotation on a package': {
    main: `${MARK} {}`,
    files: { 'app/src/main/java/PKG/package-info.java': '«¦@Mark package PKG;»' },
    run: 'Subject.class.getPackage().getAnnotations().length',
  },
  "an annotation's default": {
    main: `${MARK} { int value() default «1¦2»; } @Mark class A {}`,
    run: 'A.class.getAnnotation(Mark.class).value()',
  },
  'an annotation on a method that a proxy was called by': {
    main: `${MARK} { int value(); } interface I { @Mark(«1¦2») int m(); }
      class Handler implements InvocationHandler { public Object invoke(Object proxy, Method method, Object[] all) { return method.getAnnotation(Mark.class).value(); } }`,
    run: '((I) Proxy.newProxyInstance(I.class.getClassLoader(), new Class<?>[] { I.class }, new Handler())).m()',
  },
  "a method that a proxy's other interface now declares first": {
    main: `interface I { «¦Object m();» } interface J { Object m(); }
      class Handler implements InvocationHandler { public Object invoke(Object proxy, Method method, Object[] all) { return method.getDeclaringClass(); } }`,
    run: '((J) Proxy.newProxyInstance(I.class.getClassLoader(), new Class<?>[] { I.class, J.class }, new Handler())).m()',
  },
  'a new annotated method, for a container': {
    main: `${MARK} {} class A { «¦@Mark» void m() {} }`,
    run: 'ApplicationContext.marked(A.class)',
  },
  'a new method that a pointcut matches': {
    main: `${ASPECT} class A { void m() {} «¦void removeAll() {}» }`,
    run: 'ApplicationContext.isAdvised(A.class)',
  },
  'a new component in a searched package': {
    main: 'class A {} «¦@Component class B {}»',
    run: 'ApplicationContext.search(A.class)',
  },
  'a class that becomes a component': {
    main: 'class A {} «¦@Component» class B {}',
    run: 'ApplicationContext.search(A.class)',
  },
  'a removed component': {
    main: 'class A {} «@Component class B {}¦»',
    run: 'ApplicationContext.search(A.class)',
  },
  'reordered annotated methods in a scanned class': {
    main: `${MARK} {} class A { @Mark void bean«A¦B»() {} @Mark void bean«B¦A»() {} }`,
    run: 'ApplicationContext.read(A.class)',
  },
  'a new annotated class within a scanned one': {
    main: 'class A { «¦@Component static class BeanA {}» }',
    run: 'ApplicationContext.read(A.class)',
  },
  'a body in a class file that a library read as bytes': {
    libraries: {
      'reader-1.jar': {
        'PKGlib/Bytes.java': `public class Bytes { public static int of(Class<?> type) throws Exception {
          return Arrays.hashCode(type.getResourceAsStream("A.class").readAllBytes()); } }`,
      },
    },
    main: 'class A { int m() { return «1¦2»; } }',
    run: 'PKGlib.Bytes.of(A.class)',
  },
};

export const saves: Cases = {
  'a new method beside one that was asked for': {
    main: 'class A { void m() {} «¦void other() {} int x;» }',
    run: found('A.class.getDeclaredMethod("m")'),
  },
  'a new method where fields were listed': {
    main: 'class A { int x; «¦void m() {}» }',
    run: 'A.class.getDeclaredFields().length',
  },
  'a body where methods were listed': {
    main: 'class A { int m() { return «1¦2»; } }',
    run: 'A.class.getDeclaredMethods().length',
  },
  'a new method and field without annotations, for a container': {
    main: `${MARK} {} @Component class A { @Mark void m() {} «¦int x; Runnable other() { return () -> {}; }» }`,
    run: 'List.of(ApplicationContext.marked(A.class), ApplicationContext.search(A.class))',
  },
  'a new method that no pointcut matches': {
    main: `${ASPECT} class A { void m() {} «¦void addAll() {}» }`,
    run: 'ApplicationContext.isAdvised(A.class)',
  },
  'a new plain class in a searched package': {
    main: '@Component class A { «¦record Inner() {}» } «¦class B {}»',
    run: 'ApplicationContext.search(A.class)',
  },
};
