// The samples of the stored formats after random harm, also with a checksum that fits.
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { UsageError } from '../../src/base/errors.js';
import { decodeEntry } from '../../src/github/cache/cache-chain.js';
import { Ledger, TABLE_NAMES } from '../../src/model/ledger.js';
import { unpackFacts } from '../../src/pipeline/jobs/carried-facts.js';
import { openPlan, seal } from '../../src/pipeline/jobs/documents.js';
import { PLAN_FILE, readPlan, readResult, resultFileOf } from '../../src/pipeline/jobs/plan-folder.js';
import { renderReport } from '../../src/render/terminal.js';
import { record } from '../../src/results/record/record.js';
import { mergeReports } from '../../src/results/verdict/merge.js';
import { encodeLedger, mergeStored } from '../../src/store/ledger-format.js';
import { addToIndex } from '../../src/store/outputs/index-rows.js';
import { trimPacks } from '../../src/store/outputs/pack-cap.js';
import { decodePack } from '../../src/store/outputs/pack-format.js';
import { cases, misshapen, mutated } from '../support/fuzz.js';
import { projectPath, Repository } from '../support/repository.js';

const sample = (name: string) => readFileSync(projectPath(`__tests__/fixtures/formats/${name}`), 'utf8');
const MARKS = ['\n', '"', ',', '[', ']', '{', '}', '-', '0', '1e999', 'null', '\\'];

/** For a line of JSON that is followed by data. */
function harmed(text: string) {
  const end = text.indexOf('\n');
  const header = misshapen(JSON.parse(text.slice(0, end))).map(
    (json) => JSON.stringify(json) + text.slice(end),
  );
  return fc.oneof(header, mutated([text], MARKS)).map((each) => Buffer.from(each));
}

test('a ledger is rejected whole, or can be used and stored again', () => {
  const text = sample('ledger-1.json');
  const stored = fc.oneof(
    misshapen(JSON.parse(text)).map((json) => JSON.stringify(json)),
    mutated([text], MARKS),
  );
  const property = fc.property(stored, (json) => {
    const ledger = new Ledger();
    if (mergeStored(ledger, gzipSync(json)) !== undefined) {
      expect(TABLE_NAMES.filter((name) => ledger.rows(name).size > 0)).toEqual([]);
      return;
    }
    for (const { value } of ledger.rows('outcomes').values()) expect(typeof value.passed).toBe('boolean');
    ledger.prune();
    trimPacks(ledger, 1000);
    expect(mergeStored(new Ledger(), encodeLedger(ledger))).toBeUndefined();
  });
  fc.assert(property, cases(100));
});

test('a pack is rejected, or gives only what was put in', () => {
  const property = fc.property(harmed(sample('pack-1.txt')), (bytes) => {
    const entries = decodePack(bytes);
    if (typeof entries === 'string') expect(entries).toMatch(/damaged|newer/);
    else for (const data of entries.values()) expect(Buffer.from(data).toString()).toBe('outputs\n');
  });
  fc.assert(property, cases(100));
});

test('an envelope supersedes only well-formed names, and one that is not understood is no ledger', () => {
  const property = fc.property(harmed(sample('cache-entry-1.txt')), (bytes) => {
    const { supersedes, data } = decodeEntry(bytes);
    for (const name of supersedes) expect(name).toMatch(/^\d+-(h|x[01]+)$/);
    expect(mergeStored(new Ledger(), data)).toMatch(/damaged/);
  });
  fc.assert(property, cases(100));
});

describe('a plan and its result', () => {
  const [planText, resultText] = [sample('plan-1.txt'), sample('result-1.txt')];
  const { plan } = JSON.parse(planText);
  const { result } = JSON.parse(resultText);
  const failure = {
    className: 'p.OneTest',
    name: 'a',
    displayName: 'a',
    message: 'no',
    trace: '',
    attempts: [],
  };
  const red = JSON.parse(resultText.replace('"success"', '"failure"')).result;
  Object.assign(red.found.report.tasks.at(-1), { outcome: 'failed' });
  Object.assign(red.found.report.tasks.at(-1).classes[0], { outcome: 'failed', failures: [failure] });
  let dir: string;
  beforeAll(async () => {
    await mkdir((dir = (await Repository.create({})).path('../plan')));
  });

  /** What the report job does with the two files, short of needing their commit. */
  async function conclusionOf(planFile: string | Buffer, resultFile: string | Buffer) {
    await writeFile(join(dir, PLAN_FILE), planFile);
    await writeFile(join(dir, resultFileOf(1, 1)), resultFile);
    const opened = await readPlan(dir).catch((error) => void expect(error).toBeInstanceOf(UsageError));
    const read = opened && (await readResult(dir, opened, 1));
    if (typeof read?.found !== 'object') return 'refused';
    const { plan, filtered, preparation, sharding, facts = {} } = opened.content;
    const parts = sharding.shards.slice(0, 1).map((share) => ({ ...read.found, share }));
    const report = mergeReports(plan, filtered, [{ ...preparation, share: { tasks: [] } }, ...parts]);
    const ledger = new Ledger();
    addToIndex(ledger, read.index, 1);
    record(ledger, plan, report, true, 1);
    ledger.remember(unpackFacts(facts, ledger), true, 1);
    expect(mergeStored(new Ledger(), encodeLedger(ledger))).toBeUndefined();
    expect(renderReport(report)).not.toContain('[object');
    return report.conclusion;
  }

  test.each([
    ['as they are', (text) => text],
    ['with a mark and CRLF', (text) => `\uFEFF${text.replace('\n', '\r\n')}`],
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['indented', (text) => JSON.stringify(JSON.parse(text), undefined, 2)],
  ])('are read %s', async (_, save) => {
    expect(await conclusionOf(save(planText), save(resultText))).toBe('success');
    expect(await conclusionOf(save(planText), save(seal('result', red)))).toBe('failure');
  });

  test('stay red or are refused, whatever is wrong with one value', async () => {
    const pair = fc.oneof(
      fc.tuple(misshapen(plan), fc.constant(red)),
      fc.tuple(fc.constant(plan), misshapen(red)),
    );
    const property = fc.asyncProperty(pair, async ([planned, found]) => {
      const text = seal('plan', planned);
      const sealed = seal('result', { ...found, plan: openPlan(text).digest });
      expect(await conclusionOf(text, sealed)).not.toBe('success');
    });
    await fc.assert(property, cases(100));
  });

  test('are green after random edits only if they say what they said', async () => {
    const property = fc.asyncProperty(mutated([resultText], MARKS), async (text) => {
      if ((await conclusionOf(planText, text)) !== 'refused') expect(JSON.parse(text).result).toEqual(result);
    });
    await fc.assert(property, cases(100));
  });
});
