import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { digestOf } from '../base/digest.js';

/** Such as `~/.cache/ripple/shop-1a2b3c4d` for the build in `~/code/shop`. */
export function defaultStoreOf(directory: string, env: NodeJS.ProcessEnv): string {
  return resolve(cacheFolder(env), 'ripple', `${basename(directory)}-${digestOf([directory]).slice(0, 8)}`);
}

/** Where replays keep their copies, stores and progress. */
export function replayFolder(env: NodeJS.ProcessEnv): string {
  return resolve(cacheFolder(env), 'ripple', 'replays');
}

function cacheFolder(env: NodeJS.ProcessEnv): string {
  if (env.XDG_CACHE_HOME) return env.XDG_CACHE_HOME;
  if (process.platform === 'win32') return env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
