// Small builds for end-to-end tests, and short ways to ask what Ripple made of them.
import type { RippleOptions } from '../../scripts/scratch-repository.js';
import type { Report } from '../../src/model/report.js';
import type { Repository } from './repository.js';

const QUICK = "tasks.withType(Test).configureEach { jvmArgs '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC' }";

/** JUnit 4 starts fastest, so it serves wherever the framework does not matter. */
export const JUNIT4 = `apply plugin: 'java-library'
repositories { mavenCentral() }
dependencies { testImplementation 'junit:junit:4.13.2' }
${QUICK}
`;

export const JUNIT5 = `apply plugin: 'java-library'
repositories { mavenCentral() }
dependencies {
  testImplementation 'org.junit.jupiter:junit-jupiter:5.11.4'
  testRuntimeOnly 'org.junit.platform:junit-platform-launcher'
}
tasks.named('test') { useJUnitPlatform() }
${QUICK}
`;

/** A class in package `p` with one static method, `value`. */
export function valueClass(name: string, expression: string): string {
  return `package p;\npublic class ${name} {\n  public static int value() { return ${expression}; }\n}\n`;
}

/** A JUnit 4 test in package `p` that passes if the condition holds. */
export function testClass(name: string, condition: string): string {
  return `package p;
public class ${name} {
  @org.junit.Test public void holds() throws Exception { org.junit.Assert.assertTrue(${condition}); }
}
`;
}

const simple = (name: string) => name.slice(name.lastIndexOf('.') + 1);

export const run = (repository: Repository, args: string[] = [], options?: RippleOptions) =>
  reportOf(repository, ['run', '--json', ...args], options);

export const rerun = (repository: Repository, args: string[] = [], options?: RippleOptions) =>
  reportOf(repository, ['rerun', '--json', ...args], options);

async function reportOf(repository: Repository, args: string[], options?: RippleOptions) {
  const { status, stdout, stderr } = await repository.ripple(args, options);
  const report = JSON.parse(stdout) as Report;
  if (!report.tasks) throw new Error(`There is no report:\n${stderr}`);
  const classes = report.tasks.flatMap((task) => task.classes);
  const named = (keep: (each: (typeof classes)[number]) => boolean) =>
    classes
      .filter(keep)
      .map(({ name }) => simple(name))
      .sort();
  return {
    status,
    stderr,
    report,
    notes: report.notes.join('\n'),
    /** The test classes that left a result. */
    tested: named(({ tests }) => tests.passed + tests.failed + tests.skipped > 0),
    failed: named(({ outcome }) => outcome === 'failed'),
    /** The tasks whose actions ran. */
    executed: report.tasks
      .filter(({ outcome }) => outcome === 'executed' || outcome === 'failed')
      .map(({ id }) => id)
      .sort(),
    /** Whether Gradle was started for more than reading the build. */
    built: /▸ (Compiling what|Running)/.test(stderr),
    task: (id: string) => report.tasks.find((task) => task.id === id),
  };
}

export async function plan(repository: Repository, args: string[] = [], options?: RippleOptions) {
  const { status, stdout, stderr } = await repository.ripple(['plan', '--json', ...args], options);
  const json = JSON.parse(stdout);
  if (!json.tasks) throw new Error(`There is no plan:\n${stderr}`);
  return {
    status,
    json,
    notes: json.notes.join('\n'),
    selected: json.tasks
      .flatMap((task) => task.classes ?? [])
      .filter((each) => each.run)
      .map(({ name }) => simple(name))
      .sort(),
    task: (id: string) => json.tasks.find((task) => task.id === id),
  };
}

/** A first run, which has to be green. */
export async function seed(repository: Repository, args: string[] = []) {
  const result = await run(repository, args);
  if (result.status !== 0)
    throw new Error(`The build is not green:\n${result.stderr}\n${result.report.failure?.message}`);
  return result;
}
