package ripple.agent;

/** A call to Hooks that is put into a method of the JDK, of Gradle or of a library. */
final class Hook {
  final String method;
  /** How the method's descriptor begins. */
  final String parameters;
  final Event event;
  /**
   * At most three of: `this`, an argument's index, or, first, `result`. With `.path` after it, that field of a File.
   * `folder` is that of a secure directory stream.
   */
  final String[] operands;

  boolean atReturn;
  /** Only some versions have the method, and the others do that work through a method that has a hook. */
  boolean optional;
  volatile boolean installed;

  /** @param signature a name and perhaps the start of a descriptor. The name `*` is any public method with no other hook. */
  Hook(String signature, Event event, String... operands) {
    int bracket = signature.indexOf('(');
    this.method = bracket < 0 ? signature : signature.substring(0, bracket);
    this.parameters = bracket < 0 ? "" : signature.substring(bracket);
    this.event = event;
    this.operands = operands;
  }

  Hook atReturn() {
    atReturn = true;
    return this;
  }

  Hook optional() {
    optional = true;
    return this;
  }
}
