// What a replay saves after each commit, so that it can go on from there.
//
// The findings and the caches are saved together, and a replay works on a copy of them. Otherwise a commit that was
// interrupted would find its own passes the second time, and seem to need no test.
import { copyFile, link, mkdir, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { digestOf } from '../../base/digest.js';
import { NO_FINDINGS, type Findings } from '../../replay/measure.js';
import { discard } from '../../store/leftovers.js';

const FORMAT = 1;
const FINDINGS = 'findings.json';
const CACHES = 'caches';
/** Gradle rewrites these in place. All other files of a store or a build cache never change, so links can share them. */
const REWRITTEN = /(\.lock|[/\\]gc\.properties)$/;

/** A checkpoint is a folder that is named by the number of commits done, and appears whole. */
export async function saveCheckpoint(folder: string, findings: Findings, caches: string): Promise<void> {
  const [draft, name] = [join(folder, 'draft'), String(findings.commits.length)];
  await discard(draft);
  await linkFiles(caches, join(draft, CACHES));
  const digest = await digestWith(findings, join(draft, CACHES));
  await writeFile(join(draft, FINDINGS), JSON.stringify({ format: FORMAT, digest, findings }), {
    flush: true,
  });
  await rename(draft, join(folder, name));
  for (const other of await readdir(folder)) if (other !== name) await discard(join(folder, other));
}

/** Fills `caches` from the latest checkpoint. One that is damaged, or of another format, is removed. */
export async function restoreCheckpoint(folder: string, caches: string): Promise<Findings | 'damaged'> {
  const numbers = (await readdir(folder).catch(() => [])).filter((name) => /^\d+$/.test(name)).map(Number);
  if (numbers.length === 0) return NO_FINDINGS;
  const latest = join(folder, String(Math.max(...numbers)));
  const findings = await findingsIn(latest).catch(() => undefined);
  await (findings ? linkFiles(join(latest, CACHES), caches) : discard(folder));
  return findings ?? 'damaged';
}

async function findingsIn(checkpoint: string): Promise<Findings | undefined> {
  const text = await readFile(join(checkpoint, FINDINGS), 'utf8');
  const { format, digest, findings } = JSON.parse(text) as {
    format: unknown;
    digest: unknown;
    findings: Findings;
  };
  const isWhole = format === FORMAT && digest === (await digestWith(findings, join(checkpoint, CACHES)));
  return isWhole ? findings : undefined;
}

/** A cache that has lost a file would make the next commit run too much, without a word. */
async function digestWith(findings: Findings, caches: string): Promise<string> {
  const parts = [JSON.stringify(findings)];
  for (const file of await filesIn(caches)) parts.push(file, String((await stat(join(caches, file))).size));
  return digestOf(parts);
}

async function linkFiles(from: string, to: string): Promise<void> {
  await mkdir(to, { recursive: true });
  for (const file of await filesIn(from)) {
    const [source, target] = [join(from, file), join(to, file)];
    await mkdir(dirname(target), { recursive: true });
    await link(source, target).catch(() => copyFile(source, target));
  }
}

async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((file) => !REWRITTEN.test(file))
    .sort();
}
