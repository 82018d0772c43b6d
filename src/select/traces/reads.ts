// A test may read a file by a path that no string in its code spells, so that no key holds the file. Its pass
// therefore carries the files that its JVM was seen to read, and counts only while they are unchanged.
import { getOrAdd } from '../../base/collections.js';
import type { Change } from '../../model/facts.js';
import type { Ledger } from '../../model/ledger.js';
import type { Prefix } from '../../model/trace.js';
import type { Workspace } from '../files/workspace.js';
import { fileValueOf } from './file-values.js';
import { unpack, type ValuedUse } from './recording.js';

const LOST: Change = { label: 'the record of the files that it read', how: 'removed' };

export function changeOf(label: string, before: string, now: string): Change {
  return { label, how: before === '' ? 'added' : now === '' ? 'removed' : 'changed' };
}

export class Reads {
  readonly #ledger: Ledger;
  readonly #workspace: Workspace;
  readonly #outputValueOf: ((use: ValuedUse) => string) | undefined;
  readonly #firstChanges = new Map<string, { at: number; change: Change } | undefined>();

  /** @param outputValueOf Not needed where the keys of all tasks are known to be unchanged. */
  constructor(ledger: Ledger, workspace: Workspace, outputValueOf?: (use: ValuedUse) => string) {
    this.#ledger = ledger;
    this.#workspace = workspace;
    this.#outputValueOf = outputValueOf;
  }

  changeIn(prefixes: readonly Prefix[] = []): Change | undefined {
    for (const [id, length] of prefixes) {
      const first = getOrAdd(this.#firstChanges, id, () => this.#firstChangeIn(id));
      if (first && first.at < length) return first.change;
    }
    return undefined;
  }

  #firstChangeIn(id: string): { at: number; change: Change } | undefined {
    const uses = unpack(id, this.#ledger.get('recordings', id));
    if (!uses) return { at: 0, change: LOST };
    for (const [at, use] of uses.entries()) {
      const now = this.#valueOf(use);
      if (now === use.value) continue;
      const label = use.kind === 'list' ? `the list of files in ${use.name || '.'}` : `file ${use.name}`;
      return { at, change: changeOf(label, use.value, now) };
    }
    return undefined;
  }

  #valueOf(use: ValuedUse): string {
    if (use.kind === 'output') return this.#outputValueOf?.(use) ?? use.value;
    return fileValueOf(use, this.#workspace);
  }
}
