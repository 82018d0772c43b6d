import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { projectPath } from '../../../scripts/project.js';
import { setUpIn, type Position } from '../../../src/action/workflow/set-up.js';

const pathOf = (name: string) => `.github/workflows/${name}`;
const CI = pathOf('ci.yml');

/** Workflows by their names, and local actions by their `uses`. */
type Files = Record<string, string>;

function setUpOf(files: Files, at: Partial<Position> = {}) {
  const workflows = Object.entries(files).filter(([name]) => name.endsWith('.yml'));
  return setUpIn(
    {
      workflows: new Map(workflows.map(([name, text]) => [pathOf(name), text ? parse(text) : undefined])),
      readAction: (uses) => parse(files[uses] ?? ''),
    },
    {
      ...{ started: CI, file: CI, job: 'build', step: '__OWNER_ripple', ripple: 'OWNER/ripple' },
      ...{ scope: undefined, plans: false, ...at },
    },
  );
}

/** In the files, `«a¦b»` is `a` before the edit and `b` after it. Gives the labels of what the edit changes. */
function changesIn(files: Files, at?: Partial<Position>) {
  const [before, after] = ['$1', '$2'].map((side) => {
    const edited = Object.entries(files).map(([name, text]) => [
      name,
      text.replace(/«([^¦]*)¦([^»]*)»/g, side),
    ]);
    return setUpOf(Object.fromEntries(edited), at).digests;
  });
  return Object.keys({ ...before, ...after }).filter((label) => before[label] !== after[label]);
}

const RIPPLE = '{ uses: OWNER/ripple@v1 }';
const ripple = (inputs: string) => `{ uses: OWNER/ripple@v1, with: { ${inputs} } }`;
const workflow = ({ top = '', job = '', before = '', step = RIPPLE, after = '', others = '' }) => `${top}
jobs:
  build:
    ${job}
    steps: [${[before, step, after].filter(Boolean).join(', ')}]
  ${others}`;
const EDITED_JOB = 'other: { outputs: { db: "${{ steps.a.outputs.db }}" }, steps: [{ id: a, run: «a¦b» }] }';
const OTHERS_STEP = 'step 1 of the job `other`';
const dispatch = (input: string) => `on: { workflow_dispatch: { inputs: { db: { ${input} } } } }`;

describe('a single job', () => {
  test.each([
    ['another job', { others: EDITED_JOB }],
    ['a new job', { others: '«¦lint: { steps: [{ run: lint }] }»' }],
    ['triggers', { top: 'on: «push¦[push, pull_request]»' }],
    ['comments and layout', { top: '«env: { A: b }¦# Why\nenv:\n  A: "b"»' }],
    ['names of the workflow and of steps', { top: 'name: «a¦b»', before: '{ name: «a¦b», run: x }' }],
    ['when it runs', { job: '«¦if: github.actor\n    concurrency: a\n    timeout-minutes: 5»' }],
    ['how its matrix is run', { job: 'strategy: { matrix: { jdk: [21] }«¦, fail-fast: false» }' }],
    ['a later step', { after: '{ run: «a¦b» }, { uses: codecov/codecov-action@«v4¦v5» }' }],
    ['the version of checkout', { before: '{ uses: actions/checkout@«v6¦0123abc» }' }],
    ['the version of setup-gradle', { before: '{ uses: gradle/actions/setup-gradle@«v4¦v5» }' }],
    [
      'the version of setup-node',
      { before: '{ uses: actions/setup-node@«v4¦v5», with: { node-version: 22 } }' },
    ],
    ['the version of cache', { before: '{ uses: actions/cache/restore@«v4¦v5» }' }],
    [
      "Ripple's version and reporting",
      { step: '{ uses: OWNER/ripple@«v1¦v1.1, with: { comment: always }» }' },
    ],
    [
      'a job that it only waits for',
      { job: 'needs: other', before: '{ run: chmod +x gradlew }', others: EDITED_JOB },
    ],
    [
      'a job that decides whether it runs',
      { job: 'needs: other\n    if: needs.other.outputs.db', others: EDITED_JOB },
    ],
    [
      'a step after those behind the outputs that it reads',
      {
        job: 'needs: other\n    env: { DB: "${{ needs.other.outputs.db }}" }',
        others:
          'other: { outputs: { db: "${{ steps.a.outputs.db }}" }, steps: [{ id: a, run: a }, { run: «a¦b» }] }',
      },
    ],
    [
      'an input that it does not read',
      { top: dispatch('default: «a¦b»'), job: 'env: { A: "${{ inputs.a }}" }' },
    ],
    [
      "an input's description",
      { top: dispatch('description: «a¦b»'), job: 'env: { A: "${{ inputs.db }}" }' },
    ],
  ])('is the same after an edit to %s', (_, parts) => {
    expect(changesIn({ 'ci.yml': workflow(parts), 'broken.yml': '' })).toEqual([]);
  });

  test.each([
    'env',
    'defaults',
    'services',
    'container',
    'runs-on',
    'environment',
    'permissions',
    'new-key',
    'name',
  ])('changes with its `%s`', (key) =>
    expect(changesIn({ 'ci.yml': workflow({ job: `${key}: «a¦b»` }) })).toEqual([`the job's \`${key}\``]),
  );

  const STEP_1 = 'step 1 of the job';
  const INPUT = 'the input `db` of `workflow_dispatch`';
  test.each([
    ["the workflow's variables", { top: 'env: { A: «a¦b» }' }, "the workflow's `env`"],
    ["the workflow's defaults", { top: '«¦defaults: { run: { shell: sh } }»' }, "the workflow's `defaults`"],
    ['its matrix', { job: 'strategy: { matrix: { include: [{ db: «a¦b» }] } }' }, "the job's `matrix`"],
    ['quotes that keep a number whole', { job: 'env: { V: «3.10¦"3.10"» }' }, "the job's `env`"],
    ['an earlier command', { before: '{ run: «a¦b» }' }, STEP_1],
    ["an earlier step's condition", { before: '{ run: a«¦, if: false» }' }, STEP_1],
    ['the version of another action', { before: '{ uses: some/database@«v1¦v2» }' }, STEP_1],
    ['the version of a fork of checkout', { before: '{ uses: some/checkout@«v1¦v2» }' }, STEP_1],
    [
      "the version of an action in Ripple's repository",
      { before: '{ uses: OWNER/ripple/db@«v1¦v2» }' },
      STEP_1,
    ],
    ['the JDK', { before: '{ uses: actions/setup-java@v5, with: { java-version: «17¦21» } }' }, STEP_1],
    [
      "Node's version",
      { before: '{ uses: actions/setup-node@v5, with: { node-version: «20¦22» } }' },
      STEP_1,
    ],
    ["Ripple's arguments", { step: ripple('arguments: -Pdb=«a¦b»') }, STEP_1],
    ["Ripple's variables", { step: '{ uses: OWNER/ripple@v1, env: { A: «a¦b» } }' }, STEP_1],
    [
      'a pass that Ripple had no part in',
      { step: '{ uses: OWNER/ripple@v1«, continue-on-error: true¦» }' },
      STEP_1,
    ],
    ['a job whose check could pass for its own', { others: '«dummy: { name: build }¦»' }, "the job's `name`"],
    ['a step before a second Ripple step', { after: `{ run: «a¦b» }, ${RIPPLE}` }, 'step 2 of the job'],
    [
      'a later step that runs beside Ripple',
      { step: '{ uses: OWNER/ripple@v1, background: true }', after: '{ run: «a¦b» }' },
      'step 2 of the job',
    ],
    [
      'an anchor elsewhere',
      { top: 'on: { push: { branches: [&a «a¦b»] } }', job: 'env: { A: *a }' },
      "the job's `env`",
    ],
    [
      'a default that it reads',
      { top: dispatch('default: «a¦b»'), job: 'env: { A: "${{ inputs.DB }}" }' },
      INPUT,
    ],
    [
      'a default that it may read',
      { top: dispatch('default: «a¦b»'), job: 'env: { A: "${{ toJSON(inputs) }}" }' },
      INPUT,
    ],
    [
      'a default in the payload',
      { top: dispatch('default: «a¦b»'), before: '{ run: jq . $GITHUB_EVENT_PATH }' },
      INPUT,
    ],
    [
      'a default that a local action reads',
      { top: dispatch('default: «a¦b»'), before: '{ uses: ./db }' },
      INPUT,
    ],
    ...[
      ['outputs it reads', { job: 'needs: other\n    env: { DB: "${{ needs.other.outputs.db }}" }' }],
      ['outputs it may read', { job: 'needs: [other]\n    env: { DB: "${{ toJSON(needs) }}" }' }],
      [
        'outputs are its matrix',
        { job: 'needs: other\n    strategy: { matrix: "${{ needs.other.outputs.db }}" }' },
      ],
      ['artifact it takes', { job: 'needs: other', before: '{ uses: actions/download-artifact@v5 }' }],
      ['work a command may fetch', { job: 'needs: other', before: '{ run: "chmod +x a && ./a" }' }],
      ['image it may start', { job: 'needs: other\n    services: { db: { image: ours } }' }],
    ].map(([name, parts]: [string, object]) => [
      `a job whose ${name}`,
      { ...parts, others: EDITED_JOB },
      OTHERS_STEP,
    ]),
    [
      'a job whose outputs another hands on',
      {
        job: 'needs: relay\n    env: { DB: "${{ needs.relay.outputs.db }}" }',
        others: `${EDITED_JOB}\n  relay: { needs: other, outputs: { db: "\${{ needs.other.outputs.db }}" } }`,
      },
      OTHERS_STEP,
    ],
    [
      'a step that sets a variable behind an output',
      {
        job: 'needs: other\n    env: { DB: "${{ needs.other.outputs.db }}" }',
        others: 'other: { outputs: { db: "${{ env.DB }}" }, steps: [{ run: «a¦b» }] }',
      },
      OTHERS_STEP,
    ],
  ])('changes with %s', (_, parts: object, label) => {
    const action = 'runs: { steps: [{ run: "start ${{ github.event.inputs.db }}" }] }';
    expect(changesIn({ 'ci.yml': workflow(parts), './db': action })).toEqual([label]);
  });

  test('counts the local actions of earlier steps, and the workflows that supply it', () => {
    const text = workflow({
      job: 'needs: image',
      before: '{ uses: ./early }',
      after: '{ uses: ./late }',
      others: `image: { uses: ./${pathOf('image.yml')} }\n  deploy: { uses: ./${pathOf('deploy.yml')} }`,
    });
    const files = { 'ci.yml': text, 'image.yml': '{}', 'deploy.yml': '{}' };
    expect(setUpOf(files).uses).toEqual([`./${pathOf('image.yml')}`, './early']);
  });

  test('shows no value', () => {
    const text = workflow({ job: 'env: { A: hunter2 }', before: '{ name: hunter2, run: hunter2 }' });
    expect(JSON.stringify(setUpOf({ 'ci.yml': text }))).not.toContain('hunter2');
  });

  test.each([
    ['the job', { job: 'gone' }],
    ['the step', { step: '__other_action' }],
    ['a name for the step', { step: '' }],
    ['a call of its workflow', { file: pathOf('other.yml') }],
  ])('is unknown without %s', (_, at) => {
    expect(setUpOf({ 'ci.yml': workflow({}), 'other.yml': workflow({}) }, at)).toBeUndefined();
  });
});

describe('a step that wraps Ripple', () => {
  const files = (step: string, before: string) => ({
    'ci.yml': workflow({ before: `${RIPPLE}, { run: ${before} }`, step, after: '{ run: «a¦b» }' }),
    './outer': 'runs: { steps: [{ uses: ./inner }] }',
    './inner': `runs: { steps: [${RIPPLE}] }`,
  });

  test.each([
    ['{ uses: ./outer }', '__self'],
    ['{ uses: ./outer }', '__OWNER_ripple'],
    ['{ uses: our/actions/gradle@v1 }', '__our_actions_2'],
    ['{ uses: our/gradle@v1, id: tests }', 'tests'],
  ])('ends what counts: %s, in the step %s', (step, name) => {
    expect(changesIn(files(step, 'a'), { step: name })).toEqual([]);
    expect(changesIn(files(step, '«a¦b»'), { step: name })).toEqual(['step 2 of the job']);
  });

  test('counts with its version and all its inputs', () => {
    for (const step of ['{ uses: our/gradle@«v1¦v2» }', '{ uses: our/gradle@v1, with: { cache: «a¦b» } }'])
      expect(changesIn(files(step, 'a'), { step: '__our_gradle' })).toEqual(['step 3 of the job']);
  });
});

describe('a called workflow', () => {
  const changesWith = ({ caller = 'a', middle = 'a', input = 'a', beside = 'a' }) =>
    changesIn(
      {
        'ci.yml': `jobs:
          test: { uses: ./${pathOf('middle.yml')}, with: { db: ${caller} } }
          lint: { steps: [{ run: ${beside} }] }`,
        'middle.yml': `jobs: { call: { uses: ./${pathOf('gradle.yml')}, secrets: { key: ${middle} } } }`,
        'gradle.yml': workflow({
          top: `on: { workflow_call: { inputs: { db: { default: ${input} } } } }`,
          job: 'env: { DB: "${{ inputs.db }}" }',
          others: `docs: { steps: [{ run: ${beside} }] }`,
        }),
      },
      { file: pathOf('gradle.yml') },
    );

  test.each([
    ['beside', []],
    ['caller', ['`with` of the job `test` in ci.yml']],
    ['middle', ['`secrets` of the job `call` in middle.yml']],
    ['input', ['the input `db` of `workflow_call`']],
  ])('with an edit to: %s', (part, labels) => expect(changesWith({ [part]: '«a¦b»' })).toEqual(labels));
});

describe('the plan of a matrix', () => {
  const example = readFileSync(projectPath('examples/workflows/matrix.yml'), 'utf8');
  const at = { job: 'plan', step: 'ripple', plans: true };
  const edited = (from: string, to: string) => ({ 'ci.yml': example.replace(from, () => `«${from}¦${to}»`) });
  const adding = (anchor: string, line: string) => edited(anchor, `${anchor}\n${line}`);
  const LAST = 'needs: ${{ toJSON(needs) }}';

  test.each([
    ['the number of shards', edited('shards: 8', 'shards: 4')],
    ['a step after the plan', adding('# a ceiling', '      - run: a')],
    ["a step after a shard's", adding('shard: ${{ matrix.shard }}', '      - run: a')],
    ['a step after the report', adding(LAST, '      - run: a')],
    ['a job after the report', adding(LAST, '  deploy: { needs: report, steps: [{ run: a }] }')],
  ])('is the same after an edit to %s', (_, files) => expect(changesIn(files, at)).toEqual([]));

  test.each([
    ['the shards', adding('    needs: plan', '    env: { A: b }'), '`env` of the job `shard`'],
    ['the report', adding('    needs: [plan, shard]', '    services: {}'), '`services` of the job `report`'],
    [
      'shards whose step cannot be seen',
      adding(
        LAST,
        '  more: { needs: plan, uses: a/b/c.yml@v1, with: { m: "${{ needs.plan.outputs.matrix }}" } }',
      ),
      '`with` of the job `more`',
    ],
  ])('changes with the set-up of %s', (_, files, label) => expect(changesIn(files, at)).toContain(label));

  test.each(['run', 'report'])('is unknown if no job has `mode: %s`', (mode) => {
    expect(setUpOf({ 'ci.yml': example.replace(`mode: ${mode}`, 'mode: all') }, at)).toBeUndefined();
  });
});

describe('jobs that share a scope', () => {
  const files = (scope: string, value = '«a¦b»') => ({
    'ci.yml': workflow({ step: ripple('scope: linux') }),
    'nightly.yml': `jobs: { audit: { env: { A: ${value} }, steps: [${ripple(`scope: "${scope}"`)}] } }`,
  });
  const at = { scope: 'linux' };

  test.each(['linux', '${{ matrix.os }}'])('agree, and change together: %s', (scope) => {
    const nightly = { ...at, started: pathOf('nightly.yml'), file: pathOf('nightly.yml'), job: 'audit' };
    const [here, there] = [at, nightly].map((each) => JSON.stringify(setUpOf(files(scope, 'a'), each)));
    expect(there).toBe(here);
    expect(changesIn(files(scope), at)).toEqual(['`env` of the job `audit` in nightly.yml']);
  });

  test('do not change with a job of another scope', () => expect(changesIn(files('mac'), at)).toEqual([]));

  test('are unknown if any workflow does not parse', () => {
    expect(setUpOf({ ...files('linux', 'a'), 'broken.yml': '' }, at)).toBeUndefined();
  });
});
