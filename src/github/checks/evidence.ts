// Whether a commit has passed what this step runs, so that it can be the base. What is unchanged since the base is
// skipped, so a wrong yes is a false green. Only two things count: this step's own check on exactly that commit, or,
// before Ripple is in use, the check of its job. Any other may come from a labeller, on a commit that nothing tested.
import { messageOf } from '../../base/errors.js';
import type { Api } from '../api.js';
import { connect } from '../connect.js';
import type { Connection } from '../connection.js';
import { checksOn, type Check } from './commit-checks.js';

export interface Evidence {
  readonly green: boolean;
  /** Follows a colon. Without evidence, it gives the fix too. */
  readonly why: string;
}

export interface OwnStep {
  /** The digest in the `external_id` of the step's checks. */
  readonly scope: string;
  /** The name of its job's own check. Undefined if a pass under that name would not speak for the step. */
  readonly jobName: (api: Api) => Promise<string | undefined>;
}

const HARMLESS = new Set(['success', 'skipped', 'neutral']);
const ON_PUSH = 'Run this workflow on `push` to the base branch too.';
const OUTDATED = noEvidence(
  'an earlier version of Ripple checked it, whose rules could miss a failure. The next push to the base branch mends that.',
);

/** If the checks cannot be read, the commit is not green. */
export async function evidenceFor(commit: string, own: OwnStep, connection: Connection): Promise<Evidence> {
  try {
    const api = await connect(connection);
    const all = await checksOn(api, commit);
    // A pull request's check sits on its head, but speaks of a merge that may hold a fix which the head lacks.
    const rippleChecks = newest(
      all.filter(({ origin }) => origin?.tested === commit),
      ({ origin }) => origin?.scope,
    );
    const isOwn = ({ origin }: Check) => origin?.scope === own.scope;
    const red = rippleChecks.find(({ result }) => result !== 'success');
    if (red) return notPassed(red);
    const mine = rippleChecks.find(isOwn);
    if (mine) return mine.origin?.outdated ? OUTDATED : passed(mine);

    if (all.some(isOwn)) return noEvidence(`its check tested another commit, such as a merge. ${ON_PUSH}`);
    // Once Ripple is in use, a job's pass may rest on earlier rules, or on other tasks than this step's.
    if (all.some(({ origin }) => origin?.outdated)) return OUTDATED;
    if (all.some(({ origin }) => origin))
      return noEvidence(`only other Ripple steps have checked it. ${ON_PUSH}`);
    return fromJob(all, all.some(({ ofJob }) => ofJob) ? await own.jobName(api) : undefined);
  } catch (error) {
    connection.signal.throwIfAborted();
    return noEvidence(`its checks cannot be read, because ${messageOf(error)}`);
  }
}

/** No other check may be red either: a job can pass with failed tests, and leave it to a test reporter's check. */
function fromJob(all: readonly Check[], jobName: string | undefined): Evidence {
  const others = newest(all, ({ name, suite }) => JSON.stringify([suite, name]));
  const job = others.find(({ ofJob, name, result }) => ofJob && name === jobName && result === 'success');
  const red = others.find(({ name, result }) => !HARMLESS.has(result) && (job || name === jobName));
  if (red) return notPassed(red);
  return job ? passed(job) : noEvidence(`no check of this step or job has passed on it. ${ON_PUSH}`);
}

function newest(checks: readonly Check[], keyOf: (check: Check) => unknown): Check[] {
  return [...new Map(checks.toSorted((a, b) => a.id - b.id).map((check) => [keyOf(check), check])).values()];
}

function passed({ name }: Check): Evidence {
  return { green: true, why: `the check "${name}" passed.` };
}

function notPassed({ name, result }: Check): Evidence {
  const state = result === 'pending' ? 'has not finished' : `ended as ${result.replaceAll('_', ' ')}`;
  return noEvidence(`the check "${name}" ${state}. Once it passes there, less will run.`);
}

function noEvidence(why: string): Evidence {
  return { green: false, why };
}
