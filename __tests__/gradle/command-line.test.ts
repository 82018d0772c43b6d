import { describe, expect, test } from '@jest/globals';
import { CommandLine } from '../../src/gradle/command-line.js';

const settings = (line: string) => new CommandLine(line.split(' ')).settings;

describe('the command line', () => {
  test('flags that only change how Gradle works stay out of keys', () => {
    expect(
      settings(
        'check -q --parallel --max-workers 2 --console=rich -x lint --configuration-cache -Dorg.gradle.parallel=true',
      ),
    ).toEqual({});
  });

  test('a property is the same however it is written, and its label holds no value', () => {
    expect(Object.keys(settings('-Pdb=secret'))).toEqual(['argument -Pdb']);
    for (const line of ['-P db=secret', '--project-prop db=secret', '--project-prop=db=secret'])
      expect(settings(line)).toEqual(settings('-Pdb=secret'));
  });

  test.each([
    ['-Pa=1', '-Pa=2'],
    ['-Pa=1', '-Da=1'],
    ['-Pa=1 -Pa=2', '-Pa=2 -Pa=1'],
    ['deploy --mode fast', 'deploy --mode slow'],
    ['check', 'check --warning-mode=fail'],
  ])('%s differs from %s', (a, b) => {
    expect(settings(a)).not.toEqual(settings(b));
  });

  test("a job's token counts only by being set", () => {
    expect(settings('-PgprToken=ghs_0123456789abcdef')).toEqual(settings('-PgprToken=ghs_fedcba9876543210'));
    expect(settings('-PtokenMode=opaque')).not.toEqual(settings('-PtokenMode=jwt'));
  });

  test('keeps going after a failure, unless the user says otherwise', () => {
    expect(new CommandLine(['check']).forRun(true)).toContain('--continue');
    expect(new CommandLine(['check', '--no-continue']).forRun(true)).not.toContain('--continue');
  });

  test('publishes a scan only of the final invocation', () => {
    const line = new CommandLine(['check', '--scan']);
    expect(
      [line.forModel(), line.forRun(false), line.forRun(true)].map((args) => args.includes('--scan')),
    ).toEqual([false, false, true]);
  });

  test.each(['-t', '--dry-run', '--project-dir=app', '--version', '-dry-run', '-qm', '-papp'])(
    'refuses %s',
    (flag) => {
      expect(() => new CommandLine([flag])).toThrow(/Remove it/);
    },
  );
});
