package ripple.agent;

import static ripple.agent.Event.*;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

/** Every hook, by class. */
final class HookTable {
  private static final String STRING = "(Ljava/lang/String;";
  private static final String PATH = "(Ljava/nio/file/Path;";
  private static final String CLASS = "(Ljava/lang/Class;";
  private static final String CLASS_AND_NAME = CLASS + "Ljava/lang/String;";

  /** The other classes get their hooks if they are ever loaded. */
  static final String[] AT_START = {
    "java/io/File", "java/io/FileInputStream", "java/io/FileOutputStream", "java/io/RandomAccessFile",
    "sun/nio/fs/UnixFileSystemProvider", "java/util/zip/ZipFile", "java/util/jar/JarFile", "java/lang/ClassLoader",
    "java/lang/Class", "java/lang/invoke/MethodHandles$Lookup", "java/lang/Runtime", "java/lang/Shutdown",
    "sun/nio/fs/UnixPath", "sun/nio/fs/LinuxFileSystemProvider", "sun/nio/fs/BsdFileSystemProvider"
  };

  private static final ConcurrentHashMap<String, Hook[]> HOOKS = new ConcurrentHashMap<>();
  private static final ConcurrentHashMap<String, Hook> FINDERS = new ConcurrentHashMap<>();
  private static String owner;

  static {
    streams();
    provider();
    jars();
    reflection();
    libraries();
    runtime();
  }

  private HookTable() {}

  static Hook[] of(String className) {
    return HOOKS.get(className);
  }

  /** Whether this method, as `package.Class.method`, lists members only to find those of one name. */
  static boolean findsByName(String frame) {
    Hook hook = FINDERS.get(frame);
    return hook != null && hook.installed;
  }

  private static void streams() {
    owner = "java/io/FileInputStream";
    add("open" + STRING, READ, "0");
    owner = "java/io/FileOutputStream";
    add("open" + STRING, WRITE, "0");
    owner = "java/io/RandomAccessFile";
    add("open" + STRING + "I", OPEN, "0", "1");
    owner = "java/io/File";
    for (String name : names("exists isFile isDirectory length lastModified canRead canWrite canExecute")) {
      add(name, PROBE, "this.path");
    }
    for (String name : names("list listFiles")) add(name, LIST, "this.path");
    add("renameTo", READ, "this.path");
    for (String name : names("mkdir delete deleteOnExit createNewFile renameTo")) add(name, REPLACE, "this.path");
    add("renameTo", REPLACE, "0.path");
    add("createTempFile", REPLACE, "result.path").atReturn();
  }

  private static void provider() {
    owner = "sun/nio/fs/UnixFileSystemProvider";
    for (String name : names("newByteChannel newFileChannel newAsynchronousFileChannel")) {
      add(name + PATH, OPEN, "0", "1");
    }
    add("newDirectoryStream" + PATH, LIST, "0");
    add("copy" + PATH, READ, "0");
    add("copy" + PATH, REPLACE, "1");
    add("move" + PATH, READ, "0");
    add("move" + PATH, REPLACE, "1");
    add("createLink" + PATH, READ, "1");
    for (String name : names("move implDelete createDirectory createLink createSymbolicLink")) {
      add(name + PATH, REPLACE, "0");
    }
    add("isSameFile" + PATH, PROBE, "0");
    add("isSameFile" + PATH, PROBE, "1");
    add("*" + PATH, PROBE, "0");
    // These answer for the attributes of their own system without asking the class above.
    for (String system : names("Linux Bsd")) {
      owner = "sun/nio/fs/" + system + "FileSystemProvider";
      add("*" + PATH, PROBE, "0").optional();
    }
    owner = "sun/nio/fs/UnixPath";
    add("toRealPath", PROBE, "this");
    owner = "sun/nio/fs/UnixSecureDirectoryStream";
    add("newByteChannel" + PATH, OPEN, "0", "1", "folder");
    add("newDirectoryStream" + PATH, LIST, "0", null, "folder");
    add("getFileAttributeView" + PATH, PROBE, "0", null, "folder");
    add("move" + PATH, MOVE_BETWEEN, "this", "1");
    add("move" + PATH, READ, "0", null, "folder");
    add("move" + PATH, REPLACE, "2", null, "folder");
    for (String name : names("move deleteFile deleteDirectory")) add(name + PATH, REPLACE, "0", null, "folder");
  }

  private static void jars() {
    owner = "java/util/zip/ZipFile";
    String constructor = "<init>(Ljava/io/File;ILjava/nio/charset/Charset;)";
    add(constructor, JAR_OPEN, "0");
    add(constructor, JAR_OPEN).atReturn();
    add("getInputStream(Ljava/util/zip/ZipEntry;)", JAR_READ, "0", "this");
    // In some versions, JarFile does not call the methods that it overrides.
    for (String type : names("zip/ZipFile jar/JarFile")) {
      owner = "java/util/" + type;
      add("getEntry" + STRING + ")", JAR_LOOKUP, "result", "this").atReturn();
      for (String name : names("entries stream")) add(name, JAR_LIST, "this");
    }
    add("versionedStream", JAR_LIST, "this").optional();
  }

  private static void reflection() {
    owner = "java/lang/Class";
    add("getDeclaredFields()", FIELDS, "this");
    add("getRecordComponents()", FIELDS, "this").optional();
    add("getFields()", INHERITED_FIELDS, "this");
    add("getDeclaredMethods()", METHODS, "this");
    add("getMethods()", INHERITED_METHODS, "this");
    // getClasses calls it for each superclass.
    add("getDeclaredClasses()", CLASSES, "this");
    add("getNestMembers()", CLASSES, "this").optional();
    add("getPermittedSubclasses()", PERMITTED, "result", "this").atReturn().optional();
    for (String name : names("getDeclaredField getDeclaredMethod")) add(name + STRING, MEMBER, "this", "0");
    add("getDeclaredPublicMethods" + STRING, MEMBER, "this", "0").optional();
    for (String name : names("getField getMethod")) add(name + STRING, INHERITED_MEMBER, "this", "0");
    for (String name : names("getConstructor getConstructors getDeclaredConstructor getDeclaredConstructors")) {
      add(name, CONSTRUCTORS, "this");
    }
    add("newInstance", CONSTRUCTORS, "this");
    owner = "java/lang/invoke/MethodHandles$Lookup";
    for (String kind : names("Virtual Static Special Getter Setter StaticGetter StaticSetter")) {
      add("find" + kind + CLASS_AND_NAME, INHERITED_MEMBER, "0", "1");
    }
    for (String kind : names("VarHandle StaticVarHandle")) {
      add("find" + kind + CLASS_AND_NAME, INHERITED_MEMBER, "0", "1").optional();
    }
    add("findConstructor" + CLASS, CONSTRUCTORS, "0");
    add("bind(Ljava/lang/Object;Ljava/lang/String;", BOUND_MEMBER, "0", "1");
  }

  private static void libraries() {
    owner = "org/springframework/util/ReflectionUtils";
    // These cache, so only the first caller reaches java.lang.Class. The methods include interfaces' default ones.
    add("getDeclaredMethods" + CLASS, INHERITED_METHODS, "0");
    add("getDeclaredFields" + CLASS, FIELDS, "0");
    finders("findMethod findField");
    owner = "org/springframework/util/ClassUtils";
    finders("getMethod getMethodIfAvailable getMethodCountForName hasAtLeastOneMethodWithName");
    owner = "org/springframework/beans/BeanUtils";
    finders("findMethod findDeclaredMethod findMethodWithMinimalParameters findDeclaredMethodWithMinimalParameters");
  }

  private static void runtime() {
    owner = "java/lang/ClassLoader";
    add("getClassLoadingLock" + STRING, CLASS_REQUEST, "0");
    for (String name : names("getResource getResources")) add(name + STRING, RESOURCE_REQUEST, "0");
    // Only to spare a walk of the stack for each class of the build.
    owner = System.getProperty("java.version").startsWith("1.") ? "java/net/URLClassLoader" : "jdk/internal/loader/BuiltinClassLoader";
    add("defineClass" + STRING, CLASS_DEFINE, "0").optional();
    owner = "java/lang/ProcessImpl";
    add("start([Ljava/lang/String;", PROCESS, "0");
    owner = "java/lang/Runtime";
    for (String name : names("load0 loadLibrary0")) add(name + CLASS, NATIVE_LIBRARY, "0");
    owner = "jdk/internal/foreign/abi/AbstractLinker";
    add("downcallHandle", NATIVE_CALL);
    owner = "org/gradle/api/internal/tasks/testing/processors/CaptureTestOutputTestResultProcessor";
    add("started(Lorg/gradle/api/internal/tasks/testing/TestDescriptorInternal;", TEST_START, "0");
    add("completed(Ljava/lang/Object;", TEST_END, "0");
    // Unlike a shutdown hook, this comes after all others.
    owner = "java/lang/Shutdown";
    add("runHooks()", EXIT).atReturn();
  }

  private static void finders(String methods) {
    for (String name : names(methods)) {
      Hook hook = add(name + CLASS_AND_NAME, INHERITED_MEMBER, "0", "1").optional();
      FINDERS.put(owner.replace('/', '.') + "." + name, hook);
    }
  }

  private static Hook add(String signature, Event event, String... operands) {
    Hook[] before = HOOKS.get(owner);
    Hook[] hooks = before == null ? new Hook[1] : Arrays.copyOf(before, before.length + 1);
    HOOKS.put(owner, hooks);
    return hooks[hooks.length - 1] = new Hook(signature, event, operands);
  }

  private static String[] names(String spaced) {
    return spaced.split(" ");
  }
}
