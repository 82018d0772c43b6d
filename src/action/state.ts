// Who may vouch for whom: scopes keep jobs apart, and folders keep repositories and refs apart.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { FolderStore } from '../store/folder-store.js';
import type { Store } from '../store/store.js';
import type { Job } from './job.js';

/** These build the ref that they name. Others, such as `pull_request_target`, may name main and build a fork. */
const EVENTS_OF_A_REF = new Set([
  'push',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
  'merge_group',
]);

export function defaultScope({ workflow, workflowName, id }: Job, matrix: string | undefined): string {
  const file = workflow ? `${workflow.repository}/${workflow.path}` : workflowName;
  return JSON.stringify([file, id, matrix ?? 'null']);
}

export function storeFor(job: Job): Store {
  const owner = JSON.stringify([job.apiUrl, job.repository, ...writerOf(job)]);
  // Hexadecimal, because some file systems ignore case.
  const name = createHash('sha256').update(owner).digest('hex').slice(0, 32);
  return new FolderStore(join(job.stateFolder, 'ripple-state', name));
}

function writerOf({ event, ref, runId }: Job): (string | number)[] {
  if (EVENTS_OF_A_REF.has(event.name)) return [ref];
  return [ref, event.name, event.number ?? runId];
}
