export const id = 943;
export const ids = [943];
export const modules = {

/***/ 8943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Api: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1758);
/* harmony import */ var _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9735);
/* harmony import */ var _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6856);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8063);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8653);
// Octokit is large, so only connect.ts loads this module, in the runs that need it.






const TIMEOUT_MS = 20_000;
const PAGE_SIZE = 100;
/** A rate limit that lasts longer costs more than it can save. */
const PATIENCE_SECONDS = 5;
/** What GitHub asks for between writes. */
const PACE_MS = 1000;
const CREATE_TRIES = 3;
/** Takes the place of the plugin's queues for writes, whose waits can be neither set nor aborted. */
const NO_QUEUE = {
    key: () => ({ schedule: () => Promise.resolve() }),
};
/** The REST API of one repository. An operation throws an ApiFault, or the reason of the connection's signal. */
class Api {
    #connection;
    #octokit;
    #nextWriteAt = 0;
    constructor(connection) {
        const { token, apiUrl, patienceSeconds = PATIENCE_SECONDS } = connection;
        if (token === undefined)
            throw new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW('there is no token. Leave `token` at its default, or set it.');
        if (apiUrl === '')
            throw new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW('GITHUB_API_URL is not set. Run Ripple as a step of a workflow.');
        const waitOnce = (seconds, _options, _octokit, retries) => retries === 0 && seconds <= patienceSeconds;
        this.#connection = connection;
        this.#octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, {
            baseUrl: apiUrl,
            // A 429 is left to the throttling plugin, which knows how long to wait.
            retry: { retries: 2, retryAfterBaseValue: 250, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
            throttle: {
                onRateLimit: waitOnce,
                onSecondaryRateLimit: waitOnce,
                write: NO_QUEUE,
                notifications: NO_QUEUE,
            },
        }, _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_3__/* .retry */ .L, _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_4__/* .throttling */ .A);
    }
    /**
     * The items under `key` on all pages. Octokit's own paging takes a 409 or an empty body for the end of the
     * list, and half a list may hide a failure.
     *
     * @param path Below the repository, such as `commits/ID/status`.
     * @param key Undefined if a page is a bare list.
     * @param permission What the token needs, as a workflow would grant it.
     */
    list(path, key, permission) {
        return this.#bounded(permission, async (signal) => {
            const items = [];
            for (let page = 1;; page++) {
                const options = { per_page: PAGE_SIZE, page, request: { signal } };
                const response = await this.#octokit.request(this.#route('GET', path), options);
                const found = key === undefined ? response.data : (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .ZZ)(response.data, key);
                if (!Array.isArray(found))
                    throw new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW(_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .UNREADABLE_ANSWER */ .RY);
                items.push(...found);
                if (!response.headers.link?.includes('rel="next"'))
                    return items;
            }
        });
    }
    get(path, permission) {
        return this.#bounded(permission, (signal) => this.#request('GET', path, { request: { signal } }));
    }
    /** The bytes behind a path that redirects to storage. Undefined if there are more than `most`. */
    download(path, most, permission) {
        return this.#bounded(permission, async (signal) => {
            const request = { signal, parseSuccessResponseBody: false };
            const stream = (await this.#request('GET', path, { request }));
            const chunks = [];
            let size = 0;
            for await (const chunk of stream) {
                if ((size += chunk.length) > most)
                    return undefined;
                chunks.push(chunk);
            }
            return Buffer.concat(chunks);
        });
    }
    /** Asks the GraphQL API. */
    query(text, variables, permission) {
        return this.#bounded(permission, (signal) => this.#octokit.graphql(text, { ...variables, request: { signal } }));
    }
    /** The login under which the token writes. REST tells it only for a person's token. */
    async login(permission) {
        const login = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(await this.query('query { viewer { login } }', {}, permission), 'viewer', 'login');
        if (login === undefined)
            throw new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW(_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .UNREADABLE_ANSWER */ .RY);
        return login;
    }
    /** A write that may be sent twice without harm. */
    async replace(write) {
        await this.#write(write, {});
    }
    /**
     * A write that adds something, and must not add it twice. One that GitHub never answered is not sent again,
     * since it may still be under way.
     *
     * @param lookUp Finds what the write added, after a fault that leaves this open.
     */
    async add(write, lookUp) {
        for (let tries = 1;; tries++) {
            try {
                return await this.#write(write, { retries: 0 });
            }
            catch (error) {
                if (!(error instanceof _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW) || error.kind === 'denied' || error.kind === 'refused')
                    throw error;
                await this.#pause();
                const added = await lookUp();
                if (added !== undefined)
                    return added;
                if (error.kind === 'unanswered' || tries === CREATE_TRIES)
                    throw error;
            }
        }
    }
    async #write({ method, path, body, permission }, options) {
        await this.#pause();
        try {
            return await this.#bounded(permission, (signal) => this.#request(method, path, { data: body, request: { ...options, signal } }));
        }
        finally {
            this.#nextWriteAt = Date.now() + (this.#connection.paceMs ?? PACE_MS);
        }
    }
    async #pause() {
        const { signal } = this.#connection;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(0, this.#nextWriteAt - Date.now()), undefined, { signal }).catch(() => {
            signal.throwIfAborted();
        });
    }
    async #request(method, path, options) {
        return (await this.#octokit.request(this.#route(method, path), options)).data;
    }
    #route(method, path) {
        return `${method} /repos/${this.#connection.repository}/${path}`;
    }
    async #bounded(permission, work) {
        const { signal, timeoutMs = TIMEOUT_MS } = this.#connection;
        signal.throwIfAborted();
        // Aborted without a reason, because Octokit retries after any other error than an AbortError.
        const controller = new AbortController();
        const stop = () => {
            controller.abort();
        };
        const timer = setTimeout(stop, timeoutMs);
        signal.addEventListener('abort', stop);
        try {
            return await work(controller.signal);
        }
        catch (error) {
            signal.throwIfAborted();
            if (controller.signal.aborted)
                throw new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW('GitHub took too long to answer. Run the job again.', 'unanswered');
            throw error instanceof _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW ? error : explain(error, permission);
        }
        finally {
            clearTimeout(timer);
            signal.removeEventListener('abort', stop);
        }
    }
}
const AS_STATUS = { FORBIDDEN: 403, NOT_FOUND: 404, RATE_LIMITED: 429 };
/** The error's own words are not passed on, because they may quote the request with its token. */
function explain(error, permission) {
    // GraphQL answers with status 200, and a list of errors.
    const errors = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .ZZ)(error, 'errors');
    const type = Array.isArray(errors) ? (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(errors[0], 'type') : undefined;
    const status = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .ZZ)(error, 'response', 'status') ??
        (Array.isArray(errors) ? (AS_STATUS[type ?? ''] ?? 422) : undefined);
    if (typeof status !== 'number')
        return new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW("GitHub cannot be reached. Check the runner's network and proxy.", 'unanswered');
    if (status === 429 || (status === 403 && /rate limit/i.test((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$6)(error, 'message') ?? '')))
        return new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW("GitHub's rate limit is used up. Run the job again later.");
    if (status === 401)
        return new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW('GitHub rejects the token. Leave `token` at its default, or set a valid one.');
    if (status === 403 || status === 404)
        return new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW(`GitHub denies access. Add \`${permission}\` to the job's \`permissions\`.`, 'denied');
    if (status === 422)
        return new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW('GitHub rejects the request as invalid or over a limit, with status 422.');
    // A gateway that gives up does not stop the server behind it.
    const kind = status === 502 || status === 504 ? 'unanswered' : status >= 500 ? 'failed' : 'refused';
    return new _connection_js__WEBPACK_IMPORTED_MODULE_2__/* .ApiFault */ .dW(`GitHub answered with status ${status}. Run the job again.`, kind);
}


/***/ })

};
