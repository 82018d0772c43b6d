// The toolkit's cache client, as a server for one parent process. The client cannot be aborted, swallows its
// failures and logs by itself, so it gets a process that can be killed and whose log nobody else sees.
import { AsyncLocalStorage } from 'node:async_hooks';
import { messageOf } from '../../base/errors.js';

/** The toolkit hashes this text into every entry's version, so it is relative and never changes. */
export const ENTRY_FOLDER = 'ripple-entry';
export const CACHE_COMMAND = '--serve-actions-cache';

export interface Question {
  readonly id: number;
  readonly action: 'look' | 'restore' | 'save';
  readonly keys: readonly [string, ...string[]];
}

export interface Answer {
  readonly id: number;
  /** The key that was found or saved. */
  readonly key: string | undefined;
  /** What the toolkit had to say about failing. */
  readonly complaint: string | undefined;
}

const COMPLAINT = /^::(?:warning|error)::(.*)|^(?:::debug::)?(Failed to (?:reserve cache|save):.*)/;

export async function serveCache(): Promise<never> {
  const complaints = new AsyncLocalStorage<string[]>();
  process.stdout.write = (text: unknown) => {
    const [, warning, aside] = COMPLAINT.exec(String(text)) ?? [];
    const complaint = warning ?? aside;
    if (complaint !== undefined) complaints.getStore()?.push(complaint);
    return true;
  };
  const toolkit = import('@actions/cache');

  const perform = async ({ action, keys: [key, ...more] }: Question) => {
    const { restoreCache, saveCache } = await toolkit;
    if (action === 'save') return (await saveCache([ENTRY_FOLDER], key)) === -1 ? undefined : key;
    return restoreCache([ENTRY_FOLDER], key, more, { lookupOnly: action === 'look' });
  };
  const answer = async (question: Question) => {
    const heard: string[] = [];
    let key: string | undefined;
    try {
      key = await complaints.run(heard, perform, question);
    } catch (error) {
      heard.push(messageOf(error));
    }
    // A first-generation service tells a key as saved even if the upload then failed.
    const failed = key === undefined || heard.some((text) => text.startsWith('Failed to save'));
    process.send?.({
      id: question.id,
      key: failed ? undefined : key,
      complaint: failed ? heard[0] : undefined,
    } satisfies Answer);
  };
  process.on('message', (question: Question) => void answer(question));
  await new Promise((resolve) => process.on('disconnect', resolve));
  // The parent is gone, and the client may be in the middle of its retries.
  process.exit();
}
