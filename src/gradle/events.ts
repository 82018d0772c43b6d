// The lines that init/run.gradle appends to its log.
import { open } from 'node:fs/promises';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestClasspath } from './model.js';

export type GradleOutcome = 'executed' | 'up-to-date' | 'from-cache' | 'no-source' | 'skipped' | 'failed';

export interface TestEvent {
  readonly event: 'test';
  readonly task: string;
  /** The class that Gradle started: a suite, for one of its members. */
  readonly startedBy: string | null;
  readonly className: string | null;
  readonly name: string;
  readonly displayName: string;
  readonly result: 'SUCCESS' | 'FAILURE' | 'SKIPPED';
  readonly ms: number;
  readonly message: string | null;
  readonly trace: string | null;
}

export interface FinishEvent {
  readonly event: 'finish';
  readonly task: string;
  readonly outcome: GradleOutcome;
  readonly ms: number;
  /** A failure and its causes. */
  readonly messages: readonly string[];
}

export type BuildEvent =
  | TestEvent
  | FinishEvent
  | { readonly event: 'start'; readonly task: string }
  | ({ readonly event: 'classpath'; readonly task: string } & TestClasspath)
  | { readonly event: 'class'; readonly task: string; readonly className: string; readonly ms: number }
  /** Not complete if a test JVM ended early, or the task stopped at its first failure. */
  | { readonly event: 'tests-done'; readonly task: string; readonly complete: boolean };

const POLL_MS = 100;

/** Creates the log, and delivers each of its lines until the work has ended. */
export async function followLog<T>(
  path: string,
  work: () => Promise<T>,
  onEvent: (event: BuildEvent) => void,
) {
  const file = await open(path, 'a+');
  const decoder = new StringDecoder('utf8');
  const buffer = Buffer.alloc(1 << 16);
  let position = 0;
  let partial = '';
  const drain = async () => {
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      const lines = (partial + decoder.write(buffer.subarray(0, bytesRead))).split('\n');
      partial = lines.pop() ?? '';
      for (const line of lines) onEvent(JSON.parse(line) as BuildEvent);
    }
  };
  const running = work();
  const ended = running.then(
    () => true,
    () => true,
  );
  try {
    for (let over = false; !over;) {
      over = await Promise.race([ended, sleep(POLL_MS, false)]);
      await drain();
    }
    return await running;
  } finally {
    await file.close();
  }
}
