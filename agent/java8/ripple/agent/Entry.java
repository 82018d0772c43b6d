package ripple.agent;

import java.io.File;
import java.io.IOException;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A folder or file on the task's class path. */
final class Entry {
  final String path;
  final String realPath;
  final boolean own;
  /** So is an entry that does not exist. */
  final boolean folder;

  private volatile boolean used;
  private boolean opened;
  private ZipFile jar;

  Entry(String path, boolean own) {
    this.path = path;
    this.realPath = PathNames.real(path);
    this.own = own;
    this.folder = !new File(path).isFile();
  }

  void useAsLibrary() {
    if (used) return;
    Log.add("library", path, null);
    used = true;
  }

  /** The path within this folder, or null. */
  String nameOf(String file) {
    String name = PathNames.within(path, file);
    return name != null ? name : PathNames.within(realPath, file);
  }

  /** Null for a file that is no archive. */
  synchronized ZipFile jar() throws IOException {
    if (!opened) {
      try {
        jar = new ZipFile(path);
      } catch (ZipException noArchive) {
        jar = null;
      }
      opened = true;
    }
    return jar;
  }
}
