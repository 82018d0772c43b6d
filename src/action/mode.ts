// Which part of the work a step does, and the inputs that go with each part.
import { UsageError } from '../base/errors.js';
import { parseChoice, parseShard } from '../pipeline/request.js';
import type { Job } from './job.js';
import { parseNeeds, type Needs } from './needs.js';

const MODES = ['all', 'plan', 'run', 'report'] as const;
export type Mode = (typeof MODES)[number];

export const DEFAULT_PIPELINE = 'default';

export type Role =
  | { readonly mode: 'all' }
  | { readonly mode: 'plan' }
  | { readonly mode: 'run'; readonly shard: number }
  | { readonly mode: 'report'; readonly needs: Needs };

/** An input's text, or undefined if it is not set. */
export type Given = (name: string) => string | undefined;

const PLANNING = ['tasks', 'base', 'select', 'ignore', 'always-run', 'volatile', 'scope', 'cache', 'retries'];
const REPORTING = ['check-name', 'comment'];
const WITHOUT_EFFECT: Readonly<Record<Mode, readonly string[]>> = {
  all: ['shards', 'pipeline', 'needs'],
  plan: ['needs', ...REPORTING],
  run: [...PLANNING, 'shards', 'needs', ...REPORTING],
  report: [...PLANNING, 'shards'],
};

/** Refuses nothing. A mode that does not exist is reported as a single step would report it. */
export function modeOf(given: Given): Mode {
  return MODES.find((mode) => mode === given('mode')?.toLowerCase()) ?? 'all';
}

export function readRole(given: Given, { event }: Job): Role {
  const [typed, shard, needs] = [given('mode'), parseShard('shard', given('shard')), given('needs')];
  if (typed === undefined && event.name === 'issue_comment') {
    throw new UsageError(
      'This version of Ripple does not answer comments. Do not run it on `issue_comment`, or set `mode: all` to build what is checked out.',
    );
  }
  const mode = parseChoice('mode', typed, MODES) ?? 'all';
  if (mode === 'run') {
    if (shard === undefined) throw new UsageError('`mode: run` needs `shard: ${{ matrix.shard }}`.');
    return { mode, shard };
  }
  if (shard !== undefined) throw new UsageError('`shard` goes with `mode: run`. Set the mode, or remove it.');
  return mode === 'report' ? { mode, needs: parseNeeds(needs) } : { mode };
}

/** It becomes part of an artifact's name. */
export function parsePipeline(typed = DEFAULT_PIPELINE): string {
  if (/^[\w.-]{1,64}$/.test(typed)) return typed;
  throw new UsageError(
    `\`pipeline\` cannot be "${typed}". Use up to 64 letters, digits, dots, dashes and underscores.`,
  );
}

/** A warning about inputs that are set, but that another mode reads. */
export function strayInputs(given: Given): string | undefined {
  const mode = modeOf(given);
  const names = WITHOUT_EFFECT[mode].filter((name) => given(name) !== undefined);
  if (names.length === 0) return undefined;
  const fix =
    mode === 'all'
      ? 'Shards take three jobs, with `mode: plan`, `run` and `report`.'
      : 'The plan step decides what runs and how, and the report step where it is reported.';
  return `\`mode: ${mode}\` ignores ${names.map((name) => `\`${name}\``).join(', ')}. ${fix}`;
}
