// Reads Gradle's console log and Ripple's event log line by line, while the build is still writing them.
import { open, type FileHandle } from 'node:fs/promises';
import { UsageError } from '../../base/errors.js';
import { decodeMixed } from '../../base/text.js';
import { FileWatch } from './file-watch.js';

const CHUNK_BYTES = 1 << 16;
const NEWLINE = 10;
/** A longer line of the console is cut. */
const LONGEST_SHOWN_LINE = 64 << 10;
/** The event log is held in memory whole, and no event may be cut. */
const LONGEST_EVENT = 64 << 20;
const MOST_EVENT_BYTES = 512 << 20;

/** @param ended False for the rest of a line that was never finished. */
type OnLine = (line: string, ended: boolean) => void;

/** Reads a growing file. It keeps a bounded part of each line, so no output can fill the memory. */
class LineReader {
  readonly #file: FileHandle;
  readonly #exact: boolean;
  readonly #onLine: OnLine;
  readonly #buffer = Buffer.alloc(CHUNK_BYTES);
  #position: number;
  #pieces: Buffer[] = [];
  #length = 0;

  /** @param exact Whether to refuse what is too long, instead of cutting it. */
  constructor(file: FileHandle, position: number, exact: boolean, onLine: OnLine) {
    this.#file = file;
    this.#position = position;
    this.#exact = exact;
    this.#onLine = onLine;
  }

  async drain(): Promise<void> {
    const { size } = await this.#file.stat();
    if (this.#exact && size > MOST_EVENT_BYTES) throw tooLarge('The log of results', MOST_EVENT_BYTES);
    while (this.#position < size) {
      const { bytesRead } = await this.#file.read(this.#buffer, 0, CHUNK_BYTES, this.#position);
      if (bytesRead === 0) return;
      this.#position += bytesRead;
      let rest = this.#buffer.subarray(0, bytesRead);
      for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
        this.#keep(rest.subarray(0, end));
        this.#deliver(true);
        rest = rest.subarray(end + 1);
      }
      this.#keep(rest);
    }
  }

  finish(): void {
    if (this.#length > 0) this.#deliver(false);
  }

  #keep(bytes: Buffer): void {
    const room = (this.#exact ? LONGEST_EVENT : LONGEST_SHOWN_LINE) - this.#length;
    if (this.#exact && bytes.length > room) throw tooLarge('The result of one test or task', LONGEST_EVENT);
    if (room > 0) this.#pieces.push(Buffer.from(bytes.subarray(0, room)));
    this.#length += bytes.length;
  }

  #deliver(ended: boolean): void {
    const bytes = Buffer.concat(this.#pieces);
    const line = decodeMixed(bytes).replace(/\r$/, '') + (bytes.length < this.#length ? ' …' : '');
    this.#pieces = [];
    this.#length = 0;
    this.#onLine(line, ended);
  }
}

function tooLarge(what: string, bytes: number): UsageError {
  return new UsageError(
    `${what} is larger than the limit of ${bytes >> 20} MiB, so there is no verdict. Shorten the names and messages of the tests, or run fewer in one job.`,
  );
}

/**
 * Delivers each line that is appended to a file until the work has ended. If a line is refused, it still
 * waits for the work, which would otherwise go on in a folder that is being removed.
 *
 * @param work Gets a descriptor that appends to the file.
 * @param kind A long line of the console is cut. No event may be lost, so a long one is refused.
 */
export async function tailFile<T>(
  path: string,
  work: (descriptor: number) => Promise<T>,
  onLine: OnLine,
  kind: 'events' | 'console' = 'events',
): Promise<T> {
  const file = await open(path, 'a+', 0o600);
  const watch = new FileWatch(kind === 'events' ? path : undefined);
  let ended: Promise<unknown> | undefined;
  try {
    const reader = new LineReader(file, (await file.stat()).size, kind === 'events', onLine);
    const running = work(file.fd);
    ended = Promise.allSettled([running]).then(watch.end);
    for (let over = false; !over;) {
      over = await watch.next();
      await reader.drain();
    }
    reader.finish();
    return await running;
  } finally {
    await ended;
    watch.end();
    await file.close();
  }
}

/** Delivers the lines of a console's log that is complete. */
export async function readLog(path: string, onLine: (line: string) => void): Promise<void> {
  const file = await open(path);
  try {
    const reader = new LineReader(file, 0, false, onLine);
    await reader.drain();
    reader.finish();
  } finally {
    await file.close();
  }
}
