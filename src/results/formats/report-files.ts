// Finds reports among a task's declared outputs.
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { BuildEvent } from '../../model/events.js';
import { JUnitResults } from './junit-xml.js';

const MOST_ENTRIES = 50_000;
const REPORT_NAME = /^TEST-|junit/i;

/** Some file systems round times down to the second. */
const isFresh = (mtimeMs: number, since: number) => mtimeMs >= Math.floor(since / 1000) * 1000;
const statOf = (path: string) => stat(path).catch(() => undefined);

/**
 * The XML files written since a time. Links inside a folder are not followed.
 *
 * @param others The outputs of other tasks, which may lie inside these.
 */
export async function freshXml(
  outputs: readonly string[],
  since: number,
  others: ReadonlySet<string> = new Set(),
): Promise<string[]> {
  const found: string[] = [];
  const queue = new Set(outputs);
  let entries = 0;
  for (const path of queue) {
    const info = basename(path) === 'node_modules' ? undefined : await statOf(path);
    if (info?.isFile() && path.endsWith('.xml') && isFresh(info.mtimeMs, since)) found.push(path);
    if (!info?.isDirectory() || entries > MOST_ENTRIES) continue;
    for (const entry of await readdir(path, { withFileTypes: true }).catch(() => [])) {
      entries++;
      const inner = join(path, entry.name);
      if (!others.has(inner) && (entry.isDirectory() || (entry.isFile() && inner.endsWith('.xml'))))
        queue.add(inner);
    }
  }
  return found.sort();
}

/** The outputs that are a page, or a folder with an index, written since a time. */
export async function htmlReports(outputs: readonly string[], since: number): Promise<string[]> {
  const pages = await Promise.all(
    outputs.map((path) => statOf(path.endsWith('.html') ? path : join(path, 'index.html'))),
  );
  return outputs.filter((_, at) => pages[at]?.isFile() && isFresh(pages[at].mtimeMs, since));
}

/** What a listener would have logged, had the task been a Test task. Nothing if no file is JUnit XML. */
export async function eventsInXml(task: string, files: readonly string[]): Promise<BuildEvent[]> {
  const results = new JUnitResults(task);
  const broken: string[] = [];
  let whole = 0;
  for (const file of files) {
    const state = await results.read(file).catch(() => 'empty');
    if (state === 'whole') whole++;
    if (state === 'damaged' || (state === 'empty' && REPORT_NAME.test(basename(file))))
      broken.push(basename(file));
  }
  if (whole + broken.length === 0) return [];
  const problem =
    broken.length > 0
      ? `Its JUnit XML is cut short or damaged, so some results are unknown: ${broken.slice(0, 5).join(', ')}`
      : undefined;
  return [...results.events(), { event: 'tests-done', task, complete: problem === undefined, problem }];
}
