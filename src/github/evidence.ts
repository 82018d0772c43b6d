import { messageOf } from '../base/errors.js';
import type { Api } from './api.js';
import type { Connection } from './connection.js';
import { field, textAt } from './json.js';

export interface Evidence {
  readonly green: boolean;
  /** Follows a colon. Without evidence, it gives the fix too. */
  readonly why: string;
}

/** A check run or a commit status. */
interface Check {
  readonly id: number;
  readonly name: string;
  /** Its conclusion or state, or `pending`. */
  readonly result: string;
}

const UNDECIDED = new Set(['skipped', 'neutral']);

/** Whether GitHub shows a commit to be green. A fault is no evidence. */
export async function evidenceFor(
  commit: string,
  checkName: string,
  connection: Connection,
): Promise<Evidence> {
  try {
    const api = new (await import('./api.js')).Api(connection);
    const runs = await checkRuns(api, commit);
    const [ours] = runs.filter(({ name }) => name === checkName).sort((a, b) => b.id - a.id);
    if (!ours) return fromOthers([...runs, ...(await statuses(api, commit))]);
    return ours.result === 'success'
      ? { green: true, why: `the check "${checkName}" passed.` }
      : against(ours);
  } catch (error) {
    connection.signal.throwIfAborted();
    return { green: false, why: `its checks cannot be read, because ${messageOf(error)}` };
  }
}

function fromOthers(checks: readonly Check[]): Evidence {
  const decided = checks.filter(({ result }) => !UNDECIDED.has(result));
  const other = decided.find(({ result }) => result !== 'success');
  if (other) return against(other);
  return decided.length > 0
    ? { green: true, why: 'all of its checks passed.' }
    : { green: false, why: 'no check has passed on it. Run this workflow on `push` to the base branch too.' };
}

function against({ name, result }: Check): Evidence {
  const state = result === 'pending' ? 'has not finished' : `ended as ${result.replaceAll('_', ' ')}`;
  return { green: false, why: `the check "${name}" ${state}. Once it passes there, less will run.` };
}

/** GitHub leaves out the runs that a re-run has replaced. */
async function checkRuns(api: Api, commit: string): Promise<Check[]> {
  const runs = await api.list(`commits/${commit}/check-runs`, 'check_runs', 'checks: read');
  return runs.map((run) => ({
    id: Number(field(run, 'id')),
    name: textAt(run, 'name') ?? '',
    result: textAt(run, 'status') === 'completed' ? (textAt(run, 'conclusion') ?? 'unknown') : 'pending',
  }));
}

/** The combined state is of no use: it is `pending` for a commit that has no status at all. */
async function statuses(api: Api, commit: string): Promise<Check[]> {
  const all = await api.list(`commits/${commit}/status`, 'statuses', 'statuses: read');
  return all.map((status) => ({
    id: Number(field(status, 'id')),
    name: textAt(status, 'context') ?? '',
    result: textAt(status, 'state') ?? 'unknown',
  }));
}
