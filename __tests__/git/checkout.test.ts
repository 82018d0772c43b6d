import { expect, test } from '@jest/globals';
import { chmodSync, existsSync } from 'node:fs';
import { checkOut } from '../../src/git/checkout.js';
import { isClean } from '../../src/git/repository.js';
import { takeSnapshot } from '../../src/git/snapshot.js';
import { Repo, useScratch } from './scratch.js';

useScratch();

async function layOut(repo: Repo, commit: string) {
  const copy = new Repo();
  await checkOut(repo.root, commit, copy.root);
  return copy;
}

test.each(['sha1', 'sha256'])('lays out a working %s repository and leaves no trace', async (format) => {
  const repo = Repo.create({ 'src/é': '1', script: '' }, `--object-format=${format}`);
  chmodSync(repo.path('script'), 0o755);
  repo.link('link', 'src');
  const base = repo.commit();
  repo.git('tag', '-am', 'One', 'v1');
  const snapshot = await takeSnapshot(repo.root);
  repo.commit({ 'src/é': '2', later: '' });
  repo.git('config', 'core.splitIndex', 'true');
  repo.write({ '.git/hooks/post-index-change': '#!/bin/sh\ntouch "$GIT_DIR/hook-ran"\n' });
  chmodSync(repo.path('.git/hooks/post-index-change'), 0o755);
  const internals = repo.internals();

  const copy = await layOut(repo, base);
  expect(await takeSnapshot(copy.root)).toEqual(snapshot);
  expect(copy.head).toBe(base);
  expect(copy.git('describe', '--dirty')).toBe('v1');
  expect(repo.internals()).toEqual(internals);
});

test('works from a shallow, partial and sparse clone', async () => {
  const origin = Repo.create({ a: '0' });
  const base = origin.commit({ a: '1', 'deep/b': '1' });
  const snapshot = await takeSnapshot(origin.root);
  origin.commit({ a: '2', 'deep/b': '2' });
  const copy = await layOut(origin.clone('--depth=1', '--filter=blob:none', '--sparse'), base);
  expect(await takeSnapshot(copy.root)).toEqual(snapshot);
  expect(copy.git('log', '--format=%H')).toBe(base);
});

test('works from a linked worktree', async () => {
  const repo = Repo.create({ a: '1' });
  const linked = new Repo();
  repo.git('worktree', 'add', '--detach', linked.root);
  linked.commit({ a: '2' });
  const internals = repo.internals();
  const copy = await layOut(linked, repo.head);
  expect(await takeSnapshot(copy.root)).toEqual(await takeSnapshot(repo.root));
  expect(repo.internals()).toEqual(internals);
});

test("applies the repository's filters and line endings", async () => {
  const repo = Repo.create();
  repo.git('config', 'core.autocrlf', 'true');
  repo.git('config', 'filter.case.clean', 'tr A-Z a-z');
  repo.git('config', 'filter.case.smudge', 'tr a-z A-Z');
  const base = repo.commit({ '.git/info/attributes': 'loud filter=case', loud: 'ABC', text: 'a\r\n' });
  const copy = await layOut(repo, base);
  const files = { loud: copy.read('loud'), text: copy.read('text') };
  expect(files).toEqual({ loud: 'ABC', text: 'a\r\n' });
  copy.git('update-index', '--assume-unchanged', ...Object.keys(files));
  expect(await takeSnapshot(copy.root)).toEqual(await takeSnapshot(repo.root));
});

function superproject() {
  const library = Repo.create({ b: '1' });
  const origin = Repo.create({ a: '' });
  const submodule = origin.addSubmodule('lib', library);
  const advance = () => {
    library.commit({ b: '2' });
    submodule.git('pull');
    origin.commit();
    return origin.clone('--depth=1', '--recurse-submodules', '--shallow-submodules');
  };
  return { library, origin, base: origin.head, advance };
}

test('lays a submodule out at the recorded commit, which it fetches', async () => {
  const { origin, base, advance } = superproject();
  const snapshot = await takeSnapshot(origin.root);
  const clone = advance();
  const copy = await layOut(clone, base);
  expect(await takeSnapshot(copy.root)).toEqual(snapshot);
  expect(await isClean(copy.root)).toBe(true);
  expect(clone.read('lib/b')).toBe('2');
});

test('leaves out a submodule that the user has not checked out', async () => {
  const { origin, base } = superproject();
  const clone = origin.clone();
  const copy = await layOut(clone, base);
  expect(existsSync(copy.path('lib/b'))).toBe(false);
  expect(await takeSnapshot(copy.root)).toEqual(await takeSnapshot(clone.root));
});

test('names a submodule whose commit cannot be fetched', async () => {
  const { library, base, advance } = superproject();
  const clone = advance();
  library.remove('.git');
  await expect(layOut(clone, base)).rejects.toThrow(/^Submodule lib: .*cannot be reached\.$/);
});
