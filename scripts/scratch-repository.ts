import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, realpath, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { outputOf, runCommand, startCommand, type CommandResult, type StartedCommand } from './command.js';
import { removeFolder, writeFiles, type Files } from './files.js';
import { gradleEnvironment } from './gradle-home.js';
import { newestGradle, type GradleInstallation } from './gradle-installations.js';
import { cliArguments } from './project.js';

export interface RepositoryOptions {
  /** By default the newest. */
  readonly gradle?: GradleInstallation;
  /** A folder to copy. Files that are given as well are written over the copy. */
  readonly from?: string;
  /** For `--trace`, wherever a command could take that and names none. */
  readonly trace?: string;
}

export interface RippleOptions {
  /** Variables to add, or with `undefined` to remove. */
  readonly env?: NodeJS.ProcessEnv;
  /** Another folder to keep the CLI's default store under: a path, or a new name for an empty one. */
  readonly store?: string;
  /** Relative to the repository's root. */
  readonly cwd?: string;
  /** Show the output instead of collecting it. */
  readonly inherit?: boolean;
}

const GRADLE_OUTPUT = ['build', '.gradle', '.kotlin'];

/** What a surrounding workflow or git hook would leak into the commands run here. */
const AMBIENT_VARIABLE = /^(GITHUB_|ACTIONS_|INPUT_|GIT_|CI$)/;

const GIT_ENVIRONMENT = {
  // Git for Windows knows this name too, and refuses that of `os.devNull`.
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Ripple',
  GIT_AUTHOR_EMAIL: 'ripple@example.invalid',
  GIT_COMMITTER_NAME: 'Ripple',
  GIT_COMMITTER_EMAIL: 'ripple@example.invalid',
};

/** A throwaway git repository in which to run Gradle and Ripple. Paths are relative to its root. */
export class ScratchRepository {
  /** The working tree. */
  readonly root: string;
  /** The cache folder that the CLI is given, outside the working tree. Its default store is under it. */
  readonly store: string;
  readonly #running = new Set<StartedCommand>();

  private constructor(
    /** Holds the working tree and the store, and has room for whatever else should go when they do. */
    readonly scratch: string,
    readonly installation: GradleInstallation,
    readonly env: Readonly<NodeJS.ProcessEnv>,
    private readonly trace: string | undefined,
  ) {
    this.root = join(scratch, 'repository');
    this.store = join(scratch, 'store');
  }

  /** Makes a repository with one commit on `main`. */
  static async create(files: Files, options: RepositoryOptions = {}): Promise<ScratchRepository> {
    const installation = options.gradle ?? (await newestGradle());
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !AMBIENT_VARIABLE.test(name))),
      ...GIT_ENVIRONMENT,
      ...(await gradleEnvironment(installation)),
    };
    // git and Gradle report real paths, and the temporary folder may lie behind a link.
    const scratch = await realpath(await mkdtemp(join(tmpdir(), 'ripple-')));
    const repository = new ScratchRepository(scratch, installation, env, options.trace);
    try {
      await repository.#initialise(files, options.from);
    } catch (error) {
      await repository.dispose();
      throw error;
    }
    return repository;
  }

  async #initialise(files: Files, from: string | undefined): Promise<void> {
    await mkdir(this.root);
    if (from) {
      const filter = (path: string): boolean => !['.git', ...GRADLE_OUTPUT].includes(basename(path));
      await cp(from, this.root, { recursive: true, filter });
    }
    await this.write(files);
    if (!(await this.exists('.gitignore'))) {
      await this.write({ '.gitignore': GRADLE_OUTPUT.map((name) => `${name}/\n`).join('') });
    }
    await this.git('init', '--quiet', '--initial-branch=main');
    // git reads the user's own ignore and attributes files even without the user's configuration.
    for (const setting of ['core.excludesFile', 'core.attributesFile'])
      await this.git('config', setting, join(this.scratch, 'no-such-file'));
    await this.commit('Start');
  }

  path(path: string): string {
    return resolve(this.root, path);
  }

  read(path: string): Promise<string> {
    return readFile(this.path(path), 'utf8');
  }

  exists(path: string): Promise<boolean> {
    return Promise.resolve(existsSync(this.path(path)));
  }

  write(files: Files): Promise<void> {
    return writeFiles(this.root, files);
  }

  /** Replaces the first occurrence. It works on bytes, so a file in another encoding stays intact. */
  async edit(path: string, from: string, to: string): Promise<void> {
    const content = await readFile(this.path(path));
    const start = content.indexOf(from);
    if (start < 0) throw new Error(`${path} does not contain ${JSON.stringify(from)}`);
    const rest = content.subarray(start + Buffer.byteLength(from));
    await this.write({ [path]: Buffer.concat([content.subarray(0, start), Buffer.from(to), rest]) });
  }

  remove(path: string): Promise<void> {
    return rm(this.path(path), { recursive: true });
  }

  async move(from: string, to: string): Promise<void> {
    await mkdir(dirname(this.path(to)), { recursive: true });
    await rename(this.path(from), this.path(to));
  }

  /** Returns the output without its final line break, and throws if git fails. */
  async git(...args: string[]): Promise<string> {
    return (await outputOf('git', args, { cwd: this.root, env: this.env })).trimEnd();
  }

  /** Commits everything and returns the commit's id. */
  async commit(message = 'Change'): Promise<string> {
    await this.git('add', '--all');
    await this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this.git('rev-parse', 'HEAD');
  }

  /** Returns the working tree to HEAD. Ignored files, such as Gradle's output, stay. */
  async reset(): Promise<void> {
    await this.git('reset', '--quiet', '--hard');
    await this.git('clean', '--quiet', '--force', '-d');
  }

  /** Runs Gradle without Ripple. */
  gradle(...args: string[]): Promise<CommandResult> {
    return runCommand(this.installation.executable, args, { cwd: this.root, env: this.env });
  }

  ripple(args: readonly string[], options?: RippleOptions): Promise<CommandResult> {
    return this.start(args, options).result;
  }

  /** Starts Ripple without waiting for it. */
  start(args: readonly string[], options: RippleOptions = {}): StartedCommand {
    const store = resolve(this.scratch, options.store ?? this.store);
    const plans =
      /^(run|plan|why|rerun)$/.test(args[0] ?? '') && !args.includes('--plan') && !args.includes('--trace');
    const all = plans && this.trace !== undefined ? args.toSpliced(1, 0, '--trace', this.trace) : args;
    const command = startCommand(process.execPath, [...cliArguments(), ...all], {
      cwd: this.path(options.cwd ?? '.'),
      env: { ...this.env, XDG_CACHE_HOME: store, ...options.env },
      inherit: options.inherit,
    });
    this.#running.add(command);
    command.child.on('close', () => this.#running.delete(command));
    return command;
  }

  /** Stops any Ripple that is still running and removes the scratch folder. */
  async dispose(): Promise<void> {
    for (const { child } of this.#running) child.kill();
    await Promise.allSettled([...this.#running].map(({ result }) => result));
    await removeFolder(this.scratch).catch((error: unknown) => {
      // Windows removes no file that the daemon, which lives on, still has open.
      if (process.platform !== 'win32') throw error;
    });
  }
}
