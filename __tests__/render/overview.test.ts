import { expect, test } from '@jest/globals';
import { reportAsMarkdown } from '../../src/render/markdown/report.js';
import { cacheLine } from '../../src/render/overview.js';
import { renderReport } from '../../src/render/terminal.js';
import { judge } from '../../src/results/verdict/verdict.js';
import { planOf, testEvent, testRun, testTask } from '../support/runs.js';

const IDLE_CACHE = { hits: 0, restoredBytes: 40_000, storedBytes: 41_000, spentMs: 100, savedMs: 0 };

test('a summary has no line or clause that says nothing', () => {
  const passed = { action: 'skip', reason: { kind: 'passed-before' }, classes: undefined };
  const plan = planOf(testTask(['A']), testTask([], [], { id: ':b:test', ...passed, classCount: 6 }));
  const judged = judge(plan, [testRun([testEvent('A', 'SUCCESS', { ms: 200 })])]);
  const noSource = { ...judged.tasks[0], id: ':processResources', outcome: 'no-source', classes: [] };
  const tasks = [...judged.tasks, noSource];
  const report = { ...judged, tasks, elapsedMs: 4000, configurationMs: 0, cache: IDLE_CACHE };
  expect(renderReport(report)).toBe(`
✓ Passed: 1 test class ran, 6 skipped. Took 4.0 s.

Ran
  :test  1 class
    A: no pass on record

Skipped
  6 test classes: passed before with the same inputs
  1 task: passed before with the same inputs (:b:test)
`);
  expect(reportAsMarkdown(report)).not.toMatch(/Cache|Slowest|no source|0\.0 s/);
});

test.each([
  [{ hits: 2 }, 'reused the outputs of 2 tasks'],
  [{ restoredBytes: 0, storedBytes: 5e6 }, 'stored 5.0 MB in 0.1 s'],
  [{ spentMs: 2000 }, 'restored 40 kB and stored 41 kB in 2.0 s'],
  [{ restoredBytes: 0, storedBytes: 0, spentMs: 41_000 }, 'found nothing in 41 s'],
])('the cache is mentioned for %j', (cache, text) => {
  expect(cacheLine({ cache: { ...IDLE_CACHE, ...cache } })).toEqual([`Cache: ${text}.`]);
});
