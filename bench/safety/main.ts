import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { cachePath } from '../../scripts/cache.js';
import { runScript } from '../../scripts/command.js';
import { withTemporaryFolder } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import { messageOf, UsageError } from '../../src/base/errors.js';
import { runCampaign } from './campaign.js';
import { renderDifferences, renderHarmless, renderTable } from './report.js';
import { copyCli } from './ripple.js';
import type { Subject } from './series.js';
import { SUBJECTS } from './subjects.js';

const USAGE = `Usage: npm run bench:safety -- [OPTION...] [SUBJECT|SERIES...]

  --only oracle|ripple     run one half; the Ripple half uses the stored oracle verdicts
  --from-base              give Ripple --base and an empty store, in place of a warm store
  --every N                give Ripple only every Nth fault
  --cli FILE               a bundle's entry (default: dist/cli/index.js)
  --seed SEED              decides the faults (default: 1)
  --detected N             end each series at N detected faults, if its quota is higher
  --replay SERIES:INDEX    try one fault again
  --saved                  keep to the saved copy of each subject, though its sources have changed
  --state DIR              where copies and verdicts are kept (default: ${cachePath('safety')})

Subjects: ${[...new Set(SUBJECTS.map(({ group }) => group))].join(', ')}
Series: ${SUBJECTS.flatMap(({ series }) => series.map(({ name }) => name)).join(', ')}`;

const OPTIONS = {
  only: { type: 'string' },
  'from-base': { type: 'boolean' },
  every: { type: 'string' },
  cli: { type: 'string' },
  seed: { type: 'string', default: '1' },
  detected: { type: 'string' },
  replay: { type: 'string' },
  saved: { type: 'boolean' },
  state: { type: 'string' },
  help: { type: 'boolean' },
} as const;

function refuse(problem: string): never {
  throw new UsageError(`${problem}\n\n${USAGE}`);
}

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse(messageOf(error));
  }
}

function chooseSubjects(names: readonly string[], limit: number): Subject[] {
  const known = SUBJECTS.flatMap(({ group, series }) => [group, ...series.map(({ name }) => name)]);
  for (const name of names) if (!known.includes(name)) refuse(`There is no subject or series ${name}.`);
  return SUBJECTS.map((subject) => ({
    ...subject,
    series: subject.series
      .filter(({ name }) => names.length === 0 || names.includes(name) || names.includes(subject.group))
      .map((series) => ({ ...series, quota: series.quota && Math.min(series.quota, limit) })),
  })).filter(({ series }) => series.length > 0);
}

await runScript(async () => {
  const { values, positionals } = readArguments();
  const { only, seed, saved, detected, every, cli, state, 'from-base': fromBase } = values;
  if (values.help) {
    console.log(USAGE);
    return;
  }
  if (only !== undefined && only !== 'oracle' && only !== 'ripple') refuse(`There is no half ${only}.`);
  for (const [name, value] of Object.entries({ detected, every }))
    if (value !== undefined && !/^[1-9]\d*$/.test(value)) refuse(`--${name} takes a number above 0.`);
  if (values.replay !== undefined && !/^[^:]+:\d+$/.test(values.replay))
    refuse('--replay takes SERIES:INDEX.');
  const [replayed, index] = values.replay?.split(':') ?? [];
  const subjects = chooseSubjects(replayed ? [replayed] : positionals, Number(detected ?? Infinity));

  const { trials, gaps } = await withTemporaryFolder(async (folder) =>
    runCampaign(subjects, {
      seed,
      saved,
      fromBase,
      every: Number(every ?? 1),
      state: resolve(state ?? cachePath('safety')),
      oracle: only !== 'ripple',
      cli:
        only === 'oracle'
          ? undefined
          : await copyCli(resolve(cli ?? projectPath('dist/cli/index.js')), folder),
      replay: index === undefined ? undefined : Number(index),
      log: console.error,
    }),
  );

  const flags = [
    saved && '--saved',
    fromBase && '--from-base',
    cli && `--cli ${cli}`,
    state && `--state ${state}`,
  ].filter((flag) => typeof flag === 'string');
  const problems = [...renderDifferences(trials, seed, flags), ...gaps];
  console.log([renderTable(trials), ...renderHarmless(trials), ...problems].join('\n\n'));
  if (gaps.length > 0 && only === 'ripple') {
    console.log('\nRun the oracle half, or pass --saved if the sources have changed since it ran.');
  }
  if (problems.length > 0) process.exitCode = 1;
});
