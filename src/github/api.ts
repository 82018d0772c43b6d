// Octokit is large, so this module is loaded with import(), by the runs that need it.
import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { ApiFault, type Connection } from './connection.js';
import { field, textAt } from './json.js';

const TIMEOUT_MS = 20_000;
const PAGE_SIZE = 100;
/** A rate limit that lasts longer costs more than it can save. */
const LONGEST_WAIT_SECONDS = 5;

type Octokit = ReturnType<typeof getOctokit>;

/** The REST API of one repository. An operation throws an ApiFault, or the reason of the connection's signal. */
export class Api {
  readonly #connection: Connection;
  readonly #octokit: Octokit;

  constructor(connection: Connection) {
    const { token, apiUrl } = connection;
    if (token === undefined)
      throw new ApiFault('there is no token. Leave `token` at its default, or set it.');
    if (apiUrl === '') throw new ApiFault('GITHUB_API_URL is not set. Run Ripple as a step of a workflow.');
    const waitOnce = (seconds: number, _options: unknown, _octokit: unknown, retries: number) =>
      retries === 0 && seconds <= LONGEST_WAIT_SECONDS;
    this.#connection = connection;
    this.#octokit = getOctokit(
      token,
      {
        baseUrl: apiUrl,
        // A 429 is left to the throttling plugin, which knows how long to wait.
        retry: { retries: 2, retryAfterBaseValue: 250, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
        throttle: { onRateLimit: waitOnce, onSecondaryRateLimit: waitOnce },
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
   * @param permission What the token needs, as a workflow would grant it.
   */
  list(path: string, key: string, permission: string): Promise<unknown[]> {
    const route = `GET /repos/${this.#connection.repository}/${path}`;
    return this.#bounded(permission, async (signal) => {
      const items: unknown[] = [];
      for (let page = 1; ; page++) {
        const response = await this.#octokit.request(route, {
          per_page: PAGE_SIZE,
          page,
          request: { signal },
        });
        const found = field(response.data, key);
        if (!Array.isArray(found)) throw new ApiFault("GitHub's answer cannot be read. Run the job again.");
        items.push(...(found as unknown[]));
        if (!response.headers.link?.includes('rel="next"')) return items;
      }
    });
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
      if (controller.signal.aborted) throw new ApiFault('GitHub took too long to answer. Run the job again.');
      throw error instanceof ApiFault ? error : new ApiFault(explain(error, permission));
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
    }
  }
}

/** The error's own words are not passed on, because they may quote the request with its token. */
function explain(error: unknown, permission: string): string {
  const status = field(error, 'response', 'status');
  if (typeof status !== 'number') return "GitHub cannot be reached. Check the runner's network and proxy.";
  if (status === 429 || (status === 403 && /rate limit/i.test(textAt(error, 'message') ?? '')))
    return "GitHub's rate limit is used up. Run the job again later.";
  if (status === 401) return 'GitHub rejects the token. Leave `token` at its default, or set a valid one.';
  if (status === 403 || status === 404)
    return `GitHub denies access. Add \`${permission}\` to the job's \`permissions\`.`;
  return `GitHub answered with status ${status}. Run the job again.`;
}
