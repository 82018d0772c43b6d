import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, it, jest } from '@jest/globals';
import { Repository } from '../support/repository.js';

// These tests never start Gradle, so they need not wait for one to be assembled.
const gradle = { version: '8.8', executable: join('tools', 'bin', 'gradle') };

afterEach(() => {
  jest.restoreAllMocks();
});

describe('a scratch repository', () => {
  it('starts with one commit that ignores what Gradle writes', async () => {
    const repository = await Repository.create({ 'a.txt': 'a', 'build/b.txt': 'b' }, { gradle });
    expect(await repository.git('ls-files')).toBe('.gitignore\na.txt');
    expect(await repository.git('rev-list', '--count', 'main')).toBe('1');
  });

  it('copies a folder, keeps its ignore file and writes the given files over it', async () => {
    const source = await Repository.create({ '.gitignore': 'out/\n', a: '1', b: '1' }, { gradle });
    const copy = await Repository.create({ b: '2' }, { gradle, from: source.root });
    expect(await Promise.all(['.gitignore', 'a', 'b'].map((path) => copy.read(path)))).toEqual([
      'out/\n',
      '1',
      '2',
    ]);
    expect(await copy.git('rev-list', '--count', 'main')).toBe('1');
  });

  it('edits literally, whatever the encoding, and refuses text that is absent', async () => {
    const repository = await Repository.create({ a: Buffer.from('é one one', 'latin1') }, { gradle });
    await repository.edit('a', 'one', '$&');
    expect(await readFile(repository.path('a'), 'latin1')).toBe('é $& one');
    await expect(repository.edit('a', 'two', '')).rejects.toThrow('a does not contain "two"');
  });

  it('resets to the last commit and keeps ignored files', async () => {
    const repository = await Repository.create({ a: 'a', b: 'b' }, { gradle });
    await repository.remove('a');
    await repository.move('b', 'new/b');
    await repository.write({ 'build/out': '' });
    await repository.reset();
    expect(await repository.git('status', '--porcelain', '--ignored')).toBe('!! build/');
  });

  it('shuts out a surrounding workflow and puts its Gradle first', async () => {
    const ambient = { CI: 'true', GITHUB_SHA: 'x', ACTIONS_STEP_DEBUG: 'x', INPUT_TASKS: 'x', GIT_DIR: 'x' };
    jest.replaceProperty(process, 'env', { ...process.env, ...ambient });
    const { env } = await Repository.create({}, { gradle });
    expect(Object.keys(ambient).filter((name) => name in env)).toEqual([]);
    expect(env.PATH?.split(delimiter)[0]).toBe(join('tools', 'bin'));
  });

  it('leaves nothing behind', async () => {
    const repository = await Repository.create({}, { gradle });
    await repository.dispose();
    expect(existsSync(repository.scratch)).toBe(false);
  });
});
