import { describe, expect, test } from '@jest/globals';
import { CommandLine } from '../../src/gradle/command-line.js';
import { PortablePaths } from '../../src/gradle/portable-paths.js';
import { BuildConsole } from '../../src/gradle/process/console.js';
import { roleOf } from '../../src/gradle/read-model/task-kinds.js';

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

describe('portable paths', () => {
  const portable = new PortablePaths('/work/app', { home: '/work/app/.home' });

  test.each([
    ['/work/app', ''],
    ['/work/app/a/b', 'a/b'],
    ['/work/app/..a', '..a'],
    ['/work/app2/a', '/work/app2/a'],
    ['/work/app/.home/caches/a.jar', '/work/app/.home/caches/a.jar'],
  ])('%s is "%s"', (path, expected) => {
    expect(portable.path(path)).toBe(expected);
  });

  test('settings lose the place of the checkout, and only that', () => {
    expect(portable.text('-Da=/work/app/x:/work/app/.home/y:/work/app2')).toBe(
      '-Da=${repository}/x:${home}/y:/work/app2',
    );
  });
});

test.each([
  ['lint', 'verifies'],
  ['spotlessJavaCheck', 'verifies'],
  ['ktlintMainSourceSetCheck', 'verifies'],
  ['generateCheckData', 'other'],
  ['startDb', 'other'],
  ['checkoutSources', 'other'],
])('a task named %s %s', (name, role) => {
  expect(roleOf({ name, types: [], verification: false, test: null })).toBe(role);
});

test('the verification group makes a task a check, unless tests depend on it', () => {
  const task = { name: 'deployApp', types: [], verification: false, group: 'Verification', test: null };
  expect([roleOf(task, false), roleOf(task, true)]).toEqual(['verifies', 'other']);
});

test("a failure that is no task's is noticed beside one that is", () => {
  const output = new BuildConsole();
  ['* What went wrong:', "Execution failed for task ':test'."].forEach(output.accept);
  expect(output.sawStrayFailure).toBe(false);
  ['* What went wrong:', 'Deprecated Gradle features were used in this build'].forEach(output.accept);
  expect(output.sawStrayFailure).toBe(true);
});

test("the cause of a failure is Gradle's own account of it", () => {
  const output = new BuildConsole();
  [
    'noise',
    '* What went wrong:',
    'Could not resolve x.',
    '> No repositories.',
    '',
    '* Try:',
    '> Run with --info',
  ].forEach(output.accept);
  expect(output.cause()).toBe('Could not resolve x.\n> No repositories.');
});
