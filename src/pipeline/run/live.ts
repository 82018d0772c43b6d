import type { Progress } from '../../base/progress.js';
import type { Observer } from '../../gradle/build.js';
import { isTaskHeading } from '../../gradle/process/console.js';
import { count, duration } from '../../render/words.js';

const SILENCE_MS = 15_000;

/** Shows a Gradle invocation as it goes: its output, each Test task's tally, and what a silence is waiting for. */
export async function watching<T>(progress: Progress, work: (observer: Observer) => Promise<T>): Promise<T> {
  const running = new Map<string, { since: number; classes: number }>();
  const heartbeat = setInterval(() => {
    const names = [...running].map(([id, { since, classes }]) => {
      const done = classes > 0 ? `, ${count(classes, 'class')} done` : '';
      return `${id} (${duration(Date.now() - since)}${done})`;
    });
    if (names.length > 0) progress.note(`Still running: ${names.join(', ')}`);
  }, SILENCE_MS);
  try {
    return await work({
      output(line) {
        heartbeat.refresh();
        if (isTaskHeading(line)) progress.task(line);
        else progress.output(line);
      },
      event(event) {
        const state = running.get(event.task);
        if (event.event === 'start') running.set(event.task, { since: Date.now(), classes: 0 });
        if (event.event === 'class' && state) state.classes++;
        if (event.event !== 'finish') return;
        running.delete(event.task);
        if (state?.classes)
          progress.note(`${event.task} ran ${count(state.classes, 'class')} in ${duration(event.ms)}`);
      },
    });
  } finally {
    clearInterval(heartbeat);
  }
}
