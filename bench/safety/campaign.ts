import { UsageError } from '../../src/base/errors.js';
import { Checkouts } from './checkouts.js';
import { falseRedOf, isRed, missesOf, outcomeOf } from './compare.js';
import { askOracle, type OracleVerdict } from './oracle.js';
import { RippleRuns, type Cli } from './ripple.js';
import type { Change, Series, Subject } from './series.js';
import { Snapshot, type RippleVerdict } from './state.js';
import type { Edits } from './tree.js';

export interface Campaign {
  readonly seed: string;
  /** The folder for copies and verdicts. */
  readonly state: string;
  /** Work on the saved copy of each subject, whatever has become of its sources. */
  readonly saved?: boolean;
  /** Whether to run Gradle for the oracle verdicts that are not stored. */
  readonly oracle: boolean;
  /** Without one, the Ripple half is left out. */
  readonly cli?: Cli;
  /** Give Ripple `--base` and an empty store, in place of a warm store. */
  readonly fromBase?: boolean;
  /** Give Ripple only one change in this many. */
  readonly every?: number;
  /** Try only the change at this index, and afresh. */
  readonly replay?: number;
  readonly log: (line: string) => void;
}

export interface Trial {
  readonly group: string;
  readonly series: string;
  readonly index: number;
  readonly kind: string;
  readonly title: string;
  readonly oracle: OracleVerdict;
  readonly ripple: RippleVerdict | undefined;
  readonly misses: readonly string[];
  readonly falseRed: string | undefined;
}

export interface Findings {
  readonly trials: readonly Trial[];
  /** Why a series ended before its quota. */
  readonly gaps: readonly string[];
}

export async function runCampaign(subjects: readonly Subject[], campaign: Campaign): Promise<Findings> {
  const findings: Findings[] = [];
  for (const subject of subjects) {
    const snapshot = await Snapshot[campaign.saved ? 'saved' : 'take'](campaign.state, subject);
    const bench = new Bench(subject, snapshot, campaign);
    try {
      for (const series of subject.series) findings.push(await bench.run(series));
    } finally {
      await bench.dispose();
    }
  }
  return { trials: findings.flatMap(({ trials }) => trials), gaps: findings.flatMap(({ gaps }) => gaps) };
}

/** One subject's checkouts. Each half has its own, so that neither sees what the other built. */
class Bench {
  readonly #checkouts = new Map<string, Checkouts>();
  #runs: RippleRuns | undefined;
  #seen = 0;

  constructor(
    private readonly subject: Subject,
    private readonly snapshot: Snapshot,
    private readonly campaign: Campaign,
  ) {}

  async run(series: Series): Promise<Findings> {
    const { seed, replay, every = 1, log } = this.campaign;
    const trials: Trial[] = [];
    let detected = 0;
    let index = -1;
    if (series.quota !== undefined) await this.#requireGreen(series);
    for (const change of await series.changes(this.snapshot.tree, seed)) {
      index++;
      if (replay !== undefined && index !== replay) continue;
      const started = Date.now();
      const oracle = await this.#oracle(series, change.edits);
      if (!oracle) return { trials, gaps: [`${series.name} has no oracle verdict from fault ${index} on.`] };
      const outcome = outcomeOf(oracle);
      if (index === replay || this.#seen++ % every === 0) {
        const trial = await this.#try(series, change, index, oracle);
        trials.push(trial);
        const word = trial.misses.length > 0 ? 'MISSED' : trial.falseRed ? 'FALSE RED' : outcome;
        log(
          `${series.name}:${index} ${word} (${Math.round((Date.now() - started) / 1000)} s) ${change.title}`,
        );
      }
      if (this.subject.countsNotCompiling ? isRed(oracle) : outcome === 'detected') detected++;
      if (index === replay || detected === series.quota) return { trials, gaps: [] };
    }
    const isWhole = series.quota === undefined && replay === undefined;
    return { trials, gaps: isWhole ? [] : [`${series.name} has only ${index + 1} faults.`] };
  }

  async dispose(): Promise<void> {
    for (const { origin } of this.#checkouts.values()) await origin.dispose();
  }

  /** A test that fails anyway would make every fault look detected. */
  async #requireGreen(series: Series): Promise<void> {
    const slot = this.snapshot.oracle(series, {});
    if (!this.campaign.oracle || (await slot.read())) return;
    const verdict = await this.#askOracle(series, {});
    if (isRed(verdict)) {
      throw new UsageError(`${series.name} fails without a fault: ${JSON.stringify(verdict)}`);
    }
    await slot.write(verdict);
  }

  async #try(
    series: Series,
    { kind, title, edits }: Change,
    index: number,
    oracle: OracleVerdict,
  ): Promise<Trial> {
    const { cli } = this.campaign;
    const ripple = cli && (await this.#ripple(cli, series, edits));
    const misses = ripple ? missesOf(oracle, ripple) : [];
    const falseRed = ripple && falseRedOf(oracle, ripple);
    return {
      group: this.subject.group,
      series: series.name,
      index,
      kind,
      title,
      oracle,
      ripple,
      misses,
      falseRed,
    };
  }

  async #oracle(series: Series, edits: Edits): Promise<OracleVerdict | undefined> {
    const slot = this.snapshot.oracle(series, edits);
    const stored = await slot.read();
    if (!this.campaign.oracle || (stored && this.campaign.replay === undefined)) return stored;
    return slot.write(await this.#askOracle(series, edits));
  }

  async #askOracle(series: Series, edits: Edits): Promise<OracleVerdict> {
    return askOracle(await this.#checkoutsOf('oracle'), this.subject, series, edits);
  }

  async #ripple(cli: Cli, series: Series, edits: Edits): Promise<RippleVerdict> {
    const way = this.campaign.fromBase ? 'fromBase' : 'withWarmStore';
    const slot = this.snapshot.ripple(`${cli.digest}-${way}`, series, edits);
    const stored = await slot.read();
    if (stored && this.campaign.replay === undefined) return stored;
    this.#runs ??= new RippleRuns(await this.#checkoutsOf('ripple'), this.subject, cli);
    return slot.write(await this.#runs[way](series, edits));
  }

  async #checkoutsOf(half: 'oracle' | 'ripple'): Promise<Checkouts> {
    const checkouts = this.#checkouts.get(half) ?? (await Checkouts.of(this.snapshot.tree));
    this.#checkouts.set(half, checkouts);
    return checkouts;
  }
}
