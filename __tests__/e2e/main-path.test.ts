import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { JUNIT5, run, valueClass } from '../support/builds.js';
import { gradleInstallations, Repository } from '../support/repository.js';

const jupiterTest = (name: string, condition: string) => `package p;
class ${name} {
  @org.junit.jupiter.api.Test void holds() { org.junit.jupiter.api.Assertions.assertTrue(${condition}); }
}
`;

const MATHS = 'core/src/main/java/p/Maths.java';
const LIMITS = 'core/src/main/java/p/Limits.java';
const FILES = {
  'settings.gradle': "rootProject.name = 'chain'\ninclude 'core', 'model', 'service', 'app'\n",
  'core/build.gradle': "apply plugin: 'java-library'\n",
  'model/build.gradle': "apply plugin: 'java-library'\ndependencies { api project(':core') }\n",
  'service/build.gradle': "apply plugin: 'java-library'\ndependencies { api project(':model') }\n",
  'app/build.gradle': `${JUNIT5}dependencies { implementation project(':service') }\n`,
  [MATHS]: `package p;
public class Maths {
  public static int twice(int number) { int result = number * 2; return result; }
  public static int half(int number) { return number / 2; }
}
`,
  [LIMITS]: 'package p;\npublic class Limits { public static final int MOST = 10; }\n',
  'model/src/main/java/p/Model.java': valueClass('Model', 'Maths.twice(2)'),
  'service/src/main/java/p/Service.java': valueClass('Service', 'Model.value()'),
  'app/src/test/java/p/TwiceTest.java': jupiterTest('TwiceTest', 'Service.value() == 4'),
  'app/src/test/java/p/HalfTest.java': jupiterTest('HalfTest', 'Maths.half(4) == 2'),
  'app/src/test/java/p/LimitTest.java': jupiterTest('LimitTest', 'Integer.signum(Limits.MOST) == 1'),
};

const [newest, ...older] = await gradleInstallations();

// The older ones store and reuse the configuration cache here; the newest has a file of its own for that.
describe.each([...older, newest])('on Gradle $version', (gradle) => {
  const flags = gradle === newest ? [] : ['--', '--configuration-cache'];
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create(FILES, { gradle });
  });

  test('the first run tests everything, and says why', async () => {
    const first = await run(repository, flags);
    expect(first).toMatchObject({ status: 0, tested: ['HalfTest', 'LimitTest', 'TwiceTest'] });
    expect(first.notes).toContain('no ledger yet');
  });

  test('a broken method three modules away fails the one class that reaches it', async () => {
    await repository.edit(MATHS, 'number * 2', 'number * 3');
    const broken = await run(repository, flags);
    expect(broken).toMatchObject({ status: 1, tested: ['TwiceTest'], failed: ['TwiceTest'] });
    expect(broken.report.counts).toMatchObject({ classesRun: 1, classesSkipped: 2, testsFailed: 1 });
    expect(broken.report.savedMs).toBeGreaterThan(0);
  });

  test('a failed class runs again with no new edit', async () => {
    const again = await run(repository, flags);
    expect(again).toMatchObject({ status: 1, tested: ['TwiceTest'] });
    expect(again.task(':app:test').classes.find(({ name }) => name === 'p.TwiceTest').reason).toEqual({
      kind: 'failed-before',
    });
  });

  test('a revert runs nothing', async () => {
    await repository.reset();
    expect(await run(repository, flags)).toMatchObject({ status: 0, built: false, executed: [] });
  });

  if (gradle !== newest) return;

  test('a comment, a format and a local name select no test', async () => {
    await repository.edit(
      MATHS,
      '{ int result = number * 2; return result; }',
      '{\n// Doubles.\nint doubled =\nnumber * 2;\nreturn doubled;\n}',
    );
    const result = await run(repository);
    expect(result).toMatchObject({ status: 0, tested: [] });
    expect(result.executed).toContain(':core:compileJava');
  });

  test('why prints the chain from the changed method to the test', async () => {
    await repository.edit(MATHS, 'number * 2', 'number + number');
    const { status, stdout } = await repository.ripple(['why', 'TwiceTest']);
    expect(stdout.split('\n').slice(0, 6)).toEqual([
      'p.TwiceTest in :app:test runs:',
      '  p.Maths.twice(int) changed',
      '  → p.Model.value()',
      '  → p.Service.value()',
      '  → p.TwiceTest.holds()',
      '  → p.TwiceTest',
    ]);
    expect(status).toBe(0);
  });

  test('with only a base, an inlined constant runs its users, and the repository is left as it was', async () => {
    await repository.reset();
    await repository.edit(LIMITS, '10', '-1');
    const { status, stdout } = await repository.ripple(['run', '--base', 'HEAD'], { store: 'empty' });
    expect(status).toBe(1);
    expect(stdout).toContain(':app:test  p.LimitTest > holds()');
    expect(stdout).toContain('1 test class ran, 2 skipped');
    expect(stdout).toContain('is presumed green');
    expect(await repository.git('worktree', 'list')).not.toContain('\n');
    expect(await repository.git('status', '--short')).toBe(` M ${LIMITS}`);
  });

  test('with only a base, what is unaffected is skipped', async () => {
    await repository.reset();
    await repository.edit(MATHS, 'number / 2', 'number >> 1');
    const result = await run(repository, ['--base', 'HEAD'], { store: 'another' });
    expect(result).toMatchObject({ status: 0, tested: ['HalfTest'] });
    expect(result.report.base).toBe(await repository.git('rev-parse', 'HEAD'));
  });

  test('a ledger that covers the base serves another checkout without building the base', async () => {
    await repository.git('clone', '--quiet', '.', '../elsewhere');
    await repository.edit('../elsewhere/' + MATHS, 'number / 2', 'number / 2 + 0 * number');
    const [store] = readdirSync(`${repository.store}/ripple`);
    const args = [
      'graph',
      '--base',
      'HEAD',
      '--format',
      'mermaid',
      '--store',
      `${repository.store}/ripple/${store}`,
    ];
    const { stdout, stderr } = await repository.ripple(args, { cwd: '../elsewhere' });
    expect(stdout).toMatch(/^flowchart LR\n.*":core:compileJava"[^]*":app:test, 1 of 3 classes"/);
    expect(stderr).not.toContain('base');
  });
});
