// Selection by traces on real bytecode and under the real agent, without Gradle. A project passes, is edited, and is
// then both judged and run again, so that its own behaviour says whether it could be skipped.
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { agentForSources } from '../../../scripts/agent.js';
import { ClasspathReader } from '../../../src/bytecode/classpath-reader.js';
import { Ledger } from '../../../src/model/ledger.js';
import { subjectOf } from '../../../src/model/plan.js';
import type { JvmTrace } from '../../../src/model/trace.js';
import { readClasspath } from '../../../src/pipeline/plan/class-paths.js';
import { RunTraces } from '../../../src/results/record/record-traces.js';
import { standingsOf } from '../../../src/select/class-standings.js';
import { classKeys, classpathValues } from '../../../src/select/classes/class-keys.js';
import type { Workspace } from '../../../src/select/files/workspace.js';
import { KnownGood } from '../../../src/select/known-good.js';
import { TaskKeys } from '../../../src/select/tasks/task-keys.js';
import { recordingsOf } from '../../../src/select/traces/job-traces.js';
import { modelOf, task, type TaskSketch } from '../models.js';
import {
  classesOf,
  MADE,
  resourcesOf,
  Revision,
  SETS,
  TASK,
  workspacesIn,
  type Project,
} from './projects.js';

export type Cases = Record<string, Project>;

async function analyse(workspace: Workspace, paths: string[]) {
  const sketch = { id: TASK, classpath: paths };
  const setup = { ...task(sketch).test, notClasses: false };
  const makers = SETS.flatMap((set): TaskSketch[] => [
    { id: `:app:${set}Java`, role: 'compiles', reads: [`app/src/${set}/java`], outputs: [classesOf(set)] },
    {
      id: `:app:${set}Resources`,
      role: 'compiles',
      copies: true,
      reads: [`app/src/${set}/resources`],
      outputs: [resourcesOf(set)],
    },
  ]);
  const other: TaskSketch = { id: ':other:make', role: 'compiles', reads: ['other/source'], outputs: [MADE] };
  const later: TaskSketch = { id: ':other:document', outputs: ['docs'] };
  const model = modelOf([other, ...makers, { ...sketch, test: setup }, later]);
  const keys = new TaskKeys(model, workspace, { ignore: [], volatile: [], logic: [] });
  const [testTask] = keys.graph.resolve([TASK]);
  const classpath = await readClasspath(
    keys,
    testTask,
    { classpath: paths, testDirs: [] },
    new ClasspathReader(),
  );
  if ('whole' in classpath) throw new Error(classpath.whole);
  const candidates = 'bundle' in classpath[0] ? [...classpath[0].bundle.classes.keys()] : [];
  const found = classKeys(testTask, setup, classpath, candidates, keys);
  if ('whole' in found) throw new Error(found.whole);
  return { keys, task: testTask, classpath, found };
}
type Analysis = Awaited<ReturnType<typeof analyse>>;

function ledgerAfterPass({ keys, task, classpath, found }: Analysis, jvm: JvmTrace, name: string): Ledger {
  const run = {
    task,
    jvms: [jvm],
    classes: new Map([[name, true]]),
    values: classpathValues(task, classpath, keys),
    written: new Set(jvm.uses.flatMap((use) => (use.kind === 'write' ? use.name : []))),
  };
  const ledger = new Ledger();
  const traces = new RunTraces([recordingsOf(run, keys)], ledger, 1);
  traces.addPass(subjectOf(TASK, name), { traceKey: found.traced?.().keyOf(name) }, 1);
  return ledger;
}

/** @param cases The edits in `selects` change what the test prints. Those in `saves` do not, and must be skipped. */
export function testTraces(cases: { selects: Cases; saves: Cases }): void {
  const all = Object.entries({ ...cases.selects, ...cases.saves });
  const packageOf = (title: string) => `case${all.findIndex(([each]) => each === title)}x`;
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ripple-traces-')));
  afterAll(() => rmSync(scratch, { recursive: true }));
  let outcomeOf: (pkg: string) => Promise<{ before?: string; after?: string; standing?: string }>;

  beforeAll(async () => {
    const projects = new Map(all.map(([title, project]) => [packageOf(title), project]));
    const [first, second] = [0, 1].map((revision) => new Revision(projects, revision));
    const [passed, judged, repeated] = ['passed', 'judged', 'repeated'].map((name) => join(scratch, name));
    first.writeTo(passed);
    second.writeTo(judged);
    second.writeTo(repeated);
    const [before, after] = await Promise.all([passed, judged].map(workspacesIn));
    const [{ printed, traceOf }, printedAfter] = await Promise.all([
      first.trace(passed, await agentForSources(), join(scratch, 'agent')),
      second.run(repeated),
    ]);
    outcomeOf = async (pkg) => {
      const name = `${pkg}.Subject`;
      const ledger = ledgerAfterPass(
        await analyse(before(pkg), first.classpathOf(passed, pkg)),
        traceOf(pkg),
        name,
      );
      // Without a trace any edit would be selected, and the case would show nothing.
      expect(ledger.get('traces', subjectOf(TASK, name))).toHaveLength(1);
      const { keys, task, found } = await analyse(after(pkg), second.classpathOf(judged, pkg));
      const { standing } = standingsOf(task, found, new KnownGood(ledger, keys, true)).get(name) ?? {};
      return { before: printed.get(pkg), after: printedAfter.get(pkg), standing };
    };
  }, 300_000);

  test.each(Object.keys(cases.selects))('selects %s', async (title) => {
    const { before, after, standing } = await outcomeOf(packageOf(title));
    expect(before).not.toMatch(/^throws/);
    expect(after).not.toBe(before);
    expect(standing).toBeUndefined();
  });

  test.each(Object.keys(cases.saves))('skips %s', async (title) => {
    const { before, after, standing } = await outcomeOf(packageOf(title));
    expect(before).not.toMatch(/^throws/);
    expect(after).toBe(before);
    expect(standing).toBe('not-used');
  });
}
