import * as core from '@actions/core';
import { stripVTControlCharacters } from 'node:util';
import type { Progress } from '../base/progress.js';
import type { Annotation } from '../render/annotations.js';
import { clipBytes, printable } from '../render/clip.js';

/**
 * Breaks up the two forms of workflow command: `::` at the start of a line, and `##[` anywhere. Invisible
 * characters go first, since a reader that ignores them would see a command where this function sees none.
 */
export function escapeCommands(text: string): string {
  return printable(stripVTControlCharacters(text))
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}

/** The runner drops further annotations of a level, and cuts longer messages. */
const MOST_PER_LEVEL = 10;
const LONGEST_MESSAGE = 4000;
const COMMANDS = { failure: core.error, warning: core.warning, notice: core.notice };

const REPEATED_LINES = 30;
const LONGEST_REPEATED_LINE = 1000;
/** How long a heading waits for output, which decides whether it starts a group. */
const HEADING_WAIT_MS = 250;
const NO_TASK = 'Output of Gradle';

/**
 * The step's log. Each task's output is folded, and since groups cannot nest, stages and notes stand between
 * them. Any text may quote the build, so all of it is masked and escaped.
 */
export class StepLog implements Progress {
  readonly #mask: (text: string) => string;
  /** Whose output arrives. Undefined while output is shown unfolded. */
  #heading: string | undefined = NO_TASK;
  #waiting: NodeJS.Timeout | undefined;
  #inGroup = false;
  /** The last folded lines, by heading. */
  readonly #folded = new Map<string, string[]>();
  readonly #annotated = { failure: 0, warning: 0, notice: 0 };

  constructor(mask = (text: string) => text) {
    this.#mask = mask;
  }

  stage(text: string): void {
    this.note(`▸ ${text}`);
    this.#heading = NO_TASK;
    this.#folded.clear();
  }

  note(text: string): void {
    this.#settle();
    core.info(this.#safe(text));
  }

  task(heading: string): void {
    const failed = /^(.*) FAILED$/.exec(heading)?.[1];
    if (failed === undefined) {
      this.#settle();
      this.#heading = heading;
      this.#waiting = setTimeout(() => {
        this.#settle();
      }, HEADING_WAIT_MS);
      return;
    }
    this.note(heading);
    this.#heading = undefined;
    // That a task fails is known only once its output has been folded.
    for (const line of this.#folded.get(failed) ?? []) core.info(line);
    this.#folded.delete(failed);
  }

  output(line: string): void {
    // Gradle's closing account has no heading, and belongs to no task.
    if (line.startsWith('FAILURE: Build ')) {
      this.#settle();
      this.#heading = undefined;
    }
    const text = this.#safe(line);
    if (this.#heading !== undefined) this.#fold(this.#heading, text);
    core.info(text);
  }

  warn(text: string): void {
    this.#command('warning', text);
  }

  error(text: string): void {
    this.#command('failure', text);
  }

  /** Annotates as many as the runner takes, and leaves room for a last error and warning of the step's own. */
  annotate(annotations: readonly Annotation[]): void {
    for (const { level, path, line, column, title, message } of annotations) {
      if (this.#annotated[level] >= MOST_PER_LEVEL - 1) continue;
      this.#command(level, message || title, {
        title: this.#safe(title),
        file: path,
        startLine: line,
        endLine: line,
        startColumn: column,
      });
    }
  }

  #command(level: Annotation['level'], text: string, properties?: core.AnnotationProperties): void {
    this.#settle();
    this.#annotated[level]++;
    COMMANDS[level](clipBytes(this.#safe(text), LONGEST_MESSAGE), properties);
  }

  #fold(heading: string, text: string): void {
    clearTimeout(this.#waiting);
    this.#waiting = undefined;
    if (!this.#inGroup) core.startGroup(this.#safe(heading));
    this.#inGroup = true;
    const last = this.#folded.get(heading) ?? [];
    this.#folded.set(heading, last);
    if (last.push(clipBytes(text, LONGEST_REPEATED_LINE)) > REPEATED_LINES) last.shift();
  }

  /** Ends the open group, or prints the heading that no output has followed. */
  #settle(): void {
    if (this.#inGroup) core.endGroup();
    if (this.#waiting && this.#heading !== undefined) core.info(this.#safe(this.#heading));
    clearTimeout(this.#waiting);
    this.#waiting = undefined;
    this.#inGroup = false;
  }

  #safe(text: string): string {
    return escapeCommands(this.#mask(text));
  }
}
