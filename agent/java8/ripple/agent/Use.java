package ripple.agent;

/** Something that a JVM can use, or the start or end of a test class. The kinds are those of src/model/trace.ts. */
final class Use {
  final String kind;
  final String name;
  /** Null for most kinds. */
  final String member;

  volatile boolean logged;
  /** A method's number in Probe, or 0. */
  int probe;

  Use(String kind, String name, String member) {
    this.kind = kind;
    this.name = name;
    this.member = member;
  }

  @Override
  public int hashCode() {
    return (kind.hashCode() * 31 + name.hashCode()) * 31 + (member == null ? 0 : member.hashCode());
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Use)) return false;
    Use use = (Use) other;
    return kind.equals(use.kind)
        && name.equals(use.name)
        && (member == null ? use.member == null : member.equals(use.member));
  }
}
