// What the agent costs. CPU time, unlike wall time, is little changed by other work on the machine.
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { outputOf } from '../../scripts/command.js';
import { removeFolder } from '../../scripts/files.js';
import { sum } from '../../src/base/collections.js';
import { UsageError } from '../../src/base/errors.js';
import { mean, printHead, printRow, seconds, type Target } from '../figures.js';
import type { Subject } from '../speed/subject.js';

const MOST_CPU = 1.08;
const MS_PER_TICK = 10;

type Trace = 'auto' | 'off';

interface Cpu {
  /** Of the daemon's children. */
  readonly tests: number;
  /** With the daemon, Gradle's client and Ripple. */
  readonly all: number;
}

/** Milliseconds of a process and of its children that have ended, from the text of `/proc/PID/stat`. */
export function cpuIn(stat: string): { own: number; children: number } {
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const ms = (from: number) => sum(fields.slice(from, from + 2).map(Number)) * MS_PER_TICK;
  return { own: ms(11), children: ms(13) };
}

/** Full runs from an empty store, with and without the agent in turn. */
export async function measureAgent(
  subject: Subject,
  cli: readonly string[],
  pairs: number,
): Promise<Target[]> {
  if (!existsSync('/proc/self/stat')) throw new UsageError('CPU time is read from /proc, so use Linux.');
  const runs = new MeteredRuns(subject, cli);
  const results: Record<Trace, Cpu>[] = [];
  try {
    for (let turn = 0; turn < pairs; turn++) {
      const pair = await subject.saved(`agent-${turn}`, async () =>
        turn % 2 === 0
          ? { auto: await runs.full('auto'), off: await runs.full('off') }
          : { off: await runs.full('off'), auto: await runs.full('auto') },
      );
      results.push(pair);
    }
  } finally {
    await runs.stop();
  }

  const meanOf = (trace: Trace, part: keyof Cpu) => mean(results.map((pair) => pair[trace][part]));
  const ratioOf = (part: keyof Cpu) => meanOf('auto', part) / meanOf('off', part);
  printHead(
    `${subject.title}, CPU time of a full run`,
    'Trace off',
    'Trace on',
    'Ratio',
    'Ratio of each pair',
  );
  for (const [title, part] of [
    ['Test JVMs', 'tests'],
    ['All processes', 'all'],
  ] as const) {
    const each = results.map(({ auto, off }) => (auto[part] / off[part]).toFixed(2)).join(', ');
    printRow(
      title,
      seconds(meanOf('off', part)),
      seconds(meanOf('auto', part)),
      ratioOf(part).toFixed(2),
      each,
    );
  }
  console.log();
  return [
    {
      name: `${subject.title}: CPU time of a full run with the agent`,
      target: `${MOST_CPU} or less`,
      result: ratioOf('all').toFixed(2),
      met: ratioOf('all') <= MOST_CPU,
    },
  ];
}

/** They have a daemon to themselves, so that all its time is theirs. */
class MeteredRuns {
  readonly #registry: string;
  #isWarm = false;

  constructor(
    private readonly subject: Subject,
    private readonly cli: readonly string[],
  ) {
    this.#registry = join(subject.origin.scratch, 'daemons');
  }

  async full(trace: Trace): Promise<Cpu> {
    // A daemon's first build takes far more than its later ones.
    if (!this.#isWarm) await this.#run('auto');
    this.#isWarm = true;
    return this.#run(trace);
  }

  async stop(): Promise<void> {
    for (const pid of await this.#daemons()) process.kill(pid);
  }

  async #run(trace: Trace): Promise<Cpu> {
    const { env } = this.subject.origin;
    const [cwd, store] = [await this.subject.checkout('metered'), this.subject.path('caches', 'metered')];
    await removeFolder(store);
    const before = await this.#usedSoFar();
    await outputOf(process.execPath, [...this.cli, 'run', 'check', '--trace', trace, '--store', store], {
      cwd,
      env: {
        ...env,
        GRADLE_OPTS: `${env.GRADLE_OPTS} -Dorg.gradle.daemon.registry.base=${this.#registry}`,
      },
    });
    if ((await this.#daemons()).length === 0)
      throw new UsageError('No daemon is left to read the time from.');
    const after = await this.#usedSoFar();
    return { tests: after.tests - before.tests, all: after.all - before.all };
  }

  async #usedSoFar(): Promise<Cpu> {
    const cpuOf = async (pid: number) => cpuIn(await readFile(`/proc/${pid}/stat`, 'utf8'));
    const daemons = await Promise.all((await this.#daemons()).map(cpuOf));
    const tests = sum(daemons.map(({ children }) => children));
    return { tests, all: tests + sum(daemons.map(({ own }) => own)) + (await cpuOf(process.pid)).children };
  }

  async #daemons(): Promise<number[]> {
    const names = existsSync(this.#registry) ? await readdir(this.#registry, { recursive: true }) : [];
    return names
      .flatMap((name) => /daemon-(\d+)\.out\.log$/.exec(name)?.[1] ?? [])
      .filter((pid) => existsSync(`/proc/${pid}`))
      .map(Number);
  }
}
