import { ApiFault } from '../github/connection.js';

/** Runs the work with a signal that also aborts, with an ApiFault, when the time is up. */
export async function withDeadline<T>(
  ms: number,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const late = new AbortController();
  const timer = setTimeout(() => {
    late.abort(new ApiFault(`it was given up after ${ms / 1000} s. Run the job again.`));
  }, ms);
  try {
    return await work(AbortSignal.any([signal, late.signal]));
  } finally {
    clearTimeout(timer);
  }
}
