// Adds to a verdict where and why things failed, and how to run them again.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { closure, lazy } from '../../base/collections.js';
import { messageOf, unlessThrown } from '../../base/errors.js';
import { decodeFile } from '../../base/text.js';
import { takeSnapshot } from '../../git/snapshot.js';
import { PortablePaths } from '../../gradle/portable-paths.js';
import { readLog } from '../../gradle/process/tail.js';
import type { Report } from '../../model/report.js';
import type { TaskResult, TestFailure } from '../../model/result.js';
import type { Task } from '../../model/task.js';
import { BuildOutput, SCRIPT, type Finding } from '../../results/formats/build-output.js';
import { comparisonIn } from '../../results/formats/comparison.js';
import { lintFindings } from '../../results/formats/lint-xml.js';
import { freshXml, htmlReports } from '../../results/formats/report-files.js';
import { parseTrace, shorten } from '../../results/formats/stack-trace.js';
import { locate } from '../../results/locate/locate.js';
import { problemsByTask, withoutRoot } from '../../results/locate/problems.js';
import { filterFor, gradleCommand, rerunCommand } from '../../results/locate/rerun-command.js';
import { Sources, SourceTree, type Compilation } from '../../results/locate/sources.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import { tasksBehindClasspath } from '../../select/tasks/test-classpath.js';
import type { Checkout } from '../checkout.js';

/** Exceptions that a build does not throw on purpose. */
const UNEXPECTED =
  /^(Caused by: )?(java|kotlin|groovy)\.(?!lang\.(RuntimeException|Exception|AssertionError)\b)/;

/** It never changes the verdict: if it fails, the report only says less. */
export async function diagnose(
  report: Report,
  keys: TaskKeys | undefined,
  checkout: Checkout,
  buildDir: string,
): Promise<Report> {
  if (!existsSync(checkout.log)) return report;
  return explain(report, keys, checkout, buildDir).catch((error: unknown) => ({
    ...report,
    notes: [...report.notes, `Ripple could not trace failures to their lines: ${messageOf(error)}`],
  }));
}

async function explain(
  report: Report,
  keys: TaskKeys | undefined,
  checkout: Checkout,
  buildDir: string,
): Promise<Report> {
  const { root, log, openedAt } = checkout;
  const output = new BuildOutput();
  await readLog(log, (line) => {
    output.accept(line);
  });
  const files = keys?.files.ids ?? (await takeSnapshot(root)).files;
  const textOf = (path: string) => unlessThrown(() => decodeFile(readFileSync(resolve(root, path)))) ?? '';
  const tree = new SourceTree(files.keys(), textOf);
  const portable = new PortablePaths(root, {});
  const modelOf = (id: string) => keys?.graph.resolve([id])[0];
  const outputsOf = (id: string) => modelOf(id)?.outputs.map((path) => resolve(root, path)) ?? [];

  const linters = report.tasks.filter(
    ({ id, kind, outcome }) =>
      kind === 'output' &&
      (outcome === 'failed' || outcome === 'executed') &&
      modelOf(id)?.role === 'verifies',
  );
  const findings: Finding[] = [...output.findings];
  for (const { id } of linters)
    for (const file of await freshXml(outputsOf(id), openedAt))
      findings.push(...(await lintFindings(file)).map((finding) => ({ ...finding, task: id })));
  const { file, line = 1, message = '' } = report.failure ?? {};
  if (file !== undefined && !findings.some(({ tool }) => tool === SCRIPT))
    findings.push({ tool: SCRIPT, severity: 'error', message, file, line });
  const relative = (text: string) => withoutRoot(text, root);
  const problems = problemsByTask(findings, report.tasks, {
    relative,
    pathOf: (named) => [portable.path(resolve(root, named))].find((path) => tree.has(path)),
    isInputOf: (id, path) =>
      keys?.graph.resolve([id]).some((task) => keys.files.inputsOf(task).includes(path)) ?? false,
  });

  const directory = realpathSync(buildDir);
  const gradle = gradleCommand(portable.path(directory), existsSync(join(directory, 'gradlew')));
  const tasks = report.tasks.map(async (task): Promise<TaskResult> => {
    const sources = lazy(() => new Sources(tree, task.id, compilationsFor(modelOf(task.id), keys)));
    const failed = task.outcome === 'failed' || task.outcome === 'missing';
    const hasFailures = failed || task.classes.some(({ outcome }) => outcome === 'failed');
    return {
      ...task,
      classes: task.classes.map((result) => {
        const explainOne = (test: TestFailure) => explainTest(test, result.name, task, sources(), gradle);
        return { ...result, failures: result.failures.map(explainOne), flaky: result.flaky.map(explainOne) };
      }),
      reports: hasFailures ? await htmlReports(outputsOf(task.id), openedAt) : [],
      messages: task.messages.map(relative),
      problems: problems.get(task.id),
      rerun: failed ? rerunCommand(gradle, task.id) : undefined,
      trace: task.trace === undefined ? undefined : unexpected(relative(task.trace), sources()),
    };
  });
  return {
    ...report,
    failure: report.failure && { ...report.failure, message: relative(message) },
    tasks: await Promise.all(tasks),
    problems: report.conclusion === 'failure' ? problems.get(undefined) : undefined,
    scanUrl: output.scanUrl,
  };
}

function explainTest(test: TestFailure, started: string, task: TaskResult, sources: Sources, gradle: string) {
  const { method, ...location } = locate(test, sources);
  const filter = task.kind === 'output' ? undefined : filterFor(test, started, method);
  return {
    ...comparisonIn(test.message),
    ...test,
    ...location,
    method,
    rerun: rerunCommand(gradle, task.id, filter),
  };
}

function unexpected(trace: string, sources: Sources): string | undefined {
  const thrown = parseTrace(trace);
  if (!UNEXPECTED.test(thrown[0]?.heading ?? '')) return undefined;
  return shorten(thrown, (frame) => {
    const [place] = sources.placesOf(frame);
    if (place) return `${place.path}:${place.line}`;
    return /\.gradle(\.kts)?$/.test(frame.file ?? '') ? `${frame.file ?? ''}:${frame.line ?? 1}` : undefined;
  });
}

/** What is compiled for a Test task, in the order of its class path. */
function compilationsFor(test: Task | undefined, keys: TaskKeys | undefined): Compilation[] {
  if (!test?.test || !keys) return [];
  const { graph, files } = keys;
  const compiles = (task: Task) => task.role === 'compiles';
  const behind = (entry: string) =>
    closure(graph.writersAround(entry, test), (task) => (compiles(task) ? [] : graph.reads(task)));
  const ordered = new Set([
    ...test.test.classpath.flatMap((entry) => [...behind(entry)]),
    ...tasksBehindClasspath(graph, test),
  ]);
  return [...ordered]
    .filter(compiles)
    .map((task) => ({ sources: files.inputsOf(task), outputs: task.outputs }));
}
