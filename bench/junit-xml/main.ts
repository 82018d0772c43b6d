// Measures the peak memory of reading a 60 MB JUnit report and coming to a verdict, each shape in a process of its own.
import { execFileSync } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';

const SIZE = 60e6;
const LIMIT = 200e6;
const LINE = 'INFO a line of output, with a character beyond Latin-1: →\n';
const FRAMES = '\tat shop.Cart.total(Cart.java:12)\n'.repeat(30);

interface Shape {
  readonly name: string;
  readonly around?: readonly [string, string];
  item(index: number): string;
}

const attributes = (index: number) =>
  `classname="shop.Test${Math.floor(index / 100)}" name="case ${index}" time="0.001"`;
const inCase = (open: string, close: string) =>
  [`<testcase ${attributes(0)}>${open}`, `${close}</testcase>`] as const;
const SHAPES: readonly Shape[] = [
  { name: 'output as CDATA', around: inCase('<system-out><![CDATA[', ']]></system-out>'), item: () => LINE },
  { name: 'output as text', around: inCase('<system-out>', '</system-out>'), item: () => `&lt;${LINE}` },
  { name: 'one failure message', around: inCase('<failure message="', '"/>'), item: () => LINE },
  { name: 'passing cases', item: (index) => `<testcase ${attributes(index)}/>\n` },
  {
    name: 'failing cases',
    item: (index) => `<testcase ${attributes(index)}><failure message="no">${FRAMES}</failure></testcase>\n`,
  },
];

function* reportOf(shape: Shape): Generator<string> {
  const [open, close] = shape.around ?? ['', ''];
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuite name="large">${open}`;
  for (let [index, bytes] = [0, 0]; bytes < SIZE;) {
    const batch = Array.from({ length: 100 }, () => shape.item(index++)).join('');
    bytes += Buffer.byteLength(batch);
    yield batch;
  }
  yield `${close}</testsuite>\n`;
}

const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;
const reader = fileURLToPath(new URL('read.ts', import.meta.url));
const folder = await mkdtemp(join(tmpdir(), 'ripple-xml-'));
try {
  const file = join(folder, 'report.xml');
  console.log('| Report | Size | Tests | Peak memory | Time |\n| --- | --- | --- | --- | --- |');
  for (const shape of SHAPES) {
    await pipeline(reportOf(shape), createWriteStream(file));
    const printed = execFileSync(process.execPath, [...process.execArgv, reader, file], { encoding: 'utf8' });
    const { tests, peak, ms } = JSON.parse(printed) as Record<'tests' | 'peak' | 'ms', number>;
    const size = megabytes((await stat(file)).size);
    console.log(`| ${shape.name} | ${size} | ${tests} | ${megabytes(peak)} | ${(ms / 1000).toFixed(1)} s |`);
    if (peak >= LIMIT || tests === 0) process.exitCode = 1;
  }
} finally {
  await rm(folder, { recursive: true });
}
