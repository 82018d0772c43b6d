import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { withTemporaryFolder, writeFiles } from '../../../scripts/files.js';
import { readJob } from '../../../src/action/inputs/job.js';
import { accessOf, storeFor } from '../../../src/action/inputs/store.js';

const MAIN = 'refs/heads/main';

async function jobOf(folder: string, [name, ref, number, repository = 'example/shop'], event = {}) {
  const job = await readJob({ RUNNER_TOOL_CACHE: folder, GITHUB_REF: ref, GITHUB_REPOSITORY: repository });
  return { ...job, event: { ...job.event, name, number, ...event } };
}

const storeOf = async (folder: string, writer, event = {}) =>
  storeFor(await jobOf(folder, writer, event), undefined, undefined, {});

test('on one machine, no ref, pull request or repository reads what another wrote', () =>
  withTemporaryFolder(async (folder) => {
    const writers = [
      ['push', MAIN],
      ['push', 'refs/heads/Main'],
      ['push', MAIN, undefined, 'example/other'],
      ['pull_request', 'refs/pull/1/merge', 1],
      ['pull_request', 'refs/pull/2/merge', 2],
      ['pull_request', MAIN, 1],
      ['pull_request_target', MAIN, 1],
      ['pull_request_target', MAIN, 2],
      ['issue_comment', MAIN, 1],
      ['workflow_run', MAIN],
    ];
    for (const [index, writer] of writers.entries())
      await (await storeOf(folder, writer)).write('family', Uint8Array.of(index));
    for (const [index, writer] of writers.entries())
      expect(await (await storeOf(folder, writer)).read('family')).toEqual([Uint8Array.of(index)]);
  }));

test('a schedule reads what a push to its branch wrote', () =>
  withTemporaryFolder(async (folder) => {
    await (await storeOf(folder, ['push', MAIN])).write('family', Uint8Array.of(1));
    expect(await (await storeOf(folder, ['schedule', MAIN])).read('family')).toEqual([Uint8Array.of(1)]);
  }));

test("without a cache service there is one warning, and a pull request reads its base branch's folder", () =>
  withTemporaryFolder(async (folder) => {
    const [name, warnings] = ['a'.repeat(32), []];
    const main = await storeFor(
      await jobOf(folder, ['push', MAIN]),
      { warn: (text) => warnings.push(text) },
      undefined,
      {},
    );
    expect(warnings).toEqual([expect.stringContaining('no Actions cache')]);
    await main.write('family', Uint8Array.of(1));
    await main.writePack('family', name, Uint8Array.of(3));

    const pull = await storeOf(folder, ['pull_request', 'refs/pull/1/merge', 1], { baseRef: MAIN });
    expect(await pull.read('family')).toEqual([Uint8Array.of(1)]);
    await pull.write('family', Uint8Array.of(2));
    await pull.sweepPacks('family', new Set(), new Set([name]));
    expect([...(await pull.readPack('family', name))]).toEqual([3]);
    expect(await main.read('family')).toEqual([Uint8Array.of(1)]);
  }));

test.each([
  ['pull_request', { pull_request: { base: { ref: 'next' } } }],
  ['merge_group', { merge_group: { base_ref: 'refs/heads/next' } }],
])('a %s inherits from its base and from the default branch', (name, payload) =>
  withTemporaryFolder(async (folder) => {
    await writeFiles(folder, {
      event: JSON.stringify({ ...payload, repository: { default_branch: 'main' } }),
    });
    const job = await readJob({
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: join(folder, 'event'),
      GITHUB_REF: 'refs/pull/1/merge',
    });
    expect(accessOf(job, {}).inherited).toEqual(['refs/heads/next', MAIN]);
  }),
);

test.each([
  ['push', MAIN, '', true],
  ['push', MAIN, 'write', true],
  ['pull_request', 'refs/pull/1/merge', '', true],
  ['push', MAIN, 'read', false],
  ['push', MAIN, 'write-only', false],
  ['pull_request', MAIN, '', false],
  ['pull_request_target', MAIN, 'write', false],
  ['issue_comment', MAIN, '', false],
  ['workflow_run', MAIN, '', false],
])('%s on %s in cache mode "%s" writes to the service: %s', async (name, ref, mode, writes) => {
  expect(accessOf(await jobOf('', [name, ref]), { ACTIONS_CACHE_MODE: mode }).readOnly === undefined).toBe(
    writes,
  );
});
