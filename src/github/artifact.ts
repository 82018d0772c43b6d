// The artifact client cannot be aborted, retries for minutes and writes to the log. So it runs in a process
// of its own, which can be ended. Each call throws an ApiFault, or the signal's reason.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  ARTIFACT_COMMAND,
  type Artifact,
  type ArtifactAnswers,
  type ArtifactRequest,
  type Download,
  type Upload,
} from './artifact-toolkit.js';
import { ApiFault } from './connection.js';
import { field, textAt } from './json.js';

export interface ArtifactAccess {
  /** Node's arguments for starting the action's entry. */
  readonly entry: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
}

/** As the toolkit decides it. */
export function isEnterpriseServer({ GITHUB_SERVER_URL: server }: NodeJS.ProcessEnv): boolean {
  return !!server && !/^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(server).hostname);
}

/** Why artifacts cannot be used from here, if that is known without trying. It follows a colon. */
export function whyNoArtifacts(env: NodeJS.ProcessEnv): string | undefined {
  if (isEnterpriseServer(env)) return 'GitHub Enterprise Server lacks the artifact service that Ripple uses.';
  return env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL
    ? undefined
    : 'this runner offers no artifact service.';
}

/** Resolves to the artifact's id. */
export async function uploadArtifact(upload: Upload, access: ArtifactAccess): Promise<number> {
  const { id } = await ask({ kind: 'upload', upload }, access);
  if (id === undefined) throw new ApiFault(explain(''));
  return id;
}

/** Those of this workflow run. After a partial re-run, earlier attempts' are among them. */
export async function listArtifacts(access: ArtifactAccess): Promise<readonly Artifact[]> {
  return (await ask({ kind: 'list' }, access)).artifacts;
}

/** Unpacks each into its folder, and checks it against its digest. */
export async function downloadArtifacts(
  downloads: readonly Download[],
  access: ArtifactAccess,
): Promise<void> {
  if (downloads.length === 0) return;
  const [name] = (await ask({ kind: 'download', downloads }, access)).damaged;
  if (name !== undefined)
    throw new ApiFault(`the artifact ${name} does not match its digest. Re-run all jobs.`);
}

async function ask<R extends ArtifactRequest>(
  request: R,
  { entry, env, signal }: ArtifactAccess,
): Promise<ArtifactAnswers[R['kind']]> {
  signal.throwIfAborted();
  const child = spawn(process.execPath, [...entry, ARTIFACT_COMMAND], {
    env,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  try {
    // A failure to send shows as the end of the channel.
    child.send(request, () => undefined);
    const [message] = (await Promise.race([
      once(child, 'message', { signal }),
      once(child, 'disconnect').then(() => []),
    ])) as unknown[];
    const answer = field(message, 'answer');
    if (answer === undefined) throw new ApiFault(explain(textAt(message, 'error') ?? ''));
    return answer as ArtifactAnswers[R['kind']];
  } catch (error) {
    signal.throwIfAborted();
    throw error;
  } finally {
    child.kill('SIGKILL');
  }
}

/** The client's own words are not passed on, because they may quote a signed address. */
function explain(error: string): string {
  if (/storage quota/i.test(error))
    return 'the storage quota for artifacts is used up. Delete some, or keep them for fewer days.';
  const status = /\((\d{3})\)/.exec(error)?.[1];
  return status === undefined
    ? 'the artifact service cannot be used. Run the job again.'
    : `the artifact service answered with status ${status}. Run the job again.`;
}
