// Inputs far past the limits, in a process whose heap is smaller than they are. A hang ends at the time-out.
import { spawnSync } from 'node:child_process';
import { appendFileSync, chmodSync, mkdirSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { cliArguments, typeScriptArguments } from '../scripts/project.js';
import { FolderStore } from '../src/store/folder-store.js';
import { LedgerStore } from '../src/store/ledger-store.js';
import { projectPath, Repository } from './support/repository.js';

const MIB = 1 << 20;
let repository: Repository;
beforeAll(async () => {
  repository = await Repository.create({ 'settings.gradle': '' });
});

function capped(args: string[]) {
  const options = { cwd: repository.root, env: repository.env, timeout: 120_000, encoding: 'utf8' } as const;
  return spawnSync(process.execPath, ['--max-old-space-size=64', ...args], options);
}

describe('the readers', () => {
  const PIECE_MIB = 80;
  /** Each is a start, a piece to repeat, and an end. */
  const REPORTS = {
    output: [
      '<testsuite><testcase name="a"><system-out>',
      'x',
      '</system-out><failure/></testcase></testsuite>',
    ],
    deep: ['<testsuite>', '<a>', ''],
    name: ['<testsuite><', 'a', '/></testsuite>'],
    attributes: ['<testsuite><a', ' b="c"', '/></testsuite>'],
    entity: ['<testsuite>&', 'a', ';</testsuite>'],
  };
  let found;
  beforeAll(() => {
    for (const [name, [start, piece, end]] of Object.entries(REPORTS)) {
      const file = repository.path(`../${name}.xml`);
      writeFileSync(file, start);
      appendFileSync(file, Buffer.alloc(PIECE_MIB * MIB, piece));
      appendFileSync(file, end);
    }
    const from = (path: string) => JSON.stringify(pathToFileURL(projectPath(`src/${path}.ts`)));
    writeFileSync(
      repository.path('../read.mjs'),
      `import { readLog } from ${from('gradle/process/tail')};
import { BuildOutput } from ${from('results/formats/build-output')};
import { comparisonIn } from ${from('results/formats/comparison')};
import { eventsInXml } from ${from('results/formats/report-files')};
import { parseTrace, shorten } from ${from('results/formats/stack-trace')};
const found = { lines: [], compared: [] };
for (const name of ${JSON.stringify(Object.keys(REPORTS))}) found[name] = await eventsInXml(':t', ['../' + name + '.xml']);
await readLog('../output.xml', (line) => found.lines.push(line.length));
found.causes = shorten(parseTrace('Error' + '\\nCaused by: Error'.repeat(50_000) + '\\nCaused by: Root'), () => undefined);
for (let i = 0; i < 1000; i++) found.compared.push(comparisonIn('expected:<> but was:<'.repeat(750)) ?? null);
const output = new BuildOutput();
for (let i = 0; i < 6000; i++) output.accept(i % 12 ? ' '.repeat(1990) + 'x' : '/A.groovy: 1: no');
found.findings = output.findings.length;
console.log(JSON.stringify(found));`,
    );
    const { stdout, stderr } = capped([...typeScriptArguments('').slice(0, -1), '../read.mjs']);
    expect(stderr).toBe('');
    found = JSON.parse(stdout);
  });

  test('find a failure after output of any length', () => {
    expect(found.output).toMatchObject([{ result: 'FAILURE' }, { complete: true }]);
  });

  test.each(['deep', 'name', 'attributes', 'entity'])('take no pass from endless XML: %s', (name) => {
    expect(found[name]).toMatchObject([{ complete: false, problem: expect.stringContaining(`${name}.xml`) }]);
  });

  test('cut a line of the console', () => expect(found.lines).toEqual([64 * 1024 + ' …'.length]));

  test('keep both ends of a chain of causes', () => {
    expect(found.causes).toMatch(/^Error\n(Caused by: Error\n){6}Caused by: Root$/);
  });

  test('do not backtrack on text that repeats itself', () => {
    expect([found.compared, found.findings]).toEqual([Array(1000).fill(null), 500]);
  });
});

describe('the CLI', () => {
  const ripple = (...args: string[]) => capped([...cliArguments(), ...args, '--store', repository.store]);
  /** With a stand-in for a Gradle whose build cannot be read, and so runs whole. */
  function runWith(script: string) {
    const gradle = repository.path('../gradle');
    writeFileSync(
      gradle,
      `#!/bin/sh
case "$*" in *--dry-run* | --version) echo Gradle 8.8; exit 0 ;; esac
events=$(dirname "\${3#*=}")/events.ndjson
${script}\n`,
    );
    chmodSync(gradle, 0o755);
    return ripple('run', '--gradle', gradle);
  }
  const grow = (mebibytes: number) => `dd if=/dev/null of="$events" bs=${MIB} seek=${mebibytes} 2> /dev/null`;

  test.each([
    [513, /\nThe log of results is larger than the limit of 512 MiB, so there is no verdict\..*\n$/],
    [65, /\nThe result of one test or task is larger than the limit of 64 MiB.*\n$/],
  ])('refuses an event of %i MiB, although Gradle succeeds', (mebibytes, message) => {
    expect(runWith(grow(mebibytes))).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test.each([
    [
      'unpacks without end',
      (file) => writeFileSync(file, Buffer.concat(Array(500).fill(gzipSync(Buffer.alloc(MIB))))),
    ],
    ['is oversized', (file) => truncateSync(file, 3000 * MIB)],
  ])('runs everything if the ledger %s', async (_, spoil) => {
    const store = new FolderStore(repository.store);
    const { family } = new LedgerStore(store, 'terminal\n', () => undefined);
    await store.read(family);
    await store.write(family, new Uint8Array());
    const entry = readdirSync(repository.store, { recursive: true }).find((name) => name.endsWith('.entry'));
    spoil(join(repository.store, entry));
    expect(runWith('echo It ran; exit 1')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/The stored ledger is not used[^]*It ran/),
    });
  });

  test('keeps its verdict after a line of output without end', () => {
    expect(runWith(`head -c ${200 * MIB} /dev/zero | tr '\\0' x; exit 1`)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Failed'),
    });
  });

  test('refuses an oversized plan', () => {
    mkdirSync(repository.path('../plan'));
    writeFileSync(repository.path('../plan/ripple-plan'), '');
    truncateSync(repository.path('../plan/ripple-plan'), 257 * MIB);
    expect(ripple('report', '--plan', '../plan')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^The plan in .* is larger than the limit of 256 MiB.*\n$/),
    });
  });
});
