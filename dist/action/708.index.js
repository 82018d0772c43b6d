export const id = 708;
export const ids = [708];
export const modules = {

/***/ 31708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 2 modules
var exec = __webpack_require__(75260);
;// CONCATENATED MODULE: ./src/git/command.ts

/** A hook inherits these, and they would point git at another repository or change what a path means. */
const INHERITED = /^GIT_(DIR|COMMON_DIR|INDEX_FILE|(IMPLICIT_)?WORK_TREE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|SHALLOW_FILE|GRAFT_FILE|CONFIG|\w+_PATHSPECS)$/;
/** A partial clone would fetch a missing object by itself, with all its history and no deadline. */
const OFFLINE = { env: { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' } };
function gitEnvironment(extra = {}) {
    const env = {};
    for (const [name, value] of Object.entries(process.env)) {
        if (value !== undefined && !INHERITED.test(name))
            env[name] = value;
    }
    return {
        ...env,
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_OPTIONAL_LOCKS: '0',
        // A partial clone fetches in the middle of other commands, where no deadline of ours applies.
        GIT_HTTP_LOW_SPEED_LIMIT: '1',
        GIT_HTTP_LOW_SPEED_TIME: '60',
        ...extra,
    };
}
async function tryGit(cwd, args, { config = {}, env, input } = {}) {
    const stdout = [];
    const stderr = [];
    const settings = Object.entries(config).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const status = await (0,exec/* exec */.m)('git', [...settings, ...args], {
        cwd,
        env: gitEnvironment(env),
        input,
        silent: true,
        ignoreReturnCode: true,
        listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
    });
    return { ok: status === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
}
async function git(cwd, args, options) {
    const result = await tryGit(cwd, args, options);
    if (!result.ok)
        throw failureOf(args, result);
    return result.stdout;
}
/** For a command that prints one value. */
async function gitLine(cwd, args, options) {
    return lineOf(await git(cwd, args, options));
}
/** Only the line break goes, because a folder's name may end in a space. */
function lineOf(output) {
    return output.toString().replace(/\n$/, '');
}
function failureOf(args, { stderr }) {
    const cause = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0] ?? '';
    const withoutUrls = cause.replace(/\b[a-z][\w+.-]*:\/\/[^\s']+/gi, '<remote>');
    return new Error(`git ${args[0] ?? ''} failed: ${withoutUrls || 'it gave no reason'}`);
}

;// CONCATENATED MODULE: ./src/git/token.ts
// The token with which git may reach the repository's server, for a checkout that has left no credentials.
// It travels in the environment of single git commands: others can read a command line, and a file stays.


let offered;
/** By repository, the extra headers that its own settings send to the server. */
const ownHeaders = new Map();
/** Holds for the rest of the process. */
function offerToken(token) {
    offered = token;
    ownHeaders.clear();
}
/**
 * The variables for a git command that may contact origin. Beside a fetch, that is any command that reads the
 * files of another commit, which a partial clone or Git LFS has yet to download.
 */
async function tokenVariables(root) {
    if (!offered)
        return {};
    const url = offered.server.replace(/\/*$/, '/');
    // The checkout's own credentials may reach further than ours, and a server refuses two such headers.
    const present = await (0,collections/* getOrAdd */.PD)(ownHeaders, root, () => tryGit(root, ['config', '--get-urlmatch', 'http.extraHeader', url]));
    if (/^authorization:/im.test(present.stdout.toString()))
        return {};
    const credentials = Buffer.from(`x-access-token:${offered.token}`).toString('base64');
    const taken = Number(process.env.GIT_CONFIG_COUNT) || 0;
    return {
        GIT_CONFIG_COUNT: String(taken + 2),
        [`GIT_CONFIG_KEY_${taken}`]: `http.${url}.extraHeader`,
        [`GIT_CONFIG_VALUE_${taken}`]: `Authorization: Basic ${credentials}`,
        // After a redirect, git would send the header to the new address too.
        [`GIT_CONFIG_KEY_${taken + 1}`]: `http.${url}.followRedirects`,
        [`GIT_CONFIG_VALUE_${taken + 1}`]: 'false',
    };
}

;// CONCATENATED MODULE: ./src/results/verdict/carried-failures.ts
// A rerun of some tests must not turn the others' failures green. So a failure that the ledger holds for the same
// key is carried into the result, unless this run has repeated that very test.

function withCarriedFailures(plan, tasks, tests) {
    const planned = new Map(plan.tasks.map((task) => [task.id, task]));
    return tasks.map((task) => {
        const classes = new Map(planned.get(task.id)?.classes?.map((each) => [each.name, each]));
        const own = tests.filter((test) => test.task === task.id);
        return {
            ...task,
            classes: task.classes.map((each) => carryInto(each, classes.get(each.name), own, task.ranThrough)),
        };
    });
}
function carryInto(result, planned, tests, ranThrough) {
    if (!planned?.earlier)
        return result;
    const ranWhole = planned.run && !planned.leftOut && ranThrough && result.tests.passed + result.tests.failed > 0;
    const fresh = [...result.failures, ...result.flaky];
    const fateOf = (earlier) => {
        if (fresh.some(({ className, name }) => className === earlier.className && name === earlier.name))
            return 'replaced';
        if (ranWhole)
            return result.outcome === 'failed' ? 'replaced' : 'passed';
        const runs = tests.filter(({ startedBy, className, method }) => startedBy === result.name &&
            className === earlier.className &&
            method !== undefined &&
            method === earlier.method);
        if (!ranThrough || runs.length === 0 || runs.some(({ skipped }) => skipped > 0))
            return 'stands';
        return runs.some(({ failed }) => failed > 0) ? 'replaced' : 'passed';
    };
    const byFate = (0,collections/* groupBy */.$z)(planned.earlier, fateOf);
    const [carried, cleared] = [byFate.get('stands') ?? [], byFate.get('passed') ?? []];
    const outcome = cleared.length > 0 && result.outcome === 'passed' ? 'flaky' : result.outcome;
    return {
        ...result,
        outcome: carried.length > 0 ? 'failed' : outcome,
        failures: [...result.failures, ...carried.map((test) => ({ ...test, carried: true }))],
        flaky: [
            ...result.flaky,
            ...cleared.map((test) => ({
                ...test,
                attempts: [...test.attempts, 'passed'],
                passedAlone: true,
            })),
        ],
    };
}
function carriedFailuresIn(tasks) {
    return tasks.flatMap(({ classes }) => classes.flatMap(({ failures }) => failures.filter((test) => test.carried)));
}

;// CONCATENATED MODULE: ./src/model/events.ts
/** Stands for the class of a test that has none. */
const NO_CLASS = '(no class)';

// EXTERNAL MODULE: ./src/select/classes/jvm-names.ts
var jvm_names = __webpack_require__(46869);
;// CONCATENATED MODULE: ./src/results/verdict/attempts.ts

/**
 * Joins the attempts at each test. A retry, ours or a plugin's, starts the class in a new JVM. Tests of
 * one name in one JVM are different tests, so a passing one never excuses a failing one.
 */
function historiesOf(events) {
    return [...(0,collections/* groupBy */.$z)(events, (event) => event.startedBy).values()].flatMap((ofClass) => {
        const jvms = [...(0,collections/* groupBy */.$z)(ofClass, (event) => event.jvm).values()];
        const named = (0,collections/* groupBy */.$z)(ofClass, ({ className, name, displayName }) => JSON.stringify([className, name, displayName]));
        return [...named.values()].flatMap((same) => {
            const byJvm = [...(0,collections/* groupBy */.$z)(same, (event) => event.jvm).values()];
            const last = byJvm.at(-1) ?? [];
            const earlier = byJvm.slice(0, -1).flat();
            const lastFailure = earlier.findLast(isFailure);
            // A failure in the class's set-up is reported as a test, which a retry that passes does not report at all.
            const later = jvms.slice(jvms.findIndex((ofJvm) => ofJvm[0]?.jvm === last[0]?.jvm) + 1).at(-1);
            const passedOnRetry = later !== undefined &&
                later.some(isSuccess) &&
                !later.some(isFailure) &&
                OF_THE_CLASS.test(last[0]?.name ?? '');
            const retried = last.find(isFailure) ?? last[0];
            return last.map((event) => {
                const attempts = event === retried ? [...earlier, event] : [event];
                if (isFailure(event))
                    return { result: passedOnRetry ? 'FLAKY' : 'FAILURE', failure: event, attempts };
                if (event !== retried || !lastFailure)
                    return { result: event.result, failure: undefined, attempts };
                return { result: last.every(isSuccess) ? 'FLAKY' : 'FAILURE', failure: lastFailure, attempts };
            });
        });
    });
}
/** What Gradle calls a failure outside any test. */
const OF_THE_CLASS = /^(classMethod|initializationError|executionError)$/;
const isFailure = (event) => event.result === 'FAILURE';
const isSuccess = (event) => event.result === 'SUCCESS';

// EXTERNAL MODULE: ./src/base/names.ts
var base_names = __webpack_require__(82017);
// EXTERNAL MODULE: ./src/base/wildcard.ts
var wildcard = __webpack_require__(20291);
;// CONCATENATED MODULE: ./src/results/verdict/test-filters.ts
// A class that was to run and left no result was either filtered out by the build, or lost. Only the first may be
// recorded as a pass, so this file reads a Test task's filters.


/** A tag expression that is true of a test without tags. */
const MAY_MATCH_UNTAGGED = /!|none\(\)/;
const setUpIn = (events) => events.find((event) => event.event === 'set-up');
function partialOf(events) {
    const setUp = setUpIn(events);
    if (setUp?.dryRun)
        return 'dry-run';
    if (events.some(({ event }) => event === 'subset'))
        return 'subset';
    return setUp?.commandLine.length ? 'command-line' : undefined;
}
/**
 * Whether a plain run would show none of the class's tests either. Only settings in the class's key may count,
 * or the pass would outlive the filter.
 *
 * @param subset A plugin leaves classes out, so a filter that merely may apply explains nothing.
 */
function isFilteredOut({ name, declares }, setUp, subset) {
    if (!declares)
        return false;
    if (declares.engines.every((engine) => setUp?.absentEngines.includes(engine)))
        return true;
    if (!setUp || subset)
        return false;
    const { commandLine, includes, excludes, includedTags, excludedTags } = setUp;
    const names = [name, (0,base_names/* simpleName */.ct)(name)];
    const takesAll = (pattern) => names.some((each) => (0,wildcard/* matchesWildcard */._)(pattern, each));
    // A pattern may go on to name a method, so only the part before its first wildcard can rule it out.
    const mayTakeSome = (pattern) => {
        const [start = ''] = pattern.split('*', 1);
        return names.some((each) => each.startsWith(start) || start.startsWith(each));
    };
    return ([commandLine, includes].some((patterns) => patterns.length > 0 && !patterns.some(takesAll)) ||
        excludes.some(mayTakeSome) ||
        includedTags.length > 0 ||
        excludedTags.some((tag) => declares.tagged || MAY_MATCH_UNTAGGED.test(tag)));
}
/** Set if Gradle would have failed this part of a task, had it been all of it. */
function nothingFound(events) {
    const setUp = setUpIn(events);
    if (!setUp?.failsIfEmpty)
        return undefined;
    // A name filter has to match a test. Without one, Gradle is content with a class that an engine took up.
    const byName = setUp.commandLine.length + setUp.includes.length + setUp.excludes.length > 0;
    const found = events.some(({ event }) => event === 'test' || (event === 'class' && !byName));
    return found ? undefined : { absentEngines: setUp.absentEngines };
}

;// CONCATENATED MODULE: ./src/results/verdict/class-results.ts





const FAILING_TESTS = /^There were failing tests/;
/** Whether every test JVM ran to its end, and nothing but failing tests made the task fail. */
function ranThrough(events, finish) {
    const done = events.filter((event) => event.event === 'tests-done');
    if (done.length === 0 || done.some((event) => !event.complete))
        return false;
    if (finish?.outcome === 'failed')
        return finish.messages.some((message) => FAILING_TESTS.test(message));
    return finish?.outcome === 'executed';
}
/** A class passes only if its task ran through: after a crash, some of its tests may not have started. */
function classResults(task, events, finish) {
    const planned = new Map(task.classes?.map((each) => [each.name, each]));
    const byClass = (0,collections/* groupBy */.$z)(events.filter((event) => event.event === 'test'), (test) => (0,jvm_names/* outermost */.J9)(test.startedBy ?? NO_CLASS));
    const tests = new Map([...byClass].map(([name, own]) => [name, historiesOf(own)]));
    // A class that ran again took as long as its last attempt.
    const lastRuns = new Map(events.filter((event) => event.event === 'class').map((suite) => [suite.className, suite]));
    const suites = (0,collections/* groupBy */.$z)(lastRuns.values(), (suite) => (0,jvm_names/* outermost */.J9)(suite.className));
    const has = (own, result) => own.some((test) => test.result === result);
    // A failure that belongs to no planned class may belong to any of them.
    const stray = task.classes !== undefined && [...tests].some(([name, own]) => !planned.has(name) && has(own, 'FAILURE'));
    const isComplete = ranThrough(events, finish) && !stray;
    const setUp = setUpIn(events);
    const subset = partialOf(events) === 'subset';
    const retried = events.filter(({ event }) => event === 'start').length > 1;
    const outcomeOf = (name, own) => {
        if (has(own, 'FAILURE'))
            return 'failed';
        if (own.length === 0 && (planned.get(name)?.run === false || !finish || finish.outcome === 'skipped'))
            return 'not-run';
        if (!isComplete)
            return 'unfinished';
        return own.length === 0 ? 'empty' : has(own, 'FLAKY') ? 'flaky' : 'passed';
    };
    return [...new Set([...planned.keys(), ...tests.keys()])].map((name) => {
        const own = tests.get(name) ?? [];
        const withResult = (result) => own.filter((test) => test.result === result);
        const countOf = (result) => (0,collections/* sum */.cz)(withResult(result).map(({ attempts }) => attempts.at(-1)?.count ?? 1));
        const failures = withResult('FAILURE').flatMap((test) => class_results_failureOf(test, name));
        const flaky = withResult('FLAKY').flatMap((test) => class_results_failureOf(test, name));
        const [outcome, asPlanned] = [outcomeOf(name, own), planned.get(name)];
        const unexplained = outcome === 'empty' && asPlanned && !suites.has(name) && !isFilteredOut(asPlanned, setUp, subset);
        const passedAlone = asPlanned?.alone
            ? outcome === 'passed' || outcome === 'flaky'
            : retried && outcome === 'flaky';
        return {
            name,
            outcome,
            reason: asPlanned?.reason ?? task.reason,
            ms: (0,collections/* sum */.cz)((suites.get(name) ?? byClass.get(name) ?? []).map((event) => event.ms)),
            tests: {
                passed: countOf('SUCCESS') + flaky.length,
                failed: countOf('FAILURE'),
                skipped: countOf('SKIPPED'),
            },
            failures,
            flaky: retried ? flaky.map((test) => ({ ...test, passedAlone: true })) : flaky,
            ...(unexplained && { unexplained }),
            ...(passedAlone && { passedAlone }),
        };
    });
}
function class_results_failureOf({ failure, attempts, result }, started) {
    if (!failure)
        return [];
    const outcomes = attempts.map((attempt) => ({ SUCCESS: 'passed', FAILURE: 'failed', SKIPPED: 'skipped' })[attempt.result]);
    return {
        className: failure.className ?? started,
        name: failure.name,
        displayName: failure.displayName,
        message: failure.message ?? '',
        trace: failure.trace ?? '',
        ...(typeof failure.expected === 'string' && typeof failure.actual === 'string'
            ? { expected: failure.expected, actual: failure.actual }
            : {}),
        attempts: result === 'FLAKY' && outcomes.at(-1) !== 'passed' ? [...outcomes, 'passed'] : outcomes,
    };
}

;// CONCATENATED MODULE: ./src/results/verdict/jvms.ts
// Finds the test JVMs that crashed, and the classes that ran before a failure in the same JVM.




const classOf = (test) => (0,jvm_names/* outermost */.J9)(test.startedBy ?? NO_CLASS);
const classesOf = (tests) => [...new Set(tests.map(classOf))];
const endOf = (test) => (test.at ?? 0) + test.ms;
const testsIn = (events) => events.filter((event) => event.event === 'test');
const failedJvmsIn = (events) => events.flatMap((event) => (event.event === 'tests-done' ? (event.failedJvms ?? []) : []));
/** Gradle ends the tests that were running along with their JVM. One that was killed may not have reported them. */
function runningIn({ jvm, at }, events) {
    const own = testsIn(events).filter((test) => test.jvm === jvm);
    const cut = own.filter((test) => test.result !== 'SUCCESS' && endOf(test) === at);
    return cut.length > 0 ? cut : own.slice(-1);
}
/** Adds the events that Gradle omits after a crash under a retry plugin: the ends of the tests and their JVM. */
function withMissingEnds(events) {
    const lastStart = events.findLastIndex(({ event }) => event === 'test-started');
    const last = events[lastStart];
    const rest = events.slice(lastStart);
    if (last?.event !== 'test-started' || rest.some(({ event }) => event === 'tests-done'))
        return events;
    const idOf = ({ jvm, className, name }) => JSON.stringify([jvm, className, name]);
    const ended = new Set(testsIn(events).map(idOf));
    const open = events
        .filter((event) => event.event === 'test-started')
        .filter((test) => !ended.has(idOf(test)));
    const cut = open.map((test) => ({
        ...test,
        event: 'test',
        displayName: test.name,
        result: 'SKIPPED',
        at: 0,
        ms: 0,
        message: null,
        trace: null,
    }));
    const jvms = new Set((open.length > 0 ? open : [last]).map(({ jvm }) => jvm));
    const failedJvms = [...jvms].map((jvm) => ({ jvm, at: 0, error: null }));
    return [
        ...events.slice(0, lastStart),
        ...rest.filter(({ event }) => event !== 'finish'),
        ...cut,
        { event: 'tests-done', task: last.task, complete: false, failedJvms },
        ...rest.filter(({ event }) => event === 'finish'),
    ];
}
/** A sentence on each JVM that failed. */
function jvmProblems(events) {
    const problems = failedJvmsIn(events).map((failed) => {
        const tests = runningIn(failed, events)
            .map((test) => `${test.className ?? classOf(test)} > ${test.name}`)
            .join(', ');
        if (failed.error !== null)
            return `A test JVM failed${tests && ` while it ran ${tests}`}: ${failed.error}`;
        const last = tests && ` The last test that it reported is ${tests}.`;
        return `A test JVM ended before all of its tests had run, as after System.exit, a crash or a timeout.${last}`;
    });
    return [...new Set(problems)];
}
/** From the task's first run: a retry, ours or a plugin's, has other classes before a failure. */
function failedSequences(task, events) {
    const end = events.findIndex((event) => event.event === 'finish' && event.outcome !== 'skipped');
    const first = end < 0 ? events : events.slice(0, end + 1);
    const forks = setUpIn(first)?.forks ?? 'one';
    const tests = testsIn(first);
    const failedJvms = failedJvmsIn(first);
    const seen = new Set(classesOf(tests));
    const unseen = task.classes?.flatMap(({ name, run }) => (run && !seen.has(name) ? name : [])) ?? [];
    const ofJvms = failedJvms.map((failed) => {
        // The class that ended the JVM may have reported nothing.
        const classes = [...classesOf(tests.filter(({ jvm }) => jvm === failed.jvm)), ...unseen];
        const running = failed.error === null ? [] : classesOf(runningIn(failed, first));
        return { classes, failed: running.length > 0 ? running : classes, forks };
    });
    // With `ignoreFailures`, or after a plugin's retry, a plain run is green too.
    const isRed = first.some((event) => event.event === 'finish' && event.outcome === 'failed');
    const blamed = new Set();
    const ofTests = [...(0,collections/* groupBy */.$z)(isRed ? tests : [], ({ jvm }) => jvm).values()].flatMap((own) => {
        const failures = own.filter((test) => test.result === 'FAILURE' && !blamed.has(classOf(test)));
        const last = failures.at(-1);
        if (!last)
            return [];
        const failed = classesOf(failures);
        for (const name of failed)
            blamed.add(name);
        // Tests that run side by side are reported when they end.
        const lastAt = own.indexOf(last);
        const before = own.filter((test, at) => at <= lastAt || (test.at ?? Infinity) < endOf(last));
        return { classes: classesOf(before), failed, forks };
    });
    return [...ofTests, ...ofJvms].filter(({ classes }) => classes.length > 1);
}

;// CONCATENATED MODULE: ./src/results/verdict/task-result.ts




const ENDED_EARLY = 'The tests ended before all of them had run.';
/**
 * A planned task that did not come to its end is `missing` or `blocked`, and so red.
 *
 * @param log This task's events, from every invocation of Gradle.
 * @param stopped Some invocation failed, which explains why a task never started.
 */
function taskResultOf(task, log, stopped) {
    const events = withMissingEnds(log);
    const finishes = events.filter((event) => event.event === 'finish');
    const started = events.some((event) => event.event === 'start');
    const real = finishes.filter((event) => event.outcome !== 'skipped');
    const failure = real.findLast((event) => event.outcome === 'failed');
    // A task that Ripple skips logs no start, so this is a skip by the build's own `onlyIf`.
    const skipByBuild = started ? finishes.at(-1) : undefined;
    // Only tests get another try. Any other task stays failed, or else counts when it first did its work.
    const logged = (task.kind === 'test' ? real.at(-1) : (failure ?? (task.asks ? real.at(-1) : real[0]))) ?? skipByBuild;
    // An action before the tests can end the task with StopExecutionException, which Gradle counts as executed.
    const leftEarly = task.kind === 'test' &&
        logged?.outcome === 'executed' &&
        !events.some(({ event }) => event === 'test' || event === 'tests-done');
    const last = leftEarly ? { ...logged, outcome: 'skipped' } : logged;
    const classes = classResults(task, events, last);
    const hasFailures = classes.some((each) => each.outcome === 'failed');
    const finish = hasFailures ? (failure ?? last) : last;
    const complete = ranThrough(events, last);
    const done = events.findLast((event) => event.event === 'tests-done');
    const endedEarly = done !== undefined &&
        !complete &&
        (finish?.outcome === 'executed' || (done.problem !== undefined && finish?.outcome !== 'failed'));
    const problems = jvmProblems(events);
    const causes = endedEarly && problems.length === 0 ? [done.problem ?? ENDED_EARLY] : (finish?.messages ?? []);
    const sequences = task.kind === 'test' ? failedSequences(task, events) : [];
    const outcome = () => {
        const unfinished = endedEarly || classes.some((each) => each.outcome === 'unfinished');
        if (finish)
            return finish.outcome !== 'failed' && unfinished && !hasFailures ? 'missing' : finish.outcome;
        if (task.action === 'skip')
            return task.reason.kind === 'blocked' ? 'blocked' : 'not-run';
        if (started)
            return 'missing';
        if (stopped && task.kind !== 'opaque')
            return 'blocked';
        return task.kind === 'opaque' || finishes.length > 0 ? 'skipped' : 'missing';
    };
    return {
        id: task.id,
        kind: task.kind,
        outcome: outcome(),
        reason: task.reason,
        ms: task.kind === 'test' ? (0,collections/* sum */.cz)(real.map(({ ms }) => ms)) : (finish?.ms ?? 0),
        messages: [...causes, ...problems],
        whole: task.whole,
        classes,
        ranThrough: complete,
        sequences: sequences.length > 0 ? sequences : undefined,
        partial: partialOf(events),
        foundNothing: nothingFound(events),
        dependsOn: task.dependsOn,
        reports: [],
        trace: finish?.trace ?? undefined,
    };
}

;// CONCATENATED MODULE: ./src/results/verdict/merge-task.ts
// One task's result, from those of the jobs that ran it.


/** Worst first. The task gets the worst outcome that any job has. */
const TASK_ORDER = [
    ...['failed', 'missing', 'blocked'],
    ...['executed', 'from-cache', 'up-to-date', 'no-source', 'skipped', 'not-run'],
];
const CLASS_ORDER = ['failed', 'unfinished', 'flaky', 'passed', 'empty', 'not-run'];
const NO_TESTS = 'No tests found in any part of the task, for which Gradle fails it. Check its filters and its test framework.';
function worst(order, results) {
    return results.toSorted((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome))[0];
}
/** @param filtered Gradle fails the task if no test matches its filter. */
function mergeTask(task, jobs, filtered) {
    const blank = taskResultOf(task, [], false);
    const results = jobs.flatMap(({ result }) => result ?? []);
    const leading = worst(TASK_ORDER, results) ?? blank;
    const owners = jobs.filter(({ shared }) => shared?.owned);
    const lacking = task.action === 'run' ? classesWithoutResult(task, owners) : new Set();
    const byName = (0,collections/* groupBy */.$z)([...blank.classes, ...results.flatMap(({ classes }) => classes)], ({ name }) => name);
    const classes = [...byName.values()]
        .flatMap((same) => worst(CLASS_ORDER, same) ?? [])
        .map((each) => lacking.has(each.name) && each.outcome !== 'failed' ? { ...each, outcome: 'unfinished' } : each);
    // Another job's result cannot stand in for the owner's: it may have run only a part.
    const unowned = owners.length === 0 || owners.some(({ result }) => !result || result.outcome === 'not-run');
    const incomplete = task.action === 'run' && (unowned || lacking.size > 0);
    const broken = results.filter(({ outcome }) => outcome === 'failed' || outcome === 'missing');
    const sequences = results.flatMap((result) => result.sequences ?? []);
    const merged = {
        ...leading,
        kind: task.kind,
        reason: task.reason,
        outcome: incomplete && leading.outcome !== 'failed' ? 'missing' : leading.outcome,
        ms: task.kind === 'test' ? asInOneJob(results) : leading.ms,
        messages: broken.length > 1 ? [...new Set(broken.flatMap(({ messages }) => messages))] : leading.messages,
        reports: [...new Set(results.flatMap(({ reports }) => reports))],
        classes,
        ranThrough: !incomplete && leading.ranThrough && results.every(({ ranThrough }) => ranThrough),
        sequences: sequences.length > 0 ? sequences : undefined,
        foundNothing: results.every(({ foundNothing }) => foundNothing) ? leading.foundNothing : undefined,
    };
    // Gradle fails a task that finds no test, but was told that each part may be empty. So check the whole.
    const isInParts = owners.length > 1 || task.classes?.some(({ run }) => !run);
    const ranNoTest = classes.every(({ tests }) => tests.passed + tests.failed + tests.skipped === 0);
    const absent = merged.foundNothing?.absentEngines ?? (filtered && ranNoTest ? [] : undefined);
    const isEmpty = absent &&
        isInParts &&
        ['executed', 'no-source'].includes(merged.outcome) &&
        task.classes?.every((each) => !each.leftOut && (each.run || !mayHoldTests(each, absent)));
    return isEmpty ? { ...merged, outcome: 'failed', messages: [NO_TESTS], ranThrough: false } : merged;
}
/** Whether a skipped class would have given the task a test. */
function mayHoldTests({ count, declares }, absentEngines) {
    if (count !== undefined)
        return count > 0;
    return declares?.engines.some((engine) => engine === 'other' || !absentEngines.includes(engine)) ?? true;
}
/** The planned classes that have no result from the job that owns them. */
function classesWithoutResult(task, owners) {
    const lacking = new Set(task.classes?.flatMap(({ name, run }) => (run ? name : [])));
    // A condition that holds in one job and not in another would leave half of the task untested.
    const ran = owners.filter(({ result }) => result && result.outcome !== 'skipped');
    const uneven = ran.length > 0 && owners.some(({ result }) => result?.outcome === 'skipped');
    for (const { shared, result } of uneven ? ran : owners) {
        const own = shared?.classes && new Set(shared.classes);
        for (const { name } of result?.classes ?? [])
            if (!own || own.has(name))
                lacking.delete(name);
    }
    return lacking;
}
/** The start of the test JVMs counts once, or the next plan would take a split task for a slow starter. */
function asInOneJob(results) {
    const starts = results.map(({ ms, classes }) => Math.max(0, ms - (0,collections/* sum */.cz)(classes.map((each) => each.ms))));
    return (0,collections/* sum */.cz)(results.map(({ ms }) => ms)) - (0,collections/* sum */.cz)(starts) + Math.max(0, ...starts);
}

// EXTERNAL MODULE: ./src/select/patterns.ts
var patterns = __webpack_require__(77525);
// EXTERNAL MODULE: ./src/select/tasks/needs.ts
var needs = __webpack_require__(172);
;// CONCATENATED MODULE: ./src/model/plan.ts
function plan_subjectOf(task, className) {
    return className === undefined ? task : `${task}/${className}`;
}

;// CONCATENATED MODULE: ./src/rerun/catalog.ts
// The tests that a selector can name.


const DISABLED = /^(org\/junit\/(Ignore|jupiter\/api\/Disabled)|spock\/lang\/Ignore)$/;
/** By task, the classes that have passed or failed in earlier runs. */
function rememberedClasses(ledger) {
    const subjects = new Set([...ledger.rows('timings').keys(), ...ledger.rows('failures').keys()]);
    const byTask = (0,collections/* groupBy */.$z)([...subjects].filter((subject) => subject.includes('/')), (subject) => subject.slice(0, subject.indexOf('/')));
    return new Map([...byTask].map(([id, same]) => [id, same.map((each) => each.slice(id.length + 1))]));
}
function listClasses(task, read, remembered, ledger) {
    const keys = read && 'classes' in read ? read : undefined;
    return (keys?.classes.map(({ name }) => name) ?? remembered).map((name) => ({
        task,
        name,
        contents: keys && (0,collections/* lazy */.RZ)(() => contentsOf(keys, name)),
        failures: ledger.get('failures', plan_subjectOf(task.id, name)) || undefined,
    }));
}
function contentsOf(keys, name) {
    const members = keys.members(name);
    const methodsThat = (areTests) => members.flatMap(({ className, methods, isTest }) => {
        const names = methods
            .filter((each) => isTest(each) === areTests)
            .map((each) => each.title ?? each.name);
        return [...new Set(names)].map((method) => ({ className, method }));
    });
    return {
        types: members.map(({ className }) => className),
        tests: methodsThat(true),
        others: methodsThat(false),
        disabled: members
            .flatMap(({ methods }) => methods)
            .filter(({ annotations }) => annotations.some((each) => DISABLED.test(each))).length,
    };
}

;// CONCATENATED MODULE: ./src/rerun/selector.ts
// The ways to read a selector. `a.B.c` may be the class `a.B.c`, or the method `c` of `a.B`: only the compiled
// classes can tell.


function interpretSelector(typed) {
    const [, task, name = ''] = /^(?:(:[^/]*)\/?)?(.*)$/s.exec(typed) ?? [];
    return { typed, task, readings: name === '' ? [] : readingsOf(name) };
}
/** The longest class name comes first. A method's name may hold dots and `#`, and a class's no space. */
function readingsOf(name) {
    const end = name.search(/[#\s]|$/);
    const cuts = [...name.slice(0, end + 1).matchAll(/[.#]/g)].map(({ index }) => index).reverse();
    return [
        ...(end === name.length ? [{ className: name, method: undefined }] : []),
        ...cuts.map((at) => ({ className: name.slice(0, at), method: name.slice(at + 1) })),
    ];
}
/** A class by its full and its simple name. Nested classes may be joined with a dot. */
function spellingsOf(className) {
    const simple = (0,base_names/* simpleName */.ct)(className);
    return [className, simple].flatMap((name) => [name, name.replaceAll('$', '.')]);
}
function namesType(pattern, className, fold) {
    return spellingsOf(className).some((name) => (0,wildcard/* matchesWildcard */._)(fold(pattern), fold(name)));
}
/** False only if the selector names nothing in this top-level class, whatever the class holds. */
function mayName({ readings }, className) {
    const names = spellingsOf(className).map((name) => name.toLowerCase());
    return readings.some((reading) => {
        const [start = '', ...rest] = reading.className.toLowerCase().split('*');
        return names.some((name) => (start.startsWith(name) && /^$|^[.$]/.test(start.slice(name.length))) ||
            (rest.length > 0 && name.startsWith(start)));
    });
}

;// CONCATENATED MODULE: ./src/rerun/test-names.ts
// From the name under which a framework reports a test to the method that declares it.
/** A test's name is its method's, perhaps with parameters and an index, or with Spock's variables filled in. */
function isRunOf(method, name) {
    if (name.startsWith(method) && /^$|^ ?[([]/.test(name.slice(method.length)))
        return true;
    const [first = '', ...rest] = method.split(/#[\w.]+(?:\(\))?/);
    if (rest.length === 0 || !name.startsWith(first))
        return false;
    let at = first.length;
    return rest.every((part) => {
        const found = name.indexOf(part, at);
        at = found + part.length;
        return found >= 0;
    });
}
/** The methods that a reported name may come from. Kotlin allows both `total` and `total (net)`. */
function methodsBehind(name, methods) {
    const fitting = methods.filter((method) => isRunOf(method, name));
    const [literal] = fitting.filter((method) => name.startsWith(method)).sort((a, b) => b.length - a.length);
    return literal === undefined ? fitting : [literal];
}

;// CONCATENATED MODULE: ./src/rerun/match.ts
// Finds the tests that one selector names.




const FOLDS = [(text) => text, (text) => text.toLowerCase()];
const methodsOf = (tests) => tests.map(({ method }) => method);
/** Letter case counts, unless nothing matches that way. */
function matchesOf(selector, classes) {
    if (selector.readings.length === 0)
        return classes.map((listed) => ({ listed, tests: undefined }));
    const candidates = classes.filter(({ name }) => mayName(selector, name));
    for (const fold of FOLDS) {
        const byReading = selector.readings.map((reading) => matchesOfReading(reading, candidates, fold));
        const found = selector.typed.includes('*')
            ? byReading.flat()
            : byReading.find(({ length }) => length > 0);
        if (found?.length)
            return found;
    }
    return [];
}
/** A test that failed as the member of a suite has only passed once the suite has. */
function suitesFailingIn({ readings }, classes) {
    const isNamed = ({ className, name }) => readings.some((reading) => namesType(reading.className, className, (text) => text) &&
        (reading.method === undefined || isRunOf(reading.method, name)));
    const isOwn = (listed, { className }) => listed.contents?.().types.includes(className) ?? (0,jvm_names/* outermost */.J9)(className) === listed.name;
    return classes
        .filter((listed) => listed.failures?.tests.some((test) => isNamed(test) && !isOwn(listed, test)))
        .map((listed) => ({ listed, tests: undefined }));
}
function matchesOfReading(reading, classes, fold) {
    const found = classes.flatMap((listed) => {
        const tests = match_testsIn(listed, reading, fold);
        return tests?.length === 0 ? [] : [{ listed, tests }];
    });
    // In the default package, a simple name is a full one.
    const inFull = found.filter(({ listed }) => listed.name === reading.className);
    return inFull.length > 0 ? inFull : found;
}
function match_testsIn(listed, reading, fold) {
    const { className, method } = reading;
    const isNamed = (type) => namesType(className, type, fold);
    if (method === undefined && isNamed(listed.name))
        return undefined;
    if (!listed.contents)
        return method !== undefined && isNamed(listed.name) ? [{ className: listed.name, method }] : [];
    const { types, tests } = listed.contents();
    const named = types.filter(isNamed);
    if (method === undefined)
        return tests.filter((test) => named.some((type) => `${test.className}$`.startsWith(`${type}$`)));
    const own = tests.filter((test) => named.includes(test.className));
    // A feature of Spock may have a star in its name.
    const exact = own.filter((test) => fold(test.method) === fold(method));
    if (exact.length > 0)
        return exact;
    const matching = own.filter((test) => (0,wildcard/* matchesWildcard */._)(fold(method), fold(test.method)));
    if (matching.length > 0)
        return matching;
    // A name from a report is that of one invocation, or a display name.
    const shown = (listed.failures?.tests ?? []).filter((test) => named.includes(test.className) &&
        [test.name, test.displayName].some((name) => fold(name) === fold(method)));
    const declared = shown.map((test) => methodOfFailure(test, tests));
    if (declared.length > 0)
        return declared.every((test) => test !== undefined) ? declared : undefined;
    const behind = methodsBehind(method, methodsOf(own));
    return own.filter((test) => behind.includes(test.method) && !test.method.startsWith('#'));
}
/** Undefined if the failure is the class's own, as in its set-up, or if the method cannot be told. */
function methodOfFailure(failure, tests) {
    const own = tests.filter(({ className }) => className === failure.className);
    const [only, ...more] = methodsBehind(failure.name, methodsOf(own));
    const method = only !== undefined && more.length === 0 ? only : failure.method;
    return own.find((test) => test.method === method);
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(18859);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
;// CONCATENATED MODULE: ./src/rerun/mismatch.ts
// Says why a selector names no test, or too many, and what to write instead.







const MOST_NAMES = 8;
const lower = (text) => text.toLowerCase();
const quote = (text) => `\`${text}\``;
const list = (names) => [...new Set(names)].slice(0, MOST_NAMES).map(quote).join(', ');
function ambiguityOf({ typed }, matches) {
    const names = new Set(matches.map(({ listed }) => listed.name));
    if (typed.includes('*') || names.size < 2)
        return undefined;
    return `${quote(typed)} fits several classes: ${list([...names])}. Name one with its package.`;
}
function mismatchOf(selector, { tasks, classes, files }) {
    const { typed, task, readings } = selector;
    const here = classes.filter((each) => task === undefined || (0,patterns/* namesTask */.KT)(task, each.task.id));
    const elsewhere = readings.length === 0 ? [] : matchesOf(selector, classes);
    if (elsewhere.length > 0)
        return `${quote(typed)} is not in ${quote(task ?? '')}, but in ${list(elsewhere.map(({ listed }) => listed.task.id))}.`;
    const ids = tasks.map(({ id }) => id);
    if (task !== undefined && !ids.some((id) => (0,patterns/* namesTask */.KT)(task, id)))
        return `No requested task with actions is called ${quote(task)}.${didYouMean(task, ids)}`;
    for (const { className, method } of readings) {
        if (method === undefined)
            continue;
        const isOwn = (type) => namesType(className, type, lower);
        const contents = here.flatMap((each) => (mayName(selector, each.name) ? (each.contents?.() ?? []) : []));
        const [type] = contents.flatMap(({ types }) => types).filter(isOwn);
        if (type === undefined || className.includes('*'))
            continue;
        if (contents.some(({ others }) => others.some((each) => isOwn(each.className) && each.method === method)))
            return `${quote(typed)} is a method, but no test.`;
        const tests = contents.flatMap((each) => each.tests).filter((test) => isOwn(test.className));
        const names = tests.map((test) => test.method);
        return `${quote(type)} has no test ${quote(method)}.${didYouMean(method, names) || (names.length > 0 ? ` It has ${list(names)}.` : ' Name the class alone.')}`;
    }
    const simpleNames = readings.map(({ className }) => (0,base_names/* simpleName */.ct)(className));
    const source = [...files].find((path) => {
        const [, name = ''] = /^(.+)\.(?:java|kt|groovy|scala)$/.exec((0,base_paths/* baseName */.Fl)(path)) ?? [];
        return simpleNames.includes(name);
    });
    const known = [...new Set(here.map(({ name }) => name))];
    const hint = simpleNames.map((name) => didYouMean(name, known)).find(Boolean) ?? '';
    return source === undefined
        ? `No test matches ${quote(typed)}.${hint}`
        : `${quote(typed)} is no test that the requested tasks run, although there is ${quote(source)}.${hint}`;
}
function didYouMean(typed, known) {
    // A test's name with spaces may hold dots too, so all of it is compared.
    const partOf = /\s/.test(typed) ? (name) => name : nearest/* lastPartOf */.R;
    const byFullName = known.toSorted((a, b) => (0,mod/* distance */.Io)(typed, a) - (0,mod/* distance */.Io)(typed, b));
    const names = (0,nearest/* nearestNames */.L)(typed, byFullName, (length) => length / 2 + 1, partOf);
    return names.length === 0 ? '' : ` Did you mean ${list(names)}?`;
}

;// CONCATENATED MODULE: ./src/rerun/resolve.ts
// Turns a request into the tasks, classes and methods that it asks for.







/** What a bare `rerun` stands for. */
const FAILED_TESTS = 'the failed tests';
const isIn = ({ task }, { id }) => task === undefined || (0,patterns/* namesTask */.KT)(task, id);
const isSame = (a, b) => a.className === b.className && a.method === b.method;
class Resolver {
    #keys;
    #knownGood;
    #selectors;
    #excluded;
    #remembered;
    constructor(request, keys, knownGood) {
        this.#keys = keys;
        this.#knownGood = knownGood;
        this.#selectors = request.selectors.map(interpretSelector);
        this.#excluded = request.excluded.map(interpretSelector);
        this.#remembered = rememberedClasses(knownGood.ledger);
    }
    /** Whether a Test task's class path has to be built. The ledger lists the classes of one that has passed. */
    mayMatch(task) {
        const { ledger } = this.#knownGood;
        const names = this.#remembered.get(task.id) ?? [];
        if (this.#selectors.length === 0)
            return names.some((name) => ledger.get('failures', `${task.id}/${name}`));
        const passed = ledger.get('outcomes', this.#keys.of(task).key);
        const isListed = passed?.passed === true && passed.count <= names.length;
        return this.#selectors.some((selector) => isIn(selector, task) &&
            (!isListed || selector.readings.length === 0 || names.some((name) => mayName(selector, name))));
    }
    /** @param analysed Of the Test tasks whose class path was read, or that cannot be narrowed. */
    resolve(analysed) {
        const tasks = this.#keys.graph.tasks.filter(needs/* hasActions */._1);
        const tests = tasks.filter(({ kind }) => kind === 'test');
        const classes = tests.flatMap((task) => listClasses(task, analysed(task), this.#remembered.get(task.id) ?? [], this.#knownGood.ledger));
        const classesFor = (selector) => classes.filter(({ task }) => isIn(selector, task));
        const unmatched = [];
        const mismatch = (selector) => {
            unmatched.push(selector.typed);
            return mismatchOf(selector, { tasks, classes, files: this.#keys.files.ids.keys() });
        };
        const unread = tests.filter((task) => !classes.some((each) => each.task === task && each.contents));
        const problems = [];
        const excluded = this.#excluded.flatMap((selector) => {
            const matches = matchesOf(selector, classesFor(selector));
            const isTask = selector.readings.length === 0 && tasks.some((task) => isIn(selector, task));
            if (matches.length === 0 && !isTask)
                problems.push(`${mismatch(selector)} So it cannot be excluded.`);
            return matches;
        });
        const isExcluded = (task) => this.#excluded.some((selector) => selector.readings.length === 0 && isIn(selector, task));
        const asks = new Map();
        const add = (task, ask) => {
            if (!isExcluded(task))
                (0,collections/* getOrAdd */.PD)(asks, task, () => []).push(ask);
        };
        const addMatches = (selector, matches) => {
            for (const { listed, tests } of matches.flatMap((match) => without(match, excluded))) {
                const among = tests && listed.contents?.().tests;
                add(listed.task, { selector, className: listed.name, tests, among });
            }
        };
        if (this.#selectors.length === 0)
            addMatches(FAILED_TESTS, classes.flatMap(failedIn));
        for (const selector of this.#selectors) {
            const { typed, readings } = selector;
            const matches = matchesOf(selector, classesFor(selector));
            const suites = suitesFailingIn(selector, classesFor(selector));
            const ambiguity = readings.length === 0 ? undefined : ambiguityOf(selector, matches);
            // A task whose classes are not known at all may hold the test. Its results will tell.
            const mayHoldIt = (task) => 'whole' in (analysed(task) ?? {}) && !this.#remembered.has(task.id) && matches.length === 0;
            const whole = (readings.length === 0 ? tasks : unread.filter(mayHoldIt)).filter((task) => isIn(selector, task) && (task.kind !== 'test' || unread.includes(task)));
            if (ambiguity !== undefined)
                problems.push(ambiguity);
            else if (matches.length + suites.length + whole.length === 0)
                problems.push(mismatch(selector));
            addMatches(typed, [...matches, ...suites]);
            for (const task of whole)
                add(task, { selector: typed, className: undefined, tests: undefined, among: undefined });
        }
        if (asks.size === 0 && problems.length === 0 && this.#selectors.length > 0)
            problems.push('All that was asked for is also excluded.');
        return { asks, classes, problems, unmatched };
    }
}
function failedIn(listed) {
    if (!listed.failures?.tests.length)
        return [];
    const known = listed.contents?.().tests ?? [];
    const tests = listed.failures.tests.map((failure) => methodOfFailure(failure, known));
    const areKnown = tests.every((test) => test !== undefined);
    return [{ listed, tests: areKnown ? [...new Set(tests)] : undefined }];
}
function without(match, excluded) {
    const { listed } = match;
    const own = excluded.filter((other) => other.listed === listed);
    if (own.some(({ tests }) => !tests))
        return [];
    const all = match.tests ?? listed.contents?.().tests;
    if (own.length === 0 || !all)
        return [match];
    const tests = all.filter((test) => !own.some((other) => other.tests?.some((each) => isSame(each, test))));
    return tests.length === 0 ? [] : [{ listed, tests }];
}

;// CONCATENATED MODULE: ./src/results/verdict/rerun-results.ts
// Counts the passes and failures of each test that a rerun asked for.






function rerunResultsOf(plan, executions, mask) {
    const events = executions.flatMap((each) => each.events).filter((event) => event.event === 'test');
    const byTask = (0,collections/* groupBy */.$z)(events, ({ task }) => task);
    return plan.tasks.flatMap((task) => {
        const parsed = task.asks?.map((ask) => ({ ...ask, readings: interpretSelector(ask.selector).readings }));
        const asks = (0,collections/* groupBy */.$z)(parsed ?? [], ({ className }) => className);
        const tests = (0,collections/* groupBy */.$z)(task.asks ? (byTask.get(task.id) ?? []) : [], (event) => JSON.stringify([event.startedBy, event.className, event.name, event.displayName]));
        return [...tests.values()].flatMap((same) => {
            const [first] = same;
            if (!first)
                return [];
            const own = [...(asks.get((0,jvm_names/* outermost */.J9)(first.startedBy ?? '')) ?? []), ...(asks.get(undefined) ?? [])];
            const matches = own.flatMap((ask) => matchOf(ask, first, task) ?? []);
            if (matches.length === 0)
                return [];
            const times = (result) => (0,collections/* sum */.cz)(same.map((event) => (event.result === result ? (event.count ?? 1) : 0)));
            return {
                task: task.id,
                className: first.className ?? first.startedBy ?? '',
                startedBy: (0,jvm_names/* outermost */.J9)(first.startedBy ?? ''),
                name: mask(first.displayName),
                method: matches.find(({ method }) => method !== undefined)?.method,
                selectors: [...new Set(matches.map(({ selector }) => selector))],
                passed: times('SUCCESS'),
                failed: times('FAILURE'),
                skipped: times('SKIPPED'),
            };
        });
    });
}
/** Undefined if the test is not one that was asked for. Otherwise also its declared method, if that is known. */
function matchOf(ask, event, task) {
    const { selector, readings, className, tests, among = tests ?? [] } = ask;
    if (className === undefined) {
        const isNamed = readings.length === 0 || readings.some((reading) => namesEvent(reading, event));
        return isNamed ? { selector, method: undefined } : undefined;
    }
    if (!tests)
        return { selector, method: undefined };
    const inClass = (all) => all.flatMap((test) => (test.className === event.className ? test.method : []));
    const [wanted, behind] = [inClass(tests), methodsBehind(event.name, inClass(among))];
    const method = behind.find((each) => wanted.includes(each));
    if (method !== undefined)
        return { selector, method };
    // Spock can report a feature under any name. With its siblings left out, it can only be the one.
    const leftOut = task.classes?.find(({ name }) => name === className)?.leftOut ?? [];
    const running = inClass(among).filter((each) => !inClass(leftOut).includes(each));
    if (behind.length > 0 || wanted.length === 0)
        return undefined;
    return { selector, method: running.length === 1 ? running[0] : undefined };
}
function namesEvent({ className, method }, event) {
    const types = [event.className ?? '', (0,jvm_names/* outermost */.J9)(event.startedBy ?? '')];
    return (types.some((type) => namesType(className, type, (text) => text)) &&
        (method === undefined ||
            isRunOf(method, event.name) ||
            (0,wildcard/* matchesWildcard */._)(method, event.name.replace(/[([].*/s, ''))));
}
const NO_RUN = {
    blocked: 'TASK waits for a task that failed',
    skipped: 'the build skips TASK',
    missing: 'TASK left no result',
};
/** A sentence for each selector that ran no test, so that zero tests are never green. */
function selectorsThatRanNothing(plan, tests, results) {
    const outcomes = new Map(results.map(({ id, outcome }) => [id, outcome]));
    const asks = plan.tasks.flatMap((task) => (task.asks ?? []).map(({ selector }) => ({ selector, task })));
    return [...(0,collections/* groupBy */.$z)(asks, ({ selector }) => selector)].flatMap(([selector, same]) => {
        const own = tests.filter(({ selectors }) => selectors.includes(selector));
        const tasks = [...new Set(same.map(({ task }) => task))];
        const ranOther = tasks.some(({ id, kind }) => kind !== 'test' && ['executed', 'failed'].includes(outcomes.get(id) ?? ''));
        if (ranOther || own.some(({ passed, failed }) => passed + failed > 0))
            return [];
        const causes = tasks.flatMap(({ id }) => NO_RUN[outcomes.get(id) ?? 'missing']?.replace('TASK', () => `\`${id}\``) ?? []);
        const [cause = `\`${tasks[0]?.id ?? ''}\` ran no such test. A filter or a tag of the build may leave it out`,] = own.length > 0 ? ['it is disabled, or skipped itself'] : causes;
        return `Nothing ran for ${selector === FAILED_TESTS ? selector : `\`${selector}\``}: ${cause}.`;
    });
}

;// CONCATENATED MODULE: ./src/results/verdict/share-plan.ts
// A plan, as one of its jobs sees it. A share is the part that one job runs.

/** All that the plan runs, in one job. */
function wholeShare(plan) {
    const running = plan.tasks.filter(({ action }) => action === 'run');
    const timed = running.flatMap((task) => task.classes?.filter(({ run }) => run) ?? [task]);
    return {
        tasks: running.map(({ id }) => ({ id, owned: true })),
        estimatedMs: (0,collections/* sum */.cz)(timed.map(({ ms }) => ms ?? 0)),
    };
}
function ownedIn(share) {
    return { ...share, tasks: share.tasks.filter(({ owned }) => owned) };
}
/** The whole plan, with all that is outside the share marked as skipped. Gradle's options follow from it. */
function planToRun(plan, share) {
    const shared = new Map(share.tasks.map((task) => [task.id, task]));
    const tasks = plan.tasks.map((task) => {
        const here = shared.get(task.id);
        if (!here)
            return { ...task, action: 'skip' };
        const names = here.classes && new Set(here.classes);
        const classes = names
            ? task.classes?.map((each) => ({ ...each, run: names.has(each.name) }))
            : task.classes;
        return { ...task, action: 'run', classes };
    });
    return { ...plan, tasks };
}
/** The share alone, so that the job's report does not count the work of other jobs as skipped. */
function planToJudge(plan, share) {
    const tasks = planToRun(plan, share)
        .tasks.filter(({ action }) => action === 'run')
        .map((task) => ({ ...task, classes: task.classes?.filter(({ run }) => run) }));
    return { tasks, base: undefined, notes: [] };
}

;// CONCATENATED MODULE: ./src/results/verdict/weak-passes.ts

/** It failed in an earlier run, and has now passed with the same key. */
const passedAfterFailing = ({ outcome, reason, passedAlone }) => outcome === 'passed' && reason.kind === 'failed-before' && !passedAlone;
/** What a reader should know about passes that prove less than they seem to. */
function notesOnWeakPasses(tasks) {
    const classes = tasks.flatMap((task) => task.classes);
    const named = (lead, names, advice = '') => names.length > 0 ? [`${lead}: ${(0,base_names/* shortList */.pg)(names, 5)}. ${advice}`.trimEnd()] : [];
    const where = (keep) => classes.filter(keep).map(({ name }) => name);
    const dryRuns = tasks.filter(({ partial }) => partial === 'dry-run').map(({ id }) => id);
    return [
        ...named('Failed before and passed now, with the same inputs', where(passedAfterFailing), 'That is a flake, or a class before it has changed.'),
        ...named('Failed, and then passed alone', where(({ passedAlone }) => passedAlone), 'That pass is not recorded: the next ordinary run repeats each class, after those that came before it.'),
        ...named('Not recorded as passed', where(({ unexplained }) => unexplained), 'Each declares tests and ran none, which no filter of the build explains.'),
        ...named('No pass is recorded for a dry run of tests', dryRuns),
    ];
}

;// CONCATENATED MODULE: ./src/results/verdict/verdict.ts





/**
 * The verdict of one job. Green needs both: Gradle's exit status was 0, and each planned task and class left a
 * result. The status alone would miss work that Ripple's own exclusions left out by mistake.
 */
function judge(plan, executions) {
    const byTask = (0,collections/* groupBy */.$z)(executions.flatMap((execution) => execution.events), (event) => event.task);
    // A retry runs all that the failed tests held up, so its exit status replaces the one before it.
    const stopped = executions.find(({ failure }, index) => failure && executions[index + 1]?.stage !== 'retry')?.failure;
    const anyStopped = executions.some(({ failure }) => failure);
    const known = new Set(plan.tasks.map((task) => task.id));
    // With no model there is no plan, and the log alone tells what ran.
    const unplanned = [...byTask]
        .filter(([id, events]) => !known.has(id) &&
        events.some((event) => event.event === 'test' || (event.event === 'finish' && event.outcome === 'failed')))
        .map(([id]) => unplannedTask(id));
    const planned = [...plan.tasks, ...unplanned];
    const tasks = planned.map((task) => taskResultOf(task, byTask.get(task.id) ?? [], anyStopped));
    return {
        version: 1,
        conclusion: tasks.some(isBroken) || stopped ? 'failure' : 'success',
        counts: countsOf(tasks, plan),
        elapsedMs: 0,
        savedMs: savedMsOf(plan),
        base: plan.base,
        failure: tasks.some((task) => task.outcome === 'failed') ? undefined : stopped,
        audit: planned.flatMap((task, at) => (tasks[at] ? knownGoodFailures(task, tasks[at]) : [])),
        notes: [...plan.notes, ...notesOnWeakPasses(tasks)],
        tasks,
    };
}
const isBroken = ({ outcome }) => ['failed', 'missing', 'blocked'].includes(outcome);
function unplannedTask(id) {
    return {
        id,
        kind: 'opaque',
        action: 'run',
        reason: { kind: 'unknown', task: id, cause: 'it is not in the model' },
        dependsOn: [],
        finalizers: [],
        repeatable: false,
        key: undefined,
        standing: undefined,
        ms: undefined,
        classes: undefined,
        classCount: undefined,
        whole: undefined,
    };
}
/** What failed although Ripple would have skipped it: a flake, or a miss of selection. */
function knownGoodFailures(task, result) {
    const failed = result.classes.filter((each) => each.outcome === 'failed');
    if (failed.length === 0)
        return result.outcome === 'failed' && task.standing && task.kind !== 'effect' ? [task.id] : [];
    const wasGood = (name) => task.classes?.find((each) => each.name === name)?.standing ?? task.standing;
    return failed.filter(({ name }) => wasGood(name)).map(({ name }) => plan_subjectOf(task.id, name));
}
function skippedClasses(plan) {
    return (0,collections/* sum */.cz)(plan.tasks.map((task) => task.classes?.filter((each) => !each.run && !each.earlier?.length).length ??
        (task.action === 'skip' ? (task.classCount ?? 0) : 0)));
}
function savedMsOf(plan) {
    const skipped = plan.tasks.flatMap((task) => {
        if (task.classes)
            return task.classes.filter((each) => !each.run);
        return task.action === 'skip' && task.reason.kind !== 'blocked' ? [task] : [];
    });
    return (0,collections/* sum */.cz)(skipped.map((each) => each.ms ?? 0));
}
function countsOf(tasks, plan) {
    const classes = tasks.flatMap((task) => task.classes);
    const tasksWith = (...outcomes) => tasks.filter((task) => outcomes.includes(task.outcome)).length;
    return {
        tasksRun: tasksWith('executed', 'up-to-date', 'from-cache', 'failed'),
        tasksSkipped: tasksWith('not-run'),
        tasksFailed: tasksWith('failed', 'missing'),
        classesRun: classes.filter(({ tests }) => tests.passed + tests.failed + tests.skipped > 0).length,
        classesSkipped: skippedClasses(plan),
        classesFailed: classes.filter((each) => each.outcome === 'failed').length,
        testsRun: (0,collections/* sum */.cz)(classes.map(({ tests }) => tests.passed + tests.failed)),
        testsFailed: (0,collections/* sum */.cz)(classes.map(({ tests }) => tests.failed)) + carriedFailuresIn(tasks).length,
        testsFlaky: (0,collections/* sum */.cz)(classes.map(({ flaky }) => flaky.length)),
    };
}

;// CONCATENATED MODULE: ./src/results/verdict/merge.ts
// One verdict from those of several jobs.






/**
 * Green only if every job is, and all that was planned has a result from the job that owns it.
 *
 * @param filtered The Test tasks that Gradle fails if no test matches their filter.
 */
function mergeReports(plan, filtered, parts) {
    const inJobs = new Map();
    for (const { share, report } of parts) {
        const shared = new Map(share.tasks.map((task) => [task.id, task]));
        const results = new Map(report.tasks.map((task) => [task.id, task]));
        for (const id of new Set([...shared.keys(), ...results.keys()]))
            (0,collections/* getOrAdd */.PD)(inJobs, id, () => []).push({ shared: shared.get(id), result: results.get(id) });
    }
    const reports = parts.map(({ report }) => report);
    const known = new Set(plan.tasks.map(({ id }) => id));
    const tests = reports.flatMap(({ rerun }) => rerun?.tests ?? []);
    const found = [
        ...plan.tasks.map((task) => mergeTask(task, inJobs.get(task.id) ?? [], filtered.includes(task.id))),
        ...reports.flatMap((report) => report.tasks.filter(({ id }) => !known.has(id))),
    ];
    const tasks = plan.rerun ? withCarriedFailures(plan, found, tests) : found;
    const problems = plan.rerun ? [...plan.rerun.problems, ...selectorsThatRanNothing(plan, tests, tasks)] : [];
    const broken = problems.length + carriedFailuresIn(tasks).length > 0 || tasks.some(isBroken);
    const stopped = reports.find(({ failure }) => failure);
    return {
        version: 1,
        conclusion: broken || reports.some(({ conclusion }) => conclusion !== 'success') ? 'failure' : 'success',
        counts: countsOf(tasks, plan),
        elapsedMs: 0,
        savedMs: savedMsOf(plan),
        base: plan.base,
        failure: stopped?.failure,
        audit: [...new Set(reports.flatMap(({ audit }) => audit))],
        notes: [...new Set([...plan.notes, ...reports.flatMap(({ notes }) => notes)])],
        tasks,
        rerun: plan.rerun && { ...plan.rerun, problems, tests },
        problems: (stopped ?? reports.find(({ problems }) => problems))?.problems,
        scanUrl: reports
            .toSorted((a, b) => a.conclusion.localeCompare(b.conclusion))
            .find(({ scanUrl }) => scanUrl)?.scanUrl,
    };
}
/** For a share that did not start because other work failed. It is red, but records no failure of its tasks. */
function blockedReport(plan, share) {
    const report = judge(planToJudge(plan, ownedIn(share)), []);
    const tasks = report.tasks.map((task) => ({ ...task, outcome: 'blocked' }));
    return { ...report, conclusion: 'failure', tasks };
}
/** For a share that should have run, but whose job left no usable result. */
function missingReport(plan, share, problem) {
    const report = blockedReport(plan, share);
    const tasks = report.tasks.map((task) => ({
        ...task,
        outcome: 'missing',
        messages: [problem],
        classes: task.classes.map((each) => ({ ...each, outcome: 'unfinished' })),
    }));
    return {
        ...report,
        counts: countsOf(tasks, { ...plan, tasks: [] }),
        // A build that cannot be read has no tasks to name.
        failure: tasks.length === 0 ? { message: problem } : undefined,
        notes: [problem],
        tasks,
    };
}

// EXTERNAL MODULE: ./src/secrets/secrets.ts
var secrets_secrets = __webpack_require__(70360);
;// CONCATENATED MODULE: ./src/select/explain.ts



/** Finds the tasks or classes that a selector names, each with its reason to run or not. */
function explain_explain(selector, plan, ledger) {
    const slash = selector.indexOf('/');
    const [inTask, name] = slash < 0 ? ['*', selector] : [selector.slice(0, slash), selector.slice(slash + 1)];
    const answer = (task, className, run, reason) => {
        const namesChange = reason.kind === 'changed' || reason.kind === 'reaches';
        return {
            task,
            className,
            run,
            reason,
            lastChange: namesChange ? undefined : ledger.get('reasons', subjectOf(task, className)),
        };
    };
    const answers = plan.tasks.flatMap((task) => {
        if (slash < 0 && namesTask(selector, task.id)) {
            const running = task.classes?.filter((each) => each.run) ?? [];
            return [
                answer(task.id, undefined, task.action !== 'skip', task.reason),
                ...running.map((each) => answer(task.id, each.name, true, each.reason)),
            ];
        }
        const classes = namesTask(inTask, task.id)
            ? (task.classes?.filter((each) => namesClass(name, each.name)) ?? [])
            : [];
        return classes.map((each) => answer(task.id, each.name, each.run, each.reason));
    });
    if (answers.length > 0)
        return { answers, nearest: [] };
    const known = plan.tasks.flatMap((task) => [task.id, ...(task.classes ?? []).map((each) => each.name)]);
    return { answers, nearest: nearestNames(name, new Set(known), (length) => length / 2) };
}

// EXTERNAL MODULE: ./src/base/digest.ts
var base_digest = __webpack_require__(42857);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./src/git/paths.ts
// Carries file names between git, Ripple and the disk, also those that are not UTF-8.




// A name that is not UTF-8 keeps each high byte as a lone surrogate. With replacement characters, two files
// could share a name, and neither could be found on disk.
const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;
function decodePath(bytes) {
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes.toString();
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : ESCAPE + byte)).join('');
}
function encodePath(path) {
    if (!ESCAPED.test(path))
        return Buffer.from(path);
    const parts = path.split(ESCAPED);
    return Buffer.concat(parts.map((part, i) => (i % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - ESCAPE))));
}
/** The records of output made with `-z`. */
function recordsOf(output) {
    const records = (0,external_node_buffer_.isUtf8)(output)
        ? output.toString().split('\0')
        : output
            .toString('latin1')
            .split('\0')
            .map((record) => decodePath(Buffer.from(record, 'latin1')));
    return records.slice(0, -1);
}
function onDisk(root, path) {
    return encodePath((0,external_node_path_.join)(root, path));
}
/** The way from `dir` down to `path`, with slashes. Undefined if `path` lies elsewhere. */
function relativeIfInside(dir, path) {
    const way = (0,external_node_path_.relative)(dir, path);
    return way.split(external_node_path_.sep)[0] === '..' || (0,external_node_path_.isAbsolute)(way) ? undefined : way.replaceAll(external_node_path_.sep, '/');
}
function isAbsence(error) {
    return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes((0,errors/* codeOf */.$N)(error) ?? '');
}
/** Undefined if the operation's path leads nowhere. */
async function unlessAbsent(operation) {
    try {
        return await operation;
    }
    catch (error) {
        if (isAbsence(error))
            return undefined;
        throw error;
    }
}
function statOf(root, path) {
    return unlessAbsent((0,promises_.lstat)(onDisk(root, path)));
}

;// CONCATENATED MODULE: ./src/git/listing.ts


const REGULAR = '100644';
const EXECUTABLE = '100755';
const SYMLINK = '120000';
const SUBMODULE = '160000';
/** Overrides the settings that trade git's accuracy in noticing an edit for speed. */
const DISTRUST_SHORTCUTS = {
    'core.fsmonitor': '',
    'core.trustctime': 'true',
    'core.checkStat': 'default',
    'core.untrackedCache': 'false',
};
async function listIndex(root) {
    return (await listing_list(root, [])).tracked;
}
/** One process reads the index once, so a `git add` at the same moment cannot hide an edit. */
function listWorkTree(root) {
    return listing_list(root, ['--modified', '--others', '--exclude-standard']);
}
/** The files that git ignores. A folder that it ignores whole is one entry, with a slash at its end. */
async function listIgnored(root) {
    const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
    return recordsOf(await git(root, ['ls-files', ...flags]));
}
async function listing_list(root, flags) {
    const output = await git(root, ['ls-files', '-z', '-v', '--cached', '--stage', ...flags], {
        config: DISTRUST_SHORTCUTS,
    });
    const tracked = new Map();
    const untracked = [];
    for (const record of recordsOf(output)) {
        if (record.startsWith('?')) {
            untracked.push(record.slice(2).replace(/\/$/, ''));
            continue;
        }
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        const [tag = '', mode = '', id = ''] = record.slice(0, tab).split(' ');
        // A modified or conflicted path comes again, with another tag than the H of a plain entry.
        tracked.set(path, { path, mode, id, mark: markOf(tag), doubtful: tag !== 'H' || tracked.has(path) });
    }
    return { tracked: [...tracked.values()], untracked };
}
function markOf(tag) {
    if (tag === 'S' || tag === 's')
        return 'skip-worktree';
    return tag === tag.toLowerCase() ? 'assume-unchanged' : undefined;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/git/hashing.ts






/** Small files are read much faster synchronously. The event loop gets a turn after this many. */
const FILES_PER_TURN = 256;
/**
 * The id of each path's bytes as they are on disk, with no filter or conversion of line endings, and the mode
 * that `git add` would record. What is no file or link is left out.
 */
async function hashFiles(root, candidates) {
    if (candidates.length === 0)
        return new Map();
    const [format, fileMode, symlinks] = await Promise.all([
        gitLine(root, ['rev-parse', '--show-object-format']),
        isEnabled(root, 'core.fileMode'),
        isEnabled(root, 'core.symlinks'),
    ]);
    const modeOf = (indexed, permissions) => {
        if (indexed === SYMLINK && !symlinks)
            return SYMLINK;
        return (fileMode ? (permissions & 0o100) !== 0 : indexed === EXECUTABLE) ? EXECUTABLE : REGULAR;
    };
    return lookAtEach(root, candidates, (file, { mode }) => {
        const stat = (0,external_node_fs_.lstatSync)(file);
        if (stat.isFile())
            return { mode: modeOf(mode, stat.mode), id: idOfFile(file, format) };
        if (!stat.isSymbolicLink())
            return undefined;
        const target = (0,external_node_fs_.readlinkSync)(file, 'buffer');
        return { mode: SYMLINK, id: blobHash(format, target.length).update(target).digest('hex') };
    });
}
/** By path. A file that is gone is left out, since an editor may be replacing it. Any other fault is thrown. */
async function lookAtEach(root, candidates, look) {
    const found = new Map();
    for (const [index, candidate] of candidates.entries()) {
        if (index % FILES_PER_TURN === 0)
            await (0,external_node_timers_promises_.setImmediate)();
        try {
            const result = look(onDisk(root, candidate.path), candidate);
            if (result !== undefined)
                found.set(candidate.path, result);
        }
        catch (error) {
            if (!isAbsence(error))
                throw error;
        }
    }
    return found;
}
async function isEnabled(root, setting) {
    return (await gitLine(root, ['config', '--type=bool', '--default=true', '--get', setting])) === 'true';
}
const blobHash = (format, size) => (0,external_node_crypto_.createHash)(format).update(`blob ${size}\0`);
const chunk = Buffer.allocUnsafe(1 << 20);
function idOfFile(path, format) {
    const file = (0,external_node_fs_.openSync)(path, 'r');
    try {
        const hash = blobHash(format, (0,external_node_fs_.fstatSync)(file).size);
        for (let size = (0,external_node_fs_.readSync)(file, chunk); size > 0; size = (0,external_node_fs_.readSync)(file, chunk))
            hash.update(chunk.subarray(0, size));
        return hash.digest('hex');
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./src/git/origin.ts



/** Git's own words are never passed on, because they may quote a URL with its credentials. */
const CAUSES = [
    [/not our ref|couldn't find remote ref|no such remote ref/i, 'origin does not have it'],
    [/unadvertised object/i, 'origin does not serve commits by id'],
    [/authentication|could not read (username|password)|permission denied|error: 40[13]/i, 'access was denied'],
    [/\.lock'/, 'another git process holds a lock'],
    [/unable to access|could not read from remote|not found/i, 'origin cannot be reached'],
];
/** The remote `origin`. Nothing here moves a ref, and all requests of an instance share one deadline. */
class Origin {
    #root;
    #deadline;
    constructor(root, timeoutMs) {
        this.#root = root;
        this.#deadline = Date.now() + timeoutMs;
    }
    /** The object behind the first of these full ref names that origin has. */
    async lookUp(refs) {
        const result = await this.#request(['ls-remote', 'origin', ...refs.flatMap((r) => [r, `${r}^{}`])]);
        if ('problem' in result)
            return result;
        const lines = result.output.split('\n').map((line) => line.split('\t'));
        const ids = new Map(lines.map(([id, ref]) => [ref, id]));
        const id = refs.map((ref) => ids.get(`${ref}^{}`) ?? ids.get(ref)).find(Boolean);
        return id === undefined ? { problem: 'origin has no such branch or tag' } : { id };
    }
    async fetch(id) {
        const shallow = (await gitLine(this.#root, ['rev-parse', '--is-shallow-repository'])) === 'true';
        const result = await this.#request([
            ...['-c', 'gc.auto=0', '-c', 'maintenance.auto=false', '-c', 'fetch.writeCommitGraph=false'],
            ...['fetch', '--quiet', '--no-tags', '--no-prune', '--no-recurse-submodules', '--no-write-fetch-head'],
            ...(shallow ? ['--depth=1'] : []),
            ...['origin', id],
        ]);
        return 'problem' in result ? result : undefined;
    }
    async #request(args) {
        // Without this check git would take the word for the name of a folder.
        if (!(await tryGit(this.#root, ['remote', 'get-url', 'origin'])).ok) {
            return { problem: 'there is no remote named origin' };
        }
        const env = gitEnvironment(await tokenVariables(this.#root));
        return new Promise((resolve, reject) => {
            // @actions/exec cannot stop a process, and a silent remote would hang the run.
            const child = (0,external_node_child_process_.spawn)('git', args, { cwd: this.#root, env, stdio: ['ignore', 'pipe', 'pipe'] });
            let output = '';
            let errors = '';
            child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
            child.stderr.setEncoding('utf8').on('data', (text) => (errors += text));
            const timer = setTimeout(() => {
                child.kill();
                // Git's own children may outlive it and hold the pipes open.
                child.stdout.destroy();
                child.stderr.destroy();
                resolve({ problem: 'origin took too long to answer' });
            }, Math.max(0, this.#deadline - Date.now()));
            child.on('error', (error) => {
                clearTimeout(timer);
                reject(error);
            });
            child.on('close', (status) => {
                clearTimeout(timer);
                if (status === 0)
                    resolve({ output });
                else
                    resolve({ problem: CAUSES.find(([sign]) => sign.test(errors))?.[1] ?? 'git failed' });
            });
        });
    }
}

;// CONCATENATED MODULE: ./src/git/repository.ts








const FETCH_TIMEOUT_MS = 120_000;
const OBJECT_ID = /^([0-9a-f]{40}|[0-9a-f]{64})$/i;
/** The real path of the root of the working tree that holds `directory`. */
async function repository_findRoot(directory) {
    if (!(await unlessAbsent((0,promises_.stat)(directory)))?.isDirectory()) {
        throw new errors/* UsageError */.eb(`There is no folder ${directory}. Set "directory" to the root of the build.`);
    }
    const args = ['rev-parse', '--show-toplevel'];
    const result = await tryGit(directory, args).catch((error) => {
        if (!(0,errors/* messageOf */.bD)(error).includes('Unable to locate executable'))
            throw error;
        throw new errors/* UsageError */.eb('git was not found. Install it and put it on the PATH.');
    });
    if (result.ok)
        return (0,promises_.realpath)(lineOf(result.stdout));
    const foreign = /(?:dubious ownership in repository at |unsafe repository \()'(.*)'/.exec(result.stderr)?.[1];
    if (foreign !== undefined) {
        throw new errors/* UsageError */.eb(`git refuses a repository that another user owns. If you trust it, run: git config --global --add safe.directory "${foreign}"`);
    }
    if (/not a git repository|must be run in a work tree/.test(result.stderr)) {
        throw new errors/* UsageError */.eb(`${directory} is not in a git working tree. Check the project out, or run "git init".`);
    }
    throw new errors/* UsageError */.eb(`${failureOf(args, result).message}. Make "git status" work in ${directory}.`);
}
/** Whether the folder is the root of a working tree, as a submodule is once it is checked out. */
async function isRoot(folder) {
    if (!(await statOf(folder, '.git')))
        return false;
    const result = await tryGit(folder, ['rev-parse', '--is-inside-work-tree', '--show-prefix']);
    return result.ok && result.stdout.toString() === 'true\n\n';
}
/** Undefined before the first commit. */
function headCommit(root) {
    return localCommit(root, 'HEAD');
}
/** Read from the commit itself, since a shallow clone hides its parents from every other command. */
async function parentsOf(root, commit) {
    const text = (await git(root, ['cat-file', 'commit', operand(commit)])).toString();
    const header = text.split('\n\n', 1)[0] ?? '';
    return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}
async function treeOf(root, commit) {
    return gitLine(root, ['rev-parse', '--verify', `${operand(commit)}^{tree}`]);
}
/** Finds a revision here, or else fetches it from origin. */
async function resolveCommit(root, revision, timeoutMs = FETCH_TIMEOUT_MS) {
    if (/^$|^[-^~]|\p{Cc}/u.test(revision))
        return { problem: `${JSON.stringify(revision)} is not a revision.` };
    const commit = await localCommit(root, revision);
    if (commit !== undefined)
        return { commit };
    const origin = new Origin(root, timeoutMs);
    const ancestry = /([~^]\d*)*$/.exec(revision)?.[0] ?? '';
    let found = await resolveName(root, origin, revision.slice(0, revision.length - ancestry.length));
    for (const parent of parentNumbers(ancestry)) {
        if ('problem' in found)
            break;
        const id = (await parentsOf(root, found.commit))[parent - 1];
        found = id === undefined ? { problem: 'there is no such ancestor' } : await findOrFetch(root, origin, id);
    }
    return 'problem' in found ? { problem: `Cannot get ${revision}: ${found.problem}.` } : found;
}
/** No tracked file differs from HEAD, and none is untracked. Files left out by a sparse checkout do not count. */
async function isClean(root) {
    const args = ['status', '--porcelain', '-z', '--no-renames', '--ignore-submodules=none'];
    // As a setting, unlike a flag, this also reaches submodules.
    const config = { ...DISTRUST_SHORTCUTS, 'status.showUntrackedFiles': 'normal' };
    const status = await git(root, args, { config });
    return status.length === 0 && !(await hasHiddenEdits(root));
}
/** `git status` does not look at files marked assume-unchanged or skip-worktree. */
async function hasHiddenEdits(root) {
    const entries = await listIndex(root);
    const marked = entries.filter(({ mark, mode }) => mark !== undefined && mode !== SUBMODULE);
    const found = await hashFiles(root, marked);
    for (const { path, mark, mode, id } of marked) {
        const file = found.get(path);
        if (file ? file.id !== id || file.mode !== mode : mark === 'assume-unchanged')
            return true;
    }
    for (const { path, mode } of entries) {
        if (mode !== SUBMODULE)
            continue;
        const folder = (0,external_node_path_.join)(root, path);
        if ((await isRoot(folder)) && (await hasHiddenEdits(folder)))
            return true;
    }
    return false;
}
function operand(revision) {
    if (revision.startsWith('-'))
        throw new Error(`${revision} is not a revision.`);
    return revision;
}
async function localCommit(root, revision) {
    const result = await tryGit(root, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], OFFLINE);
    const commit = lineOf(result.stdout);
    return result.ok && OBJECT_ID.test(commit) ? commit : undefined;
}
/** Which parent to take at each step: `~2^2` gives 1, 1, 2. */
function* parentNumbers(ancestry) {
    for (const [, operator, digits] of ancestry.matchAll(/([~^])(\d*)/g)) {
        const count = digits ? Number(digits) : 1;
        if (operator === '~')
            for (let i = 0; i < count; i++)
                yield 1;
        else if (count > 0)
            yield count;
    }
}
async function resolveName(root, origin, name) {
    if (OBJECT_ID.test(name))
        return findOrFetch(root, origin, name);
    const commit = await localCommit(root, name);
    if (commit !== undefined)
        return { commit };
    // Origin's HEAD is some other commit, and must not stand in for ours.
    if (name === 'HEAD' || name === '@')
        return { problem: 'there is no commit yet' };
    // Asking first spares a fetch of a commit that is here, which at depth 1 would cut off its history.
    const remote = await origin.lookUp(refsMeantBy(name));
    if ('id' in remote)
        return findOrFetch(root, origin, remote.id);
    const tracking = await localCommit(root, `refs/remotes/origin/${name}`);
    if (tracking !== undefined)
        return { commit: tracking };
    return /^[0-9a-f]{7,}$/i.test(name) ? { problem: 'only a full commit id can be fetched' } : remote;
}
function refsMeantBy(name) {
    const branch = /^(?:(?:refs\/)?remotes\/)?origin\/(.+)/.exec(name)?.[1];
    if (branch !== undefined)
        return [branch === 'HEAD' ? branch : `refs/heads/${branch}`];
    return name.startsWith('refs/') ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`];
}
async function findOrFetch(root, origin, id) {
    if (/^0+$/.test(id))
        return { problem: 'it names no commit' };
    let commit = await localCommit(root, id);
    if (commit !== undefined)
        return { commit };
    const failure = await origin.fetch(id);
    if (failure)
        return failure;
    commit = await localCommit(root, id);
    return commit === undefined ? { problem: 'it is not a commit' } : { commit };
}

;// CONCATENATED MODULE: ./src/git/checkout.ts







const COPIED_REFS = ['refs/heads', 'refs/remotes', 'refs/tags'];
/** The settings that decide which files git sees, and what it makes of their content. */
const CONTENT_SETTING = /^(filter\.|core\.(autocrlf|eol|filemode|symlinks|longpaths|attributesfile|excludesfile)$)/;
/**
 * Lays a commit out in an empty folder, as a repository of its own that borrows the objects of `root`.
 * Unlike `git worktree add`, this registers nothing in `root`, so deleting the folder is all the cleaning up.
 */
async function checkOut(root, commit, into) {
    const found = await resolveCommit(root, commit);
    if ('problem' in found)
        throw new Error(found.problem);
    await layOut(root, found.commit, (0,external_node_path_.resolve)(into));
}
async function layOut(root, commit, into) {
    await createRepository(root, commit, into);
    await copySettings(root, into);
    await writeFiles(root, commit, into);
    for (const { path, mode, id } of await listIndex(into)) {
        if (mode !== SUBMODULE)
            continue;
        const submodule = (0,external_node_path_.join)(root, path);
        if (!(await isRoot(submodule)))
            continue;
        const found = await resolveCommit(submodule, id);
        if ('problem' in found)
            throw new Error(`Submodule ${path}: ${found.problem}`);
        await layOut(submodule, id, (0,external_node_path_.join)(into, path));
    }
}
async function createRepository(root, commit, into) {
    const [format, refs, commonDir] = await Promise.all([
        gitLine(root, ['rev-parse', '--show-object-format']),
        git(root, ['for-each-ref', '--format=%(objectname) %(refname)', ...COPIED_REFS]),
        gitLine(root, ['rev-parse', '--git-common-dir']),
    ]);
    const source = (0,external_node_path_.resolve)(root, commonDir);
    const target = (0,external_node_path_.join)(into, '.git');
    await (0,promises_.mkdir)(into, { recursive: true });
    await git(into, ['init', '--quiet', '--template=', `--object-format=${format}`], {
        // HEAD and the refs are written as plain files below.
        env: { GIT_DEFAULT_REF_FORMAT: 'files' },
    });
    await (0,promises_.writeFile)((0,external_node_path_.join)(target, 'objects/info/alternates'), `${(0,external_node_path_.join)(source, 'objects')}\n`);
    await (0,promises_.writeFile)((0,external_node_path_.join)(target, 'packed-refs'), refs);
    await (0,promises_.writeFile)((0,external_node_path_.join)(target, 'HEAD'), `${commit}\n`);
    for (const file of ['shallow', 'info/attributes', 'info/exclude']) {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(target, file)), { recursive: true });
        await unlessAbsent((0,promises_.copyFile)((0,external_node_path_.join)(source, file), (0,external_node_path_.join)(target, file)));
    }
}
/** Otherwise git could see other files and modes there, or call a converted file changed. */
async function copySettings(root, into) {
    const [wanted, present] = await Promise.all([contentSettings(root), contentSettings(into)]);
    for (const [name, value] of wanted) {
        if (present.get(name) !== value)
            await git(into, ['config', '--local', '--', name, value]);
    }
}
async function contentSettings(root) {
    const settings = new Map();
    for (const record of recordsOf(await git(root, ['config', '--list', '-z']))) {
        const [name = '', ...lines] = record.split('\n');
        if (CONTENT_SETTING.test(name))
            settings.set(name, lines.length === 0 ? 'true' : lines.join('\n'));
    }
    return settings;
}
/** The user's repository does the writing: only it has the keys of its filters and can fetch missing blobs. */
async function writeFiles(root, commit, into) {
    await git(into, ['read-tree', '--reset', '-u', '--no-recurse-submodules', commit], {
        env: {
            ...(await tokenVariables(root)),
            GIT_DIR: await gitLine(root, ['rev-parse', '--absolute-git-dir']),
            GIT_WORK_TREE: into,
            GIT_INDEX_FILE: (0,external_node_path_.join)(into, '.git/index'),
        },
        config: {
            'core.sparseCheckout': 'false',
            'index.sparse': 'false',
            // The shared half of a split index would land in the user's repository.
            'core.splitIndex': 'false',
            'core.ignoreStat': 'false',
            'core.fsmonitor': '',
            'core.hooksPath': (0,external_node_path_.join)(into, '.git/hooks'),
            'gc.auto': '0',
            'maintenance.auto': 'false',
        },
    });
}

;// CONCATENATED MODULE: ./src/git/conversions.ts
// Tells which files need not be hashed. Git calls a file unchanged even if line endings, `ident`, an encoding or a
// filter such as LFS make its bytes differ from its blob. A test sees the bytes, so those are what keys must cover.





/** Up to this size, reading all files takes about as long as finding out which of them need it. */
const MOST_BYTES_READ_WHOLE = 32 << 20;
/** All files but those with none of the attributes whose conversion can keep a file's size. */
const WITH_CONVERTING_ATTRIBUTE = ':(exclude,attr:!filter !ident !working-tree-encoding)';
/** Of the entries that git calls unchanged, the paths whose bytes are those of their blob, and need not be read. */
async function storedAsOnDisk(root, tracked) {
    // A sparse checkout may lack the blobs of the files that it leaves out, and git would fetch them to tell their size.
    if (tracked.some(({ mark }) => mark === 'skip-worktree'))
        return new Set();
    const unchanged = tracked.filter(({ doubtful }) => !doubtful);
    const sizes = await lookAtEach(root, unchanged, (file) => (0,external_node_fs_.lstatSync)(file).size);
    if ((0,collections/* sum */.cz)(sizes.values()) <= MOST_BYTES_READ_WHOLE)
        return new Set();
    const [stored, attributed] = await Promise.all([
        blobSizes(root),
        git(root, ['ls-files', '-z', '--', WITH_CONVERTING_ATTRIBUTE]),
    ]);
    const converted = new Set(recordsOf(attributed));
    const isAsStored = ({ path, id }) => stored.has(id) && stored.get(id) === sizes.get(path) && !converted.has(path);
    return new Set(unchanged.filter(isAsStored).map(({ path }) => path));
}
/** By id, for the blobs of HEAD that are here. Empty before the first commit. */
async function blobSizes(root) {
    const { stdout } = await tryGit(root, ['ls-tree', '-r', '-l', '-z', 'HEAD'], OFFLINE);
    const sizes = new Map();
    for (const record of recordsOf(stdout)) {
        const [, id, size] = /^\d+ blob (\w+) +(\d+)\t/.exec(record) ?? [];
        if (id !== undefined)
            sizes.set(id, Number(size));
    }
    return sizes;
}

;// CONCATENATED MODULE: ./src/git/symlinks.ts





/** New ids for the links, covering all that can be read through them: an edit there changes the link too. */
async function idsThroughLinks(root, files, links) {
    const ids = new Map();
    if (links.length === 0)
        return ids;
    const realRoot = await (0,promises_.realpath)(root);
    const targets = new Map(await Promise.all(links.map(async (link) => [link, await targetOf(realRoot, link)])));
    const contents = symlinks_contentsOf(files, targets);
    for (const [link, target] of targets) {
        const reached = (0,collections/* closure */.Cx)(target === undefined ? [] : [target], (path) => contents.get(path)?.onward ?? []);
        const parts = [...reached].flatMap((path) => [path, contents.get(path)?.digest ?? '']);
        ids.set(link, `link:${(0,base_digest/* digestOf */.ol)([files.get(link) ?? '', ...parts])}`);
    }
    return ids;
}
/** Where the link ends up, from the root. Undefined if that is nowhere, or outside the repository. */
async function targetOf(root, link) {
    const real = await unlessAbsent((0,promises_.realpath)(onDisk(root, link), 'buffer')).catch((error) => {
        // The build cannot read through such a link either.
        if (['EACCES', 'EPERM', 'ENAMETOOLONG'].includes((0,errors/* codeOf */.$N)(error) ?? ''))
            return undefined;
        throw error;
    });
    return real && relativeIfInside(root, decodePath(real));
}
function symlinks_contentsOf(files, targets) {
    const members = new Map();
    for (const target of targets.values())
        if (target !== undefined)
            members.set(target, []);
    for (const path of files.keys()) {
        for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
            members.get(path.slice(0, end))?.push(path);
        }
        members.get('')?.push(path);
    }
    const contents = new Map();
    for (const [target, paths] of members) {
        paths.sort();
        contents.set(target, {
            digest: (0,base_digest/* digestOf */.ol)(paths.flatMap((path) => [path, files.get(path) ?? '', targets.get(path) ?? ''])),
            onward: paths.flatMap((path) => targets.get(path) ?? []),
        });
    }
    return contents;
}

;// CONCATENATED MODULE: ./src/git/snapshot.ts
// Identifies every file of the working tree by its content. Keys are made of these ids, so an edit that left an id
// unchanged would be a false green.









/** Reads the working tree, and writes nothing. The files come sorted by path. */
async function takeSnapshot(root) {
    const entries = (await entriesOf(root)).sort((a, b) => (a.path < b.path ? -1 : 1));
    const files = new Map(entries.map(({ path, mode, id }) => [path, mode === EXECUTABLE ? `${id}+x` : id]));
    const links = entries.filter(({ mode }) => mode === SYMLINK).map(({ path }) => path);
    for (const [path, id] of await idsThroughLinks(root, files, links))
        files.set(path, id);
    return { files, untracked: new Set(entries.filter(({ tracked }) => !tracked).map(({ path }) => path)) };
}
async function entriesOf(root) {
    const listing = await listWorkTree(root);
    const entries = [];
    const candidates = listing.untracked.map((path) => ({ path }));
    const asStored = await storedAsOnDisk(root, listing.tracked);
    for (const { path, mode, id } of listing.tracked) {
        if (asStored.has(path))
            entries.push({ path, mode, id, tracked: true });
        else
            candidates.push({ path, mode, id });
    }
    const blobs = await hashFiles(root, candidates);
    for (const { path, id } of candidates) {
        const blob = blobs.get(path);
        if (blob)
            entries.push({ ...blob, path, tracked: id !== undefined });
    }
    const others = candidates.filter(({ path }) => !blobs.has(path));
    const stats = await Promise.all(others.map(({ path }) => statOf(root, path)));
    for (const folder of others.filter((_, i) => stats[i]?.isDirectory())) {
        for (const entry of await folderEntries(root, folder))
            entries.push(entry);
    }
    return withoutPathsBehindLinks(entries);
}
/** Git does not list what is in a submodule or a nested repository. */
async function folderEntries(root, { path, mode, id }) {
    const folder = (0,external_node_path_.join)(root, path);
    const tracked = mode === SUBMODULE;
    if (await isRoot(folder)) {
        const [commit, inner] = await Promise.all([headCommit(folder), entriesOf(folder)]);
        return [
            { path, mode: SUBMODULE, id: commit ?? 'no-commit', tracked },
            ...inner.map((entry) => ({
                ...entry,
                path: `${path}/${entry.path}`,
                tracked: tracked && entry.tracked,
            })),
        ];
    }
    // A folder that took the place of a tracked file has been listed as untracked files.
    if (id !== undefined && !tracked)
        return [];
    // A build can read what was copied to where a submodule belongs.
    const strays = await hashFiles(root, await filesUnder(root, path));
    const entries = Array.from(strays, ([stray, blob]) => ({ ...blob, path: stray, tracked: false }));
    if (tracked)
        entries.push({ path, mode: SUBMODULE, id: `not-checked-out:${id ?? ''}`, tracked });
    return entries;
}
async function filesUnder(root, folder) {
    const files = [];
    for (const name of (await unlessAbsent((0,promises_.readdir)(onDisk(root, folder), 'buffer'))) ?? []) {
        const path = `${folder}/${decodePath(name)}`;
        if (path.endsWith('/.git'))
            continue;
        files.push((await statOf(root, path))?.isDirectory() ? await filesUnder(root, path) : [{ path }]);
    }
    return files.flat();
}
/** When a link takes the place of a tracked folder, the old paths still lead somewhere, but git drops them. */
function withoutPathsBehindLinks(entries) {
    const links = new Set(entries.filter((e) => e.mode === SYMLINK && !e.tracked).map(({ path }) => path));
    if (links.size === 0)
        return entries;
    return entries.filter(({ path }) => !(0,base_paths/* isWithinAny */.U5)((0,base_paths/* parentOf */.gN)(path), links));
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;// CONCATENATED MODULE: ./src/gradle/portable-paths.ts


const slashed = (path) => path.replaceAll(external_node_path_.sep, '/');
function portable_paths_relativeIfInside(dir, path) {
    const rest = (0,external_node_path_.relative)(dir, path);
    return rest === '..' || rest.startsWith(`..${external_node_path_.sep}`) || (0,external_node_path_.isAbsolute)(rest) ? undefined : slashed(rest);
}
/** Makes keys agree between machines: the path `/work/app/src` becomes `src`, and in a text `${repository}/src`. */
class PortablePaths {
    #root;
    /** Those of Gradle's own folders that the repository holds. */
    nestedTools;
    #marks;
    /** @param tools Gradle's own folders by name. They count as outside even if the repository holds them. */
    constructor(root, tools) {
        this.#root = root;
        this.nestedTools = Object.values(tools).filter((dir) => portable_paths_relativeIfInside(root, dir));
        this.#marks = Object.entries(tools).map(([name, dir]) => [dir, `\${${name}}`]);
        this.#marks.push([root, base_paths/* ROOT_MARK */.fK]);
        this.#marks.sort(([a], [b]) => b.length - a.length);
    }
    path = (path) => this.nestedTools.some((dir) => portable_paths_relativeIfInside(dir, path) !== undefined)
        ? slashed(path)
        : (portable_paths_relativeIfInside(this.#root, path) ?? slashed(path));
    text = (text) => this.#marks.reduce((done, [dir, mark]) => replaceFolder(done, dir, mark), text);
}
/** Replaces a folder where its name ends, so that `/work/app` leaves `/work/app2` alone. */
function replaceFolder(text, dir, mark) {
    const [first = '', ...rest] = text.split(dir);
    return first + rest.map((after) => (/^[\w.-]/.test(after) ? dir : mark) + after).join('');
}

;// CONCATENATED MODULE: ./src/gradle/process/console.ts
// Gradle's console is shown to the user, and consulted for the cause of a failure. No verdict rests on it.
const NOISE = /^(> Task \S+ (SKIPPED|NO-SOURCE|UP-TO-DATE)|BUILD (SUCCESSFUL|FAILED) in .*|\d+ actionable tasks?: .*|\* Try:|> (Run with --\S+ .*|Get more help at .*)|\* Get more help at .*|=+|-+)$/;
const KEPT_LINES = 400;
const LONGEST_KEPT_LINE = 4000;
function isTaskHeading(line) {
    return line.startsWith('> Task :');
}
/** Keeps the end of the output, and passes on what is worth showing. */
class BuildConsole {
    #lines = [];
    #show;
    /** Whether Gradle has given "What went wrong" for a failure that is not a task's. */
    sawStrayFailure = false;
    constructor(show) {
        this.#show = show;
    }
    accept = (line) => {
        this.sawStrayFailure ||=
            this.#lines.at(-1) === '* What went wrong:' && !line.startsWith('Execution failed for task');
        if (this.#lines.push(line.slice(0, LONGEST_KEPT_LINE)) > 2 * KEPT_LINES)
            this.#lines.splice(0, KEPT_LINES);
        if (line.trim() !== '' && !NOISE.test(line))
            this.#show?.(line);
    };
    /** Gradle's own account of a failure, or else the last lines. */
    cause() {
        const text = this.#lines.join('\n');
        const account = /^\* What went wrong:\n([^]*?)(?=^\* (?:Try|Exception is):|(?![^]))/m.exec(text)?.[1];
        return (account ?? text.trim().split('\n').slice(-8).join('\n')).trim();
    }
}

// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(80546);
var cross_spawn_default = /*#__PURE__*/__webpack_require__.n(cross_spawn);
;// CONCATENATED MODULE: ./src/base/text.ts
// Text in whatever encoding an editor or a tool saved it.
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const STRICT = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
/** Windows-1252 from 0x80 to 0x9f. From there on it is Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** By the byte-order mark, or else by the zero that goes with a first character from ASCII. */
function utf16Of([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second))
        return 'utf-16be';
    return undefined;
}
/** A whole file, less its byte-order mark. */
function decodeFile(bytes) {
    const wide = utf16Of(bytes);
    return wide ? new TextDecoder(wide).decode(bytes) : decodeMixed(bytes).replace(/^\uFEFF/, '');
}
/**
 * UTF-8, in which any other byte is read as Windows-1252. That is a guess, but unlike replacement characters
 * it keeps different names apart.
 */
function decodeMixed(bytes) {
    try {
        return STRICT.decode(bytes);
    }
    catch {
        let text = '';
        let start = 0;
        for (let at = 0; at < bytes.length;) {
            const length = sequenceAt(bytes, at);
            if (length === 0) {
                const byte = bytes[at] ?? 0;
                if (at > start)
                    text += UTF8.decode(bytes.subarray(start, at));
                text += WINDOWS[byte - 0x80] ?? String.fromCharCode(byte);
                start = at + 1;
            }
            at += length || 1;
        }
        return text + UTF8.decode(bytes.subarray(start));
    }
}
/** How much of a chunk can be decoded without the next one. */
function wholeCharacters(bytes) {
    for (let back = 1; back <= 3; back++) {
        if (lengthFrom(bytes[bytes.length - back] ?? 0) > back)
            return bytes.length - back;
    }
    return bytes.length;
}
function lengthFrom(first) {
    if (first < 0xc2)
        return first < 0x80 ? 1 : 0;
    return first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf5 ? 4 : 0;
}
/** 0 if no sequence of UTF-8 starts there. */
function sequenceAt(bytes, at) {
    const length = lengthFrom(bytes[at] ?? 0);
    for (let next = 1; next < length; next++)
        if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80)
            return 0;
    return length;
}

;// CONCATENATED MODULE: ./src/gradle/process/executable.ts
// Which program stands for Gradle, and how to start it.



/** @param executable A name on the PATH or an absolute path. By default the wrapper, else `gradle`. */
function commandFor(directory, executable, windows) {
    const chosen = executable ?? 'gradlew';
    if (!/^gradlew(\.bat)?$/i.test((0,external_node_path_.basename)(chosen)))
        return [chosen];
    // One workflow may name the wrapper for a matrix of systems.
    const stem = (0,external_node_path_.resolve)(directory, chosen).replace(/\.bat$/i, '');
    const wrapper = windows ? `${stem}.bat` : stem;
    if (!(0,external_node_fs_.existsSync)(wrapper))
        return [(0,external_node_path_.isAbsolute)(chosen) ? wrapper : (executable ?? 'gradle')];
    return windows ? [wrapper] : asScript(wrapper);
}
/** A commit or a checkout on Windows may have cost the script its run bit, or given it CRLF. It is left as it is. */
function asScript(path) {
    let bytes;
    try {
        bytes = (0,external_node_fs_.readFileSync)(path);
    }
    catch {
        // Starting it will tell what is wrong.
        return [path];
    }
    const script = decodeFile(bytes).replaceAll('\r\n', '\n');
    const shell = /^#!.*\bbash\b/.test(script) ? 'bash' : 'sh';
    // The script finds its jar through $0, which is the word after its text.
    if (script !== bytes.toString() && !script.includes('\0'))
        return [shell, '-c', script, path];
    return isExecutable(path) ? [path] : [shell, path];
}
function isExecutable(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/gradle/process/supervise.ts
// Ends Gradle's client, which makes the daemon cancel the build.

const supervise_WINDOWS = process.platform === 'win32';
const GRACE_MS = 5000;
/** Stops the client on the signal, or if this process is killed. Call the result once the client has ended. */
function supervise(client, signal) {
    const pid = String(client.pid);
    let lastResort;
    const stop = () => {
        // On Windows the child is cmd.exe, whose end would leave the client running.
        if (supervise_WINDOWS)
            (0,external_node_child_process_.spawn)('taskkill', ['/pid', pid, '/t', '/f'], { stdio: 'ignore' }).on('error', ignore);
        else
            client.kill('SIGTERM');
        lastResort = setTimeout(() => client.kill('SIGKILL'), GRACE_MS);
    };
    if (client.pid === undefined)
        return ignore;
    signal.addEventListener('abort', stop);
    // A build that outlived us would write into the next run's folders. The pipe closes however we end.
    const watchdog = supervise_WINDOWS
        ? undefined
        : (0,external_node_child_process_.spawn)('/bin/sh', ['-c', 'read -r line || kill "$0"', pid], { stdio: ['pipe', 'ignore', 'ignore'] });
    watchdog?.on('error', ignore).stdin.on('error', ignore);
    return () => {
        signal.removeEventListener('abort', stop);
        clearTimeout(lastResort);
        watchdog?.stdin.end('\n');
    };
}
function ignore() {
    // Without these helpers the build only takes longer to stop.
}

;// CONCATENATED MODULE: ./src/gradle/process/file-watch.ts

const POLL_MS = 100;
/** Tells the reader of a growing file when to look again: on a timer, and at each write to a watched file. */
class FileWatch {
    #watcher;
    #timer;
    #resolve;
    #isDue = false;
    #isOver = false;
    /** @param watched A file whose writer may be waiting for the reader, so that no write should wait for the timer. */
    constructor(watched) {
        const wake = this.#wake;
        this.#timer = setInterval(wake, POLL_MS).unref();
        try {
            this.#watcher =
                watched === undefined ? undefined : (0,external_node_fs_.watch)(watched, { persistent: false }, wake).on('error', wake);
        }
        catch {
            // Where files cannot be watched, the timer is enough.
        }
    }
    /** Resolves when it is time to look, to whether the writer has ended. */
    async next() {
        if (!this.#isDue && !this.#isOver)
            await new Promise((resolve) => (this.#resolve = resolve));
        this.#isDue = false;
        return this.#isOver;
    }
    end = () => {
        clearInterval(this.#timer);
        this.#watcher?.close();
        this.#isOver = true;
        this.#wake();
    };
    #wake = () => {
        this.#isDue = true;
        this.#resolve?.();
    };
}

;// CONCATENATED MODULE: ./src/gradle/process/tail.ts
// Reads Gradle's console log and Ripple's event log line by line, while the build is still writing them.




const CHUNK_BYTES = 1 << 16;
const NEWLINE = 10;
/** A longer line of the console is cut. */
const LONGEST_SHOWN_LINE = 64 << 10;
/** The event log is held in memory whole, and no event may be cut. */
const LONGEST_EVENT = 64 << 20;
const MOST_EVENT_BYTES = 512 << 20;
/** Reads a growing file. It keeps a bounded part of each line, so no output can fill the memory. */
class LineReader {
    #file;
    #exact;
    #onLine;
    #buffer = Buffer.alloc(CHUNK_BYTES);
    #position;
    #pieces = [];
    #length = 0;
    /** @param exact Whether to refuse what is too long, instead of cutting it. */
    constructor(file, position, exact, onLine) {
        this.#file = file;
        this.#position = position;
        this.#exact = exact;
        this.#onLine = onLine;
    }
    async drain() {
        const { size } = await this.#file.stat();
        if (this.#exact && size > MOST_EVENT_BYTES)
            throw tooLarge('The log of results', MOST_EVENT_BYTES);
        while (this.#position < size) {
            const { bytesRead } = await this.#file.read(this.#buffer, 0, CHUNK_BYTES, this.#position);
            if (bytesRead === 0)
                return;
            this.#position += bytesRead;
            let rest = this.#buffer.subarray(0, bytesRead);
            for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
                this.#keep(rest.subarray(0, end));
                this.#deliver(true);
                rest = rest.subarray(end + 1);
            }
            this.#keep(rest);
        }
    }
    finish() {
        if (this.#length > 0)
            this.#deliver(false);
    }
    #keep(bytes) {
        const room = (this.#exact ? LONGEST_EVENT : LONGEST_SHOWN_LINE) - this.#length;
        if (this.#exact && bytes.length > room)
            throw tooLarge('The result of one test or task', LONGEST_EVENT);
        if (room > 0)
            this.#pieces.push(Buffer.from(bytes.subarray(0, room)));
        this.#length += bytes.length;
    }
    #deliver(ended) {
        const bytes = Buffer.concat(this.#pieces);
        const line = decodeMixed(bytes).replace(/\r$/, '') + (bytes.length < this.#length ? ' …' : '');
        this.#pieces = [];
        this.#length = 0;
        this.#onLine(line, ended);
    }
}
function tooLarge(what, bytes) {
    return new errors/* UsageError */.eb(`${what} is larger than the limit of ${bytes >> 20} MiB, so there is no verdict. Shorten the names and messages of the tests, or run fewer in one job.`);
}
/**
 * Delivers each line that is appended to a file until the work has ended. If a line is refused, it still
 * waits for the work, which would otherwise go on in a folder that is being removed.
 *
 * @param work Gets a descriptor that appends to the file.
 * @param kind A long line of the console is cut. No event may be lost, so a long one is refused.
 */
async function tailFile(path, work, onLine, kind = 'events') {
    const file = await (0,promises_.open)(path, 'a+', 0o600);
    const watch = new FileWatch(kind === 'events' ? path : undefined);
    let ended;
    try {
        const reader = new LineReader(file, (await file.stat()).size, kind === 'events', onLine);
        const running = work(file.fd);
        ended = Promise.allSettled([running]).then(watch.end);
        for (let over = false; !over;) {
            over = await watch.next();
            await reader.drain();
        }
        reader.finish();
        return await running;
    }
    finally {
        await ended;
        watch.end();
        await file.close();
    }
}
/** Delivers the lines of a console's log that is complete. */
async function readLog(path, onLine) {
    const file = await (0,promises_.open)(path);
    try {
        const reader = new LineReader(file, 0, false, onLine);
        await reader.drain();
        reader.finish();
    }
    finally {
        await file.close();
    }
}

;// CONCATENATED MODULE: ./src/gradle/process/launcher.ts







const BUILD_FILES = ['settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts'];
/** The build's code must not see the action's inputs, nor the runner's credentials. */
const WITHHELD = /^(INPUT_|ACTIONS_.*TOKEN)/i;
function hasBuild(directory) {
    return BUILD_FILES.some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, name)));
}
/** Starts Gradle's client, and stops it on a signal, which makes the daemon cancel the build. */
class Launcher {
    #options;
    #command;
    #windows = process.platform === 'win32';
    constructor(options) {
        if (!hasBuild(options.directory)) {
            throw new errors/* UsageError */.eb(`There is no Gradle build in ${options.directory}. Set \`directory\` to the folder that holds settings.gradle.`);
        }
        this.#options = options;
        this.#command = commandFor(options.directory, options.executable, this.#windows);
    }
    /** Resolves to the exit status. Throws the signal's reason once Gradle has stopped for it. */
    run(args, onLine) {
        return tailFile(this.#options.log, (output) => this.#spawn(args, output), onLine, 'console');
    }
    async #spawn(args, output) {
        const { directory, env, signal } = this.#options;
        signal.throwIfAborted();
        if (this.#windows && args.some((word) => /[\r\n]/.test(word))) {
            throw new errors/* UsageError */.eb('Windows cannot pass Gradle an argument with a line break. Set the property through a variable named ORG_GRADLE_PROJECT_<name>.');
        }
        const [command, ...leading] = this.#command;
        const child = cross_spawn_default()(command, [...leading, ...args], {
            cwd: directory,
            env: Object.fromEntries(Object.entries(env).filter(([name]) => !WITHHELD.test(name))),
            stdio: ['ignore', output, output],
        });
        const release = supervise(child, signal);
        try {
            const status = await new Promise((done, fail) => {
                child.on('error', (error) => {
                    fail(launcher_explain(error, command));
                });
                child.on('exit', (code) => {
                    done(code ?? 1);
                });
            });
            signal.throwIfAborted();
            return status;
        }
        finally {
            release();
        }
    }
}
function launcher_explain(error, command) {
    switch ((0,errors/* codeOf */.$N)(error)) {
        case 'ENOENT':
            return new errors/* UsageError */.eb(`Cannot find ${command}. Commit the Gradle wrapper, put gradle on the PATH, or set \`gradle\` to the executable.`);
        case 'EACCES':
            return new errors/* UsageError */.eb(`Cannot execute ${command}. Set \`gradle\` to an executable file, such as bin/gradle.`);
        default:
            return error;
    }
}

;// CONCATENATED MODULE: ./src/gradle/credentials.ts
const CREDENTIAL = /token|password|passphrase|secret|(gpr|api|access|signing)[._-]?key/i;
const SHORTEST = 16;
/**
 * Replaces the value of each token or password by `set`, since a job's token is new every time and would change
 * every key. A task that declares one as an input still has its value in its own key.
 */
function withoutCredentials(settings) {
    const isCredential = (label, value) => CREDENTIAL.test(label) && value.length - value.indexOf('=') > SHORTEST;
    return Object.fromEntries(Object.entries(settings).map(([label, value]) => [label, isCredential(label, value) ? 'set' : value]));
}

;// CONCATENATED MODULE: ./src/gradle/read-model/trusted-types.ts
// Whose declared inputs are believed. A plain run on a clean checkout executes every task, so a build works even if
// a task reads files that it does not declare. Only the types below are known not to, and only as plainly set up.
// Listing a type that can read more is a false green: an edit to such a file would not run the task.


const KOTLIN = 'org.jetbrains.kotlin.gradle';
const KOTLIN_TEST_REPORT = `${KOTLIN}.testing.internal.KotlinTestReport`;
/** An argument that loads more code into a compiler, or hands it a file. */
const EXTENDS_COMPILER = /[[\t](@|-(A|P\b|Xplugin|processor|-processor|-patch-module|-system|\S*path))|[/\\]/i;
/** Kotlin's plugin puts these on the plugin path of every compilation. */
const KOTLIN_SCRIPTING = /^(kotlin-(scripting-|script-runtime|stdlib)|annotations-\d)/;
const filesOf = (task, property) => task.inputs
    .filter((input) => input.property === property)
    .flatMap(({ paths, trees }) => [...paths, ...trees.map(({ root }) => root)]);
const isPlainJavac = (task) => filesOf(task, 'options.annotationProcessorPath').length === 0 &&
    !EXTENDS_COMPILER.test(task.settings['options.compilerArgs'] ?? '/') &&
    task.settings['options.forkOptions.executable'] === 'null';
const isPlainKotlin = (task) => filesOf(task, 'pluginClasspath').every((path) => KOTLIN_SCRIPTING.test((0,external_node_path_.basename)(path))) &&
    !EXTENDS_COMPILER.test(task.settings['compilerOptions.freeCompilerArgs'] ?? '/');
const always = () => true;
/** By exact type, since a subclass can do anything. */
const TRUSTED_TYPES = new Map([
    ['org.gradle.api.tasks.compile.JavaCompile', isPlainJavac],
    [`${KOTLIN}.tasks.KotlinCompile`, isPlainKotlin],
    ...[
        ...['Copy', 'Sync', 'Delete', 'WriteProperties', 'testing.TestReport'].map((name) => `org.gradle.api.tasks.${name}`),
        ...['Jar', 'War', 'Zip', 'Tar'].map((name) => `org.gradle.api.tasks.bundling.${name}`),
        'org.gradle.jvm.tasks.Jar',
        'org.gradle.language.jvm.tasks.ProcessResources',
        'org.gradle.testing.jacoco.tasks.JacocoReport',
        'org.gradle.testing.jacoco.tasks.JacocoCoverageVerification',
        `${KOTLIN}.plugin.diagnostics.CheckKotlinGradlePluginConfigurationErrors`,
        KOTLIN_TEST_REPORT,
    ].map((type) => [type, always]),
]);
/** Whether the task reads nothing but what it declares. An action or filter that was added to it may read more. */
function isTrusted(task) {
    return task.code?.addedBy.length === 0 && TRUSTED_TYPES.get(task.types[0] ?? '')?.(task) === true;
}
/** How far beyond its declared inputs a task that is not trusted may read. */
function undeclaredReadsOf(raw, { role, inputs }) {
    // Compilers and copies work through their sources, whatever is added to them.
    if (role === 'compiles' || role === 'ships')
        return 'nearby';
    const isAdHoc = raw.types[0] === 'org.gradle.api.DefaultTask' && raw.code?.addedBy.includes('build');
    const declaresFiles = [...inputs.paths, ...inputs.trees.map(({ root }) => root)].some((path) => !(0,base_paths/* isOutside */._K)(path));
    const startsProcess = 'workingDir' in raw.settings;
    return isAdHoc || raw.code?.author === 'build' || startsProcess || !declaresFiles ? 'project' : 'nearby';
}
/** Whether a type that is not cacheable still declares all settings that decide what it does. `Delete` does not declare its targets. */
function declaresItsSettings({ types: [type = 'org.gradle.api.DefaultTask'] }) {
    return type === 'org.gradle.api.DefaultTask' || (TRUSTED_TYPES.has(type) && !type.endsWith('.Delete'));
}

;// CONCATENATED MODULE: ./src/gradle/read-model/assemble-logic.ts
// Decides whether the model shows all that build logic did to a task. If it does, the task's key needs no script's text.






/** Of a task without actions. */
const NO_LOGIC = {
    opaque: undefined,
    hasOwnCode: false,
    settings: {},
    libraries: [],
    wiring: '',
};
/** @param inputs For a Test task, all but its class path. */
function logicOf(task, inputs, portable) {
    const { logic } = task;
    if (!logic)
        return NO_LOGIC;
    const settings = (0,collections/* mapValues */.LG)(withoutCredentials(logic.facts), portable.text);
    const opaque = logic.opaque ?? opaqueType(task, logic) ?? outsideFileIn(settings);
    if (opaque !== undefined)
        return { ...NO_LOGIC, opaque, hasOwnCode: logic.hasOwnCode };
    // Where a library lies differs from machine to machine.
    const nameOf = (path) => ((0,base_paths/* isOutside */._K)(portable.path(path)) ? (0,external_node_path_.basename)(path) : portable.path(path));
    const wiring = inputs.flatMap(({ property, paths, trees, patterns }) => [
        property,
        ...[...paths, ...trees.map(({ root }) => root)].map(nameOf),
        ...patterns.map(portable.text),
    ]);
    return {
        opaque,
        hasOwnCode: logic.hasOwnCode,
        settings,
        libraries: logic.libraries.map(portable.path),
        wiring: (0,base_digest/* digestOf */.ol)([...wiring, ...task.outputs.map(nameOf)]),
    };
}
function opaqueType(task, { cacheable }) {
    const name = task.types[0]?.split('.').at(-1) ?? '';
    return cacheable || declaresItsSettings(task) ? undefined : `its type, ${name}, is not cacheable`;
}
/** The path of such a file differs from job to job, and so would the key. */
function outsideFileIn(settings) {
    const isOutsidePath = (value) => /(^|[[\s])(\/|[A-Z]:\\)|[/\\]\.\.[/\\]/.test(value);
    const held = Object.entries(settings).filter(([label]) => /^(variable|property) /.test(label));
    return held.some(([, value]) => isOutsidePath(value))
        ? 'its code uses a file outside the repository'
        : undefined;
}

;// CONCATENATED MODULE: ./src/gradle/read-model/task-kinds.ts
// Tells what a task is for, from its type, its group and the words of its name.

const COVERAGE_GATE = 'org.gradle.testing.jacoco.tasks.JacocoCoverageVerification';
const ROLES_BY_TYPE = [
    [/^org\.gradle\.(testing\.jacoco\.tasks\.JacocoReport|api\.tasks\.testing\.TestReport)$/, 'reports'],
    [
        /^org\.gradle\..*\.(AbstractCompile|ProcessResources)$|^org\.jetbrains\.kotlin\..*\.AbstractKotlinCompile$/,
        'compiles',
    ],
    [/^org\.gradle\.api\.tasks\.Delete$/, 'cleans'],
    [/^org\.gradle\.api\.(publish\.|tasks\.AbstractCopyTask$)/, 'ships'],
    // It looks at the build's own set-up, and every Kotlin compilation depends on it.
    [/\.CheckKotlinGradlePluginConfigurationErrors$/, 'other'],
];
const VERIFYING_WORD = /^(check(style)?|\w*lint(er)?|format(ter)?|fmt|spotless|verify|validate|detekt|pmd|spotbugs|style)$/;
const PRODUCING_WORD = /^(gen|generate|make|build|create|copy|prepare|compile|process|download|start|stop|write)$/;
function kindOf(task) {
    if (!task.hasActions)
        return 'lifecycle';
    if (!task.enabled)
        return 'disabled';
    if (task.test)
        return 'test';
    // The gate has no outputs before Gradle 8, yet its inputs say all about it.
    return task.outputs.length > 0 || task.types.includes(COVERAGE_GATE) ? 'output' : 'effect';
}
/**
 * @param beforeTests A Test task depends on it. Set-up is often filed under verification, beside its tests.
 * @param trusted It does only what its type does. A report that does more may be a gate.
 */
function roleOf(task, beforeTests, trusted) {
    const [, byType] = ROLES_BY_TYPE.find(([pattern]) => task.types.some((type) => pattern.test(type))) ?? [];
    if (byType)
        return byType === 'reports' && !trusted ? 'verifies' : byType;
    if (task.test)
        return 'verifies';
    const words = (0,base_names/* wordsOf */.Z9)(task.name);
    if (words.some((word) => PRODUCING_WORD.test(word)))
        return 'other';
    const ends = [words[0], words.at(-1)];
    const filedAsCheck = task.group?.toLowerCase() === 'verification' && !beforeTests;
    return task.verification || filedAsCheck || ends.some((word) => VERIFYING_WORD.test(word ?? ''))
        ? 'verifies'
        : 'other';
}

;// CONCATENATED MODULE: ./src/gradle/read-model/assemble-task.ts
// Turns what the init script wrote about one task into a task of the model.







const CLASSPATH_PROPERTIES = new Set(['stableClasspath', 'classpath', 'candidateClassFiles']);
const NO_MENTIONS = { strings: [], climbs: false, lists: false, tasks: [], isOwn: false };
function assembleTask(task, project, context) {
    const { portable } = context;
    const trusted = isTrusted(task) && !context.failsForTests;
    const role = roleOf(task, context.beforeTests, trusted);
    const declared = task.inputs.filter((input) => !(task.test && CLASSPATH_PROPERTIES.has(input.property)));
    const inputs = inputsOf(declared, portable);
    // What tests read is found from their classes. A Test task's own code matters only if the build added to it.
    const hasOwnCode = task.code?.author === 'build' || task.code?.addedBy.includes('build') === true;
    const code = trusted || (task.test && !hasOwnCode) ? null : task.code;
    const closureValues = Object.entries(withoutCredentials(code?.values ?? {})).map(([name, value]) => [`actions[${name}]`, value]);
    const unreadable = task.unknown.length > 0 ? `Gradle cannot tell its ${task.unknown.join(', ')} before it runs` : undefined;
    return {
        id: task.id,
        name: task.name,
        projectDir: portable.path(project.dir),
        kind: kindOf(task),
        role,
        requested: task.requested,
        dependsOn: task.dependsOn,
        finalizedBy: task.finalizedBy,
        mustRunAfter: task.mustRunAfter,
        inputs,
        undeclared: !code ? 'nothing' : task.test ? 'named' : undeclaredReadsOf(task, { role, inputs }),
        mentions: code ? mentionsOf(code, hasOwnCode, project, context) : NO_MENTIONS,
        copies: task.types.includes('org.gradle.api.tasks.AbstractCopyTask'),
        readsCoverage: task.types.includes('org.gradle.testing.jacoco.tasks.JacocoReportBase'),
        outputs: task.outputs.map(portable.path),
        settings: (0,collections/* mapValues */.LG)({ ...task.settings, ...Object.fromEntries(closureValues), type: task.types[0] ?? '' }, portable.text),
        unknown: task.untracked ? 'the build says that it is never up to date' : unreadable,
        conditional: task.conditional,
        moving: project.moving,
        calledByLibrary: project.calledByLibrary,
        logic: logicOf(task, declared, portable),
        test: task.test
            ? {
                ...task.test,
                classpath: task.test.classpath.map(portable.path),
                workingDir: portable.path(task.test.workingDir),
            }
            : undefined,
    };
}
function inputsOf(inputs, portable) {
    return {
        paths: inputs.flatMap((input) => input.paths).map(portable.path),
        trees: inputs
            .flatMap((input) => input.trees)
            .map(({ includes, ...tree }) => {
            const root = portable.path(tree.root);
            return {
                root,
                includes,
                files: tree.files.map((file) => (0,base_paths/* joinPath */.uJ)(root, file.replaceAll(external_node_path_.sep, '/'))).sort(),
            };
        }),
    };
}
/** The build's own code may also name a project or a task, and so its folder or its outputs. */
function mentionsOf(code, hasOwnCode, project, context) {
    const names = hasOwnCode ? code.mentions : [];
    const projectDirs = names.flatMap((name) => (name === ':' ? [] : (context.projects.get(name)?.dir ?? [])));
    const taskIds = names.map((name) => name.startsWith(':') ? name : `${project.id.replace(/:$/, '')}:${name}`);
    const strings = [...code.mentions, ...projectDirs].map((text) => context.portable.text(text).replaceAll(external_node_path_.sep, '/'));
    return {
        strings: code.readsAnywhere || (code.climbs && code.lists) ? [...strings, base_paths/* ROOT_MARK */.fK] : strings,
        climbs: code.climbs || code.readsAnywhere,
        lists: code.lists,
        isOwn: hasOwnCode,
        tasks: [...code.tasks, ...taskIds.filter(context.hasTask)],
    };
}
/** A task of which only the name and the edges are known. */
function opaqueTask({ id, dependsOn }) {
    return {
        id,
        name: id.slice(id.lastIndexOf(':') + 1),
        projectDir: '',
        kind: 'opaque',
        role: 'other',
        requested: true,
        dependsOn,
        finalizedBy: [],
        mustRunAfter: [],
        inputs: { paths: [], trees: [] },
        // It has no key and always runs, so what it reads does not matter.
        undeclared: 'nothing',
        mentions: NO_MENTIONS,
        copies: false,
        readsCoverage: false,
        outputs: [],
        settings: {},
        unknown: 'it belongs to a build that also supplies plugins',
        conditional: true,
        moving: [],
        calledByLibrary: false,
        logic: { ...NO_LOGIC, opaque: 'it belongs to a build that also supplies plugins', hasOwnCode: true },
        test: undefined,
    };
}

;// CONCATENATED MODULE: ./src/gradle/read-model/assemble-model.ts
// Joins what the init script wrote for each build of the tree into one model, with portable paths.







const WRAPPER_GLOBS = ['**/{gradlew,gradlew.bat}', '**/gradle/{wrapper/*,gradle-daemon-jvm.properties}'];
const LOGIC_GLOBS = [
    '**/*.{gradle,gradle.kts,gradle.dcl,versions.toml,lockfile}',
    '**/{gradle.properties,versions.props,versions.lock,gradle/verification-*}',
    ...WRAPPER_GLOBS,
];
/** The properties that Gradle itself reads. They can change any task, and no model shows how. */
const GRADLE_PROPERTY = /^(org\.gradle|systemProp)\./;
/** Beside a settings file. They count even if git ignores them. */
const LOGIC_NAMES = ['buildSrc', 'gradle.properties', 'local.properties'];
function assembleModel(root, raw, commandLine) {
    const { tree } = raw;
    const tools = {
        gradleUserHome: tree.userHome,
        javaHome: tree.javaHome,
        gradleHome: tree.gradleHome ?? tree.userHome,
    };
    const portable = new PortablePaths(root, tools);
    const builds = raw.builds.toSorted((a, b) => Number(a.root) - Number(b.root) || (a.dir < b.dir ? -1 : 1));
    const projects = builds.flatMap((build) => build.projects);
    const buildDirs = builds.map((build) => portable.path(build.dir));
    const pluginDirs = tree.pluginBuilds.flatMap((build) => build.dirs).map(portable.path);
    const libraries = [...builds, ...projects].flatMap((owner) => owner.scriptClasspath);
    const pluginOutputs = new Set(tree.pluginBuilds.flatMap((build) => build.buildDirs).map(portable.path));
    const kotlinTestsFailAlone = kotlinTestsCanFailAlone(raw);
    const properties = builds.flatMap((build, at) => Object.entries(withoutCredentials(build.properties)).map(([name, value]) => ({
        name,
        entry: [
            `${(0,base_paths/* joinPath */.uJ)(buildDirs[at] ?? '', 'gradle.properties')}[${name}]`,
            portable.text(value),
        ],
    })));
    const propertiesWhere = (test) => Object.fromEntries(properties.flatMap(({ name, entry }) => (test(name) ? [entry] : [])));
    const model = {
        environment: (0,collections/* mapValues */.LG)({
            'Gradle version': raw.version,
            ...propertiesWhere((name) => GRADLE_PROPERTY.test(name)),
            ...withoutCredentials(tree.system),
            ...commandLine.settings,
        }, portable.text),
        logic: {
            globs: LOGIC_GLOBS,
            wrapper: WRAPPER_GLOBS,
            // A version reaches a task through its files or its settings.
            properties: propertiesWhere((name) => !/version(_?name)?$/i.test(name)),
            opaque: builds.some((build) => build.hasTaskListener)
                ? 'the build has code that runs around every task, or can fail after the last'
                : undefined,
            paths: [
                ...pluginDirs,
                ...buildDirs.flatMap((dir) => LOGIC_NAMES.map((name) => (0,base_paths/* joinPath */.uJ)(dir, name))),
                ...[
                    ...projects.map((project) => project.buildFile),
                    ...tree.initScripts,
                    ...libraries,
                    // Gradle's own API follows from its version.
                    ...tree.pluginBuilds.flatMap((build) => build.libraries).filter((path) => !isGradleApi(path, tree)),
                ].map(portable.path),
            ].filter((path) => !(0,base_paths/* isWithinAny */.U5)(path, pluginOutputs)),
        },
        generatedDirs: [
            ...projects.map((project) => portable.path(project.buildDir)),
            ...pluginOutputs,
            ...[...buildDirs, ...pluginDirs].flatMap((dir) => ['.gradle', '.kotlin', 'buildSrc/build', 'buildSrc/.gradle'].map((name) => (0,base_paths/* joinPath */.uJ)(dir, name))),
        ],
        toolDirs: Object.values(tools).map(portable.path),
        rootDir: buildDirs.at(-1) ?? '',
        projectDirs: [...new Set(projects.map((project) => portable.path(project.dir)))],
        idleSources: projects.flatMap((project) => project.idleSources).map(portable.path),
        tasks: inDependencyOrder(tasksOf({ ...raw, builds }, portable, commandLine, kotlinTestsFailAlone)),
    };
    const runArguments = kotlinTestsFailAlone ? ['-Pkotlin.tests.individualTaskReports=true'] : [];
    return { model, portable, runArguments };
}
/**
 * With Kotlin Multiplatform's `allTests` in the graph, the test tasks ignore their failures, and it fails in their
 * place. A property has them fail by themselves. That gives the same verdict unless the build has one ignore failures.
 */
function kotlinTestsCanFailAlone({ builds }) {
    const tasks = builds.flatMap((build) => build.tasks);
    return (tasks.some(({ types }) => types.includes(KOTLIN_TEST_REPORT)) &&
        !tasks.some((task) => task.ignoresFailures));
}
function isGradleApi(path, tree) {
    return (path.includes(`${external_node_path_.sep}generated-gradle-jars${external_node_path_.sep}`) || path.startsWith(`${tree.gradleHome ?? '\0'}${external_node_path_.sep}`));
}
function tasksOf({ builds, tree }, portable, commandLine, kotlinTestsFailAlone) {
    const executed = new Set(tree.executed);
    const raw = new Map(builds.flatMap((build) => build.tasks).map((task) => [task.id, task]));
    const beforeTests = (0,collections/* closure */.Cx)([...raw.values()].flatMap((task) => (task.test ? [...task.dependsOn, ...task.mustRunAfter] : [])), (id) => raw.get(id)?.dependsOn ?? []);
    const described = builds.flatMap((build) => {
        const projects = new Map(build.projects.map((project) => [project.id, project]));
        const others = builds.filter((other) => other !== build);
        // In an included build, Gradle also marks as requested the tasks that only other builds need.
        const neededElsewhere = new Set(build.root ? [] : others.flatMap((other) => other.tasks.flatMap((task) => task.dependsOn)));
        return build.tasks
            .filter((task) => !executed.has(task.id))
            .map((task) => {
            const project = projects.get(task.id.slice(0, -task.name.length - 1) || ':');
            if (!project)
                throw new Error(`The model has no project for ${task.id}`);
            const requested = task.requested && (!neededElsewhere.has(task.id) || commandLine.mayName(task.name));
            // The root project's plugins are visible to all projects.
            const moving = [...project.moving, ...(build.projects[0]?.moving ?? [])];
            return assembleTask({ ...task, requested }, { ...project, moving }, {
                portable,
                projects,
                hasTask: (id) => raw.has(id),
                beforeTests: beforeTests.has(task.id),
                failsForTests: task.types.includes(KOTLIN_TEST_REPORT) && !kotlinTestsFailAlone,
            });
        });
    });
    const known = new Set(described.map((task) => task.id));
    const all = [...tree.undescribed.filter(({ id }) => !known.has(id)).map(opaqueTask), ...described];
    const inGraph = new Set(all.map((task) => task.id));
    return all.map((task) => ({
        ...task,
        dependsOn: task.dependsOn.filter((id) => inGraph.has(id)).sort(),
        finalizedBy: task.finalizedBy.filter((id) => inGraph.has(id)).sort(),
    }));
}
/** Keeps Gradle's order within a build, and moves a task of another build before its first user. */
function inDependencyOrder(tasks) {
    const byId = new Map(tasks.map((task) => [task.id, task]));
    const ordered = [];
    const visit = (id) => {
        const task = byId.get(id);
        if (!task)
            return;
        byId.delete(id);
        task.dependsOn.forEach(visit);
        ordered.push(task);
    };
    for (const task of tasks)
        visit(task.id);
    return ordered;
}

;// CONCATENATED MODULE: ./src/gradle/read-model/describe-build.ts




/** Runs the model script, which writes into the given empty folder. */
async function describeBuild(launcher, args, folder) {
    const output = new BuildConsole();
    const status = await launcher.run([`-Dripple.model=${folder}`, ...args], output.accept);
    const names = await (0,promises_.readdir)(folder);
    const read = (kind) => Promise.all(names
        .filter((name) => name.startsWith(`${kind}-`))
        .map(async (name) => JSON.parse(await (0,promises_.readFile)((0,external_node_path_.join)(folder, name), 'utf8'))));
    const version = (await read('gradle'))[0]?.version ?? (await askVersion(launcher));
    requireSupported(version);
    if (status !== 0) {
        const [failure] = await read('failure');
        const file = /'(.+)'/.exec(failure?.source ?? '')?.[1];
        const message = failure?.messages.join('\n') ?? output.cause();
        return {
            kind: 'failed',
            failure: file && failure?.line ? { message, file, line: failure.line } : { message },
        };
    }
    const [[problem], [tree], builds] = await Promise.all([read('problem'), read('tree'), read('build')]);
    if (problem || !tree)
        return { kind: 'unreadable', cause: problem?.message ?? 'Gradle announced no task graph' };
    return { kind: 'described', version, tree, builds };
}
/** For when Gradle did not get as far as our script. */
async function askVersion(launcher) {
    const output = new BuildConsole();
    let version;
    await launcher.run(['--version'], (line) => {
        output.accept(line);
        version ??= /^Gradle (\d+\.\d\S*)/.exec(line)?.[1];
    });
    if (version !== undefined)
        return version;
    const said = output.cause();
    throw new errors/* UsageError */.eb(/JAVA_HOME|java'?:? (command )?not found|java: No such file/.test(said)
        ? 'Gradle cannot find Java. Install a JDK, and set JAVA_HOME to it or put java on the PATH.'
        : `Gradle does not start. Make \`--version\` work, or set \`gradle\` to another executable. It said:\n${said}`);
}
function requireSupported(version) {
    const [major = 0, minor = 0] = version.split('.').map((part) => parseInt(part, 10));
    if (major > 7 || (major === 7 && minor >= 6))
        return;
    throw new errors/* UsageError */.eb(`This is Gradle ${version}, and Ripple needs 7.6 or later. Upgrade with \`./gradlew wrapper --gradle-version 7.6.4\`.`);
}

;// CONCATENATED MODULE: ./src/gradle/read-model/written-files.ts
// A script may write a file while it configures the build. No task declares that file, and any may read it.




const NEVER_SEARCHED = new Set(['.git', '.gradle', '.kotlin', 'node_modules']);
/** In a project's build folder: what Gradle itself writes during a dry run. */
const GRADLES_OWN = ['tmp/.cache', 'tmp/expandedArchives', 'reports/problems', 'reports/configuration-cache'];
/** There it also makes an empty temporary folder for a task, and writes the manifest of each jar. */
const TASK_FOLDER = /^(.+)\/tmp(?:\/[^/]+)?$/;
const MANIFEST = /^(.+)\/tmp\/[^/]+\/MANIFEST\.MF$/;
/**
 * A file or an empty folder in the repository that was written since configuration began. A script that writes only what has changed
 * leaves no sign the second time, so the checkout keeps a note of the file.
 *
 * @param others Folders that Gradle or Ripple write to, from the repository's root.
 */
async function writtenWhileConfiguring(root, model, since, others) {
    const note = (0,external_node_path_.join)(root, model.rootDir, '.gradle', 'ripple-written');
    const noted = await (0,promises_.readFile)(note, 'utf8').catch(() => '');
    if (noted !== '' && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, noted)))
        return noted;
    const own = model.generatedDirs.flatMap((dir) => GRADLES_OWN.map((name) => (0,base_paths/* joinPath */.uJ)(dir, name)));
    const skipped = new Set([...others, ...model.toolDirs, ...own]);
    const buildDirs = new Set(model.generatedDirs);
    const ifNew = async (path, gradlesOwn) => {
        if (buildDirs.has(gradlesOwn.exec(path)?.[1] ?? ''))
            return undefined;
        // A copy may keep the time of its last edit, but not this one.
        const changedAt = (await (0,promises_.lstat)((0,external_node_path_.join)(root, path)).catch(() => undefined))?.ctimeMs ?? 0;
        return changedAt > since ? path : undefined;
    };
    const search = async (folder) => {
        const entries = await (0,promises_.readdir)((0,external_node_path_.join)(root, folder), { withFileTypes: true }).catch(() => []);
        if (entries.length === 0)
            return ifNew(folder, TASK_FOLDER);
        const found = entries.map(async (entry) => {
            const path = (0,base_paths/* joinPath */.uJ)(folder, entry.name);
            if (NEVER_SEARCHED.has(entry.name) || skipped.has(path))
                return undefined;
            return entry.isDirectory() ? search(path) : ifNew(path, MANIFEST);
        });
        return (await Promise.all(found)).find((path) => path !== undefined);
    };
    const written = await search('');
    if (written !== undefined)
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(note), { recursive: true })
            .then(() => (0,promises_.writeFile)(note, written))
            .catch(() => undefined);
    return written;
}

;// CONCATENATED MODULE: ./src/gradle/traces/trace-file.ts
const LAST_LINE = '["done",""]';
const HAS_MEMBER = {
    class: false,
    method: true,
    member: true,
    fields: false,
    methods: false,
    annotated: false,
    scanned: false,
    bytes: false,
    missing: false,
    searched: false,
    listed: false,
    resource: false,
    'resource-size': false,
    library: false,
    read: false,
    probe: false,
    list: false,
    write: false,
    process: false,
    native: false,
};
const unusable = (problem) => ({ uses: [], boundaries: [], problem });
const DAMAGED = unusable('its trace is damaged');
/** @param portable Turns a library's absolute path into its entry in the class path. */
function parseTrace(text, portable) {
    const lines = text.split('\n');
    if (lines.pop() !== '' || lines.pop() !== LAST_LINE)
        return unusable('its JVM ended before the trace was written');
    const uses = [];
    const boundaries = [];
    for (const line of lines) {
        const [kind, name, member] = fieldsOf(line);
        if (kind === undefined || name === undefined)
            return DAMAGED;
        if (kind === 'problem')
            return unusable(name);
        if (kind === 'start' || kind === 'end')
            boundaries.push({ kind, className: name, at: uses.length });
        else if (!isUseKind(kind) || HAS_MEMBER[kind] !== (member !== undefined))
            return DAMAGED;
        else if (member !== undefined)
            uses.push({ kind, name, member });
        else
            uses.push({ kind, name: kind === 'library' ? portable(name) : name });
    }
    return { uses, boundaries };
}
const isUseKind = (kind) => Object.hasOwn(HAS_MEMBER, kind);
function fieldsOf(line) {
    try {
        const fields = JSON.parse(line);
        return Array.isArray(fields) && fields.length <= 3 && fields.every((field) => typeof field === 'string')
            ? fields
            : [];
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./src/gradle/traces/tracer.ts



/** The one that -javaagent names, and the one that its manifest puts on the boot class path. */
const JARS = ['ripple-agent.jar', 'ripple-recorder.jar'];
/** The traces of one invocation of Gradle. */
class Tracer {
    #tracing;
    #places;
    #traced = new Map();
    #obstacle;
    constructor(tracing, places) {
        this.#tracing = tracing;
        this.#places = places;
    }
    /** The init script's options, unless no JVM here could take the agent. */
    async prepare() {
        const { root, scratch, folder, portable } = this.#places;
        this.#obstacle = await this.#install();
        if (this.#obstacle !== undefined)
            return undefined;
        return {
            tasks: this.#tracing.tasks,
            libraries: this.#tracing.libraries.map((library) => (0,external_node_path_.resolve)(root, library)),
            root,
            ignored: [scratch, ...portable.nestedTools],
            agent: (0,external_node_path_.join)(folder, JARS[0]),
            folder,
        };
    }
    accept(event) {
        this.#traced.set(event.task, event);
    }
    async collect(events) {
        const traces = [];
        for (const task of this.#tracing.tasks) {
            const classpath = this.#traced.get(task)?.classpath.map(this.#places.portable.path) ?? [];
            for (const content of await this.#contentsOf(task, events))
                traces.push({ task, classpath, ...content });
        }
        await (0,promises_.rm)(this.#places.folder, { recursive: true, force: true }).catch(() => undefined);
        return traces;
    }
    /** A JVM gets copies, because it cannot load an agent from every path at which Ripple may be installed. */
    async #install() {
        const { agent, folder } = this.#places;
        if (process.platform === 'win32')
            return 'the agent does not work on Windows';
        if (/[=:]|[^ -~]/.test(folder))
            return 'Java cannot load an agent from the path of the temporary folder';
        try {
            await (0,promises_.mkdir)(folder);
            await Promise.all(JARS.map((jar) => (0,promises_.copyFile)((0,external_node_path_.join)(agent, jar), (0,external_node_path_.join)(folder, jar))));
            return undefined;
        }
        catch {
            return 'this copy of Ripple lacks the agent';
        }
    }
    async #contentsOf(task, events) {
        const traced = this.#traced.get(task);
        if (traced?.problem)
            return [unusable(traced.problem)];
        const contents = traced ? await this.#read(traced.folder) : [];
        const own = events.filter((event) => event.task === task);
        const jvms = new Set(own.flatMap((event) => (event.event === 'test' ? [event.jvm] : [])));
        const executed = own.some((event) => event.event === 'finish' && (event.outcome === 'executed' || event.outcome === 'failed'));
        if (contents.length < Math.max(jvms.size, executed ? 1 : 0))
            contents.push(unusable(this.#obstacle ?? 'its JVM got no agent'));
        return contents;
    }
    async #read(folder) {
        const names = (await (0,promises_.readdir)(folder).catch(() => [])).filter((name) => name.endsWith('.trace'));
        const contents = [];
        for (const name of names.sort((a, b) => parseInt(a) - parseInt(b))) {
            const text = await (0,promises_.readFile)((0,external_node_path_.join)(folder, name), 'utf8').catch(() => '');
            contents.push(parseTrace(text, this.#places.portable.path));
        }
        return contents;
    }
}

;// CONCATENATED MODULE: ./src/gradle/build.ts











/** The bundles carry a copy of these folders beside them. */
const SCRIPTS = (0,external_node_path_.join)((0,external_node_path_.dirname)((0,external_node_url_.fileURLToPath)(import.meta.url)), 'init');
const AGENT = (0,external_node_path_.join)((0,external_node_path_.dirname)(SCRIPTS), 'agent');
/** One Gradle build in one checkout, always invoked with the user's own command line. */
class Build {
    #options;
    #launcher;
    #portable;
    #cacheState;
    #runArguments = [];
    constructor(options) {
        this.#options = options;
        this.#launcher = new Launcher(options);
        this.#portable = new PortablePaths(options.root, {});
    }
    /** From the repository's root, with slashes. */
    get directory() {
        return this.#portable.path(this.#options.directory);
    }
    /** Known once the model has been read with a cache folder. */
    get cacheState() {
        return this.#cacheState;
    }
    /** Asks Gradle, in a dry run, which tasks the command line would run and what they read. */
    async readModel() {
        const { root, commandLine, scratch, cache } = this.#options;
        const args = [
            ...['--init-script', (0,external_node_path_.join)(SCRIPTS, 'model.gradle')],
            // Without --build-cache, so that the script can see what the build itself asks for.
            ...(cache ? [...cacheArguments(cache.folder), `-Dripple.cache.keepOwn=${String(cache.keepOwn)}`] : []),
            ...commandLine.forModel(),
        ];
        const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)(scratch, 'model-'));
        const startedAt = Date.now();
        const description = await describeBuild(this.#launcher, args, folder);
        if (description.kind === 'unreadable')
            return description;
        if (description.kind === 'failed') {
            const { failure } = description;
            // Asking a task for its inputs can break a sound build, so see whether it also fails without our script.
            if ((await this.#launcher.run(commandLine.forDryRun(), () => undefined)) === 0)
                return { kind: 'unreadable', cause: failure.message.split('\n').at(-1) ?? '' };
            const message = failure.message.replaceAll(root + external_node_path_.sep, '');
            return {
                kind: 'failed',
                failure: { ...failure, message, file: failure.file && this.#portable.path(failure.file) },
            };
        }
        const { model, portable, runArguments } = assembleModel(root, description, commandLine);
        this.#portable = portable;
        this.#runArguments = runArguments;
        const state = await (0,promises_.readFile)((0,external_node_path_.join)(folder, 'cache.json'), 'utf8').catch(() => undefined);
        this.#cacheState = state === undefined ? undefined : JSON.parse(state);
        const pluginOutputs = description.tree.pluginBuilds.flatMap((build) => build.buildDirs);
        // The store may lie in the working tree, and be reached through a link.
        const store = cache ? [await (0,promises_.realpath)((0,external_node_path_.dirname)(cache.folder)).catch(() => cache.folder)] : [];
        const ours = [scratch, ...store, ...pluginOutputs].map(portable.path);
        const written = await writtenWhileConfiguring(root, model, startedAt, ours);
        const opaque = written === undefined ? model.logic.opaque : `${written} is written while the build is configured`;
        return { kind: 'model', model: { ...model, logic: { ...model.logic, opaque } } };
    }
    /** Runs the command line, less what the options leave out. */
    async execute(options, stage, observer) {
        const { root, commandLine, scratch, cache } = this.#options;
        const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)(scratch, 'run-'));
        const [optionsFile, log] = [(0,external_node_path_.join)(folder, 'options.json'), (0,external_node_path_.join)(folder, 'events.ndjson')];
        const { reuse, tracing, ...given } = options;
        const places = { root, agent: AGENT, scratch, folder: (0,external_node_path_.join)(folder, 'traces'), portable: this.#portable };
        const tracer = tracing && new Tracer(tracing, places);
        const added = { asking: reuse?.asking ?? [], tracing: await tracer?.prepare(), events: log };
        await (0,promises_.writeFile)(optionsFile, JSON.stringify({ ...given, ...added }));
        const args = [
            ...['--init-script', (0,external_node_path_.join)(SCRIPTS, 'run.gradle')],
            `-Dripple.options=${optionsFile}`,
            ...(cache && this.#cacheState?.use === 'ours'
                ? [...cacheArguments(cache.folder), ...commandLine.withBuildCache()]
                : []),
            ...commandLine.forRun(stage === 'final'),
            ...this.#runArguments,
        ];
        const output = new BuildConsole((line) => observer?.output(line));
        const events = [];
        const answer = async ({ task, question }) => {
            const mayReuse = await reuse?.mayReuse(task).catch(() => false);
            // If this fails, Gradle stops waiting in the end and executes the task.
            await (0,promises_.writeFile)((0,external_node_path_.join)(folder, `${question}.${mayReuse ? 'yes' : 'no'}`), '').catch(() => undefined);
        };
        let answers = Promise.resolve();
        const status = await tailFile(log, () => this.#launcher.run(args, output.accept), (line, ended) => {
            // A daemon that died may leave half a line. The exit status tells of that failure.
            if (!ended)
                return;
            const parsed = JSON.parse(line);
            if (parsed.event === 'question') {
                answers = answers.then(() => answer(parsed));
                return;
            }
            if (parsed.event === 'traced') {
                tracer?.accept(parsed);
                return;
            }
            const event = this.#makePortable(parsed);
            events.push(event);
            observer?.event(event);
        }).finally(() => answers);
        return {
            stage,
            events,
            failure: status === 0 ? undefined : { message: output.cause() },
            strayFailure: status !== 0 && output.sawStrayFailure,
            ...(tracer && { traces: await tracer.collect(events) }),
        };
    }
    #makePortable(event) {
        if (event.event !== 'classpath')
            return event;
        const { path } = this.#portable;
        return { ...event, classpath: event.classpath.map(path), testDirs: event.testDirs.map(path) };
    }
}
function cacheArguments(folder) {
    return ['--init-script', (0,external_node_path_.join)(SCRIPTS, 'cache.gradle'), `-Dripple.cache=${folder}`];
}

;// CONCATENATED MODULE: ./src/store/leftovers.ts
// Names the process that a file or folder belongs to, so that what a killed one left can be removed.





/** No run takes this long, so what is older is abandoned, even if its process id is in use again. */
const LONGEST_RUN_MS = 7 * 24 * 60 * 60 * 1000;
const PID_NAMESPACE = (0,errors/* unlessThrown */.rR)(() => (0,external_node_fs_.readlinkSync)('/proc/self/ns/pid')) ?? '';
/** A process id means something only on one machine, and in one container of it. */
const HERE = (0,base_digest/* hexDigest */.w0)(`${(0,external_node_os_.hostname)()} ${PID_NAMESPACE}`, 8);
const PROCESS_TAG = `${process.pid}-${HERE}`;
/** @param tag Starts with the `PROCESS_TAG` of the process that made the path. */
async function isAbandoned(path, tag) {
    const [pid, machine = HERE] = tag.split('-');
    if (machine === HERE && !isAlive(Number(pid)))
        return true;
    const stats = await (0,promises_.lstat)(path).catch(() => undefined);
    return stats === undefined || Date.now() - stats.mtimeMs > LONGEST_RUN_MS;
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,errors/* codeOf */.$N)(error) === 'EPERM';
    }
}
/** What cannot be removed now, as a file that Windows holds open, is left to a later run. */
function discard(path) {
    return (0,promises_.rm)(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}

;// CONCATENATED MODULE: ./src/model/ledger.ts
/** The most rows of each table. For `facts` it is the most labels, for `sequences` classes, and for `recordings` bytes. */
const LIMITS = {
    outcomes: 200_000,
    traces: 50_000,
    recordings: 16_000_000,
    reads: 20_000,
    failures: 2_000,
    sequences: 100_000,
    setUps: 50_000,
    footprints: 4,
    failed: 20_000,
    refuted: 20_000,
    trees: 2_000,
    flakes: 20_000,
    latest: 1,
    timings: 100_000,
    reasons: 5_000,
    facts: 1_000_000,
    makes: 100_000,
    entries: 50_000,
    packs: 5_000,
};
const TABLE_NAMES = Object.keys(LIMITS);
/** Use alone is worth saving once a day, so that a run that changes nothing need not save anything. */
const USE_PRECISION_MS = 24 * 60 * 60 * 1000;
/** Jobs save their ledgers without a lock, so merging two must give the same result in either order. */
class Ledger {
    #tables = new Map(TABLE_NAMES.map((name) => [name, new Map()]));
    #changed = false;
    /** Whether it holds anything that was not merged in. */
    get changed() {
        return this.#changed;
    }
    get isEmpty() {
        return this.rows('outcomes').size === 0;
    }
    rows(table) {
        return this.#table(table);
    }
    get(table, key) {
        return key === undefined ? undefined : this.#table(table).get(key)?.value;
    }
    /** The new row is later than the one that it replaces, whatever the clocks say. */
    set(table, key, value, now) {
        const at = Math.max(now, (this.#table(table).get(key)?.at ?? 0) + 1);
        this.#table(table).set(key, { at, used: at, value });
        this.#changed = true;
    }
    touch(table, key, now) {
        const row = this.#table(table).get(key);
        if (!row || now <= row.used)
            return;
        this.#table(table).set(key, { ...row, used: now });
        this.#changed ||= now - row.used >= USE_PRECISION_MS;
    }
    /** Sets a row, or only touches it if it has that value already. */
    keep(table, key, value, now) {
        if (JSON.stringify(this.get(table, key)) === JSON.stringify(value))
            this.touch(table, key, now);
        else
            this.set(table, key, value, now);
    }
    /** A later merge may bring the row back. */
    drop(table, key) {
        this.#table(table).delete(key);
    }
    merge(table, key, row) {
        const own = this.#table(table).get(key);
        // At the same instant, the text decides, and a failure sorts before a pass.
        const wins = !own || row.at > own.at || (row.at === own.at && JSON.stringify(row.value) < JSON.stringify(own.value));
        this.#table(table).set(key, { ...(wins ? row : own), used: Math.max(row.used, own?.used ?? 0) });
    }
    get baseline() {
        return new Map([...this.rows('facts')].map(([name, row]) => [name, row.value]));
    }
    /** @param replace False to fill gaps only, so that later changes are still explained from the last green run. */
    remember(groups, replace, now) {
        for (const group of groups) {
            const known = this.get('facts', group.name);
            if (known && !replace)
                this.touch('facts', group.name, now);
            else
                this.keep('facts', group.name, group.toBaseline(), now);
        }
    }
    /** Drops the recordings that nothing refers to, and the least recently used rows past the limits. */
    prune(limits = LIMITS) {
        const needed = this.#neededRecordings();
        for (const id of this.rows('recordings').keys())
            if (!needed.has(id))
                this.drop('recordings', id);
        for (const name of TABLE_NAMES) {
            const table = this.#table(name);
            let size = 0;
            for (const [key, row] of [...table].sort(([, a], [, b]) => b.used - a.used)) {
                size += 1 + partsIn(name, row.value);
                if (size > limits[name])
                    table.delete(key);
            }
        }
    }
    #neededRecordings() {
        const valuesOf = (name) => [...this.rows(name).values()].map(({ value }) => value);
        const prefixes = [
            ...valuesOf('traces').flatMap((traces) => traces.flatMap(({ uses, reads }) => [...uses, ...reads])),
            ...valuesOf('outcomes').flatMap(({ reads = [] }) => reads),
            ...valuesOf('reads').flat(),
        ];
        return new Set(prefixes.map(([id]) => id));
    }
    #table(name) {
        return this.#tables.get(name);
    }
}
function partsIn(table, value) {
    if (table === 'sequences')
        return value ? value.classes.length : 0;
    if (table === 'recordings')
        return value.length;
    return table === 'facts' ? Object.keys(value).length : 0;
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
;// CONCATENATED MODULE: ./src/base/shape.ts
// Checks that parsed JSON is what its reader expects. Fields that are not named may hold anything.
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const shape_text = (value) => typeof value === 'string';
const flag = (value) => typeof value === 'boolean';
const number = (value) => Number.isFinite(value);
function oneOf(...values) {
    return (value) => values.includes(value);
}
function either(...shapes) {
    return (value) => shapes.some((shape) => shape(value));
}
function optional(shape) {
    return (value) => value === undefined || shape(value);
}
function listOf(shape) {
    return (value) => Array.isArray(value) && value.every((item) => shape(item));
}
function tuple(...shapes) {
    return (value) => Array.isArray(value) && shapes.every((shape, at) => shape(value[at]));
}
function recordOf(shape) {
    return (value) => isObject(value) && Object.values(value).every((item) => shape(item));
}
function fields(shapes) {
    const entries = Object.entries(shapes);
    return (value) => isObject(value) && entries.every(([name, shape]) => shape(value[name]));
}

;// CONCATENATED MODULE: ./src/store/outputs/index-rows.ts
const INDEX = ['makes', 'entries', 'packs'];
/** Returns a function that lists the rows that have been set since this call. */
function watchIndex(ledger) {
    const before = INDEX.map((table) => ({ table, rows: new Map(ledger.rows(table)) }));
    return () => before.flatMap(({ table, rows }) => [...ledger.rows(table)]
        .filter(([key, { at }]) => rows.get(key)?.at !== at)
        .map(([key, { value }]) => [table, key, value]));
}
function addToIndex(ledger, rows, now) {
    for (const [table, key, value] of rows)
        ledger.set(table, key, value, now);
}

;// CONCATENATED MODULE: ./src/store/outputs/pack-format.ts


const VERSION = 1;
const pack_format_NEWLINE = 10;
/** How Gradle names the entries of its build cache. No other name ever becomes a path. */
const ENTRY_NAME = /^[0-9a-f]{32}$/;
/**
 * Gradle's name for an entry, and a checksum. The name alone would not do: a task that reads an undeclared
 * file makes different outputs under one name.
 */
function entryId(name, data) {
    return `${name}-${(0,external_node_crypto_.createHash)('sha256').update(data).digest('hex').slice(0, 32)}`;
}
const entryNameOf = (id) => id.slice(0, 32);
const isEntryId = (value) => typeof value === 'string' && /^[0-9a-f]{32}-[0-9a-f]{32}$/.test(value);
const isIntact = (id, data) => entryId(entryNameOf(id), data) === id;
const newPackName = () => (0,external_node_crypto_.randomBytes)(16).toString('hex');
const isPackName = (value) => typeof value === 'string' && /^[0-9a-f]{32}$/.test(value);
/** A line of JSON with `version` and a list of `[id, size]`, then the bytes of those entries. */
function encodePack(entries) {
    const listed = [...entries].map(([id, data]) => [id, data.length]);
    const header = `${JSON.stringify({ version: VERSION, entries: listed })}\n`;
    return Buffer.concat([Buffer.from(header), ...entries.values()]);
}
/** The entries by id, if every one is intact. Otherwise what is wrong. */
function decodePack(pack) {
    let offset = pack.indexOf(pack_format_NEWLINE) + 1;
    const line = () => new TextDecoder().decode(pack.subarray(0, offset));
    const header = (0,errors/* unlessThrown */.rR)(() => JSON.parse(line()));
    if (header === undefined)
        return 'it is damaged (no header)';
    if (typeof header?.version === 'number' && header.version > VERSION)
        return `a newer Ripple wrote it (format ${header.version})`;
    if (header?.version !== VERSION || !Array.isArray(header.entries))
        return 'it is damaged (bad header)';
    const entries = new Map();
    for (const row of header.entries) {
        const [id, size] = Array.isArray(row) ? row : [];
        if (!isEntryId(id) || typeof size !== 'number')
            return 'it is damaged (bad header)';
        const data = pack.subarray(offset, (offset += size));
        if (!isIntact(id, data))
            return 'it is damaged (wrong checksum)';
        entries.set(id, data);
    }
    return offset === pack.length ? entries : 'it is damaged (wrong length)';
}

;// CONCATENATED MODULE: ./src/store/ledger-format.ts






const ledger_format_VERSION = 1;
const MAX_BYTES = 400 << 20;
const texts = listOf(shape_text);
const place = optional(fields({ path: shape_text, line: number }));
/** What every stored form of a failed test has. */
const FAILURE_FIELDS = {
    className: shape_text,
    name: shape_text,
    displayName: shape_text,
    message: shape_text,
    trace: shape_text,
    rerun: optional(shape_text),
    attempts: texts,
    place,
};
const failure = fields({ ...FAILURE_FIELDS, method: optional(shape_text) });
const footprint = fields({
    // With no task, "all of its tasks have passed" would be true of any build.
    tasks: (tasks) => listOf(tuple(shape_text, shape_text, either(shape_text, oneOf(null))))(tasks) && tasks.length > 0,
    ignored: recordOf(shape_text),
    watched: texts,
    generated: texts,
    outside: texts,
    variables: texts,
    stamp: shape_text,
});
const sequence = fields({ classes: texts, failed: listOf(tuple(shape_text, shape_text)), forks: shape_text, open: flag });
const reason = either(fields({ kind: oneOf('changed'), changes: listOf(fields({ label: shape_text })) }), fields({ kind: oneOf('reaches'), chain: listOf(fields({ title: shape_text })) }), fields({ kind: (kind) => shape_text(kind) && kind !== 'changed' && kind !== 'reaches' }));
const prefixes = listOf(tuple(shape_text, number));
const PREFIXES_FIELDS = { uses: prefixes, reads: prefixes };
const VALUES = {
    outcomes: fields({ passed: flag, count: number, reads: optional(prefixes) }),
    traces: listOf(fields({ ...PREFIXES_FIELDS, key: shape_text, count: number })),
    recordings: shape_text,
    reads: prefixes,
    failures: either(oneOf(false), fields({ tests: listOf(failure) })),
    sequences: either(oneOf(false), sequence),
    setUps: oneOf(true),
    footprints: footprint,
    failed: oneOf(true),
    refuted: oneOf(true),
    trees: texts,
    flakes: number,
    latest: texts,
    timings: number,
    reasons: reason,
    facts: recordOf(shape_text),
    makes: listOf(isEntryId),
    entries: fields({ pack: isPackName, size: number }),
    packs: number,
};
const indexRow = either(...INDEX.map((table) => tuple(oneOf(table), shape_text, VALUES[table])));
/** Gzipped JSON: `version`, and for each table a list of `[key, at, used, value]`. */
function encodeLedger(ledger) {
    const tables = TABLE_NAMES.map((name) => [name, [...ledger.rows(name)].map(([key, row]) => [key, row.at, row.used, row.value])]);
    return (0,external_node_zlib_.gzipSync)(JSON.stringify({ version: ledger_format_VERSION, ...Object.fromEntries(tables) }), { level: 4 });
}
/** Merges a stored ledger in, wholly or not at all. Returns what is wrong with it, if anything. */
function mergeStored(ledger, data) {
    let stored;
    try {
        stored = JSON.parse((0,external_node_zlib_.gunzipSync)(data, { maxOutputLength: MAX_BYTES }).toString('utf8'));
    }
    catch (error) {
        return `it is damaged (${(0,errors/* messageOf */.bD)(error).slice(0, 60)})`;
    }
    if (typeof stored?.version !== 'number')
        return 'it is damaged (no version)';
    if (stored.version > ledger_format_VERSION)
        return `a newer Ripple wrote it (format ${stored.version})`;
    const tables = TABLE_NAMES.map((name) => ({ name, rows: stored[name] ?? [] }));
    const broken = tables.find(({ name, rows }) => !listOf(tuple(shape_text, number, number, VALUES[name]))(rows));
    if (broken)
        return `it is damaged (bad ${broken.name})`;
    for (const { name, rows } of tables) {
        for (const [key, at, used, value] of rows)
            ledger.merge(name, key, { at, used, value });
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/store/outputs/pack-cap.ts
/** Of all the packs that one ledger refers to. */
const MOST_STORED_BYTES = 2 * 2 ** 30;
/** Takes the least recently used packs past the cap out of the index, and those that hold nothing. */
function trimPacks(ledger, mostBytes) {
    const lastUse = new Map();
    for (const { used, value } of ledger.rows('entries').values())
        lastUse.set(value.pack, Math.max(used, lastUse.get(value.pack) ?? 0));
    const kept = new Set();
    let total = 0;
    for (const [name] of [...lastUse].sort(([, a], [, b]) => b - a)) {
        const size = ledger.get('packs', name) ?? 0;
        total += size;
        if (size > 0 && total <= mostBytes)
            kept.add(name);
    }
    const dropped = new Set([...ledger.rows('packs').keys()].filter((name) => !kept.has(name)));
    // The mark on a lost pack stays, to overrule the ledgers that still list it.
    for (const name of dropped)
        if (ledger.get('packs', name) !== 0)
            ledger.drop('packs', name);
    for (const [id, { value }] of ledger.rows('entries'))
        if (!kept.has(value.pack))
            ledger.drop('entries', id);
    for (const [key, { value }] of ledger.rows('makes'))
        if (value.length > 0 && !value.some((id) => ledger.get('entries', id)))
            ledger.drop('makes', key);
    return { kept, dropped };
}

;// CONCATENATED MODULE: ./src/store/store.ts

/** The store has given up for this job. Every later call fails with the same message. */
class StoreOff extends Error {
}
/** Once the store has given up, every failure gets the same text, so that it is shown only once. */
function warningFor(error, consequence) {
    return error instanceof StoreOff ? error.message : `${consequence}: ${(0,errors/* messageOf */.bD)(error)}`;
}

;// CONCATENATED MODULE: ./src/store/ledger-store.ts





/** The ledger of one scope. A fault of the store costs time and a warning, never the run. */
class LedgerStore {
    family;
    traffic = { restoredBytes: 0, storedBytes: 0 };
    #store;
    #warn;
    /** Digests of the entries that have been read or written. */
    #seen = new Set();
    constructor(store, scope, warn) {
        this.#store = store;
        this.family = `ledger-${(0,base_digest/* digestOf */.ol)([scope])}`;
        this.#warn = warn;
    }
    async load() {
        try {
            return await this.#readNew();
        }
        catch (error) {
            this.#warn(warningFor(error, 'The ledger cannot be read, so more will run'));
            return new Ledger();
        }
    }
    /** @param mostBytes The cap on the packs that it refers to. */
    async save(ledger, mostBytes = MOST_STORED_BYTES) {
        if (!ledger.changed || this.#store.readOnly !== undefined)
            return;
        try {
            // What others saved meanwhile goes in too, so that the next reader has one entry to fetch.
            const others = await this.#readNew();
            for (const name of TABLE_NAMES)
                for (const [key, row] of others.rows(name))
                    ledger.merge(name, key, row);
            ledger.prune();
            const { kept, dropped } = trimPacks(ledger, mostBytes);
            const data = encodeLedger(ledger);
            await this.#store.write(this.family, data);
            this.#seen.add((0,base_digest/* digestOfBytes */.by)(data));
            this.traffic.storedBytes += data.length;
            await this.#store.sweepPacks(this.family, kept, dropped);
        }
        catch (error) {
            this.#warn(warningFor(error, "The ledger cannot be saved, so the next run will repeat this one's work"));
        }
    }
    async #readNew() {
        const ledger = new Ledger();
        let problem;
        for (const data of await this.#store.read(this.family)) {
            const digest = (0,base_digest/* digestOfBytes */.by)(data);
            if (this.#seen.has(digest))
                continue;
            this.#seen.add(digest);
            this.traffic.restoredBytes += data.length;
            problem ??= mergeStored(ledger, data);
        }
        if (problem === undefined)
            return ledger;
        // The lost part may hold a failure that overrules a pass in the rest.
        this.#warn(`The stored ledger is not used, because ${problem}. This run starts a new one.`);
        return new Ledger();
    }
}

;// CONCATENATED MODULE: ./src/store/outputs/gradle-entry.ts


/** An entry is a gzipped tar whose first file, METADATA, is a short list of Java properties. */
const HEAD_BYTES = 4096;
/** The work that made a build cache entry. For a task, that is its path within its own build. */
function identityOf(entry) {
    const options = { finishFlush: external_node_zlib_.constants.Z_SYNC_FLUSH };
    const head = (0,errors/* unlessThrown */.rR)(() => (0,external_node_zlib_.gunzipSync)(entry.subarray(0, HEAD_BYTES), options));
    return /^identity=(.*)$/m
        .exec(head?.toString('latin1', 0, HEAD_BYTES) ?? '')?.[1]
        ?.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/g, (_, code, plain) => code === undefined ? plain : String.fromCharCode(parseInt(code, 16)));
}

;// CONCATENATED MODULE: ./src/store/outputs/local-build-cache.ts





/** Gradle does not tell which of these it used, so the oldest make way. */
const MOST_CONFIGURATION_ENTRIES = 200;
/**
 * Fills the folder of Gradle's local build cache, and learns from it which task made which entry. Gradle's own
 * key is looser than ours, so the folder holds an entry only while a task runs for which it is known to be right.
 */
class LocalBuildCache {
    #folder;
    #scratch;
    #ledger;
    #packs;
    /** The names in the folder, and those among them that configuring the build needs, which stay. */
    #present = new Set();
    #ofConfiguration = new Set();
    /** The entries that were put in the folder for a task, and those that proved to be its own. */
    #offered = new Map();
    #made = new Map();
    #fingerprints = new Map();
    /** By key and by fingerprint: what this run has made, which is not in the ledger yet. */
    #fresh = new Map();
    /** @param scratch A private folder that the caller removes. */
    constructor(folder, scratch, ledger, packs) {
        this.#folder = folder;
        this.#scratch = scratch;
        this.#ledger = ledger;
        this.#packs = packs;
    }
    async clear() {
        await (0,promises_.rm)(this.#folder, { recursive: true, force: true, maxRetries: 3 });
        await (0,promises_.mkdir)(this.#folder, { recursive: true });
    }
    /** Offers each task the entries that were made under its very key. */
    async restore(producers) {
        await this.#packs.fetch(producers.flatMap((producer) => this.#entriesOf(producer.key) ?? this.#entriesOf(producer.sourcesKey) ?? []));
        for (const producer of producers)
            await this.#offer(producer, this.#entriesOf(producer.key));
    }
    isOffered(producer) {
        return this.#offered.has(producer);
    }
    /** Notes all that a compiler's outputs follow from. Unlike its key, it survives method edits upstream. */
    noteFingerprint(producer, fingerprint) {
        this.#fingerprints.set(producer, fingerprint);
    }
    /** Offers a compiler the entries that were made under its fingerprint. */
    async restoreByFingerprint(producer) {
        const ids = this.#entriesOf(this.#fingerprints.get(producer));
        await this.#packs.fetch(ids ?? []);
        await this.#offer(producer, ids);
    }
    /** Takes in what an invocation left in the folder, and empties that for the next. */
    async collect(executed, hits) {
        const found = await this.#newEntries();
        const producers = [...executed, ...hits];
        const ids = new Set(producers.map(({ id }) => id));
        // An entry names its task without the path of the included build, if any.
        const unmatched = [...found].filter(([identity, entries]) => entries.length > 1 || !ids.has(identity));
        for (const producer of producers) {
            const stored = found.get(producer.id) ??
                unmatched.flatMap(([identity, entries]) => identity && producer.id.endsWith(identity) ? entries : []);
            const made = stored.length > 0 ? stored : (this.#offered.get(producer) ?? []);
            this.#made.set(producer, made);
            for (const name of [producer.key, this.#fingerprints.get(producer)])
                if (name && made.length > 0)
                    this.#fresh.set(name, made);
        }
        this.#offered.clear();
        for (const name of [...this.#present].filter((each) => !this.#ofConfiguration.has(each))) {
            await (0,promises_.rm)((0,external_node_path_.join)(this.#folder, name), { force: true });
            this.#present.delete(name);
        }
    }
    /** Takes in what configuring the build left in the folder. */
    async collectConfiguration(producer) {
        const found = await this.#newEntries();
        const ids = [...found.values()].flat();
        for (const id of this.#offered.get(producer) ?? []) {
            const path = this.#packs.pathOf(id);
            if (path === undefined)
                continue;
            // Two plugin builds may have tasks of one name, so the entry before the latest is kept too.
            const identity = identityOf(await (0,promises_.readFile)(path)) ?? '';
            if ((0,collections/* getOrAdd */.PD)(found, identity, () => []).push(id) <= 2)
                ids.push(id);
        }
        if (ids.length > 0)
            this.#made.set(producer, ids.slice(0, MOST_CONFIGURATION_ENTRIES));
        this.#ofConfiguration = new Set(this.#present);
    }
    /**
     * Notes the entries of these tasks as used, whether they ran or not: a skipped task is needed again as
     * soon as something after it changes. Resolves once the new ones are stored and in the index.
     *
     * @param compact False for jobs that run side by side, which would all rewrite the same packs.
     */
    async save(producers, now, compact = true) {
        const live = new Map();
        for (const producer of producers) {
            const own = this.#made.get(producer) ?? this.#entriesOf(producer.key);
            const names = [producer.key, producer.sourcesKey, this.#fingerprints.get(producer)];
            for (const name of names.filter((each) => each !== undefined)) {
                if (own)
                    this.#index(name, own, now);
                else
                    this.#ledger.touch('makes', name, now);
            }
            for (const id of own ?? this.#entriesOf(producer.sourcesKey) ?? [])
                live.set(id, producer.neededBy | (live.get(id) ?? 0n));
        }
        for (const id of live.keys()) {
            this.#ledger.touch('entries', id, now);
            this.#ledger.touch('packs', this.#ledger.get('entries', id)?.pack ?? '', now);
        }
        const toSave = compact ? live : new Map([...live].filter(([id]) => !this.#packs.isStored(id)));
        await this.#packs.save(toSave, now);
    }
    #entriesOf(name) {
        const ids = this.#fresh.get(name) ?? this.#ledger.get('makes', name)?.filter((id) => this.#packs.isStored(id));
        return ids?.length ? ids : undefined;
    }
    #index(name, ids, now) {
        if ((this.#ledger.get('makes', name) ?? []).join() === ids.join())
            this.#ledger.touch('makes', name, now);
        else
            this.#ledger.set('makes', name, ids, now);
    }
    async #offer(producer, ids = []) {
        for (const id of ids) {
            const [name, path] = [entryNameOf(id), this.#packs.pathOf(id)];
            if (path === undefined)
                continue;
            // Half an entry would fail the build.
            const draft = (0,external_node_path_.join)(this.#folder, `${name}.draft`);
            await (0,promises_.copyFile)(path, draft);
            await (0,promises_.rename)(draft, (0,external_node_path_.join)(this.#folder, name));
            this.#present.add(name);
            this.#offered.set(producer, ids);
        }
    }
    /** Their ids, by identity. */
    async #newEntries() {
        const found = new Map();
        for (const name of await (0,promises_.readdir)(this.#folder).catch(() => [])) {
            if (!ENTRY_NAME.test(name) || this.#present.has(name))
                continue;
            this.#present.add(name);
            const data = await (0,promises_.readFile)((0,external_node_path_.join)(this.#folder, name));
            const id = entryId(name, data);
            const copy = (0,external_node_path_.join)(this.#scratch, `entry-${id}`);
            await (0,promises_.writeFile)(copy, data);
            this.#packs.add(id, copy, data.length);
            (0,collections/* getOrAdd */.PD)(found, identityOf(data) ?? '', () => []).push(id);
        }
        return found;
    }
}

;// CONCATENATED MODULE: ./src/store/outputs/job-set.ts
// Estimates which future jobs will need a task's outputs, so that outputs needed together share a pack.
const SAMPLE = 64;
const EVERY_JOB = (1n << BigInt(SAMPLE)) - 1n;
/** @param tasks Each after all that it depends on. */
function jobsNeeding(tasks, positionOf) {
    const positions = tasks.map((task) => ({ task, ...positionOf(task) }));
    const projects = [...new Set(positions.flatMap(({ project }) => project ?? []))];
    // In a small build, a project has several bits.
    const bits = new Map();
    for (let bit = 0; bit < SAMPLE && projects.length > 0; bit++) {
        const project = projects[Math.floor((bit * projects.length) / SAMPLE)];
        bits.set(project, (bits.get(project) ?? 0n) | (1n << BigInt(bit)));
    }
    // An edit affects the tasks after it. Each of those needs the outputs of all tasks before it.
    const affected = new Map();
    for (const { task, before, project } of positions)
        affected.set(task, before.reduce((all, other) => all | (affected.get(other) ?? 0n), bits.get(project) ?? 0n));
    const needed = new Map();
    for (const { task, before, project } of positions.toReversed()) {
        const neededBy = (needed.get(task) ?? 0n) | (project === undefined ? 0n : (affected.get(task) ?? 0n));
        needed.set(task, neededBy);
        for (const other of before)
            needed.set(other, (needed.get(other) ?? 0n) | neededBy);
    }
    return needed;
}
/** From 1/64 to 1: any output may be needed some day. */
function fractionOfJobs(jobs) {
    return Math.max(1, bitsIn(Number(jobs >> 32n)) + bitsIn(Number(BigInt.asUintN(32, jobs)))) / SAMPLE;
}
function bitsIn(word) {
    let count = 0;
    for (let rest = word; rest !== 0; rest &= rest - 1)
        count++;
    return count;
}

;// CONCATENATED MODULE: ./src/store/outputs/pack-layout.ts
// Which entries go into which pack. A job downloads whole packs, so entries that the same jobs need belong
// together, and a pack is rewritten when that saves later jobs more than it costs this one.


/** A pack is held in memory, and has to be transferred before the service is taken for dead. */
const MOST_PACK_BYTES = 128 * 2 ** 20;
/** With the ledger, a job makes five uploads. */
const MOST_NEW_PACKS = 4;
/** With the ledgers of a pull request and of its base, a job that needs everything makes ten downloads. */
const MOST_LIVE_PACKS = 8;
/** What one more download is taken to cost, so that a small build has one pack. */
const ROUND_TRIP_BYTES = 16 * 2 ** 10;
/** Over how many jobs a rewrite has to pay. */
const JOBS_AHEAD = 20;
/** The most groups that are compared pair by pair, and the most pieces that a pack may be cut into. */
const GROUPS_COMPARED = 24;
const PIECES = 6;
const sizeOf = (parts) => (0,collections/* sum */.cz)(parts.map(({ size }) => size));
const jobsOf = (parts) => parts.reduce((all, { neededBy }) => all | neededBy, 0n);
/** The bytes that later jobs will download for such a pack. */
const downloadsOf = (size, neededBy) => JOBS_AHEAD * fractionOfJobs(neededBy) * (size + ROUND_TRIP_BYTES);
/**
 * The packs to write: the new entries, and the current ones of the packs that are best rewritten. What finds
 * no room is made again by a later job, and saved then.
 *
 * @param live The entries of the tasks as they now are.
 */
function pack_layout_layOut(live) {
    const byPack = (0,collections/* groupBy */.$z)(live.filter(({ size }) => size <= MOST_PACK_BYTES), ({ pack }) => pack?.name);
    if (!byPack.has(undefined))
        return [];
    const piecesOf = (entries, most) => gather(entries.map((entry) => ({ entries: [entry], size: entry.size, neededBy: entry.neededBy })), most);
    const moving = piecesOf(byPack.get(undefined) ?? [], 2 * PIECES);
    const price = (pack) => sizeOf(pack.pieces) + pack.toFetch;
    const packs = [...byPack.values()]
        .flatMap((entries) => {
        const pack = entries[0]?.pack;
        if (!pack)
            return [];
        return {
            pieces: piecesOf(entries, PIECES),
            downloads: downloadsOf(pack.size, jobsOf(entries)),
            toFetch: pack.atHand ? 0 : pack.size,
        };
    })
        .sort((a, b) => price(a) - price(b));
    // Jobs that ran side by side leave more packs than are worth weighing, and the smallest have to go anyway.
    while (packs.length > MOST_LIVE_PACKS &&
        sizeOf([...moving, ...(packs[0]?.pieces ?? [])]) <= MOST_PACK_BYTES)
        moving.push(...(packs.shift()?.pieces ?? []));
    const options = subsets(packs.slice(0, MOST_LIVE_PACKS), MOST_NEW_PACKS).map((rewritten) => {
        const room = MOST_LIVE_PACKS - packs.length + rewritten.length;
        const groups = gather([...moving, ...rewritten.flatMap(({ pieces }) => pieces)], Math.min(MOST_NEW_PACKS, room));
        const cost = (0,collections/* sum */.cz)(groups.map(({ size, neededBy }) => size + downloadsOf(size, neededBy))) +
            (0,collections/* sum */.cz)(rewritten.map(({ downloads, toFetch }) => toFetch - downloads));
        return {
            groups,
            cost,
            unsaved: sizeOf(groups.slice(MOST_NEW_PACKS)),
            excess: Math.max(0, groups.length - room),
        };
    });
    const [best] = options.sort((a, b) => a.unsaved - b.unsaved || a.excess - b.excess || a.cost - b.cost);
    return best?.groups.slice(0, MOST_NEW_PACKS).map(({ entries }) => entries) ?? [];
}
/** Joins groups until there are few enough and no join pays, as far as the size of a pack allows. */
function gather(parts, most) {
    const groups = [];
    const full = [];
    for (const part of parts) {
        groups.push(part);
        if (groups.length > GROUPS_COMPARED && !joinBest(groups, Infinity))
            full.push(...groups.splice(0, 1));
    }
    while (joinBest(groups, full.length + groups.length > most ? Infinity : 0))
        ;
    return [...full, ...groups].sort((a, b) => b.size - a.size);
}
/** Joins the two groups that lose least by it, if that is less than the limit. */
function joinBest(groups, limit) {
    const downloads = groups.map(({ size, neededBy }) => downloadsOf(size, neededBy));
    let [least, pair] = [limit, []];
    groups.forEach((a, i) => {
        groups.slice(0, i).forEach((b, j) => {
            const loss = downloadsOf(a.size + b.size, a.neededBy | b.neededBy) - (downloads[i] ?? 0) - (downloads[j] ?? 0);
            if (loss < least && a.size + b.size <= MOST_PACK_BYTES)
                [least, pair] = [loss, [b, a]];
        });
    });
    if (pair.length === 0)
        return false;
    for (const group of pair)
        groups.splice(groups.indexOf(group), 1);
    groups.push({
        entries: pair.flatMap(({ entries }) => entries),
        size: sizeOf(pair),
        neededBy: jobsOf(pair),
    });
    return true;
}
function subsets(items, most) {
    return items.reduce((found, item) => [
        ...found,
        ...found.filter(({ length }) => length < most).map((others) => [...others, item]),
    ], [[]]);
}

;// CONCATENATED MODULE: ./src/store/outputs/packs.ts




const DOWNLOADS_AT_ONCE = 4;
/** Build cache entries by id, brought from packs and put into packs. */
class Packs {
    traffic = { restoredBytes: 0, storedBytes: 0 };
    #options;
    #fetched = new Set();
    /** The entries on this machine. */
    #files = new Map();
    constructor(options) {
        this.#options = options;
    }
    /** Undefined unless the entry was fetched and found intact, or added. */
    pathOf(id) {
        return this.#files.get(id)?.path;
    }
    add(id, path, size) {
        this.#files.set(id, { path, size });
    }
    isStored(id) {
        return this.#located(id)?.pack !== undefined;
    }
    /** Brings the packs that hold these entries. */
    async fetch(ids) {
        const names = ids.flatMap((id) => (this.#files.has(id) ? [] : (this.#located(id)?.pack?.name ?? [])));
        const queue = [...new Set(names)].filter((name) => !this.#fetched.has(name)).values();
        const work = async () => {
            for (const name of queue)
                await this.#fetchPack(name);
        };
        // All must have ended before the caller goes on, perhaps to remove the folder.
        const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
        for (const result of results)
            if (result.status === 'rejected')
                throw result.reason;
    }
    /** Stores those of the entries that are new, and compacts. */
    async save(live, now) {
        const { store, family, ledger } = this.#options;
        const layout = pack_layout_layOut([...live].flatMap(([id, neededBy]) => {
            const entry = this.#located(id);
            return entry ? { ...entry, neededBy } : [];
        }));
        await this.fetch(layout.flat().map(({ id }) => id));
        for (const group of layout) {
            const entries = new Map();
            for (const { id } of group) {
                const path = this.pathOf(id);
                // The build may have removed or replaced the file since.
                const data = path === undefined ? undefined : await (0,promises_.readFile)(path).catch(() => undefined);
                if (data && isIntact(id, data))
                    entries.set(id, data);
            }
            if (entries.size === 0)
                continue;
            const [pack, data] = [newPackName(), encodePack(entries)];
            await store.writePack(family, pack, data);
            this.traffic.storedBytes += data.length;
            ledger.set('packs', pack, data.length, now);
            for (const [id, { length }] of entries)
                ledger.set('entries', id, { pack, size: length }, now);
        }
    }
    #located(id) {
        const { ledger } = this.#options;
        const entry = ledger.get('entries', id);
        const size = ledger.get('packs', entry?.pack);
        if (entry && size)
            return {
                id,
                size: entry.size,
                pack: { name: entry.pack, size, atHand: this.#fetched.has(entry.pack) },
            };
        const file = this.#files.get(id);
        return file && { id, size: file.size, pack: undefined };
    }
    async #fetchPack(name) {
        const { store, family, ledger, scratch, warn } = this.#options;
        this.#fetched.add(name);
        const data = await store.readPack(family, name);
        this.traffic.restoredBytes += data?.length ?? 0;
        const entries = data ? decodePack(data) : 'it is no longer in the store';
        if (typeof entries === 'string') {
            warn(`A pack of task outputs is not used, because ${entries}. Its tasks will execute again.`);
            ledger.set('packs', name, 0, Date.now());
            return;
        }
        const folder = (0,external_node_path_.join)(scratch, `pack-${name}`);
        await (0,promises_.mkdir)(folder, { recursive: true });
        for (const [id, bytes] of entries) {
            await (0,promises_.writeFile)((0,external_node_path_.join)(folder, id), bytes);
            this.add(id, (0,external_node_path_.join)(folder, id), bytes.length);
        }
    }
}

;// CONCATENATED MODULE: ./src/pipeline/cache/producers.ts
// The tasks whose outputs are stored, each with the key under which they are filed.




/** The tasks with outputs, by id. One that cannot be judged by its inputs is left out, and so is never restored. */
function producersOf(keys) {
    const { graph, files } = keys;
    const jobs = jobsNeeding(graph.tasks, (task) => ({
        before: graph.upstream(task),
        project: (0,needs/* hasActions */._1)(task) ? task.projectDir : undefined,
    }));
    const producerOf = (task) => ({
        id: task.id,
        key: keys.of(task).key,
        neededBy: jobs.get(task) ?? 0n,
        sourcesKey: isCompiler(task)
            ? (0,base_digest/* digestOf */.ol)([task.id, ...files.factsOf(files.inputsOf(task)).flat()])
            : undefined,
    });
    const producers = graph.tasks.filter((task) => task.kind === 'output' && !keys.of(task).ownUnknown);
    return new Map(producers.map((task) => [task.id, producerOf(task)]));
}
const isCompiler = (task) => task.role === 'compiles' && !task.copies;
/**
 * Stands for the work that precedes any task graph: plugin builds and compiled scripts. There is no model yet
 * to say what that reads, so its key covers every build inside the outermost one.
 *
 * @param directory Of the outermost build.
 */
function configurationProducer({ files, untracked }, directory) {
    const nested = new Set([...files.keys()].flatMap((path) => {
        const [buildSrc] = /^(.*\/)?buildSrc(?=\/)/.exec(path) ?? [];
        const isNested = /^settings\.gradle/.test((0,base_paths/* baseName */.Fl)(path)) && !(0,base_paths/* isWithinAny */.U5)(directory, new Set([(0,base_paths/* parentOf */.gN)(path)]));
        return buildSrc ?? (isNested ? (0,base_paths/* parentOf */.gN)(path) : []);
    }));
    const isOutput = (path) => untracked.has(path) && /\/(build|\.gradle|\.kotlin)\//.test(path);
    const inside = nested.size === 0 ? [] : [...files].filter(([path]) => (0,base_paths/* isWithinAny */.U5)(path, nested) && !isOutput(path));
    return {
        id: '',
        key: (0,base_digest/* digestOf */.ol)(['configuration', ...inside.flat()]),
        sourcesKey: undefined,
        neededBy: EVERY_JOB,
    };
}

;// CONCATENATED MODULE: ./src/bytecode/format-error.ts
/** A class file or a jar is malformed, too new, or beyond a limit that guards against hostile input. */
class ClassFormatError extends Error {
}

;// CONCATENATED MODULE: ./src/bytecode/limits.ts

const MB = 1024 * 1024;
/** A larger resource keeps only its digest. */
const MAX_KEPT_RESOURCE_BYTES = 8 * MB;
// Against zip bombs and mazes of links. Past any of these a jar or folder is unreadable, which only costs time.
const MAX_ENTRIES = 1_000_000;
const MAX_CLASS_BYTES = 32 * MB;
const MAX_FILE_BYTES = 512 * MB;
const MAX_DIRECTORY_BYTES = 256 * MB;
/** For all entries of a jar together, both packed and unpacked. */
const MAX_JAR_BYTES = 1024 * MB;
function limits_tooLarge(what, limit) {
    return new ClassFormatError(`${what} is larger than the limit of ${limit / MB} MB`);
}
function checkSize(what, size, limit) {
    if (size > limit)
        throw limits_tooLarge(what, limit);
}
function checkEntryCount(count) {
    if (count > MAX_ENTRIES)
        throw new ClassFormatError(`it has more than the limit of ${MAX_ENTRIES} entries`);
}

;// CONCATENATED MODULE: ./src/bytecode/archive/regular-file.ts

/** Opening a pipe would otherwise wait for a writer. Windows has neither pipes of this kind nor the flag. */
const FLAGS = external_node_fs_.constants.O_RDONLY | (external_node_fs_.constants.O_NONBLOCK ?? 0);
const scratch = Buffer.allocUnsafe(1 << 18);
/**
 * Reads a file with few system calls and no allocation, which counts when there are 100,000 small ones.
 * The bytes are only good until the next call.
 */
function peekAtFile(path, mostBytes) {
    const file = (0,external_node_fs_.openSync)(path, FLAGS);
    try {
        const stats = (0,external_node_fs_.fstatSync)(file);
        // Reading a pipe or a device might never end.
        if (!stats.isFile())
            return 'not regular';
        if (stats.size > mostBytes)
            return 'too large';
        const count = stats.size < scratch.length ? (0,external_node_fs_.readSync)(file, scratch, 0, scratch.length, 0) : -1;
        return count === stats.size ? scratch.subarray(0, count) : (0,external_node_fs_.readFileSync)(file);
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/archive/folder.ts






/** Undefined where a class loader would find nothing either: no file, or a link that leads nowhere. */
function statIfPresent(path) {
    try {
        return (0,external_node_fs_.statSync)(path);
    }
    catch (error) {
        const code = (0,errors/* codeOf */.$N)(error);
        if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP')
            return undefined;
        throw error;
    }
}
/** Follows links, except those back to a folder on the way there. */
function filesOfFolder(root) {
    const files = [];
    const ancestors = new Set();
    let entries = 0;
    function walk(folder, prefix) {
        if (ancestors.has(folder))
            return;
        ancestors.add(folder);
        for (const entry of (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })) {
            checkEntryCount(++entries);
            const path = folder + external_node_path_.sep + entry.name;
            const name = prefix + entry.name;
            const target = entry.isSymbolicLink() ? statIfPresent(path) : entry;
            if (target?.isDirectory())
                walk(target === entry ? path : (0,external_node_fs_.realpathSync)(path), `${name}/`);
            else if (target)
                files.push({ name, read: (mostBytes) => readRegularFile(path, mostBytes) });
        }
        ancestors.delete(folder);
    }
    walk((0,external_node_fs_.realpathSync)(root), '');
    return files;
}
function readRegularFile(path, mostBytes) {
    const read = peekAtFile(path, mostBytes);
    if (read === 'not regular')
        throw new ClassFormatError('not a regular file');
    if (read === 'too large')
        throw limits_tooLarge('it', mostBytes);
    return read;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/bytecode/archive/inflate-batch.ts



const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]);
const GZIP_TRAILER_SIZE = 8;
const gunzip = (0,external_node_util_.promisify)((external_node_zlib_default()).gunzip);
/**
 * The contents of deflated entries, one after the other. Framed as the members of one gzip stream, they take
 * a single call, which runs beside the main thread. Rejects if any of them is damaged.
 */
function inflateTogether(members) {
    const framing = members.length * (GZIP_HEADER.length + GZIP_TRAILER_SIZE);
    const stream = Buffer.allocUnsafe(framing + (0,collections/* sum */.cz)(members.map(({ packed }) => packed.length)));
    let at = 0;
    for (const { entry, packed } of members) {
        stream.set(GZIP_HEADER, at);
        stream.set(packed, at + GZIP_HEADER.length);
        at = stream.writeUInt32LE(entry.crc, at + GZIP_HEADER.length + packed.length);
        at = stream.writeUInt32LE(entry.size, at);
    }
    return gunzip(stream, limitedTo((0,collections/* sum */.cz)(members.map(({ entry }) => entry.size))));
}
/** One chunk of the stated size saves a copy, and an entry that lies about its size stops there. */
function limitedTo(size) {
    return { chunkSize: Math.max(size + 1, (external_node_zlib_default()).constants.Z_MIN_CHUNK), maxOutputLength: size + 1 };
}

;// CONCATENATED MODULE: ./src/bytecode/archive/packed-file.ts
/**
 * A batch is read synchronously, which for small files is faster and holds one descriptor at a time. The
 * event loop gets a turn between two, so that signals and child processes are still served.
 */
const FILES_PER_BATCH = 256;
const BYTES_PER_BATCH = 1 << 20;
/** In the order of their names. A file that is larger than a batch has one to itself. */
function inBatches(files) {
    const batches = [];
    let bytes = 0;
    for (const file of files.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))) {
        const last = batches.at(-1);
        bytes += file.size ?? 0;
        if (last && last.length < FILES_PER_BATCH && bytes <= BYTES_PER_BATCH) {
            last.push(file);
        }
        else {
            batches.push([file]);
            bytes = file.size ?? 0;
        }
    }
    return batches;
}

;// CONCATENATED MODULE: ./src/bytecode/archive/zip-directory.ts


const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
const CENTRAL_HEADER = { signature: 0x02014b50, size: 46 };
const END = { signature: 0x06054b50, size: 22 };
const ZIP64_END = { signature: 0x06064b50, size: 56 };
const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const MAX_COMMENT = 0xffff;
const ZIP64_EXTRA = 1;
const IN_ZIP64_EXTRA = 0xffffffff;
/** The files in the central directory, duplicates included, or undefined if the source is no zip. */
function readZipDirectory(source) {
    const directory = findDirectory(source);
    if (!directory) {
        if (startsAt(source, 0, LOCAL_HEADER))
            throw damagedZip('its central directory is missing');
        return undefined;
    }
    checkSize('its central directory', directory.size, MAX_DIRECTORY_BYTES);
    const start = directory.end - directory.size;
    if (start < directory.offset)
        throw damagedZip('its central directory is out of place');
    const bytes = source.read(start, directory.size);
    const entries = [];
    for (let at = 0; at < bytes.length;) {
        const header = headerAt(bytes, at);
        checkEntryCount(entries.push(parseEntry(header, start - directory.offset)));
        at += header.length;
    }
    // Writers without zip64 let the count wrap around or stick at its maximum, and the JVM accepts both.
    const stuck = directory.count === 0xffff && entries.length > 0xffff;
    if (!stuck && (entries.length - directory.count) % 0x10000 !== 0)
        throw damagedZip('entries are missing');
    return entries.filter((entry) => !entry.name.endsWith('/'));
}
function damagedZip(cause) {
    return new ClassFormatError(`damaged zip: ${cause}`);
}
function findDirectory(source) {
    const tailStart = Math.max(0, source.size - END.size - MAX_COMMENT);
    const tail = source.read(tailStart, source.size - tailStart);
    for (let at = tail.length - END.size; at >= 0; at--) {
        if (tail.readUInt32LE(at) !== END.signature)
            continue;
        const end = tailStart + at;
        const directory = findZip64Directory(source, end) ?? {
            count: tail.readUInt16LE(at + 10),
            size: tail.readUInt32LE(at + 12),
            offset: tail.readUInt32LE(at + 16),
            end,
        };
        // The signature may occur by chance, in a comment or in a file of another kind.
        const endsFile = at + END.size + tail.readUInt16LE(at + 20) === tail.length;
        if (endsFile || startsAt(source, directory.end - directory.size, CENTRAL_HEADER))
            return directory;
    }
    return undefined;
}
function findZip64Directory(source, endRecord) {
    const locator = endRecord - ZIP64_LOCATOR.size;
    if (!startsAt(source, locator, ZIP64_LOCATOR))
        return undefined;
    const stated = u8At(source.read(locator, ZIP64_LOCATOR.size), 8);
    const end = [locator - ZIP64_END.size, stated].find((position) => startsAt(source, position, ZIP64_END));
    if (end === undefined)
        return undefined;
    const record = source.read(end, ZIP64_END.size);
    return { count: u8At(record, 32), size: u8At(record, 40), offset: u8At(record, 48), end };
}
/** With its name, extra fields and comment. */
function headerAt(bytes, at) {
    let end = at + CENTRAL_HEADER.size;
    if (end <= bytes.length && bytes.readUInt32LE(at) === CENTRAL_HEADER.signature) {
        end += bytes.readUInt16LE(at + 28) + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
        if (end <= bytes.length)
            return bytes.subarray(at, end);
    }
    throw damagedZip('its central directory is malformed');
}
function parseEntry(header, shift) {
    const nameEnd = CENTRAL_HEADER.size + header.readUInt16LE(28);
    let wideValues;
    const valueAt = (at) => {
        const value = header.readUInt32LE(at);
        if (value !== IN_ZIP64_EXTRA)
            return value;
        wideValues ??= zip64Values(header.subarray(nameEnd, nameEnd + header.readUInt16LE(30)));
        return wideValues.shift() ?? value;
    };
    return {
        name: header.toString('utf8', CENTRAL_HEADER.size, nameEnd),
        isEncrypted: (header.readUInt16LE(8) & 1) !== 0,
        method: header.readUInt16LE(10),
        crc: header.readUInt32LE(16),
        // In the order of the zip64 field.
        size: valueAt(24),
        packedSize: valueAt(20),
        position: valueAt(42) + shift,
    };
}
function zip64Values(extra) {
    for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
        if (extra.readUInt16LE(at) !== ZIP64_EXTRA)
            continue;
        const field = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
        return Array.from({ length: Math.min(3, field.length >> 3) }, (_, i) => u8At(field, 8 * i));
    }
    return [];
}
function startsAt(source, position, record) {
    return (position >= 0 &&
        position + 4 <= source.size &&
        source.read(position, 4).readUInt32LE() === record.signature);
}
function u8At(bytes, at) {
    return Number(bytes.readBigUInt64LE(at));
}

;// CONCATENATED MODULE: ./src/bytecode/archive/jar.ts








const STORED = 0;
const DEFLATED = 8;
/** Node has it from 20.15. Without it damage still changes the digest, and only goes unreported. */
const { crc32 } = (external_node_zlib_default());
/** In batches. Each is inflated while the caller is busy with the one before. */
async function* filesOfJar(path, size) {
    checkSize('it', size, MAX_JAR_BYTES);
    const bytes = (0,external_node_fs_.readFileSync)(path);
    const source = sourceOf(bytes.length, (position, length) => bytes.subarray(position, position + length));
    const entries = readZipDirectory(source);
    if (!entries)
        throw new ClassFormatError('not a zip file');
    // Entries may overlap, so the size of the file bounds neither sum.
    const total = entries.reduce((sum, entry) => sum + Math.max(entry.size, entry.packedSize), 0);
    checkSize('its content', total, MAX_JAR_BYTES);
    let earlier;
    for (const batch of inBatches(entries)) {
        const next = unpackBatch(source, batch);
        if (earlier)
            yield await earlier;
        earlier = next;
    }
    if (earlier)
        yield await earlier;
}
/** Never rejects. If an entry is damaged, they are unpacked one by one, which tells which it is. */
async function unpackBatch(source, entries) {
    const deflated = entries.filter((entry) => entries.length > 1 && entry.method === DEFLATED);
    const contents = new Map();
    try {
        const all = await inflateTogether(deflated.map((entry) => ({ entry, packed: packedOf(source, entry) })));
        let at = 0;
        for (const entry of deflated)
            contents.set(entry, checked(all.subarray(at, (at += entry.size)), entry));
    }
    catch {
        contents.clear();
    }
    return entries.map((entry) => ({
        name: entry.name,
        read(mostBytes) {
            checkSize('it', entry.size, mostBytes);
            return contents.get(entry) ?? checked(decompress(packedOf(source, entry), entry), entry);
        },
    }));
}
/** Reads only the end of the file. Empty if it is no zip. */
function namesInJar(path) {
    const file = (0,external_node_fs_.openSync)(path, 'r');
    try {
        const source = sourceOf((0,external_node_fs_.fstatSync)(file).size, (position, length) => {
            const bytes = Buffer.allocUnsafe(length);
            for (let done = 0; done < length;) {
                const count = (0,external_node_fs_.readSync)(file, bytes, done, length - done, position + done);
                if (count === 0)
                    throw damagedZip('it shrank while being read');
                done += count;
            }
            return bytes;
        });
        return readZipDirectory(source)?.map((entry) => entry.name) ?? [];
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
function sourceOf(size, read) {
    return {
        size,
        read(position, length) {
            if (position < 0 || position + length > size)
                throw damagedZip('it points outside itself');
            return read(position, length);
        },
    };
}
function packedOf(source, entry) {
    if (entry.isEncrypted)
        throw new ClassFormatError('it is encrypted');
    const header = source.read(entry.position, LOCAL_HEADER.size);
    if (header.readUInt32LE() !== LOCAL_HEADER.signature)
        throw damagedZip('the header is missing');
    const start = entry.position + LOCAL_HEADER.size + header.readUInt16LE(26) + header.readUInt16LE(28);
    return source.read(start, entry.packedSize);
}
function checked(bytes, entry) {
    if (bytes.length !== entry.size)
        throw damagedZip('the size is wrong');
    if (crc32 && crc32(bytes) !== entry.crc)
        throw damagedZip('the checksum is wrong');
    return bytes;
}
function decompress(packed, { method, size }) {
    if (method === STORED)
        return packed;
    if (method !== DEFLATED)
        throw new ClassFormatError(`unknown compression method ${method}`);
    try {
        return external_node_zlib_default().inflateRawSync(packed, limitedTo(size));
    }
    catch (error) {
        throw damagedZip((0,errors/* messageOf */.bD)(error));
    }
}

;// CONCATENATED MODULE: ./src/bytecode/cursor.ts

/** Reads big-endian values from one range of a class file, and never outside it. */
class Cursor {
    bytes;
    position;
    end;
    constructor(bytes, position = 0, end = bytes.length) {
        this.bytes = bytes;
        this.position = position;
        this.end = end;
    }
    u1() {
        return this.bytes[this.skip(1)] ?? 0;
    }
    u2() {
        return u2At(this.bytes, this.skip(2));
    }
    s2() {
        return (this.u2() << 16) >> 16;
    }
    s4() {
        return (this.u2() << 16) | this.u2();
    }
    u4() {
        return this.s4() >>> 0;
    }
    /** Returns where the skipped bytes start. */
    skip(length) {
        const start = this.position;
        if (length > this.end - start)
            throw new ClassFormatError(`data ends too soon at byte ${start}`);
        this.position = start + length;
        return start;
    }
    take(length) {
        return new Cursor(this.bytes, this.skip(length), this.position);
    }
    expectEnd() {
        if (this.position !== this.end)
            throw new ClassFormatError(`surplus data at byte ${this.position}`);
    }
}
/** For positions that a cursor has already passed, and so checked. */
function u2At(bytes, position) {
    return ((bytes[position] ?? 0) << 8) | (bytes[position + 1] ?? 0);
}

;// CONCATENATED MODULE: ./src/bytecode/constants/modified-utf8.ts

/** Throws unless the range is well formed. */
function checkModifiedUtf8(bytes, start, end) {
    for (let at = start; at < end; at++) {
        const lead = bytes[at] ?? 0;
        if (lead > 0 && lead < 0x80)
            continue;
        const last = at + (lead < 0xe0 ? 1 : 2);
        if (lead < 0xc0 || lead >= 0xf0 || last >= end)
            throw malformed(at);
        while (at < last)
            if (((bytes[++at] ?? 0) & 0xc0) !== 0x80)
                throw malformed(at);
    }
}
/** Decodes a checked range. Node's own decoder would turn NUL and every surrogate into U+FFFD. */
function decodeModifiedUtf8(bytes, start, end) {
    const units = Buffer.allocUnsafe(2 * (end - start));
    let length = 0;
    for (let at = start; at < end;) {
        let unit = bytes[at++] ?? 0;
        if (unit >= 0x80) {
            const following = unit < 0xe0 ? 1 : 2;
            unit &= 0x3f >> following;
            for (let i = 0; i < following; i++)
                unit = (unit << 6) | ((bytes[at++] ?? 0) & 0x3f);
        }
        length = units.writeUInt16LE(unit, length);
    }
    return units.toString('utf16le', 0, length);
}
function malformed(position) {
    return new ClassFormatError(`malformed text at byte ${position}`);
}

;// CONCATENATED MODULE: ./src/bytecode/constants/constant-pool.ts



const Tag = {
    Utf8: 1,
    Integer: 3,
    Float: 4,
    Long: 5,
    Double: 6,
    Class: 7,
    String: 8,
    Field: 9,
    Method: 10,
    InterfaceMethod: 11,
    NameAndType: 12,
    MethodHandle: 15,
    MethodType: 16,
    Dynamic: 17,
    InvokeDynamic: 18,
    Module: 19,
    Package: 20,
};
/** Sets of tags, one bit for each. */
const Kind = {
    text: constant_pool_kindOf(Tag.Utf8),
    class: constant_pool_kindOf(Tag.Class),
    nameAndType: constant_pool_kindOf(Tag.NameAndType),
    field: constant_pool_kindOf(Tag.Field),
    method: constant_pool_kindOf(Tag.Method, Tag.InterfaceMethod),
    handle: constant_pool_kindOf(Tag.MethodHandle),
    callSite: constant_pool_kindOf(Tag.InvokeDynamic),
    fieldValue: constant_pool_kindOf(Tag.Integer, Tag.Float, Tag.Long, Tag.Double, Tag.String),
    loadable: constant_pool_kindOf(Tag.Integer, Tag.Float, Tag.Long, Tag.Double, Tag.String) |
        constant_pool_kindOf(Tag.Class, Tag.MethodHandle, Tag.MethodType, Tag.Dynamic),
};
function constant_pool_kindOf(...tags) {
    return tags.reduce((kind, tag) => kind | (1 << tag), 0);
}
/** By tag. A Utf8 entry states its own size. */
const ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
/** Entries stay in the file's bytes. Links between them are checked once, so following one needs no check. */
class ConstantPool {
    bytes;
    count;
    #offsets;
    #texts;
    #textCache;
    constructor(input, textCache) {
        this.#textCache = textCache;
        this.bytes = input.bytes;
        this.count = input.u2();
        this.#offsets = new Array(this.count).fill(0);
        this.#texts = new Array(this.count);
        for (let index = 1; index < this.count; index++) {
            const tag = input.u1();
            this.#offsets[index] = input.position;
            if (tag === Tag.Utf8) {
                const start = input.skip(input.u2());
                checkModifiedUtf8(this.bytes, start, input.position);
                continue;
            }
            const size = ENTRY_SIZES[tag];
            if (!size)
                throw new ClassFormatError(`unknown constant tag ${tag}`);
            input.skip(size);
            if (size === 8 && ++index === this.count)
                throw new ClassFormatError('the last constant is cut off');
        }
        for (let index = 1; index < this.count; index++)
            this.#checkLinks(index);
    }
    /** Zero where there is no entry. */
    tag(index) {
        const offset = this.offset(index);
        return offset === 0 ? 0 : (this.bytes[offset - 1] ?? 0);
    }
    /** Where the entry's content starts, after its tag. */
    offset(index) {
        return this.#offsets[index] ?? 0;
    }
    expect(index, kind) {
        if (((1 << this.tag(index)) & kind) === 0) {
            throw new ClassFormatError(`constant ${index} is missing or of the wrong kind`);
        }
        return index;
    }
    first(index) {
        return u2At(this.bytes, this.offset(index));
    }
    second(index) {
        return u2At(this.bytes, this.offset(index) + 2);
    }
    handleKind(index) {
        return this.bytes[this.offset(index)] ?? 0;
    }
    handleTarget(index) {
        return u2At(this.bytes, this.offset(index) + 1);
    }
    /** The index of the descriptor of a field, method, call site or dynamic constant. */
    descriptorOf(index) {
        return this.second(this.second(index));
    }
    text(index) {
        return this.entry(index).value;
    }
    entry(index) {
        return (this.#texts[index] ??= this.#decode(index));
    }
    className(index) {
        return this.text(this.first(this.expect(index, Kind.class)));
    }
    #decode(index) {
        const start = this.offset(this.expect(index, Kind.text)) + 2;
        return this.#textCache.text(this.bytes, start, start + this.first(index));
    }
    #checkLinks(index) {
        switch (this.tag(index)) {
            case Tag.Class:
            case Tag.String:
            case Tag.MethodType:
            case Tag.Module:
            case Tag.Package:
                this.expect(this.first(index), Kind.text);
                break;
            case Tag.Field:
            case Tag.Method:
            case Tag.InterfaceMethod:
                this.expect(this.first(index), Kind.class);
                this.expect(this.second(index), Kind.nameAndType);
                break;
            case Tag.NameAndType:
                this.expect(this.first(index), Kind.text);
                this.expect(this.second(index), Kind.text);
                break;
            case Tag.Dynamic:
            case Tag.InvokeDynamic:
                this.expect(this.second(index), Kind.nameAndType);
                break;
            case Tag.MethodHandle: {
                const kind = this.handleKind(index);
                if (kind < 1 || kind > 9)
                    throw new ClassFormatError(`unknown kind of method handle ${kind}`);
                this.expect(this.handleTarget(index), kind <= 4 ? Kind.field : Kind.method);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/constants/bootstrap-table.ts


/** Dynamic constants may take each other as arguments. A cycle runs into this limit too. */
const MAX_DEPTH = 256;
function readBootstrapTable(input, pool) {
    const table = [];
    for (let entries = input.u2(); entries > 0; entries--) {
        const handle = pool.expect(input.u2(), Kind.handle);
        const values = [];
        for (let count = input.u2(); count > 0; count--)
            values.push(pool.expect(input.u2(), Kind.loadable));
        table.push({ handle, arguments: values });
    }
    input.expectEnd();
    return table;
}
/** `depth` counts the bootstrap methods through which this one was reached. */
function bootstrapAt(table, position, depth) {
    const bootstrap = table[position];
    if (!bootstrap)
        throw new ClassFormatError(`bootstrap method ${position} is missing`);
    if (depth > MAX_DEPTH)
        throw new ClassFormatError('dynamic constants form a cycle or nest too deeply');
    return bootstrap;
}

;// CONCATENATED MODULE: ./src/bytecode/unique-list.ts
/** Most lists are empty, and a build has millions of them. */
const NONE = [];
/** Up to this length, a search is faster than making a Set. */
const SHORT = 16;
/** A list without duplicates, in the order of first addition. */
class UniqueList {
    #items = [];
    #index;
    /** Returns whether it was new. */
    add(item) {
        if (this.#index ? this.#index.has(item) : this.#items.includes(item))
            return false;
        if (this.#items.push(item) > SHORT)
            (this.#index ??= new Set(this.#items)).add(item);
        return true;
    }
    addAll(items) {
        for (const item of items)
            this.add(item);
        return this;
    }
    toArray() {
        return compact(this.#items);
    }
}
/** A copy for keeping, which has no room to grow. */
function compact(items) {
    return items.length === 0 ? NONE : items.slice();
}
/** A list without duplicates and further items. It is that list itself if none of them is new. */
function joined(first, second) {
    if (second.length === 0)
        return first;
    const all = new UniqueList().addAll(first).addAll(second).toArray();
    return all.length === first.length ? first : all;
}

;// CONCATENATED MODULE: ./src/bytecode/constants/descriptors.ts

function slotsOf(letter) {
    if (letter === 'V')
        return 0;
    return letter === 'J' || letter === 'D' ? 2 : 1;
}
function shapeOf(descriptor) {
    let parameterSlots = 0;
    let firstString = -1;
    let at = descriptor[0] === '(' ? 1 : 0;
    while (at > 0 && at < descriptor.length && descriptor[at] !== ')') {
        if (firstString < 0 && descriptor.startsWith('Ljava/lang/String;', at))
            firstString = parameterSlots;
        parameterSlots += slotsOf(descriptor[at]);
        while (descriptor[at] === '[')
            at++;
        at = descriptor[at] === 'L' ? descriptor.indexOf(';', at) + 1 : at + 1;
    }
    if (at === 0 || at >= descriptor.length - 1) {
        throw new ClassFormatError(`malformed method descriptor ${JSON.stringify(descriptor.slice(0, 100))}`);
    }
    return { parameterSlots, resultSlots: slotsOf(descriptor[at + 1]), firstString };
}
/** Whether a method takes a String and returns a Class or an array of them, as `Class.forName` does. */
function looksUpClass(descriptor) {
    return (descriptor.endsWith('Ljava/lang/Class;') &&
        /\)\[*Ljava\/lang\/Class;$/.test(descriptor) &&
        shapeOf(descriptor).firstString >= 0);
}

;// CONCATENATED MODULE: ./src/bytecode/constants/signatures.ts

const signatures_MAX_DEPTH = 256;
const PRIMITIVES = 'BCDFIJSZV';
/** The classes in a descriptor or a generic signature of any kind. A name may occur more than once. */
function classesIn(signature) {
    return new SignatureParser(signature).parse().classes;
}
/** The classes among the type arguments of the supertypes in a class's generic signature. */
function supertypeArgumentsIn(signature) {
    return new SignatureParser(signature).parse().typeArguments;
}
/** One grammar for fields, methods and classes, of which descriptors are a subset. */
class SignatureParser {
    classes = [];
    typeArguments = [];
    #text;
    #at = 0;
    constructor(text) {
        this.#text = text;
    }
    parse() {
        if (this.#accept('<'))
            this.#typeParameters();
        if (this.#accept('('))
            while (!this.#accept(')'))
                this.#type(0);
        do {
            this.#accept('^');
            this.#type(0);
        } while (this.#at < this.#text.length);
        return this;
    }
    #typeParameters() {
        while (!this.#accept('>')) {
            this.#skipPast(':');
            if (this.#text[this.#at] !== ':')
                this.#type(0);
            while (this.#accept(':'))
                this.#type(0);
        }
        this.typeArguments.length = 0;
    }
    #type(depth) {
        if (depth > signatures_MAX_DEPTH)
            throw this.#malformed();
        while (this.#text[this.#at] === '[')
            this.#at++;
        const letter = this.#text[this.#at++];
        if (letter === 'L')
            this.#classType(depth);
        else if (letter === 'T')
            this.#skipPast(';');
        else if (letter === undefined || !PRIMITIVES.includes(letter))
            throw this.#malformed();
    }
    #classType(depth) {
        let name = this.#name();
        for (let nesting = 0; nesting < signatures_MAX_DEPTH; nesting++) {
            this.classes.push(name);
            if (depth > 0)
                this.typeArguments.push(name);
            if (this.#accept('<'))
                while (!this.#accept('>'))
                    this.#typeArgument(depth + 1);
            if (this.#accept(';'))
                return;
            if (!this.#accept('.'))
                break;
            name += `$${this.#name()}`;
        }
        throw this.#malformed();
    }
    #typeArgument(depth) {
        if (this.#accept('*'))
            return;
        if (!this.#accept('+'))
            this.#accept('-');
        this.#type(depth);
    }
    #name() {
        const text = this.#text;
        const start = this.#at;
        let end = start;
        while (end < text.length && text[end] !== ';' && text[end] !== '<' && text[end] !== '.')
            end++;
        if (end === start)
            throw this.#malformed();
        this.#at = end;
        return text.slice(start, end);
    }
    #skipPast(character) {
        const found = this.#text.indexOf(character, this.#at);
        if (found < 0)
            throw this.#malformed();
        this.#at = found + 1;
    }
    #accept(character) {
        if (this.#text[this.#at] !== character)
            return false;
        this.#at++;
        return true;
    }
    #malformed() {
        return new ClassFormatError(`malformed signature ${JSON.stringify(this.#text.slice(0, 100))}`);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/constants/text-cache.ts




/** Few enough to stay in the processor's cache. A table of all texts costs more time than it saves. */
const SLOT_BITS = 14;
const slotOf = (code) => Math.imul(code, 0x9e3779b1) >>> (32 - SLOT_BITS);
const mix = (code, more) => Math.imul(code ^ more, 0x01000193);
/** A Utf8 constant, and what it means as a descriptor or signature. */
class Text {
    value;
    slot;
    #classes;
    #shape;
    constructor(value, slot) {
        this.value = value;
        this.slot = slot;
    }
    get classes() {
        return (this.#classes ??= new UniqueList().addAll(classesIn(this.value)).toArray());
    }
    get shape() {
        return (this.#shape ??= shapeOf(this.value));
    }
}
const OBJECT = new Text('java/lang/Object', 0);
/**
 * The texts and callees that class files have lately used. Most recur in other classes, which then share
 * the decoded and parsed value. A new one takes the slot of whatever was there.
 */
class TextCache {
    #texts = new Array(1 << SLOT_BITS).fill(undefined);
    #callees = new Array(1 << SLOT_BITS).fill(undefined);
    /** The range must be well formed. */
    text(bytes, start, end) {
        const slot = slotOf(sample(bytes, start, end));
        const known = this.#texts[slot];
        if (known && spells(bytes, start, end, known.value))
            return known;
        if (!isAscii(bytes, start, end))
            return new Text(decodeModifiedUtf8(bytes, start, end), slot);
        return (this.#texts[slot] = new Text(bytes.toString('latin1', start, end), slot));
    }
    callee(owner, name, descriptor) {
        const slot = slotOf(mix(mix(mix(0, owner.slot), name.slot), descriptor.slot));
        const known = this.#callees[slot];
        const isSame = known?.call.owner === owner.value &&
            known.call.name === name.value &&
            known.call.descriptor === descriptor.value;
        if (isSame)
            return known;
        return (this.#callees[slot] = {
            call: { owner: owner.value, name: name.value, descriptor: descriptor.value, constantString: false },
            looksUpClass: looksUpClass(descriptor.value),
        });
    }
}
/** Names and descriptors differ most towards their ends, so the steps grow from there. */
function sample(bytes, start, end) {
    let code = end - start;
    for (let at = end - 1, seen = 0; at >= start; at -= 1 + (seen++ >> 1))
        code = mix(code, bytes[at] ?? 0);
    return code;
}
function isAscii(bytes, start, end) {
    for (let at = start; at < end; at++)
        if ((bytes[at] ?? 0) >= 0x80)
            return false;
    return true;
}
function spells(bytes, start, end, text) {
    if (text.length !== end - start)
        return false;
    for (let at = 0; at < text.length; at++)
        if (bytes[start + at] !== text.charCodeAt(at))
            return false;
    return true;
}

;// CONCATENATED MODULE: ./src/bytecode/constants/symbols.ts

/** What the constants of one class mean, worked out once and shared by all its members. */
class Symbols {
    #pool;
    #textCache;
    #budget;
    #callees;
    constructor(pool, textCache, budget) {
        this.#pool = pool;
        this.#textCache = textCache;
        this.#budget = budget;
        this.#callees = new Array(pool.count);
    }
    /** The classes in the descriptor or signature at a Utf8 index. */
    classesIn(index) {
        const text = this.#pool.entry(index);
        this.#budget.spend(text.value.length);
        return text.classes;
    }
    /** The class at a Class index, or the element class of an array; none for an array of primitives. */
    elementClass(index) {
        const name = this.#pool.className(index);
        return name[0] === '[' ? this.classesIn(this.#pool.first(index))[0] : name;
    }
    callee(index) {
        const callee = (this.#callees[index] ??= this.#resolve(index));
        const { owner, name, descriptor } = callee.call;
        this.#budget.spend(owner.length + name.length + descriptor.length);
        return callee;
    }
    #resolve(index) {
        const pool = this.#pool;
        const declared = pool.entry(pool.first(pool.first(index)));
        return this.#textCache.callee(
        // An array has only the methods of Object.
        declared.value[0] === '[' ? OBJECT : declared, pool.entry(pool.first(pool.second(index))), pool.entry(pool.descriptorOf(index)));
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/type-targets.ts

/** Sizes of the targets that hold no code offset, by target type (JVMS 4.7.20). */
const PLAIN_SIZES = new Map([
    [0x00, 1],
    [0x01, 1],
    [0x10, 2],
    [0x11, 2],
    [0x12, 2],
    [0x13, 0],
    [0x14, 0],
    [0x15, 0],
    [0x16, 1],
    [0x17, 2],
    [0x42, 2],
]);
const LOCAL_VARIABLE = 0x40;
const RESOURCE_VARIABLE = 0x41;
const INSTANCEOF = 0x43;
const CAST = 0x47;
const LAST_TYPE_ARGUMENT = 0x4b;
/** Hashes the part of a type annotation that says which type it is on. */
function hashTypeTarget(input, hasher, instructions) {
    const target = hasher.u1(input.u1());
    const size = PLAIN_SIZES.get(target);
    if (size !== undefined) {
        hasher.raw(input.skip(size), size);
    }
    else if (target === LOCAL_VARIABLE || target === RESOURCE_VARIABLE) {
        for (let ranges = hasher.u2(input.u2()); ranges > 0; ranges--) {
            const start = input.u2();
            hasher.u4(placeOf(start, instructions));
            hasher.u4(placeOf(start + input.u2(), instructions));
            hasher.u2(input.u2());
        }
    }
    else if (target >= INSTANCEOF && target <= LAST_TYPE_ARGUMENT) {
        hasher.u4(placeOf(input.u2(), instructions));
        if (target >= CAST)
            hasher.u1(input.u1());
    }
    else {
        throw new ClassFormatError(`unknown target of a type annotation ${target}`);
    }
    const pathSize = 2 * hasher.u1(input.u1());
    hasher.raw(input.skip(pathSize), pathSize);
}
/**
 * The JVM does not check these offsets, so a class with a stale one runs. Such an offset is kept, as a
 * negative number that no instruction has.
 */
function placeOf(offset, instructions) {
    return instructions?.find(offset) ?? ~offset;
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/annotations.ts



const annotations_MAX_DEPTH = 128;
/** Kotlin keeps line numbers and local variable names in these. */
const DEBUG_ANNOTATIONS = new Set([
    'kotlin/jvm/internal/SourceDebugExtension',
    'kotlin/coroutines/jvm/internal/DebugMetadata',
]);
/** Its strings are not collected: they name every member, and would look like uses of each by reflection. */
const KOTLIN_METADATA = 'kotlin/Metadata';
const FEATURE_NAME = 'org/spockframework/runtime/model/FeatureMetadata.name';
const NUMBER_KINDS = new Map([
    ...['B', 'C', 'I', 'S', 'Z'].map((letter) => [letter, constant_pool_kindOf(Tag.Integer)]),
    ['F', constant_pool_kindOf(Tag.Float)],
    ['J', constant_pool_kindOf(Tag.Long)],
    ['D', constant_pool_kindOf(Tag.Double)],
]);
class AnnotationReader {
    #context;
    #input;
    constructor(context, input) {
        this.#context = context;
        this.#input = input;
    }
    /**
     * Each annotation is hashed as an attribute of its own, so that an attribute with nothing but debug
     * annotations leaves no trace. Returns whether there was any other.
     */
    declarations(attributeName, findings) {
        const { hasher } = this.#context;
        let found = false;
        for (let count = this.#input.u2(); count > 0; count--) {
            const start = hasher.start();
            hasher.constant(attributeName, Kind.text);
            const type = this.#type();
            const isDebug = DEBUG_ANNOTATIONS.has(type);
            this.#elements(type, isDebug ? {} : findings, 0);
            if (isDebug)
                hasher.discard(start);
            else
                found = true;
        }
        return found;
    }
    parameters(findings) {
        const { hasher } = this.#context;
        for (let parameters = hasher.u1(this.#input.u1()); parameters > 0; parameters--) {
            for (let count = hasher.u2(this.#input.u2()); count > 0; count--) {
                this.#elements(this.#type(), findings, 0);
            }
        }
    }
    /** Returns whether there was any. */
    typeUses(findings, instructions) {
        const { hasher } = this.#context;
        const count = hasher.u2(this.#input.u2());
        for (let i = 0; i < count; i++) {
            hashTypeTarget(this.#input, hasher, instructions);
            this.#elements(this.#type(), findings, 0);
        }
        return count > 0;
    }
    /** Returns the pool index of a string. */
    value(findings, depth = 0) {
        if (depth > annotations_MAX_DEPTH)
            throw new ClassFormatError('annotations nest too deeply');
        const { hasher, pool, symbols } = this.#context;
        const { references } = findings;
        const letter = String.fromCharCode(hasher.u1(this.#input.u1()));
        switch (letter) {
            case 's': {
                const text = this.#text();
                if (!findings.withoutStrings)
                    references?.string(pool.text(text));
                return text;
            }
            case 'e': {
                const enumType = this.#text();
                references?.signature(enumType);
                this.#text();
                break;
            }
            case 'c':
                for (const name of symbols.classesIn(this.#text()))
                    references?.literal(name);
                break;
            case '@':
                this.#elements(this.#type(), findings, depth + 1);
                break;
            case '[':
                for (let count = hasher.u2(this.#input.u2()); count > 0; count--)
                    this.value(findings, depth + 1);
                break;
            default: {
                const kind = NUMBER_KINDS.get(letter);
                if (!kind)
                    throw new ClassFormatError(`unknown kind of annotation value ${JSON.stringify(letter)}`);
                hasher.constant(this.#input.u2(), kind);
            }
        }
        return undefined;
    }
    #elements(type, findings, depth) {
        const { hasher, pool, budget } = this.#context;
        findings.references?.annotation(type);
        const inner = type === KOTLIN_METADATA ? { ...findings, withoutStrings: true } : findings;
        for (let count = hasher.u2(this.#input.u2()); count > 0; count--) {
            const name = pool.text(this.#text());
            if (type === KOTLIN_METADATA)
                findings.kotlin?.noteElement(name, this.#input);
            const element = `${type}.${name}`;
            budget.spend(element.length);
            findings.elements?.add(element);
            const text = this.value(inner, depth);
            if (element === FEATURE_NAME && text !== undefined)
                findings.titles?.push(pool.text(text));
        }
    }
    #type() {
        const [type] = this.#context.symbols.classesIn(this.#text());
        if (type === undefined)
            throw new ClassFormatError('the type of an annotation is no class');
        return type;
    }
    #text() {
        return this.#context.hasher.constant(this.#input.u2(), Kind.text);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/attributes.ts


/** Reads a table of attributes. Their number is not hashed, since some are left out of the hash. */
function readAttributes(input, context, owner) {
    const { hasher, pool } = context;
    const common = { signature: 0, annotated: false };
    for (let count = input.u2(); count > 0; count--) {
        const nameIndex = input.u2();
        const name = pool.text(nameIndex);
        const body = input.take(input.u4());
        if (name === 'RuntimeVisibleAnnotations') {
            if (new AnnotationReader(context, body).declarations(nameIndex, owner))
                common.annotated = true;
        }
        else if (name === 'RuntimeInvisibleAnnotations') {
            new AnnotationReader(context, body).declarations(nameIndex, {});
        }
        else {
            const start = hasher.start();
            hasher.constant(nameIndex, Kind.text);
            const handling = owner.special?.(name, body) ?? 'other';
            if (handling === 'dropped') {
                hasher.discard(start);
                continue;
            }
            if (handling === 'other')
                readCommon(name, body, context, owner, common);
        }
        body.expectEnd();
    }
    // Every attribute starts with the tag of its name, which is never 0.
    hasher.u1(0);
    return common;
}
function skipAttributes(input) {
    for (let count = input.u2(); count > 0; count--) {
        input.skip(2);
        input.skip(input.u4());
    }
}
/** Skips a table of fields or methods. */
function skipMembers(input) {
    for (let count = input.u2(); count > 0; count--) {
        input.skip(6);
        skipAttributes(input);
    }
}
/** Hashes a list of classes and returns their names. */
function readClassList(input, { hasher, pool }) {
    const length = hasher.u2(input.u2());
    return Array.from({ length }, () => pool.className(hasher.constant(input.u2(), Kind.class)));
}
function readCommon(name, body, context, { references, instructions }, common) {
    const { hasher } = context;
    switch (name) {
        case 'Signature':
            common.signature = hasher.constant(body.u2(), Kind.text);
            references.signature(common.signature);
            break;
        case 'RuntimeVisibleTypeAnnotations':
            if (new AnnotationReader(context, body).typeUses({ references }, instructions))
                common.annotated = true;
            break;
        case 'RuntimeInvisibleTypeAnnotations':
            new AnnotationReader(context, body).typeUses({}, instructions);
            break;
        default: {
            const length = hasher.u4(body.end - body.position);
            hasher.raw(body.skip(length), length);
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/budget.ts

/** Roughly in bytes handled. No class of the JDK or of Gradle reaches it. */
const LIMIT = 2 ** 28;
/**
 * Bounds the work spent on one class. Two bytes can name a constant of 64 KB, so the size of the file
 * bounds neither time nor memory.
 */
class Budget {
    #left = LIMIT;
    spend(amount) {
        this.#left -= amount;
        if (this.#left < 0)
            throw new ClassFormatError('its constants expand beyond the limit');
    }
}

;// CONCATENATED MODULE: ./src/bytecode/kotlin/protobuf.ts
// As much of Protocol Buffers as it takes to read Kotlin's metadata.


const VARINT = 0;
const FIXED_64 = 1;
const DELIMITED = 2;
const FIXED_32 = 5;
/** One message in the wire format of Protocol Buffers. Its fields go by their numbers. */
class Message {
    #fields = [];
    constructor(bytes) {
        const input = new Cursor(bytes);
        while (input.position < input.end) {
            const tag = readVarint(input);
            const number = tag >>> 3;
            const type = tag & 7;
            if (type === VARINT)
                this.#fields.push({ number, value: readVarint(input) });
            else if (type === DELIMITED)
                this.#fields.push({ number, value: readDelimited(input) });
            else if (type === FIXED_32 || type === FIXED_64)
                input.skip(type === FIXED_32 ? 4 : 8);
            else
                throw new ClassFormatError(`unknown wire type ${type} in Kotlin's metadata`);
        }
    }
    /** Packed or not. */
    numbers(field) {
        return this.#values(field).flatMap((value) => {
            if (typeof value === 'number')
                return [value];
            const packed = [];
            for (const input = new Cursor(value); input.position < input.end;)
                packed.push(readVarint(input));
            return packed;
        });
    }
    number(field) {
        return this.numbers(field).at(-1);
    }
    messages(field) {
        return this.#values(field).flatMap((value) => (typeof value === 'number' ? [] : new Message(value)));
    }
    #values(field) {
        return this.#fields.filter(({ number }) => number === field).map(({ value }) => value);
    }
}
/** Bytes that follow their length. */
function readDelimited(input) {
    return input.bytes.subarray(input.skip(readVarint(input)), input.position);
}
/** Keeps the low 32 bits, without a sign. */
function readVarint(input) {
    let value = 0;
    for (let shift = 0;; shift += 7) {
        const byte = input.u1();
        if (shift < 32)
            value |= (byte & 0x7f) << shift;
        if (byte < 0x80)
            return value >>> 0;
    }
}

;// CONCATENATED MODULE: ./src/bytecode/kotlin/kotlin-metadata.ts




/** The values of the element `k`. */
const CLASS = 1;
const FILE = 2;
const SYNTHETIC_CLASS = 3;
const PART_OF_FACADE = 5;
// Field numbers and flags from metadata.proto, which Kotlin keeps compatible between its releases.
const CLASS_FIELDS = { functions: 9, properties: 10 };
const FILE_FIELDS = { functions: 3, properties: 4 };
const SEALED_SUBCLASSES = 16;
const FUNCTION_FLAGS = 9;
const ACCESSOR_FLAGS = [7, 8];
const INLINE_FUNCTION = 1 << 10;
const INLINE_ACCESSOR = 1 << 8;
const CLASS_DESCRIPTOR = /^L([^;]+);$/;
/** The `kotlin.Metadata` annotation of one class, if it has one. It is decoded only on demand. */
class KotlinMetadata {
    #pool;
    #elements = new Map();
    constructor(pool) {
        this.#pool = pool;
    }
    /** The cursor stands at the element's value. */
    noteElement(name, { position, end }) {
        this.#elements.set(name, { position, end });
    }
    get isPresent() {
        return this.#elements.size > 0;
    }
    /** It describes a class or a file of the source, and not a class that the compiler made up. */
    get describesSource() {
        return this.isPresent && this.#kind() !== SYNTHETIC_CLASS;
    }
    /** Throws ClassFormatError if the metadata is not understood. */
    hasInlineCode() {
        const kind = this.#kind();
        if (!this.isPresent || ![CLASS, FILE, PART_OF_FACADE].includes(kind))
            return false;
        const declaration = this.#declaration();
        const { functions, properties } = kind === CLASS ? CLASS_FIELDS : FILE_FIELDS;
        const has = (member, field, flag) => ((member.number(field) ?? 0) & flag) !== 0;
        return (declaration.messages(functions).some((member) => has(member, FUNCTION_FLAGS, INLINE_FUNCTION)) ||
            declaration
                .messages(properties)
                .some((member) => ACCESSOR_FLAGS.some((field) => has(member, field, INLINE_ACCESSOR))));
    }
    /** The direct subclasses of a sealed type. Below Java 17, the class file has no other list of them. */
    sealedSubclasses() {
        if (!this.isPresent || this.#kind() !== CLASS)
            return [];
        const indexes = this.#declaration().numbers(SEALED_SUBCLASSES);
        const strings = indexes.length === 0 ? [] : this.#strings('d2');
        return indexes.map((index) => {
            const text = strings[index];
            if (!text)
                throw new ClassFormatError("a sealed subclass is missing from Kotlin's metadata");
            // A name that holds a dollar sign is written as `pkg/Outer.Inner`, and any other as a descriptor.
            return CLASS_DESCRIPTOR.exec(text)?.[1] ?? text.replaceAll('.', '$');
        });
    }
    /** The classes in its declarations. They include value classes, which the JVM's signatures replace by their content. */
    types() {
        return this.#strings('d2').flatMap((text) => CLASS_DESCRIPTOR.exec(text)?.[1] ?? []);
    }
    /** The element `d1` holds a zero, then a byte in each character: first a table for `d2`, then the declaration. */
    #declaration() {
        const text = this.#strings('d1').join('');
        // A shrinker may have removed it.
        if (text === '')
            return new Message(Buffer.alloc(0));
        if (!text.startsWith('\0'))
            throw new ClassFormatError("Kotlin's metadata has an unknown encoding");
        const input = new Cursor(Buffer.from(text.slice(1), 'latin1'));
        readDelimited(input);
        return new Message(input.bytes.subarray(input.position));
    }
    #kind() {
        const value = this.#value('k', 'I');
        if (!value)
            return CLASS;
        const pool = this.#pool;
        return pool.bytes.readInt32BE(pool.offset(pool.expect(value.u2(), constant_pool_kindOf(Tag.Integer))));
    }
    #strings(element) {
        const value = this.#value(element, '[');
        if (!value)
            return [];
        return Array.from({ length: value.u2() }, () => this.#pool.text(expectTag(value, 's').u2()));
    }
    #value(element, tag) {
        const place = this.#elements.get(element);
        return place && expectTag(new Cursor(this.#pool.bytes, place.position, place.end), tag);
    }
}
function expectTag(value, tag) {
    if (value.u1() !== tag.charCodeAt(0))
        throw new ClassFormatError("Kotlin's metadata is malformed");
    return value;
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/flags.ts
const ACC_PUBLIC = 0x0001;
const ACC_PRIVATE = 0x0002;
const ACC_STATIC = 0x0008;
const ACC_INTERFACE = 0x0200;
const ACC_ABSTRACT = 0x0400;
const ACC_SYNTHETIC = 0x1000;
const ACC_MODULE = 0x8000;

;// CONCATENATED MODULE: ./src/bytecode/class-file/fields.ts




/** What a field refers to goes to the header, whose hash covers it too. */
function readField(input, context, references) {
    const { hasher, pool, symbols } = context;
    const start = hasher.start();
    const isStatic = (hasher.u2(input.u2()) & ACC_STATIC) !== 0;
    const name = pool.text(hasher.constant(input.u2(), Kind.text));
    const types = references.signature(hasher.constant(input.u2(), Kind.text));
    const { signature, annotated } = readAttributes(input, context, {
        references,
        special(attribute, body) {
            if (attribute !== 'ConstantValue')
                return 'other';
            references.value(hasher.constant(body.u2(), Kind.fieldValue));
            return 'hashed';
        },
    });
    const generic = signature === 0 ? NONE : symbols.classesIn(signature);
    return { name, isStatic, signatureTypes: joined(types, generic), annotated, hash: hasher.peek(start) };
}
function readRecordComponents(input, context, references) {
    const { hasher } = context;
    for (let count = hasher.u2(input.u2()); count > 0; count--) {
        hasher.constant(input.u2(), Kind.text);
        references.signature(hasher.constant(input.u2(), Kind.text));
        readAttributes(input, context, { references });
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/class-attributes.ts






const OWN_ENTRY = 1;
const END_OF_ENTRIES = 0;
function readClassAttributes(input, context, className, isAbstract, references) {
    const { hasher, pool, budget } = context;
    const memberClasses = new UniqueList();
    let sourceFile;
    let enclosing;
    let permittedSubclasses = NONE;
    /** Only the class's own entry is hashed: the table also lists every nested class that its methods use. */
    function readInnerClasses(body) {
        let handling = 'dropped';
        for (let count = body.u2(); count > 0; count--) {
            const inner = pool.className(body.u2());
            const outer = body.u2();
            const simpleName = body.u2();
            const flags = body.u2();
            budget.spend(inner.length + className.length);
            if (inner === className) {
                hasher.u1(OWN_ENTRY);
                hasher.optional(outer, Kind.class);
                hasher.optional(simpleName, Kind.text);
                hasher.u2(flags);
                if (outer !== 0)
                    enclosing = pool.className(outer);
                handling = 'hashed';
            }
            else if (outer !== 0 && pool.className(outer) === className) {
                memberClasses.add(inner);
            }
        }
        body.expectEnd();
        hasher.u1(END_OF_ENTRIES);
        return handling;
    }
    function special(name, body) {
        switch (name) {
            case 'SourceFile':
                sourceFile = pool.text(hasher.constant(body.u2(), Kind.text));
                return 'hashed';
            case 'InnerClasses':
                return readInnerClasses(body);
            case 'EnclosingMethod':
                enclosing = pool.className(hasher.constant(body.u2(), Kind.class));
                hasher.optional(body.u2(), Kind.nameAndType);
                return 'hashed';
            case 'NestHost':
                hasher.constant(body.u2(), Kind.class);
                return 'hashed';
            case 'PermittedSubclasses':
                permittedSubclasses = readClassList(body, context);
                return 'hashed';
            case 'Record':
                readRecordComponents(body, context, references);
                return 'hashed';
            // Each bootstrap method is hashed where it is used.
            case 'BootstrapMethods':
            case 'NestMembers':
            case 'SourceDebugExtension':
                return 'dropped';
            default:
                return 'other';
        }
    }
    const kotlin = new KotlinMetadata(pool);
    const { signature } = readAttributes(input, context, { references, kotlin, special });
    if (isAbstract && permittedSubclasses.length === 0)
        permittedSubclasses = compact(kotlin.sealedSubclasses());
    return {
        sourceFile,
        enclosing,
        memberClasses: memberClasses.toArray(),
        permittedSubclasses,
        metadataTypes: compact(kotlin.types()),
        supertypeArguments: signature === 0 ? NONE : [...new Set(supertypeArgumentsIn(pool.text(signature)))],
    };
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/hasher.ts




/** Longer text is replaced by its digest, which is computed once however often the text is used. */
const MAX_INLINE_TEXT = 256;
const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
/**
 * Builds the canonical form of a member, in which constants are spelled out instead of numbered. Callers
 * keep the form unambiguous: a list either starts with its length, or ends with a byte that starts no item.
 * Text is hashed as raw bytes and numbers as raw bits, so no two values are conflated.
 *
 * Forms nest like a stack: `finish` hashes and drops all that was written since its `start`.
 */
class Hasher {
    #pool;
    #bootstraps;
    #budget;
    #renamed;
    #textDigests = new Map();
    #bootstrapDigests = new Map();
    #source;
    #buffer = Buffer.allocUnsafe(4000);
    #target = viewOf(this.#buffer);
    #length = 0;
    /** @param renamed By index, texts to hash in place of the pool's. */
    constructor(pool, bootstraps, budget, renamed) {
        this.#renamed = renamed;
        this.#pool = pool;
        this.#bootstraps = bootstraps;
        this.#budget = budget;
        this.#source = viewOf(pool.bytes);
    }
    start() {
        return this.#length;
    }
    finish(start) {
        const digest = this.peek(start);
        this.discard(start);
        return digest;
    }
    /** As `finish`, but the form stays, as a part of the one around it. */
    peek(start) {
        return (0,base_digest/* digestOfBytes */.by)(new Uint8Array(this.#target.buffer, this.#target.byteOffset + start, this.#length - start));
    }
    /** As `finish`, but without the part between two later starts. */
    finishWithout(start, from, to) {
        this.#buffer.copyWithin(from, to, this.#length);
        this.#length -= to - from;
        return this.finish(start);
    }
    discard(start) {
        this.#length = start;
    }
    /** Returns the value, so that a count can be read, hashed and used in one step. */
    u1(value) {
        const at = this.#reserve(1);
        this.#buffer[at] = value;
        return value;
    }
    u2(value) {
        const at = this.#reserve(2);
        this.#buffer[at] = value >> 8;
        this.#buffer[at + 1] = value;
        return value;
    }
    u4(value) {
        this.u2(value >>> 16);
        this.u2(value & 0xffff);
        return value;
    }
    /** Bytes of the class file, as they are. */
    raw(start, length) {
        const at = this.#reserve(length);
        const source = this.#source;
        const target = this.#target;
        // Nearly all runs are too short to repay a native copy.
        let done = 0;
        for (; done + 4 <= length; done += 4)
            target.setInt32(at + done, source.getInt32(start + done, true), true);
        for (; done < length; done++)
            target.setInt8(at + done, source.getInt8(start + done));
    }
    /** Returns the index. */
    constant(index, kind) {
        this.#write(this.#pool.expect(index, kind), 0);
        return index;
    }
    /** As `constant`, but index 0 stands for none. */
    optional(index, kind) {
        return index === 0 ? this.u1(0) : this.constant(index, kind);
    }
    #write(index, depth) {
        const pool = this.#pool;
        switch (this.u1(pool.tag(index))) {
            case Tag.Utf8:
                this.#text(index);
                break;
            case Tag.Integer:
            case Tag.Float:
                this.raw(pool.offset(index), 4);
                break;
            case Tag.Long:
            case Tag.Double:
                this.raw(pool.offset(index), 8);
                break;
            case Tag.Field:
            case Tag.Method:
            case Tag.InterfaceMethod:
            case Tag.NameAndType:
                this.#write(pool.first(index), depth);
                this.#write(pool.second(index), depth);
                break;
            case Tag.MethodHandle:
                this.u1(pool.handleKind(index));
                this.#write(pool.handleTarget(index), depth);
                break;
            case Tag.Dynamic:
            case Tag.InvokeDynamic:
                this.#bootstrap(pool.first(index), depth);
                this.#write(pool.second(index), depth);
                break;
            default:
                this.#text(pool.first(index));
        }
    }
    #text(index) {
        const renamed = this.#renamed.size === 0 ? undefined : this.#renamed.get(index);
        if (renamed !== undefined) {
            // It takes the form of the longest text, which is hashed by its digest too.
            this.u2(0xffff);
            this.#digest((0,collections/* getOrAdd */.PD)(this.#textDigests, index, () => (0,base_digest/* digestOfBytes */.by)(renamed)));
            return;
        }
        const start = this.#pool.offset(index);
        const size = 2 + this.#pool.first(index);
        if (size <= MAX_INLINE_TEXT) {
            this.raw(start, size);
            return;
        }
        const digest = this.#textDigests.get(index) ?? (0,base_digest/* digestOfBytes */.by)(this.#pool.bytes.subarray(start, start + size));
        this.#textDigests.set(index, digest);
        this.raw(start, 2);
        this.#digest(digest);
    }
    #bootstrap(position, depth) {
        let digest = this.#bootstrapDigests.get(position);
        if (digest === undefined) {
            const bootstrap = bootstrapAt(this.#bootstraps, position, depth);
            const start = this.start();
            this.#write(bootstrap.handle, depth);
            for (const argument of bootstrap.arguments)
                this.#write(argument, depth + 1);
            digest = this.finish(start);
            this.#bootstrapDigests.set(position, digest);
        }
        this.#digest(digest);
    }
    #digest(digest) {
        const at = this.#reserve(digest.length);
        this.#buffer.write(digest, at, 'latin1');
    }
    #reserve(size) {
        this.#budget.spend(size);
        const at = this.#length;
        this.#length += size;
        if (this.#length > this.#buffer.length) {
            const larger = Buffer.allocUnsafe(2 * this.#length);
            this.#buffer.copy(larger, 0, 0, at);
            this.#buffer = larger;
            this.#target = viewOf(larger);
        }
        return at;
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/lambda-names.ts
// A compiler numbers the lambdas of a whole class, as in `lambda$total$7`, so a new one renames those of all later
// methods. Numbered within their own method, they keep their names, and the methods that make them keep their hashes.



/** Kotlin's are like `total$lambda$7`. */
const LAMBDA = /(?:^|\$)lambda\$(?:.*\$)?(\d+)$/;
/**
 * By the index of a lambda's name among the constants: the name that stands for it.
 *
 * @param input At the class's access flags.
 */
function stableLambdaNames(input, pool) {
    input.skip(6);
    input.skip(2 * input.u2());
    skipMembers(input);
    const found = new Map();
    for (let count = input.u2(); count > 0; count--) {
        const [flags, index] = [input.u2(), input.u2()];
        input.skip(2);
        skipAttributes(input);
        const name = pool.text(index);
        // A serialized lambda holds its name.
        if (name === '$deserializeLambda$')
            return new Map();
        const number = flags & ACC_PRIVATE ? LAMBDA.exec(name)?.[1] : undefined;
        if (number !== undefined)
            found.set(index, { index, stem: name.replace(/\$\d+/g, ''), number: Number(number) });
    }
    const byStem = (0,collections/* groupBy */.$z)([...found.values()].sort((a, b) => a.number - b.number), ({ stem }) => stem);
    // No method's name may hold a semicolon.
    return new Map([...byStem].flatMap(([stem, same]) => same.map(({ index }, at) => [index, `${stem};${at}`])));
}

;// CONCATENATED MODULE: ./src/bytecode/code/opcodes.ts
/** The opcodes that get treatment of their own. */
const Op = {
    ldc: 0x12,
    ldcW: 0x13,
    aastore: 0x53,
    dup: 0x59,
    iinc: 0x84,
    goto: 0xa7,
    jsr: 0xa8,
    tableSwitch: 0xaa,
    lookupSwitch: 0xab,
    getStatic: 0xb2,
    putStatic: 0xb3,
    getField: 0xb4,
    putField: 0xb5,
    invokeVirtual: 0xb6,
    invokeSpecial: 0xb7,
    invokeStatic: 0xb8,
    invokeInterface: 0xb9,
    invokeDynamic: 0xba,
    wide: 0xc4,
    gotoW: 0xc8,
};
/** What an instruction's operands start with. Any bytes after that are plain numbers. */
const Form = {
    plain: 0,
    narrowValue: 1,
    value: 2,
    field: 3,
    method: 4,
    callSite: 5,
    class: 6,
    branch: 7,
    wideBranch: 8,
    switch: 9,
};
/** First opcode, last opcode, size in bytes (0 if it varies), form. */
const LAYOUT = [
    [0x00, 0x0f, 1, Form.plain], // nop, constants
    [0x10, 0x10, 2, Form.plain], // bipush
    [0x11, 0x11, 3, Form.plain], // sipush
    [0x12, 0x12, 2, Form.narrowValue], // ldc
    [0x13, 0x14, 3, Form.value], // ldc_w, ldc2_w
    [0x15, 0x19, 2, Form.plain], // loads
    [0x1a, 0x35, 1, Form.plain], // short loads, array loads
    [0x36, 0x3a, 2, Form.plain], // stores
    [0x3b, 0x83, 1, Form.plain], // short stores, array stores, stack, arithmetic
    [0x84, 0x84, 3, Form.plain], // iinc
    [0x85, 0x98, 1, Form.plain], // conversions, comparisons
    [0x99, 0xa8, 3, Form.branch], // if, goto, jsr
    [0xa9, 0xa9, 2, Form.plain], // ret
    [0xaa, 0xab, 0, Form.switch],
    [0xac, 0xb1, 1, Form.plain], // returns
    [0xb2, 0xb5, 3, Form.field],
    [0xb6, 0xb8, 3, Form.method],
    [0xb9, 0xb9, 5, Form.method], // invokeinterface
    [0xba, 0xba, 5, Form.callSite],
    [0xbb, 0xbb, 3, Form.class], // new
    [0xbc, 0xbc, 2, Form.plain], // newarray
    [0xbd, 0xbd, 3, Form.class], // anewarray
    [0xbe, 0xbf, 1, Form.plain], // arraylength, athrow
    [0xc0, 0xc1, 3, Form.class], // checkcast, instanceof
    [0xc2, 0xc3, 1, Form.plain], // monitors
    [0xc4, 0xc4, 0, Form.plain], // wide
    [0xc5, 0xc5, 4, Form.class], // multianewarray
    [0xc6, 0xc7, 3, Form.branch], // ifnull, ifnonnull
    [0xc8, 0xc9, 5, Form.wideBranch], // goto_w, jsr_w
];
/** By opcode. Zero for an unknown one, and where the size varies. */
const SIZES = new Uint8Array(256);
const FORMS = new Uint8Array(256);
for (const [first, last, size, form] of LAYOUT) {
    SIZES.fill(size, first, last + 1);
    FORMS.fill(form, first, last + 1);
}
function canBeWide(opcode) {
    const isLoad = opcode >= 0x15 && opcode <= 0x19;
    const isStore = opcode >= 0x36 && opcode <= 0x3a;
    return isLoad || isStore || opcode === Op.iinc || opcode === 0xa9;
}

;// CONCATENATED MODULE: ./src/bytecode/code/constant-strings.ts




/** First opcode, last opcode, slots popped, slots pushed: what commonly stands among a call's arguments. */
const EFFECTS = [
    [0x01, 0x08, 0, 1], // aconst_null, iconst
    [0x09, 0x0a, 0, 2], // lconst
    [0x10, 0x11, 0, 1], // bipush, sipush
    [0x14, 0x14, 0, 2], // ldc2_w
    [0x15, 0x15, 0, 1], // iload
    [0x16, 0x16, 0, 2], // lload
    [0x19, 0x1d, 0, 1], // aload, iload_n
    [0x1e, 0x21, 0, 2], // lload_n
    [0x2a, 0x2d, 0, 1], // aload_n
    [0x32, 0x32, 2, 1], // aaload
    [0x53, 0x53, 3, 0], // aastore
    [0x57, 0x57, 1, 0], // pop
    [0xbb, 0xbb, 0, 1], // new
    [0xbd, 0xbd, 1, 1], // anewarray
    [0xc0, 0xc0, 0, 0], // checkcast
];
/** The top of the operand stack: for each slot, whether it holds a string constant. All below is unknown. */
class KnownStack {
    #slots = [];
    /** Depth 0 is the top. */
    isConstant(depth) {
        return this.#slots[this.#slots.length - 1 - depth] ?? false;
    }
    push(isConstant) {
        this.#slots.push(isConstant);
    }
    replace(popped, pushed) {
        this.#slots.length = Math.max(0, this.#slots.length - popped);
        for (let i = 0; i < pushed; i++)
            this.push(false);
    }
    forget() {
        this.#slots.length = 0;
    }
}
/**
 * Adds each call that looks up a class by name, and says whether the name is a constant. Only straight-line
 * code is followed: any jump target, and any instruction not modelled here, makes the whole stack unknown.
 */
function collectClassLookups(instructions, { pool, symbols }, references) {
    const stack = new KnownStack();
    for (let index = 0; index < instructions.count; index++) {
        if (instructions.isTarget(index))
            stack.forget();
        const position = instructions.position(index);
        const opcode = pool.bytes[position] ?? 0;
        const operand = u2At(pool.bytes, position + 1);
        switch (opcode) {
            case Op.ldc:
            case Op.ldcW:
                stack.push(pool.tag(opcode === Op.ldc ? operand >> 8 : operand) === Tag.String);
                break;
            case Op.dup:
                stack.push(stack.isConstant(0));
                break;
            case Op.getStatic:
            case Op.getField:
                stack.replace(opcode === Op.getField ? 1 : 0, slotsOf(pool.text(pool.descriptorOf(operand))[0]));
                break;
            case Op.invokeVirtual:
            case Op.invokeSpecial:
            case Op.invokeStatic:
            case Op.invokeInterface:
            case Op.invokeDynamic: {
                const { parameterSlots, resultSlots, firstString } = pool.entry(pool.descriptorOf(operand)).shape;
                if (opcode !== Op.invokeDynamic && symbols.callee(operand).looksUpClass) {
                    references.call(operand, stack.isConstant(parameterSlots - 1 - firstString));
                }
                const receiverSlots = opcode === Op.invokeStatic || opcode === Op.invokeDynamic ? 0 : 1;
                stack.replace(receiverSlots + parameterSlots, resultSlots);
                break;
            }
            default: {
                const effect = EFFECTS.find((row) => opcode >= row[0] && opcode <= row[1]);
                if (effect)
                    stack.replace(effect[2], effect[3]);
                else
                    stack.forget();
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/code/instructions.ts


const MAX_CODE_LENGTH = 0xffff;
/** Numbers the instructions of a method, since byte offsets shift with the order of the constant pool. */
class Instructions {
    count;
    #start;
    /** By index, with one more for the end of the code. */
    #offsets = [];
    #targets;
    constructor(code) {
        this.#start = code.position;
        const length = code.end - code.position;
        if (length === 0 || length > MAX_CODE_LENGTH)
            throw new ClassFormatError(`code of ${length} bytes`);
        while (code.position < code.end) {
            this.#offsets.push(code.position - this.#start);
            const opcode = code.u1();
            const size = SIZES[opcode];
            if (size)
                code.skip(size - 1);
            else
                this.#skipVariable(opcode, code);
        }
        this.count = this.#offsets.length;
        this.#offsets.push(length);
    }
    offset(index) {
        return this.#offsets[index] ?? 0;
    }
    /** Where an instruction starts in the class file. */
    position(index) {
        return this.#start + this.offset(index);
    }
    /** The index of the instruction at an offset, or `count` for the end of the code. */
    find(offset) {
        let low = 0;
        let high = this.count;
        while (low < high) {
            const middle = (low + high) >> 1;
            if (this.offset(middle) < offset)
                low = middle + 1;
            else
                high = middle;
        }
        return this.offset(low) === offset ? low : undefined;
    }
    indexAt(offset) {
        const index = this.find(offset);
        if (index === undefined)
            throw new ClassFormatError(`no instruction starts at offset ${offset}`);
        return index;
    }
    /** As `indexAt`, and notes that a branch or an exception leads there. */
    markTarget(offset) {
        const index = this.indexAt(offset);
        if (index === this.count)
            throw new ClassFormatError('a jump leaves the code');
        (this.#targets ??= new Set()).add(index);
        return index;
    }
    isTarget(index) {
        return this.#targets?.has(index) ?? false;
    }
    /** The operands of a switch are aligned to four bytes from the start of the code. */
    skipPadding(code) {
        code.skip((this.#start - code.position) & 3);
    }
    #skipVariable(opcode, code) {
        if (opcode === Op.wide) {
            const widened = code.u1();
            if (!canBeWide(widened))
                throw new ClassFormatError(`opcode ${widened} has no wide form`);
            code.skip(widened === Op.iinc ? 4 : 2);
            return;
        }
        if (opcode !== Op.tableSwitch && opcode !== Op.lookupSwitch) {
            throw new ClassFormatError(`unknown opcode ${opcode}`);
        }
        this.skipPadding(code);
        code.skip(4);
        if (opcode === Op.lookupSwitch) {
            code.skip(8 * code.u4());
            return;
        }
        const low = code.s4();
        const high = code.s4();
        if (high < low)
            throw new ClassFormatError('a switch has a negative range');
        code.skip(4 * (high - low + 1));
    }
}

;// CONCATENATED MODULE: ./src/bytecode/code/code.ts





/** Reads a Code attribute up to its own attributes. */
function readCode(input, context, references) {
    const { hasher } = context;
    // max_stack and max_locals follow from the instructions.
    input.skip(4);
    const instructions = new Instructions(input.take(input.u4()));
    const hasClassLookups = readInstructions(instructions, context, references);
    for (let handlers = hasher.u2(input.u2()); handlers > 0; handlers--) {
        hasher.u2(instructions.indexAt(input.u2()));
        hasher.u2(instructions.indexAt(input.u2()));
        hasher.u2(instructions.markTarget(input.u2()));
        const caught = hasher.optional(input.u2(), Kind.class);
        if (caught !== 0)
            references.class(caught);
    }
    if (hasClassLookups)
        collectClassLookups(instructions, context, references);
    return instructions;
}
/** Returns whether it met class lookups, which can be judged only once all jump targets are known. */
function readInstructions(instructions, { hasher, pool, symbols }, references) {
    const count = hasher.u2(instructions.count);
    const code = new Cursor(pool.bytes, instructions.position(0), instructions.position(count));
    let hasClassLookups = false;
    /** A call that waits for the next instruction to name the field for its result. */
    let stored;
    for (let index = 0; index < count; index++) {
        const opcode = code.u1();
        const form = FORMS[opcode];
        hasher.u1(narrowOpcode(opcode));
        if (opcode === Op.putField || opcode === Op.putStatic || opcode === Op.aastore)
            references.stores = true;
        switch (form) {
            case Form.narrowValue:
            case Form.value:
                references.value(hasher.constant(form === Form.value ? code.u2() : code.u1(), Kind.loadable));
                break;
            case Form.field: {
                const field = hasher.constant(code.u2(), Kind.field);
                if (stored !== undefined)
                    references.storedCall(stored, field);
                else if (opcode === Op.getStatic || opcode === Op.putStatic)
                    references.staticField(field);
                else
                    references.member(field);
                stored = undefined;
                break;
            }
            case Form.method: {
                const method = hasher.constant(code.u2(), Kind.method);
                const { call, looksUpClass } = symbols.callee(method);
                const isStored = opcode === Op.invokeStatic && index + 1 < count && pool.bytes[code.position] === Op.putStatic;
                if (looksUpClass)
                    hasClassLookups = true;
                else if (isStored && call.descriptor === '()Ljava/lang/String;')
                    stored = method;
                else
                    references.call(method, false);
                break;
            }
            case Form.callSite:
                references.value(hasher.constant(code.u2(), Kind.callSite));
                break;
            case Form.class:
                references.class(hasher.constant(code.u2(), Kind.class));
                break;
            case Form.branch:
            case Form.wideBranch: {
                const distance = form === Form.branch ? code.s2() : code.s4();
                hasher.u2(instructions.markTarget(instructions.offset(index) + distance));
                break;
            }
            case Form.switch:
                hashSwitch(opcode, instructions.offset(index), code, instructions, hasher);
        }
        const rest = instructions.position(index + 1) - code.position;
        if (rest > 0)
            hasher.raw(code.skip(rest), rest);
    }
    return hasClassLookups;
}
/** A wide form hashes as its narrow one, since only the size of an index or a distance decides between them. */
function narrowOpcode(opcode) {
    if (opcode === Op.ldcW)
        return Op.ldc;
    if (opcode < Op.gotoW)
        return opcode;
    return opcode === Op.gotoW ? Op.goto : Op.jsr;
}
function hashSwitch(opcode, offset, code, instructions, hasher) {
    const hashTarget = () => hasher.u2(instructions.markTarget(offset + code.s4()));
    instructions.skipPadding(code);
    hashTarget();
    if (opcode === Op.tableSwitch) {
        const low = hasher.u4(code.s4());
        const high = hasher.u4(code.s4());
        for (let key = low; key <= high; key++)
            hashTarget();
    }
    else {
        for (let pairs = hasher.u4(code.u4()); pairs > 0; pairs--) {
            hasher.u4(code.s4());
            hashTarget();
        }
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/parameters.ts



/** Hashes the attributes that describe a method's parameters, or the default of an annotation's element. */
function readMethodAttribute(name, body, context, references) {
    switch (name) {
        case 'MethodParameters':
            for (let count = context.hasher.u1(body.u1()); count > 0; count--) {
                context.hasher.optional(body.u2(), Kind.text);
                context.hasher.u2(body.u2());
            }
            return 'hashed';
        case 'AnnotationDefault':
            new AnnotationReader(context, body).value({ references });
            return 'hashed';
        case 'RuntimeVisibleParameterAnnotations':
            new AnnotationReader(context, body).parameters({ references });
            return 'hashed';
        case 'RuntimeInvisibleParameterAnnotations':
            new AnnotationReader(context, body).parameters({});
            return 'hashed';
        default:
            return 'other';
    }
}
/** The names that a method's debug tables give to its parameters. */
class ParameterNames {
    #context;
    #firstSlot;
    #slots;
    /** The pool index of each name, by its slot not counting `this`. */
    #names = [];
    constructor(context, flags, descriptor) {
        this.#context = context;
        this.#firstSlot = flags & ACC_STATIC ? 0 : 1;
        this.#slots = context.pool.entry(descriptor).shape.parameterSlots;
    }
    get isEmpty() {
        return this.#names.length === 0;
    }
    /** Reads a LocalVariableTable. */
    read(table) {
        for (let count = table.u2(); count > 0; count--) {
            // A parameter goes by its slot. Its range need not start at zero, if a tool has put code before it.
            table.skip(4);
            const name = this.#context.pool.expect(table.u2(), Kind.text);
            table.skip(2);
            const slot = table.u2() - this.#firstSlot;
            if (slot >= 0 && slot < this.#slots)
                this.#names[slot] ??= name;
        }
        table.expectEnd();
    }
    hash() {
        const { hasher } = this.#context;
        hasher.u4(this.#names.length);
        for (const name of this.#names)
            hasher.optional(name ?? 0, Kind.text);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/reference-collector.ts



/** What an entry in a list costs the budget, apart from its text. */
const ENTRY_COST = 32;
/** Gathers the references of one method or header. Numbers are constant pool indexes. */
class ReferenceCollector {
    #context;
    #types = new UniqueList();
    #literals;
    #strings;
    #annotations;
    /** The code writes a field, or an object into an array. */
    stores = false;
    #staticStrings;
    #calls;
    /** For the calls that look up a class, whether each so far was given a constant. */
    #lookups;
    #bootstraps;
    constructor(context) {
        this.#context = context;
    }
    finish() {
        const calls = this.#calls?.toArray() ?? NONE;
        const lookups = this.#lookups;
        return {
            types: this.#types.toArray(),
            literals: this.#literals?.toArray() ?? NONE,
            calls: lookups
                ? calls.map((call) => (lookups.get(call) ? { ...call, constantString: true } : call))
                : calls,
            strings: this.#strings?.toArray() ?? NONE,
            annotations: this.#annotations?.toArray() ?? NONE,
        };
    }
    get staticStrings() {
        return this.#staticStrings?.toArray() ?? NONE;
    }
    type(name) {
        this.#add(this.#types, name);
    }
    literal(name) {
        this.type(name);
        this.#add((this.#literals ??= new UniqueList()), name);
    }
    annotation(name) {
        this.type(name);
        this.#add((this.#annotations ??= new UniqueList()), name);
    }
    string(text) {
        this.#add((this.#strings ??= new UniqueList()), text);
    }
    /** A descriptor or generic signature. Returns the classes in it. */
    signature(index) {
        const names = this.#context.symbols.classesIn(index);
        for (const name of names)
            this.type(name);
        return names;
    }
    class(index) {
        const name = this.#context.symbols.elementClass(index);
        if (name !== undefined)
            this.type(name);
    }
    /** The owner and the descriptor of a field or method. */
    member(index) {
        const { pool } = this.#context;
        this.class(pool.first(index));
        this.signature(pool.descriptorOf(index));
    }
    staticField(index) {
        this.member(index);
        if (this.#holdsString(index))
            this.#add((this.#staticStrings ??= new UniqueList()), this.#fieldName(index));
    }
    /** A call whose result goes straight into a static field. */
    storedCall(index, field) {
        const { symbols, budget } = this.#context;
        this.member(field);
        if (!this.#holdsString(field)) {
            this.call(index, false);
            return;
        }
        const storedIn = this.#fieldName(field);
        budget.spend(ENTRY_COST + storedIn.length);
        (this.#calls ??= new UniqueList()).add({ ...symbols.callee(index).call, storedIn });
        this.member(index);
    }
    call(index, constantString) {
        const { call, looksUpClass } = this.#context.symbols.callee(index);
        const isNew = (this.#calls ??= new UniqueList()).add(call);
        if (looksUpClass) {
            const lookups = (this.#lookups ??= new Map());
            lookups.set(call, constantString && lookups.get(call) !== false);
        }
        // Calls on different array types are the same call, but not on the same element class.
        if (isNew || call.owner === 'java/lang/Object')
            this.member(index);
    }
    /** A loadable constant or a call site. */
    value(index, depth = 0) {
        const { pool, symbols, budget } = this.#context;
        budget.spend(ENTRY_COST);
        switch (pool.tag(index)) {
            case Tag.String:
                this.string(pool.text(pool.first(index)));
                break;
            case Tag.Class: {
                const name = symbols.elementClass(index);
                if (name !== undefined)
                    this.literal(name);
                break;
            }
            case Tag.MethodType:
                this.signature(pool.first(index));
                break;
            case Tag.MethodHandle: {
                const target = pool.handleTarget(index);
                if (pool.tag(target) === Tag.Field)
                    this.staticField(target);
                else
                    this.call(target, false);
                break;
            }
            case Tag.Dynamic:
            case Tag.InvokeDynamic:
                this.signature(pool.descriptorOf(index));
                this.#bootstrap(pool.first(index), depth);
        }
    }
    #holdsString(field) {
        const { pool } = this.#context;
        return pool.text(pool.descriptorOf(field)) === 'Ljava/lang/String;';
    }
    #fieldName(index) {
        const { pool } = this.#context;
        return `${pool.className(pool.first(index))}.${pool.text(pool.first(pool.second(index)))}`;
    }
    #bootstrap(position, depth) {
        const seen = (this.#bootstraps ??= new Set());
        if (seen.has(position))
            return;
        seen.add(position);
        const { pool, bootstraps } = this.#context;
        const bootstrap = bootstrapAt(bootstraps, position, depth);
        this.value(bootstrap.handle);
        for (const [place, argument] of bootstrap.arguments.entries()) {
            if (place === 0 && pool.tag(argument) === Tag.String && this.#concatenates(bootstrap.handle)) {
                this.#recipe(pool.text(pool.first(argument)));
            }
            else {
                this.value(argument, depth + 1);
            }
        }
    }
    #concatenates(handle) {
        const { pool, symbols } = this.#context;
        const { owner, name } = symbols.callee(pool.handleTarget(handle)).call;
        return owner === 'java/lang/invoke/StringConcatFactory' && name === 'makeConcatWithConstants';
    }
    /** U+0001 marks the place of an operand, and U+0002 that of a further bootstrap argument. */
    #recipe(recipe) {
        this.#context.budget.spend(ENTRY_COST * recipe.length);
        for (const piece of recipe.replaceAll('\u0002', '\u0001').split('\u0001'))
            if (piece)
                this.string(piece);
    }
    #add(list, text) {
        this.#context.budget.spend(ENTRY_COST + text.length);
        list.add(text);
    }
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/methods.ts
// Gives each method of a class its own hash and references.








/** These only describe the instructions, to a debugger or to the verifier. */
const UNHASHED = ['LineNumberTable', 'LocalVariableTable', 'LocalVariableTypeTable', 'StackMapTable'];
function readMethods(input, context) {
    const read = Array.from({ length: input.u2() }, () => readMethod(input, context));
    const methods = read.map(({ method }) => method);
    const start = context.hasher.start();
    let previous;
    for (const { method, hashParameterNames } of read.sort((a, b) => compare(a.method, b.method))) {
        if (previous && compare(previous, method) === 0)
            throw new ClassFormatError(`method ${method.name} is declared twice`);
        hashParameterNames();
        previous = method;
    }
    return { methods, parameterNames: context.hasher.finish(start) };
}
function compare(a, b) {
    if (a.name !== b.name)
        return a.name < b.name ? -1 : 1;
    return a.descriptor === b.descriptor ? 0 : a.descriptor < b.descriptor ? -1 : 1;
}
/** The names of parameters go into a digest of their own, so they are hashed once all methods are read. */
function readMethod(input, context) {
    const { hasher, pool, symbols, budget } = context;
    const flags = input.u2();
    const name = input.u2();
    const descriptor = input.u2();
    const parameters = new ParameterNames(context, flags, descriptor);
    budget.spend(pool.text(name).length);
    const references = new ReferenceCollector(context);
    let signatureTypes = references.signature(descriptor);
    let isSynthetic = (flags & ACC_SYNTHETIC) !== 0;
    const hashIdentity = () => {
        hasher.constant(name, Kind.text);
        hasher.constant(descriptor, Kind.text);
    };
    const ofCode = (attribute, body) => {
        if (attribute === 'LocalVariableTable')
            parameters.read(body);
        return UNHASHED.includes(attribute) ? 'dropped' : 'other';
    };
    const special = (attribute, body) => {
        switch (attribute) {
            case 'Code': {
                codeFrom = hasher.start();
                const instructions = readCode(body, context, references);
                readAttributes(body, context, { references, instructions, special: ofCode });
                codeTo = hasher.start();
                return 'hashed';
            }
            case 'Exceptions': {
                const thrown = readClassList(body, context);
                for (const type of thrown)
                    references.type(type);
                budget.spend(signatureTypes.length);
                signatureTypes = joined(signatureTypes, thrown);
                return 'hashed';
            }
            case 'Synthetic':
                // Class files before Java 5 have this in place of the flag.
                isSynthetic = true;
                return 'hashed';
            default:
                return readMethodAttribute(attribute, body, context, references);
        }
    };
    const start = hasher.start();
    let [codeFrom, codeTo] = [start, start];
    hasher.u2(flags);
    hashIdentity();
    const elements = new UniqueList();
    const titles = [];
    const { signature } = readAttributes(input, context, { references, elements, titles, special });
    const generic = signature === 0 ? NONE : symbols.classesIn(signature);
    const { types, literals, calls, strings, annotations } = references.finish();
    const method = {
        name: pool.text(name),
        stableName: context.lambdaNames.get(name) ?? pool.text(name),
        descriptor: pool.text(descriptor),
        isPublic: (flags & ACC_PUBLIC) !== 0,
        isPrivate: (flags & ACC_PRIVATE) !== 0,
        isStatic: (flags & ACC_STATIC) !== 0,
        isSynthetic,
        title: titles[0],
        signatureTypes: joined(signatureTypes, generic),
        annotationElements: elements.toArray(),
        stores: references.stores,
        staticStrings: references.staticStrings,
        hash: hasher.peek(start),
        declaration: hasher.finishWithout(start, codeFrom, codeTo),
        types,
        literals,
        calls,
        strings,
        annotations,
    };
    const hashParameterNames = () => {
        if (parameters.isEmpty)
            return;
        hashIdentity();
        parameters.hash();
    };
    return { method, hashParameterNames };
}

;// CONCATENATED MODULE: ./src/bytecode/class-file/class-file.ts
// Parses a class file into a ClassSummary. Its hashes go into keys: whatever can change what the class does must
// change one of them, or a test would be skipped wrongly.
















const MAGIC = 0xcafebabe;
const OLDEST_MAJOR = 45;
/** Java 27. A newer format may add attributes with pool indexes, whose raw bytes would hide a change. */
const NEWEST_MAJOR = 71;
/** Throws ClassFormatError if the bytes are not a class file that is fully understood. */
function summarizeClass(bytes, textCache = new TextCache()) {
    const input = new Cursor(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const { context, references, start, flags } = openClass(input, textCache);
    const { hasher, pool } = context;
    // A module's attributes are not parsed, so the constants that they point to are covered wholesale.
    if (flags & ACC_MODULE)
        hasher.raw(0, bytes.length);
    const name = pool.className(hasher.constant(input.u2(), Kind.class));
    const superIndex = hasher.optional(input.u2(), Kind.class);
    if (superIndex !== 0)
        references.class(superIndex);
    const interfaces = readClassList(input, context);
    for (const type of interfaces)
        references.type(type);
    const fieldsFrom = hasher.start();
    const fields = Array.from({ length: hasher.u2(input.u2()) }, () => readField(input, context, references));
    const fieldsTo = hasher.start();
    const { methods, parameterNames } = readMethods(input, context);
    const isAbstract = (flags & (ACC_INTERFACE | ACC_ABSTRACT)) !== 0;
    const attributes = readClassAttributes(input, context, name, isAbstract, references);
    input.expectEnd();
    const { types, literals, calls, strings, annotations } = references.finish();
    return {
        name,
        superName: superIndex === 0 ? undefined : pool.className(superIndex),
        interfaces: compact(interfaces),
        isAbstract,
        ...attributes,
        header: { hash: hasher.peek(start), types, literals, calls, strings, annotations },
        declaration: hasher.finishWithout(start, fieldsFrom, fieldsTo),
        fields: compact(fields),
        methods,
        parameterNames,
    };
}
/** Reads the version, the constants and the access flags, and begins a hash. `start` is for finishing it. */
function openClass(input, textCache) {
    const version = readVersion(input);
    const context = readContext(input, textCache);
    const { hasher } = context;
    const references = new ReferenceCollector(context);
    const start = hasher.start();
    hasher.u4(version);
    return { context, references, start, flags: hasher.u2(input.u2()) };
}
/** The minor and the major version in one number. */
function readVersion(input) {
    if (input.u4() !== MAGIC)
        throw new ClassFormatError('not a class file');
    const version = input.u4();
    const major = version & 0xffff;
    if (major < OLDEST_MAJOR || major > NEWEST_MAJOR) {
        throw new ClassFormatError(`class file version ${major} is outside the known range, ${OLDEST_MAJOR} to ${NEWEST_MAJOR}`);
    }
    return version;
}
function readContext(input, textCache) {
    const pool = new ConstantPool(input, textCache);
    const rest = () => new Cursor(input.bytes, input.position, input.end);
    const bootstraps = findBootstraps(rest(), pool);
    const lambdaNames = bootstraps.length === 0 ? new Map() : stableLambdaNames(rest(), pool);
    const budget = new Budget();
    const hasher = new Hasher(pool, bootstraps, budget, lambdaNames);
    return { pool, bootstraps, lambdaNames, budget, hasher, symbols: new Symbols(pool, textCache, budget) };
}
/** The table comes last in the file, but the methods before it cannot be hashed without it. */
function findBootstraps(input, pool) {
    input.skip(6);
    input.skip(2 * input.u2());
    skipMembers(input);
    skipMembers(input);
    let table;
    for (let count = input.u2(); count > 0; count--) {
        const name = pool.text(input.u2());
        const body = input.take(input.u4());
        if (name !== 'BootstrapMethods')
            continue;
        if (table)
            throw new ClassFormatError('there are two tables of bootstrap methods');
        table = readBootstrapTable(body, pool);
    }
    return table ?? [];
}

;// CONCATENATED MODULE: ./src/bytecode/classpath-reader.ts












const VERSION_PREFIX = /^META-INF\/versions\/\d+\//;
/** Reads folders and jars. It remembers each path, so start afresh once files may have changed. */
class ClasspathReader {
    #contents = new Map();
    #lists = new Map();
    #summaries = new Map();
    #textCache = new TextCache();
    /** A reader that remembers no path, and still parses no content twice. */
    afresh() {
        const reader = new ClasspathReader();
        reader.#summaries = this.#summaries;
        reader.#textCache = this.#textCache;
        return reader;
    }
    /**
     * Never rejects, and a missing path has no contents. In `unreadable`, a single file goes by its path
     * inside the jar or folder, and one that cannot be opened at all by the path given here.
     */
    read(path) {
        return (0,collections/* getOrAdd */.PD)(this.#contents, (0,external_node_path_.resolve)(path), () => this.#read(path));
    }
    /**
     * The sorted names of the files, without their folders' own entries. Empty for a missing path or a file
     * that is no zip. Rejects with ClassFormatError if the names cannot be told.
     */
    list(path) {
        return (0,collections/* getOrAdd */.PD)(this.#lists, (0,external_node_path_.resolve)(path), async () => {
            await (0,external_node_timers_promises_.setImmediate)();
            try {
                return [...new Set(namesAt(path))].sort();
            }
            catch (error) {
                throw new ClassFormatError(`${path}: ${(0,errors/* messageOf */.bD)(error)}`, { cause: error });
            }
        });
    }
    async #read(path) {
        const classes = new Map();
        const resources = new Map();
        const unreadable = [];
        const digests = new Map();
        const take = (file) => {
            const bytes = file.read(file.name.endsWith('.class') ? MAX_CLASS_BYTES : MAX_FILE_BYTES);
            const digest = (0,base_digest/* digestOfBytes */.by)(bytes);
            if ((0,collections/* getOrAdd */.PD)(digests, file.name, () => digest) !== digest)
                throw new ClassFormatError('it occurs more than once, with different content');
            const summary = this.#classAt(file.name, bytes, digest);
            if (summary)
                classes.set(file.name, summary);
            else
                resources.set(file.name, { digest, bytes: this.#kept(bytes) });
        };
        try {
            for await (const batch of filesAt(path)) {
                for (const file of batch) {
                    try {
                        take(file);
                    }
                    catch (error) {
                        unreadable.push(`${file.name}: ${(0,errors/* messageOf */.bD)(error)}`);
                    }
                }
                await (0,external_node_timers_promises_.setImmediate)();
            }
        }
        catch (error) {
            unreadable.push(`${path}: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        return { classes, resources, unreadable };
    }
    /** A copy, since a view would hold all of its jar in memory. */
    #kept(bytes) {
        return bytes.length > MAX_KEPT_RESOURCE_BYTES ? undefined : Buffer.from(bytes);
    }
    /** Undefined for a resource. A class loader cannot load a class from a path other than its name. */
    #classAt(name, bytes, digest) {
        const path = name.replace(VERSION_PREFIX, '');
        if (!path.endsWith('.class') || path === 'module-info.class')
            return undefined;
        const summary = (0,collections/* getOrAdd */.PD)(this.#summaries, digest, () => summarizeClass(bytes, this.#textCache));
        return path === `${summary.name}.class` ? summary : undefined;
    }
}
function filesAt(path) {
    const stats = statIfPresent(path);
    if (!stats)
        return [];
    if (stats.isDirectory())
        return inBatches(filesOfFolder(path));
    if (!stats.isFile())
        throw new ClassFormatError('not a regular file');
    return filesOfJar(path, stats.size);
}
function namesAt(path) {
    const stats = statIfPresent(path);
    if (stats?.isDirectory())
        return filesOfFolder(path).map((file) => file.name);
    return stats?.isFile() ? namesInJar(path) : [];
}

;// CONCATENATED MODULE: ./src/bytecode/declarations/declared-members.ts




/** Those that `readAttributes` understands by itself, or that have no content. */
const COMMON_ATTRIBUTES = /^(Signature|Deprecated|Synthetic|Runtime(Inv|V)isibleTypeAnnotations)$/;
/** Throws for an attribute of another language or tool: its compiler may read anything, even code. */
function commonAttribute(name) {
    if (!COMMON_ATTRIBUTES.test(name))
        throw new ClassFormatError(`unknown attribute ${name}`);
    return 'other';
}
/** Hashes a table of fields or methods without their code, less those that do not count. */
function hashDeclaredMembers(input, context, references, counts) {
    const { hasher, pool } = context;
    for (let count = input.u2(); count > 0; count--) {
        const flags = input.u2();
        const name = input.u2();
        const descriptor = input.u2();
        if (!counts(flags, pool.text(name))) {
            skipAttributes(input);
            continue;
        }
        hasher.constant(name, Kind.text);
        hasher.constant(descriptor, Kind.text);
        hasher.u2(flags);
        readAttributes(input, context, {
            references,
            special(attribute, body) {
                switch (attribute) {
                    case 'ConstantValue':
                        hasher.constant(body.u2(), Kind.fieldValue);
                        return 'hashed';
                    case 'Exceptions':
                        readClassList(body, context);
                        return 'hashed';
                    case 'Code':
                        parameterNamesIn(body, context, new ParameterNames(context, flags, descriptor)).hash();
                        return 'hashed';
                    default:
                        return readMethodAttribute(attribute, body, context, references) === 'hashed'
                            ? 'hashed'
                            : commonAttribute(attribute);
                }
            },
        });
    }
    // Every member starts with the tag of its name, which is never 0.
    hasher.u1(0);
}
/** javac hands these names to processors when a class has no MethodParameters. */
function parameterNamesIn(code, { pool }, names) {
    // The sizes of the stack and the frame, the instructions, and the exception handlers.
    code.skip(4);
    code.skip(code.u4());
    code.skip(8 * code.u2());
    for (let count = code.u2(); count > 0; count--) {
        const name = pool.text(code.u2());
        const body = code.take(code.u4());
        if (name === 'LocalVariableTable')
            names.read(body);
    }
    return names;
}

;// CONCATENATED MODULE: ./src/bytecode/declarations/declared-class.ts
// What a compiler can see of one class, so that an edit to a method's body need not recompile its users.









/** groovyc reads these synthetic classes to compile the users of a trait or of a collected annotation. */
const GROOVY_HELPER = /\$(Trait\$\w*Helper|CollectorHelper)$/;
function declaredClassOf(bytes, view, textCache) {
    try {
        return read(new Cursor(bytes), view, textCache);
    }
    catch (error) {
        if (error instanceof ClassFormatError)
            return { kind: 'with code' };
        throw error;
    }
}
function read(input, view, textCache) {
    const { context, references, start, flags } = openClass(input, textCache);
    const { hasher, pool } = context;
    const name = pool.className(hasher.constant(input.u2(), Kind.class));
    hasher.optional(input.u2(), Kind.class);
    readClassList(input, context);
    // Which members count depends on the language, which only the attributes after them tell.
    const members = new Cursor(input.bytes, input.position, input.end);
    skipMembers(input);
    skipMembers(input);
    const { kotlin, isLocal } = hashAttributes(input, context, references, name);
    input.expectEnd();
    if (isLocal)
        return { kind: 'hidden' };
    if (kotlin.hasInlineCode() || GROOVY_HELPER.test(name))
        return { kind: 'with code' };
    if (flags & ACC_SYNTHETIC && !kotlin.describesSource && !/(^|\/)package-info$/.test(name))
        return { kind: 'hidden' };
    const isDeclared = kotlin.isPresent ? isDeclaredInKotlin : (flags) => !(flags & ACC_SYNTHETIC);
    hashDeclaredMembers(members, context, references, isDeclared);
    hashDeclaredMembers(members, context, references, (flags, name) => {
        if (name === '<clinit>' || !isDeclared(flags, name))
            return false;
        if (!(flags & ACC_PRIVATE))
            return true;
        // Kotlin does not mark its lambdas and local functions as synthetic.
        return view === 'processor' && !(kotlin.isPresent && /\$(?!annotations$)/.test(name));
    });
    return { kind: 'declared', digest: hasher.finish(start) };
}
/** Kotlin marks as synthetic what only Java must not see, such as a hidden function or a property's annotations. */
function isDeclaredInKotlin(flags, name) {
    return !(flags & ACC_SYNTHETIC && /^(access)?\$/.test(name));
}
function hashAttributes(input, context, references, name) {
    const { hasher, pool } = context;
    const kotlin = new KotlinMetadata(pool);
    let nested = [];
    function special(attribute, body) {
        switch (attribute) {
            case 'InnerClasses':
                nested = readNestedClasses(body, context);
                return 'dropped';
            case 'SourceFile':
                hasher.constant(body.u2(), Kind.text);
                return 'hashed';
            case 'PermittedSubclasses':
                readClassList(body, context);
                return 'hashed';
            case 'Record':
                readRecordComponents(body, context, references);
                return 'hashed';
            case 'BootstrapMethods':
            case 'EnclosingMethod':
            case 'NestHost':
            case 'NestMembers':
            case 'SourceDebugExtension':
                return 'dropped';
            default:
                return commonAttribute(attribute);
        }
    }
    readAttributes(input, context, { references, kotlin, special });
    // The table also lists each nested class that the code uses, in the order of use.
    const own = nested.filter((entry) => entry.name === name || (entry.outer === name && !(entry.flags & ACC_SYNTHETIC)));
    for (const entry of own.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        hasher.constant(entry.index, Kind.class);
        hasher.u2(entry.flags);
    }
    hasher.u1(0);
    return { kotlin, isLocal: isInMethod(name, nested) };
}
function readNestedClasses(body, { pool }) {
    return Array.from({ length: body.u2() }, () => {
        const index = body.u2();
        const outer = body.u2();
        body.skip(2);
        return {
            index,
            name: pool.className(index),
            outer: outer === 0 ? undefined : pool.className(outer),
            flags: body.u2(),
        };
    });
}
/** Whether the class, or one around it, is local or anonymous. */
function isInMethod(name, nested) {
    const outers = new Map(nested.map((entry) => [entry.name, entry.outer]));
    for (let current = name; current !== undefined;) {
        const outer = outers.get(current);
        // Each entry is used once, so a damaged table cannot lead in a circle.
        if (!outers.delete(current))
            return false;
        current = outer;
    }
    return true;
}

;// CONCATENATED MODULE: ./src/bytecode/declarations/declarations.ts










/** Module descriptors, Kotlin's module files and unpacked libraries, and Scala's typed trees. */
const READ_BY_COMPILERS = /(^|\/)module-info\.class$|\.(kotlin_\w+|tasty)$|^default\/(manifest$|linkdata\/|ir\/)/;
const declarations_MANIFEST = /^META-INF\/MANIFEST\.MF$/i;
const MODULE_ATTRIBUTE = /^(Automatic-Module-Name|Multi-Release):/i;
/**
 * Digests what a compiler or an annotation processor can see of a class path entry. An edit to the body of a
 * method leaves the digest as it is, unless a compiler copies that body, as with Kotlin's inline functions.
 * It remembers each path, so start afresh once files may have changed.
 */
class DeclarationReader {
    #digests = new Map();
    #textCache = new TextCache();
    /**
     * For a folder or a jar. Any other file counts by its content, and a missing path as an empty folder.
     * Undefined if it cannot be read.
     */
    digestOf(absolutePath, view) {
        const path = (0,external_node_path_.resolve)(absolutePath);
        return (0,collections/* getOrAdd */.PD)(this.#digests, `${view} ${path}`, () => this.#read(path, view).catch(() => undefined));
    }
    async #read(path, view) {
        await (0,external_node_timers_promises_.setImmediate)();
        if (!/\.jar$/i.test(path) && statIfPresent(path)?.isFile()) {
            const content = peekAtFile(path, MAX_FILE_BYTES);
            return typeof content === 'string' ? undefined : (0,base_digest/* digestOf */.ol)([(0,base_digest/* digestOfBytes */.by)(content)]);
        }
        const files = [];
        for await (const batch of filesAt(path)) {
            files.push(...batch.flatMap((file) => this.#declaredIn(file, view) ?? []));
            await (0,external_node_timers_promises_.setImmediate)();
        }
        // A top-level class counts in full with all classes in it, since inlining copies local classes too.
        const inFull = new Set(files.filter(({ withCode }) => withCode).map(({ name }) => topLevelOf(name)));
        return (0,base_digest/* digestOf */.ol)(files.flatMap(({ name, declared, content }) => {
            const digest = content !== undefined && inFull.has(topLevelOf(name)) ? content : declared;
            return digest === undefined ? [] : [name, digest];
        }));
    }
    #declaredIn(file, view) {
        const { name } = file;
        if (declarations_MANIFEST.test(name))
            return { name, declared: moduleAttributesIn(file.read(MAX_FILE_BYTES)) };
        if (name.endsWith('.class') && !READ_BY_COMPILERS.test(name)) {
            const bytes = file.read(MAX_CLASS_BYTES);
            const found = declaredClassOf(bytes, view, this.#textCache);
            const declared = found.kind === 'declared' ? found.digest : undefined;
            return { name, declared, content: (0,base_digest/* digestOfBytes */.by)(bytes), withCode: found.kind === 'with code' };
        }
        const isSeen = view === 'processor' || READ_BY_COMPILERS.test(name);
        return isSeen ? { name, declared: (0,base_digest/* digestOfBytes */.by)(file.read(MAX_FILE_BYTES)) } : undefined;
    }
}
function topLevelOf(classFile) {
    return classFile.replace(/(\$[^/]*|\.class)$/, '');
}
/** Undefined if the manifest's main section has none. */
function moduleAttributesIn(manifest) {
    const [main = ''] = manifest.toString('latin1').replace(/\r\n?/g, '\n').split('\n\n', 1);
    const lines = main.replaceAll('\n ', '').split('\n');
    const attributes = lines.filter((line) => MODULE_ATTRIBUTE.test(line));
    return attributes.length === 0 ? undefined : attributes.sort().join('\n');
}

;// CONCATENATED MODULE: ./src/pipeline/cache/output-stamps.ts
// What the outputs in a checkout were made from. It lies in Gradle's own folder, and goes when Gradle's history does.



class OutputStamps {
    #root;
    #file;
    #stamps;
    /** @param rootDir Of the outermost build, from the repository's root. */
    constructor(root, rootDir) {
        this.#root = root;
        this.#file = (0,external_node_path_.join)(root, rootDir, '.gradle', 'ripple-outputs.json');
        const stored = (0,errors/* unlessThrown */.rR)(() => JSON.parse((0,external_node_fs_.readFileSync)(this.#file, 'utf8')));
        this.#stamps = new Map(Object.entries(Object(stored)));
    }
    /** Whether the task has left any file, which Gradle might find up to date. */
    hasOutputs(task) {
        return task.outputs.some((path) => holdsAnything((0,external_node_path_.resolve)(this.#root, path)));
    }
    matches(task, digest) {
        const stamp = this.#stamps.get(task.id);
        return digest !== undefined && Array.isArray(stamp) && stamp.includes(digest);
    }
    /** @param digests The task's key, and that of its unseen inputs, as far as they are known. None if it failed. */
    set(task, digests) {
        this.#stamps.set(task.id, digests.filter(Boolean));
    }
    /** Call it before Gradle runs: if the run is killed, no stamp may describe what it left. */
    withdraw() {
        if ((0,external_node_fs_.existsSync)(this.#file))
            (0,external_node_fs_.rmSync)(this.#file);
    }
    save() {
        try {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(this.#file), { recursive: true });
            (0,external_node_fs_.writeFileSync)(this.#file, JSON.stringify(Object.fromEntries(this.#stamps)));
        }
        catch {
            // Without stamps, the next run in this checkout executes more.
        }
    }
}
function holdsAnything(path) {
    return (0,errors/* unlessThrown */.rR)(() => !(0,external_node_fs_.statSync)(path).isDirectory() || (0,external_node_fs_.readdirSync)(path).length > 0) ?? false;
}

// EXTERNAL MODULE: ./src/model/facts.ts
var facts = __webpack_require__(1374);
// EXTERNAL MODULE: ./src/select/tasks/volatile.ts
var tasks_volatile = __webpack_require__(99957);
;// CONCATENATED MODULE: ./src/pipeline/cache/unseen-inputs.ts
// Gradle reuses a task's outputs if its own key agrees. That key misses undeclared files, and much of what a
// compiler sees of a class path: annotations, the names of parameters and record components, private members.






/**
 * A digest of all that decides a task's outputs and that Gradle's key may miss. Undefined if that cannot be told.
 * A compiler's is read from what its dependencies have built, so an edit to a method's body leaves it as it is.
 */
async function unseenInputsOf(task, keys, reader) {
    const { graph, files, workspace } = keys;
    if (!isCompiler(task) || keys.of(task).ownUnknown)
        return keys.of(task).key;
    const isChecked = task.undeclared === 'nothing';
    const inputs = [...task.inputs.paths, ...task.inputs.trees.map(({ root }) => root)];
    const read = new Set(graph.reads(task));
    // A processor or plugin may also read what a task has made that the compiler only depends on.
    const others = isChecked
        ? []
        : (0,needs/* nearestBefore */.oK)(graph, task).filter((other) => !read.has(other) && !isCompiler(other) && other.role !== 'verifies');
    const built = [
        ...inputs.filter((path) => graph.writersAround(path, task).length > 0),
        ...others.flatMap(({ outputs }) => outputs),
    ];
    const parts = others.flatMap((other) => other.outputs.length === 0 ? [keys.of(other).keyForTests] : []);
    for (const path of new Set(built))
        parts.push(await reader.digestOf((0,external_node_path_.resolve)(workspace.root, path), isChecked ? 'compiler' : 'processor'));
    if (!parts.every((part) => part !== undefined))
        return undefined;
    const libraries = files
        .inputFacts(task, { paths: task.inputs.paths, trees: [] })
        .filter(([label]) => !files.compiled.has((0,facts/* pathIn */.lW)(label) ?? ''));
    const settings = isChecked ? [] : (0,tasks_volatile/* settingFacts */.US)(task.settings, keys.volatile);
    const groups = isChecked ? [] : [...keys.common, ...keys.unseenByGradle(task)];
    const code = keys.logic.codeOf(task).flat();
    return (0,facts/* keyOf */.TN)(task.id, [...groups, ...keys.logic.sharedBy(task)], (0,base_digest/* digestOf */.ol)([...parts, ...code, ...libraries.flat(), ...settings.flat()]));
}

;// CONCATENATED MODULE: ./src/pipeline/cache/reuse.ts
// Decides, task by task while Gradle runs, whether earlier outputs may be reused: those in the checkout, or in a cache.




/** For one invocation of Gradle. */
class OutputReuse {
    asking;
    #keys;
    #offers;
    #stamps;
    #reader = new DeclarationReader();
    #unseen = new Map();
    constructor(keys, running, offers) {
        this.#keys = keys;
        this.#offers = offers;
        this.#stamps = new OutputStamps(keys.workspace.root, keys.rootDir);
        // Gradle's own key is enough for a checked task that does not compile.
        const doubtful = running.filter((task) => task.kind === 'output' && (isCompiler(task) || task.undeclared !== 'nothing'));
        const isSettled = (task) => this.#stamps.hasOutputs(task) ? this.#stamps.matches(task, keys.of(task).key) : offers.has(task);
        this.asking = doubtful.filter((task) => !isSettled(task)).map(({ id }) => id);
        this.#stamps.withdraw();
    }
    async mayReuse(id) {
        const [task] = this.#keys.graph.resolve([id]);
        const unseen = task && (await unseenInputsOf(task, this.#keys, this.#reader));
        if (!task || unseen === undefined)
            return false;
        this.#unseen.set(task, unseen);
        const isContradicted = this.#offers.contradicts(task, unseen);
        await this.#offers.offer(task, unseen);
        if (this.#stamps.hasOutputs(task))
            return this.#stamps.matches(task, unseen);
        // A cache that the build has asked for is part of a plain run too.
        return this.#offers.areAll ? this.#offers.has(task) : !isContradicted;
    }
    /** Notes what the outputs in the checkout were made from. */
    finish({ events }, outcomes) {
        const started = new Set(events.flatMap(({ event, task }) => (event === 'start' ? task : [])));
        for (const task of this.#keys.graph.resolve([...started]).filter(({ kind }) => kind === 'output')) {
            const [outcome = 'failed', { key }] = [outcomes.get(task.id), this.#keys.of(task)];
            if (outcome === 'skipped' || (outcome === 'up-to-date' && !this.#unseen.has(task)))
                continue;
            this.#stamps.set(task, outcome === 'failed' ? [] : [key, this.#unseen.get(task)]);
        }
        this.#stamps.save();
    }
}

;// CONCATENATED MODULE: ./src/pipeline/cache/caching.ts








const NOT_KEPT = {
    off: "Task outputs are not kept, because Gradle's build cache is turned off.",
    'local-off': 'Task outputs are not kept, because the build turns its local build cache off.',
    own: "Task outputs are left to Gradle's own local build cache, which this build already uses.",
};
/** The ledger and the task outputs of one invocation: what is restored when, and what that cost. */
class Caching {
    ledger;
    #options;
    #ledgers;
    #packs;
    #outputs;
    #warn;
    /** Undefined if the user has turned it off, or Gradle did not tell. */
    #state;
    #spentMs = 0;
    #producers = new Map();
    #configuration;
    /** By task: the digests of the unseen inputs with which it has started in this run. */
    #unseen = new Map();
    constructor(options, ledgers, ledger, warn) {
        const { host, mode, commandLine, folder, scratch } = options;
        this.ledger = ledger;
        this.#options = options;
        this.#ledgers = ledgers;
        this.#warn = warn;
        this.#packs = new Packs({ store: host.store, family: ledgers.family, ledger, scratch, warn });
        this.#outputs = new LocalBuildCache(folder, scratch, ledger, this.#packs);
        if (mode !== 'off')
            this.#state = { use: commandLine.refusesCache ? 'off' : 'ours', remote: false };
    }
    static async open(options) {
        const startedAt = Date.now();
        const { store, progress, signal } = options.host;
        const warned = new Set();
        const warn = (text) => {
            if (!warned.has(text) && !signal.aborted)
                progress.warn(text);
            warned.add(text);
        };
        const ledgers = new LedgerStore(store, options.scope, warn);
        const caching = new Caching(options, ledgers, await ledgers.load(), warn);
        caching.#spentMs = Date.now() - startedAt;
        // What an earlier run left was made with other undeclared files, or is only half there.
        if (!(await caching.#guarded(() => caching.#outputs.clear())))
            caching.#state = undefined;
        return caching;
    }
    /** Where Gradle is to keep its local build cache, if that is up to Ripple. */
    get folder() {
        return this.#state?.use === 'ours' ? this.#options.folder : undefined;
    }
    /** Gradle gets no cached output but those that Ripple offers it. */
    get isOnlyCache() {
        return this.#state?.use === 'ours' && !this.#state.remote;
    }
    /** Reads the model of the working tree, which also settles whose build cache is used. */
    async readModel(build, snapshot) {
        const configuration = (this.#configuration = configurationProducer(snapshot, build.directory));
        await this.#guarded(() => this.#outputs.restore([configuration]));
        const read = await build.readModel();
        if (this.folder !== undefined)
            this.#state = read.kind === 'model' ? build.cacheState : undefined;
        await this.#guarded(() => this.#outputs.collectConfiguration(configuration));
        return read;
    }
    /** Wraps an invocation of Gradle: restores the outputs of the tasks that are to run, then collects the new ones. */
    async withOutputs(keys, options, execute) {
        if (!keys)
            return execute(options);
        const [skipped, forced] = [new Set(options.skipped), new Set(options.forced)];
        const producers = [...this.#producersOf(keys).values()].filter(({ id }) => !skipped.has(id));
        const mayRestore = ({ id }) => !forced.has(id) && !this.#options.commandLine.reruns;
        await this.#guarded(() => this.#outputs.restore(producers.filter(mayRestore)));
        const running = keys.graph.tasks.filter(({ id }) => !skipped.has(id));
        const reuse = new OutputReuse(keys, running, this.#offersFor(keys, mayRestore));
        const execution = await execute({ ...options, reuse });
        const outcomes = new Map(execution.events.flatMap((event) => (event.event === 'finish' ? [[event.task, event.outcome]] : [])));
        reuse.finish(execution, outcomes);
        const thatWere = (outcome) => producers.filter(({ id }) => outcomes.get(id) === outcome);
        await this.#guarded(() => this.#outputs.collect(thatWere('executed'), thatWere('from-cache')));
        return execution;
    }
    /** Uploads packs. Later runs find them once the ledger, which holds their index, is saved. */
    async saveOutputs(keys, compact) {
        const { host, mode } = this.#options;
        host.signal.throwIfAborted();
        const producers = [
            ...(this.#configuration ? [this.#configuration] : []),
            ...this.#producersOf(keys).values(),
        ];
        if (mode === 'auto' && host.store.readOnly === undefined)
            await this.#guarded(() => this.#outputs.save(producers, Date.now(), compact));
    }
    async saveLedger() {
        const { host } = this.#options;
        host.signal.throwIfAborted();
        const startedAt = Date.now();
        await this.#ledgers.save(this.ledger);
        this.#spentMs += Date.now() - startedAt;
        host.signal.throwIfAborted();
    }
    get notes() {
        const { readOnly } = this.#options.host.store;
        const state = this.#state;
        return [
            ...(state && state.use !== 'ours' ? [NOT_KEPT[state.use]] : []),
            ...(state?.remote ? ['The build has a remote build cache of its own, which is left as it is.'] : []),
            ...(readOnly === undefined ? [] : [`Nothing is saved for later runs, because ${readOnly}.`]),
        ];
    }
    reportOn(verdict) {
        if (this.folder === undefined)
            return undefined;
        const hits = verdict.tasks.filter(({ outcome }) => outcome === 'from-cache');
        const traffic = [this.#ledgers.traffic, this.#packs.traffic];
        return {
            hits: hits.length,
            restoredBytes: (0,collections/* sum */.cz)(traffic.map((each) => each.restoredBytes)),
            storedBytes: (0,collections/* sum */.cz)(traffic.map((each) => each.storedBytes)),
            spentMs: this.#spentMs,
            savedMs: (0,collections/* sum */.cz)(hits.map(({ id }) => this.ledger.get('timings', id) ?? 0)),
        };
    }
    #offersFor(keys, mayRestore) {
        const producers = this.#producersOf(keys);
        const isOffered = (producer) => producer !== undefined && this.#outputs.isOffered(producer);
        return {
            areAll: this.isOnlyCache,
            has: ({ id }) => isOffered(producers.get(id)),
            offer: async ({ id }, unseen) => {
                const producer = producers.get(id);
                if (producer?.sourcesKey === undefined)
                    return;
                this.#outputs.noteFingerprint(producer, (0,base_digest/* digestOf */.ol)([producer.sourcesKey, unseen]));
                if (mayRestore(producer) && !isOffered(producer))
                    await this.#guarded(() => this.#outputs.restoreByFingerprint(producer));
            },
            contradicts: ({ id }, unseen) => (0,collections/* getOrAdd */.PD)(this.#unseen, id, () => new Set()).add(unseen).size > 1,
        };
    }
    #producersOf(keys) {
        return (0,collections/* getOrAdd */.PD)(this.#producers, keys, () => producersOf(keys));
    }
    /** Whether the work on task outputs was done. A fault costs a warning, never the run. */
    async #guarded(work) {
        if (this.folder === undefined)
            return true;
        const startedAt = Date.now();
        try {
            await work();
            return true;
        }
        catch (error) {
            this.#options.host.signal.throwIfAborted();
            this.#warn(warningFor(error, 'Task outputs cannot be restored or saved, so more will execute'));
            return false;
        }
        finally {
            this.#spentMs += Date.now() - startedAt;
        }
    }
}

;// CONCATENATED MODULE: ./src/store/disk.ts


/** Makes a folder that git passes over. In a working tree, our files would count as changes. */
async function makeOwnFolder(folder) {
    await (0,promises_.mkdir)(folder, { recursive: true });
    const file = (0,external_node_path_.join)(folder, '.gitignore');
    // A full disk leaves an empty one.
    if (!(await (0,promises_.stat)(file).catch(() => undefined))?.size)
        await (0,promises_.writeFile)(file, '*\n');
}
/** On the disk where a path is or would be. Infinite if the system does not tell. */
async function freeBytes(path) {
    const disk = await (0,promises_.statfs)(path).catch(() => undefined);
    if (disk)
        return disk.blocks > 0 ? disk.bavail * disk.bsize : Infinity;
    return (0,external_node_path_.dirname)(path) === path ? Infinity : freeBytes((0,external_node_path_.dirname)(path));
}

;// CONCATENATED MODULE: ./src/store/folder-lock.ts




/** A process locks `dir` with an empty file beside it, `dir.pid-TAG`. */
const MARK = '.pid-';
/**
 * Locks a folder for this process, and resolves to the function that removes it and gives it up. Undefined if
 * another process has it, or it cannot be had. Two that ask at once may both be refused, but never both served.
 */
async function lockFolder(folder) {
    const [parent, prefix] = [(0,external_node_path_.dirname)(folder), (0,external_node_path_.basename)(folder) + MARK];
    const mark = (0,external_node_path_.join)(parent, prefix + PROCESS_TAG);
    try {
        await makeOwnFolder(parent);
        await (0,promises_.writeFile)(mark, '');
        const others = (await (0,promises_.readdir)(parent)).filter((name) => name.startsWith(prefix) && name !== prefix + PROCESS_TAG);
        if ((await Promise.all(others.map((name) => isStale(parent, name)))).every(Boolean)) {
            for (const name of others)
                await discard((0,external_node_path_.join)(parent, name));
            return async () => {
                await discard(folder);
                await discard(mark);
            };
        }
    }
    catch {
        // The caller has another folder to fall back on.
    }
    await discard(mark);
    return undefined;
}
/** Removes the folders that killed processes had locked, also for checkouts that never run again. */
async function removeStaleLocks(parent) {
    for (const name of await (0,promises_.readdir)(parent).catch(() => [])) {
        if (name.indexOf(MARK) <= 0 || !(await isStale(parent, name)))
            continue;
        const release = await lockFolder((0,external_node_path_.join)(parent, name.slice(0, name.indexOf(MARK))));
        await release?.();
    }
}
function isStale(parent, mark) {
    return isAbandoned((0,external_node_path_.join)(parent, mark), mark.slice(mark.indexOf(MARK) + MARK.length));
}

;// CONCATENATED MODULE: ./src/pipeline/scratch.ts
// The temporary folder that lasts as long as a run.






const SCRATCH = /^ripple-run-(\d+-[0-9a-f]{8})-\w{6}$/;
/** With less than this free, a failure is put down to the disk. */
const FULL_BYTES = 1 << 20;
const FIX = `Free some space, or set ${process.platform === 'win32' ? 'TEMP' : 'TMPDIR'} to another folder.`;
/** Gives the work a private folder. It also removes those of runs that were killed. */
async function withScratch(host, work) {
    let parent = (0,external_node_os_.tmpdir)();
    let scratch;
    const full = () => `The disk of the temporary folder ${parent} is full`;
    const isFull = async () => (await freeBytes(parent)) < FULL_BYTES;
    try {
        try {
            parent = await (0,promises_.realpath)(parent);
            if (!javaCanName(parent, host.env))
                parent = await (0,promises_.realpath)('/tmp');
            await sweep(parent);
            scratch = await (0,promises_.mkdtemp)((0,external_node_path_.join)(parent, `ripple-run-${PROCESS_TAG}-`));
            await makeOwnFolder(scratch);
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`Cannot write to the temporary folder (${(0,errors/* messageOf */.bD)(error)}). ${FIX}`);
        }
        const result = await work(scratch);
        if (await isFull())
            host.progress.warn(`${full()}, which may be the cause of a failure. ${FIX}`);
        return result;
    }
    catch (error) {
        // Files that Gradle could only half write fail in all sorts of ways.
        if (!host.signal.aborted && (await isFull()))
            throw new errors/* UsageError */.eb(`${full()}. ${FIX}`);
        if (['ENOSPC', 'EDQUOT'].includes((0,errors/* codeOf */.$N)(error) ?? ''))
            throw new errors/* UsageError */.eb(`A disk is full (${(0,errors/* messageOf */.bD)(error)}). ${FIX}`);
        throw error;
    }
    finally {
        if (scratch !== undefined)
            await discard(scratch);
    }
}
/** On Linux, Java encodes the names of files as the locale says, and that of a bare container is ASCII. */
function javaCanName(path, env) {
    const locale = [env.LC_ALL, env.LC_CTYPE, env.LANG].find(Boolean) ?? '';
    return process.platform !== 'linux' || /utf-?8/i.test(locale) || /^[ -~]*$/.test(path);
}
async function sweep(parent) {
    for (const name of await (0,promises_.readdir)(parent).catch(() => [])) {
        const [path, owner] = [(0,external_node_path_.join)(parent, name), SCRATCH.exec(name)?.[1]];
        if (owner !== undefined && (await isAbandoned(path, owner)))
            await discard(path);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/cache/gradle-folder.ts




/** Gradle fails a task whose outputs it cannot put into its cache. */
const CACHE_ROOM_BYTES = 256 << 20;
/** Claims a folder for Gradle's build cache, if Gradle can use it. Resolves to the function that gives it up. */
async function claimForGradle(folder, env) {
    await removeStaleLocks((0,external_node_path_.dirname)(folder));
    const usable = javaCanName(folder, env) && (await freeBytes(folder)) >= CACHE_ROOM_BYTES;
    return usable ? lockFolder(folder) : undefined;
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/document-shapes.ts
// Checks that a plan or a result has the fields that are read from it. Its digest only shows that it is whole:
// another version of Ripple may have written it.


const document_shapes_texts = listOf(shape_text);
const maybeText = optional(shape_text);
const maybeNumber = optional(number);
const numbers = (...names) => fields(Object.fromEntries(names.map((name) => [name, number])));
const document_shapes_reason = either(fields({ kind: oneOf('changed'), changes: listOf(fields({ label: shape_text, how: shape_text })) }), fields({ kind: oneOf('reaches'), chain: listOf(fields({ title: shape_text })) }), fields({ kind: oneOf('came-before'), failed: shape_text }), fields({
    kind: (kind) => shape_text(kind) && kind !== 'changed' && kind !== 'reaches' && kind !== 'came-before',
}));
const problems = optional(listOf(fields({ tool: shape_text, severity: shape_text, message: shape_text, place: place })));
const failures = listOf(fields({
    ...FAILURE_FIELDS,
    expected: maybeText,
    actual: maybeText,
    shortTrace: maybeText,
    thrownAt: place,
}));
const classResult = fields({
    name: shape_text,
    outcome: oneOf('passed', 'failed', 'flaky', 'empty', 'unfinished', 'not-run'),
    reason: document_shapes_reason,
    ms: number,
    tests: numbers('passed', 'failed', 'skipped'),
    failures,
    flaky: failures,
});
const taskResult = fields({
    id: shape_text,
    outcome: oneOf(...['executed', 'up-to-date', 'from-cache', 'no-source', 'skipped'], ...['failed', 'not-run', 'blocked', 'missing']),
    classes: listOf(classResult),
    sequences: optional(listOf(fields({ classes: document_shapes_texts, failed: document_shapes_texts, forks: shape_text }))),
    foundNothing: optional(fields({ absentEngines: document_shapes_texts })),
    ...{ reason: document_shapes_reason, ms: number, messages: document_shapes_texts, ranThrough: flag, dependsOn: document_shapes_texts, reports: document_shapes_texts },
    ...{ problems, rerun: maybeText, trace: maybeText },
});
const assessment = fields({
    report: fields({
        conclusion: oneOf('success', 'failure'),
        tasks: listOf(taskResult),
        failure: optional(fields({ message: shape_text })),
        cache: optional(numbers('hits', 'restoredBytes', 'storedBytes', 'spentMs', 'savedMs')),
        ...{ elapsedMs: number, audit: document_shapes_texts, notes: document_shapes_texts, problems, scanUrl: maybeText },
    }),
    trusted: flag,
    doubted: document_shapes_texts,
    traces: optional(fields({ recordings: recordOf(shape_text), prefixes: recordOf(fields(PREFIXES_FIELDS)) })),
});
const plannedTask = fields({
    action: oneOf('run', 'prepare', 'skip'),
    classes: optional(listOf(fields({
        name: shape_text,
        key: shape_text,
        files: document_shapes_texts,
        run: flag,
        reason: document_shapes_reason,
        ms: maybeNumber,
        sequences: optional(document_shapes_texts),
        traceKey: maybeText,
        prefixes: optional(fields(PREFIXES_FIELDS)),
        declares: optional(fields({ engines: document_shapes_texts })),
    }))),
    ...{ id: shape_text, kind: shape_text, key: maybeText, reason: document_shapes_reason, ms: maybeNumber, classCount: maybeNumber },
    ...{ dependsOn: document_shapes_texts, finalizers: document_shapes_texts },
});
const share = fields({
    tasks: listOf(fields({ id: shape_text, owned: flag, classes: optional(document_shapes_texts) })),
    estimatedMs: number,
});
const isPlan = fields({
    plan: fields({ tasks: listOf(plannedTask), base: maybeText, notes: document_shapes_texts }),
    settings: fields({
        ...{ tasks: document_shapes_texts, directory: shape_text, scope: shape_text, cache: shape_text, retries: number },
        ...{ base: maybeText, target: maybeText, ignore: document_shapes_texts, alwaysRun: document_shapes_texts, volatile: document_shapes_texts, logic: document_shapes_texts },
        setUp: optional(recordOf(shape_text)),
        trace: maybeText,
    }),
    sharding: fields({ shards: listOf(share), after: optional(share) }),
    preparation: assessment,
    facts: optional(recordOf(recordOf(shape_text))),
    ...{ filtered: document_shapes_texts, coverage: maybeText, commit: maybeText, salt: shape_text },
});
const isResult = fields({
    found: either(shape_text, assessment),
    index: listOf(indexRow),
    ...{ plan: shape_text, commit: maybeText, shard: number, startedAt: number },
});

;// CONCATENATED MODULE: ./src/pipeline/jobs/documents.ts
// The files that pass between the jobs of a matrix: one plan, and a result from each shard. Their fields are a
// stored format, so none may be renamed.


/** A rerun's plan has its own version, since a reader of version 1 would drop the earlier failures that it carries. */
const documents_VERSION = { usual: 1, rerun: 2 };
function salted(salt, parts) {
    return (0,base_digest/* digestOf */.ol)([salt, ...parts]);
}
/** JSON, with a digest that shows damage. It is no defence against forgery. */
function seal(kind, content) {
    const digest = (0,base_digest/* digestOfBytes */.by)(JSON.stringify(content));
    const version = 'settings' in content && content.settings.rerun ? documents_VERSION.rerun : documents_VERSION.usual;
    return `${JSON.stringify({ version, digest, [kind]: content })}\n`;
}
/** Each gives a text if the file cannot be used, which completes "The file ...". */
const openPlan = (text) => documents_open(text, 'plan');
const openResult = (text) => documents_open(text, 'result');
function documents_open(text, kind) {
    const damaged = 'is damaged or cut short';
    const stored = (0,errors/* unlessThrown */.rR)(() => JSON.parse(text));
    const { version, digest, [kind]: content } = Object(stored);
    const newest = kind === 'plan' ? documents_VERSION.rerun : documents_VERSION.usual;
    if (typeof version === 'number' && version > newest)
        return `is from a newer Ripple (format ${version})`;
    if ((version !== documents_VERSION.usual && version !== newest) || content === undefined)
        return damaged;
    return digest === (0,base_digest/* digestOfBytes */.by)(JSON.stringify(content)) ? { digest, content } : damaged;
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/plan-folder.ts
// The folder that holds a plan and the results of its shards.







const PLAN_FILE = 'ripple-plan';
const RESULT_FILE = /^result-([1-9]\d*)-([1-9]\d*)$/;
const IGNORED = `/.gitignore\n/${PLAN_FILE}\n/result-[1-9]*-[1-9]*\n`;
const MOST_BYTES = 256 << 20;
const TOO_LARGE = `is larger than the limit of ${MOST_BYTES >> 20} MiB`;
function resultFileOf(shard, attempt) {
    return `result-${shard}-${attempt}`;
}
const isOurs = (name) => name === PLAN_FILE || RESULT_FILE.test(name);
async function writing(dir, work) {
    try {
        await work();
    }
    catch (error) {
        const fix = (0,errors/* codeOf */.$N)(error) === 'ENOSPC' ? 'Free some space' : 'Name a folder that you can write to';
        throw new errors/* UsageError */.eb(`Cannot write to ${dir} (${(0,errors/* messageOf */.bD)(error)}). ${fix}.`);
    }
}
/** Makes the folder, or removes an earlier plan and its results from it. */
function clearFolder(dir) {
    return writing(dir, async () => {
        await (0,promises_.mkdir)(dir, { recursive: true });
        for (const name of (await (0,promises_.readdir)(dir)).filter(isOurs))
            await (0,promises_.rm)((0,external_node_path_.join)(dir, name));
    });
}
/** Inside the repository the file is also hidden from git, so that no later run takes it for a change. */
async function writeInto(dir, root, name, text) {
    const fits = Buffer.byteLength(text) <= MOST_BYTES;
    await writing(dir, async () => {
        // Even an empty result keeps that of an earlier attempt from counting.
        await (0,promises_.writeFile)((0,external_node_path_.join)(dir, name), fits ? text : '');
        if ((await (0,promises_.realpath)(dir)).startsWith(root + external_node_path_.sep) && !(await (0,promises_.readdir)(dir)).includes('.gitignore'))
            await (0,promises_.writeFile)((0,external_node_path_.join)(dir, '.gitignore'), IGNORED);
    });
    if (!fits)
        throw new errors/* UsageError */.eb(`The file ${name} ${TOO_LARGE}. Run fewer tasks in one job.`);
}
async function withoutPlanFiles(snapshot, root, dir) {
    const real = await (0,promises_.realpath)(dir);
    const ours = new Set((await (0,promises_.readdir)(real)).filter(isOurs).map((name) => (0,external_node_path_.relative)(root, (0,external_node_path_.join)(real, name)).replaceAll(external_node_path_.sep, '/')));
    return {
        files: new Map([...snapshot.files].filter(([path]) => !ours.has(path))),
        untracked: new Set([...snapshot.untracked].filter((path) => !ours.has(path))),
    };
}
/** A text completes "The file ...". A shell or an editor may have saved it again in another encoding. */
async function readDocument(path, open, shape) {
    if ((await (0,promises_.stat)(path)).size > MOST_BYTES)
        return TOO_LARGE;
    const opened = open(decodeFile(await (0,promises_.readFile)(path)));
    return typeof opened === 'string' || shape(opened.content) ? opened : 'has a layout that is not known';
}
async function readPlan(dir) {
    const opened = await readDocument((0,external_node_path_.join)(dir, PLAN_FILE), openPlan, isPlan).catch((error) => {
        const absent = ['ENOENT', 'ENOTDIR'].includes((0,errors/* codeOf */.$N)(error) ?? '');
        throw new errors/* UsageError */.eb(`${absent ? `There is no plan in ${dir}` : `Cannot read the plan (${(0,errors/* messageOf */.bD)(error)})`}. Write one with: ripple plan --out DIR`);
    });
    if (typeof opened !== 'string')
        return opened;
    throw new errors/* UsageError */.eb(`The plan in ${dir} ${opened}. Plan again, with the same version of Ripple in every job.`);
}
/** The root of the planned build, in the repository that holds a folder. */
async function plannedDirectory(dir, from) {
    const { settings } = (await readPlan(dir)).content;
    return resolve(await findRoot(from), settings.directory);
}
/** 0 if the shard has no result. */
async function lastAttempt(dir, shard) {
    const found = (await (0,promises_.readdir)(dir).catch(() => [])).map((name) => RESULT_FILE.exec(name));
    return Math.max(0, ...found.map((match) => (Number(match?.[1]) === shard ? Number(match?.[2]) : 0)));
}
/** A shard's newest result, or why it does not count. An older one never stands in for it. */
async function readResult(dir, plan, shard) {
    const attempt = await lastAttempt(dir, shard);
    if (attempt === 0)
        return `Shard ${shard} left no result: it did not start, or did not come to its end. Run it again.`;
    const problem = (text) => `The result of shard ${shard} ${text}. Run that shard again.`;
    const file = (0,external_node_path_.join)(dir, resultFileOf(shard, attempt));
    const opened = await readDocument(file, openResult, isResult).catch(() => 'cannot be read');
    if (typeof opened === 'string')
        return problem(opened);
    const result = opened.content;
    if (result.plan !== plan.digest)
        return problem('belongs to another plan');
    if (result.shard !== shard)
        return problem(`is that of shard ${result.shard}`);
    // A shard that refused to run says why itself.
    if (result.commit !== plan.content.commit && typeof result.found !== 'string')
        return problem('belongs to another commit');
    return result;
}

;// CONCATENATED MODULE: ./src/gradle/command-line.ts


const CONTINUOUS = 'never ends, so there would be no verdict. Remove it.';
const DRY = 'runs nothing. Remove it; `ripple plan` shows what would run.';
const ELSEWHERE = 'hides where the build is. Remove it, and set `directory` instead.';
const REFUSED = {
    '--continuous': CONTINUOUS,
    '-t': CONTINUOUS,
    '--dry-run': DRY,
    '-m': DRY,
    '--task-graph': DRY,
    '--project-dir': ELSEWHERE,
    '-p': ELSEWHERE,
    ...Object.fromEntries(['--version', '-v', '--help', '-h', '-?', '--status', '--stop', '--foreground'].map((flag) => [
        flag,
        'builds nothing. Remove it.',
    ])),
};
/** These cannot change an outcome, so they stay out of keys. Every flag that is not listed goes in. */
const NEUTRAL = /^(-[qwidsS]|--(no-)?(parallel|configuration-cache|configure-on-demand|isolated-projects|build-cache|daemon|scan|watch-fs|continue|fail-fast)|--(quiet|warn|info|debug|stacktrace|full-stacktrace|offline|profile|refresh-dependencies|rerun|rerun-tasks))$/;
/** These take a value that is neutral, or whose whole effect shows in the model. */
const NEUTRAL_WITH_VALUE = new Set([
    ...['--console', '--max-workers', '--priority', '--configuration-cache-problems', '--project-cache-dir'],
    ...['-g', '--gradle-user-home', '-I', '--init-script', '-x', '--exclude-task', '--tests'],
]);
const NEUTRAL_PROPERTY = /^-Dorg\.gradle\.((unsafe\.)?(isolated-projects|configuration-cache.*)|parallel|caching|console|daemon|configureondemand|workers\.max|logging\..*)$/;
const PROPERTY_FLAGS = { '--project-prop': '-P', '--system-prop': '-D' };
/** The model is read without these: they would conflict with ours, or publish a scan of nothing. */
const NOT_FOR_MODEL = /^(--(no-)?(configuration-cache|isolated-projects)|--scan|--profile|--warning-mode(=.*)?)$/;
/** The user's tasks and arguments, as one Gradle command line. */
class CommandLine {
    #words;
    /** The arguments that go into keys, by a label that is safe to show: `argument -Pdb` for `-Pdb=secret`. */
    settings;
    /** The user asks Gradle to distrust earlier results. */
    reruns;
    /** The user has Gradle resolve dependencies anew, or from another user home. */
    refreshes;
    /** The user turns Gradle's build cache off. */
    refusesCache;
    constructor(words) {
        const flags = words.flatMap(flagsIn);
        for (const flag of flags) {
            if (Object.hasOwn(REFUSED, flag))
                throw new errors/* UsageError */.eb(`Gradle's ${flag} ${REFUSED[flag] ?? ''}`);
        }
        // An empty task name stands for the build's default tasks.
        this.#words = words.filter((word) => word !== '');
        this.settings = withoutCredentials(settingsOf(words));
        this.reruns = flags.includes('--rerun-tasks') || flags.includes('--rerun');
        this.refreshes = words.some((word) => /^(--refresh-|-U$|-g|--gradle-user-home|-Dgradle\.user\.home)/.test(word));
        this.refusesCache = words.some((word) => /^(--?no-build-cache|(-D)?org\.gradle\.caching=false)$/.test(word));
    }
    /** Whether the line might name such a task by a path, perhaps abbreviated: `:lib:cJ` for `compileJava`. */
    mayName(taskName) {
        const initial = (name) => name.charAt(0).toLowerCase();
        return this.#words.some((word) => word.includes(':') && initial(word.slice(word.lastIndexOf(':') + 1)) === initial(taskName));
    }
    forModel() {
        return [
            ...this.#plainConsole(),
            ...this.#words.filter((word, at, all) => !NOT_FOR_MODEL.test(word) && all[at - 1] !== '--warning-mode'),
            // Our own script may use what Gradle has deprecated.
            '--warning-mode=none',
            '--dry-run',
            '--no-configuration-cache',
            '-Dorg.gradle.unsafe.isolated-projects=false',
            '-Dorg.gradle.isolated-projects=false',
        ];
    }
    /** The user's own line, less any work. It tells whether the build configures without our script. */
    forDryRun() {
        return [...this.#plainConsole(), ...this.#words.filter((word) => word !== '--scan'), '--dry-run'];
    }
    /** @param final False for a preparing invocation, which should publish no scan of its own. */
    forRun(final) {
        const keepGoing = this.#words.some((word) => /^--(no-)?continue$/.test(word)) ? [] : ['--continue'];
        return [
            ...this.#plainConsole(),
            ...keepGoing,
            ...this.#words.filter((word) => final || word !== '--scan'),
        ];
    }
    /** Gradle refuses an option that is given twice. */
    withBuildCache() {
        return this.#words.includes('--build-cache') ? [] : ['--build-cache'];
    }
    #plainConsole() {
        return this.#words.some((word) => flagOf(word) === '--console') ? [] : ['--console=plain'];
    }
}
function flagOf(word) {
    return word.split('=', 1)[0] ?? '';
}
/** Gradle also takes a long option after one dash, letters run together, and a value right after a letter. */
function flagsIn(word) {
    const flag = flagOf(word);
    if (/^-(dry-run|continuous|task-graph|project-dir|rerun-tasks|version|help|status|stop)$/.test(flag))
        return [`-${flag}`];
    if (/^-[qwidsSamtvh]+$/.test(flag))
        return Array.from(flag.slice(1), (letter) => `-${letter}`);
    return [/^-p(?!arallel$|rofile$|riority$|roject-)/.test(flag) ? '-p' : flag];
}
function settingsOf(words) {
    const settings = {};
    const add = (label, value) => {
        settings[`argument ${label}`] = `${settings[`argument ${label}`] ?? ''}\t${value}`;
    };
    for (let at = 0; at < words.length; at++) {
        const word = words[at] ?? '';
        const flag = flagOf(word);
        if (!word.startsWith('-') || NEUTRAL.test(word))
            continue;
        if (NEUTRAL_WITH_VALUE.has(flag)) {
            if (flag === word)
                at++;
        }
        else if (/^-[PD]/.test(word) || Object.hasOwn(PROPERTY_FLAGS, flag)) {
            const prefix = PROPERTY_FLAGS[flag] ?? word.slice(0, 2);
            const attached = word.slice(word.startsWith('--') ? flag.length + 1 : 2);
            const assignment = attached === '' ? (words[++at] ?? '') : attached;
            const label = prefix + flagOf(assignment);
            if (!NEUTRAL_PROPERTY.test(label))
                add(label, assignment);
        }
        else {
            // The next word may be this option's value.
            const next = words[at + 1] ?? '-';
            add(flag, flag === word && !next.startsWith('-') ? next : word);
        }
    }
    return settings;
}

// EXTERNAL MODULE: ./src/secrets/user-properties.ts
var user_properties = __webpack_require__(39154);
;// CONCATENATED MODULE: ./src/pipeline/request.ts
// What the action and the CLI hand to a command.




function commandLineOf(request) {
    return new CommandLine([...request.tasks, ...request.arguments]);
}
/** Hides the secrets of the arguments, the environment and the Gradle user home. */
function request_maskOf(request, { env, secrets }) {
    const words = [...request.tasks, ...request.arguments];
    return (0,secrets_secrets/* maskFor */.Ah)(words, env, { properties: (0,user_properties/* userProperties */.X)(words, env, request.directory), values: secrets });
}
/** The key under which the ledger's `trees` notes that this command line has run over a git tree. */
function treeKeyOf(tree, request) {
    return (0,base_digest/* digestOf */.ol)([tree, ...request.tasks, ...Object.entries(commandLineOf(request).settings).flat()]);
}

;// CONCATENATED MODULE: ./src/pipeline/checkout.ts
// Sets up the two things that a command works on: the checkout, and the cache with its ledger.













/** A working tree, and the Gradle build in it. */
class Checkout {
    /** Files that are newer than this were written by this run. */
    openedAt;
    /** Of the repository. */
    root;
    /** The file that holds all of Gradle's output. */
    log;
    #options;
    #gradle;
    constructor(options) {
        this.#options = options;
        this.openedAt = options.openedAt;
        this.root = options.root;
        this.log = (0,external_node_path_.join)(options.scratch, 'gradle.log');
    }
    /** Made on first use: a report job that starts no Gradle needs no build. */
    get gradle() {
        return (this.#gradle ??= this.#options.buildIn(this.root, this.log));
    }
    /** The files as they are now. */
    async snapshot() {
        const { root, planDir } = this.#options;
        const snapshot = await takeSnapshot(root);
        return planDir === undefined ? snapshot : withoutPlanFiles(snapshot, root, planDir);
    }
    /** Checks out another commit in a temporary folder. There is room for one such copy. */
    async copyAt(commit) {
        const scratch = (0,external_node_path_.join)(this.#options.scratch, 'base');
        // A root project takes its default name from its folder.
        const root = (0,external_node_path_.join)(scratch, 'tree', (0,external_node_path_.basename)(this.root));
        await (0,promises_.mkdir)(root, { recursive: true });
        await checkOut(this.root, commit, root);
        return new Checkout({ ...this.#options, root, scratch, planDir: undefined });
    }
    discardCopy() {
        return discard((0,external_node_path_.join)(this.#options.scratch, 'base'));
    }
}
/** Afterwards it closes the store, and removes the temporary folders. */
function checkout_withCheckout(
/** `planDir` is the folder of a written plan, whose files are no part of the working tree. */
request, host, work) {
    const { store, env, signal, terminal = false } = host;
    return withScratch(host, async (scratch) => {
        const openedAt = Date.now();
        const commandLine = commandLineOf(request);
        const root = await repository_findRoot(request.directory);
        const directory = (0,external_node_path_.relative)(root, await (0,promises_.realpath)(request.directory));
        // A path that changed from run to run would defeat Gradle's configuration cache.
        const steady = (0,external_node_path_.join)(store.workFolder, `build-cache-${(0,base_digest/* digestOf */.ol)([root, directory])}`);
        const release = request.cache === 'off' ? undefined : await claimForGradle(steady, env);
        const folder = release ? steady : (0,external_node_path_.join)(scratch, 'build-cache');
        try {
            // Two builds in one repository can have tasks of the same name.
            const scope = `${request.scope}\n${directory.replaceAll('\\', '/')}`;
            const caching = await Caching.open({ host, mode: request.cache, commandLine, scope, folder, scratch });
            const buildIn = (at, log) => new Build({
                root: at,
                directory: (0,external_node_path_.resolve)(at, directory),
                executable: request.gradle,
                cache: caching.folder === undefined ? undefined : { folder, keepOwn: terminal },
                commandLine,
                scratch,
                env,
                signal,
                log,
            });
            return await work(new Checkout({ openedAt, root, scratch, planDir: request.planDir, buildIn }), caching);
        }
        finally {
            await store.close().finally(release);
        }
    });
}

// EXTERNAL MODULE: ./src/secrets/secret-values.ts
var secret_values = __webpack_require__(66892);
// EXTERNAL MODULE: ./src/select/tasks/side-effects.ts
var side_effects = __webpack_require__(55909);
;// CONCATENATED MODULE: ./src/select/tasks/preparation.ts


function producersFor(graph, tests) {
    const wanted = new Map();
    for (const test of tests) {
        const producers = graph
            .classpathProducers(test)
            .flatMap((task) => ((0,needs/* hasActions */._1)(task) ? task : (0,needs/* nearestBefore */.oK)(graph, task)));
        for (const task of producers)
            if (!wanted.has(task))
                wanted.set(task, { kind: 'needed', by: test.id });
    }
    return wanted;
}
const comesEarly = (graph) => (task) => task.kind !== 'test' && graph.testsBehind(task).length === 0;
/** What must run before the class paths of these Test tasks can be read. No test is among it. */
function toPrepare(graph, tests, goals) {
    const wanted = (0,needs/* withNeeds */.Y)(graph, producersFor(graph, tests), comesEarly(graph));
    // A `clean` that comes first must not wait until the classes are there.
    const cleans = [...goals].filter((task) => task.role === 'cleans' && [...wanted.keys()].some((other) => graph.isBefore(task, other)));
    for (const task of cleans)
        wanted.set(task, { kind: 'requested' });
    return (0,needs/* withNeeds */.Y)(graph, wanted, comesEarly(graph));
}
/** Why a Test task's class path cannot be built ahead of the tests, if it cannot. */
function obstacleToPreparing(graph, test) {
    const needed = (0,needs/* withNeeds */.Y)(graph, producersFor(graph, [test]), (task) => task.kind !== 'test');
    const late = [...needed].find(([task, reason]) => reason.kind === 'needed' && !comesEarly(graph)(task));
    if (late)
        return `its class path needs ${late[0].id}, which comes after other tests`;
    // Between two invocations nothing would take the set-up down, and the second would start it again.
    const setUp = [...needed.keys()].find((task) => (0,side_effects/* isSetUpOrTearDown */.T0)(task) && !task.conditional);
    const tearDown = graph
        .resolve(test.finalizedBy)
        .find((task) => (0,side_effects/* isSetUpOrTearDown */.T0)(task) && !needed.has(task));
    return setUp && tearDown && setUp.finalizedBy.length === 0
        ? `its class path needs ${setUp.id}, which ${tearDown.id} may undo only after the tests`
        : undefined;
}

;// CONCATENATED MODULE: ./src/shard/bin-packing.ts
// Bin packing in which items share set-up: a bin pays for each step of set-up once.

const aloneMs = (item) => item.ms + (0,collections/* sum */.cz)(item.setUp.map(({ ms }) => ms));
/** Fills at most `count` bins up to `capacity`, in the order given. Undefined if an item is left over. */
function fillBins(items, count, capacity) {
    const bins = Array.from({ length: count }, () => ({ ms: 0, items: [], steps: new Set() }));
    const binsBySetUp = new Map();
    let last;
    for (const item of items) {
        const ready = (0,collections/* getOrAdd */.PD)(binsBySetUp, item.setUp, () => []);
        const room = capacity - item.ms;
        // Most items fit where the one before them went, which spares a search through the full bins.
        let bin = last?.setUp === item.setUp && last.bin.ms <= room ? last.bin : ready.find(({ ms }) => ms <= room);
        if (!bin) {
            bin = bin_packing_setUpIn(bins, item.setUp, room);
            if (!bin)
                return undefined;
            ready.push(bin);
        }
        bin.ms += item.ms;
        bin.items.push(item);
        last = { bin, setUp: item.setUp };
    }
    return bins.filter((bin) => bin.items.length > 0);
}
/** Takes the bin that has most room left afterwards, so that the set-up is repeated least. */
function bin_packing_setUpIn(bins, setUp, room) {
    let best;
    let bestMs = Infinity;
    for (const bin of bins) {
        let { ms } = bin;
        for (const step of setUp) {
            if (ms >= bestMs || ms > room)
                break;
            if (!bin.steps.has(step))
                ms += step.ms;
        }
        if (ms < bestMs && ms <= room)
            [best, bestMs] = [bin, ms];
        // Bins are taken in order, so all that follow are empty too.
        if (bin.items.length === 0)
            break;
    }
    if (!best)
        return undefined;
    best.ms = bestMs;
    for (const step of setUp)
        best.steps.add(step);
    return best;
}

;// CONCATENATED MODULE: ./src/shard/balance.ts
// Chooses the number of jobs, and makes the longest as short as it can.


/** Timings are far less exact than this. */
const PRECISION = 0.002;
/** Items larger than this share of a bin go first, and the rest stay with their set-up. Each share is tried. */
const LARGE_PARTS = [0.3, 0.05, 0];
/** Bounds the search for the number of jobs on a large plan, in items packed. */
const EFFORT = 40_000;
const LEAST_TRIES = 3;
/** In a plan this small it matters which tasks meet in a job, and there is time to try several orders. */
const FEW_ITEMS = 1000;
const MOST_ROTATIONS = 4;
const longestOf = (bins) => Math.max(...bins.map(({ ms }) => ms));
/** @param priceMs What a job must take off the longest one to be worth having. */
function balance(items, most, priceMs) {
    if (items.length === 0)
        return [];
    const sorted = items.toSorted((a, b) => b.ms - a.ms);
    const families = [...(0,collections/* groupBy */.$z)(sorted, (item) => item.setUp).values()];
    const steps = new Set(families.flatMap(([first]) => first?.setUp ?? []));
    const totalMs = (0,collections/* sum */.cz)([...steps, ...items].map(({ ms }) => ms));
    const unitMs = families.reduce((ms, [first]) => Math.max(ms, first ? aloneMs(first) : 0), 0);
    const bound = (count, workMs) => Math.max(workMs / count, unitMs);
    const groupings = (items.length <= FEW_ITEMS ? rotationsOf(families) : [families]).map((each) => each.flat());
    let best = { jobs: [sorted], score: totalMs + priceMs };
    let workMs = totalMs;
    let counts = Array.from({ length: Math.min(most, items.length) - 1 }, (_, index) => index + 2);
    for (let tries = Math.max(LEAST_TRIES, EFFORT / items.length); tries > 0; tries--) {
        const bestScore = (count, ms) => bound(count, ms) + count * priceMs;
        const [count, ...others] = counts
            .filter((each) => bestScore(each, totalMs) * (1 + PRECISION) < best.score)
            .sort((a, b) => bestScore(a, workMs) - bestScore(b, workMs) || a - b);
        if (count === undefined)
            break;
        counts = others;
        const bins = tightest(sorted, groupings, count, bound(count, totalMs));
        const score = longestOf(bins) + bins.length * priceMs;
        if (score < best.score)
            best = { jobs: bins.map((bin) => bin.items), score };
        // What was repeated here is the best guess at what another number of jobs would repeat.
        workMs = (0,collections/* sum */.cz)(bins.map(({ ms }) => ms));
    }
    return best.jobs;
}
/** Searches for the least capacity at which all fits. */
function tightest(sorted, groupings, count, boundMs) {
    const orders = groupings.flatMap((grouped) => LARGE_PARTS.map((part) => [
        ...sorted.filter(({ ms }) => ms > part * boundMs),
        ...grouped.filter(({ ms }) => ms <= part * boundMs),
    ]));
    const fit = (capacity) => {
        for (const order of orders) {
            const bins = fillBins(order, count, capacity);
            if (bins)
                return bins;
        }
        return undefined;
    };
    let tooSmall = boundMs;
    let best = fit(boundMs);
    for (let stride = boundMs * PRECISION * 8 + 1; !best; stride *= 2) {
        best = fit(tooSmall + stride);
        if (!best)
            tooSmall += stride;
    }
    while (longestOf(best) - tooSmall > boundMs * PRECISION + 1) {
        const capacity = (tooSmall + longestOf(best)) / 2;
        const bins = fit(capacity);
        if (bins)
            best = bins;
        else
            tooSmall = capacity;
    }
    return best;
}
/** A few rotations of a list, forwards and backwards. */
function rotationsOf(list) {
    const turns = list.slice(0, MOST_ROTATIONS).map((_, at) => [...list.slice(at), ...list.slice(0, at)]);
    return list.length > 2 ? [...turns, ...turns.map((turn) => turn.toReversed())] : turns;
}

;// CONCATENATED MODULE: ./src/shard/constraints.ts
// What one task allows: to be repeated, to run beside the shards, to be split.



/**
 * Whether no second job may repeat a task.
 *
 * @param prepared What the plan has run already, which shows that it bears repeating.
 */
function runsOnce(plan, task, prepared) {
    if (task.kind === 'test' || (0,side_effects/* releases */.D8)(task))
        return true;
    if (task.role === 'reports')
        return false;
    if (plan.testsBefore(task).length > 0)
        return true;
    const finalized = plan.finalized(task);
    const takesDown = (0,collections/* lazy */.RZ)(() => ((0,side_effects/* isSetUpOrTearDown */.T0)(task) || task.role === 'cleans') &&
        plan.setUpOf(finalized.length > 0 ? finalized : [task]).length > 0);
    if (plan.goals.making.has(task) && (0,side_effects/* isSetUpOrTearDown */.T0)(task)) {
        const tests = plan.running.filter(({ kind }) => kind === 'test');
        return !((0,side_effects/* starts */.eK)(task) && plan.setUpOf(tests).includes(task)) && !((0,side_effects/* stops */.Gb)(task) && takesDown());
    }
    if (finalized.length === 0 || prepared.has(task) || takesDown())
        return false;
    return (finalized.length > 1 ||
        ((0,side_effects/* isSetUpOrTearDown */.T0)(task) && !(0,side_effects/* stops */.Gb)(task) && finalized.some(({ kind }) => kind === 'test')));
}
/** Whether a task that is bound to one job must wait for all shards. */
function comesLast(plan, task, users) {
    const { graph, goals } = plan;
    if (task.kind === 'test' || task.role === 'reports')
        return false;
    if ((0,side_effects/* releases */.D8)(task)) {
        const before = (0,collections/* closure */.Cx)(graph.upstream(task), (other) => graph.upstream(other));
        return goals.all.has(task) || [...before].some((other) => other.role === 'verifies' && plan.runs(other));
    }
    if ((0,side_effects/* stops */.Gb)(task) && users.length > 0)
        return false;
    if (goals.making.has(task) && task.role !== 'cleans') {
        // In `gradle test install smokeTest` the set-up is meant to wait for the first tests.
        const waits = task.requested && plan.running.some((other) => other.kind === 'test' && graph.isBefore(other, task));
        const serves = (0,side_effects/* isSetUpOrTearDown */.T0)(task) && users.some((other) => other.role === 'verifies');
        return !serves || waits;
    }
    // Waiting leaves the tests free to be split, which joining them would not.
    return (plan.testsBefore(task).length > 0 &&
        !plan.needs(task).some(({ kind }) => kind === 'test') &&
        plan.finalized(task).length === 0);
}
function canSplit(task, planned) {
    if (!planned?.classes?.some((each) => each.run) || planned.whole !== undefined)
        return false;
    // Gradle fails a task whose filter matches nothing, but a part of a task must be allowed to be empty.
    const hasFilter = task.test?.namePatterns.some((patterns) => patterns.length > 0);
    return (!hasFilter ||
        planned.standing !== undefined ||
        planned.classes.some((each) => !each.run || (each.ms !== undefined && (0,patterns/* passesFilters */.XU)(task, each.name))));
}
/** By name, the classes that must run in one job with it: those of a failed sequence, or of a shared container. */
function groupsOf(classes) {
    const groups = (0,collections/* overlappingGroups */.Ed)(classes, ({ sequences = [], container }) => sequences.concat(container ?? []));
    return new Map(groups.flatMap((group) => group.map(({ name }) => [name, group])));
}

;// CONCATENATED MODULE: ./src/select/tasks/goals.ts


function through(graph, start, passes) {
    return (0,collections/* closure */.Cx)(start, (task) => task.kind === 'lifecycle' && passes(task) ? graph.resolve([...task.dependsOn, ...task.finalizedBy]) : []);
}
function goalsOf(graph, requested = graph.tasks.filter((task) => task.requested)) {
    const unchecked = through(graph, requested, (task) => task.role !== 'verifies');
    return {
        all: through(graph, requested, () => true),
        making: new Set([...unchecked].filter((task) => task.role !== 'verifies' && task.kind !== 'lifecycle')),
    };
}
/** Each task named on the command line, in order, with the tasks that it is the first to bring into the build. */
function* commandLineOrder(graph) {
    const earlier = new Set();
    for (const entry of graph.tasks.filter((task) => task.requested)) {
        const brought = (0,collections/* closure */.Cx)(earlier.has(entry) ? [] : [entry], (task) => graph.resolve([...task.dependsOn, ...task.finalizedBy]).filter((other) => !earlier.has(other)));
        for (const task of brought)
            earlier.add(task);
        yield { entry, brought };
    }
}
/**
 * In `gradle migrate test`, only the order of the words says that the tests need `migrate`. If it declares no
 * outputs, there is no telling what it changes. This maps each later task to the first such set-up.
 */
function earlierSetUp(graph) {
    const found = new Map();
    let setUp;
    for (const { entry, brought } of commandLineOrder(graph)) {
        if (setUp)
            for (const task of brought)
                found.set(task, setUp);
        setUp ??= [...goalsOf(graph, [entry]).making].find(side_effects/* isSetUpOrTearDown */.T0);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/shard/plan-graph.ts




const checks = (task) => task.role === 'verifies' || task.role === 'reports';
/** The tasks that a plan runs, and what each of them needs on its own machine. */
class PlanGraph {
    graph;
    goals;
    /** In Gradle's order. */
    running;
    #planned;
    #testsBefore = new Map();
    #implied = new Map();
    constructor(graph, tasks) {
        this.graph = graph;
        this.goals = goalsOf(graph);
        this.#planned = new Map(tasks.map((task) => [task.id, task]));
        this.running = graph.tasks.filter((task) => this.runs(task));
        for (const task of graph.tasks) {
            const testsBefore = graph
                .upstream(task)
                .flatMap((other) => (other.kind === 'test' && this.runs(other) ? other : this.testsBefore(other)));
            this.#testsBefore.set(task, [...new Set(testsBefore)]);
        }
        this.#followCommandLine();
        for (const task of this.running)
            this.#followOrder(task);
        const takesDown = (task) => (0,side_effects/* stops */.Gb)(task) || graph.setUpUndoneBy(task).length > 0;
        for (const task of this.running.filter(takesDown))
            this.#pairWithSetUp(task);
    }
    planned(task) {
        return this.#planned.get(task.id);
    }
    runs(task) {
        return this.planned(task)?.action === 'run';
    }
    /** The nearest Test tasks that run, and that must pass before this task may. */
    testsBefore(task) {
        return this.#testsBefore.get(task) ?? [];
    }
    /** What must be in the same job, whether before or after it. */
    needs(task) {
        const declared = new Set((0,needs/* needsOf */.hN)(this.graph, task).map(([other]) => other));
        const mayRun = (other) => other.kind === 'test' ? this.runs(other) : this.planned(other)?.reason.kind !== 'blocked';
        return [
            ...[...declared].filter((other) => other !== task && mayRun(other)),
            ...(this.#implied.get(task) ?? []),
        ];
    }
    withNeeds(tasks) {
        return (0,collections/* closure */.Cx)(tasks, (task) => this.needs(task));
    }
    /** The running tasks that a task must run after. */
    predecessors(task) {
        return this.graph
            .resolve(task.mustRunAfter)
            .flatMap((other) => ((0,needs/* hasActions */._1)(other) ? other : (0,needs/* nearestBefore */.oK)(this.graph, other)))
            .filter((other) => other !== task && this.runs(other));
    }
    /** The running tasks of which this is a finalizer, perhaps through tasks without actions. */
    finalized(task) {
        return this.running.filter((other) => other.finalizedBy.length > 0 && (0,needs/* finalizersOf */.xO)(this.graph, other).has(task));
    }
    /** The set-up among these tasks and all that comes before them. */
    setUpOf(tasks) {
        const before = (0,collections/* closure */.Cx)(tasks, (task) => [
            ...this.graph.upstream(task),
            ...(this.#implied.get(task) ?? []).filter((other) => this.graph.isBefore(other, task)),
        ]);
        return [...before].filter((task) => this.runs(task) && (0,side_effects/* setsUp */.X5)(task));
    }
    #imply(task, needs) {
        (0,collections/* getOrAdd */.PD)(this.#implied, task, () => []).push(...needs);
    }
    /** In `gradle migrate test`, only the order of the words says that the tests need the migration. */
    #followCommandLine() {
        const effects = [];
        for (const { entry, brought } of commandLineOrder(this.graph)) {
            for (const task of brought)
                if (this.runs(task) && task.role !== 'cleans')
                    this.#imply(task, effects);
            const made = [...goalsOf(this.graph, [entry]).making];
            effects.push(...made.filter((task) => this.runs(task) && task.kind === 'effect' && task.role !== 'cleans' && !checks(task)));
        }
    }
    /** `mustRunAfter` may stand for a need that the build does not declare. It never adds a task to the plan. */
    #followOrder(task) {
        if (task.role === 'reports')
            for (const test of this.testsBefore(task))
                this.#imply(test, [task]);
        // On another machine, a check of the tests' results would find none, and might pass.
        const mayJudge = (task.kind === 'effect' || task.unknown !== undefined) &&
            task.kind !== 'test' &&
            (task.role === 'verifies' || task.role === 'other') &&
            !(0,side_effects/* releases */.D8)(task) &&
            !(0,side_effects/* stops */.Gb)(task);
        if (mayJudge && task.role === 'verifies')
            this.#imply(task, this.testsBefore(task));
        const leavesState = (other) => !checks(other) || (other.kind === 'effect' && !(0,side_effects/* releases */.D8)(task));
        const predecessors = this.predecessors(task);
        this.#imply(task, predecessors.filter((other) => (other.kind === 'test' ? mayJudge : leavesState(other))));
        if (task.role === 'reports')
            for (const test of predecessors.filter(({ kind }) => kind === 'test'))
                this.#imply(test, [task]);
        if (task.kind === 'test')
            this.#imply(task, this.graph.finalizedBy(task).filter((other) => this.runs(other) && !checks(other)));
    }
    /** A tear-down that finalizes no running task still belongs wherever its set-up is. */
    #pairWithSetUp(tearDown) {
        if (this.finalized(tearDown).length > 0)
            return;
        const named = this.setUpOf([
            ...this.graph.upstream(tearDown),
            ...this.predecessors(tearDown),
            ...this.graph.setUpUndoneBy(tearDown),
        ]);
        const guessed = this.goals.all.has(tearDown)
            ? this.running.filter((task) => (0,side_effects/* setsUp */.X5)(task) && this.graph.isBefore(task, tearDown))
            : [];
        const setUp = named.length > 0 ? named : guessed;
        this.#imply(tearDown, setUp);
        for (const task of setUp)
            this.#imply(task, [tearDown]);
    }
}

;// CONCATENATED MODULE: ./src/shard/units.ts
// Divides a plan into what must stay together, and what must wait for all shards.



function unitsOf(plan, prepared) {
    const all = [...plan.withNeeds(plan.running)];
    const neededBy = inverse(all, (task) => plan.needs(task));
    // Whatever needs a task that runs only once is bound to that task's job.
    const bound = (0,collections/* closure */.Cx)(all.filter((task) => runsOnce(plan, task, prepared)), neededBy);
    const ties = (task) => [...plan.needs(task), ...neededBy(task)].filter((other) => bound.has(other));
    const followers = inverse(plan.graph.tasks, (task) => [
        ...plan.graph.upstream(task),
        ...(bound.has(task) ? plan.predecessors(task) : []),
    ]);
    const isFreeReport = (task) => task.role === 'reports' && !bound.has(task);
    const late = (0,collections/* closure */.Cx)(all.filter((task) => bound.has(task) && comesLast(plan, task, neededBy(task))), (task) => [...(bound.has(task) ? ties(task) : neededBy(task)), ...followers(task)].filter((other) => !isFreeReport(other) && (plan.runs(other) || other.kind === 'lifecycle' || bound.has(other))));
    const files = plan.running.filter((task) => plan.goals.making.has(task) &&
        task.kind === 'output' &&
        task.role !== 'reports' &&
        task.role !== 'cleans');
    const after = new Set([...plan.running.filter((task) => late.has(task)), ...files]);
    const cleans = [...plan.goals.all].filter((task) => task.role === 'cleans' &&
        (plan.planned(task)?.action ?? 'skip') !== 'skip' &&
        !bound.has(task) &&
        !late.has(task));
    const everywhere = plan.withNeeds(cleans);
    const early = plan.running.filter((task) => bound.has(task) && !late.has(task));
    const waitingFor = inverse(early, (task) => plan.testsBefore(task));
    const covered = new Set([...plan.withNeeds(after), ...everywhere]);
    const units = [];
    const notes = [];
    const add = (members, split) => {
        const tasks = plan.withNeeds([...members, ...everywhere]);
        for (const task of tasks)
            covered.add(task);
        units.push({ tasks, split });
    };
    for (const task of early) {
        if (covered.has(task))
            continue;
        const group = (0,collections/* closure */.Cx)([task], (member) => [
            ...ties(member),
            ...plan.testsBefore(member),
            ...waitingFor(member),
        ]);
        add(group, group.size === 1 && canSplit(task, plan.planned(task)) ? task : undefined);
        if (group.size > 1)
            notes.push(`${listed([...group])} stay in one job: they rely on each other, and cannot be repeated.`);
    }
    // The last tasks bring most others along, and a finalizer comes with the task that it finalizes.
    const free = plan.running.filter((task) => !covered.has(task)).reverse();
    const finalizers = new Set(free.filter((task) => plan.finalized(task).length > 0));
    for (const task of [...free.filter((each) => !finalizers.has(each)), ...finalizers])
        if (!covered.has(task))
            add([task]);
    if (units.length === 0 && after.size === 0 && plan.running.length > 0)
        add([]);
    const tests = [...after].filter((task) => task.kind === 'test');
    if (tests.length > 0)
        notes.push(`The job that reports runs ${listed(tests)}, which cannot be parted from work that follows all shards.`);
    return { units, after, everywhere, notes };
}
function inverse(tasks, next) {
    const sources = (0,collections/* groupByEach */.AR)(tasks, next);
    return (task) => sources.get(task) ?? [];
}
function listed(tasks) {
    return (0,base_names/* shortList */.pg)(tasks.map(({ id }) => id).sort(), 4);
}

;// CONCATENATED MODULE: ./src/shard/weights.ts
// What work is expected to take. A wrong guess costs time, and never changes what runs.

const UNKNOWN_CLASS_MS = 1000;
const UNKNOWN_JVM_MS = 1000;
const UNKNOWN_TEST_TASK_MS = 60_000;
const UNKNOWN_TASK_MS = 3000;
const RESTORE_MS = 200;
const totalOf = (weight) => weight.ms + (0,collections/* sum */.cz)(weight.classes.map(({ ms }) => ms));
/** @param prepared What the plan has built, so that its outputs come from the cache. */
function weigher(plan, prepared) {
    const usual = median(plan.running.flatMap((task) => plan.planned(task)?.classes ?? [])) ?? UNKNOWN_CLASS_MS;
    const weigh = (task) => {
        const planned = plan.planned(task);
        const ms = planned?.ms === undefined ? undefined : Math.max(planned.ms, 0);
        if (planned?.classes)
            return ofClasses(planned.classes, ms, usual);
        if (task.kind === 'test')
            return { ms: ms ?? UNKNOWN_TEST_TASK_MS, classes: [] };
        const guess = task.role === 'cleans' ? RESTORE_MS : UNKNOWN_TASK_MS;
        // Gradle does not cache archives and copies.
        const cached = task.kind === 'output' && prepared.has(task) && task.role !== 'ships';
        return { ms: Math.min(ms ?? guess, cached ? RESTORE_MS : Infinity), classes: [] };
    };
    const weights = new Map();
    return (task) => (0,collections/* getOrAdd */.PD)(weights, task, () => weigh(task));
}
function ofClasses(classes, taskMs, usual) {
    const guess = median(classes) ?? usual;
    const known = (0,collections/* sum */.cz)(classes.map(({ ms }) => ms ?? 0));
    // Classes that add up to more than their task took ran side by side.
    const overlapped = taskMs !== undefined && known > taskMs;
    const scale = overlapped ? taskMs / known : 1;
    return {
        ms: taskMs === undefined || overlapped || known === 0 ? UNKNOWN_JVM_MS : taskMs - known,
        classes: classes
            .filter(({ run }) => run)
            .map(({ name, ms }) => ({ name, ms: Math.max(1, Math.round((ms ?? guess) * scale)) })),
    };
}
function median(classes) {
    const known = classes.flatMap(({ ms }) => ms ?? []).sort((a, b) => a - b);
    return known[known.length >> 1];
}

;// CONCATENATED MODULE: ./src/shard/shard-plan.ts







/** Timings vary, so a job must save this many times its start-up. */
const CLEARLY = 1.5;
const MOST_NOTES = 8;
/** Shares out the tasks that a plan runs. The same plan always gives the same shares. */
function shardPlan(graph, tasks, options) {
    const plan = new PlanGraph(graph, tasks);
    if (plan.running.length === 0)
        return { shards: [], after: undefined, notes: [] };
    const inspected = graph.tasks.filter((task) => plan.planned(task)?.classes !== undefined);
    const prepared = new Set(toPrepare(graph, inspected, plan.goals.all).keys());
    const weigh = weigher(plan, prepared);
    const unowned = new Set(plan.running);
    const shareOf = (members, parts, mayOwn) => {
        const shared = graph.tasks
            .filter((task) => members.has(task))
            .map((task) => {
            const [weight, part] = [weigh(task), parts.get(task)];
            const classes = part?.flatMap(({ names }) => names).sort();
            if (!part || classes?.length === weight.classes.length)
                return [{ id: task.id, owned: mayOwn(task) && unowned.delete(task) }, totalOf(weight)];
            return [{ id: task.id, owned: true, classes }, weight.ms + (0,collections/* sum */.cz)(part.map(({ ms }) => ms))];
        });
        return { tasks: shared.map(([task]) => task), estimatedMs: (0,collections/* sum */.cz)(shared.map(([, ms]) => ms)) };
    };
    if (options.most <= 1)
        return { shards: [shareOf(new Set(plan.running), new Map(), () => true)], after: undefined, notes: [] };
    const { units, after, everywhere, notes } = unitsOf(plan, prepared);
    const jobs = balance(piecesOf(units, plan, weigh), options.most, Math.max(1, options.startUpMs * CLEARLY));
    const shards = jobs.map((pieces) => shareOf(new Set([...new Set(pieces.map(({ unit }) => unit))].flatMap((unit) => [...unit.tasks])), (0,collections/* groupBy */.$z)(pieces, ({ unit }) => unit.split), (task) => !after.has(task)));
    const whole = tasks.flatMap(({ id, action, whole: cause }) => action === 'run' && cause !== undefined ? `${id} is not split: ${cause}.` : []);
    const fewer = `The work takes ${shards.length} of up to ${options.most} shards: another would not save clearly more than its start-up costs.`;
    return {
        shards,
        after: after.size > 0 ? shareOf(plan.withNeeds([...after, ...everywhere]), new Map(), () => true) : undefined,
        notes: [
            ...(shards.length > 0 && shards.length < options.most ? [fewer] : []),
            ...[...notes, ...whole].slice(0, MOST_NOTES),
        ],
    };
}
/** Whether the job that plans should run the work itself: even halving it would not pay for a job. */
function isSmall({ shards, after }, options) {
    const totalMs = (0,collections/* sum */.cz)([...shards, after].map((share) => share?.estimatedMs ?? 0));
    return shards.length <= 1 && totalMs / 2 <= options.startUpMs * CLEARLY;
}
function piecesOf(units, plan, weigh) {
    const users = (0,collections/* groupBy */.$z)(units.flatMap((unit) => [...unit.tasks]), (task) => task);
    const steps = new Map();
    return units.flatMap((unit) => {
        const stepOf = (task) => (0,collections/* getOrAdd */.PD)(steps, task, () => ({ ms: task === unit.split ? weigh(task).ms : totalOf(weigh(task)) }));
        const tasks = [...unit.tasks];
        if (unit.split) {
            const setUp = tasks.map(stepOf);
            const groupOf = groupsOf(plan.planned(unit.split)?.classes ?? []);
            return [...(0,collections/* groupBy */.$z)(weigh(unit.split).classes, ({ name }) => groupOf.get(name) ?? name).values()].map((same) => ({
                unit,
                names: same.map(({ name }) => name),
                ms: (0,collections/* sum */.cz)(same.map(({ ms }) => ms)),
                setUp,
            }));
        }
        const isShared = (task) => users.get(task)?.length !== 1;
        const ms = (0,collections/* sum */.cz)(tasks.filter((task) => !isShared(task)).map((task) => totalOf(weigh(task))));
        return { unit, names: [], ms, setUp: tasks.filter(isShared).map(stepOf) };
    });
}

;// CONCATENATED MODULE: ./src/pipeline/plan/planned-run.ts
const NOTHING_PREPARED = { preparation: [], forced: [], refreshed: [] };
/** Whether Gradle has to be started for the plan. */
function needsGradle({ keys, plan, failure }) {
    if (failure)
        return false;
    return plan.tasks.length === 0 ? !keys : plan.tasks.some(({ action }) => action === 'run');
}

;// CONCATENATED MODULE: ./src/pipeline/report/costs.ts
/** The last stage: a verdict with what it took is the report. */
function withCosts(verdict, configurationMs, checkout, caching) {
    const elapsedMs = Date.now() - checkout.openedAt;
    return { ...verdict, elapsedMs, configurationMs, cache: caching.reportOn(verdict) };
}

;// CONCATENATED MODULE: ./src/results/record/history.ts


const MOST_FAILURES = 1000;
const testOf = (task, test) => `${plan_subjectOf(task, test.className)}#${test.name}`;
/** @param treeKey Of this git tree and command line. Undefined if only a part ran, as with `--only`. */
function recordHistory(ledger, report, treeKey, now) {
    const count = (subject) => {
        ledger.set('flakes', subject, (ledger.get('flakes', subject) ?? 0) + 1, now);
    };
    for (const { id, classes } of report.tasks) {
        for (const result of classes) {
            for (const test of result.flaky)
                count(testOf(id, test));
            if (passedAfterFailing(result))
                count(plan_subjectOf(id, result.name));
        }
    }
    if (treeKey === undefined)
        return;
    const failures = report.tasks.flatMap(({ id, outcome, classes }) => [
        ...(outcome === 'failed' ? [id] : outcome === 'blocked' || outcome === 'missing' ? [`${id}?`] : []),
        ...classes.flatMap((result) => result.failures.map((test) => testOf(id, test))),
    ]);
    const listed = failures.length > MOST_FAILURES ? [...failures.slice(0, MOST_FAILURES), '?'] : failures;
    if (JSON.stringify(ledger.get('trees', treeKey)) !== JSON.stringify(listed))
        ledger.set('trees', treeKey, listed, now);
}
/**
 * Labels each failure with its past.
 *
 * @param onBase What failed on the base, if that is known. `task?` marks a task without a result, and `?` a list that was cut.
 */
function withHistory(report, ledger, onBase) {
    const failed = new Set(onBase);
    const stateOf = (task, subject) => failed.has(subject)
        ? 'failed'
        : !onBase || failed.has('?') || failed.has(`${task}?`)
            ? 'unknown'
            : 'not-failed';
    const tasks = report.tasks.map((task) => ({
        ...task,
        onBase: task.outcome === 'failed' ? stateOf(task.id, task.id) : undefined,
        classes: task.classes.map((result) => {
            const label = (test) => ({
                ...test,
                onBase: stateOf(task.id, testOf(task.id, test)),
                earlierFlakes: (ledger.get('flakes', testOf(task.id, test)) ?? 0) +
                    (ledger.get('flakes', plan_subjectOf(task.id, result.name)) ?? 0),
            });
            return { ...result, failures: result.failures.map(label), flaky: result.flaky.map(label) };
        }),
    }));
    return { ...report, tasks };
}

;// CONCATENATED MODULE: ./src/results/verdict/repeats.ts

/**
 * With `--repeat`, one failure among the runs is red. The verdict would take a later pass for a retry, so this
 * keeps of each repeat only the tasks that went wrong, with the first failure of each test.
 */
function worstOfRepeats(executions) {
    const failed = new Set();
    const isNewFailure = ({ task, className, name, result }) => {
        const test = JSON.stringify([task, className, name]);
        return result === 'FAILURE' && !failed.has(test) && Boolean(failed.add(test));
    };
    return executions.map((execution) => {
        const fresh = new Set(execution.events.filter((event) => event.event === 'test' && isNewFailure(event)));
        if (execution.stage !== 'repeat')
            return execution;
        const events = [...(0,collections/* groupBy */.$z)(execution.events, ({ task }) => task).values()]
            .filter((ofTask) => ofTask.some(isBadNews))
            .flat()
            .filter((event) => event.event !== 'test' || fresh.has(event));
        return { ...execution, events };
    });
}
function isBadNews(event) {
    if (event.event === 'test')
        return event.result === 'FAILURE';
    return event.event === 'finish'
        ? event.outcome === 'failed'
        : event.event === 'tests-done' && !event.complete;
}

;// CONCATENATED MODULE: ./src/results/formats/build-output.ts
// Reads what compilers, linters and Gradle say on the console.


const build_output_FILE = String.raw `(?<file>(?:/|[A-Za-z]:[\\/]|\\\\).*?)`;
const build_output_form = (tool, pattern, goesOn) => ({
    tool,
    pattern: new RegExp(`^${pattern}$`, 's'),
    goesOn,
});
const build_output_FORMS = [
    build_output_form('javac', String.raw `${build_output_FILE}:(?<line>\d{1,9}): (?<level>error|warning): (?<message>.*)`, /^\s+\S/),
    build_output_form('Kotlin', String.raw `(?<level>[ew]): (?<file>file://.+?):(?<line>\d{1,9}):(?<column>\d{1,9}):? (?<message>.*)`, /^\s+\S/),
    build_output_form('Kotlin', String.raw `(?<level>[ew]): ${build_output_FILE}: \((?<line>\d{1,9}), (?<column>\d{1,9})\): (?<message>.*)`, /^\s+\S/),
    build_output_form('Groovy', String.raw `${build_output_FILE}(?<=\.groovy): (?<line>\d{1,9}): (?<message>.*)`, /^\s+\S/),
    build_output_form('Checkstyle', String.raw `\[ant:checkstyle\] \[(?<level>ERROR|WARN)\] ${build_output_FILE}:(?<line>\d{1,9})(?::(?<column>\d{1,9}))?: (?<message>.*)`),
];
const WHERE = /^(?:Build file|Settings file|Script|Initialization script|Precompiled script plugin) '(.+)' line: (\d{1,9})$/;
const GROOVY_POSITION = /\s{0,8}@ line \d+, column (\d{1,9})\./;
const MOST_FINDINGS = 2000;
const MOST_LINES = 12;
const LONGEST_LINE = 2000;
class BuildOutput {
    #found = [];
    #kept = { error: 0, warning: 0 };
    #open;
    #task;
    #previous = '';
    #scanUrl;
    accept(raw) {
        const line = (0,external_node_util_.stripVTControlCharacters)(raw.slice(0, LONGEST_LINE)).trimEnd();
        const previous = this.#previous;
        if (line !== '')
            this.#previous = line;
        if (this.#open?.goesOn.test(line)) {
            if (this.#open.lines.length < MOST_LINES)
                this.#open.lines.push(line);
            return;
        }
        this.#open = undefined;
        if (line.startsWith('> Task :'))
            this.#task = line.slice('> Task '.length).replace(/ [A-Z-]+$/, '');
        else if (/^(FAILURE: |BUILD (SUCCESSFUL|FAILED))/.test(line))
            this.#task = undefined;
        else if (/^Publishing build scan/i.test(previous) && /^https?:\/\/[\w.:/-]+$/.test(line))
            this.#scanUrl = line;
        else if (previous === '* Where:')
            this.#acceptScript(line);
        else
            this.#acceptDiagnostic(line);
    }
    get scanUrl() {
        return this.#scanUrl;
    }
    get findings() {
        return this.#found.map(({ finding, lines }) => {
            const text = lines.join('\n');
            if (finding.tool === SCRIPT)
                return { ...finding, ...scriptFailure(text) };
            const column = finding.tool === 'Groovy' ? GROOVY_POSITION.exec(text)?.[1] : undefined;
            return column === undefined
                ? { ...finding, message: text }
                : { ...finding, message: text.replace(GROOVY_POSITION, ''), column: Number(column) };
        });
    }
    #acceptScript(line) {
        const [, file, number] = WHERE.exec(line) ?? [];
        if (file !== undefined)
            this.#add({ tool: SCRIPT, severity: 'error', message: '', file, line: Number(number) }, UNTIL_ADVICE);
    }
    #acceptDiagnostic(text) {
        for (const { tool, pattern, goesOn } of build_output_FORMS) {
            const { file, line, column, level = 'error', message = '' } = pattern.exec(text)?.groups ?? {};
            if (file === undefined)
                continue;
            const severity = /^e/i.test(level) ? 'error' : 'warning';
            const position = { line: Number(line), ...(column === undefined ? {} : { column: Number(column) }) };
            this.#add({ tool, severity, message, file: pathOf(file), ...position, task: this.#task }, goesOn);
            return;
        }
    }
    /** Warnings have room of their own, so that a flood of them hides no error. */
    #add(finding, goesOn) {
        if (++this.#kept[finding.severity] > MOST_FINDINGS)
            return;
        const lines = [finding.message];
        this.#found.push({ finding, lines });
        this.#open = goesOn && { lines, goesOn };
    }
}
const SCRIPT = 'Build script';
const UNTIL_ADVICE = /^(?!\* (Try|Exception is):|={10}|BUILD FAILED)/;
function scriptFailure(text) {
    const account = text.replace('* What went wrong:', '').trim();
    const [heading = '', task] = /^Execution failed for task '(:.*?)'.*\n/.exec(account) ?? [];
    return { task, message: account.slice(heading.length).replace(/^ *> /gm, '') };
}
function pathOf(file) {
    if (!file.startsWith('file://'))
        return file;
    const path = file.slice('file://'.length).replace(/^\/(?=[A-Za-z]:)/, '');
    return (0,errors/* unlessThrown */.rR)(() => decodeURIComponent(path)) ?? path;
}

;// CONCATENATED MODULE: ./src/results/formats/comparison.ts
// Reads the expected and the actual value out of an assertion's message.
const LONGEST = 16_000;
/** What comes before the expected value, between the two, and after the actual one. */
const comparison_FORMS = [
    // JUnit 4 and 5, and kotlin.test.
    [/expected: ?</i, /> but was: ?</i, '>'],
    // TestNG.
    [/expected \[/, /\] but found \[/, ']'],
    // AssertJ and Truth.
    [/(?:^|\n|: )expected ?: /, /\r?\n ?but was ?: /, ''],
    // Hamcrest.
    [/\nExpected: /, /\r?\n {5}but: was /, ''],
];
/** For frameworks that give the two values only in words. */
function comparisonIn(message) {
    // One of several failed assertions must not pass for the whole.
    if (message.length > LONGEST || /multiple ?failures|following asserts failed/i.test(message))
        return undefined;
    // One pattern for a whole form would backtrack for minutes on a message that repeats its words.
    for (const [opening, middle, closing] of comparison_FORMS) {
        const [, values = ''] = splitAt(message.trimEnd(), opening);
        const [expected, rest] = splitAt(values, middle);
        if (rest?.endsWith(closing))
            return { expected, actual: rest.slice(0, rest.length - closing.length) };
    }
    return undefined;
}
function splitAt(text, pattern) {
    const match = pattern.exec(text);
    return match ? [text.slice(0, match.index), text.slice(match.index + match[0].length)] : [text];
}

// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __webpack_require__(59800);
;// CONCATENATED MODULE: ./src/results/formats/xml.ts





const LONGEST_TEXT = 16 * 1024;
const DEEPEST = 1000;
const MOST_ATTRIBUTES = 1000;
/** Test runners copy raw output into their reports, and that leaves the structure intact. */
const HARMLESS = /disallowed character\.|entity|XML declaration|"]]>" is disallowed/;
/** Streams a file in bounded memory. The parser reads no DTD, so it expands no entity and opens no other file. */
async function readXml(path, visitor) {
    const parser = new saxes/* SaxesParser */.wT({ position: false, xmlns: false });
    const seen = { depth: 0, root: undefined, damaged: false };
    const isForeign = () => seen.root !== undefined && !visitor.roots.includes(seen.root);
    parser.on('error', ({ message }) => {
        seen.damaged ||= !HARMLESS.test(message);
    });
    parser.on('opentag', (tag) => {
        const { name, attributes } = tag;
        // The parser holds on to all open tags.
        tag.attributes = {};
        seen.root ??= name;
        seen.damaged ||= ++seen.depth > DEEPEST;
        if (!isForeign())
            visitor.open(name, attributes);
    });
    parser.on('closetag', ({ name }) => {
        seen.depth--;
        if (!isForeign())
            visitor.close?.(name);
    });
    for (const event of ['text', 'cdata'])
        parser.on(event, (text) => visitor.text?.(text));
    const gathered = parser;
    const parseEntity = gathered.parseEntity.bind(parser);
    gathered.parseEntity = (entity) => {
        // A raw ampersand swallows all up to the next semicolon, and a failure may be among that.
        seen.damaged ||= entity.includes('<');
        return parseEntity(entity);
    };
    let decode;
    for await (const chunk of (0,external_node_fs_.createReadStream)(path)) {
        decode ??= decoderFor(chunk);
        parser.write(decode(chunk));
        if (isForeign())
            return 'foreign';
        const { text, name, entity, piTarget, attribList } = gathered;
        seen.damaged ||=
            attribList.length > MOST_ATTRIBUTES || name.length + entity.length + piTarget.length > LONGEST_TEXT;
        if (seen.damaged)
            break;
        if (text.length > LONGEST_TEXT)
            gathered.text = text.slice(0, LONGEST_TEXT);
    }
    if (seen.root === undefined)
        return 'empty';
    return seen.damaged || seen.depth > 0 ? 'damaged' : 'whole';
}
function decoderFor(start) {
    const encoding = utf16Of(start) ?? declaredIn(start);
    if (encoding !== undefined) {
        const decoder = new external_node_util_.TextDecoder(encoding);
        return (chunk) => decoder.decode(chunk, { stream: true });
    }
    let rest = Buffer.alloc(0);
    return (chunk) => {
        const bytes = Buffer.concat([rest, chunk]);
        const end = wholeCharacters(bytes);
        rest = bytes.subarray(end);
        return decodeMixed(bytes.subarray(0, end));
    };
}
/** Tools write UTF-8 and the Western code pages under each other's names, so those are told by their bytes. */
function declaredIn(start) {
    const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start.toString('latin1', 0, 200))?.[1];
    const encoding = (0,errors/* unlessThrown */.rR)(() => new external_node_util_.TextDecoder(label).encoding);
    // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
    return /^(utf-|windows-1252)/.test(encoding ?? '') ? undefined : encoding;
}
/** A copy of the text's start. In V8, a mere slice would keep the whole chunk of the file in memory. */
function detached(text, most = LONGEST_TEXT) {
    return Buffer.from(text.slice(0, most)).toString();
}

;// CONCATENATED MODULE: ./src/results/formats/lint-xml.ts

const lint_xml_MOST_FINDINGS = 1000;
const LONGEST_MESSAGE = 1000;
/**
 * Reads the report of Checkstyle or PMD, or of a linter that borrows their format, as detekt and ktlint do.
 * A file of any other kind has no findings.
 */
async function lintFindings(path) {
    const findings = [];
    let file = '';
    let violation;
    const add = (tool, isError, text, { rule, line, column }) => {
        if (findings.length >= (isError ? 2 : 1) * lint_xml_MOST_FINDINGS)
            return;
        findings.push({
            tool,
            severity: isError ? 'error' : 'warning',
            message: detached(`${text.trim()}${rule ? ` [${rule}]` : ''}`, LONGEST_MESSAGE),
            file,
            line: Math.max(1, parseInt(line ?? '', 10) || 1),
            ...(Number(column) >= 1 ? { column: Math.floor(Number(column)) } : {}),
        });
    };
    await readXml(path, {
        roots: ['checkstyle', 'pmd'],
        open(name, attributes) {
            const { severity, message, source = '', line, column } = attributes;
            if (name === 'file')
                file = detached(attributes.name ?? '');
            if (name === 'violation')
                violation = { attributes, text: '' };
            if (name !== 'error' || message === undefined || severity === 'ignore' || severity === 'info')
                return;
            const tool = source.startsWith('com.puppycrawl.') ? 'Checkstyle' : 'Lint';
            const rule = source.slice(source.lastIndexOf('.') + 1).replace(/Check$/, '');
            add(tool, severity === 'error', message, { rule, line, column });
        },
        text(text) {
            if (violation && violation.text.length < LONGEST_MESSAGE)
                violation.text += text;
        },
        close(name) {
            if (name !== 'violation' || !violation)
                return;
            const { rule, beginline, begincolumn } = violation.attributes;
            add('PMD', true, violation.text, { rule, line: beginline, column: begincolumn });
            violation = undefined;
        },
    });
    return findings;
}

;// CONCATENATED MODULE: ./src/results/formats/junit-xml.ts




const junit_xml_MOST_FAILURES = 500;
const MOST_CLASSES = 10_000;
const MOST_ATTEMPTS = 12;
const LONGEST_NAME = 500;
const OTHER_CLASSES = '(other classes)';
/** Stands for the test of a failure that is in no case, as when a set-up fails. */
const OF_THE_SUITE = '(the suite)';
const FAILED = /^(failure|error)$/;
const TRIED_AGAIN = /^(flaky|rerun)(Failure|Error)$/;
/** Turns one task's JUnit XML into test events. Only failed tests are kept one by one: the others are counted. */
class JUnitResults {
    #task;
    #attempts = new Map();
    #counts = new Map();
    #files = 0;
    constructor(task) {
        this.#task = task;
    }
    read(path) {
        const file = this.#files++;
        const suites = [];
        let current;
        let fault;
        let inOutput = false;
        const end = () => {
            if (current)
                this.#add(current, file);
            current = undefined;
        };
        return readXml(path, {
            roots: ['testsuite', 'testsuites'],
            open: (name, attributes) => {
                if (name === 'testsuite')
                    suites.push(attributes.name ?? '');
                else if (name === 'testcase') {
                    end();
                    current = caseOf(attributes, suites.at(-1));
                }
                else if (name.startsWith('system-'))
                    inOutput = true;
                else {
                    if (FAILED.test(name))
                        current ??= caseOf({ name: OF_THE_SUITE }, suites.at(-1));
                    if (current)
                        fault = readChild(current, name, attributes) ?? fault;
                }
            },
            text: (text) => {
                if (fault && !inOutput && fault.trace.length < LONGEST_TEXT)
                    fault.trace += text;
            },
            close: (name) => {
                if (name === 'testsuite')
                    suites.pop();
                else if (name.startsWith('system-'))
                    inOutput = false;
                else if (FAILED.test(name) || TRIED_AGAIN.test(name)) {
                    fault = undefined;
                    if (current?.name === OF_THE_SUITE)
                        end();
                }
                else if (name === 'testcase')
                    end();
            },
        });
    }
    events() {
        const onlyCounted = [...this.#counts].flatMap(([className, byResult]) => [...byResult].map(([result, { count, ms }]) => ({
            ...this.#event(className, `(${count} further tests)`, result, 0),
            ms,
            count,
        })));
        return [...onlyCounted, ...[...this.#attempts.values()].flat()];
    }
    #add({ className, name, ms, faults, result }, file) {
        // A repeat in the same file is another attempt. In another file it is another test, as for a second browser.
        const identity = faults.length > 0 || this.#attempts.size > 0 ? `${file}\n${className}\n${name}` : '';
        const isKept = this.#attempts.has(identity) || (faults.length > 0 && this.#attempts.size < junit_xml_MOST_FAILURES);
        if (!isKept) {
            this.#count(className, result, ms);
            return;
        }
        const attempts = (0,collections/* getOrAdd */.PD)(this.#attempts, detached(identity), () => []);
        const outcomes = [...faults, ...(result === 'FAILURE' ? [] : [undefined])];
        for (const fault of outcomes) {
            if (attempts.length === MOST_ATTEMPTS)
                attempts.pop();
            const event = this.#event(detached(className), detached(name), fault ? 'FAILURE' : result, attempts.length);
            const trace = fault && detached(fault.trace.trim(), LONGEST_TEXT / 2);
            attempts.push({
                ...event,
                displayName: attempts[0]?.displayName ?? this.#titleOf(event, file),
                ms: ms / outcomes.length,
                message: fault ? detached(fault.message, LONGEST_TEXT / 4) || (trace ?? '') : null,
                trace: trace ?? null,
            });
        }
    }
    /** Gradle's retries are told apart by their JVM, and two files must not look like two attempts. */
    #titleOf({ className, name }, file) {
        const hasTwin = [...this.#attempts.values()].some(([first]) => first?.className === className && first.name === name && first.displayName === name);
        return hasTwin ? `${name} (report ${file + 1})` : name;
    }
    #count(className, result, ms) {
        let byResult = this.#counts.get(className);
        byResult ??= (0,collections/* getOrAdd */.PD)(this.#counts, this.#counts.size < MOST_CLASSES ? detached(className) : OTHER_CLASSES, () => new Map());
        const counted = (0,collections/* getOrAdd */.PD)(byResult, result, () => ({ count: 0, ms: 0 }));
        counted.count++;
        counted.ms += ms;
    }
    #event(className, name, result, attempt) {
        return {
            event: 'test',
            task: this.#task,
            startedBy: className,
            jvm: `attempt ${attempt}`,
            className,
            name,
            displayName: name,
            result,
            ms: 0,
            message: result === 'FAILURE' ? 'There are too many failures to keep. See the XML report.' : null,
            trace: null,
        };
    }
}
function caseOf({ classname, name = '', time = '' }, suite = '') {
    const seconds = Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'));
    return {
        className: shortened([classname, suite].find(Boolean) ?? NO_CLASS),
        name: shortened(name),
        ms: Number.isFinite(seconds) && seconds > 0 ? seconds * 1000 : 0,
        faults: [],
        result: 'SUCCESS',
    };
}
/** Two long names must stay apart, or a pass of one would look like a retry of the other. */
function shortened(name) {
    return name.length <= LONGEST_NAME
        ? name
        : `${name.slice(0, LONGEST_NAME)}… ${(0,base_digest/* digestOf */.ol)([name]).slice(0, 8)}`;
}
/** Takes in a child of a case, and returns the fault that it opens. */
function readChild(test, element, { message = '' }) {
    if (element === 'skipped' && test.result === 'SUCCESS')
        test.result = 'SKIPPED';
    const isFirstFailure = FAILED.test(element) && test.result !== 'FAILURE';
    if (isFirstFailure)
        test.result = 'FAILURE';
    if (!isFirstFailure && !(TRIED_AGAIN.test(element) && test.faults.length < MOST_ATTEMPTS))
        return undefined;
    const fault = { message, trace: '' };
    test.faults.push(fault);
    return fault;
}

;// CONCATENATED MODULE: ./src/results/formats/report-files.ts
// Finds reports among a task's declared outputs.



const MOST_ENTRIES = 50_000;
const REPORT_NAME = /^TEST-|junit/i;
/** Some file systems round times down to the second. */
const isFresh = (mtimeMs, since) => mtimeMs >= Math.floor(since / 1000) * 1000;
const report_files_statOf = (path) => (0,promises_.stat)(path).catch(() => undefined);
/**
 * The XML files written since a time. Links inside a folder are not followed.
 *
 * @param others The outputs of other tasks, which may lie inside these.
 */
async function freshXml(outputs, since, others = new Set()) {
    const found = [];
    const queue = new Set(outputs);
    let entries = 0;
    for (const path of queue) {
        const info = (0,external_node_path_.basename)(path) === 'node_modules' ? undefined : await report_files_statOf(path);
        if (info?.isFile() && path.endsWith('.xml') && isFresh(info.mtimeMs, since))
            found.push(path);
        if (!info?.isDirectory() || entries > MOST_ENTRIES)
            continue;
        for (const entry of await (0,promises_.readdir)(path, { withFileTypes: true }).catch(() => [])) {
            entries++;
            const inner = (0,external_node_path_.join)(path, entry.name);
            if (!others.has(inner) && (entry.isDirectory() || (entry.isFile() && inner.endsWith('.xml'))))
                queue.add(inner);
        }
    }
    return found.sort();
}
/** The outputs that are a page, or a folder with an index, written since a time. */
async function htmlReports(outputs, since) {
    const pages = await Promise.all(outputs.map((path) => report_files_statOf(path.endsWith('.html') ? path : (0,external_node_path_.join)(path, 'index.html'))));
    return outputs.filter((_, at) => pages[at]?.isFile() && isFresh(pages[at].mtimeMs, since));
}
/** What a listener would have logged, had the task been a Test task. Nothing if no file is JUnit XML. */
async function eventsInXml(task, files) {
    const results = new JUnitResults(task);
    const broken = [];
    let whole = 0;
    for (const file of files) {
        const state = await results.read(file).catch(() => 'empty');
        if (state === 'whole')
            whole++;
        if (state === 'damaged' || (state === 'empty' && REPORT_NAME.test((0,external_node_path_.basename)(file))))
            broken.push((0,external_node_path_.basename)(file));
    }
    if (whole + broken.length === 0)
        return [];
    const problem = broken.length > 0
        ? `Its JUnit XML is cut short or damaged, so some results are unknown: ${broken.slice(0, 5).join(', ')}`
        : undefined;
    return [...results.events(), { event: 'tests-done', task, complete: problem === undefined, problem }];
}

;// CONCATENATED MODULE: ./src/results/formats/stack-trace.ts
// Java's stack traces, as printStackTrace writes them.
/** A class loader's name, a module, or both. */
const ORIGIN = /^(?:[\w.@$+-]*\/){1,2}(?!0x)/;
const PLAIN_FRAME = /^([\w$.]+)\.([^.\s]+)$/;
const MOST_FRAMES = 12;
const MOST_THROWN = 8;
function parseFrame(line) {
    const [, name, file, number] = /^\s+at (.+)\(([^()]*?)(?::(\d+))?\)\s*$/.exec(line.slice(0, 2000)) ?? [];
    if (name === undefined || file === undefined)
        return undefined;
    const bare = name.replace(ORIGIN, '');
    // The names of Spock's and Kotlin's methods hold spaces, and Spock's hold dots too.
    const [, className, method] = PLAIN_FRAME.exec(bare) ?? /^([\p{L}\p{N}_$.]+)\.(.+)$/u.exec(bare) ?? [];
    if (className === undefined || method === undefined)
        return undefined;
    return {
        className,
        method,
        file: /\.\w+$/.test(file) ? file : undefined,
        line: Number(number) > 0 ? Number(number) : undefined,
    };
}
function stack_trace_parseTrace(trace) {
    let current = { heading: [], main: true, frames: [] };
    const all = [current];
    for (const line of trace.split(/\r?\n/)) {
        const frame = parseFrame(line);
        if (frame)
            current.frames.push(frame);
        else if (/^\t*Caused by: |^\t+Suppressed: /.test(line))
            all.push((current = { heading: [line.trim()], main: !line.startsWith('\t'), frames: [] }));
        else if (current.frames.length === 0 && !/^\s+\.\.\. \d+ more/.test(line))
            current.heading.push(line);
    }
    return all.map((thrown) => ({ ...thrown, heading: thrown.heading.join('\n').trim() }));
}
/**
 * Keeps each exception's first line and the frames of the project.
 *
 * @param locate Where a frame is, if it is the project's.
 */
function shorten(trace, locate) {
    const kept = trace.length > MOST_THROWN ? [...trace.slice(0, 1), ...trace.slice(1 - MOST_THROWN)] : trace;
    return kept
        .flatMap(({ heading, frames }) => {
        const own = frames.flatMap((frame) => {
            const place = locate(frame);
            return place === undefined ? [] : `  at ${frame.className}.${frame.method}(${place})`;
        });
        // With none of the project's frames, the innermost ones are the only clue.
        const lines = own.length > 0 ? own.slice(0, MOST_FRAMES) : frames.slice(0, 3).map(foreign);
        const left = frames.length - lines.length;
        return [heading.split('\n', 1)[0] ?? '', ...lines, ...(left > 0 ? [`  … ${left} more`] : [])];
    })
        .join('\n');
}
function foreign({ className, method, file, line }) {
    return `  at ${className}.${method}(${file ?? 'Unknown Source'}${line === undefined ? '' : `:${line}`})`;
}

;// CONCATENATED MODULE: ./src/results/locate/source-lines.ts
// Finds declarations in Java, Kotlin, Groovy and Scala by their look. No verdict rests on it.

const MODIFIERS = String.raw `^[ \t]*(?:[\w@.]+(?:\([^()\n]*\))?[ \t]+)*`;
/** Lines are read up to here, and a longer name is not looked for. */
const source_lines_LONGEST = 1000;
function escaped(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
function lineAt(source, index) {
    return source.slice(0, index).split('\n').length;
}
function packageOf(source) {
    return /^\uFEFF?[ \t]*package[ \t]+([\p{L}\p{N}_.`]+)/mu.exec(source)?.[1]?.replaceAll('`', '') ?? '';
}
/** The line of a class by its binary name, or else of the innermost class around it that has a name. */
function classLine(source, className) {
    let found;
    for (const name of (0,base_names/* simpleName */.ct)(className).split('$')) {
        if (name === '' || name.length > source_lines_LONGEST)
            break;
        const pattern = new RegExp(`${MODIFIERS}(?:class|object|interface|enum|record|trait)[ \\t]+\`?${escaped(name)}(?![\\p{L}\\p{N}_$])`, 'gmu');
        pattern.lastIndex = found ?? 0;
        const match = pattern.exec(source);
        if (!match)
            break;
        found = match.index;
    }
    return found === undefined ? undefined : lineAt(source, found);
}
/** The first declaration of a method from a line on. */
function methodLine(source, method, from = 1) {
    if (method === '' || method.length > source_lines_LONGEST)
        return undefined;
    const name = escaped(method);
    const pattern = new RegExp(`(?:\\b(?:void|fun|def)[ \\t]+|^[ \\t]*(?!return\\b|new\\b)(?:\\w+ )*[A-Z][\\w<>?., ]* )(["'\`]?)${name}\\1[ \\t]*\\(`);
    const index = source
        .split('\n')
        .findIndex((line, at) => at >= from - 1 && line.includes(method) && pattern.test(line.slice(0, source_lines_LONGEST)));
    return index < 0 ? undefined : index + 1;
}
/** Whether the method on this line sets tests up or tears them down. TestNG reports those as tests. */
function isFixture(source, line) {
    const lines = source.split('\n').slice(0, line);
    const start = lines.slice(0, -1).findLastIndex((each) => !each.trimStart().startsWith('@')) + 1;
    return /@[\w.]*\b(Before|After)\w*/.test(lines.slice(start).join('\n'));
}

;// CONCATENATED MODULE: ./src/results/locate/locate.ts




/** Finds a failed test, and the line that threw, in the repository. */
function locate(test, sources) {
    const trace = stack_trace_parseTrace(test.trace);
    const own = trace.map(({ frames, main }) => ({
        main,
        frames: frames
            .map((frame) => ({ frame, places: sources.placesOf(frame) }))
            .filter(({ places }) => places.length > 0),
    }));
    const frames = own.flatMap((thrown) => thrown.frames);
    const ofClass = ({ frame }) => (0,jvm_names/* outermost */.J9)(frame.className) === (0,jvm_names/* outermost */.J9)(test.className);
    // The framework calls the test, so the test's frame is the outermost one, whichever class it inherits it from.
    const outermostFirst = own.flatMap((thrown) => thrown.frames.toReversed());
    const entry = outermostFirst.find(({ frame }) => isRunOf(frame.method, test.name));
    const inner = entry &&
        frames.find(({ frame }) => (0,jvm_names/* outermost */.J9)(frame.className) === (0,jvm_names/* outermost */.J9)(entry.frame.className) &&
            isPartOf(frame, entry.frame.method));
    const declared = declarationOf(test, sources);
    const place = (inner ?? outermostFirst.find(ofClass))?.places.at(-1) ?? declared.place;
    const origin = own.findLast((thrown) => thrown.main && thrown.frames.length > 0)?.frames[0]?.places[0];
    const isElsewhere = origin && place && (origin.path !== place.path || origin.line !== place.line);
    const method = entry ? confirmed(entry, sources) : declared.method;
    return {
        method,
        place: place ?? origin,
        thrownAt: isElsewhere ? origin : undefined,
        shortTrace: trace.some((thrown) => thrown.frames.length > 0)
            ? shorten(trace, (frame) => {
                const places = sources.placesOf(frame).map(({ path, line }) => `${path}:${line}`);
                return places.length > 0 ? places.join(', inlined at ') : undefined;
            })
            : undefined,
    };
}
/** The method itself, or a lambda in it. */
function isPartOf({ className, method }, test) {
    return (method === test ||
        method.startsWith(`lambda$${test}$`) ||
        method.startsWith(`${test}$lambda`) ||
        className.includes(`$${test}$`));
}
function confirmed({ frame, places }, sources) {
    const source = sources.tree.text(places.at(-1)?.path ?? '');
    const line = methodLine(source, frame.method);
    return line === undefined || isFixture(source, line) ? undefined : frame.method;
}
function declarationOf({ className, name }, sources) {
    const path = sources.fileOf(className);
    if (path === undefined)
        return {};
    const source = sources.tree.text(path);
    const start = classLine(source, className) ?? 1;
    for (const method of [
        name,
        name.replace(/\([^()]*\)(\[\d+\])*$/, ''),
        name.split(/ ?[([]/, 1)[0] ?? name,
    ]) {
        const line = methodLine(source, method, start);
        if (line !== undefined)
            return { place: { path, line }, method: isFixture(source, line) ? undefined : method };
    }
    return { place: { path, line: start } };
}

;// CONCATENATED MODULE: ./src/results/locate/problems.ts


const isLint = ({ tool }) => ['Checkstyle', 'PMD', 'Lint'].includes(tool);
/** Problems by task. Those under `undefined` belong to the build as a whole. */
function problemsByTask(findings, tasks, paths) {
    const failed = tasks.filter(({ outcome }) => outcome === 'failed').map(({ id }) => id);
    const byTask = new Map();
    for (const finding of findings) {
        const { tool, severity, file, line, column } = finding;
        const path = paths.pathOf(file);
        const task = taskOf(finding, path, failed, paths);
        // Compilers warn only when they happen to run, so their warnings count only if they fail a task.
        if (!isLint(finding) && (task === undefined ? severity === 'warning' : !failed.includes(task)))
            continue;
        const problem = path === undefined
            ? { tool, severity, message: paths.relative(`${file}:${line}: ${finding.message}`) }
            : {
                tool,
                severity,
                message: paths.relative(finding.message),
                place: { path, line, ...(column ? { column } : {}) },
            };
        (0,collections/* getOrAdd */.PD)(byTask, task, () => new Map()).set(JSON.stringify(problem), problem);
    }
    return new Map([...byTask].map(([task, unique]) => {
        const all = [...unique.values()];
        const errors = all.filter(({ severity }) => severity === 'error');
        const warnings = all.filter((each) => each.severity === 'warning' && (isLint(each) || errors.length === 0));
        return [task, [...errors, ...warnings]];
    }));
}
/** In a parallel build, a finding may be printed under the heading of another task. */
function taskOf(finding, path, failed, paths) {
    const { task, tool } = finding;
    if (task !== undefined && (isLint(finding) || failed.includes(task)))
        return task;
    // Build logic compiles before there is any plan.
    if (tool === SCRIPT || failed.length === 0)
        return undefined;
    if (task !== undefined && finding.severity === 'warning')
        return task;
    // With --quiet there are no headings.
    const reader = failed.find((id) => path !== undefined && paths.isInputOf(id, path));
    return reader ?? task ?? (failed.length === 1 ? failed[0] : undefined);
}
/** Makes the paths and `file:` addresses in a text relative to a folder. */
function withoutRoot(text, root) {
    const slashed = root.replaceAll('\\', '/');
    const address = `file://${slashed.startsWith('/') ? '' : '/'}${slashed}/`;
    const prefix = root + (slashed === root ? '/' : '\\');
    return text
        .replaceAll(address, '')
        .replaceAll(encodeURI(address), '')
        .split(prefix)
        .reduce((done, rest) => done + (/[\w./-]/.test(done.slice(-1)) ? prefix : '') + rest);
}

;// CONCATENATED MODULE: ./src/results/locate/rerun-command.ts

/** For a POSIX shell. */
function quoted(word) {
    // Nothing here is special inside double quotes, and they read better than an escaped apostrophe.
    if (word.includes("'") && !/["$`\\!]/.test(word))
        return `"${word}"`;
    return `'${word.replaceAll("'", String.raw `'\''`)}'`;
}
function plain(word) {
    return /^[\w:./-]+$/.test(word) ? word : quoted(word);
}
/**
 * The start of a command that is typed in the repository's root.
 *
 * @param directory Of the outermost build, from which the tasks of included builds can be named too.
 */
function gradleCommand(directory, hasWrapper) {
    if (directory === '')
        return hasWrapper ? './gradlew' : 'gradle';
    return `${hasWrapper ? plain(`./${directory}/gradlew`) : 'gradle'} -p ${plain(`./${directory}`)}`;
}
function rerunCommand(gradle, task, filter) {
    return `${gradle} ${plain(task)}${filter === undefined ? '' : ` --tests ${quoted(filter)}`}`;
}
/**
 * A pattern for `--tests` that is sure to match. It errs towards the whole class.
 *
 * @param started The class that Gradle started.
 * @param method As it is declared, if that is known.
 */
function filterFor(test, started, method) {
    if (!/^[\p{L}\p{N}_$.]+$/u.test(started))
        return undefined;
    // The build may run a suite's members only through the suite.
    if ((0,jvm_names/* outermost */.J9)(test.className) !== started)
        return started;
    if (method === undefined)
        return test.className;
    // Gradle splits a pattern at dots to find the class. JUnit 4 matches a name along with its parameters.
    const indexed = test.name.startsWith(method) && !/^$|^\([^()]*\)(\[\d+\])*$/.test(test.name.slice(method.length));
    return `${test.className}.${method.replace(/[.\p{Cc}]/gu, '*')}${indexed ? '*' : ''}`;
}

;// CONCATENATED MODULE: ./src/results/locate/inline-map.ts
// Kotlin numbers the lines of an inlined body past the end of the file, and explains them in the class's
// SourceDebugExtension attribute, in the format of JSR 45.
/**
 * Where a line was written and where it was called from.
 *
 * @param classFile Read as text, since the map is one constant in plain UTF-8.
 */
function originsOf(classFile, line) {
    const strata = classFile.slice(Math.max(0, classFile.indexOf('SMAP\n'))).split('\n*S ');
    const inStratum = (name) => lookUp(strata.find((each) => each.startsWith(`${name}\n`)) ?? '', line);
    return { body: inStratum('Kotlin'), call: inStratum('KotlinDebug') };
}
function lookUp(stratum, line) {
    const [files = '', lines = ''] = (stratum.split('\n*E', 1)[0] ?? '').split('\n*L\n');
    let id = '';
    for (const entry of lines.split('\n')) {
        const [, input, file, repeat = '1', output, step = '1'] = /^(\d+)(?:#(\d+))?(?:,(\d+))?:(\d+)(?:,(\d+))?$/.exec(entry) ?? [];
        id = file ?? id;
        const offset = Math.floor((line - Number(output)) / Number(step));
        if (!(offset >= 0 && offset < Number(repeat)))
            continue;
        const [, name, path] = new RegExp(`^\\+ ${id} (.+)\\n(.+)$`, 'm').exec(files) ?? [];
        if (name === undefined || path === undefined)
            return undefined;
        return { file: name, className: path.replaceAll('/', '.'), line: Number(input) + offset };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/results/locate/sources.ts




const SOURCE = /\.(java|kt|groovy|scala)$/;
/** The files of the repository. */
class SourceTree {
    #all;
    #byName;
    #texts = new Map();
    #lineCounts = new Map();
    #read;
    /** @param read Gives an empty text for a file that cannot be read. */
    constructor(paths, read) {
        this.#all = new Set(paths);
        this.#byName = (0,collections/* groupBy */.$z)(this.#all, base_paths/* baseName */.Fl);
        this.#read = read;
    }
    has(path) {
        return this.#all.has(path);
    }
    named(name) {
        return this.#byName.get(name) ?? [];
    }
    /** Its lines end in `\n`, however they were saved. */
    text(path) {
        return (0,collections/* getOrAdd */.PD)(this.#texts, path, () => this.#read(path).replace(/\r\n?/g, '\n'));
    }
    lineCount(path) {
        return (0,collections/* getOrAdd */.PD)(this.#lineCounts, path, () => this.text(path).split('\n').length);
    }
}
/** Finds the source of a class as one task sees it. */
class Sources {
    tree;
    #task;
    #compilations = new Map();
    #files = new Map();
    /** @param compilations In the order of the class path. There are none if the model does not tell. */
    constructor(tree, task, compilations) {
        this.tree = tree;
        this.#task = task;
        compilations.forEach(({ sources, outputs }, rank) => {
            for (const path of sources)
                (0,collections/* getOrAdd */.PD)(this.#compilations, path, () => ({ rank, outputs }));
        });
    }
    /** @param fileName As a frame gives it. Without it, the class's declaration is looked for. */
    fileOf(className, fileName) {
        return (0,collections/* getOrAdd */.PD)(this.#files, `${className} ${fileName ?? ''}`, () => {
            const dot = className.lastIndexOf('.');
            const inPackage = (path) => packageOf(this.tree.text(path)) === className.slice(0, Math.max(0, dot));
            if (fileName !== undefined)
                return this.#best(this.tree.named(fileName).filter(inPackage));
            const declares = (path) => inPackage(path) && classLine(this.tree.text(path), className) !== undefined;
            const simple = className.slice(dot + 1).split('$', 1)[0] ?? '';
            const namesakes = ['java', 'kt', 'groovy', 'scala'].flatMap((type) => this.tree.named(`${simple}.${type}`));
            const compiled = (path) => this.#compilations.has(path);
            return (this.#best(namesakes.filter(compiled).filter(declares)) ??
                [...this.#compilations.keys()].find((path) => SOURCE.test(path) && declares(path)) ??
                this.#best(namesakes.filter(declares)));
        });
    }
    /** None if the frame is not the repository's. Two for an inlined body: its own line, then the call. */
    placesOf({ className, method, file, line }) {
        const path = file === undefined ? undefined : this.fileOf(className, file);
        if (path === undefined || line === undefined)
            return [];
        const text = this.tree.text(path);
        const origins = path.endsWith('.kt') ? originsOf(this.#classFile(path, className), line) : {};
        if (!origins.call) {
            const real = line <= this.tree.lineCount(path) ? line : methodLine(text, method);
            return real === undefined ? [] : [{ path, line: real }];
        }
        const { body, call } = origins;
        const bodyPath = body && this.fileOf(body.className, body.file);
        return [...(body && bodyPath ? [{ path: bodyPath, line: body.line }] : []), { path, line: call.line }];
    }
    #classFile(source, className) {
        const outputs = this.#compilations.get(source)?.outputs ?? [];
        return outputs
            .map((dir) => this.tree.text((0,base_paths/* joinPath */.uJ)(dir, `${className.replaceAll('.', '/')}.class`)))
            .join('');
    }
    /** The first on the class path, else the one in the task's project: `app/` for `:app:test`. None on a tie. */
    #best(paths) {
        const projects = this.#task.split(':').slice(1, -1);
        const scored = paths.map((path) => {
            const rank = this.#compilations.get(path)?.rank;
            const sharedFolders = projects.filter((name) => path.split('/').includes(name)).length;
            return { path, score: rank === undefined ? sharedFolders : Number.MAX_SAFE_INTEGER - rank };
        });
        const [first, second] = scored.sort((a, b) => b.score - a.score);
        return first?.score === second?.score ? undefined : first?.path;
    }
}

// EXTERNAL MODULE: ./src/select/tasks/test-classpath.ts
var test_classpath = __webpack_require__(58471);
;// CONCATENATED MODULE: ./src/pipeline/report/diagnose.ts
// Adds to a verdict where and why things failed, and how to run them again.


















/** Exceptions that a build does not throw on purpose. */
const UNEXPECTED = /^(Caused by: )?(java|kotlin|groovy)\.(?!lang\.(RuntimeException|Exception|AssertionError)\b)/;
/** It never changes the verdict: if it fails, the report only says less. */
async function diagnose(report, keys, checkout, buildDir) {
    if (!(0,external_node_fs_.existsSync)(checkout.log))
        return report;
    return diagnose_explain(report, keys, checkout, buildDir).catch((error) => ({
        ...report,
        notes: [...report.notes, `Ripple could not trace failures to their lines: ${(0,errors/* messageOf */.bD)(error)}`],
    }));
}
async function diagnose_explain(report, keys, checkout, buildDir) {
    const { root, log, openedAt } = checkout;
    const output = new BuildOutput();
    await readLog(log, (line) => {
        output.accept(line);
    });
    const files = keys?.files.ids ?? (await takeSnapshot(root)).files;
    const textOf = (path) => (0,errors/* unlessThrown */.rR)(() => decodeFile((0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(root, path)))) ?? '';
    const tree = new SourceTree(files.keys(), textOf);
    const portable = new PortablePaths(root, {});
    const modelOf = (id) => keys?.graph.resolve([id])[0];
    const outputsOf = (id) => modelOf(id)?.outputs.map((path) => (0,external_node_path_.resolve)(root, path)) ?? [];
    const linters = report.tasks.filter(({ id, kind, outcome }) => kind === 'output' &&
        (outcome === 'failed' || outcome === 'executed') &&
        modelOf(id)?.role === 'verifies');
    const findings = [...output.findings];
    for (const { id } of linters)
        for (const file of await freshXml(outputsOf(id), openedAt))
            findings.push(...(await lintFindings(file)).map((finding) => ({ ...finding, task: id })));
    const { file, line = 1, message = '' } = report.failure ?? {};
    if (file !== undefined && !findings.some(({ tool }) => tool === SCRIPT))
        findings.push({ tool: SCRIPT, severity: 'error', message, file, line });
    const relative = (text) => withoutRoot(text, root);
    const problems = problemsByTask(findings, report.tasks, {
        relative,
        pathOf: (named) => [portable.path((0,external_node_path_.resolve)(root, named))].find((path) => tree.has(path)),
        isInputOf: (id, path) => keys?.graph.resolve([id]).some((task) => keys.files.inputsOf(task).includes(path)) ?? false,
    });
    const directory = (0,external_node_fs_.realpathSync)(buildDir);
    const gradle = gradleCommand(portable.path(directory), (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, 'gradlew')));
    const tasks = report.tasks.map(async (task) => {
        const sources = (0,collections/* lazy */.RZ)(() => new Sources(tree, task.id, compilationsFor(modelOf(task.id), keys)));
        const failed = task.outcome === 'failed' || task.outcome === 'missing';
        const hasFailures = failed || task.classes.some(({ outcome }) => outcome === 'failed');
        return {
            ...task,
            classes: task.classes.map((result) => {
                const explainOne = (test) => explainTest(test, result.name, task, sources(), gradle);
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
function explainTest(test, started, task, sources, gradle) {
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
function unexpected(trace, sources) {
    const thrown = stack_trace_parseTrace(trace);
    if (!UNEXPECTED.test(thrown[0]?.heading ?? ''))
        return undefined;
    return shorten(thrown, (frame) => {
        const [place] = sources.placesOf(frame);
        if (place)
            return `${place.path}:${place.line}`;
        return /\.gradle(\.kts)?$/.test(frame.file ?? '') ? `${frame.file ?? ''}:${frame.line ?? 1}` : undefined;
    });
}
/** What is compiled for a Test task, in the order of its class path. */
function compilationsFor(test, keys) {
    if (!test?.test || !keys)
        return [];
    const { graph, files } = keys;
    const compiles = (task) => task.role === 'compiles';
    const behind = (entry) => (0,collections/* closure */.Cx)(graph.writersAround(entry, test), (task) => (compiles(task) ? [] : graph.reads(task)));
    const ordered = new Set([
        ...test.test.classpath.flatMap((entry) => [...behind(entry)]),
        ...(0,test_classpath/* tasksBehindClasspath */.a)(graph, test),
    ]);
    return [...ordered]
        .filter(compiles)
        .map((task) => ({ sources: files.inputsOf(task), outputs: task.outputs }));
}

;// CONCATENATED MODULE: ./src/pipeline/report/gather-results.ts




/**
 * What the verdict is to be drawn from: the executions, and the JUnit XML of tasks that no listener heard.
 * The names of tests are masked here already, since the ledger keeps those that fail.
 */
async function gatherResults(run, checkout, mask) {
    const fromXml = await xmlResults(run, checkout);
    const named = (event) => event.event === 'test' ? { ...event, name: mask(event.name) } : event;
    return [
        ...run.executions.map((execution) => ({ ...execution, events: execution.events.map(named) })),
        ...fromXml.map((events) => ({
            stage: 'final',
            // These name no real class, so anything may be in the name.
            events: events.map(named).map((event) => {
                if (event.event !== 'test')
                    return event;
                const className = mask(event.className ?? '');
                return { ...event, className, startedBy: className };
            }),
            failure: undefined,
        })),
    ];
}
async function xmlResults({ planned: { keys, plan }, executions }, { root, openedAt }) {
    if (!keys)
        return [];
    const { graph } = keys;
    const finishes = (0,collections/* groupBy */.$z)(executions.flatMap(({ events }) => events).filter((event) => event.event === 'finish'), ({ task }) => task);
    const absolute = (paths) => paths.map((path) => (0,external_node_path_.resolve)(root, path));
    const others = new Set(absolute(graph.tasks.flatMap((task) => task.outputs)));
    const feeders = new Set(graph.tasks.flatMap((task) => [...(0,test_classpath/* tasksBehindClasspath */.a)(graph, task)]));
    const failedBefore = new Set(plan.tasks.filter(({ reason }) => reason.kind === 'failed-before').map(({ id }) => id));
    const found = [];
    for (const task of graph.resolve([...finishes.keys()])) {
        if (task.kind !== 'output' || (task.role !== 'verifies' && task.role !== 'other'))
            continue;
        // XML that goes onto a class path is test data, and XML made from Test tasks' results is counted already.
        if (feeders.has(task) || graph.reads(task).some(({ kind }) => kind === 'test'))
            continue;
        const ended = (outcome) => finishes.get(task.id)?.some((each) => each.outcome === outcome) ?? false;
        const ran = ended('executed') || ended('failed');
        // Gradle reuses a report that was cut short like any other output, which must not turn it into a pass.
        const kept = !ran && ended('up-to-date') && failedBefore.has(task.id);
        if (!ran && !kept && !ended('from-cache'))
            continue;
        const files = await freshXml(absolute(task.outputs), kept ? 0 : openedAt, others);
        const events = await eventsInXml(task.id, files);
        const counted = ran ? events : events.filter((event) => event.event === 'tests-done' && !event.complete);
        if (counted.length > 0)
            found.push(counted);
    }
    return found;
}

// EXTERNAL MODULE: ./src/base/memoize.ts
var memoize = __webpack_require__(83973);
// EXTERNAL MODULE: ./src/select/classes/classpath/class-index.ts
var class_index = __webpack_require__(76238);
// EXTERNAL MODULE: ./src/select/classes/classpath/resources.ts + 1 modules
var classpath_resources = __webpack_require__(68395);
;// CONCATENATED MODULE: ./src/select/classes/classpath/classpath-facts.ts






const producerOf = (entry, task, keys) => keys.graph.writersOf(entry.path, task)[0];
/** A name for each entry. That of a jar of ours may hold a version, so its task stands for it, unless code may look at that name. */
function orderOf(task, classpath, keys) {
    return classpath.map((entry) => {
        const [name, producer] = [(0,base_paths/* baseName */.Fl)(entry.path), producerOf(entry, task, keys)];
        return producer && !isNameSeen(name, classpath) ? producer.id : name;
    });
}
/** The resources of the build's own entries, less what changes with each build. */
function ownResourcesOf(task, setup, classpath, keys) {
    const hash = (0,classpath_resources/* resourceHasher */._$)(keys.volatile, setup.normalization, keys.commit);
    const leftOut = new Set();
    const resources = classpath.flatMap((entry) => {
        const producer = producerOf(entry, task, keys)?.id ?? (0,base_paths/* baseName */.Fl)(entry.path);
        return [...('bundle' in entry ? entry.bundle.resources : [])].flatMap(([path, resource]) => {
            const { digest, assumed } = hash(path, resource);
            if (assumed)
                leftOut.add((0,base_paths/* baseName */.Fl)(path));
            const label = `resource ${path} of ${producer}`;
            return digest === undefined ? [] : { label, path, digest, size: resource.bytes?.length };
        });
    });
    // A checked-in `git.properties` is not written anew by each build, so its edits count.
    const behind = leftOut.size === 0 ? [] : [...(0,test_classpath/* tasksBehindClasspath */.a)(keys.graph, task)];
    const sources = behind.flatMap((other) => keys.files.inputsOf(other));
    const edited = sources.filter((path) => leftOut.has((0,base_paths/* baseName */.Fl)(path)) && !keys.workspace.snapshot.untracked.has(path));
    return { resources, edited: keys.files.factsOf(edited) };
}
/** Libraries, resources and the order of the entries. A change to any of them changes the key of every class of the task. */
function classpathFacts(task, setup, classpath, keys) {
    // Any other entry has come out of a transform, and is read like the artifact that went in.
    const known = new Set(setup.classpath);
    const isGiven = (entry) => !('bundle' in entry) || (!producerOf(entry, task, keys) && known.has(entry.path));
    const made = classpath.filter((entry) => !isGiven(entry));
    const { resources, edited } = ownResourcesOf(task, setup, made, keys);
    return new facts/* Facts */.At(`class path ${task.id}`, [
        ...keys.files.inputFacts(task, { paths: classpath.filter(isGiven).map(({ path }) => path), trees: [] }),
        ...resources.map(({ label, digest }) => [label, digest]),
        ...edited,
        ['the order of the class path', orderOf(task, classpath, keys).join('\n')],
    ]);
}
/** The words of a jar's or folder's strings that may start the name of a jar, such as `lib-` in "lib-1.". */
const jarNamesIn = (0,memoize/* memoize */.B)((bundle) => {
    const strings = [...bundle.classes.values()].flatMap(class_index/* partsOf */.CI).flatMap((code) => code.strings);
    return new Set(strings.flatMap((text) => (text.includes('-') ? (text.match(/[\w.-]+?-(?=\d|$)/g) ?? []) : [])));
});
function isNameSeen(name, classpath) {
    const [start] = /^.+?-(?=\d.*\.jar$)/.exec(name) ?? [];
    return (start !== undefined && classpath.some((entry) => 'bundle' in entry && jarNamesIn(entry.bundle).has(start)));
}

// EXTERNAL MODULE: ./src/select/files/file-names.ts
var file_names = __webpack_require__(40409);
// EXTERNAL MODULE: ./src/select/classes/test-classes.ts
var test_classes = __webpack_require__(12362);
;// CONCATENATED MODULE: ./src/select/classes/test-runtime.ts







function resourcesIn(classpath) {
    return classpath.flatMap((entry) => ('bundle' in entry ? [...entry.bundle.resources] : []));
}
function librariesIn(classpath) {
    return classpath.flatMap((entry) => 'entries' in entry ? { name: (0,base_paths/* baseName */.Fl)(entry.path), entries: entry.entries } : []);
}
function runtimeOf(task, setup, classpath, keys) {
    const { index, resources, libraries } = classpath;
    return {
        task,
        workingDir: setup.workingDir,
        // `git.properties` may quote a commit message, and that may name any class or file.
        resources: resources.filter(([path]) => !keys.volatile.hasResource(path) && !tasks_volatile/* Volatile */.p0.defaults.hasResource(path)),
        libraries,
        testTypes: testTypesIn(index),
        files: repositoryFiles(keys),
        toolFiles: keys.files.tools,
        outputs: outputsBefore(task, keys),
        textOf: (path) => keys.workspace.textOf(path),
    };
}
function testTypesIn(index) {
    const known = new Map();
    const isOfTests = (top) => (0,collections/* getOrAdd */.PD)(known, top, () => index.family(top).some((type) => (0,test_classes/* holdsTests */.S1)(type, index)));
    return { has: (name) => index.get(name) !== undefined && isOfTests((0,jvm_names/* outermost */.J9)(name)) };
}
function repositoryFiles(keys) {
    return { names: keys.names, idOf: (path) => keys.files.ids.get(path) ?? '' };
}
function outputsBefore(test, keys) {
    const before = [...(0,collections/* closure */.Cx)(keys.graph.upstream(test), (task) => keys.graph.upstream(task))];
    const paths = before.flatMap((task) => task.outputs).filter((path) => !/(^|\/)tmp\//.test(path));
    return {
        names: new file_names/* FileNames */.lu([...new Set(paths)], keys.workspace.root),
        // A writer without a key may have written anything.
        idOf: (path) => keys.graph
            .writersOf(path, test)
            .map((writer) => keys.of(writer).key ?? (0,external_node_crypto_.randomUUID)())
            .join(),
    };
}

;// CONCATENATED MODULE: ./src/select/traces/libraries.ts
// The libraries of a class path, as a trace sees them. One that the JVM never opened may be replaced by any other
// version that no lookup could tell from it.




/** Its file's name without the version. Libraries that share one count as one. */
const libraryNameOf = (path) => (0,base_paths/* baseName */.Fl)(path).replace(/(?<=.)-v?\d.*/s, '');
const libraries_contentsOf = (0,memoize/* memoize */.B)((entries) => {
    const isClass = (entry) => entry.endsWith('.class') && (0,base_paths/* baseName */.Fl)(entry) !== 'module-info.class';
    const packages = (0,collections/* groupBy */.$z)(entries.filter(isClass), base_paths/* parentOf */.gN);
    // Others look these up by name, as with services. Unlike that of a class, a lookup that fails leaves no use.
    const offered = entries.filter((entry) => !isClass(entry));
    return { packages, all: new Set(entries), offered: (0,base_digest/* digestOf */.ol)(offered) };
});
class Libraries {
    #byPackage;
    #byName;
    constructor(libraries) {
        this.#byPackage = (0,collections/* groupByEach */.AR)(libraries, ({ entries }) => libraries_contentsOf(entries).packages.keys());
        this.#byName = (0,collections/* groupBy */.$z)(libraries, ({ path }) => libraryNameOf(path));
    }
    hasClass(name) {
        const holders = this.#byPackage.get((0,base_paths/* parentOf */.gN)(name)) ?? [];
        return holders.some(({ entries }) => libraries_contentsOf(entries).all.has(`${name}.class`));
    }
    /** The libraries' packages within any of these, each with how many hold it. A search there opens those libraries. */
    packagesWithin(folders) {
        const found = [...this.#byPackage].filter(([name]) => (0,base_paths/* isWithinAny */.U5)(name, folders));
        return found.map(([name, holders]) => `${name} ${holders.length}`).sort();
    }
    pathsOf(name) {
        return (this.#byName.get(name) ?? []).map(({ path }) => path);
    }
    /** What counts of a library even if it is never opened: the files that it offers, and classes that may hide another's. */
    outlineOf({ entries }) {
        const { packages, offered } = libraries_contentsOf(entries);
        const isShared = (name) => !name.startsWith('META-INF/') && this.#byPackage.get(name)?.length !== 1;
        return (0,base_digest/* digestOf */.ol)([
            offered,
            ...[...packages].flatMap(([name, classes]) => (isShared(name) ? classes : [])),
        ]);
    }
}

;// CONCATENATED MODULE: ./src/select/traces/recording.ts
// A recording is what the ledger keeps of a trace: the uses of one JVM in order, each with the value that it then had.
// A value is a digest of all that the JVM can have learnt by that use. So a use has changed if its value has.




/** In each recording. One of another version proves nothing, and its classes run again. */
const recording_VERSION = 1;
const recording_MAX_BYTES = 200 << 20;
const isRows = listOf(tuple(shape_text, shape_text, shape_text, shape_text));
/** 66 bits, since a value is only compared with one other. */
function shortValue(value) {
    return value === '' ? '' : (0,base_digest/* digestOfBytes */.by)(value).slice(0, 11);
}
function pack(uses) {
    const rows = uses.map(({ kind, name, member, value }) => [kind, name, member, value]);
    const text = (0,external_node_zlib_.deflateRawSync)(JSON.stringify([recording_VERSION, rows])).toString('base64');
    return { id: (0,base_digest/* digestOfBytes */.by)(text), text };
}
/** Undefined if it is lost, damaged or of another version. */
function unpack(id, text) {
    if (text === undefined || (0,base_digest/* digestOfBytes */.by)(text) !== id)
        return undefined;
    return (0,errors/* unlessThrown */.rR)(() => {
        const json = (0,external_node_zlib_.inflateRawSync)(Buffer.from(text, 'base64'), { maxOutputLength: recording_MAX_BYTES }).toString();
        const [version, rows] = JSON.parse(json);
        if (version !== recording_VERSION || !isRows(rows))
            return undefined;
        return rows.map(([kind, name, member, value]) => ({ kind, name, member, value }));
    });
}

// EXTERNAL MODULE: ./src/select/rules/loadable.ts
var rules_loadable = __webpack_require__(72174);
;// CONCATENATED MODULE: ./src/select/traces/structure.ts
// What a JVM can learn of a class by loading it, by running one of its methods, and by reflection. A member or a
// class that is in none of these values could have made no difference to that JVM. docs/tracing.md argues each rule.




/** They have no field, and no method that a subtype may add without having to, but for those of Object. */
const INERT_SUPERTYPE = /^java\/(lang\/(Object|Record|Enum|Cloneable|Comparable|Runnable|AutoCloseable)|io\/(Serializable|Closeable))$/;
const OF_OBJECT = /^(equals|hashCode|toString|clone|finalize)$/;
/** A container calls these on a bean without being told. */
const LIFECYCLE = /^(<init>|close|shutdown)$/;
/** Every JDK has these. Any other name that is not on the class path is taken to be absent. */
const OF_JDK = /^(java|jdk|sun|org\/(w3c\/dom|xml\/sax)|com\/sun\/(management|net\/httpserver)|javax\/(crypto|imageio|management|naming|net|script|security\/auth\/(callback|login|x500)|sql|swing|tools|xml\/(datatype|namespace|parsers|stream|transform|validation|xpath)))\//;
const bySignature = (0,memoize/* memoize */.B)((type) => (0,collections/* groupBy */.$z)(type.methods, class_index/* stableSignatureOf */.ls));
const methodIn = (type, signature) => type && bySignature(type).get(signature)?.[0];
const isInterface = (type) => type.isAbstract && !type.methods.some(({ name }) => name === '<init>');
const isInitialiser = ({ name }) => name === '<clinit>';
const isAnnotated = ({ annotations }) => annotations.length > 0;
const declarationsOf = (methods) => methods.map(({ declaration }) => declaration).sort();
/** Lambdas come and go with any edit, and no framework looks for them. */
const written = (type) => type.methods.filter(({ isSynthetic }) => !isSynthetic);
/** All of a class but its code. */
function outlineOf(type) {
    return (0,base_digest/* digestOf */.ol)([type.header.hash, ...declarationsOf(written(type)), ...type.memberClasses]);
}
/** What a scanner takes from a class file. Spring makes beans in the order of their methods. */
function annotationsOf(type) {
    const fields = type.fields.flatMap(({ annotated, hash }) => (annotated ? hash : []));
    const methods = type.methods.filter(isAnnotated).map(({ declaration }) => declaration);
    return (0,base_digest/* digestOf */.ol)([type.declaration, ...fields, ...methods]);
}
function contentOf(type) {
    return (0,base_digest/* digestOf */.ol)([outlineOf(type), type.parameterNames, ...type.methods.map(({ hash }) => hash)]);
}
class Structure {
    #classes;
    #isInLibrary;
    #pointcuts;
    #linked = new Map();
    constructor(classes, isInLibrary, pointcuts) {
        this.#classes = classes;
        this.#isInLibrary = isInLibrary;
        this.#pointcuts = (0,collections/* lazy */.RZ)(pointcuts);
    }
    /** @param fieldNames Those that it had in the trace. Code that is unchanged cannot name a newer one, unless that hides another. */
    loaded(type, fieldNames) {
        const lineage = this.#classes.lineage(type);
        const fields = lineage.flatMap((each) => each.fields);
        const methods = lineage.flatMap((each) => each.methods).filter(({ isPrivate }) => !isPrivate);
        // What a library's class declares is not known, so any member may override or hide one of its.
        const extendsLibrary = this.#classes.librarySupertypes(type).some((name) => !INERT_SUPERTYPE.test(name));
        const counted = new Set(fieldNames);
        const namesakes = (0,collections/* groupBy */.$z)(fields, ({ name }) => name);
        const countedFields = extendsLibrary
            ? fields
            : type.fields.filter(({ name }) => counted.has(name) || namesakes.get(name)?.length !== 1);
        // An interface is initialised along with its implementations only if it has an instance method with a body.
        const hasInitialiser = type.methods.some(isInitialiser);
        const deciding = hasInitialiser && isInterface(type) ? type.methods : [];
        return (0,base_digest/* digestOf */.ol)([
            type.declaration,
            ...countedFields.map(({ hash }) => hash),
            ...declarationsOf(methods.filter((method) => extendsLibrary || OF_OBJECT.test(method.name))),
            ...declarationsOf(deciding),
            String(hasInitialiser),
            ...this.#withAbsentTypes(type),
        ]);
    }
    /** Gives the value of each method that ran in a JVM that loaded these classes. */
    executedAmong(loaded) {
        const classes = this.#classes;
        const heirs = (0,collections/* groupByEach */.AR)(loaded, (type) => classes.lineage(type));
        const relativesOf = (0,memoize/* memoize */.B)((type) => [...new Set(heirs.get(type)?.flatMap((heir) => classes.lineage(heir)))].filter((other) => other !== type));
        return (type, method) => {
            // A call that came here may now go to a new override, on an object of any class that was loaded.
            const rivals = method.name.startsWith('<') ? [] : relativesOf(type);
            const overrides = rivals.flatMap((other) => {
                const declared = methodIn(other, (0,class_index/* signatureOf */.yK)(method));
                return declared ? [other.name, declared.declaration] : [];
            });
            return (0,collections/* getOrAdd */.PD)(this.#linked, method, () => this.#withCallees(method)) + overrides.join();
        };
    }
    /** Reflection asked for the members of this name. */
    member(type, name) {
        return this.#overLineage(type, (each) => [
            ...each.fields.flatMap((field) => (field.name === name ? field.hash : [])),
            ...declarationsOf(each.methods.filter((method) => method.name === name)),
        ]);
    }
    fields(type) {
        return this.#overLineage(type, (each) => each.fields.map(({ hash }) => hash));
    }
    methods(type) {
        return this.#overLineage(type, (each) => [
            ...declarationsOf(each.methods),
            ...each.memberClasses,
            ...this.#classes.family(each.name).map(({ name }) => name),
        ]);
    }
    /** For code that goes through all members, and passes over those without an annotation. */
    annotated(type) {
        // Such code looks for the annotations of a method also on those that it overrides.
        const marked = this.#classes.lineage(type).flatMap((each) => each.methods.filter(isAnnotated));
        const names = new Set(marked.map(({ name }) => name));
        const counts = ({ name }) => names.has(name) || LIFECYCLE.test(name) || this.#pointcuts()(name);
        // A proxy may have to implement any method of an interface.
        const allCount = isInterface(type);
        return this.#overLineage(type, (each) => [
            annotationsOf(each),
            // A pointcut on the class as a whole matches once it has a method.
            String(written(each).some(({ name }) => !name.startsWith('<'))),
            ...declarationsOf(written(each).filter((method) => allCount || counts(method))),
        ]);
    }
    #overLineage(type, partsIn) {
        return (0,base_digest/* digestOf */.ol)(this.#classes.lineage(type).flatMap((each) => [each.name, ...partsIn(each)]));
    }
    /** The same instruction may now be linked to another method. One that is mocked or abstract has no use of its own. */
    #withCallees(method) {
        const callees = method.calls.flatMap((call) => this.#classes.resolve(call));
        return (0,base_digest/* digestOf */.ol)([
            method.hash,
            ...callees.flatMap((callee) => [callee.type.name, callee.method.declaration]),
        ]);
    }
    /**
     * The hashes of the members that name a class which is only there to compile. The verifier and reflection may load
     * it, and fail, although the member is never used. They pass over an annotation that is absent.
     */
    #withAbsentTypes({ fields, methods }) {
        const isAbsent = (name) => {
            const own = this.#classes.get(name);
            if (own)
                return this.#classes.librarySupertypes(own).some(isAbsent);
            return !OF_JDK.test(name) && !this.#isInLibrary(name);
        };
        return [
            ...fields.filter(({ signatureTypes }) => signatureTypes.some(isAbsent)),
            ...methods.filter(({ types, annotations }) => types.some((name) => isAbsent(name) && !annotations.includes(name))),
        ].map(({ hash }) => hash);
    }
}

;// CONCATENATED MODULE: ./src/select/traces/scanners.ts
// What a container that searches the class path would make of a new class, or of a new method.








/** With these, a scanner may take a class for any reason, such as its name. */
const OWN_FILTER = /^org\/springframework\/(core\/type\/filter\/|context\/annotation\/(ComponentScan\$Filter|ClassPath)|boot\/context\/TypeExcludeFilter)/;
const TAKES_ALL_CLASSES = /^(mybatis|springfox|vaadin|flow-server|jersey-spring|camel-spring|spring-modulith)/;
const CODED_POINTCUT = /^org\/(aopalliance|springframework\/aop)\//;
/** In `public * shop..*.remove*(..))`. A pattern with other brackets before it does not match. */
const METHOD_NAME = /^[^()]*[\s.]([\w$*]+)\([^()]*\)[^()]*\)/;
const NO_MARK = /^(java\/lang|kotlin|org\/jspecify)\//;
const ANONYMOUS = /\$\d/;
function mentions({ classes, resources }, types, inXml) {
    return (classes.all.some((type) => (0,class_index/* partsOf */.CI)(type).some((code) => code.types.some((name) => types.test(name)))) ||
        resources.some(([path, resource]) => path.endsWith('.xml') && inXml.test((0,classpath_resources/* textOf */.b6)(resource) ?? '')));
}
/**
 * Tells by its name whether a pointcut may match a method that has no annotation. The first that matches turns a bean
 * into a proxy, even if it is never called.
 */
function pointcutsIn(searched) {
    if (mentions(searched, CODED_POINTCUT, /schema\/aop|\.aop\.|<aspectj/))
        return () => true;
    const expressions = searched.classes.all
        .flatMap(class_index/* partsOf */.CI)
        .filter(({ annotations }) => annotations.some((name) => name.startsWith('org/aspectj/')))
        .flatMap(({ strings }) => strings);
    const names = expressions.flatMap((text) => text
        .split(/\bexecution\s*\(/)
        .slice(1)
        .map((rest) => METHOD_NAME.exec(rest)?.[1] ?? '*'));
    const isNegated = names.length > 0 && expressions.some((text) => /!\s*[\w(]|\bnot\s/.test(text));
    if (isNegated || expressions.some((text) => /\bargs\s*\(/.test(text)))
        return () => true;
    return (methodName) => names.some((pattern) => (0,wildcard/* matchesWildcard */._)(pattern, methodName));
}
/** Whether a string or a resource has this text in it. */
function scanners_spells({ classes, resources }, text) {
    return ([...classes.strings()].some((each) => each.includes(text)) ||
        resources.some(([, resource]) => (0,classpath_resources/* textOf */.b6)(resource)?.includes(text)));
}
const hasMark = (type) => (0,class_index/* partsOf */.CI)(type).some((code) => code.annotations.some((name) => !NO_MARK.test(name)));
/** Spring goes on to these from a class that it has read, even in a package that it does not search. */
const markedMembersOf = (type, classes) => classes.named(type.memberClasses).flatMap((member) => (hasMark(member) ? member.name : []));
function onlyTestsIn(classes) {
    const runtime = { testTypes: testTypesIn(classes) };
    return (type) => (0,rules_loadable/* isOnlyTest */.Z)(type, { classes, runtime });
}
/** The names of the classes that Spring's or Hibernate's scanner may take, sorted. They pass over all others. */
function scannable(searched) {
    const { classes, libraries } = searched;
    const takesAll = libraries.some(({ name }) => TAKES_ALL_CLASSES.test(name)) ||
        mentions(searched, OWN_FILTER, /include-filter/);
    const interfaces = (0,collections/* lazy */.RZ)(() => new Set(classes.all.filter(isInterface).map(({ name }) => (0,base_paths/* baseName */.Fl)(name))));
    // Spring Data finds `OrderRepositoryImpl` by its name alone, and the ending can be set.
    const isCompanion = (name) => [...name.matchAll(/(?<=.)[A-Z_]/g)].some(({ index }) => interfaces().has(name.slice(0, index)));
    const isMarked = (type) => isInterface(type) || hasMark(type);
    const isPlain = (type) => !classes.lineage(type).some(isMarked) &&
        classes.librarySupertypes(type).every((name) => name.startsWith('java/')) &&
        !isCompanion((0,base_paths/* baseName */.Fl)(type.name).split('$').at(-1) ?? '');
    const isTest = onlyTestsIn(classes);
    return classes.all
        .filter((type) => !ANONYMOUS.test(type.name) && !isTest(type) && (takesAll || !isPlain(type)))
        .map(({ name }) => name)
        .sort();
}

;// CONCATENATED MODULE: ./src/select/traces/classpath-values.ts
// The value of each use of a Test task's class path: see recording.ts.











/** The JVM reads these for itself, unseen. */
const ALWAYS_READ = new Set([classpath_resources/* MANIFEST */.e0, 'META-INF/INDEX.LIST', 'module-info.class']);
const classpath_values_VERSION_PREFIX = /^META-INF\/versions\/\d+\//;
class ClasspathValues {
    classes;
    #searched;
    #task;
    #classpath;
    #keys;
    #libraries;
    #structure;
    #own;
    #resources;
    #scannable;
    #all;
    #everyFile;
    constructor(task, setup, classpath, classes, keys) {
        const searched = { classes, resources: resourcesIn(classpath), libraries: librariesIn(classpath) };
        const libraries = new Libraries(classpath.filter((entry) => 'entries' in entry));
        this.classes = classes;
        this.#searched = searched;
        this.#task = task;
        this.#classpath = classpath;
        this.#keys = keys;
        this.#libraries = libraries;
        this.#structure = new Structure(classes, (name) => libraries.hasClass(name), () => pointcutsIn(searched));
        this.#own = ownResourcesOf(task, setup, classpath, keys);
        this.#resources = (0,collections/* groupBy */.$z)(this.#own.resources, ({ path }) => path.replace(classpath_values_VERSION_PREFIX, ''));
        this.#scannable = (0,collections/* lazy */.RZ)(() => new base_paths/* PathIndex */.EG(scannable(searched)));
        this.#all = (0,collections/* lazy */.RZ)(() => new base_paths/* PathIndex */.EG(classes.all.map(({ name }) => name)));
        this.#everyFile = (0,collections/* lazy */.RZ)(() => (0,facts/* keyOf */.TN)('', [
            ...keys.sharedByClassesNow(task),
            classpathFacts(task, setup, classpath, keys),
            keys.namedForTests(task),
        ]));
    }
    /** What counts for every class, since a lookup that finds nothing leaves no use: which resources and libraries there are. */
    outline() {
        const order = orderOf(this.#task, this.#classpath, this.#keys);
        return new facts/* Facts */.At(`outline of the class path ${this.#task.id}`, [
            ...this.#classpath.map((entry, at) => 'entries' in entry
                ? [`${at} ${libraryNameOf(entry.path)}`, this.#libraries.outlineOf(entry)]
                : [`${at} ${order[at] ?? ''}`, '']),
            ...this.#own.resources.map(({ label, path, digest }) => [label, ALWAYS_READ.has(path.replace(classpath_values_VERSION_PREFIX, '')) ? digest : '']),
            ...this.#own.edited,
        ]);
    }
    /** Whether a string or a resource has this text in it. */
    spells(text) {
        return scanners_spells(this.#searched, text);
    }
    /** Gives the value of each of the uses of one JVM. It is empty for what is absent. */
    among(uses) {
        const loaded = this.classes.named(uses.flatMap(({ kind, name }) => (kind === 'class' ? name : [])));
        const executed = this.#structure.executedAmong(loaded);
        return (use) => {
            const type = this.classes.get(use.name.replace(classpath_values_VERSION_PREFIX, ''));
            if (use.kind !== 'method')
                return shortValue(this.#valueOf(use, type));
            const method = methodIn(type, use.member);
            return type && method ? shortValue(executed(type, method)) : '';
        };
    }
    #valueOf({ kind, name, member }, type) {
        const structure = this.#structure;
        const resource = (path) => this.#resources.get(path.replace(classpath_values_VERSION_PREFIX, '')) ?? [];
        const digestsOf = (path) => resource(path)
            .map(({ digest }) => digest)
            .join();
        switch (kind) {
            case 'class':
                return type ? structure.loaded(type, member.split('/')) : '';
            case 'member':
                return type ? structure.member(type, member) : '';
            case 'fields':
            case 'methods':
            case 'annotated':
                return type ? structure[kind](type) : '';
            // A class file that lies at another path than its name is a resource.
            case 'scanned':
                return ((type ? annotationsOf(type) + markedMembersOf(type, this.classes).join() : '') +
                    digestsOf(`${name}.class`));
            case 'bytes':
                return (type ? contentOf(type) : '') + digestsOf(`${name}.class`);
            case 'missing':
                return type ? 'own' : this.#libraries.hasClass(name) ? 'library' : '';
            case 'searched':
                return (0,base_digest/* digestOf */.ol)([...this.#scannable().under(name), ...this.#inLibrariesUnder(name)]);
            case 'listed':
                return (0,base_digest/* digestOf */.ol)([...this.#all().under(name), ...this.#inLibrariesUnder(name)]);
            case 'class-path':
                return (0,base_digest/* digestOf */.ol)(this.#classpath.map(({ path }) => (0,base_paths/* baseName */.Fl)(path)));
            case 'resource':
                return digestsOf(name);
            case 'resource-size':
                return resource(name)
                    .map(({ size, digest }) => size ?? digest)
                    .join();
            case 'library': {
                const paths = this.#libraries.pathsOf(name);
                // The agent took an entry of the build's own for a library, and so did not look into it.
                if (paths.length === 0)
                    return this.#everyFile() + (0,base_digest/* digestOf */.ol)(this.classes.all.map(contentOf));
                return this.#keys.files.inputFacts(this.#task, { paths, trees: [] }).join();
            }
            // Native code may read any file that counts without a trace.
            default:
                return this.#everyFile();
        }
    }
    /** A jar is listed whole, whichever package is wanted. That is taken to be within the build's own, such as `com/shop`. */
    #inLibrariesUnder(folder) {
        const roots = () => this.classes.all.map(({ name }) => (0,base_paths/* parentOf */.gN)(name).split('/', 2).join('/'));
        return this.#libraries.packagesWithin(new Set(folder === '' ? roots() : [folder]));
    }
}

// EXTERNAL MODULE: ./src/select/rules/scanning.ts + 1 modules
var scanning = __webpack_require__(37779);
// EXTERNAL MODULE: ./src/select/rules/shared-container.ts
var shared_container = __webpack_require__(97297);
// EXTERNAL MODULE: ./src/select/classes/graph/class-node.ts
var class_node = __webpack_require__(31989);
// EXTERNAL MODULE: ./src/select/classes/graph/node.ts
var graph_node = __webpack_require__(48122);
;// CONCATENATED MODULE: ./src/select/classes/graph/container-groups.ts
// The tests of one task that may share a container, and what they can do to each other through it.







/** A test with two containers joins their groups into one, so that no test runs without those before it. */
function containerGroups(users) {
    const usersOf = (container) => [...(users.get(container) ?? [])];
    return (0,collections/* overlappingGroups */.Ed)([...users.keys()].sort(), usersOf).map((joined) => ({
        container: joined[0] ?? '',
        tests: [...new Set(joined.flatMap(usersOf))],
    }));
}
function usersOfContainers(tests, reach) {
    const users = new Map();
    // Tests under unknown frameworks already reach each other, so they matter only beside some other container.
    if (!reach.classes.all.some((type) => (0,shared_container/* containersOf */.Mz)(type).size > 0))
        return users;
    const note = (container, test) => (0,collections/* getOrAdd */.PD)(users, container, () => new Set()).add(test);
    for (const test of tests)
        if ((0,scanning/* hasUnknownFramework */.h0)(test, reach))
            note(shared_container/* FRAMEWORK_CONTAINER */.hR, test);
    const listeners = listenersOf(reach);
    const starts = new Map(tests.map((test) => [test, [...test.types.map((type) => reach.tested(type)), ...listeners]]));
    // A test that may find any class, as by scanning, does not start the containers of all that it finds.
    const usedBy = (node) => node.edges().flatMap(({ to, when }) => (to instanceof class_node/* ClassNode */.L && when === undefined ? to : []));
    const reached = (0,collections/* closure */.Cx)([...starts.values()].flat(), usedBy);
    const callers = (0,collections/* groupByEach */.AR)(reached, usedBy);
    for (const [container, nodes] of (0,collections/* groupByEach */.AR)(reached, containersAt)) {
        const leading = (0,collections/* closure */.Cx)(nodes, (node) => callers.get(node) ?? []);
        for (const [test, own] of starts)
            if (own.some((node) => leading.has(node)))
                note(container, test);
    }
    return users;
}
/** The extensions and listeners that a framework finds by itself, and applies to every test. */
function listenersOf(reach) {
    return reach.runtime.resources
        .filter(([path]) => /^META-INF\/services\/org\.(junit|testng|spockframework)\./.test(path))
        .flatMap(([, resource]) => reach.names.classesIn((0,classpath_resources/* textOf */.b6)(resource) ?? ''))
        .map((type) => reach.part(type, 'open'));
}
function containersAt(node) {
    if (!(node instanceof class_node/* ClassNode */.L) || node.part === 'open')
        return [];
    return (0,shared_container/* containersOf */.Mz)(node.type).get(node.part === 'used' ? node.type.header : node.part) ?? [];
}
/**
 * All that the group's tests reach, but for the other tests. A member that reaches every class, such as one under an
 * unknown framework, would otherwise make an edit to any plain test select the whole group.
 *
 * @param behaviours Those of all its tests together.
 */
function reachOfGroup({ container, tests }, behaviours, reach) {
    const loadable = (0,rules_loadable/* anyLoadable */.f)(reach);
    const isWide = (node) => node === loadable || node === reach.everything;
    return reach.bundle(`the tests that share ${container}`, () => {
        const isOwn = (edge) => (0,graph_node/* isFollowed */.b)(edge, behaviours) && edge.to !== reach.shared;
        const next = (node) => (isWide(node) ? [] : node.edges().filter(isOwn)).map(({ to }) => to);
        const starts = tests.map((test) => reach.test(test));
        const reached = (0,collections/* closure */.Cx)(starts, next);
        return [...new Set([...reached].map((node) => (isWide(node) ? loadable : withoutEdges(node))))];
    });
}
function withoutEdges({ id, hash, title, fact, outline }) {
    return { id: `only ${id}`, hash, title, fact, outline, edges: () => [] };
}

;// CONCATENATED MODULE: ./src/select/traces/slices.ts
// Tests that share a container run together, since one may leave state for the next. Spring's test slices narrow that:
// each kind has a context of its own, with no database or a private one.




const OF_BOOT = /^org\/springframework\/boot\/.*\/(\w+)$/;
const WEB_SLICE = /^Web(Mvc|Flux)Test$/;
const PLAIN_SLICE = /^(Json|RestClient)Test$/;
const DATABASE_SLICE = /^(DataJpa|DataJdbc|Jdbc)Test$/;
/** Any other annotation of Boot's may bring in more, such as the application's own database. */
const STAYS_IN_SLICE = /^(AutoConfigure(MockMvc|JsonTesters|RestDocs)|(Mock|Spy)Beans?|TestConfiguration)$/;
const KEEPS_DATABASE = /test\.database|^\s*replace\s*:|jdbc:tc:/m;
/** @param settings The values of the Test task's. */
function groupsBySlice(users, classes, resources, settings) {
    const underFramework = [...(users.get(shared_container/* FRAMEWORK_CONTAINER */.hR) ?? [])];
    const slices = underFramework.length === 0 ? [] : (0,collections/* groupBy */.$z)(underFramework, slicesIn(classes, resources, settings));
    const others = [...users].filter(([container]) => container !== shared_container/* FRAMEWORK_CONTAINER */.hR);
    return containerGroups(new Map([...others, ...slices])).map(({ tests }) => tests);
}
/** Gives the slice of each test. It is empty for one that may share a context or a database with any other such test. */
function slicesIn(classes, resources, settings) {
    const configuration = resources.flatMap(([path, resource]) => /\.(properties|ya?ml)$/.test(path) ? ((0,classpath_resources/* textOf */.b6)(resource) ?? '') : []);
    const keepsDatabase = (texts) => texts.some((text) => KEEPS_DATABASE.test(text));
    const allKeepDatabase = keepsDatabase([...configuration, ...settings]);
    const isController = (name) => classes
        .withMetaAnnotations(classes.get(name)?.header.annotations ?? [])
        .some((each) => each.endsWith('Controller'));
    return ({ types }) => {
        const own = classes.withMetaAnnotations(types.flatMap(({ header }) => header.annotations));
        const headers = [...types, ...classes.named(own)].map(({ header }) => header);
        const [slice, ...others] = own
            .flatMap((name) => OF_BOOT.exec(name)?.[1] ?? [])
            .filter((name) => !STAYS_IN_SLICE.test(name));
        if (slice === undefined || others.length > 0)
            return '';
        if (DATABASE_SLICE.test(slice))
            return allKeepDatabase || keepsDatabase(headers.flatMap(({ strings }) => strings)) ? '' : slice;
        if (!WEB_SLICE.test(slice))
            return PLAIN_SLICE.test(slice) ? slice : '';
        // Nested classes may each name their own controllers, and so join several contexts.
        const sliced = types.filter(({ header }) => header.literals.some(isController));
        if (sliced.length > 1)
            return '';
        const controllers = new Set(headers.flatMap(({ literals }) => literals.filter(isController)));
        return [slice, ...[...controllers].sort()].join(' ');
    };
}

;// CONCATENATED MODULE: ./src/select/traces/file-values.ts
// What a test JVM can have learnt from the repository's files, other than through its class path.






/** Whether they are there depends on how the repository was checked out, and on what has run. */
const NEVER_LISTED = new Set(['.git', '.gradle', '.kotlin']);
const versionedIn = (0,memoize/* memoize */.B)((workspace) => new base_paths/* PathIndex */.EG(workspace.snapshot.files.keys()));
const isVersioned = (path, workspace) => versionedIn(workspace).under(path).length > 0;
/** A path that a test made up may hold a secret. Masked, it names no file, and so counts for nothing. */
function withoutSecret(use, keys, mask) {
    const isOfFile = ['read', 'probe', 'list', 'write'].includes(use.kind);
    const name = isOfFile ? mask(use.name) : use.name;
    const isKnown = () => isVersioned(use.name, keys.workspace) || keys.isGenerated(use.name);
    return name === use.name || isKnown() ? use : { ...use, name };
}
/** Of any use of a file but `output`. Empty for a path that is absent. */
function fileValueOf(use, workspace) {
    const { kind, name } = use;
    // Writing goes another way if the path is taken, or if its folder is gone.
    if (kind === 'scratch')
        return shortValue([name, (0,base_paths/* parentOf */.gN)(name)].filter((path) => isVersioned(path, workspace)).join('\n'));
    // The snapshot is from before the run, whatever the run did to the file.
    const id = workspace.snapshot.files.get(name) ?? '';
    if (kind === 'read' && id !== '')
        return shortValue(id);
    const mode = id.startsWith('link:') ? id : id.endsWith('+x') ? 'executable' : '';
    return shortValue(mode + file_values_onDisk(use, workspace));
}
function file_values_onDisk({ kind, name, member }, workspace) {
    try {
        const entry = workspace.entryAt(name);
        if (!entry)
            return '';
        if ('size' in entry)
            return kind === 'read' ? workspace.digestOf(name) : `${entry.size} bytes`;
        const made = new Set(member.split('/'));
        const counts = (each) => made.has(each) ? isVersioned((0,base_paths/* joinPath */.uJ)(name, each), workspace) : !NEVER_LISTED.has(each);
        return (0,base_digest/* digestOf */.ol)(kind === 'list' ? entry.names().filter(counts) : []);
    }
    catch {
        // As for a path that may not be read, or whose name is too long. The JVM got no further either.
        return 'unreadable';
    }
}
/** The file may not have been built yet, so the keys of its writers stand for it. */
function outputValueOf(path, test, keys) {
    const { graph, workspace } = keys;
    const isListed = path.endsWith('/');
    const name = isListed ? path.slice(0, -1) : path;
    const writers = isListed ? graph.writersAround(name, test) : graph.writersOf(name, test);
    const made = writers.map((writer) => keys.of(writer).key ?? (0,external_node_crypto_.randomUUID)());
    // A task may write into a folder that also has files which are checked in, such as `docs`.
    const isMixed = [...(0,base_paths/* selfAndAncestors */.Qy)(name)].some((folder) => keys.isGenerated(folder) && isVersioned(folder, workspace));
    if (!isMixed)
        return shortValue(made.join());
    const versioned = isListed ? versionedIn(workspace).under(name) : [String(isVersioned(name, workspace))];
    return shortValue((0,base_digest/* digestOf */.ol)([...made, ...versioned]));
}
/** Whether the file is made along with the class path, as the sources that a processor generates are. */
function comesWithClasspath(path, test, { graph }) {
    const writers = graph.writersOf(path, test);
    return writers.length > 0 && writers.every((writer) => (0,test_classpath/* tasksBehindClasspath */.a)(graph, test).has(writer));
}
/**
 * The value that a use of an earlier task's output has now. If the file comes with the class path, its content decides,
 * and not its writer's key, which changes with any edit.
 *
 * @param isPrepared False for the pass of the task as a whole, whose key holds those of such writers.
 */
function outputValueNow(use, test, keys, isPrepared) {
    const { name, member, value } = use;
    const [kind, content] = member.split(' ');
    const isSame = (kind === 'read' || kind === 'probe') &&
        comesWithClasspath(name, test, keys) &&
        (!isPrepared || fileValueOf({ kind, name, member: '' }, keys.workspace) === content);
    return isSame ? value : outputValueOf(name, test, keys);
}
/**
 * A use of a file as it is recorded. Undefined for any other use, and for what no task before the tests has put in a
 * build folder.
 *
 * @param written The paths that any test JVM of the run wrote.
 */
function recordedRead({ kind, name }, test, keys, written) {
    if (kind !== 'read' && kind !== 'probe' && kind !== 'list' && kind !== 'write')
        return undefined;
    const { workspace } = keys;
    const isMade = (path) => keys.isGenerated(path) && !keys.files.ids.has(path);
    const isScratch = (path) => written.has(path) && !isVersioned(path, workspace);
    const output = kind === 'list' ? `${name}/` : name;
    const value = kind !== 'write' && isMade(name) ? outputValueOf(output, test, keys) : '';
    if (value !== '') {
        const isKnown = (kind === 'read' || kind === 'probe') && !written.has(name) && comesWithClasspath(name, test, keys);
        const member = isKnown ? `${kind} ${fileValueOf({ kind, name, member: '' }, workspace)}` : '';
        return { kind: 'output', name: output, member, value };
    }
    if (isMade(name))
        return undefined;
    const entry = kind === 'list' && !isScratch(name) ? workspace.entryAt(name) : undefined;
    const inside = entry && 'names' in entry ? entry.names().map((each) => (0,base_paths/* joinPath */.uJ)(name, each)) : [];
    const overlooked = inside.filter((path) => isScratch(path) || (isMade(path) && !isVersioned(path, workspace)));
    const use = {
        kind: kind === 'write' || isScratch(name) ? 'scratch' : kind,
        name,
        member: overlooked.map(base_paths/* baseName */.Fl).join('/'),
    };
    return { ...use, value: fileValueOf(use, workspace) };
}

;// CONCATENATED MODULE: ./src/select/traces/prefixes.ts

function cut({ uses, boundaries }) {
    const lastEnd = boundaries.findLast(({ kind }) => kind === 'end')?.at ?? uses.length;
    const tail = uses.slice(lastEnd);
    const lengths = new Map();
    let nextStart = lastEnd;
    const ended = new Set();
    for (const { kind, className, at } of boundaries.toReversed()) {
        const name = (0,jvm_names/* outermost */.J9)(className);
        if (kind === 'end') {
            // With parallel classes, others start before this one ends.
            if (!lengths.has(name))
                lengths.set(name, tail.length + nextStart);
            ended.add(className);
        }
        else {
            // If it never ended, it may have used anything.
            if (!ended.has(className))
                lengths.set(name, uses.length);
            nextStart = Math.min(at, lastEnd);
        }
    }
    return { uses: [...tail, ...uses.slice(0, lastEnd)], lengths };
}

;// CONCATENATED MODULE: ./src/select/traces/job-traces.ts
// Turns the traces of one Test task's JVMs into what the ledger keeps of them.










/** Libraries start these to ask about the machine. They run no code of the build, and read none of its files. */
const INQUIRY = /^(uname|hostname|ldconfig|getconf|id|sysctl|which|tty|stty|docker-credential-\w+)$/;
/** Docker reads the folders that it is told to mount, where no agent sees it. */
const DOCKER_CLIENT = /^(docker-java|testcontainers|docker-client)/;
/** Stands in `member` for a use of a class that holds only tests. No other class minds if that is deleted. */
const OF_A_TEST = ';test';
/** `notes` say which classes are left to their static keys, and why. */
function recordingsOf(run, keys) {
    const { task, classes, written } = run;
    // A class may have run in any of the JVMs, so one bad trace spoils all.
    const problem = run.jvms.find((jvm) => jvm.problem !== undefined)?.problem;
    const values = problem === undefined ? run.values : undefined;
    const recordings = {};
    const jvms = run.jvms.map((jvm) => {
        const { uses, lengths } = cut(jvm);
        const ofClasses = uses.filter(({ kind }) => kind === 'class' || kind === 'method');
        return {
            lengths,
            whole: uses.length,
            process: uses.findIndex(({ kind, name }) => kind === 'process' && !INQUIRY.test(name)),
            uses,
            seen: (0,collections/* groupBy */.$z)(ofClasses, ({ name }) => (0,jvm_names/* dotted */.Bs)((0,jvm_names/* outermost */.J9)(name))),
            readsUpTo: prefixesOf(uses.map((use) => recordedRead(use, task, keys, written)), recordings),
            usesUpTo: values && prefixesOf(valued(uses, values), recordings, classpathUse(values)),
        };
    });
    const prefixes = {
        [task.id]: { uses: [], reads: jvms.flatMap((jvm) => jvm.readsUpTo(jvm.whole)) },
    };
    const programs = new Map();
    for (const [name, passedTests] of classes) {
        const started = jvms.filter(({ lengths }) => lengths.has(name));
        // A class that holds no test, or none that the filters let through, is only looked at.
        const own = (started.length > 0 ? started : jvms.filter(({ seen }) => seen.has(name))).map((jvm) => ({
            jvm,
            length: jvm.lengths.get(name) ?? jvm.whole,
        }));
        const probed = own.some(({ jvm }) => jvm.seen.get(name)?.some(({ kind }) => kind === 'method' || !passedTests));
        const starter = own.find(({ jvm, length }) => jvm.process >= 0 && jvm.process < length)?.jvm;
        if (starter && passedTests)
            programs.set(name, starter.uses[starter.process]?.name ?? '');
        prefixes[plan_subjectOf(task.id, name)] = {
            uses: probed && !starter ? own.flatMap(({ jvm, length }) => jvm.usesUpTo?.(length) ?? []) : [],
            reads: own.flatMap(({ jvm, length }) => jvm.readsUpTo(length)),
        };
    }
    const started = (0,base_names/* shortList */.pg)([...new Set(programs.values())], 3);
    const tested = (0,collections/* sum */.cz)([...classes.values()].map(Number));
    const notes = [
        ...(problem === undefined
            ? []
            : [`${task.id} has no trace, so the bytecode alone selects its classes: ${problem}.`]),
        ...(values && programs.size > 0
            ? [
                `The bytecode alone selects ${programs.size} of ${tested} classes of ${task.id}: their JVM started ${started}.`,
            ]
            : []),
    ];
    return { recordings, prefixes, notes };
}
function valued(uses, values) {
    const { classes } = values;
    const isTest = onlyTestsIn(classes);
    const isOfTest = (name) => classes.named([(0,jvm_names/* outermost */.J9)(name)]).some(isTest);
    const recorded = uses.map(({ kind, name, member = '' }) => {
        if (kind === 'read' || kind === 'probe' || kind === 'list' || kind === 'write' || kind === 'process')
            return undefined;
        if (kind === 'library') {
            const library = libraryNameOf(name);
            return DOCKER_CLIENT.test(library)
                ? { kind: 'native', name: '', member }
                : { kind, name: library, member };
        }
        if (kind === 'scanned')
            return { kind, name, member: isOfTest(name) ? OF_A_TEST : '' };
        if (kind === 'method') {
            const method = member.includes('lambda$')
                ? classes.get(name)?.methods.find((each) => (0,class_index/* signatureOf */.yK)(each) === member)
                : undefined;
            return { kind, name, member: method ? (0,class_index/* stableSignatureOf */.ls)(method) : member };
        }
        if (kind !== 'class')
            return { kind, name, member };
        const fields = classes.get(name)?.fields.map((field) => field.name) ?? [];
        return { kind, name, member: [...(isOfTest(name) ? [OF_A_TEST] : []), ...fields].join('/') };
    });
    const valueOf = values.among(recorded.filter((use) => use !== undefined));
    return recorded.map((use) => use && { ...use, value: valueOf(use) });
}
function classpathUse(values) {
    const use = { kind: 'class-path', name: '', member: '' };
    return { ...use, value: values.among([])(use) };
}
/** Gives the prefix of the kept uses among the first so many, and adds the recording when one is first asked for. */
function prefixesOf(uses, recordings, first) {
    const kept = first ? [first] : [];
    const keptBefore = uses.map((use) => (use ? kept.push(use) - 1 : kept.length));
    let id;
    return (length) => {
        const count = keptBefore[length] ?? kept.length;
        if (count === 0)
            return [];
        if (id === undefined) {
            const packed = pack(kept);
            id = packed.id;
            recordings[id] = packed.text;
        }
        return [[id, count]];
    };
}

;// CONCATENATED MODULE: ./src/select/traces/reads.ts
// A test may read a file by a path that no string in its code spells, so that no key holds the file. Its pass
// therefore carries the files that its JVM was seen to read, and counts only while they are unchanged.



const LOST = { label: 'the record of the files that it read', how: 'removed' };
function changeOf(label, before, now) {
    return { label, how: before === '' ? 'added' : now === '' ? 'removed' : 'changed' };
}
class Reads {
    #ledger;
    #workspace;
    #outputValueOf;
    #firstChanges = new Map();
    /** @param outputValueOf Not needed where the keys of all tasks are known to be unchanged. */
    constructor(ledger, workspace, outputValueOf) {
        this.#ledger = ledger;
        this.#workspace = workspace;
        this.#outputValueOf = outputValueOf;
    }
    changeIn(prefixes = []) {
        for (const [id, length] of prefixes) {
            const first = (0,collections/* getOrAdd */.PD)(this.#firstChanges, id, () => this.#firstChangeIn(id));
            if (first && first.at < length)
                return first.change;
        }
        return undefined;
    }
    #firstChangeIn(id) {
        const uses = unpack(id, this.#ledger.get('recordings', id));
        if (!uses)
            return { at: 0, change: LOST };
        for (const [at, use] of uses.entries()) {
            const now = this.#valueOf(use);
            if (now === use.value)
                continue;
            const label = use.kind === 'list' ? `the list of files in ${use.name || '.'}` : `file ${use.name}`;
            return { at, change: changeOf(label, use.value, now) };
        }
        return undefined;
    }
    #valueOf(use) {
        if (use.kind === 'output')
            return this.#outputValueOf?.(use) ?? use.value;
        return fileValueOf(use, this.#workspace);
    }
}

;// CONCATENATED MODULE: ./src/select/traces/changed-uses.ts
// What speaks against the passes that rest on one recording: the uses that have changed, and code that the agent
// cannot follow.







const OF_CLASS = new Set(['class', 'method', 'member', 'fields', 'methods', 'annotated', 'scanned', 'bytes']);
function objectionsTo(uses, values, graph) {
    const valueOf = values.among(uses);
    const tests = new Set(uses.flatMap(({ name, member }) => (member.startsWith(OF_A_TEST) ? name : [])));
    // Only a framework loads a test, unless something has its name.
    const named = new Map();
    const isOnlyRun = (name) => tests.has(name) && !(0,collections/* getOrAdd */.PD)(named, (0,jvm_names/* outermost */.J9)(name), () => values.spells((0,jvm_names/* dotted */.Bs)((0,jvm_names/* outermost */.J9)(name))));
    const blind = blindRules(uses, valueOf);
    const reached = [];
    for (const [at, use] of uses.entries()) {
        if (use.kind === 'class-path')
            continue;
        const now = valueOf(use);
        const node = OF_CLASS.has(use.kind) ? nodeOf(use, graph) : undefined;
        if (now === use.value)
            reached.push(...blindSpotsAt(at, use, node, graph, blind));
        else if (node)
            reached.push({ at, node, isChange: true });
        else if (!OF_CLASS.has(use.kind) || !isOnlyRun(use.name))
            return { reached, general: { at, change: changeOf(labelOf(use), use.value, now) } };
    }
    return { reached, general: undefined };
}
/**
 * The rules under which code may have used more than the trace shows. The agent sees each process that starts and each
 * class file that is read, so the text of the code matters only where it sees less.
 */
function blindRules(uses, valueOf) {
    if (uses.some(({ kind }) => kind === 'native'))
        return [scanning/* nativeCode */.V5.name, scanning/* childProcess */.Qk.name, scanning/* scanner */.zr.name];
    // The build's code may take more from a known scanner than a container does, or look at the names of libraries.
    const seesLess = (use) => use.kind === 'searched' ||
        use.kind === 'scanned' ||
        (use.kind === 'class-path' && valueOf(use) !== use.value);
    return uses.some(seesLess) ? [scanning/* nativeCode */.V5.name, scanning/* scanner */.zr.name] : [scanning/* nativeCode */.V5.name];
}
/** Undefined if the class is gone, so that no graph shows who reached it. */
function nodeOf({ kind, name, member }, graph) {
    const type = graph.classes.get(name);
    const method = kind === 'method' ? methodIn(type, member) : undefined;
    if (type && method)
        return graph.method(type, method);
    // Only the code around it can make an anonymous class.
    return graph.used(name) ?? (/\$\d/.test(name) ? graph.used((0,jvm_names/* outermost */.J9)(name)) : undefined);
}
function blindSpotsAt(at, { kind }, node, graph, rules) {
    // Docker or native code may run what an earlier task built.
    if (kind === 'native')
        return graph.outputs().map((output) => ({ at, node: output, isChange: false }));
    if (!node || (kind !== 'method' && kind !== 'class'))
        return [];
    const blind = node.edges().filter(({ rule }) => rule !== undefined && rules.includes(rule));
    const counts = (behaviours) => blind.some((edge) => (0,graph_node/* isFollowed */.b)(edge, behaviours));
    return blind.length > 0 ? [{ at, node, counts, isChange: false }] : [];
}
function labelOf({ kind, name }) {
    if (OF_CLASS.has(kind) || kind === 'missing')
        return `class ${(0,jvm_names/* dotted */.Bs)(name)}`;
    if (kind === 'searched' || kind === 'listed')
        return `the list of classes in ${(0,jvm_names/* dotted */.Bs)(name) || 'its class path'}`;
    if (kind === 'native')
        return 'a file that native code or Docker may read';
    return `${kind === 'library' ? 'library' : 'resource'} ${name}`;
}

;// CONCATENATED MODULE: ./src/select/traces/reached-uses.ts
// Which of the uses in a recording a test reaches in its bytecode. The others were an earlier class's own affair.


class ReachedUses {
    #roots;
    #users = new Map();
    constructor(roots) {
        this.#roots = roots;
    }
    /**
     * For each of some roots that reaches a mark: the earliest that it reaches, and the way from there to the root.
     *
     * @param marks In the order of their recording.
     */
    earliest(marks, roots) {
        const found = new Map();
        const searches = new Map();
        for (const root of marks.length === 0 ? [] : roots) {
            const step = (0,collections/* getOrAdd */.PD)(searches, root.behaviours, () => this.#search(marks, root.behaviours)).get(root.node);
            if (step)
                found.set(root, { mark: step.mark, chain: () => chainOf(step) });
        }
        return found;
    }
    /** A node that an earlier mark has reached is not visited again, so this is one pass over the graph. */
    #search(marks, behaviours) {
        const users = (0,collections/* getOrAdd */.PD)(this.#users, behaviours, () => this.#usersWith(behaviours));
        const steps = new Map();
        for (const mark of marks) {
            if (steps.has(mark.node) || mark.counts?.(behaviours) === false)
                continue;
            const waiting = [{ mark, node: mark.node }];
            steps.set(mark.node, { mark, node: mark.node });
            for (const next of waiting) {
                for (const [node, { rule }] of users.get(next.node) ?? []) {
                    if (steps.has(node))
                        continue;
                    const step = { mark, node, rule, next };
                    steps.set(node, step);
                    waiting.push(step);
                }
            }
        }
        return steps;
    }
    #usersWith(behaviours) {
        const users = new Map();
        const starts = this.#roots.filter((root) => root.behaviours === behaviours).map(({ node }) => node);
        (0,collections/* closure */.Cx)(starts, (node) => {
            const followed = node.edges().filter((edge) => (0,graph_node/* isFollowed */.b)(edge, behaviours));
            for (const edge of followed)
                (0,collections/* getOrAdd */.PD)(users, edge.to, () => []).push([node, edge]);
            return followed.map(({ to }) => to);
        });
        return users;
    }
}
function chainOf(first) {
    const links = [];
    for (let step = first; step; step = step.next) {
        const { rule, node } = step;
        // A class is several nodes, which read as one.
        if (links.at(-1)?.title === node.title && links.at(-1)?.rule === undefined)
            links.pop();
        links.push(rule === undefined ? { title: node.title } : { title: node.title, rule });
    }
    return links.reverse();
}

;// CONCATENATED MODULE: ./src/select/traces/traced-classes.ts
// Decides whether a class's earlier pass still stands although its key has changed. It does if its trace key is the
// same, and nothing has changed that is both in its prefix and in its reach.








const NO_LIMIT = { length: Infinity, reason: () => undefined };
const traced_classes_LOST = { length: 0, reason: () => undefined };
/** The classes of one Test task. */
class TracedClasses {
    #parts;
    #keys;
    #groups = new Map();
    constructor(parts) {
        const { task, tests, shared, groups, codeOf } = parts;
        this.#parts = parts;
        const codeOfGroup = new Map();
        for (const group of groups) {
            const names = group.map(({ name }) => name).sort();
            const code = (0,base_digest/* digestOf */.ol)(group.map((test) => `${test.name} ${codeOf(test)}`).sort());
            for (const name of names) {
                this.#groups.set(name, names);
                if (names.length > 1)
                    codeOfGroup.set(name, code);
            }
        }
        const common = (0,facts/* keyOf */.TN)(`trace of ${task}`, shared);
        // A framework runs whatever a test class declares, so all of that counts.
        const keyFor = ({ name, files, types }) => (0,facts/* keyOf */.TN)(name, [], common, ...files, ...types.map(outlineOf), codeOfGroup.get(name) ?? '');
        this.#keys = new Map(tests.map((test) => [test.name, keyFor(test)]));
    }
    keyOf(name) {
        return this.#keys.get(name);
    }
    /** The class and those that it may share a container with. */
    groupOf(name) {
        return this.#groups.get(name) ?? [name];
    }
    /** Those with the class's trace key, newest first. */
    tracesOf(name, ledger) {
        const all = ledger.get('traces', plan_subjectOf(this.#parts.task, name)) ?? [];
        return all.filter(({ key }) => key === this.keyOf(name));
    }
    /** A class without a trace gets no verdict. */
    judge(names, ledger, reads) {
        const askers = (0,collections/* groupByEach */.AR)(names, (name) => new Set(this.tracesOf(name, ledger).flatMap(({ uses }) => uses.map(([id]) => id))));
        const search = (0,collections/* lazy */.RZ)(() => {
            const graph = this.#parts.graph();
            const roots = [...new Set(names.flatMap((name) => this.groupOf(name)))].map((name) => graph.rootOf(name));
            return { graph, reached: new ReachedUses(roots), values: this.#parts.values() };
        });
        const limitsIn = (id) => {
            const uses = unpack(id, ledger.get('recordings', id));
            if (!uses)
                return () => traced_classes_LOST;
            const { graph, reached, values } = search();
            const objections = objectionsTo(uses, values, graph.reach);
            const rootsOf = (name) => this.groupOf(name).map((each) => graph.rootOf(each));
            const found = reached.earliest(objections.reached, [...new Set(askers.get(id)?.flatMap(rootsOf))]);
            const { general } = objections;
            const ofAll = general
                ? { length: general.at, reason: () => ({ kind: 'changed', changes: [general.change], more: 0 }) }
                : NO_LIMIT;
            // What another class of its group has left in the container counts as the class's own.
            return (name) => [graph.rootOf(name), ...rootsOf(name)].reduce((least, root) => {
                const first = found.get(root);
                if (!first || first.mark.at >= least.length)
                    return least;
                const reason = () => first.mark.isChange ? { kind: 'reaches', chain: first.chain() } : undefined;
                return { length: first.mark.at, reason };
            }, ofAll);
        };
        const limits = new Map();
        const verdictOn = (name, trace) => {
            const change = reads.changeIn(trace.reads);
            if (change)
                return { reason: { kind: 'changed', changes: [change], more: 0 } };
            for (const [id, length] of trace.uses) {
                const limit = (0,collections/* getOrAdd */.PD)(limits, id, () => limitsIn(id))(name);
                if (limit.length < length)
                    return { reason: limit.reason() };
            }
            return { trace };
        };
        const verdicts = new Map();
        for (const name of names) {
            for (const trace of this.tracesOf(name, ledger)) {
                const verdict = verdictOn(name, trace);
                if ('trace' in verdict || !verdicts.has(name))
                    verdicts.set(name, verdict);
                if ('trace' in verdict)
                    break;
            }
        }
        return verdicts;
    }
}

// EXTERNAL MODULE: ./src/select/classes/classpath/class-hashes.ts
var class_hashes = __webpack_require__(68536);
;// CONCATENATED MODULE: ./src/select/classes/classpath/class-pool.ts



/** Some of the class paths of a pool. There is one object for each such set. */
class ClasspathSet {
    isSeveral;
    #bits;
    #covered = new Map();
    constructor(bits) {
        this.#bits = bits;
        this.isSeveral = (bits & (bits - 1n)) !== 0n;
    }
    covers(other) {
        return other === this || (0,collections/* getOrAdd */.PD)(this.#covered, other, () => (other.#bits & ~this.#bits) === 0n);
    }
}
/** The build's own classes on several class paths, so that each is indexed once. Lookups give names. */
class ClassPool {
    #byName = new Map();
    #inBundle = new Map();
    names;
    constructor(classpaths) {
        const presences = new Map();
        for (const [at, classpath] of classpaths.entries()) {
            for (const { bundle, owner } of classpath) {
                const presence = (0,collections/* getOrAdd */.PD)(presences, bundle, () => ({ bits: 0n, owners: new Set() }));
                presence.bits |= 1n << BigInt(at);
                presence.owners.add(owner);
            }
        }
        const copies = [...presences.keys()].flatMap((bundle) => Array.from(bundle.classes, ([path, type]) => ({ type, path, bundle })));
        const sets = new Map();
        const placeOf = rememberingLast((bundles) => {
            const each = bundles.flatMap((bundle) => presences.get(bundle) ?? []);
            const [owner = '', ...otherOwners] = new Set(each.flatMap(({ owners }) => [...owners]));
            const bits = each.reduce((all, presence) => all | presence.bits, 0n);
            const isOnce = each.reduce((total, presence) => total + presence.bits, 0n) === bits;
            const presentOn = () => (0,collections/* getOrAdd */.PD)(sets, bits.toString(32), () => new ClasspathSet(bits));
            return { owner, isOnce, presentOn: otherOwners.length === 0 ? presentOn() : undefined };
        });
        for (const [name, [first, ...rest]] of (0,collections/* groupBy */.$z)(copies, ({ type }) => type.name)) {
            if (!first)
                continue;
            const { owner, isOnce, presentOn } = placeOf([first, ...rest].map(({ bundle }) => bundle));
            const areAlike = rest.every(({ type }) => type === first.type);
            this.#byName.set(name, {
                copies: [first, ...rest],
                owner,
                isOnce,
                presentOn: areAlike ? presentOn : undefined,
            });
        }
        this.names = [...this.#byName.keys()];
    }
    get(name) {
        return this.#byName.get(name);
    }
    /** The classes of a bundle that no class path has twice, and the names of the rest. */
    contentsOf(bundle) {
        return (0,collections/* getOrAdd */.PD)(this.#inBundle, bundle, () => {
            const types = [...bundle.classes.values()];
            const isAlone = ({ name }) => this.get(name)?.isOnce === true;
            return {
                alone: types.filter(isAlone),
                repeated: types.flatMap((type) => (isAlone(type) ? [] : type.name)),
            };
        });
    }
    byPackage = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.names, base_paths/* parentOf */.gN));
    bySimpleName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.names, base_paths/* baseName */.Fl));
    byOutermost = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.names, jvm_names/* outermost */.J9));
    byFlatName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.names, jvm_names/* flatten */.Bq));
    tree = (0,collections/* lazy */.RZ)(() => new base_paths/* PathIndex */.EG(this.names));
    /** How flat names begin, such as `com/`. */
    starts = (0,collections/* lazy */.RZ)(() => [...new Set([...this.byFlatName().keys()].map((name) => name.slice(0, name.indexOf('/') + 1)))].filter((start) => start !== ''));
    longestName = (0,collections/* lazy */.RZ)(() => this.names.reduce((longest, name) => Math.max(longest, name.length), 0));
    byStaticMethod = (0,collections/* lazy */.RZ)(() => (0,collections/* groupByEach */.AR)(this.names, (name) => {
        const methods = this.get(name)?.copies.flatMap(({ type }) => type.methods) ?? [];
        return new Set(methods.filter((method) => method.isStatic).map((method) => method.name));
    }));
}
/** Classes that follow each other are nearly always in the same bundles. */
function rememberingLast(make) {
    let last;
    return (keys) => {
        if (last?.keys.length !== keys.length || last.keys.some((key, at) => key !== keys[at]))
            last = { keys, value: make(keys) };
        return last.value;
    };
}

;// CONCATENATED MODULE: ./src/select/classes/classpath/class-sources.ts




/** The classes on one class path, which must be one of the pool's. */
function onClasspath(bundles, pool = new ClassPool([bundles])) {
    const places = new Map(bundles.map(({ bundle }, at) => [bundle, at]).reverse());
    const placeOf = ({ bundle }) => places.get(bundle) ?? -1;
    const copiesOf = (name) => (pool.get(name)?.copies ?? [])
        .filter((copy) => placeOf(copy) >= 0)
        .sort((a, b) => placeOf(a) - placeOf(b));
    const merged = new Map();
    const get = (name) => {
        const found = pool.get(name);
        if (!found)
            return undefined;
        if (!found.presentOn)
            return (0,collections/* getOrAdd */.PD)(merged, name, () => mergeAll(copiesOf(name)));
        for (const { bundle, type } of found.copies)
            if (places.has(bundle))
                return type;
        return undefined;
    };
    return {
        pool,
        get,
        ownerOf: ({ name }) => {
            const found = pool.get(name);
            if (found?.presentOn)
                return found.owner;
            const [first] = copiesOf(name);
            return (first && bundles[placeOf(first)]?.owner) ?? '';
        },
        all: (0,collections/* lazy */.RZ)(() => {
            const contents = [...places.keys()].reverse().map((bundle) => pool.contentsOf(bundle));
            const repeated = [...new Set(contents.flatMap((each) => each.repeated))];
            const all = repeated.flatMap((name) => get(name) ?? []);
            for (const { alone } of contents)
                for (const type of alone)
                    all.push(type);
            return all;
        }),
    };
}
/** All that any class path of the pool has. Its list holds each version of a class by itself. */
function onAnyClasspath(pool) {
    const merged = new Map();
    return {
        pool,
        get: (name) => {
            const found = pool.get(name);
            if (!found || found.presentOn)
                return found?.copies[0].type;
            return (0,collections/* getOrAdd */.PD)(merged, name, () => mergeAll(found.copies));
        },
        ownerOf: ({ name }) => pool.get(name)?.owner ?? '',
        all: (0,collections/* lazy */.RZ)(() => [
            ...new Set(pool.names.flatMap((name) => pool.get(name)?.copies.map(({ type }) => type) ?? [])),
        ]),
    };
}
function mergeAll([first, ...rest]) {
    // A project's classes and its jar are often on one class path.
    if (rest.every(({ type }) => type === first?.type))
        return first?.type;
    return first && rest.reduce((all, { type, path }) => merge(all, type, path), first.type);
}
/** One name may occur twice on a class path, or once per Java release in a jar. All versions count. */
function merge(first, second, path) {
    const both = (pick) => [...pick(first), ...pick(second)];
    const versions = (0,collections/* groupBy */.$z)(both((type) => type.methods), class_index/* signatureOf */.yK);
    // Which version holds which method matters, so the header stands for all of them.
    const hash = (0,base_digest/* digestOf */.ol)([
        path,
        ...both((type) => [type.header.hash, ...type.methods.map((method) => method.hash)]),
    ]);
    return {
        ...first,
        declaration: hash,
        isAbstract: first.isAbstract && second.isAbstract,
        interfaces: [...first.interfaces, ...(0,class_index/* supertypesOf */.SU)(second)],
        memberClasses: both((type) => type.memberClasses),
        permittedSubclasses: both((type) => type.permittedSubclasses),
        metadataTypes: both((type) => type.metadataTypes),
        supertypeArguments: both((type) => type.supertypeArguments),
        fields: both((type) => type.fields),
        // The versions of a method have one entry in a baseline, so they get one hash.
        methods: [...versions.values()].flatMap((same) => {
            const hash = (0,base_digest/* digestOf */.ol)(same.map((method) => method.hash));
            return same.map((method) => ({ ...method, hash }));
        }),
        parameterNames: (0,base_digest/* digestOf */.ol)(both((type) => [type.parameterNames])),
        header: {
            hash,
            types: both((type) => type.header.types),
            literals: both((type) => type.header.literals),
            calls: both((type) => type.header.calls),
            strings: both((type) => type.header.strings),
            annotations: both((type) => type.header.annotations),
        },
    };
}

;// CONCATENATED MODULE: ./src/select/classes/classpath/duplicate-classes.ts
// If two projects, or a project and a library, have a class of one name, the first on the class path is loaded.
// The hash of a class does not say where it lies, so without these facts a copy could come or go and change no key.


/** The classes of a library that the build has too. */
const oursIn = (0,memoize/* memoizePair */.z)((pool, entries) => {
    const names = entries.flatMap((entry) => entry.endsWith('.class') ? entry.slice(0, -'.class'.length) : []);
    return new Set(names.filter((name) => pool.get(name)));
});
/** For each class of the build that is on this class path more than once, who holds it, in order. */
function duplicateClassFacts(classpath, pool, ownerOf) {
    const suspects = new Set(classpath.flatMap((entry) => 'bundle' in entry
        ? pool.contentsOf(entry.bundle).repeated.filter((name) => !pool.get(name)?.presentOn)
        : [...oursIn(pool, entry.entries)]));
    return [...suspects].sort().flatMap((name) => {
        const holding = classpath.filter((entry) => 'bundle' in entry ? entry.bundle.classes.has(`${name}.class`) : oursIn(pool, entry.entries).has(name));
        const holders = new Set(holding.map((entry) => ('bundle' in entry ? `/${ownerOf(entry.path)}` : (0,base_paths/* baseName */.Fl)(entry.path))));
        const isDuplicate = holders.size > 1 && holding.some((entry) => 'bundle' in entry);
        return isDuplicate ? [[`the holders of ${name}`, [...holders].join('\n')]] : [];
    });
}

;// CONCATENATED MODULE: ./src/select/classes/members.ts




const TESTNG_TEST = 'org/testng/annotations/Test';
const TESTNG_OTHER = /^org\/testng\/annotations\/(Before|After|DataProvider$|Factory$)/;
/** These frameworks also run an override that does not repeat the annotation. */
const OUTLASTS_OVERRIDE = new Set(['org/junit/Test', TESTNG_TEST]);
/** The class itself first, then the concrete classes nested in it or in its supertypes that may run tests. */
function membersOf(test, classes) {
    const isTop = (type) => (0,jvm_names/* dotted */.Bs)(type.name) === test.name;
    const isDeclared = (type) => classes.get(type.enclosing)?.memberClasses.includes(type.name) === true;
    const isInherited = (type) => classes.withMetaAnnotations(type.header.annotations).includes('org/junit/jupiter/api/Nested');
    const nested = test.types.filter((type) => !type.isAbstract &&
        isDeclared(type) &&
        ((0,jvm_names/* dotted */.Bs)((0,jvm_names/* outermost */.J9)(type.name)) === test.name || isInherited(type)) &&
        (0,test_classes/* mayBeTest */.j_)(type, classes));
    return [...test.types.filter(isTop), ...nested].map((type) => memberOf(type, classes));
}
function memberOf(type, classes) {
    const superclasses = (0,collections/* closure */.Cx)([type], (each) => [classes.get(each.superName) ?? []].flat());
    // A method of a superclass wins over one of an interface.
    const declared = [...new Set([...superclasses, ...classes.lineage(type)])].flatMap((owner) => owner.methods
        .filter((method) => !method.isStatic && !method.isSynthetic && method.name !== '<init>')
        .map((method) => ({ owner, method })));
    const versions = (0,collections/* groupBy */.$z)(declared, ({ method }) => (0,class_index/* signatureOf */.yK)(method));
    const isJUnit3 = classes
        .librarySupertypes(type)
        .some((name) => name.endsWith('TestCase') && !name.startsWith('java/'));
    const isMarkedWhole = (owner) => classes.lineage(owner).some((each) => each.header.annotations.includes(TESTNG_TEST));
    const isTest = (method) => {
        const all = versions.get((0,class_index/* signatureOf */.yK)(method)) ?? [];
        return (classes.withMetaAnnotations(method.annotations).some((name) => test_classes/* TEST_ANNOTATION */.pn.test(name)) ||
            all.some((each) => each.method.annotations.some((name) => OUTLASTS_OVERRIDE.has(name))) ||
            (isJUnit3 && method.isPublic && method.name.startsWith('test') && method.descriptor === '()V') ||
            (method.isPublic &&
                method.descriptor.endsWith(')V') &&
                !method.annotations.some((name) => TESTNG_OTHER.test(name)) &&
                all.some(({ owner }) => isMarkedWhole(owner))));
    };
    return {
        className: (0,jvm_names/* dotted */.Bs)(type.name),
        methods: [...versions.values()].flatMap(([first]) => first?.method ?? []),
        isTest,
    };
}

;// CONCATENATED MODULE: ./src/select/classes/declared-tests.ts



/** These stand for tests that are no methods of the class. */
const RUNS_OTHERS = /^(org\/junit\/(runners\/Suite\$SuiteClasses|platform\/suite\/api\/Suite)|com\/tngtech\/archunit\/junit\/AnalyzeClasses)$/;
const TAG = /\/(Tags?|Category)$/;
/** An annotation from any other library may be composed of a tag. */
const PLAIN = /^(org\/junit|java|kotlin)\//;
/** What the bytecode says about the tests of a class, so that a run that reports none of them is noticed. */
function declaredTests(test, classes) {
    const all = classes.withMetaAnnotations(test.types.flatMap(class_index/* partsOf */.CI).flatMap((code) => code.annotations));
    // The tests of an abstract class run as those of its subclasses.
    const members = membersOf(test, classes).filter(({ className }) => !classes.get(className.replaceAll('.', '/'))?.isAbstract);
    const methods = members.flatMap(({ methods, isTest }) => methods.filter(isTest));
    const engines = methods
        .filter((method) => !mayBeTurnedOff(method))
        // Without an annotation of its own, it is a test by its name, its class or the method that it overrides.
        .map(({ annotations }) => engineOf(annotations.length > 0 ? classes.withMetaAnnotations(annotations) : all));
    // A runner may find tests of any kind.
    if (all.includes('org/junit/runner/RunWith'))
        engines.push('junit-vintage');
    const hasOthers = all.some((name) => RUNS_OTHERS.test(name)) ||
        (methods.length === 0 && test.types.some((type) => !type.isAbstract && (0,test_classes/* holdsTests */.S1)(type, classes)));
    return {
        engines: [...new Set(hasOthers ? [...engines, 'other'] : engines)],
        tagged: hasOthers || all.some((name) => TAG.test(name) || !(PLAIN.test(name) || classes.get(name))),
    };
}
/** TestNG does not report such a test, not even as skipped. */
function mayBeTurnedOff({ annotations, annotationElements }) {
    return (annotationElements.includes('org/testng/annotations/Test.enabled') ||
        annotations.includes('org/testng/annotations/Ignore'));
}
function engineOf(annotations) {
    const has = (prefix) => annotations.some((name) => name.startsWith(prefix));
    if (has('org/junit/jupiter/'))
        return 'junit-jupiter';
    if (has('org/testng/'))
        return 'testng';
    return has('org/junit/') || annotations.length === 0 ? 'junit-vintage' : 'other';
}

// EXTERNAL MODULE: ./src/select/rules/table.ts + 4 modules
var table = __webpack_require__(69676);
// EXTERNAL MODULE: ./src/select/classes/graph/reach.ts + 1 modules
var reach = __webpack_require__(61038);
;// CONCATENATED MODULE: ./src/select/classes/graph/class-graph.ts
// Where each part of a class leads: to what its bytecode names, and to what the widening rules add.





/** The graph of one class path, with the nodes of its tests. */
class ClassGraph extends reach/* Reach */.E {
    #hooks;
    constructor(classes, runtime, rules) {
        super(classes, runtime);
        this.#hooks = byHook(rules);
    }
    /** What every test of the task reaches. */
    get shared() {
        return this.node('shared', () => ({
            title: 'what all tests of the task share',
            hash: '',
            edges: () => this.#edges()
                .widen('forAll', (rule) => rule.forAll?.(this))
                .toArray(),
        }));
    }
    /** A class that a framework runs. */
    tested(type) {
        return this.node(`tested ${type.name}`, () => ({
            title: (0,jvm_names/* dotted */.Bs)(type.name),
            hash: '',
            edges: () => this.#edges().ofTested(type).toArray(),
        }));
    }
    test(test) {
        return this.node(`test ${test.name}`, () => ({
            title: test.name,
            hash: (0,base_digest/* digestOf */.ol)(test.files),
            edges: () => this.#edges()
                .add(test.types.map((type) => this.tested(type)))
                .widen('onTest', (rule) => rule.onTest?.(test, this))
                .add([this.shared])
                .toArray(),
        }));
    }
    edgesOf({ type, part }) {
        return this.#edges().ofPart(type, part).toArray();
    }
    #edges() {
        return new Edges(this, this.#hooks);
    }
}
/** The rules that have a hook, for each hook. */
function byHook(rules) {
    const having = (hook) => rules.filter((rule) => hook in rule);
    return {
        inCode: having('inCode'),
        onUse: having('onUse'),
        onOpen: having('onOpen'),
        onTest: having('onTest'),
        forAll: having('forAll'),
    };
}
/** Gathers the edges of one node. */
class Edges {
    #reach;
    #hooks;
    #list = [];
    constructor(reach, hooks) {
        this.#reach = reach;
        this.#hooks = hooks;
    }
    /** A copy, since an array that has grown keeps spare room, and there are a million of them. */
    toArray() {
        return this.#list.slice();
    }
    add(targets) {
        for (const target of targets)
            this.#add(target);
        return this;
    }
    widen(hook, apply) {
        for (const rule of this.#hooks[hook]) {
            for (const target of apply(rule) ?? []) {
                if (!target)
                    continue;
                const { to, when } = 'to' in target ? target : { to: target, when: undefined };
                this.#list.push({ to, when, rule: rule.name });
            }
        }
        return this;
    }
    ofPart(type, part) {
        if (part === 'used')
            return this.#used(type);
        if (part === 'open')
            return this.#open(type);
        const used = this.#reach.part(type, 'used');
        this.#code(part, type);
        if (!this.#list.includes(used))
            this.#list.push(used);
        return this;
    }
    /** A framework calls any member of a test class, and makes or mocks the types of annotated ones. */
    ofTested(type) {
        const injected = [
            ...type.fields.filter((field) => field.annotated),
            ...type.methods.filter((method) => method.annotations.length > 0 || (method.name === '<init>' && type.enclosing === undefined)),
        ];
        this.#members(type);
        return this.add(injected.flatMap((member) => member.signatureTypes).map((name) => this.#reach.open(name)));
    }
    #used(type) {
        const reach = this.#reach;
        for (const method of type.methods)
            if ((0,class_hashes/* goesWithClass */.VO)(method))
                this.#add(reach.method(type, method));
        this.#code(headerInUse(type), type);
        for (const parent of (0,class_index/* supertypesOf */.SU)(type))
            this.#add(reach.used(parent));
        return this.widen('onUse', (rule) => rule.onUse?.(type, reach));
    }
    #open(type) {
        const reach = this.#reach;
        const related = new Set([
            ...(0,class_index/* supertypesOf */.SU)(type),
            ...type.memberClasses,
            ...type.permittedSubclasses,
            ...type.metadataTypes,
        ]);
        for (const member of [...type.fields, ...type.methods])
            for (const name of member.signatureTypes)
                related.add(name);
        this.#members(type);
        if (holdsOnlyConstants(type))
            this.#code(type.header, type);
        for (const name of related)
            this.#add(reach.open(name));
        return this.widen('onOpen', (rule) => rule.onOpen?.(type, reach));
    }
    #members(type) {
        for (const method of type.methods)
            this.#add(this.#reach.method(type, method));
        this.#add(this.#reach.used(type.name));
    }
    #code(code, owner) {
        const reach = this.#reach;
        for (const call of code.calls)
            for (const { type, method } of reach.classes.resolve(call))
                this.#add(reach.method(type, method));
        for (const name of code.types)
            this.#add(reach.used(name));
        this.widen('inCode', (rule) => rule.inCode?.(code, owner, reach));
    }
    #add(target) {
        if (target)
            this.#list.push('to' in target ? target : { to: target });
    }
}
const HOLDS_NO_NAME = /^(java\/lang\/|kotlin\/(Metadata|Deprecated)$)/;
/**
 * Whether the strings in a class's header are all `static final` constants, and none is an annotation's value.
 * The compiler copies a constant into its users, so only reflection reads the original.
 */
function holdsOnlyConstants({ header }) {
    return header.strings.length > 0 && header.annotations.every((name) => HOLDS_NO_NAME.test(name));
}
function headerInUse(type) {
    return holdsOnlyConstants(type) ? { ...type.header, strings: [] } : type.header;
}

;// CONCATENATED MODULE: ./src/select/classes/graph/subgraph.ts


/** A node that is not hashed yet. */
class Frame {
    node;
    place;
    firstBelow;
    edges;
    /** The lowest place on the stack of unfinished nodes that it leads back to. */
    low;
    next = 0;
    constructor(node, place, 
    /** Where the closures below it start on their stack. */
    firstBelow) {
        this.node = node;
        this.place = place;
        this.firstBelow = firstBelow;
        this.edges = node.edges();
        this.low = place;
    }
}
/**
 * The edges that a test with given behaviours follows. Each strongly connected component is hashed once, from
 * its members and the components below it, so all tests together cost one pass over the graph.
 */
class Subgraph {
    behaviours;
    shared;
    /** The nodes whose closure was reused, and their counterparts. */
    counterparts = new Map();
    #isAssumed;
    /** In the order of finishing, so each component comes after all below it. */
    #done = new Map();
    constructor(behaviours, isAssumed, shared) {
        this.behaviours = behaviours;
        this.#isAssumed = isAssumed;
        this.shared = shared;
    }
    of(start) {
        const closure = this.#done.get(start) ?? this.#reuse(start) ?? this.#explore(start);
        if (!closure)
            throw new Error(`${start.id} was not hashed`);
        return closure;
    }
    /** Those hashed so far and not reused, each after all that it leads to. */
    *components() {
        let members = [];
        let last;
        for (const [node, closure] of this.#done) {
            if (this.counterparts.has(node))
                continue;
            if (closure !== last && last) {
                yield members;
                members = [];
            }
            members.push(node);
            last = closure;
        }
        if (last)
            yield members;
    }
    #reuse(node) {
        const reused = this.shared?.reuse(node);
        if (!reused)
            return undefined;
        this.counterparts.set(node, reused[0]);
        this.#done.set(node, reused[1]);
        return reused[1];
    }
    /** Tarjan's algorithm, without recursion, because call chains can be deeper than the stack. */
    #explore(start) {
        const unfinished = [];
        const places = new Map();
        const path = [];
        const below = [];
        const enter = (node) => {
            const frame = new Frame(node, unfinished.length, below.length);
            places.set(node, frame.place);
            unfinished.push(frame);
            path.push(frame);
        };
        enter(start);
        for (let frame = path.at(-1); frame; frame = path.at(-1)) {
            const edge = frame.edges[frame.next++];
            if (!edge) {
                path.pop();
                const caller = path.at(-1);
                if (frame.low === frame.place) {
                    const closure = this.#finish(unfinished.splice(frame.place), below.splice(frame.firstBelow));
                    below.push(closure);
                }
                else if (caller)
                    caller.low = Math.min(caller.low, frame.low);
            }
            else if ((0,graph_node/* isFollowed */.b)(edge, this.behaviours)) {
                const { to } = edge;
                const done = this.#done.get(to);
                const place = done ? undefined : places.get(to);
                const closure = done ?? (place === undefined ? this.#reuse(to) : undefined);
                if (closure)
                    below.push(closure);
                else if (place === undefined)
                    enter(to);
                else
                    frame.low = Math.min(frame.low, place);
            }
        }
        return below.pop();
    }
    #finish(members, below) {
        const lines = [];
        const assumed = [];
        let shown = 0;
        let asked = 0;
        for (const { node, edges } of members) {
            const { id, hash } = node;
            lines.push(`${id.length} ${hash.length} ${id}${hash}`);
            if (this.#isAssumed?.(node))
                assumed.push(node);
            shown |= node.behaviour ?? 0;
            for (const edge of edges)
                asked |= edge.when ?? 0;
        }
        const hashes = [];
        let assumptions;
        for (const closure of below.length > 1 ? new Set(below) : below) {
            hashes.push(closure.hash);
            shown |= closure.shown;
            asked |= closure.asked;
            if (closure.assumptions && this.#isAssumed)
                (assumptions ??= new Set()).add(closure.assumptions);
        }
        // No two graphs give the same text: each line states its lengths, and all hashes are equally long.
        const hash = (0,base_digest/* digestOfBytes */.by)(`${lines.length} ${lines.sort().join('')}${hashes.sort().join('')}`);
        const closure = { hash, shown, asked, assumptions: subgraph_joined(assumed, assumptions) };
        for (const { node } of members)
            this.#done.set(node, closure);
        return closure;
    }
}
function subgraph_joined(own, below) {
    if (own.length > 0 || (below && below.size > 1))
        return { own, below: [...(below ?? [])] };
    return below && [...below][0];
}

;// CONCATENATED MODULE: ./src/select/classes/graph/closure-hashes.ts


/** Hashes all that a node reaches, given the behaviours that it turns out to have. */
class ClosureHashes {
    #options;
    #subgraphs = new Map();
    #verdicts = new Map();
    constructor(options = {}) {
        this.#options = options;
    }
    of(start) {
        // The edges that one behaviour opens may lead to code with another, so this repeats until none is new.
        for (let behaviours = 0;;) {
            const { hash, shown, asked } = this.subgraph(behaviours).of(start);
            if ((shown & asked) === behaviours)
                return { hash, behaviours };
            behaviours = shown & asked;
        }
    }
    subgraph(behaviours) {
        return (0,collections/* getOrAdd */.PD)(this.#subgraphs, behaviours, () => {
            const { isAssumed, reuse } = this.#options;
            if (!reuse)
                return new Subgraph(behaviours, isAssumed, undefined);
            const subgraph = reuse.from.subgraph(behaviours);
            const hashed = (node) => {
                const counterpart = reuse.counterpartOf(node);
                const closure = counterpart && subgraph.of(counterpart);
                return closure && (!closure.assumptions || this.#areConfirmed(closure.assumptions, reuse))
                    ? [counterpart, closure]
                    : undefined;
            };
            return new Subgraph(behaviours, isAssumed, { subgraph, reuse: hashed });
        });
    }
    /** Whether all of the assumptions are right. Without recursion, because they can nest deeper than the stack. */
    #areConfirmed(all, reuse) {
        const verdicts = this.#verdicts;
        const path = [];
        for (let assumptions = all; assumptions;) {
            if (!verdicts.has(assumptions)) {
                path.push({ assumptions, next: 0 });
                if (!assumptions.own.every((node) => reuse.confirms(node)))
                    verdicts.set(assumptions, false);
            }
            if (verdicts.get(assumptions) === false) {
                for (const above of path)
                    verdicts.set(above.assumptions, false);
                return false;
            }
            assumptions = undefined;
            for (let top = path.at(-1); top; top = path.at(-1)) {
                assumptions = top.assumptions.below[top.next++];
                if (assumptions)
                    break;
                verdicts.set(top.assumptions, true);
                path.pop();
            }
        }
        return true;
    }
}

// EXTERNAL MODULE: ./src/select/rules/companions.ts
var companions = __webpack_require__(60137);
// EXTERNAL MODULE: ./src/select/rules/files/named-paths.ts + 1 modules
var named_paths = __webpack_require__(89334);
// EXTERNAL MODULE: ./src/select/rules/resources.ts + 1 modules
var resources = __webpack_require__(23465);
;// CONCATENATED MODULE: ./src/select/classes/graph/rule-prefilter.ts
// Some rules look every class up in their task's resources or settings, and nearly always find nothing. As the answer
// depends on the task, no node could be shared. So they are first asked once, with all tasks' resources together.











/**
 * More classes, resources or settings must never make one of these find less. Only then does finding nothing for
 * all tasks together prove that there is nothing for any one.
 */
const PREFILTERED = new Set([
    companions/* namingConvention */.A,
    resources/* serviceProvider */.bR,
    resources/* resourceNamesClass */.LD,
    named_paths/* settingNamesFile */.$S,
]);
function prefilteredRules(pool, tasks, resources, keys) {
    const allTasks = (0,collections/* lazy */.RZ)(() => {
        const labels = tasks.flatMap((task) => Object.keys(task.settings));
        const runtime = {
            task: { ...tasks[0], settings: Object.fromEntries(labels.map((label) => [label, `${base_paths/* ROOT_MARK */.fK}/`])) },
            workingDir: '',
            resources: resources(),
            libraries: [],
            testTypes: new Set(),
            files: repositoryFiles(keys),
            toolFiles: keys.files.tools,
            outputs: { names: new file_names/* FileNames */.lu([], keys.workspace.root), idOf: () => '' },
            textOf: () => undefined,
        };
        return new ClassGraph(new class_index/* ClassIndex */.NS(onAnyClasspath(pool)), runtime, table/* RULES */.y);
    });
    const prefilter = (ask, reach) => ask(allTasks())?.some(Boolean) ? (ask(reach) ?? []) : [];
    return table/* RULES */.y.map((rule) => {
        if (!PREFILTERED.has(rule))
            return rule;
        const filtered = { ...rule };
        if (rule.inCode)
            filtered.inCode = (code, owner, reach) => prefilter((where) => rule.inCode?.(code, owner, where), reach);
        if (rule.onUse)
            filtered.onUse = (type, reach) => prefilter((where) => rule.onUse?.(type, where), reach);
        if (rule.onOpen)
            filtered.onOpen = (type, reach) => prefilter((where) => rule.onOpen?.(type, where), reach);
        return filtered;
    });
}

;// CONCATENATED MODULE: ./src/select/classes/graph/task-independent-graph.ts
// Finds the edges that are the same for several Test tasks. The rules run unchanged, against a class path and a
// runtime that answer only what is the same for all of those tasks, and throw on any other question.





/** Made once, since a stack trace would cost more than the work that is given up. */
const DIFFERS = new Error('The answer differs between Test tasks');
function giveUp() {
    throw DIFFERS;
}
/** The only answer that holds for all tasks is that a string names no file from any working directory. */
function commonFiles(tasks, keys) {
    const workingDirs = tasks.map((task) => task.test?.workingDir ?? '');
    const resolving = (names) => {
        const narrow = (0,collections/* lazy */.RZ)(() => names().narrowing(workingDirs));
        return (mentions) => (mentions.strings.length > 0 && narrow()(mentions) ? giveUp() : []);
    };
    const outputs = () => new file_names/* FileNames */.lu(keys.graph.tasks.flatMap((task) => task.outputs), keys.workspace.root);
    return {
        files: {
            names: {
                resolve: resolving(() => keys.names),
                hasFileNamed: (name) => keys.names.hasFileNamed(name),
                filesUnder: giveUp,
            },
            idOf: giveUp,
        },
        toolFiles: keys.files.tools,
        outputs: {
            names: { resolve: resolving(outputs), hasFileNamed: giveUp, filesUnder: giveUp },
            idOf: giveUp,
        },
        textOf: giveUp,
    };
}
/** It may be passed on to `resolve`. Any other use gives up. */
const SOME_FOLDER = new Proxy({}, { get: giveUp });
class TaskIndependentGraph extends ClassGraph {
    #partOf;
    constructor(pool, presentOn, files, rules, partOf) {
        const classes = new class_index/* ClassIndex */.NS({
            pool,
            get: (name) => {
                const found = pool.get(name);
                return found && (found.presentOn?.covers(presentOn) ? found.copies[0].type : giveUp());
            },
            ownerOf: ({ name }) => pool.get(name)?.owner ?? '',
            all: giveUp,
        });
        const runtime = {
            ...files,
            workingDir: SOME_FOLDER,
            testTypes: testTypesIn(classes),
            get task() {
                return giveUp();
            },
            get resources() {
                return giveUp();
            },
            get libraries() {
                return giveUp();
            },
        };
        super(classes, runtime, rules);
        this.#partOf = partOf;
    }
    part(type, part) {
        return this.#partOf(type, part) ?? giveUp();
    }
    node() {
        return giveUp();
    }
    /** Undefined if they may differ between the tasks. */
    commonEdgesOf(node) {
        try {
            return this.edgesOf(node);
        }
        catch (error) {
            if (error === DIFFERS)
                return undefined;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/select/classes/graph/cross-task-graph.ts









/** The tasks' own graphs stay in memory up to this size. The others are made again to explain a change. */
const MOST_KEPT_NODES = 300_000;
/**
 * What the Test tasks of a build have in common: one graph, hashed once, for the classes that are on several
 * class paths. It only saves work. A key is the same with it as without, whichever other tasks there are.
 *
 * Where a node's edges may differ between tasks, it is assumed to have those of the first task that asks. Another
 * task reuses a hash only after it has confirmed every such node below it, or its key could miss an edge.
 */
class CrossTaskGraph {
    pool;
    #assumed = new Set();
    #nodes = new class_node/* ClassNodes */.u(this);
    #hashes = new ClosureHashes({ isAssumed: (node) => this.#assumed.has(node) });
    #graphs = new Map();
    #files;
    #rules;
    #lastAsking;
    #kept = 0;
    constructor(classpaths, keys) {
        const [first, ...others] = classpaths.keys();
        const bundles = new Set([...classpaths.values()].flat().map(({ bundle }) => bundle));
        const resources = () => [...bundles].flatMap((bundle) => [...bundle.resources]);
        this.pool = new ClassPool([...classpaths.values()]);
        this.#files = commonFiles([...classpaths.keys()], keys);
        this.#rules =
            first && others.length > 0 ? prefilteredRules(this.pool, [first, ...others], resources, keys) : table/* RULES */.y;
    }
    /** The graph of one of the tasks, and its hashes. */
    graphOf(classes, runtime) {
        const reach = new OneTaskGraph(classes, runtime, this.#rules, (node) => {
            const counterpart = this.#counterpartOf(node, reach);
            if (!counterpart || this.#assumed.has(counterpart))
                return undefined;
            // Only working them out shows whether they are assumed.
            const edges = counterpart.edges();
            return this.#assumed.has(counterpart) ? undefined : edges;
        });
        const reuse = {
            from: this.#hashes,
            counterpartOf: (node) => this.#counterpartOf(node, reach),
            confirms: (node) => {
                const [assumed, found] = [node.edges(), this.#edgesIn(reach, node)];
                const isSame = (edge, at) => edge.to === assumed[at]?.to && edge.when === assumed[at].when && edge.rule === assumed[at].rule;
                return found?.length === assumed.length && found.every(isSame);
            },
        };
        return { reach, hashes: new ClosureHashes({ reuse }) };
    }
    /** Whether there is room to keep a task's graph. */
    keeps(reach) {
        if (this.#kept > 0 && this.#kept + reach.size > MOST_KEPT_NODES)
            return false;
        this.#kept += reach.size;
        return true;
    }
    edgesOf(node) {
        const presentOn = this.pool.get(node.type.name)?.presentOn;
        const common = presentOn && this.#independentGraph(presentOn).commonEdgesOf(node);
        if (common)
            return common;
        this.#assumed.add(node);
        return (this.#lastAsking && this.#edgesIn(this.#lastAsking, node)) ?? [];
    }
    groupOf(type) {
        return (0,class_hashes/* groupOf */.F8)(type, this.pool.get(type.name)?.owner ?? '');
    }
    #independentGraph(presentOn) {
        const partOf = (type, part) => this.#partOf(type, part);
        return (0,collections/* getOrAdd */.PD)(this.#graphs, presentOn, () => new TaskIndependentGraph(this.pool, presentOn, this.#files, this.#rules, partOf));
    }
    #partOf(type, part) {
        const isCommon = () => this.pool.get(type.name)?.presentOn?.isSeveral;
        return this.#nodes.find(type, part) ?? (isCommon() ? this.#nodes.add(type, part) : undefined);
    }
    #counterpartOf(node, asking) {
        this.#lastAsking = asking;
        return node instanceof class_node/* ClassNode */.L ? this.#partOf(node.type, node.part) : undefined;
    }
    /** A shared node's edges in one task. Undefined if the task lacks it, or if one leads to an unshared node. */
    #edgesIn(reach, node) {
        if (!(node instanceof class_node/* ClassNode */.L) || reach.classes.get(node.type.name) !== node.type)
            return undefined;
        const edges = [];
        for (const { to, when, rule } of reach.part(node.type, node.part).edges()) {
            const counterpart = to.behaviour ? to : this.#counterpartOf(to, reach);
            if (!counterpart)
                return undefined;
            edges.push({ to: counterpart, when, rule });
        }
        return edges;
    }
}
/** It copies the edges that are the same for all tasks, in place of running the rules again. */
class OneTaskGraph extends ClassGraph {
    #commonEdgesOf;
    constructor(classes, runtime, rules, commonEdgesOf) {
        super(classes, runtime, rules);
        this.#commonEdgesOf = commonEdgesOf;
    }
    edgesOf(node) {
        const copied = this.#commonEdgesOf(node)?.map((edge) => {
            if (!(edge.to instanceof class_node/* ClassNode */.L))
                return edge;
            const to = this.part(edge.to.type, edge.to.part);
            return edge === edge.to ? to : { to, when: edge.when, rule: edge.rule };
        });
        return copied ?? super.edgesOf(node);
    }
}

;// CONCATENATED MODULE: ./src/select/classes/graph/chains.ts
// The chains that `ripple why` shows, from a change to a test. They only explain: keys decide what runs.




const ARRIVED = { length: 0, edge: undefined, next: undefined };
/** The shortest chain from a change since the baseline to a node that the subgraph has hashed. */
function chainSince(baseline, start, subgraph) {
    const [changed, lostPart] = searchesOf(baseline);
    const first = changed.stepOf(start, subgraph) ?? lostPart.stepOf(start, subgraph);
    if (!first)
        return undefined;
    const links = [];
    let { title } = start;
    for (let step = first; step; step = step.next) {
        const rule = step.edge?.rule;
        // A class is several nodes, which read as one.
        if (links.at(-1)?.title === title && links.at(-1)?.rule === undefined)
            links.pop();
        links.push(rule === undefined ? { title } : { title, rule });
        title = step.edge?.to.title ?? '';
    }
    return links.reverse();
}
const searchesOf = (0,memoize/* memoize */.B)((baseline) => {
    const differs = ([group, label, value]) => baseline.get(group)?.[label] !== (0,facts/* brief */.dh)(value);
    return [
        new Search(({ fact, hash }) => fact !== undefined && differs([...fact, hash])),
        new Search(({ outline }) => outline !== undefined && differs(outline())),
    ];
});
/** One pass over a subgraph serves all of its nodes, and one over a shared subgraph serves all tasks. */
class Search {
    #isChanged;
    #steps = (0,memoize/* memoize */.B)((subgraph) => this.#search(subgraph));
    constructor(isChanged) {
        this.#isChanged = isChanged;
    }
    stepOf(node, subgraph) {
        return this.#steps(subgraph).get(node);
    }
    #search(subgraph) {
        const steps = new Map();
        for (const [node, counterpart] of subgraph.counterparts) {
            const step = subgraph.shared && this.stepOf(counterpart, subgraph.shared.subgraph);
            if (step)
                steps.set(node, step);
        }
        for (const members of subgraph.components()) {
            for (const node of members) {
                if (this.#isChanged(node))
                    steps.set(node, ARRIVED);
                else
                    for (const edge of node.edges())
                        if ((0,graph_node/* isFollowed */.b)(edge, subgraph.behaviours))
                            chains_shorten(steps, node, edge);
            }
            if (members.length > 1 && members.some((node) => steps.has(node)))
                spread(steps, members, subgraph.behaviours);
        }
        return steps;
    }
}
/** Takes the edge if it is the best way so far, and says whether it was. */
function chains_shorten(steps, from, edge) {
    const next = steps.get(edge.to);
    if (!next || next.length + 1 >= (steps.get(from)?.length ?? Infinity))
        return false;
    steps.set(from, { length: next.length + 1, edge, next });
    return true;
}
/** Passes the ways that the members of a cycle know on to each other. */
function spread(steps, members, behaviours) {
    const users = new Map();
    for (const from of members)
        for (const edge of from.edges())
            if ((0,graph_node/* isFollowed */.b)(edge, behaviours))
                (0,collections/* getOrAdd */.PD)(users, edge.to, () => []).push([from, edge]);
    const waiting = new Set(members.filter((node) => steps.has(node)));
    for (const node of waiting) {
        waiting.delete(node);
        for (const [from, edge] of users.get(node) ?? [])
            if (chains_shorten(steps, from, edge))
                waiting.add(from);
    }
}

;// CONCATENATED MODULE: ./src/select/classes/graph/test-graph.ts





/** Why, if any of the classes runs, all must. */
function reasonToRunTogether(setup, tests) {
    if (setup.laterActions)
        return 'an action after the tests, such as doLast, may judge them all';
    const interdependent = (0,test_classes/* findInterdependent */.FN)(tests);
    return interdependent && `${interdependent.name} makes, sets up, listens to or waits for other classes`;
}
/** What the test classes of one task reach, hashed. */
class TestGraph {
    reach;
    containerUsers;
    containerGroups;
    #hashes;
    #roots;
    /** For each test that starts a container: what all tests that may share it reach. */
    #sharers = new Map();
    constructor(crossTask, classes, runtime, setup, tests) {
        const { reach, hashes } = crossTask.graphOf(classes, runtime);
        const together = reasonToRunTogether(setup, tests) !== undefined;
        const all = () => reach.bundle('the tests that run together', () => [
            ...tests.map((each) => reach.test(each)),
            setup.laterActions ? reach.everything : undefined,
        ]);
        this.reach = reach;
        this.#hashes = hashes;
        this.#roots = new Map(tests.map((test) => {
            const node = together ? reach.bundle(test.name, () => [all()]) : reach.test(test);
            return [test.name, { node, ...hashes.of(node) }];
        }));
        this.containerUsers = together ? new Map() : usersOfContainers(tests, reach);
        this.containerGroups = containerGroups(this.containerUsers);
        for (const group of this.containerGroups) {
            const behaviours = group.tests.reduce((all, test) => all | this.rootOf(test.name).behaviours, 0);
            const node = reachOfGroup(group, behaviours, reach);
            const root = { node, ...hashes.of(node) };
            for (const { name } of group.tests)
                this.#sharers.set(name, root);
        }
    }
    hashOf(test) {
        const { hash } = this.rootOf(test.name);
        const sharers = this.#sharers.get(test.name);
        return sharers ? (0,base_digest/* digestOf */.ol)([hash, sharers.hash]) : hash;
    }
    chainOf(name, baseline) {
        const chainFrom = (root) => root && chainSince(baseline, root.node, this.#hashes.subgraph(root.behaviours));
        const own = chainFrom(this.#roots.get(name));
        return own ?? chainFrom(this.#sharers.get(name))?.concat({ title: name, rule: shared_container/* sharedContainer */.b4.name });
    }
    rootOf(name) {
        const root = this.#roots.get(name);
        if (!root)
            throw new Error(`${name} is not in the graph`);
        return root;
    }
}

;// CONCATENATED MODULE: ./src/select/classes/class-keys.ts
// A test class's key has two parts: what all classes of its task share (settings, libraries, resources), and a hash of
// the code and files that this class can reach. A class whose key has passed is skipped, so all that can change its
// outcome must be in one of the two. Where that cannot be known, the task runs whole.





















/** Each group once, though Test tasks share most of them. */
function factsOf(analyses) {
    const groups = new Set();
    for (const found of analyses)
        for (const group of 'classes' in found ? [...found.shared, ...found.facts()] : [])
            groups.add(group);
    return groups;
}
const knownEntries = (0,memoize/* memoize */.B)((test) => new Set(test.test?.classpath));
/** Whether the build made an entry of a class path. One that the model lacks is a project's artifact, transformed. */
function isOwnEntry(path, test, keys) {
    return !(0,base_paths/* isOutside */._K)(path) || keys.graph.writersOf(path, test).length > 0 || !knownEntries(test).has(path);
}
/** What rules out selection by class before anything is compiled. */
const mustRunWhole = (0,memoize/* memoizePair */.z)((test, keys) => {
    if (test.test?.notClasses)
        return { whole: 'its tests come from suite files or definition folders' };
    const obstacle = obstacleToPreparing(keys.graph, test);
    if (obstacle !== undefined)
        return { whole: obstacle };
    // What feeds the class path needs no key, because the class path itself is read.
    const blocking = keys.of(test).ownUnknown ??
        (0,test_classpath/* tasksBesideClasspath */.C)(keys.graph, test)
            .map((task) => keys.of(task).unknown)
            .find(Boolean);
    return blocking && { whole: `${blocking.task} cannot be judged: ${blocking.cause}` };
});
const ownerOf = (path, test, keys) => keys.graph.writersOf(path, test)[0]?.projectDir ?? '';
function ownBundles(task, classpath, keys) {
    return classpath.flatMap((entry) => 'bundle' in entry ? { bundle: entry.bundle, owner: ownerOf(entry.path, task, keys) } : []);
}
/** For recording a task's traces. Undefined if its class path cannot be read. */
function classpathValues(task, classpath, keys) {
    const own = ownBundles(task, classpath, keys);
    if (!task.test || own.some(({ bundle }) => bundle.unreadable.length > 0))
        return undefined;
    return new ClasspathValues(task, task.test, classpath, new class_index/* ClassIndex */.NS(onClasspath(own)), keys);
}
/** Lets `classKeys` share work between these Test tasks. */
function crossTaskGraph(classpaths, keys) {
    const own = [...classpaths].map(([task, classpath]) => [task, ownBundles(task, classpath, keys)]);
    return new CrossTaskGraph(new Map(own), keys);
}
/** @param crossTask It must have been made with this task and class path. */
function classKeys(task, setup, classpath, candidates, keys, crossTask = crossTaskGraph(new Map([[task, classpath]]), keys)) {
    const own = ownBundles(task, classpath, keys);
    const libraries = librariesIn(classpath);
    const [unreadable] = own.flatMap(({ bundle }) => bundle.unreadable);
    if (unreadable !== undefined)
        return { whole: `its class path cannot be read (${unreadable})` };
    const resources = resourcesIn(classpath);
    const engine = (0,test_classes/* foreignEngine */.BY)(libraries, resources);
    if (engine !== undefined)
        return { whole: `a test engine from ${engine} may run tests that are not classes` };
    const index = new class_index/* ClassIndex */.NS(onClasspath(own, crossTask.pool));
    const tests = (0,test_classes/* findTestClasses */.uh)(candidates, index);
    const newGraph = () => {
        const runtime = runtimeOf(task, setup, { index, resources, libraries }, keys);
        return new TestGraph(crossTask, index, runtime, setup, tests);
    };
    const duplicates = duplicateClassFacts(classpath, crossTask.pool, (path) => ownerOf(path, task, keys));
    const ofTask = keys.sharedByClassesNow(task);
    // The group's name goes into keys.
    const rivals = new facts/* Facts */.At(`rivals in ${task.id}`, duplicates);
    const shared = [...ofTask, classpathFacts(task, setup, classpath, keys), rivals];
    const sharedKey = (0,facts/* keyOf */.TN)(task.id, shared);
    let graph = newGraph();
    const sharing = new Map(graph.containerGroups.flatMap(({ container, tests }) => tests.map((test) => [test, container])));
    const codeOf = ({ types }) => (0,base_digest/* digestOf */.ol)(types.map((type) => (0,class_hashes/* factsOfClass */.nG)(type, index.ownerOf(type)).digest));
    const containerTests = new facts/* Facts */.At(`container tests of ${task.id}`, [...sharing.keys()].map((test) => [test.name, codeOf(test)]));
    const classes = [];
    for (const test of tests) {
        const key = (0,facts/* keyOf */.TN)(test.name, [], sharedKey, graph.hashOf(test));
        const declared = (0,collections/* lazy */.RZ)(() => declaredTests(test, index));
        classes.push({
            name: test.name,
            files: test.files,
            mayWait: (0,test_classes/* maySkipItself */.Um)(test),
            declared,
            key,
            container: sharing.get(test),
        });
    }
    const outlines = graph.reach.outlines();
    const { containerUsers } = graph;
    if (!crossTask.keeps(graph.reach))
        graph = undefined;
    const together = reasonToRunTogether(setup, tests);
    const values = () => new ClasspathValues(task, setup, classpath, index, keys);
    const traced = () => new TracedClasses({
        task: task.id,
        tests,
        shared: [...keys.withoutLooseFiles(task, ofTask), values().outline(), rivals],
        groups: groupsBySlice(containerUsers, index, resources, Object.entries(task.settings).flat()),
        codeOf,
        values,
        graph: () => graph ?? newGraph(),
    });
    return {
        classes,
        together,
        traced: together === undefined ? (0,collections/* lazy */.RZ)(traced) : undefined,
        hasCandidates: candidates.length > 0,
        shared,
        containerTests,
        facts: () => [
            containerTests,
            ...index.all.map((type) => (0,class_hashes/* factsOfClass */.nG)(type, index.ownerOf(type))),
            outlines,
        ],
        chains: (baseline) => {
            const searched = (0,collections/* lazy */.RZ)(() => graph ?? newGraph());
            const isKnown = baseline.has(`class path ${task.id}`);
            return { get: (name) => (isKnown ? searched().chainOf(name, baseline) : undefined) };
        },
        members: (className) => tests.filter((test) => test.name === className).flatMap((test) => membersOf(test, index)),
    };
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
;// CONCATENATED MODULE: ./src/model/execution.ts
const RUN_EVERYTHING = {
    skipped: [],
    inspected: [],
    excluded: {},
    excludedTests: {},
    mayBeEmpty: [],
    oneJvm: [],
    failedFirst: [],
    forced: [],
};

;// CONCATENATED MODULE: ./src/pipeline/plan/read-ahead.ts

/**
 * Parses the classes of a compiler that has finished, while Gradle goes on with the others. The reader that
 * follows reads every file again, and saves only the parsing of those whose content is the same.
 */
class ReadAhead {
    #reader = new ClasspathReader();
    #queue = Promise.resolve();
    #isOver = false;
    add(path) {
        this.#queue = this.#queue.then(async () => {
            if (!this.#isOver)
                await this.#reader.read(path);
        });
    }
    /** Drops what has not been started. */
    async stop() {
        this.#isOver = true;
        await this.#queue;
    }
    reader() {
        return this.#reader.afresh();
    }
}

;// CONCATENATED MODULE: ./src/pipeline/plan/class-paths.ts
// Builds the class paths of Test tasks, and reads them to give each test class its key.









const MANY_CLASSES = 20_000;
/** The reader has already parsed some of the classes, while Gradle compiled others. */
async function prepare({ gradle, keys, workspace }, caching, { tests, tasks, forced }, observer) {
    const skipped = keys.graph.tasks.filter((task) => (0,needs/* hasActions */._1)(task) && !tasks.has(task));
    const options = {
        ...RUN_EVERYTHING,
        skipped: skipped.map(({ id }) => id),
        inspected: tests.map(({ id }) => id),
        forced,
    };
    const ahead = new ReadAhead();
    const reading = {
        output: (line) => observer?.output(line),
        event: (event) => {
            observer?.event(event);
            if (event.event !== 'finish' || event.outcome === 'skipped')
                return;
            // A guess, which decides nothing but what is parsed early.
            const compilers = keys.graph.resolve([event.task]).filter((task) => task.role === 'compiles');
            for (const path of compilers.flatMap((task) => task.outputs))
                if (path.includes('/classes/'))
                    ahead.add(workspace.absolute(path));
        },
    };
    const execution = await caching
        .withOutputs(keys, options, (all) => gradle.execute(all, 'prepare', reading))
        .finally(() => ahead.stop());
    return { execution, reader: ahead.reader() };
}
/** @param events Those in which the tasks have logged their class paths. */
async function classKeysOf(build, tests, events, signal, reader = new ClasspathReader()) {
    const { keys, workspace } = build;
    workspace.forget();
    const logged = new Map(events.filter((event) => event.event === 'classpath').map((event) => [event.task, event]));
    const found = new Map(tests.map((task) => [task, { whole: 'Gradle did not tell its class path' }]));
    const classpaths = new Map();
    for (const task of tests) {
        signal.throwIfAborted();
        const seen = logged.get(task.id);
        const read = seen && (await readClasspath(keys, task, seen, reader));
        if (Array.isArray(read))
            classpaths.set(task, read);
        else if (read)
            found.set(task, read);
    }
    const shared = crossTaskGraph(classpaths, keys);
    // V8 would let the heap grow to four times what is in use before it collects again.
    if (shared.pool.names.length > MANY_CLASSES)
        (0,external_node_v8_.setFlagsFromString)('--heap-growing-percent=25');
    for (const [task, entries] of classpaths) {
        await (0,external_node_timers_promises_.setImmediate)();
        signal.throwIfAborted();
        const candidates = logged.get(task.id)?.candidates ?? [];
        if (task.test)
            found.set(task, classKeys(task, task.test, entries, candidates, keys, shared));
    }
    return found;
}
/** The build's own classes are parsed. Of a library, the names of its files are enough. */
async function readClasspath(keys, task, seen, reader) {
    const entries = [];
    for (const path of new Set([...seen.classpath, ...seen.testDirs])) {
        const absolute = (0,external_node_path_.resolve)(keys.workspace.root, path);
        try {
            const isOwn = seen.testDirs.includes(path) || isOwnEntry(path, task, keys);
            entries.push(isOwn
                ? { path, bundle: await reader.read(absolute) }
                : { path, entries: await reader.list(absolute) });
        }
        catch (error) {
            return { whole: `its class path cannot be read (${path}: ${(0,errors/* messageOf */.bD)(error)})` };
        }
    }
    return entries;
}

;// CONCATENATED MODULE: ./src/pipeline/report/gather-traces.ts
// What the test JVMs of a job used, with the values that it had, for the ledger.






const gather_traces_MOST_NOTES = 5;
async function gatherTraces({ planned, executions }, report, mask) {
    const { keys, plan } = planned;
    const found = executions.flatMap(({ traces = [] }) => traces);
    if (!keys || found.length === 0)
        return { traces: undefined, notes: [] };
    const all = found.map((jvm) => ({ ...jvm, uses: jvm.uses.map((use) => withoutSecret(use, keys, mask)) }));
    const written = new Set(all.flatMap(({ uses }) => uses.flatMap(({ kind, name }) => (kind === 'write' ? name : []))));
    // A shard has not read its class paths before. Any job must record the files that its own JVMs saw.
    const reader = planned.reader?.afresh() ?? new ClasspathReader();
    const byTask = (0,collections/* groupBy */.$z)(all, ({ task }) => task);
    const results = new Map(report.tasks.map((task) => [task.id, task]));
    const retries = executions.filter(({ stage }) => stage === 'retry').flatMap(({ events }) => events);
    const retried = new Set(retries.flatMap(({ event, task }) => (event === 'start' ? task : [])));
    const parts = [];
    for (const { id, classes = [] } of plan.tasks) {
        const [[task], jvms] = [keys.graph.resolve([id]), byTask.get(id)];
        if (!task || !jvms)
            continue;
        // A class may owe its pass to a retry, which has no agent.
        const isByClass = !retried.has(id) && classes.some(({ traceKey }) => traceKey !== undefined);
        const seen = { classpath: jvms[0]?.classpath ?? [], testDirs: [] };
        const classpath = isByClass ? await readClasspath(keys, task, seen, reader) : undefined;
        const values = Array.isArray(classpath) ? classpathValues(task, classpath, keys) : undefined;
        const ran = results.get(id)?.classes.filter(({ outcome }) => outcome !== 'not-run') ?? [];
        const passedTests = new Map(ran.map(({ name, tests }) => [name, tests.passed > 0]));
        parts.push(recordingsOf({ task, jvms, values, written, classes: passedTests }, keys));
    }
    return {
        traces: {
            recordings: Object.fromEntries(parts.flatMap(({ recordings }) => Object.entries(recordings))),
            prefixes: Object.fromEntries(parts.flatMap(({ prefixes }) => Object.entries(prefixes))),
        },
        notes: parts.flatMap(({ notes }) => notes).slice(0, gather_traces_MOST_NOTES),
    };
}

;// CONCATENATED MODULE: ./src/pipeline/report/judge-job.ts
// The verdict stage of one job: whether its share of the plan passed, and where it failed.










async function judgeJob(run, request, checkout, { ledger, notes: cacheNotes }, mask) {
    const { plan, keys } = run.planned;
    const executions = await gatherResults(run, checkout, mask);
    const rerun = request.rerun && {
        repeat: request.rerun.repeat,
        problems: [],
        unmatched: [],
        tests: rerunResultsOf(plan, executions, mask),
    };
    const judged = { ...judge(plan, worstOfRepeats(executions)), rerun };
    const verdict = withHistory(judged, ledger, await failuresOnBase(judged, request, checkout.root, ledger));
    const { traces, notes: traceNotes } = await gatherTraces(run, verdict, mask);
    const notes = [...verdict.notes, ...changeNote(run.changedFile), ...traceNotes, ...cacheNotes];
    // A failure outside any task, as in a hook, would not come again if all tasks were skipped.
    const failedOutsideTasks = verdict.failure !== undefined || executions.some((each) => each.strayFailure);
    return {
        report: (0,secrets_secrets/* masked */.Iv)(await diagnose({ ...verdict, notes }, keys, checkout, request.directory), mask),
        trusted: run.changedFile === undefined && !failedOutsideTasks,
        doubted: [],
        traces,
    };
}
function changeNote(file) {
    const fix = 'If the build rewrites it and no test reads it, add it to `ignore`.';
    return file === undefined ? [] : [`${file} changed during the run, so no pass is recorded. ${fix}`];
}
/** The tests and tasks that failed on the revision that the change is meant for. Undefined if that is not known. */
async function failuresOnBase({ counts }, request, root, ledger) {
    const revision = request.base ?? request.target;
    if (revision === undefined || counts.tasksFailed + counts.testsFailed === 0)
        return undefined;
    const resolved = await resolveCommit(root, revision);
    if ('problem' in resolved)
        return undefined;
    const recorded = ledger.get('trees', treeKeyOf(await treeOf(root, resolved.commit), request));
    // A base is presumed green, and a target is not.
    return recorded ?? (request.base === undefined ? undefined : []);
}

;// CONCATENATED MODULE: ./src/results/record/record-failures.ts

/** How much is kept of a class's failures, to show them when they are not run again. */
const record_failures_MOST_FAILURES = 50;
const record_failures_MOST_ATTEMPTS = 10;
const record_failures_LONGEST_MESSAGE = 500;
/** What a later rerun needs to know of a class that has failed. Its outcome must be in the ledger already. */
function failuresOf(ledger, task, result, planned, mayPass) {
    const before = ledger.get('failures', plan_subjectOf(task.id, result.name)) || undefined;
    const isPart = planned?.leftOut !== undefined;
    const restIsKnown = !isPart || planned.earlier !== undefined || planned.standing === 'passed-before';
    return {
        key: planned?.key,
        at: planned && ledger.rows('outcomes').get(planned.key)?.at,
        tests: result.failures.slice(0, record_failures_MOST_FAILURES).map(inBrief),
        fatal: task.outcome === 'failed' ||
            result.passedAlone === true ||
            result.failures.some(({ carried }) => carried),
        complete: restIsKnown && mayPass && task.ranThrough && result.failures.length <= record_failures_MOST_FAILURES,
        skipped: result.tests.skipped + (planned?.earlier && isPart ? (before?.skipped ?? 0) : 0),
    };
}
function inBrief(test) {
    const { className, name, displayName, method, place, rerun } = test;
    const message = test.message.slice(0, record_failures_LONGEST_MESSAGE);
    const attempts = test.attempts.slice(-record_failures_MOST_ATTEMPTS);
    return { className, name, displayName, method, message, trace: '', attempts, place, rerun };
}

;// CONCATENATED MODULE: ./src/select/sequences.ts
// A class may fail only because of what another left behind in its JVM. No key shows that, so a
// failed class runs again with the classes that came before it.



const FORKS = 'a class failed after others, and only a whole run deals them out to its JVMs as Gradle does';
/** The ledger's id for these classes in this order. It changes with the key of any of them. */
function sequenceId(task, names, classes) {
    return plan_subjectOf(task, (0,base_digest/* digestOf */.ol)(names.flatMap((name) => [name, classes.get(name)?.key ?? ''])));
}
function sequencesOf(ledger, task) {
    return [...ledger.rows('sequences')].flatMap(([id, { value }]) => value && id.startsWith(`${task}/`) ? [[id, value]] : []);
}
/** Adds the classes that have to run with a failed one, and marks them so that they stay together. */
function withSequences(task, classes, ledger) {
    const byName = new Map(classes.map((each) => [each.name, each]));
    const due = sequencesOf(ledger, task)
        .filter(([id, sequence]) => isDue(task, id, sequence, byName, ledger))
        .map(([id, sequence]) => ({ id, forks: sequence.forks, ...sequences_membersOf(sequence, classes, byName) }))
        .filter(({ failed }) => failed.length > 0);
    const repeated = due.filter(({ failed }) => failed.some(({ alone }) => !alone));
    const suspects = new Set(due.flatMap(({ failed }) => failed));
    const reasons = new Map();
    for (const { members, failed } of repeated)
        for (const each of members)
            reasons.set(each, suspects.has(each)
                ? { kind: 'failed-after' }
                : { kind: 'came-before', failed: failed.at(-1)?.name ?? '' });
    // One fork's classes can be repeated in one JVM, but not beside others, which might undo what was left behind.
    const running = new Set([...classes.filter(({ run }) => run), ...reasons.keys()]);
    const whole = repeated.filter(({ forks, members }) => forks === 'restarted' || (forks !== 'one' && members.length < running.size));
    const rows = (0,collections/* groupByEach */.AR)(due, (row) => (whole.includes(row) ? classes : row.members));
    return classes.map((each) => {
        const reason = reasons.get(each) ?? (whole.length > 0 ? { kind: 'whole', cause: FORKS } : undefined);
        const hasFailed = suspects.has(each) || ledger.get('outcomes', each.key)?.passed === false;
        return {
            ...each,
            ...(reason && { run: true, reason: each.run ? each.reason : reason, leftOut: undefined }),
            alone: each.alone && hasFailed ? true : undefined,
            sequences: rows.get(each)?.map(({ id }) => id),
        };
    });
}
/** Whether the classes must run together again. Their own passes, each from another run, do not settle that. */
function isDue(task, id, sequence, classes, ledger) {
    // A change that mended the failure may be reverted, and the classes' own passes would then hide it.
    const isBack = sequence.failed.filter(([name, key]) => classes.get(name)?.key === key);
    if (isBack.some(([, key]) => ledger.get('outcomes', key)?.passed === false))
        return true;
    if (isBack.length > 0 && sequenceId(task, sequence.classes, classes) === id)
        return true;
    if (!sequence.open)
        return false;
    return sequence.failed.some(([, key]) => key === '') || !passedTogether(sequence, classes, ledger);
}
/** Whether the classes are as they were in one earlier run in which all passed, or as on the green base. */
function passedTogether(sequence, classes, ledger) {
    if (sequence.failed.some(([name]) => !classes.has(name)))
        return false;
    const runs = new Set(sequence.classes.flatMap((name) => {
        const each = classes.get(name);
        if (!each)
            return [];
        if (each.standing === 'not-used')
            return undefined;
        return each.standing && (ledger.rows('outcomes').get(each.key)?.at ?? 'base');
    }));
    return runs.size === 1 && !runs.has(undefined);
}
/** A class that is gone may have been renamed, so those that have never run stand in for it. */
function sequences_membersOf(sequence, classes, byName) {
    const present = (names) => {
        const found = names.flatMap((name) => byName.get(name) ?? []);
        const renamed = found.length < names.length ? classes.filter(isNew) : [];
        return [...new Set([...found, ...renamed])];
    };
    const known = new Set(sequence.classes);
    const isNew = ({ name, standing, ms }) => !standing && ms === undefined && !known.has(name);
    return { members: present(sequence.classes), failed: present(sequence.failed.map(([name]) => name)) };
}

;// CONCATENATED MODULE: ./src/results/record/record-sequences.ts
// A test may fail only after another class has run in its JVM. If B fails after A, the ledger keeps the sequence
// [A, B] open, and B's pass counts only once both have run together again. B alone would be a false green.


/**
 * Closes the sequences that ran again to their end, and opens those in which something failed.
 *
 * @returns The failed classes of the sequences that did not run whole. No pass may be recorded for them.
 */
function recordSequences(ledger, task, result, mayPass, now) {
    const planned = new Map(task.classes?.map((each) => [each.name, each]));
    const results = new Map(result.classes.map((each) => [each.name, each]));
    const members = (0,collections/* groupBy */.$z)(task.classes?.flatMap((each) => each.sequences?.map((id) => ({ id, ...each })) ?? []) ?? [], ({ id }) => id);
    const waiting = new Set();
    for (const [id, sequence] of sequencesOf(ledger, task.id)) {
        const inPlan = members.get(id);
        if (task.classes && !inPlan)
            continue;
        const ranAll = inPlan
            ? inPlan.every(({ name, run, leftOut, alone }) => run && !leftOut && !alone && !results.get(name)?.unexplained)
            : result.partial !== 'subset';
        if (!ranAll || !result.ranThrough || !mayPass) {
            if (sequence.open)
                ledger.touch('sequences', id, now);
            for (const [name] of inPlan ? sequence.failed : [])
                waiting.add(name);
        }
        else if (inPlan && sequenceId(task.id, sequence.classes, planned) === id) {
            ledger.set('sequences', id, false, now);
        }
        else if (sequence.open && result.partial !== 'command-line') {
            ledger.set('sequences', id, { ...sequence, open: false }, now);
        }
    }
    const opened = (0,collections/* groupBy */.$z)(result.sequences ?? [], ({ classes }) => sequenceId(task.id, classes, planned));
    for (const [id, same] of opened) {
        const names = new Set(same.flatMap(({ failed }) => failed));
        const failed = [...names].map((name) => [name, planned.get(name)?.key ?? '']);
        for (const { classes, forks } of same.slice(0, 1))
            ledger.set('sequences', id, { classes, failed, forks, open: true }, now);
    }
    return waiting;
}

;// CONCATENATED MODULE: ./src/results/record/record-traces.ts
// Files the traces of a run in the ledger, and keeps the recordings that a pass still rests on.

/** Each is a proof by itself. An older one serves after a revert, or on another branch. */
const TRACES_PER_CLASS = 3;
/** The traces of all jobs of a run. */
class RunTraces {
    #jobs;
    #ledger;
    #now;
    constructor(jobs, ledger, now) {
        this.#jobs = jobs.filter((job) => job !== undefined);
        this.#ledger = ledger;
        this.#now = now;
    }
    /** Of a class or a task. Undefined if it did not run under the agent. */
    of(subject) {
        const found = this.#jobs.flatMap(({ prefixes }) => prefixes[subject] ?? []);
        if (found.length === 0)
            return undefined;
        const isProof = found.every(({ uses }) => uses.length > 0);
        return {
            uses: isProof ? found.flatMap(({ uses }) => uses) : [],
            reads: found.flatMap(({ reads }) => reads),
        };
    }
    /** Stores their recordings, or notes that they are still of use. Gives the longest prefix of each, if there is any. */
    keep(prefixes = []) {
        const longest = [...(0,collections/* groupBy */.$z)(prefixes, ([id]) => id)].map(([id, same]) => {
            const text = this.#jobs.find(({ recordings }) => id in recordings)?.recordings[id];
            if (text === undefined || this.#ledger.get('recordings', id))
                this.#ledger.touch('recordings', id, this.#now);
            else
                this.#ledger.set('recordings', id, text, this.#now);
            return [id, same.reduce((most, [, length]) => Math.max(most, length), 0)];
        });
        return longest.length > 0 ? longest : undefined;
    }
    addPass(subject, { traceKey: key }, count) {
        const prefixes = this.of(subject);
        if (key === undefined || !prefixes?.uses.length)
            return;
        const trace = {
            key,
            count,
            uses: this.keep(prefixes.uses) ?? [],
            reads: this.keep(prefixes.reads) ?? [],
        };
        const older = this.#ledger.get('traces', subject) ?? [];
        const others = older.filter((each) => JSON.stringify(each) !== JSON.stringify(trace));
        this.#ledger.set('traces', subject, [trace, ...others].slice(0, TRACES_PER_CLASS), this.#now);
    }
    /** A class that is skipped keeps its traces. */
    touch(subject) {
        this.#ledger.touch('traces', subject, this.#now);
        for (const { uses, reads } of this.#ledger.get('traces', subject) ?? [])
            this.keep([...uses, ...reads]);
    }
    /** The cause of a failure may be one that no trace shows. */
    drop(subject) {
        if (this.#ledger.get('traces', subject)?.length)
            this.#ledger.set('traces', subject, [], this.#now);
    }
}

;// CONCATENATED MODULE: ./src/results/record/record.ts
// Writes what a run showed into the ledger. A recorded pass lets every later run skip that key, so a pass needs
// proof, and any doubt records a failure or nothing. Either of those only makes the work run again.






const PASSING = ['executed', 'up-to-date', 'from-cache', 'no-source'];
/** @param trusted False if no pass may be recorded, as when files changed during the run. */
function record(ledger, plan, report, trusted, now, ofJobs = []) {
    const traces = new RunTraces(ofJobs, ledger, now);
    const results = new Map(report.tasks.map((task) => [task.id, task]));
    const failedAlthoughGood = new Set(report.audit);
    for (const task of plan.tasks) {
        const result = results.get(task.id);
        if (!result)
            continue;
        // A finalizer runs only with its task. If the task's pass were recorded, a failed one would never run again.
        const finalized = !task.finalizers.flatMap((id) => results.get(id) ?? []).some(isBroken);
        const mayPass = trusted && (finalized || task.action === 'skip') && result.partial !== 'dry-run';
        const waiting = task.kind === 'test' ? recordSequences(ledger, task, result, mayPass, now) : new Set();
        const run = {
            ledger,
            now,
            traces,
            task,
            result,
            mayPass,
            waiting,
            hasFailures: result.classes.some(failedNow),
        };
        recordClasses(run);
        forgetOldFailures(run);
        // `rerun --only` shows nothing about the tasks that it leaves out, not even about one with no test class.
        if (task.reason.kind !== 'not-asked')
            recordTask(run);
        const subjects = [task.id, ...result.classes.map((each) => plan_subjectOf(task.id, each.name))];
        if (task.kind === 'test' && subjects.some((subject) => failedAlthoughGood.has(subject)))
            ledger.set('refuted', task.id, true, now);
    }
}
function failedNow({ outcome, failures }) {
    return outcome === 'failed' && !(failures.length > 0 && failures.every(({ carried }) => carried));
}
function recordClasses(run) {
    const { ledger, now, traces, task, mayPass } = run;
    const plannedByName = new Map(task.classes?.map((each) => [each.name, each]));
    // If the task broke although no test failed, as in a `doLast`, its classes must run again to get that far.
    const taskBroke = run.result.outcome === 'missing' || (run.result.outcome === 'failed' && !run.hasFailures);
    for (const result of run.result.classes) {
        const planned = plannedByName.get(result.name);
        const subject = plan_subjectOf(task.id, result.name);
        const count = result.tests.passed + result.tests.failed + result.tests.skipped;
        if (result.outcome === 'not-run' || (planned?.earlier && count === 0)) {
            touch(run, planned?.key);
            traces.touch(subject);
            ledger.touch('timings', subject, now);
            ledger.touch('failures', subject, now);
            continue;
        }
        const allMethodsRan = !planned?.leftOut;
        const recordFailures = () => {
            ledger.set('failures', subject, failuresOf(ledger, run.result, result, planned, mayPass), now);
        };
        recordReason(run, subject, result.reason);
        if (result.outcome === 'passed' && allMethodsRan)
            ledger.set('timings', subject, result.ms, now);
        if (result.outcome === 'failed' || taskBroke) {
            fail(run, planned?.key);
            traces.drop(subject);
            if (result.outcome === 'failed')
                recordFailures();
        }
        else if (result.passedAlone && allMethodsRan) {
            // An ordinary run has to see it pass after the classes that came before it. Later reruns are content.
            fail(run, planned?.key);
            traces.drop(subject);
            if (isProven(run, result, planned) && mayPass)
                recordFailures();
        }
        else if (isProven(run, result, planned)) {
            // A method may fail only after its siblings, so its pass alone is no pass of the class.
            if (planned && allMethodsRan && !run.waiting.has(result.name)) {
                pass(run, planned.key, { count, reads: traces.of(subject)?.reads });
                // The agent did not see the try that passed.
                if (result.outcome === 'flaky')
                    traces.drop(subject);
                // The tests that it skipped here may run elsewhere, and use more.
                else if (mayPass && !(planned.mayWait && result.tests.skipped > 0))
                    traces.addPass(subject, planned, count);
            }
            const before = ledger.get('failures', subject);
            if (before && mayPass && (allMethodsRan || planned.earlier))
                ledger.set('failures', subject, allMethodsRan ? false : { ...before, tests: [] }, now);
        }
    }
}
/** Whether a class that did not fail has shown that it passes. */
function isProven(run, { outcome, tests, unexplained }, planned) {
    // A class that skipped itself for want of Docker or a secret has shown nothing, and may run next time.
    if (tests.passed === 0 && tests.skipped > 0 && planned?.mayWait)
        return false;
    // A failure in one class can make a framework skip the tests of another.
    if (outcome === 'passed' || (outcome === 'flaky' && planned?.earlier))
        return !run.hasFailures || tests.skipped === 0;
    if (outcome === 'flaky')
        return !run.hasFailures && run.result.outcome === 'executed';
    return outcome === 'empty' && !unexplained && !run.hasFailures;
}
/** A task that ran whole with no failure clears all of its old ones, also those of classes that are gone. */
function forgetOldFailures({ ledger, now, task, result, hasFailures }) {
    if (task.classes || !result.ranThrough || hasFailures)
        return;
    for (const [subject, { value }] of ledger.rows('failures'))
        if (value && subject.startsWith(`${task.id}/`))
            ledger.set('failures', subject, false, now);
}
function recordTask(run) {
    const { ledger, now, result } = run;
    const { id, key, kind, classes, standing } = run.task;
    const { outcome, ms } = result;
    if (outcome !== 'not-run' && outcome !== 'blocked')
        recordReason(run, id, result.reason);
    const passedAlone = result.classes.some((each) => each.passedAlone);
    if (outcome === 'failed' || outcome === 'missing' || run.hasFailures || passedAlone) {
        fail(run, key);
        if (kind === 'test')
            ledger.set('failed', id, true, now);
    }
    else if (outcome === 'not-run' && standing) {
        touch(run, key);
        ledger.touch('timings', id, now);
    }
    else if (classes && (outcome === 'not-run' || PASSING.includes(outcome))) {
        // The task's pass skips all of its classes, so each needs a recorded pass. Being unaffected is not enough.
        const outcomes = classes.map((each) => outcomeOf(each, ledger));
        const reads = outcomes.flatMap((each) => each?.reads ?? []);
        const count = outcomes.filter((each) => each?.count).length;
        const traced = outcomes.some((each) => each?.traced) || undefined;
        const allPassed = outcomes.every((each) => each?.passed);
        if (allPassed && run.waiting.size === 0)
            pass(run, key, { count, reads, traced });
        // A class that stood on the base has no pass to tell what it reads.
        const earlier = allPassed ? [] : (ledger.get('reads', id) ?? []);
        noteReads(run, [...earlier, ...reads, ...(run.traces.of(id)?.reads ?? [])]);
        if (outcome === 'executed' && !classes.some((each) => each.leftOut))
            ledger.set('timings', id, ms + (0,collections/* sum */.cz)(classes.map((each) => (each.run ? 0 : (each.ms ?? 0)))), now);
    }
    else if (PASSING.includes(outcome)) {
        // With no list of its classes, nothing tells which ones a plugin has left out.
        const isWhole = kind !== 'test' || outcome === 'no-source' || (result.ranThrough && result.partial !== 'subset');
        const reads = run.traces.of(id)?.reads;
        if ((standing !== 'passed-before' || reads) && isWhole)
            pass(run, key, { count: result.classes.length, reads });
        if (reads)
            noteReads(run, reads);
        if (outcome === 'executed')
            ledger.set('timings', id, ms, now);
    }
}
/** A class that its trace let be skipped gets no pass for its key, which only a real run gives. */
function outcomeOf({ key, run, standing, count = 0, prefixes }, ledger) {
    if (run || standing !== 'not-used')
        return ledger.get('outcomes', key);
    return { passed: true, count, reads: prefixes?.reads, traced: true };
}
function pass({ ledger, now, mayPass, traces }, key, found) {
    if (key !== undefined && mayPass)
        ledger.set('outcomes', key, { passed: true, ...found, reads: traces.keep(found.reads) }, now);
}
function touch({ ledger, now, traces }, key) {
    if (key !== undefined)
        ledger.touch('outcomes', key, now);
    traces.keep(ledger.get('outcomes', key)?.reads);
}
function noteReads({ ledger, now, traces, task }, reads) {
    if (reads.length > 0 || ledger.get('reads', task.id))
        ledger.keep('reads', task.id, traces.keep(reads) ?? [], now);
}
function fail({ ledger, now }, key) {
    if (key !== undefined)
        ledger.set('outcomes', key, { passed: false, count: 0 }, now);
}
/** `ripple why` shows the last change that made something run, so no other reason replaces that. */
function recordReason({ ledger, now }, subject, reason) {
    if (reason.kind === 'changed' || reason.kind === 'reaches')
        ledger.set('reasons', subject, reason, now);
}

;// CONCATENATED MODULE: ./src/pipeline/report/record.ts





function planToRecord({ plan, keys, tree, facts }, request, mask) {
    const filtered = keys?.graph.tasks.filter(({ test, settings }) => test?.namePatterns.some((list) => list.length > 0) &&
        settings['filter.failOnNoMatchingTests'] !== 'false');
    // Only prose is masked. Keys and class files have to stay whole, even if a short secret occurs in them.
    const tasks = plan.tasks.map((task) => ({
        ...task,
        ...(0,secrets_secrets/* masked */.Iv)({ reason: task.reason, whole: task.whole }, mask),
        classes: task.classes?.map((each) => ({ ...each, reason: (0,secrets_secrets/* masked */.Iv)(each.reason, mask) })),
    }));
    return {
        plan: { ...plan, tasks, notes: plan.notes.map(mask) },
        filtered: filtered?.map(({ id }) => id) ?? [],
        // What was skipped on the word of the base is not in the ledger, so this tree is still worth building as a base.
        coverage: tree !== undefined && plan.base === undefined ? treeKeyOf(tree, request) : undefined,
        facts: facts?.(),
    };
}
/** @param alone False if other jobs of the plan run at the same time. */
async function saveOutputs(run, caching, { alone }) {
    // Outputs are filed under keys, which no longer describe files that have changed.
    if (run.planned.keys && run.changedFile === undefined)
        await caching.saveOutputs(run.planned.keys, alone);
}
/** For `ripple rerun`, which takes up the tasks of the last run. */
function rememberTasks(ledger, tasks) {
    const isNew = JSON.stringify(ledger.get('latest', 'tasks')) !== JSON.stringify(tasks);
    if (isNew && !(0,secrets_secrets/* mayHoldSecret */.dV)(tasks))
        ledger.set('latest', 'tasks', tasks, Date.now());
}
/** @param verdict That of all jobs, merged. */
async function recordRun({ plan, filtered, coverage, facts }, jobs, verdict, caching) {
    if (!facts)
        return;
    const [{ ledger }, now] = [caching, Date.now()];
    // A job without a result makes the verdict red, but has shown nothing against its tests. As failures, they would count as
    // flaky when they next pass.
    const asNotRun = (job) => job.missing ? { ...job, report: blockedReport(plan, job.share) } : job;
    const results = jobs.some(({ missing }) => missing)
        ? mergeReports(plan, filtered, jobs.map(asNotRun))
        : verdict;
    // Failures are always recorded. A pass is only if its key describes what ran: see `JobResult`.
    const trusted = jobs.every((job) => job.trusted);
    const doubted = new Set(jobs.flatMap((job) => job.doubted));
    const traces = jobs.map((job) => job.traces);
    record(ledger, { ...plan, tasks: plan.tasks.filter(({ id }) => !doubted.has(id)) }, results, trusted, now, traces);
    record(ledger, { ...plan, tasks: plan.tasks.filter(({ id }) => doubted.has(id)) }, results, false, now);
    recordHistory(ledger, results, trusted && doubted.size === 0 ? coverage : undefined, now);
    // Changes are explained from the last run that was green throughout. `rerun --only` is one only if it left nothing out.
    const leftWorkOut = plan.tasks.some(({ reason, classes = [] }) => [reason, ...classes.map((each) => each.reason)].some(({ kind }) => kind === 'not-asked'));
    const isGreen = verdict.conclusion === 'success' && verdict.counts.classesFailed === 0 && !leftWorkOut;
    if (plan.configuration !== undefined && trusted && verdict.conclusion === 'success')
        ledger.keep('outcomes', plan.configuration, { passed: true, count: 0 }, now);
    ledger.remember(facts, isGreen, now);
    await caching.saveLedger();
}

;// CONCATENATED MODULE: ./src/select/run-options.ts
// What each invocation of Gradle leaves out.


function optionsFor(plan, runs, leftOut, forced) {
    const narrowed = plan.tasks
        .filter(runs)
        .map((task) => [task.id, leftOut(task)])
        .filter(([, files]) => files.length > 0);
    const filtered = plan.tasks
        .filter(runs)
        .map(({ id, classes = [] }) => [id, classes.flatMap((each) => each.leftOut ?? [])])
        .filter(([, tests]) => tests.length > 0);
    return {
        // A disabled task is Gradle's to skip: another task may still enable it.
        skipped: plan.tasks.filter((task) => !runs(task) && task.kind !== 'disabled').map(({ id }) => id),
        inspected: [],
        excluded: Object.fromEntries(narrowed),
        excludedTests: Object.fromEntries(filtered),
        mayBeEmpty: [...narrowed, ...filtered].map(([id]) => id),
        oneJvm: [],
        failedFirst: [],
        forced,
    };
}
const skippedFiles = (task) => task.classes?.flatMap((each) => (each.run ? [] : each.files)) ?? [];
function runOptionsFor(plan, forced) {
    // A task that runs whole forks as in a plain run. A part of one would be dealt out in another way.
    const oneJvm = plan.tasks.filter(({ classes = [] }) => classes.some(({ run, sequences }) => run && sequences) && classes.some(({ run }) => !run));
    return {
        ...optionsFor(plan, (task) => task.action === 'run', skippedFiles, forced),
        oneJvm: oneJvm.map(({ id }) => id),
    };
}
/** Undefined if no Test task runs. */
function tracingFor(plan, keys) {
    const running = keys.graph.resolve(plan.tasks.flatMap(({ id, action }) => (action === 'run' ? id : [])));
    const tests = running.filter(({ kind, test }) => kind === 'test' && test);
    const libraries = tests.flatMap((task) => task.test?.classpath.filter((path) => !isOwnEntry(path, task, keys)) ?? []);
    return tests.length === 0
        ? undefined
        : { tasks: tests.map(({ id }) => id), libraries: [...new Set(libraries)] };
}
/**
 * Runs the failed classes again, and what their failure held up. Undefined if there are none. A task
 * whose JVM failed, or that stopped early, is not tried again: its other classes have no result.
 */
function retryOptionsFor(plan, report) {
    const results = new Map(report.tasks.map((task) => [task.id, task]));
    const planned = new Map(plan.tasks.filter((task) => task.action === 'run').map((task) => [task.id, task]));
    const has = (task, outcome) => task?.classes.some((each) => each.outcome === outcome) === true;
    const again = new Set([...planned.keys()].filter((id) => has(results.get(id), 'failed') && results.get(id)?.ranThrough));
    if (again.size === 0)
        return undefined;
    const wanted = new Set(again);
    const stands = (id) => wanted.has(id) || !['failed', 'missing', 'blocked'].includes(results.get(id)?.outcome ?? '');
    for (const task of planned.values())
        if (results.get(task.id)?.outcome === 'blocked' && task.dependsOn.every(stands))
            wanted.add(task.id);
    const setUp = withSetUp(planned, wanted);
    const leftOut = (task) => {
        if (!again.has(task.id))
            return skippedFiles(task);
        const failed = new Set(results.get(task.id)?.classes.flatMap(({ name, outcome }) => (outcome === 'failed' ? name : [])));
        const narrowable = task.whole === undefined &&
            [...failed].every((name) => task.classes?.some((each) => each.name === name));
        return narrowable
            ? (task.classes?.flatMap((each) => (failed.has(each.name) ? [] : each.files)) ?? [])
            : skippedFiles(task);
    };
    return { ...optionsFor(plan, (task) => setUp.has(task.id), leftOut, []), failedFirst: [...again] };
}
/** Runs the tests that a rerun asks for once more. Undefined if none of their tasks ran to its end. */
function repeatOptionsFor(plan, report) {
    const planned = new Map(plan.tasks.filter((task) => task.action === 'run').map((task) => [task.id, task]));
    const askedIn = ({ asks = [], classes = [], whole }) => {
        const asked = new Set(asks.map(({ className }) => className));
        return new Set(classes.filter(({ name, run }) => run && (whole !== undefined || asked.has(name))));
    };
    // A shard may hold a task, and none of the classes that are asked for.
    const holdsAsked = (task) => task?.asks && (!task.classes || askedIn(task).size > 0);
    const again = report.tasks.filter(({ id, ranThrough }) => ranThrough && holdsAsked(planned.get(id)));
    if (again.length === 0)
        return undefined;
    const setUp = withSetUp(planned, new Set(again.map(({ id }) => id)));
    const leftOut = (task) => {
        const asked = askedIn(task);
        return task.classes?.flatMap((each) => (asked.has(each) ? [] : each.files)) ?? [];
    };
    return optionsFor(plan, (task) => setUp.has(task.id), leftOut, []);
}
/** What has made its outputs is done. Set-up without outputs, such as a database, has been taken down. */
function withSetUp(planned, wanted) {
    const isSetUpOrTearDown = (id) => planned.get(id)?.kind === 'effect' && planned.get(id)?.repeatable === true;
    const before = (0,collections/* closure */.Cx)(wanted, (id) => planned.get(id)?.dependsOn.filter((other) => planned.get(other)?.kind !== 'test') ?? []);
    return (0,collections/* closure */.Cx)([...before].filter((id) => wanted.has(id) || isSetUpOrTearDown(id)), (id) => planned.get(id)?.finalizers ?? []);
}

// EXTERNAL MODULE: ./src/render/words.ts
var words = __webpack_require__(35933);
;// CONCATENATED MODULE: ./src/pipeline/run/live.ts


const SILENCE_MS = 15_000;
const NOTICEABLE_MS = 1000;
/** Gradle's own tasks without actions. A build may give them some, so the heading is shown if output follows. */
const LIFECYCLE_HEADING = /:(classes|\w+Classes|assemble|check|build)$/;
/** Shows a Gradle invocation as it goes: its output, each task that ran tests or took a while, and what is still running. */
async function watching(progress, work) {
    const running = new Map();
    const heartbeat = setInterval(() => {
        const names = [...running].map(([id, { since, classes }]) => {
            const done = classes > 0 ? `, ${(0,words/* count */.U9)(classes, 'class')} done` : '';
            return `${id} (${(0,words/* duration */.p0)(Date.now() - since)}${done})`;
        });
        if (names.length > 0)
            progress.note(`Still running: ${names.join(', ')}`);
    }, SILENCE_MS);
    const note = (text) => {
        heartbeat.refresh();
        progress.note(text);
    };
    let heldHeading;
    try {
        return await work({
            output(line) {
                if (isTaskHeading(line)) {
                    heldHeading = LIFECYCLE_HEADING.test(line) ? line : undefined;
                    if (heldHeading === undefined)
                        progress.task(line);
                    return;
                }
                heartbeat.refresh();
                if (heldHeading !== undefined && !line.startsWith('FAILURE: Build '))
                    progress.task(heldHeading);
                heldHeading = undefined;
                progress.output(line);
            },
            event(event) {
                const state = running.get(event.task);
                if (event.event === 'start')
                    running.set(event.task, { since: Date.now(), classes: 0 });
                if (event.event === 'class' && state)
                    state.classes++;
                if (event.event !== 'finish')
                    return;
                running.delete(event.task);
                if (state?.classes)
                    note(`${event.task} ran ${(0,words/* count */.U9)(state.classes, 'class')} in ${(0,words/* duration */.p0)(event.ms)}`);
                else if (event.outcome === 'executed' && event.ms >= NOTICEABLE_MS)
                    note(`${event.task} took ${(0,words/* duration */.p0)(event.ms)}`);
            },
        });
    }
    finally {
        clearInterval(heartbeat);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/run/execute.ts
// The execution stage: Gradle runs what the plan left to do, then the repeats or retries.





/** Gradle is not started if there is nothing to do. */
async function execute(given, { retries, rerun, trace }, checkout, caching, { progress, signal }) {
    if (!needsGradle(given))
        return executedRunOf(given, [], checkout);
    const invoke = (title, options, stage, listener) => {
        progress.stage(title);
        return watching(progress, (observer) => {
            const event = (each) => {
                observer.event(each);
                listener?.(each);
            };
            return caching.withOutputs(given.keys, options, (all) => checkout.gradle.execute(all, stage, { ...observer, event }));
        });
    };
    const { planned, first } = await runFirst(given, trace === 'auto', invoke);
    const { plan, preparation } = planned;
    const executions = [first];
    const verdictSoFar = () => judge(plan, [...preparation, ...executions]);
    if (rerun && rerun.repeat > 1) {
        const options = repeatOptionsFor(plan, verdictSoFar());
        for (let round = 2; options && round <= rerun.repeat; round++)
            executions.push(await invoke(`Repeating the tests, ${round} of ${rerun.repeat}`, options, 'repeat'));
    }
    else {
        for (let retry = 1; retry <= retries; retry++) {
            const options = retryOptionsFor(plan, verdictSoFar());
            if (!options)
                break;
            executions.push(await invoke(`Trying the failed tests again, ${retry} of ${retries}`, options, 'retry'));
        }
    }
    const run = await executedRunOf(planned, executions, checkout);
    signal.throwIfAborted();
    return run;
}
/** Also lists the plan's classes, if planning left that until the tests run. */
async function runFirst(planned, traces, invoke) {
    const { plan, forced, pendingClasses, keys } = planned;
    const options = {
        ...runOptionsFor(plan, forced),
        tracing: traces && keys ? tracingFor(plan, keys) : undefined,
    };
    if (!pendingClasses)
        return { planned, first: await invoke('Running', options, 'final') };
    const classpaths = [];
    const list = (0,collections/* lazy */.RZ)(() => pendingClasses.complete(classpaths));
    const first = await invoke('Running', { ...options, inspected: pendingClasses.tasks }, 'final', (event) => {
        // Starts once the last Test task has. If it throws, the `await` below throws that again.
        if (event.event === 'classpath' && classpaths.push(event) === pendingClasses.tasks.length)
            list().catch(() => undefined);
    });
    return { planned: { ...planned, ...(await list()), pendingClasses: undefined }, first };
}
/** @param later What ran after the preparation. */
async function executedRunOf(planned, later, checkout) {
    const { keys, failure, preparation } = planned;
    const failed = failure ? [{ stage: 'final', events: [], failure }] : [];
    const executions = [...preparation, ...later, ...failed];
    const [changedFile] = keys && executions.length > 0 ? keys.files.changedIn(await checkout.snapshot()) : [];
    return { planned, executions, changedFile };
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/carried-facts.ts
const WAITING = 'settings of the latest plan';
const isSetting = (label) => label.startsWith('setting ');
const nameOf = (group, label) => `${group}\n${label}`;
function packFacts(groups, ledger, now) {
    const waiting = {};
    const packed = groups.map((group) => {
        const [known, facts] = [ledger.get('facts', group.name), group.toBaseline()];
        for (const [label, digest] of Object.entries(facts).filter(([name]) => isSetting(name))) {
            if (known?.[label] !== digest)
                waiting[nameOf(group.name, label)] = digest;
            facts[label] = '';
        }
        return [group.name, facts];
    });
    if (JSON.stringify(ledger.get('facts', WAITING) ?? {}) !== JSON.stringify(waiting))
        ledger.set('facts', WAITING, waiting, now);
    return Object.fromEntries(packed);
}
/** If another plan came in between, a setting may later be named as changed in error. No key depends on that. */
function unpackFacts(carried, ledger) {
    const waiting = ledger.get('facts', WAITING);
    return Object.entries(carried).map(([name, facts]) => {
        const known = ledger.get('facts', name);
        const filled = Object.entries(facts).map(([label, digest]) => [
            label,
            isSetting(label) ? (waiting?.[nameOf(name, label)] ?? known?.[label] ?? '') : digest,
        ]);
        return { name, toBaseline: () => Object.fromEntries(filled) };
    });
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/checkout-digests.ts
// Whether a job's checkout and tools are those that the plan was made with.



function checkoutDigestsOf(salt, keys, snapshot) {
    const compiled = new Set(keys?.graph.tasks.flatMap((task) => (task.role === 'compiles' ? keys.files.inputsOf(task) : [])));
    const counts = (path) => !keys ||
        (keys.files.ids.has(path) &&
            !keys.files.ignored.has(path) &&
            !(snapshot.untracked.has(path) && (0,base_paths/* isWithinAny */.U5)(path, keys.graph.outputs)));
    const isSource = (path) => !snapshot.untracked.has(path) || compiled.has(path);
    const files = [...snapshot.files].filter(([path]) => counts(path));
    const environment = keys?.groups().find(({ name }) => name === 'environment');
    return {
        sources: (0,base_digest/* digestOf */.ol)([salt, ...files.filter(([path]) => isSource(path)).flat()]),
        // Without a model nothing is recorded, and there is no telling what Gradle wrote.
        strays: (0,base_digest/* digestOf */.ol)([salt, ...files.filter(([path]) => keys && !isSource(path)).flat()]),
        tools: keys && (0,base_digest/* digestOf */.ol)([salt, environment?.digest ?? '']),
    };
}
/**
 * Why the plan cannot run here, if it cannot.
 *
 * @param built The sources as the plan left them, which differs if the build rewrites one.
 */
function whyPlanCannotRun(plan, planned, built, here, keys) {
    if (!keys && planned.tools !== undefined)
        return 'it cannot read the build, as the plan could. Set up every job alike.';
    if (here.sources !== planned.sources && here.sources !== built)
        return 'its working tree is not the one that was planned. Make the same changes in every job, or have git ignore them.';
    // Ripple only takes work away, so every job would run a task that the plan does not know.
    const known = new Set(plan.tasks.map(({ id }) => id));
    const extra = keys?.graph.tasks.find(({ id, kind }) => kind !== 'lifecycle' && kind !== 'opaque' && !known.has(id));
    return (extra && `its task graph has ${extra.id}, which the plan lacks. Give every job the same environment.`);
}
/**
 * What ran here but may not be recorded under the plan's keys. It does not make the job red, since runners
 * get a new JDK in the middle of a workflow.
 */
function unrecordable(plan, planned, here, keys) {
    const none = { trusted: true, doubted: [], notes: [] };
    const distrust = (note) => ({ ...none, trusted: false, notes: [note] });
    if (!keys)
        return none;
    if (here.tools !== planned.tools)
        return distrust('A job has another Gradle, JDK, system or Gradle property than the plan, so no pass is recorded. Set up every job alike.');
    if (here.strays !== planned.strays || here.sources !== planned.sources)
        return distrust('A job has other files than the plan, so no pass is recorded. If the build writes them and no test reads them, add them to `ignore`.');
    const doubted = plan.tasks
        .filter(({ id, key }) => keys.graph.resolve([id]).some((task) => keys.of(task).key !== key))
        .map(({ id }) => id);
    const note = `These have other inputs or settings in their job than in the plan, so their passes are not recorded: ${(0,base_names/* shortList */.pg)(doubted, 5)}. Give every job the same environment, or name what differs in \`volatile\`.`;
    return doubted.length === 0 ? none : { trusted: true, doubted, notes: [note] };
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/plan-job.ts
// The first job of a matrix: spreads a plan over shards, and writes down all that they need.


















/** A guess at what a hosted runner takes to start, check out and set up Java. Gradle's own start is measured. */
const RUNNER_START_MS = 20_000;
/** The plan holds `tasks`, and anyone who can see the run may read it. */
function refuseProperties(tasks) {
    if (!(0,secrets_secrets/* mayHoldSecret */.dV)(tasks))
        return;
    const [name] = (0,secret_values/* propertiesIn */.db)(tasks)[0] ?? [];
    const problem = name === undefined ? 'has a password or token' : `sets the property ${name}`;
    throw new errors/* UsageError */.eb(`\`tasks\` ${problem}, and a written plan may hold no such value. Move it to \`arguments\`, and give those to every job.`);
}
/** As a single step runs it. */
function inOneJob(planned) {
    const shards = needsGradle(planned) ? [wholeShare(planned.plan)] : [];
    return { sharding: { shards, after: undefined, notes: [] }, small: shards.length === 0 };
}
/** @param most A ceiling on the number of shards. */
function plan_job_shardingOf(planned, most, mask) {
    const { keys, plan, configurationMs } = planned;
    // Of a build that cannot be read, one job runs all.
    if (!keys)
        return inOneJob(planned);
    const options = { most, startUpMs: RUNNER_START_MS + configurationMs };
    const sharding = shardPlan(keys.graph, plan.tasks, options);
    return { sharding: { ...sharding, notes: sharding.notes.map(mask) }, small: isSmall(sharding, options) };
}
async function writePlan(dir, planned, sharding, request, checkout, caching, mask) {
    const { keys, snapshot, configurationMs } = planned;
    const { root } = checkout;
    const toRecord = planToRecord(planned, request, mask);
    // The preparation is judged as this job's share.
    const run = await executedRunOf({ ...planned, plan: preparedOf(planned) }, [], checkout);
    const preparation = await judgeJob(run, request, checkout, caching, mask);
    await saveOutputs(run, caching, { alone: true });
    const facts = toRecord.facts && packFacts(toRecord.facts, caching.ledger, Date.now());
    // The shards find the compiled outputs through the index in the ledger.
    if (facts)
        await caching.saveLedger();
    const salt = (0,external_node_crypto_.randomBytes)(16).toString('base64url');
    // Arguments may be secret, and each job has its own Gradle. Every other setting holds for all jobs.
    const settings = { ...request, arguments: undefined, gradle: undefined, notes: undefined };
    const directory = (0,external_node_path_.relative)(root, await (0,promises_.realpath)(request.directory)).replaceAll(external_node_path_.sep, '/');
    const built = preparation.trusted ? snapshot : await checkout.snapshot();
    const report = withCosts(preparation.report, configurationMs, checkout, caching);
    const text = seal('plan', {
        ...toRecord,
        configurationMs,
        plan: { ...toRecord.plan, notes: [...toRecord.plan.notes, ...sharding.notes] },
        commit: await headCommit(root),
        settings: { ...settings, directory },
        salt,
        arguments: salted(salt, request.arguments),
        likeness: checkoutDigestsOf(salt, keys, snapshot),
        builtSources: checkoutDigestsOf(salt, keys, built).sources,
        sharding,
        forced: planned.forced,
        refreshed: planned.refreshed,
        preparation: { ...preparation, report },
        facts,
    });
    await writeInto(dir, root, PLAN_FILE, text);
}
/** The tasks that had their turn while the plan was made. */
function preparedOf({ plan, preparation }) {
    const started = new Set(preparation.flatMap(({ events }) => events.flatMap(({ event, task }) => (event === 'start' ? task : []))));
    return {
        tasks: plan.tasks.filter(({ id, action }) => action === 'prepare' || started.has(id)),
        base: undefined,
        notes: [],
    };
}

// EXTERNAL MODULE: ./src/base/version.ts
var version = __webpack_require__(12301);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/select/files/ignore.ts

/** Prose, licences and repository chores. Under a `src` folder they are more likely test data. */
const DEFAULT_IGNORE = [
    '*.{md,markdown,adoc,asciidoc,rst}',
    '{LICENSE,LICENCE,NOTICE,COPYING,AUTHORS,CHANGELOG,CONTRIBUTING,README}{,.txt}',
    '{CODEOWNERS,.gitignore,.gitattributes,.mailmap,.git-blame-ignore-revs,renovate.json,renovate.json5}',
    '/{.idea,.vscode,.devcontainer}',
    // What of them sets up the running job is in every key all the same.
    '/.github/{*.yml,*.yaml,*.json,workflows,actions,*_TEMPLATE}',
    '/{doc,docs}/**/*.{png,jpg,jpeg,gif,svg}',
];
/** Reads globs as in a .gitignore at the repository's root. The last one that matches decides. */
function compile(globs) {
    const rules = globs.flatMap((typed) => {
        const negated = typed.startsWith('!');
        const glob = typed
            .slice(negated ? 1 : 0)
            .replaceAll('\\', '/')
            .replace(/\/+$/, '');
        const rooted = glob.includes('/') ? glob.replace(/^\.?\/+/, '') : `**/${glob}`;
        if (glob === '' || rooted === '')
            return [];
        return [{ negated, matches: picomatch_default()([rooted, `${rooted}/**`], { dot: true, nonegate: true }) }];
    });
    return (path) => {
        const rule = rules.findLast(({ matches }) => matches(path));
        return rule && !rule.negated;
    };
}
/** Whether a `!glob` of the user's says that a file counts. */
function takingBack(globs) {
    const byUser = compile(globs);
    return (path) => byUser(path) === false;
}
/** The user's globs add to the defaults, and `!glob` takes files back. */
function ignoring(globs) {
    const [byUser, byDefault] = [compile(globs), compile(DEFAULT_IGNORE)];
    return (path) => byUser(path) ?? (!/(^|\/)src\//.test(path) && byDefault(path) === true);
}

;// CONCATENATED MODULE: ./src/select/files/tool-files.ts
// Files that are there for another tool than Gradle, such as a site, `pom.xml` or `k8s`. Unlike other undeclared files,
// they count only for code that can get at them. Nothing may be listed that a library or a compiler's processor reads
// from the working folder by itself, as with `config`, `.env`, `compose.yaml` and `lombok.config`.




/** Files and folders, from the folder of their project. */
const KINDS = [
    // Sites
    '{site,website,doc,docs,src/site,CNAME,book.toml,netlify.toml}',
    '{mkdocs,antora,antora-playbook,_config,.readthedocs}.{yml,yaml}',
    // Other build tools
    '{pom.xml,.mvn,mvnw,mvnw.cmd,build.sbt,.bazelrc,.bazelversion,*.bazel,flake.nix,flake.lock}',
    '{build.xml,ivy.xml,ivysettings.xml}',
    // Deployment
    '{k8s,kubernetes,helm,charts,kustomize,terraform,ansible,deploy,deployment}',
    '{Dockerfile,Dockerfile.*,.dockerignore,Procfile,Tiltfile,fly.toml,skaffold.yaml,jitpack.yml,jreleaser.yml}',
    // Other CI services
    '{.circleci,.buildkite,.teamcity,Jenkinsfile,.gitlab-ci.yml,.travis.yml,azure-pipelines.yml,appveyor.yml}',
    // Bots
    '{{,.}codecov,.mergify,.coderabbit,.pre-commit-config,.asf,.gitpod}.{yml,yaml}',
    '{.renovaterc,.renovaterc.json,.releaserc,.releaserc.*,{,.}release-please-*.json,.all-contributorsrc}',
    // Editors and coding agents
    '{.editorconfig,.run,.fleet,.zed,.settings,.claude,.cursor,.cursorrules,.gemini,.junie,.windsurf,.agents,.mcp.json}',
];
const isOfKind = picomatch_default()(KINDS.flatMap((glob) => [glob, `${glob}/**`]), { dot: true });
/** A library may follow the paths in such a file. Only a process runs a script. */
const SETTINGS_FILE = /\.(properties|ya?ml|conf|config|cfg|ini|toml|xml|json|txt|csv|env)$|(^|\/)\.env\.\w+$/;
const COMPOSE_FILE = /(^|\/)(docker-)?compose[^/]*\.ya?ml$/;
const BUILDS_OR_MOUNTS_PROJECT = /\b(build|context)["']?\s*:|[\s"'[]\.[./]*(:|["']?\s*$)|\$\{?PWD/m;
const TRIGGERS = /^on:.*(\r?\n([ \t].*)?)*/m;
const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
const wordsIn = (text) => [...new Set(text.match(/[\w./\\*${}@+-]+/g))];
/** A word of a command, with the files that its program reads without being told. */
function withFilesOfCommand(word) {
    if (/(^|\/)mvnw?(\.cmd)?$/.test(word))
        return [word, 'pom.xml', '.mvn'];
    if (word === 'ant')
        return ['build.xml', 'ivy.xml', 'ivysettings.xml'];
    return /^(docker|podman)\b/.test(word) ? [word, 'Dockerfile', '.dockerignore'] : [word];
}
class ToolFiles {
    paths;
    /** Build logic is as seldom read as they are. */
    scripts;
    /** The files that any test may read: all other undeclared ones, and the tool files and scripts that those name. */
    loose;
    #names;
    #composes;
    constructor(sorted, projectDirs, workspace) {
        const { undeclared, scripts, setUp, isTakenBack } = sorted;
        const inProject = (path) => {
            const dir = [...(0,base_paths/* selfAndAncestors */.Qy)(path)].find((each) => projectDirs.has(each)) ?? '';
            return dir === '' ? path : path.slice(dir.length + 1);
        };
        const candidates = new Set(undeclared.filter((path) => isOfKind(inProject(path)) && !isTakenBack(path)));
        const nameable = new Set([...candidates, ...scripts]);
        const names = new file_names/* FileNames */.lu([...nameable], workspace.root);
        const namedIn = (path, strings) => names
            .resolve({ strings, climbs: true, lists: false }, (0,base_paths/* parentOf */.gN)(path))
            .flatMap((named) => nameable.has(named) || isOfKind(inProject(named)) ? names.filesUnder(named) : []);
        const textOf = (path) => workspace.textOf(path) ?? '';
        // An earlier step may build an image or fill a cluster for the tests. Triggers only list paths.
        const usedBySteps = [
            ...setUp.filter((path) => !WORKFLOW.test(path)),
            ...[...workspace.snapshot.files.keys()].filter((path) => WORKFLOW.test(path) && (setUp.includes(path) || /ripple/i.test(textOf(path)))),
        ]
            .flatMap((path) => namedIn(path, wordsIn(textOf(path).replace(TRIGGERS, '')).flatMap(withFilesOfCommand)))
            .filter((path) => candidates.has(path));
        const loose = (0,collections/* closure */.Cx)([...undeclared.filter((path) => !candidates.has(path)), ...usedBySteps], (path) => SETTINGS_FILE.test(path) ? namedIn(path, wordsIn(textOf(path))) : []);
        this.loose = [...loose].sort();
        this.scripts = scripts;
        this.paths = new Set([...candidates].filter((path) => !loose.has(path)));
        this.#names = new Set([...this.paths].map((path) => /^(?:src\/)?([^/]*)/.exec(inProject(path))?.[1] ?? (0,base_paths/* baseName */.Fl)(path)));
        this.#composes = (0,collections/* lazy */.RZ)(() => [...workspace.snapshot.files.keys()].some((path) => COMPOSE_FILE.test(path) && BUILDS_OR_MOUNTS_PROJECT.test(textOf(path))));
    }
    /** Whether a string starts with the name of one, or of its folder. Code may join that to any folder. */
    isNamedBy(text) {
        return this.#names.size > 0 && this.#names.has(/^(?:\.{0,2}[/\\])*([^/\\]*)/.exec(text)?.[1] ?? '');
    }
    /** Whether a library reads them or the scripts by itself, by the name of its file. */
    areReadBy(library) {
        return (/^(dekorate-|quarkus-bootstrap|shrinkwrap-resolver|arquillian-cube|pax-exam|micronaut-test-resources)/.test(library) ||
            (library.includes('docker-compose') && this.#composes()));
    }
}

;// CONCATENATED MODULE: ./src/select/files/repository-files.ts






/**
 * Sorts the repository's files into build logic, files on a class path, ignored files, tool files and other files.
 * Anything in a project may read its other files, such as `app/config.yml`, so they are in the keys of all its tests.
 */
class RepositoryFiles {
    /** Ids by path, less what Gradle generated in folders that git does not ignore. */
    ids;
    /** The text of all build logic, and its libraries. */
    logic;
    /** The part of it that no model shows the effect of: the wrapper, and the files that set up the job. */
    setUp;
    logicFiles;
    /** Those that are no input of a task, and that `ignore` covers. Only a test that names one depends on it. */
    ignored;
    /** Those that reach a class path as they are, or compiled. What tests see of them is read there. */
    onClasspath;
    /** The sources among them. */
    compiled;
    tools;
    #index;
    #workspace;
    #graph;
    #generated;
    #rootDir;
    #otherFiles;
    #toolFiles;
    #byFolder = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.ids.keys(), base_paths/* parentOf */.gN));
    #filesUnder = new Map();
    #inputs = new Map();
    constructor(model, graph, workspace, options) {
        const { files, untracked } = workspace.snapshot;
        this.#workspace = workspace;
        this.#graph = graph;
        this.#generated = new Set(model.generatedDirs);
        this.#rootDir = model.rootDir;
        this.ids = new Map([...files].filter(([path]) => !(untracked.has(path) && (0,base_paths/* isWithinAny */.U5)(path, this.#generated))));
        this.#index = new base_paths/* PathIndex */.EG(this.ids.keys());
        const all = this.#index.under('');
        const logicPaths = [...new Set([...model.logic.paths, ...options.moreLogic])];
        const isScript = picomatch_default()([...model.logic.globs], { dot: true });
        const logic = new Set([
            ...all.filter((path) => isScript(path)),
            ...logicPaths.flatMap((path) => this.#index.under(path)),
        ]);
        const unversioned = logicPaths.filter((path) => this.#index.under(path).length === 0);
        this.logic = new facts/* Facts */.At('build logic', [
            ...this.factsOf([...logic].sort()),
            ...unversioned.flatMap((path) => this.#fromDisk(path, this.#generated)),
        ]);
        const isWrapper = picomatch_default()([...model.logic.wrapper], { dot: true });
        const setUp = [...all.filter((path) => isWrapper(path)), ...this.#under(options.moreLogic)];
        this.setUp = new facts/* Facts */.At('wrapper and workflow', [
            ...this.factsOf([...new Set(setUp)].sort()),
            ...unversioned
                .filter((path) => options.moreLogic.includes(path))
                .flatMap((path) => this.#fromDisk(path, this.#generated)),
        ]);
        // Only part of what a generator is given comes out of it, so its inputs count as other files.
        const packed = new Set(graph.tasks.flatMap((task) => graph.classpathProducers(task)));
        const passedOn = (task) => {
            if (task.copies)
                return task.role === 'compiles' || packed.has(task) ? this.inputsOf(task) : [];
            return task.role === 'compiles'
                ? this.inputsOf(task).filter((path) => file_names/* SOURCE_FILE */.n6.test(path) || path.endsWith('.jar'))
                : [];
        };
        const onClasspath = new Set([...graph.tasks.flatMap(passedOn), ...model.idleSources]);
        for (const task of graph.tasks)
            for (const file of this.#under(task.test?.classpath ?? []))
                onClasspath.add(file);
        const declared = new Set(graph.tasks.flatMap((task) => this.inputsOf(task)));
        const others = all.filter((path) => !logic.has(path) && !onClasspath.has(path) && !options.isIgnored(path));
        this.tools = new ToolFiles({
            undeclared: others,
            scripts: [...logic].filter((path) => !options.isIgnored(path)).sort(),
            setUp: this.#under(options.moreLogic),
            isTakenBack: options.isTakenBack,
        }, new Set(model.projectDirs), workspace);
        this.#otherFiles = this.#byProject('loose files', this.tools.loose, model);
        this.#toolFiles = this.#byProject('tool files', [...this.tools.paths], model);
        this.onClasspath = onClasspath;
        this.compiled = new Set([...onClasspath].filter((path) => file_names/* SOURCE_FILE */.n6.test(path)));
        this.logicFiles = logic;
        this.ignored = new Set(all.filter((path) => options.isIgnored(path) && ![logic, onClasspath, declared].some((files) => files.has(path))));
    }
    /** The files among a task's inputs that git knows. */
    inputsOf(task) {
        return (0,collections/* getOrAdd */.PD)(this.#inputs, task, () => {
            const listed = task.inputs.trees.flatMap((tree) => tree.files).filter((file) => this.ids.has(file));
            return [...new Set([...this.#under(task.inputs.paths), ...listed])];
        });
    }
    factsOf(paths) {
        return [...paths].map((path) => [`file ${path}`, this.ids.get(path) ?? '']);
    }
    /** What a task reads, less the outputs of the tasks before it, for which their keys stand. */
    inputFacts(task, inputs) {
        const factsOfPath = (path) => {
            const versioned = this.factsOf(this.#under([path]));
            if (this.ids.has(path) || this.#graph.writersOf(path, task).length > 0)
                return versioned;
            // A folder may also hold files that git ignores.
            const written = this.#graph.outputs
                .under(path)
                .filter((output) => this.#graph.writersOf(output, task).length > 0);
            return [...versioned, ...this.#fromDisk(path, new Set([...written, ...this.#under([path])]))];
        };
        return [...inputs.paths, ...inputs.trees.flatMap((tree) => tree.files)].flatMap(factsOfPath);
    }
    /** The other files of these projects, and of the folders above them. */
    otherFilesOf(projectDirs) {
        return this.#andAbove(projectDirs).flatMap((dir) => this.#otherFiles.get(dir) ?? []);
    }
    /** The tool files of a project and of the folders above it, or else all. */
    toolFilesOf(projectDir) {
        const dirs = projectDir === undefined ? [...this.#toolFiles.keys()] : this.#andAbove([projectDir]);
        return dirs.flatMap((dir) => this.#toolFiles.get(dir) ?? []);
    }
    /** The files right in a folder, less build logic. */
    directlyIn(folder) {
        return (this.#byFolder().get(folder) ?? []).filter((path) => !this.logicFiles.has(path));
    }
    /** Whether a task has written the file, in a folder that git does not ignore. */
    isOutput(path) {
        return this.#workspace.snapshot.untracked.has(path) && (0,base_paths/* isWithinAny */.U5)(path, this.#graph.outputs);
    }
    /** The files on which keys rest that differ in a later snapshot. A new file counts if a task would take it in. */
    changedIn(later) {
        const roots = new Set(this.#graph.tasks.flatMap((task) => task.role === 'compiles' ? task.inputs.trees.map((tree) => tree.root) : []));
        const isWritten = (path) => (0,base_paths/* isWithinAny */.U5)(path, this.#generated) || (0,base_paths/* isWithinAny */.U5)(path, this.#graph.outputs);
        const added = [...later.files.keys()].filter((path) => !this.ids.has(path) && (0,base_paths/* isWithinAny */.U5)(path, roots) && !isWritten(path));
        const edited = [...this.ids].filter(([path, id]) => later.files.get(path) !== id && !this.ignored.has(path));
        return [...edited.map(([path]) => path), ...added];
    }
    #andAbove(projectDirs) {
        const dirs = [...projectDirs].flatMap((dir) => [...(0,base_paths/* selfAndAncestors */.Qy)(dir)]);
        return [...new Set([this.#rootDir, ...dirs])].sort();
    }
    #under(paths) {
        // Each entry of a class path is asked for by many tasks.
        const under = (path) => ((0,base_paths/* isOutside */._K)(path) ? [] : this.#index.under(path));
        return paths.flatMap((path) => (0,collections/* getOrAdd */.PD)(this.#filesUnder, path, () => under(path)));
    }
    #fromDisk(path, without) {
        const digest = this.#workspace.digestOf(path, without);
        return digest === ''
            ? []
            : [[(0,base_paths/* isOutside */._K)(path) ? `external file ${(0,base_paths/* baseName */.Fl)(path)}` : `unversioned ${path}`, digest]];
    }
    #byProject(kind, paths, model) {
        const projects = new Set(model.projectDirs);
        const owned = (0,collections/* groupBy */.$z)(paths, (path) => [...(0,base_paths/* selfAndAncestors */.Qy)(path)].find((dir) => projects.has(dir)) ?? this.#rootDir);
        // Every project gets a group, so that its first such file shows as a change. The group's name is in keys.
        return new Map([...projects, this.#rootDir].map((dir) => [
            dir,
            new facts/* Facts */.At(`${kind} in /${dir}`, this.factsOf(owned.get(dir) ?? [])),
        ]));
    }
}

;// CONCATENATED MODULE: ./src/select/tasks/implied-inputs.ts
// A task may read what an earlier one wrote with no edge or input to show it, as a coverage gate does that
// looks for `*.exec`. Where it names such an output, that counts as an input.



/** A path in a build folder, as in `../web/build/pacts` or `resolve("build")`. */
const BUILD_FOLDER = /["'/=\s]build["'/]/;
const RESULTS = /\.exec$|\/(jacoco|test-results)(\/|$)|\/build\/.*\.\w+$/;
/** The model, with those outputs among the inputs of the tasks that name them. */
function withImpliedInputs(model, workspace) {
    const generated = new Set(model.generatedDirs);
    const earlier = [];
    const tasks = model.tasks.map((task) => {
        const implied = [
            ...namedOutputs(task, earlier),
            ...coverageData(task, earlier),
            ...resultsAwaited(task, model, workspace),
        ];
        for (const path of task.outputs) {
            const folder = [...(0,base_paths/* selfAndAncestors */.Qy)(path)].find((dir) => generated.has(dir));
            if (folder !== undefined)
                earlier.push({ writer: task, path, inBuild: path.slice(folder.length + 1) });
        }
        const paths = [...new Set([...task.inputs.paths, ...implied])];
        return implied.length === 0 ? task : { ...task, inputs: { ...task.inputs, paths } };
    });
    return { ...model, tasks };
}
function namedOutputs(task, earlier) {
    const { climbs, tasks, isOwn } = task.mentions;
    // A plugin's fields hold many plain words, and folders such as `build/reports` that it only writes under.
    const strings = task.mentions.strings.filter((text) => isOwn || RESULTS.test(text));
    const settings = task.undeclared === 'nothing' || task.test ? [] : Object.values(task.settings).flatMap(file_names/* pathsIn */.Mr);
    const patterns = task.inputs.trees.flatMap(({ root, includes = [] }) => includes.map((glob) => `${base_paths/* ROOT_MARK */.fK}/${(0,base_paths/* joinPath */.uJ)(root, glob)}`));
    const searches = [...strings, ...settings, ...patterns].flatMap((text) => searchFor(text, climbs ? '' : task.projectDir) ?? []);
    if (searches.length + tasks.length === 0)
        return [];
    const byFolder = (0,collections/* groupBy */.$z)(searches, ({ folder }) => folder);
    const isNamed = ({ writer, path, inBuild }) => tasks.includes(writer.id) ||
        [...(0,base_paths/* selfAndAncestors */.Qy)(path)].some((folder) => byFolder.get(folder)?.some(({ matches }) => matches(inBuild)));
    return earlier.filter(isNamed).map(({ path }) => path);
}
/** Which outputs a text such as `build/jacoco/*.exec` may mean: those under `folder` whose `inBuild` matches. */
function searchFor(text, from) {
    const [, rooted] = text.split(`${base_paths/* ROOT_MARK */.fK}/`);
    const path = (rooted ?? text).replace(/^[./]*\//, '');
    const [, before, inBuild = path.replace(/^.*\*\*\//, '')] = /^(.*?)(?:^|\/)build\/(.*)/.exec(path) ?? [];
    const fixed = (pattern) => pattern.replace(/\/?[^/]*[*$].*/, '').replace(/\/$/, '');
    const folder = rooted === undefined ? (text.startsWith('..') ? '' : from) : fixed(before ?? path);
    const [start, name] = [fixed(inBuild), (0,base_paths/* baseName */.Fl)(path)];
    // An absolute path that does not lead into a build folder is one of the repository's own.
    if (path === '' || (rooted !== undefined && before === undefined && !path.includes('**')))
        return undefined;
    const matches = (output) => (start !== '' && ((0,base_paths/* isWithinAny */.U5)(output, new Set([start])) || (0,base_paths/* isWithinAny */.U5)(start, new Set([output])))) ||
        (name.includes('.') && (0,base_paths/* baseName */.Fl)(output) === name) ||
        (name.endsWith('.exec') && name.includes('*') === (start === '') && output.endsWith('.exec')) ||
        (name.startsWith('TEST-') && output.startsWith('test-results/'));
    return { folder, matches };
}
/** JaCoCo's tasks are often given only the data that exists, which on a clean checkout is none yet. */
function coverageData(task, earlier) {
    const isData = (path) => path.endsWith('.exec');
    if (!task.readsCoverage || task.inputs.paths.some(isData))
        return [];
    const own = new Set([task.projectDir]);
    const data = earlier.map(({ path }) => path).filter(isData);
    const inProject = data.filter((path) => (0,base_paths/* isWithinAny */.U5)(path, own));
    return inProject.length > 0 ? inProject : data;
}
/**
 * Most Test tasks wait for another only to put quick tests first. One whose sources, resources or settings
 * mention a build folder may read what the other left there.
 */
function resultsAwaited(task, { tasks }, workspace) {
    if (!task.test || task.mustRunAfter.length === 0)
        return [];
    const awaited = tasks.filter((other) => other.test && task.mustRunAfter.includes(other.id));
    const { classpath } = task.test;
    const texts = function* () {
        yield* Object.entries(task.settings).flatMap(([label, value]) => /^(systemProperties|environment|jvmArgs)/.test(label) ? ` ${value}` : []);
        for (const producer of tasks) {
            const isOwn = producer.projectDir === task.projectDir && producer.outputs.some((path) => classpath.includes(path));
            const isShared = awaited.some(({ test }) => producer.outputs.some((path) => test?.classpath.includes(path)));
            for (const path of isOwn && !isShared ? producer.inputs.trees.flatMap(({ files }) => files) : [])
                yield workspace.textOf(path) ?? '';
        }
    };
    for (const text of awaited.length > 0 ? texts() : [])
        if (BUILD_FOLDER.test(text))
            return awaited.flatMap(({ outputs }) => outputs);
    return [];
}

;// CONCATENATED MODULE: ./src/select/tasks/logic-facts.ts
// How build logic goes into keys. A task is keyed by what the logic did to it, so a comment in a script changes no
// key. Where the model cannot show that, the task is opaque, and its key holds the text of all the logic.








/** The label of a task's wiring. It changes with most other facts, which say more. */
const WIRING = 'which files it takes or makes';
class LogicFacts {
    #graph;
    #files;
    #volatile;
    #properties;
    #reports = new Map();
    constructor(model, graph, files, volatile) {
        this.#graph = graph;
        this.#files = files;
        this.#volatile = volatile;
        this.#properties = new facts/* Facts */.At('properties for plugins', (0,tasks_volatile/* settingFacts */.US)(model.logic.properties, volatile));
    }
    /** The code that a task runs, and its settings that are no inputs. */
    codeOf(task) {
        const { opaque, settings, libraries } = task.logic;
        return [
            ...(0,tasks_volatile/* settingFacts */.US)(opaque === undefined ? settings : { code: 'opaque' }, this.#volatile),
            ...this.#files.inputFacts(task, { paths: libraries, trees: [] }),
        ];
    }
    /** For a task's own group of facts. */
    of(task) {
        const others = this.#tiedTo(task).map((other) => [
            `the set-up of ${other.id}`,
            this.#setUpOf(other, task),
        ]);
        return [
            ...this.codeOf(task),
            ...((0,needs/* hasActions */._1)(task) ? [[WIRING, task.logic.wiring]] : []),
            ...others,
        ];
    }
    /** The groups that many tasks share. */
    sharedBy(task) {
        if (this.opaqueFor(task))
            return [this.#files.logic];
        return [task, ...this.#tiedTo(task)].some(({ logic }) => logic.libraries.length > 0)
            ? [this.#properties]
            : [];
    }
    /** The task for whose sake this one depends on all build logic, if it does. */
    opaqueFor(task) {
        const isOpaque = (each) => each.logic.opaque !== undefined ||
            (each !== task &&
                (each.unknown !== undefined || (this.#graph.isBefore(each, task) && holdsValues(each))));
        return [task, ...this.#tiedTo(task)].find(isOpaque);
    }
    /**
     * How a report on a Test task is set up. Unless the report finalizes the tests, this is not in their keys, which would
     * then depend on the command line. Selection compares it with the baseline instead.
     */
    ofReport(report, test) {
        return (0,collections/* getOrAdd */.PD)(this.#reports, report, () => {
            const isOpaque = report.logic.opaque !== undefined || report.unknown !== undefined;
            const label = `the set-up of ${report.id}`;
            return new facts/* Facts */.At(label, [
                [label, this.#setUpOf(report, test) + (isOpaque ? this.#files.logic.digest : '')],
            ]);
        });
    }
    /** Other tasks whose logic belongs in this one's key. */
    #tiedTo(task) {
        // These never run for their own sake, so an edit to them shows only if this task runs.
        const tearDowns = this.#graph
            .resolve(task.finalizedBy)
            .filter((other) => other.kind === 'effect' && ((0,side_effects/* stops */.Gb)(other) || other.undeclared === 'nothing'));
        if (!task.test)
            return tearDowns;
        // Class keys see what a task puts on the class path, but not what else the build's own code does there.
        const behind = [...(0,test_classpath/* tasksBehindClasspath */.a)(this.#graph, task)].filter(({ logic }) => logic.hasOwnCode);
        const reports = this.#graph.reportsOn(task).filter(({ id }) => task.finalizedBy.includes(id));
        return [...tearDowns, ...reports, ...behind];
    }
    #setUpOf(other, task) {
        const code = this.codeOf(other);
        if (this.#graph.isBefore(other, task))
            return holdsValues(other) ? '' : (0,base_digest/* digestOf */.ol)(code.flat());
        const tools = this.#files.inputFacts(other, { paths: other.inputs.paths.filter(base_paths/* isOutside */._K), trees: [] });
        return (0,base_digest/* digestOf */.ol)([...code, ...tools, ...(0,tasks_volatile/* settingFacts */.US)(other.settings, this.#volatile), [other.logic.wiring]].flat());
    }
}
/**
 * Whether a task's closures use any value but a file of the repository. A generator's value is often a stamp that differs
 * in every build. The text of the logic is steadier, and stands for it in the keys of tests.
 */
function holdsValues({ logic }) {
    return Object.entries(logic.settings).some(([label, value]) => /^(variable|property) /.test(label) && !value.startsWith(base_paths/* ROOT_MARK */.fK));
}

// EXTERNAL MODULE: ./src/select/tasks/named-files.ts
var named_files = __webpack_require__(38558);
// EXTERNAL MODULE: ./src/select/tasks/task-graph.ts
var task_graph = __webpack_require__(46173);
;// CONCATENATED MODULE: ./src/select/tasks/undeclared-inputs.ts
// The repository's files that a task may read although it does not declare them.




const NO_FACTS = new facts/* Facts */.At('no files', []);
const NOTHING = { named: NO_FACTS, around: NO_FACTS, sources: NO_FACTS, roots: [] };
/** The names by which Groovy starts a process. */
const STARTS_PROCESS = /^(exec|execute|start)$/;
class UndeclaredInputs {
    #files;
    #named;
    #projects;
    #generated;
    #ofTask = new Map();
    #around = new Map();
    #unnamed = new Map();
    #ofGenerator = new Map();
    constructor(model, files, named) {
        this.#files = files;
        this.#named = named;
        this.#projects = new Set(['', ...model.projectDirs]);
        this.#generated = new Set(model.generatedDirs);
    }
    of(task) {
        return task.undeclared === 'nothing' ? NOTHING : (0,collections/* getOrAdd */.PD)(this.#ofTask, task, () => this.#find(task));
    }
    /**
     * The tool files and scripts that a task can get at, though its settings and inputs name none. For a Test task
     * these count for every class.
     */
    unnamedBy(task) {
        return (0,collections/* getOrAdd */.PD)(this.#unnamed, task, () => {
            const files = this.#files;
            const { undeclared, mentions, logic, role, test } = task;
            const libraries = [...task.inputs.paths, ...(test?.classpath ?? [])].filter(base_paths/* isOutside */._K);
            if (libraries.some((path) => files.tools.areReadBy((0,base_paths/* baseName */.Fl)(path))))
                return [...files.toolFilesOf(), files.logic];
            const ownCodeRoams = mentions.isOwn &&
                (logic.opaque !== undefined ||
                    mentions.lists ||
                    mentions.strings.some((text) => STARTS_PROCESS.test(text)));
            const namesOne = this.of(task).named.paths.some((path) => files.tools.paths.has(path));
            if (ownCodeRoams || namesOne)
                return files.toolFilesOf(test ? undefined : task.projectDir);
            if (test)
                return [];
            // A linter reads `.editorconfig` and the like by itself.
            if (undeclared === 'project' || role === 'verifies' || logic.opaque !== undefined)
                return files.toolFilesOf(task.projectDir);
            return [
                new facts/* Facts */.At(`files named in the sources of ${task.id}`, files.factsOf(this.#named.bySources(task))),
            ];
        });
    }
    #find(task) {
        const declared = new Set(this.#files.inputsOf(task));
        const namedRoots = this.#named.byTask(task).filter((path) => !declared.has(path));
        const factsOfNamed = (roots) => new facts/* Facts */.At(`files named by ${task.id}`, this.#files.factsOf(this.#filesAt(roots).filter((path) => !declared.has(path))));
        if (task.undeclared === 'named')
            return { ...NOTHING, named: factsOfNamed(namedRoots), roots: namedRoots };
        // The folder of a project, as in `workingDir`, says where a task may look and not what it reads.
        const isProject = (path) => this.#projects.has(path);
        const projects = [
            ...new Set([
                ...namedRoots.filter(isProject),
                ...(task.undeclared === 'project' ? [task.projectDir] : []),
            ]),
        ].sort();
        const beside = this.#besideInputs(task);
        const covered = new Set(projects);
        const others = beside.files.filter((path) => !declared.has(path) && !(0,base_paths/* isWithinAny */.U5)(path, covered));
        // Many tasks may read the same projects and nothing else, and so share these groups.
        const where = others.length === 0 && projects.length > 0 ? `in /${projects.join(', /')}` : `around ${task.id}`;
        const around = (0,collections/* getOrAdd */.PD)(this.#around, where, () => this.#split(where, [...others, ...this.#filesAt(projects)]));
        return {
            named: factsOfNamed(namedRoots.filter((path) => !isProject(path))),
            ...around,
            roots: [...namedRoots, ...beside.folders, ...projects],
        };
    }
    /**
     * All that a task behind a test class path reads and does not put on it, such as a schema. A test may read that too,
     * or have a library load the generated code by a name that no class spells. So it counts for every test class.
     */
    ofGenerator(task) {
        return (0,collections/* getOrAdd */.PD)(this.#ofGenerator, task, () => {
            const files = this.#files;
            const named = this.of(task).named.paths;
            const looksAround = task.undeclared === 'nearby' || task.undeclared === 'project';
            const beside = looksAround
                ? this.#besideInputs(task).files.filter((path) => !files.ignored.has(path))
                : [];
            const read = [...new Set([...files.inputsOf(task), ...named, ...beside])];
            const others = read.filter((path) => !files.onClasspath.has(path));
            return new facts/* Facts */.At(`read by ${task.id}`, files.factsOf(others));
        });
    }
    /** The files in the folder that holds an input, and below it. */
    #besideInputs(task) {
        const inputs = (0,task_graph/* inputRoots */.Il)(task).filter((path) => !(0,base_paths/* isOutside */._K)(path) && !(0,base_paths/* isWithinAny */.U5)(path, this.#generated));
        const parents = [...new Set(inputs.filter((path) => !this.#projects.has(path)).map(base_paths/* parentOf */.gN))];
        // The folder of a project holds everything, so there only the files right in it are beside an input.
        const isTop = (folder) => this.#projects.has(folder);
        const below = [...inputs, ...parents.filter((folder) => !isTop(folder))];
        const tops = parents
            .filter(isTop)
            .flatMap((folder) => this.#files
            .directlyIn(folder)
            .filter((path) => folder === task.projectDir || !this.#files.ignored.has(path)));
        return {
            folders: [...below, ...parents.filter((folder) => folder === task.projectDir)],
            files: [...new Set([...this.#filesAt(below), ...tops])].sort(),
        };
    }
    #filesAt(roots) {
        const files = new Set(roots.flatMap((root) => this.#named.names.filesUnder(root)));
        return [...files].filter((path) => !this.#files.isOutput(path)).sort();
    }
    #split(where, paths) {
        const { compiled } = this.#files;
        const factsOf = (isSource) => () => this.#files.factsOf(paths.filter((path) => compiled.has(path) === isSource));
        return {
            around: new facts/* Facts */.At(`files ${where}`, factsOf(false)),
            sources: new facts/* Facts */.At(`sources ${where}`, factsOf(true)),
        };
    }
}

;// CONCATENATED MODULE: ./src/select/tasks/task-keys.ts
// A task's key is a hash of all that can change its outcome: the environment, its code, settings and inputs,
// files that it may read without declaring them, and the keys of the tasks before it. A task whose key has passed is
// skipped, so whatever a task reads and its key leaves out is a way to a false green.















/** The keys of all tasks of one build at one revision. */
class TaskKeys {
    graph;
    files;
    names;
    undeclared;
    logic;
    volatile;
    commit;
    workspace;
    /** Of the outermost build. */
    rootDir;
    /** What all tasks share. */
    common;
    /** Why `common` holds all build logic, if it does. */
    opaque;
    /** Stands for configuring the build, which can fail by itself: under the configuration cache, or on a warning. */
    configurationKey;
    #toolDirs;
    #generatedDirs;
    #keys = new Map();
    #shared = new Map();
    #named;
    constructor(declared, workspace, options) {
        const model = withImpliedInputs(declared, workspace);
        this.workspace = workspace;
        this.commit = options.commit;
        this.rootDir = model.rootDir;
        this.graph = new task_graph/* TaskGraph */.Q5(model);
        this.files = new RepositoryFiles(model, this.graph, workspace, {
            isIgnored: ignoring(options.ignore),
            isTakenBack: takingBack(options.ignore),
            moreLogic: options.logic,
        });
        this.#named = new named_files/* NamedFiles */.t(model, this.graph, this.files, workspace, options.scanned);
        this.names = this.#named.names;
        this.undeclared = new UndeclaredInputs(model, this.files, this.#named);
        this.volatile = new tasks_volatile/* Volatile */.p0(options.volatile);
        this.#toolDirs = new Set(model.toolDirs);
        this.#generatedDirs = new Set(model.generatedDirs);
        this.common = [
            new facts/* Facts */.At('environment', (0,tasks_volatile/* settingFacts */.US)({ ...model.environment, "Ripple's rules": String(version/* RULES_VERSION */.r) }, this.volatile)),
            this.files.setUp,
            new facts/* Facts */.At('job', Object.entries(options.setUp ?? {})),
            ...(model.logic.opaque === undefined ? [] : [this.files.logic]),
        ];
        this.opaque = model.logic.opaque;
        this.logic = new LogicFacts(model, this.graph, this.files, this.volatile);
        this.configurationKey = (0,facts/* keyOf */.TN)('configuration', [...this.common, this.files.logic], ...model.tasks.map(({ id }) => id));
        const setUps = earlierSetUp(this.graph);
        for (const task of model.tasks)
            this.#keys.set(task, this.#compute(task, setUps.get(task)));
    }
    of(task) {
        const found = this.#keys.get(task);
        if (!found)
            throw new Error(`${task.id} has no key yet`);
        return found;
    }
    /** Whether a green base with the task's key shows that it passed there, with the same inputs as now. */
    isPresumable(task) {
        return !task.conditional && !this.of(task).changesWithoutDiff;
    }
    /** Whether Gradle or one of the tasks writes there. */
    isGenerated(path) {
        return [this.#generatedDirs, this.#toolDirs, this.graph.outputs].some((dirs) => (0,base_paths/* isWithinAny */.U5)(path, dirs));
    }
    /** In no key. They show when nothing but ignored files changed. */
    get ignoredFacts() {
        return new facts/* Facts */.At('ignored files', this.files.factsOf(this.files.ignored));
    }
    /** Every group of facts, once. */
    groups() {
        const inKeys = [...this.#keys.values()].flatMap((key) => key.groups);
        const reports = this.graph.tasks.flatMap((test) => this.graph.reportsOn(test).map((report) => this.logic.ofReport(report, test)));
        return [...new Set([...inKeys, ...reports, this.files.logic]), this.ignoredFacts];
    }
    /** What goes into the key of every class of a Test task, but for the class path, as it was before compiling. */
    sharedByClasses(test) {
        return (0,collections/* getOrAdd */.PD)(this.#shared, test, () => this.sharedByClassesNow(test));
    }
    /** Looks at the disk again, since compiling may have written an input that no task declares as its output. */
    sharedByClassesNow(test) {
        const own = new facts/* Facts */.At(`test set-up ${test.id}`, [
            ...(0,tasks_volatile/* settingFacts */.US)(test.settings, this.volatile),
            ...this.files.inputFacts(test, test.inputs),
            ...this.logic.of(test),
            ...this.#factsOfTasks((0,test_classpath/* tasksBesideClasspath */.C)(this.graph, test), 'keyForTests'),
        ]);
        const generated = [...(0,test_classpath/* tasksBehindClasspath */.a)(this.graph, test)]
            .map((task) => this.undeclared.ofGenerator(task))
            .filter((group) => !group.isEmpty);
        return [
            ...this.common,
            ...this.logic.sharedBy(test),
            own,
            this.undeclared.of(test).named,
            ...this.undeclared.unnamedBy(test),
            ...generated,
            ...this.#looseFilesOf(test),
        ];
    }
    /** Those of a Test task's shared groups that count also for a class with a trace, which shows what files it read. */
    withoutLooseFiles(test, shared) {
        // The task's own code runs in Gradle's JVM, where no agent is.
        if (test.conditional || test.logic.opaque !== undefined || test.logic.hasOwnCode)
            return shared;
        const loose = new Set(this.#looseFilesOf(test));
        return shared.filter((group) => !loose.has(group));
    }
    /** The files that the sources of a Test task name. */
    namedForTests(test) {
        return new facts/* Facts */.At(`files named for ${test.id}`, this.files.factsOf(this.#named.byTests(test)));
    }
    #looseFilesOf(test) {
        const tasks = (0,collections/* closure */.Cx)([test], (task) => this.graph.upstream(task));
        return this.files.otherFilesOf(new Set([...tasks].map((task) => task.projectDir)));
    }
    /** The groups of a task's key whose changes Gradle does not see. */
    unseenByGradle(task) {
        const loose = this.files.otherFilesOf([task.projectDir]);
        // An `onlyIf` can read any file, but most only ask whether there is any work.
        if (task.undeclared === 'nothing')
            return task.conditional ? [...loose, ...this.files.toolFilesOf(task.projectDir)] : [];
        const { named, around, sources } = this.undeclared.of(task);
        return [named, around, sources, ...loose, ...this.undeclared.unnamedBy(task)];
    }
    #compute(task, setUp) {
        const upstream = this.graph.upstream(task);
        const before = upstream.map((other) => this.of(other));
        const edges = this.#factsOfTasks(upstream, 'key');
        const groups = task.test ? this.#ofTest(task, edges) : this.#ofOther(task, edges);
        const ownUnknown = (task.unknown === undefined ? undefined : { task: task.id, cause: task.unknown }) ??
            (setUp && { task: setUp.id, cause: 'it comes first on the command line and declares no outputs' });
        const unknown = ownUnknown ?? before.find((other) => other.unknown)?.unknown;
        const read = [...(0,task_graph/* inputRoots */.Il)(task), ...(task.test?.classpath ?? [])];
        const readsOutside = read.some((path) => (0,base_paths/* isOutside */._K)(path) &&
            !(0,base_paths/* isWithinAny */.U5)(path, this.#toolDirs) &&
            this.graph.writersOf(path, task).length === 0);
        const key = unknown ? undefined : (0,facts/* keyOf */.TN)(task.id, groups);
        const { sources } = this.undeclared.of(task);
        const isSameForTests = unknown ?? task.test ?? (sources.isEmpty && before.every((other) => other.key === other.keyForTests));
        const groupsForTests = () => this.#ofOther(task, this.#factsOfTasks(upstream, 'keyForTests')).filter((group) => group !== sources);
        return {
            key,
            keyForTests: isSameForTests ? key : (0,facts/* keyOf */.TN)(task.id, groupsForTests()),
            unknown,
            ownUnknown,
            groups,
            changesWithoutDiff: task.moving.length > 0 || readsOutside || before.some((other) => other.changesWithoutDiff),
        };
    }
    #ofOther(task, edges) {
        const own = new facts/* Facts */.At(`task ${task.id}`, [
            ...this.files.inputFacts(task, task.inputs),
            ...(0,tasks_volatile/* settingFacts */.US)(task.settings, this.volatile),
            ...this.logic.of(task),
            ...edges,
        ]);
        return [...this.common, ...this.logic.sharedBy(task), own, ...this.unseenByGradle(task)];
    }
    #ofTest(test, edges) {
        const paths = test.test?.classpath ?? [];
        const order = (0,base_digest/* digestOf */.ol)(paths.map((path) => ((0,base_paths/* isOutside */._K)(path) ? (0,base_paths/* baseName */.Fl)(path) : path)));
        const classpath = [...this.files.inputFacts(test, { paths, trees: [] }), [WIRING, order]];
        return [
            ...this.sharedByClasses(test),
            new facts/* Facts */.At(`task ${test.id}`, [...classpath, ...edges]),
            this.namedForTests(test),
        ];
    }
    #factsOfTasks(tasks, which) {
        return tasks.map((task) => [`task ${task.id}`, this.of(task)[which] ?? '']);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/plan/disk-workspace.ts









const MAX_TEXT_BYTES = 8 << 20;
/** Gradle files each download in a folder named by its SHA-1, so it need not be read. */
const DOWNLOADED = /\/modules-2\/files-2\.1\/[^/]+\/[^/]+\/[^/]+\/([0-9a-f]{30,40})\/[^/]+$/;
/** The last two come of opening a folder on Windows, and a socket. */
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'EISDIR', 'ENXIO']);
function ifPresent(look) {
    try {
        return look();
    }
    catch (error) {
        if (ABSENT.has((0,errors/* codeOf */.$N)(error) ?? ''))
            return undefined;
        throw error;
    }
}
class DiskWorkspace {
    root;
    snapshot;
    #files = new Map();
    constructor(root, snapshot) {
        this.root = root.replaceAll(external_node_path_.sep, '/');
        this.snapshot = snapshot;
    }
    absolute(path) {
        return (0,external_node_path_.resolve)(this.root, path);
    }
    digestOf(path, without = new Set()) {
        return DOWNLOADED.exec(path)?.[1] ?? this.#files.get(path) ?? this.#digest(path, without, []);
    }
    /** After a build, which may have rewritten files of the repository. */
    forget() {
        for (const path of this.#files.keys())
            if (!(0,base_paths/* isOutside */._K)(path))
                this.#files.delete(path);
    }
    textOf(path) {
        const read = ifPresent(() => peekAtFile(this.absolute(path), MAX_TEXT_BYTES));
        if (typeof read !== 'object')
            return undefined;
        // Only a mark tells UTF-16 from binary data, whose names are in single bytes.
        return /^(fffe|feff)/.test(read.toString('hex', 0, 2)) ? decodeFile(read) : read.toString();
    }
    entryAt(path) {
        const absolute = this.absolute(path);
        const stat = ifPresent(() => (0,external_node_fs_.statSync)(absolute, { throwIfNoEntry: false }));
        if (stat?.isFile())
            return { size: stat.size };
        return stat?.isDirectory() ? { names: () => (0,external_node_fs_.readdirSync)(absolute).sort() } : undefined;
    }
    /** @param above The real paths of the folders being walked, because a link may lead back to one. */
    #digest(path, without, above) {
        const absolute = this.absolute(path);
        const stat = ifPresent(() => (0,external_node_fs_.statSync)(absolute, { throwIfNoEntry: false }));
        if (stat?.isFile())
            return (0,collections/* getOrAdd */.PD)(this.#files, path, () => hashFile(absolute));
        if (!stat?.isDirectory())
            return '';
        const real = (0,external_node_fs_.realpathSync)(absolute);
        if (above.includes(real))
            return '';
        const parts = (0,external_node_fs_.readdirSync)(absolute)
            .filter((name) => !without.has((0,base_paths/* joinPath */.uJ)(path, name)) && name !== '.git' && name !== '.gradle')
            .sort()
            .map((name) => [name, this.#digest((0,base_paths/* joinPath */.uJ)(path, name), without, [...above, real])])
            .filter(([, digest]) => digest !== '');
        return parts.length === 0 ? '' : (0,base_digest/* digestOf */.ol)(parts.flat());
    }
}
const disk_workspace_chunk = Buffer.alloc(1 << 20);
function hashFile(path) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const file = (0,external_node_fs_.openSync)(path, 'r');
    try {
        for (let size = (0,external_node_fs_.readSync)(file, disk_workspace_chunk); size > 0; size = (0,external_node_fs_.readSync)(file, disk_workspace_chunk))
            hash.update(disk_workspace_chunk.subarray(0, size));
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
    return hash.digest('base64url');
}

// EXTERNAL MODULE: ./src/select/files/source-mentions.ts
var source_mentions = __webpack_require__(84639);
;// CONCATENATED MODULE: ./src/pipeline/plan/scan-ahead.ts




const SLICE_MS = 5;
/**
 * Searches the sources for the names of files while Gradle configures the build, which the keys would do afterwards.
 * It keeps all that could name a file from any folder, since the tests' working folders are not known yet.
 */
async function scanWhile(work, workspace) {
    const ended = new AbortController();
    void Promise.allSettled([work]).then(() => {
        ended.abort();
    });
    const scanned = new Map();
    const paths = [...workspace.snapshot.files.keys()];
    const narrow = new file_names/* FileNames */.lu(paths, workspace.root).narrowing([...new Set(paths.map(base_paths/* parentOf */.gN))]);
    let pauseAt = 0;
    for (const path of paths.filter((each) => file_names/* SOURCE_FILE */.n6.test(each))) {
        if (performance.now() >= pauseAt) {
            await (0,external_node_timers_promises_.setImmediate)();
            if (ended.signal.aborted)
                break;
            pauseAt = performance.now() + SLICE_MS;
        }
        try {
            scanned.set(path, narrow((0,source_mentions/* mentionsInSource */.G)(workspace.textOf(path) ?? '', path)));
        }
        catch {
            // If a key needs the file, it meets the fault itself.
        }
    }
    return scanned;
}

;// CONCATENATED MODULE: ./src/pipeline/plan/read-build.ts
// The first two stages of a run: Gradle describes the build, and each task gets its key.




/** @param snapshot Taken before Gradle starts, so that any later edit shows as a change during the run. */
async function readBuild({ root, gradle }, snapshot, caching, options) {
    const startedAt = Date.now();
    const workspace = new DiskWorkspace(root, snapshot);
    const reading = caching.readModel(gradle, snapshot);
    const [read, scanned, commit] = await Promise.all([
        reading,
        scanWhile(reading, workspace),
        headCommit(root),
    ]);
    const configurationMs = Date.now() - startedAt;
    if (read.kind !== 'model')
        return { ...read, configurationMs };
    const keys = new TaskKeys(read.model, workspace, { ...options, scanned, commit });
    return { ...read, build: { gradle, workspace, keys }, configurationMs };
}

;// CONCATENATED MODULE: ./src/rerun/changes.ts
// What a rerun changes in an ordinary plan: the tests that it asks for run, and other recorded failures stay red
// without running. Work with no result still runs, unless `--only` is given, so the verdict covers the build.




/** @param only Run nothing else, and count no other failure. */
function rerunChangesOf({ asks, classes }, ledger, only) {
    const listed = new Map(classes.map((each) => [plan_subjectOf(each.task.id, each.name), each]));
    const byClass = new Map([...asks].map(([task, own]) => [task, (0,collections/* groupBy */.$z)(own, (ask) => ask.className)]));
    return {
        asksOf: (task) => asks.get(task),
        amend(task, planned) {
            const own = listed.get(plan_subjectOf(task.id, planned.name));
            const asked = byClass.get(task)?.get(planned.name);
            const earlier = own && !only ? failuresWithKey(own, planned.key, ledger) : undefined;
            if (!asked || !own?.contents) {
                const kind = earlier?.tests.length === 0 ? 'passed-on-rerun' : 'still-failed';
                if (earlier)
                    return { ...planned, run: false, reason: { kind }, earlier: earlier.tests, alone: true };
                if (!only)
                    return planned;
                return planned.standing
                    ? { ...planned, alone: true }
                    : { ...planned, run: false, reason: { kind: 'not-asked' }, alone: true };
            }
            const contents = own.contents();
            const tests = earlier?.tests.map((test) => ({
                ...test,
                method: methodOfFailure(test, contents.tests)?.method,
            }));
            // Other methods may be left out only if each has a result for this key.
            const restIsKnown = planned.standing !== undefined ||
                (earlier?.complete === true &&
                    earlier.skipped <= contents.disabled &&
                    tests?.every(hasMethod) === true);
            const leftOut = (restIsKnown || only) && !hasNamesake(own, classes) ? siblingsOf(asked, contents) : [];
            return {
                ...planned,
                run: true,
                reason: planned.run && leftOut.length === 0 && !only ? planned.reason : { kind: 'asked' },
                earlier: tests,
                alone: true,
                leftOut: leftOut.length > 0 ? leftOut : undefined,
            };
        },
    };
}
const hasMethod = (test) => test.method !== undefined;
/** The class's recorded failures, if they are the latest outcome of this very key, and made the build red. */
function failuresWithKey({ failures }, key, ledger) {
    const outcome = ledger.rows('outcomes').get(key);
    const stands = failures?.key === key && outcome?.value.passed === false && outcome.at === failures.at;
    return stands && failures.fatal ? failures : undefined;
}
/** Gradle takes a pattern that starts with a capital for a simple name, in any package. */
function hasNamesake({ task, name }, classes) {
    return !name.includes('.') && classes.some((each) => each.task === task && each.name.endsWith(`.${name}`));
}
/** The methods to exclude. Gradle's patterns have no escape, so one stays in if its name matches a wanted test. */
function siblingsOf(asked, { tests }) {
    if (asked.some((ask) => !ask.tests))
        return [];
    const wanted = asked.flatMap((ask) => ask.tests ?? []);
    return tests.filter(({ className, method }) => !wanted.some((test) => test.className === className &&
        [method, `${method}[*`, `${method}(*`].some((pattern) => (0,wildcard/* matchesWildcard */._)(pattern, test.method))));
}

;// CONCATENATED MODULE: ./src/rerun/plan-notes.ts
/** Says where a rerun runs more, or less, than its reader expects. */
function notesOnRerun({ selectors, only }, tasks) {
    const running = tasks.filter(({ action, kind }) => action === 'run' && kind === 'test');
    const whole = running.filter((task) => task.asks && task.whole !== undefined).map(({ id }) => id);
    const runsMore = running.some(({ asks, classes, whole }) => {
        if (!asks)
            return true;
        const named = new Set(asks.flatMap(({ className, tests, among }) => (tests?.length === among?.length ? className : [])));
        return (whole === undefined && classes?.some(({ name, run, leftOut }) => run && !leftOut && !named.has(name)));
    });
    return [
        ...(selectors.length === 0 && !tasks.some(({ asks }) => asks) ? ['No failed test is on record.'] : []),
        ...whole.map((id) => `${id} cannot be narrowed, so all of its tests run.`),
        ...(only ? ['Only what was asked for runs, so this is no verdict on the rest of the build.'] : []),
        ...(runsMore && !only
            ? ['Tests with no result for these inputs run as well, since the verdict covers the whole build.']
            : []),
    ];
}

;// CONCATENATED MODULE: ./src/select/known-good.ts





const CHANGES_SHOWN = 5;
/**
 * Whether a task's key has passed, and the files that its tests read are unchanged. A Test task's pass also stops
 * counting if one of its classes later fails although it was known good.
 */
function hasPassed({ ledger, reads, tracing }, id, kind, key) {
    const outcome = ledger.rows('outcomes').get(key);
    const refuted = kind === 'test' ? ledger.rows('refuted').get(id) : undefined;
    if (outcome?.value.passed !== true || (refuted?.at ?? -1) >= outcome.at)
        return false;
    return (tracing || !outcome.value.traced) && !reads.changeIn(outcome.value.reads);
}
/**
 * Which keys are known good, and what has changed for those that are not. A key is known good if the ledger has a pass
 * for it, or if it occurs on a green base and the ledger has no failure for it. Only such a key may be skipped.
 */
class KnownGood {
    ledger;
    /** Whether a trace may let a class be skipped. */
    tracing;
    #reads = { task: new Map(), classes: new Map() };
    #keys;
    #onBase = new Set();
    #baseline;
    #changes = new Map();
    #isBaseNearer;
    constructor(ledger, keys, tracing = false) {
        this.ledger = ledger;
        this.tracing = tracing;
        this.#keys = keys;
        this.#baseline = new Map(ledger.baseline);
    }
    get baseline() {
        return this.#baseline;
    }
    /** Adds keys that occur on a green base, with their facts: first those of its tasks, then those of its classes. */
    presume(keys, groups) {
        for (const key of keys)
            if (key !== undefined)
                this.#onBase.add(key);
        const ofBase = new Map([...groups].map((group) => [group.name, group.toBaseline()]));
        // Changes are counted from the base or from the ledger's last green run, whichever is nearer.
        if (this.#isBaseNearer === undefined) {
            this.#isBaseNearer = this.#distanceTo(ofBase) <= this.#distanceTo(this.#baseline);
            if (this.#isBaseNearer)
                this.#baseline.clear();
        }
        for (const [name, facts] of ofBase)
            if (this.#isBaseNearer || !this.#baseline.has(name))
                this.#baseline.set(name, facts);
        this.#changes.clear();
    }
    #distanceTo(baseline) {
        const changesIn = (group) => baseline.has(group.name) ? group.changesSince(baseline).map(({ label }) => label) : group.labels;
        return new Set(this.#keys.groups().flatMap(changesIn)).size;
    }
    /** @param level Classes are judged once the class path is built, and the task before. */
    readsOf(test, level) {
        const outputValue = (use) => outputValueNow(use, test, this.#keys, level === 'classes');
        return (0,collections/* getOrAdd */.PD)(this.#reads[level], test, () => new Reads(this.ledger, this.#keys.workspace, outputValue));
    }
    /** Why the pass of a task or of one of its classes, or the word of the base, does not count: a file that it read has changed. */
    changedRead(test, classKey) {
        const outcome = this.ledger.get('outcomes', classKey ?? this.#keys.of(test).key);
        const reads = this.readsOf(test, classKey === undefined ? 'task' : 'classes');
        const change = reads.changeIn(outcome ? outcome.reads : this.ledger.get('reads', test.id));
        return change && { kind: 'changed', changes: [change], more: 0 };
    }
    ofTask(task) {
        const { key } = this.#keys.of(task);
        const standing = this.#byKeyAlone(task, key);
        if (key === undefined || !standing)
            return undefined;
        // What takes the results of tests must follow them when they run for a file that is in no key.
        if (task.kind !== 'test')
            return this.#keys.graph.judgedBy(task).some((test) => this.changedRead(test)) ? undefined : standing;
        const passes = { ledger: this.ledger, tracing: this.tracing, reads: this.readsOf(task, 'task') };
        if (standing === 'passed-before')
            return hasPassed(passes, task.id, task.kind, key) ? standing : undefined;
        // A class that has failed may still have that key, though the task's key is the base's. So ask class by class.
        return (this.ledger.get('failed', task.id) ?? this.changedRead(task)) ? undefined : standing;
    }
    /** Whether Gradle has been through the user's own command line with this build logic. */
    get hasConfigured() {
        const key = this.#keys.configurationKey;
        return this.ledger.get('outcomes', key)?.passed ?? this.#onBase.has(key);
    }
    /** Why a report on these tests has yet to pass as it is now set up. It has nothing to work on unless they run. */
    untriedReportOn(test) {
        const { graph, logic, files } = this.#keys;
        const reasons = graph.reportsOn(test).map((report) => {
            const setUp = logic.ofReport(report, test);
            // One that only the command line has added is not new.
            const changed = this.changed([this.#baseline.has(setUp.name) ? setUp : files.logic]);
            return (changed ?? (this.failure(this.#keys.of(report).key) && { kind: 'judged', by: report.id }));
        });
        return reasons.find(Boolean);
    }
    /** False if no class of a Test task can be known good, since what they all share is new. */
    mayKnowClassesOf(test) {
        if (this.#onBase.size > 0)
            return true;
        // A ledger from before this table was added may have passes for any set-up.
        if (this.ledger.rows('setUps').size === 0)
            return !this.ledger.isEmpty;
        return (this.#setUpsOf(test).some((key) => this.ledger.get('setUps', key)) || this.ofTask(test) !== undefined);
    }
    noteSetUps(tests, now) {
        for (const key of tests.flatMap((test) => this.#setUpsOf(test)))
            this.ledger.keep('setUps', key, true, now);
    }
    /** What the keys of its classes share, and what their trace keys do. */
    #setUpsOf(test) {
        const shared = this.#keys.sharedByClasses(test);
        const ofTraces = this.tracing ? [this.#keys.withoutLooseFiles(test, shared)] : [];
        return [shared, ...ofTraces].map((groups) => (0,facts/* keyOf */.TN)(test.id, groups));
    }
    ofClass(test, key) {
        return this.changedRead(test, key) ? undefined : this.#byKeyAlone(test, key);
    }
    #byKeyAlone(task, key) {
        if (key === undefined)
            return undefined;
        const outcome = this.ledger.get('outcomes', key);
        if (outcome)
            return outcome.passed ? 'passed-before' : undefined;
        return this.#onBase.has(key) && this.#keys.isPresumable(task) ? 'unaffected' : undefined;
    }
    /** Why a task that is not known good is not. */
    whyAffected(task) {
        const { key, unknown, groups } = this.#keys.of(task);
        if (unknown)
            return { kind: 'unknown', ...unknown };
        const read = () => [task, ...this.#keys.graph.judgedBy(task)].map((each) => this.changedRead(each)).find(Boolean);
        return this.failure(key) ?? this.changed(groups) ?? read() ?? { kind: 'no-record' };
    }
    failure(key) {
        return this.ledger.get('outcomes', key)?.passed === false ? { kind: 'failed-before' } : undefined;
    }
    changed(groups) {
        const all = this.#causes(groups);
        const changes = all.length > 1 ? all.filter(({ label }) => label !== WIRING) : all;
        return changes.length === 0
            ? undefined
            : {
                kind: 'changed',
                changes: changes.slice(0, CHANGES_SHOWN),
                more: Math.max(0, changes.length - CHANGES_SHOWN),
            };
    }
    /** A changed task stands for whatever changed it. */
    #causes(groups) {
        const all = groups.flatMap((group) => (0,collections/* getOrAdd */.PD)(this.#changes, group, () => distinct(group.changesSince(this.#baseline).flatMap((change) => {
            const [task] = change.how === 'changed' && change.label.startsWith('task ')
                ? this.#keys.graph.resolve([change.label.slice(5)])
                : [];
            const deeper = task ? this.#causes(this.#keys.of(task).groups) : [];
            return deeper.length > 0 ? deeper : [change];
        }))));
        return distinct(all);
    }
}
function distinct(changes) {
    return [...new Map(changes.map((change) => [change.label, change])).values()];
}

;// CONCATENATED MODULE: ./src/select/costly-changes.ts
// Notes on a single file, stamp or dependency that runs most tests, each with the line that would prevent it.




const costly_changes_MOST_NOTES = 3;
const costly_changes_MOST_NAMES = 3;
/** A `?` stands for each character that a list of patterns or YAML would read as something else. */
const patternOf = (name) => name.replace(/[^\p{L}\p{N}_./+-]/gu, '?');
const line = (input, names) => `\`${input}: ${names.map(patternOf).join(', ')}\``;
/** @param dependencies Their coordinates, or the names of their files. */
function howToPin(dependencies) {
    return dependencies.some((name) => name.includes('SNAPSHOT'))
        ? 'To choose when that happens, depend on a release in place of the snapshot.'
        : 'To choose when that happens, add `dependencyLocking { lockAllConfigurations() }` to the build, and run your tasks once with `--write-locks`.';
}
class Causes {
    #keys;
    #knownGood;
    #changes = new Map();
    /** An edit to the build explains a new setting or library. */
    #isBuildEdited;
    constructor(keys, knownGood) {
        this.#keys = keys;
        this.#knownGood = knownGood;
        this.#isBuildEdited = this.#changesIn([keys.files.logic]).length > 0;
    }
    of(test, planned) {
        if (this.#isBuildEdited)
            return this.#looseFiles(test);
        return [
            ...this.#looseFiles(test),
            ...this.#stamps(planned),
            ...this.#settings(test),
            ...this.#libraries(test),
        ];
    }
    #looseFiles(test) {
        const { files, names } = this.#keys;
        const groups = (0,collections/* groupBy */.$z)(this.#keys.sharedByClasses(test), ({ name }) => name.startsWith('loose files '));
        const pathsIn = (isLoose) => this.#labelled('file ', this.#changesIn(groups.get(isLoose) ?? []));
        const countAnyway = new Set([...pathsIn(false), ...files.logicFiles]);
        const paths = pathsIn(true).filter((path) => !countAnyway.has(path));
        const [first] = paths;
        if (first === undefined)
            return [];
        const folder = [...(0,base_paths/* selfAndAncestors */.Qy)((0,base_paths/* parentOf */.gN)(first))].find((dir) => paths.every((path) => path.startsWith(`${dir}/`)));
        const isSpare = (path) => !files.onClasspath.has(path) && !files.logicFiles.has(path);
        const named = paths.length > costly_changes_MOST_NAMES && folder && names.filesUnder(folder).every(isSpare) ? [folder] : paths;
        if (named.length > costly_changes_MOST_NAMES)
            return [];
        const globs = named.map((path) => (path.includes('/') ? path : `/${path}`));
        const them = named.length > 1 ? 'them' : 'it';
        return [
            [`Any test might read ${named.join(', ')}`, `If none reads ${them}, add ${line('ignore', globs)}.`],
        ];
    }
    /** Resources that differ although no file that they are made from does. */
    #stamps({ classes }) {
        const reason = classes?.[0]?.reason;
        return (reason?.kind === 'changed' ? reason.changes : []).flatMap(({ label, how }) => {
            const [, path, id = ''] = /^resource (.*) of (:.*)$/s.exec(label) ?? [];
            const [producer] = this.#keys.graph.resolve([id]);
            if (path === undefined || how !== 'changed' || !producer)
                return [];
            const why = this.#knownGood.changed(this.#keys.of(producer).groups);
            const isExplained = why?.kind === 'changed' && why.changes.some((each) => /^(external )?file /.test(each.label));
            const cure = `If it is a stamp that no test needs, add ${line('volatile', [path])}.`;
            return isExplained ? [] : [[`The resource ${path} changed by itself`, cure]];
        });
    }
    #settings(test) {
        const changed = this.#changesIn(this.#keys.sharedByClasses(test)).filter(({ how }) => how === 'changed');
        return this.#labelled('setting ', changed).flatMap((label) => {
            const name = (0,tasks_volatile/* propertyIn */.vG)(label);
            const cure = `If it is a stamp that no test needs, add ${line('volatile', [name])}.`;
            return name === label ? [] : [[`The value of ${name} changed`, cure]];
        });
    }
    #libraries(test) {
        const changes = test.moving.length > 0 ? this.#changesIn(this.#keys.of(test).groups) : [];
        const jars = this.#labelled('external file ', changes.filter(({ how }) => how !== 'removed'));
        if (jars.length === 0)
            return [];
        return [
            [`A dependency moved to ${(0,base_names/* shortList */.pg)(jars, costly_changes_MOST_NAMES)} with no edit to the build`, howToPin(jars)],
        ];
    }
    #changesIn(groups) {
        const { baseline } = this.#knownGood;
        return groups.flatMap((group) => (0,collections/* getOrAdd */.PD)(this.#changes, group, () => group.changesSince(baseline)));
    }
    #labelled(start, changes) {
        return [
            ...new Set(changes.flatMap(({ label }) => (label.startsWith(start) ? label.slice(start.length) : []))),
        ];
    }
}
/** For each cause that runs all classes of at least half of the Test tasks. */
function notesOnCostlyChanges(tasks, keys, knownGood) {
    const tests = tasks.filter(({ kind, reason }) => kind === 'test' && reason.kind !== 'no-tests');
    const whole = tests.filter(({ action, standing, classes = [] }) => action === 'run' && !standing && classes.every((each) => each.run && !each.standing));
    if (whole.length === 0)
        return [];
    const causes = new Causes(keys, knownGood);
    const found = whole.flatMap((planned) => keys.graph
        .resolve([planned.id])
        .flatMap((test) => causes.of(test, planned).map((advice) => ({ id: test.id, advice }))));
    return [...(0,collections/* groupBy */.$z)(found, ({ advice }) => advice.join()).values()]
        .flatMap((same) => {
        const ids = [...new Set(same.map(({ id }) => id))];
        const [cause, cure] = same[0]?.advice ?? [];
        return 2 * ids.length < tests.length
            ? []
            : `${cause ?? ''}, which selects every test of ${(0,base_names/* shortList */.pg)(ids, costly_changes_MOST_NAMES)}. ${cure ?? ''}`;
    })
        .slice(0, costly_changes_MOST_NOTES);
}

;// CONCATENATED MODULE: ./src/select/notes.ts





const MOST_CAUSES = 5;
function onlyIgnoredNote(paths) {
    const more = paths.length > 3 ? ' and more' : '';
    return paths.length === 0 ? [] : [`Only ignored files changed: ${paths.slice(0, 3).join(', ')}${more}.`];
}
/** @param excepted The Test tasks for which a green base does not count. */
function notesOnBase(excepted, keys) {
    if (excepted.length === 0)
        return [];
    const before = (0,collections/* closure */.Cx)(excepted, (task) => keys.graph.upstream(task));
    const moving = [...new Set([...before].flatMap((task) => task.moving))];
    const names = (0,base_names/* shortList */.pg)(excepted.map(({ id }) => id), MOST_CAUSES);
    return [
        `The base says nothing about tasks with an onlyIf, or with snapshot, dynamic or outside dependencies: ${names}.`,
        ...(moving.length > 0 ? [`${(0,base_names/* shortList */.pg)(moving, 3)} can change with no commit. ${howToPin(moving)}`] : []),
    ];
}
/** What a reader of the plan should know, and no single task tells. */
function notesOn(tasks, keys, knownGood, alwaysRun) {
    const notes = [];
    const ignored = keys.ignoredFacts.changesSince(knownGood.baseline);
    const affected = keys.graph
        .resolve(tasks.filter((task) => !task.standing && task.kind !== 'effect').map(({ id }) => id))
        .some((task) => knownGood.changed(keys.of(task).groups));
    if (!affected)
        notes.push(...onlyIgnoredNote(ignored.map(({ label }) => (0,facts/* pathIn */.lW)(label) ?? label)));
    if (knownGood.changed([keys.files.logic]))
        notes.push(...opaqueNotes(keys.graph.resolve(tasks.flatMap(({ id, standing }) => (standing ? [] : id))), keys));
    notes.push(...notesOnCostlyChanges(tasks, keys, knownGood));
    const partly = new Set(tasks
        .filter((task) => task.action === 'skip' || task.classes?.some((each) => !each.run))
        .map(({ id }) => id));
    const running = keys.graph.resolve(tasks.filter((task) => task.action === 'run').map(({ id }) => id));
    for (const report of running.filter((task) => task.role === 'reports')) {
        if (keys.graph.testsBehind(report).some(({ id }) => partly.has(id))) {
            notes.push(`The figures of ${report.id} are partial: they cover only the tests that ran.`);
        }
    }
    if (!tasks.some((task) => task.reason.kind === 'blocked' || (task.whole !== undefined && !task.classes))) {
        for (const pattern of alwaysRun.unused())
            notes.push(`The always-run pattern ${pattern} matches no requested task and no test class.`);
    }
    return notes;
}
/** Why an edit to build logic affects these tasks, whatever it did to them. Only Test tasks take long enough to be named. */
function opaqueNotes(affected, keys) {
    if (keys.opaque !== undefined)
        return [`Any edit to build logic runs everything, because ${keys.opaque}.`];
    const causeOf = (test) => {
        const before = (0,test_classpath/* tasksBesideClasspath */.C)(keys.graph, test);
        const cause = [test, ...before].map((task) => keys.logic.opaqueFor(task)).find(Boolean);
        const why = cause?.logic.opaque ?? cause?.unknown ?? 'its code uses a value of the build';
        return cause && (cause === test ? why : `of ${cause.id}: ${why}`);
    };
    const byCause = (0,collections/* groupByEach */.AR)(affected, (task) => (task.kind === 'test' ? [causeOf(task) ?? []].flat() : []));
    return [...byCause].slice(0, MOST_CAUSES).map(([cause, tests]) => {
        const names = (0,base_names/* shortList */.pg)(tests.map(({ id }) => id), 3);
        return `Any edit to build logic runs ${names}, because ${cause}.`;
    });
}

;// CONCATENATED MODULE: ./src/select/always-run.ts

/** Patterns of tasks and classes that run whatever is known: `:a:lint`, `lint`, `*IT`, `pkg.*`, `:a:test/Foo`. */
class AlwaysRun {
    #patterns;
    #used = new Set();
    constructor(patterns, tasks) {
        this.#patterns = patterns.map((typed) => {
            const slash = typed.indexOf('/');
            if (slash >= 0)
                return { typed, task: typed.slice(0, slash), className: typed.slice(slash + 1) };
            if (typed.includes(':') || tasks.some((task) => task.name === typed))
                return { typed, task: typed, className: undefined };
            return { typed, task: '*', className: typed };
        });
    }
    hasTask(task) {
        return this.#any((pattern) => pattern.className === undefined && (0,patterns/* namesTask */.KT)(pattern.task, task.id));
    }
    mayHaveClassesOf(task) {
        return this.#patterns.some((pattern) => pattern.className !== undefined && (0,patterns/* namesTask */.KT)(pattern.task, task.id));
    }
    hasClass(task, name) {
        return this.#any((pattern) => pattern.className !== undefined &&
            (0,patterns/* namesTask */.KT)(pattern.task, task.id) &&
            (0,patterns/* namesClass */.ff)(pattern.className, name));
    }
    /** The patterns that have matched nothing so far. */
    unused() {
        return this.#patterns.filter((pattern) => !this.#used.has(pattern)).map((pattern) => pattern.typed);
    }
    #any(matches) {
        const found = this.#patterns.filter(matches);
        for (const pattern of found)
            this.#used.add(pattern);
        return found.length > 0;
    }
}

;// CONCATENATED MODULE: ./src/select/class-standings.ts
/** By name. */
function standingsOf(task, keys, knownGood) {
    const { ledger } = knownGood;
    const ofTask = knownGood.ofTask(task);
    const standings = new Map();
    const changedReads = new Set();
    const open = [];
    for (const { name, key } of keys.classes) {
        const hasFailed = knownGood.failure(key) !== undefined;
        const standing = hasFailed ? undefined : (knownGood.ofClass(task, key) ?? ofTask);
        const reason = !standing && ledger.get('outcomes', key) ? knownGood.changedRead(task, key) : undefined;
        standings.set(name, { standing, reason });
        if (reason)
            changedReads.add(name);
        if (!standing && !hasFailed)
            open.push(name);
    }
    const traced = knownGood.tracing && open.length > 0 ? keys.traced?.() : undefined;
    if (!traced)
        return standings;
    for (const [name, verdict] of traced.judge(open, ledger, knownGood.readsOf(task, 'classes'))) {
        const reason = standings.get(name)?.reason;
        standings.set(name, 'trace' in verdict ? { standing: 'not-used', ...verdict } : { reason: verdict.reason ?? reason });
    }
    // Keys select the classes that may share a container together, and so must traces.
    const mayLeaveState = (name) => !standings.get(name)?.standing && traced.tracesOf(name, ledger)[0]?.count !== 0;
    for (const group of new Set(open.map((name) => traced.groupOf(name)))) {
        const running = group.filter(mayLeaveState);
        const [first] = running;
        if (first === undefined)
            continue;
        const keysMissIt = running.some((name) => changedReads.has(name));
        for (const name of group) {
            const { standing } = standings.get(name) ?? {};
            if (standing === 'not-used' || (standing && keysMissIt))
                standings.set(name, { reason: { kind: 'shares-container', with: first } });
        }
    }
    return standings;
}

;// CONCATENATED MODULE: ./src/select/choose-classes.ts






/**
 * Decides on each class of a Test task.
 *
 * @param forced A reason for all of them to run.
 * @param amend Has the last word on a class that nothing forces.
 */
function chooseClasses(task, keys, knownGood, alwaysRun, forced, amend = (planned) => planned) {
    const chains = (0,collections/* lazy */.RZ)(() => keys.chains(knownGood.baseline));
    const sharedChange = (0,collections/* lazy */.RZ)(() => knownGood.changed(keys.shared));
    const ofTask = knownGood.ofTask(task);
    const standings = standingsOf(task, keys, knownGood);
    const explain = (name, key) => {
        const ofTraces = standings.get(name)?.reason;
        if (ofTraces)
            return ofTraces;
        const chain = chains().get(name);
        const failures = knownGood.ledger.get('failures', plan_subjectOf(task.id, name));
        if (knownGood.failure(key) && failures && failures.key === key && failures.tests.length === 0)
            return { kind: 'passed-alone' };
        return (knownGood.failure(key) ??
            sharedChange() ??
            (chain && { kind: 'reaches', chain }) ??
            knownGood.changedRead(task, key) ?? { kind: 'no-record' });
    };
    // What a new or edited test leaves in a container shows only in a job that runs the others too.
    const { containerTests } = keys;
    const mayDisturb = !knownGood.baseline.has(containerTests.name) ||
        containerTests.changesSince(knownGood.baseline).length > 0;
    const chosen = keys.classes.map(({ name, key, files, mayWait, container }) => {
        const { standing, trace } = standings.get(name) ?? {};
        const common = {
            name,
            key,
            files,
            mayWait,
            standing,
            container: mayDisturb ? container : undefined,
            count: trace?.count ?? (standing && knownGood.ledger.get('outcomes', key)?.count),
            prefixes: trace && { uses: trace.uses, reads: trace.reads },
            ms: knownGood.ledger.get('timings', plan_subjectOf(task.id, name)),
        };
        const pinned = alwaysRun.hasClass(task, name);
        if (forced ?? pinned) {
            const reason = standing || forced?.kind === 'select-all' ? forced : explain(name, key);
            return { ...common, run: true, reason: reason ?? { kind: 'always-run' } };
        }
        return amend({ ...common, run: !standing, reason: standing ? { kind: standing } : explain(name, key) });
    });
    const declaring = (each, at) => {
        const traceKey = each.run && knownGood.tracing ? keys.traced?.().keyOf(each.name) : undefined;
        return each.run || each.count === undefined
            ? { ...each, declares: keys.classes[at]?.declared(), traceKey }
            : each;
    };
    const classes = withSequences(task.id, chosen, knownGood.ledger).map(declaring);
    const runAll = (cause) => classes
        .map((each) => ({
        ...each,
        run: true,
        reason: each.run ? each.reason : { kind: 'whole', cause },
        leftOut: undefined,
    }))
        .map(declaring);
    if (keys.together !== undefined && classes.some((each) => each.run))
        return runAll(keys.together);
    // Gradle fails a task whose filter matches nothing, and from 9.0 one that finds no test. Only
    // a class that is left out can excuse that.
    const excused = classes.some((each) => each.leftOut ??
        (!each.run && (each.earlier ?? (each.reason.kind === 'not-asked' || holdsTests(task, each)))));
    return excused || ofTask ? classes : runAll('no class that could be skipped is known to hold a test');
}
function holdsTests(task, planned) {
    if (planned.count !== undefined)
        return planned.count > 0;
    if (planned.declares?.engines.length === 0)
        return false;
    const matches = (pattern, name) => (0,wildcard/* matchesWildcard */._)(pattern, name) || pattern.startsWith(`${name}.`);
    return (0,patterns/* passesFilters */.XU)(task, planned.name, matches);
}

;// CONCATENATED MODULE: ./src/select/plan-rows.ts

function rowOf(task, decision, keys, knownGood) {
    const { runs, blocker, judge, analysis, classes, asks } = decision;
    const { graph } = keys;
    const { key } = keys.of(task);
    const standing = knownGood.ofTask(task);
    const reason = blocker === undefined ? decision.reason : undefined;
    const notNarrowed = analysis && ('whole' in analysis ? analysis.whole : analysis.together);
    return {
        id: task.id,
        kind: task.kind,
        key,
        action: runs ? 'run' : reason ? 'prepare' : 'skip',
        reason: reason ?? skipReason(task, decision, standing),
        standing,
        ms: knownGood.ledger.get('timings', task.id),
        dependsOn: (0,needs/* nearestBefore */.oK)(graph, task).map((other) => other.id),
        finalizers: graph.resolve(task.finalizedBy).flatMap((other) => (other.kind === 'effect' ? other.id : [])),
        repeatable: task.role !== 'cleans' && task.role !== 'ships',
        classes: blocker === undefined ? classes : undefined,
        classCount: task.kind === 'test' && standing ? knownGood.ledger.get('outcomes', key)?.count : undefined,
        whole: judge === undefined || (analysis && 'whole' in analysis) ? notNarrowed : `${judge} judges its results`,
        asks,
    };
}
function skipReason(task, { blocker, classes, only }, standing) {
    if (blocker !== undefined)
        return { kind: 'blocked', by: blocker };
    if (task.kind === 'disabled')
        return { kind: 'disabled' };
    if (only && !standing)
        return { kind: 'not-asked' };
    if (classes?.length === 0)
        return { kind: 'no-tests' };
    if (classes?.some((each) => each.earlier?.length))
        return { kind: 'still-failed' };
    if (classes) {
        const weakest = ['not-used', 'unaffected'].find((kind) => classes.some((each) => each.standing === kind));
        return { kind: weakest ?? 'passed-before' };
    }
    return { kind: task.kind === 'effect' ? 'not-needed' : (standing ?? 'not-needed') };
}

;// CONCATENATED MODULE: ./src/select/selection.ts








/** Decides what runs, in two steps: which class paths to build and read, then everything else. */
class Selection {
    alwaysRun;
    #keys;
    #graph;
    #knownGood;
    #policy;
    #goals;
    constructor(keys, knownGood, policy) {
        this.#keys = keys;
        this.#graph = keys.graph;
        this.#knownGood = knownGood;
        this.#policy = policy;
        this.#goals = goalsOf(keys.graph);
        this.alwaysRun = new AlwaysRun(policy.alwaysRun, keys.graph.tasks);
    }
    /** The Test tasks whose classes have to be chosen one by one. */
    toInspect() {
        const running = (0,needs/* withNeeds */.Y)(this.#graph, this.#wantedBesideTests(), () => true);
        const inQuestion = (task) => (!this.#policy.only && !this.#knownGood.ofTask(task)) ||
            running.has(task) ||
            this.#forced(task) !== undefined ||
            this.alwaysRun.mayHaveClassesOf(task) ||
            this.#policy.inspects(task);
        return this.#graph.tasks.filter((task) => task.kind === 'test' && inQuestion(task) && !mustRunWhole(task, this.#keys));
    }
    /** Tasks that must execute, though Gradle may find them up to date or in a cache. */
    toForce() {
        const withOutputs = this.#graph.tasks.filter((task) => task.kind === 'output');
        // A file has changed that the task may read, and that Gradle does not see.
        const isStale = (task) => !this.#knownGood.ofTask(task) && this.#knownGood.changed(this.#keys.unseenByGradle(task));
        return {
            alwaysRun: withOutputs.filter((task) => this.alwaysRun.hasTask(task)),
            stale: withOutputs.filter(isStale),
        };
    }
    /**
     * Tasks that must not be up to date after the preparation, because what they did there does not last: their own code
     * may configure a running Test task, or they are a `Sync` that deletes the outputs of a task that will then execute again.
     */
    toRepeat(planned) {
        const running = this.#graph.resolve(planned.flatMap(({ id, action }) => (action === 'run' ? id : [])));
        const tests = new Set(running.flatMap(({ id, kind }) => (kind === 'test' ? id : [])));
        const mayConfigure = ({ mentions }) => mentions.tasks.some((id) => tests.has(id)) || (tests.size > 0 && mentions.strings.includes('withType'));
        const overwrites = (task) => task.outputs.some((path) => this.#graph.writersAround(path, task).length > 0);
        return running.filter((task) => task.kind === 'output' &&
            ((task.logic.hasOwnCode && mayConfigure(task)) ||
                (task.settings.type?.endsWith('.Sync') === true && overwrites(task))));
    }
    /** Whether these Test tasks will run whole whatever their class keys are, which can then be read as they run. */
    skipsNoClassOf(tests) {
        const [first] = tests;
        if (!first)
            return false;
        // The class paths are read late, and must still be what the tests saw.
        const mayRewrite = (task) => this.#graph.isBefore(first, task) && (task.role === 'cleans' || task.kind === 'opaque');
        if (this.#graph.tasks.some(mayRewrite))
            return false;
        return this.#policy.all || !tests.some((task) => this.#knownGood.mayKnowClassesOf(task));
    }
    /** Lists the classes of Test tasks that were planned to run whole. */
    withAllClasses(planned, found) {
        const ranWhole = { kind: 'whole', cause: 'no class was expected to be known good' };
        return planned.map((row) => {
            const [task] = this.#graph.resolve([row.id]);
            const keys = task && found.get(task);
            if (!keys || row.action !== 'run')
                return row;
            if ('whole' in keys)
                return { ...row, whole: keys.whole };
            const classes = chooseClasses(task, keys, this.#knownGood, this.alwaysRun, this.#forced(task) ?? ranWhole);
            return { ...row, classes, whole: row.whole ?? keys.together };
        });
    }
    toPrepare(tests) {
        return toPrepare(this.#graph, tests, this.#goals.all);
    }
    analysisOf(task, prepared) {
        return task.kind === 'test' ? (prepared.classes.get(task) ?? mustRunWhole(task, this.#keys)) : undefined;
    }
    decide(prepared, rerun) {
        const { tasks } = this.#graph;
        const analyses = new Map(tasks.map((task) => [task, this.analysisOf(task, prepared)]));
        const choose = (task, forced) => {
            const keys = analyses.get(task);
            if (!keys || 'whole' in keys)
                return undefined;
            const amend = rerun && ((planned) => rerun.amend(task, planned));
            return chooseClasses(task, keys, this.#knownGood, this.alwaysRun, forced, amend);
        };
        const chosen = new Map(tasks.map((task) => [task, choose(task, this.#forced(task))]));
        const wanted = this.#wantedBesideTests();
        for (const task of tasks) {
            const own = task.kind === 'test' ? this.#testReason(task, analyses.get(task), chosen.get(task)) : undefined;
            const reason = own ?? (rerun?.asksOf(task) && { kind: 'asked' });
            if (reason)
                wanted.set(task, reason);
        }
        const firstReasons = new Map([...prepared.tasks].map(([task, reason]) => [task, wanted.get(task) ?? reason]));
        for (const task of prepared.tasks.keys())
            if (task.kind !== 'opaque' && !rerun?.asksOf(task))
                wanted.delete(task);
        const blocked = this.#after(prepared.failed);
        const withAllNeeds = () => (0,needs/* withNeeds */.Y)(this.#graph, wanted, (task) => !blocked.has(task) &&
            !prepared.failed.includes(task.id) &&
            !(task.role === 'cleans' && prepared.tasks.has(task)));
        let running = withAllNeeds();
        const judges = new Map([...running.keys()].flatMap((judge) => this.#graph.judgedBy(judge).map((test) => [test, judge.id])));
        for (const [test, by] of judges)
            chosen.set(test, choose(test, this.#forced(test) ?? { kind: 'judged', by }));
        // Gradle does not learn of a failure that is not run again, and would go on to what follows it.
        const staysRed = tasks.filter((task) => chosen.get(task)?.some(keepsAFailure)).map(({ id }) => id);
        if (staysRed.length > 0) {
            for (const [task, cause] of this.#after(staysRed))
                blocked.set(task, cause);
            running = withAllNeeds();
        }
        return tasks
            .filter((task) => task.kind !== 'lifecycle')
            .map((task) => {
            const decision = {
                runs: running.has(task),
                reason: firstReasons.get(task) ?? running.get(task),
                blocker: blocked.get(task),
                judge: judges.get(task),
                analysis: analyses.get(task),
                classes: chosen.get(task),
                asks: rerun?.asksOf(task),
                only: this.#policy.only === true,
            };
            return rowOf(task, decision, this.#keys, this.#knownGood);
        });
    }
    /** Why a Test task runs even if no other task needs it. */
    #testReason(task, keys, classes) {
        const forced = this.#forced(task);
        if (forced)
            return forced;
        // With class files but no test among them, Gradle has the last word.
        const asWhole = !keys || 'whole' in keys || (keys.hasCandidates && keys.classes.length === 0);
        if (!asWhole)
            return classes?.some((each) => each.run) ? { kind: 'has-affected-classes' } : undefined;
        if (this.#policy.only)
            return undefined;
        if (!this.#knownGood.ofTask(task))
            return this.#knownGood.whyAffected(task);
        return this.alwaysRun.mayHaveClassesOf(task) ? { kind: 'always-run' } : undefined;
    }
    #forced(task) {
        if (this.alwaysRun.hasTask(task))
            return { kind: 'always-run' };
        if (this.#policy.all)
            return { kind: 'select-all' };
        return this.#policy.only ? undefined : this.#knownGood.untriedReportOn(task);
    }
    #wantedBesideTests() {
        if (this.#policy.only)
            return new Map();
        const tasks = this.#graph.tasks.filter((task) => (0,needs/* hasActions */._1)(task) && task.kind !== 'test');
        const wanted = new Map();
        for (const task of tasks) {
            const reason = this.#forced(task) ?? this.#ownReason(task);
            if (reason)
                wanted.set(task, reason);
        }
        // Set-up and tear-down that run without their tests still run together.
        for (const tearDown of tasks) {
            const setUp = this.#graph.setUpUndoneBy(tearDown);
            const started = setUp.find((task) => wanted.has(task));
            if (started && !wanted.has(tearDown))
                wanted.set(tearDown, { kind: 'finalizes', by: started.id });
            for (const task of wanted.has(tearDown) ? setUp : [])
                if (!wanted.has(task))
                    wanted.set(task, { kind: 'needed', by: tearDown.id });
        }
        return wanted;
    }
    /** Why a task runs even if no other needs it. */
    #ownReason(task) {
        const affected = this.#knownGood.ofTask(task) ? undefined : this.#knownGood.whyAffected(task);
        const takesTests = this.#graph.testsBehind(task).length > 0;
        if (task.kind === 'effect') {
            if (this.#goals.all.has(task) || (task.role === 'verifies' && !takesTests))
                return { kind: 'no-outputs' };
            // Nothing tells set-up from a guard that can fail, so both run if their files change. A tear-down follows its set-up.
            if (takesTests || (task.undeclared !== 'nothing' && !(0,side_effects/* stops */.Gb)(task)))
                return affected;
            const hasInputs = task.inputs.paths.length + task.inputs.trees.length > 0;
            return hasInputs && this.#graph.finalizedBy(task).length > 0 ? affected : undefined;
        }
        if (this.#goals.making.has(task))
            return affected ?? { kind: 'requested' };
        // A report follows its tests, unless it failed itself.
        return task.role === 'reports' && takesTests
            ? this.#knownGood.failure(this.#keys.of(task).key)
            : affected;
    }
    /** All that depends on the failed tasks, each with the one that it waits for. */
    #after(failed) {
        const causes = new Map(this.#graph.resolve(failed).map((task) => [task, task.id]));
        for (const task of causes.size === 0 ? [] : this.#graph.tasks) {
            const cause = this.#graph
                .resolve(task.dependsOn)
                .map((other) => causes.get(other))
                .find(Boolean);
            if (cause !== undefined && !causes.has(task))
                causes.set(task, cause);
        }
        return new Map([...causes].filter(([task, cause]) => cause !== task.id));
    }
}
function keepsAFailure({ run, earlier = [], leftOut = [] }) {
    return earlier.some((test) => !run || leftOut.some(({ className, method }) => className === test.className && method === test.method));
}

;// CONCATENATED MODULE: ./src/pipeline/plan/base.ts
// The base is a revision that is presumed green, usually the branch that a pull request is for. A key that also occurs
// there needs no pass in the ledger. To learn those keys, it is built in a temporary copy, no further than they require.










/** Adds the base's task keys to what is known good, unless the ledger has a run over the base. */
async function presumeTasks(request, head, knownGood, checkout, { progress, signal }) {
    if (request.base === undefined)
        return { notes: [] };
    const resolved = await resolveCommit(checkout.root, request.base);
    if ('problem' in resolved)
        return { notes: [`The change is unknown, so all that is not in the ledger runs. ${resolved.problem}`] };
    const { commit } = resolved;
    const inQuestion = head.graph.tasks.filter((task) => (task.kind === 'test' || task.kind === 'output') && !knownGood.ofTask(task));
    const hasRun = knownGood.ledger.get('trees', treeKeyOf(await treeOf(checkout.root, commit), request));
    if (hasRun || inQuestion.length === 0)
        return { commit, notes: [] };
    progress.stage(`Reading the base, ${commit.slice(0, 7)}`);
    let copy;
    try {
        copy = await readCopy(await checkout.copyAt(commit), commit, head, request);
    }
    catch (error) {
        signal.throwIfAborted();
        // Half a copy may have filled the disk.
        await checkout.discardCopy();
        return {
            commit,
            notes: [`Nothing is presumed from the base: ${(0,errors/* messageOf */.bD)(error).split('\n', 1)[0] ?? ''}`],
        };
    }
    const { keys } = copy;
    const presumable = keys.graph.tasks.filter((task) => keys.isPresumable(task));
    const taskKeys = presumable.map((task) => keys.of(task).key);
    knownGood.presume([keys.configurationKey, ...taskKeys], keys.groups());
    const excepted = inQuestion.filter((task) => task.kind === 'test' && !head.isPresumable(task));
    return { commit, copy, notes: notesOnBase(excepted, head) };
}
/** Adds its class keys too, for the Test tasks where that can skip something. Resolves to notes for the report. */
async function presumeClasses(copy, head, atHead, knownGood, caching, { progress, signal }) {
    const { keys } = copy;
    const tests = [...atHead].flatMap(([task, found]) => {
        const [onBase] = keys.graph.resolve([task.id]);
        const isInQuestion = head.isPresumable(task) && !knownGood.ofTask(task);
        if (onBase?.kind !== 'test' || 'whole' in found || !isInQuestion)
            return [];
        const sharesAll = (0,facts/* keyOf */.TN)('', keys.sharedByClasses(onBase)) === (0,facts/* keyOf */.TN)('', head.sharedByClasses(task));
        return sharesAll && found.classes.some(({ key }) => !caching.ledger.get('outcomes', key)) ? onBase : [];
    });
    if (tests.length === 0)
        return [];
    progress.stage('Compiling the base');
    const tasks = toPrepare(keys.graph, tests, new Set());
    const { execution, reader } = await prepare(copy, caching, { tests, tasks, forced: [] });
    if (execution.failure)
        return ['The base does not compile here, so the affected Test tasks run whole.'];
    const analyses = [...(await classKeysOf(copy, tests, execution.events, signal, reader)).values()];
    const classKeys = analyses.flatMap((found) => 'classes' in found ? found.classes.map(({ key }) => key) : []);
    knownGood.presume(classKeys, factsOf(analyses));
    return [];
}
async function readCopy(copy, commit, head, request) {
    const snapshot = await copy.snapshot();
    const { ids, setUp } = head.files;
    const changed = setUp.paths.find((path) => snapshot.files.get(path) !== ids.get(path));
    if (changed !== undefined)
        throw new Error(`${changed} changed, which affects everything.`);
    // The copy's keys get this job's set-up, which is sound only if the base passed with the same.
    const [here, there] = [request.setUp ?? {}, await request.setUpOfCopy?.(copy.root)];
    if (request.setUp && !there)
        throw new Error('its workflow does not show how this job was set up.');
    const other = Object.keys({ ...here, ...there }).find((label) => here[label] !== there?.[label]);
    if (other !== undefined)
        throw new Error(`${other} changed, which affects everything.`);
    const read = await copy.gradle.readModel();
    if (read.kind !== 'model')
        throw new Error(`its build cannot be read. ${read.kind === 'failed' ? read.failure.message : read.cause}`);
    const workspace = new DiskWorkspace(copy.root, snapshot);
    return {
        gradle: copy.gradle,
        workspace,
        keys: new TaskKeys(read.model, workspace, { ...request, commit }),
    };
}

;// CONCATENATED MODULE: ./src/pipeline/plan/select.ts
// From a build's keys to its plan: consults the base, builds the class paths, and lets `Selection` decide.













const FIRST_RUN = 'There is no ledger yet and no base, so everything runs. The next run builds on this one.';
const idsOf = (...lists) => [...new Set(lists.flat().map(({ id }) => id))];
/** If a rerun's selectors do not fit the build, it resolves to their problems. */
async function select_select(request, head, checkout, caching, host, { inspects, runsHere }) {
    const [{ keys }, { ledger }] = [head, caching];
    const only = request.rerun?.only === true;
    const all = (request.select === 'all' || commandLineOf(request).reruns) && !only;
    const isFirstRun = ledger.isEmpty && request.base === undefined && !all && !only;
    // What is known good: the passes in the ledger, and the task keys of the base.
    const knownGood = new KnownGood(ledger, keys, request.trace === 'auto');
    const base = all ? { notes: [] } : await presumeTasks(request, keys, knownGood, checkout, host);
    const resolver = request.rerun && new Resolver(request.rerun, keys, knownGood);
    const selection = new Selection(keys, knownGood, {
        all,
        only,
        alwaysRun: only ? [] : request.alwaysRun,
        inspects: (task) => inspects?.(task) === true || resolver?.mayMatch(task) === true,
    });
    const tests = selection.toInspect();
    const isPreparationNeedless = runsHere && !resolver && selection.skipsNoClassOf(tests);
    knownGood.noteSetUps(tests, Date.now());
    const planOf = (tasks, classes, moreNotes = []) => {
        const restsOnBase = tasks
            .flatMap((task) => [task, ...(task.classes ?? [])])
            .some(({ reason }) => reason.kind === 'unaffected');
        const notes = [
            ...request.notes,
            ...(isFirstRun ? [FIRST_RUN] : []),
            ...base.notes,
            ...moreNotes,
            ...(request.rerun ? notesOnRerun(request.rerun, tasks) : []),
            ...notesOn(tasks, keys, knownGood, selection.alwaysRun),
        ];
        const configuration = keys.configurationKey;
        const rerun = request.rerun && { repeat: request.rerun.repeat, problems: [], unmatched: [] };
        return {
            plan: { tasks, base: restsOnBase ? base.commit : undefined, notes, rerun, configuration },
            facts: () => [...new Set([...keys.groups(), ...factsOf(classes.values())])],
        };
    };
    // Two kinds of task must execute even if Gradle finds them up to date: those in `always-run`, and the stale ones,
    // for which a file has changed that Gradle does not see.
    const { alwaysRun, stale } = selection.toForce();
    const forced = idsOf(alwaysRun, stale);
    if (isPreparationNeedless) {
        const tasks = selection.decide({ tasks: new Map(), failed: [], classes: new Map() });
        const reader = new ClasspathReader();
        const complete = async (events) => {
            const started = keys.graph.resolve(events.map(({ task }) => task));
            const classes = await classKeysOf(head, started, events, host.signal, reader);
            return planOf(selection.withAllClasses(tasks, classes), classes);
        };
        const pendingClasses = { tasks: idsOf(tests), complete };
        return {
            ...NOTHING_PREPARED,
            plan: { tasks, base: undefined, notes: [] },
            forced,
            pendingClasses,
            reader,
        };
    }
    // Class keys need the bytecode, so the class paths of the Test tasks in question are built first.
    const toPrepare = selection.toPrepare(tests);
    const { preparation, classes, failed, reader } = await prepareHead(head, caching, host, {
        tests,
        tasks: toPrepare,
        forced,
    });
    const prepared = { tasks: toPrepare, failed, classes };
    const baseNotes = base.copy && (await presumeClasses(base.copy, keys, classes, knownGood, caching, host));
    const resolution = resolver?.resolve((task) => selection.analysisOf(task, prepared));
    // What does not compile has no classes to match, and its own error says more.
    if (resolution && resolution.problems.length > 0 && failed.length === 0)
        return resolution;
    const tasks = selection.decide(prepared, resolution && rerunChangesOf(resolution, ledger, only));
    // The model is read without the configuration cache and without warnings, so a script can pass there and fail the
    // build. New logic therefore meets the user's own command line at least once, if need be with no task to run.
    const startsGradle = preparation.length > 0 || tasks.some(({ action }) => action === 'run');
    if (!startsGradle && !knownGood.hasConfigured)
        preparation.push(await runNoTask(head, caching, host));
    // A task that a rerun names is forced too. A stale one that was prepared has executed already.
    const rerunTasks = keys.graph.tasks.filter((task) => task.kind === 'output' && resolution?.asks.has(task));
    const stillStale = stale.filter((task) => !toPrepare.has(task));
    return {
        ...planOf(tasks, classes, baseNotes),
        preparation,
        reader,
        forced: idsOf(alwaysRun, rerunTasks, stillStale, selection.toRepeat(tasks)),
        refreshed: idsOf(stale.filter((task) => toPrepare.has(task))),
    };
}
async function prepareHead(head, caching, host, what) {
    if (what.tests.length === 0)
        return { preparation: [], classes: new Map(), failed: [], reader: undefined };
    const { progress, signal } = host;
    progress.stage('Compiling what is affected');
    const { execution, reader } = await watching(progress, (observer) => prepare(head, caching, what, observer));
    progress.stage('Choosing test classes');
    const { events } = execution;
    const failed = events.flatMap((each) => each.event === 'finish' && each.outcome === 'failed' ? each.task : []);
    const classes = await classKeysOf(head, what.tests, events, signal, reader);
    return { preparation: [execution], classes, failed, reader };
}
async function runNoTask(head, caching, { progress }) {
    progress.stage('Checking the changed build logic');
    const nothing = { tests: [], tasks: new Set(), forced: [] };
    return (await watching(progress, (observer) => prepare(head, caching, nothing, observer))).execution;
}

;// CONCATENATED MODULE: ./src/gradle/machine.ts
// What a build finds on this machine (variables, JDKs, Gradle's user files), as far as no JVM is needed to tell.
// It only decides whether Gradle may be left unstarted. What goes into keys is `system` in init/model.gradle.





/** These differ between two runs of one workflow, or between two terminals. */
const PER_RUN = /^(GITHUB_|ACTIONS_|INPUT_|STATE_|SSH_|TERM|XDG_SESSION_|RUNNER_(NAME|TRACKING_ID|TEMP)$|MEMORY_PRESSURE_|(_|PWD|OLDPWD|SHLVL|HOSTNAME|COLUMNS|LINES|INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID)$)/;
/** Where Gradle looks for toolchains, below the home folder or the root. */
const JDK_FOLDERS = ['/usr/lib/jvm', '/Library/Java/JavaVirtualMachines', '.sdkman/candidates/java', '.jdks'];
function variablesIn(env, keep) {
    const names = Object.keys(env).filter(keep).sort();
    return Object.fromEntries(names.map((name) => [name, env[name] ?? '']));
}
const isPerRunVariable = (variable) => PER_RUN.test(variable);
/** The commit, ref and id of this run. A build may copy one into a setting, such as its version. */
function runIdentifiers(env) {
    return Object.values(variablesIn(env, (name) => /^GITHUB_(SHA|RUN_ID|(HEAD_)?REF(_NAME)?)$/.test(name)));
}
/** Changes when the machine could give the build another model. It may hold secrets, so store only its digest. */
function machineFingerprint({ env, executable, variables }, digestAt) {
    const counts = (name) => !isPerRunVariable(name) || variables.includes(name) || variables.includes('*');
    const userHome = env.GRADLE_USER_HOME ?? (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.gradle');
    const [gradle, java] = [onPath(executable ?? 'gradle', env), onPath('java', env)];
    const jdks = [
        ...JDK_FOLDERS.map((folder) => ((0,external_node_path_.isAbsolute)(folder) ? folder : (0,external_node_path_.join)((0,external_node_os_.homedir)(), folder))),
        (0,external_node_path_.join)(userHome, 'jdks'),
    ].flatMap((folder) => namesIn(folder).map((name) => (0,external_node_path_.join)(folder, name)));
    const javaHomes = [env.JAVA_HOME, java && (0,external_node_path_.dirname)((0,external_node_path_.dirname)(java)), ...jdks].flatMap((home) => home ?? []);
    const gradleHome = gradle && (0,external_node_path_.dirname)((0,external_node_path_.dirname)(gradle));
    const files = [
        // Another release of Ripple may compute other keys.
        (0,external_node_url_.fileURLToPath)(import.meta.url),
        ...['gradle.properties', 'init.gradle', 'init.gradle.kts', 'init.d'].map((name) => (0,external_node_path_.join)(userHome, name)),
        ...javaHomes.map((home) => (0,external_node_path_.join)(home, 'release')),
        ...(gradle && gradleHome
            ? [gradle, (0,external_node_path_.join)(gradleHome, 'init.d'), (0,external_node_path_.join)(gradleHome, 'gradle.properties')]
            : []),
    ];
    return [
        `${process.platform} ${process.arch}`,
        JSON.stringify(withoutCredentials(variablesIn(env, counts))),
        JSON.stringify([executable, gradle, jdks, gradleHome && namesIn((0,external_node_path_.join)(gradleHome, 'lib'))]),
        ...files.map(digestAt),
    ];
}
function onPath(command, env) {
    const folders = (0,external_node_path_.isAbsolute)(command) ? [''] : (env.PATH ?? env.Path ?? '').split(external_node_path_.delimiter).filter(Boolean);
    const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd', ''] : [''];
    const found = folders
        .flatMap((folder) => endings.map((end) => (0,external_node_path_.join)(folder, command + end)))
        .find(external_node_fs_.existsSync);
    return found && (0,external_node_fs_.realpathSync)(found);
}
function namesIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder).sort();
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./src/select/files/logic-text.ts
// What the text of the build logic suggests that it reads. No script is parsed, so this errs towards more.

const CODE = /\.(gradle|kts|groovy|kt|java|scala)$/;
/** The init scripts of setup-gradle only record the build. */
const ONLY_OBSERVES = /\/init\.d\/gradle-actions\.[^/]+$/;
/** Comments that start their line, which no string is likely to imitate. */
const COMMENT = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*$|\/\*(?!.*\*\/).*|\* (?!.*\*\/).*)/gm;
/** Logic that asks git, another program, the clock, the network or chance may answer otherwise next time. */
const LOOKS_OUTSIDE = /\.execute\s*\(|\b(exec|javaexec)\s*[({]|ProcessBuilder|ValueSource|["'](git["' ]|[^"'*\n]{0,80}\.git\/|\.git["'])|[gG]rgit|jgit|ratchetFrom|\bDate\b|Calendar|\.now\s*\(|TimeMillis|nanoTime|\bRandom\b|\brandom(UUID)?\s*\(|toURL|openConnection|openStream|URL\s*\(|Http(Client|Request)|Socket|from\s*[:=(]\s*["']http|user\.home/;
const LOOKS_AT_ALL_VARIABLES = /(getenv|environmentVariable)\s*\((?!\s*(["'])\w+\2)|getenv(?!\s*\()|System\.env\b(?!\.[A-Z_]+\b|\[\s*(["'])\w+\3)|environmentVariablesPrefixedBy/;
/** The model does not say whether a plugin of the settings has a fixed version. */
const MOVING_VERSION = /\+["']|latest\.|SNAPSHOT/;
const PLUGIN_LOOKS_OUTSIDE = /^(?!org\.eclipse\.jgit|gradle-versions-plugin).*(git(?!hub)|scm|release|reckon|semver|version|affected|commit)/i;
class LogicText {
    /** The model may differ although no file does. */
    looksOutside;
    #text;
    /** @param paths Of scripts, sources, data and libraries. */
    constructor(paths, workspace) {
        const scripts = paths
            .filter((path) => (CODE.test(path) && !ONLY_OBSERVES.test(path)) || (0,base_paths/* baseName */.Fl)(path) === 'gradle.properties')
            .map((path) => ({ path, text: (workspace.textOf(path) ?? '').replace(COMMENT, '') }));
        this.#text = scripts.map(({ text }) => text).join('\n');
        const libraries = paths
            .filter((path) => path.endsWith('.jar'))
            .map((path) => (0,base_paths/* baseName */.Fl)(path).replace(/-\d.*/, ''));
        this.looksOutside =
            scripts.some(({ path, text }) => CODE.test(path) && LOOKS_OUTSIDE.test(text)) ||
                scripts.some(({ path, text }) => (0,base_paths/* baseName */.Fl)(path).startsWith('settings.') && MOVING_VERSION.test(text)) ||
                libraries.some((name) => PLUGIN_LOOKS_OUTSIDE.test(name));
    }
    /** Those of some variables that it names, or `*` if it may read any. */
    variables(among) {
        if (LOOKS_AT_ALL_VARIABLES.test(this.#text))
            return ['*'];
        return [...new Set(this.#text.match(/\b[A-Z][A-Z\d_]+\b/g))].filter(among).sort();
    }
    namesFile(path) {
        return this.#text.includes((0,base_paths/* baseName */.Fl)(path));
    }
    /** As in `endsWith('.md')` or `*.md`. */
    namesKindOf(path) {
        const [extension] = /(?<=[^/])\.\w+$/.exec(path) ?? [];
        return extension !== undefined && new RegExp(`["'*}]\\${extension}["']`).test(this.#text);
    }
    namesFolder(dir) {
        return dir !== '' && new RegExp(`["'/]${(0,base_paths/* baseName */.Fl)(dir).replace(/\W/g, '.')}["'/]`).test(this.#text);
    }
}

;// CONCATENATED MODULE: ./src/select/footprint.ts
// A footprint lets a run skip Gradle altogether if only ignored files have changed since a green run. It lists all
// else that the model and the keys were made from, so anything missing from it could change unseen.







const MOST_TASKS = 10_000;
const MOST_IGNORED = 10_000;
/** A shorter one, such as the branch `main`, occurs by chance. */
const SHORTEST_VALUE = 7;
/**
 * Undefined unless a green run leaves nothing to do, and the model follows from what a footprint covers.
 *
 * @param perRun Which variables differ from run to run, and such values, the commit among them.
 */
function footprintOf(model, keys, isIgnored, perRun) {
    const { files, graph } = keys;
    const ignored = [...files.ids].filter(([path]) => isIgnored(path));
    if (graph.tasks.length > MOST_TASKS || ignored.length > MOST_IGNORED)
        return undefined;
    if (graph.tasks.some((task) => keys.of(task).key === undefined || keys.of(task).changesWithoutDiff))
        return undefined;
    const logic = new LogicText([...files.logicFiles, ...model.logic.paths.filter(base_paths/* isOutside */._K)], keys.workspace);
    const values = perRun.values.filter(({ length }) => length >= SHORTEST_VALUE);
    const hasPerRunValue = (setting) => values.some((value) => setting.includes(value));
    if (logic.looksOutside || graph.tasks.some((task) => Object.values(task.settings).some(hasPerRunValue)))
        return undefined;
    const tasks = tasksIfAllPassed(keys);
    const groups = keys.groups();
    // Gradle writes a jar's manifest while it is asked for the model. Any other such file could come from anywhere.
    const isUnversioned = (label) => {
        const [, path] = /^unversioned (.*)/s.exec(label) ?? [];
        return (path !== undefined &&
            (!/\/tmp\/[^/]+\/MANIFEST\.MF$/.test(path) || hasPerRunValue(keys.workspace.textOf(path) ?? '')));
    };
    if (!tasks || groups.some(({ labels }) => labels.some(isUnversioned)))
        return undefined;
    const named = new Set(groups.filter(({ name }) => name.startsWith('files named for ')).flatMap((group) => group.paths));
    const read = new Set([
        ...model.logic.paths,
        ...graph.tasks.flatMap((task) => [...(0,task_graph/* inputRoots */.Il)(task), ...(task.test?.classpath ?? [])]),
    ]);
    const generated = new Set([...model.generatedDirs, ...graph.tasks.flatMap((task) => task.outputs)]);
    // What Gradle has downloaded is filed by version and content.
    const downloads = new Set(model.toolDirs.flatMap((dir) => [`${dir}/caches`, `${dir}/wrapper/dists`]));
    const isFound = (path) => !files.ignored.has(path) && !files.logicFiles.has(path) && !logic.namesFile(path);
    const watched = new Set([
        ...[...read].filter((path) => !(0,base_paths/* isOutside */._K)(path) && !(0,base_paths/* isWithinAny */.U5)(path, generated)),
        ...files.logicFiles,
        ...named,
        ...graph.tasks.flatMap((task) => keys.undeclared.of(task).roots),
        ...wholeFolders(named, files.ids.keys()),
        // A script may have found a task's input by listing its folder.
        ...ignored.flatMap(([path]) => (isFound(path) ? (0,base_paths/* parentOf */.gN)(path) : [])),
        ...ignored.flatMap(([path]) => (logic.namesFile(path) || logic.namesKindOf(path) ? path : [])),
        ...[...new Set(ignored.flatMap(([path]) => [...(0,base_paths/* selfAndAncestors */.Qy)((0,base_paths/* parentOf */.gN)(path))]))].filter((dir) => logic.namesFolder(dir)),
    ]);
    return {
        configuration: keys.configurationKey,
        tasks,
        ignored: Object.fromEntries(ignored.map(([path, id]) => [path, shortId(id)])),
        watched: topmost(watched),
        generated: topmost(generated).filter((path) => !(0,base_paths/* isOutside */._K)(path)),
        outside: [
            ...[...read].filter((path) => (0,base_paths/* isOutside */._K)(path) && !(0,base_paths/* isWithinAny */.U5)(path, downloads)),
            ...model.toolDirs.map((dir) => `${dir}/release`),
        ],
        variables: logic.variables(perRun.has),
    };
}
/** The ignored files that differ from the footprint's. Undefined if one of them may count. */
function harmlessChanges(footprint, ignored, isMentioned, isFolder) {
    const before = new Map(Object.entries(footprint.ignored));
    const changed = [...new Set([...ignored.keys(), ...before.keys()])].filter((path) => {
        const id = ignored.get(path);
        return before.get(path) !== (id === undefined ? undefined : shortId(id));
    });
    const watched = new Set(footprint.watched);
    if (changed.some((path) => (0,base_paths/* isWithinAny */.U5)(path, watched)))
        return undefined;
    // A test may name a file or a folder that was not there.
    const old = new base_paths/* PathIndex */.EG(before.keys());
    const words = changed
        .filter((path) => !before.has(path))
        .flatMap((path) => [...(0,base_paths/* selfAndAncestors */.Qy)(path)].filter((each) => !isFolder(each) && old.under(each).length === 0))
        .map((path) => (0,base_paths/* baseName */.Fl)(path).replace(/(.)\.\w+$/, '$1'));
    return words.length > 0 && isMentioned(words) ? undefined : changed;
}
const shortId = (id) => (0,facts/* brief */.dh)(id) + (0,facts/* brief */.dh)(`${id}.`);
/** Undefined if some task would run although every key has passed. */
function tasksIfAllPassed(keys) {
    const ledger = new Ledger();
    for (const task of keys.graph.tasks)
        ledger.set('outcomes', keys.of(task).key ?? '', { passed: true, count: 0 }, 1);
    const selection = new Selection(keys, new KnownGood(ledger, keys), {
        all: false,
        alwaysRun: [],
        inspects: () => false,
    });
    const tasks = selection.decide({ tasks: new Map(), failed: [], classes: new Map() });
    if (tasks.length === 0 || tasks.some(({ action }) => action !== 'skip'))
        return undefined;
    return tasks.map(({ id, kind, key }) => [id, kind, kind === 'disabled' ? null : (key ?? null)]);
}
/** A test may name a folder only if all of its files are named. */
function wholeFolders(named, all) {
    const partial = new Set([...all].flatMap((path) => (named.has(path) ? [] : [...(0,base_paths/* selfAndAncestors */.Qy)(path)])));
    return [...named].flatMap((path) => [...(0,base_paths/* selfAndAncestors */.Qy)(path)].filter((dir) => !partial.has(dir)));
}
function topmost(paths) {
    return [...paths].filter((path) => path === '' || !(0,base_paths/* isWithinAny */.U5)((0,base_paths/* parentOf */.gN)(path), paths)).sort();
}

;// CONCATENATED MODULE: ./src/pipeline/plan/shortcut.ts
// Answers without starting Gradle if nothing but ignored files has changed since a green run. Each run leaves a
// footprint in the ledger for that: its task keys, and what else they rest on.












/** A build may look at things that no footprint covers, such as the clock. So Gradle is asked at least once a week. */
const LASTS_MS = 7 * 24 * 60 * 60 * 1000;
/** What editors and git leave beside the sources. */
const LITTER = /(^|\/)(\.idea|\.vscode|\.settings|\.DS_Store|[^/]+\.iml)$/;
class Shortcut {
    #request;
    #env;
    #workspace;
    #isIgnored;
    /** The files and folders that git ignores. */
    #unversioned;
    #ignored = new Map();
    #key;
    constructor(request, workspace, env, unversioned) {
        const { tasks, arguments: words, ignore, volatile, logic, setUp } = request;
        this.#request = request;
        this.#env = env;
        this.#workspace = workspace;
        this.#isIgnored = ignoring(ignore);
        this.#unversioned = unversioned;
        const counted = [];
        const isLogic = new Set(logic);
        for (const [path, id] of workspace.snapshot.files) {
            if (this.#isIgnored(path))
                this.#ignored.set(path, id);
            if (!this.#ignored.has(path) || (0,base_paths/* isWithinAny */.U5)(path, isLogic))
                counted.push(path, id);
        }
        this.#key = (0,base_digest/* digestOf */.ol)([
            JSON.stringify([tasks, words, ignore, volatile, logic]),
            ...Object.entries(setUp ?? {}).flat(),
            ...counted,
        ]);
    }
    /** Undefined if the request wants more than what is affected. */
    static async open(request, root, snapshot, env) {
        const { reruns, refreshes } = commandLineOf(request);
        if (request.select === 'all' || request.rerun || request.alwaysRun.length > 0 || reruns || refreshes)
            return undefined;
        return new Shortcut(request, new DiskWorkspace(root, snapshot), env, await listIgnored(root));
    }
    /** A plan that skips every task, if an earlier run's footprint still holds and all of its keys have passed. */
    planFrom(ledger) {
        const row = ledger.rows('footprints').get(this.#key);
        if (!row || Date.now() - row.at > LASTS_MS)
            return undefined;
        const { stamp, ...footprint } = row.value;
        const passes = {
            ledger,
            reads: new Reads(ledger, this.#workspace),
            tracing: this.#request.trace === 'auto',
        };
        if (!footprint.tasks.every(([id, kind, key]) => key === null || hasPassed(passes, id, kind, key)))
            return undefined;
        if (!ledger.get('outcomes', footprint.configuration)?.passed)
            return undefined;
        if (stamp !== this.#stampOf(footprint))
            return undefined;
        const others = [...this.#workspace.snapshot.files.keys()].filter((path) => !this.#ignored.has(path));
        const index = (0,collections/* lazy */.RZ)(() => new base_paths/* PathIndex */.EG(others));
        const isMentioned = (words) => others.some((path) => {
            const text = this.#workspace.textOf(path) ?? '';
            return words.some((word) => text.includes(word));
        });
        const changed = harmlessChanges(footprint, this.#ignored, isMentioned, (path) => index().under(path).length > 0);
        if (!changed)
            return undefined;
        ledger.touch('footprints', this.#key, Date.now());
        const tasks = footprint.tasks.map(([id, kind, key]) => ({
            id,
            kind,
            key: key ?? undefined,
            action: 'skip',
            reason: { kind: kind === 'disabled' ? 'disabled' : kind === 'effect' ? 'not-needed' : 'passed-before' },
            standing: key === null ? undefined : 'passed-before',
            ms: ledger.get('timings', id),
            dependsOn: [],
            finalizers: [],
            repeatable: false,
            classes: undefined,
            classCount: kind === 'test' ? ledger.get('outcomes', key ?? undefined)?.count : undefined,
            whole: undefined,
        }));
        const unread = 'Gradle was not started: the build is as in an earlier run, in which all of it passed.';
        return { tasks, notes: [...onlyIgnoredNote(changed), unread] };
    }
    /** Call it before any test runs, which could change the files that git ignores. */
    leaveIn(ledger, model, keys, commit = '') {
        const footprint = footprintOf(model, keys, this.#isIgnored, {
            has: isPerRunVariable,
            values: [...runIdentifiers(this.#env), commit.slice(0, 7)],
        });
        const stamp = footprint && this.#stampOf(footprint);
        if (footprint && stamp !== undefined)
            ledger.set('footprints', this.#key, { ...footprint, stamp }, Date.now());
    }
    /** A digest of all that git does not see. Undefined if that is too much to look through. */
    #stampOf({ generated, outside, variables }) {
        const written = new Set(generated);
        const isInput = (path) => !(0,base_paths/* isWithinAny */.U5)(path, written) && !LITTER.test(path);
        const unversioned = this.#unversioned.filter((path) => isInput(path.replace(/\/$/, '')));
        if (unversioned.some((path) => path.endsWith('/')))
            return undefined;
        const digestAt = (path) => this.#workspace.digestOf(path.replaceAll('\\', '/'));
        return (0,base_digest/* digestOf */.ol)([
            ...[...unversioned, ...outside].flatMap((path) => [path, digestAt(path)]),
            ...machineFingerprint({ env: this.#env, executable: this.#request.gradle, variables }, digestAt),
        ]);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/plan/plan.ts





/** Works out what must run: model, keys, selection. It compiles what is affected, and runs no test. */
async function plan_plan(request, checkout, caching, host, { purpose, inspects }) {
    host.progress.stage('Reading the build');
    const [snapshot, { commit, tree }] = await Promise.all([checkout.snapshot(), headOf(checkout.root)]);
    const planOf = ({ tasks = [], notes = [], rerun }) => {
        return { tasks, base: undefined, notes: [...request.notes, ...notes], rerun };
    };
    const shortcut = inspects ? undefined : await Shortcut.open(request, checkout.root, snapshot, host.env);
    const unchanged = shortcut?.planFrom(caching.ledger);
    if (unchanged)
        return {
            ...NOTHING_PREPARED,
            plan: planOf(unchanged),
            snapshot,
            tree,
            configurationMs: 0,
            facts: () => [],
        };
    const read = await readBuild(checkout, snapshot, caching, request);
    const unplanned = { ...NOTHING_PREPARED, snapshot, configurationMs: read.configurationMs };
    if (read.kind === 'failed')
        return { ...unplanned, plan: planOf({}), failure: read.failure };
    if (read.kind === 'unreadable') {
        const notes = [`Ripple cannot read this build, so all of it runs: ${read.cause}`];
        return { ...unplanned, plan: planOf({ notes }) };
    }
    const { model, build } = read;
    const selected = await select_select(request, build, checkout, caching, host, {
        inspects,
        runsHere: purpose === 'run',
    });
    if ('problems' in selected) {
        const { problems, unmatched } = selected;
        const failure = { message: problems.join('\n') };
        return { ...unplanned, plan: planOf({ rerun: { repeat: 1, problems, unmatched } }), failure };
    }
    if (purpose !== 'show')
        shortcut?.leaveIn(caching.ledger, model, build.keys, commit);
    // `rerun --only` says nothing about the rest of the tree.
    return { ...unplanned, ...selected, keys: build.keys, tree: request.rerun?.only ? undefined : tree };
}
async function headOf(root) {
    const commit = await headCommit(root);
    return {
        commit,
        tree: commit !== undefined && (await isClean(root)) ? await treeOf(root, commit) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/run-share.ts
// Takes up a written plan in another checkout, and runs one job's share of it.














async function requestFromPlan({ settings }, job) {
    const directory = (0,external_node_path_.resolve)(await repository_findRoot(job.directory), settings.directory);
    return { ...settings, directory, arguments: job.arguments, gradle: job.gradle, notes: [] };
}
function requireArguments(written, job) {
    if (salted(written.salt, job.arguments) === written.arguments)
        return;
    throw new errors/* UsageError */.eb("This job's `arguments` are not those of the plan. Give every job the same ones, in the same order: the plan does not hold them, since they may be secret.");
}
/** What is wrong with the checkout, if it is not at the planned commit. */
async function otherCommit(root, written) {
    const commit = await headCommit(root);
    if (commit === written.commit)
        return undefined;
    const short = (id) => id?.slice(0, 7) ?? 'no commit';
    return `it has checked out ${short(commit)}, and the plan is for ${short(written.commit)}. Check out the same commit in every job.`;
}
/** Resolves to what it found, or to why this checkout cannot run the share. */
async function runShare(written, share, request, checkout, caching, host) {
    const elsewhere = await otherCommit(checkout.root, written);
    if (elsewhere !== undefined)
        return elsewhere;
    host.progress.stage('Reading the build');
    const planned = await resume(written, request, checkout, caching);
    const { keys, snapshot, failure, configurationMs } = planned;
    const here = checkoutDigestsOf(written.salt, keys, snapshot);
    const obstacle = failure
        ? undefined
        : whyPlanCannotRun(written.plan, written.likeness, written.builtSources, here, keys);
    if (obstacle !== undefined)
        return obstacle;
    // Gradle is told to skip the work of other jobs, and the verdict does not count it as skipped.
    const toRun = { ...planned, plan: planToRun(written.plan, share) };
    const executed = await execute(toRun, request, checkout, caching, host);
    const plan = planToJudge(written.plan, share);
    const run = { ...executed, planned: { ...planned, plan } };
    const { report, trusted, traces } = await judgeJob(run, request, checkout, caching, request_maskOf(request, host));
    await saveOutputs(run, caching, { alone: share === written.sharding.after });
    const doubts = unrecordable(plan, written.likeness, here, keys);
    const notes = [...report.notes, ...doubts.notes];
    return {
        report: withCosts({ ...report, notes }, configurationMs, checkout, caching),
        trusted: trusted && doubts.trusted,
        doubted: doubts.doubted,
        traces,
    };
}
/** The model and the keys are read again, to check that this checkout is like the plan's. */
async function resume(written, request, checkout, caching) {
    const snapshot = await checkout.snapshot();
    const read = await readBuild(checkout, snapshot, caching, request);
    const keys = read.kind === 'model' && written.likeness.tools !== undefined ? read.build.keys : undefined;
    // Gradle would take old outputs, here or in another cache, for those that the plan had to make anew.
    const stale = (keys?.graph.resolve(written.refreshed) ?? []).filter(({ outputs }) => !caching.isOnlyCache || outputs.some((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(checkout.root, path))));
    return {
        ...NOTHING_PREPARED,
        plan: written.plan,
        snapshot,
        configurationMs: read.configurationMs,
        keys,
        failure: read.kind === 'failed' ? read.failure : undefined,
        forced: [...written.forced, ...stale.map(({ id }) => id)],
    };
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/report-job.ts
// The last job of a matrix: one verdict from the results of all shards, and one update of the ledger.











const report_job_NOTHING = { tasks: [], estimatedMs: 0 };
/** Merges the results in a folder. It starts Gradle only for work that follows all shards. */
async function reportOn(dir, job, host) {
    const opened = await readPlan(dir);
    const written = opened.content;
    const { plan, sharding, preparation } = written;
    const shards = await Promise.all(sharding.shards.map(async (share, at) => {
        const result = await readResult(dir, opened, at + 1);
        return typeof result === 'string'
            ? { outcome: report_job_outcomeOf(plan, share, result), result: undefined }
            : { outcome: report_job_outcomeOf(plan, share, result.found), result };
    }));
    const request = await requestFromPlan(written, job);
    return checkout_withCheckout({ ...request, planDir: dir }, host, async (checkout, caching) => {
        const { ledger } = caching;
        for (const { result } of shards)
            addToIndex(ledger, result?.index ?? [], Date.now());
        const jobs = [report_job_outcomeOf(plan, report_job_NOTHING, preparation), ...shards.map(({ outcome }) => outcome)];
        const earlier = jobs.map(({ report }) => report);
        const elsewhere = await otherCommit(checkout.root, written);
        if (elsewhere !== undefined)
            jobs.push(report_job_outcomeOf(plan, report_job_NOTHING, `The report does not count, because ${elsewhere}`));
        const { after } = sharding;
        if (after) {
            const waiting = { share: after, report: blockedReport(plan, after), trusted: true, doubted: [] };
            if (havePassed(written, jobs, waiting)) {
                requireArguments(written, job);
                const ran = await runShare(written, after, request, checkout, caching, host);
                const found = typeof ran === 'string' ? `The report job ran nothing, because ${ran}` : ran;
                jobs.push(report_job_outcomeOf(plan, after, found));
            }
            else
                jobs.push(waiting);
        }
        const verdict = mergeReports(plan, written.filtered, jobs);
        host.signal.throwIfAborted();
        if (host.terminal)
            rememberTasks(ledger, request.tasks);
        const facts = written.facts && unpackFacts(written.facts, ledger);
        await recordRun({ ...written, facts }, jobs, verdict, caching);
        const merged = withCosts(verdict, written.configurationMs, checkout, caching);
        const rows = shards.map(({ outcome, result }, at) => report_job_rowOf(plan, at + 1, outcome, result));
        return {
            ...merged,
            // The time between the jobs is left out: a shard may be run again a day later.
            elapsedMs: preparation.report.elapsedMs + Math.max(0, ...rows.map(({ ms }) => ms ?? 0)) + merged.elapsedMs,
            cache: cacheOf(earlier, merged),
            shards: rows,
        };
    });
}
/** @param found A text says why there is no result. */
function report_job_outcomeOf(plan, share, found) {
    if (typeof found !== 'string')
        return { ...found, share };
    return { share, report: missingReport(plan, share, found), trusted: true, doubted: [], missing: true };
}
/** Work that follows all shards, such as publishing, runs only if they leave nothing red. */
function havePassed({ plan, filtered }, jobs, waiting) {
    const { counts, tasks } = mergeReports(plan, filtered, [...jobs, waiting]);
    const failures = counts.tasksFailed + carriedFailuresIn(tasks).length;
    return failures === 0 && jobs.every(({ report }) => report.conclusion === 'success');
}
function report_job_rowOf(plan, shard, { share, report, missing }, result) {
    const { tasks } = planToJudge(plan, ownedIn(share));
    return {
        shard,
        outcome: missing ? 'missing' : report.conclusion === 'success' ? 'passed' : 'failed',
        ...(missing ? {} : { startedAt: result?.startedAt, ms: report.elapsedMs }),
        estimatedMs: share.estimatedMs,
        tasks: tasks.length,
        classes: (0,collections/* sum */.cz)(tasks.map(({ classes }) => classes?.length ?? 0)),
    };
}
/** Traffic is that of all jobs. A task counts as a hit only if no job had to execute it. */
function cacheOf(earlier, { cache }) {
    const others = earlier.flatMap((each) => each.cache ?? []);
    if (!cache || others.length === 0)
        return undefined;
    const total = (field) => (0,collections/* sum */.cz)([cache, ...others].map((each) => each[field]));
    return {
        ...cache,
        restoredBytes: total('restoredBytes'),
        storedBytes: total('storedBytes'),
        spentMs: total('spentMs'),
    };
}

;// CONCATENATED MODULE: ./src/pipeline/jobs/shard-job.ts









/** Runs one shard of the plan in a folder, and leaves its result there. It uploads packs, and saves no ledger. */
async function runShard(dir, shard, job, host) {
    const { digest, content: written } = await readPlan(dir);
    const { shards } = written.sharding;
    const share = shards[shard - 1];
    if (!share) {
        const fix = shards.length === 0 ? 'Go on to the report' : `Use a number from 1 to ${shards.length}`;
        throw new errors/* UsageError */.eb(`There is no shard ${shard}: the plan has ${(0,words/* count */.U9)(shards.length, 'shard')}. ${fix}.`);
    }
    requireArguments(written, job);
    const request = await requestFromPlan(written, job);
    return checkout_withCheckout({ ...request, planDir: dir }, host, async (checkout, caching) => {
        const { root, openedAt: startedAt } = checkout;
        const newRows = watchIndex(caching.ledger);
        const commit = await headCommit(root);
        const ran = await runShare(written, share, request, checkout, caching, host);
        const found = typeof ran === 'string' ? `Shard ${shard} ran nothing, because ${ran}` : ran;
        host.signal.throwIfAborted();
        const text = seal('result', { plan: digest, commit, shard, startedAt, found, index: newRows() });
        await writeInto(dir, root, resultFileOf(shard, job.attempt), text);
        return typeof found === 'string' ? missingReport(written.plan, share, found) : found.report;
    });
}

;// CONCATENATED MODULE: ./src/pipeline/commands.ts
















/** A whole run in one job, and in one Gradle daemon. */
function runAll(request, host) {
    return checkout_withCheckout(request, host, async (checkout, caching) => {
        const mask = request_maskOf(request, host);
        // Model, keys and selection.
        const planned = await plan_plan(request, checkout, caching, host, { purpose: 'run' });
        // Execution.
        const run = await execute(planned, request, checkout, caching, host);
        // Verdict. A single step is judged as a matrix of one job.
        const result = await judgeJob(run, request, checkout, caching, mask);
        const toRecord = planToRecord(run.planned, request, mask);
        const jobs = [{ ...result, share: wholeShare(run.planned.plan) }];
        const verdict = mergeReports(toRecord.plan, toRecord.filtered, jobs);
        // Record.
        await saveOutputs(run, caching, { alone: true });
        if (host.terminal)
            rememberTasks(caching.ledger, request.tasks);
        await recordRun(toRecord, jobs, verdict, caching);
        // Report.
        return withCosts(verdict, planned.configurationMs, checkout, caching);
    });
}
function shardedPlanOf(planned, mask, { sharding, small } = inOneJob(planned)) {
    const failure = planned.failure ?? planned.preparation.find((execution) => execution.failure)?.failure;
    const plan = { ...planned.plan, notes: [...planned.plan.notes, ...sharding.notes] };
    return { plan, sharding, failure: (0,secrets_secrets/* masked */.Iv)(failure, mask), small };
}
/** Says what would run. It changes no state. */
function planOnly(request, host) {
    return withCheckout(request, host, async (checkout, caching) => {
        const mask = maskOf(request, host);
        const planned = await plan(request, checkout, caching, host, { purpose: 'show' });
        const { shards } = request;
        return shardedPlanOf(planned, mask, shards > 1 ? shardingOf(planned, shards, mask) : undefined);
    });
}
/** The plan job of a matrix: writes the plan into a folder, also if the build is broken, and saves what it compiled. */
async function planInto(dir, request, host) {
    // Whatever goes wrong from here on, an earlier plan must not be taken for this one.
    await clearFolder(dir);
    refuseProperties(request.tasks);
    return checkout_withCheckout({ ...request, planDir: dir }, host, async (checkout, caching) => {
        const mask = request_maskOf(request, host);
        const planned = await plan_plan(request, checkout, caching, host, { purpose: 'write' });
        const spread = plan_job_shardingOf(planned, request.shards, mask);
        await writePlan(dir, planned, spread.sharding, request, checkout, caching, mask);
        return shardedPlanOf(planned, mask, spread);
    });
}
function why(selector, request, host) {
    return withCheckout(request, host, async (checkout, caching) => {
        const planned = await plan(request, checkout, caching, host, {
            purpose: 'show',
            // A class can be in any Test task, also in one that is known good.
            inspects: (task) => !selector.startsWith(':') || selector.startsWith(`${task.id}/`),
        });
        const explanation = explain(selector, planned.plan, caching.ledger);
        return { ...shardedPlanOf(planned, maskOf(request, host)), ...explanation };
    });
}
/** The tasks of the last run in a terminal, if the ledger has them. */
function latestTasks(request, host) {
    return withCheckout(request, host, (_, { ledger }) => Promise.resolve(ledger.get('latest', 'tasks')));
}

// EXTERNAL MODULE: ./src/pipeline/fault.ts
var fault = __webpack_require__(14722);
// EXTERNAL MODULE: ./src/pipeline/signals.ts
var signals = __webpack_require__(95819);
// EXTERNAL MODULE: ./src/render/overview.ts
var overview = __webpack_require__(48453);
// EXTERNAL MODULE: ./src/render/clip.ts
var clip = __webpack_require__(91508);
;// CONCATENATED MODULE: ./src/render/test-failure.ts


const ASSERTION_TYPE = /^(?:[\w$]+\.)*(?:Assertion(?:Failed)?Error|ComparisonFailure|ConditionNotSatisfiedError|SpockComparisonFailure|MultipleFailuresError):\s*(?=\S)/;
/** The part of a message that says no more than the two values. */
const RESTATEMENT = /(?: ==> )?\b(?:expected: ?<[^]*> but was: ?<[^]*>|expected \[[^]*\] but found \[[^]*\]|expected: [^]*\n but was: [^]*)$/i;
const test_failure_LONGEST_MESSAGE = 8000;
const WIDTH = 100;
const LEAD = 30;
const CONTEXT_LINES = 2;
const MOST_CHANGED_LINES = 8;
function placeText({ path, line }) {
    return `${path}:${line}`;
}
/** The message with its root cause, less the assertion's type and the two values, which the diff shows. */
function failureMessageOf(test) {
    const message = (0,clip/* clip */.$Q)(test.message, test_failure_LONGEST_MESSAGE).replace(ASSERTION_TYPE, '');
    const compared = comparisonOf(test).length > 0;
    const own = compared ? message.replace(RESTATEMENT, '') : message;
    const cause = [...test.trace.matchAll(/^Caused by: (.*)$/gm)].at(-1)?.[1];
    const adds = cause !== undefined && !test.message.includes(cause);
    return (adds ? `${own.trim()}\nCaused by: ${cause}` : own).trim();
}
/** Expected against actual as the lines of a diff, from just before the first difference. */
function comparisonOf({ expected, actual }) {
    // Values that print alike differ in their type, which only the message tells.
    if (expected === undefined || actual === undefined || expected === actual)
        return [];
    const [left = [], right = []] = [expected, actual].map((text) => text.replaceAll('\r', '␍').split('\n'));
    const shown = (line, from) => (0,clip/* clip */.$Q)(from > 0 ? `…${line.slice(from).replace(/^\p{Surrogate}/u, '')}` : line, WIDTH).replace(/ $/, '␠');
    const start = sharedStart(left, right);
    const column = sharedStart(left[start] ?? '', right[start] ?? '');
    const from = column > WIDTH - LEAD ? column - LEAD : 0;
    if (left.length === 1 && right.length === 1)
        return [`- expected: ${shown(left[0] ?? '', from)}`, `+ actual:   ${shown(right[0] ?? '', from)}`];
    const end = sharedStart(left.slice(start).reverse(), right.slice(start).reverse());
    const changed = (sign, lines) => {
        const own = lines.slice(start, lines.length - end);
        const kept = own
            .slice(0, MOST_CHANGED_LINES)
            .map((line, at) => `${sign} ${shown(line, at === 0 ? from : 0)}`);
        return own.length > MOST_CHANGED_LINES ? [...kept, `${sign} …`] : kept;
    };
    return [
        `@@ - expected, + actual, from line ${Math.max(0, start - CONTEXT_LINES) + 1} @@`,
        ...left.slice(Math.max(0, start - CONTEXT_LINES), start).map((line) => `  ${shown(line, 0)}`),
        ...changed('-', left),
        ...changed('+', right),
    ];
}
function sharedStart(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
function explanationOf(test) {
    return [failureMessageOf(test), ...comparisonOf(test)].join('\n').trim();
}
const attemptsLabel = ({ attempts }) => `Attempts: ${attempts.join(', ')}`;
function baseLabel(onBase) {
    if (onBase === 'failed')
        return ['Already failed on the base'];
    return onBase === 'not-failed' ? ['Did not fail on the base'] : [];
}
/** What is known of its past. */
function labelsOf({ onBase, earlierFlakes = 0, attempts, passedAlone }) {
    const failed = attempts.at(-1) === 'failed';
    return [
        ...(failed ? baseLabel(onBase) : []),
        ...(passedAlone ? ['Passed alone'] : []),
        ...(earlierFlakes > 0 ? [`Known flaky: ${(0,words/* count */.U9)(earlierFlakes, 'time')} before`] : []),
        ...(failed && attempts.length > 1 ? [`Tried ${(0,words/* count */.U9)(attempts.length, 'time')}`] : []),
    ];
}

;// CONCATENATED MODULE: ./src/render/failure-list.ts
// What went wrong, as a list that each form of output lays out in its own way.


/** How many of an item's problems are shown. */
const MOST_PROBLEMS = 10;
const failure_list_NOTHING = { message: '', comparison: [], problems: [], labels: [] };
const SAID_ELSEWHERE = /^(Execution failed for task|There were failing tests|A failure occurred while executing)/;
/** Among the failures, what is new comes before what already failed on the base. */
function failureListsOf(report) {
    const { tasks } = report;
    const failures = tasks.flatMap((task) => [
        ...ofTask(task).map((item) => ({ item, old: task.onBase === 'failed' })),
        ...task.classes
            .flatMap((each) => each.failures)
            .map((test) => ({ item: ofTest(task, test), old: test.onBase === 'failed' })),
    ]);
    return {
        failures: [
            ...ofBuild(report),
            ...failures.sort((a, b) => Number(a.old) - Number(b.old)).map(({ item }) => item),
        ],
        flaky: tasks.flatMap((task) => task.classes
            .flatMap((each) => each.flaky)
            .map((test) => ({ ...ofTest(task, test), labels: [attemptsLabel(test), ...labelsOf(test)] }))),
        warnings: tasks.flatMap(({ id, outcome, problems = [] }) => outcome !== 'failed' && problems.length > 0 ? { ...failure_list_NOTHING, task: id, problems } : []),
    };
}
function ofBuild({ failure, problems = [], rerun }) {
    if (rerun?.problems.length && !failure)
        return [{ ...failure_list_NOTHING, task: undefined, message: rerun.problems.join('\n') }];
    if (problems.length > 0)
        return [{ ...failure_list_NOTHING, task: undefined, problems }];
    if (!failure)
        return [];
    const place = failure.file === undefined ? '' : `${failure.file}:${failure.line ?? 1}\n`;
    return [{ ...failure_list_NOTHING, task: undefined, message: place + failure.message }];
}
function ofTest(task, test) {
    const { place, thrownAt, rerun } = test;
    return {
        task: task.id,
        test,
        message: failureMessageOf(test),
        comparison: comparisonOf(test),
        problems: [],
        place,
        thrownAt,
        labels: [...(test.carried ? ['Failed earlier, and not run again'] : []), ...labelsOf(test)],
        trace: test.shortTrace,
        rerun,
    };
}
/** What went wrong with a task, beyond its failed tests. */
function ofTask(task) {
    const { id, outcome, classes, messages, trace, rerun } = task;
    if (outcome !== 'failed' && outcome !== 'missing')
        return [];
    const problems = outcome === 'failed' ? (task.problems ?? []) : [];
    // Gradle's own words for a compiler's or a linter's errors only point at them.
    const explained = problems.some(({ severity }) => severity === 'error');
    const causes = explained ? [] : messages.filter((message) => !SAID_ELSEWHERE.test(message));
    const unfinished = classes
        .filter((each) => task.kind === 'test' && each.outcome === 'unfinished')
        .map(({ name }) => (0,base_names/* simpleName */.ct)(name));
    const lines = [
        ...(outcome === 'missing' && causes.length === 0 ? ['It was planned, and left no result.'] : causes),
        ...(unfinished.length > 0 ? [`Not recorded as passed: ${(0,base_names/* shortList */.pg)(unfinished, 5)}.`] : []),
    ];
    if (lines.length + problems.length === 0) {
        if (classes.some((each) => each.outcome === 'failed'))
            return [];
        lines.push('It failed.');
    }
    const labels = baseLabel(task.onBase);
    return [{ ...failure_list_NOTHING, task: id, message: lines.join('\n'), problems, labels, trace, rerun }];
}

;// CONCATENATED MODULE: ./src/render/rerun-lines.ts
// The "Asked for" part of a report: a line for each test of a rerun, with its result or pass rate.



/** More tests than this in one class are summed up, but for those that failed. */
const MOST_PER_CLASS = 10;
function rerunLines({ tests, repeat }) {
    const classes = (0,collections/* groupBy */.$z)(tests, ({ task, startedBy, className }) => `${task}/${startedBy}/${className}`);
    const lines = [...classes.values()].flatMap((same) => {
        const apart = same.length <= MOST_PER_CLASS ? same : same.filter(({ failed }) => failed > 0);
        const rest = same.filter((test) => !apart.includes(test));
        const line = (of, title) => of.slice(0, 1).map(({ task, className }) => ({
            task,
            subject: `${(0,base_names/* simpleName */.ct)(className)} > ${title}`,
            result: resultOf(of, repeat),
            failed: of.some(({ failed }) => failed > 0),
        }));
        return [
            ...apart.flatMap((test) => line([test], test.name)),
            ...line(rest, (0,words/* count */.U9)(rest.length, apart.length > 0 ? 'other test' : 'test')),
        ];
    });
    return lines.sort((a, b) => Number(b.failed) - Number(a.failed));
}
function resultOf(tests, repeat) {
    const [passed, failed] = [(0,collections/* sum */.cz)(tests.map((test) => test.passed)), (0,collections/* sum */.cz)(tests.map((test) => test.failed))];
    if (passed + failed === 0)
        return 'skipped';
    if (repeat === 1 && (passed === 0 || failed === 0))
        return failed === 0 ? 'passed' : 'failed';
    // Rounded down, so that 100% means that none failed.
    return `passed ${passed} of ${(0,words/* count */.U9)(passed + failed, 'run')} (${Math.floor((100 * passed) / (passed + failed))}%)`;
}

;// CONCATENATED MODULE: ./src/render/shard-timeline.ts

const shard_timeline_WIDTH = 24;
const shard_timeline_MOST_LINES = 16;
const MARKS = { passed: '✓', failed: '✗', missing: '?' };
/** Empty for a single shard that passed, of which the rest of the report says all. */
function shardTimeline({ shards = [] }) {
    if (shards.length < 2 && shards.every(({ outcome }) => outcome === 'passed'))
        return [];
    const spans = spansOf(shards);
    const end = Math.max(1, ...[...spans.values()].map(({ to }) => to));
    const shown = mostTelling(shards);
    const took = ({ ms }) => (ms === undefined ? 'no result' : (0,words/* duration */.p0)(ms));
    const numberWidth = String(shards.length).length;
    const timeWidth = Math.max(...shown.map((each) => took(each).length));
    const lines = shown.map((each) => [
        `${MARKS[each.outcome]} ${String(each.shard).padStart(numberWidth)}`,
        bar(spans.get(each), end),
        took(each).padStart(timeWidth),
        `${(0,words/* count */.U9)(each.tasks, 'task')}, ${(0,words/* count */.U9)(each.classes, 'class')}; estimated ${(0,words/* duration */.p0)(each.estimatedMs)}`,
    ].join('  '));
    const rest = shards.filter((each) => !shown.includes(each));
    const others = rest.every(({ outcome }) => outcome === 'passed') ? ', which passed sooner' : '';
    return rest.length === 0 ? lines : [...lines, `and ${(0,words/* count */.U9)(rest.length, 'more shard')}${others}`];
}
/** Time in which no shard ran is cut out, since a re-run may come days later. */
function spansOf(shards) {
    const spans = new Map();
    let [idle, busyUntil] = [0, 0];
    for (const each of shards.toSorted((a, b) => (a.startedAt ?? 0) - (b.startedAt ?? 0))) {
        const { startedAt, ms } = each;
        if (startedAt === undefined || ms === undefined)
            continue;
        idle += Math.max(0, startedAt - busyUntil);
        busyUntil = Math.max(busyUntil, startedAt + ms);
        spans.set(each, { from: startedAt - idle, to: startedAt + ms - idle });
    }
    return spans;
}
function bar(span, end) {
    if (!span)
        return '·'.repeat(shard_timeline_WIDTH);
    const from = Math.min(shard_timeline_WIDTH - 1, Math.round((span.from / end) * shard_timeline_WIDTH));
    const to = Math.max(from + 1, Math.round((span.to / end) * shard_timeline_WIDTH));
    return '·'.repeat(from) + '█'.repeat(to - from) + '·'.repeat(shard_timeline_WIDTH - to);
}
/** Those that did not pass, then the longest. */
function mostTelling(shards) {
    const passed = ({ outcome }) => Number(outcome === 'passed');
    return shards
        .toSorted((a, b) => passed(a) - passed(b) || (b.ms ?? 0) - (a.ms ?? 0))
        .slice(0, shard_timeline_MOST_LINES)
        .sort((a, b) => a.shard - b.shard);
}

;// CONCATENATED MODULE: ./src/render/terminal.ts








const terminal_MOST_FAILURES = 25;
const MOST_GROUPS = 6;
const SCREEN_LINES = 24;
const terminal_MARKS = { green: '✓', doubtful: '!', red: '✗' };
const indent = (lines) => lines.flatMap((line) => line.split('\n')).map((line) => line && `  ${line}`);
const section = (title, lines) => lines.length === 0 ? [] : [title, ...indent(lines), ''];
const finish = (lines) => `${(0,clip/* printable */.g$)(lines.join('\n')).trimEnd()}\n`;
const excerpt = (text) => (text === '' ? [] : (0,clip/* firstLines */.UV)(text, 12, 300));
function groupLines(groups) {
    const lines = groups.slice(0, MOST_GROUPS).map(({ why, names }) => `${(0,base_names/* shortList */.pg)(names, 4)}: ${why}`);
    return groups.length > MOST_GROUPS
        ? [...lines, `and others, for ${(0,words/* count */.U9)(groups.length - MOST_GROUPS, 'more reason')}`]
        : lines;
}
function failureLines(failure) {
    if (!failure)
        return [];
    const place = failure.file === undefined ? 'The build' : `${failure.file}:${failure.line ?? 1}`;
    return [place, ...indent(excerpt(failure.message))];
}
function itemLines(item) {
    const { task, test, place, thrownAt, problems, trace, rerun } = item;
    const more = problems.length - MOST_PROBLEMS;
    const title = `${task ?? 'The build'}${test ? `  ${test.className} > ${test.displayName}` : ''}`;
    return [
        title.replace(/\s*\n\s*/g, ' '),
        ...indent([
            ...excerpt(item.message),
            ...item.comparison,
            ...problems
                .slice(0, MOST_PROBLEMS)
                .flatMap((problem) => [
                `${problem.place ? `${placeText(problem.place)}: ` : ''}${problem.tool} ${problem.severity}`,
                ...indent(excerpt(problem.message)),
            ]),
            ...(more > 0 ? [`and ${(0,words/* count */.U9)(more, 'more problem')}`] : []),
            ...(place ? [`at ${placeText(place)}`] : []),
            ...(thrownAt ? [`thrown at ${placeText(thrownAt)}`] : []),
            // A terminal cannot fold, and a test's two lines above say most of what its trace does.
            ...(trace !== undefined && !place ? excerpt(trace) : []),
            ...(item.labels.length > 0 ? [`${item.labels.join('. ')}.`] : []),
            ...(rerun === undefined ? [] : [`$ ${rerun}`]),
        ]),
    ];
}
function itemSection(title, items) {
    const more = items.length - terminal_MOST_FAILURES;
    return section(title, [
        ...items.slice(0, terminal_MOST_FAILURES).flatMap((item, at) => [...(at > 0 ? [''] : []), ...itemLines(item)]),
        ...(more > 0 ? ['', `and ${more} more; --json lists them all`] : []),
    ]);
}
function askedLines({ rerun }) {
    const lines = (rerun ? rerunLines(rerun) : []).map(({ task, subject, result }) => `${task}  ${subject.replace(/\s+/g, ' ')}: ${result}`);
    const more = lines.length - terminal_MOST_FAILURES;
    return more > 0 ? [...lines.slice(0, terminal_MOST_FAILURES), `and ${more} more; --json lists them all`] : lines;
}
function renderReport(report) {
    const { failures, flaky, warnings } = failureListsOf(report);
    const work = (0,overview/* ranAndSkipped */.lA)(report);
    const verdict = `${terminal_MARKS[(0,overview/* verdictKindOf */.T1)(report)]} ${(0,overview/* headline */.Pl)(report)}. ${(0,overview/* timeSentence */.v1)(report)}`;
    const timings = Object.values((0,overview/* slowest */.Ml)(report))
        .filter((all) => all.length > 0)
        .map((all) => all.slice(0, 3).map(({ name, ms }) => `${name} ${(0,words/* duration */.p0)(ms)}`));
    const body = [
        ...section('Asked for', askedLines(report)),
        ...itemSection('Failures', failures),
        ...section('Failed although known good: flaky, or missed by selection', report.audit),
        ...itemSection('Flaky', flaky),
        ...itemSection('Warnings', warnings),
        ...section('Ran', [
            ...work.testTasks.flatMap(({ id, classesAndTime, whole, groups }) => [
                `${id}  ${classesAndTime}`,
                ...indent([...(whole === undefined ? [] : [`runs whole: ${whole}`]), ...groupLines(groups)]),
            ]),
            ...groupLines(work.otherTasks),
        ]),
        ...section('Skipped', (0,overview/* countLines */.lt)(work.skippedClasses, work.skippedTasks)),
        ...section('Shards', shardTimeline(report)),
        ...(0,overview/* cacheLine */.n8)(report).flatMap((line) => [line, '']),
        ...section('Slowest', timings.map((all) => all.join(', '))),
        ...section('Build scan', report.scanUrl === undefined ? [] : [report.scanUrl]),
        ...section('Notes', [...(0,overview/* baseNote */.qk)(report.base), ...report.notes]),
    ];
    // The end is what stays on the screen.
    return finish(['', verdict, '', ...body, ...(body.length > SCREEN_LINES ? [verdict] : [])]);
}
function plannedTestLines(task) {
    if (!task.classes)
        return [
            `${task.id}  whole: ${(0,words/* because */.xx)(task.reason)}`,
            ...indent(task.whole === undefined ? [] : [task.whole]),
        ];
    const chosen = task.classes.filter((each) => each.run);
    return [
        `${task.id}  ${chosen.length} of ${(0,words/* count */.U9)(task.classes.length, 'class')}`,
        ...indent(chosen.map((each) => `${each.name}: ${(0,words/* because */.xx)(each.reason)}`)),
    ];
}
function renderPlan(plan, failure) {
    const named = (tasks) => (0,overview/* byReason */.UN)(tasks.map(({ id, reason }) => ({ name: id, reason })));
    const withAction = (action) => plan.tasks.filter((task) => task.action === action);
    const running = withAction('run');
    const classes = plan.tasks.flatMap((task) => task.classes ?? []);
    const total = `${(0,words/* tasksAndClasses */.ql)(running.length, classes.filter((each) => each.run).length)} would run.`;
    return finish([
        '',
        ...section('Would run', [
            ...running.filter((task) => task.kind === 'test').flatMap(plannedTestLines),
            ...groupLines(named(running.filter((task) => task.kind !== 'test'))),
        ]),
        ...section('Built for the plan', groupLines(named(withAction('prepare')))),
        ...section('Would skip', (0,overview/* countLines */.lt)((0,overview/* classGroups */.Jp)(classes.filter((each) => !each.run)), named(withAction('skip')))),
        ...section('Failures', failureLines(failure)),
        ...section('Notes', [...(0,overview/* baseNote */.qk)(plan.base), ...plan.notes]),
        failure
            ? '✗ The build fails before any test.'
            : running.length === 0 && plan.tasks.length > 0
                ? 'Nothing would run.'
                : total,
    ]);
}
function renderAnswers(answers) {
    return finish(answers.flatMap(({ task, className, run, reason, lastChange }) => {
        const subject = className === undefined ? task : `${className} in ${task}`;
        const detail = (shown) => shown.kind === 'reaches' ? chainLines(shown.chain) : [because(shown)];
        return [
            ...section(`${subject} ${run ? 'runs' : 'is skipped'}:`, detail(reason)),
            ...section('The last change that made it run:', lastChange ? detail(lastChange) : []),
        ];
    }));
}
function renderNoAnswer(selector, tasks, plan, nearest) {
    const unread = plan.tasks
        .filter((task) => task.kind === 'test' && !task.classes && task.whole !== undefined)
        .map(({ id }) => id);
    return finish([
        `No test class, and no task with actions, matches ${selector} in the graph of ${tasks.join(' ')}.`,
        ...(nearest.length > 0 ? [`Did you mean ${nearest.join(', ')}?`] : []),
        ...(unread.length > 0
            ? [`These are selected whole, so their classes are not listed: ${shortList(unread, 5)}.`]
            : []),
        `If it belongs to other tasks, name them after it: ripple why ${selector} TASK`,
    ]);
}

// EXTERNAL MODULE: ./src/rerun/grammar/comment.ts + 2 modules
var comment = __webpack_require__(54530);
// EXTERNAL MODULE: ./src/github/artifact.ts
var github_artifact = __webpack_require__(49721);
// EXTERNAL MODULE: ./src/github/connect.ts
var connect = __webpack_require__(67441);
// EXTERNAL MODULE: ./src/github/checks/commit-checks.ts
var commit_checks = __webpack_require__(35348);
// EXTERNAL MODULE: ./src/action/inputs/identity.ts
var identity = __webpack_require__(56090);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/github/json.ts
var json = __webpack_require__(38653);
;// CONCATENATED MODULE: ./src/action/workflow/steps.ts
// Which steps of a job run Ripple, and what of a step can change a build.


/**
 * They install what their `with` names, whichever version they have. That `with` always counts: the base's keys are
 * computed with this job's tools, so only the text can tell that the base passed with others.
 */
const SET_UP = new Set([
    ...['checkout', 'upload-artifact', 'setup-java', 'setup-node', 'setup-python', 'setup-go'].map((name) => `actions/${name}`),
    'gradle/actions/setup-gradle',
    'gradle/actions/wrapper-validation',
    'gradle/gradle-build-action',
    'gradle/wrapper-validation-action',
    'graalvm/setup-graalvm',
    'oracle-actions/setup-java',
]);
const CACHE = /^actions\/cache(\/restore|\/save)?$/;
const STAYS_HERE = /^\s*($|#|(chmod|cp|echo|export|mkdir) )/;
/** Ripple's inputs that say how it reports, stores and spreads its work. */
const NEUTRAL_INPUTS = ['token', 'check-name', 'comment', 'artifact', 'mask', 'cache', 'shards', 'needs'];
/** Of a Ripple step whose text cannot be read. */
const ANY_INPUTS = { mode: '${{', scope: '${{' };
const isLocal = (uses) => /^[.$]\//.test(uses);
const usesOf = (node) => (0,json/* textAt */.$6)(node, 'uses')?.trim().replaceAll('\\', '/') ?? '';
/** Less its version. */
function actionOf(step) {
    const uses = usesOf(step);
    return isLocal(uses) ? uses : uses.replace(/@.*/, '').toLowerCase();
}
/** The steps that the runner may mean by a name: the step's id, or one like `__owner_repository_2`. */
function stepsNamed(job, name) {
    const plain = (text) => text.toLowerCase().replace(/[^a-z\d]/g, '');
    return (0,json/* listAt */.gT)(job, 'steps').filter((step) => {
        const [id, action] = [(0,json/* textAt */.$6)(step, 'id'), actionOf(step)];
        if (action === '' || id !== undefined)
            return action !== '' && id === name;
        const made = isLocal(action) ? 'self' : action.split('/', 2).join('');
        return name.startsWith('__') && [name, name.replace(/_\d+$/, '')].map(plain).includes(plain(made));
    });
}
class Steps {
    #ripple;
    #running;
    #readAction;
    /**
     * @param ripple Its repository, unless it runs from the checkout.
     * @param running Whatever these use is Ripple, or wraps it.
     */
    constructor(ripple, running, readAction) {
        this.#ripple = ripple?.toLowerCase();
        this.#running = new Set(running.map(actionOf));
        this.#readAction = readAction;
    }
    isRipple(step) {
        return actionOf(step) === this.#ripple;
    }
    /** The step, and those of the local composite actions that it leads to. */
    within(step) {
        const inside = (outer) => isLocal(usesOf(outer)) ? (0,json/* listAt */.gT)(this.#readAction(usesOf(outer)), 'runs', 'steps') : [];
        return [...(0,collections/* closure */.Cx)([step], inside)];
    }
    /** Whether an input of a Ripple step of the job may have one of these values. */
    maySet(job, input, ...values) {
        return (0,json/* listAt */.gT)(job, 'steps')
            .flatMap((step) => this.#inputsIn(step))
            .flatMap((inputs) => (0,json/* entriesAt */.ws)(inputs).filter(([name]) => name.toLowerCase() === input))
            .map(([, value]) => String(value).trim().toLowerCase())
            .some((text) => text.includes('${{') || values.some((value) => value.toLowerCase() === text));
    }
    /** How many steps lead up to the last that runs Ripple, with that one. So a job's Ripple steps share their passes. */
    upToRipple(job) {
        return (0,json/* listAt */.gT)(job, 'steps').findLastIndex((step) => this.#inputsIn(step).length > 0) + 1;
    }
    /** What can change a build. */
    effectOf(step) {
        const action = actionOf(step);
        const rest = (0,json/* without */.FF)(step, 'name', 'timeout-minutes');
        if (this.isRipple(step))
            return { ...rest, uses: action, with: (0,json/* without */.FF)(rest.with, ...NEUTRAL_INPUTS) };
        return SET_UP.has(action) || CACHE.test(action) ? { ...rest, uses: action } : rest;
    }
    /** Whether it may fetch what another job has made, such as an artifact, a cache entry or an image. */
    mayFetch(step) {
        const action = actionOf(step);
        if (action !== '')
            return !this.isRipple(step) && !SET_UP.has(action);
        const commands = ((0,json/* textAt */.$6)(step, 'run') ?? '?').split(/[\n;&|`(]/);
        return !commands.every((command) => STAYS_HERE.test(command));
    }
    /** The `with` of each Ripple step that it is or wraps. */
    #inputsIn(step) {
        const seen = this.within(step).filter((each) => this.isRipple(each));
        if (seen.length > 0)
            return seen.map((each) => (0,json/* field */.ZZ)(each, 'with'));
        return this.#running.has(actionOf(step)) ? [ANY_INPUTS] : [];
    }
}

;// CONCATENATED MODULE: ./src/action/inputs/workflow-files.ts
// The files of workflows and local actions. They set the build's environment, so those that count are in every key.







const WORKFLOWS = '.github/workflows';
const ACTIONS = '.github/actions';
const YAML_FILE = /\.ya?ml$/;
/** For a job that cannot be found in the text. Paths are from the repository's root, or absolute outside it. */
async function workflowLogic(root, job, which) {
    const workspace = await (0,promises_.realpath)(job.workspace).catch(() => job.workspace);
    const running = job.workflow?.repository === job.repository ? job.workflow.path : undefined;
    if (which === 'running' && running !== undefined) {
        const { paths, complete } = await filesUsedBy([(0,external_node_path_.join)(root, running)], root, workspace);
        if (complete)
            return portable(root, paths);
    }
    const names = await (0,promises_.readdir)((0,external_node_path_.join)(root, WORKFLOWS)).catch(() => []);
    const files = names.filter((name) => YAML_FILE.test(name)).map((name) => (0,external_node_path_.join)(root, WORKFLOWS, name));
    const { paths } = await filesUsedBy(files, root, workspace);
    const folders = [(0,external_node_path_.join)(root, WORKFLOWS), (0,external_node_path_.join)(root, ACTIONS)];
    const rest = paths.filter((path) => !folders.some((folder) => contains(folder, path)));
    return portable(root, [...folders, ...rest]);
}
/** The files and folders behind some local `uses`. Undefined if one cannot be read. */
async function logicBehind(uses, root, workspace) {
    const targets = uses.map((each) => workflow_files_targetOf(each, root, workspace));
    const { paths, complete } = await filesUsedBy(targets, root, workspace);
    return complete ? portable(root, paths) : undefined;
}
/** The runner takes an action in ./ from the workspace, and anything else from the repository. */
function workflow_files_targetOf(uses, root, workspace) {
    return (0,external_node_path_.resolve)(uses.startsWith('$') || YAML_FILE.test(uses) ? root : workspace, `.${uses.slice(1)}`);
}
/** Collects workflow files and action folders, by absolute path. */
async function filesUsedBy(start, root, workspace) {
    const targets = new Set(start);
    const paths = [];
    let complete = true;
    for (const target of targets) {
        const files = definitionsOf(target);
        const document = (await Promise.all(files.map(readYaml))).find(Boolean);
        complete &&= document !== undefined;
        // As a folder, an action at the root would turn every source file into build logic.
        paths.push(...(contains(target, root) ? [...files, ...entryPoints(target, document)] : [target]));
        // git knows a link by its text, which does not change when the file behind it does.
        targets.add(await (0,promises_.realpath)(target).catch(() => target));
        for (const uses of usesIn(document))
            targets.add(workflow_files_targetOf(uses, root, workspace));
    }
    return { paths, complete };
}
function definitionsOf(target) {
    return YAML_FILE.test(target) ? [target] : [(0,external_node_path_.join)(target, 'action.yml'), (0,external_node_path_.join)(target, 'action.yaml')];
}
async function readYaml(file) {
    try {
        const document = (0,dist/* parse */.qg)(await (0,promises_.readFile)(file, 'utf8'), { logLevel: 'error' });
        // This throws on an alias inside its own anchor, which no reader could walk to its end.
        JSON.stringify(document);
        return workflow_files_isObject(document) ? document : undefined;
    }
    catch {
        return undefined;
    }
}
/** The local ones, at any depth, so that a new way of nesting steps hides none. */
function usesIn(document) {
    const nodes = (0,collections/* closure */.Cx)(document ? [document] : [], (node) => Object.values(node).filter(workflow_files_isObject));
    return [...nodes].map(usesOf).filter(isLocal);
}
function entryPoints(folder, action) {
    return ['pre', 'main', 'post', 'image']
        .flatMap((key) => (0,json/* textAt */.$6)(action, 'runs', key) ?? [])
        .filter((file) => !file.startsWith('docker://'))
        .map((file) => (0,external_node_path_.resolve)(folder, file));
}
function workflow_files_isObject(value) {
    return typeof value === 'object' && value !== null;
}
const contains = (folder, path) => relativeIfInside(folder, path) !== undefined;
function portable(root, paths) {
    const all = paths.map((path) => relativeIfInside(root, path) ?? path.replaceAll(external_node_path_.sep, '/'));
    return [...new Set(all)].sort();
}

;// CONCATENATED MODULE: ./src/action/reusable-workflows/names.ts
// How GitHub names jobs. A name without an expression gets the job's matrix values, as in `test (mysql, 21)`,
// and a job of a called workflow gets the names of its callers in front, as in `test (mysql, 21) / build`.

const EXPRESSION = /\$\{\{([^]*?)\}\}/g;
/** A context and what follows it, such as `matrix.db`. A function's name is none. */
const REFERENCE = /(?<![\w.-])[a-z_][\w-]*(?:\.[\w*-]+)*(?![\w.-]|\s*\()/g;
/** GitHub cuts a name at 100 characters, of which the last three are dots. */
const SHORTEST_CUT = 97;
function mayBeCut(name) {
    return Buffer.byteLength(name) >= SHORTEST_CUT;
}
function hasFixedName({ name }) {
    return expressionsIn(name).length === 0;
}
/** Whether this job, behind the calls that lead to it, may have the name. */
function mayBeNamed(jobs, name) {
    return new RegExp(`^${names_patternOf(jobs, '.*')}$`, 's').test(name);
}
/**
 * The part of a job's name that these calls can have given it. There are two if a value or the job's own name
 * holds a slash, so that the name can be split in several ways.
 */
function callNamesIn(name, calls) {
    const split = (wildcard) => new RegExp(`^(${names_patternOf(calls, wildcard)}) / .`, 's').exec(name)?.[1];
    return [...new Set([split('.*?') ?? [], split('.*') ?? []].flat())];
}
/** Something that the calls pass on and that their name does not show, such as `matrix.db` or `vars.database`. */
function hiddenInput(calls) {
    return calls.flatMap((call, depth) => {
        const shown = new Set(expressionsIn(call.name));
        const isSettled = (reference) => shown.has(reference) ||
            /^(true|false|null|secrets(\..*)?|github\.(token|repository(_owner)?))$/.test(reference) ||
            (/^matrix\b/.test(reference) && showsMatrix(call)) ||
            // The inputs of an inner call's workflow are those that the outer call has passed.
            (/^inputs\b/.test(reference) && depth > 0);
        return expressionsIn(call.passes)
            .filter((expression) => !shown.has(expression))
            .flatMap((expression) => expression.replace(/'[^']*'/g, "''").match(REFERENCE) ?? [])
            .filter((reference) => !isSettled(reference));
    })[0];
}
/** The name leaves out what `include` adds to a combination, so that must be fixed, unless `include` is all. */
function showsMatrix(call) {
    const { matrix } = call;
    if (!hasFixedName(call) || typeof matrix !== 'object' || matrix === null)
        return false;
    return Object.keys(matrix).length === 1 || expressionsIn((0,json/* field */.ZZ)(matrix, 'include')).length === 0;
}
function names_patternOf(jobs, wildcard) {
    const ofJob = (job) => job.name
        .split(EXPRESSION)
        .map((part, at) => (at % 2 === 1 ? wildcard : part.replace(/[^\w\s]/g, '\\$&')))
        .join('') + (job.matrix !== undefined && hasFixedName(job) ? `(?: \\(${wildcard}\\))?` : '');
    return jobs.map(ofJob).join(' / ');
}
/** At any depth. In lower case, since contexts ignore case. */
function expressionsIn(value) {
    if (typeof value === 'object' && value !== null)
        return Object.values(value).flatMap(expressionsIn);
    if (typeof value !== 'string')
        return [];
    return [...value.matchAll(EXPRESSION)].map(([, expression = '']) => expression.trim().toLowerCase());
}

;// CONCATENATED MODULE: ./src/action/reusable-workflows/workflow-jobs.ts
// The jobs of the repository's workflow files, and the chains of calls between those files.



/** GitHub nests workflows no deeper. */
const workflow_jobs_DEEPEST = 10;
/** Undefined if the file cannot be read. */
async function jobsIn(root, path) {
    const document = await readYaml((0,external_node_path_.join)(root, path));
    if (document === undefined)
        return undefined;
    return Object.entries(Object((0,json/* field */.ZZ)(document, 'jobs'))).map(([id, job]) => {
        const name = (0,json/* field */.ZZ)(job, 'name');
        return {
            id,
            name: typeof name === 'string' || typeof name === 'number' ? String(name).trim() : id,
            matrix: (0,json/* field */.ZZ)(job, 'strategy', 'matrix'),
            uses: (0,json/* textAt */.$6)(job, 'uses')?.trim(),
            passes: [(0,json/* field */.ZZ)(job, 'with'), (0,json/* field */.ZZ)(job, 'secrets')],
        };
    });
}
/** Every chain that starts with one of these jobs. A workflow that calls itself is followed once. */
async function chainsFrom(root, jobs, before = []) {
    const chains = [];
    for (const job of jobs) {
        const { uses } = job;
        if (uses === undefined || before.some((call) => call.uses === uses))
            continue;
        const local = /^[.$]\//.test(uses);
        const file = local ? uses.slice(2) : uses.replace(/@.*/, '');
        const calls = [...before, job];
        const called = local ? await jobsIn(root, file) : undefined;
        chains.push({ calls, file, local, jobs: called });
        if (called && calls.length < workflow_jobs_DEEPEST)
            chains.push(...(await chainsFrom(root, called, calls)));
    }
    return chains;
}

;// CONCATENATED MODULE: ./src/action/reusable-workflows/job-name.ts
// The name of the running job's own check.







async function readJobName(api, checkRunId, attempt) {
    const { name, commit, suite } = await (0,commit_checks/* readCheck */.j)(api, checkRunId);
    if (mayBeCut(name))
        return { name, doubt: "the job's name is so long that GitHub may have cut it" };
    // Each attempt adds a check of the same name.
    const alike = (await (0,commit_checks/* checksOn */.H)(api, commit)).filter((check) => check.ofJob && check.suite === suite && check.name === name);
    return { name, doubt: alike.length > attempt ? `another job is named "${name}" too` : undefined };
}
/**
 * The name under which a passed check shows that this job passed. Undefined if there is none: a check does not say
 * which workflow it belongs to, so no other job of the repository may have the name.
 *
 * @param matrix The job's matrix values, as JSON.
 */
async function distinctJobName(api, root, job, matrix) {
    // The name does not tell the call, or which commit of the called workflow ran.
    if (job.call?.doubt !== undefined || job.call?.commit !== undefined)
        return undefined;
    const { name, doubt } = job.checkRunId === undefined
        ? { name: await nameInWorkflow(root, job, matrix), doubt: undefined }
        : await readJobName(api, job.checkRunId, job.attempt);
    if (name === undefined || doubt !== undefined || mayBeCut(name))
        return undefined;
    const files = await (0,promises_.readdir)((0,external_node_path_.join)(root, WORKFLOWS)).catch(() => []);
    for (const path of files.filter((file) => YAML_FILE.test(file)).map((file) => `${WORKFLOWS}/${file}`)) {
        // In the running workflow, the job or its caller has been told from the others already.
        const isOwn = (id) => path === job.workflow?.path && (job.call !== undefined || id === job.id);
        const namesakes = ((await jobsIn(root, path)) ?? []).filter((other) => other.uses === undefined ? mayBeNamed([other], name) : callNamesIn(name, [other]).length > 0);
        if (namesakes.some(({ id }) => !isOwn(id)))
            return undefined;
    }
    return name;
}
/** For a runner that does not give the job's check. */
async function nameInWorkflow(root, job, matrix) {
    if (job.call)
        return undefined;
    const written = (job.workflow && (await jobsIn(root, job.workflow.path)))?.find(({ id }) => id === job.id);
    if (written && !hasFixedName(written))
        return undefined;
    const [name, values] = [written?.name ?? job.id, (0,identity/* matrixValues */.Q)(matrix)];
    return values.length === 0 ? name : `${name} (${values.join(', ')})`;
}

;// CONCATENATED MODULE: ./src/action/reusable-workflows/call.ts
// Which call of a reusable workflow a job belongs to. Two calls, say for mysql and postgres, must not share passes.
// The runner gives a called job neither its caller's id nor its matrix values, so only the job's name tells them
// apart, as in `test (mysql) / build`, and only if it shows all that they differ in.








/**
 * Undefined if the job's workflow is not called. It never fails, since the step's check is yet to be named.
 *
 * @param directory Any folder of the checkout.
 */
async function findCall(job, directory, connection) {
    const { workflow, definedIn, checkRunId } = job;
    const root = await repository_findRoot(directory).catch(() => job.workspace);
    const jobs = workflow?.repository === job.repository ? await jobsIn(root, workflow.path) : undefined;
    const chains = (await chainsFrom(root, jobs ?? [])).filter((chain) => mayLeadTo(job, chain));
    const commit = isElsewhere(job) || chains.some(({ local }) => !local) ? definedIn?.commit : undefined;
    const unknown = (doubt) => ({ doubt, unique: (0,external_node_crypto_.randomBytes)(6).toString('hex'), commit });
    if (!definedIn) {
        const mayBeCalled = jobs
            ? chains.length > 0
            : (0,github_artifact/* isEnterpriseServer */.vh)({ GITHUB_SERVER_URL: job.serverUrl }) && workflow !== undefined;
        return mayBeCalled ? unknown('this server does not say which workflow a job comes from') : undefined;
    }
    const isRunning = definedIn.path === workflow?.path && !isElsewhere(job);
    if (isRunning && chains.length === 0)
        return undefined;
    if (checkRunId === undefined)
        return unknown("this runner does not give the job's name");
    if (isElsewhere(job) && commit === undefined)
        return unknown('the commit of the called workflow is not known');
    try {
        const { name, doubt } = await readJobName(await (0,connect/* connect */.N)(connection), checkRunId, job.attempt);
        if (doubt !== undefined)
            return unknown(doubt);
        const [found, another] = chains.flatMap(({ calls }) => callNamesIn(name, calls).map((callName) => ({ calls, callName })));
        // A workflow that calls itself also has jobs that nothing has called.
        if (!found)
            return isRunning ? undefined : unknown(`no workflow in the checkout has the call of "${name}"`);
        if (another)
            return unknown(`the name "${name}" fits more than one call`);
        const hidden = hiddenInput(found.calls);
        return hidden === undefined
            ? { name: found.callName, commit }
            : unknown(`the name "${found.callName}" does not show \`${hidden}\`, which the call passes on`);
    }
    catch (error) {
        return unknown(`the job's name cannot be read: ${(0,errors/* messageOf */.bD)(error).replace(/\.$/, '')}`);
    }
}
function noteOnDoubt(doubt) {
    return `Everything runs, since Ripple cannot tell this job from the same job in another call of a reusable workflow: ${doubt}. To skip work, set \`scope\` on Ripple's step, to a name that differs wherever the calls do.`;
}
/** Without the runner's word, any called workflow that has a job of this id, or cannot be read, may be the job's. */
function mayLeadTo({ id, definedIn, repository }, { file, local, jobs }) {
    if (!definedIn)
        return jobs?.some((job) => job.id === id && job.uses === undefined) ?? true;
    const called = local ? `${repository}/${file}` : file;
    return called.toLowerCase() === `${definedIn.repository}/${definedIn.path}`.toLowerCase();
}
/** The job's workflow comes from another repository or commit than the running one. */
function isElsewhere({ workflow, definedIn, sha }) {
    if (!definedIn)
        return false;
    return (definedIn.repository !== workflow?.repository ||
        (definedIn.ref !== workflow.ref && definedIn.commit !== sha));
}

;// CONCATENATED MODULE: ./src/action/workflow/named-files.ts
// A script that a step calls, or a file from which it takes a tool's version, sets up the job as much as the step does.



/** The model shows what these do, and steps mostly name them to key a cache. */
const OF_GRADLE = /(^|\/)(gradlew(\.bat)?|gradle\.properties)$|\.(gradle|gradle\.kts|versions\.toml|lockfile)$/;
const OF_A_CACHE = /^(cache|key$|restore-keys$)/;
/** The words of a step's command, inputs and variables that may be paths. */
function pathsIn(step) {
    const values = ['with', 'env']
        .flatMap((key) => (0,json/* entriesAt */.ws)((0,json/* field */.ZZ)(step, key)))
        .flatMap(([name, value]) => (typeof value === 'string' && !OF_A_CACHE.test(name) ? value : []));
    return [(0,json/* textAt */.$6)(step, 'run') ?? '', ...values]
        .flatMap((text) => text.replaceAll('\\', '/').match(/[\p{L}\p{N}_./+-]+/gu) ?? [])
        .filter((word) => /[./]/.test(word))
        .map((word) => word.replace(/^(\.{0,2}\/)+/, ''));
}
/** A command may run in any folder, and a path may start with a variable, so their ends are compared. */
function filesNamed(words, files) {
    const byName = (0,collections/* groupBy */.$z)(words, base_paths/* baseName */.Fl);
    const endsWith = (path, end) => `/${path}`.endsWith(`/${end}`);
    return files.filter((file) => byName.get((0,base_paths/* baseName */.Fl)(file))?.some((word) => endsWith(file, word) || endsWith(word, file)) === true &&
        !OF_GRADLE.test(file));
}

;// CONCATENATED MODULE: ./src/action/workflow/counted-jobs.ts
// Which jobs can change what Ripple's tests meet, and how much of each.



/** They say when a job runs, and not how. */
const SCHEDULING = ['needs', 'concurrency', 'timeout-minutes'];
const calledBy = ({ text }) => (isLocal(usesOf(text)) ? usesOf(text).slice(2) : undefined);
class CountedJobs {
    #all;
    #steps;
    /** How many of a job's steps count. */
    #counted = new Map();
    constructor(all, steps) {
        this.#all = all;
        this.#steps = steps;
    }
    get parts() {
        return [...this.#counted.keys()].map((job) => [job, this.#partOf(job)]);
    }
    /** Adds a job that runs Ripple, with the calls that lead to it, and the jobs that follow its plan. */
    add(job) {
        const callers = (0,collections/* closure */.Cx)([job], ({ file }) => this.#all.filter((other) => calledBy(other) === file));
        for (const each of callers)
            this.#count(each, this.#steps.upToRipple(each.text), false);
        if (!this.#steps.maySet(job.text, 'mode', 'plan'))
            return;
        for (const later of this.after(job)) {
            const steps = this.#steps.upToRipple(later.text);
            if (this.#steps.maySet(later.text, 'mode', 'run', 'report'))
                this.#count(later, steps, false);
            // A shard's step may be in a workflow or an action that cannot be seen from here.
            else if (steps === 0 && this.#readBy(later, (0,json/* without */.FF)(later.text, 'if', 'needs')).includes(job))
                this.#count(later, Infinity, true);
        }
    }
    /** The jobs that wait for this one. */
    after(job) {
        return this.#all.filter((other) => this.#before(other).includes(job));
    }
    #count(job, steps, supplies) {
        const known = this.#counted.get(job);
        if (known && known.steps >= steps && (known.supplies || !supplies))
            return;
        this.#counted.set(job, {
            steps: Math.max(steps, known?.steps ?? 0),
            supplies: supplies || known?.supplies === true,
        });
        const part = this.#partOf(job);
        const fetches = ['uses', 'services', 'container'].some((key) => key in part.keys) ||
            part.steps.some((step) => this.#steps.mayFetch(step));
        if (fetches)
            for (const other of this.#before(job))
                this.#count(other, Infinity, true);
        for (const other of this.#readBy(job, [part.keys, part.steps.map((step) => this.#steps.effectOf(step))]))
            this.#count(other, stepsBehindOutputs(other.text), true);
    }
    #partOf(job) {
        const { steps = 0, supplies = false } = this.#counted.get(job) ?? {};
        const keys = (0,json/* without */.FF)(job.text, 'steps', 'strategy', ...SCHEDULING, ...(supplies ? [] : ['if', 'outputs']));
        const strategy = (0,json/* field */.ZZ)(job.text, 'strategy');
        const matrix = typeof strategy === 'object' ? (0,json/* field */.ZZ)(strategy, 'matrix') : strategy;
        const all = (0,json/* listAt */.gT)(job.text, 'steps');
        const overlap = all.some((step) => ['background', 'parallel'].some((key) => key in (0,json/* without */.FF)(step)));
        return { keys: { ...keys, matrix }, steps: overlap ? all : all.slice(0, steps), supplies };
    }
    /** The jobs that it waits for, also by way of others. */
    #before(job) {
        const needed = ({ file, text }) => {
            const ids = [(0,json/* field */.ZZ)(text, 'needs') ?? []].flat().map((id) => JSON.stringify(id).toLowerCase());
            return this.#all.filter((other) => other.file === file && ids.includes(`"${other.id.toLowerCase()}"`));
        };
        return [...(0,collections/* closure */.Cx)(needed(job), needed)];
    }
    /** Those of them whose outputs some part of it may read. */
    #readBy(job, part) {
        const isNamed = namedIn(part, 'needs');
        return this.#before(job).filter(({ id }) => isNamed(id));
    }
}
/** Which members of a context, such as `inputs`, some text may read. Any use but `inputs.name` may read all. */
function namedIn(part, context) {
    // In JSON a line break ends in a letter, so no word boundary can be asked for in front.
    const uses = JSON.stringify(part).matchAll(new RegExp(`${context}\\b(?:\\.([\\w-]+))?`, 'gi'));
    const names = new Set([...uses].map(([, name]) => name?.toLowerCase()));
    return (name) => names.has(undefined) || names.has(name.toLowerCase());
}
function stepsBehindOutputs(job) {
    const outputs = (0,json/* entriesAt */.ws)((0,json/* field */.ZZ)(job, 'outputs')).map(([, value]) => value);
    // Any step can set a variable or write a file.
    if (/\b(env|job|hashFiles)\b/i.test(JSON.stringify(outputs)))
        return Infinity;
    const isNamed = namedIn(outputs, 'steps');
    return (0,json/* listAt */.gT)(job, 'steps').findLastIndex((step) => isNamed((0,json/* textAt */.$6)(step, 'id') ?? '')) + 1;
}

;// CONCATENATED MODULE: ./src/action/workflow/set-up.ts
// What of the workflows' text sets up the running job. All of it goes into every key, and a key that GitHub adds later
// counts until it is listed as neutral. No expression is evaluated, so no secret gets here.







/** Undefined if the text does not show which job and step are running. */
function set_up_setUpIn({ workflows, readAction }, at) {
    const jobsOf = (file) => (0,json/* entriesAt */.ws)((0,json/* field */.ZZ)(workflows.get(file), 'jobs')).map(([id, text]) => ({ file, id, text }));
    const running = (0,collections/* closure */.Cx)([at.started], (file) => jobsOf(file).flatMap((job) => calledBy(job) ?? []));
    // Jobs that share a scope get equal keys only if each counts them all, in whichever workflow they are.
    const files = [...(at.scope === undefined ? running : workflows.keys())];
    if (!running.has(at.file) || files.some((file) => workflows.get(file) === undefined))
        return undefined;
    const all = files.flatMap(jobsOf);
    const own = all.find(({ file, id }) => file === at.file && id === at.job);
    const named = stepsNamed(own?.text, at.step);
    if (!own || named.length === 0)
        return undefined;
    const steps = new Steps(at.ripple, named, readAction);
    const counted = new CountedJobs(all, steps);
    const isFollowedBy = (mode) => counted.after(own).some(({ text }) => steps.maySet(text, 'mode', mode));
    if (at.plans && !(steps.maySet(own.text, 'mode', 'plan') && ['run', 'report'].every(isFollowedBy)))
        return undefined;
    for (const job of all)
        if (job === own || (at.scope !== undefined && steps.maySet(job.text, 'scope', at.scope)))
            counted.add(job);
    return setUpOf(counted.parts, { workflows, all, steps, home: at.scope === undefined ? own : undefined });
}
function setUpOf(parts, context) {
    const { all, steps } = context;
    const files = [...new Set(parts.map(([{ file }]) => file))];
    const facts = [
        ...parts.flatMap(([job, part]) => factsOfJob(job, part, context)),
        ...files.flatMap((file) => factsOfWorkflow(file, context)),
    ];
    // A call on the way to a counted job is covered by that job. Any other hands over what all of its jobs make.
    const suppliers = parts.filter(([, { supplies }]) => supplies).map(([job]) => job);
    const called = (job) => all.filter(({ file }) => file === calledBy(job));
    const calledJobs = [...(0,collections/* closure */.Cx)(suppliers.flatMap(called), called)].map(({ text }) => text);
    const ownSteps = parts.flatMap(([, part]) => part.steps);
    const uses = [...ownSteps, ...suppliers.map(({ text }) => text)].map(usesOf).filter(isLocal);
    const allSteps = ownSteps.flatMap((step) => steps.within(step));
    const readers = [facts.map(([, value]) => value), allSteps, calledJobs];
    const digests = [...facts, ...files.flatMap((file) => factsOfInputs(file, readers, context))]
        .filter(([, value]) => value !== undefined)
        .map(([label, value]) => [label, (0,base_digest/* digestOfBytes */.by)(JSON.stringify(value))])
        .sort(([a], [b]) => (a < b ? -1 : 1));
    return {
        digests: Object.fromEntries(digests),
        uses: [...new Set(uses)].sort(),
        paths: allSteps.filter((step) => !steps.isRipple(step)).flatMap(pathsIn),
    };
}
function factsOfJob(job, part, { all, steps, home }) {
    const title = job === home ? 'the job' : `the job \`${job.id}\`${inFile(job.file, home)}`;
    const labelOf = (key) => (job === home ? `the job's \`${key}\`` : `\`${key}\` of ${title}`);
    // A base may count as green by a check of this name, which must not have been another job's.
    const nameOf = ({ id, text }) => (0,json/* field */.ZZ)(text, 'name') ?? id;
    const namesakes = all.filter((other) => other.file === job.file && nameOf(other) === nameOf(job));
    const keys = { ...part.keys, name: [nameOf(job), namesakes.length] };
    return [
        ...Object.entries(keys).map(([key, value]) => [labelOf(key), value]),
        ...part.steps.map((step, index) => [`step ${index + 1} of ${title}`, steps.effectOf(step)]),
    ];
}
function factsOfWorkflow(file, { workflows, home }) {
    return Object.entries((0,json/* without */.FF)(workflows.get(file), 'name', 'run-name', 'on', 'concurrency', 'jobs')).map(([key, value]) => [`the workflow's \`${key}\`${inFile(file, home)}`, value]);
}
/** The defaults of those that the counted text may read. */
function factsOfInputs(file, readers, { workflows, home }) {
    const isNamed = namedIn(readers, 'inputs');
    const readsEvent = /event_path|toJSON\( *github(\.event)? *\)|github(\.event)?\[/i.test(JSON.stringify(readers));
    return (0,json/* entriesAt */.ws)((0,json/* field */.ZZ)(workflows.get(file), 'on')).flatMap(([event, trigger]) => (0,json/* entriesAt */.ws)((0,json/* field */.ZZ)(trigger, 'inputs'))
        .filter(([name]) => readsEvent || isNamed(name))
        .map(([name, input]) => [
        `the input \`${name}\` of \`${event}\`${inFile(file, home)}`,
        (0,json/* without */.FF)(input, 'description'),
    ]));
}
const inFile = (file, home) => file === home?.file ? '' : ` in ${(0,base_paths/* baseName */.Fl)(file)}`;

;// CONCATENATED MODULE: ./src/action/workflow/read-set-up.ts
// Reads what sets up the running job from a checkout: the job's own, or a copy of the base.







async function readSetUp(root, job, inputs) {
    const workspace = await (0,promises_.realpath)(job.workspace).catch(() => job.workspace);
    const position = positionOf(job, inputs);
    const readIn = async (copy) => {
        const locate = (uses) => {
            const target = workflow_files_targetOf(uses, root, workspace);
            return (0,external_node_path_.resolve)(copy, relativeIfInside(root, target) ?? target);
        };
        return position && set_up_setUpIn(await documentsIn(copy, locate), position);
    };
    const found = await readIn(root);
    const logic = found && (await logicBehind(found.uses, root, workspace));
    // Workflows that share a scope get equal keys only if they count the same files.
    if (!logic)
        return { logic: await workflowLogic(root, job, inputs.scope === undefined ? 'running' : 'all') };
    const named = filesNamed(found.paths, (await listIndex(root)).map(({ path }) => path));
    return {
        logic: [...new Set([...logic, ...named])],
        setUp: found.digests,
        setUpOfCopy: async (copy) => (await readIn(copy))?.digests,
    };
}
/** Undefined unless the checkout has the job's workflow, and the runner tells which that is. */
function positionOf(job, { scope, mode }) {
    const { workflow, call, repository } = job;
    const definedIn = job.definedIn ?? (call ? undefined : workflow);
    if (workflow?.repository !== repository ||
        definedIn?.repository !== repository ||
        call?.commit !== undefined)
        return undefined;
    return {
        started: workflow.path,
        file: definedIn.path,
        job: job.id,
        step: job.step,
        ripple: job.actionRepository,
        scope,
        plans: mode === 'plan',
    };
}
async function documentsIn(root, locate) {
    const names = await (0,promises_.readdir)((0,external_node_path_.join)(root, WORKFLOWS)).catch(() => []);
    const workflows = new Map();
    for (const name of names.filter((each) => YAML_FILE.test(each)))
        workflows.set(`${WORKFLOWS}/${name}`, await readYaml((0,external_node_path_.join)(root, WORKFLOWS, name)));
    const actions = new Map();
    const used = new Set([...workflows.values()].flatMap(usesIn));
    for (const uses of used) {
        const action = (await Promise.all(definitionsOf(locate(uses)).map(readYaml))).find(Boolean);
        actions.set(uses, action);
        for (const inner of usesIn(action))
            used.add(inner);
    }
    return { workflows, readAction: (uses) => actions.get(uses) };
}

;// CONCATENATED MODULE: ./src/github/checks/evidence.ts
// Whether a commit has passed what this step runs, so that it can be the base. What is unchanged since the base is
// skipped, so a wrong yes is a false green. Only two things count: this step's own check on exactly that commit, or,
// before Ripple is in use, the check of its job. Any other may come from a labeller, on a commit that nothing tested.



const evidence_HARMLESS = new Set(['success', 'skipped', 'neutral']);
const ON_PUSH = 'Run this workflow on `push` to the base branch too.';
const OUTDATED = noEvidence('an earlier version of Ripple checked it, whose rules could miss a failure. The next push to the base branch mends that.');
/** If the checks cannot be read, the commit is not green. */
async function evidenceFor(commit, own, connection) {
    try {
        const api = await (0,connect/* connect */.N)(connection);
        const all = await (0,commit_checks/* checksOn */.H)(api, commit);
        // A pull request's check sits on its head, but speaks of a merge that may hold a fix which the head lacks.
        const rippleChecks = newest(all.filter(({ origin }) => origin?.tested === commit), ({ origin }) => origin?.scope);
        const isOwn = ({ origin }) => origin?.scope === own.scope;
        const red = rippleChecks.find(({ result }) => result !== 'success');
        if (red)
            return notPassed(red);
        const mine = rippleChecks.find(isOwn);
        if (mine)
            return mine.origin?.outdated ? OUTDATED : passed(mine);
        if (all.some(isOwn))
            return noEvidence(`its check tested another commit, such as a merge. ${ON_PUSH}`);
        // Once Ripple is in use, a job's pass may rest on earlier rules, or on other tasks than this step's.
        if (all.some(({ origin }) => origin?.outdated))
            return OUTDATED;
        if (all.some(({ origin }) => origin))
            return noEvidence(`only other Ripple steps have checked it. ${ON_PUSH}`);
        return fromJob(all, all.some(({ ofJob }) => ofJob) ? await own.jobName(api) : undefined);
    }
    catch (error) {
        connection.signal.throwIfAborted();
        return noEvidence(`its checks cannot be read, because ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** No other check may be red either: a job can pass with failed tests, and leave it to a test reporter's check. */
function fromJob(all, jobName) {
    const others = newest(all, ({ name, suite }) => JSON.stringify([suite, name]));
    const job = others.find(({ ofJob, name, result }) => ofJob && name === jobName && result === 'success');
    const red = others.find(({ name, result }) => !evidence_HARMLESS.has(result) && (job || name === jobName));
    if (red)
        return notPassed(red);
    return job ? passed(job) : noEvidence(`no check of this step or job has passed on it. ${ON_PUSH}`);
}
function newest(checks, keyOf) {
    return [...new Map(checks.toSorted((a, b) => a.id - b.id).map((check) => [keyOf(check), check])).values()];
}
function passed({ name }) {
    return { green: true, why: `the check "${name}" passed.` };
}
function notPassed({ name, result }) {
    const state = result === 'pending' ? 'has not finished' : `ended as ${result.replaceAll('_', ' ')}`;
    return noEvidence(`the check "${name}" ${state}. Once it passes there, less will run.`);
}
function noEvidence(why) {
    return { green: false, why };
}

;// CONCATENATED MODULE: ./src/action/inputs/base.ts



/** The revision whose tasks count as passed: the user's, or else the event's if its checks show that it passed. */
async function chooseBase(root, { base, select, token, identity, mode, matrix }, job, progress, signal) {
    const { event, apiUrl, repository } = job;
    // A push has no base: the run of the commit before it may have been cancelled.
    const hasBase = event.name === 'pull_request' || event.name === 'merge_group';
    if (base !== undefined || select === 'all' || !hasBase)
        return { base, notes: [] };
    progress.stage('Finding the base');
    const without = (note, target) => {
        progress.note(note);
        return { base: undefined, target, notes: [note] };
    };
    // Keys compare contents, so any green commit is a sound base. A nearer one only skips more.
    const commit = (event.name === 'pull_request' ? await mergedInto(root, job) : undefined) ?? event.baseSha;
    if (commit === undefined)
        return without('The event names no base, so nothing is presumed. Set `base` to a revision that is green.');
    // A plan job passes even if the shards fail, so its own check is no evidence.
    const jobName = async (api) => (mode === 'all' ? distinctJobName(api, root, job, matrix) : undefined);
    const { green, why } = await evidenceFor(commit, { scope: identity.scope, jobName }, { apiUrl, repository, token, signal });
    if (!green)
        return without(`The base, ${commit.slice(0, 7)}, is not presumed green: ${why}`, commit);
    progress.note(`The base is ${commit.slice(0, 7)}: ${why}`);
    return { base: commit, notes: [] };
}
/** The first parent of HEAD, if HEAD is the pull request's test merge. */
async function mergedInto(root, { event, sha }) {
    const head = await headCommit(root);
    if (head === undefined || head === event.headSha)
        return undefined;
    const [first, second] = await parentsOf(root, head);
    return second !== undefined && (head === sha || second === event.headSha) ? first : undefined;
}

// EXTERNAL MODULE: ./src/action/inputs/scopes.ts
var scopes = __webpack_require__(7921);
;// CONCATENATED MODULE: ./src/action/inputs/request.ts





/** Completes the inputs from the event and the workflow. */
async function requestFor(inputs, job, progress, signal) {
    const root = await repository_findRoot(inputs.directory);
    const doubt = inputs.scope === undefined ? job.call?.doubt : undefined;
    if (doubt !== undefined)
        progress.warn(noteOnDoubt(doubt));
    const select = doubt === undefined ? inputs.select : 'all';
    // In doubt, the scope is random, so no later run could find what this one saves in the cache.
    const savesInVain = doubt !== undefined && inputs.mode === 'all' && inputs.cache === 'auto';
    const { base, target, notes } = await chooseBase(root, { ...inputs, select }, job, progress, signal);
    const plans = inputs.mode === 'plan';
    // Field by field, so that the token goes no further.
    return {
        tasks: inputs.tasks,
        arguments: inputs.arguments,
        directory: inputs.directory,
        gradle: inputs.gradle,
        base,
        target,
        select,
        cache: savesInVain ? 'read-only' : inputs.cache,
        trace: inputs.trace,
        retries: inputs.retries,
        shards: plans ? inputs.shards : 1,
        ignore: inputs.ignore,
        alwaysRun: inputs.alwaysRun,
        volatile: inputs.volatile,
        scope: (0,scopes/* ledgerScope */.Gm)(job, inputs.scope, inputs.matrix, plans ? inputs.pipeline : undefined),
        ...(await readSetUp(root, job, inputs)),
        notes: doubt === undefined ? notes : [noteOnDoubt(doubt), ...notes],
    };
}

;// CONCATENATED MODULE: ./src/action/comments/apply-request.ts


/** Starts the note on selectors that a step has left to the others. */
const LEFT_TO_OTHERS = 'The request may be meant for another Ripple step';
/**
 * Plans or runs the step's request, with what a comment has asked for. Where several steps get one request, a
 * selector that finds nothing here may be meant for another build, and must not turn this check red. So the
 * step goes on without it, and with none left makes an ordinary run.
 *
 * @param rerunOf What came of the selectors.
 */
async function withCommentRequest({ inputs, job, fromComment: { asked, doubt }, log, signal }, work, rerunOf) {
    const note = asked
        ? `${asked.by} asked for this run in a comment: \`${(0,comment/* commentFor */.DZ)(asked.command)}\``
        : doubt && `This is an ordinary run, since ${doubt}`;
    if (note !== undefined)
        log[asked ? 'note' : 'warn'](note);
    const select = asked?.command.kind === 'all' ? 'all' : inputs.select;
    const request = await requestFor({ ...inputs, select }, job, log, signal);
    const noted = { ...request, notes: [...request.notes, ...(note === undefined ? [] : [note])] };
    if (asked?.command.kind !== 'rerun')
        return work(noted);
    const rerun = asked.command.request;
    const outcome = await work({ ...noted, rerun });
    const { problems = [], unmatched = [] } = rerunOf(outcome) ?? {};
    if (!asked.shared || unmatched.length === 0)
        return outcome;
    const matched = (selectors) => selectors.filter((each) => !unmatched.includes(each));
    const rest = { ...rerun, selectors: matched(rerun.selectors), excluded: matched(rerun.excluded) };
    const instead = rest.selectors.length > 0 || rerun.selectors.length === 0 ? rest : undefined;
    const here = instead
        ? `follows only \`${(0,comment/* commentFor */.DZ)({ kind: 'rerun', request: instead })}\``
        : 'makes an ordinary run';
    return work({
        ...noted,
        rerun: instead,
        notes: [...noted.notes, `${LEFT_TO_OTHERS}, so this one ${here}. ${problems.join(' ')}`],
    });
}

// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __webpack_require__(52524);
// EXTERNAL MODULE: ./src/action/comments/request-record.ts
var request_record = __webpack_require__(66952);
;// CONCATENATED MODULE: ./src/action/comments/find-request.ts




const NOTHING_ASKED = {};
/**
 * The request that this attempt was started for. It counts only if the app that started the attempt wrote it,
 * for this run, attempt and commit, and nobody has edited it. Any fault leaves an ordinary run.
 */
async function findRequest(job, token, signal) {
    const { event, attempt, startedBy, apiUrl, repository } = job;
    const { number, headSha } = event;
    if (event.name !== 'pull_request' || number === undefined || headSha === undefined)
        return NOTHING_ASKED;
    if (attempt === 1 || !(0,pull_request/* isBot */.w2)(startedBy))
        return NOTHING_ASKED;
    try {
        const pull = new pull_request/* PullRequest */.B9(await (0,connect/* connect */.N)({ apiUrl, repository, token, signal }), number);
        // Of two handlers that wrote at once, the later one gives way.
        const record = (0,request_record/* recordsIn */.Q0)(await pull.comments(), startedBy).find((each) => (0,request_record/* isFor */.Gi)(each, { run: job.runId, attempt, commit: headSha }));
        if (!record)
            return NOTHING_ASKED;
        if (!(await pull.isUnedited(record.comment)))
            return { doubt: 'the comment that records its request was edited. Give the command again.' };
        return record.asked
            ? { asked: record.asked }
            : { doubt: 'its request cannot be read. Use the same version of Ripple in both workflows.' };
    }
    catch (error) {
        signal.throwIfAborted();
        return { doubt: `Ripple cannot read whether a comment asked for it: ${(0,errors/* messageOf */.bD)(error)}` };
    }
}

// EXTERNAL MODULE: ./src/action/inputs/inputs.ts
var inputs_inputs = __webpack_require__(5585);
// EXTERNAL MODULE: ./src/action/inputs/job.ts
var inputs_job = __webpack_require__(82949);
// EXTERNAL MODULE: ./src/action/inputs/mode.ts
var mode = __webpack_require__(43619);
// EXTERNAL MODULE: ./src/github/cache/cache-toolkit.ts
var cache_toolkit = __webpack_require__(38919);
;// CONCATENATED MODULE: ./src/github/cache/cache-process.ts





/** A running copy of the toolkit's cache client, with a private folder as its workspace. */
class ToolkitProcess {
    /** What it saves, and where it restores to. */
    entryFolder;
    #folder;
    #child;
    #ended;
    #waiting = new Map();
    #questions = 0;
    constructor({ env, workFolder, program = [...process.execArgv, ...process.argv.slice(1, 2)], }) {
        (0,external_node_fs_.mkdirSync)(workFolder, { recursive: true });
        const folder = (this.#folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(workFolder, 'transfer-')));
        this.entryFolder = (0,external_node_path_.join)(folder, cache_toolkit/* ENTRY_FOLDER */.w$);
        this.#child = (0,external_node_child_process_.spawn)(process.execPath, [...program, cache_toolkit/* CACHE_COMMAND */.ZV], {
            cwd: folder,
            // In debug mode, the client makes further requests. The step's state is not the child's to write.
            env: { ...env, GITHUB_WORKSPACE: folder, RUNNER_TEMP: folder, RUNNER_DEBUG: '', GITHUB_STATE: '' },
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            // A group of its own, so that its tar ends with it.
            detached: process.platform !== 'win32',
        });
        this.#child.on('message', (answer) => this.#waiting.get(answer.id)?.(answer));
        this.#ended = new Promise((resolve) => {
            for (const event of ['exit', 'error'])
                this.#child.on(event, () => {
                    for (const [id, settle] of this.#waiting)
                        settle(unanswered(id));
                    resolve();
                });
        });
    }
    /** Never rejects. */
    async ask(action, keys) {
        const id = this.#questions++;
        const answer = await new Promise((resolve) => {
            this.#waiting.set(id, resolve);
            this.#child.send({ id, action, keys }, (error) => {
                if (error)
                    resolve(unanswered(id));
            });
        });
        this.#waiting.delete(id);
        return answer;
    }
    /** Never rejects. */
    async stop() {
        const { pid, exitCode, signalCode } = this.#child;
        try {
            if (pid !== undefined && exitCode === null && signalCode === null)
                process.kill(-pid, 'SIGKILL');
        }
        catch {
            // Windows has no process groups.
            this.#child.kill('SIGKILL');
        }
        await this.#ended;
        await (0,promises_.rm)(this.#folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
    }
}
function unanswered(id) {
    return { id, key: undefined, complaint: 'its client stopped' };
}

;// CONCATENATED MODULE: ./src/github/cache/cache-service.ts




/** All the waiting that a job puts up with. A single lookup gets half of it. */
const PATIENCE_MS = 40_000;
/** Time in which data moved at this rate, 4 MB/s, is not counted as waiting. */
const BYTES_PER_MS = 4000;
/** A lookup takes ten keys, and only the nine after the first are documented to be prefixes. */
const PREFIXES_PER_LOOKUP = 9;
const TAKEN = /already.exists|\(409\)|Response was not ok/i;
/** The service works, but this entry will never arrive. */
const SPOILT = /tar(\.exe)?"? failed|responded with 404/i;
/** Whether the runner offers a cache service, by the toolkit's rules but without loading it. */
function hasCacheService(env) {
    const isHosted = /^https?:\/\/(github\.com|[^/]*\.(ghe\.com|localhost))(:|\/|$)/i.test(env.GITHUB_SERVER_URL || 'https://github.com');
    const url = isHosted && env.ACTIONS_CACHE_SERVICE_V2 ? env.ACTIONS_RESULTS_URL : env.ACTIONS_CACHE_URL;
    return Boolean(url && env.ACTIONS_RUNTIME_TOKEN);
}
/** Bytes by key in the Actions cache. After its first fault, every call fails at once with a StoreOff. */
class CacheService {
    #options;
    #patienceMs;
    #toolkit;
    #stopped = Promise.resolve();
    #off;
    #waitedMs = 0;
    /** Up to when waiting has been counted, so that calls side by side count once. */
    #countedUntil = 0;
    /** A save takes the whole entry folder, so nothing else may use it meanwhile. */
    #lastSave = Promise.resolve();
    #transfers = Promise.resolve();
    constructor(options) {
        this.#options = options;
        this.#patienceMs = options.patienceMs ?? PATIENCE_MS;
    }
    /** The key of the newest entry under the first of these prefixes that has any. */
    async find(prefixes) {
        const { key, complaint } = await this.#ask('look', ['ripple-none', ...prefixes]);
        if (complaint !== undefined)
            throw this.giveUp(complaint);
        if (key !== undefined && !prefixes.some((prefix) => key.startsWith(prefix)))
            throw this.giveUp('it answered with a key that was not asked for');
        return key;
    }
    /** Undefined if there is no entry of exactly this key, and empty if it is damaged. */
    get(key) {
        const result = this.#lastSave.then(async () => {
            const file = (0,external_node_path_.join)(this.#started().entryFolder, key);
            const answer = await this.#ask('restore', [key]);
            if (answer.complaint !== undefined && !SPOILT.test(answer.complaint))
                throw this.giveUp(answer.complaint);
            if (answer.complaint !== undefined)
                return new Uint8Array();
            if (answer.key !== key)
                return undefined;
            const data = await (0,promises_.readFile)(file).catch(() => new Uint8Array());
            await (0,promises_.rm)(file, { recursive: true, force: true });
            this.#credit(data);
            return data;
        });
        this.#transfers = Promise.allSettled([this.#transfers, result]).then(() => undefined);
        return result;
    }
    /** False if the key is taken. */
    put(key, data) {
        const result = this.#transfers.then(async () => {
            const folder = this.#started().entryFolder;
            await (0,promises_.rm)(folder, { recursive: true, force: true });
            await (0,promises_.mkdir)(folder);
            await (0,promises_.writeFile)((0,external_node_path_.join)(folder, key), data);
            const { complaint, key: saved } = await this.#ask('save', [key]);
            if (saved === undefined && !TAKEN.test(complaint ?? ''))
                throw this.giveUp(complaint ?? 'it saved nothing');
            this.#credit(data);
            return saved !== undefined;
        });
        this.#transfers = this.#lastSave = result.catch(() => undefined);
        return result;
    }
    /** Turns the service off for this job, and returns the error to throw. */
    giveUp(cause) {
        // The query of a signed address is a credential.
        const said = cause.replace(/(https?:\/\/[^\s?]*)\?\S*/g, '$1').slice(0, 300);
        this.#off ??= new StoreOff(`The Actions cache is off for the rest of this job, which costs time but not correctness: ${said}`);
        void this.close();
        return this.#off;
    }
    async close() {
        this.#stopped = Promise.all([this.#stopped, this.#toolkit?.stop()]);
        this.#toolkit = undefined;
        await this.#stopped;
    }
    #started() {
        this.#options.signal?.throwIfAborted();
        if (this.#off)
            throw this.#off;
        return (this.#toolkit ??= new ToolkitProcess(this.#options));
    }
    async #ask(action, keys) {
        const { signal } = this.#options;
        const toolkit = this.#started();
        const startedAt = performance.now();
        const limit = Math.min(this.#patienceMs - this.#waitedMs, action === 'look' ? this.#patienceMs / 2 : Infinity);
        const timer = setTimeout(() => this.giveUp('it is too slow, keeps failing or does not answer'), Math.max(0, limit));
        const stop = () => void this.close();
        signal?.addEventListener('abort', stop);
        const answer = await toolkit.ask(action, keys);
        signal?.removeEventListener('abort', stop);
        clearTimeout(timer);
        const now = performance.now();
        this.#waitedMs += now - Math.max(startedAt, this.#countedUntil);
        this.#countedUntil = now;
        signal?.throwIfAborted();
        if (this.#off)
            throw this.#off;
        return answer;
    }
    #credit(data) {
        this.#waitedMs = Math.max(0, this.#waitedMs - data.length / BYTES_PER_MS);
    }
}

;// CONCATENATED MODULE: ./src/github/cache/cache-chain.ts
// Keeps a changing value, such as one ref's ledger, in the Actions cache, which cannot overwrite or list entries.
// A reader must get every entry that is not superseded, since any of them may hold a failure.
//
// An entry is named `<generation>-h` if its writer was the first to reserve that generation, and otherwise
// `<generation>-x<random bits>`. It lists the names that it supersedes. A reader fetches the newest entry,
// then asks for the prefixes that cover every name that it does not know yet: as a rule, in one lookup.




const cache_chain_VERSION = 1;
const BITS = 12;
const NAME = /^\d{1,9}-(h|x[01]{12})$/;
/** An entry is found unless this many writers, each after reading the last, overtake its upload. */
const GENERATIONS_READ = PREFIXES_PER_LOOKUP - 1;
const NAMES_TRIED = 4;
const AT_ONCE = 8;
const isName = (name) => typeof name === 'string' && NAME.test(name);
const isHeader = fields({ version: oneOf(cache_chain_VERSION), supersedes: listOf(isName) });
const generationOf = (name) => parseInt(name, 10);
const topOf = (names) => Math.max(-1, ...[...names].map(generationOf));
class Chain {
    #service;
    #prefix;
    /** The names that have been read or written, or that one of those supersedes. */
    #known = new Set();
    #current = new Map();
    #hasLooked = false;
    constructor(service, prefix) {
        this.#service = service;
        this.#prefix = prefix;
    }
    async read() {
        const newest = await this.#find(['']);
        this.#hasLooked = true;
        let found = newest === undefined ? [] : [newest];
        while (found.length > 0) {
            // The later generations first, since they may make the others needless.
            for (const generation of new Set(found.map(generationOf).sort((a, b) => b - a))) {
                const names = found.filter((name) => generationOf(name) === generation && !this.#known.has(name));
                await cache_chain_inBatches(names, (name) => this.#fetch(name));
            }
            found = await this.#unknownNames();
        }
        return [...this.#current.values()];
    }
    async write(data) {
        const newest = this.#hasLooked ? undefined : await this.#find(['']);
        const generation = topOf([...this.#known, ...(newest === undefined ? [] : [newest])]) + 1;
        const supersedes = [...this.#known].filter((name) => generationOf(name) > generation - GENERATIONS_READ);
        const stored = encodeEntry({ supersedes, data });
        for (let tries = 0; tries < NAMES_TRIED; tries++) {
            const bits = (0,external_node_crypto_.randomInt)(2 ** BITS)
                .toString(2)
                .padStart(BITS, '0');
            const name = tries === 0 ? `${generation}-h` : `${generation}-x${bits}`;
            if (!(await this.#service.put(this.#prefix + name, stored)))
                continue;
            this.#current.clear();
            this.#add(name, { supersedes, data });
            return;
        }
        throw this.#service.giveUp('it refuses every key');
    }
    async #fetch(name) {
        // One that has just been evicted counts as damaged: it may have held a failure.
        this.#add(name, decodeEntry((await this.#service.get(this.#prefix + name)) ?? new Uint8Array()));
    }
    #add(name, { supersedes, data }) {
        if (!this.#known.has(name))
            this.#current.set(name, data);
        for (const other of supersedes)
            this.#current.delete(other);
        for (const each of [name, ...supersedes])
            this.#known.add(each);
    }
    async #unknownNames() {
        const top = topOf(this.#known);
        const known = [...this.#known];
        const generations = Array.from({ length: GENERATIONS_READ + 1 }, (_, back) => top + 1 - back);
        let open = generations.filter((each) => each >= 0).flatMap((each) => around(`${each}-`, known));
        const found = [];
        while (open.length > 0) {
            const answers = await cache_chain_inBatches(chunks(open, PREFIXES_PER_LOOKUP), async (prefixes) => {
                const name = await this.#find(prefixes);
                if (name === undefined)
                    return [];
                found.push(name);
                return prefixes.flatMap((prefix) => around(prefix, [name]));
            });
            open = answers.flat();
        }
        return found;
    }
    async #find(prefixes) {
        const key = await this.#service.find(prefixes.map((prefix) => this.#prefix + prefix));
        const name = key?.slice(this.#prefix.length);
        if (name !== undefined && !NAME.test(name))
            throw this.#service.giveUp(`Ripple did not write ${key ?? ''}`);
        return name;
    }
}
/** The fewest prefixes that cover all the names under a prefix, except the given ones. */
function around(prefix, names) {
    const under = names.filter((name) => name.startsWith(prefix));
    if (under.length === 0)
        return [prefix];
    if (under.includes(prefix))
        return [];
    return (prefix.endsWith('-') ? ['h', 'x'] : ['0', '1']).flatMap((next) => around(prefix + next, under));
}
function chunks(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
async function cache_chain_inBatches(items, work) {
    const results = [];
    for (const batch of chunks(items, AT_ONCE))
        results.push(...(await Promise.all(batch.map(work))));
    return results;
}
/** A line of JSON with `version` and `supersedes`, then the data. */
function encodeEntry({ supersedes, data }) {
    return Buffer.concat([Buffer.from(`${JSON.stringify({ version: cache_chain_VERSION, supersedes })}\n`), data]);
}
/** What cannot be understood is passed on whole, for the reader of the data to reject. */
function decodeEntry(stored) {
    const end = stored.indexOf(10) + 1;
    const header = (0,errors/* unlessThrown */.rR)(() => JSON.parse(new TextDecoder().decode(stored.subarray(0, end))));
    return isHeader(header)
        ? { supersedes: header.supersedes, data: stored.subarray(end) }
        : { supersedes: [], data: stored };
}

;// CONCATENATED MODULE: ./src/github/cache/cache-store.ts



/** Hexadecimal, because keys ignore case. */
const cache_store_short = (text) => (0,external_node_crypto_.createHash)('sha256').update(text, 'utf16le').digest('hex').slice(0, 24);
/**
 * The Actions cache. The service keeps refs apart by itself, but it answers a prefix from the nearest ref
 * alone. So keys name their ref, and each ref is asked for in turn.
 */
class CacheStore {
    workFolder;
    readOnly;
    #service;
    #access;
    #chains = new Map();
    /** By family. It is read once: no write of ours supersedes it. */
    #inherited = new Map();
    constructor(service, access, workFolder) {
        this.#service = service;
        this.#access = access;
        this.readOnly = access.readOnly;
        this.workFolder = workFolder;
    }
    async read(family) {
        const { ref, inherited } = this.#access;
        const [own, others] = await Promise.all([
            this.#chain(family, ref).read(),
            (0,collections/* getOrAdd */.PD)(this.#inherited, family, () => Promise.all(inherited.map((other) => this.#chain(family, other).read()))),
        ]);
        return [...own, ...others.flat()];
    }
    async write(family, data) {
        this.#requireWritable();
        await this.#chain(family, this.#access.ref).write(data);
    }
    readPack(family, name) {
        return this.#service.get(packKey(family, name));
    }
    async writePack(family, name, data) {
        this.#requireWritable();
        if (!(await this.#service.put(packKey(family, name), data)))
            throw this.#service.giveUp('it refuses a new key');
    }
    /** Deleting would take a token with `actions: write`. The service evicts what nobody fetches. */
    sweepPacks() {
        return Promise.resolve();
    }
    close() {
        return this.#service.close();
    }
    #requireWritable() {
        if (this.readOnly !== undefined)
            throw new Error(`The store is read-only, because ${this.readOnly}.`);
    }
    #chain(family, ref) {
        const prefix = `ripple-state-${cache_store_short(family)}-${cache_store_short(ref)}-`;
        return (0,collections/* getOrAdd */.PD)(this.#chains, prefix, () => new Chain(this.#service, prefix));
    }
}
function packKey(family, name) {
    return `ripple-pack-${cache_store_short(family)}-${name}`;
}

;// CONCATENATED MODULE: ./src/store/folder-store.ts






const ENTRY = '.entry';
const PACK = '.pack';
const TEMPORARY = '.tmp';
/** No write takes this long, so an older temporary file, or pack without an index, was left by a process that died. */
const STALE_MS = 60 * 60 * 1000;
/** Well above any entry or pack that Ripple writes. */
const MOST_FILE_BYTES = 512 << 20;
/**
 * A folder for each family, and a file for each entry. Processes share it without a lock: an entry appears
 * whole, under a name that is never used again, and goes only once the entry that supersedes it is in place.
 */
class FolderStore {
    workFolder;
    readOnly = undefined;
    #folder;
    #inherited;
    /** By family, the names of the entries that the next write supersedes. */
    #known = new Map();
    /** @param inherited Further folders, which are read but never written. */
    constructor(folder, inherited = []) {
        this.#folder = (0,external_node_path_.resolve)(folder);
        this.#inherited = inherited.map((other) => new FolderStore(other));
        this.workFolder = (0,external_node_path_.join)(this.#folder, 'work');
    }
    async read(family) {
        const stores = [this, ...this.#inherited];
        return (await Promise.all(stores.map((store) => store.#readOwn(family)))).flat();
    }
    async #readOwn(family) {
        const folder = this.#folderOf(family);
        const loaded = new Map();
        for (;;) {
            const names = (await folder_store_namesIn(folder, ENTRY)).sort();
            let vanished = false;
            for (const name of names) {
                if (loaded.has(name))
                    continue;
                const data = await folder_store_contentOf((0,external_node_path_.join)(folder, name));
                loaded.set(name, data && new Uint8Array(data));
                vanished ||= data === undefined;
            }
            // What a vanished entry held is in a newer one, which this listing may lack.
            if (vanished)
                continue;
            for (const name of names)
                this.#knownOf(family).add(name);
            return names.flatMap((name) => loaded.get(name) ?? []);
        }
    }
    async write(family, data) {
        const folder = this.#folderOf(family);
        const known = this.#knownOf(family);
        // Taken now, because `data` cannot hold what is read while it is being written.
        const superseded = [...known];
        const stem = `${Date.now()}-${(0,external_node_crypto_.randomUUID)()}`;
        await folder_store_place(folder, stem + ENTRY, data);
        known.add(stem + ENTRY);
        for (const name of superseded) {
            await (0,promises_.rm)((0,external_node_path_.join)(folder, name), { force: true });
            known.delete(name);
        }
    }
    async readPack(family, name) {
        for (const store of [this, ...this.#inherited]) {
            const data = await folder_store_contentOf((0,external_node_path_.join)(store.#folderOf(family), name + PACK));
            if (data)
                return data;
        }
        return undefined;
    }
    writePack(family, name, data) {
        return folder_store_place(this.#folderOf(family), name + PACK, data);
    }
    async sweepPacks(family, kept, dropped) {
        const folder = this.#folderOf(family);
        for (const file of await folder_store_namesIn(folder, PACK)) {
            const name = file.slice(0, -PACK.length);
            if (dropped.has(name))
                await (0,promises_.rm)((0,external_node_path_.join)(folder, file), { force: true });
            else if (!kept.has(name))
                await removeIfStale((0,external_node_path_.join)(folder, file));
        }
    }
    close() {
        return Promise.resolve();
    }
    /** Hexadecimal, because some file systems ignore case. */
    #folderOf(family) {
        return (0,external_node_path_.join)(this.#folder, (0,external_node_crypto_.createHash)('sha256').update(family, 'utf16le').digest('hex').slice(0, 32));
    }
    #knownOf(family) {
        return (0,collections/* getOrAdd */.PD)(this.#known, family, () => new Set());
    }
}
/** An oversized file reads as an empty one, which counts as damaged and is replaced. */
async function folder_store_contentOf(file) {
    const size = (await unlessMissing((0,promises_.stat)(file)))?.size ?? 0;
    return size > MOST_FILE_BYTES ? new Uint8Array() : unlessMissing((0,promises_.readFile)(file));
}
async function folder_store_place(folder, name, data) {
    const temporary = (0,external_node_path_.join)(folder, (0,external_node_crypto_.randomUUID)() + TEMPORARY);
    await makeOwnFolder(folder);
    for (const other of await folder_store_namesIn(folder, TEMPORARY))
        await removeIfStale((0,external_node_path_.join)(folder, other));
    try {
        await (0,promises_.writeFile)(temporary, data, { flush: true });
        await (0,promises_.rename)(temporary, (0,external_node_path_.join)(folder, name));
    }
    finally {
        await (0,promises_.rm)(temporary, { force: true });
    }
}
async function removeIfStale(file) {
    const stats = await unlessMissing((0,promises_.stat)(file));
    if (stats && Date.now() - stats.mtimeMs > STALE_MS)
        await (0,promises_.rm)(file, { force: true });
}
async function folder_store_namesIn(folder, suffix) {
    return ((await unlessMissing((0,promises_.readdir)(folder))) ?? []).filter((name) => name.endsWith(suffix));
}
async function unlessMissing(operation) {
    try {
        return await operation;
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) === 'ENOENT')
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/action/inputs/store.ts
// Where the ledger and the build cache are kept. A run reads what its own ref, its base branch and the default branch
// saved, and writes only to its own ref, so that no pull request can record a pass for another.





/** These build the ref that they name. Others, such as `pull_request_target`, may name main and build a fork. */
const EVENTS_OF_A_REF = new Set([
    'push',
    'schedule',
    'workflow_dispatch',
    'repository_dispatch',
    'merge_group',
]);
/** The Actions cache, or if the runner offers none, a folder on the runner. */
function storeFor(job, progress, signal, env = process.env) {
    const access = accessOf(job, env);
    if (hasCacheService(env)) {
        const workFolder = (0,external_node_path_.join)(job.tempFolder, 'ripple');
        return Promise.resolve(new CacheStore(new CacheService({ env, workFolder, signal }), access, workFolder));
    }
    progress?.warn('This runner offers no Actions cache, so only later jobs on the same machine can build on this one.');
    const folderOf = (...writer) => {
        const owner = JSON.stringify([job.apiUrl, job.repository, ...writer]);
        return (0,external_node_path_.join)(job.stateFolder, 'ripple-state', (0,base_digest/* hexDigest */.w0)(owner, 32));
    };
    const inherited = access.inherited.map((ref) => folderOf(ref));
    return Promise.resolve(new FolderStore(folderOf(...writerOf(job)), inherited));
}
function accessOf({ event, ref }, env) {
    const others = [event.baseRef, event.defaultRef].flatMap((other) => other === undefined || other === ref ? [] : other);
    const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
    let readOnly;
    // A writer that cannot read would hide the state that is there behind its own.
    if (['read', 'none', 'write-only'].includes(mode))
        readOnly = `the job's cache mode is ${mode}`;
    if (!EVENTS_OF_A_REF.has(event.name) && !ref.startsWith('refs/pull/'))
        readOnly = `a run on ${event.name} may build other code than that of ${ref}`;
    return { ref, inherited: [...new Set(others)], readOnly };
}
function writerOf({ event, ref, runId }) {
    if (EVENTS_OF_A_REF.has(event.name))
        return [ref];
    return [ref, event.name, event.number ?? runId];
}

// EXTERNAL MODULE: ./src/action/log.ts
var action_log = __webpack_require__(58592);
// EXTERNAL MODULE: ./src/action/inputs/needs.ts
var inputs_needs = __webpack_require__(53851);
;// CONCATENATED MODULE: ./src/action/outputs.ts
/** The step's outputs, by their names in action.yml. */
function outputsOf({ conclusion, counts }) {
    return {
        'tasks-run': counts.tasksRun,
        'tasks-skipped': counts.tasksSkipped,
        'tasks-failed': counts.tasksFailed,
        'classes-run': counts.classesRun,
        'classes-skipped': counts.classesSkipped,
        'classes-failed': counts.classesFailed,
        'tests-run': counts.testsRun,
        'tests-failed': counts.testsFailed,
        'tests-flaky': counts.testsFlaky,
        conclusion,
    };
}
/** @param jobs How many the matrix is to start. GitHub refuses an empty one, so a flag guards it. */
function planOutputsOf(jobs, needsGradleAfter) {
    return {
        matrix: JSON.stringify({ shard: Array.from({ length: jobs }, (_, index) => index + 1) }),
        'has-shards': String(jobs > 0),
        'report-needs-gradle': String(needsGradleAfter),
    };
}

// EXTERNAL MODULE: ./src/github/connection.ts
var connection = __webpack_require__(78063);
;// CONCATENATED MODULE: ./src/action/deadline.ts

/** Runs the work with a signal that also aborts, with an ApiFault, when the time is up. */
async function withDeadline(ms, signal, work) {
    const late = new AbortController();
    const timer = setTimeout(() => {
        late.abort(new connection/* ApiFault */.dW(`it was given up after ${ms / 1000} s. Run the job again.`));
    }, ms);
    try {
        return await work(AbortSignal.any([signal, late.signal]));
    }
    finally {
        clearTimeout(timer);
    }
}

// EXTERNAL MODULE: ./src/action/matrix/artifact-names.ts
var artifact_names = __webpack_require__(43299);
;// CONCATENATED MODULE: ./src/action/matrix/pipeline-artifacts.ts










const LABEL_FILE = 'pipeline.json';
const LABEL_VERSION = 1;
const BUDGET_MS = 300_000;
/** Carries a pipeline's plan and results between its jobs, from and to a folder in each. */
class PipelineArtifacts {
    folder;
    #pipeline;
    #callName;
    #access;
    #listing;
    /**
     * Refuses at once where there are no artifacts, before any work is spent.
     *
     * @param callName Of the call of a reusable workflow, if the job belongs to one and knows it.
     */
    constructor(pipeline, callName, folder, access) {
        const why = (0,github_artifact/* whyNoArtifacts */.fJ)(access.env);
        if (why !== undefined)
            throw new errors/* UsageError */.eb(`The plan cannot travel between jobs: ${why} Use one job, with \`mode: all\`.`);
        this.folder = folder;
        this.#pipeline = pipeline;
        this.#callName = callName;
        this.#access = access;
    }
    /**
     * Resolves to the plan's id.
     *
     * @param planner Names the job, with its matrix values.
     */
    async sendPlan(label, attempt, planner) {
        const { name, id } = (0,artifact_names/* newPlanName */.$Z)(this.#pipeline, attempt, planner, this.#callName);
        await (0,promises_.writeFile)((0,external_node_path_.join)(this.folder, LABEL_FILE), JSON.stringify({ version: LABEL_VERSION, ...label }));
        await this.#upload('the plan', name, [PLAN_FILE, LABEL_FILE]);
        // Only after the upload, so that of two steps that collide, at least the later one sees it.
        const others = (await this.#list()).filter((artifact) => artifact.name !== name);
        (0,artifact_names/* newestPlan */.Y$)([...others, { name }], this.#pipeline, this.#callName);
        return id;
    }
    /** Undefined if the pipeline has none. */
    async fetchPlan() {
        const plan = (0,artifact_names/* newestPlan */.Y$)(await this.#list(), this.#pipeline, this.#callName);
        if (!plan)
            return undefined;
        await this.#download('the plan', [{ artifact: plan.artifact, files: [PLAN_FILE, LABEL_FILE] }]);
        return { ...labelIn(await (0,promises_.readFile)((0,external_node_path_.join)(this.folder, LABEL_FILE), 'utf8')), id: plan.id };
    }
    async sendResult(planId, label) {
        const { shard, attempt } = label;
        await this.#upload(`the result of shard ${shard}`, (0,artifact_names/* newResultName */.Zr)(planId, label), [
            resultFileOf(shard, attempt),
        ]);
    }
    /** The newest of each shard. An older one never stands in for one that cannot be had. */
    async fetchResults(planId) {
        const results = (0,artifact_names/* newestResults */.j)(await this.#list(), planId);
        await this.#download('the results', results.map(({ artifact, shard, attempt }) => ({ artifact, files: [resultFileOf(shard, attempt)] })));
        return results;
    }
    #list() {
        return (this.#listing ??= this.#call("list this run's artifacts", github_artifact/* listArtifacts */.wn));
    }
    async #upload(what, name, names) {
        const { folder } = this;
        const files = names.map((file) => (0,external_node_path_.join)(folder, file));
        await this.#call(`upload ${what}`, (access) => (0,github_artifact/* uploadArtifact */.mz)({ name, folder, files }, access));
    }
    /** Takes only the named files, so that no artifact can replace another's. */
    async #download(what, wanted) {
        const downloads = wanted.map((each) => ({ ...each, folder: `${this.folder}-${each.artifact.id}` }));
        await (0,promises_.mkdir)(this.folder, { recursive: true });
        await this.#call(`download ${what}`, async (access) => {
            await (0,github_artifact/* downloadArtifacts */.UL)(downloads, access);
            for (const { artifact, files, folder } of downloads)
                for (const file of files)
                    await (0,promises_.rename)((0,external_node_path_.join)(folder, file), (0,external_node_path_.join)(this.folder, file)).catch(() => {
                        throw new connection/* ApiFault */.dW(`the artifact ${artifact.name} lacks ${file}. Re-run all jobs.`);
                    });
        });
    }
    async #call(action, work) {
        try {
            return await withDeadline(BUDGET_MS, this.#access.signal, (signal) => work({ ...this.#access, signal }));
        }
        catch (error) {
            throw error instanceof connection/* ApiFault */.dW
                ? new fault/* BrokenPipeline */.mn(`Ripple cannot ${action}: ${error.message}`)
                : error;
        }
    }
}
function labelIn(text) {
    const label = JSON.parse(text);
    if ((0,json/* field */.ZZ)(label, 'version') === LABEL_VERSION)
        return label;
    throw new errors/* UsageError */.eb('Another version of Ripple made the plan. Use the same one in all jobs.');
}

;// CONCATENATED MODULE: ./src/action/matrix/matrix.ts
// The three jobs of a pipeline that runs on a matrix.















const PASSED = { failure: undefined, reports: [] };
const OLD_PLAN = 'This attempt has no plan of its own, and follows the one that a comment asked for. Re-run all jobs for an ordinary run.';
async function planJob(step) {
    const { inputs, job, log, signal } = step;
    const artifacts = artifactsFor(step);
    await (0,promises_.mkdir)(artifacts.folder);
    const planned = await withCommentRequest(step, async (request) => planInto(artifacts.folder, request, await step.newHost()), ({ plan }) => plan.rerun);
    signal.throwIfAborted();
    log.note(renderPlan(planned.plan, planned.failure));
    const { sharding, small } = planned;
    const [shards, needsGradleAfter] = [sharding.shards.length, sharding.after !== undefined];
    const failed = planned.failure !== undefined;
    const named = inputs.scope !== undefined || inputs.pipeline !== mode/* DEFAULT_PIPELINE */.nF;
    const planner = [
        (0,scopes/* defaultScope */._V)(job, inputs.matrix),
        ...(0,scopes/* callParts */.Ri)(job, named),
        ...(job.call ? [inputs.scope] : []),
    ].join('\n');
    const planId = await artifacts.sendPlan({ job: job.id, shards, failed }, job.attempt, planner);
    const here = small && shards === 1;
    const jobs = here ? 0 : shards;
    for (const [name, value] of Object.entries(planOutputsOf(jobs, needsGradleAfter)))
        (0,core/* setOutput */.uH)(name, value);
    if (jobs > 0)
        log.note(`The work goes to ${(0,words/* count */.U9)(jobs, 'job')}.`);
    if (here)
        log.note('The work is too small for a job of its own, so it runs here.');
    const ran = here ? await runAndSend(step, artifacts, planId, 1) : PASSED;
    // Red, so that "Re-run failed jobs" plans again.
    const cause = planned.plan.rerun?.problems.join(' ') || 'the build does not configure or compile';
    return failed ? { ...ran, failure: `Failed: ${cause}` } : ran;
}
async function shardJob(step, shard) {
    const artifacts = artifactsFor(step);
    step.log.stage('Fetching the plan');
    const plan = await artifacts.fetchPlan();
    if (!plan)
        throw noPlan(step, []);
    return runAndSend(step, artifacts, plan.id, shard);
}
async function reportJob(step, needs) {
    const artifacts = artifactsFor(step);
    step.log.stage('Fetching the plan and the results');
    const plan = await artifacts.fetchPlan();
    const jobFailures = (0,inputs_needs/* jobFailuresIn */._)(needs, plan?.job);
    if (!plan)
        throw noPlan(step, jobFailures);
    if (!needs.has(plan.job))
        throw new errors/* UsageError */.eb(`The job "${plan.job}" planned the pipeline "${step.inputs.pipeline}", and this job does not need it. Add it to \`needs\`, or set \`pipeline\` to the name that this job's plan step has.`);
    const results = await artifacts.fetchResults(plan.id);
    const complete = !plan.failed && results.filter(({ passed }) => passed).length === plan.shards;
    const unexplained = new fault/* BrokenPipeline */.mn([...jobFailures, 'So the results that are there do not count. Re-run the failed jobs.'].join(' '));
    // Before the report, which would go on to the work that follows a pass, such as publishing.
    if (complete && jobFailures.length > 0)
        throw unexplained;
    const report = await reportOn(artifacts.folder, matrix_settingsOf(step), await step.newHost());
    if (report.conclusion === 'success' && jobFailures.length > 0)
        throw unexplained;
    const inherited = report.rerun && !step.fromComment.asked && !step.fromComment.doubt ? [OLD_PLAN] : [];
    return { ...report, notes: [...report.notes, ...jobFailures, ...inherited] };
}
async function runAndSend(step, artifacts, planId, shard) {
    const report = await runShard(artifacts.folder, shard, matrix_settingsOf(step), await step.newHost());
    step.signal.throwIfAborted();
    step.log.note(renderReport(report));
    const passed = report.conclusion === 'success';
    await artifacts.sendResult(planId, { shard, attempt: step.job.attempt, passed });
    return passed
        ? PASSED
        : { failure: (0,overview/* headline */.Pl)(report), reports: report.tasks.flatMap((task) => task.reports) };
}
function artifactsFor({ inputs, job, scratch, artifacts }) {
    return new PipelineArtifacts(inputs.pipeline, job.call?.name, (0,external_node_path_.join)(scratch, 'plan'), artifacts);
}
/** All the rest comes from the plan. */
function matrix_settingsOf({ inputs, job }) {
    const { directory, gradle } = inputs;
    return { arguments: inputs.arguments, directory, gradle, attempt: job.attempt };
}
function noPlan({ inputs }, jobFailures) {
    const fix = jobFailures.length > 0
        ? jobFailures.join(' ')
        : 'A job that this one needs must have a step with `mode: plan` and the same `pipeline`. If the plan has expired, re-run all jobs.';
    return new fault/* BrokenPipeline */.mn(`This run has no plan for the pipeline "${inputs.pipeline}", so there is no verdict. ${fix}`);
}

;// CONCATENATED MODULE: ./src/github/report-comment.ts


/** Keeps one comment up to date. It writes nothing once the pull request has another head. */
async function updateReportComment(api, { pullRequest, head, scope, markdown, create }) {
    const pull = new pull_request/* PullRequest */.B9(api, pullRequest);
    const marker = `${comment/* OWN_MARK */.xI}:${scope} -->`;
    const existing = await pull.ownComment(marker);
    if (existing === undefined && !create)
        return;
    // Asked last, to leave a newer run the least time to come in between.
    if ((await pull.head()).commit !== head)
        return;
    if (existing === undefined)
        await pull.post(marker, markdown);
    else
        await pull.edit(existing.id, marker, markdown);
}

;// CONCATENATED MODULE: ./src/render/annotations.ts



const LEVELS = ['failure', 'warning', 'notice'];
const TITLE_LENGTH = 255;
/** A workflow command's message is cut at 4,096 characters, which is the tightest limit. */
const MESSAGE_BYTES = 4000;
const DETAILS_BYTES = 16_000;
/** Failures first, and none twice. What has no line in the repository is in the report only. */
function annotations_annotationsOf(report) {
    const all = [
        ...(report.problems ?? []).flatMap((problem) => ofProblem(problem, 'failure')),
        ...report.tasks.flatMap((task) => {
            // The build may ignore failures, and then a red mark would contradict the verdict.
            const level = task.outcome === 'failed' ? 'failure' : 'warning';
            return [
                ...(task.problems ?? []).flatMap((problem) => ofProblem(problem, level)),
                ...task.classes.flatMap(({ failures, flaky }) => [
                    ...failures.flatMap((test) => annotations_ofTest(task, test, level)),
                    ...flaky.flatMap((test) => ofFlake(task, test)),
                ]),
            ];
        }),
    ].sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
    const seen = new Set();
    return all.filter(({ path, line, column, title, message }) => {
        const identity = JSON.stringify([path, line, column, title, message]);
        return !seen.has(identity) && seen.add(identity);
    });
}
function ofProblem({ place, severity, tool, message }, level) {
    return at(place, severity === 'error' ? level : 'warning', `${tool} ${severity}`, message);
}
function titleOf(task, test) {
    return `${(0,base_names/* simpleName */.ct)(test.className)} › ${(0,clip/* clip */.$Q)(test.displayName, 150)} (${task.id})`;
}
function annotations_ofTest(task, test, level) {
    const explanation = explanationOf(test);
    const facts = [
        ...(test.thrownAt ? [`Thrown at ${placeText(test.thrownAt)}`] : []),
        ...labelsOf(test),
        ...(test.rerun === undefined ? [] : [`Run it again: ${test.rerun}`]),
    ];
    const message = `${(0,clip/* clipBytes */.Wp)(explanation, MESSAGE_BYTES / 2)}\n\n${facts.join('\n')}`;
    return [
        ...at(test.place, level, titleOf(task, test), message, test.shortTrace),
        // Its title names no test, so a line that breaks many tests is marked once.
        ...at(test.thrownAt, 'notice', 'A failed test threw here', explanation),
    ];
}
function ofFlake(task, test) {
    const message = `${attemptsLabel(test)}\n\n${explanationOf(test)}`;
    return at(test.place, 'warning', `Flaky: ${titleOf(task, test)}`, message, test.shortTrace);
}
function at(place, level, title, message, details) {
    if (!place)
        return [];
    return [
        {
            ...place,
            level,
            title: (0,clip/* clip */.$Q)((0,clip/* printable */.g$)(title).replace(/\s+/g, ' '), TITLE_LENGTH),
            message: (0,clip/* clipBytes */.Wp)((0,clip/* printable */.g$)(message).trim(), MESSAGE_BYTES) || 'It failed.',
            ...(details ? { details: (0,clip/* clipBytes */.Wp)((0,clip/* printable */.g$)(details), DETAILS_BYTES) } : {}),
        },
    ];
}

// EXTERNAL MODULE: ./src/render/markdown/replies.ts
var replies = __webpack_require__(5528);
// EXTERNAL MODULE: ./src/render/markdown/text.ts
var markdown_text = __webpack_require__(8493);
;// CONCATENATED MODULE: ./src/render/markdown/failure-item.ts





const TRACE_LINES = 60;
function placeLink(place, sourceUrl) {
    const label = (0,markdown_text/* code */.aY)(placeText(place));
    if (sourceUrl === undefined)
        return label;
    const path = place.path
        .replace(/\p{Surrogate}/gu, '\uFFFD')
        .split('/')
        .map(encodeURIComponent);
    return (0,markdown_text/* link */.nf)(label, `${sourceUrl}/${path.join('/')}#L${place.line}`);
}
function failure_item_titleOf({ task, test }) {
    if (task === undefined)
        return 'The build';
    return test ? `${(0,markdown_text/* code */.aY)(test.className)} › ${(0,markdown_text/* code */.aY)(test.displayName)} in ${(0,markdown_text/* code */.aY)(task)}` : (0,markdown_text/* code */.aY)(task);
}
function itemAsMarkdown(item, mark, sourceUrl) {
    const { place, thrownAt, message, comparison, problems, trace, rerun } = item;
    const facts = [
        ...(place ? [placeLink(place, sourceUrl)] : []),
        ...(thrownAt ? [`thrown at ${placeLink(thrownAt, sourceUrl)}`] : []),
        ...item.labels.map((label) => `**${label}**`),
    ];
    // One short line reads best in the same block as the values.
    const joined = comparison.length > 0 && !message.includes('\n');
    const diff = [...(joined && message !== '' ? [`  ${(0,clip/* clip */.$Q)(message, 1000)}`] : []), ...comparison];
    const more = problems.length - MOST_PROBLEMS;
    return [
        `#### ${mark} ${failure_item_titleOf(item)}`,
        ...(facts.length > 0 ? [facts.join(' · ')] : []),
        ...(message === '' || joined ? [] : [(0,markdown_text/* codeBlock */.DV)(message)]),
        ...(diff.length > 0 ? [(0,markdown_text/* fenced */.OF)(diff.join('\n'), 'diff')] : []),
        ...problems
            .slice(0, MOST_PROBLEMS)
            .flatMap((problem) => [
            `${problem.place ? `${placeLink(problem.place, sourceUrl)} · ` : ''}${problem.tool} ${problem.severity}`,
            (0,markdown_text/* codeBlock */.DV)(problem.message),
        ]),
        ...(more > 0 ? [`and ${(0,words/* count */.U9)(more, 'more problem')}`] : []),
        ...(trace === undefined ? [] : [(0,markdown_text/* folded */.TM)('Stack trace', (0,markdown_text/* codeBlock */.DV)(trace, TRACE_LINES))]),
        ...(rerun === undefined ? [] : ['Run it again:', (0,markdown_text/* fenced */.OF)(rerun, 'sh')]),
    ].join('\n\n');
}
function itemAsLine(item, sourceUrl) {
    const [problem] = item.problems;
    const place = item.place ?? problem?.place;
    const gist = (problem?.message ?? item.message).split('\n', 1)[0] ?? '';
    const words = [gist, ...item.comparison.slice(0, 2).map((line) => line.slice(2))]
        .filter(Boolean)
        .join('; ');
    return [
        `- ${failure_item_titleOf(item)}`,
        ...(place ? [placeLink(place, sourceUrl)] : []),
        ...(words === '' ? [] : [(0,markdown_text/* code */.aY)((0,clip/* clip */.$Q)(words, 100))]),
    ].join(' · ');
}

;// CONCATENATED MODULE: ./src/render/graph.ts
// The affected tasks for `ripple graph`, and the affected modules for a report.




/** The tasks that a change makes run, without those that only supply them. */
function affectedGraph(plan) {
    const affected = plan.tasks.filter((task) => task.action !== 'skip' && task.reason.kind !== 'needed');
    const ids = new Set(affected.map(({ id }) => id));
    return affected.map(({ id, reason, classes, dependsOn }) => ({
        id,
        reason: because(reason),
        share: classes && `${classes.filter((each) => each.run).length} of ${count(classes.length, 'class')}`,
        dependsOn: dependsOn.filter((other) => ids.has(other)),
    }));
}
const moduleOf = (task) => task.slice(0, task.lastIndexOf(':')) || ':';
/** The modules in which a change made something run. An edge that others imply is left out. */
function affectedModules({ tasks }) {
    const modules = (0,collections/* groupBy */.$z)(tasks, ({ id }) => moduleOf(id));
    const affected = new Map([...modules].filter(([, own]) => own.some((task) => (0,overview/* didWork */.bm)(task) && task.reason.kind !== 'needed')));
    const direct = new Map([...modules].map(([id, own]) => [id, new Set(own.flatMap((task) => task.dependsOn.map(moduleOf)))]));
    const upstream = new Map([...affected.keys()].map((id) => [id, (0,collections/* closure */.Cx)([id], (other) => direct.get(other) ?? [])]));
    const isBefore = (first, second) => upstream.get(second)?.has(first) === true && upstream.get(first)?.has(second) === false;
    return [...affected].map(([id, own]) => {
        const before = [...(upstream.get(id) ?? [])].filter((other) => other !== id && affected.has(other));
        const ran = own.flatMap((task) => task.classes).filter(({ outcome }) => outcome !== 'not-run');
        const failed = own.some(({ outcome }) => outcome === 'failed' || outcome === 'missing');
        return {
            id,
            reason: 'affected',
            share: failed ? 'failed' : ran.length > 0 ? (0,words/* count */.U9)(ran.length, 'class') : undefined,
            dependsOn: before.filter((first) => !before.some((between) => isBefore(first, between) && isBefore(between, id))),
        };
    });
}
function graphAsText(nodes) {
    const lines = nodes.flatMap(({ id, reason, share, dependsOn }) => [
        `${id}  (${share ?? reason})`,
        ...dependsOn.map((other) => `  ← ${other}`),
    ]);
    return `${printable(lines.join('\n')) || 'Nothing is affected.'}\n`;
}
function graphAsMermaid(nodes) {
    const names = new Map(nodes.map(({ id }, index) => [id, `t${index}`]));
    const label = (text) => text.replace(/[^\p{L}\p{N} :._,-]/gu, (character) => `#${character.codePointAt(0) ?? 32};`);
    const lines = nodes.flatMap(({ id, share, dependsOn }) => [
        `  ${names.get(id) ?? ''}["${label(share === undefined ? id : `${id}, ${share}`)}"]`,
        ...dependsOn.map((other) => `  ${names.get(other) ?? ''} --> ${names.get(id) ?? ''}`),
    ]);
    return ['flowchart LR', ...lines, ''].join('\n');
}

;// CONCATENATED MODULE: ./src/render/markdown/overview.ts
// The part of a report that says what ran, what did not, and where the time went.







const MOST_ITEMS = 50;
const overview_MOST_GROUPS = 6;
const overview_MOST_NAMES = 4;
/** More lines than this are folded, so that a green report fits on a screen. */
const OPEN_LINES = 8;
const MOST_MODULES = 60;
function auditBlocks({ audit }) {
    return overview_section('Failed although known good: flaky, or missed by selection', audit.map(markdown_text/* code */.aY));
}
function overviewBlocks(report) {
    const { testTasks, otherTasks, skippedClasses, skippedTasks } = (0,overview/* ranAndSkipped */.lA)(report);
    const asked = report.rerun ? rerunLines(report.rerun) : [];
    return [
        ...overview_section('Asked for', asked.map(({ task, subject, result }) => `${(0,markdown_text/* code */.aY)(subject)} in ${(0,markdown_text/* code */.aY)(task)}: ${result}`)),
        ...overview_section('Ran', [...testTasks.map(testTask), ...otherTasks.map(groupLine)]),
        ...overview_section('Skipped', (0,overview/* countLines */.lt)(skippedClasses, skippedTasks, markdown_text/* prose */.CS, markdown_text/* code */.aY)),
        ...shards(report),
        ...(0,overview/* cacheLine */.n8)(report),
        ...timings(report),
        ...graph(report),
        ...(report.scanUrl === undefined ? [] : [(0,markdown_text/* link */.nf)('Build scan', report.scanUrl)]),
    ];
}
function noteBlocks({ base, notes }) {
    return overview_section('Notes', [...(0,overview/* baseNote */.qk)(base), ...notes].map(markdown_text/* prose */.CS));
}
function testTask({ id, classesAndTime, whole, groups }) {
    const details = [
        ...(whole === undefined ? [] : [`runs whole: ${(0,markdown_text/* prose */.CS)(whole)}`]),
        ...first(overview_MOST_GROUPS, groups.map(groupLine)),
    ];
    const head = `${(0,markdown_text/* code */.aY)(id)}: ${classesAndTime}`;
    return details.length === 1
        ? `${head} · ${details.join('')}`
        : [head, ...details.map((line) => `  - ${line}`)].join('\n');
}
function groupLine({ why, names }) {
    return `${(0,base_names/* shortList */.pg)(names.map(markdown_text/* code */.aY), overview_MOST_NAMES)}: ${(0,markdown_text/* prose */.CS)(why)}`;
}
function shards(report) {
    const lines = shardTimeline(report);
    if (lines.length === 0)
        return [];
    const chart = (0,markdown_text/* fenced */.OF)(lines.join('\n'), 'text');
    return [lines.length > OPEN_LINES ? (0,markdown_text/* folded */.TM)('Shards', chart) : `### Shards\n\n${chart}`];
}
function timings(report) {
    const { tasks, classes } = (0,overview/* slowest */.Ml)(report);
    const ranking = (title, all) => all.length === 0
        ? []
        : [title, all.map(({ name, ms }, at) => `${at + 1}. ${(0,markdown_text/* code */.aY)(name)} ${(0,words/* duration */.p0)(ms)}`).join('\n')];
    const body = [...ranking('**Tasks**', tasks), ...ranking('**Test classes**', classes)];
    return body.length === 0 ? [] : [(0,markdown_text/* folded */.TM)('Slowest tasks and classes', body.join('\n\n'))];
}
function graph(report) {
    const modules = affectedModules(report);
    if (modules.length < 2)
        return [];
    const names = modules.map(({ id }) => (0,markdown_text/* code */.aY)(id));
    const body = names.length > MOST_MODULES
        ? (0,base_names/* shortList */.pg)(names, MOST_MODULES)
        : (0,markdown_text/* fenced */.OF)(graphAsMermaid(modules).trimEnd(), 'mermaid');
    return [(0,markdown_text/* folded */.TM)((0,words/* count */.U9)(modules.length, 'affected module'), body)];
}
function first(most, items) {
    const more = items.length - most;
    return more > 0 ? [...items.slice(0, most), `and ${more.toLocaleString('en-US')} more`] : [...items];
}
function overview_section(title, items) {
    if (items.length === 0)
        return [];
    const all = first(MOST_ITEMS, items).map((item) => `- ${item}`);
    let lines = 0;
    const open = all.filter((item, at) => (lines += item.split('\n').length) <= OPEN_LINES || at === 0);
    const rest = all.slice(open.length);
    const more = rest.length > 0 ? [(0,markdown_text/* folded */.TM)(`${items.length - open.length} more`, rest.join('\n'))] : [];
    return [[`### ${title}`, open.join('\n'), ...more].join('\n\n')];
}

;// CONCATENATED MODULE: ./src/render/markdown/report.ts






/** Half of the 1 MiB that a step's summary may hold, since the build can write to it too. */
const report_MOST_BYTES = 512 * 1024;
const MOST_IN_FULL = { Failures: 25, 'Flaky tests': 5 };
const report_MOST_LINES = 500;
/** For a heading, a fold and the count of what is left out. */
const FRAME_BYTES = 120;
const report_MARKS = { green: '✅', doubtful: '⚠️', red: '❌' };
/** Takes whole blocks while they fit, so that no cut can leave a fence, a fold or a link open. */
class Page {
    room;
    blocks = [];
    isCut = false;
    constructor(room) {
        this.room = room;
    }
    add(block) {
        const size = (0,clip/* bytesOf */.$$)(block) + 2;
        if (size > this.room) {
            this.isCut = true;
            return;
        }
        this.room -= size;
        this.blocks.push(block);
    }
}
function reportAsMarkdown(report, options = {}) {
    const { maxBytes = report_MOST_BYTES, sourceUrl, artifactUrl, summaryUrl } = options;
    const title = `## ${report_MARKS[(0,overview/* verdictKindOf */.T1)(report)]} ${(0,overview/* headline */.Pl)(report)}`;
    const artifact = artifactUrl === undefined ? [] : [(0,markdown_text/* link */.nf)('HTML reports', artifactUrl)];
    const elsewhere = [...(summaryUrl === undefined ? [] : [(0,markdown_text/* link */.nf)('the job summary', summaryUrl)]), ...artifact];
    const cut = `_Parts of this report are left out for size._ See ${elsewhere.join(' or ') || 'the log'}.`;
    const page = new Page(maxBytes - (0,clip/* bytesOf */.$$)(`${title}\n\n${cut}\n`));
    if (page.room < 0)
        return (0,clip/* clipBytes */.Wp)(title, maxBytes);
    const { failures, flaky, warnings } = failureListsOf(report);
    page.add([(0,overview/* timeSentence */.v1)(report), ...artifact].join(' '));
    addItems(page, 'Failures', failures, sourceUrl);
    for (const block of auditBlocks(report))
        page.add(block);
    addItems(page, 'Flaky tests', flaky, sourceUrl);
    for (const block of [...overviewBlocks(report), ...noteBlocks(report)])
        page.add(block);
    const warned = warnings.map((item) => itemAsMarkdown(item, report_MARKS.doubtful, sourceUrl));
    if (warned.length > 0)
        page.add((0,markdown_text/* folded */.TM)('Warnings', warned.join('\n\n')));
    return `${[title, ...page.blocks, ...(page.isCut ? [cut] : [])].join('\n\n')}\n`;
}
/** For a run that came to no verdict. */
function errorAsMarkdown(message) {
    return `## ❌ Ripple did not finish\n\n${(0,markdown_text/* codeBlock */.DV)(message)}\n`;
}
/** The first ones in full, then one line each, then a count. */
function addItems(page, title, items, sourceUrl) {
    if (items.length === 0)
        return;
    let room = page.room - FRAME_BYTES;
    const take = (from, word, spare) => {
        const taken = [];
        for (const item of from) {
            const text = word(item);
            if ((0,clip/* bytesOf */.$$)(text) + 2 > room - spare(taken.length))
                break;
            room -= (0,clip/* bytesOf */.$$)(text) + 2;
            taken.push(text);
        }
        return taken;
    };
    // After the first, an item in full must leave room to name the others.
    const forLines = (taken) => taken === 0 ? 0 : Math.min(page.room / 2, (items.length - taken - 1) * 300);
    const mark = title === 'Failures' ? report_MARKS.red : report_MARKS.doubtful;
    const full = take(items.slice(0, MOST_IN_FULL[title]), (item) => itemAsMarkdown(item, mark, sourceUrl), forLines);
    const lines = take(items.slice(full.length, full.length + report_MOST_LINES), (item) => itemAsLine(item, sourceUrl), () => 0);
    const left = items.length - full.length - lines.length;
    const list = lines.join('\n');
    page.isCut ||= left > 0 || full.length < Math.min(items.length, MOST_IN_FULL[title]);
    page.add([
        `### ${title}`,
        ...full,
        ...(lines.length === 0 ? [] : [full.length > 0 ? (0,markdown_text/* folded */.TM)(`${lines.length} more`, list) : list]),
        ...(left > 0 ? [`${left.toLocaleString('en-US')} more are not listed.`] : []),
    ].join('\n\n'));
}

// EXTERNAL MODULE: ./src/action/comments/conversation.ts
var conversation = __webpack_require__(90798);
;// CONCATENATED MODULE: ./src/action/comments/outcome-reply.ts





const outcome_reply_MOST_BYTES = 20_000;
/** A step for which the request held nothing is brief, since every job of a matrix answers. */
function outcome_reply_outcomeOf(report, links) {
    const left = report.notes.filter((note) => note.startsWith(LEFT_TO_OTHERS)).map(markdown_text/* prose */.CS);
    const brief = left.length > 0 && !report.rerun;
    const rest = brief ? (0,markdown_text/* prose */.CS)((0,overview/* headline */.Pl)(report)) : reportAsMarkdown(report, { ...links, maxBytes: outcome_reply_MOST_BYTES });
    return [...left, rest].join('\n\n');
}
function outcomeReply(outcome, { comment }, target) {
    const { identity, commit = '', repositoryUrl, runUrl, attempt, pullRequest } = target;
    const source = (0,conversation/* commentLink */.k)('this comment', repositoryUrl, pullRequest, comment);
    const run = `[attempt ${attempt}](${runUrl}/attempts/${attempt})`;
    return `${outcome.trimEnd()}\n\n${(0,markdown_text/* code */.aY)(identity.name)} on ${commit.slice(0, 7)}, ${run}, in answer to ${source}.\n`;
}

;// CONCATENATED MODULE: ./src/git/line-map.ts



/** The user's settings must not turn the output into something else. */
const line_map_PLAIN = ['--no-color', '--no-ext-diff', '--no-textconv'];
/** Finds where the lines of one commit are in another. Both must be present. */
async function lineMap(root, from, to) {
    const targets = await changedFiles(root, from, to);
    const hunks = new Map();
    return async ({ path, line }) => {
        if (!targets.has(path))
            return { path, line, exact: true };
        const target = targets.get(path);
        if (target === undefined)
            return { path, line, exact: false };
        const known = (0,collections/* getOrAdd */.PD)(hunks, path, () => hunksBetween(root, `${from}:${path}`, `${to}:${target}`));
        return { path: target, ...lineAfter(line, await known) };
    };
}
/** The path in `to` of each file that differs, or undefined if it has none. */
async function changedFiles(root, from, to) {
    const args = ['diff-tree', '-r', '-z', '--name-status', '--find-renames', from, to];
    const listing = await git(root, args, { env: await tokenVariables(root) });
    const words = listing.toString().split('\0');
    const targets = new Map();
    for (let at = 0; at + 1 < words.length;) {
        const [status = '', path = ''] = [words[at++], words[at++]];
        targets.set(path, status.startsWith('R') ? words[at++] : status === 'D' ? undefined : path);
    }
    return targets;
}
async function hunksBetween(root, from, to) {
    const args = ['diff', ...line_map_PLAIN, '--text', '--unified=0', '--inter-hunk-context=0', from, to, '--'];
    const env = { ...(await tokenVariables(root)), GIT_DIFF_OPTS: '' };
    const lines = (await git(root, args, { env })).toString().split('\n');
    return lines.flatMap((line) => {
        const [found, start, removed = 1, end, added = 1] = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
        return found
            ? { from: Number(start), removed: Number(removed), to: Number(end), added: Number(added) }
            : [];
    });
}
function lineAfter(line, hunks) {
    let shift = 0;
    for (const { from, removed, to, added } of hunks) {
        if (line < from || (removed === 0 && line === from))
            break;
        if (line < from + removed)
            return { line: Math.max(1, to + Math.min(line - from, Math.max(0, added - 1))), exact: false };
        shift += added - removed;
    }
    return { line: line + shift, exact: true };
}

;// CONCATENATED MODULE: ./src/action/publish/annotation-lines.ts


const annotation_lines_FETCH_TIMEOUT_MS = 15_000;
/** A pull request's run tests a merge, but its check sits on the head. This finds each annotation's line there. */
async function movedToHead(annotations, { tested, commit }) {
    if (annotations.length === 0 || !tested || commit === undefined || commit === tested.commit)
        return annotations;
    const withSource = (annotation) => ({
        ...annotation,
        column: undefined,
        message: `${annotation.message}\n\nThis is ${annotation.path}:${annotation.line} in ${tested.commit.slice(0, 7)}, the commit that was tested.`,
    });
    try {
        if ('problem' in (await resolveCommit(tested.root, commit, annotation_lines_FETCH_TIMEOUT_MS)))
            return annotations.map(withSource);
        const find = await lineMap(tested.root, tested.commit, commit);
        const moved = [];
        for (const annotation of annotations) {
            const { path, line, exact } = await find(annotation);
            moved.push({ ...(exact ? annotation : withSource(annotation)), path, line });
        }
        return moved;
    }
    catch {
        return annotations.map(withSource);
    }
}

// EXTERNAL MODULE: ./src/github/checks/check-id.ts
var check_id = __webpack_require__(20087);
;// CONCATENATED MODULE: ./src/github/checks/check-run.ts



const PERMISSION = 'checks: write';
const BATCH = 50;
const MOST_TITLE_BYTES = 255;
/** GitHub allows 64 KB, but a batch of those would be megabytes that nobody reads beside a line of code. */
const MOST_TEXT_BYTES = 16_000;
/** One check run. Its operations must not overlap. */
class CheckRun {
    #api;
    #address;
    #id;
    #annotated = 0;
    constructor(api, address) {
        this.#api = api;
        this.#address = address;
    }
    /** How many annotations are known to have arrived. */
    get annotated() {
        return this.#annotated;
    }
    start(output) {
        return this.#create({ status: 'in_progress', output: outputOf(output) });
    }
    /** Creates the run if no start has left one. */
    async complete(result) {
        const body = { status: 'completed', conclusion: result.conclusion, output: outputOf(result) };
        const found = this.#id === undefined ? await this.#find() : undefined;
        if (found !== undefined)
            this.#id = idOf(found);
        if (this.#id === undefined)
            return this.#create(body);
        await this.#api.replace({ method: 'PATCH', path: this.#path, body, permission: PERMISSION });
    }
    /** Leaves alone a run that has its verdict already. */
    async completeIfOpen(result) {
        const found = await this.#find();
        if ((0,json/* textAt */.$6)(found, 'status') !== 'completed')
            await this.complete(result);
    }
    /**
     * @param output What the run shows already. GitHub wants it with every batch.
     * @param signal Heeded between batches, so that it stays known which have arrived.
     */
    async annotate(annotations, output, signal) {
        for (let from = 0; from < annotations.length; from += BATCH) {
            signal.throwIfAborted();
            const batch = annotations.slice(from, from + BATCH).map(annotationOf);
            const body = { output: { ...outputOf(output), annotations: batch } };
            await this.#api.add({ method: 'PATCH', path: this.#path, body, permission: PERMISSION }, async () => {
                const run = await this.#api.get(this.#path, PERMISSION);
                const count = (0,json/* field */.ZZ)(run, 'output', 'annotations_count');
                if (typeof count !== 'number')
                    throw new connection/* ApiFault */.dW(connection/* UNREADABLE_ANSWER */.RY);
                return count > this.#annotated ? run : undefined;
            });
            this.#annotated += batch.length;
        }
    }
    get #path() {
        if (this.#id === undefined)
            throw new Error('The check run does not exist yet.');
        return `check-runs/${this.#id}`;
    }
    async #create(fields) {
        const { commit, name, externalId } = this.#address;
        const body = { name, head_sha: commit, external_id: externalId, ...fields };
        const write = { method: 'POST', path: 'check-runs', body, permission: PERMISSION };
        this.#id = idOf(await this.#api.add(write, () => this.#find()));
    }
    async #find() {
        const { commit, externalId } = this.#address;
        const runs = await this.#api.list(`commits/${commit}/check-runs?filter=all`, 'check_runs', PERMISSION);
        return runs.find((run) => (0,json/* textAt */.$6)(run, 'external_id') === externalId);
    }
}
function idOf(run) {
    const id = (0,json/* field */.ZZ)(run, 'id');
    if (typeof id !== 'number')
        throw new connection/* ApiFault */.dW(connection/* UNREADABLE_ANSWER */.RY, 'failed');
    return id;
}
function outputOf({ title, summary }) {
    return { title: (0,clip/* clipBytes */.Wp)(title, MOST_TITLE_BYTES), summary: (0,clip/* clipBytes */.Wp)(summary, connection/* MOST_BODY_BYTES */.hp) };
}
function annotationOf({ path, line, column, level, title, message, details }) {
    const start = Math.max(1, line);
    return {
        path,
        start_line: start,
        end_line: start,
        ...(column !== undefined && column > 0 && { start_column: column, end_column: column }),
        annotation_level: level,
        title: (0,clip/* clipBytes */.Wp)(title, MOST_TITLE_BYTES),
        message: (0,clip/* clipBytes */.Wp)(message.trim() === '' ? title : message, MOST_TEXT_BYTES),
        ...(details ? { raw_details: (0,clip/* clipBytes */.Wp)(details, MOST_TEXT_BYTES) } : {}),
    };
}

;// CONCATENATED MODULE: ./src/action/publish/open-check.ts



/** The step's check, from its start to its completion. The post step is always told how to complete it. */
class OpenCheck {
    #address;
    #runUrl;
    #saveForPost;
    /** Rejects if the token can never write. */
    #started;
    #completion;
    /** Starts the check, which the build need not wait for. */
    constructor(api, { identity, tested, runId, runUrl }, commit, saveForPost) {
        const externalId = (0,check_id/* newExternalId */.Z)({ scope: identity.scope, tested: tested?.commit ?? '', run: runId });
        this.#address = { commit, name: identity.name, externalId };
        this.#runUrl = runUrl;
        this.#saveForPost = saveForPost;
        saveForPost({ address: this.#address, result: this.#cancelled });
        this.#started = this.#start(api);
        this.#started.catch(() => {
            saveForPost(undefined);
        });
    }
    /** Only the first result counts. */
    complete(result) {
        return (this.#completion ??= this.#complete(result));
    }
    cancel() {
        return this.complete(this.#cancelled);
    }
    /** Resolves to those that did not arrive, with the reason. */
    async annotate(annotations, output, signal) {
        const run = await this.#started;
        try {
            await run.annotate(annotations, output, signal);
            return undefined;
        }
        catch (error) {
            return { rest: annotations.slice(run.annotated), error };
        }
    }
    get #cancelled() {
        const summary = `The job was stopped before Ripple came to a verdict. See [its log](${this.#runUrl}).`;
        return { conclusion: 'cancelled', title: 'Cancelled', summary };
    }
    async #start(api) {
        const run = new CheckRun(await api, this.#address);
        try {
            await run.start({ title: 'Running', summary: `Follow [the job's log](${this.#runUrl}).` });
        }
        catch (error) {
            // Any other fault may have passed by the time of the verdict.
            if (error instanceof connection/* ApiFault */.dW && error.kind === 'denied')
                throw error;
        }
        return run;
    }
    async #complete(result) {
        const run = await this.#started;
        // The runner passes state in a variable, for which the whole report is too long.
        const summary = `The report is in [the job's summary](${this.#runUrl}).`;
        this.#saveForPost({
            address: this.#address,
            result: result.conclusion === 'cancelled' ? result : { ...result, summary },
        });
        await run.complete(result);
        this.#saveForPost(undefined);
    }
}

;// CONCATENATED MODULE: ./src/action/publish/write-faults.ts


const OF_A_FORK = 'the token of a run for a fork lacks `checks: write` and `pull-requests: write`. The report is in the job summary.';
/** Gathers what could not be written to GitHub, so that each cause is told once. */
class WriteFaults {
    #partsByCause = new Map();
    #restriction;
    #signal;
    /** @param signal Its reason is no fault. */
    constructor(fromFork, signal) {
        this.#restriction = fromFork ? OF_A_FORK : undefined;
        this.#signal = signal;
    }
    get lines() {
        return [...this.#partsByCause].map(([why, parts]) => `Ripple cannot write ${parts.join(' or ')}: ${why}`);
    }
    /** The only cause is one that nobody can mend. */
    get expected() {
        return this.#partsByCause.size === 1 && this.#partsByCause.has(this.#restriction ?? '');
    }
    async try(part, work) {
        try {
            return await work();
        }
        catch (error) {
            this.note(part, error);
            return undefined;
        }
    }
    note(part, error) {
        if (this.#signal.aborted && error === this.#signal.reason)
            return;
        const denied = error instanceof connection/* ApiFault */.dW && error.kind === 'denied';
        const why = (denied ? this.#restriction : undefined) ?? (0,errors/* messageOf */.bD)(error);
        this.#partsByCause.set(why, [...(this.#partsByCause.get(why) ?? []), part]);
    }
}

;// CONCATENATED MODULE: ./src/action/publish/publisher.ts


















/** Ten requests. The hourly limit is shared by all the jobs of a repository. */
const MOST_ANNOTATIONS = 500;
/** Leaves room for a marker and a last line. */
const REPORT_BYTES = connection/* MOST_BODY_BYTES */.hp - 1500;
/** For the annotations, and again for each comment. */
const publisher_BUDGET_MS = 60_000;
/** Tells GitHub the outcome of a step. Nothing that goes wrong in doing so is thrown: it ends as one warning. */
class Publisher {
    #target;
    #options;
    #check;
    #faults;
    #asked;
    /** Starts the check. */
    constructor(target, options) {
        this.#target = target;
        this.#options = options;
        this.#faults = new WriteFaults(target.fromFork, options.signal);
        const { commit } = target;
        // The check must be completed after a cancellation too, so its requests do not heed the signal.
        const { signal } = new AbortController();
        if (commit !== undefined)
            this.#check = new OpenCheck(this.#connect(signal), target, commit, options.saveForPost);
    }
    /** Has the outcome posted where a comment asked for this run. */
    answer(asked) {
        this.#asked = asked;
    }
    async report(report) {
        try {
            await this.#publish(report);
        }
        catch (error) {
            // A bug in wording the report must not change the verdict.
            this.#faults.note('the report', error);
            const summary = `The report is in [the job's log](${this.#target.runUrl}).`;
            await this.#complete({ conclusion: report.conclusion, title: (0,overview/* headline */.Pl)(report), summary });
        }
        await this.#warnOfFaults();
    }
    /** For a run that came to no verdict. */
    async error(message) {
        const summary = errorAsMarkdown(message);
        await this.#faults.try('the job summary', () => this.#summarise(summary));
        if (this.#options.signal.aborted)
            await this.#faults.try('the check', async () => this.#check?.cancel());
        else
            await this.#complete({ conclusion: 'failure', title: 'Ripple did not finish', summary });
        await this.#comment(summary, true);
        await this.#reply(() => summary);
        await this.#warnOfFaults();
    }
    /** Completes the check at once, since the runner may not wait until Gradle has stopped. `error` tells of a fault. */
    cancel = () => {
        this.#check?.cancel().catch(() => undefined);
    };
    async #publish(report) {
        const { tested, repositoryUrl, runUrl } = this.#target;
        const failed = report.conclusion === 'failure';
        // A shard's paths are those of its own workspace.
        const isHere = (path) => !report.shards || (tested !== undefined && path.startsWith(tested.root + external_node_path_.sep));
        const reports = report.tasks.flatMap((task) => task.reports).filter(isHere);
        const id = failed
            ? await this.#faults.try('the artifact', () => this.#options.upload(reports))
            : undefined;
        // Each shard that failed has uploaded its own, if it had any.
        const ofShards = this.#target.artifact !== 'never' &&
            report.shards?.some(({ outcome }) => outcome === 'failed') &&
            report.tasks.some((task) => task.reports.length > 0)
            ? `${runUrl}#artifacts`
            : undefined;
        const links = {
            sourceUrl: tested && `${repositoryUrl}/blob/${tested.commit}`,
            artifactUrl: ofShards ?? (id === undefined ? undefined : `${runUrl}/artifacts/${id}`),
        };
        const offer = this.#target.takesComments ? (0,replies/* rerunOffer */.rz)(report) : '';
        await this.#faults.try('the job summary', () => this.#summarise(reportAsMarkdown(report, links) + offer));
        const all = annotations_annotationsOf(report);
        const maxBytes = REPORT_BYTES - (0,clip/* bytesOf */.$$)(offer);
        const markdown = reportAsMarkdown(report, { ...links, maxBytes, summaryUrl: runUrl }) + offer;
        const cap = all.length > MOST_ANNOTATIONS
            ? `\nOnly the first ${MOST_ANNOTATIONS} of ${all.length} annotations are shown.\n`
            : '';
        const result = { conclusion: report.conclusion, title: (0,overview/* headline */.Pl)(report), summary: markdown + cap };
        // The verdict goes first and alone, so that no fault of an annotation can hold it up.
        const completed = await this.#complete(result);
        if (!this.#options.signal.aborted)
            await this.#annotate(all.slice(0, MOST_ANNOTATIONS), completed ? result : undefined);
        await this.#comment(markdown, failed);
        await this.#reply(() => outcome_reply_outcomeOf(report, { ...links, summaryUrl: runUrl }));
    }
    async #complete(result) {
        const done = await this.#faults.try('the check', async () => this.#check?.complete(result).then(() => true));
        return done ?? false;
    }
    /** @param result What the check shows, if there is one. The log takes what the check does not. */
    async #annotate(annotations, result) {
        const { log, signal } = this.#options;
        const check = this.#check;
        let rest = await movedToHead(annotations, this.#target);
        if (check && result) {
            const missed = await withDeadline(publisher_BUDGET_MS, signal, (budget) => check.annotate(rest, result, budget));
            rest = missed?.rest ?? [];
            if (missed)
                this.#faults.note('some annotations', missed.error);
        }
        log.annotate(rest);
    }
    async #comment(report, failed) {
        const { comment, pullRequest, commit: head, identity, runUrl } = this.#target;
        if (comment === 'never' || pullRequest === undefined || head === undefined)
            return;
        const markdown = `${report}\n${(0,markdown_text/* code */.aY)(identity.name)} on ${head.slice(0, 7)} · [Run](${runUrl})\n`;
        const create = failed || comment === 'always';
        const update = { pullRequest, head, scope: identity.scope, markdown, create };
        await this.#writeComment('the comment', (api) => updateReportComment(api, update));
    }
    /** A new comment, since an edit tells nobody, and other steps may have yet to read the record. */
    async #reply(outcome) {
        const [asked, { pullRequest }] = [this.#asked, this.#target];
        if (!asked || pullRequest === undefined)
            return;
        const markdown = () => outcomeReply(outcome(), asked, { ...this.#target, pullRequest });
        await this.#writeComment('the reply', (api) => new pull_request/* PullRequest */.B9(api, pullRequest).post((0,conversation/* newReplyMarker */.$)(), markdown()));
    }
    async #writeComment(part, write) {
        const { signal } = this.#options;
        if (signal.aborted)
            return;
        await this.#faults.try(part, () => withDeadline(publisher_BUDGET_MS, signal, (budget) => this.#connect(budget).then(write)));
    }
    async #summarise(markdown) {
        const { summaryFile } = this.#target;
        if (!summaryFile)
            throw new Error('GITHUB_STEP_SUMMARY is not set.');
        // The build may have written to the file too, and left its last block open.
        await (0,promises_.appendFile)(summaryFile, `\n\n${markdown}`);
    }
    async #warnOfFaults() {
        const { lines, expected } = this.#faults;
        if (lines.length === 0)
            return;
        this.#options.log[expected ? 'note' : 'warn'](lines.join('\n'));
        await this.#summarise(`${lines.map(markdown_text/* prose */.CS).join('\n\n')}\n`).catch(() => undefined);
    }
    #connect(signal) {
        return (0,connect/* connect */.N)({ ...this.#target.connection, signal });
    }
}

;// CONCATENATED MODULE: ./src/action/publish/target.ts

/** It never fails, because wrong usage is reported too. */
async function publishTargetOf(inputs, job, env) {
    const { event, apiUrl, repository, repositoryUrl } = job;
    return {
        connection: { apiUrl, repository, token: inputs.token },
        identity: inputs.identity,
        // A comment's commit is the tip of the default branch, which is not what the comment is about.
        commit: event.name === 'issue_comment' ? undefined : (event.headSha ?? job.sha),
        tested: await checkedOut(inputs.directory).catch(() => undefined),
        pullRequest: event.headSha === undefined ? undefined : event.number,
        takesComments: event.name === 'pull_request',
        comment: inputs.comment,
        artifact: inputs.artifact,
        fromFork: event.name === 'pull_request' && (event.source ?? repository) !== repository,
        repositoryUrl,
        runId: job.runId,
        runUrl: `${repositoryUrl}/actions/runs/${job.runId}`,
        attempt: String(job.attempt),
        summaryFile: env.GITHUB_STEP_SUMMARY,
    };
}
async function checkedOut(directory) {
    const root = await repository_findRoot(directory);
    const commit = await headCommit(root);
    return commit === undefined ? undefined : { root, commit };
}

;// CONCATENATED MODULE: ./src/action/publish/unfinished-check.ts
// How the step tells its post step about a check that is still open.

const STATE = 'check';
function saveUnfinishedCheck(check) {
    try {
        (0,core/* saveState */.LZ)(STATE, check ?? '');
    }
    catch {
        // Only the fallback is lost, and the build has no part in that.
    }
}
function readUnfinishedCheck() {
    const state = getState(STATE);
    return state === '' ? undefined : JSON.parse(state);
}

// EXTERNAL MODULE: ./src/action/comments/reasons.ts
var reasons = __webpack_require__(80308);
;// CONCATENATED MODULE: ./src/action/publish/report-files.ts
// Gathers what is uploaded after a failure. The runner masks nothing in an artifact, so these are masked copies.
// Gradle's log is not among them: the job's log has it, where the runner hides every secret that it knows.



/** `reportBytes` is for all reports together. */
const report_files_LIMITS = { fileBytes: 20 << 20, reportBytes: 100 << 20, files: 5000 };
/** Copies the reports into a folder, and resolves to the copies. */
async function copyMasked({ reports, root, mask }, folder, signal, limits = report_files_LIMITS) {
    const copies = new Set();
    const put = async (name, content) => {
        // The service refuses names that some file system could not hold.
        const copy = (0,external_node_path_.join)(folder, mask(name).replace(/[":<>|*?\r\n]/g, '_'));
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(copy), { recursive: true });
        await (0,promises_.writeFile)(copy, content);
        copies.add(copy);
    };
    const leftOut = [];
    let [bytes, files] = [0, 0];
    for (const [index, report] of [...new Set(reports)].entries()) {
        const home = (0,external_node_path_.join)('reports', relativeIfInside(root, report) ?? (0,external_node_path_.join)(`elsewhere-${index}`, (0,external_node_path_.basename)(report)));
        for await (const { path, size } of filesIn(report)) {
            signal.throwIfAborted();
            const name = (0,external_node_path_.join)(home, (0,external_node_path_.relative)(report, path));
            const fits = size <= limits.fileBytes && bytes + size <= limits.reportBytes && files < limits.files;
            const content = fits
                ? await (0,promises_.readFile)(path).then((raw) => masked(raw, mask), () => undefined)
                : undefined;
            if (content === undefined) {
                leftOut.push(name);
                continue;
            }
            await put(name, content);
            [bytes, files] = [bytes + size, files + 1];
        }
    }
    if (leftOut.length > 0)
        await put('left-out.txt', mask(`Too large, unreadable, or binary with a secret:\n${leftOut.join('\n')}\n`));
    return [...copies];
}
/** Links are not followed, since they may lead to anything on the machine. Shallow files, such as an index, come first. */
async function* filesIn(start) {
    const paths = [start];
    for (const path of paths) {
        const found = await (0,promises_.lstat)(path).catch(() => undefined);
        if (found?.isFile())
            yield { path, size: found.size };
        if (!found?.isDirectory())
            continue;
        for (const name of (await (0,promises_.readdir)(path).catch(() => [])).sort())
            paths.push((0,external_node_path_.join)(path, name));
    }
}
/** Undefined for a binary file that holds a secret. */
function masked(content, mask) {
    const text = content.toString();
    const safe = mask(text);
    if (safe === text)
        return content;
    return content.includes(0) ? undefined : safe;
}

;// CONCATENATED MODULE: ./src/action/publish/upload.ts









const upload_BUDGET_MS = 120_000;
/** Even a green run waits for this one. */
const REASONS_BUDGET_MS = 15_000;
/**
 * Uploads the reports as one artifact, and resolves to its id if there was anything to upload.
 *
 * @param scratch A private folder that the caller removes.
 */
async function uploadReports(sources, { identity, attempt, artifact }, scratch, access) {
    if (artifact === 'never' || sources.reports.length === 0)
        return undefined;
    const why = (0,github_artifact/* whyNoArtifacts */.fJ)(access.env);
    if (why !== undefined)
        throw new connection/* ApiFault */.dW(`${why} Set \`artifact: never\`, and add an upload step of your own.`);
    // Two calls of one reusable workflow agree in all the rest.
    const name = `ripple-${identity.slug}-attempt-${attempt}-${(0,external_node_crypto_.randomBytes)(3).toString('hex')}`;
    const folder = (0,external_node_path_.join)(scratch, 'artifact');
    return withDeadline(upload_BUDGET_MS, access.signal, async (signal) => {
        const files = await copyMasked(sources, folder, signal);
        return files.length === 0 ? undefined : (0,github_artifact/* uploadArtifact */.mz)({ name, folder, files }, { ...access, signal });
    });
}
/** For `/ripple why`. Where there are no artifacts, that command says so, and this does nothing. */
async function uploadReasons(report, mask, { takesComments, pullRequest, identity, attempt }, scratch, access) {
    if (!takesComments || pullRequest === undefined || (0,github_artifact/* whyNoArtifacts */.fJ)(access.env) !== undefined)
        return;
    const name = (0,artifact_names/* newReasonsName */.z3)({ pullRequest, scope: identity.scope, attempt: Number(attempt) });
    const file = (0,external_node_path_.join)(scratch, reasons/* REASONS_FILE */.pe);
    await (0,promises_.writeFile)(file, (0,reasons/* writeReasons */.L5)(report, identity.name, mask));
    await withDeadline(REASONS_BUDGET_MS, access.signal, (signal) => (0,github_artifact/* uploadArtifact */.mz)({ name, folder: scratch, files: [file] }, { ...access, signal }));
}

// EXTERNAL MODULE: ./src/action/secrets.ts
var action_secrets = __webpack_require__(87911);
;// CONCATENATED MODULE: ./src/action/main.ts
// The step of every mode that builds: read the job and the inputs, open the check, run the mode, publish the outcome.


























/** Runs the step, and resolves to its exit status. */
async function main() {
    // The runner empties its own folder after the job, also if the step is killed.
    const scratch = await (0,promises_.mkdtemp)((0,external_node_path_.join)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'ripple-step-'));
    try {
        return await (0,signals/* untilSignalled */.y)((signal) => runStep(scratch, signal));
    }
    finally {
        // A file that cannot be removed must not change the verdict.
        await (0,promises_.rm)(scratch, { recursive: true, force: true }).catch(() => undefined);
    }
}
async function runStep(scratch, signal) {
    // Nothing before the `try` refuses an input, so that there is a check in which to report a wrong one.
    const { env } = process;
    const given = (0,inputs_inputs/* givenIn */.JS)(core/* getInput */.V4);
    const job = await jobWithCall(env, given, signal);
    const reporting = (0,inputs_inputs/* readReporting */.F8)(core/* getInput */.V4, job);
    const { directory, secrets, token } = reporting;
    if (token !== undefined)
        offerToken({ server: job.serverUrl, token });
    const mask = (0,action_secrets/* outputMask */.a)(`${(0,core/* getInput */.V4)('tasks')} ${(0,core/* getInput */.V4)('arguments')}`, env, directory, secrets);
    const log = new action_log/* StepLog */.J(mask);
    const target = await publishTargetOf(reporting, job, env);
    const artifacts = { entry: [...process.execArgv, ...process.argv.slice(1, 2)], env, signal };
    const root = target.tested?.root ?? job.workspace;
    const upload = (reports) => uploadReports({ reports, root, mask }, target, scratch, artifacts);
    // In a matrix, only the report job has a check.
    const hasCheck = !['plan', 'run'].includes((0,mode/* modeOf */.VV)(given));
    const publisher = hasCheck
        ? new Publisher(target, { log, signal, saveForPost: saveUnfinishedCheck, upload })
        : undefined;
    try {
        if (publisher)
            signal.addEventListener('abort', publisher.cancel);
        const inputs = (0,inputs_inputs/* readInputs */.Ko)(core/* getInput */.V4, job);
        const stray = (0,mode/* strayInputs */.Rv)(given);
        if (stray !== undefined)
            log.warn(stray);
        // What a comment asked for reaches a shard through the plan.
        const fromComment = inputs.mode === 'run' ? NOTHING_ASKED : await findRequest(job, token, signal);
        if (fromComment.asked)
            publisher?.answer(fromComment.asked);
        const newHost = async () => ({
            store: await storeFor(job, log, signal),
            progress: log,
            env,
            signal,
            secrets,
        });
        const outcome = await runMode({ inputs, job, fromComment, log, signal, scratch, artifacts, newHost });
        signal.throwIfAborted();
        // From here on, a cancellation only cuts the reporting short.
        if (publisher)
            signal.removeEventListener('abort', publisher.cancel);
        if (!('conclusion' in outcome)) {
            await upload(outcome.reports).catch((error) => {
                log.warn(`Ripple cannot upload the reports: ${(0,errors/* messageOf */.bD)(error)}`);
            });
            return exitStatus(outcome.failure, log);
        }
        log.note(renderReport(outcome));
        for (const [name, value] of Object.entries(outputsOf(outcome)))
            (0,core/* setOutput */.uH)(name, value);
        await Promise.all([
            publisher?.report(outcome),
            uploadReasons(outcome, mask, target, scratch, artifacts).catch((error) => {
                log.note(`Ripple cannot upload its reasons, which \`/ripple why\` reads: ${(0,errors/* messageOf */.bD)(error)}`);
            }),
        ]);
        return exitStatus(outcome.conclusion === 'success' ? undefined : (0,overview/* headline */.Pl)(outcome), log);
    }
    catch (thrown) {
        // A cancelled job also kills Gradle and git. Report the cancellation, and not the errors that it causes.
        const error = signal.aborted ? signal.reason : thrown;
        const message = mask((0,fault/* messageForUser */.SI)(error));
        log.error(message);
        await publisher?.error(message);
        if (publisher)
            (0,core/* setOutput */.uH)('conclusion', 'failure');
        return (0,fault/* statusOf */.c2)(error);
    }
}
async function jobWithCall(env, given, signal) {
    const job = await (0,inputs_job/* readJob */.c)(env);
    const connection = { apiUrl: job.apiUrl, repository: job.repository, token: given('token'), signal };
    return { ...job, call: await findCall(job, (0,inputs_inputs/* directoryOf */.jt)(given, job), connection) };
}
async function runMode(step) {
    const { inputs } = step;
    switch (inputs.mode) {
        case 'all':
            return withCommentRequest(step, async (request) => runAll(request, await step.newHost()), ({ rerun }) => rerun);
        case 'plan':
            return planJob(step);
        case 'run':
            return shardJob(step, inputs.shard);
        case 'report':
            return reportJob(step, inputs.needs);
    }
}
function exitStatus(failure, log) {
    if (failure !== undefined)
        log.error(failure);
    return failure === undefined ? 0 : 1;
}


/***/ })

};
