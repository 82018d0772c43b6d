// The step as a process. A script stands in for Gradle; it gives no model, so Ripple just runs it.
import { chmod } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { commitOn, pullRequest, push, Runner } from '../support/action.js';
import { useFakeGitHub } from '../support/fake-github/index.js';
import { Repository } from '../support/repository.js';

const github = useFakeGitHub();

async function runnerFor(script: string) {
  const origin = await Repository.create({
    'settings.gradle': '',
    gradlew: `#!/bin/sh\ncase "$*" in *--dry-run* | --version) echo Gradle 8.8; exit 0 ;; esac\n${script}\n`,
  });
  await chmod(origin.path('gradlew'), 0o755);
  await origin.commit();
  return { origin, runner: new Runner(origin, github) };
}

test('a pull request asks GitHub about its base, and Gradle is given an init script that exists', async () => {
  const { origin, runner } = await runnerFor('test -f "$2"');
  await commitOn(origin, 'feature', () => origin.write({ 'new.txt': '' }));
  github.checks.add(await origin.git('rev-parse', 'main'), 'Ripple', 'success');
  const { status, log, outputs, summary } = await runner.run(await pullRequest(origin, 'feature'));
  expect(log).toContain('the check "Ripple" passed');
  expect({ status, outputs }).toMatchObject({ status: 0, outputs: { conclusion: 'success' } });
  expect(summary).toContain('Passed');
});

test('a red build fails the step, and its output is no command', async () => {
  const { origin, runner } = await runnerFor('echo "::warning::one"; echo "a ##[warning]two" >&2; exit 1');
  const { status, log, commands, outputs, summary } = await runner.run(await push(origin));
  expect({ status, outputs }).toMatchObject({ status: 1, outputs: { conclusion: 'failure' } });
  expect(commands).toEqual([
    '::group::Reading the build',
    '::endgroup::',
    '::group::Running',
    '::endgroup::',
    expect.stringMatching(/^::error::Failed/),
  ]);
  expect(log).toContain('warning::one');
  expect(summary).toContain('::warning::one');
});

test('wrong usage gives one short error', async () => {
  const { origin, runner } = await runnerFor('');
  const { status, log, outputs, summary } = await runner.run(await push(origin), {
    inputs: { mode: 'plan' },
  });
  expect(log).toBe('::error::`mode` cannot be "plan". Use one of: all.\n');
  expect({ status, outputs }).toEqual({ status: 2, outputs: { conclusion: 'failure' } });
  expect(summary).toContain('`mode` cannot be "plan"');
});

test('a summary that cannot be written is only a warning', async () => {
  const { origin, runner } = await runnerFor('');
  const env = { GITHUB_STEP_SUMMARY: origin.scratch };
  const { status, commands, outputs } = await runner.run(await push(origin), { env });
  expect(commands).toContainEqual(expect.stringMatching(/^::warning::The job summary cannot be written/));
  expect({ status, outputs }).toMatchObject({ status: 0, outputs: { conclusion: 'success' } });
});

test('the log is live, and a signal ends the step as a failure', async () => {
  const { origin, runner } = await runnerFor('echo waiting; exec sleep 60');
  const { child, result } = (await runner.prepare(await push(origin))).start();
  child.stdout?.on('data', (text) => text.includes('waiting') && child.kill('SIGINT'));
  const { status, commands, outputs } = await result;
  expect({ status, outputs }).toEqual({ status: 130, outputs: { conclusion: 'failure' } });
  expect(commands.at(-1)).toContain('::error::Stopped by SIGINT');
});
