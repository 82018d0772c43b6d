import { expect, test } from '@jest/globals';
import { identityOf } from '../../../src/action/inputs/identity.js';
import { readJob } from '../../../src/action/inputs/job.js';

const identity = async (inputs: Record<string, string> = {}, env = {}) =>
  identityOf((name) => inputs[name], await readJob({ GITHUB_WORKFLOW: 'CI', GITHUB_JOB: 'build', ...env }));

test('workflows, jobs, legs, builds and scopes have names and digests of their own', async () => {
  const all = await Promise.all([
    identity({ matrix: 'null' }),
    identity({}, { GITHUB_WORKFLOW: 'Nightly' }),
    identity({}, { GITHUB_JOB: 'lint' }),
    identity({ matrix: '{"jdk": 21, "db": {"name": "postgres"}}' }),
    identity({ directory: 'server' }),
    identity({ scope: 'linux' }),
  ]);
  expect(all.map(({ name }) => name)).toEqual([
    'Ripple / CI / build',
    'Ripple / Nightly / build',
    'Ripple / CI / lint',
    'Ripple / CI / build (21, postgres)',
    'Ripple / CI / build (server)',
    'Ripple / CI / build (linux)',
  ]);
  expect(new Set(all.map(({ scope }) => scope)).size).toBe(all.length);
  expect(all[3].slug).toBe('build-21-postgres');
});

test('legs that differ only after the cut keep different names', async () => {
  const leg = (end: string) => identity({ matrix: JSON.stringify({ flags: 'x'.repeat(300) + end }) });
  const [one, two] = [await leg('1'), await leg('2')];
  expect(one.name).not.toBe(two.name);
  expect(one.name.length).toBeLessThan(200);
});

test('the digest follows the tasks, and neither their options nor the name of the check', async () => {
  const { scope } = await identity({ tasks: 'test' });
  expect((await identity({ tasks: 'lint' })).scope).not.toBe(scope);
  expect(await identity({ tasks: 'test -Ppassword=x', 'check-name': 'Tests' })).toMatchObject({
    scope,
    name: 'Tests',
  });
});

test('the jobs of a pipeline share a digest, which no other pipeline or step has', async () => {
  const plan = await identity({ mode: 'plan', tasks: 'test', scope: 'linux' }, { GITHUB_JOB: 'plan' });
  const report = await identity({ mode: 'report' }, { GITHUB_JOB: 'report' });
  expect(report).toMatchObject({ name: 'Ripple / CI', scope: plan.scope });
  const named = await identity({ mode: 'report', pipeline: 'jdk-21' });
  expect(named.name).toBe('Ripple / CI (jdk-21)');
  const others = [
    named,
    await identity({ mode: 'report' }, { GITHUB_WORKFLOW: 'Nightly' }),
    await identity(),
  ];
  expect(others.map(({ scope }) => scope)).not.toContain(plan.scope);
});
