package ripple.agent;

import java.util.Arrays;

/** What every method of the build calls first. */
public final class Probe {
  private static final int MOST_METHODS = 1 << 20;
  private static final boolean[] HIT = new boolean[MOST_METHODS];

  private static volatile Use[] methods = new Use[4096];
  private static int count = 1;

  private Probe() {}

  public static void hit(int number) {
    if (HIT[number]) return;
    try {
      Log.add(methods[number]);
      // Only now, or another thread could pass and end its test class before the use is in the log.
      HIT[number] = true;
    } catch (Throwable error) {
      // No call, since the stack may be full.
      Log.problem = "its JVM ran out of stack or memory while it was traced";
    }
  }

  /** A method keeps its number when its class is transformed again, or defined by another loader. */
  static synchronized int numberOf(Use method) {
    if (method.probe == 0) {
      if (count == MOST_METHODS) {
        Log.fail("its JVM loaded more than a million methods of the build");
        return 1;
      }
      Use[] all = count < methods.length ? methods : Arrays.copyOf(methods, count * 2);
      all[count] = method;
      methods = all;
      method.probe = count++;
    }
    return method.probe;
  }
}
