/** The reason with which work is abandoned after a signal. */
export class Interrupted extends Error {
  /** As a shell reports a process that the signal ended. */
  readonly status: number;

  constructor(signal: string, number: number) {
    super(`Stopped by ${signal}, so there is no verdict.`);
    this.status = 128 + number;
  }
}

/** Runs the work with a signal that aborts when the process is told to stop. */
export async function untilSignalled<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const handlers = Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }).map(([name, number]) => {
    const handler = () => {
      controller.abort(new Interrupted(name, number));
    };
    process.on(name, handler);
    return { name, handler };
  });
  try {
    return await work(controller.signal);
  } catch (error) {
    // A terminal signals our children too, and their deaths are no faults of their own.
    controller.signal.throwIfAborted();
    throw error;
  } finally {
    for (const { name, handler } of handlers) process.off(name, handler);
  }
}
