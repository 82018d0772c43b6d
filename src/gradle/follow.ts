import { open } from 'node:fs/promises';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 100;
/** A longer line is delivered in pieces, so that output without line ends cannot fill the memory. */
const LONGEST_LINE = 64 << 20;

/**
 * Delivers each line that is appended to a file until the work has ended.
 *
 * @param work Gets a descriptor that appends to the file.
 * @param onLine `ended` is false for the rest of a line that was never finished.
 */
export async function follow<T>(
  path: string,
  work: (descriptor: number) => Promise<T>,
  onLine: (line: string, ended: boolean) => void,
): Promise<T> {
  const file = await open(path, 'a+', 0o600);
  try {
    const decoder = new StringDecoder('utf8');
    const buffer = Buffer.alloc(1 << 16);
    let position = (await file.stat()).size;
    let partial = '';
    const drain = async () => {
      for (;;) {
        const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
        if (bytesRead === 0) return;
        position += bytesRead;
        const lines = decoder.write(buffer.subarray(0, bytesRead)).split('\n');
        lines[0] = partial + (lines[0] ?? '');
        partial = lines.pop() ?? '';
        for (const line of lines) onLine(line.replace(/\r$/, ''), true);
        if (partial.length > LONGEST_LINE) {
          onLine(partial, false);
          partial = '';
        }
      }
    };
    const running = work(file.fd);
    const ended = Promise.allSettled([running]).then(() => true);
    for (let over = false; !over;) {
      over = await Promise.race([ended, sleep(POLL_MS, false, { ref: false })]);
      await drain();
    }
    if (partial !== '') onLine(partial, false);
    return await running;
  } finally {
    await file.close();
  }
}
