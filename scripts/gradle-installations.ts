import { readdir } from 'node:fs/promises';
import { delimiter, join, resolve } from 'node:path';
import { UsageError } from '../src/base/errors.js';
import { cachePath, fillOnce } from './cache.js';
import { runCommand } from './command.js';
import { typeScriptArguments } from './project.js';

export interface GradleInstallation {
  readonly version: string;
  readonly executable: string;
}

/** From 8.9 on, Gradle's API jar has no launcher, so nothing newer can be assembled. */
const NEWEST_ASSEMBLED = '8.8';
const OLDEST_ASSEMBLED = '7.6.4';

/** Raise this when the assembly changes, so that installations made the old way are not reused. */
const ASSEMBLY_REVISION = 1;

/** The installations to test with, newest first: those in RIPPLE_GRADLE_HOMES, or else assembled ones. */
export async function gradleInstallations(): Promise<GradleInstallation[]> {
  const named = await namedInstallations();
  return named.length > 0 ? named : [await assembled(NEWEST_ASSEMBLED), await assembled(OLDEST_ASSEMBLED)];
}

/** The first of `gradleInstallations()`, without assembling the others. */
export async function newestGradle(): Promise<GradleInstallation> {
  const [newest] = await namedInstallations();
  return newest ?? assembled(NEWEST_ASSEMBLED);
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
  if (process.platform === 'win32') {
    throw new UsageError('On Windows, install Gradle and name its folder in RIPPLE_GRADLE_HOMES.');
  }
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
