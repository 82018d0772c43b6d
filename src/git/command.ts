import { exec } from '@actions/exec';

export type Environment = Readonly<Record<string, string>>;

export interface GitOptions {
  /** Settings for this command alone. */
  readonly config?: Readonly<Record<string, string>>;
  readonly env?: Environment;
  /** Only for a command that waits for it: if git exits first, the broken pipe is an uncaught error. */
  readonly input?: Buffer;
}

export interface GitResult {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** A hook inherits these, and they would point git at another repository or change what a path means. */
const INHERITED =
  /^GIT_(DIR|COMMON_DIR|INDEX_FILE|(IMPLICIT_)?WORK_TREE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE|GRAFT_FILE|CONFIG|\w+_PATHSPECS)$/;

/** A partial clone would fetch a missing object by itself, with all its history and no deadline. */
export const OFFLINE: GitOptions = { env: { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' } };

export function gitEnvironment(extra: Environment = {}): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [name, value] of Object.entries(process.env)) {
    if (value !== undefined && !INHERITED.test(name)) env[name] = value;
  }
  return {
    ...env,
    LC_ALL: 'C',
    GIT_TERMINAL_PROMPT: '0',
    GCM_INTERACTIVE: 'never',
    GIT_OPTIONAL_LOCKS: '0',
    // A partial clone fetches in the middle of other commands, where no deadline of ours applies.
    GIT_HTTP_LOW_SPEED_LIMIT: '1',
    GIT_HTTP_LOW_SPEED_TIME: '60',
    ...extra,
  };
}

export async function tryGit(
  cwd: string,
  args: readonly string[],
  { config = {}, env, input }: GitOptions = {},
): Promise<GitResult> {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  const settings = Object.entries(config).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const status = await exec('git', [...settings, ...args], {
    cwd,
    env: gitEnvironment(env),
    input,
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
  });
  return { ok: status === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
}

export async function git(cwd: string, args: readonly string[], options?: GitOptions): Promise<Buffer> {
  const result = await tryGit(cwd, args, options);
  if (!result.ok) throw failureOf(args, result);
  return result.stdout;
}

/** For a command that prints one value. */
export async function gitLine(cwd: string, args: readonly string[], options?: GitOptions): Promise<string> {
  return lineOf(await git(cwd, args, options));
}

/** Only the line break goes, because a folder's name may end in a space. */
export function lineOf(output: Buffer): string {
  return output.toString().replace(/\n$/, '');
}

export function failureOf(args: readonly string[], { stderr }: GitResult): Error {
  const cause = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0] ?? '';
  const withoutUrls = cause.replace(/\b[a-z][\w+.-]*:\/\/[^\s']+/gi, '<remote>');
  return new Error(`git ${args[0] ?? ''} failed: ${withoutUrls || 'it gave no reason'}`);
}
