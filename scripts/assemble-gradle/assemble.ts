import { chmod, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { outputOf } from '../command.js';
import { withTemporaryFolder, writeFiles } from '../files.js';
import { fetchJars, jarName, type Artifact } from '../maven.js';
import { DESCRIPTOR_SUFFIX, listedIn, type Jar, type Jars } from './jars.js';
import { splitApiJar } from './split.js';
import { compileStandIns, STAND_IN_MODULES } from './stand-ins.js';

const MANIFEST = 'META-INF/MANIFEST.MF';
const MANIFEST_HEADER = 'Manifest-Version: 1.0\n';

/** Later API jars leave this module out, and the one from this release works in them. */
const JAVAC_PLUGIN = { module: 'gradle-java-compiler-plugin', release: '7.6.4' };

/** The groups of the libraries that are not in the API jar, by the start of their names. */
const PUBLISHED = Object.entries({
  groovy: 'org.codehaus.groovy',
  'kotlin-stdlib': 'org.jetbrains.kotlin',
  'kotlin-reflect': 'org.jetbrains.kotlin',
  'javaparser-core': 'com.github.javaparser',
});

const START_SCRIPT = `#!/bin/sh
home=$(cd "$(dirname "$(readlink -f "$0")")/.." && pwd)
exec "\${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx64m $JAVA_OPTS $GRADLE_OPTS \\
  -Dorg.gradle.appname=gradle -Dorg.gradle.internal.instrumentation.agent=false \\
  -cp "$home"/lib/gradle-launcher-*.jar org.gradle.launcher.GradleMain "$@"
`;

/**
 * Makes a runnable Gradle from Maven Central alone, which has no distribution but does have
 * `dev.gradleplugins:gradle-api`: Gradle's own jars merged into one, with third-party packages relocated.
 * The result lacks the Kotlin DSL, TestKit and the instrumentation agent.
 */
export async function assembleGradle(version: string, home: string): Promise<void> {
  // It is needed last, and its absence should not cost a large download.
  await outputOf('javac', ['-version']);

  const jars = await jarsOf(version);
  if (!jars.has(JAVAC_PLUGIN.module)) {
    jars.set(JAVAC_PLUGIN.module, (await jarsOf(JAVAC_PLUGIN.release)).open(JAVAC_PLUGIN.module));
  }
  mendModules(jars, version);

  const lib = join(home, 'lib');
  await mkdir(join(lib, 'plugins'), { recursive: true });
  await writeLibraries(jars, lib);
  const modules = new Set([
    ...listedIn(jars.values(), ['projects', 'optional', 'plugins']),
    ...[...jars.keys()].filter((name) => name.startsWith('gradle-')),
  ]);
  for (const module of modules) await writeModule(lib, module, version, jars.open(module));
  const standIns = await compileStandIns(lib);
  for (const module of STAND_IN_MODULES) await writeModule(lib, module, version, standIns);

  await writeFiles(home, { 'bin/gradle': START_SCRIPT });
  await chmod(join(home, 'bin/gradle'), 0o755);
}

function jarsOf(version: string): Promise<Jars> {
  return withTemporaryFolder(async (folder) => {
    const api = { groupId: 'dev.gradleplugins', artifactId: 'gradle-api', version };
    await fetchJars([api], folder);
    const entries = Object.entries(unzipSync(await readFile(join(folder, jarName(api)))));
    return splitApiJar(
      entries.map(([path, bytes]) => [path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)]),
    );
  });
}

function mendModules(jars: Jars, version: string): void {
  // Gradle looks the agent up even when it is switched off.
  jars.open('gradle-instrumentation-agent').clear();

  // `gradle --version` reads this.
  jars.open('gradle-core').set('gradle-kotlin-dsl-versions.properties', Buffer.from('kotlin=none\n'));

  // Checkstyle's worker needs the toolchain classes.
  const toolchains = 'gradle-toolchains-jvm-shared';
  if (jars.has(toolchains)) {
    const workers = jars.open('gradle-workers');
    const path = `gradle-workers${DESCRIPTOR_SUFFIX}`;
    workers.set(path, Buffer.from(String(workers.get(path)).replace('projects=', `projects=${toolchains},`)));
  }

  // The client and the daemon start from the launcher jar alone. One name a line keeps to the length limit.
  const launcher = jars.open('gradle-launcher');
  const classPath = listedIn([launcher], ['projects']).map((module) => ` ${module}-${version}.jar\n `);
  launcher.set(MANIFEST, Buffer.from(`${MANIFEST_HEADER}Class-Path:${classPath.join('')}\n`));
}

/** Gradle insists on every file that a descriptor names, so a library merged into another is left empty. */
async function writeLibraries(jars: Jars, lib: string): Promise<void> {
  const published: Artifact[] = [];
  for (const file of listedIn(jars.values(), ['runtime'])) {
    const [, artifactId, version] = /^(.+?)-(v?\d.*)\.jar$/.exec(file) ?? [];
    if (!artifactId || !version) throw new Error(`Cannot tell the name from the version in ${file}`);
    const groupId = PUBLISHED.find(([prefix]) => artifactId.startsWith(prefix))?.[1];
    if (groupId) published.push({ groupId, artifactId, version });
    else await writeJar(join(lib, file), jars.get(artifactId) ?? []);
  }
  await fetchJars(published, lib);
}

function writeModule(lib: string, module: string, version: string, jar: Jar): Promise<void> {
  const emptyDescriptor = [module + DESCRIPTOR_SUFFIX, Buffer.from('projects=\nruntime=\n')] as const;
  return writeJar(join(lib, `${module}-${version}.jar`), [emptyDescriptor, ...jar]);
}

/** Uncompressed, which is quicker both to write and to start from. */
function writeJar(file: string, entries: Iterable<readonly [string, Buffer]>): Promise<void> {
  const contents = { [MANIFEST]: Buffer.from(MANIFEST_HEADER), ...Object.fromEntries(entries) };
  return writeFile(file, zipSync(contents, { level: 0 }));
}
