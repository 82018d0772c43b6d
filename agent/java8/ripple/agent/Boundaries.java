package ripple.agent;

import java.lang.reflect.Method;
import java.util.concurrent.ConcurrentHashMap;

/** Turns Gradle's events into the starts and ends of test classes. */
final class Boundaries {
  private static final String DESCRIPTOR = "org.gradle.api.internal.tasks.testing.TestDescriptorInternal";
  /** The classes that are running, by the id of the outermost suite or test that named each. */
  private static final ConcurrentHashMap<Object, String> OPEN = new ConcurrentHashMap<>();

  private static Method getId;
  private static Method getClassName;
  private static Object root;
  private static boolean rootEnded;

  private Boundaries() {}

  static synchronized void started(Object descriptor) throws ReflectiveOperationException {
    if (getId == null) {
      Class<?> type = Class.forName(DESCRIPTOR, false, descriptor.getClass().getClassLoader());
      getId = type.getMethod("getId");
      getClassName = type.getMethod("getClassName");
    }
    Object id = getId.invoke(descriptor);
    String className = (String) getClassName.invoke(descriptor);
    if (root == null) root = id;
    if (className == null || OPEN.containsValue(className)) return;
    OPEN.put(id, className);
    Log.add(new Use("start", className, null));
  }

  static synchronized void completed(Object id) {
    String className = OPEN.remove(id);
    if (className != null) Log.add(new Use("end", className, null));
    rootEnded |= id.equals(root);
  }

  static synchronized void finish() {
    if (root == null) Log.fail("this version of Gradle did not tell the agent of its tests");
    else if (!rootEnded) Log.fail("its JVM ended before its tests did");
  }
}
