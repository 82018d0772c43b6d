import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { outputOf } from '../command.js';
import { withTemporaryFolder, writeFiles } from '../files.js';
import type { Jar } from './jars.js';

/** Classes of modules that the API jar leaves out and Gradle cannot do without. */
const SOURCES = {
  // Gradle finds its installation through the jar that holds this class.
  'org/gradle/internal/installation/beacon/InstallationBeacon.java': `
    package org.gradle.internal.installation.beacon;

    public class InstallationBeacon {}`,

  // It is the Kotlin DSL module that lets plugins see Kotlin's standard library.
  'org/gradle/ExportKotlin.java': `
    package org.gradle;

    import java.util.Collections;
    import java.util.Set;
    import org.gradle.initialization.GradleApiSpecProvider;

    public class ExportKotlin extends GradleApiSpecProvider.SpecAdapter implements GradleApiSpecProvider {
      public Set<String> getExportedPackages() { return Collections.singleton("kotlin"); }
      public Spec get() { return this; }
    }`,
};

export const STAND_IN_MODULES = ['gradle-installation-beacon', 'gradle-kotlin-dsl'];

/** Compiles the stand-ins against the jars in an installation's lib folder. */
export function compileStandIns(lib: string): Promise<Jar> {
  return withTemporaryFolder(async (cwd) => {
    const sources = Object.keys(SOURCES);
    await writeFiles(cwd, SOURCES);
    await outputOf('javac', ['--release', '8', '-proc:none', '-cp', join(lib, '*'), ...sources], { cwd });
    const jar: Jar = new Map();
    for (const path of sources.map((source) => source.replace(/\.java$/, '.class'))) {
      jar.set(path, await readFile(join(cwd, path)));
    }
    return jar.set(
      'META-INF/services/org.gradle.initialization.GradleApiSpecProvider',
      Buffer.from('org.gradle.ExportKotlin\n'),
    );
  });
}
