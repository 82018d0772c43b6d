import { watch, type FSWatcher } from 'node:fs';

const POLL_MS = 100;

/** Tells the reader of a growing file when to look again: on a timer, and at each write to a watched file. */
export class FileWatch {
  readonly #watcher: FSWatcher | undefined;
  readonly #timer: NodeJS.Timeout;
  #resolve: (() => void) | undefined;
  #isDue = false;
  #isOver = false;

  /** @param watched A file whose writer may be waiting for the reader, so that no write should wait for the timer. */
  constructor(watched: string | undefined) {
    const wake = this.#wake;
    this.#timer = setInterval(wake, POLL_MS).unref();
    try {
      this.#watcher =
        watched === undefined ? undefined : watch(watched, { persistent: false }, wake).on('error', wake);
    } catch {
      // Where files cannot be watched, the timer is enough.
    }
  }

  /** Resolves when it is time to look, to whether the writer has ended. */
  async next(): Promise<boolean> {
    if (!this.#isDue && !this.#isOver) await new Promise<void>((resolve) => (this.#resolve = resolve));
    this.#isDue = false;
    return this.#isOver;
  }

  readonly end = (): void => {
    clearInterval(this.#timer);
    this.#watcher?.close();
    this.#isOver = true;
    this.#wake();
  };

  readonly #wake = (): void => {
    this.#isDue = true;
    this.#resolve?.();
  };
}
