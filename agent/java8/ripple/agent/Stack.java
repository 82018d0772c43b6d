package ripple.agent;

/** The callers of a hook. This version works on Java 8, and pays for the whole stack. */
class Stack {
  interface Visitor {
    /** @return whether to go on to the frame's caller */
    boolean visit(String className, String method);
  }

  static final Stack CURRENT = best();

  void walk(Visitor visitor) {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (!visitor.visit(frame.getClassName(), frame.getMethodName())) return;
    }
  }

  private static Stack best() {
    if (System.getProperty("java.version").startsWith("1.")) return new Stack();
    try {
      return (Stack) Class.forName("ripple.agent.LazyStack").getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException error) {
      throw new IllegalStateException(error);
    }
  }
}
