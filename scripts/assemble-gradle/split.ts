import { DESCRIPTOR_SUFFIX, Jars, type Jar } from './jars.js';
import { unrelocate, unrelocateClass } from './unrelocate.js';

const SERVICES = 'META-INF/services/';

/** Libraries that Gradle asks for by name, mostly to build a worker's class path. The first match wins. */
const LIBRARIES = Object.entries({
  'jul-to-slf4j': ['org/slf4j/bridge/'],
  'slf4j-api': ['org/slf4j/'],
  'jcl-over-slf4j': ['org/apache/commons/logging/'],
  'log4j-over-slf4j': ['org/apache/log4j/'],
  'native-platform': ['net/rubygrapefruit/'],
  kryo: ['com/esotericsoftware/'],
  objenesis: ['org/objenesis/'],
  'commons-lang': ['org/apache/commons/lang/'],
  'commons-io': ['org/apache/commons/io/'],
  guava: ['com/google/common/', 'com/google/thirdparty/'],
  gson: ['com/google/gson/'],
  'javax.inject': ['javax/inject/'],
  asm: ['org/objectweb/asm/'],
  fastutil: ['it/unimi/'],
  jansi: ['org/fusesource/', 'META-INF/native/'],
  'ant-launcher': ['org/apache/tools/ant/launch/'],
  ant: ['org/apache/tools/'],
  'junit-platform-launcher': ['org/junit/platform/launcher/'],
  'junit-platform-engine': ['org/junit/platform/engine/'],
  'junit-platform-commons': ['org/junit/platform/'],
  opentest4j: ['org/opentest4j/'],
  junit: ['org/junit/', 'junit/'],
  'hamcrest-core': ['org/hamcrest/'],
  testng: ['org/testng/'],
  jcommander: ['com/beust/'],
});

/** This jar is on the core class path, so every module sees the libraries that are put in it. */
const OTHER_LIBRARIES = 'commons-compress';

const GRADLE_OWN = /^(org\/gradle\/|org\/slf4j\/impl\/|META-INF\/gradle)|\.kotlin_module$/;

const UNWANTED = [
  /\/$/,
  // Packaging that describes the merged jar or the jars that went into it.
  /^META-INF\/(maven|versions|INDEX|\.gradle-runtime-shaded|\w+\.(SF|RSA|DSA))/,
  // Groovy comes from its own published jars.
  /^(META-INF\/groovy|groovy\/|org\/(apache|codehaus)\/groovy\/)/,
  // The JDK has these.
  /^(META-INF\/services\/javax?\.|javax\/xml\/|org\/w3c\/|org\/xml\/)/,
];

/**
 * Takes the API jar apart. It is Gradle's jars merged in order, so a module's files are those that come
 * before its descriptor.
 */
export function splitApiJar(entries: Iterable<readonly [string, Buffer]>): Jars {
  const jars = new Jars();
  const services = new Map<string, string>();
  const unclaimed: Jar = new Map();
  const claim = (module: string): void => {
    for (const [path, content] of unclaimed) jars.open(module).set(path, content);
    unclaimed.clear();
  };

  for (const [relocatedPath, bytes] of entries) {
    const path = unrelocate(relocatedPath);
    if (UNWANTED.some((pattern) => pattern.test(path))) continue;
    const content = path.endsWith('.class') ? unrelocateClass(bytes) : bytes;
    if (path.startsWith(SERVICES)) {
      services.set(path, unrelocate(content.toString()));
    } else if (path.endsWith(DESCRIPTOR_SUFFIX)) {
      unclaimed.set(path, content);
      claim(path.slice(0, -DESCRIPTOR_SUFFIX.length));
    } else {
      (GRADLE_OWN.test(path) ? unclaimed : jars.open(libraryOf(path))).set(path, content);
    }
  }
  claim('gradle-core');

  for (const [path, providers] of services) declareProviders(jars, path, providers.split(/\s+/));
  return jars;
}

function libraryOf(path: string): string {
  const library = LIBRARIES.find(([, prefixes]) => prefixes.some((prefix) => path.startsWith(prefix)));
  return library?.[0] ?? OTHER_LIBRARIES;
}

/** A class loader must not see the declaration of a provider that it cannot load. */
function declareProviders(jars: Jars, path: string, providers: readonly string[]): void {
  for (const jar of jars.values()) {
    const own = providers.filter((provider) => jar.has(`${provider.replaceAll('.', '/')}.class`));
    if (own.length > 0) jar.set(path, Buffer.from(`${own.join('\n')}\n`));
  }
}
