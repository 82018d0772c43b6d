import { join } from 'node:path';
import { UsageError } from '../src/base/errors.js';
import { runCommand } from './command.js';

const releases = new Map<string, number>();

/** The feature release, such as 17, of the Java that Gradle's start script would use. */
export async function javaRelease(): Promise<number> {
  const home = process.env.JAVA_HOME;
  const java = home ? join(home, 'bin', 'java') : 'java';
  const release = releases.get(java) ?? (await releaseOf(java));
  releases.set(java, release);
  return release;
}

async function releaseOf(java: string): Promise<number> {
  const { stderr } = await runCommand(java, ['-version']);
  const release = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
  if (release === undefined)
    throw new UsageError(`${java} does not run. Install JDK 17, and set JAVA_HOME to it.`);
  return Number(release);
}
