// The tests' fake service, and the real client pointed at it.
import { pathToFileURL } from 'node:url';
import { withTemporaryFolder } from '../../scripts/files.js';
import { projectPath, typeScriptArguments } from '../../scripts/project.js';
import { CacheService } from '../../src/github/cache/cache-service.js';
import { CacheStore } from '../../src/github/cache/cache-store.js';
import type { Store } from '../../src/store/store.js';

const LATENCY_MS = 100;
const MAIN = 'refs/heads/main';

/** What is used of it here. The tests are not type-checked, so their modules are loaded by path. */
export interface Server {
  latencyMs: number;
  start(): Promise<void>;
  stop(): Promise<void>;
  inject(route: string, fault: 'hang' | 'reset' | { status: number; body: object }): void;
  count(route: string): number;
  readonly calls: unknown[];
}

interface Fakes {
  FakeServer: new () => Server;
  FakeCache: new (server: Server) => { environment(ref: string): NodeJS.ProcessEnv };
}

const load = (name: string) =>
  import(pathToFileURL(projectPath(`__tests__/support/fake-github/${name}.ts`)).href) as Promise<Fakes>;

/** @param use Gets a function that gives the store of a new job on main. */
export async function withService<T>(
  use: (server: Server, newJob: () => Store) => Promise<T>,
  patienceMs?: number,
): Promise<T> {
  const server = new (await load('server')).FakeServer();
  const cache = new (await load('cache')).FakeCache(server);
  server.latencyMs = LATENCY_MS;
  await server.start();
  return withTemporaryFolder(async (workFolder) => {
    // The client keeps nothing between calls, so the jobs share one and its start-up.
    const service = new CacheService({
      env: { PATH: process.env.PATH, ...cache.environment(MAIN) },
      program: typeScriptArguments('src/action/index.ts'),
      workFolder,
      patienceMs,
    });
    try {
      return await use(server, () => {
        server.calls.length = 0;
        return new CacheStore(service, { ref: MAIN, inherited: [], readOnly: undefined }, workFolder);
      });
    } finally {
      await service.close();
      await server.stop();
    }
  });
}
