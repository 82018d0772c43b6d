import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { deflateRawSync } from 'node:zlib';
import { digestOfBytes } from '../../../src/base/digest.js';
import { Ledger, LIMITS } from '../../../src/model/ledger.js';
import type { Prefix } from '../../../src/model/trace.js';
import { RunTraces } from '../../../src/results/record/record-traces.js';
import { hasPassed } from '../../../src/select/known-good.js';
import {
  fileValueOf,
  outputValueNow,
  recordedRead,
  withoutSecret,
} from '../../../src/select/traces/file-values.js';
import { Reads } from '../../../src/select/traces/reads.js';
import { pack, unpack, type ValuedUse } from '../../../src/select/traces/recording.js';
import { encodeLedger, mergeStored } from '../../../src/store/ledger-format.js';
import { cases, mutated } from '../../support/fuzz.js';
import { keysOf } from '../../support/models.js';

const workspaceOf = (files: Record<string, string>) => keysOf([], files).workspace;
const FILES = { a: '1', b: '2', c: '3', d: '4' };

function readsOf(names: readonly string[]): ValuedUse[] {
  const uses = names.map((name) => ({ kind: 'read', name, member: '' }) as const);
  return uses.map((use) => ({ ...use, value: fileValueOf(use, workspaceOf(FILES)) }));
}

describe('a recording', () => {
  const sealed = (bytes: Buffer) =>
    [digestOfBytes(bytes.toString('base64')), bytes.toString('base64')] as const;

  test('comes back as it was packed', () => {
    const text = fc.string({ unit: 'binary' });
    const use = fc.record({ kind: fc.constantFrom('method', 'list'), name: text, member: text, value: text });
    fc.assert(
      fc.property(fc.array(use), (uses) => {
        const { id, text } = pack(uses);
        expect(unpack(id, text)).toEqual(uses);
      }),
      cases(50),
    );
  });

  test('is lost if its text is damaged', () => {
    const { id, text } = pack(readsOf(['a', 'b']));
    fc.assert(
      fc.property(mutated([text], ['=', 'A', '\n']), (damaged) => {
        fc.pre(damaged !== text);
        expect(unpack(id, damaged)).toBeUndefined();
      }),
      cases(100),
    );
  });

  test('is read in version 1', () => {
    expect(unpack(...sealed(deflateRawSync('[1,[["read","a","","x"]]]')))).toEqual([
      { kind: 'read', name: 'a', member: '', value: 'x' },
    ]);
  });

  test.each(['[2,[]]', '[1]', '[1,[null]]', '[1,[["read"]]]', '[1,[["read",1,"",""]]]', '{}', '['])(
    'is lost if it holds %s',
    (json) => expect(unpack(...sealed(deflateRawSync(json)))).toBeUndefined(),
  );
});

describe('the ledger', () => {
  /** Each pass is of a class and its task, which read that file. */
  function ledgerOf(...passes: (readonly [subject: string, file: string, at: number])[]): Ledger {
    const ledger = new Ledger();
    for (const [subject, file, at] of passes) {
      const { id, text } = pack(readsOf([file]));
      const prefixes: Prefix[] = [[id, 1]];
      const job = {
        recordings: { [id]: text },
        prefixes: { [subject]: { uses: prefixes, reads: prefixes } },
      };
      const traces = new RunTraces([job], ledger, at);
      traces.addPass(subject, { traceKey: file }, 1);
      ledger.set('outcomes', subject, { passed: true, count: 1, reads: traces.keep(prefixes) }, at);
    }
    return ledger;
  }
  function merged(...ledgers: Ledger[]): Ledger {
    const all = new Ledger();
    for (const each of ledgers) expect(mergeStored(all, encodeLedger(each))).toBeUndefined();
    return all;
  }
  const stands = (ledger: Ledger, subject: string, files = FILES) =>
    hasPassed(
      { ledger, reads: new Reads(ledger, workspaceOf(files)), tracing: true },
      ':test',
      'test',
      subject,
    );
  const anyLedger = fc
    .array(fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.constantFrom(...Object.keys(FILES)), fc.nat(5)))
    .map((passes) => ledgerOf(...passes));

  test('merges traces alike in any order, and keeps just the recordings that they need', () => {
    fc.assert(
      fc.property(anyLedger, anyLedger, (a, b) => {
        const [one, other] = [merged(a, b), merged(b, a)];
        for (const each of [one, other]) each.prune();
        for (const table of ['traces', 'recordings', 'outcomes'] as const)
          expect(one.rows(table)).toEqual(other.rows(table));
        const needed = [
          ...[...one.rows('traces').values()].flatMap(({ value }) => value.flatMap(({ uses }) => uses)),
          ...[...one.rows('outcomes').values()].flatMap(({ value }) => value.reads),
        ];
        expect(new Set(one.rows('recordings').keys())).toEqual(new Set(needed.map(([id]) => id)));
        for (const subject of one.rows('outcomes').keys()) expect(stands(one, subject)).toBe(true);
      }),
      cases(40),
    );
  });

  test('keeps recordings under the cap, and a pass stands only with its own', () => {
    fc.assert(
      fc.property(anyLedger, fc.nat(250), (ledger, cap) => {
        ledger.prune({ ...LIMITS, recordings: cap });
        const texts = [...ledger.rows('recordings').values()].map(({ value }) => value);
        expect(texts.join('').length).toBeLessThanOrEqual(cap);
        for (const [subject, { value }] of ledger.rows('outcomes'))
          expect(stands(ledger, subject)).toBe(ledger.rows('recordings').has(value.reads[0][0]));
      }),
      cases(60),
    );
  });

  test('drops last the recording of a class that goes on being skipped', () => {
    const ledger = ledgerOf(['A', 'a', 1], ['B', 'b', 2]);
    new RunTraces([], ledger, 3).touch('A');
    ledger.prune({ ...LIMITS, recordings: pack(readsOf(['a'])).text.length + 1 });
    expect([stands(ledger, 'A'), stands(ledger, 'B')]).toEqual([true, false]);
  });

  test('keeps the three newest traces of a class, and none after a failure', () => {
    const passed = ledgerOf(['A', 'a', 1], ['A', 'b', 2], ['A', 'c', 3], ['A', 'd', 4], ['A', 'c', 5]);
    expect(passed.get('traces', 'A')?.map(({ key }) => key)).toEqual(['c', 'd', 'b']);
    const failed = merged(passed);
    new RunTraces([], failed, 6).drop('A');
    expect(merged(failed, passed).get('traces', 'A')).toEqual([]);
  });

  test('lets a pass stand only while the files in its prefix are unchanged', () => {
    const names = Object.keys(FILES);
    const { id, text } = pack(readsOf(names));
    fc.assert(
      fc.property(fc.nat(names.length), fc.nat(names.length - 1), (length, edited) => {
        const ledger = new Ledger();
        ledger.set('recordings', id, text, 1);
        ledger.set('outcomes', 'A', { passed: true, count: 1, reads: [[id, length]] }, 1);
        expect(stands(ledger, 'A', { ...FILES, [names[edited]]: 'other' })).toBe(edited >= length);
      }),
      cases(40),
    );
  });
});

test('a secret is masked in a path that a test made up, and not in one that is checked in', () => {
  const keys = keysOf([], { 'hunter2/a': '1' });
  const mask = (text: string) => text.replaceAll('hunter2', '***');
  const names = ['out/hunter2.json', 'hunter2', 'hunter2/a'].map(
    (name) => withoutSecret({ kind: 'probe', name }, keys, mask).name,
  );
  expect(names).toEqual(['out/***.json', 'hunter2', 'hunter2/a']);
});

test.each([
  ['the same generated source', 'build/generated/A.java', 'one', true],
  ['another generated source', 'build/generated/A.java', 'two', false],
  ['what another task made, which may be stale on disk', 'build/data/a', 'one', false],
])('after an edit, a class that read %s stands or not', (_, path, content, stands) => {
  const at = (source: string, disk: string) => {
    const keys = keysOf(
      [
        {
          id: ':compileJava',
          role: 'compiles',
          reads: ['src'],
          outputs: ['build/classes', 'build/generated'],
        },
        { id: ':data', reads: ['src'], outputs: ['build/data'] },
        { id: ':test', classpath: ['build/classes'] },
      ],
      { 'src/A.java': source },
      { disk: { [path]: disk } },
    );
    Object.assign(keys.workspace, { entryAt: () => ({ size: 3 }) });
    return [keys.graph.resolve([':test'])[0], keys] as const;
  };
  const use = recordedRead({ kind: 'read', name: path }, ...at('before', 'one'), new Set());
  expect(outputValueNow(use, ...at('after', content), true) === use.value).toBe(stands);
});
