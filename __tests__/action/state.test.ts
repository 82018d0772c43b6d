import { expect, test } from '@jest/globals';
import { withTemporaryFolder } from '../../scripts/files.js';
import { readJob } from '../../src/action/job.js';
import { storeFor } from '../../src/action/state.js';

const MAIN = 'refs/heads/main';

async function storeOf(folder: string, [name, ref, number, repository = 'example/shop']) {
  const job = await readJob({ RUNNER_TOOL_CACHE: folder, GITHUB_REF: ref, GITHUB_REPOSITORY: repository });
  return storeFor({ ...job, event: { ...job.event, name, number } });
}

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
