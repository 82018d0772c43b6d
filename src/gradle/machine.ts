// What a build finds on this machine (variables, JDKs, Gradle's user files), as far as no JVM is needed to tell.
// It only decides whether Gradle may be left unstarted. What goes into keys is `system` in init/model.gradle.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withoutCredentials } from './credentials.js';

/** These differ between two runs of one workflow, or between two terminals. */
const PER_RUN =
  /^(GITHUB_|ACTIONS_|INPUT_|STATE_|SSH_|TERM|XDG_SESSION_|RUNNER_(NAME|TRACKING_ID|TEMP)$|MEMORY_PRESSURE_|(_|PWD|OLDPWD|SHLVL|HOSTNAME|COLUMNS|LINES|INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID)$)/;
/** Where Gradle looks for toolchains, below the home folder or the root. */
const JDK_FOLDERS = ['/usr/lib/jvm', '/Library/Java/JavaVirtualMachines', '.sdkman/candidates/java', '.jdks'];

export interface Machine {
  readonly env: NodeJS.ProcessEnv;
  /** Undefined for the wrapper, or else `gradle` on the PATH. */
  readonly executable: string | undefined;
  /** The per-run variables that the build reads, and that therefore count, or `*` for all. */
  readonly variables: readonly string[];
}

function variablesIn(env: NodeJS.ProcessEnv, keep: (name: string) => boolean): Record<string, string> {
  const names = Object.keys(env).filter(keep).sort();
  return Object.fromEntries(names.map((name) => [name, env[name] ?? '']));
}

export const isPerRunVariable = (variable: string) => PER_RUN.test(variable);

/** The commit, ref and id of this run. A build may copy one into a setting, such as its version. */
export function runIdentifiers(env: NodeJS.ProcessEnv): string[] {
  return Object.values(variablesIn(env, (name) => /^GITHUB_(SHA|RUN_ID|(HEAD_)?REF(_NAME)?)$/.test(name)));
}

/** Changes when the machine could give the build another model. It may hold secrets, so store only its digest. */
export function machineFingerprint(
  { env, executable, variables }: Machine,
  digestAt: (path: string) => string,
): string[] {
  const counts = (name: string) =>
    !isPerRunVariable(name) || variables.includes(name) || variables.includes('*');
  const userHome = env.GRADLE_USER_HOME ?? join(homedir(), '.gradle');
  const [gradle, java] = [onPath(executable ?? 'gradle', env), onPath('java', env)];
  const jdks = [
    ...JDK_FOLDERS.map((folder) => (isAbsolute(folder) ? folder : join(homedir(), folder))),
    join(userHome, 'jdks'),
  ].flatMap((folder) => namesIn(folder).map((name) => join(folder, name)));
  const javaHomes = [env.JAVA_HOME, java && dirname(dirname(java)), ...jdks].flatMap((home) => home ?? []);
  const gradleHome = gradle && dirname(dirname(gradle));
  const files = [
    // Another release of Ripple may compute other keys.
    fileURLToPath(import.meta.url),
    ...['gradle.properties', 'init.gradle', 'init.gradle.kts', 'init.d'].map((name) => join(userHome, name)),
    ...javaHomes.map((home) => join(home, 'release')),
    ...(gradle && gradleHome
      ? [gradle, join(gradleHome, 'init.d'), join(gradleHome, 'gradle.properties')]
      : []),
  ];
  return [
    `${process.platform} ${process.arch}`,
    JSON.stringify(withoutCredentials(variablesIn(env, counts))),
    JSON.stringify([executable, gradle, jdks, gradleHome && namesIn(join(gradleHome, 'lib'))]),
    ...files.map(digestAt),
  ];
}

function onPath(command: string, env: NodeJS.ProcessEnv): string | undefined {
  const folders = isAbsolute(command) ? [''] : (env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd', ''] : [''];
  const found = folders
    .flatMap((folder) => endings.map((end) => join(folder, command + end)))
    .find(existsSync);
  return found && realpathSync(found);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
