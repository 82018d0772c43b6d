import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { runCommand } from '../scripts/command.js';
import { newestGradle } from '../scripts/gradle-installations.js';
import { VERSION } from '../src/base/version.js';

export async function describeMachine(): Promise<string> {
  const [java] = (await runCommand('java', ['--version'])).stdout.split('\n');
  const { version } = await newestGradle();
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return [
    `${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, ${memory}, load ${loadavg()[0]?.toFixed(1) ?? 'unknown'}`,
    `Ripple ${VERSION}, Node ${process.versions.node}, ${java ?? 'Java'}, Gradle ${version}`,
  ].join('\n');
}
