import { messageOf } from '../base/errors.js';
import type { Api } from './api.js';
import { parseExternalId, type Origin } from './check-id.js';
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
  /** Set if Ripple made it. */
  readonly origin?: Origin | undefined;
  readonly suite?: unknown;
}

const UNDECIDED = new Set(['skipped', 'neutral']);
const ON_PUSH = 'Run this workflow on `push` to the base branch too.';

/** Whether GitHub shows a commit to be green. A fault is no evidence. */
export async function evidenceFor(
  commit: string,
  own: { readonly name: string; readonly scope: string },
  connection: Connection,
): Promise<Evidence> {
  try {
    const api = new (await import('./api.js')).Api(connection);
    const runs = await checkRuns(api, commit);
    const isOwn = ({ name, origin }: Check) => (origin ? origin.scope === own.scope : name === own.name);
    // A pull request's check sits on its head, but speaks of a merge that may hold a fix which the head lacks.
    const fitting = runs.filter(({ origin }) => origin === undefined || origin.tested === commit);
    const ours = newest(
      fitting.filter((run) => run.origin !== undefined || isOwn(run)),
      ({ name, origin }) => origin?.scope ?? name,
    );
    const mine = ours.find(isOwn);
    if (mine) {
      const other = ours.find(({ result }) => result !== 'success');
      return other ? against(other) : { green: true, why: `the check "${mine.name}" passed.` };
    }
    if (runs.some(isOwn))
      return { green: false, why: `its check tested another commit, such as a merge. ${ON_PUSH}` };
    // Passes of other scopes are not enough: this job may have failed there before it came to Ripple.
    const others = newest(
      runs.filter(({ origin }) => origin === undefined),
      ({ name, suite }) => JSON.stringify([suite, name]),
    );
    return fromOthers([...ours, ...others, ...(await statuses(api, commit))]);
  } catch (error) {
    connection.signal.throwIfAborted();
    return { green: false, why: `its checks cannot be read, because ${messageOf(error)}` };
  }
}

function newest(runs: readonly Check[], keyOf: (run: Check) => string): Check[] {
  return [...new Map(runs.toSorted((a, b) => a.id - b.id).map((run) => [keyOf(run), run])).values()];
}

function fromOthers(checks: readonly Check[]): Evidence {
  const decided = checks.filter(({ result }) => !UNDECIDED.has(result));
  const other = decided.find(({ result }) => result !== 'success');
  if (other) return against(other);
  return decided.length > 0
    ? { green: true, why: 'all of its checks passed.' }
    : { green: false, why: `no check has passed on it. ${ON_PUSH}` };
}

function against({ name, result }: Check): Evidence {
  const state = result === 'pending' ? 'has not finished' : `ended as ${result.replaceAll('_', ' ')}`;
  return { green: false, why: `the check "${name}" ${state}. Once it passes there, less will run.` };
}

/** By default GitHub gives only the newest run of each name, behind which another scope's could hide. */
async function checkRuns(api: Api, commit: string): Promise<Check[]> {
  const runs = await api.list(`commits/${commit}/check-runs?filter=all`, 'check_runs', 'checks: read');
  return runs.map((run) => ({
    id: Number(field(run, 'id')),
    name: textAt(run, 'name') ?? '',
    result: textAt(run, 'status') === 'completed' ? (textAt(run, 'conclusion') ?? 'unknown') : 'pending',
    origin: parseExternalId(textAt(run, 'external_id')),
    suite: field(run, 'check_suite', 'id'),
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
