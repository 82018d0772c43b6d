import { ClasspathReader } from '../../bytecode/classpath-reader.js';

/**
 * Parses the classes of a compiler that has finished, while Gradle goes on with the others. The reader that
 * follows reads every file again, and saves only the parsing of those whose content is the same.
 */
export class ReadAhead {
  readonly #reader = new ClasspathReader();
  #queue = Promise.resolve();
  #isOver = false;

  add(path: string): void {
    this.#queue = this.#queue.then(async () => {
      if (!this.#isOver) await this.#reader.read(path);
    });
  }

  /** Drops what has not been started. */
  async stop(): Promise<void> {
    this.#isOver = true;
    await this.#queue;
  }

  reader(): ClasspathReader {
    return this.#reader.afresh();
  }
}
