import { messageOf } from '../../base/errors.js';
import { ApiFault } from '../../github/connection.js';

const OF_A_FORK =
  'the token of a run for a fork lacks `checks: write` and `pull-requests: write`. The report is in the job summary.';

/** Gathers what could not be written to GitHub, so that each cause is told once. */
export class WriteFaults {
  readonly #partsByCause = new Map<string, string[]>();
  readonly #restriction: string | undefined;
  readonly #signal: AbortSignal;

  /** @param signal Its reason is no fault. */
  constructor(fromFork: boolean, signal: AbortSignal) {
    this.#restriction = fromFork ? OF_A_FORK : undefined;
    this.#signal = signal;
  }

  get lines(): string[] {
    return [...this.#partsByCause].map(([why, parts]) => `Ripple cannot write ${parts.join(' or ')}: ${why}`);
  }

  /** The only cause is one that nobody can mend. */
  get expected(): boolean {
    return this.#partsByCause.size === 1 && this.#partsByCause.has(this.#restriction ?? '');
  }

  async try<T>(part: string, work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.note(part, error);
      return undefined;
    }
  }

  note(part: string, error: unknown): void {
    if (this.#signal.aborted && error === this.#signal.reason) return;
    const denied = error instanceof ApiFault && error.kind === 'denied';
    const why = (denied ? this.#restriction : undefined) ?? messageOf(error);
    this.#partsByCause.set(why, [...(this.#partsByCause.get(why) ?? []), part]);
  }
}
