// The parts that measure one build. They share a first run and one compilation of all edits.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lazy } from '../../src/base/collections.js';
import type { Report } from '../../src/model/report.js';
import type { Target } from '../figures.js';
import { measureAgent } from '../traces/cpu.js';
import { measureTraces } from '../traces/shares.js';
import { compileBodies } from './classpath-edits.js';
import { readKeyedBuild } from './keyed-build.js';
import type { MethodEdit } from './method-edits.js';
import { classTimes, Race } from './race.js';
import { judgeShare, type Selected } from './share.js';
import { codecEdits, compareWithStarts } from './starts.js';
import type { Subject } from './subject.js';
import { countStarts, timeEdits, timeEverything, timeUnaffected } from './wall-time.js';

export const SPEED_PARTS = [
  'everything',
  'unaffected',
  'ignored',
  'edits',
  'share',
  'starts',
  'traces',
  'agent',
] as const;
export type SpeedPart = (typeof SPEED_PARTS)[number];

export interface SpeedOptions {
  /** Node's arguments for the CLI. */
  readonly cli: readonly string[];
  readonly sampled: number;
  readonly timed: number;
  readonly repeats: number;
  readonly pairs: number;
  /** The report of a full run, which spares `share` and `starts` their own. */
  readonly report: string | undefined;
}

export function speedParts(
  subject: Subject,
  options: SpeedOptions,
): Record<SpeedPart, () => Promise<Target[]>> {
  const race = new Race(subject, options.cli);
  const first = async (count: number) => (await subject.edits()).slice(0, count);
  const select = lazy(async () => {
    const sample = await first(Math.max(options.sampled, options.timed));
    const codec = subject.options.build === 'commons' ? await codecEdits(subject) : [];
    const build = await readKeyedBuild(subject, join(subject.origin.scratch, 'keyed-store'));
    const compiled = await compileBodies(subject, [...new Set([...sample, ...codec])]);
    return (edit: MethodEdit) => build.changedKeys(compiled(edit));
  });
  const selections = async (edits: readonly MethodEdit[]) => {
    const all: Selected[] = [];
    for (const edit of edits) {
      const name = `selected/${edit.path}.${edit.at}`;
      all.push({ edit, classes: await subject.saved(name, async () => (await select())(edit)) });
      if (all.length % 25 === 0) console.error(`${all.length} of ${edits.length} edits are keyed.`);
    }
    return all;
  };
  const ofFirst = async (count: number) => selections(await first(count));
  const times = async () =>
    classTimes(
      options.report === undefined
        ? (await race.first('ripple')).report
        : (JSON.parse(await readFile(options.report, 'utf8')) as Report),
    );
  return {
    everything: () => timeEverything(subject, race),
    unaffected: () => timeUnaffected(subject, race, options.repeats),
    ignored: () => countStarts(race),
    edits: async () => timeEdits(subject, race, await ofFirst(options.timed)),
    share: async () => {
      console.log(`The edits are drawn from ${(await subject.edits()).length} methods.\n`);
      return judgeShare(await ofFirst(options.sampled), await times());
    },
    starts: async () =>
      compareWithStarts(subject, await selections(await codecEdits(subject)), await times()),
    traces: () => measureTraces(subject, race, options.sampled),
    agent: () => measureAgent(subject, options.cli, options.pairs),
  };
}
