import { spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CACHE_COMMAND, ENTRY_FOLDER, type Answer, type Question } from './cache-toolkit.js';

export interface ProcessOptions {
  /** Holds the service's address and token. */
  readonly env: NodeJS.ProcessEnv;
  readonly workFolder: string;
  /** Node's arguments for the action's entry. By default, the running one. */
  readonly program?: readonly string[];
}

/** A running copy of the toolkit's cache client, with a private folder as its workspace. */
export class ToolkitProcess {
  /** What it saves, and where it restores to. */
  readonly entryFolder: string;
  readonly #folder: string;
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #questions = 0;

  constructor({
    env,
    workFolder,
    program = [...process.execArgv, ...process.argv.slice(1, 2)],
  }: ProcessOptions) {
    mkdirSync(workFolder, { recursive: true });
    const folder = (this.#folder = mkdtempSync(join(workFolder, 'transfer-')));
    this.entryFolder = join(folder, ENTRY_FOLDER);
    this.#child = spawn(process.execPath, [...program, CACHE_COMMAND], {
      cwd: folder,
      // In debug mode, the client makes further requests. The step's state is not the child's to write.
      env: { ...env, GITHUB_WORKSPACE: folder, RUNNER_TEMP: folder, RUNNER_DEBUG: '', GITHUB_STATE: '' },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // A group of its own, so that its tar ends with it.
      detached: process.platform !== 'win32',
    });
    this.#child.on('message', (answer: Answer) => this.#waiting.get(answer.id)?.(answer));
    this.#ended = new Promise((resolve) => {
      for (const event of ['exit', 'error'])
        this.#child.on(event, () => {
          for (const [id, settle] of this.#waiting) settle(unanswered(id));
          resolve();
        });
    });
  }

  /** Never rejects. */
  async ask(action: Question['action'], keys: Question['keys']): Promise<Answer> {
    const id = this.#questions++;
    const answer = await new Promise<Answer>((resolve) => {
      this.#waiting.set(id, resolve);
      this.#child.send({ id, action, keys } satisfies Question, (error) => {
        if (error) resolve(unanswered(id));
      });
    });
    this.#waiting.delete(id);
    return answer;
  }

  /** Never rejects. */
  async stop(): Promise<void> {
    const { pid, exitCode, signalCode } = this.#child;
    try {
      if (pid !== undefined && exitCode === null && signalCode === null) process.kill(-pid, 'SIGKILL');
    } catch {
      // Windows has no process groups.
      this.#child.kill('SIGKILL');
    }
    await this.#ended;
    await rm(this.#folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}

function unanswered(id: number): Answer {
  return { id, key: undefined, complaint: 'its client stopped' };
}
