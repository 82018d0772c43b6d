// Which part of the work a step does, and the inputs that go with each part.
import { UsageError } from '../../base/errors.js';
import { parseChoice, parseShard } from '../../pipeline/parse-values.js';
import { parseNeeds, type Needs } from './needs.js';

const MODES = ['all', 'plan', 'run', 'report', 'comment'] as const;
type Mode = (typeof MODES)[number];

export const DEFAULT_PIPELINE = 'default';

export type ModeInputs =
  | { readonly mode: 'all' }
  | { readonly mode: 'plan' }
  | { readonly mode: 'run'; readonly shard: number }
  | { readonly mode: 'report'; readonly needs: Needs };

/** An input's text, or undefined if it is not set. */
export type Given = (name: string) => string | undefined;

const PLANNING = [
  'tasks',
  'base',
  'select',
  'ignore',
  'always-run',
  'volatile',
  'scope',
  'cache',
  'trace',
  'retries',
];
const REPORTING = ['check-name', 'comment'];
const WITHOUT_EFFECT: Readonly<Record<Mode, readonly string[]>> = {
  all: ['shards', 'pipeline', 'needs'],
  plan: ['needs', ...REPORTING],
  run: [...PLANNING, 'shards', 'needs', ...REPORTING],
  report: [...PLANNING, 'shards'],
  comment: [
    ...PLANNING,
    ...REPORTING,
    'arguments',
    'directory',
    'gradle',
    'shards',
    'shard',
    'pipeline',
    'needs',
    'artifact',
    'mask',
  ],
};
const WHERE_INSTEAD: Partial<Record<Mode, string>> = {
  all: 'Shards take three jobs, with `mode: plan`, `run` and `report`.',
  comment: "It builds nothing: the pull request's own workflow does, with its own inputs.",
};

/** For a step that builds. It refuses nothing: a wrong mode is reported as a single step would report it. */
export function modeOf(given: Given): ModeInputs['mode'] {
  const mode = MODES.find((each) => each === given('mode')?.toLowerCase()) ?? 'all';
  return mode === 'comment' ? 'all' : mode;
}

/** For a step that builds. */
export function readModeInputs(given: Given): ModeInputs {
  const [shard, needs] = [parseShard('shard', given('shard')), given('needs')];
  const mode = parseChoice('mode', given('mode'), MODES) ?? 'all';
  if (mode === 'comment')
    throw new UsageError(
      '`mode: comment` answers comments. Put it in a workflow that runs on `issue_comment`.',
    );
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
export function strayInputs(given: Given, mode: Mode = modeOf(given)): string | undefined {
  const names = WITHOUT_EFFECT[mode].filter((name) => given(name) !== undefined);
  if (names.length === 0) return undefined;
  const fix =
    WHERE_INSTEAD[mode] ??
    'The plan step decides what runs and how, and the report step where it is reported.';
  return `\`mode: ${mode}\` ignores ${names.map((name) => `\`${name}\``).join(', ')}. ${fix}`;
}
