// Reads what sets up the running job from a checkout: the job's own, or a copy of the base.
import { readdir, realpath } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { listIndex } from '../../git/listing.js';
import { relativeIfInside } from '../../git/paths.js';
import type { Request } from '../../pipeline/request.js';
import type { Inputs } from '../inputs/inputs.js';
import type { Job } from '../inputs/job.js';
import {
  definitionsOf,
  logicBehind,
  readYaml,
  targetOf,
  usesIn,
  workflowLogic,
  WORKFLOWS,
  YAML_FILE,
} from '../inputs/workflow-files.js';
import { filesNamed } from './named-files.js';
import { setUpIn, type Documents, type Position } from './set-up.js';

export async function readSetUp(
  root: string,
  job: Job,
  inputs: Pick<Inputs, 'scope' | 'mode'>,
): Promise<Pick<Request, 'logic' | 'setUp' | 'setUpOfCopy'>> {
  const workspace = await realpath(job.workspace).catch(() => job.workspace);
  const position = positionOf(job, inputs);
  const readIn = async (copy: string) => {
    const locate = (uses: string) => {
      const target = targetOf(uses, root, workspace);
      return resolve(copy, relativeIfInside(root, target) ?? target);
    };
    return position && setUpIn(await documentsIn(copy, locate), position);
  };
  const found = await readIn(root);
  const logic = found && (await logicBehind(found.uses, root, workspace));
  // Workflows that share a scope get equal keys only if they count the same files.
  if (!logic)
    return { logic: await workflowLogic(root, job, inputs.scope === undefined ? 'running' : 'all') };
  const named = filesNamed(
    found.paths,
    (await listIndex(root)).map(({ path }) => path),
  );
  return {
    logic: [...new Set([...logic, ...named])],
    setUp: found.digests,
    setUpOfCopy: async (copy) => (await readIn(copy))?.digests,
  };
}

/** Undefined unless the checkout has the job's workflow, and the runner tells which that is. */
function positionOf(job: Job, { scope, mode }: Pick<Inputs, 'scope' | 'mode'>): Position | undefined {
  const { workflow, call, repository } = job;
  const definedIn = job.definedIn ?? (call ? undefined : workflow);
  if (
    workflow?.repository !== repository ||
    definedIn?.repository !== repository ||
    call?.commit !== undefined
  )
    return undefined;
  return {
    started: workflow.path,
    file: definedIn.path,
    job: job.id,
    step: job.step,
    ripple: job.actionRepository,
    scope,
    plans: mode === 'plan',
  };
}

async function documentsIn(root: string, locate: (uses: string) => string): Promise<Documents> {
  const names = await readdir(join(root, WORKFLOWS)).catch(() => []);
  const workflows = new Map<string, object | undefined>();
  for (const name of names.filter((each) => YAML_FILE.test(each)))
    workflows.set(`${WORKFLOWS}/${name}`, await readYaml(join(root, WORKFLOWS, name)));
  const actions = new Map<string, object | undefined>();
  const used = new Set([...workflows.values()].flatMap(usesIn));
  for (const uses of used) {
    const action = (await Promise.all(definitionsOf(locate(uses)).map(readYaml))).find(Boolean);
    actions.set(uses, action);
    for (const inner of usesIn(action)) used.add(inner);
  }
  return { workflows, readAction: (uses) => actions.get(uses) };
}
