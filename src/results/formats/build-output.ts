// Reads what compilers, linters and Gradle say on the console.
import { stripVTControlCharacters } from 'node:util';
import { unlessThrown } from '../../base/errors.js';
import type { Problem } from '../../model/result.js';

/** A problem as its tool states it. */
export interface Finding extends Omit<Problem, 'place'> {
  /** Absolute, as a rule. */
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  /** The task under which it was printed. */
  readonly task?: string;
}

interface Form {
  readonly tool: string;
  readonly pattern: RegExp;
  /** The further lines that belong to the message. */
  readonly goesOn?: RegExp;
}

const FILE = String.raw`(?<file>(?:/|[A-Za-z]:[\\/]|\\\\).*?)`;
const form = (tool: string, pattern: string, goesOn?: RegExp): Form => ({
  tool,
  pattern: new RegExp(`^${pattern}$`, 's'),
  goesOn,
});
const FORMS = [
  form('javac', String.raw`${FILE}:(?<line>\d{1,9}): (?<level>error|warning): (?<message>.*)`, /^\s+\S/),
  form(
    'Kotlin',
    String.raw`(?<level>[ew]): (?<file>file://.+?):(?<line>\d{1,9}):(?<column>\d{1,9}):? (?<message>.*)`,
    /^\s+\S/,
  ),
  form(
    'Kotlin',
    String.raw`(?<level>[ew]): ${FILE}: \((?<line>\d{1,9}), (?<column>\d{1,9})\): (?<message>.*)`,
    /^\s+\S/,
  ),
  form('Groovy', String.raw`${FILE}(?<=\.groovy): (?<line>\d{1,9}): (?<message>.*)`, /^\s+\S/),
  form(
    'Checkstyle',
    String.raw`\[ant:checkstyle\] \[(?<level>ERROR|WARN)\] ${FILE}:(?<line>\d{1,9})(?::(?<column>\d{1,9}))?: (?<message>.*)`,
  ),
];
const WHERE =
  /^(?:Build file|Settings file|Script|Initialization script|Precompiled script plugin) '(.+)' line: (\d{1,9})$/;
const GROOVY_POSITION = /\s{0,8}@ line \d+, column (\d{1,9})\./;
const MOST_FINDINGS = 2000;
const MOST_LINES = 12;
const LONGEST_LINE = 2000;

export class BuildOutput {
  readonly #found: { finding: Finding; lines: string[] }[] = [];
  readonly #kept = { error: 0, warning: 0 };
  #open: { lines: string[]; goesOn: RegExp } | undefined;
  #task: string | undefined;
  #previous = '';
  #scanUrl: string | undefined;

  accept(raw: string): void {
    const line = stripVTControlCharacters(raw.slice(0, LONGEST_LINE)).trimEnd();
    const previous = this.#previous;
    if (line !== '') this.#previous = line;
    if (this.#open?.goesOn.test(line)) {
      if (this.#open.lines.length < MOST_LINES) this.#open.lines.push(line);
      return;
    }
    this.#open = undefined;
    if (line.startsWith('> Task :')) this.#task = line.slice('> Task '.length).replace(/ [A-Z-]+$/, '');
    else if (/^(FAILURE: |BUILD (SUCCESSFUL|FAILED))/.test(line)) this.#task = undefined;
    else if (/^Publishing build scan/i.test(previous) && /^https?:\/\/[\w.:/-]+$/.test(line))
      this.#scanUrl = line;
    else if (previous === '* Where:') this.#acceptScript(line);
    else this.#acceptDiagnostic(line);
  }

  get scanUrl(): string | undefined {
    return this.#scanUrl;
  }

  get findings(): Finding[] {
    return this.#found.map(({ finding, lines }) => {
      const text = lines.join('\n');
      if (finding.tool === SCRIPT) return { ...finding, ...scriptFailure(text) };
      const column = finding.tool === 'Groovy' ? GROOVY_POSITION.exec(text)?.[1] : undefined;
      return column === undefined
        ? { ...finding, message: text }
        : { ...finding, message: text.replace(GROOVY_POSITION, ''), column: Number(column) };
    });
  }

  #acceptScript(line: string): void {
    const [, file, number] = WHERE.exec(line) ?? [];
    if (file !== undefined)
      this.#add({ tool: SCRIPT, severity: 'error', message: '', file, line: Number(number) }, UNTIL_ADVICE);
  }

  #acceptDiagnostic(text: string): void {
    for (const { tool, pattern, goesOn } of FORMS) {
      const { file, line, column, level = 'error', message = '' } = pattern.exec(text)?.groups ?? {};
      if (file === undefined) continue;
      const severity = /^e/i.test(level) ? 'error' : 'warning';
      const position = { line: Number(line), ...(column === undefined ? {} : { column: Number(column) }) };
      this.#add({ tool, severity, message, file: pathOf(file), ...position, task: this.#task }, goesOn);
      return;
    }
  }

  /** Warnings have room of their own, so that a flood of them hides no error. */
  #add(finding: Finding, goesOn: RegExp | undefined): void {
    if (++this.#kept[finding.severity] > MOST_FINDINGS) return;
    const lines = [finding.message];
    this.#found.push({ finding, lines });
    this.#open = goesOn && { lines, goesOn };
  }
}

export const SCRIPT = 'Build script';
const UNTIL_ADVICE = /^(?!\* (Try|Exception is):|={10}|BUILD FAILED)/;

function scriptFailure(text: string): { message: string; task?: string } {
  const account = text.replace('* What went wrong:', '').trim();
  const [heading = '', task] = /^Execution failed for task '(:.*?)'.*\n/.exec(account) ?? [];
  return { task, message: account.slice(heading.length).replace(/^ *> /gm, '') };
}

function pathOf(file: string): string {
  if (!file.startsWith('file://')) return file;
  const path = file.slice('file://'.length).replace(/^\/(?=[A-Za-z]:)/, '');
  return unlessThrown(() => decodeURIComponent(path)) ?? path;
}
