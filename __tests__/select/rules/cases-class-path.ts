import type { Case } from '../../support/class-selection.js';

const HIDDEN = 'class Hidden { static int a() { return «1¦2»; } }';
const READS = 'System.getProperty("java.class.path")';
const PROPS = `class Props {
  static String path() { return get("java.class.path"); }
  static String get(String key) { return key.isEmpty() ? null : System.getProperty(key); } }`;
const SYS =
  'class Sys { static final String PATH = Props.path(); static final String OS = Props.get("os"); }';
const byScanner = (...names: string[]) => Object.fromEntries(names.map((name) => [name, 'scanner']));

/** In each, the class path leaves by another way than the field `Sys.PATH`, which the test never reads. */
const LEAKS: Record<string, string> = {
  'a getter that also keeps it': `class Sys { static String kept; static final String PATH = path();
    static String path() { return kept = ${READS}; } }`,
  'a getter whose helper keeps it': `class Sys { static String kept; static final String PATH = path();
    static String path() { return keep(${READS}); } static String keep(String s) { kept = s; return s; } }`,
  'a getter that puts it into a list': `class Sys { static List<String> kept; static final String PATH = path();
    static String path() { String s = ${READS}; kept.add(s); return s; } }`,
  'a getter that hands it to a library': `class Sys { static final String PATH = path();
    static String path() { Lib.named(${READS}); return null; } }`,
  'a getter that hands it to an object': `interface Sink { void put(String s); }
    class Sys { static Sink sink; static final String PATH = path(); static String path() { sink.put(${READS}); return null; } }`,
  'a getter that a library finds by its annotation': `class Sys { @Magic static String path() { return ${READS}; } }`,
  'a second call in the initialiser': `${PROPS} class Sys { static final String PATH = Props.path(); static { Lib.named(Props.path()); } }`,
  'a method reference': `${PROPS} class Sys { static final String PATH = Props.path();
    static final java.util.function.Supplier<String> LATER = Props::path; }`,
  'a copy of the field': `${PROPS} class Sys { static final String PATH = Props.path(); static final String COPY = PATH; }`,
  'a chain of assignments': `${PROPS} class Sys { static String path; static String copy = path = Props.path(); }`,
  'a field of a wider type': `${PROPS} class Sys { static final Object PATH = Props.path(); }`,
  'a field that a library finds by its annotation': `${PROPS} class Sys { @Magic static final String PATH = Props.path(); }`,
  'a field of another class': `${PROPS} class Other { static String path; } class Sys { static { Other.path = Props.path(); } }`,
  'an inherited field': `${PROPS} class Base { static String path; } class Sys extends Base { static { path = Props.path(); } }`,
  ...Object.fromEntries(
    Object.entries({ 'an instance field': 'KEPT.text', 'an array': 'ALL[0]', 'a static object': 'any' }).map(
      ([how, place]) => [
        `${how} that the getter writes`,
        `class Sys { String text; static Sys KEPT; static String[] ALL; static Object any; static final String PATH = path();
        static String path() { String path = System.getProperty("java.class.path"); ${place} = path; return path; } }`,
      ],
    ),
  ),
  'a getter of the getter': `${PROPS} class Sys { static final String PATH = path(); static String path() { return Props.path(); } }`,
};

export const CLASS_PATH: Record<string, Case> = {
  'the class path in a constant counts only for code that can read it': {
    main: `${HIDDEN} ${PROPS} ${SYS} class Heir extends Sys {} class Help { static String path() { return Sys.PATH; } }`,
    bodies: {
      Reads: 'new File(Sys.PATH);',
      Inherits: 'new File(Heir.PATH);',
      Asks: 'new File(Help.path());',
      Gets: 'new File(Props.path());',
      Spells: 'new File(Props.get("java.class.path"));',
      OpensField: 'new File("x"); Lib.take(Sys.class);',
      OpensGetter: 'new File("x"); Lib.take(Props.class);',
      Names: 'new File("x"); Lib.named("PKG.Sys#PATH");',
      Makes: 'new File("x"); Lib.take(new Sys());',
      Prints: 'System.out.println(Sys.PATH);',
      ReadsOther: 'new File(Sys.OS);',
    },
    selects: byScanner(
      'Reads',
      'Inherits',
      'Asks',
      'Gets',
      'Spells',
      'OpensField',
      'OpensGetter',
      'Names',
      'Makes',
    ),
  },
  "the class path in a test's own field counts, since a library may be handed the test": {
    main: `${HIDDEN} ${PROPS}`,
    test: 'class Own { static String path = Props.path(); @Test void test() { Lib.take(this, new File("x")); } }',
    selects: byScanner('Own'),
  },
  ...Object.fromEntries(
    Object.entries(LEAKS).map(([how, main]) => [
      `the class path gets out through ${how}`,
      {
        main: `${HIDDEN} ${main.replace(/class Sys( extends \w+)? \{/, '$& static void use() {}')}`,
        bodies: { Uses: 'Sys.use(); new File("x");' },
        selects: byScanner('Uses'),
      },
    ]),
  ),
};
