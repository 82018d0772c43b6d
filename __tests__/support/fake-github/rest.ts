import { randomUUID } from 'node:crypto';
import { failure, type Call, type FakeServer, type Reply } from './server.js';

type Level = 'read' | 'write';

/** As under `permissions` in a workflow. */
export type Permissions = Record<string, Level>;

/** What the REST services of one repository share: tokens and their permissions. */
export class Rest {
  readonly #tokens = new Map<string, Permissions>();

  constructor(
    readonly server: FakeServer,
    readonly repository: string,
  ) {}

  token(permissions: Permissions) {
    const token = `fake-${randomUUID()}`;
    this.#tokens.set(token, permissions);
    return token;
  }

  /** @param pattern With a path below the repository, such as `GET commits/{ref}/status`. */
  route(name: string, pattern: string, [scope, level]: [string, Level], handler: (call: Call) => Reply) {
    this.server.route(name, pattern.replace(' ', ` /repos/${this.repository}/`), (call) => {
      const granted = this.#tokens.get(call.headers.authorization?.replace(/^(token|bearer) /i, '') ?? '');
      if (!granted) return failure(401, 'Bad credentials');
      const allowed = granted[scope] === 'write' || granted[scope] === level;
      return allowed ? handler(call) : failure(403, 'Resource not accessible by integration');
    });
  }
}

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
