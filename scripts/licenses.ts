// The licences of what a bundle holds. ncc's own list lacks some packages, and the texts of others.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../src/base/errors.js';
import { projectPath } from './project.js';

/** As in webpack's statistics, where a module may be several in one. */
export interface BundledModule {
  readonly nameForCondition?: string | null;
  readonly modules?: readonly BundledModule[];
}

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;

/** For packages that name one of these and ship no text. */
const STANDARD_TEXTS: Readonly<Record<string, string>> = {
  MIT: 'MIT.txt',
  'MIT/X11': 'MIT.txt',
  ISC: 'ISC.txt',
};
/** GitHub's own artifact actions bundle it too. */
const UNLICENSED = 'buffers@0.1.1';

export async function licensesOf(modules: readonly BundledModule[]): Promise<string> {
  const notices = await Promise.all([...new Set(packageFolders(modules))].map(noticeOf));
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(80)}\n\n`);
}

function packageFolders(modules: readonly BundledModule[]): string[] {
  return modules.flatMap(({ nameForCondition, modules: inner = [] }) => [
    ...(PACKAGE_FOLDER.exec(nameForCondition ?? '')?.slice(0, 1) ?? []),
    ...packageFolders(inner),
  ]);
}

async function noticeOf(folder: string): Promise<string> {
  const read = (name: string) => readFile(join(folder, name), 'utf8');
  const manifest = JSON.parse(await read('package.json')) as Manifest;
  const entries = await readdir(folder, { withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name));
  const shipped = await Promise.all(
    files
      .map(({ name }) => name)
      .sort()
      .map(read),
  );
  const texts = shipped.length > 0 ? shipped : [await missingText(manifest)];
  const heading = `${manifest.name} ${manifest.version} (${manifest.license ?? 'no licence named'})`;
  return `${[heading, ...texts.map((text) => text.replaceAll('\r\n', '\n').trim())].join('\n\n')}\n`;
}

async function missingText({ name, version, license, author }: Manifest): Promise<string> {
  const holder = (typeof author === 'object' ? author.name : author)?.replace(/\s*[<(].*/, '');
  if (`${name}@${version}` === UNLICENSED)
    return `By ${holder ?? name}. It states no licence. @actions/artifact depends on it, through unzip-stream.`;
  const standard = STANDARD_TEXTS[license ?? ''];
  if (standard === undefined || holder === undefined) {
    throw new UsageError(
      `${name} ${version} is bundled, and has no licence file. Drop it, or add its terms to scripts/licenses.ts.`,
    );
  }
  const terms = await readFile(projectPath(`scripts/licenses/${standard}`), 'utf8');
  return `The package has no licence file. This is the standard text, with its author.\n\nCopyright (c) ${holder}\n\n${terms}`;
}
