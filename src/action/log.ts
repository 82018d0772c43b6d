import { stripVTControlCharacters } from 'node:util';
import * as core from '@actions/core';
import type { Progress } from '../base/progress.js';
import { printable } from '../render/terminal.js';

/**
 * Breaks up the two forms of workflow command: `::` at the start of a line, and `##[` anywhere. Invisible
 * characters go first, since a reader that ignores them would see a command where this function sees none.
 */
export function inert(text: string): string {
  return printable(stripVTControlCharacters(text))
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}

/** The step's log, with a group for each stage. Any text may quote the build, so all of it is made inert. */
export class StepLog implements Progress {
  #inGroup = false;

  stage(text: string): void {
    this.#endGroup();
    core.startGroup(inert(text));
    this.#inGroup = true;
  }

  note(text: string): void {
    core.info(inert(text));
  }

  task(heading: string): void {
    core.info(inert(heading));
  }

  output(line: string): void {
    core.info(inert(line));
  }

  warn(text: string): void {
    core.warning(inert(text));
  }

  /** Shown outside the groups, which are folded. */
  result(text: string): void {
    this.#endGroup();
    core.info(inert(text));
  }

  error(text: string): void {
    this.#endGroup();
    core.error(inert(text));
  }

  #endGroup(): void {
    if (this.#inGroup) core.endGroup();
    this.#inGroup = false;
  }
}
