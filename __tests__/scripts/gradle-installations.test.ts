import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, it, jest } from '@jest/globals';
import { withTemporaryFolder, writeFiles } from '../../scripts/files.js';
import { gradleInstallations, newestGradle } from '../../scripts/gradle-installations.js';

const setEnvironment = (env) => jest.replaceProperty(process, 'env', { ...process.env, ...env });

afterEach(() => {
  jest.restoreAllMocks();
});

describe('Gradle installations', () => {
  it('come from RIPPLE_GRADLE_HOMES, newest first', () =>
    withTemporaryFolder(async (folder) => {
      await writeFiles(folder, {
        'a/lib/gradle-core-api-8.9.jar': '',
        'b/lib/gradle-core-api-8.14.3.jar': '',
        'c/lib/gradle-core-api-7.6.4.jar': '',
      });
      setEnvironment({
        RIPPLE_GRADLE_HOMES: ['a', 'b', 'c'].map((name) => join(folder, name)).join(delimiter),
      });
      expect((await gradleInstallations()).map(({ version }) => version)).toEqual(['8.14.3', '8.9', '7.6.4']);
      expect((await newestGradle()).executable).toContain(join(folder, 'b', 'bin', 'gradle'));
    }));

  it('must be installations', () =>
    withTemporaryFolder(async (folder) => {
      setEnvironment({ RIPPLE_GRADLE_HOMES: folder });
      await expect(gradleInstallations()).rejects.toThrow(`${folder} is not a Gradle installation`);
    }));
});
