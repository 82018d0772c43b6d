import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { agentForSources } from './agent.js';
import { cachePath } from './cache.js';
import type { GradleInstallation } from './gradle-installations.js';

/** On two cores, short builds end before the optimising compiler or a parallel collector pays off. */
const QUICK_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';
const IDLE_MINUTES = 10;

const PROPERTIES = `org.gradle.jvmargs=${QUICK_JVM} -Xmx1536m -XX:MaxMetaspaceSize=1g
org.gradle.daemon.idletimeout=${IDLE_MINUTES * 60_000}
kotlin.compiler.execution.strategy=in-process
`;

/** The Gradle user home that tests, the demo and benchmarks share, and with it downloads and daemons. */
async function gradleUserHome(): Promise<string> {
  const home = cachePath('gradle-home');
  const file = join(home, 'gradle.properties');
  if ((await readFile(file, 'utf8').catch(() => undefined)) !== PROPERTIES) {
    // Renamed into place, because a concurrent build may be reading it.
    const draft = `${file}.${randomUUID()}`;
    await mkdir(home, { recursive: true });
    await writeFile(draft, PROPERTIES);
    await rename(draft, file);
  }
  return home;
}

/** The variables to add to an environment so that `gradle` is this installation, in the shared home. */
export async function gradleEnvironment({ executable }: GradleInstallation): Promise<Record<string, string>> {
  // Whoever is about to run Gradle may do so through Ripple's sources.
  await agentForSources();
  return {
    PATH: [dirname(executable), process.env.PATH].filter(Boolean).join(delimiter),
    GRADLE_USER_HOME: await gradleUserHome(),
    GRADLE_OPTS: `${QUICK_JVM} -Xshare:auto ${process.env.GRADLE_OPTS ?? ''}`.trim(),
  };
}
