// The artifact client cannot be aborted, retries for minutes and writes to the log. So it runs in a process
// of its own, which can be ended.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { messageOf } from '../base/errors.js';
import { ApiFault } from './connection.js';
import { field, textAt } from './json.js';

/** The argument on which the action's entry calls `serveUpload`. */
export const UPLOAD_COMMAND = 'upload-artifact';

export interface Upload {
  readonly name: string;
  readonly folder: string;
  /** Absolute, and inside the folder. */
  readonly files: readonly string[];
}

export interface Uploader {
  /** Node's arguments for starting the action's entry. */
  readonly entry: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
}

/** Why no artifact can be uploaded from here, if that is known without trying. It follows a colon. */
export function artifactObstacle(env: NodeJS.ProcessEnv): string | undefined {
  const server = env.GITHUB_SERVER_URL;
  if (server && !/^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(server).hostname))
    return 'GitHub Enterprise Server lacks the artifact service that Ripple uses. Add an upload step of your own.';
  return env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL
    ? undefined
    : 'this runner offers no artifact service.';
}

/** Resolves to the artifact's id. Throws an ApiFault, or the signal's reason. */
export async function uploadArtifact(upload: Upload, { entry, env, signal }: Uploader): Promise<number> {
  signal.throwIfAborted();
  const child = spawn(process.execPath, [...entry, UPLOAD_COMMAND], {
    env,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  try {
    // A failure to send shows as the end of the channel.
    child.send(upload, () => undefined);
    const [answer] = (await Promise.race([
      once(child, 'message', { signal }),
      once(child, 'disconnect').then(() => []),
    ])) as unknown[];
    const id = field(answer, 'id');
    if (typeof id === 'number') return id;
    throw new ApiFault(explain(textAt(answer, 'error') ?? ''));
  } catch (error) {
    signal.throwIfAborted();
    throw error;
  } finally {
    child.kill('SIGKILL');
  }
}

/** The other end of `uploadArtifact`. */
export async function serveUpload(): Promise<void> {
  const [{ name, files, folder }] = (await once(process, 'message')) as [Upload];
  process.on('disconnect', () => process.exit());
  try {
    const { default: client } = await import('@actions/artifact');
    process.send?.({ id: (await client.uploadArtifact(name, [...files], folder)).id });
  } catch (error) {
    process.send?.({ error: messageOf(error) });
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
