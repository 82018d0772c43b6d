import type { Case } from '../../support/class-selection.js';

const COMMENTED = 'class A { «¦// note\n» }';
const GUIDE = { 'docs/guide.md': '«one¦two»' };
const reading = (path: string) => `Files.readString(Path.of(${path}));`;
const byFileName = (...names: string[]) => Object.fromEntries(names.map((name) => [name, 'file-name']));

/** Each of these is the only mention in its project, so the task's key must find it in the source. */
const SPELLINGS: Record<string, { main?: string; body: string }> = {
  'a relative path': { body: reading('"../docs/guide.md"') },
  backslashes: { body: reading('"..\\\\docs\\\\guide.md"') },
  'a unicode escape': { body: reading('"../d\\u006fcs/gu\\u0069de.md"') },
  'joined literals': { body: reading('"../do" + "cs/gui" + "de.md"') },
  'a line of a longer string': { body: 'Lib.named("see\\nguide.md");' },
  'a text block': { body: 'Lib.named("""\n// ../docs/guide.md\n""");' },
  'separate names': { body: reading('"..", "docs", System.getenv("X")') },
  'a format': { body: 'Lib.named(String.format("%s/docs/guide.md", System.getenv("X")));' },
  'a name and an extension': {
    body: 'for (String name : List.of("guide")) new File(System.getenv("X"), name + ".md");',
  },
  'a name from a constant': {
    main: 'class C { static final String NAME = "guide"; }',
    body: 'Lib.named(C.NAME + ".md");',
  },
  'a climb from a constant': {
    main: 'class C { static final String UP = "../"; }',
    body: 'Lib.named(C.UP + "docs");',
  },
  'a root from a helper': {
    main: 'class Root { static Path get() { return Path.of("x").toAbsolutePath().getParent().getParent(); } }',
    body: 'Root.get().resolve("docs");',
  },
};

/** Javac stands in for Groovy's compiler: the class has `src` as a string, and is said to come from this source. */
const groovy = (source: string, more = ''): Omit<Case, 'selects'> => ({
  main: COMMENTED,
  files: { 'app/src/test/groovy/Page.groovy': source },
  bodies: { Page: `Lib.named("src"); new File("nope"); ${more}` },
  classpath: (entries) =>
    entries.map((entry) => {
      if (!('bundle' in entry)) return entry;
      const classes = [...entry.bundle.classes].map(
        ([path, type]) =>
          [path, path.endsWith('/Page.class') ? { ...type, sourceFile: 'Page.groovy' } : type] as const,
      );
      return { ...entry, bundle: { ...entry.bundle, classes: new Map(classes) } };
    }),
});

export const FILES: Record<string, Case> = {
  'a Groovy property is no folder': { ...groovy('def image = [src: 1]; image.src'), selects: {} },
  'a Groovy property may be a folder to a test that lists some': {
    ...groovy('dirs.src', 'new File("nope").listFiles();'),
    selects: byFileName('Page'),
  },
  'a Groovy string is a folder, though a property has its name': {
    ...groovy("new File('src', image.src)"),
    selects: byFileName('Page'),
  },
  'the key of a Groovy map may be a folder': {
    ...groovy('[src: name].each { dir, file -> new File(dir, file) }'),
    selects: byFileName('Page'),
  },
  ...Object.fromEntries(
    Object.entries(SPELLINGS).map(([how, { main, body }]) => [
      `an ignored file counts for a test that names it by ${how}`,
      { main, files: GUIDE, bodies: { Reads: body }, selects: byFileName('Reads') },
    ]),
  ),
  'source that is read as text counts with its comments': {
    main: `${COMMENTED} class Walker { static void walk(String dir) throws IOException { Files.walk(Path.of(dir)); } }
      class Here { static Path get() { return Path.of("").toAbsolutePath(); } }
      class Props { static String dir() { return System.getProperty("user.dir"); } }`,
    bodies: {
      OneFile: reading('"src/main/java/PKG/Main.java"'),
      Folder: 'Files.walk(Path.of("src", "main"));',
      Helper: 'Walker.walk("src");',
      Library: 'Lib.readDirectory("src");',
      Dot: 'Files.walk(Path.of("."));',
      Later: 'Files.walk(Here.get());',
      Told: 'Files.walk(Path.of(Props.dir()));',
      Prints: 'Lib.take(Props.dir()); Walker.walk(null);',
      Resolves: 'Here.get().resolve("x");',
    },
    selects: byFileName('OneFile', 'Folder', 'Helper', 'Library', 'Dot', 'Later', 'Told'),
  },
  'common strings name no folder': {
    main: COMMENTED,
    files: { 'app/text/README.md': '«one¦two»', 'other/src/B.java': '«one¦two»' },
    bodies: {
      Attribute: 'Lib.named("src"); Lib.named("/src");',
      Empty: 'Lib.take("", ".", "..", "/");',
      MediaType: 'new File("x"); Lib.named("text/plain");',
      Module: 'new File("x"); Lib.named("other");',
      Prefix: 'Lib.take("", new File(System.getenv("X")).listFiles());',
      Trims: 'Files.list(Files.createTempDirectory("x")).toString().replace(".", "");',
    },
    selects: {},
  },
  'a file of a project that is not on the class path counts for the test that names it': {
    files: { 'other/src/schema.sql': '«one¦two»' },
    bodies: { Reads: reading('"../other/src/schema.sql"') },
    selects: byFileName('Reads'),
  },
  'a file that leaves a listed folder counts': {
    files: { 'docs/a.md': 'one', 'docs/b.md': '«one¦»' },
    bodies: { Lists: 'Files.list(Path.of("../docs"));' },
    selects: byFileName('Lists'),
  },
  'a file leads on to the classes that it names': {
    main: 'class Named { int a() { return «1¦2»; } }',
    files: { 'app/conf/beans.xml': '<bean class="PKG.Named"/>' },
    bodies: { Reads: 'Lib.named("conf/beans.xml");' },
    selects: byFileName('Reads'),
  },
  "a task's output counts for the test that names it": {
    main: COMMENTED,
    bodies: {
      Whole: 'new File("build/classes/main");',
      Pieces: 'Path.of("build", "classes");',
      Scratch: 'new File("build/scratch");',
    },
    selects: byFileName('Whole', 'Pieces'),
  },
  'a loose file counts for every test': {
    files: { 'app/data/prices.csv': '«1¦2»' },
    selects: { Idle: 'shared' },
  },
  'a resource may name a file': {
    files: { ...GUIDE, 'app/src/test/resources/a.properties': 'guide=${root}/docs/guide.md' },
    selects: { Idle: 'resource-names-file' },
  },
  'a comment in a security policy names no file': {
    files: { ...GUIDE, 'app/src/test/resources/a.policy': '// See ../docs/guide.md\ngrant {};' },
    selects: {},
  },
  'a grant in a security policy names a file': {
    files: {
      ...GUIDE,
      'app/src/test/resources/a.policy': 'grant codeBase "file://${root}/docs/guide.md" {};',
    },
    selects: { Idle: 'resource-names-file' },
  },
  'a comment in any other resource may include a file': {
    files: { ...GUIDE, 'app/src/test/resources/a.properties': '#include ../docs/guide.md' },
    selects: { Idle: 'resource-names-file' },
  },
  'a resource that quotes a stack trace names no source': {
    main: COMMENTED,
    files: { 'app/src/test/resources/trace.txt': 'at x.Y.z(Main.java:3)' },
    selects: {},
  },
  'a file in a setting counts for every test': {
    files: GUIDE,
    task: { settings: { 'systemProperties[guide]': '${repository}/docs/guide.md' } },
    selects: { Idle: 'setting-names-file' },
  },
  'a folder in a setting counts for the code that names the property': {
    files: GUIDE,
    task: { settings: { 'systemProperties[the.root]': '${repository}' } },
    bodies: { Asks: 'System.getProperty("the.root");' },
    selects: { Asks: 'setting-names-file' },
  },
};
