// Runs a comment, a broken method and its revert on the Commons build, with a ledger and with only a base.
// With a file name, it leaves the first run's report there.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runScript } from '../../scripts/command.js';
import { removeFolder } from '../../scripts/files.js';
import { ScratchRepository } from '../../scripts/scratch-repository.js';
import { UsageError } from '../../src/base/errors.js';
import type { Report } from '../../src/model/report.js';
import { layOutCommons } from './layout.js';

const NYSIIS = 'codec/src/main/java/org/apache/commons/codec/language/Nysiis.java';
const BODY = 'return nysiis(str);';

await runScript(async () => {
  const scratch = await mkdtemp(join(tmpdir(), 'ripple-commons-'));
  try {
    await layOutCommons(join(scratch, 'commons'));
    const commons = await ScratchRepository.create({}, { from: join(scratch, 'commons') });
    await measure(commons).finally(() => commons.dispose());
  } finally {
    await removeFolder(scratch);
  }
});

async function measure(commons: ScratchRepository): Promise<void> {
  const misses: string[] = [];
  let fullMs = 0;
  const step = async (title: string, holds: (report: Report) => boolean, base?: string) => {
    const startedAt = performance.now();
    const flags = base === undefined ? [] : ['--base', base];
    const { stdout, stderr } = await commons.ripple(
      ['run', '--json', ...flags],
      base === undefined ? {} : { store: title },
    );
    const ms = performance.now() - startedAt;
    const report = JSON.parse(stdout) as Report | { error: string };
    if ('error' in report) throw new UsageError(stderr);
    fullMs ||= ms;
    const { conclusion, counts } = report;
    const cells = [
      title,
      conclusion,
      counts.tasksRun,
      counts.classesRun,
      `${(ms / 1000).toFixed(1)} s`,
      (ms / fullMs).toFixed(2),
    ];
    console.log(`| ${cells.join(' | ')} |`);
    if (!holds(report)) misses.push(title);
    return report;
  };

  console.log('| Run | Verdict | Tasks | Test classes | Time | Of the first |\n|-|-|-|-|-|-|');
  const first = await step('First run', ({ conclusion }) => conclusion === 'success');
  const [, , reportFile] = process.argv;
  if (reportFile) await writeFile(reportFile, JSON.stringify(first));
  const all = first.counts.classesRun;
  const runsNoTest = ({ conclusion, counts }: Report) => conclusion === 'success' && counts.classesRun === 0;
  const failsNarrowly = ({ counts }: Report) => counts.classesFailed > 0 && counts.classesRun <= all / 10;

  await commons.edit(NYSIIS, BODY, `// A comment.\n${BODY}`);
  await step('A comment, ledger', runsNoTest);
  await step('A comment, base only', runsNoTest, 'HEAD');
  await commons.reset();
  await commons.edit(NYSIIS, BODY, 'return nysiis(str) + "!";');
  await step('Broken method, ledger', failsNarrowly);
  await step('Broken method, base only', failsNarrowly, 'HEAD');
  await commons.reset();
  await step('Its revert, ledger', (report) => runsNoTest(report) && report.counts.tasksRun === 0);
  if (misses.length > 0) throw new UsageError(`Not as required: ${misses.join('; ')}`);
}
