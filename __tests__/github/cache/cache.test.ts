import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { typeScriptArguments } from '../../../scripts/project.js';
import { decodeEntry } from '../../../src/github/cache/cache-chain.js';
import { CacheService, hasCacheService } from '../../../src/github/cache/cache-service.js';
import { CacheStore } from '../../../src/github/cache/cache-store.js';
import { LedgerStore } from '../../../src/store/ledger-store.js';
import { bytesOf, storeContract, textsOf } from '../../store/contract.js';
import { FakeCache } from '../../support/fake-github/cache.js';
import { failure, FakeServer } from '../../support/fake-github/server.js';

const MAIN = 'refs/heads/main';
const PACK = 'a'.repeat(32);
const server = new FakeServer();
const cache = new FakeCache(server);
const scratch = mkdtempSync(join(tmpdir(), 'ripple-cache-'));
const services: CacheService[] = [];

beforeAll(() => server.start());
beforeEach(() => {
  server.reset();
  cache.clear();
});
afterEach(() => expect(server.count('unknown')).toBe(0));
afterAll(async () => {
  await Promise.all(services.map((service) => service.close()));
  await server.stop();
  rmSync(scratch, { recursive: true });
});

function serviceOn(ref: string, job = {}, options = {}) {
  const service = new CacheService({
    env: { PATH: process.env.PATH, ...cache.environment(ref, job) },
    program: typeScriptArguments('src/action/index.ts'),
    workFolder: scratch,
    patienceMs: 3_600_000,
    ...options,
  });
  services.push(service);
  return service;
}

const storeOn = (service: CacheService, ref = MAIN, inherited: string[] = []) =>
  new CacheStore(service, { ref, inherited, readOnly: undefined }, scratch);

/** Loads and saves a ledger as a job does, and returns the distinct warnings. */
async function warningsOfJob(store: CacheStore) {
  const warnings = new Set<string>();
  const ledgers = new LedgerStore(store, 'scope', (text) => warnings.add(text));
  const ledger = await ledgers.load();
  ledger.set('timings', ':test', 1, 1);
  await ledgers.save(ledger);
  return [...warnings];
}

describe.each(['v2', 'v1'])('over protocol %s', (protocol) => {
  // A client keeps nothing between calls, so the stores share one and its start-up.
  let service: CacheService;
  beforeAll(() => void (service = serviceOn(MAIN, { protocol })));

  storeContract(() => storeOn(service));

  test('writers that collide upload once each', async () => {
    const stores = [1, 2, 3].map(() => storeOn(service));
    await Promise.all(stores.map((store) => store.read('family')));
    await Promise.all(stores.map((store) => store.write('family', bytesOf('new'))));
    expect(server.count('cache.upload')).toBe(3);
    expect(server.calls.some(({ url }) => url.pathname.includes('twirp'))).toBe(protocol === 'v2');
  });

  test('a job downloads one ledger, however many came before', async () => {
    for (let job = 0; job < 10; job++) {
      server.reset();
      expect(await warningsOfJob(storeOn(service))).toEqual([]);
    }
    expect(['download', 'upload', 'lookup'].map((route) => server.count(`cache.${route}`))).toEqual([
      1, 1, 5,
    ]);
  });

  test('an archive that does not unpack is a miss with a warning, and the next job is well', async () => {
    await warningsOfJob(storeOn(service));
    cache.entries[0].data = cache.entries[0].data.subarray(0, 30);
    expect(await warningsOfJob(storeOn(service))).toEqual([expect.stringContaining('damaged')]);
    expect(await warningsOfJob(storeOn(service))).toEqual([]);
  });

  test('a pack whose key only begins alike is not taken', async () => {
    await storeOn(service).writePack('family', `${PACK}0`, bytesOf('other'));
    expect(await storeOn(service).readPack('family', PACK)).toBeUndefined();
  });

  test('a read-only token costs one warning and one refused request', async () => {
    const warnings = await warningsOfJob(storeOn(serviceOn(MAIN, { protocol, readOnly: true })));
    expect(warnings).toEqual([expect.stringMatching(/is off.*write denied/)]);
    expect(server.count('cache.reserve')).toBe(1);
  });

  test.each([
    ['cache.lookup', 429],
    ['cache.reserve', 429],
    ['cache.upload', 403],
    ['cache.commit', 400],
  ])('after %s fails with %i, there is one warning and no further call', async (route, status) => {
    server.inject(route, failure(status, 'No'));
    const store = storeOn(serviceOn(MAIN, { protocol }));
    const warnings = await warningsOfJob(store);
    expect(warnings).toEqual([expect.stringContaining('The Actions cache is off')]);
    await expect(store.readPack('family', PACK)).rejects.toThrow(warnings[0]);
    expect([server.count(route), server.calls.at(-1)?.route]).toEqual([1, route]);
  });
});

test('a pull request reads its own state and its base, and nobody else reads its', async () => {
  const [one, two] = ['refs/pull/1/merge', 'refs/pull/2/merge'];
  const [onMain, onOne, onTwo] = [MAIN, one, two].map((ref) => serviceOn(ref));
  await storeOn(onMain).write('family', bytesOf('main'));
  await storeOn(onOne, one, [MAIN]).write('family', bytesOf('one'));
  await storeOn(onOne, one, [MAIN]).writePack('family', PACK, bytesOf('pack'));
  expect(await textsOf(storeOn(onOne, one, [MAIN]), 'family')).toEqual(['main', 'one']);
  for (const store of [storeOn(onMain), storeOn(onTwo, two, [MAIN])]) {
    expect(await textsOf(store, 'family')).toEqual(['main']);
    expect(await store.readPack('family', PACK)).toBeUndefined();
  }
});

test.each([
  ['hangs', 'hang'],
  ['keeps failing', failure(500, 'Down')],
])('a service that %s is given up on, and nothing is left behind', async (_, fault) => {
  server.inject('*', fault);
  const workFolder = mkdtempSync(join(scratch, 'work-'));
  const store = storeOn(serviceOn(MAIN, {}, { patienceMs: 4000, workFolder }));
  expect(await warningsOfJob(store)).toEqual([expect.stringContaining('does not answer')]);
  await store.close();
  expect(readdirSync(workFolder)).toEqual([]);
});

test('a signal ends a call that hangs, and nothing is written afterwards', async () => {
  server.inject('cache.lookup', 'hang');
  const controller = new AbortController();
  const store = storeOn(serviceOn(MAIN, {}, { signal: controller.signal }));
  const reading = store.read('family');
  while (server.count() === 0) await delay(20);
  controller.abort(new Error('Stopped'));
  await expect(reading).rejects.toThrow('Stopped');
  await expect(store.write('family', bytesOf(''))).rejects.toThrow('Stopped');
  expect(server.count('cache.reserve')).toBe(0);
});

test('an answer with a key that was not asked for is not believed', async () => {
  server.inject('cache.lookup', {
    body: { ok: true, matched_key: 'other', signed_download_url: server.url },
  });
  await expect(storeOn(serviceOn(MAIN)).read('family')).rejects.toThrow('not asked for');
});

test('the service counts as offered only with a token and the address of its protocol', () => {
  const [v1, v2] = ['v1', 'v2'].map((protocol) => cache.environment(MAIN, { protocol }));
  expect([v1, v2, { ...v2, ACTIONS_CACHE_URL: '' }].map(hasCacheService)).toEqual([true, true, true]);
  expect(
    [{}, { ...v1, ACTIONS_CACHE_URL: '' }, { ...v2, ACTIONS_RUNTIME_TOKEN: '' }].map(hasCacheService),
  ).toEqual([false, false, false]);
});

test('an entry opens in format 1, and one of another format supersedes nothing', () => {
  const stored = readFileSync('__tests__/fixtures/formats/cache-entry-1.txt');
  const { supersedes, data } = decodeEntry(stored);
  expect([supersedes, data.toString()]).toEqual([['6-h', '6-x010011010111'], 'ledger\n']);
  expect(decodeEntry(bytesOf(stored.toString().replace(':1', ':2'))).supersedes).toEqual([]);
});
