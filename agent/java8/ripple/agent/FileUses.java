package ripple.agent;

import java.io.IOException;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Sorts the paths that a JVM touches: on the class path, elsewhere in the repository, or outside. */
final class FileUses {
  static final int MOST_REMEMBERED = 20_000;
  /** RandomAccessFile's flag for the mode `r`. */
  private static final int READ_ONLY = 1;
  /** Paths with their links resolved, which takes several calls to the system. */
  private static final ConcurrentHashMap<String, String> REAL = new ConcurrentHashMap<>();

  private FileUses() {}

  static void open(Object path, Object how, Object folder, ThreadState state) throws IOException {
    boolean reads = true;
    boolean writes = false;
    if (how instanceof Integer) {
      writes = ((Integer) how & READ_ONLY) == 0;
    } else if (how != null) {
      Set<?> options = (Set<?>) how;
      writes = options.contains(StandardOpenOption.WRITE) || options.contains(StandardOpenOption.APPEND);
      reads = !writes || options.contains(StandardOpenOption.READ);
      writes |= options.contains(StandardOpenOption.DELETE_ON_CLOSE);
    }
    if (reads) use(Event.READ, path, folder, state);
    if (writes) use(Event.WRITE, path, folder, state);
  }

  static void use(Event event, Object path, Object folder, ThreadState state) throws IOException {
    if (!(path instanceof String) && !path.getClass().getName().equals("sun.nio.fs.UnixPath")) return;
    String given = path.toString();
    // A loader looks for every class in every folder, which makes most of the calls.
    if (event == Event.PROBE && given.endsWith(".class") && ClassPath.isPlainlyInFolder(given)) return;
    if (given.indexOf(0) >= 0) return;
    if (folder != null && !given.startsWith("/")) given = folder + "/" + given;
    boolean asJar = given.equals(state.openingJar);
    String normal = PathNames.normal(given);
    if (onClassPath(event, normal, asJar, state)) return;
    // Both the link and its target count.
    inRepository(event, normal);
    String real = real(event, given);
    if (!real.equals(normal) && !onClassPath(event, real, asJar, state)) inRepository(event, real);
  }

  private static String real(Event event, String path) {
    if (event == Event.REPLACE) {
      // It may be a link, or a folder that holds one.
      REAL.clear();
      return PathNames.realParent(path);
    }
    String real = REAL.get(path);
    if (real == null) {
      if (REAL.size() > MOST_REMEMBERED) REAL.clear();
      real = PathNames.real(path);
      REAL.put(path, real);
    }
    return real;
  }

  private static boolean onClassPath(Event event, String path, boolean asJar, ThreadState state) throws IOException {
    if (event == Event.WRITE || event == Event.REPLACE) return false;
    Entry entry = ClassPath.holding(path);
    if (entry == null) return false;
    if (entry.folder) {
      ClassPathUses.inFolder(event, entry, path, state);
    } else if (entry.own && entry.jar() == null) {
      return false;
    } else if (event == Event.READ && !asJar) {
      if (entry.own) Log.fail("a jar of the build was read as a plain file");
      else entry.useAsLibrary();
    }
    return true;
  }

  private static void inRepository(Event event, String path) {
    String name = PathNames.within(Setup.root, path);
    if (name == null) name = PathNames.within(Setup.realRoot, path);
    if (name == null) return;
    for (String tool : Setup.ignored) {
      if (PathNames.within(tool, path) != null) return;
    }
    if (name.indexOf('\uFFFD') >= 0) Log.fail("its JVM's locale cannot spell the name of a file that it used");
    String kind = event == Event.READ ? "read" : event == Event.PROBE ? "probe" : event == Event.LIST ? "list" : "write";
    Log.add(kind, name, null);
  }
}
