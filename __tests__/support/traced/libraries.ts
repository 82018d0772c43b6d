// Stand-ins for what surrounds a traced test. The agent knows Gradle and Spring by the names of their classes.
const TESTING = 'org.gradle.api.internal.tasks.testing';

export const WORKER = 'worker.org.gradle.process.internal.worker.GradleWorkerMain';

const SOURCES = {
  'org.junit.jupiter.api.Test': '@Retention(RetentionPolicy.RUNTIME) public @interface Test {}',
  'org.springframework.stereotype.Component':
    '@Retention(RetentionPolicy.RUNTIME) public @interface Component {}',
  'org.springframework.context.ApplicationContext': `public class ApplicationContext {
    /** The annotated methods of a class. */
    public static Object marked(Class<?> type) { return org.springframework.core.annotation.AnnotationsScanner.of(type); }
    public static boolean isAdvised(Class<?> type) { return org.springframework.aop.support.AopUtils.canApply(type); }
    public static Object read(Class<?> type) throws Exception { return org.springframework.core.type.classreading.Metadata.of(type); }
    /** The classes in the package of a class that mention the annotation. */
    public static Object search(Class<?> beside) throws Exception {
      Set<String> found = new TreeSet<>();
      for (File file : org.springframework.core.io.support.PathMatchingResourcePatternResolver.list(beside))
        if (org.springframework.core.type.classreading.Metadata.textOf(file.toURI().toURL()).contains("/Component;"))
          found.add(file.getName());
      return found;
    }
  }`,
  'org.aspectj.lang.annotation.Before':
    '@Retention(RetentionPolicy.RUNTIME) public @interface Before { String value(); }',
  'org.springframework.aop.support.AopUtils': `public class AopUtils {
    /** For the pointcut remove*. */
    public static boolean canApply(Class<?> type) {
      return Arrays.stream(type.getDeclaredMethods()).anyMatch(method -> method.getName().startsWith("remove"));
    }
  }`,
  'org.springframework.core.annotation.AnnotationsScanner': `public class AnnotationsScanner {
    public static Object of(Class<?> type) {
      Set<String> found = new TreeSet<>();
      for (var method : type.getDeclaredMethods()) if (method.getAnnotations().length > 0) found.add(method.getName());
      return found;
    }
  }`,
  'org.springframework.core.io.support.PathMatchingResourcePatternResolver': `public class PathMatchingResourcePatternResolver {
    public static File[] list(Class<?> beside) throws Exception {
      return new File(beside.getResource(beside.getSimpleName() + ".class").toURI()).getParentFile().listFiles();
    }
  }`,
  'org.springframework.core.type.classreading.Metadata': `public class Metadata {
    public static String textOf(URL file) throws Exception {
      try (InputStream in = file.openStream()) { return new String(in.readAllBytes(), "ISO-8859-1"); }
    }
    /** The names in a class file that start with "bean" or "Bean", in order. */
    public static Object of(Class<?> type) throws Exception {
      return java.util.regex.Pattern.compile("[bB]ean[A-Z]").matcher(textOf(type.getResource(type.getSimpleName() + ".class")))
        .results().map(each -> each.group()).collect(java.util.stream.Collectors.toList());
    }
  }`,
  [`${TESTING}.TestDescriptorInternal`]: `public class TestDescriptorInternal {
    public String name;
    public Object getId() { return this; }
    public String getClassName() { return name; }
  }`,
  [`${TESTING}.processors.CaptureTestOutputTestResultProcessor`]: `public class CaptureTestOutputTestResultProcessor {
    public void started(${TESTING}.TestDescriptorInternal test) {}
    public void completed(Object id) {}
  }`,
  // Each line of its input is a project: its package, its test classes and its class path. Each gets its own loader.
  [WORKER]: `import ${TESTING}.*; import ${TESTING}.processors.*;
  public class GradleWorkerMain {
    public static void main(String[] arguments) throws Exception {
      var events = new CaptureTestOutputTestResultProcessor();
      var root = new TestDescriptorInternal();
      events.started(root);
      for (String line : new String(System.in.readAllBytes()).split("\\n")) {
        String[] fields = line.split("\\t");
        URL[] classpath = new URL[fields.length - 2];
        for (int at = 2; at < fields.length; at++) classpath[at - 2] = new URL(fields[at]);
        ClassLoader loader = new URLClassLoader(classpath);
        Thread.currentThread().setContextClassLoader(loader);
        System.setProperty("repository", fields[0]);
        for (String name : fields[1].split(" ")) {
          var test = new TestDescriptorInternal();
          test.name = fields[0] + "." + name;
          events.started(test);
          try {
            Class<?> type = loader.loadClass(test.name);
            type.getMethod("test").invoke(type.getConstructor().newInstance());
          } catch (java.lang.reflect.InvocationTargetException thrown) {
            System.out.print("throws " + thrown.getCause().getClass().getSimpleName());
          }
          events.completed(test);
        }
        System.out.print('\\0');
      }
      events.completed(root);
      System.out.flush();
    }
  }`,
};

/** By file name. */
export const STAND_INS = Object.fromEntries(
  Object.entries(SOURCES).map(([name, source]) => [
    `${name.replaceAll('.', '/')}.java`,
    `package ${name.slice(0, name.lastIndexOf('.'))};
    import java.io.*; import java.lang.annotation.*; import java.net.*; import java.util.*; ${source}`,
  ]),
);
