export const id = 857;
export const ids = [857];
export const modules = {

/***/ 53857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Api: () => (/* binding */ Api)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(49735);
// EXTERNAL MODULE: ./node_modules/bottleneck/light.js
var light = __webpack_require__(63251);
;// CONCATENATED MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
// pkg/dist-src/index.js


// pkg/dist-src/version.js
var VERSION = "0.0.0-development";

// pkg/dist-src/wrap-request.js
var noop = () => Promise.resolve();
function wrapRequest(state, request, options) {
  return state.retryLimiter.schedule(doRequest, state, request, options);
}
async function doRequest(state, request, options) {
  const { pathname } = new URL(options.url, "http://github.test");
  const isAuth = isAuthRequest(options.method, pathname);
  const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
  const isSearch = options.method === "GET" && pathname.startsWith("/search/");
  const isGraphQL = pathname.startsWith("/graphql");
  const retryCount = ~~request.retryCount;
  const jobOptions = retryCount > 0 ? { priority: 0, weight: 0 } : {};
  if (state.clustering) {
    jobOptions.expiration = 1e3 * 60;
  }
  if (isWrite || isGraphQL) {
    await state.write.key(state.id).schedule(jobOptions, noop);
  }
  if (isWrite && state.triggersNotification(pathname)) {
    await state.notifications.key(state.id).schedule(jobOptions, noop);
  }
  if (isSearch) {
    await state.search.key(state.id).schedule(jobOptions, noop);
  }
  const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request, options);
  if (isGraphQL) {
    const res = await req;
    if (res.data.errors != null && res.data.errors.some((error) => error.type === "RATE_LIMITED")) {
      const error = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
        response: res,
        data: res.data
      });
      throw error;
    }
  }
  return req;
}
function isAuthRequest(method, pathname) {
  return method === "PATCH" && // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-a-scoped-access-token
  /^\/applications\/[^/]+\/token\/scoped$/.test(pathname) || method === "POST" && // https://docs.github.com/en/rest/apps/oauth-applications?apiVersion=2022-11-28#reset-a-token
  (/^\/applications\/[^/]+\/token$/.test(pathname) || // https://docs.github.com/en/rest/apps/apps?apiVersion=2022-11-28#create-an-installation-access-token-for-an-app
  /^\/app\/installations\/[^/]+\/access_tokens$/.test(pathname) || // https://docs.github.com/en/apps/oauth-apps/building-oauth-apps/authorizing-oauth-apps
  pathname === "/login/oauth/access_token");
}

// pkg/dist-src/generated/triggers-notification-paths.js
var triggers_notification_paths_default = [
  "/orgs/{org}/invitations",
  "/orgs/{org}/invitations/{invitation_id}",
  "/orgs/{org}/teams/{team_slug}/discussions",
  "/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
  "/repos/{owner}/{repo}/collaborators/{username}",
  "/repos/{owner}/{repo}/commits/{commit_sha}/comments",
  "/repos/{owner}/{repo}/issues",
  "/repos/{owner}/{repo}/issues/{issue_number}/comments",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issue",
  "/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority",
  "/repos/{owner}/{repo}/pulls",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments",
  "/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
  "/repos/{owner}/{repo}/pulls/{pull_number}/merge",
  "/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers",
  "/repos/{owner}/{repo}/pulls/{pull_number}/reviews",
  "/repos/{owner}/{repo}/releases",
  "/teams/{team_id}/discussions",
  "/teams/{team_id}/discussions/{discussion_number}/comments"
];

// pkg/dist-src/route-matcher.js
function routeMatcher(paths) {
  const regexes = paths.map(
    (path) => path.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/")
  );
  const regex2 = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})[^/]*$`;
  return new RegExp(regex2, "i");
}

// pkg/dist-src/index.js
var regex = routeMatcher(triggers_notification_paths_default);
var triggersNotification = regex.test.bind(regex);
var groups = {};
var createGroups = function(Bottleneck, common) {
  groups.global = new Bottleneck.Group({
    id: "octokit-global",
    maxConcurrent: 10,
    ...common
  });
  groups.auth = new Bottleneck.Group({
    id: "octokit-auth",
    maxConcurrent: 1,
    ...common
  });
  groups.search = new Bottleneck.Group({
    id: "octokit-search",
    maxConcurrent: 1,
    minTime: 2e3,
    ...common
  });
  groups.write = new Bottleneck.Group({
    id: "octokit-write",
    maxConcurrent: 1,
    minTime: 1e3,
    ...common
  });
  groups.notifications = new Bottleneck.Group({
    id: "octokit-notifications",
    maxConcurrent: 1,
    minTime: 3e3,
    ...common
  });
};
function throttling(octokit, octokitOptions) {
  const {
    enabled = true,
    Bottleneck = light,
    id = "no-id",
    timeout = 1e3 * 60 * 2,
    // Redis TTL: 2 minutes
    connection
  } = octokitOptions.throttle || {};
  if (!enabled) {
    return {};
  }
  const common = { timeout };
  if (typeof connection !== "undefined") {
    common.connection = connection;
  }
  const state = Object.assign(
    {
      clustering: connection != null,
      triggersNotification,
      fallbackSecondaryRateRetryAfter: 60,
      retryAfterBaseValue: 1e3,
      id
    },
    octokitOptions.throttle
  );
  if (typeof state.onSecondaryRateLimit !== "function" || typeof state.onRateLimit !== "function") {
    throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);
  }
  let initialized = false;
  const initializeBottleneck = () => {
    if (initialized) {
      return;
    }
    initialized = true;
    if (groups.global == null) {
      createGroups(Bottleneck, common);
    }
    state.global = state.global ?? groups.global;
    state.auth = state.auth ?? groups.auth;
    state.search = state.search ?? groups.search;
    state.write = state.write ?? groups.write;
    state.notifications = state.notifications ?? groups.notifications;
    state.retryLimiter = state.retryLimiter ?? new Bottleneck();
    const events = {};
    const emitter = new Bottleneck.Events(events);
    events.on("secondary-limit", state.onSecondaryRateLimit);
    events.on("rate-limit", state.onRateLimit);
    events.on(
      "error",
      (e) => octokit.log.warn("Error in throttling-plugin limit handler", e)
    );
    state.retryLimiter.on("failed", async function(error, info) {
      const [state2, request, options] = info.args;
      const { pathname } = new URL(options.url, "http://github.test");
      const shouldRetryGraphQL = pathname.startsWith("/graphql") && error.status !== 401;
      if (!(shouldRetryGraphQL || error.status === 403 || error.status === 429)) {
        return;
      }
      const retryCount = ~~request.retryCount;
      request.retryCount = retryCount;
      options.request.retryCount = retryCount;
      const { wantRetry, retryAfter = 0 } = await (async function() {
        if (/\bsecondary rate\b/i.test(error.message)) {
          const retryAfter2 = Number(error.response.headers["retry-after"]) || state2.fallbackSecondaryRateRetryAfter;
          const wantRetry2 = await emitter.trigger(
            "secondary-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        if (error.response.headers != null && error.response.headers["x-ratelimit-remaining"] === "0" || (error.response.data?.errors ?? []).some(
          (error2) => error2.type === "RATE_LIMITED"
        )) {
          const rateLimitReset = new Date(
            ~~error.response.headers["x-ratelimit-reset"] * 1e3
          ).getTime();
          const retryAfter2 = Math.max(
            // Add one second so we retry _after_ the reset time
            // https://docs.github.com/en/rest/overview/resources-in-the-rest-api?apiVersion=2022-11-28#exceeding-the-rate-limit
            Math.ceil((rateLimitReset - Date.now()) / 1e3) + 1,
            0
          );
          const wantRetry2 = await emitter.trigger(
            "rate-limit",
            retryAfter2,
            options,
            octokit,
            retryCount
          );
          return { wantRetry: wantRetry2, retryAfter: retryAfter2 };
        }
        return {};
      })();
      if (wantRetry) {
        request.retryCount++;
        return retryAfter * state2.retryAfterBaseValue;
      }
    });
  };
  octokit.hook.wrap("request", (request, options) => {
    initializeBottleneck();
    return wrapRequest(state, request, options);
  });
  return {};
}
throttling.VERSION = VERSION;
throttling.triggersNotification = triggersNotification;


// EXTERNAL MODULE: ./src/github/connection.ts
var github_connection = __webpack_require__(78063);
// EXTERNAL MODULE: ./src/github/json.ts
var json = __webpack_require__(38653);
;// CONCATENATED MODULE: ./src/github/api.ts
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
            throw new github_connection/* ApiFault */.dW('there is no token. Leave `token` at its default, or set it.');
        if (apiUrl === '')
            throw new github_connection/* ApiFault */.dW('GITHUB_API_URL is not set. Run Ripple as a step of a workflow.');
        const waitOnce = (seconds, _options, _octokit, retries) => retries === 0 && seconds <= patienceSeconds;
        this.#connection = connection;
        this.#octokit = (0,github/* getOctokit */.Q)(token, {
            baseUrl: apiUrl,
            // A 429 is left to the throttling plugin, which knows how long to wait.
            retry: { retries: 2, retryAfterBaseValue: 250, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
            throttle: {
                onRateLimit: waitOnce,
                onSecondaryRateLimit: waitOnce,
                write: NO_QUEUE,
                notifications: NO_QUEUE,
            },
        }, dist_bundle/* retry */.L, throttling);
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
                const found = key === undefined ? response.data : (0,json/* field */.ZZ)(response.data, key);
                if (!Array.isArray(found))
                    throw new github_connection/* ApiFault */.dW(github_connection/* UNREADABLE_ANSWER */.RY);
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
        const login = (0,json/* textAt */.$6)(await this.query('query { viewer { login } }', {}, permission), 'viewer', 'login');
        if (login === undefined)
            throw new github_connection/* ApiFault */.dW(github_connection/* UNREADABLE_ANSWER */.RY);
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
                if (!(error instanceof github_connection/* ApiFault */.dW) || error.kind === 'denied' || error.kind === 'refused')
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
        await (0,promises_.setTimeout)(Math.max(0, this.#nextWriteAt - Date.now()), undefined, { signal }).catch(() => {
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
                throw new github_connection/* ApiFault */.dW('GitHub took too long to answer. Run the job again.', 'unanswered');
            throw error instanceof github_connection/* ApiFault */.dW ? error : explain(error, permission);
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
    const errors = (0,json/* field */.ZZ)(error, 'errors');
    const type = Array.isArray(errors) ? (0,json/* textAt */.$6)(errors[0], 'type') : undefined;
    const status = (0,json/* field */.ZZ)(error, 'response', 'status') ??
        (Array.isArray(errors) ? (AS_STATUS[type ?? ''] ?? 422) : undefined);
    if (typeof status !== 'number')
        return new github_connection/* ApiFault */.dW("GitHub cannot be reached. Check the runner's network and proxy.", 'unanswered');
    if (status === 429 || (status === 403 && /rate limit/i.test((0,json/* textAt */.$6)(error, 'message') ?? '')))
        return new github_connection/* ApiFault */.dW("GitHub's rate limit is used up. Run the job again later.");
    if (status === 401)
        return new github_connection/* ApiFault */.dW('GitHub rejects the token. Leave `token` at its default, or set a valid one.');
    if (status === 403 || status === 404)
        return new github_connection/* ApiFault */.dW(`GitHub denies access. Add \`${permission}\` to the job's \`permissions\`.`, 'denied');
    if (status === 422)
        return new github_connection/* ApiFault */.dW('GitHub rejects the request as invalid or over a limit, with status 422.');
    // A gateway that gives up does not stop the server behind it.
    const kind = status === 502 || status === 504 ? 'unanswered' : status >= 500 ? 'failed' : 'refused';
    return new github_connection/* ApiFault */.dW(`GitHub answered with status ${status}. Run the job again.`, kind);
}


/***/ })

};
