import { afterAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Ledger, LIMITS } from '../../src/model/ledger.js';
import { unpack } from '../../src/select/traces/recording.js';
import { FolderStore } from '../../src/store/folder-store.js';
import { encodeLedger, mergeStored } from '../../src/store/ledger-format.js';
import { LedgerStore } from '../../src/store/ledger-store.js';

const scratch = mkdtempSync(join(tmpdir(), 'ripple-ledger-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const DAY = 86_400_000;
const [PASS, FAIL] = [true, false].map((passed) => ({ passed, count: 1 }));

function ledgerOf(...rows: [string, boolean, number][]) {
  const ledger = new Ledger();
  for (const [key, passed, at] of rows) ledger.set('outcomes', key, passed ? PASS : FAIL, at);
  return ledger;
}

function merged(...ledgers: Ledger[]) {
  const all = new Ledger();
  for (const each of ledgers) expect(mergeStored(all, encodeLedger(each))).toBeUndefined();
  return all;
}

describe('the ledger', () => {
  test('merges alike in any order', () => {
    const ledger = fc
      .array(fc.tuple(fc.constantFrom('a', 'b', '__proto__'), fc.boolean(), fc.nat(3)))
      .map((rows) => ledgerOf(...rows));
    fc.assert(
      fc.property(ledger, ledger, ledger, (a, b, c) => {
        expect(merged(a, b, c).rows('outcomes')).toEqual(merged(c, a, b).rows('outcomes'));
      }),
      { seed: 7 },
    );
  });

  test('lets the later outcome win, and a failure at the same instant', () => {
    const all = merged(ledgerOf(['a', false, 1], ['b', true, 1]), ledgerOf(['a', true, 2], ['b', false, 1]));
    expect([all.get('outcomes', 'a'), all.get('outcomes', 'b')]).toEqual([PASS, FAIL]);
  });

  test('lets a failure overrule a pass from a clock that ran ahead', () => {
    const early = ledgerOf(['a', true, 1000]);
    const later = merged(early);
    later.set('outcomes', 'a', FAIL, 5);
    expect(merged(early, later).get('outcomes', 'a')).toEqual(FAIL);
  });

  test('does not revive a pass by relying on it', () => {
    const user = ledgerOf(['a', true, 1]);
    user.touch('outcomes', 'a', 9 * DAY);
    expect(merged(user, ledgerOf(['a', false, 2])).get('outcomes', 'a')).toEqual(FAIL);
  });

  test('drops the least recently used rows past its limit', () => {
    const ledger = ledgerOf(['old but used', true, 1], ['old', true, 2], ['new', true, DAY]);
    ledger.touch('outcomes', 'old but used', 2 * DAY);
    ledger.prune({ ...LIMITS, outcomes: 2 });
    expect([...ledger.rows('outcomes').keys()]).toEqual(['old but used', 'new']);
  });
});

describe('the stored ledger', () => {
  test('opens in format 1', () => {
    const ledger = new Ledger();
    expect(
      mergeStored(ledger, gzipSync(readFileSync('__tests__/fixtures/formats/ledger-1.json'))),
    ).toBeUndefined();
    expect(ledger.get('outcomes', 'qJ0l3cBv0Zr4m8mM1n2o3A')).toEqual({ passed: true, count: 4 });
    expect(ledger.get('timings', ':app:test/p.CartTest')).toBe(120);
    expect(ledger.get('reasons', ':app:test/p.CartTest')).toMatchObject({ kind: 'reaches' });
    expect(ledger.baseline.get('build logic')).toEqual({ 'file build.gradle': 'a1B2c3' });
    const [id] = ledger.get('makes', 'configuration');
    expect(ledger.get('packs', ledger.get('entries', id)?.pack)).toBe(106);
  });

  test.each(['reruns', 'sequences', 'traces'])('of format 1 with the tables for %s opens whole', (sample) => {
    const text = readFileSync(`__tests__/fixtures/formats/ledger-1-${sample}.json`, 'utf8');
    const ledger = new Ledger();
    expect(mergeStored(ledger, gzipSync(text))).toBeUndefined();
    expect(JSON.parse(gunzipSync(encodeLedger(ledger)).toString())).toMatchObject(JSON.parse(text));
  });

  test('of format 1 has recordings that still open', () => {
    const { recordings } = JSON.parse(
      readFileSync('__tests__/fixtures/formats/ledger-1-traces.json', 'utf8'),
    );
    expect(recordings.map(([id, , , text]) => unpack(id, text)?.at(-1))).toMatchObject([
      { kind: 'method', name: 'p/Cart', member: 'total()I' },
      { kind: 'read', name: 'docs/guide.md' },
    ]);
  });

  test('is rejected whole when any byte of it is damaged', () => {
    const stored = encodeLedger(ledgerOf(['a', true, 1], ['b', false, 2]));
    const HEADER = 10;
    fc.assert(
      fc.property(fc.integer({ min: HEADER, max: stored.length - 1 }), fc.boolean(), (at, truncate) => {
        const damaged = truncate
          ? stored.slice(0, at)
          : Uint8Array.from(stored, (byte, index) => (index === at ? ~byte : byte));
        const ledger = new Ledger();
        expect(mergeStored(ledger, damaged)).toMatch(/damaged/);
        expect(ledger.isEmpty).toBe(true);
      }),
      { seed: 11 },
    );
  });

  test.each([
    [{ version: 2 }, /newer Ripple/],
    [{ version: 1, outcomes: [['a', 1, 1, { passed: 'yes', count: 1 }]] }, /bad outcomes/],
    [[], /no version/],
  ])('is a miss with a warning if it is %j', async (content, warning) => {
    const folder = mkdtempSync(join(scratch, 'store-'));
    const ledgers = new LedgerStore(new FolderStore(folder), 'scope', fail);
    await ledgers.save(ledgerOf(['a', true, 1]));
    await new FolderStore(folder).write(ledgers.family, gzipSync(JSON.stringify(content)));

    const warnings: string[] = [];
    const loaded = await new LedgerStore(new FolderStore(folder), 'scope', (text) =>
      warnings.push(text),
    ).load();
    expect(loaded.isEmpty).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('takes in what another job saved meanwhile', async () => {
    const store = () => new FolderStore(join(scratch, 'meanwhile'));
    const slow = new LedgerStore(store(), '', fail);
    const ledger = await slow.load();
    await new LedgerStore(store(), '', fail).save(ledgerOf(['a', false, 2]));
    ledger.set('outcomes', 'b', PASS, 1);
    await slow.save(ledger);
    expect(await store().read(slow.family)).toHaveLength(1);
    const loaded = await new LedgerStore(store(), '', fail).load();
    expect([loaded.get('outcomes', 'a'), loaded.get('outcomes', 'b')]).toEqual([FAIL, PASS]);
  });

  test('is kept apart by scope', async () => {
    const open = (scope) => new LedgerStore(new FolderStore(join(scratch, 'scopes')), scope, fail);
    await open('postgres').save(ledgerOf(['a', true, 1]));
    expect([(await open('postgres').load()).isEmpty, (await open('mysql').load()).isEmpty]).toEqual([
      false,
      true,
    ]);
  });

  test('that cannot be saved costs only a warning', async () => {
    writeFileSync(join(scratch, 'file'), '');
    const warnings: string[] = [];
    await new LedgerStore(new FolderStore(join(scratch, 'file', 'below')), '', (text) =>
      warnings.push(text),
    ).save(ledgerOf(['a', true, 1]));
    expect(warnings).toEqual([expect.stringContaining('cannot be saved')]);
  });
});

function fail(warning: string) {
  throw new Error(warning);
}
