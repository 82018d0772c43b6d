import { readdir } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { UsageError } from '../src/base/errors.js';
import { cachePath, fillOnce } from './cache.js';
import { runCommand } from './command.js';
import { javaRelease } from './java.js';
import { typeScriptArguments } from './project.js';

export interface GradleInstallation {
  readonly version: string;
  readonly executable: string;
}

/** From 8.9 on, Gradle's API jar has no launcher, so nothing newer can be assembled. */
const NEWEST_ASSEMBLED = { version: '8.8', newestJava: 22 };
const OLDEST_ASSEMBLED = { version: '7.6.4', newestJava: 19 };
/** The fixtures need it. */
const OLDEST_JAVA = 17;

/** Raise this when the assembly changes, so that installations made the old way are not reused. */
const ASSEMBLY_REVISION = 1;

/** The installations to test with, newest first: those in RIPPLE_GRADLE_HOMES, or else assembled ones. */
export async function gradleInstallations(): Promise<GradleInstallation[]> {
  const named = await namedInstallations();
  if (named.length > 0) return named;
  const newest = await newestGradle();
  const { version, newestJava } = OLDEST_ASSEMBLED;
  if ((await javaRelease()) <= newestJava) return [newest, await assembled(version)];
  process.stderr.write(`Gradle ${version} is skipped, because it runs on Java ${newestJava} at most.\n`);
  return [newest];
}

/** The first of `gradleInstallations()`, without assembling the others. */
export async function newestGradle(): Promise<GradleInstallation> {
  const [newest] = await namedInstallations();
  if (newest) return newest;
  if (process.platform === 'win32') {
    throw new UsageError('On Windows, install Gradle and name its folder in RIPPLE_GRADLE_HOMES.');
  }
  const { version, newestJava } = NEWEST_ASSEMBLED;
  const java = await javaRelease();
  if (java < OLDEST_JAVA || java > newestJava) {
    throw new UsageError(
      `This is Java ${java}. Set JAVA_HOME to a JDK from ${OLDEST_JAVA} to ${newestJava}, for Gradle ${version}, or name another Gradle's folder in RIPPLE_GRADLE_HOMES.`,
    );
  }
  return assembled(version);
}

async function namedInstallations(): Promise<GradleInstallation[]> {
  const homes = (process.env.RIPPLE_GRADLE_HOMES ?? '').split(delimiter).filter(Boolean);
  const installations = await Promise.all(homes.map((home) => installationIn(resolve(home))));
  return installations.sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }));
}

async function installationIn(home: string): Promise<GradleInstallation> {
  const jars = await readdir(join(home, 'lib')).catch(() => []);
  const version = jars.map((jar) => /^gradle-core-api-(\d.*)\.jar$/.exec(jar)?.[1]).find(Boolean);
  if (!version) {
    throw new UsageError(`${home} is not a Gradle installation. Name the folder that holds bin and lib.`);
  }
  return { version, executable: join(home, 'bin', process.platform === 'win32' ? 'gradle.bat' : 'gradle') };
}

async function assembled(version: string): Promise<GradleInstallation> {
  const home = cachePath(`gradle-${version}-r${ASSEMBLY_REVISION}`);
  await fillOnce(home, async (draft) => {
    process.stderr.write(`Assembling Gradle ${version} in ${home}. This happens once.\n`);
    // In a process of its own: it holds all of Gradle in memory, which a test worker should not keep.
    const args = [...typeScriptArguments('scripts/assemble-gradle/main.ts'), version, draft];
    const { status, stderr } = await runCommand(process.execPath, args);
    if (status !== 0) throw new UsageError(`Cannot assemble Gradle ${version}: ${stderr.trim()}`);
  });
  return installationIn(home);
}
