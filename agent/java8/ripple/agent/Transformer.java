package ripple.agent;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;

/** Gives probes to the build's classes, and hooks to those in HookTable. */
final class Transformer implements ClassFileTransformer {
  private final ClassLoader system = ClassLoader.getSystemClassLoader();

  static void install(Instrumentation instrumentation) throws Exception {
    // What loads during a transformation is not transformed, so these are loaded beforehand.
    List<Class<?>> hooked = new ArrayList<>();
    for (String name : HookTable.AT_START) {
      try {
        hooked.add(Class.forName(name.replace('/', '.'), false, null));
      } catch (ClassNotFoundException absent) {
        // It may belong to another system. If its hooks are needed, the check below fails.
      }
    }
    // One that can retransform runs after JaCoCo, which knows a class by the checksum of its bytes.
    instrumentation.addTransformer(new Transformer(), true);
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      boolean isHooked = HookTable.of(loaded.getName().replace('.', '/')) != null;
      if (isHooked && !hooked.contains(loaded)) hooked.add(loaded);
      Entry source = loaded.getClassLoader() == null ? null : ClassPath.of(loaded.getProtectionDomain());
      if (source != null && !source.own) source.useAsLibrary();
    }
    instrumentation.retransformClasses(hooked.toArray(new Class<?>[0]));
    for (String name : HookTable.AT_START) HookWriter.verify(name);
  }

  @Override
  public byte[] transform(ClassLoader loader, String name, Class<?> before, ProtectionDomain domain, byte[] bytes) {
    ThreadState state = null;
    boolean wasBusy = false;
    try {
      if (loader == null && (name == null || HookTable.of(name) == null)) return null;
      // After a problem, only the hook that writes the trace still matters.
      if (loader != null && Log.problem != null) return null;
      state = ThreadState.current();
      wasBusy = state.busy;
      state.busy = true;
      if (name == null) name = new ClassReader(bytes).getClassName();
      byte[] probed = loader == null ? null : probe(loader, name, domain, bytes);
      if (HookTable.of(name) == null || !seesAgent(loader)) return probed;
      return HookWriter.write(name, probed == null ? bytes : probed);
    } catch (Throwable error) {
      if (Log.problem == null) {
        Log.problem = "a class could not be instrumented";
        Log.problem = "the class " + name + " could not be instrumented (" + error.getClass().getName() + ")";
      }
      return null;
    } finally {
      if (state != null) state.busy = wasBusy;
    }
  }

  private byte[] probe(ClassLoader loader, String name, ProtectionDomain domain, byte[] bytes) throws IOException {
    Entry source = ClassPath.of(domain);
    boolean fromLibrary = source != null && !source.own;
    if (fromLibrary) source.useAsLibrary();
    byte[] probed = null;
    if (!(fromLibrary && loader == system) && OwnClasses.has(name, source) && seesAgent(loader)) {
      OwnClasses.markLoaded(name);
      Log.add("class", name, null);
      probed = ProbeWriter.write(name, bytes);
    }
    Loading.defined(name);
    return probed;
  }

  private boolean seesAgent(ClassLoader loader) {
    if (loader == null || loader == system) return true;
    // The loader may be the build's code, and what it reads now it may keep for later.
    ThreadState state = ThreadState.current();
    state.busy = false;
    try {
      if (Class.forName(Probe.class.getName(), false, loader) == Probe.class) return true;
    } catch (Throwable refused) {
      // Reported below, as is a loader that defines a copy of its own.
    } finally {
      state.busy = true;
    }
    Log.fail("the class loader " + loader.getClass().getName() + " hides the agent from the classes that it loads");
    return false;
  }
}
