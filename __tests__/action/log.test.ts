import { describe, expect, jest, test } from '@jest/globals';
import { escapeCommands, StepLog } from '../../src/action/log.js';
import { commandsIn } from '../support/action.js';

test.each([
  '::error::x',
  ' \t::add-mask::x',
  ':::error::x',
  'first\n::error::x',
  'first\r::error::x',
  '\u00a0::error::x',
  ':\u200b:error::x',
  '\u001b[31m::error::x',
  'before ##[error]x',
  '###[[error]x',
  '#\u0000#[error]x',
])('%j is no command', (text) => {
  expect(commandsIn(escapeCommands(text))).toEqual([]);
  expect(escapeCommands(text)).toMatch(/(error|add-mask)(::|])x$/);
});

test('other text is left alone', () => {
  const text = '> Task :cart:test\n\tCart::total is [é] ## 1';
  expect(escapeCommands(text)).toBe(text);
});

describe('the log', () => {
  function linesOf(play: (log: StepLog) => void, mask?: (text: string) => string) {
    const write = jest.spyOn(process.stdout, 'write').mockImplementation(() => true);
    try {
      play(new StepLog(mask));
      return write.mock.calls.map(([text]) => String(text).trimEnd());
    } finally {
      write.mockRestore();
    }
  }

  test("folds each task's output, and gives a silent task one line", () => {
    const lines = linesOf((log) => {
      log.stage('Running');
      log.task('> Task :a');
      log.task('> Task :b');
      log.output('one');
      log.note('Still running: :b');
      log.output('two');
      log.task('> Task :c');
      log.note('Done');
    });
    expect(lines).toEqual([
      '▸ Running',
      '> Task :a',
      ...['::group::> Task :b', 'one', '::endgroup::'],
      'Still running: :b',
      ...['::group::> Task :b', 'two', '::endgroup::'],
      '> Task :c',
      'Done',
    ]);
  });

  test("shows a failed task's last lines and Gradle's account unfolded", () => {
    const lines = linesOf((log) => {
      log.task('> Task :a');
      log.output('early');
      log.task('> Task :a FAILED');
      log.output('late');
      log.task('> Task :b');
      log.output('FAILURE: Build failed with an exception.');
    });
    expect(lines.slice(lines.indexOf('::endgroup::') + 1)).toEqual([
      '> Task :a FAILED',
      'early',
      'late',
      '> Task :b',
      'FAILURE: Build failed with an exception.',
    ]);
  });

  test('masks what the build prints', () => {
    const lines = linesOf(
      (log) => log.output('a sesame'),
      (text) => text.replace('sesame', '***'),
    );
    expect(lines.at(-1)).toBe('a ***');
  });

  test("annotates within the runner's limits", () => {
    const annotation = {
      path: 'A.java',
      line: 3,
      level: 'failure',
      title: 'a,b',
      message: `x\n::warning::${'é'.repeat(5000)}`,
    };
    const lines = linesOf((log) => {
      log.annotate(Array(30).fill(annotation));
      log.error('Failed');
    });
    expect(commandsIn(lines.join('\n'))).toHaveLength(10);
    expect(lines[0]).toMatch(/^::error title=a%2Cb,file=A.java,line=3,endLine=3::x%0A: :warning/);
    expect(lines[0].length).toBeLessThan(4096);
    expect(lines[9]).toBe('::error::Failed');
  });
});
