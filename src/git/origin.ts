import { spawn } from 'node:child_process';
import { gitEnvironment, gitLine, tryGit } from './command.js';
import { tokenVariables } from './token.js';

export interface Problem {
  readonly problem: string;
}

/** Git's own words are never passed on, because they may quote a URL with its credentials. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/not our ref|couldn't find remote ref|no such remote ref/i, 'origin does not have it'],
  [/unadvertised object/i, 'origin does not serve commits by id'],
  [/authentication|could not read (username|password)|permission denied|error: 40[13]/i, 'access was denied'],
  [/\.lock'/, 'another git process holds a lock'],
  [/unable to access|could not read from remote|not found/i, 'origin cannot be reached'],
];

/** The remote `origin`. Nothing here moves a ref, and all requests of an instance share one deadline. */
export class Origin {
  readonly #root: string;
  readonly #deadline: number;

  constructor(root: string, timeoutMs: number) {
    this.#root = root;
    this.#deadline = Date.now() + timeoutMs;
  }

  /** The object behind the first of these full ref names that origin has. */
  async lookUp(refs: readonly string[]): Promise<{ id: string } | Problem> {
    const result = await this.#request(['ls-remote', 'origin', ...refs.flatMap((r) => [r, `${r}^{}`])]);
    if ('problem' in result) return result;
    const lines = result.output.split('\n').map((line) => line.split('\t'));
    const ids = new Map(lines.map(([id, ref]) => [ref, id]));
    const id = refs.map((ref) => ids.get(`${ref}^{}`) ?? ids.get(ref)).find(Boolean);
    return id === undefined ? { problem: 'origin has no such branch or tag' } : { id };
  }

  async fetch(id: string): Promise<Problem | undefined> {
    const shallow = (await gitLine(this.#root, ['rev-parse', '--is-shallow-repository'])) === 'true';
    const result = await this.#request([
      ...['-c', 'gc.auto=0', '-c', 'maintenance.auto=false', '-c', 'fetch.writeCommitGraph=false'],
      ...['fetch', '--quiet', '--no-tags', '--no-prune', '--no-recurse-submodules', '--no-write-fetch-head'],
      ...(shallow ? ['--depth=1'] : []),
      ...['origin', id],
    ]);
    return 'problem' in result ? result : undefined;
  }

  async #request(args: readonly string[]): Promise<{ output: string } | Problem> {
    // Without this check git would take the word for the name of a folder.
    if (!(await tryGit(this.#root, ['remote', 'get-url', 'origin'])).ok) {
      return { problem: 'there is no remote named origin' };
    }
    const env = gitEnvironment(await tokenVariables(this.#root));
    return new Promise((resolve, reject) => {
      // @actions/exec cannot stop a process, and a silent remote would hang the run.
      const child = spawn('git', args, { cwd: this.#root, env, stdio: ['ignore', 'pipe', 'pipe'] });
      let output = '';
      let errors = '';
      child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
      child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
      const timer = setTimeout(
        () => {
          child.kill();
          // Git's own children may outlive it and hold the pipes open.
          child.stdout.destroy();
          child.stderr.destroy();
          resolve({ problem: 'origin took too long to answer' });
        },
        Math.max(0, this.#deadline - Date.now()),
      );
      child.on('error', (error) => {
        clearTimeout(timer);
        reject(error);
      });
      child.on('close', (status) => {
        clearTimeout(timer);
        if (status === 0) resolve({ output });
        else resolve({ problem: CAUSES.find(([sign]) => sign.test(errors))?.[1] ?? 'git failed' });
      });
    });
  }
}
