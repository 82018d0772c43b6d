// Runs `check` with plain Gradle and with the bundled CLI, in one daemon, each with a cache of its own.
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { delimiter, dirname } from 'node:path';
import { outputOf } from '../../scripts/command.js';
import { removeFolder, type Files } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import { lazy } from '../../src/base/collections.js';
import { messageOf, UsageError } from '../../src/base/errors.js';
import { subjectOf } from '../../src/model/plan.js';
import type { Report } from '../../src/model/report.js';
import type { planAsJson } from '../../src/render/plan-json.js';
import type { Subject } from './subject.js';

export type Side = 'gradle' | 'ripple';

export interface Run {
  readonly ms: number;
  /** Of Gradle's executable. */
  readonly starts: number;
  /** The Test tasks that executed. */
  readonly testTasks: number;
  /** Ripple's alone. */
  readonly report?: Report;
}

export type Pair = Readonly<Record<Side, Run>>;

const COUNTING_GRADLE = '#!/bin/sh\nprintf . >> "$BENCH_STARTS"\nexec "$BENCH_GRADLE" "$@"\n';

/** The time of each class that ran tests, by `task/class`. */
export function classTimes(report: Report | undefined): Map<string, number> {
  return new Map(
    (report?.tasks ?? []).flatMap(({ id, classes }) =>
      classes
        .filter(({ outcome }) => outcome !== 'not-run' && outcome !== 'empty')
        .map(({ name, ms }) => [subjectOf(id, name), ms] as const),
    ),
  );
}

/** The sides take turns at going first. */
export async function inTurn(turn: number, run: (side: Side) => Promise<Run>): Promise<Pair> {
  return turn % 2 === 0
    ? { gradle: await run('gradle'), ripple: await run('ripple') }
    : { ripple: await run('ripple'), gradle: await run('gradle') };
}

export class Race {
  readonly #subject: Subject;
  readonly #cli: readonly string[];

  /** @param cli Node's arguments. */
  constructor(subject: Subject, cli: readonly string[]) {
    this.#subject = subject;
    this.#cli = cli;
  }

  /** With an empty cache. What it leaves is the warm cache of all later runs. */
  first(side: Side): Promise<Run> {
    return this.#saved(`first-${side}`, async () => {
      await removeFolder(this.#cache(side));
      const run = await this.run(side, await this.#subject.checkout(side));
      await copyOver(this.#cache(side), this.#subject.path('warm', side));
      return run;
    });
  }

  async changed(name: string, side: Side, files: Files): Promise<Run> {
    await this.first(side);
    return this.#saved(`${name}-${side}`, async () => this.run(side, await this.warmCheckout(side, files)));
  }

  /** A clean checkout, and the cache as the first run left it. */
  async warmCheckout(side: Side, files?: Files): Promise<string> {
    await this.warmCache(side);
    return this.#subject.checkout(side, files);
  }

  async warmCache(side: Side): Promise<string> {
    await this.first(side);
    await copyOver(this.#subject.path('warm', side), this.#cache(side));
    return this.#cache(side);
  }

  /** The classes, as `task/class`, that Ripple would run after the first run and this change. */
  async planned(files: Files): Promise<string[]> {
    const [env, cwd] = [await this.#warmEnvironment(), await this.warmCheckout('ripple', files)];
    const args = [...this.#cli, 'plan', 'check', '--json', '--store', this.#cache('ripple')];
    const plan = JSON.parse(await outputOf(process.execPath, args, { cwd, env })) as ReturnType<
      typeof planAsJson
    >;
    return plan.tasks.flatMap(({ id, classes = [] }) =>
      classes.flatMap(({ name, run }) => (run ? subjectOf(id, name) : [])),
    );
  }

  async run(side: Side, cwd: string, variables: NodeJS.ProcessEnv = {}): Promise<Run> {
    const env = { ...(await this.#warmEnvironment()), ...variables };
    const [executable, ...args] =
      side === 'gradle'
        ? ['gradle', 'check', '--build-cache', '-I', projectPath('bench/speed/own-cache.gradle')]
        : [process.execPath, ...this.#cli, 'run', 'check', '--json', '--store', this.#cache(side)];
    await writeFile(env.BENCH_STARTS, '');
    const startedAt = performance.now();
    const output = await outputOf(executable, args, { cwd, env });
    const ms = performance.now() - startedAt;
    const starts = (await readFile(env.BENCH_STARTS)).length;
    if (side === 'gradle')
      return { ms, starts, testTasks: new Set(output.match(/^> Task \S*:test$/gm)).size };
    const report = JSON.parse(output) as Report;
    const tested = report.tasks.filter(({ kind, outcome }) => kind === 'test' && outcome === 'executed');
    return { ms, starts, testTasks: tested.length, report };
  }

  /** A plan with a store of its own starts the daemon, fetches the libraries and warms the compiler. */
  readonly #warmEnvironment = lazy(async () => {
    const { origin } = this.#subject;
    const wrapper = this.#subject.path('bin', 'gradle');
    await mkdir(dirname(wrapper), { recursive: true });
    await writeFile(wrapper, COUNTING_GRADLE, { mode: 0o755 });
    const env = {
      ...origin.env,
      PATH: [dirname(wrapper), origin.env.PATH].join(delimiter),
      BENCH_GRADLE: origin.installation.executable,
      BENCH_STARTS: this.#subject.path('starts'),
      BENCH_CACHE: this.#cache('gradle'),
    };
    const cwd = await this.#subject.checkout('warm-up');
    await outputOf(process.execPath, [...this.#cli, 'plan', '--store', origin.store], { cwd, env });
    return env;
  });

  /** Some of Commons' tests depend on timing, so a red run gets one more try. */
  #saved(name: string, run: () => Promise<Run>): Promise<Run> {
    return this.#subject.saved(name, () =>
      run().catch((error: unknown) => {
        if (!(error instanceof UsageError)) throw error;
        console.error(`${messageOf(error)}\nTrying ${name} once more.`);
        return run();
      }),
    );
  }

  #cache(side: Side): string {
    return this.#subject.path('caches', side);
  }
}

async function copyOver(from: string, to: string): Promise<void> {
  await removeFolder(to);
  await cp(from, to, { recursive: true, preserveTimestamps: true });
}
