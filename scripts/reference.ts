// Fills the marked parts of docs/reference.md from action.yml and the CLI's help. Given a file, it writes there.
import { readFile, writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import { parse } from 'yaml';
import { HELP } from '../src/cli/help.js';
import { projectPath } from './project.js';

type Entries = Record<string, { readonly description: string }>;

const PAGE = projectPath('docs/reference.md');

function list(entries: Entries): string {
  return Object.entries(entries)
    .map(([name, { description }]) => `- \`${name}\`: ${description.trim().replace(/\s+/g, ' ')}`)
    .join('\n');
}

const action = parse(await readFile(projectPath('action.yml'), 'utf8')) as Record<
  'inputs' | 'outputs',
  Entries
>;
const parts = {
  inputs: list(action.inputs),
  outputs: list(action.outputs),
  help: `\`\`\`text\n${HELP}\`\`\``,
};

let page = await readFile(PAGE, 'utf8');
for (const [name, text] of Object.entries(parts)) {
  const marked = new RegExp(`(?<=<!-- generated:${name} -->)[^]*?(?=<!-- end -->)`);
  if (!marked.test(page)) throw new Error(`${PAGE} has lost the markers around its ${name}`);
  page = page.replace(marked, () => `\n\n${text}\n\n`);
}

await writeFile(
  process.argv[2] ?? PAGE,
  await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }),
);
