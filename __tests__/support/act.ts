// Runs workflow files under nektos/act, with real Gradle and the fake GitHub.
import { cp } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isolated, provideAct } from '../../scripts/act.js';
import { agentForSources } from '../../scripts/agent.js';
import { outputOf } from '../../scripts/command.js';
import { writeFiles } from '../../scripts/files.js';
import { projectPath, typeScriptArguments } from '../../scripts/project.js';
import { messageOf } from '../../src/base/errors.js';
import { METADATA, SOURCES, type WorkflowEvent } from './action.js';
import type { FakeGitHub } from './fake-github/github.js';
import type { Repository } from './repository.js';

export interface Run {
  /** From the repository's root. */
  readonly workflow: string;
  readonly event: WorkflowEvent;
  /** Put into the ledger of a scope before the run, by task or class. */
  readonly timings?: { readonly scope: string; readonly ms: Record<string, number> };
}

export interface Outcome {
  readonly status: number;
  readonly log: string;
  /** How Ripple's step ended in each job that ran, such as `shard 2`. act fails all legs of a matrix with one. */
  readonly steps: Record<string, string>;
  readonly checks: FakeGitHub['checks']['runs'];
  readonly artifacts: string[];
  readonly unknownCalls: string[];
}

export interface Script {
  readonly act: string;
  readonly root: string;
  readonly scratch: string;
  /** The folders of two actions. */
  readonly action: string;
  readonly noOperation: string;
  /** Ripple's entry, from its folder. */
  readonly main: string;
  readonly runs: Record<string, Run>;
}

const NO_OPERATION = `name: Nothing
description: Stands in for setting up a JDK
inputs: { distribution: { description: Unused }, java-version: { description: Unused }, cache: { description: Unused } }
runs: { using: composite, steps: [{ run: 'echo A JDK was asked for', shell: sh }] }
`;

/** Why act cannot run here, if so. */
export async function actObstacle() {
  try {
    await isolated(['true']);
    await provideAct();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** One after another, so that later runs find the checks, the cache and the warm daemon of earlier ones. */
export async function runWorkflows(repository: Repository, runs: Record<string, Run>) {
  const scratch = join(repository.scratch, 'act');
  const [action, noOperation, home] = ['action', 'no-operation', 'gradle'].map((name) => join(scratch, name));
  const { main } = METADATA.runs;
  const script: Script = {
    act: await provideAct(),
    root: repository.root,
    scratch,
    action,
    noOperation,
    main,
    runs,
  };
  await writeFiles(scratch, {
    'script.json': JSON.stringify(script),
    'no-operation/action.yml': NO_OPERATION,
  });
  await install(action);
  // Not the shared home: Gradle asks the holder of a lock over loopback to release it, which cannot cross a
  // namespace. The registry of daemons is in the home too.
  await cp(join(repository.env.GRADLE_USER_HOME, 'gradle.properties'), join(home, 'gradle.properties'));
  const env = {
    ...repository.env,
    GRADLE_USER_HOME: home,
    XDG_CACHE_HOME: join(scratch, 'cache'),
    XDG_CONFIG_HOME: join(scratch, 'config'),
  };
  const program = [...typeScriptArguments('__tests__/support/act-runs.ts'), join(scratch, 'script.json')];
  return JSON.parse(await isolated([process.execPath, ...program], { env })) as Record<string, Outcome>;
}

/** The bundles, or if RIPPLE_TEST_SOURCE is set, quick ones of the sources. */
async function install(folder: string) {
  await cp(projectPath('action.yml'), join(folder, 'action.yml'));
  if (!process.env.RIPPLE_TEST_SOURCE)
    return cp(projectPath('dist'), join(folder, 'dist'), { recursive: true });
  const beside = join(folder, dirname(METADATA.runs.main));
  await cp(projectPath('src/gradle/init'), join(beside, 'init'), { recursive: true });
  await cp(await agentForSources(), join(beside, 'agent'), { recursive: true });
  await writeFiles(folder, { 'dist/package.json': '{ "type": "module" }' });
  for (const [step, source] of Object.entries(SOURCES))
    await outputOf(projectPath('node_modules/.bin/esbuild'), [
      ...[projectPath(source), '--bundle', '--platform=node', '--format=esm'],
      "--banner:js=import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
      `--outfile=${join(folder, METADATA.runs[step])}`,
    ]);
}
