import { expect, test } from '@jest/globals';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { outputOf } from '../scripts/command.js';
import { withTemporaryFolder } from '../scripts/files.js';
import { projectPath, typeScriptArguments } from '../scripts/project.js';
import { TABLE_NAMES } from '../src/model/ledger.js';

const read = (path: string) => readFileSync(resolve(projectPath('.'), path), 'utf8');
const filesIn = (folder: string, ending: string) =>
  readdirSync(projectPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const proseOf = (page: string) => read(page).replace(/^```[^]*?^```/gm, '');

const DOCS = filesIn('docs', '.md');

function linksIn(page: string) {
  const links = proseOf(page)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/]\(([^)\s]+)\)/g);
  return [...links].map(([, link]) => link).filter((link) => !/^[a-z]+:/.test(link));
}

/** As GitHub makes them from headings. */
function anchorsIn(page: string) {
  return [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(['README.md', ...DOCS])('every relative link and anchor in %s resolves', (page) => {
  const broken = linksIn(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = projectPath(path ? join(dirname(page), path) : page);
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  expect(DOCS.filter((page) => !linksIn('README.md').includes(page))).toEqual([]);
});

test.each([
  ['README.md', 'single-job.yml'],
  ['docs/matrix.md', 'matrix.yml'],
])('the workflow in %s is %s, which runs under act', (page, example) => {
  expect(read(page)).toContain(`\`\`\`yaml\n${read(`examples/workflows/${example}`)}\`\`\``);
});

test('the docs link to every example workflow', () => {
  const links = DOCS.flatMap(linksIn);
  expect(filesIn('examples/workflows', '.yml').filter((file) => !links.includes(`../${file}`))).toEqual([]);
});

test('troubleshooting quotes only messages that Ripple has', () => {
  const sources = filesIn('src', '.ts').map(read).join('\n');
  const [messages] = read('docs/troubleshooting.md').split(/^## /m);
  const rows = messages.matchAll(/^\| (?!Message |-)(.+?) +\|/gm);
  const quotes = [...rows].flatMap(([, quote]) => quote.split('…'));
  expect(quotes).not.toEqual([]);
  expect(quotes.filter((quote) => !sources.includes(quote))).toEqual([]);
});

test('the page of formats names every table of the ledger', () => {
  expect(TABLE_NAMES.filter((name) => !read('docs/contributing/formats.md').includes(`\`${name}\``))).toEqual(
    [],
  );
});

test('the reference is what `npm run reference` writes', () =>
  withTemporaryFolder(async (folder) => {
    const fresh = join(folder, 'reference.md');
    await outputOf(process.execPath, [...typeScriptArguments('scripts/reference.ts'), fresh]);
    expect(read('docs/reference.md')).toBe(read(fresh));
  }));
