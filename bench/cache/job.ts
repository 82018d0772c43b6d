// A job on a fresh runner, through the real ledger and pack code, with a stand-in for Gradle.
import { randomBytes } from 'node:crypto';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { withTemporaryFolder } from '../../scripts/files.js';
import { LedgerStore } from '../../src/store/ledger-store.js';
import { LocalBuildCache } from '../../src/store/outputs/local-build-cache.js';
import { Packs } from '../../src/store/outputs/packs.js';
import type { Store } from '../../src/store/store.js';
import { toRun, type History, type SimulatedTask } from './history.js';

export interface JobResult {
  /** Gradle's keys. */
  readonly executed: readonly string[];
  readonly hits: number;
  /** Of the entries that were hits. */
  readonly usedBytes: number;
  readonly packBytes: number;
  readonly ledgerBytes: number;
  readonly warnings: readonly string[];
}

/** Enough like one of Gradle's entries to be attributed to its task. It does not compress. */
export function entryOf(identity: string, size: number): Uint8Array {
  const metadata = `METADATA\nidentity=${identity.replaceAll(':', '\\:')}\n`;
  return gzipSync(Buffer.concat([Buffer.from(metadata), randomBytes(size)]), { level: 0 });
}

export function simulateJob(store: Store, history: History, mostBytes?: number): Promise<JobResult> {
  return withTemporaryFolder(async (scratch) => {
    const warnings: string[] = [];
    const warn = (text: string) => warnings.push(text);
    const ledgers = new LedgerStore(store, 'simulation', warn);
    const ledger = await ledgers.load();
    const packs = new Packs({ store, family: ledgers.family, ledger, scratch, warn });
    const folder = join(scratch, 'build-cache');
    const outputs = new LocalBuildCache(folder, scratch, ledger, packs);
    const { tasks } = history;
    const running = toRun(tasks, (key) => ledger.get('outcomes', key) !== undefined);
    await outputs.clear();
    await outputs.restore(running);

    const [executed, hits]: [SimulatedTask[], SimulatedTask[]] = [[], []];
    let usedBytes = 0;
    for (const task of running) {
      // Ripple's fingerprint of a compilation changes when Gradle's key does, in this build.
      outputs.noteFingerprint(task, task.name);
      if (!outputs.isOffered(task)) await outputs.restoreByFingerprint(task);
      const found = await stat(join(folder, task.name)).catch(() => undefined);
      if (!found) await writeFile(join(folder, task.name), entryOf(task.id, task.size));
      (found ? hits : executed).push(task);
      usedBytes += found?.size ?? 0;
      ledger.set('outcomes', task.key, { passed: true, count: 0 }, Date.now());
    }

    await outputs.collect(executed, hits);
    await outputs.save(tasks, Date.now());
    await ledgers.save(ledger, mostBytes);
    return {
      executed: executed.map(({ name }) => name),
      hits: hits.length,
      usedBytes,
      packBytes: packs.traffic.restoredBytes,
      ledgerBytes: ledgers.traffic.restoredBytes,
      warnings,
    };
  });
}
