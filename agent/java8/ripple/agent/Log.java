package ripple.agent;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

/** First uses and boundaries, in order. */
final class Log {
  private static final int MOST_USES = 300_000;
  private static final ConcurrentHashMap<Use, Use> KNOWN = new ConcurrentHashMap<>(4096);

  /** The first reason why the trace may lack something. Once it is set, the agent rests. */
  static volatile String problem;

  private static Use[] uses = new Use[4096];
  private static int size;

  private Log() {}

  /** The one object for this use. */
  static Use use(String kind, String name, String member) {
    Use use = new Use(kind, name, member);
    Use known = KNOWN.get(use);
    if (known == null) known = KNOWN.putIfAbsent(use, use);
    return known == null ? use : known;
  }

  static boolean has(String kind, String name) {
    Use use = KNOWN.get(new Use(kind, name, null));
    return use != null && use.logged;
  }

  static void add(String kind, String name, String member) {
    Use use = use(kind, name, member);
    if (!use.logged) add(use);
  }

  /** Probes come here, so it uses no collection: a mocking library may have rewritten those. */
  static synchronized void add(Use use) {
    if (use.logged) return;
    if (size == MOST_USES) {
      fail("its JVM used more than 300,000 methods and files");
      return;
    }
    if (size == uses.length) uses = Arrays.copyOf(uses, size * 2);
    uses[size++] = use;
    use.logged = true;
  }

  static synchronized Use[] all() {
    return Arrays.copyOf(uses, size);
  }

  static void fail(String reason) {
    if (problem == null) problem = reason;
  }

  /** An error's message may quote anything, so only its class is kept. */
  static void fail(String reason, Throwable error) {
    if (problem != null) return;
    problem = reason;
    try {
      problem = reason + " (" + error.getClass().getName() + ")";
    } catch (Throwable noRoom) {
      // Out of stack or memory. The bare reason stands.
    }
  }
}
