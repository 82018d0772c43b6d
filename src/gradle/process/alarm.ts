import { watch, type FSWatcher } from 'node:fs';

const POLL_MS = 100;

/** Tells the reader of a growing file when to look again. */
export class Alarm {
  readonly #watcher: FSWatcher | undefined;
  readonly #timer = setInterval(() => {
    this.#ring();
  }, POLL_MS).unref();
  #wake: (() => void) | undefined;
  #hasRung = false;
  #isOver = false;

  /** @param watched A file whose writer may be waiting for the reader, so that each write rings at once. */
  constructor(watched: string | undefined) {
    const ring = () => {
      this.#ring();
    };
    try {
      this.#watcher =
        watched === undefined ? undefined : watch(watched, { persistent: false }, ring).on('error', ring);
    } catch {
      // Where files cannot be watched, the timer is enough.
    }
  }

  /** Resolves once it has rung since the last call, to whether the writer has ended. */
  async next(): Promise<boolean> {
    if (!this.#hasRung && !this.#isOver) await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#hasRung = false;
    return this.#isOver;
  }

  readonly end = (): void => {
    clearInterval(this.#timer);
    this.#watcher?.close();
    this.#isOver = true;
    this.#ring();
  };

  #ring(): void {
    this.#hasRung = true;
    this.#wake?.();
  }
}
