import { readFile } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { Build } from '../../src/gradle/build.js';
import { CommandLine } from '../../src/gradle/command-line.js';
import { RUN_EVERYTHING, type Execution } from '../../src/model/execution.js';
import type { JvmTrace } from '../../src/model/trace.js';
import { projectPath, Repository } from '../support/repository.js';

const TRACEABLE = [':jupiter', ':junit4', ':testng', ':spock', ':kotest', ':modular:test'];
const TASKS = [...TRACEABLE, ':limited', ':stripped'];

let execution: Execution;
const output: string[] = [];
const coverage: string[] = [];

beforeAll(async () => {
  const repository = await Repository.create({}, { from: projectPath('__tests__/fixtures/traced') });
  const { root, scratch, env, installation } = repository;
  const build = new Build({
    ...{ root, directory: root, scratch, env, executable: installation.executable, cache: undefined },
    commandLine: new CommandLine([...TASKS, '--configuration-cache', '--parallel', '--max-workers=2']),
    signal: new AbortController().signal,
    log: join(scratch, 'gradle.log'),
  });
  // What follows the header and the session's name and times.
  const readCoverage = async () =>
    (await readFile(join(root, 'build/jacoco/jupiter.exec'), 'latin1')).slice(27);

  const plain = await build.execute(
    { ...RUN_EVERYTHING, inspected: TASKS, skipped: TASKS.slice(1) },
    'prepare',
  );
  expect(plain.failure).toBeUndefined();
  coverage.push(await readCoverage());
  const libraries = plain.events.flatMap((event) => (event.event === 'classpath' ? event.classpath : []));
  const tracing = { tasks: TASKS, libraries: libraries.filter((path) => isAbsolute(path)) };
  const observer = { output: (line: string) => output.push(line), event: () => undefined };
  execution = await build.execute({ ...RUN_EVERYTHING, tracing }, 'final', observer);
  coverage.push(await readCoverage());
});

const tracesOf = (task: string) => execution.traces.filter((trace) => trace.task === task);
const linesOf = ({ uses }: JvmTrace) => uses.map((use) => Object.values(use).join(' '));

/** For each JVM, its test classes, and then the methods of Price that began once the first had started. */
const summariesOf = (task: string) =>
  tracesOf(task)
    .map(({ uses, boundaries }) => {
      const classes = boundaries.filter(({ kind }) => kind === 'end').map(({ className }) => className);
      const methods = uses
        .slice(boundaries[0].at)
        .filter(({ kind, name }) => kind === 'method' && name === 'core/Price');
      return [...classes.sort(), ...methods.map(({ member }) => member.split('(')[0])].join(' ');
    })
    .sort();

test('the tests pass, with whole traces, from a configuration that was cached without tracing', () => {
  expect(execution.failure).toBeUndefined();
  expect(output).toContain('Reusing configuration cache.');
  expect(TRACEABLE.flatMap(tracesOf).flatMap(({ problem }) => problem ?? [])).toEqual([]);
});

test.each([
  [':jupiter', ['MockTest OuterTest OuterTest$Inner <init> gross net']],
  [':junit4', ['GrossTest <init> gross net', 'NetTest <init> net']],
  [':testng', ['GrossTest <init> gross net', 'NetTest <init> net']],
  [':spock', ['NetSpec <init> net']],
  [':kotest', ['NetSpec <init> net']],
])('each JVM of %s tells its classes and the methods that they ran', (task, expected) => {
  expect(summariesOf(task)).toEqual(expected);
});

test('classes that run in parallel overlap', () => {
  const outer = tracesOf(':jupiter')[0].boundaries.filter(({ className }) => !className.includes('$'));
  expect(outer.map(({ kind }) => kind)).toEqual(['start', 'start', 'end', 'end']);
});

test("JaCoCo's coverage is the same as without the agent", () => {
  expect(coverage[0]).toContain('core/Price');
  expect(coverage[1]).toBe(coverage[0]);
});

// MockK's mock answers through Kotlin's reflection, which lists all members.
test.each([
  [':jupiter', ['annotated']],
  [':kotest', ['annotated', 'methods', 'fields']],
])('to make the mock in %s counts as no more than a search for annotations', (task, expected) => {
  const lines = linesOf(tracesOf(task)[0]).filter((line) =>
    /^(process|native|(annotated|bytes|fields|methods) core)/.test(line),
  );
  expect(lines).toEqual(expected.map((kind) => `${kind} core/Price`));
});

test('neither Gradle nor JaCoCo counts as a use of files', () => {
  const lines = [':jupiter', ':junit4'].flatMap(tracesOf).flatMap(linesOf);
  expect(lines.filter((line) => /^(read|probe|list|write) /.test(line))).toEqual(['probe spied']);
});

test('modules are traced, in an included build', () => {
  const [trace] = tracesOf(':modular:test');
  const junit = trace.classpath.find((path) => path.endsWith('junit-4.13.2.jar'));
  expect(trace.classpath).toContain('modular/build/classes/java/test');
  expect(linesOf(trace)).toEqual(
    expect.arrayContaining(['method rates/Rates size()I', 'resource rates/rates.txt', `library ${junit}`]),
  );
  expect(trace.uses.filter(({ kind }) => kind === 'listed' || kind === 'bytes')).toEqual([]);
});

test.each([
  [':limited', 'its JVM is started with --limit-modules'],
  [':stripped', 'its JVM got no agent'],
])('%s runs without the agent, and says why', (task, problem) => {
  expect(tracesOf(task)).toMatchObject([{ problem }]);
});
