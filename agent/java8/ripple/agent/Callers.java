package ripple.agent;

/** Judges a use by the code that asked for it. An unknown caller gets the widest answer. */
final class Callers {
  private static final String[] JDK = {"java.", "jdk.", "sun.", "com.sun.management.", "com.sun.security."};
  private static final String[] STREAMS = {"org.springframework.core.io.", "org.springframework.util.", "org.springframework.asm."};
  private static final String[] SCANNERS = {
    "org.springframework.core.type.classreading.", "org.hibernate.boot.archive.", "org.jboss.jandex."
  };
  private static final String[] SEARCHERS = {
    "org.springframework.core.io.support.PathMatchingResourcePatternResolver.", "org.hibernate.boot.archive."
  };
  private static final String[] BYTE_BUDDY = {"net.bytebuddy."};
  private static final String[] INSTRUMENTERS = {"org.mockito.internal.creation.", "io.mockk.proxy.", "org.jacoco.agent.rt."};

  private Callers() {}

  /** By name, since some of the JDK's modules share the build's class loader. */
  static boolean isJdk(String className) {
    return startsWithAny(className, JDK);
  }

  /** `annotated`, the kind as given, or null for a search by name, which has a hook of its own. */
  static String kindOfListing(String kind, boolean ofClasses) {
    String caller = first(Listers.HELPERS);
    if (HookTable.findsByName(caller)) return null;
    if (startsWithAny(caller, Listers.MOCK_MAKERS)) return "annotated";
    // A class that CGLIB generated looks up the methods that it overrides.
    boolean passesOver = startsWithAny(caller, Listers.OF_ANNOTATED) || caller.contains(".CGLIB$STATICHOOK");
    return passesOver && !ofClasses ? "annotated" : kind;
  }

  static boolean searchesClassPath() {
    return startsWithAny(first(JDK), SEARCHERS);
  }

  /** Null if the bytes are only instrumented. */
  static String kindOfClassFileRead() {
    String caller = first(JDK, STREAMS, BYTE_BUDDY);
    if (startsWithAny(caller, SCANNERS)) return "scanned";
    if (startsWithAny(caller, INSTRUMENTERS)) return null;
    Search loading =
        new Search() {
          @Override
          boolean matches(String className, String method) {
            return method.equals("loadClass") || method.equals("findClass");
          }
        };
    return loading.find().isEmpty() ? "bytes" : ClassPathUses.READ_BY_LOADER;
  }

  static boolean attachesByteBuddy() {
    return first(JDK).startsWith("net.bytebuddy.agent.ByteBuddyAgent.installExternal");
  }

  /** The innermost frame that starts with none of the prefixes, or that searches by name. */
  private static String first(final String[]... passed) {
    return new Search() {
      @Override
      boolean matches(String className, String method) {
        if (className.startsWith("ripple.agent.")) return false;
        String frame = className + "." + method;
        for (String[] prefixes : passed) {
          if (startsWithAny(frame, prefixes)) return HookTable.findsByName(frame);
        }
        return true;
      }
    }.find();
  }

  private static boolean startsWithAny(String text, String[] prefixes) {
    for (String prefix : prefixes) {
      if (text.startsWith(prefix)) return true;
    }
    return false;
  }

  private abstract static class Search implements Stack.Visitor {
    private String found = "";

    abstract boolean matches(String className, String method);

    /** As `package.Class.method`, or empty. */
    String find() {
      Stack.CURRENT.walk(this);
      return found;
    }

    @Override
    public boolean visit(String className, String method) {
      if (!matches(className, method)) return true;
      found = className + "." + method;
      return false;
    }
  }
}
