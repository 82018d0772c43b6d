// What the test JVMs of a job used, with the values that it had, for the ledger.
import { groupBy } from '../../base/collections.js';
import { ClasspathReader } from '../../bytecode/classpath-reader.js';
import type { Report } from '../../model/report.js';
import type { JobTraces } from '../../model/trace.js';
import type { Mask } from '../../secrets/secrets.js';
import { classpathValues } from '../../select/classes/class-keys.js';
import { withoutSecret } from '../../select/traces/file-values.js';
import { recordingsOf } from '../../select/traces/job-traces.js';
import { readClasspath } from '../plan/class-paths.js';
import type { ExecutedRun } from '../run/execute.js';

const MOST_NOTES = 5;

export async function gatherTraces(
  { planned, executions }: ExecutedRun,
  report: Report,
  mask: Mask,
): Promise<{ traces: JobTraces | undefined; notes: string[] }> {
  const { keys, plan } = planned;
  const found = executions.flatMap(({ traces = [] }) => traces);
  if (!keys || found.length === 0) return { traces: undefined, notes: [] };
  const all = found.map((jvm) => ({ ...jvm, uses: jvm.uses.map((use) => withoutSecret(use, keys, mask)) }));
  const written = new Set(
    all.flatMap(({ uses }) => uses.flatMap(({ kind, name }) => (kind === 'write' ? name : []))),
  );
  // A shard has not read its class paths before. Any job must record the files that its own JVMs saw.
  const reader = planned.reader?.afresh() ?? new ClasspathReader();
  const byTask = groupBy(all, ({ task }) => task);
  const results = new Map(report.tasks.map((task) => [task.id, task]));
  const retries = executions.filter(({ stage }) => stage === 'retry').flatMap(({ events }) => events);
  const retried = new Set(retries.flatMap(({ event, task }) => (event === 'start' ? task : [])));
  const parts = [];
  for (const { id, classes = [] } of plan.tasks) {
    const [[task], jvms] = [keys.graph.resolve([id]), byTask.get(id)];
    if (!task || !jvms) continue;
    // A class may owe its pass to a retry, which has no agent.
    const isByClass = !retried.has(id) && classes.some(({ traceKey }) => traceKey !== undefined);
    const seen = { classpath: jvms[0]?.classpath ?? [], testDirs: [] };
    const classpath = isByClass ? await readClasspath(keys, task, seen, reader) : undefined;
    const values = Array.isArray(classpath) ? classpathValues(task, classpath, keys) : undefined;
    const ran = results.get(id)?.classes.filter(({ outcome }) => outcome !== 'not-run') ?? [];
    const passedTests = new Map(ran.map(({ name, tests }) => [name, tests.passed > 0]));
    parts.push(recordingsOf({ task, jvms, values, written, classes: passedTests }, keys));
  }
  return {
    traces: {
      recordings: Object.fromEntries(parts.flatMap(({ recordings }) => Object.entries(recordings))),
      prefixes: Object.fromEntries(parts.flatMap(({ prefixes }) => Object.entries(prefixes))),
    },
    notes: parts.flatMap(({ notes }) => notes).slice(0, MOST_NOTES),
  };
}
