import { beforeEach, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { typeScriptArguments } from '../../../scripts/project.js';
import { copyMasked } from '../../../src/action/publish/report-files.js';
import { uploadReports } from '../../../src/action/publish/upload.js';
import { emptyFolder, Repo, useScratch } from '../../git/scratch.js';
import { useFakeGitHub } from '../../support/fake-github/index.js';

useScratch();
const github = useFakeGitHub();
const never = new AbortController().signal;
let folder: Repo;
beforeEach(() => {
  folder = new Repo();
  folder.write({
    log: 'first\nsecond sesame\n',
    'out/index.html': '<p>sesame</p>',
    'out/classes/A:1.html': 'A',
  });
});

const sources = () => ({
  reports: [folder.path('out'), folder.path('absent')],
  root: folder.root,
  mask: (text: string) => text.replaceAll('sesame', '***'),
});
const upload = (more = {}, signal = never, artifact = 'on-failure') =>
  uploadReports(sources(), { identity: { slug: 'build-21' }, attempt: '2', artifact }, emptyFolder(), {
    entry: typeScriptArguments('src/action/index.ts'),
    env: { ...process.env, ACTIONS_RUNTIME_TOKEN: github.artifacts.token('1'), ...more },
    signal,
  });

test('the reports are uploaded masked, without what links lead to', async () => {
  folder.link('out/link', folder.path('log'));
  const id = await upload();
  const artifact = github.artifacts.all.at(-1);
  expect(artifact).toMatchObject({
    id,
    finalized: true,
    name: expect.stringMatching(/^ripple-build-21-attempt-2-/),
  });
  expect(github.artifacts.filesIn(artifact)).toEqual({
    'reports/out/index.html': '<p>***</p>',
    'reports/out/classes/A_1.html': 'A',
  });
});

test('what is too large, or cannot be masked, is left out and listed', async () => {
  folder.write({ 'out/large.html': 'x'.repeat(100), 'out/data.bin': '\0sesame' });
  const into = emptyFolder();
  const copies = await copyMasked(sources(), into, never, {
    fileBytes: 50,
    reportBytes: 1000,
    files: 1,
  });
  expect(
    Object.fromEntries(copies.map((copy) => [relative(into, copy), readFileSync(copy, 'utf8')])),
  ).toEqual({
    'reports/out/index.html': '<p>***</p>',
    'left-out.txt': expect.stringMatching(/data.bin\n.*large.html\n.*A:1.html\n$/),
  });
});

test('GitHub Enterprise Server is named, and nothing is sent', async () => {
  await expect(upload({ GITHUB_SERVER_URL: github.url })).rejects.toThrow('GitHub Enterprise Server');
  expect(github.count()).toBe(0);
});

test('`artifact: never` sends nothing, and has no word about the service', async () => {
  expect(await upload({}, never, 'never')).toBeUndefined();
  expect(await upload({ GITHUB_SERVER_URL: github.url }, never, 'never')).toBeUndefined();
  expect(github.count()).toBe(0);
});

test('a full quota is named', async () => {
  github.inject('artifacts.create', { status: 403, body: { msg: 'insufficient usage to create artifact' } });
  await expect(upload()).rejects.toThrow('storage quota');
});

test('an upload that hangs can be ended', async () => {
  github.inject('artifacts.create', 'hang');
  const controller = new AbortController();
  const uploading = upload({}, controller.signal);
  while (github.count() === 0) await delay(20);
  controller.abort(new Error('Enough'));
  await expect(uploading).rejects.toThrow('Enough');
});
