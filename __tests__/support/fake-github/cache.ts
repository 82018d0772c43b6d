// The Actions cache service, in both of its protocols.
import { failure, type Call, type FakeServer, type Reply } from './server.js';

const TWIRP = 'POST /twirp/github.actions.results.api.v1.CacheService';
const REST = '/_apis/artifactcache';
const DENIED = 'cache write denied: the token is read-only';
const TAKEN = 'Cache already exists.';

export interface CacheEntry {
  readonly id: number;
  readonly ref: string;
  readonly key: string;
  readonly version: string;
  data: Buffer;
}

interface Grant {
  /** The refs that a job reads, in order. It writes to the first. */
  readonly refs: readonly string[];
  readonly readOnly: boolean;
}

export interface CacheJob {
  readonly protocol?: 'v1' | 'v2';
  readonly base?: string;
  readonly readOnly?: boolean;
  /** The job's runtime token, if another service has issued one. */
  readonly token?: string;
}

/** Its routes are cache.lookup, .download, .reserve, .upload and .commit, whatever the protocol. */
export class FakeCache {
  /** Oldest first. */
  entries: CacheEntry[] = [];
  readonly #reserved: CacheEntry[] = [];
  readonly #grants = new Map<string, Grant>();
  readonly #server: FakeServer;

  constructor(server: FakeServer) {
    this.#server = server;
    server.route('cache.download', 'GET /blobs/cache/{id}', ({ params }) => {
      const data = this.entries.find(({ id }) => id === Number(params.id))?.data;
      return data
        ? { body: data, headers: { 'content-length': String(data.length) } }
        : failure(404, 'Not Found');
    });
    this.#serveV1();
    this.#serveV2();
  }

  /** The variables of a job on a ref. It also reads its base branch and main. */
  environment(
    ref: string,
    {
      protocol = 'v2',
      base,
      readOnly = false,
      token = `fake-runtime-token-${this.#grants.size}`,
    }: CacheJob = {},
  ) {
    const { url } = this.#server;
    this.#grants.set(`Bearer ${token}`, { refs: [ref, base ?? ref, 'refs/heads/main'], readOnly });
    return {
      ACTIONS_RUNTIME_TOKEN: token,
      ACTIONS_CACHE_URL: `${url}/`,
      ACTIONS_RESULTS_URL: `${url}/`,
      ACTIONS_CACHE_SERVICE_V2: protocol === 'v2' ? 'true' : '',
      // The toolkit takes any other host for an Enterprise Server, which has only the first protocol.
      GITHUB_SERVER_URL: protocol === 'v2' ? url.replace('127.0.0.1', 'github.localhost') : url,
    };
  }

  clear() {
    this.entries = [];
    this.#reserved.length = 0;
  }

  #serveV1() {
    this.#route('cache.lookup', `GET ${REST}/cache`, ({ url: { searchParams } }, grant) => {
      const keys = searchParams.get('keys')?.split(',') ?? [];
      const entry = this.#match(grant, keys, searchParams.get('version') ?? '');
      if (!entry) return { status: 204 };
      return { body: { cacheKey: entry.key, scope: entry.ref, archiveLocation: this.#urlOf(entry) } };
    });
    this.#route('cache.reserve', `POST ${REST}/caches`, (call, grant) => {
      if (grant.readOnly) return failure(403, DENIED);
      const entry = this.#reserve(grant, jsonOf(call));
      return entry ? { status: 201, body: { cacheId: entry.id } } : failure(409, TAKEN);
    });
    this.#route('cache.upload', `PATCH ${REST}/caches/{id}`, ({ params, headers, body }) => {
      const entry = this.#reserved[Number(params.id) - 1];
      if (!entry) return failure(404, 'Not Found');
      const start = Number(/\d+/.exec(headers['content-range'] ?? '')?.[0]);
      entry.data = Buffer.concat([entry.data], Math.max(entry.data.length, start + body.length));
      body.copy(entry.data, start);
      return { status: 204 };
    });
    this.#route('cache.commit', `POST ${REST}/caches/{id}`, (call) =>
      this.#commit(this.#reserved[Number(call.params.id) - 1], jsonOf(call).size)
        ? { status: 204 }
        : failure(400, 'Wrong size'),
    );
  }

  #serveV2() {
    this.#route('cache.lookup', `${TWIRP}/GetCacheEntryDownloadURL`, (call, grant) => {
      const { key, restore_keys = [], version } = jsonOf(call);
      const entry = this.#match(grant, [key, ...restore_keys], version);
      return {
        body: entry
          ? { ok: true, signed_download_url: this.#urlOf(entry), matched_key: entry.key }
          : { ok: false },
      };
    });
    this.#route('cache.reserve', `${TWIRP}/CreateCacheEntry`, (call, grant) => {
      if (grant.readOnly) return { body: { ok: false, message: DENIED } };
      const entry = this.#reserve(grant, jsonOf(call));
      return entry
        ? { body: { ok: true, signed_upload_url: this.#urlOf(entry) } }
        : { status: 409, body: { code: 'already_exists', msg: TAKEN } };
    });
    this.#server.route('cache.upload', 'PUT /blobs/cache/{id}', ({ params, body }) => {
      const entry = this.#reserved[Number(params.id) - 1];
      if (!entry) return failure(404, 'Not Found');
      entry.data = body;
      return { status: 201 };
    });
    this.#route('cache.commit', `${TWIRP}/FinalizeCacheEntryUpload`, (call, grant) => {
      const body = jsonOf(call);
      const entry = this.#reservation(grant, body);
      return { body: { ok: this.#commit(entry, Number(body.size_bytes)), entry_id: String(entry?.id ?? 0) } };
    });
  }

  #route(name: string, pattern: string, handler: (call: Call, grant: Grant) => Reply) {
    this.#server.route(name, pattern, (call) => {
      const grant = this.#grants.get(call.headers.authorization ?? '');
      return grant ? handler(call, grant) : failure(401, 'Bad credentials');
    });
  }

  /** All keys on one ref before the next ref, so a loose match nearby beats an exact one further off. */
  #match({ refs }: Grant, keys: readonly string[], version: string) {
    for (const ref of refs) {
      const visible = this.entries.filter((entry) => entry.ref === ref && entry.version === version);
      for (const key of keys) {
        const entry =
          visible.find((each) => each.key === key) ?? visible.findLast((each) => each.key.startsWith(key));
        if (entry) return entry;
      }
    }
    return undefined;
  }

  #reservation({ refs }: Grant, { key, version }: Body) {
    return this.#reserved.find(
      (entry) => entry.ref === refs[0] && entry.key === key && entry.version === version,
    );
  }

  #reserve(grant: Grant, body: Body) {
    if (this.#reservation(grant, body)) return undefined;
    const { key, version } = body;
    const entry = {
      id: this.#reserved.length + 1,
      ref: grant.refs[0] ?? '',
      key,
      version,
      data: Buffer.alloc(0),
    };
    this.#reserved.push(entry);
    return entry;
  }

  #commit(entry: CacheEntry | undefined, size: number | undefined) {
    if (!entry || entry.data.length !== size || this.entries.includes(entry)) return false;
    this.entries.push(entry);
    return true;
  }

  #urlOf({ id }: CacheEntry) {
    return `${this.#server.url}/blobs/cache/${id}?sig=fake-signature`;
  }
}

interface Body {
  readonly key: string;
  readonly version: string;
  readonly restore_keys?: string[];
  readonly size?: number;
  readonly size_bytes?: string;
}

function jsonOf({ body }: Call) {
  return JSON.parse(body.toString()) as Body;
}
