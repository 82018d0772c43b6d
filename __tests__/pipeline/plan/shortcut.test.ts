import { expect, test } from '@jest/globals';
import { takeSnapshot } from '../../../src/git/snapshot.js';
import { Ledger } from '../../../src/model/ledger.js';
import { Shortcut } from '../../../src/pipeline/plan/shortcut.js';
import { keysOf, modelOf, type TaskSketch } from '../../support/models.js';
import { Repository } from '../../support/repository.js';

const WORKFLOW = '.github/workflows/ci.yml';
const LINT: TaskSketch = {
  id: ':lint',
  role: 'verifies',
  reads: ['src'],
  undeclared: 'nothing',
  outputs: ['build/lint'],
  requested: true,
};

test("an edited workflow needs Gradle only if the job's set-up differs", async () => {
  const files = { 'src/A.java': 'a', [WORKFLOW]: 'on: push' };
  const repository = await Repository.create(files);
  const open = async (services: string) => {
    const lists = { tasks: ['lint'], arguments: [], ignore: [], volatile: [], alwaysRun: [], logic: [] };
    const request = { ...lists, select: 'affected', setUp: { services } };
    return Shortcut.open(request, repository.root, await takeSnapshot(repository.root), {});
  };
  const [ledger, keys] = [new Ledger(), keysOf([LINT], files)];
  for (const key of [keys.configurationKey, keys.of(keys.graph.tasks[0]).key])
    ledger.set('outcomes', key, { passed: true, count: 0 }, Date.now());
  (await open('mysql')).leaveIn(ledger, modelOf([LINT]), keys);

  await repository.write({ [WORKFLOW]: 'on: pull_request' });
  expect((await open('mysql')).planFrom(ledger)?.tasks).toMatchObject([{ id: ':lint', action: 'skip' }]);
  expect((await open('postgres')).planFrom(ledger)).toBeUndefined();
});
