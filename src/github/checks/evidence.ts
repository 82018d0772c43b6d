// Whether a commit has passed what this step runs. Just any passed check does not show that: a labeller or a code
// scanner leaves one also on a commit that nothing has tested.
import { messageOf } from '../../base/errors.js';
import type { Api } from '../api.js';
import type { Connection } from '../connection.js';
import { checksOn, type Check } from './commit-checks.js';

export interface Evidence {
  readonly green: boolean;
  /** Follows a colon. Without evidence, it gives the fix too. */
  readonly why: string;
}

/** The step that asks. */
export interface Asker {
  /** Of its identity. */
  readonly scope: string;
  /** The name of its job's own check. Undefined if a pass under that name would not speak for the step. */
  readonly jobName: (api: Api) => Promise<string | undefined>;
}

const HARMLESS = new Set(['success', 'skipped', 'neutral']);
const ON_PUSH = 'Run this workflow on `push` to the base branch too.';
const OUTDATED = none(
  'an earlier version of Ripple checked it, whose rules could miss a failure. The next push to the base branch mends that.',
);

/** A fault is no evidence. */
export async function evidenceFor(commit: string, own: Asker, connection: Connection): Promise<Evidence> {
  try {
    const api = new (await import('../api.js')).Api(connection);
    const all = await checksOn(api, commit);
    // A pull request's check sits on its head, but speaks of a merge that may hold a fix which the head lacks.
    const ripples = newest(
      all.filter(({ origin }) => origin?.tested === commit),
      ({ origin }) => origin?.scope,
    );
    const isOwn = ({ origin }: Check) => origin?.scope === own.scope;
    const red = ripples.find(({ result }) => result !== 'success');
    if (red) return against(red);
    const mine = ripples.find(isOwn);
    if (mine) return mine.origin?.outdated ? OUTDATED : passed(mine);

    if (all.some(isOwn)) return none(`its check tested another commit, such as a merge. ${ON_PUSH}`);
    // Once Ripple is in use, a job's pass may rest on earlier rules, or on other tasks than this step's.
    if (all.some(({ origin }) => origin?.outdated)) return OUTDATED;
    if (all.some(({ origin }) => origin)) return none(`only other Ripple steps have checked it. ${ON_PUSH}`);
    return fromJob(all, all.some(({ ofJob }) => ofJob) ? await own.jobName(api) : undefined);
  } catch (error) {
    connection.signal.throwIfAborted();
    return none(`its checks cannot be read, because ${messageOf(error)}`);
  }
}

/** A job can pass although its tests have failed, and leave it to another check to say so. */
function fromJob(all: readonly Check[], jobName: string | undefined): Evidence {
  const others = newest(all, ({ name, suite }) => JSON.stringify([suite, name]));
  const job = others.find(({ ofJob, name, result }) => ofJob && name === jobName && result === 'success');
  const red = others.find(({ name, result }) => !HARMLESS.has(result) && (job || name === jobName));
  if (red) return against(red);
  return job ? passed(job) : none(`no check of this step or job has passed on it. ${ON_PUSH}`);
}

function newest(checks: readonly Check[], keyOf: (check: Check) => unknown): Check[] {
  return [...new Map(checks.toSorted((a, b) => a.id - b.id).map((check) => [keyOf(check), check])).values()];
}

function passed({ name }: Check): Evidence {
  return { green: true, why: `the check "${name}" passed.` };
}

function against({ name, result }: Check): Evidence {
  const state = result === 'pending' ? 'has not finished' : `ended as ${result.replaceAll('_', ' ')}`;
  return none(`the check "${name}" ${state}. Once it passes there, less will run.`);
}

function none(why: string): Evidence {
  return { green: false, why };
}
