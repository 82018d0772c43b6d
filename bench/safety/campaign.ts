import { ScratchRepository } from '../../scripts/scratch-repository.js';
import { UsageError } from '../../src/base/errors.js';
import { missesOf, outcomeOf } from './compare.js';
import { askOracle, type OracleVerdict } from './oracle.js';
import { askRipple, seedLedger, type ClassCounts, type Cli, type Selection } from './selection.js';
import { configurationOf, Snapshot } from './state.js';
import type { Change, Series, Subject } from './subjects.js';
import { bytesOf, withEdits, type Edits } from './tree.js';

export interface Campaign {
  readonly seed: string;
  /** The folder for copies and verdicts. */
  readonly state: string;
  /** Work on the saved copy of each subject, whatever has become of its sources. */
  readonly saved?: boolean;
  /** Whether to run Gradle for the oracle verdicts that are not stored. */
  readonly oracle: boolean;
  /** Without one, the selection half is left out. */
  readonly cli?: Cli;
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
  readonly selection: Selection | undefined;
  readonly misses: readonly string[];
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

/** One subject's working trees. Each half has its own, so that neither sees what the other built. */
class Bench {
  readonly #repositories = new Map<string, ScratchRepository>();
  readonly #ledgers = new Map<string, ClassCounts>();

  constructor(
    private readonly subject: Subject,
    private readonly snapshot: Snapshot,
    private readonly campaign: Campaign,
  ) {}

  async run(series: Series): Promise<Findings> {
    const { seed, replay, log } = this.campaign;
    const trials: Trial[] = [];
    let detected = 0;
    let index = -1;
    if (series.quota !== undefined) await this.#requireGreen(series);
    for (const change of await series.changes(this.snapshot.tree, seed)) {
      index++;
      if (replay !== undefined && index !== replay) continue;
      const started = Date.now();
      const trial = await this.#try(series, change, index);
      if (!trial) return { trials, gaps: [`${series.name} has no oracle verdict from fault ${index} on.`] };
      trials.push(trial);
      const outcome = outcomeOf(trial.oracle);
      const seconds = Math.round((Date.now() - started) / 1000);
      log(
        `${series.name}:${index} ${trial.misses.length > 0 ? 'MISSED' : outcome} (${seconds} s) ${change.title}`,
      );
      if (outcome === 'detected') detected++;
      if (index === replay || detected === series.quota) return { trials, gaps: [] };
    }
    const isWhole = series.quota === undefined && replay === undefined;
    return { trials, gaps: isWhole ? [] : [`${series.name} has only ${index + 1} faults.`] };
  }

  async dispose(): Promise<void> {
    for (const repository of this.#repositories.values()) await repository.dispose();
  }

  /** A test that fails anyway would make every fault look detected. */
  async #requireGreen(series: Series): Promise<void> {
    const slot = this.snapshot.oracle(series, {});
    if (!this.campaign.oracle || (await slot.read())) return;
    const verdict = await this.#askOracle(series, {});
    if (outcomeOf(verdict) !== 'undetected') {
      throw new UsageError(`${series.name} fails without a fault: ${JSON.stringify(verdict)}`);
    }
    await slot.write(verdict);
  }

  async #try(series: Series, { kind, title, edits }: Change, index: number): Promise<Trial | undefined> {
    const { cli, replay } = this.campaign;
    const slot = this.snapshot.oracle(series, edits);
    let oracle = await slot.read();
    if (this.campaign.oracle && (!oracle || replay !== undefined)) {
      oracle = await slot.write(await this.#askOracle(series, edits));
    }
    if (!oracle) return undefined;
    // There is nothing to miss in a fault that no test detects. A real change is of interest all the same.
    const isOfInterest = outcomeOf(oracle) !== 'undetected' || series.quota === undefined;
    const selection = cli && isOfInterest ? await this.#select(cli, series, edits) : undefined;
    const misses = selection ? missesOf(oracle, selection) : [];
    return { group: this.subject.group, series: series.name, index, kind, title, oracle, selection, misses };
  }

  async #askOracle(series: Series, edits: Edits): Promise<OracleVerdict> {
    const repository = await this.#repository('oracle');
    return withEdits(repository, edits, () =>
      askOracle(repository, this.subject, series, this.snapshot.tree),
    );
  }

  async #select(cli: Cli, series: Series, edits: Edits): Promise<Selection> {
    const slot = this.snapshot.selection(cli.digest, series, edits);
    const stored = await slot.read();
    if (stored && this.campaign.replay === undefined) return stored;
    const repository = await this.#repository('selection');
    const counts = this.#ledgers.get(configurationOf(series)) ?? (await seedLedger(repository, cli, series));
    this.#ledgers.set(configurationOf(series), counts);
    return slot.write(await withEdits(repository, edits, () => askRipple(repository, cli, series, counts)));
  }

  async #repository(half: 'oracle' | 'selection'): Promise<ScratchRepository> {
    const repository =
      this.#repositories.get(half) ?? (await ScratchRepository.create(bytesOf(this.snapshot.tree)));
    this.#repositories.set(half, repository);
    return repository;
  }
}
