// A program for the inside of a network namespace, where it has a fake GitHub and Gradle daemons of its own.
// It reads a Script from the file that it is given, and prints an Outcome for each run as JSON.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runAct } from '../../scripts/act.js';
import { outputOf } from '../../scripts/command.js';
import { writeFiles } from '../../scripts/files.js';
import { CacheService } from '../../src/github/cache/cache-service.js';
import { CacheStore } from '../../src/github/cache/cache-store.js';
import { LedgerStore } from '../../src/store/ledger-store.js';
import type { Outcome, Run, Script } from './act.js';
import { FakeCache } from './fake-github/cache.js';
import { FakeGitHub } from './fake-github/github.js';

const script: Script = JSON.parse(await readFile(process.argv[2], 'utf8'));
const { act, root, scratch, action } = script;
const github = new FakeGitHub();
const cache = new FakeCache(github);

async function seedTimings({ event, timings }: Run) {
  const env = { PATH: process.env.PATH, ...cache.environment(event.ref) };
  const service = new CacheService({ env, program: [join(action, script.main)], workFolder: scratch });
  const store = new CacheStore(service, { ref: event.ref, inherited: [], readOnly: undefined }, scratch);
  const ledgers = new LedgerStore(store, timings.scope, (warning) => {
    throw new Error(warning);
  });
  try {
    const ledger = await ledgers.load();
    for (const [subject, ms] of Object.entries(timings.ms)) ledger.set('timings', subject, ms, Date.now());
    await ledgers.save(ledger);
  } finally {
    await store.close();
  }
}

async function perform(run: Run, id: string): Promise<Outcome> {
  const { event, workflow } = run;
  github.reset();
  await outputOf('git', ['switch', '--quiet', '--detach', event.sha], { cwd: root });
  if (run.timings) await seedTimings(run);
  const variables = {
    ...github.environment,
    ...cache.environment(event.ref, { token: github.artifacts.token(id) }),
    ...event.env,
    GITHUB_REPOSITORY: github.repository,
    GITHUB_REF: event.ref,
    GITHUB_WORKFLOW_REF: `${github.repository}/${workflow}@${event.ref}`,
    GITHUB_RUN_ID: id,
    GITHUB_RUN_ATTEMPT: '1',
  };
  const lines = Object.entries(variables).map(([name, value]) => `${name}=${value}\n`);
  await writeFiles(scratch, { 'event.json': JSON.stringify(event.payload), 'fake.env': lines.join('') });
  const checksBefore = github.checks.runs.length;
  const { status, stdout, stderr } = await runAct(
    act,
    [
      ...[event.name, '--json', '-e', join(scratch, 'event.json'), '-W', workflow],
      ...['-s', `GITHUB_TOKEN=${github.rest.token({ checks: 'write' })}`],
      ...['--env-file', join(scratch, 'fake.env'), '--local-repository', `OWNER/ripple@v1=${action}`],
      ...['--local-repository', `actions/setup-java@v5=${script.noOperation}`],
    ],
    { cwd: root, env: process.env },
  );
  const entries = stdout.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  const nameOf = ({ jobID, matrix }) => [jobID, ...Object.values(matrix ?? {})].join(' ');
  const steps = entries.filter(({ stepResult, stage }) => stepResult && stage === 'Main');
  return {
    status,
    log: entries.map((entry) => `[${nameOf(entry)}] ${entry.msg.trimEnd()}\n`).join('') + stderr,
    steps: Object.fromEntries(
      steps
        .filter(({ step }) => step.includes('OWNER/ripple'))
        .map((each) => [nameOf(each), each.stepResult]),
    ),
    checks: github.checks.runs.slice(checksBefore),
    artifacts: github.artifacts.all.filter((each) => each.run === id).map(({ name }) => name),
    unknownCalls: github.calls.filter(({ route }) => route === 'unknown').map(({ url }) => url.pathname),
  };
}

/** Nothing outside the namespace can reach them. Each names its process in its log's name. */
async function stopDaemons() {
  const registry = join(process.env.GRADLE_USER_HOME, 'daemon');
  for (const path of await readdir(registry, { recursive: true }).catch(() => [])) {
    const id = /daemon-(\d+)\.out\.log$/.exec(path)?.[1];
    // The id of a daemon that has ended may have gone to another process.
    const variables = id ? await readFile(`/proc/${id}/environ`, 'utf8').catch(() => '') : '';
    if (variables.includes(`GRADLE_USER_HOME=${process.env.GRADLE_USER_HOME}\0`))
      process.kill(Number(id), 'SIGKILL');
  }
}

await github.start();
try {
  const outcomes: Record<string, Outcome> = {};
  for (const [index, [name, run]] of Object.entries(script.runs).entries())
    outcomes[name] = await perform(run, String(index + 1));
  console.log(JSON.stringify(outcomes));
} finally {
  await stopDaemons();
  await github.stop();
}
