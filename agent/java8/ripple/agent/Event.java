package ripple.agent;

/** What a hook reports, with its operands. A path is a String or a Path. */
enum Event {
  /** A path. */
  READ,
  PROBE,
  LIST,
  WRITE,
  /** A path that is made, moved or deleted. If it is a link, its target is left alone. */
  REPLACE,
  /** A path, and the options or mode. */
  OPEN,
  /** A secure directory stream, and the one that it moves a file to. */
  MOVE_BETWEEN,

  /** A path, or nothing when the constructor ends. */
  JAR_OPEN,
  /** A ZipFile. */
  JAR_LIST,
  /** A ZipEntry and its ZipFile. */
  JAR_READ,
  JAR_LOOKUP,

  /** A binary name. */
  CLASS_REQUEST,
  CLASS_DEFINE,
  /** A path within the class path. */
  RESOURCE_REQUEST,

  /** A class. Those for inherited members also concern its supertypes. */
  FIELDS,
  INHERITED_FIELDS,
  METHODS,
  INHERITED_METHODS,
  CLASSES,
  CONSTRUCTORS,
  /** The subclasses that a class permits, which are null unless it is sealed, and the class. */
  PERMITTED,
  /** A class and a name. */
  MEMBER,
  INHERITED_MEMBER,
  /** An object and a name. */
  BOUND_MEMBER,

  /** A command line. */
  PROCESS,
  /** The class that loads a library. */
  NATIVE_LIBRARY,
  NATIVE_CALL,

  /** Gradle's descriptor of a test or suite, and then its id. */
  TEST_START,
  TEST_END,
  EXIT
}
