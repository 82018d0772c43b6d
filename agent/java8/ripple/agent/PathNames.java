package ripple.agent;

import java.io.File;
import java.io.IOException;

/** Paths as strings, because a test may mock the static methods of Paths and Files. */
final class PathNames {
  private PathNames() {}

  static String absolute(String path) {
    return path.startsWith("/") ? path : Setup.workingFolder + "/" + path;
  }

  /** Absolute, and without `.`, `..` or a slash too many. */
  static String normal(String path) {
    String absolute = absolute(path);
    if (!absolute.contains("/.") && !absolute.contains("//") && !absolute.endsWith("/")) return absolute;
    StringBuilder normal = new StringBuilder();
    for (String name : absolute.split("/")) {
      if (name.equals("..")) normal.setLength(Math.max(0, normal.lastIndexOf("/")));
      else if (!name.isEmpty() && !name.equals(".")) normal.append('/').append(name);
    }
    return normal.length() == 0 ? "/" : normal.toString();
  }

  /** With links resolved. A path that the system refuses leads nowhere, and stays as it is. */
  static String real(String path) {
    try {
      return new File(absolute(path)).getCanonicalPath();
    } catch (IOException refused) {
      return normal(path);
    }
  }

  /** With links resolved, except in the last name. */
  static String realParent(String path) {
    String absolute = absolute(path);
    int slash = absolute.lastIndexOf('/');
    return normal(real(absolute.substring(0, slash + 1)) + absolute.substring(slash));
  }

  /** The path from the folder, which is empty for the folder itself, or null if it lies elsewhere. */
  static String within(String folder, String path) {
    if (!path.startsWith(folder)) return null;
    if (path.length() == folder.length()) return "";
    if (folder.length() == 1) return path.substring(1);
    return path.charAt(folder.length()) == '/' ? path.substring(folder.length() + 1) : null;
  }
}
