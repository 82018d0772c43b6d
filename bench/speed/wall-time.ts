// Ripple against plain Gradle. Each row is printed as soon as it is measured.
import { sum } from '../../src/base/collections.js';
import { UsageError } from '../../src/base/errors.js';
import { mean, median, printHead, printRow, seconds, type Target } from '../figures.js';
import { editedFiles, titleOf } from './method-edits.js';
import { classTimes, inTurn, type Pair, type Race } from './race.js';
import type { Selected } from './share.js';
import type { Subject } from './subject.js';

const MOST = { edits: 0.35, everything: 1.05, unaffected: 1.5 };
/** It gives Gradle the same work as Ripple: every test, and no compilation. */
const SCRIPT_EDIT =
  "\nallprojects { tasks.withType(Test).configureEach { systemProperty 'edited', 'true' } }\n";

const timeCells = (gradleMs: number, rippleMs: number) => [
  seconds(gradleMs),
  seconds(rippleMs),
  (rippleMs / gradleMs).toFixed(2),
];

function ratioTarget(name: string, most: number, gradleMs: number, rippleMs: number): Target {
  const ratio = rippleMs / gradleMs;
  return { name, target: `${most} or less`, result: ratio.toFixed(3), met: ratio <= most };
}

export async function timeEverything(subject: Subject, race: Race): Promise<Target[]> {
  printHead('Everything runs', 'Gradle', 'Ripple', 'Ratio', 'Test classes');
  const first = await inTurn(0, (side) => race.first(side));
  const judge = (title: string, { gradle, ripple }: Pair) => {
    const classes = classTimes(ripple.report).size;
    printRow(title, ...timeCells(gradle.ms, ripple.ms), classes);
    if (gradle.testTasks !== ripple.testTasks || classes !== classTimes(first.ripple.report).size)
      throw new UsageError(`${title}: not all tests ran on both sides.`);
    return ratioTarget(
      `Time when everything runs: ${title.toLowerCase()}`,
      MOST.everything,
      gradle.ms,
      ripple.ms,
    );
  };
  const empty = judge('Empty cache', first);
  const files = { 'build.gradle': (await subject.origin.read('build.gradle')) + SCRIPT_EDIT };
  return [
    empty,
    judge('Edited build script', await inTurn(1, (side) => race.changed('script', side, files))),
  ];
}

/** Makes each edit in the source, and also checks that the CLI runs the classes that were worked out for it. */
export async function timeEdits(
  subject: Subject,
  race: Race,
  expected: readonly Selected[],
): Promise<Target[]> {
  const tests = classTimes((await race.first('ripple')).report);
  await race.first('gradle');
  printHead('Edit', 'Gradle', 'Ripple', 'Ratio', 'Test classes', 'Their time', "Gradle's Test tasks");
  const pairs: Pair[] = [];
  let agreeing = 0;
  for (const [at, { edit, classes }] of expected.entries()) {
    const files = await editedFiles(subject.origin.root, [edit]);
    const pair = await inTurn(at, (side) => race.changed(`edit-${at + 1}`, side, files));
    const { gradle, ripple } = pair;
    const ran = classTimes(ripple.report);
    const testMs = seconds(sum(ran.values()));
    printRow(titleOf(edit), ...timeCells(gradle.ms, ripple.ms), ran.size, testMs, gradle.testTasks);
    const differing = [...tests.keys()].filter((name) => ran.has(name) !== classes.includes(name));
    if (differing.length === 0) agreeing++;
    else console.error(`The CLI and the computed keys disagree on ${differing.join(', ')}`);
    pairs.push(pair);
  }
  const gradleMs = mean(pairs.map(({ gradle }) => gradle.ms));
  const rippleMs = mean(pairs.map(({ ripple }) => ripple.ms));
  printRow('Mean', ...timeCells(gradleMs, rippleMs), '', '', '');
  const ratios = pairs.map(({ gradle, ripple }) => ripple.ms / gradle.ms);
  console.log(`\nThe mean of the ratios is ${mean(ratios).toFixed(2)}.`);
  return [
    ratioTarget(`Time, mean over ${pairs.length} edits`, MOST.edits, gradleMs, rippleMs),
    {
      name: 'Source edits for which the CLI runs the computed classes',
      target: `all ${pairs.length}`,
      result: `${agreeing}`,
      met: agreeing === pairs.length,
    },
  ];
}

export async function timeUnaffected(subject: Subject, race: Race, repeats: number): Promise<Target[]> {
  const cases = await subject.saved(`unaffected-${repeats}`, async () => {
    const checkouts = {
      gradle: await race.warmCheckout('gradle'),
      ripple: await race.warmCheckout('ripple'),
    };
    const repeated = async (times: number, variables: (turn: number) => NodeJS.ProcessEnv) => {
      const pairs = [];
      for (let turn = 0; turn < times; turn++)
        pairs.push(await inTurn(turn, (side) => race.run(side, checkouts[side], variables(turn))));
      return pairs;
    };
    // This brings Gradle's checkout up to date.
    await repeated(1, () => ({}));
    return {
      'Same tree': await repeated(repeats, () => ({})),
      'Changed variable': await repeated(repeats, (turn) => ({ BENCH_TURN: `${turn}` })),
    };
  });
  printHead(
    `Nothing affected, median of ${repeats}`,
    'Gradle',
    'Ripple',
    'Ratio',
    "Ripple's starts of Gradle",
  );
  return Object.entries(cases).map(([title, pairs]) => {
    if (pairs.some(({ gradle, ripple }) => gradle.testTasks + ripple.testTasks > 0))
      throw new UsageError(`${title}: tests ran, though nothing is affected.`);
    const gradleMs = median(pairs.map(({ gradle }) => gradle.ms));
    const rippleMs = median(pairs.map(({ ripple }) => ripple.ms));
    printRow(title, ...timeCells(gradleMs, rippleMs), Math.max(...pairs.map(({ ripple }) => ripple.starts)));
    return ratioTarget(
      `Time when nothing is affected: ${title.toLowerCase()}`,
      MOST.unaffected,
      gradleMs,
      rippleMs,
    );
  });
}

export async function countStarts(race: Race): Promise<Target[]> {
  printHead('Ripple', 'Time', 'Starts of Gradle');
  const first = await race.first('ripple');
  printRow('First run', seconds(first.ms), first.starts);
  if (first.starts === 0) throw new UsageError('Gradle was started past the script that counts its starts.');
  const { ms, starts } = await race.changed('ignored', 'ripple', { 'README.md': '# Edited\n' });
  printRow('Only README.md changed', seconds(ms), starts);
  return [
    {
      name: 'Starts of Gradle when only ignored files changed',
      target: '0',
      result: `${starts}`,
      met: starts === 0,
    },
  ];
}
