package ripple.agent;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.instrument.Instrumentation;

/** Starts the tracing of a test JVM. */
public final class Agent {
  private static final String WORKER = "worker.org.gradle.process.internal.worker.GradleWorkerMain";

  private Agent() {}

  /** @param folder holds the file `setup`, and gets the trace */
  public static void premain(String folder, Instrumentation instrumentation) {
    try {
      // A test may start another JVM with this one's arguments. A module's name may come before the class.
      if (!System.getProperty("sun.java.command", "").split(" ")[0].endsWith(WORKER)) return;
      TraceFile.open(new FileOutputStream(newFile(folder)), instrumentation);
      Setup.read(new File(folder, "setup"));
      start(instrumentation);
    } catch (Throwable error) {
      Log.fail("the agent could not start", error);
    }
    if (Log.problem != null) TraceFile.write();
  }

  private static File newFile(String folder) throws IOException {
    for (int number = 1; ; number++) {
      File file = new File(folder, number + ".trace");
      if (file.createNewFile()) return file;
    }
  }

  private static void start(Instrumentation instrumentation) throws Exception {
    if (!new File(Setup.root).isDirectory()) Log.fail("its JVM's locale cannot spell the repository's path");
    if (System.getSecurityManager() != null) Log.fail("its JVM has a security manager");
    if (Log.problem != null) return;
    // A hook may first run where little stack is left, or in two threads at once. Neither suits an initialiser.
    Class<?>[] parts = {
      Probe.class, Hooks.class, Event.class, ThreadState.class, HookTable.class, OwnClasses.class, FileUses.class,
      ClassPathUses.class, Reflection.class, Callers.class, Stack.class, Boundaries.class, Loading.class
    };
    for (Class<?> part : parts) Class.forName(part.getName());
    ThreadState state = ThreadState.current();
    state.busy = true;
    try {
      Transformer.install(instrumentation);
    } finally {
      state.busy = false;
    }
  }
}
