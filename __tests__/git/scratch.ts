import { afterEach, beforeEach } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

let scratch: string;

/** Gives each test its own folder, and a git that knows nothing of the user's settings. */
export function useScratch() {
  const original = { ...process.env };
  beforeEach(() => {
    scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ripple-git-')));
    for (const name of Object.keys(process.env)) if (name.startsWith('GIT_')) delete process.env[name];
    Object.assign(process.env, {
      GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CEILING_DIRECTORIES: scratch,
      GIT_ALLOW_PROTOCOL: 'file',
      XDG_CONFIG_HOME: scratch,
    });
    fs.writeFileSync(
      join(scratch, 'gitconfig'),
      '[user]\nname=Test\nemail=test@example.invalid\n[init]\ndefaultBranch=main\n[uploadpack]\nallowFilter=true\n',
    );
  });
  afterEach(() => {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, original);
    fs.rmSync(scratch, { recursive: true, force: true });
  });
}

export function emptyFolder() {
  return fs.mkdtempSync(join(scratch, 'folder é '));
}

export class Repo {
  constructor(readonly root = emptyFolder()) {}

  static create(files?: Record<string, string>, ...flags: string[]) {
    const repo = new Repo();
    repo.git('init', '--template=', ...flags);
    if (files) repo.commit(files);
    return repo;
  }

  get url() {
    return pathToFileURL(this.root).href;
  }

  get head() {
    return this.git('rev-parse', 'HEAD');
  }

  path(path: string) {
    return join(this.root, path);
  }

  git(...args: string[]) {
    const options = { cwd: this.root, env: process.env, encoding: 'utf8', stdio: 'pipe' } as const;
    return execFileSync('git', args, options).trim();
  }

  read(path: string) {
    return fs.readFileSync(this.path(path), 'utf8');
  }

  write(files: Record<string, string>) {
    for (const [path, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(path)), { recursive: true });
      fs.writeFileSync(this.path(path), text);
    }
  }

  link(path: string, target: string) {
    fs.symlinkSync(target, this.path(path));
  }

  remove(path: string) {
    fs.rmSync(this.path(path), { recursive: true });
  }

  commit(files: Record<string, string> = {}, message = 'Change') {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--allow-empty', '-m', message);
    return this.head;
  }

  clone(...flags: string[]) {
    const clone = new Repo();
    clone.git('clone', '--template=', ...flags, this.url, '.');
    return clone;
  }

  addSubmodule(path: string, source: Repo) {
    this.git('submodule', 'add', source.url, path);
    this.commit();
    return new Repo(this.path(path));
  }

  /** Every file in `.git` with its content, to show that nothing was written. */
  internals() {
    const paths = fs.readdirSync(this.path('.git'), { recursive: true, encoding: 'utf8' }).sort();
    return paths.map((path) => {
      const file = this.path(`.git/${path}`);
      return [path, fs.statSync(file).isFile() && fs.readFileSync(file, 'base64')];
    });
  }
}
