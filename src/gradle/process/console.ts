// Gradle's console is shown to the user, and consulted for the cause of a failure. No verdict rests on it.

const NOISE =
  /^(> Task \S+ (SKIPPED|NO-SOURCE|UP-TO-DATE)|BUILD (SUCCESSFUL|FAILED) in .*|\d+ actionable tasks?: .*|\* Try:|> (Run with --\S+ .*|Get more help at .*)|\* Get more help at .*|=+|-+)$/;
const KEPT_LINES = 400;
const LONGEST_KEPT_LINE = 4000;

export function isTaskHeading(line: string): boolean {
  return line.startsWith('> Task :');
}

/** Keeps the end of the output, and passes on what is worth showing. */
export class BuildConsole {
  readonly #lines: string[] = [];
  readonly #show: ((line: string) => void) | undefined;
  /** Whether Gradle has given "What went wrong" for a failure that is not a task's. */
  sawStrayFailure = false;

  constructor(show?: (line: string) => void) {
    this.#show = show;
  }

  readonly accept = (line: string): void => {
    this.sawStrayFailure ||=
      this.#lines.at(-1) === '* What went wrong:' && !line.startsWith('Execution failed for task');
    if (this.#lines.push(line.slice(0, LONGEST_KEPT_LINE)) > 2 * KEPT_LINES)
      this.#lines.splice(0, KEPT_LINES);
    if (line.trim() !== '' && !NOISE.test(line)) this.#show?.(line);
  };

  /** Gradle's own account of a failure, or else the last lines. */
  cause(): string {
    const text = this.#lines.join('\n');
    const account = /^\* What went wrong:\n([^]*?)(?=^\* (?:Try|Exception is):|(?![^]))/m.exec(text)?.[1];
    return (account ?? text.trim().split('\n').slice(-8).join('\n')).trim();
  }
}
