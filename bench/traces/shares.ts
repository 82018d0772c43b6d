// How much of the tests an edit selects with tracing off and on, both from the ledger of one full run.
import { groupBy, lazy, sum } from '../../src/base/collections.js';
import type { RunReason } from '../../src/model/reason.js';
import { mean, percent, printHead, printRow, standardError, type Target } from '../figures.js';
import { readKeyedBuild, type Chosen, type KeyedBuild } from '../speed/keyed-build.js';
import { classTimes, type Race } from '../speed/race.js';
import type { Subject } from '../speed/subject.js';
import { KINDS, type Edit } from './edits.js';

const REASONS_SHOWN = 6;

interface Selection extends Chosen {
  readonly title: string;
}

export async function measureTraces(subject: Subject, race: Race, sampled: number): Promise<Target[]> {
  const times = classTimes((await race.first('ripple')).report);
  const build = lazy(async () => readKeyedBuild(subject, await race.warmCache('ripple')));
  const targets: Target[] = [];
  for (const { title, target, edits } of KINDS[subject.options.build]) {
    const name = `${subject.title}, ${title}`;
    const selections = await subject.saved(`traces/${title}-${sampled}`, async () =>
      select(await build(), await edits(subject, sampled), race, times),
    );
    const shares = printShares(name, selections, times);
    printReasons(selections, times);
    if (!target) continue;
    targets.push({
      name: `${name}: share of ${target.of === 'time' ? 'test time' : 'test classes'}`,
      target: `${percent(target.share)} or less`,
      result: percent(shares[target.of]),
      met: shares[target.of] <= target.share,
    });
  }
  return targets;
}

/** The edits are simulated, so the first is also made for real and given to the CLI. */
async function select(
  build: KeyedBuild,
  edits: readonly Edit[],
  race: Race,
  times: ReadonlyMap<string, number>,
): Promise<Selection[]> {
  const selections: Selection[] = [];
  for (const { title, files, onClasspath } of edits) {
    const chosen = build.choose(onClasspath);
    if (selections.length === 0) {
      const real = await race.planned(files);
      const differing = [...times.keys()].filter((name) => real.includes(name) !== name in chosen.on);
      if (differing.length > 0)
        console.log(`For ${title}, \`ripple plan\` decides otherwise on ${differing.join(', ')}.\n`);
    }
    selections.push({ title, ...chosen });
    if (selections.length % 25 === 0)
      console.error(`${selections.length} of ${edits.length} edits are judged.`);
  }
  return selections;
}

/** Returns the means with tracing on. */
function printShares(name: string, selections: readonly Selection[], times: ReadonlyMap<string, number>) {
  printHead(`${name}: ${selections.length} edits`, 'Trace off', 'Trace on', 'Its standard error');
  const row = (title: string, weigh: (ms: number) => number) => {
    const weightOf = (classes: readonly string[]) =>
      sum(classes.flatMap((each) => times.get(each) ?? []).map(weigh));
    const total = weightOf([...times.keys()]);
    const off = selections.map((each) => weightOf(each.off) / total);
    const on = selections.map((each) => weightOf(Object.keys(each.on)) / total);
    printRow(title, ...[mean(off), mean(on), standardError(on)].map(percent));
    return mean(on);
  };
  return { classes: row(`Of ${times.size} test classes`, () => 1), time: row('Of their time', (ms) => ms) };
}

function printReasons(selections: readonly Selection[], times: ReadonlyMap<string, number>): void {
  const runs = selections.flatMap(({ on }) => Object.entries(on)).filter(([name]) => times.has(name));
  const total = sum([...times.values()]) * selections.length;
  const rows = [...groupBy(runs, ([, reason]) => causeOf(reason))].map(([cause, ofCause]) => ({
    cause,
    classes: ofCause.length / (times.size * selections.length),
    time: sum(ofCause.map(([name]) => times.get(name) ?? 0)) / total,
  }));
  console.log();
  printHead('Why they run with trace on', 'Of the classes', 'Of their time');
  for (const { cause, classes, time } of rows
    .sort((one, other) => other.time - one.time)
    .slice(0, REASONS_SHOWN))
    printRow(cause, percent(classes), percent(time));
  console.log();
}

function causeOf(reason: RunReason): string {
  if (reason.kind === 'changed') return `a changed ${reason.changes[0]?.label.split(' ')[0] ?? ''}`;
  if (reason.kind !== 'reaches') return reason.kind;
  const rule = reason.chain.find((link) => link.rule !== undefined)?.rule;
  return rule === undefined ? 'reaches the edit' : `reaches the edit by the rule \`${rule}\``;
}
