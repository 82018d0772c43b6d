package ripple.agent;

import java.io.File;
import java.io.IOException;
import java.util.zip.ZipFile;

/** Uses of what the class path's folders and jars hold. */
final class ClassPathUses {
  /** A class file that a custom loader read. It turns into `bytes` unless the class is loaded by the end. */
  static final String READ_BY_LOADER = "read-by-loader";

  private static final String CLASS = ".class";
  private static final String VERSIONS = "META-INF/versions/";

  private ClassPathUses() {}

  static void inFolder(Event event, Entry entry, String path, ThreadState state) {
    if (event == Event.PROBE && path.endsWith(CLASS)) return;
    String name = entry.nameOf(path);
    if (!entry.own) {
      if (event != Event.PROBE || new File(path).isFile()) entry.useAsLibrary();
    } else if (event == Event.READ) {
      if (name.endsWith(CLASS) || !new File(path).isDirectory()) read(name, state);
    } else if (event == Event.LIST) {
      listed(name);
    } else if (!Log.has("resource-size", name) && new File(path).isFile()) {
      Log.add("resource-size", name, null);
    }
  }

  static void inJar(Event event, ZipFile jar, String name, ThreadState state) throws IOException {
    if (event == Event.JAR_LOOKUP && (name.endsWith(CLASS) || name.endsWith("/"))) return;
    Entry entry = ClassPath.at(jar.getName());
    if (entry == null) {
      // It may have been opened before the agent started.
      FileUses.use(Event.READ, jar.getName(), null, state);
    } else if (!entry.own) {
      if (event != Event.JAR_LOOKUP && !name.equalsIgnoreCase("META-INF/MANIFEST.MF")) entry.useAsLibrary();
    } else if (event == Event.JAR_LIST) {
      listed("");
    } else if (event == Event.JAR_LOOKUP) {
      Log.add("resource-size", name, null);
    } else if (!name.endsWith("/")) {
      read(name, state);
    }
  }

  private static void listed(String folder) {
    if (!Log.has("listed", folder)) Log.add(Callers.searchesClassPath() ? "searched" : "listed", folder, null);
  }

  private static void read(String file, ThreadState state) {
    if (!file.endsWith(CLASS)) {
      Log.add("resource", file, null);
      return;
    }
    int start = file.startsWith(VERSIONS) ? file.indexOf('/', VERSIONS.length()) + 1 : 0;
    String name = file.substring(start, file.length() - CLASS.length());
    String defining = state.defining;
    state.defining = null;
    if ((defining != null && defining.replace('.', '/').equals(name)) || Log.has("bytes", name)) return;
    String kind = Callers.kindOfClassFileRead();
    if (kind != null) Log.add(kind, name, null);
  }
}
