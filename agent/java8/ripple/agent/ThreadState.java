package ripple.agent;

/** What the agent knows about the current thread. */
final class ThreadState {
  private static final ThreadLocal<ThreadState> STATES = new ThreadLocal<>();

  /** The agent itself is at work, so hooks record nothing. */
  boolean busy;
  /** The name that a loader was last asked for. */
  Object requested;
  /** The binary name of the class whose file a loader of the JDK is about to read. */
  String defining;
  /** The path that ZipFile is opening. */
  String openingJar;

  static ThreadState current() {
    ThreadState state = STATES.get();
    if (state == null) {
      state = new ThreadState();
      STATES.set(state);
    }
    return state;
  }
}
