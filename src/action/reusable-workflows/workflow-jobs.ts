// The jobs of the repository's workflow files, and the chains of calls between those files.
import { join } from 'node:path';
import { field, textAt } from '../../github/json.js';
import { readYaml } from '../inputs/workflow-files.js';

/** GitHub nests workflows no deeper. */
const DEEPEST = 10;

export interface WorkflowJob {
  readonly id: string;
  /** As written, with its expressions. The id if it has none. */
  readonly name: string;
  readonly matrix: unknown;
  /** The workflow that it calls, if it does. */
  readonly uses: string | undefined;
  /** What it gives that workflow. */
  readonly passes: readonly unknown[];
}

/** The calls that lead from the running workflow to another. */
export interface CallChain {
  /** The outermost first. */
  readonly calls: readonly WorkflowJob[];
  /** The called file: its path if it is in the checkout, else `owner/repository/path`. */
  readonly file: string;
  readonly local: boolean;
  /** Undefined if the file cannot be read here. */
  readonly jobs: readonly WorkflowJob[] | undefined;
}

/** Undefined if the file cannot be read. */
export async function jobsIn(root: string, path: string): Promise<WorkflowJob[] | undefined> {
  const document = await readYaml(join(root, path));
  if (document === undefined) return undefined;
  return Object.entries(Object(field(document, 'jobs')) as object).map(([id, job]: [string, unknown]) => {
    const name = field(job, 'name');
    return {
      id,
      name: typeof name === 'string' || typeof name === 'number' ? String(name).trim() : id,
      matrix: field(job, 'strategy', 'matrix'),
      uses: textAt(job, 'uses')?.trim(),
      passes: [field(job, 'with'), field(job, 'secrets')],
    };
  });
}

/** Every chain that starts with one of these jobs. A workflow that calls itself is followed once. */
export async function chainsFrom(
  root: string,
  jobs: readonly WorkflowJob[],
  before: readonly WorkflowJob[] = [],
): Promise<CallChain[]> {
  const chains: CallChain[] = [];
  for (const job of jobs) {
    const { uses } = job;
    if (uses === undefined || before.some((call) => call.uses === uses)) continue;
    const local = /^[.$]\//.test(uses);
    const file = local ? uses.slice(2) : uses.replace(/@.*/, '');
    const calls = [...before, job];
    const called = local ? await jobsIn(root, file) : undefined;
    chains.push({ calls, file, local, jobs: called });
    if (called && calls.length < DEEPEST) chains.push(...(await chainsFrom(root, called, calls)));
  }
  return chains;
}
