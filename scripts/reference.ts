// Writes docs/reference.md, or the file that it is given, from action.yml and the CLI's help.
import { readFile, writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import { parse } from 'yaml';
import { HELP } from '../src/cli/help.js';
import { projectPath } from './project.js';

type Entries = Record<string, { readonly description: string; readonly default?: string }>;

const PAGE = projectPath('docs/reference.md');

function table(heading: string, entries: Entries): string {
  const rows = Object.entries(entries).map(([name, entry]) => {
    const preset = entry.default === undefined ? '' : ` By default \`${entry.default}\`.`;
    const meaning = (entry.description.trim() + preset).replace(/\s+/g, ' ').replaceAll('|', '\\|');
    return `| \`${name}\` | ${meaning} |`;
  });
  return [`| ${heading} | Meaning |`, '| - | - |', ...rows].join('\n');
}

const action = parse(await readFile(projectPath('action.yml'), 'utf8')) as Record<
  'inputs' | 'outputs',
  Entries
>;

const page = `# Reference

\`npm run reference\` writes this page from [action.yml](../action.yml) and \`ripple --help\`.

## Inputs

${table('Input', action.inputs)}

[Selection](selection.md) has the patterns of \`ignore\`, \`always-run\` and \`volatile\`.

## Outputs

${table('Output', action.outputs)}

## The command line

\`\`\`text
${HELP}\`\`\`

[The command line](cli.md) has the details, and the fields of \`--json\`.
`;

await writeFile(
  process.argv[2] ?? PAGE,
  await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }),
);
