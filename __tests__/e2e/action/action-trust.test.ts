// Who may vouch for a step, and what the step gives away.
import { expect, test } from '@jest/globals';
import { chmod, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { writeFiles } from '../../../scripts/files.js';
import { commitOn, pullRequest, push, Runner, WORKFLOW, type WorkflowEvent } from '../../support/action.js';
import { JUNIT4, testClass } from '../../support/builds.js';
import { serveGit } from '../../support/fake-github/git.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';
import { Repository } from '../../support/repository.js';

const CALLED = '.github/workflows/gradle.yml';
const github = useFakeGitHub();

test('a leg of a reusable workflow stays red after another has passed, which skips its own work', async () => {
  const origin = await Repository.create({
    [WORKFLOW]: `jobs: { test: { uses: ./${CALLED}, strategy: { matrix: { db: [mysql, postgres] } }, with: { db: "\${{ matrix.db }}" } } }`,
    [CALLED]: 'jobs: { build: {} }',
    'settings.gradle': "rootProject.name = 'shop'\n",
    'build.gradle': JUNIT4,
    'src/test/java/p/QueryTest.java': testClass('QueryTest', '"postgres".equals(System.getenv("DB"))'),
  });
  const runner = new Runner(origin, github);
  const prepare = (event: WorkflowEvent, db: string, machine?: string, env = {}) =>
    runner.prepare(event, {
      name: `test (${db}) / build`,
      definedIn: CALLED,
      machine,
      env: { DB: db, ...env },
    });
  const main = await push(origin);
  const passed = await prepare(main, 'postgres', 'shared');
  expect((await passed.start().result).status).toBe(0);
  passed.check.status = 'completed';
  passed.check.conclusion = 'success';

  await commitOn(origin, 'feature', () => origin.write({ 'README.md': 'Prose' }));
  const event = await pullRequest(origin, 'feature');
  const red = await (await prepare(event, 'mysql', 'shared')).start().result;
  expect({ status: red.status, ...red.outputs }).toMatchObject({ status: 1, 'classes-failed': '1' });
  expect(red.summary).toContain('is not presumed green');

  // On a new machine, with a checkout that has left no credentials, only a fetched base can skip the test.
  const green = await prepare(event, 'postgres', undefined, {
    GITHUB_SERVER_URL: github.url,
    GIT_ALLOW_PROTOCOL: 'http',
  });
  await green.git(
    'remote',
    'set-url',
    'origin',
    serveGit(github, 'example/shop', origin.root, (token) => token === green.token),
  );
  const { status, outputs, log } = await green.start().result;
  expect({ status, ...outputs }).toMatchObject({ status: 0, 'classes-run': '0' });
  expect(log).toContain('the check "Ripple / CI / test (postgres) / build" passed');
});

test('no secret reaches the check, the comment, an artifact or the ledger', async () => {
  const origin = await Repository.create({
    'settings.gradle': "rootProject.name = 'shop'\n",
    'build.gradle': `${JUNIT4}
def all = ['DATABASE_URL', 'SHOP_OPTS', 'LICENCE', 'ORG_GRADLE_PROJECT_apiToken'].collect { System.getenv(it) }
def home = new Properties()
new File(System.getenv('OTHER_HOME'), 'gradle.properties').withInputStream { home.load(it) }
def text = (all + home.repoPassword).join(' ')
test { systemProperty 'text', text }
tasks.register('gate') { doLast { throw new GradleException("Gate: $text") } }
check.dependsOn 'gate'
`,
    'src/test/java/p/LoginTest.java': testClass('LoginTest', '"Login: " + System.getProperty("text"), false'),
  });
  // A new user home would have to download JUnit. So Gradle is kept from JAVA_OPTS, and the build reads the file itself.
  const home = join(origin.scratch, 'home');
  await writeFiles(home, { 'gradle.properties': 'repoPassword = sesame-five\n' });
  await writeFiles(origin.scratch, { gradle: `#!/bin/sh\nunset JAVA_OPTS\nexec gradle "$@"\n` });
  await chmod(join(origin.scratch, 'gradle'), 0o755);
  await commitOn(origin, 'feature', () => origin.write({ 'README.md': 'Prose' }));
  const event = await pullRequest(origin, 'feature');
  const head = await origin.git('rev-parse', 'feature');
  github.pulls.open(1, head);
  const runner = new Runner(origin, github);
  const needs = JSON.stringify({ plan: { result: 'success' }, run: { result: 'failure' } });
  const mask = 'unused-value\nsesame-three';
  const results = [];
  for (const [mode, more] of Object.entries({
    plan: {},
    run: { shard: '1' },
    report: { needs, comment: 'always' },
  })) {
    if (mode === 'run' && results[0].outputs['has-shards'] === 'false') continue;
    results.push(
      await runner.run(event, {
        run: '100',
        machine: 'shared',
        inputs: { mode, mask, gradle: join(origin.scratch, 'gradle'), ...more },
        permissions: { checks: 'write', 'pull-requests': 'write' },
        env: {
          GITHUB_JOB: mode,
          DATABASE_URL: 'postgres://app:sesame-one@db/shop',
          SHOP_OPTS: '-Dproxy.password=sesame-two',
          LICENCE: 'sesame-three',
          ORG_GRADLE_PROJECT_apiToken: 'sesame-four',
          OTHER_HOME: home,
          JAVA_OPTS: `-Dgradle.user.home=${home}`,
        },
      }),
    );
  }

  const artifacts = github.artifacts.all.filter(({ run }) => run === '100');
  const uploaded = artifacts.flatMap((artifact) => Object.entries(github.artifacts.filesIn(artifact)));
  const [check] = github.checks.on(head);
  const shown = [
    check.output.summary,
    JSON.stringify(check.annotations),
    github.comments.on(1)[0].body,
    uploaded.find(([name]) => name.endsWith('LoginTest.html'))[1],
    uploaded.find(([name]) => name.startsWith('result'))[1],
  ];
  for (const text of shown)
    expect(text).toContain('postgres://app:***@db/shop -Dproxy.password=*** *** *** ***');
  expect(check.output.summary).toContain('#artifacts');
  const ledgers = await ledgersIn(join(origin.scratch, 'shared'));
  expect(ledgers.join()).toContain('LoginTest');
  expect(JSON.stringify([results, check, shown, uploaded, ledgers])).not.toContain('sesame');
});

async function ledgersIn(folder: string) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  const contents = await Promise.all(files.map((file) => readFile(file)));
  return contents.map((bytes) => (bytes[0] === 0x1f ? gunzipSync(bytes) : bytes).toString());
}
