// Measures reading 50,000 real class files against `jdeps -v` on the same jars, each in a fresh process, in turns.
// Options: --json FILE for the figures, --rounds N.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import spawn from 'cross-spawn';
import { build } from 'esbuild';
import { outputOf, runScript } from '../../scripts/command.js';
import { withTemporaryFolder } from '../../scripts/files.js';
import { projectPath } from '../../scripts/project.js';
import { UsageError } from '../../src/base/errors.js';
import { median, printHead, printRow, seconds } from '../figures.js';
import { conclude, megabytes, timed } from '../scale/reporting.js';
import { pinnedJars } from './jars.js';

const FEWEST_CLASSES = 50_000;

interface Read {
  readonly classes: number;
  readonly unreadable: readonly string[];
  readonly peakBytes: number;
}

/** Its output is thrown away, so that it is not charged for our reading of it. */
function jdeps(jars: readonly string[]): Promise<void> {
  const { status } = spawn.sync('jdeps', ['-v', '--multi-release', '17', '--ignore-missing-deps', ...jars], {
    stdio: 'ignore',
  });
  return status === 0
    ? Promise.resolve()
    : Promise.reject(new UsageError('jdeps failed. Put that of a JDK, 17 or later, on the PATH.'));
}

async function round(reader: string, jars: readonly string[]) {
  const ours = await timed(() => outputOf(process.execPath, [reader, ...jars]));
  const { classes, unreadable, peakBytes } = JSON.parse(ours.result) as Read;
  if (classes < FEWEST_CLASSES || unreadable.length > 0)
    throw new UsageError(`Only ${classes} classes were read. ${unreadable.slice(0, 3).join(' ')}`);
  return { classes, peakBytes, rippleMs: ours.ms, jdepsMs: (await timed(() => jdeps(jars))).ms };
}

await runScript(() =>
  withTemporaryFolder(async (scratch) => {
    const { values } = parseArgs({
      options: { json: { type: 'string' }, rounds: { type: 'string', default: '3' } },
    });
    const jars = await pinnedJars();
    // Bundled, as the product is.
    const outfile = join(scratch, 'read.mjs');
    await build({
      entryPoints: [projectPath('bench/class-reading/read.ts')],
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
    });
    const rounds = [];
    printHead('Classes', 'Ripple', 'Peak memory', 'jdeps -v');
    do {
      const found = await round(outfile, jars);
      printRow(found.classes, seconds(found.rippleMs), megabytes(found.peakBytes), seconds(found.jdepsMs));
      rounds.push(found);
    } while (rounds.length < Number(values.rounds));
    const ratio = median(rounds.map(({ rippleMs, jdepsMs }) => rippleMs / jdepsMs));
    const target = {
      name: 'Reading class files, to jdeps -v',
      target: 'under 1',
      result: ratio.toFixed(2),
      met: ratio < 1,
    };
    await conclude([target], { ratio, rounds }, values.json);
  }),
);
