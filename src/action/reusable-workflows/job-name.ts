// The name of the running job's own check.
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Api } from '../../github/api.js';
import { checksOn, readCheck } from '../../github/checks/commit-checks.js';
import { matrixValues } from '../inputs/identity.js';
import type { Job } from '../inputs/job.js';
import { WORKFLOWS, YAML_FILE } from '../inputs/workflow-files.js';
import { callNamesIn, hasFixedName, mayBeCut, mayBeNamed } from './names.js';
import { jobsIn } from './workflow-jobs.js';

export interface JobName {
  readonly name: string;
  /** Why the name does not tell this job from the others of its run. It follows "because". */
  readonly doubt: string | undefined;
}

export async function readJobName(api: Api, checkRunId: string, attempt: number): Promise<JobName> {
  const { name, commit, suite } = await readCheck(api, checkRunId);
  if (mayBeCut(name)) return { name, doubt: "the job's name is so long that GitHub may have cut it" };
  // Each attempt adds a check of the same name.
  const alike = (await checksOn(api, commit)).filter(
    (check) => check.ofJob && check.suite === suite && check.name === name,
  );
  return { name, doubt: alike.length > attempt ? `another job is named "${name}" too` : undefined };
}

/**
 * The name under which a passed check shows that this job passed. Undefined if there is none: a check does not say
 * which workflow it belongs to, so no other job of the repository may have the name.
 *
 * @param matrix The job's matrix values, as JSON.
 */
export async function distinctJobName(
  api: Api,
  root: string,
  job: Job,
  matrix: string | undefined,
): Promise<string | undefined> {
  // The name does not tell the call, or which commit of the called workflow ran.
  if (job.call?.doubt !== undefined || job.call?.commit !== undefined) return undefined;
  const { name, doubt } =
    job.checkRunId === undefined
      ? { name: await nameInWorkflow(root, job, matrix), doubt: undefined }
      : await readJobName(api, job.checkRunId, job.attempt);
  if (name === undefined || doubt !== undefined || mayBeCut(name)) return undefined;

  const files = await readdir(join(root, WORKFLOWS)).catch(() => []);
  for (const path of files.filter((file) => YAML_FILE.test(file)).map((file) => `${WORKFLOWS}/${file}`)) {
    // In the running workflow, the job or its caller has been told from the others already.
    const isOwn = (id: string) => path === job.workflow?.path && (job.call !== undefined || id === job.id);
    const namesakes = ((await jobsIn(root, path)) ?? []).filter((other) =>
      other.uses === undefined ? mayBeNamed([other], name) : callNamesIn(name, [other]).length > 0,
    );
    if (namesakes.some(({ id }) => !isOwn(id))) return undefined;
  }
  return name;
}

/** For a runner that does not give the job's check. */
async function nameInWorkflow(
  root: string,
  job: Job,
  matrix: string | undefined,
): Promise<string | undefined> {
  if (job.call) return undefined;
  const written = (job.workflow && (await jobsIn(root, job.workflow.path)))?.find(({ id }) => id === job.id);
  if (written && !hasFixedName(written)) return undefined;
  const [name, values] = [written?.name ?? job.id, matrixValues(matrix)];
  return values.length === 0 ? name : `${name} (${values.join(', ')})`;
}
