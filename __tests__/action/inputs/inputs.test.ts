import { describe, expect, test } from '@jest/globals';
import { resolve } from 'node:path';
import { readInputs } from '../../../src/action/inputs/inputs.js';
import { readJob } from '../../../src/action/inputs/job.js';
import { strayInputs } from '../../../src/action/inputs/mode.js';
import { outputsOf, planOutputsOf } from '../../../src/action/outputs.js';
import { UsageError } from '../../../src/base/errors.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { METADATA } from '../../support/action.js';

const workspace = resolve('/workspace');
const jobOn = (event: string) => readJob({ GITHUB_EVENT_NAME: event, GITHUB_WORKSPACE: workspace });
const read = async (inputs: Record<string, string>, event = 'push') =>
  readInputs((name) => inputs[name] ?? '', await jobOn(event));

describe('action.yml', () => {
  test('declares exactly the inputs that are read', async () => {
    const names = new Set<string>();
    const get = (_: object, name: string) => {
      if (name.startsWith('INPUT_')) names.add(name.slice('INPUT_'.length).toLowerCase());
    };
    const job = await readJob(new Proxy({}, { get }));
    readInputs((name) => (names.add(name), ''), job);
    expect([...names].sort()).toEqual(Object.keys(METADATA.inputs).sort());
  });

  test('has no default that the code could hold', () => {
    const defaults = Object.entries(METADATA.inputs).filter(([, input]) => 'default' in input);
    expect(defaults.map(([name, input]) => [name, input.default])).toEqual([
      ['token', '${{ github.token }}'],
      ['matrix', '${{ toJSON(matrix) }}'],
      ['check-run-id', '${{ job.check_run_id }}'],
      ['workflow-ref', '${{ job.workflow_ref }}'],
      ['workflow-sha', '${{ job.workflow_sha }}'],
    ]);
  });

  test("declares the conclusion, every count and the plan's matrix as outputs", () => {
    const report = judge({ tasks: [], base: undefined, notes: [] }, []);
    const counts = Object.fromEntries(Object.keys(report.counts).map((name, index) => [name, index]));
    const kebab = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const outputs = outputsOf({ ...report, counts });
    expect(outputs).toEqual({
      conclusion: 'success',
      ...Object.fromEntries(Object.entries(counts).map(([name, value]) => [kebab(name), value])),
    });
    expect(Object.keys(METADATA.outputs).sort()).toEqual(
      Object.keys({ ...outputs, ...planOutputsOf(0, false) }).sort(),
    );
  });
});

test('with no input, `check` runs in the workspace', async () => {
  expect(await read({})).toMatchObject({
    tasks: ['check'],
    arguments: [],
    directory: workspace,
    gradle: undefined,
    base: undefined,
    select: 'affected',
    scope: undefined,
    mode: 'all',
    comment: 'never',
  });
});

test('words and lists are split, and paths start at the workspace', async () => {
  const inputs = {
    tasks: 'test\n:app:jar',
    arguments: '-Pname="a b" --offline',
    directory: 'server',
    gradle: 'tools/gradle',
    ignore: '# prose\ndocs/**, *.{png,svg}',
    'always-run': '*SmokeTest',
    volatile: 'stamp.txt',
  };
  expect(await read(inputs)).toMatchObject({
    tasks: ['test', ':app:jar'],
    arguments: ['-Pname=a b', '--offline'],
    directory: resolve(workspace, 'server'),
    gradle: resolve(workspace, 'tools/gradle'),
    ignore: ['docs/**', '*.{png,svg}'],
    alwaysRun: ['*SmokeTest'],
    volatile: ['stamp.txt'],
  });
});

test('inputs are read alike with CRLF, blank lines, other spacing and any letter case', async () => {
  const clean = {
    tasks: 'test :app:jar',
    arguments: '"-Pname=a b" --offline',
    ignore: 'docs/** "my notes/*"',
    'always-run': 'A B',
    mode: 'plan',
    shards: '4',
    select: 'all',
    cache: 'read-only',
    comment: 'on-failure',
  };
  const typed = {
    tasks: '\r\ntest\r\n\r\n\t:app:jar\r\n',
    arguments: "-Pname='a b'\r\n\r\n--offline\r\n",
    ignore: "# it's prose\r\n  docs/**,\r\n\r\n'my notes/*'\r\n",
    'always-run': 'A,\u00A0B',
    mode: ' Plan\r\n',
    shards: '4\n',
    select: 'ALL',
    cache: 'Read-Only ',
    comment: 'On-Failure\r\n',
  };
  expect(await read(typed)).toEqual(await read(clean));
});

test('a schedule selects everything unless told otherwise', async () => {
  expect((await read({}, 'schedule')).select).toBe('all');
  expect((await read({ select: 'Affected' }, 'schedule')).select).toBe('affected');
});

test.each([
  [{ mode: 'some' }, 'push', '`mode` cannot be "some". Use one of: all, plan, run, report, comment.'],
  [{ mode: 'run' }, 'push', 'needs `shard: ${{ matrix.shard }}`'],
  [{ mode: 'run', shard: '0' }, 'push', '`shard` cannot be "0"'],
  [{ shard: '1' }, 'push', '`shard` goes with `mode: run`'],
  [{ mode: 'plan', shards: 'many' }, 'push', '`shards` cannot be "many"'],
  [{ mode: 'plan', pipeline: 'a/b' }, 'push', '`pipeline` cannot be "a/b"'],
  [{ mode: 'report' }, 'push', '`needs: ${{ toJSON(needs) }}`'],
  [{ mode: 'report', needs: '{}' }, 'push', '`needs: ${{ toJSON(needs) }}`'],
  [{ mode: 'report', needs: '{"plan": {"result": "success"}, "shard": {}}' }, 'push', 'toJSON(needs)'],
  [{ comment: 'yes' }, 'push', '`comment` cannot be "yes"'],
  [{ select: 'some' }, 'push', '`select` cannot be "some"'],
  [{ mode: 'comment' }, 'push', 'a workflow that runs on `issue_comment`'],
  [{ cache: 'readonly' }, 'push', 'Use one of: auto, read-only, off.'],
  [{ arguments: '-Pa="b' }, 'push', 'a quote that is never closed'],
])('%j on %s is refused', async (inputs, event, message) => {
  await expect(read(inputs, event)).rejects.toThrow(UsageError);
  await expect(read(inputs, event)).rejects.toThrow(message);
});

test('inputs that another mode reads are named', () => {
  const stray = (inputs) => strayInputs((name) => inputs[name]);
  expect(stray({ mode: 'run', shard: '1', tasks: 'test', comment: 'always' })).toContain(
    'ignores `tasks`, `comment`.',
  );
  expect(stray({ shards: '4' })).toContain('Shards take three jobs');
  expect(stray({ mode: 'plan', tasks: 'test', shards: '4', arguments: '-Pa' })).toBeUndefined();
});

test('a comment builds if the mode is given', async () => {
  expect((await read({ mode: 'all' }, 'issue_comment')).mode).toBe('all');
});
