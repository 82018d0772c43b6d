import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';

export interface Call {
  /** The name of the route, or `unknown`. */
  readonly route: string;
  readonly method: string;
  readonly url: URL;
  readonly params: Record<string, string>;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

export interface Reply {
  readonly status?: number;
  readonly headers?: Record<string, string>;
  /** Bytes are sent as they are, and anything else as JSON. */
  readonly body?: unknown;
}

/** A reply in place of the right one, a broken connection, or silence. */
export type Fault = Reply | 'reset' | 'hang';

type Handler = (call: Call) => Reply | Promise<Reply>;

/** HTTP on loopback. It knows no service: each one adds its routes. */
export class FakeServer {
  url = '';
  /** Added to every call. */
  latencyMs = 0;
  readonly calls: Call[] = [];
  readonly #routes: { name: string; method: string; path: RegExp; handler: Handler }[] = [];
  #faults: { route: string; fault: Fault; times: number; after: number; late: boolean }[] = [];
  readonly #server = createServer((request, response) => {
    this.#serve(request, response).catch((error) => send(response, failure(500, String(error))));
  });

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  async stop() {
    const closed = once(this.#server.close(), 'close');
    this.#server.closeAllConnections();
    await closed;
  }

  /** @param pattern Such as `GET /things/{id}`. */
  route(name: string, pattern: string, handler: Handler) {
    const [method, template] = pattern.split(' ');
    const path = new RegExp(`^${template.replaceAll('.', '\\.').replace(/\{(\w+)}/g, '(?<$1>[^/]+)')}$`);
    this.#routes.push({ name, method, path, handler });
  }

  /**
   * Spoils calls to a route, or with `*` to any: all of them, or `times` many once `after` have gone through.
   * With `late`, a call has its effect before it is spoiled.
   */
  inject(route: string, fault: Fault, { times = Infinity, after = 0, late = false } = {}) {
    if (route !== '*' && !this.#routes.some(({ name }) => name === route))
      throw new Error(`No route ${route}`);
    this.#faults.push({ route, fault, times, after, late });
  }

  count(route = '*') {
    return this.calls.filter((call) => route === '*' || call.route === route).length;
  }

  /** Forgets calls, faults and latency. */
  reset() {
    this.calls.length = 0;
    this.#faults = [];
    this.latencyMs = 0;
  }

  async #serve(request: IncomingMessage, response: ServerResponse) {
    const { method = 'GET', headers } = request;
    const url = new URL(request.url ?? '/', this.url);
    const route = this.#routes.find((each) => each.method === method && each.path.test(url.pathname));
    const groups = Object.entries(route?.path.exec(url.pathname)?.groups ?? {});
    const params = Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)]));
    const call = {
      route: route?.name ?? 'unknown',
      method,
      url,
      params,
      headers,
      body: await buffer(request),
    };
    this.calls.push(call);
    const { fault, late } = this.#faultFor(call.route) ?? {};
    if (this.latencyMs > 0) await delay(this.latencyMs);
    if (late) await route?.handler(call);
    if (fault === 'reset') request.socket.destroy();
    else if (fault !== 'hang')
      send(response, fault ?? (await route?.handler(call)) ?? failure(404, 'Not Found'));
  }

  #faultFor(route: string) {
    for (const each of this.#faults) {
      if (each.route !== '*' && each.route !== route) continue;
      if (each.after-- <= 0 && each.times-- > 0) return each;
    }
    return undefined;
  }
}

export function failure(status: number, message: string, headers?: Record<string, string>): Reply {
  return { status, headers, body: { message } };
}

function send(response: ServerResponse, { status = 200, headers, body }: Reply) {
  const raw = body === undefined || body instanceof Uint8Array;
  response.writeHead(status, { ...(raw ? {} : { 'content-type': 'application/json' }), ...headers });
  response.end(raw ? body : JSON.stringify(body));
}
