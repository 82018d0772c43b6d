import { expect, test } from '@jest/globals';
import { movedToHead } from '../../src/action/publish/annotation-lines.js';
import { lineMap } from '../../src/git/line-map.js';
import { Repo, useScratch } from './scratch.js';

useScratch();
const lines = (letters: string) => [...letters].map((letter) => `line ${letter}\n`).join('');

test.each([
  ['abcdef', [1, 2, 3, 4, 5, 6]],
  ['XYabcZdef', [3, 4, 5, 7, 8, 9]],
  ['cdef', ['~1', '~1', 1, 2, 3, 4]],
  ['abef', [1, 2, '~2', '~2', 3, 4]],
  ['aXYef', [1, '~2', '~3', '~3', 4, 5]],
])('the lines of abcdef are found in %s', async (other, expected) => {
  const repo = Repo.create({ 'é [a].txt': lines('abcdef') });
  repo.git('config', 'diff.interHunkContext', '9');
  const find = await lineMap(repo.root, repo.head, repo.commit({ 'é [a].txt': lines(other) }));
  const found = await Promise.all(expected.map((_, index) => find({ path: 'é [a].txt', line: index + 1 })));
  expect(found.map(({ line, exact }) => (exact ? line : `~${line}`))).toEqual(expected);
});

test('a file is followed to its other name, and one that is gone keeps its place', async () => {
  const repo = Repo.create({ 'old.txt': lines('abcdefgh'), 'gone.txt': 'other\n' });
  const from = repo.head;
  repo.remove('old.txt');
  repo.remove('gone.txt');
  const find = await lineMap(repo.root, from, repo.commit({ 'new.txt': lines('Xabcdefgh') }));
  expect(await find({ path: 'old.txt', line: 2 })).toEqual({ path: 'new.txt', line: 3, exact: true });
  expect(await find({ path: 'gone.txt', line: 1 })).toEqual({ path: 'gone.txt', line: 1, exact: false });
});

test('annotations move to a head that has to be fetched, and say where they belong if it cannot be', async () => {
  const origin = Repo.create({ 'a.txt': lines('abc') });
  const head = origin.head;
  const commit = origin.commit({ 'a.txt': lines('XYabc') });
  const tested = { root: origin.clone('--depth=1').root, commit };
  const annotation = { path: 'a.txt', line: 4, level: 'failure', title: 'Title', message: 'Wrong' };
  expect(await movedToHead([annotation], { tested, commit: head })).toMatchObject([
    { line: 2, message: 'Wrong' },
  ]);
  expect(await movedToHead([annotation], { tested, commit: 'f'.repeat(40) })).toMatchObject([
    { line: 4, message: expect.stringContaining(`a.txt:4 in ${commit.slice(0, 7)}`) },
  ]);
});
