// Octokit is large, so only connect.ts loads this module, in the runs that need it.
import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling, type ThrottlingOptions } from '@octokit/plugin-throttling';
import { ApiFault, UNREADABLE_ANSWER, type Connection } from './connection.js';
import { field, textAt } from './json.js';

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
} as unknown as ThrottlingOptions['write'];

type Octokit = ReturnType<typeof getOctokit>;

export interface Write {
  readonly method: 'POST' | 'PATCH' | 'DELETE';
  /** Below the repository. */
  readonly path: string;
  readonly body?: object;
  /** What the token needs, as a workflow would grant it. */
  readonly permission: string;
}

/** The REST API of one repository. An operation throws an ApiFault, or the reason of the connection's signal. */
export class Api {
  readonly #connection: Connection;
  readonly #octokit: Octokit;
  #nextWriteAt = 0;

  constructor(connection: Connection) {
    const { token, apiUrl, patienceSeconds = PATIENCE_SECONDS } = connection;
    if (token === undefined)
      throw new ApiFault('there is no token. Leave `token` at its default, or set it.');
    if (apiUrl === '') throw new ApiFault('GITHUB_API_URL is not set. Run Ripple as a step of a workflow.');
    const waitOnce = (seconds: number, _options: unknown, _octokit: unknown, retries: number) =>
      retries === 0 && seconds <= patienceSeconds;
    this.#connection = connection;
    this.#octokit = getOctokit(
      token,
      {
        baseUrl: apiUrl,
        // A 429 is left to the throttling plugin, which knows how long to wait.
        retry: { retries: 2, retryAfterBaseValue: 250, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
        throttle: {
          onRateLimit: waitOnce,
          onSecondaryRateLimit: waitOnce,
          write: NO_QUEUE,
          notifications: NO_QUEUE,
        },
      },
      retry,
      throttling,
    );
  }

  /**
   * The items under `key` on all pages. Octokit's own paging takes a 409 or an empty body for the end of the
   * list, and half a list may hide a failure.
   *
   * @param path Below the repository, such as `commits/ID/status`.
   * @param key Undefined if a page is a bare list.
   * @param permission What the token needs, as a workflow would grant it.
   */
  list(path: string, key: string | undefined, permission: string): Promise<unknown[]> {
    return this.#bounded(permission, async (signal) => {
      const items: unknown[] = [];
      for (let page = 1; ; page++) {
        const options = { per_page: PAGE_SIZE, page, request: { signal } };
        const response = await this.#octokit.request(this.#route('GET', path), options);
        const found: unknown = key === undefined ? response.data : field(response.data, key);
        if (!Array.isArray(found)) throw new ApiFault(UNREADABLE_ANSWER);
        items.push(...(found as unknown[]));
        if (!response.headers.link?.includes('rel="next"')) return items;
      }
    });
  }

  get(path: string, permission: string): Promise<unknown> {
    return this.#bounded(permission, (signal) => this.#request('GET', path, { request: { signal } }));
  }

  /** The bytes behind a path that redirects to storage. Undefined if there are more than `most`. */
  download(path: string, most: number, permission: string): Promise<Buffer | undefined> {
    return this.#bounded(permission, async (signal) => {
      const request = { signal, parseSuccessResponseBody: false };
      const stream = (await this.#request('GET', path, { request })) as AsyncIterable<Uint8Array>;
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of stream) {
        if ((size += chunk.length) > most) return undefined;
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    });
  }

  /** Asks the GraphQL API. */
  query(text: string, variables: Record<string, string>, permission: string): Promise<unknown> {
    return this.#bounded(permission, (signal) =>
      this.#octokit.graphql(text, { ...variables, request: { signal } }),
    );
  }

  /** The login under which the token writes. REST tells it only for a person's token. */
  async login(permission: string): Promise<string> {
    const login = textAt(await this.query('query { viewer { login } }', {}, permission), 'viewer', 'login');
    if (login === undefined) throw new ApiFault(UNREADABLE_ANSWER);
    return login;
  }

  /** A write that may be sent twice without harm. */
  async replace(write: Write): Promise<void> {
    await this.#write(write, {});
  }

  /**
   * A write that adds something, and must not add it twice. One that GitHub never answered is not sent again,
   * since it may still be under way.
   *
   * @param lookUp Finds what the write added, after a fault that leaves this open.
   */
  async add(write: Write, lookUp: () => Promise<unknown>): Promise<unknown> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#write(write, { retries: 0 });
      } catch (error) {
        if (!(error instanceof ApiFault) || error.kind === 'denied' || error.kind === 'refused') throw error;
        await this.#pause();
        const added = await lookUp();
        if (added !== undefined) return added;
        if (error.kind === 'unanswered' || tries === CREATE_TRIES) throw error;
      }
    }
  }

  async #write({ method, path, body, permission }: Write, options: { retries?: number }): Promise<unknown> {
    await this.#pause();
    try {
      return await this.#bounded(permission, (signal) =>
        this.#request(method, path, { data: body, request: { ...options, signal } }),
      );
    } finally {
      this.#nextWriteAt = Date.now() + (this.#connection.paceMs ?? PACE_MS);
    }
  }

  async #pause(): Promise<void> {
    const { signal } = this.#connection;
    await sleep(Math.max(0, this.#nextWriteAt - Date.now()), undefined, { signal }).catch(() => {
      signal.throwIfAborted();
    });
  }

  async #request(method: string, path: string, options: Record<string, unknown>): Promise<unknown> {
    return (await this.#octokit.request(this.#route(method, path), options)).data;
  }

  #route(method: string, path: string): string {
    return `${method} /repos/${this.#connection.repository}/${path}`;
  }

  async #bounded<T>(permission: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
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
    } catch (error) {
      signal.throwIfAborted();
      if (controller.signal.aborted)
        throw new ApiFault('GitHub took too long to answer. Run the job again.', 'unanswered');
      throw error instanceof ApiFault ? error : explain(error, permission);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
    }
  }
}

const AS_STATUS: Partial<Record<string, number>> = { FORBIDDEN: 403, NOT_FOUND: 404, RATE_LIMITED: 429 };

/** The error's own words are not passed on, because they may quote the request with its token. */
function explain(error: unknown, permission: string): ApiFault {
  // GraphQL answers with status 200, and a list of errors.
  const errors = field(error, 'errors');
  const type = Array.isArray(errors) ? textAt(errors[0], 'type') : undefined;
  const status =
    field(error, 'response', 'status') ??
    (Array.isArray(errors) ? (AS_STATUS[type ?? ''] ?? 422) : undefined);
  if (typeof status !== 'number')
    return new ApiFault("GitHub cannot be reached. Check the runner's network and proxy.", 'unanswered');
  if (status === 429 || (status === 403 && /rate limit/i.test(textAt(error, 'message') ?? '')))
    return new ApiFault("GitHub's rate limit is used up. Run the job again later.");
  if (status === 401)
    return new ApiFault('GitHub rejects the token. Leave `token` at its default, or set a valid one.');
  if (status === 403 || status === 404)
    return new ApiFault(
      `GitHub denies access. Add \`${permission}\` to the job's \`permissions\`.`,
      'denied',
    );
  if (status === 422)
    return new ApiFault('GitHub rejects the request as invalid or over a limit, with status 422.');
  // A gateway that gives up does not stop the server behind it.
  const kind = status === 502 || status === 504 ? 'unanswered' : status >= 500 ? 'failed' : 'refused';
  return new ApiFault(`GitHub answered with status ${status}. Run the job again.`, kind);
}
