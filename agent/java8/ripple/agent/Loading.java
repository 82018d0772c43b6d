package ripple.agent;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.concurrent.ConcurrentHashMap;

/** Which classes were asked for, and which were defined. */
final class Loading {
  static final String ASKED_FOR = "asked-for";

  private static final String[] GENERATED = {
    "$$SpringCGLIB$$", "$$EnhancerBy", "$$FastClassBy", "$MockitoMock$", "$HibernateProxy", "$ByteBuddy$", "$$Lambda"
  };
  private static final ConcurrentHashMap<String, Boolean> DEFINED = new ConcurrentHashMap<>(4096);

  private Loading() {}

  /** It is logged as missing, and left out of the trace if it is defined by the end. */
  static void requested(String binaryName) {
    if (!binaryName.startsWith("java.")) Log.add("missing", binaryName.replace('.', '/'), null);
  }

  /** Code may ask for a class file only to learn whether it is there. It is written as missing even if it is found. */
  static void requestedFile(String path) {
    if (path.endsWith(".class") && !path.startsWith("java/")) Log.add(ASKED_FOR, path.substring(0, path.length() - 6), null);
  }

  static void defined(String name) {
    DEFINED.put(name, true);
  }

  /** Finds classes that the transformer never saw: those loaded before it, during it, or with no stack left. */
  static void finish(Instrumentation instrumentation) throws IOException {
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      String binaryName = loaded.getName();
      // Arrays and hidden classes have no class file.
      if (binaryName.startsWith("[") || binaryName.indexOf('/') >= 0) continue;
      String name = binaryName.replace('.', '/');
      if (HookTable.of(name) != null) HookWriter.verify(name);
      if (DEFINED.put(name, true) == null && !name.startsWith("java/") && OwnClasses.has(name, null)) {
        Log.fail("the class " + binaryName + " was loaded out of the agent's sight");
      }
    }
  }

  static boolean isMissing(String name) {
    if (DEFINED.containsKey(name)) return false;
    for (String mark : GENERATED) {
      if (name.contains(mark)) return false;
    }
    return true;
  }
}
