// From the runs of each commit to the figures of a replay.
import { sum } from '../base/collections.js';
import type { Commit, PlainRun, Replay, ReplayedCommit } from '../model/replay.js';
import type { Report } from '../model/report.js';
import { chargesOf, rankCauses } from './causes.js';
import { missesOf } from './misses.js';
import { amountOf, timeClasses, totalOf, type Timing } from './shares.js';
import { suggest } from './suggestions.js';

/** All that a replay has found so far. */
export interface Findings {
  readonly commits: readonly ReplayedCommit[];
  readonly timings: readonly Timing[];
  /** The loose files of the last commit that was built. */
  readonly loose: readonly string[];
  readonly notes: readonly string[];
}

export const NO_FINDINGS: Findings = { commits: [], timings: [], loose: [], notes: [] };

/** What was run on one commit. */
export interface Runs {
  readonly report: Pick<Report, 'conclusion' | 'tasks' | 'failure' | 'elapsedMs'>;
  /** The files that differ from the parent's, less the ignored ones. */
  readonly changed: readonly string[];
  readonly loose: ReadonlySet<string>;
  /** Without any cache. */
  readonly full: PlainRun | undefined;
  /** With a build cache that the earlier commits have filled. */
  readonly cached: PlainRun | undefined;
}

const NOTHING = { classes: 0, ms: 0 };

const isCold = ({ commits }: Findings) => commits.every(({ outcome }) => outcome === 'not-built');

export function withCommit(before: Findings, commit: Commit, runs: Runs): Findings {
  const { report, changed, full, cached } = runs;
  const { classes, timings } = timeClasses(report, before.timings);
  const charges = chargesOf(classes);
  const isLoose = (path: string) => runs.loose.has(path) || before.loose.includes(path);
  const named = charges.flatMap(({ causes }) =>
    causes.flatMap(({ kind, name }) => (kind === 'file' ? name : [])),
  );
  const executed = new Set(cached?.executed);
  const isGreen = report.conclusion === 'success';
  const replayed: ReplayedCommit = {
    ...commit,
    outcome: isGreen ? 'green' : classes.length > 0 ? 'red' : 'not-built',
    problem: isGreen ? undefined : problemIn(report),
    warmUp: isCold(before),
    all: amountOf(classes),
    run: totalOf(charges),
    charges,
    looseFiles: [...new Set([...changed, ...named])].filter(isLoose),
    onlyLoose: before.commits.at(-1)?.outcome === 'green' && changed.every(isLoose),
    elapsedMs: report.elapsedMs,
    gradle: cached && amountOf(classes.filter(({ task }) => executed.has(task))),
    beyondGradle: cached && chargesOf(classes.filter(({ task }) => !executed.has(task))),
    misses: full && missesOf(report, full),
  };
  const cachedRunBroke = cached?.failed && cached.failedTasks.length === 0 && classes.length > 0;
  const notes = cachedRunBroke
    ? [`On ${commit.id.slice(0, 7)}, plain Gradle failed outside any task, so its share may be too low.`]
    : [];
  return {
    commits: [...before.commits, replayed],
    timings,
    loose: [...runs.loose],
    notes: [...before.notes, ...notes],
  };
}

/** For a commit on which Gradle could not be started. */
export function withoutBuild(before: Findings, commit: Commit, problem: string): Findings {
  const replayed: ReplayedCommit = {
    ...commit,
    outcome: 'not-built',
    problem,
    warmUp: isCold(before),
    all: NOTHING,
    run: NOTHING,
    charges: [],
    looseFiles: [],
    onlyLoose: false,
    elapsedMs: 0,
  };
  return { ...before, commits: [...before.commits, replayed] };
}

function problemIn({ tasks, failure }: Runs['report']): string {
  const task = tasks.find(({ outcome }) => outcome === 'failed');
  if (!task) return failure?.message ?? 'The build failed.';
  const failed = task.classes.find(({ outcome }) => outcome === 'failed');
  return failed
    ? `${failed.name} failed in ${task.id}.`
    : [`${task.id} failed.`, ...task.messages.slice(1, 3)].join(' ');
}

/** @param files Those of the newest commit, less the ignored ones. */
export function summarize(findings: Findings, files: readonly string[], notes: readonly string[]): Replay {
  const { commits } = findings;
  const counted = commits.filter(({ warmUp, outcome }) => !warmUp && outcome !== 'not-built');
  const loose = new Set(findings.loose);
  return {
    version: 1,
    commits,
    total: {
      commits: counted.length,
      all: totalOf(counted.map(({ all }) => all)),
      run: totalOf(counted.map(({ run }) => run)),
      gradle: commits.some(({ gradle }) => gradle)
        ? totalOf(counted.flatMap(({ gradle }) => gradle ?? []))
        : undefined,
      misses: commits.some(({ misses }) => misses)
        ? sum(commits.map(({ misses = [] }) => misses.length))
        : undefined,
    },
    causes: rankCauses(counted.map(({ charges }) => charges)),
    suggestions: suggest(
      counted,
      files.filter((path) => !loose.has(path)),
    ),
    notes: [...notes, ...findings.notes],
  };
}
