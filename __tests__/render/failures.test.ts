import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { annotationsOf } from '../../src/render/annotations.js';
import { renderReport } from '../../src/render/terminal.js';
import { comparisonOf, failureMessageOf } from '../../src/render/test-failure.js';
import { redReport } from '../support/runs.js';

const thrownAt = { path: 'main/Cart.java', line: 2 };

describe('annotations', () => {
  test('put failures first, and mark a line that breaks two tests once', () => {
    const report = redReport({ thrownAt, rerun: 'gradle :test' }, { thrownAt }, { place: undefined });
    const problem = {
      tool: 'Checkstyle',
      severity: 'warning',
      message: 'Long',
      place: { ...thrownAt, column: 3 },
    };
    const annotations = annotationsOf({ ...report, problems: [problem, problem] });
    expect(annotations).toMatchObject([
      { level: 'failure', path: 'test/T0.java', line: 7, title: 'T0 › holds() (:test)' },
      { level: 'failure', path: 'test/T1.java' },
      { level: 'warning', column: 3, title: 'Checkstyle warning' },
      { level: 'notice', ...thrownAt },
    ]);
    expect(annotations[0].message).toMatch(
      /^expected 1 but was 2\n\nThrown at main\/Cart.java:2\n.*gradle :test$/,
    );
  });

  test('only warn of failures that the build ignores', () => {
    const report = redReport({});
    const tasks = [{ ...report.tasks[0], outcome: 'executed' }];
    expect(annotationsOf({ ...report, tasks })).toMatchObject([{ level: 'warning' }]);
  });

  test("stay within GitHub's limits", () => {
    const text = fc
      .tuple(fc.string({ unit: 'binary' }), fc.nat(3000))
      .map(([part, times]) => part.repeat(times));
    fc.assert(
      fc.property(
        fc.record({ className: text, displayName: text, message: text, shortTrace: text }),
        (failure) => {
          const [{ title, message, details = '' }] = annotationsOf(redReport(failure));
          expect(title).toMatch(/^[^\n]{1,255}$/);
          expect(message).toMatch(/^[^]{1,4096}$/);
          expect(Buffer.byteLength(details)).toBeLessThan(65_536);
          expect(`${title} ${message} ${details}`).not.toMatch(/\p{Surrogate}/u);
        },
      ),
      { seed: 1 },
    );
  });
});

describe('expected against actual', () => {
  test('starts near the first difference of a long line', () => {
    const [expected, actual] = ['a', 'b'].map((end) => 'x'.repeat(500) + end);
    expect(comparisonOf({ expected, actual })[1]).toBe(`+ actual:   …${'x'.repeat(30)}b`);
  });

  test('shows only the lines that differ, and makes a carriage return visible', () => {
    expect(comparisonOf({ expected: '1\n2\n3\n4\n5', actual: '1\n2\n3\n4\r\n5' })).toEqual([
      '@@ - expected, + actual, from line 2 @@',
      ...['  2', '  3', '- 4', '+ 4␍'],
    ]);
  });

  test('leaves values that print alike to the message', () => {
    const failure = { message: 'expected: <1> but was: <1>', expected: '1', actual: '1', trace: '' };
    expect([failureMessageOf(failure), comparisonOf(failure)]).toEqual([failure.message, []]);
  });
});

test('the terminal gives the verdict, then each failure, with no control characters', () => {
  const failure = { displayName: 'a\n\u001b[2Jb', thrownAt, onBase: 'not-failed', rerun: 'gradle :test' };
  const report = redReport({ ...failure, trace: 'Error\nCaused by: Deep: down' });
  expect(renderReport(report).split('\n').slice(1, 11)).toEqual([
    '✗ Failed: 1 test in 1 class; 1 test class ran. Took 4.0 s.',
    '',
    'Failures',
    '  :test  p.T0 > a [2Jb',
    '    expected 1 but was 2',
    '    Caused by: Deep: down',
    '    at test/T0.java:7',
    '    thrown at main/Cart.java:2',
    '    Did not fail on the base.',
    '    $ gradle :test',
  ]);
});
