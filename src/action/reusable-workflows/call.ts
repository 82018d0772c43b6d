// Which call of a reusable workflow a job belongs to. Two calls, say for mysql and postgres, must not share passes.
// The runner gives a called job neither its caller's id nor its matrix values, so only the job's name tells them
// apart, as in `test (mysql) / build`, and only if it shows all that they differ in.
import { randomBytes } from 'node:crypto';
import { messageOf } from '../../base/errors.js';
import { findRoot } from '../../git/repository.js';
import { isEnterpriseServer } from '../../github/artifact.js';
import { connect } from '../../github/connect.js';
import type { Connection } from '../../github/connection.js';
import type { Call, Job } from '../inputs/job.js';
import { readJobName } from './job-name.js';
import { callNamesIn, hiddenInput } from './names.js';
import { chainsFrom, jobsIn, type CallChain } from './workflow-jobs.js';

/**
 * Undefined if the job's workflow is not called. It never fails, since the step's check is yet to be named.
 *
 * @param directory Any folder of the checkout.
 */
export async function findCall(
  job: Job,
  directory: string,
  connection: Connection,
): Promise<Call | undefined> {
  const { workflow, definedIn, checkRunId } = job;
  const root = await findRoot(directory).catch(() => job.workspace);
  const jobs = workflow?.repository === job.repository ? await jobsIn(root, workflow.path) : undefined;
  const chains = (await chainsFrom(root, jobs ?? [])).filter((chain) => mayLeadTo(job, chain));
  const commit = isElsewhere(job) || chains.some(({ local }) => !local) ? definedIn?.commit : undefined;
  const unknown = (doubt: string): Call => ({ doubt, unique: randomBytes(6).toString('hex'), commit });

  if (!definedIn) {
    const mayBeCalled = jobs
      ? chains.length > 0
      : isEnterpriseServer({ GITHUB_SERVER_URL: job.serverUrl }) && workflow !== undefined;
    return mayBeCalled ? unknown('this server does not say which workflow a job comes from') : undefined;
  }
  const isRunning = definedIn.path === workflow?.path && !isElsewhere(job);
  if (isRunning && chains.length === 0) return undefined;
  if (checkRunId === undefined) return unknown("this runner does not give the job's name");
  if (isElsewhere(job) && commit === undefined)
    return unknown('the commit of the called workflow is not known');

  try {
    const { name, doubt } = await readJobName(await connect(connection), checkRunId, job.attempt);
    if (doubt !== undefined) return unknown(doubt);
    const [found, another] = chains.flatMap(({ calls }) =>
      callNamesIn(name, calls).map((callName) => ({ calls, callName })),
    );
    // A workflow that calls itself also has jobs that nothing has called.
    if (!found)
      return isRunning ? undefined : unknown(`no workflow in the checkout has the call of "${name}"`);
    if (another) return unknown(`the name "${name}" fits more than one call`);
    const hidden = hiddenInput(found.calls);
    return hidden === undefined
      ? { name: found.callName, commit }
      : unknown(`the name "${found.callName}" does not show \`${hidden}\`, which the call passes on`);
  } catch (error) {
    return unknown(`the job's name cannot be read: ${messageOf(error).replace(/\.$/, '')}`);
  }
}

export function noteOnDoubt(doubt: string): string {
  return `Everything runs, since Ripple cannot tell this job from the same job in another call of a reusable workflow: ${doubt}. To skip work, set \`scope\` on Ripple's step, to a name that differs wherever the calls do.`;
}

/** Without the runner's word, any called workflow that has a job of this id, or cannot be read, may be the job's. */
function mayLeadTo({ id, definedIn, repository }: Job, { file, local, jobs }: CallChain): boolean {
  if (!definedIn) return jobs?.some((job) => job.id === id && job.uses === undefined) ?? true;
  const called = local ? `${repository}/${file}` : file;
  return called.toLowerCase() === `${definedIn.repository}/${definedIn.path}`.toLowerCase();
}

/** The job's workflow comes from another repository or commit than the running one. */
function isElsewhere({ workflow, definedIn, sha }: Job): boolean {
  if (!definedIn) return false;
  return (
    definedIn.repository !== workflow?.repository ||
    (definedIn.ref !== workflow.ref && definedIn.commit !== sha)
  );
}
