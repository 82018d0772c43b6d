import { expect, test } from '@jest/globals';
import { obstacleToPreparing, toPrepare } from '../../../src/select/tasks/preparation.js';
import { keysOf, type TaskSketch } from '../../support/models.js';

const compile = (...dependsOn: string[]): TaskSketch => ({
  id: ':compile',
  role: 'compiles',
  dependsOn,
  outputs: ['build/classes'],
});
const TEST: TaskSketch = { id: ':test', classpath: ['build/classes'] };

function obstacleIn(build: TaskSketch[]) {
  const { graph } = keysOf(build, {});
  return obstacleToPreparing(graph, graph.resolve([':test'])[0]);
}

test('sources that are generated from the results of tests cannot be compiled ahead', () => {
  const first: TaskSketch = { id: ':api:test', classpath: [], outputs: ['api/build/spec'] };
  const generate: TaskSketch = { id: ':generate', reads: ['api/build/spec'], outputs: ['build/gen'] };
  expect(obstacleIn([first, generate, compile(':generate'), TEST])).toContain(':generate');
});

test('set-up for compiling that is taken down after the tests keeps the two in one invocation', () => {
  const [start, stop] = [{ id: ':startDb' }, { id: ':stopDb' }];
  expect(obstacleIn([start, compile(':startDb'), { ...TEST, finalizedBy: [':stopDb'] }, stop])).toContain(
    ':startDb',
  );
  expect(
    obstacleIn([start, compile(), { ...TEST, dependsOn: [':startDb'], finalizedBy: [':stopDb'] }, stop]),
  ).toBeUndefined();
  expect(
    obstacleIn([
      start,
      { ...compile(':startDb'), finalizedBy: [':stopDb'] },
      stop,
      { ...TEST, finalizedBy: [':stopDb'] },
    ]),
  ).toBeUndefined();
});

test('a clean that comes first is prepared with what it depends on, and one that comes last is not', () => {
  const clean: TaskSketch[] = [
    { id: ':npmClean' },
    { id: ':clean', role: 'cleans', dependsOn: [':npmClean'] },
  ];
  const prepared = (build: TaskSketch[]) => {
    const { graph } = keysOf(build, {});
    return [...toPrepare(graph, graph.resolve([':test']), new Set(graph.resolve([':clean']))).keys()].map(
      ({ id }) => id,
    );
  };
  expect(prepared([...clean, compile(), TEST])).toEqual([':compile', ':clean', ':npmClean']);
  expect(prepared([compile(), TEST, ...clean])).toEqual([':compile']);
});
