package ripple.agent;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the entry of the class path that a file or a class belongs to. */
final class ClassPath {
  private static final Object NONE = new Object();
  private static final ConcurrentHashMap<String, Entry> BY_PATH = new ConcurrentHashMap<>();
  private static final ConcurrentHashMap<String, Object> BY_SPELLING = new ConcurrentHashMap<>();

  static Entry[] entries;
  private static Entry[] folders;

  private ClassPath() {}

  static void set(List<Entry> all) {
    List<Entry> found = new ArrayList<>();
    for (Entry entry : all) {
      BY_PATH.putIfAbsent(entry.path, entry);
      BY_PATH.putIfAbsent(entry.realPath, entry);
      if (entry.folder) found.add(entry);
    }
    entries = all.toArray(new Entry[0]);
    folders = found.toArray(new Entry[0]);
  }

  /** The entry that is this normal path, or else the innermost folder that holds it. */
  static Entry holding(String path) {
    Entry best = BY_PATH.get(path);
    if (best != null) return best;
    int shortest = Integer.MAX_VALUE;
    for (Entry folder : folders) {
      String name = folder.nameOf(path);
      if (name != null && name.length() < shortest) {
        best = folder;
        shortest = name.length();
      }
    }
    return best;
  }

  /** Quicker than `holding`, and false if in doubt. */
  static boolean isPlainlyInFolder(String path) {
    for (Entry folder : folders) {
      int end = folder.realPath.length();
      if (path.startsWith("/", end) && path.startsWith(folder.realPath)) return path.indexOf("..", end) < 0;
    }
    return false;
  }

  /** The entry that is this path, however it is spelt. */
  static Entry at(String path) {
    Object entry = BY_PATH.get(path);
    if (entry == null) entry = BY_SPELLING.get(path);
    if (entry == null) {
      entry = BY_PATH.get(PathNames.real(path));
      if (BY_SPELLING.size() > FileUses.MOST_REMEMBERED) BY_SPELLING.clear();
      BY_SPELLING.put(path, entry == null ? NONE : entry);
    }
    return entry instanceof Entry ? (Entry) entry : null;
  }

  static Entry of(ProtectionDomain domain) {
    CodeSource source = domain == null ? null : domain.getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null || !"file".equals(location.getProtocol())) return null;
    String path = location.getPath();
    if (path.indexOf('%') < 0) return at(path);
    try {
      return at(new File(location.toURI()).getPath());
    } catch (URISyntaxException | IllegalArgumentException notEncoded) {
      return at(path);
    }
  }
}
