import { chmod } from 'node:fs/promises';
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

// Nothing is assembled on Windows.
(process.platform === 'win32' ? describe.skip : describe)('the assembled installations', () => {
  const versionsOn = (java: string) =>
    withTemporaryFolder(async (folder) => {
      await writeFiles(folder, {
        'bin/java': `#!/bin/sh\necho 'openjdk version "${java}"' >&2\n`,
        'ripple-dev/gradle-8.8-r1/lib/gradle-core-api-8.8.jar': '',
        'ripple-dev/gradle-7.6.4-r1/lib/gradle-core-api-7.6.4.jar': '',
      });
      await chmod(join(folder, 'bin/java'), 0o755);
      setEnvironment({ JAVA_HOME: folder, XDG_CACHE_HOME: folder, RIPPLE_GRADLE_HOMES: '' });
      return (await gradleInstallations()).map(({ version }) => version);
    });

  it('are those that run on this Java', async () => {
    const stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
    expect(await versionsOn('17.0.15')).toEqual(['8.8', '7.6.4']);
    expect(await versionsOn('21.0.4')).toEqual(['8.8']);
    expect(stderr.mock.calls).toEqual([[expect.stringContaining('Gradle 7.6.4 is skipped')]]);
  });

  it.each([
    ['1.8.0_402', 8],
    ['25', 25],
  ])('refuse Java %s, and name those that work', async (version, release) => {
    await expect(versionsOn(version)).rejects.toThrow(
      `This is Java ${release}. Set JAVA_HOME to a JDK from 17 to 22`,
    );
  });
});
