import { ClassFormatError } from '../format-error.js';

/** Roughly in bytes handled. No class of the JDK or of Gradle reaches it. */
const LIMIT = 2 ** 28;

/**
 * Bounds the work spent on one class. Two bytes can name a constant of 64 KB, so the size of the file
 * bounds neither time nor memory.
 */
export class Budget {
  #left = LIMIT;

  spend(amount: number): void {
    this.#left -= amount;
    if (this.#left < 0) throw new ClassFormatError('its constants expand beyond the limit');
  }
}
