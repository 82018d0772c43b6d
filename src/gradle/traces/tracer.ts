import { copyFile, mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { BuildEvent } from '../../model/events.js';
import type { JvmTrace, Tracing } from '../../model/trace.js';
import type { PortablePaths } from '../portable-paths.js';
import { parseTrace, unusable, type TraceContent } from './trace-file.js';

/** The one that -javaagent names, and the one that its manifest puts on the boot class path. */
const JARS = ['ripple-agent.jar', 'ripple-recorder.jar'] as const;

/** What init/run-trace.gradle logs as a task's JVMs are about to start. */
export interface TracedEvent {
  readonly event: 'traced';
  readonly task: string;
  readonly folder: string;
  readonly classpath: readonly string[];
  readonly problem: string | null;
}

export interface Places {
  readonly root: string;
  /** Holds the agent's jars. */
  readonly agent: string;
  readonly scratch: string;
  /** Within `scratch`, for this invocation alone. */
  readonly folder: string;
  readonly portable: PortablePaths;
}

/** The traces of one invocation of Gradle. */
export class Tracer {
  readonly #tracing: Tracing;
  readonly #places: Places;
  readonly #traced = new Map<string, TracedEvent>();
  #obstacle: string | undefined;

  constructor(tracing: Tracing, places: Places) {
    this.#tracing = tracing;
    this.#places = places;
  }

  /** The init script's options, unless no JVM here could take the agent. */
  async prepare(): Promise<object | undefined> {
    const { root, scratch, folder, portable } = this.#places;
    this.#obstacle = await this.#install();
    if (this.#obstacle !== undefined) return undefined;
    return {
      tasks: this.#tracing.tasks,
      libraries: this.#tracing.libraries.map((library) => resolve(root, library)),
      root,
      ignored: [scratch, ...portable.nestedTools],
      agent: join(folder, JARS[0]),
      folder,
    };
  }

  accept(event: TracedEvent): void {
    this.#traced.set(event.task, event);
  }

  async collect(events: readonly BuildEvent[]): Promise<JvmTrace[]> {
    const traces: JvmTrace[] = [];
    for (const task of this.#tracing.tasks) {
      const classpath = this.#traced.get(task)?.classpath.map(this.#places.portable.path) ?? [];
      for (const content of await this.#contentsOf(task, events))
        traces.push({ task, classpath, ...content });
    }
    await rm(this.#places.folder, { recursive: true, force: true }).catch(() => undefined);
    return traces;
  }

  /** A JVM gets copies, because it cannot load an agent from every path at which Ripple may be installed. */
  async #install(): Promise<string | undefined> {
    const { agent, folder } = this.#places;
    if (process.platform === 'win32') return 'the agent does not work on Windows';
    if (/[=:]|[^ -~]/.test(folder)) return 'Java cannot load an agent from the path of the temporary folder';
    try {
      await mkdir(folder);
      await Promise.all(JARS.map((jar) => copyFile(join(agent, jar), join(folder, jar))));
      return undefined;
    } catch {
      return 'this copy of Ripple lacks the agent';
    }
  }

  async #contentsOf(task: string, events: readonly BuildEvent[]): Promise<TraceContent[]> {
    const traced = this.#traced.get(task);
    if (traced?.problem) return [unusable(traced.problem)];
    const contents = traced ? await this.#read(traced.folder) : [];
    const own = events.filter((event) => event.task === task);
    const jvms = new Set(own.flatMap((event) => (event.event === 'test' ? [event.jvm] : [])));
    const executed = own.some(
      (event) => event.event === 'finish' && (event.outcome === 'executed' || event.outcome === 'failed'),
    );
    if (contents.length < Math.max(jvms.size, executed ? 1 : 0))
      contents.push(unusable(this.#obstacle ?? 'its JVM got no agent'));
    return contents;
  }

  async #read(folder: string): Promise<TraceContent[]> {
    const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.trace'));
    const contents: TraceContent[] = [];
    for (const name of names.sort((a, b) => parseInt(a) - parseInt(b))) {
      const text = await readFile(join(folder, name), 'utf8').catch(() => '');
      contents.push(parseTrace(text, this.#places.portable.path));
    }
    return contents;
  }
}
