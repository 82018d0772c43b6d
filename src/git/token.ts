// The token with which git may reach the repository's server, for a checkout that has left no credentials.
// It travels in the environment of single git commands: others can read a command line, and a file stays.
import { getOrAdd } from '../base/collections.js';
import { tryGit, type Environment, type GitResult } from './command.js';

export interface ServerToken {
  /** Such as `https://github.com`. No other address is given the token. */
  readonly server: string;
  readonly token: string;
}

let offered: ServerToken | undefined;
/** By repository, the extra headers that its own settings send to the server. */
const ownHeaders = new Map<string, Promise<GitResult>>();

/** Holds for the rest of the process. */
export function offerToken(token: ServerToken | undefined): void {
  offered = token;
  ownHeaders.clear();
}

/**
 * The variables for a git command that may contact origin. Beside a fetch, that is any command that reads the
 * files of another commit, which a partial clone or Git LFS has yet to download.
 */
export async function tokenVariables(root: string): Promise<Environment> {
  if (!offered) return {};
  const url = offered.server.replace(/\/*$/, '/');
  // The checkout's own credentials may reach further than ours, and a server refuses two such headers.
  const present = await getOrAdd(ownHeaders, root, () =>
    tryGit(root, ['config', '--get-urlmatch', 'http.extraHeader', url]),
  );
  if (/^authorization:/im.test(present.stdout.toString())) return {};

  const credentials = Buffer.from(`x-access-token:${offered.token}`).toString('base64');
  const taken = Number(process.env.GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(taken + 2),
    [`GIT_CONFIG_KEY_${taken}`]: `http.${url}.extraHeader`,
    [`GIT_CONFIG_VALUE_${taken}`]: `Authorization: Basic ${credentials}`,
    // After a redirect, git would send the header to the new address too.
    [`GIT_CONFIG_KEY_${taken + 1}`]: `http.${url}.followRedirects`,
    [`GIT_CONFIG_VALUE_${taken + 1}`]: 'false',
  };
}
