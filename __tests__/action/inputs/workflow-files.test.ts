import { expect, test } from '@jest/globals';
import { realpath, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { withTemporaryFolder, writeFiles } from '../../../scripts/files.js';
import { readJob } from '../../../src/action/inputs/job.js';
import { workflowLogic } from '../../../src/action/inputs/workflow-files.js';

const CI = '.github/workflows/ci.yml';
const EVERYTHING = ['.github/actions', '.github/workflows'];

const steps = (uses: string[]) => `[${uses.map((each) => `{ uses: '${each}' }`).join(', ')}]`;
const workflow = (...uses: string[]) => `jobs: { build: { steps: ${steps(uses)} } }`;
const composite = (...uses: string[]) => `runs: { using: composite, steps: ${steps(uses)} }`;

function logicOf(files, { path = '', from = 'example/shop', links = {} } = {}) {
  return withTemporaryFolder(async (folder) => {
    const workspace = await realpath(folder);
    await writeFiles(workspace, files);
    for (const [link, target] of Object.entries<string>(links)) await symlink(target, join(workspace, link));
    const job = await readJob({
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: 'example/shop',
      GITHUB_WORKFLOW_REF: `${from}/${CI}@refs/heads/odd.yml@name`,
    });
    const logic = await workflowLogic(join(workspace, path), job, 'running');
    return logic.map((each) => each.replace(workspace, '<workspace>'));
  });
}

test('other workflows and remote actions do not count', async () => {
  const files = { [CI]: workflow('actions/checkout@v7', 'docker://alpine'), '.github/workflows/b.yml': '{}' };
  expect(await logicOf(files)).toEqual([CI]);
});

test('reusable workflows and local actions are followed, also round a cycle', async () => {
  const files = {
    [CI]: 'jobs: { call: { uses: ./.github/workflows/shared.yaml } }',
    '.github/workflows/shared.yaml': workflow('./tools/outer/'),
    'tools/outer/action.yml': composite('$/tools/inner'),
    'tools/inner/action.yaml': composite('./tools/outer'),
  };
  expect(await logicOf(files)).toEqual([CI, '.github/workflows/shared.yaml', 'tools/inner', 'tools/outer']);
});

test('aliases are resolved', async () => {
  const files = {
    [CI]: 'env: { A: &a ./tool }\njobs: { b: { steps: [uses: *a] } }',
    'tool/action.yml': '{}',
  };
  expect(await logicOf(files)).toEqual([CI, 'tool']);
});

test('a linked action counts by what the link leads to', async () => {
  const files = { [CI]: workflow('./link'), 'tool/action.yml': '{}' };
  expect(await logicOf(files, { links: { link: 'tool' } })).toEqual([CI, 'link', 'tool']);
});

test('below the workspace, actions start at the workspace and workflows at the repository', async () => {
  const files = {
    [`code/${CI}`]: 'jobs: { call: { uses: ./.github/workflows/shared.yml } }',
    'code/.github/workflows/shared.yml': workflow('./code/tool', './beside'),
    'code/tool/action.yml': '{}',
    'beside/action.yml': '{}',
  };
  const expected = [CI, '.github/workflows/shared.yml', '<workspace>/beside', 'tool'];
  expect(await logicOf(files, { path: 'code' })).toEqual(expected);
});

test('an action at the root does not make the whole repository count', async () => {
  const files = { [CI]: workflow('./'), 'action.yml': 'runs: { using: node24, main: dist/index.js }' };
  expect(await logicOf(files)).toEqual([CI, 'action.yaml', 'action.yml', 'dist/index.js']);
});

test.each([
  ['is missing', {}, {}],
  ['is no YAML', { [CI]: 'jobs: [' }, {}],
  ['uses an action that is missing', { [CI]: workflow('./.github/actions/gone') }, {}],
  ['belongs to another repository', { [CI]: workflow() }, { from: 'example/policies' }],
])('all workflows and actions count if the workflow %s', async (_name, files, options) => {
  expect(await logicOf(files, options)).toEqual(EVERYTHING);
});

test('then the actions that lie elsewhere count too', async () => {
  const files = { '.github/workflows/b.yml': workflow('./tool'), 'tool/action.yml': '{}' };
  expect(await logicOf(files)).toEqual([...EVERYTHING, 'tool']);
});
