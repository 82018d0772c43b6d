import { describe, expect, test } from '@jest/globals';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { median } from '../../bench/figures.js';
import { readOptions } from '../../bench/options.js';
import {
  editedFiles,
  inSeededOrder,
  markOf,
  methodEdits,
  withMembers,
} from '../../bench/speed/method-edits.js';
import { cpuIn } from '../../bench/traces/cpu.js';
import { withTemporaryFolder, writeFiles } from '../../scripts/files.js';
import { summarizeClass } from '../../src/bytecode/class-file/class-file.js';
import { compile } from '../bytecode/javac.js';

const SOURCE = `// Größe
abstract class A {
  static int n; static { n = 1; }
  A() { this(1); }
  A(int n) { super(); }
  abstract void none();
  void empty() {}
  Runnable both() { return new Runnable() { public void run() { Runnable r = () -> {}; } }; }
  enum E { X; E() {} }
}`;

describe('one-method edits', () => {
  test('go into each written method and constructor, and nowhere else', async () => {
    const { edits, edited } = await withTemporaryFolder(async (root) => {
      await writeFiles(root, { 'A.java': SOURCE });
      const edits = await methodEdits(root, ['A.java']);
      await writeFiles(root, await editedFiles(root, edits));
      return { edits, edited: await readFile(join(root, 'A.java'), 'utf8') };
    });
    const methods = [...compile({ 'A.java': edited }, ['-encoding', 'UTF-8']).values()]
      .map((bytes) => summarizeClass(bytes))
      .flatMap((type) => type.methods.map((method) => ({ ...method, owner: type.name })));
    const holders = edits.map((edit) =>
      methods
        .filter(({ strings }) => strings.includes(markOf(edit)))
        .map(({ owner, name }) => `${owner}.${name}`)
        .join(),
    );
    expect(holders).toEqual(['A.<init>', 'A.<init>', 'A.empty', 'A.both', 'A$1.run', 'A$E.<init>']);
  });

  test('can add a field and a method, which are static where they have to be', async () => {
    const sources = {
      'A.java': 'class A { @Deprecated A() {} }',
      'B.java': 'class B { static void b() {} }',
      'C.java': 'record C() { void c() {} }',
    };
    const edited = await withTemporaryFolder(async (root) => {
      await writeFiles(root, sources);
      const edits = await methodEdits(root, Object.keys(sources));
      const files = await Promise.all(edits.map((edit) => withMembers(root, edit, 'public')));
      return Object.fromEntries(files.flatMap(Object.entries).map(([path, bytes]) => [path, String(bytes)]));
    });
    const added = [...compile(edited).values()]
      .map((bytes) => summarizeClass(bytes))
      .map(({ name, methods }) => {
        const { isStatic, annotations } = methods.find((method) => method.name === 'countUp');
        const caller = methods.find(({ calls }) => calls.some((call) => call.name === 'countUp'));
        return [name, isStatic, annotations, caller.name];
      });
    expect(added.sort()).toEqual([
      ['A', false, [], '<init>'],
      ['B', true, [], 'b'],
      ['C', true, [], 'c'],
    ]);
  });

  test('come in an order that only the seed decides', () => {
    const edits = Array.from({ length: 20 }, (_, at) => ({ path: 'A.java', at, method: 'a' }));
    expect(inSeededOrder([...edits].reverse(), '1')).toEqual(inSeededOrder(edits, '1'));
    expect(inSeededOrder(edits, '2')).not.toEqual(inSeededOrder(edits, '1'));
  });
});

test('CPU time is read past a name with spaces and brackets', () => {
  expect(cpuIn('7 (a) b) S 1 7 7 0 -1 4 5 6 7 8 100 20 300 40 20 0')).toEqual({ own: 1200, children: 3400 });
});

test('the median is the middle value, or the mean of the middle two', () => {
  expect([median([10, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
});

test.each([
  [['shares'], 'There is no part shares.'],
  [['--smoke', 'starts'], 'There is no part starts with --smoke.'],
  [['--build', 'shop'], '--build takes spring or commons.'],
  [['--timed', '0'], '--timed takes a number above 0.'],
  [['--report', 'absent.json'], 'absent.json does not exist.'],
])('the benchmark refuses %j', (args, message) => {
  expect(() => readOptions(args)).toThrow(message);
});
