import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { BuildOutput } from '../../../src/results/formats/build-output.js';
import { problemsByTask, withoutRoot } from '../../../src/results/locate/problems.js';
import { masked, maskFor } from '../../../src/secrets/secrets.js';

function read(log) {
  const output = new BuildOutput();
  for (const line of log.split('\n')) output.accept(line);
  return output;
}

function problemsIn(log, failed) {
  const around = {
    pathOf: (file) => (file.startsWith('/r/') ? file.slice(3) : undefined),
    relative: (text) => withoutRoot(text, '/r'),
    isInputOf: (task, path) => path.startsWith(`${task.split(':')[1]}/`),
  };
  const tasks = failed.map((id) => ({ id, outcome: 'failed' }));
  return Object.fromEntries(problemsByTask(read(log).findings, tasks, around));
}

test.each([
  [
    '/r/A.java:5: error: no symbol\n  symbol: x\n1 error',
    { tool: 'javac', line: 5, message: 'no symbol\n  symbol: x' },
  ],
  [
    'C:\\r\\A.java:5: warning: [removal] old\r',
    { file: 'C:\\r\\A.java', severity: 'warning', message: '[removal] old' },
  ],
  [
    'e: file:///r/my%20app/A.kt:3:18 Unresolved',
    { tool: 'Kotlin', file: '/r/my app/A.kt', line: 3, column: 18 },
  ],
  ['\u001b[31me: /r/A.kt: (3, 18): Unresolved', { tool: 'Kotlin', file: '/r/A.kt', message: 'Unresolved' }],
  [
    '/r/A.groovy: 4: no class\n @ line 4, column 3.',
    { tool: 'Groovy', line: 4, column: 3, message: 'no class' },
  ],
  ['[ant:checkstyle] [WARN] /r/A.java:2: Long [Line]', { tool: 'Checkstyle', severity: 'warning', line: 2 }],
  [
    "* Where:\nScript '/r/a.gradle' line: 4\n\n* What went wrong:\nExecution failed for task ':a:b'.\n> Expired\n\n* Try:\n> This",
    { tool: 'Build script', file: '/r/a.gradle', line: 4, task: ':a:b', message: 'Expired' },
  ],
])('the output %j is a finding', (log, finding) => expect(read(log).findings).toMatchObject([finding]));

test('a problem goes to its task once, by the heading or else by the file', () => {
  const log =
    '/r/b/B.java:1: error: b\n> Task :a:compile FAILED\n/gen/A.java:1: error: a\n/gen/A.java:1: error: a';
  expect(problemsIn(log, [':a:compile', ':b:compile'])).toEqual({
    ':a:compile': [{ tool: 'javac', severity: 'error', message: '/gen/A.java:1: a' }],
    ':b:compile': [{ tool: 'javac', severity: 'error', message: 'b', place: { path: 'b/B.java', line: 1 } }],
  });
});

test("a compiler's warnings count only where nothing else explains a failure", () => {
  const warned = (name) => `> Task :${name}:compile\n/r/${name}/A.java:1: warning: old\n`;
  const log = `${warned('a')}${warned('b')}${warned('c').repeat(3000)}/r/c/A.java:2: error: no`;
  const problems = Object.entries(problemsIn(log, [':b:compile', ':c:compile']));
  expect(problems).toMatchObject([
    [':b:compile', [{ severity: 'warning' }]],
    [':c:compile', [{ severity: 'error' }]],
  ]);
});

test('an error in build logic belongs to the build', () => {
  const problems = problemsIn('> Task :buildSrc:compileJava FAILED\n/r/buildSrc/A.java:1: error: no', []);
  expect(problems).toMatchObject({ undefined: [{ place: { path: 'buildSrc/A.java' } }] });
});

test('paths are shortened only where they start', () => {
  expect(withoutRoot('/app/a file:///app/b https://x.invalid/app/c', '/app')).toBe(
    'a b https://x.invalid/app/c',
  );
});

test('paths from Windows and addresses with escapes are shortened too', () => {
  expect(withoutRoot('D:\\my app\\a file:///D:/my%20app/b', 'D:\\my app')).toBe('a b');
});

test('only the line after the announcement is a build scan', () => {
  const url = 'https://scans.example.invalid/s/abc';
  expect([read(`Publishing build scan...\n${url}`).scanUrl, read(url).scanUrl]).toEqual([url, undefined]);
});

test('any output gives findings with a line', () => {
  const start = fc.constantFrom(
    '',
    '* Where:',
    'e: file://%:1:1 ',
    '/a:1: error: ',
    "Script 'a' line: 1",
    ' ',
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(start, fc.string({ unit: 'binary' }))), (lines) =>
      read(lines.map((line) => line.join('')).join('\n')).findings.every(({ line }) =>
        Number.isInteger(line),
      ),
    ),
    { seed: 1 },
  );
});

describe('masking', () => {
  const mask = maskFor(['-Pkey=abcd', '-D', 'url=jdbc:one=two', '--project-prop=x=long value', '-Pjobs=12'], {
    NPM_TOKEN: 'first line\nsecond line',
    ORG_GRADLE_PROJECT_signingKey: 'success',
    USE_TOKEN: 'true',
    PWD: '/home/dev',
    KEYBOARD: 'dvorak-layout',
  });

  test.each(['abcd', 'jdbc:one=two', 'long value', 'long%20value', 'second line', 'success'])(
    'hides %s',
    (secret) => {
      expect(mask(`<${secret}>`)).toBe('<***>');
    },
  );

  test('leaves ordinary values', () => {
    expect(mask('12 true /home/dev dvorak-layout')).toBe('12 true /home/dev dvorak-layout');
  });

  test('reaches every text, but never the verdict', () => {
    expect(masked({ conclusion: 'success', tasks: [{ ms: 1, messages: ['no success'] }] }, mask)).toEqual({
      conclusion: 'success',
      tasks: [{ ms: 1, messages: ['no ***'] }],
    });
  });
});
