// Gathers what is uploaded after a failure. The runner masks nothing in an artifact, so these are masked copies.
// Gradle's log is not among them: the job's log has it, where the runner hides every secret that it knows.
import { lstat, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { relativeIfInside } from '../../git/paths.js';

/** `reportBytes` is for all reports together. */
const LIMITS = { fileBytes: 20 << 20, reportBytes: 100 << 20, files: 5000 };

export interface ReportFiles {
  /** Files and folders. */
  readonly reports: readonly string[];
  /** Of the repository. */
  readonly root: string;
  readonly mask: (text: string) => string;
}

/** Copies the reports into a folder, and resolves to the copies. */
export async function copyMasked(
  { reports, root, mask }: ReportFiles,
  folder: string,
  signal: AbortSignal,
  limits = LIMITS,
): Promise<string[]> {
  const copies = new Set<string>();
  const put = async (name: string, content: string | Buffer) => {
    // The service refuses names that some file system could not hold.
    const copy = join(folder, mask(name).replace(/[":<>|*?\r\n]/g, '_'));
    await mkdir(dirname(copy), { recursive: true });
    await writeFile(copy, content);
    copies.add(copy);
  };

  const leftOut: string[] = [];
  let [bytes, files] = [0, 0];
  for (const [index, report] of [...new Set(reports)].entries()) {
    const home = join(
      'reports',
      relativeIfInside(root, report) ?? join(`elsewhere-${index}`, basename(report)),
    );
    for await (const { path, size } of filesIn(report)) {
      signal.throwIfAborted();
      const name = join(home, relative(report, path));
      const fits = size <= limits.fileBytes && bytes + size <= limits.reportBytes && files < limits.files;
      const content = fits
        ? await readFile(path).then(
            (raw) => masked(raw, mask),
            () => undefined,
          )
        : undefined;
      if (content === undefined) {
        leftOut.push(name);
        continue;
      }
      await put(name, content);
      [bytes, files] = [bytes + size, files + 1];
    }
  }
  if (leftOut.length > 0)
    await put(
      'left-out.txt',
      mask(`Too large, unreadable, or binary with a secret:\n${leftOut.join('\n')}\n`),
    );
  return [...copies];
}

/** Links are not followed, since they may lead to anything on the machine. Shallow files, such as an index, come first. */
async function* filesIn(start: string): AsyncGenerator<{ path: string; size: number }> {
  const paths = [start];
  for (const path of paths) {
    const found = await lstat(path).catch(() => undefined);
    if (found?.isFile()) yield { path, size: found.size };
    if (!found?.isDirectory()) continue;
    for (const name of (await readdir(path).catch(() => [])).sort()) paths.push(join(path, name));
  }
}

/** Undefined for a binary file that holds a secret. */
function masked(content: Buffer, mask: (text: string) => string): Buffer | string | undefined {
  const text = content.toString();
  const safe = mask(text);
  if (safe === text) return content;
  return content.includes(0) ? undefined : safe;
}
