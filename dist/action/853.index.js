export const id = 853;
export const ids = [853];
export const modules = {

/***/ 66853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/github/artifact.ts
var artifact = __webpack_require__(49721);
// EXTERNAL MODULE: ./src/github/connection.ts
var github_connection = __webpack_require__(78063);
// EXTERNAL MODULE: ./src/pipeline/fault.ts
var fault = __webpack_require__(14722);
// EXTERNAL MODULE: ./src/pipeline/signals.ts
var signals = __webpack_require__(95819);
// EXTERNAL MODULE: ./src/action/inputs/inputs.ts
var inputs = __webpack_require__(5585);
// EXTERNAL MODULE: ./src/action/inputs/job.ts
var job = __webpack_require__(82949);
// EXTERNAL MODULE: ./src/action/inputs/mode.ts
var mode = __webpack_require__(43619);
// EXTERNAL MODULE: ./src/action/log.ts
var action_log = __webpack_require__(58592);
// EXTERNAL MODULE: ./src/action/secrets.ts
var secrets = __webpack_require__(87911);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/github/connect.ts
var connect = __webpack_require__(67441);
// EXTERNAL MODULE: ./src/github/json.ts
var github_json = __webpack_require__(38653);
// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __webpack_require__(52524);
// EXTERNAL MODULE: ./src/render/markdown/replies.ts
var replies = __webpack_require__(5528);
// EXTERNAL MODULE: ./src/render/markdown/text.ts
var markdown_text = __webpack_require__(8493);
// EXTERNAL MODULE: ./src/rerun/grammar/comment.ts + 2 modules
var grammar_comment = __webpack_require__(54530);
// EXTERNAL MODULE: ./src/action/comments/conversation.ts
var comments_conversation = __webpack_require__(90798);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/github/workflow-runs.ts

const READ = 'actions: read';
/** The `pull_request` runs of a pull request's head, newest first. */
async function runsOf(api, pullRequest, head) {
    const path = `actions/runs?event=pull_request&head_sha=${head.commit}`;
    const all = await api.list(path, 'workflow_runs', READ);
    const isOurs = (run) => {
        // For a fork, GitHub lists none, or those that are open in other repositories.
        const numbers = (0,github_json/* listAt */.gT)(run, 'pull_requests')
            .filter((each) => (0,github_json/* numberAt */.tk)(each, 'base', 'repo', 'id') === (0,github_json/* numberAt */.tk)(run, 'repository', 'id'))
            .map((each) => (0,github_json/* numberAt */.tk)(each, 'number'));
        return ((0,github_json/* textAt */.$6)(run, 'head_branch') === head.branch &&
            (0,github_json/* numberAt */.tk)(run, 'head_repository', 'id') === head.repositoryId &&
            (numbers.length === 0 || numbers.includes(pullRequest)));
    };
    return all
        .filter(isOurs)
        .map(runOf)
        .sort((a, b) => b.id - a.id);
}
async function readRun(api, id) {
    return runOf(await api.get(`actions/runs/${id}`, READ));
}
/** Starts the next attempt, with all jobs. GitHub drops the artifacts of the earlier ones. */
async function reRun(api, { id, attempt }, self) {
    const path = `actions/runs/${id}/rerun`;
    await api.add({ method: 'POST', path, body: {}, permission: 'actions: write' }, async () => {
        const run = await readRun(api, id);
        return run.attempt > attempt && run.startedBy === self ? run : undefined;
    });
}
async function artifactsOf(api, run) {
    return (await api.list(`actions/runs/${run}/artifacts`, 'artifacts', READ)).map((each) => ({
        id: Number((0,github_json/* field */.ZZ)(each, 'id')),
        name: (0,github_json/* textAt */.$6)(each, 'name') ?? '',
        expired: (0,github_json/* field */.ZZ)(each, 'expired') === true,
    }));
}
/**
 * One file of an artifact that a pull request's code may have made. Nothing is written to disk. Undefined if
 * the archive is damaged, lacks the file, or is past a limit.
 */
async function fileOfArtifact(api, { id }, file, most) {
    const zip = await api.download(`actions/artifacts/${id}/zip`, most.packed, READ);
    if (zip === undefined)
        return undefined;
    const { unzipSync } = await __webpack_require__.e(/* import() */ 306).then(__webpack_require__.bind(__webpack_require__, 51306));
    let taken = 0;
    try {
        // The library unpacks into a buffer of the stated size, so an entry that lies is cut there.
        const files = unzipSync(zip, {
            filter: ({ name, originalSize }) => name === file && originalSize <= most.unpacked && taken++ === 0,
        });
        return files[file] && Buffer.from(files[file]).toString();
    }
    catch {
        return undefined;
    }
}
function runOf(json) {
    return {
        id: Number((0,github_json/* field */.ZZ)(json, 'id')),
        workflowId: (0,github_json/* numberAt */.tk)(json, 'workflow_id'),
        name: (0,github_json/* textAt */.$6)(json, 'name') ?? 'the workflow',
        attempt: (0,github_json/* numberAt */.tk)(json, 'run_attempt') ?? 1,
        conclusion: (0,github_json/* textAt */.$6)(json, 'status') === 'completed' ? ((0,github_json/* textAt */.$6)(json, 'conclusion') ?? 'unknown') : undefined,
        createdAt: Date.parse((0,github_json/* textAt */.$6)(json, 'created_at') ?? ''),
        startedBy: (0,github_json/* textAt */.$6)(json, 'triggering_actor', 'login'),
    };
}

// EXTERNAL MODULE: ./src/render/words.ts
var words = __webpack_require__(35933);
;// CONCATENATED MODULE: ./src/action/comments/refusals.ts
const DAY_MS = 86_400_000;
/** GitHub's limits. */
const OLDEST_DAYS = 30;
const MOST_RE_RUNS = 50;
const refusals_short = ({ commit }) => `\`${commit.slice(0, 7)}\``;
const moved = (head) => `The run of ${refusals_short(head)} is newer than the comment, so its writer may not have seen that commit. Comment again to run it.`;
function closedOrPushedTo(pinned, now) {
    if (!now.open)
        return 'The pull request is closed. Reopen it, and comment again.';
    return now.commit === pinned.commit ? undefined : moved(now);
}
/** A comment does not say which commit it was written on. A commit's own dates are its author's to choose. */
function newerThanComment(runs, head, commentedAt) {
    return runs.length > 0 && !runs.some(({ createdAt }) => createdAt < commentedAt) ? moved(head) : undefined;
}
/** A re-run would pass for the approval that a newcomer's run waits for. */
function awaitsApproval({ name, conclusion }) {
    return conclusion === 'action_required'
        ? `\`${name}\` waits for approval. Approve it on GitHub.`
        : undefined;
}
function cannotRunAgain(run) {
    const fix = 'Push a commit, or close and reopen the pull request, to get a new run.';
    if (Date.now() - run.createdAt > OLDEST_DAYS * DAY_MS)
        return `The run of \`${run.name}\` is over ${OLDEST_DAYS} days old, so GitHub cannot run it again. ${fix}`;
    if (run.attempt > MOST_RE_RUNS)
        return `\`${run.name}\` has run again ${MOST_RE_RUNS} times, which is all that GitHub allows. ${fix}`;
    return awaitsApproval(run);
}
function noRippleRun(runs, head) {
    return (runs.map(awaitsApproval).find((sentence) => sentence !== undefined) ??
        `No \`pull_request\` run of ${refusals_short(head)} has left a sign of Ripple. It may not have started, as when the pull request has conflicts, or it failed before Ripple's step: then re-run it by hand.`);
}

// EXTERNAL MODULE: ./src/action/comments/request-record.ts
var request_record = __webpack_require__(66952);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/github/checks/commit-checks.ts
var commit_checks = __webpack_require__(35348);
// EXTERNAL MODULE: ./src/action/matrix/artifact-names.ts
var artifact_names = __webpack_require__(43299);
;// CONCATENATED MODULE: ./src/action/comments/ripple-runs.ts
// Which of a pull request's workflow runs use Ripple. A workflow's text does not tell, since the step may sit in
// a reusable workflow or a composite action. What a run leaves behind does.





/**
 * The newest run of each workflow on the pull request's head.
 *
 * @param records Earlier requests. They outlast the artifacts, which a re-run drops, and a fork's run has no check.
 */
async function findRuns(api, pullRequest, head, records = []) {
    const runs = (await runsOf(api, pullRequest, head)).filter(({ conclusion }) => conclusion !== 'skipped');
    const checks = runs.length > 0 ? await originsOn(api, head.commit) : [];
    const found = [];
    for (const ofWorkflow of (0,collections/* groupBy */.$z)(runs, ({ workflowId }) => workflowId).values())
        for (const run of ofWorkflow) {
            const artifacts = await artifactsOf(api, run.id);
            const reasons = artifacts
                .flatMap((artifact) => {
                const label = (0,artifact_names/* parseReasonsName */.kc)(artifact.name);
                return label ? { artifact, ...label } : [];
            })
                .sort((a, b) => a.attempt - b.attempt);
            // One branch can have pull requests into two others.
            if (reasons.some((each) => each.pullRequest !== pullRequest))
                continue;
            const id = String(run.id);
            const steps = new Set([...reasons, ...checks.filter((check) => check.run === id)].map(({ scope }) => scope));
            found.push({
                ...run,
                usesRipple: steps.size > 0 ||
                    artifacts.some(({ name }) => (0,artifact_names/* isPlanName */.VY)(name)) ||
                    records.some(({ target }) => target.run === id),
                steps,
                reasons: [...new Map(reasons.map(({ scope, artifact }) => [scope, artifact])).values()],
            });
            break;
        }
    return found;
}
/** Artifacts nearly always tell, so a token without `checks: read` will do. */
async function originsOn(api, commit) {
    const checks = await (0,commit_checks/* checksOn */.H)(api, commit).catch((error) => {
        if (error instanceof github_connection/* ApiFault */.dW && error.kind === 'denied')
            return [];
        throw error;
    });
    return checks.flatMap(({ origin }) => origin ?? []);
}

;// CONCATENATED MODULE: ./src/action/comments/start-attempt.ts
// Records a request for one workflow run, and starts the attempt that is to follow it.






/** A handler takes seconds from its record to the re-run. One that has taken this long is dead. */
const STALE_MS = 120_000;
/** Resolves to false if another request or a person has taken the attempt. It then leaves no record behind. */
async function startAttempt(conversation, run, commit, asked) {
    const { api, pull, repositoryUrl } = conversation;
    const target = { run: String(run.id), attempt: run.attempt + 1, commit };
    if (await isTaken(conversation, target))
        return false;
    const reply = (0,replies/* startedReply */.gy)(asked.command, {
        asker: (0,comments_conversation/* commentLink */.k)('this comment', repositoryUrl, pull.number, asked.comment),
        workflow: run.name,
        url: `${repositoryUrl}/actions/runs/${run.id}/attempts/${target.attempt}`,
        ...target,
    });
    const id = await pull.post((0,request_record/* markerOf */.we)(target, asked), reply);
    // Whether the attempt may be under way.
    let keep = false;
    try {
        if (await isTaken(conversation, target, id))
            return false;
        keep = true;
        await reRun(api, run, await pull.self());
        return true;
    }
    catch (error) {
        if (!(error instanceof github_connection/* ApiFault */.dW) || error.kind === 'unanswered')
            throw error;
        keep = false;
        // GitHub refuses an active run as it refuses a token.
        if ((await readRun(api, run.id)).attempt > run.attempt)
            return false;
        throw error.kind === 'denied'
            ? new github_connection/* ApiFault */.dW(`${(0,errors/* messageOf */.bD)(error)} If it is there, the run's logs have expired: push a commit.`)
            : error;
    }
    finally {
        if (!keep)
            await pull.remove(id);
    }
}
/** The oldest record for an attempt is the one that counts, so dead ones are struck out. */
async function isTaken({ api, pull }, target, own = Infinity) {
    const earlier = (0,request_record/* recordsIn */.Q0)(await pull.comments(), await pull.self())
        .filter((record) => (0,request_record/* isFor */.Gi)(record, target))
        .map(({ comment }) => comment)
        .filter(({ id }) => id < own);
    if (earlier.length === 0)
        return false;
    if (earlier.some(({ createdAt }) => Date.now() - createdAt < STALE_MS))
        return true;
    if ((await readRun(api, Number(target.run))).attempt >= target.attempt)
        return true;
    for (const { id } of earlier)
        await pull.edit(id, (0,comments_conversation/* newReplyMarker */.$)(), 'This request never started a run.');
    return false;
}

;// CONCATENATED MODULE: ./src/action/comments/start-builds.ts
// Answers `rerun` and `all`: has each of the pull request's own runs that uses Ripple run again.








async function startBuilds(conversation, command, { waitMs, pollMs }) {
    const { api, pull, comment, signal } = conversation;
    const refuse = (why) => ({ runs: 0, refusals: [why] });
    const self = await pull.self();
    if (!(0,pull_request/* isBot */.w2)(self))
        return refuse("A run follows only an app's request, and `token` is a person's. Leave it at its default.");
    const head = await pull.head();
    const deadline = Date.now() + waitMs;
    const pause = async () => {
        if (Date.now() >= deadline)
            return false;
        await (0,promises_.setTimeout)(pollMs, undefined, { signal });
        return true;
    };
    const stillActive = ({ name }) => `\`${name}\` is still running after ${(0,words/* duration */.p0)(waitMs)}. Comment again when it has ended.`;
    const records = (0,request_record/* recordsIn */.Q0)(await pull.comments(), self);
    let all = await findRuns(api, pull.number, head, records);
    const early = closedOrPushedTo(head, head) ?? newerThanComment(all, head, comment.createdAt);
    if (early !== undefined)
        return refuse(early);
    // Until one is known to use Ripple, any active run may turn out to.
    while (!all.some(({ usesRipple }) => usesRipple)) {
        const active = all.filter(({ conclusion }) => conclusion === undefined);
        if (active[0] === undefined)
            return refuse(noRippleRun(all, head));
        do
            if (!(await pause()))
                return refuse(stillActive(active[0]));
        while (!(await anyEnded(conversation, active)));
        all = await findRuns(api, pull.number, head, records);
    }
    const ours = all.filter(({ usesRipple }) => usesRipple);
    const isShared = (found) => found.reduce((sum, { usesRipple, steps }) => sum + Math.max(Number(usesRipple), steps.size), 0) > 1;
    let shared = isShared(ours);
    const refusals = [];
    let runs = 0;
    let waiting = ours;
    do {
        const later = [];
        for (const before of waiting) {
            const run = await readRun(api, before.id);
            if (run.conclusion === undefined) {
                later.push(run);
                continue;
            }
            // Only now have all its steps shown themselves.
            if (before.conclusion === undefined)
                shared ||= isShared(await findRuns(api, pull.number, head, records));
            const asked = { command, comment: comment.id, by: comment.author, shared };
            const refusal = closedOrPushedTo(head, await pull.head()) ??
                newerThanComment([run], head, comment.createdAt) ??
                cannotRunAgain(run);
            if (refusal !== undefined)
                refusals.push(refusal);
            else if (await startAttempt(conversation, run, head.commit, asked))
                runs++;
            else
                later.push(run);
        }
        waiting = later;
    } while (waiting.length > 0 && (await pause()));
    return { runs, refusals: [...new Set(refusals), ...waiting.map(stillActive)] };
}
async function anyEnded({ api }, runs) {
    for (const { id } of runs)
        if ((await readRun(api, id)).conclusion !== undefined)
            return true;
    return false;
}

// EXTERNAL MODULE: ./src/base/nearest.ts
var nearest = __webpack_require__(18859);
// EXTERNAL MODULE: ./src/select/patterns.ts
var patterns = __webpack_require__(77525);
// EXTERNAL MODULE: ./src/action/comments/reasons.ts
var comments_reasons = __webpack_require__(80308);
;// CONCATENATED MODULE: ./src/action/comments/why.ts
// Answers `why` from the reasons that the pull request's runs have uploaded.







const MOST_STEPS = 10;
/** Resolves to Markdown. */
async function answerWhy({ api, pull }, selector) {
    const head = await pull.head();
    const runs = await findRuns(api, pull.number, head);
    const artifacts = runs.flatMap(({ reasons }) => reasons).filter(({ expired }) => !expired);
    const active = runs.some(({ conclusion }) => conclusion === undefined);
    if (artifacts.length === 0)
        return (0,markdown_text/* prose */.CS)(active
            ? 'Ripple has its reasons when the run has ended. Ask again then.'
            : `No run of \`${head.commit.slice(0, 7)}\` has left its reasons, or they have expired. Run it again, or use \`ripple why\` in a terminal.`);
    const answers = [];
    for (const artifact of artifacts.slice(0, MOST_STEPS)) {
        const reasons = (0,comments_reasons/* readReasons */.Mw)((await fileOfArtifact(api, artifact, comments_reasons/* REASONS_FILE */.pe, comments_reasons/* MOST_BYTES */.uZ)) ?? '');
        if (reasons)
            answers.push(lookUp(selector, reasons));
    }
    return (0,replies/* whyReply */.Z5)(selector, head.commit, answers, artifacts.length - answers.length);
}
function lookUp(selector, { check, cut, rows }) {
    const exact = matching(selector, rows, (text) => text);
    const found = exact.length > 0 ? exact : matching(selector, rows, (text) => text.toLowerCase());
    return { check, cut, found, nearest: found.length > 0 ? [] : why_nearest(selector, rows) };
}
function matching(selector, rows, fold) {
    const [, inTask = '*', name = ''] = /^(?:(:[^/]*)\/)?([^]*)/.exec(fold(selector)) ?? [];
    return rows.filter(({ task, className, ran }) => {
        if ((0,patterns/* namesTask */.KT)(fold(selector), fold(task)) && (className === undefined || ran))
            return true;
        return className !== undefined && (0,patterns/* namesTask */.KT)(inTask, fold(task)) && (0,patterns/* namesClass */.ff)(name, fold(className));
    });
}
function why_nearest(selector, rows) {
    const typed = selector.replace(/#[^]*/, '').split('/').at(-1) ?? '';
    const known = new Set(rows.map(({ task, className }) => className ?? task));
    return (0,nearest/* nearestNames */.L)(typed, known, (length) => length / 3);
}

;// CONCATENATED MODULE: ./src/action/comments/handler.ts
// Answers a comment. It holds a write token, so it reads nothing of the pull request's code and runs nothing.











const PATIENCE = { waitMs: 600_000, pollMs: 15_000 };
/** Throws an ApiFault if GitHub lets it down, after telling the commenter if it can. */
async function handleComment(payload, setting) {
    const { connection, repositoryUrl, log } = setting;
    const comment = (0,pull_request/* commentOf */.vm)((0,github_json/* field */.ZZ)(payload, 'comment'));
    const number = (0,github_json/* numberAt */.tk)(payload, 'issue', 'number');
    const command = (0,grammar_comment/* readComment */.W3)(comment.body);
    const ignored = reasonToIgnore(payload);
    if (ignored !== undefined || command === undefined || number === undefined) {
        log.note(`There is nothing to do: ${ignored ?? 'the comment holds no command for Ripple'}.`);
        return;
    }
    const api = await (0,connect/* connect */.N)(connection);
    const pull = new pull_request/* PullRequest */.B9(api, number);
    const conversation = { api, pull, comment, repositoryUrl, signal: connection.signal };
    const say = (markdown) => {
        log.note(markdown);
        const source = (0,comments_conversation/* commentLink */.k)('this comment', repositoryUrl, number, comment.id);
        return pull.post((0,comments_conversation/* newReplyMarker */.$)(), `${markdown}\n\n<sub>In answer to ${source}.</sub>`);
    };
    try {
        const opener = (0,github_json/* textAt */.$6)(payload, 'issue', 'user', 'login');
        const { reply, reaction } = await answer(command, conversation, opener, setting);
        if (reply !== undefined)
            await say(reply);
        if (reaction !== undefined)
            await react(conversation, reaction);
    }
    catch (error) {
        if (error instanceof github_connection/* ApiFault */.dW)
            await say((0,markdown_text/* prose */.CS)(`Ripple cannot follow the command: ${(0,errors/* messageOf */.bD)(error)}`)).catch(() => undefined);
        throw error;
    }
}
function reasonToIgnore(payload) {
    // Someone else may have made the edit, and a command must not run twice for a mended word.
    if ((0,github_json/* textAt */.$6)(payload, 'action') !== 'created')
        return 'only a new comment can give a command';
    if ((0,github_json/* field */.ZZ)(payload, 'issue', 'pull_request') === undefined)
        return 'the comment is not on a pull request';
    const byBot = (0,github_json/* textAt */.$6)(payload, 'comment', 'user', 'type') === 'Bot' ||
        (0,pull_request/* isBot */.w2)((0,github_json/* textAt */.$6)(payload, 'comment', 'user', 'login') ?? '');
    return byBot ? 'a bot wrote the comment' : undefined;
}
/** @param opener The author of the pull request. */
async function answer(command, conversation, opener, { hasArtifacts, log, patience = PATIENCE }) {
    if (command.kind === 'help')
        return { reply: (0,replies/* helpReply */.wc)() };
    if (command.kind === 'near-miss')
        return { reply: (0,replies/* nearMissReply */.t_)(command.advice), reaction: 'confused' };
    const { pull, comment } = conversation;
    const refuse = (...sentences) => ({
        reply: sentences.map(markdown_text/* prose */.CS).join('\n\n'),
        reaction: 'confused',
    });
    const mayAsk = command.kind === 'why' && comment.author === opener;
    if (!mayAsk && !(await pull.mayWrite(comment.author)))
        return refuse(`\`/ripple ${command.kind}\` needs write access to this repository. Ask a maintainer.`);
    await react(conversation, 'eyes');
    if (command.kind === 'why')
        return hasArtifacts
            ? { reply: await answerWhy(conversation, command.selector) }
            : refuse('GitHub Enterprise Server lacks the artifact service that keeps the reasons. Use `ripple why` in a terminal.');
    const { runs, refusals } = await startBuilds(conversation, command, patience);
    if (runs === 0)
        return refuse('Nothing was started.', ...refusals);
    log.note(`The request is recorded, and the pull request's workflow runs again.`);
    return { ...(refusals.length > 0 && refuse(...refusals)), reaction: 'rocket' };
}
/** A reaction is only a courtesy. */
async function react({ pull, comment }, content) {
    await pull.react(comment.id, content).catch((error) => {
        if (!(error instanceof github_connection/* ApiFault */.dW))
            throw error;
    });
}

;// CONCATENATED MODULE: ./src/action/comments/main.ts











/** Runs the step of `mode: comment`, and resolves to its exit status. A refused command is no failure of the step. */
function main() {
    return (0,signals/* untilSignalled */.y)(async (signal) => {
        const { env } = process;
        const log = new action_log/* StepLog */.J((0,secrets/* outputMask */.a)('', env));
        try {
            const given = (0,inputs/* givenIn */.JS)(core/* getInput */.V4);
            const stray = (0,mode/* strayInputs */.Rv)(given, 'comment');
            if (stray !== undefined)
                log.warn(stray);
            const { apiUrl, repository, repositoryUrl } = await (0,job/* readJob */.c)(env);
            await handleComment(await (0,job/* readPayload */.r)(env), {
                connection: { apiUrl, repository, token: given('token'), signal },
                repositoryUrl,
                hasArtifacts: !(0,artifact/* isEnterpriseServer */.vh)(env),
                log,
            });
            return 0;
        }
        catch (thrown) {
            const error = signal.aborted ? signal.reason : thrown;
            log.error(error instanceof github_connection/* ApiFault */.dW
                ? `Ripple cannot answer the comment: ${error.message}`
                : (0,fault/* messageForUser */.SI)(error));
            return (0,fault/* statusOf */.c2)(error);
        }
    });
}


/***/ })

};
