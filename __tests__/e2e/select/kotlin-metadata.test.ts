// What only the Kotlin compiler can show. It is slow, so each compilation serves all cases.
import { beforeAll, expect, test } from '@jest/globals';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { ClasspathReader } from '../../../src/bytecode/classpath-reader.js';
import { DeclarationReader } from '../../../src/bytecode/declarations/declarations.js';
import type { Report } from '../../../src/model/report.js';
import { Repository } from '../../support/repository.js';

// In any source, `«a¦b»` is `a` before the edit and `b` after it. Each entry is a file in a package of its own.
const UNSEEN_BY_COMPILERS = {
  body: `class A { private var n = 0; private fun hidden() = 1
    fun f(day: java.time.DayOfWeek): Any = «1¦\n listOf({ n++ }, object : Runnable { override fun run() { hidden() } },
      when (day) { java.time.DayOfWeek.MONDAY -> 1; else -> 2 }, listOf(1).sortedBy { -it }, assert(n > 0))» }`,
  suspending: 'suspend fun g(): Int = 1; suspend fun f(): Int = «1¦g() + g()»',
};
const SEEN_BY_COMPILERS = {
  level: 'class A { @Deprecated("x", level = DeprecationLevel.«WARNING¦ERROR») fun f() = 1 }',
  hidden: 'class A { @Deprecated("«x¦y»", level = DeprecationLevel.HIDDEN) fun f() = 1 }',
  property: 'class A { @Deprecated("x", level = DeprecationLevel.«WARNING¦ERROR») val p = 1 }',
  alias: 'typealias A = «Int¦Long»',
  inlined: 'class A { inline fun f(g: () -> Int) = g() + «1¦2» }',
  accessor: 'val p: Int inline get() = «1¦2»',
  local: 'inline fun f(crossinline g: () -> Int) = object : Runnable { override fun run() { g() + «1¦2» } }',
};
const SOURCES = {
  ...UNSEEN_BY_COMPILERS,
  ...SEEN_BY_COMPILERS,
  sealed: `sealed interface Event { val code: Int }
    sealed class Fault(override val code: Int) : Event { object Lost : Fault(«1¦2»); object \`Odd$Name\` : Fault(3) }
    object Done : Event { override val code = 2 }`,
  value: '@JvmInline value class Id(val n: Int) { fun next() = n + «1¦2» }; class Order(val id: Id)',
};
const TESTS = `import kotlin.reflect.KClass
import kotlin.reflect.full.*
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

fun leaves(type: KClass<*>): List<Any> = listOfNotNull(type.objectInstance) + type.sealedSubclasses.flatMap(::leaves)
class CodesTest { @Test fun differ() = assertEquals(3, leaves(sealed.Event::class).map { (it as sealed.Event).code }.toSet().size) }
class IdTest { @Test fun counts() {
  val type = value.Order::class.memberProperties.single().returnType.classifier as KClass<*>
  assertEquals(2, type.functions.single { it.name == "next" }.call(type.primaryConstructor!!.call(1)))
} }
class DoneTest { @Test fun hasCode() = assertEquals(2, sealed.Done.code) }
`;

const sourcesAt = (side: '$1' | '$2') =>
  Object.fromEntries(
    Object.entries(SOURCES).map(([name, text]) => [
      `src/main/kotlin/${name}.kt`,
      `package ${name}\n${text.replace(/«([^¦]*)¦([^»]*)»/g, side)}\n`,
    ]),
  );

let repository: Repository;
let reports: Report[];
const classesAt = (revision: number) => join(repository.scratch, `classes-${revision}`);

beforeAll(async () => {
  repository = await Repository.create({
    'settings.gradle': "pluginManagement { repositories { mavenCentral() } }\nrootProject.name = 'metadata'",
    'build.gradle': `plugins { id 'org.jetbrains.kotlin.jvm' version '2.2.21' }
      repositories { mavenCentral() }
      java.targetCompatibility = JavaVersion.VERSION_11
      java.sourceCompatibility = JavaVersion.VERSION_11
      kotlin.compilerOptions.jvmTarget = org.jetbrains.kotlin.gradle.dsl.JvmTarget.JVM_11
      dependencies {
        testImplementation 'org.jetbrains.kotlin:kotlin-reflect', 'org.junit.jupiter:junit-jupiter:5.11.4'
        testRuntimeOnly 'org.junit.platform:junit-platform-launcher:1.11.4'
      }
      test { useJUnitPlatform() }`,
    'src/test/kotlin/Tests.kt': TESTS,
    ...sourcesAt('$1'),
  });
  reports = [];
  for (const revision of [0, 1]) {
    if (revision === 1) await repository.write(sourcesAt('$2'));
    const { stdout, stderr, status } = await repository.ripple(['run', '--json']);
    if (status !== revision) throw new Error(`Exit status ${status}\n${stderr}\n${stdout}`);
    reports.push(JSON.parse(stdout) as Report);
    await cp(repository.path('build/classes/kotlin/main'), classesAt(revision), { recursive: true });
  }
}, 900_000);

test("a sealed type's subclasses are known below Java 17", async () => {
  const { classes } = await new ClasspathReader().read(classesAt(0));
  const subclassesOf = (name: string) => classes.get(`sealed/${name}.class`)?.permittedSubclasses;
  expect(subclassesOf('Event')).toEqual(['sealed/Done', 'sealed/Fault']);
  expect(subclassesOf('Fault')).toEqual(['sealed/Fault$Lost', 'sealed/Fault$Odd$Name']);
});

test("the compilation of tests has a key, although its friends' paths need main to be built", () => {
  const { reason } = reports[1].tasks.find(({ id }) => id === ':compileTestKotlin');
  expect(reason.kind).toBe('changed');
});

test('a fault that only reflection on the metadata reaches fails its test, and no other runs', () => {
  const ran = reports[1].tasks
    .flatMap(({ classes }) => classes)
    .filter(({ outcome }) => outcome === 'passed' || outcome === 'failed');
  expect(Object.fromEntries(ran.map(({ name, outcome }) => [name, outcome]))).toEqual({
    CodesTest: 'failed',
    IdTest: 'failed',
  });
});

test.each(['compiler', 'processor'] as const)(
  'a %s sees declarations and inline code, and no other body',
  async (view) => {
    const reader = new DeclarationReader();
    const changed = [];
    for (const name of Object.keys({ ...UNSEEN_BY_COMPILERS, ...SEEN_BY_COMPILERS })) {
      const [before, after] = await Promise.all(
        [0, 1].map((revision) => reader.digestOf(join(classesAt(revision), name), view)),
      );
      if (before !== after) changed.push(name);
    }
    expect(changed).toEqual(Object.keys(SEEN_BY_COMPILERS));
  },
);
