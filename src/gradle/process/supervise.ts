// Ends Gradle's client, which makes the daemon cancel the build.
import { spawn, type ChildProcess } from 'node:child_process';

const WINDOWS = process.platform === 'win32';
const GRACE_MS = 5000;

/** Stops the client on the signal, or if this process is killed. Call the result once the client has ended. */
export function supervise(client: ChildProcess, signal: AbortSignal): () => void {
  const pid = String(client.pid);
  let lastResort: NodeJS.Timeout | undefined;
  const stop = () => {
    // On Windows the child is cmd.exe, whose end would leave the client running.
    if (WINDOWS) spawn('taskkill', ['/pid', pid, '/t', '/f'], { stdio: 'ignore' }).on('error', ignore);
    else client.kill('SIGTERM');
    lastResort = setTimeout(() => client.kill('SIGKILL'), GRACE_MS);
  };
  if (client.pid === undefined) return ignore;
  signal.addEventListener('abort', stop);

  // A build that outlived us would write into the next run's folders. The pipe closes however we end.
  const watchdog = WINDOWS
    ? undefined
    : spawn('/bin/sh', ['-c', 'read -r line || kill "$0"', pid], { stdio: ['pipe', 'ignore', 'ignore'] });
  watchdog?.on('error', ignore).stdin.on('error', ignore);
  return () => {
    signal.removeEventListener('abort', stop);
    clearTimeout(lastResort);
    watchdog?.stdin.end('\n');
  };
}

function ignore(): void {
  // Without these helpers the build only takes longer to stop.
}
