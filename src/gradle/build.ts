import { mkdtemp, readFile, realpath, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildEvent } from '../model/events.js';
import type { BuildFailure, Execution, RunOptions } from '../model/execution.js';
import type { Model } from '../model/task.js';
import type { CommandLine } from './command-line.js';
import { PortablePaths } from './portable-paths.js';
import { BuildConsole } from './process/console.js';
import { Launcher, type LaunchOptions } from './process/launcher.js';
import { tailFile } from './process/tail.js';
import { assembleModel } from './read-model/assemble-model.js';
import { describeBuild } from './read-model/describe-build.js';
import { writtenWhileConfiguring } from './read-model/written-files.js';
import { Tracer, type TracedEvent } from './traces/tracer.js';

/** The bundles carry a copy of these folders beside them. */
const SCRIPTS = join(dirname(fileURLToPath(import.meta.url)), 'init');
const AGENT = join(dirname(SCRIPTS), 'agent');

/** A task asks in the event log whether it may reuse outputs, and waits for a file `<question>.yes` or `.no`. */
interface ReuseQuestion {
  readonly event: 'question';
  readonly task: string;
  readonly question: string;
}

export interface Observer {
  output(line: string): void;
  event(event: BuildEvent): void;
}

export type ModelResult =
  | { readonly kind: 'model'; readonly model: Model }
  | { readonly kind: 'failed'; readonly failure: BuildFailure }
  | { readonly kind: 'unreadable'; readonly cause: string };

/** What init/cache.gradle made of the build's own set-up. */
export interface CacheState {
  /** `ours` is Ripple's folder and `own` the build's local cache. The build may turn off caching, or only that cache. */
  readonly use: 'ours' | 'own' | 'off' | 'local-off';
  readonly remote: boolean;
}

export interface BuildOptions extends LaunchOptions {
  /** The repository's root. */
  readonly root: string;
  readonly commandLine: CommandLine;
  /** A private folder that the caller removes. */
  readonly scratch: string;
  /** The folder for the local build cache, and whether a build that already has a cache keeps its own. */
  readonly cache: { readonly folder: string; readonly keepOwn: boolean } | undefined;
}

/** One Gradle build in one checkout, always invoked with the user's own command line. */
export class Build {
  readonly #options: BuildOptions;
  readonly #launcher: Launcher;
  #portable: PortablePaths;
  #cacheState: CacheState | undefined;
  #runArguments: readonly string[] = [];

  constructor(options: BuildOptions) {
    this.#options = options;
    this.#launcher = new Launcher(options);
    this.#portable = new PortablePaths(options.root, {});
  }

  /** From the repository's root, with slashes. */
  get directory(): string {
    return this.#portable.path(this.#options.directory);
  }

  /** Known once the model has been read with a cache folder. */
  get cacheState(): CacheState | undefined {
    return this.#cacheState;
  }

  /** Asks Gradle, in a dry run, which tasks the command line would run and what they read. */
  async readModel(): Promise<ModelResult> {
    const { root, commandLine, scratch, cache } = this.#options;
    const args = [
      ...['--init-script', join(SCRIPTS, 'model.gradle')],
      // Without --build-cache, so that the script can see what the build itself asks for.
      ...(cache ? [...cacheArguments(cache.folder), `-Dripple.cache.keepOwn=${String(cache.keepOwn)}`] : []),
      ...commandLine.forModel(),
    ];
    const folder = await mkdtemp(join(scratch, 'model-'));
    const startedAt = Date.now();
    const description = await describeBuild(this.#launcher, args, folder);
    if (description.kind === 'unreadable') return description;
    if (description.kind === 'failed') {
      const { failure } = description;
      // Asking a task for its inputs can break a sound build, so see whether it also fails without our script.
      if ((await this.#launcher.run(commandLine.forDryRun(), () => undefined)) === 0)
        return { kind: 'unreadable', cause: failure.message.split('\n').at(-1) ?? '' };
      const message = failure.message.replaceAll(root + sep, '');
      return {
        kind: 'failed',
        failure: { ...failure, message, file: failure.file && this.#portable.path(failure.file) },
      };
    }
    const { model, portable, runArguments } = assembleModel(root, description, commandLine);
    this.#portable = portable;
    this.#runArguments = runArguments;
    const state = await readFile(join(folder, 'cache.json'), 'utf8').catch(() => undefined);
    this.#cacheState = state === undefined ? undefined : (JSON.parse(state) as CacheState);
    const pluginOutputs = description.tree.pluginBuilds.flatMap((build) => build.buildDirs);
    // The store may lie in the working tree, and be reached through a link.
    const store = cache ? [await realpath(dirname(cache.folder)).catch(() => cache.folder)] : [];
    const ours = [scratch, ...store, ...pluginOutputs].map(portable.path);
    const written = await writtenWhileConfiguring(root, model, startedAt, ours);
    const opaque =
      written === undefined ? model.logic.opaque : `${written} is written while the build is configured`;
    return { kind: 'model', model: { ...model, logic: { ...model.logic, opaque } } };
  }

  /** Runs the command line, less what the options leave out. */
  async execute(options: RunOptions, stage: Execution['stage'], observer?: Observer): Promise<Execution> {
    const { root, commandLine, scratch, cache } = this.#options;
    const folder = await mkdtemp(join(scratch, 'run-'));
    const [optionsFile, log] = [join(folder, 'options.json'), join(folder, 'events.ndjson')];
    const { reuse, tracing, ...given } = options;
    const places = { root, agent: AGENT, scratch, folder: join(folder, 'traces'), portable: this.#portable };
    const tracer = tracing && new Tracer(tracing, places);
    const added = { asking: reuse?.asking ?? [], tracing: await tracer?.prepare(), events: log };
    await writeFile(optionsFile, JSON.stringify({ ...given, ...added }));
    const args = [
      ...['--init-script', join(SCRIPTS, 'run.gradle')],
      `-Dripple.options=${optionsFile}`,
      ...(cache && this.#cacheState?.use === 'ours'
        ? [...cacheArguments(cache.folder), ...commandLine.withBuildCache()]
        : []),
      ...commandLine.forRun(stage === 'final'),
      ...this.#runArguments,
    ];
    const output = new BuildConsole((line) => observer?.output(line));
    const events: BuildEvent[] = [];
    const answer = async ({ task, question }: ReuseQuestion) => {
      const mayReuse = await reuse?.mayReuse(task).catch(() => false);
      // If this fails, Gradle stops waiting in the end and executes the task.
      await writeFile(join(folder, `${question}.${mayReuse ? 'yes' : 'no'}`), '').catch(() => undefined);
    };
    let answers = Promise.resolve();
    const status = await tailFile(
      log,
      () => this.#launcher.run(args, output.accept),
      (line, ended) => {
        // A daemon that died may leave half a line. The exit status tells of that failure.
        if (!ended) return;
        const parsed = JSON.parse(line) as BuildEvent | ReuseQuestion | TracedEvent;
        if (parsed.event === 'question') {
          answers = answers.then(() => answer(parsed));
          return;
        }
        if (parsed.event === 'traced') {
          tracer?.accept(parsed);
          return;
        }
        const event = this.#makePortable(parsed);
        events.push(event);
        observer?.event(event);
      },
    ).finally(() => answers);
    return {
      stage,
      events,
      failure: status === 0 ? undefined : { message: output.cause() },
      strayFailure: status !== 0 && output.sawStrayFailure,
      ...(tracer && { traces: await tracer.collect(events) }),
    };
  }

  #makePortable(event: BuildEvent): BuildEvent {
    if (event.event !== 'classpath') return event;
    const { path } = this.#portable;
    return { ...event, classpath: event.classpath.map(path), testDirs: event.testDirs.map(path) };
  }
}

function cacheArguments(folder: string): string[] {
  return ['--init-script', join(SCRIPTS, 'cache.gradle'), `-Dripple.cache=${folder}`];
}
