import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import type { BuildFailure } from '../../model/execution.js';
import { BuildConsole } from '../process/console.js';
import type { Launcher } from '../process/launcher.js';
import type { RawFiles, RawModel } from './raw-model.js';

export type Description =
  | ({ readonly kind: 'described' } & RawModel)
  | { readonly kind: 'failed'; readonly failure: BuildFailure }
  /** The build configures, but our script could not describe it. */
  | { readonly kind: 'unreadable'; readonly cause: string };

/** Runs the model script, which writes into the given empty folder. */
export async function describeBuild(
  launcher: Launcher,
  args: readonly string[],
  folder: string,
): Promise<Description> {
  const output = new BuildConsole();
  const status = await launcher.run([`-Dripple.model=${folder}`, ...args], output.accept);
  const names = await readdir(folder);
  const read = <K extends keyof RawFiles>(kind: K) =>
    Promise.all(
      names
        .filter((name) => name.startsWith(`${kind}-`))
        .map(async (name) => JSON.parse(await readFile(join(folder, name), 'utf8')) as RawFiles[K]),
    );

  const version = (await read('gradle'))[0]?.version ?? (await askVersion(launcher));
  requireSupported(version);
  if (status !== 0) {
    const [failure] = await read('failure');
    const file = /'(.+)'/.exec(failure?.source ?? '')?.[1];
    const message = failure?.messages.join('\n') ?? output.cause();
    return {
      kind: 'failed',
      failure: file && failure?.line ? { message, file, line: failure.line } : { message },
    };
  }
  const [[problem], [tree], builds] = await Promise.all([read('problem'), read('tree'), read('build')]);
  if (problem || !tree)
    return { kind: 'unreadable', cause: problem?.message ?? 'Gradle announced no task graph' };
  return { kind: 'described', version, tree, builds };
}

/** For when Gradle did not get as far as our script. */
async function askVersion(launcher: Launcher): Promise<string> {
  const output = new BuildConsole();
  let version: string | undefined;
  await launcher.run(['--version'], (line) => {
    output.accept(line);
    version ??= /^Gradle (\d+\.\d\S*)/.exec(line)?.[1];
  });
  if (version !== undefined) return version;
  const said = output.cause();
  throw new UsageError(
    /JAVA_HOME|java'?:? (command )?not found|java: No such file/.test(said)
      ? 'Gradle cannot find Java. Install a JDK, and set JAVA_HOME to it or put java on the PATH.'
      : `Gradle does not start. Make \`--version\` work, or set \`gradle\` to another executable. It said:\n${said}`,
  );
}

function requireSupported(version: string): void {
  const [major = 0, minor = 0] = version.split('.').map((part) => parseInt(part, 10));
  if (major > 7 || (major === 7 && minor >= 6)) return;
  throw new UsageError(
    `This is Gradle ${version}, and Ripple needs 7.6 or later. Upgrade with \`./gradlew wrapper --gradle-version 7.6.4\`.`,
  );
}
