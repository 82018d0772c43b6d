import { expect, test } from '@jest/globals';
import { ignoring } from '../../src/select/files/ignore.js';
import { footprintOf, harmlessChanges } from '../../src/select/footprint.js';
import { keysOf, modelOf, type TaskSketch } from '../support/models.js';

const LINT: TaskSketch = {
  id: ':lint',
  role: 'verifies',
  reads: ['src'],
  undeclared: 'nothing',
  outputs: ['build/lint'],
  requested: true,
};
const FLEETING = { has: (name: string) => name.startsWith('GITHUB_'), values: ['4f2a9c1'] };

function footprint(script: string, tasks = [LINT], more: Record<string, string> = {}) {
  const files = { 'build.gradle': script, 'src/A.java': 'a', 'README.md': 'r', 'docs/a.md': 'd', ...more };
  return footprintOf(modelOf(tasks), keysOf(tasks, files), ignoring([]), FLEETING);
}

const changes = (script: string, now: Record<string, string>, tasks?: TaskSketch[]) =>
  harmlessChanges(
    footprint(script, tasks),
    new Map(Object.entries({ 'README.md': 'r', 'docs/a.md': 'd', ...now })),
    () => false,
    () => false,
  );

test.each([
  "version = 'git describe'.execute().text",
  "providers.exec { commandLine 'hg', 'id' }",
  "file('.git/HEAD').text",
  'def year = java.time.Year.now()',
  "apply from: 'https://example.invalid/shared.gradle'",
])('a script with %s leaves no footprint', (script) => {
  expect(footprint(script)).toBeUndefined();
});

test('comments, and a file that a script names, keep no other ignored file from being skipped', () => {
  const script =
    "// Date: today\n/* run 'git log'.execute() */\njar { from 'LICENSE'; exclude '**/.git/**' }";
  const found = footprint(script, [{ ...LINT, reads: ['src', 'LICENSE'] }], { LICENSE: 'MIT' });
  expect(found.watched).toEqual(['LICENSE', 'build.gradle', 'src']);
});

test.each<[string, Partial<TaskSketch>]>([
  ['has snapshot dependencies', { moving: ['acme:lib:1.+'] }],
  ['cannot be judged', { unknown: 'never up to date' }],
  ['declares no outputs', { outputs: [], kind: 'effect' }],
  ['makes something that was asked for', { role: 'ships' }],
  ['is set up from the commit', { settings: { version: '1.0-4f2a9c1' } }],
])('a task that %s leaves no footprint', (_, more) => {
  expect(footprint('', [{ ...LINT, ...more }])).toBeUndefined();
});

test('a variable of the run counts if the build logic can read it', () => {
  expect(footprint("System.getenv('GITHUB_REF'); key = 'AKIA123'").variables).toEqual(['GITHUB_REF']);
  expect(footprint('System.getenv().each {}').variables).toEqual(['*']);
  expect(footprint('providers.environmentVariable(name)').variables).toEqual(['*']);
});

test('an ignored file counts if a script or a task may read it', () => {
  expect(changes('', { 'README.md': 'edited', 'docs/b.md': 'new' })).toEqual(['README.md', 'docs/b.md']);
  expect(changes("file('README.md').text", { 'README.md': 'edited' })).toBeUndefined();
  expect(changes("file('docs').eachFile {}", { 'docs/b.md': 'new' })).toBeUndefined();
  const sweeping = { ...LINT, inputs: { paths: [], trees: [{ root: '', files: ['src/A.java'] }] } };
  expect(changes('', { 'docs/b.md': 'new' }, [sweeping])).toBeUndefined();
});

test('an ignored file counts where a task may read it undeclared, also a new one', () => {
  const beside = [{ ...LINT, undeclared: 'nearby', reads: ['docs/a.md'] } as const];
  expect(changes('', { 'docs/b.md': 'new' }, beside)).toBeUndefined();
  expect(changes('', { 'README.md': 'edited' }, beside)).toEqual(['README.md']);
  expect(changes('', { 'README.md': 'edited' }, [{ ...LINT, undeclared: 'project' }])).toBeUndefined();
});
