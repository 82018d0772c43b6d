import type { Progress } from '../base/progress.js';

/** Gradle's heading for a task is shown only if the task fails or prints something. The summary lists the rest. */
export function terminalProgress(say: (line: string) => unknown): Progress {
  let heading: string | undefined;
  return {
    stage(text) {
      heading = undefined;
      say(`▸ ${text}`);
    },
    note: (text) => say(`  ${text}`),
    task(text) {
      heading = text.endsWith(' FAILED') ? undefined : text;
      if (heading === undefined) say(`  ${text}`);
    },
    output(line) {
      // Gradle's closing account of the failures belongs to no task.
      if (heading !== undefined && !line.startsWith('FAILURE: Build ')) say(`  ${heading}`);
      heading = undefined;
      say(`  ${line}`);
    },
    warn: (text) => say(`Warning: ${text}`),
  };
}
