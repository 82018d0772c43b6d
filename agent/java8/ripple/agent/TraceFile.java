package ripple.agent;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.instrument.Instrumentation;
import java.util.HashSet;
import java.util.Set;

/** Writes the trace: a JSON array of strings on each line, in ASCII. src/gradle/traces/trace-file.ts reads it. */
final class TraceFile {
  private static OutputStream file;
  private static Instrumentation instrumentation;

  private TraceFile() {}

  /** The file is opened at the start, so that a JVM that crashes leaves an empty one. */
  static synchronized void open(OutputStream opened, Instrumentation given) {
    file = opened;
    instrumentation = given;
  }

  static synchronized void write() {
    if (file == null) return;
    try (OutputStream out = new BufferedOutputStream(file, 1 << 16)) {
      file = null;
      Use[] uses = Log.all();
      if (Log.problem == null) Boundaries.finish();
      if (Log.problem == null) Loading.finish(instrumentation);
      if (Log.problem == null) {
        Set<String> readAsBytes = new HashSet<>();
        for (Use use : uses) writeUse(out, use, readAsBytes);
      }
      if (Log.problem != null) writeLine(out, "problem", Log.problem, null);
      writeLine(out, "done", "", null);
    } catch (Throwable error) {
      // The last line is missing, which tells the reader.
    }
  }

  private static void writeUse(OutputStream out, Use use, Set<String> readAsBytes) throws IOException {
    String kind = use.kind;
    if (kind.equals("missing") && !Loading.isMissing(use.name)) return;
    if (kind.equals(Loading.ASKED_FOR)) kind = "missing";
    if (kind.equals(ClassPathUses.READ_BY_LOADER)) {
      if (OwnClasses.isLoaded(use.name)) return;
      kind = "bytes";
    }
    if (!kind.equals("bytes") || readAsBytes.add(use.name)) writeLine(out, kind, use.name, use.member);
  }

  private static void writeLine(OutputStream out, String kind, String name, String member) throws IOException {
    StringBuilder line = new StringBuilder("[\"").append(kind).append('"');
    appendString(line, name);
    if (member != null) appendString(line, member);
    out.write(line.append("]\n").toString().getBytes("US-ASCII"));
  }

  private static void appendString(StringBuilder line, String text) {
    line.append(",\"");
    char[] chars = text.toCharArray();
    int plain = 0;
    for (int at = 0; at < chars.length; at++) {
      char each = chars[at];
      if (each >= ' ' && each <= '~' && each != '"' && each != '\\') continue;
      line.append(chars, plain, at - plain).append("\\u").append(Integer.toHexString(0x10000 | each), 1, 5);
      plain = at + 1;
    }
    line.append(chars, plain, chars.length - plain).append('"');
  }
}
