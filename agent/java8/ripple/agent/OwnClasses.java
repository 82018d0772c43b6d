package ripple.agent;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipFile;

/** Tells the build's classes by name, since a loader may give any code source, and generated classes borrow one. */
final class OwnClasses {
  private static final int NEWEST_RELEASE = (int) Double.parseDouble(System.getProperty("java.class.version")) - 44;
  private static final ConcurrentHashMap<String, Entry[]> BY_PACKAGE = new ConcurrentHashMap<>();
  private static final ConcurrentHashMap<String, Boolean> LOADED = new ConcurrentHashMap<>();

  private OwnClasses() {}

  /** @param source the entry that the class claims to come from, or null */
  static boolean has(String name, Entry source) throws IOException {
    String file = name + ".class";
    if (source != null && source.own) {
      if (holds(source, file)) return true;
      for (int release = 9; !source.folder && release <= NEWEST_RELEASE; release++) {
        if (holds(source, "META-INF/versions/" + release + "/" + file)) return true;
      }
    }
    for (Entry entry : candidates(name.substring(0, name.lastIndexOf('/') + 1))) {
      if (holds(entry, file)) return true;
    }
    return false;
  }

  static void markLoaded(String name) {
    LOADED.put(name, true);
  }

  static boolean isLoaded(String name) {
    return LOADED.containsKey(name);
  }

  private static boolean holds(Entry entry, String file) throws IOException {
    if (entry.folder) return new File(entry.path, file).isFile();
    ZipFile jar = entry.jar();
    return jar != null && jar.getEntry(file) != null;
  }

  /** The folders that have the package, and all jars, which need not list their folders. */
  private static Entry[] candidates(String folder) {
    Entry[] known = BY_PACKAGE.get(folder);
    if (known != null) return known;
    Entry[] outer =
        folder.isEmpty()
            ? ClassPath.entries
            : candidates(folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1));
    List<Entry> found = new ArrayList<>();
    for (Entry entry : outer) {
      if (entry.own && (!entry.folder || new File(entry.path, folder).isDirectory())) found.add(entry);
    }
    known = found.toArray(new Entry[0]);
    BY_PACKAGE.put(folder, known);
    return known;
  }
}
