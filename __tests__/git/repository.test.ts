import { describe, expect, test } from '@jest/globals';
import { UsageError } from '../../src/base/errors.js';
import { findRoot, headCommit, isClean, parentsOf, resolveCommit, treeOf } from '../../src/git/repository.js';
import { emptyFolder, Repo, useScratch } from './scratch.js';

useScratch();

describe('findRoot', () => {
  async function expectUsageError(directory: string, message: RegExp) {
    const error = await findRoot(directory).catch((error) => error);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(message);
  }

  test('gives the real root from a subfolder behind a link', async () => {
    const repo = Repo.create({ 'a/b': '' });
    const outside = new Repo();
    outside.link('link', repo.path('a'));
    expect(await findRoot(outside.path('link'))).toBe(repo.root);
  });

  test('ignores the variables that a hook inherits', async () => {
    const [repo, other] = [Repo.create({ a: '1' }), Repo.create({ b: '2' })];
    process.env.GIT_DIR = other.path('.git');
    process.env.GIT_WORK_TREE = other.root;
    process.env.GIT_INDEX_FILE = other.path('.git/index');
    expect(await findRoot(repo.root)).toBe(repo.root);
    expect(await isClean(repo.root)).toBe(true);
  });

  test('explains a missing folder, repository or git', async () => {
    await expectUsageError(`${emptyFolder()}/missing`, /no folder/);
    await expectUsageError(emptyFolder(), /git init/);
    await expectUsageError(Repo.create(undefined, '--bare').root, /not in a git working tree/);
    process.env.PATH = emptyFolder();
    await expectUsageError(emptyFolder(), /git was not found/);
  });

  test('explains dubious ownership', async () => {
    const repo = Repo.create();
    process.env.GIT_TEST_ASSUME_DIFFERENT_OWNER = '1';
    await expectUsageError(repo.root, /safe\.directory/);
  });
});

describe('commits', () => {
  test('there is no head before the first commit', async () => {
    const repo = Repo.create();
    expect(await headCommit(repo.root)).toBeUndefined();
    const commit = repo.commit({ a: '' });
    expect(await headCommit(repo.root)).toBe(commit);
    expect(await parentsOf(repo.root, commit)).toEqual([]);
    expect(await treeOf(repo.root, commit)).toBe(repo.git('write-tree'));
  });

  test('both parents of a merge are known and can be fetched at depth 1', async () => {
    const origin = Repo.create({ a: '' });
    origin.git('switch', '-c', 'side');
    const side = origin.commit({ b: '' });
    origin.git('switch', 'main');
    const main = origin.commit({ c: '' });
    origin.git('merge', 'side', '-m', `Merge\n\nparent ${'1'.repeat(40)}`);
    const { root } = origin.clone('--depth=1');
    expect(await parentsOf(root, origin.head)).toEqual([main, side]);
    expect(await resolveCommit(root, 'HEAD^2')).toEqual({ commit: side });
    expect(await resolveCommit(root, 'HEAD^')).toEqual({ commit: main });
    expect(await resolveCommit(root, 'HEAD^3')).toEqual({
      problem: expect.stringMatching(/no such ancestor/),
    });
  });
});

describe('resolveCommit', () => {
  function history(...flags: string[]) {
    const origin = Repo.create(undefined, ...flags);
    return { origin, commits: ['0', '1', '2', '3'].map((a) => origin.commit({ a })) };
  }

  test.each(['sha1', 'sha256'])('fetches one %s commit into a shallow clone', async (format) => {
    const { origin, commits } = history(`--object-format=${format}`);
    const clone = origin.clone('--depth=1');
    expect(await resolveCommit(clone.root, commits[1])).toEqual({ commit: commits[1] });
    expect(clone.git('rev-list', '--count', commits[1])).toBe('1');
  });

  test('fetches by name without moving a ref', async () => {
    const { origin, commits } = history();
    const clone = origin.clone('--depth=1');
    origin.git('branch', 'release/1', commits[1]);
    origin.git('tag', '-am', 'One', 'v1', commits[0]);
    const refs = clone.git('for-each-ref');
    for (const [name, index] of Object.entries({
      v1: 0,
      'release/1': 1,
      'origin/release/1': 1,
      'refs/heads/release/1': 1,
      'origin/release/1~1': 0,
      'HEAD~1': 2,
      'HEAD~2^': 0,
    })) {
      expect([name, await resolveCommit(clone.root, name)]).toEqual([name, { commit: commits[index] }]);
    }
    expect(clone.git('for-each-ref')).toBe(refs);
  });

  test('leaves a full clone full', async () => {
    const { origin } = history();
    const clone = origin.clone();
    const commit = origin.commit({ a: 'new' });
    expect(await resolveCommit(clone.root, commit)).toEqual({ commit });
    expect(clone.git('rev-parse', '--is-shallow-repository')).toBe('false');
  });

  test('keeps the history that a shallow clone has', async () => {
    const { origin, commits } = history();
    const clone = origin.clone('--depth=3');
    origin.git('branch', 'old', commits[2]);
    expect(await resolveCommit(clone.root, 'old')).toEqual({ commit: commits[2] });
    expect(clone.git('rev-list', '--count', 'HEAD')).toBe('3');
  });

  test('fetches no history into a shallow partial clone', async () => {
    const { origin, commits } = history();
    const clone = origin.clone('--depth=1', '--filter=blob:none');
    expect(await resolveCommit(clone.root, commits[2])).toEqual({ commit: commits[2] });
    expect(clone.git('rev-list', '--count', commits[2])).toBe('1');
  });

  test('gets a force-pushed commit for as long as origin keeps it', async () => {
    const { origin, commits } = history();
    origin.git('reset', '--hard', commits[1]);
    const clone = origin.clone('--depth=1');
    expect(await resolveCommit(clone.root, commits[2])).toEqual({ commit: commits[2] });
    origin.git('reflog', 'expire', '--expire=now', '--all');
    origin.git('prune');
    expect(await resolveCommit(clone.root, commits[3])).toEqual({
      problem: `Cannot get ${commits[3]}: origin does not have it.`,
    });
  });

  test('says why a revision cannot be had', async () => {
    const { origin, commits } = history();
    const { root } = origin.clone('--depth=1');
    for (const [revision, cause] of [
      ['nothing', /no such branch/],
      ['*', /no such branch/],
      ['main:refs/heads/other', /no such branch/],
      ['0'.repeat(40), /names no commit/],
      [commits[0].slice(0, 10), /full commit id/],
      ['--all', /not a revision/],
      ['^HEAD', /not a revision/],
      ['', /not a revision/],
    ] as const) {
      expect(await resolveCommit(root, revision)).toEqual({ problem: expect.stringMatching(cause) });
    }
    expect(await resolveCommit(origin.root, 'other')).toEqual({
      problem: expect.stringMatching(/no remote/),
    });
  });

  test('keeps the URL of an unreachable origin to itself, and uses what was fetched before', async () => {
    const { origin, commits } = history();
    origin.git('branch', 'old', commits[0]);
    const clone = origin.clone();
    clone.git('remote', 'set-url', 'origin', `${origin.url}/user:secret@missing`);
    expect(await resolveCommit(clone.root, 'other')).toEqual({
      problem: 'Cannot get other: origin cannot be reached.',
    });
    expect(await resolveCommit(clone.root, 'old')).toEqual({ commit: commits[0] });
  });

  test('gives up on an origin that never answers', async () => {
    const clone = Repo.create({ a: '' }).clone();
    clone.git('config', 'remote.origin.uploadpack', 'read -r line #');
    expect(await resolveCommit(clone.root, 'other', 100)).toEqual({
      problem: expect.stringMatching(/too long/),
    });
  });
});

describe('isClean', () => {
  test('sees untracked, staged and unstaged files, but not ignored ones', async () => {
    const repo = Repo.create({ a: '', '.gitignore': 'build' });
    repo.git('config', 'status.showUntrackedFiles', 'no');
    repo.write({ 'build/out': '' });
    expect(await isClean(repo.root)).toBe(true);
    repo.write({ b: '' });
    expect(await isClean(repo.root)).toBe(false);
    repo.git('add', 'b');
    expect(await isClean(repo.root)).toBe(false);
    repo.commit();
    repo.write({ a: 'edit' });
    expect(await isClean(repo.root)).toBe(false);
  });

  test.each(['--assume-unchanged', '--skip-worktree'])('sees an edit behind %s', async (flag) => {
    const repo = Repo.create({ a: '' });
    repo.git('update-index', flag, 'a');
    expect(await isClean(repo.root)).toBe(true);
    repo.write({ a: 'edit' });
    expect(await isClean(repo.root)).toBe(false);
  });

  test('sees into a submodule that git is told to ignore', async () => {
    const repo = Repo.create({ a: '' });
    const submodule = repo.addSubmodule('lib', Repo.create({ b: '' }));
    repo.git('config', 'submodule.lib.ignore', 'all');
    expect(await isClean(repo.root)).toBe(true);
    submodule.write({ b: 'edit' });
    expect(await isClean(repo.root)).toBe(false);
  });
});
