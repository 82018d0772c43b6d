import { randomUUID } from 'node:crypto';
import { failure, type Call, type FakeServer, type Reply } from './server.js';

type Level = 'read' | 'write';

/** As under `permissions` in a workflow. */
export type Permissions = Record<string, Level>;

/** What the REST services of one repository share: tokens and their permissions. */
export class Rest {
  /** Requests in an hour, and writes in a minute. */
  limits = { requests: 1000, writes: 80 };
  /** Comments, by their id in GraphQL. */
  readonly nodes = new Map<string, { lastEditedAt: string | null }>();
  readonly #tokens = new Map<string, { permissions: Permissions; login: string }>();

  constructor(
    readonly server: FakeServer,
    readonly repository: string,
  ) {
    server.route('graphql', 'POST /graphql', (call) => {
      const login = this.loginOf(call);
      if (!login) return failure(401, 'Bad credentials');
      const { query, variables } = jsonOf(call);
      if (
        /^query\(\$id: ID!\) { node\(id: \$id\) { \.\.\. on IssueComment { lastEditedAt } } }$/.test(query)
      ) {
        const node = this.#holderOf(call).permissions['pull-requests'] && this.nodes.get(variables.id);
        return {
          body: node
            ? { data: { node: { lastEditedAt: node.lastEditedAt } } }
            : {
                data: { node: null },
                errors: [{ type: 'NOT_FOUND', message: 'Could not resolve to a node' }],
              },
        };
      }
      const known = /^query\s*{\s*viewer\s*{\s*login\s*}\s*}$/.test(query);
      return { body: known ? { data: { viewer: { login } } } : { errors: [{ message: 'Unknown query' }] } };
    });
  }

  token(permissions: Permissions, login = 'github-actions[bot]') {
    const token = `fake-${randomUUID()}`;
    this.#tokens.set(token, { permissions, login });
    return token;
  }

  loginOf(call: Call) {
    return this.#holderOf(call)?.login;
  }

  /** @param pattern With a path below the repository, such as `GET commits/{ref}/status`. */
  route(name: string, pattern: string, [scope, level]: [string, Level], handler: (call: Call) => Reply) {
    this.server.route(name, pattern.replace(' ', ` /repos/${this.repository}/`), (call) => {
      const granted = this.#holderOf(call)?.permissions;
      if (!granted) return failure(401, 'Bad credentials');
      const allowed = granted[scope] === 'write' || granted[scope] === level || scope === 'metadata';
      if (!allowed) return failure(403, 'Resource not accessible by integration');
      return this.#overLimit() ?? handler(call);
    });
  }

  #holderOf({ headers }: Call) {
    return this.#tokens.get(headers.authorization?.replace(/^(token|bearer) /i, '') ?? '');
  }

  /** Both limits count the calls since the server's last reset. */
  #overLimit() {
    const calls = this.server.calls.filter(({ url }) => url.pathname.startsWith('/repos/'));
    if (calls.length > this.limits.requests) {
      const reset = String(Math.floor(Date.now() / 1000) + 3600);
      const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
      return failure(403, 'API rate limit exceeded for installation', headers);
    }
    const writes = calls.filter(({ method }) => method !== 'GET');
    return calls.at(-1)?.method !== 'GET' && writes.length > this.limits.writes
      ? failure(403, 'You have exceeded a secondary rate limit', { 'retry-after': '60' })
      : undefined;
  }
}

/** As GitHub writes it: to the second. */
export const timeOf = (ms: number) => new Date(ms).toISOString().replace(/\.\d+/, '');
export const jsonOf = ({ body }: Call) => JSON.parse(body.toString());
export const bytesOf = (text: string | undefined) => Buffer.byteLength(text ?? '');

/** The page that a call asks for, with a Link header. */
export function paged<T>({ url }: Call, items: readonly T[], bodyOf: (page: T[]) => unknown): Reply {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const page = Number(url.searchParams.get('page') ?? 1);
  const last = Math.ceil(items.length / size);
  const pages = {
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  };
  const links = Object.entries(pages).map(([relation, number]) => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target}>; rel="${relation}"`;
  });
  return {
    headers: links.length > 0 ? { link: links.join(', ') } : {},
    body: bodyOf(items.slice((page - 1) * size, page * size)),
  };
}
