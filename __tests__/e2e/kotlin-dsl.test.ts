import { statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { run, testClass, valueClass } from '../support/builds.js';
import {
  gradleInstallations,
  projectPath,
  Repository,
  type GradleInstallation,
} from '../support/repository.js';

const PRICE = 'money/src/main/java/p/Price.java';
const SOURCES = {
  [PRICE]: valueClass('Price', '1'),
  'cart/src/test/java/p/PriceTest.java': testClass('PriceTest', 'Price.value() > 0'),
  'cart/src/test/java/p/CurrencyTest.java': testClass(
    'CurrencyTest',
    '"EUR".equals(System.getProperty("currency"))',
  ),
};

/** An assembled installation has a stand-in of 2 kB. A layout that is not known is tried. */
function lacksKotlinDsl({ executable, version }: GradleInstallation) {
  const jar = join(executable, `../../lib/gradle-kotlin-dsl-${version}.jar`);
  return (statSync(jar, { throwIfNoEntry: false })?.size ?? Infinity) < 20_000;
}

for (const gradle of await gradleInstallations()) {
  const skipped = lacksKotlinDsl(gradle);
  if (skipped) {
    process.stderr.write(
      `The Kotlin DSL is skipped on Gradle ${gradle.version}, which lacks it. Name an official one in RIPPLE_GRADLE_HOMES.\n`,
    );
  }

  (skipped ? describe.skip : describe)(`a build in the Kotlin DSL, on Gradle ${gradle.version}`, () => {
    const flags = ['--', '--configuration-cache'];
    let repository: Repository;
    beforeAll(async () => {
      repository = await Repository.create(SOURCES, {
        gradle,
        from: projectPath('__tests__/fixtures/kotlin-dsl'),
      });
    });

    test('runs everything once, and then nothing', async () => {
      expect(await run(repository, flags)).toMatchObject({
        status: 0,
        tested: ['CurrencyTest', 'PriceTest'],
      });
      expect(await run(repository, flags)).toMatchObject({ status: 0, built: false });
    });

    test('runs only the class that reaches a broken method', async () => {
      await repository.write({ [PRICE]: valueClass('Price', '0') });
      expect(await run(repository, flags)).toMatchObject({
        status: 1,
        tested: ['PriceTest'],
        failed: ['PriceTest'],
      });
    });

    test('runs all classes after an edit to a script', async () => {
      await repository.reset();
      await repository.edit('cart/build.gradle.kts', 'EUR', 'USD');
      expect(await run(repository, flags)).toMatchObject({
        status: 1,
        tested: ['CurrencyTest', 'PriceTest'],
        failed: ['CurrencyTest'],
      });
    });
  });
}
