import spawn from 'cross-spawn';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, UsageError } from '../../base/errors.js';
import { commandFor, type Command } from './executable.js';
import { supervise } from './supervise.js';
import { tailFile } from './tail.js';

const BUILD_FILES = ['settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts'];
/** The build's code must not see the action's inputs, nor the runner's credentials. */
const WITHHELD = /^(INPUT_|ACTIONS_.*TOKEN)/i;

export interface LaunchOptions {
  readonly directory: string;
  /** A name on the PATH or an absolute path. By default the wrapper, else `gradle`. */
  readonly executable: string | undefined;
  readonly env: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
  /** The file to which all output is appended. One file keeps errors in their place among the rest. */
  readonly log: string;
}

export function hasBuild(directory: string): boolean {
  return BUILD_FILES.some((name) => existsSync(join(directory, name)));
}

/** Starts Gradle's client, and stops it on a signal, which makes the daemon cancel the build. */
export class Launcher {
  readonly #options: LaunchOptions;
  readonly #command: Command;
  readonly #windows = process.platform === 'win32';

  constructor(options: LaunchOptions) {
    if (!hasBuild(options.directory)) {
      throw new UsageError(
        `There is no Gradle build in ${options.directory}. Set \`directory\` to the folder that holds settings.gradle.`,
      );
    }
    this.#options = options;
    this.#command = commandFor(options.directory, options.executable, this.#windows);
  }

  /** Resolves to the exit status. Throws the signal's reason once Gradle has stopped for it. */
  run(args: readonly string[], onLine: (line: string) => void): Promise<number> {
    return tailFile(this.#options.log, (output) => this.#spawn(args, output), onLine, 'console');
  }

  async #spawn(args: readonly string[], output: number): Promise<number> {
    const { directory, env, signal } = this.#options;
    signal.throwIfAborted();
    if (this.#windows && args.some((word) => /[\r\n]/.test(word))) {
      throw new UsageError(
        'Windows cannot pass Gradle an argument with a line break. Set the property through a variable named ORG_GRADLE_PROJECT_<name>.',
      );
    }
    const [command, ...leading] = this.#command;
    const child = spawn(command, [...leading, ...args], {
      cwd: directory,
      env: Object.fromEntries(Object.entries(env).filter(([name]) => !WITHHELD.test(name))),
      stdio: ['ignore', output, output],
    });
    const release = supervise(child, signal);
    try {
      const status = await new Promise<number>((done, fail) => {
        child.on('error', (error) => {
          fail(explain(error, command));
        });
        child.on('exit', (code) => {
          done(code ?? 1);
        });
      });
      signal.throwIfAborted();
      return status;
    } finally {
      release();
    }
  }
}

function explain(error: Error, command: string): Error {
  switch (codeOf(error)) {
    case 'ENOENT':
      return new UsageError(
        `Cannot find ${command}. Commit the Gradle wrapper, put gradle on the PATH, or set \`gradle\` to the executable.`,
      );
    case 'EACCES':
      return new UsageError(
        `Cannot execute ${command}. Set \`gradle\` to an executable file, such as bin/gradle.`,
      );
    default:
      return error;
  }
}
