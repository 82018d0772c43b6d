import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { dirname, delimiter, join } from 'node:path';
import { cachePath, fillOnce } from '../../scripts/cache.js';
import { outputOf } from '../../scripts/command.js';
import { writeFiles } from '../../scripts/files.js';
import { newestGradle } from '../../scripts/gradle-installations.js';
import { Dice, modulesOf, type Module } from './modules.js';
import { EDITED, sourcePath, sourcesOf } from './sources.js';

const SEED = 9;
/** Raise this when the generator changes, so that builds made the old way are not reused. */
const REVISION = 1;

const ROOT_SCRIPT = `subprojects {
  apply plugin: 'java-library'
  repositories { mavenCentral() }
  dependencies {
    testImplementation platform('org.junit:junit-bom:5.11.4')
    testImplementation 'org.junit.jupiter:junit-jupiter'
    testRuntimeOnly 'org.junit.platform:junit-platform-launcher'
  }
  test { useJUnitPlatform() }
}
`;
/** A Test task with this filter starts no JVM, and is up to date afterwards by the same checks as any other. */
const NO_TESTS = `allprojects {
  tasks.withType(Test).configureEach { filter { includeTestsMatching 'none.None'; failOnNoMatchingTests = false } }
}
`;

const HOME = cachePath('scale', 'gradle-home');

async function environment(): Promise<NodeJS.ProcessEnv> {
  await writeFiles(HOME, {
    'gradle.properties': 'org.gradle.jvmargs=-Xmx4g -XX:+UseParallelGC -XX:MaxMetaspaceSize=1g\n',
    'no-tests.gradle': NO_TESTS,
  });
  const path = [dirname((await newestGradle()).executable), process.env.PATH].join(delimiter);
  return { ...process.env, PATH: path, GRADLE_USER_HOME: HOME };
}

export async function stopDaemon(): Promise<void> {
  await outputOf('gradle', ['--stop'], { env: await environment() });
}

/** A generated build in a git repository, kept in the cache folder, with a Gradle home and daemon of its own. */
export class GeneratedBuild {
  private constructor(
    readonly root: string,
    readonly modules: readonly Module[],
    readonly env: NodeJS.ProcessEnv,
  ) {}

  static async open(count: number): Promise<GeneratedBuild> {
    const env = await environment();
    const dice = new Dice(SEED);
    const modules = modulesOf(count, dice);
    const root = cachePath('scale', `modules-${count}-r${REVISION}`);
    await fillOnce(root, (draft) => generate(draft, modules, dice));
    const build = new GeneratedBuild(root, modules, env);
    await build.reset();
    return build;
  }

  get isCompiled(): boolean {
    return existsSync(join(this.root, 'app/build/test-results'));
  }

  /** Runs `gradle check`, and gives its output. */
  check(...more: string[]): Promise<string> {
    const args = ['check', '--init-script', join(HOME, 'no-tests.gradle'), ...more];
    return outputOf('gradle', args, { cwd: this.root, env: this.env });
  }

  /** Changes the body of one method that most of a module reaches. */
  async edit(place: number): Promise<void> {
    const module = this.modules.at(place);
    if (!module) throw new Error(`There is no module ${place}`);
    const file = join(this.root, sourcePath(module, 0));
    await writeFile(file, (await readFile(file, 'utf8')).replace(EDITED, EDITED.replace('31', '37')));
  }

  async reset(): Promise<void> {
    await outputOf('git', ['reset', '--quiet', '--hard'], { cwd: this.root });
  }
}

async function generate(root: string, modules: readonly Module[], dice: Dice): Promise<void> {
  await writeFiles(root, {
    '.gitignore': 'build/\n.gradle/\n',
    'build.gradle': ROOT_SCRIPT,
    'settings.gradle': `rootProject.name = 'generated'\n${modules.map(({ name }) => `include '${name}'\n`).join('')}`,
  });
  for (const module of modules) {
    const lines = module.dependencies.map(({ name }) => `  api project(':${name}')\n`);
    await writeFiles(root, {
      [`${module.name}/build.gradle`]: `dependencies {\n${lines.join('')}}\n`,
      ...sourcesOf(module, dice),
    });
  }
  const identity = ['-c', 'user.name=Ripple', '-c', 'user.email=ripple@example.invalid'];
  const commit = [
    ...identity,
    '-c',
    'commit.gpgsign=false',
    '-c',
    'gc.auto=0',
    'commit',
    '--quiet',
    '--message',
    'Start',
  ];
  for (const args of [['init', '--quiet'], ['add', '--all'], commit, ['repack', '-adq']])
    await outputOf('git', args, { cwd: root });
}
