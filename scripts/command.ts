import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import spawn from 'cross-spawn';
import { codeOf, messageOf, UsageError } from '../src/base/errors.js';

export interface CommandOptions {
  readonly cwd?: string;
  /** The whole environment. A variable set to `undefined` is left out. */
  readonly env?: NodeJS.ProcessEnv;
  /** Send the output to this process's own streams instead of collecting it. */
  readonly inherit?: boolean;
}

export interface CommandResult {
  /** The exit status. As in a shell, death by a signal is 128 plus the signal's number. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface StartedCommand {
  readonly child: ChildProcess;
  readonly result: Promise<CommandResult>;
}

const FAILURE_LINES = 30;

export function startCommand(
  executable: string,
  args: readonly string[],
  { cwd, env, inherit }: CommandOptions = {},
): StartedCommand {
  const output = inherit ? 'inherit' : 'pipe';
  const child = spawn(executable, args, { cwd, env, stdio: ['ignore', output, output] });
  let stdout = '';
  let stderr = '';
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  const result = new Promise<CommandResult>((resolve, reject) => {
    child.on('error', (error) => {
      const missing = codeOf(error) === 'ENOENT';
      reject(missing ? new UsageError(`${executable} was not found. Install it and put it on PATH.`) : error);
    });
    child.on('close', (code, signal) => {
      resolve({ status: code ?? 128 + (signal ? constants.signals[signal] : 0), stdout, stderr });
    });
  });
  return { child, result };
}

export function runCommand(
  executable: string,
  args: readonly string[],
  options?: CommandOptions,
): Promise<CommandResult> {
  return startCommand(executable, args, options).result;
}

/** The standard output of a command that has to succeed. */
export async function outputOf(
  executable: string,
  args: readonly string[],
  options?: CommandOptions,
): Promise<string> {
  const { status, stdout, stderr } = await runCommand(executable, args, options);
  if (status === 0) return stdout;
  const tail = (stdout + stderr).trim().split('\n').slice(-FAILURE_LINES).join('\n');
  throw new UsageError(`${[executable, ...args].join(' ')} exited with status ${status}.\n${tail}`.trim());
}

/** Runs a script's body. Only a bug earns a stack trace. */
export async function runScript(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(messageOf(error));
    process.exitCode = 1;
  }
}
