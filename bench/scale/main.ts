// Measures Ripple's own share of planning on generated builds, against Gradle's up-to-date run of each.
// Options: --json FILE for the figures, --cli FILE for another bundle, --modules N for one size alone.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { runScript } from '../../scripts/command.js';
import { withTemporaryFolder } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import { printHead, printRow, seconds, type Target } from '../figures.js';
import { stopDaemon } from './generated-build.js';
import { CASES, measure, type Measured } from './measure.js';
import { conclude, megabytes } from './reporting.js';

const SIZES = [50, 500];
const MOST_BYTES = 1e9;
const MOST_GROWTH = 12;

function print({ modules, depth, modulesPerClassPath, upToDateMs, dryRunMs, cases }: Measured): void {
  const modelMs = Math.min(...CASES.flatMap((name) => cases[name].gradleMs[0] ?? []));
  console.log(
    `\n${modules} modules, ${depth} deep, with ${modulesPerClassPath.toFixed(0)} on the mean class path.`,
  );
  console.log(`Gradle takes ${seconds(upToDateMs)} when up to date, and ${seconds(dryRunMs)} for a dry run.`);
  console.log(`The model script adds ${seconds(modelMs - dryRunMs)} to that dry run.\n`);
  printHead('Case', 'Test classes keyed', 'Selected', 'Own share', 'Own CPU', 'Peak memory', 'In Gradle');
  for (const name of CASES) {
    const { keyedClasses, selectedClasses, ownMs, cpuMs, peakBytes, gradleMs } = cases[name];
    const inGradle = gradleMs.map(seconds).join(' + ') || 'not started';
    printRow(
      name,
      keyedClasses,
      selectedClasses,
      seconds(ownMs),
      seconds(cpuMs),
      megabytes(peakBytes),
      inGradle,
    );
  }
}

function targetsOf(small: Measured, large: Measured): Target[] {
  return CASES.flatMap((name) => {
    const [before, { ownMs, peakBytes }] = [small.cases[name], large.cases[name]];
    const ratio = (what: string, value: number, most: number) => ({
      name: `${name}: ${what}`,
      target: `${most} or less`,
      result: value.toFixed(2),
      met: value <= most,
    });
    const growth = [
      ratio(`time, ${large.modules} to ${small.modules} modules`, ownMs / before.ownMs, MOST_GROWTH),
      ratio(
        `memory, ${large.modules} to ${small.modules} modules`,
        peakBytes / before.peakBytes,
        MOST_GROWTH,
      ),
    ];
    return [
      ratio("own share to Gradle's up-to-date run", ownMs / large.upToDateMs, 1),
      {
        name: `${name}: peak memory`,
        target: `under ${megabytes(MOST_BYTES)}`,
        result: megabytes(peakBytes),
        met: peakBytes < MOST_BYTES,
      },
      ...(small === large ? [] : growth),
    ];
  });
}

await runScript(async () => {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({ options: { json: text, cli: text, modules: text } });
  const cli = resolve(values.cli ?? projectPath('dist/cli/index.js'));
  const builds: Measured[] = [];
  try {
    for (const modules of values.modules === undefined ? SIZES : [Number(values.modules)]) {
      const measured = await withTemporaryFolder((scratch) => measure(modules, cli, scratch));
      print(measured);
      builds.push(measured);
    }
  } finally {
    await stopDaemon();
  }
  const [small, large] = [builds[0], builds.at(-1)];
  if (small && large) await conclude(targetsOf(small, large), { builds }, values.json);
});
