// The Java sources of a generated module.
import type { Dice, Module } from './modules.js';

export const CLASSES_PER_MODULE = 100;
export const TESTS_PER_MODULE = 20;
/** In the first class of each module, which most of its other classes reach. */
export const EDITED = 'return seed * 31;';

/** In turn. Each kind has `static int run(int)`, but for the interface. */
const KINDS = ['Util', 'Value', 'Port', 'Service', 'Value', 'Service', 'Value', 'Util', 'Value', 'Service'];
const PLACES = Array.from({ length: CLASSES_PER_MODULE }, (_, at) => at);
const kindAt = (at: number) => KINDS[at % KINDS.length] ?? '';
const RUNNABLE = PLACES.filter((at) => kindAt(at) !== 'Port');

const packageOf = (module: Module, at: number) => `com.example.${module.name}.part${Math.floor(at / 20)}`;
const simpleNameAt = (at: number) => `${kindAt(at)}${at}`;
const nameOf = (module: Module, at: number) => `${packageOf(module, at)}.${simpleNameAt(at)}`;

export const sourcePath = (module: Module, at: number, set = 'main', suffix = '') =>
  `${module.name}/src/${set}/java/${nameOf(module, at).replaceAll('.', '/')}${suffix}.java`;

/** Mostly an earlier class of the module. A later one makes cycles, and the first of a dependency are its hubs. */
function collaborator(module: Module, at: number, dice: Dice): string {
  const [dependency] = dice.chance(0.25) ? dice.pick(module.dependencies) : [];
  if (dependency) return nameOf(dependency, dice.pick(RUNNABLE, 3)[0] ?? 0);
  const near = dice.chance(0.1)
    ? RUNNABLE.filter((other) => other > at && other < at + 15)
    : RUNNABLE.filter((other) => other < at);
  return nameOf(module, dice.pick(near, 1.5)[0] ?? 0);
}

function bodyOf(module: Module, at: number, dice: Dice): string {
  const name = simpleNameAt(at);
  const other = () => collaborator(module, at, dice);
  const call = () => `seed <= 0 ? ${at} : ${other()}.run(seed - 1)`;
  const refusal = `if (seed > 1000) throw new IllegalArgumentException("The seed of ${module.name} step ${at} is too large: " + seed);`;
  switch (kindAt(at)) {
    case 'Port':
      return `public interface ${name} {
  int handle(int seed);
  java.util.List<String> describe(${other()} subject);
}`;
    case 'Value':
      return `public final class ${name} {
  private final int amount;
  private final String label;
  private ${other()} detail;
  public ${name}(int amount, String label) { this.amount = amount; this.label = java.util.Objects.requireNonNull(label, "label"); }
  public static int run(int seed) { return new ${name}(seed, String.valueOf(seed)).amount(); }
  public int amount() { return amount; }
  public String label() { return label; }
  @Override public boolean equals(Object other) { return other instanceof ${name} && ((${name}) other).amount == amount; }
  @Override public int hashCode() { return java.util.Objects.hash(amount, label); }
  @Override public String toString() { return label + " of " + amount; }
}`;
    case 'Service':
      return `public class ${name} {
  private final java.util.Map<String, Integer> seen = new java.util.HashMap<>();
  private ${nameOf(module, at - (at % KINDS.length) + 2)} port;
  public static int run(int seed) { return new ${name}().handle(seed); }
  public int handle(int seed) { ${refusal} return remember(${call()}); }
  public int retry(int seed) { return port == null ? (${call()}) : port.handle(seed); }
  public int total() { return seen.values().stream().mapToInt(each -> each + ${at}).sum(); }
  private int remember(int seed) { seen.put(Integer.toHexString(seed), seed); return ${call()}; }
}`;
    default:
      return `public final class ${name} {
  private ${name}() {}
  public static int run(int seed) { return mix(${call()}); }
  public static int mix(int seed) { ${at === 0 ? EDITED : `return seed ^ ${at};`} }
  public static int check(int seed) { ${refusal} return ${call()}; }
  public static String join(java.util.List<String> parts) { return String.join(", ", parts); }
  public static int count(int seed) { int sum = 0; for (int i = 0; i < seed; i++) sum += mix(i); return sum; }
}`;
  }
}

/** What widens a selection, in a share of the modules: a class loaded by name, and a file read from the disk. */
function unusualTest(dice: Dice): string {
  if (dice.chance(0.002))
    return '@Test void loads() throws Exception { assertNotNull(Class.forName(getClass().getName())); }';
  return dice.chance(0.02)
    ? '@Test void reads() { assertTrue(new java.io.File("src/main/resources").exists()); }'
    : '';
}

function testOf(module: Module, at: number, dice: Dice): string {
  const name = simpleNameAt(at);
  return `import static org.junit.jupiter.api.Assertions.*;
import org.junit.jupiter.api.Test;

class ${name}Test {
  @Test void repeats() { assertEquals(${name}.run(3), ${name}.run(3), "two runs must agree"); }
  @Test void startsAtZero() { assertTrue(${name}.run(0) >= 0); }
  @Test void worksWithOthers() { assertTrue(${collaborator(module, at, dice)}.run(0) >= 0); }
  ${unusualTest(dice)}
}`;
}

export function sourcesOf(module: Module, dice: Dice): Record<string, string> {
  const file = (at: number, body: string) => `package ${packageOf(module, at)};\n\n${body}\n`;
  const tested = PLACES.filter((at) => at % (CLASSES_PER_MODULE / TESTS_PER_MODULE) === 0);
  return Object.fromEntries([
    ...PLACES.map((at) => [sourcePath(module, at), file(at, bodyOf(module, at, dice))] as const),
    ...tested.map(
      (at) => [sourcePath(module, at, 'test', 'Test'), file(at, testOf(module, at, dice))] as const,
    ),
    [
      `${module.name}/src/main/resources/${module.name}.properties`,
      `title=The module ${module.name}\nlimit=10\n`,
    ],
  ]);
}
