// What Gradle, compilers, test runners and git print, after random harm.
import { afterAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../../src/base/errors.js';
import { failureOf } from '../../src/git/command.js';
import { encodePath, recordsOf } from '../../src/git/paths.js';
import { CommandLine } from '../../src/gradle/command-line.js';
import { BuildConsole } from '../../src/gradle/process/console.js';
import { BuildOutput } from '../../src/results/formats/build-output.js';
import { comparisonIn } from '../../src/results/formats/comparison.js';
import { lintFindings } from '../../src/results/formats/lint-xml.js';
import { eventsInXml } from '../../src/results/formats/report-files.js';
import { locate } from '../../src/results/locate/locate.js';
import { Sources, SourceTree } from '../../src/results/locate/sources.js';
import { cases, mutated } from '../support/fuzz.js';

const folder = mkdtempSync(join(tmpdir(), 'ripple-fuzz-'));
afterAll(() => rmSync(folder, { recursive: true }));
function fileWith(content: string | Buffer): string {
  writeFileSync(join(folder, 'TEST-a.xml'), content);
  return join(folder, 'TEST-a.xml');
}
const isLine = (line: number) => Number.isSafeInteger(line) && line >= 0;

const TRACE = `org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
\tat app//org.junit.Assert.fail(Assert.java:89)
\tat p.CartTest.adds(CartTest.kt:40)
\tSuppressed: java.io.IOException
\t\tat p.CartTest$Inner.lambda$adds$0(CartTest.kt:3)
Caused by: java.lang.Error
\tat java.base/java.lang.Thread.run(Native Method)
\t... 3 more`;
const SOURCE = 'package p\n@Tag("a") class CartTest {\n  @Test fun adds() {}\n  class Inner\n}\n';
const SMAP =
  'SMAP\nCartTest.kt\nKotlin\n*S Kotlin\n*F\n+ 1 CartTest.kt\np/CartTest\n*L\n1#1,5:1\n2#1:40\n*S KotlinDebug\n*F\n+ 1 CartTest.kt\np/CartTest\n*L\n3#1:40\n*E\n';
const MARKS = ['\n', '\r', '\t', ' ', '(', ')', '$', '.', ':', '#', '-', '\\', '[', '9999999999', 'é'];

test('any trace, source and name give a place in the source, or none', () => {
  const texts = [TRACE, SOURCE, SMAP, 'adds()', 'p.CartTest$Inner'].map((sample) => mutated([sample], MARKS));
  const property = fc.property(fc.tuple(...texts), ([trace, source, smap, name, className]) => {
    const tree = new SourceTree(['CartTest.kt'], (path) => (path.endsWith('.class') ? smap : source));
    const sources = new Sources(tree, ':test', [{ sources: ['CartTest.kt'], outputs: ['out'] }]);
    const { place, thrownAt } = locate({ className, name, trace }, sources);
    for (const { path, line } of [place, thrownAt].filter(Boolean))
      expect([path, isLine(line)]).toEqual(['CartTest.kt', true]);
    for (const value of Object.values(comparisonIn(trace) ?? {})) expect(trace).toContain(value);
  });
  fc.assert(property, cases(100));
});

test('any output gives findings with whole numbers, and a cause of bounded length', () => {
  const logs = [
    '> Task :a:compileJava FAILED\n/r/A.java:5: error: no symbol\n  symbol: x\n1 error',
    'e: file:///r/my%20app/A.kt:3:18 Unresolved\nw: C:\\r\\A.kt: (3, 18): Unused',
    '/r/A.groovy: 4: no class\n @ line 4, column 3.\n[ant:checkstyle] [WARN] /r/A.java:2:1: Long [Line]',
    "* Where:\nScript '/r/a.gradle' line: 4\n\n* What went wrong:\nExecution failed for task ':a'.\n> No\n\n* Try:",
  ];
  const property = fc.property(mutated(logs, [...MARKS, '%', '\u001b[', '\u2028']), (log) => {
    const [output, shown] = [new BuildOutput(), new BuildConsole()];
    for (const line of log.split('\n')) for (const reader of [output, shown]) reader.accept(line);
    for (const { line, column = 0 } of output.findings) expect([line, column].every(isLine)).toBe(true);
    expect(
      Math.max(
        ...shown
          .cause()
          .split('\n')
          .map(({ length }) => length),
      ),
    ).toBeLessThanOrEqual(4000);
  });
  fc.assert(property, cases(200));
});

const XML_MARKS = ['&', '&#', ';', '<', '>', '"', ']]>', '\0', '<testcase name="b">', '</testcase>', '<a>'];

test('no harm around a failure in JUnit XML makes a clean pass of it', async () => {
  const passing = (name: string) =>
    `<testcase classname="C" name="${name}" time="1,5"><system-out>a &amp; b; c</system-out></testcase>`;
  const before = mutated([`<testsuite name="S">${passing('a')}<testcase classname="C" name="b">`], XML_MARKS);
  const after = mutated([`<system-out>d; e</system-out></testcase>${passing('c')}</testsuite>`], XML_MARKS);
  const encoding = fc.constantFrom('utf8', 'latin1');
  const property = fc.asyncProperty(before, after, encoding, async (start, end, encoding) => {
    const xml = Buffer.from(`<testsuites>${start}<failure message="no"/>${end}</testsuites>`, encoding);
    const events = await eventsInXml(':test', [fileWith(xml)]);
    expect(events.some(({ result, complete }) => result === 'FAILURE' || complete === false)).toBe(true);
  });
  await fc.assert(property, cases(100));
});

test('any report of a linter gives findings with whole numbers', async () => {
  const reports = [
    '<checkstyle><file name="A"><error line="3" column="2" severity="error" message="m" source="a.B"/></file></checkstyle>',
    '<pmd><file name="A"><violation beginline="7" begincolumn="1" rule="R">m</violation></file></pmd>',
  ];
  const property = fc.asyncProperty(mutated(reports, [...XML_MARKS, '9', 'e9', '-']), async (xml) => {
    for (const { line, column = 0 } of await lintFindings(fileWith(xml)))
      expect([line, column].every(isLine)).toBe(true);
  });
  await fc.assert(property, cases(100));
});

test("any command line is refused in words, or reaches Gradle whole with a property's value in the keys", () => {
  const word = fc.oneof(
    fc.constantFrom('-P', '-D', '-x', '--tests', '--console', '--project-prop', '--', '-', '', '__proto__'),
    mutated(['-Pa=b', '--max-workers=2', ':a:test', '-qi', '--warning-mode'], ['-', '=', ' ', '\t']),
  );
  const property = fc.property(fc.array(word, { maxLength: 6 }), (words) => {
    const lineWith = (value: string) => new CommandLine([...words, 'check', `-Pcolour=${value}`]);
    try {
      lineWith('red');
    } catch (error) {
      expect(error).toBeInstanceOf(UsageError);
      return;
    }
    const given = [...words.filter(Boolean), 'check', '-Pcolour=red'];
    expect(lineWith('red').forRun(true).slice(-given.length)).toEqual(given);
    expect(lineWith('red').settings).not.toEqual(lineWith('blue').settings);
  });
  fc.assert(property, cases(200));
});

test("any bytes in git's listing lead back to the same file, and any error of git takes one line", () => {
  const name = fc.oneof(
    fc.uint8Array({ min: 1 }),
    fc.string({ unit: 'binary' }).map((text) => Buffer.from(text.replaceAll('\0', ''))),
  );
  const said = mutated(["hint: a\nfatal: unable to access 'https://u:p@host.invalid/'\n"], MARKS);
  const property = fc.property(fc.array(name), said, (names, stderr) => {
    const listing = Buffer.concat(names.flatMap((bytes) => [bytes, Buffer.of(0)]));
    expect(recordsOf(listing).map(encodePath)).toEqual(names.map((bytes) => Buffer.from(bytes)));
    expect(failureOf(['fetch'], { stderr }).message).toMatch(/^git fetch failed: [^\n]+$/);
  });
  fc.assert(property, cases(100));
});
