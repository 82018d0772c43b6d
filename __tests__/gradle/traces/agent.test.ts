import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { removeFolder } from '../../../scripts/files.js';
import { javas, plainJvm } from './plain-jvm.js';

const FILES = 'read probe list write';
const REFLECTION = 'member fields methods annotated';

/** A case of fixtures/agent, the kinds of use to look at, and all first uses of those kinds while it runs. */
const CASES: [string, string, string[]][] = [
  [
    'Code.methods',
    'class method',
    [
      'method cases/Code methods()V',
      'class cases/Code$Shapes',
      'method cases/Code$Shapes <clinit>()V',
      'method cases/Code$Shapes <init>()V',
      'method cases/Code lambda$methods$0(Ljava/util/function/Supplier;)V',
      'method cases/Code$Shapes get()Ljava/lang/Object;',
      'method cases/Code$Shapes get()Ljava/lang/String;',
      'class packed/Packed',
      'method packed/Packed call()V',
    ],
  ],
  ['Code.large', 'method', ['method cases/Code large()V', 'method cases/Large large(I)V']],
  [
    'Code.customLoader',
    'class bytes member',
    ['class cases/Code$Loader', 'class cases/Code$Apart', 'member cases/Code$Apart call'],
  ],
  [
    'Code.classFiles',
    `bytes scanned resource resource-size ${FILES}`,
    ['bytes cases/Code$Shapes', 'bytes packed/Packed', 'scanned cases/Code$Base'],
  ],
  [
    'Code.missing',
    'missing',
    ['missing cases/Optional', 'missing cases/Absent', 'missing org/objectweb/asm/Type'],
  ],
  [
    'Code.reflection',
    REFLECTION,
    [
      'fields cases/Code$Child',
      'methods cases/Code$Child',
      'methods cases/Code$Base',
      'member cases/Code$Child count',
      'member cases/Code$Base count',
      'member cases/Code$Child <init>',
      'member cases/Code$Base act',
    ],
  ],
  ['Code.proxy', 'fields methods annotated', ['annotated cases/Code$Port', 'fields cases/Code$Port']],
  [
    'Code.spring',
    REFLECTION,
    [
      'annotated cases/Code$Bean',
      'member cases/Code$Bean act',
      'annotated cases/Code$Cached',
      'methods cases/Code$Cached',
    ],
  ],
  ['Code.childJvm', 'process native', ['process java']],
  ['Code.nativeLibrary', 'native', ['native ']],
  [
    'Io.streams',
    FILES,
    [
      ...['read app/data/stream', 'read app/data/random', 'read app/data/both', 'write app/data/both'],
      ...['write app/data/out', 'read app/data/absent', 'read app/data/archive.zip'],
    ],
  ],
  [
    'Io.file',
    FILES,
    [
      ...['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `probe app/${name}`),
      ...['list app/g', 'list app/h', 'write app/i', 'write app/j', 'write app/k'],
      ...['read app/l', 'write app/l', 'write app/m', expect.stringMatching(/^write app\/i\/temp.*\.n$/)],
    ],
  ],
  [
    'Io.nio',
    FILES,
    [
      ...['read bytes', 'read channel', 'write channel', 'read async', 'write written', 'read original'],
      ...['write copy', 'read old', 'write new', 'write old', 'write deleted', 'write made', 'probe exists'],
      ...['probe directory', 'probe regular', 'probe readable', 'probe size', 'probe posix'],
    ]
      .map((use) => use.replace(' ', ' app/nio/'))
      .concat('list app/nio', 'read app/nio/secure'),
  ],
  [
    'Io.spellings',
    FILES,
    [
      ...['probe top', 'probe app/absolute', 'probe app/a b\tc\nd"\\é😀', 'probe through-alias'],
      ...['read app/data/link', 'read app/data/target'],
    ],
  ],
  [
    'Io.resources',
    `resource resource-size ${FILES}`,
    [
      ...['resource-size texts/read.txt', 'resource texts/read.txt', 'resource-size texts/seen.txt'],
      ...['resource-size packed/read.txt', 'resource packed/read.txt', 'resource-size packed/seen.txt'],
      'write app/build/classes/made.txt',
    ],
  ],
  ['Io.listings', `searched listed ${FILES}`, ['searched cases', 'listed texts', 'listed ']],
  [
    'Io.libraries',
    `library ${FILES}`,
    ['loaded.jar', 'read.jar', 'listed.jar', 'streamed.jar', 'folder'].map((name) => `library libs/${name}`),
  ],
];

const folder = mkdtempSync(join(tmpdir(), 'ripple-agent-'));
afterAll(() => removeFolder(folder));

describe.each(javas())('on %s', (java) => {
  const names = [...CASES.map(([name]) => name), 'Code.shutdownHook'];
  let run: Awaited<ReturnType<typeof plainJvm>>;
  let result: Awaited<ReturnType<typeof run>>;

  beforeAll(async () => {
    run = await plainJvm(folder, java);
    result = await run(names, ['-XX:+IgnoreUnrecognizedVMOptions', '--enable-native-access=ALL-UNNAMED']);
  });

  test('the agent prints nothing, and leaves one whole trace with no argument of a process', () => {
    expect(result).toMatchObject({ status: 0, output: '', files: ['1.trace'] });
    expect(result.trace.problem).toBeUndefined();
    expect(result.text).not.toContain('secret');
    expect(result.trace.boundaries.map(({ kind, className }) => `${kind} ${className}`)).toEqual(
      names.flatMap((name) => [`start ${name}`, `end ${name}`]),
    );
  });

  test.each(CASES)('%s', (name, kinds, expected) => {
    const [start, end] = result.trace.boundaries.filter(({ className }) => className === name);
    const uses = result.trace.uses
      .slice(start.at, end.at)
      .filter(({ kind }) => kinds.split(' ').includes(kind));
    // Some versions of ZipFile look at a file before they open it.
    const lines = uses
      .map((use) => Object.values(use).join(' '))
      .filter((line) => !/^probe .*zip$/.test(line));
    expect(lines).toEqual(expected);
  });

  test('a class of a custom loader has probes, and what a shutdown hook uses comes last', () => {
    expect(result.trace.uses).toContainEqual({ kind: 'method', name: 'cases/Code$Apart', member: 'call()V' });
    expect(result.trace.uses.at(-1)).toEqual({ kind: 'probe', name: 'app/data/at-shutdown' });
  });

  test.each([
    ['Code.exits', 'its JVM ended before its tests did'],
    ['Code.halts', 'its JVM ended before the trace was written'],
    [
      'Code.hidingLoader',
      'the class loader cases.Code$Loader hides the agent from the classes that it loads',
    ],
    ['Code.runsAway', 'its JVM used more than 300,000 methods and files'],
    ['Io.ownJarAsStream', 'a jar of the build was read as a plain file'],
  ])('%s passes, with a problem', async (name, problem) => {
    expect(await run([name])).toMatchObject({ status: 0, output: '', trace: { problem, uses: [] } });
  });
});
