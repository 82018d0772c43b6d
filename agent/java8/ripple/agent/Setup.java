package ripple.agent;

import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the init script says about the task: keys and values in UTF-8, each ended by a NUL. */
final class Setup {
  static String root;
  static String realRoot;
  static String workingFolder;
  /** Files and folders of the tools, which may lie in the repository and are no part of it. */
  static String[] ignored;

  private Setup() {}

  static void read(File file) throws IOException {
    byte[] bytes = new byte[(int) file.length()];
    try (DataInputStream in = new DataInputStream(new FileInputStream(file))) {
      in.readFully(bytes);
    }
    String[] fields = new String(bytes, "UTF-8").split("\0");
    List<String> tools = new ArrayList<>();
    tools.add(System.getProperty("java.home"));
    List<Entry> entries = new ArrayList<>();
    for (int at = 0; at < fields.length; at += 2) {
      String key = fields[at];
      String path = fields[at + 1];
      if (key.equals("root")) root = path;
      else if (key.equals("ignore")) tools.add(path);
      else entries.add(new Entry(path, key.equals("own")));
    }
    realRoot = new File(root).getCanonicalPath();
    workingFolder = new File("").getCanonicalPath();
    List<String> spellings = new ArrayList<>();
    for (String tool : tools) {
      // A repository may itself lie in Gradle's user home.
      if (PathNames.within(tool, root) != null) continue;
      spellings.add(tool);
      spellings.add(new File(tool).getCanonicalPath());
    }
    ignored = spellings.toArray(new String[0]);
    ClassPath.set(entries);
  }
}
