package ripple.agent;

import java.io.File;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What every hook calls. */
public final class Hooks {
  private static final Event[] EVENTS = Event.values();

  private Hooks() {}

  /** @param folder what a relative path starts from, if not the working folder */
  public static void on(Object first, Object second, Object folder, int number) {
    ThreadState state = null;
    try {
      Event event = EVENTS[number];
      if (event != Event.EXIT && (Log.problem != null || isIdle(event, first))) return;
      ThreadState current = ThreadState.current();
      if (current.busy) return;
      state = current;
      state.busy = true;
      dispatch(event, first, second, folder, state);
    } catch (StackOverflowError | OutOfMemoryError error) {
      // No call, since the stack may be full.
      Log.problem = "its JVM ran out of stack or memory while it was traced";
    } catch (Throwable error) {
      Log.fail("a hook of the agent failed", error);
    } finally {
      if (state != null) state.busy = false;
    }
  }

  /** Most calls are lookups that miss a jar, or reflection on the JDK. A null operand is the hooked method's to refuse. */
  private static boolean isIdle(Event event, Object first) {
    if (first == null) return event != Event.JAR_OPEN && event != Event.NATIVE_LIBRARY && event != Event.NATIVE_CALL;
    return first instanceof Class && ((Class<?>) first).getClassLoader() == null;
  }

  private static void dispatch(Event event, Object first, Object second, Object folder, ThreadState state) throws Exception {
    switch (event) {
      case READ:
      case PROBE:
      case LIST:
      case WRITE:
      case REPLACE:
        FileUses.use(event, first, folder, state);
        break;
      case OPEN:
        FileUses.open(first, second, folder, state);
        break;
      case MOVE_BETWEEN:
        if (first != second) Log.fail("a file was moved between secure directory streams");
        break;
      case JAR_OPEN:
        state.openingJar = first == null ? null : ((File) first).getPath();
        if (first != null) FileUses.use(Event.READ, state.openingJar, null, state);
        break;
      case JAR_LIST:
      case JAR_READ:
      case JAR_LOOKUP:
        boolean whole = event == Event.JAR_LIST;
        ClassPathUses.inJar(event, (ZipFile) (whole ? first : second), whole ? "" : ((ZipEntry) first).getName(), state);
        break;
      case CLASS_REQUEST:
        // Each loader passes the same string to its parent.
        if (first != state.requested) Loading.requested((String) first);
        state.requested = first;
        break;
      case RESOURCE_REQUEST:
        Loading.requestedFile((String) first);
        break;
      case CLASS_DEFINE:
        state.defining = (String) first;
        break;
      case FIELDS:
      case INHERITED_FIELDS:
      case METHODS:
      case INHERITED_METHODS:
      case CLASSES:
        Reflection.listed(event, (Class<?>) first);
        break;
      case PERMITTED:
        Reflection.listed(Event.CLASSES, (Class<?>) second);
        break;
      case CONSTRUCTORS:
        Reflection.constructors((Class<?>) first);
        break;
      case MEMBER:
      case INHERITED_MEMBER:
        Reflection.named((Class<?>) first, (String) second, event == Event.INHERITED_MEMBER);
        break;
      case BOUND_MEMBER:
        Reflection.named(first.getClass(), (String) second, true);
        break;
      case PROCESS:
        String program = ((String[]) first)[0];
        if (!Callers.attachesByteBuddy()) Log.add("process", program.substring(program.lastIndexOf('/') + 1), null);
        break;
      case NATIVE_LIBRARY:
        if (first == null || !Callers.isJdk(((Class<?>) first).getName())) Log.add("native", "", null);
        break;
      case NATIVE_CALL:
        Log.add("native", "", null);
        break;
      case TEST_START:
        Boundaries.started(first);
        break;
      case TEST_END:
        Boundaries.completed(first);
        break;
      case EXIT:
        TraceFile.write();
        break;
    }
  }
}
