export const id = 718;
export const ids = [718];
export const modules = {

/***/ 45461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ readJob),
/* harmony export */   r: () => (/* binding */ readPayload)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _github_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38653);




async function readJob(env) {
    const [, repository, path] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/.exec(env.GITHUB_WORKFLOW_REF ?? '') ?? [];
    return {
        event: eventOf(env.GITHUB_EVENT_NAME ?? '', await readPayload(env)),
        id: env.GITHUB_JOB ?? '',
        runId: env.GITHUB_RUN_ID ?? '',
        attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
        startedBy: env.GITHUB_TRIGGERING_ACTOR ?? '',
        apiUrl: env.GITHUB_API_URL ?? '',
        repository: env.GITHUB_REPOSITORY ?? '',
        repositoryUrl: `${env.GITHUB_SERVER_URL ?? 'https://github.com'}/${env.GITHUB_REPOSITORY ?? ''}`,
        ref: env.GITHUB_REF ?? '',
        sha: env.GITHUB_SHA ?? '',
        workflow: repository && path ? { repository, path } : undefined,
        workflowName: env.GITHUB_WORKFLOW ?? '',
        workspace: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(env.GITHUB_WORKSPACE ?? '.'),
        stateFolder: env.RUNNER_TOOL_CACHE || env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),
        tempFolder: env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),
    };
}
/** Undefined if it cannot be read. There is then no base, which only costs time. */
async function readPayload(env) {
    return (0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(env.GITHUB_EVENT_PATH ?? '', 'utf8').catch(() => ''));
}
function eventOf(name, payload) {
    const number = (0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(payload, 'pull_request', 'number') ?? (0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(payload, 'issue', 'number');
    const commitAt = (side) => {
        const id = (0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(payload, 'merge_group', `${side}_sha`) ?? (0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(payload, 'pull_request', side, 'sha');
        return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(id ?? '') ? id : undefined;
    };
    const refOf = (branch) => (branch ? `refs/heads/${branch}` : undefined);
    return {
        name,
        number: typeof number === 'number' ? number : undefined,
        baseSha: commitAt('base'),
        headSha: commitAt('head'),
        baseRef: (0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(payload, 'merge_group', 'base_ref') ?? refOf((0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(payload, 'pull_request', 'base', 'ref')),
        defaultRef: refOf((0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(payload, 'repository', 'default_branch')),
        source: (0,_github_json_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(payload, 'pull_request', 'head', 'repo', 'full_name'),
    };
}


/***/ }),

/***/ 58592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ StepLog)
/* harmony export */ });
/* unused harmony export inert */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _render_clip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91508);



/**
 * Breaks up the two forms of workflow command: `::` at the start of a line, and `##[` anywhere. Invisible
 * characters go first, since a reader that ignores them would see a command where this function sees none.
 */
function inert(text) {
    return (0,_render_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)((0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text))
        .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
        .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
        .replaceAll('##[', '## [');
}
/** The runner drops further annotations of a level, and cuts longer messages. */
const MOST_PER_LEVEL = 10;
const LONGEST_MESSAGE = 4000;
const COMMANDS = { failure: _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3, warning: _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e, notice: _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .notice */ .lm };
const REPEATED_LINES = 30;
const LONGEST_REPEATED_LINE = 1000;
/** How long a heading waits for output, which decides whether it starts a group. */
const HEADING_WAIT_MS = 250;
const NO_TASK = 'Output of Gradle';
/**
 * The step's log. Each task's output is folded, and since groups cannot nest, stages and notes stand between
 * them. Any text may quote the build, so all of it is masked and made inert.
 */
class StepLog {
    #mask;
    /** Whose output arrives. Undefined while output is shown unfolded. */
    #heading = NO_TASK;
    #waiting;
    #inGroup = false;
    /** The last folded lines, by heading. */
    #folded = new Map();
    #annotated = { failure: 0, warning: 0, notice: 0 };
    constructor(mask = (text) => text) {
        this.#mask = mask;
    }
    stage(text) {
        this.note(`▸ ${text}`);
        this.#heading = NO_TASK;
        this.#folded.clear();
    }
    note(text) {
        this.#settle();
        _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(this.#safe(text));
    }
    task(heading) {
        const failed = /^(.*) FAILED$/.exec(heading)?.[1];
        if (failed === undefined) {
            this.#settle();
            this.#heading = heading;
            this.#waiting = setTimeout(() => {
                this.#settle();
            }, HEADING_WAIT_MS);
            return;
        }
        this.note(heading);
        this.#heading = undefined;
        // That a task fails is known only once its output has been folded.
        for (const line of this.#folded.get(failed) ?? [])
            _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(line);
        this.#folded.delete(failed);
    }
    output(line) {
        // Gradle's closing account has no heading, and belongs to no task.
        if (line.startsWith('FAILURE: Build ')) {
            this.#settle();
            this.#heading = undefined;
        }
        const text = this.#safe(line);
        if (this.#heading !== undefined)
            this.#fold(this.#heading, text);
        _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(text);
    }
    warn(text) {
        this.#command('warning', text);
    }
    error(text) {
        this.#command('failure', text);
    }
    /** Annotates as many as the runner takes, and leaves room for a last error and warning of the step's own. */
    annotate(annotations) {
        for (const { level, path, line, column, title, message } of annotations) {
            if (this.#annotated[level] >= MOST_PER_LEVEL - 1)
                continue;
            this.#command(level, message || title, {
                title: this.#safe(title),
                file: path,
                startLine: line,
                endLine: line,
                startColumn: column,
            });
        }
    }
    #command(level, text, properties) {
        this.#settle();
        this.#annotated[level]++;
        COMMANDS[level]((0,_render_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .clipBytes */ .Wp)(this.#safe(text), LONGEST_MESSAGE), properties);
    }
    #fold(heading, text) {
        clearTimeout(this.#waiting);
        this.#waiting = undefined;
        if (!this.#inGroup)
            _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .startGroup */ .Oh(this.#safe(heading));
        this.#inGroup = true;
        const last = this.#folded.get(heading) ?? [];
        this.#folded.set(heading, last);
        if (last.push((0,_render_clip_js__WEBPACK_IMPORTED_MODULE_2__/* .clipBytes */ .Wp)(text, LONGEST_REPEATED_LINE)) > REPEATED_LINES)
            last.shift();
    }
    /** Ends the open group, or prints the heading that no output has followed. */
    #settle() {
        if (this.#inGroup)
            _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .endGroup */ .N4();
        if (this.#waiting && this.#heading !== undefined)
            _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq(this.#safe(this.#heading));
        clearTimeout(this.#waiting);
        this.#waiting = undefined;
        this.#inGroup = false;
    }
    #safe(text) {
        return inert(this.#mask(text));
    }
}


/***/ }),

/***/ 27718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   handOver: () => (/* binding */ handOver),
/* harmony export */   post: () => (/* binding */ post)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _github_check_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35867);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45461);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58592);
// The runner starts this after the job's other steps, even if it had to kill ours.





const STATE = 'check';
/** This is the last chance, so a secondary rate limit is waited out. */
const PATIENCE = { patienceSeconds: 60, timeoutMs: 75_000 };
function handOver(handover) {
    try {
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)(STATE, handover ?? '');
    }
    catch {
        // Only the fallback is lost, and the build has no part in that.
    }
}
/** Completes a check that the step has left open. It never fails the job. */
async function post() {
    const state = (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)(STATE);
    if (state === '')
        return;
    try {
        const { address, result } = JSON.parse(state);
        const { apiUrl, repository } = await (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .readJob */ .c)(process.env);
        const { Api } = await Promise.all(/* import() */[__webpack_require__.e(913), __webpack_require__.e(857)]).then(__webpack_require__.bind(__webpack_require__, 53857));
        const token = (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)('token') || undefined;
        const api = new Api({ apiUrl, repository, token, signal: new AbortController().signal, ...PATIENCE });
        await new _github_check_run_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckRun */ .E(api, address).completeIfOpen(result);
    }
    catch (error) {
        new _log_js__WEBPACK_IMPORTED_MODULE_3__/* .StepLog */ .J().note(`Ripple cannot complete its check: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 35867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ CheckRun)
/* harmony export */ });
/* harmony import */ var _render_clip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91508);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78063);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38653);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71679);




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
        if ((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(found, 'status') !== 'completed')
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
                const count = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(run, 'output', 'annotations_count');
                if (typeof count !== 'number')
                    throw new _connection_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiFault */ .d("GitHub's answer cannot be read. Run the job again.");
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
        return runs.find((run) => (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(run, 'external_id') === externalId);
    }
}
function idOf(run) {
    const id = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(run, 'id');
    if (typeof id !== 'number')
        throw new _connection_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiFault */ .d("GitHub's answer cannot be read. Run the job again.", 'failed');
    return id;
}
function outputOf({ title, summary }) {
    return { title: (0,_render_clip_js__WEBPACK_IMPORTED_MODULE_0__/* .clipBytes */ .Wp)(title, MOST_TITLE_BYTES), summary: (0,_render_clip_js__WEBPACK_IMPORTED_MODULE_0__/* .clipBytes */ .Wp)(summary, _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MOST_BODY_BYTES */ .h) };
}
function annotationOf({ path, line, column, level, title, message, details }) {
    const start = Math.max(1, line);
    return {
        path,
        start_line: start,
        end_line: start,
        ...(column !== undefined && column > 0 && { start_column: column, end_column: column }),
        annotation_level: level,
        title: (0,_render_clip_js__WEBPACK_IMPORTED_MODULE_0__/* .clipBytes */ .Wp)(title, MOST_TITLE_BYTES),
        message: (0,_render_clip_js__WEBPACK_IMPORTED_MODULE_0__/* .clipBytes */ .Wp)(message.trim() === '' ? title : message, MOST_TEXT_BYTES),
        ...(details ? { raw_details: (0,_render_clip_js__WEBPACK_IMPORTED_MODULE_0__/* .clipBytes */ .Wp)(details, MOST_TEXT_BYTES) } : {}),
    };
}


/***/ }),

/***/ 78063:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ApiFault)
/* harmony export */ });
/** The API gave no usable answer. The message follows a colon, and gives the cause and the fix. */
class ApiFault extends Error {
    kind;
    constructor(message, kind = 'refused') {
        super(message);
        this.kind = kind;
    }
}


/***/ }),

/***/ 38653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   gT: () => (/* binding */ listAt),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   tk: () => (/* binding */ numberAt)
/* harmony export */ });
// Reads parsed JSON or YAML without trusting its shape.
function field(value, ...path) {
    return path.reduce((at, key) => (typeof at === 'object' && at !== null ? at[key] : undefined), value);
}
function numberAt(value, ...path) {
    const found = field(value, ...path);
    return typeof found === 'number' ? found : undefined;
}
/** Empty if there is no list. */
function listAt(value, ...path) {
    const found = field(value, ...path);
    return Array.isArray(found) ? found : [];
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function textAt(value, ...path) {
    const found = field(value, ...path);
    return typeof found === 'string' ? found : undefined;
}


/***/ }),

/***/ 71679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ MOST_BODY_BYTES)
/* harmony export */ });
/** Of a check's summary, and within what a comment may hold. */
const MOST_BODY_BYTES = 65_535;


/***/ }),

/***/ 91508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   UV: () => (/* binding */ firstLines),
/* harmony export */   Wp: () => (/* binding */ clipBytes),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
const ELLIPSIS = '…';
const encoder = new TextEncoder();
/** Control characters in names and messages must not steer the terminal. */
function printable(text) {
    return text.replace(/[^\P{Cc}\n\t]/gu, '');
}
function bytesOf(text) {
    return encoder.encode(text).length;
}
/** At most this many UTF-16 units, cut between characters. */
function clip(text, most) {
    return text.length > most ? text.slice(0, most - 1).replace(/\p{Surrogate}$/u, '') + ELLIPSIS : text;
}
/** At most this many bytes of UTF-8, cut between characters. */
function clipBytes(text, most) {
    if (bytesOf(text) <= most)
        return text;
    const room = most - bytesOf(ELLIPSIS);
    return room < 0 ? '' : text.slice(0, encoder.encodeInto(text, new Uint8Array(room)).read) + ELLIPSIS;
}
function firstLines(text, most, width) {
    const lines = text.trimEnd().split('\n');
    return [
        ...lines.slice(0, most).map((line) => clip(line, width)),
        ...(lines.length > most ? [ELLIPSIS] : []),
    ];
}


/***/ })

};
