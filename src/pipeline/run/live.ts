import type { Progress } from '../../base/progress.js';
import type { Observer } from '../../gradle/build.js';
import { isTaskHeading } from '../../gradle/process/console.js';
import { count, duration } from '../../render/words.js';

const SILENCE_MS = 15_000;
const NOTICEABLE_MS = 1000;
/** Gradle's own tasks without actions. A build may give them some, so the heading is shown if output follows. */
const LIFECYCLE_HEADING = /:(classes|\w+Classes|assemble|check|build)$/;

/** Shows a Gradle invocation as it goes: its output, each task that ran tests or took a while, and what is still running. */
export async function watching<T>(progress: Progress, work: (observer: Observer) => Promise<T>): Promise<T> {
  const running = new Map<string, { since: number; classes: number }>();
  const heartbeat = setInterval(() => {
    const names = [...running].map(([id, { since, classes }]) => {
      const done = classes > 0 ? `, ${count(classes, 'class')} done` : '';
      return `${id} (${duration(Date.now() - since)}${done})`;
    });
    if (names.length > 0) progress.note(`Still running: ${names.join(', ')}`);
  }, SILENCE_MS);
  const note = (text: string) => {
    heartbeat.refresh();
    progress.note(text);
  };
  let heldHeading: string | undefined;
  try {
    return await work({
      output(line) {
        if (isTaskHeading(line)) {
          heldHeading = LIFECYCLE_HEADING.test(line) ? line : undefined;
          if (heldHeading === undefined) progress.task(line);
          return;
        }
        heartbeat.refresh();
        if (heldHeading !== undefined && !line.startsWith('FAILURE: Build ')) progress.task(heldHeading);
        heldHeading = undefined;
        progress.output(line);
      },
      event(event) {
        const state = running.get(event.task);
        if (event.event === 'start') running.set(event.task, { since: Date.now(), classes: 0 });
        if (event.event === 'class' && state) state.classes++;
        if (event.event !== 'finish') return;
        running.delete(event.task);
        if (state?.classes)
          note(`${event.task} ran ${count(state.classes, 'class')} in ${duration(event.ms)}`);
        else if (event.outcome === 'executed' && event.ms >= NOTICEABLE_MS)
          note(`${event.task} took ${duration(event.ms)}`);
      },
    });
  } finally {
    clearInterval(heartbeat);
  }
}
