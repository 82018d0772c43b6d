import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { cachePath } from '../scripts/cache.js';
import { projectPath } from '../scripts/project.js';
import { messageOf, UsageError } from '../src/base/errors.js';
import { SPEED_PARTS } from './speed/parts.js';
import type { Build } from './speed/subject.js';

/** These print their own tables, and write their targets to the file of `--json`. */
export const WITH_TARGETS: readonly string[] = ['scale', 'class-reading'];

/** These run in processes of their own. */
export const SCRIPTS: Readonly<Record<string, string>> = {
  scale: 'bench/scale/main.ts',
  'class-reading': 'bench/class-reading/main.ts',
  steps: 'bench/commons/edits.ts',
  cache: 'bench/cache/main.ts',
  'junit-xml': 'bench/junit-xml/main.ts',
  balance: 'bench/shards/balance.ts',
  'critical-path': 'bench/shards/critical-path.ts',
  safety: 'bench/safety/main.ts',
};

/** These measure the Spring application as well as Commons. */
export const ON_BOTH_BUILDS: readonly string[] = ['traces', 'agent'];
const BOTH_BUILDS: readonly Build[] = ['spring', 'commons'];

const DEFAULT_PARTS: readonly string[] = [...SPEED_PARTS, ...WITH_TARGETS];
const OTHER_PARTS = Object.keys(SCRIPTS).filter((name) => !DEFAULT_PARTS.includes(name));
const SMOKE_PARTS = SPEED_PARTS.filter((name) => name !== 'starts');

export const USAGE = `Usage: npm run bench -- [OPTION...] [PART...]

Parts:      ${DEFAULT_PARTS.join(', ')}
On request: ${OTHER_PARTS.join(', ')}

  --resume       keep what an earlier run measured with the same bundle and seed
  --seed SEED    decides the edits (default: 1)
  --sampled N    edits for share, and of each kind for traces (default: 200)
  --timed N      edits that are timed (default: 12)
  --repeats N    runs in which nothing is affected (default: 7)
  --pairs N      full runs with and without the agent (default: 3)
  --build NAME   for traces and agent: only spring, or only commons
  --report FILE  for share and starts: the JSON of a full run, in place of making one
  --cli FILE     a bundle's entry (default: dist/cli/index.js)
  --state DIR    for checkouts, caches and results (default: ${cachePath('bench')})
  --smoke        try the benchmark itself on examples/shop; its figures mean nothing`;

const OPTIONS = {
  resume: { type: 'boolean', default: false },
  seed: { type: 'string', default: '1' },
  sampled: { type: 'string' },
  timed: { type: 'string' },
  repeats: { type: 'string' },
  pairs: { type: 'string' },
  build: { type: 'string' },
  report: { type: 'string' },
  cli: { type: 'string' },
  state: { type: 'string' },
  smoke: { type: 'boolean', default: false },
  help: { type: 'boolean', default: false },
} as const;

function refuse(problem: string): never {
  throw new UsageError(`${problem}\n\n${USAGE}`);
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse(messageOf(error));
  }
}

export function readOptions(args: string[]) {
  const { values, positionals } = parse(args);
  const { smoke, report } = values;
  const count = (name: 'sampled' | 'timed' | 'repeats' | 'pairs', usual: number) => {
    const typed = values[name];
    if (typed === undefined) return smoke ? 2 : usual;
    return /^[1-9]\d*$/.test(typed) ? Number(typed) : refuse(`--${name} takes a number above 0.`);
  };
  const known: readonly string[] = smoke ? SMOKE_PARTS : [...DEFAULT_PARTS, ...OTHER_PARTS];
  for (const name of positionals)
    if (!known.includes(name)) refuse(`There is no part ${name}${smoke ? ' with --smoke' : ''}.`);
  if (report !== undefined && !existsSync(report)) refuse(`${report} does not exist.`);
  const builds = BOTH_BUILDS.filter((name) => (values.build ?? name) === name);
  if (builds.length === 0) refuse(`--build takes ${BOTH_BUILDS.join(' or ')}.`);
  return {
    ...values,
    builds,
    parts: positionals.length > 0 ? [...new Set(positionals)] : smoke ? SMOKE_PARTS : DEFAULT_PARTS,
    sampled: count('sampled', 200),
    timed: count('timed', 12),
    repeats: count('repeats', 7),
    pairs: count('pairs', 3),
    report,
    cli: resolve(values.cli ?? projectPath('dist/cli/index.js')),
    state: resolve(values.state ?? cachePath('bench')),
  };
}
