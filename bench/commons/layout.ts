import { existsSync } from 'node:fs';
import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { cachePath, fillOnce } from '../../scripts/cache.js';
import { removeFolder, writeFiles, type Files } from '../../scripts/files.js';
import { fetchJars, jarName, type Artifact } from '../../scripts/maven.js';
import { projectPath } from '../../scripts/project.js';
import { UsageError } from '../../src/base/errors.js';
import { LIBRARIES, MODULES, type Module } from './libraries.js';
import { mainFiles, testFiles, type Entries } from './sources.js';

export interface LayoutOptions {
  /** Releases to use in place of the usual ones. */
  readonly versions?: Readonly<Partial<Record<Module, string>>>;
  /** The modules that get their tests, by default all. Every module gets its main sources: they need each other. */
  readonly modules?: readonly Module[];
}

/** Lays out four Apache Commons libraries as one Gradle build, from their source jars on Maven Central. */
export async function layOutCommons(out: string, options: LayoutOptions = {}): Promise<void> {
  const { versions = {}, modules = MODULES } = options;
  if (existsSync(out)) throw new UsageError(`${out} exists already. Remove it or name another folder.`);
  await fillOnce(out, async (draft) => {
    await cp(projectPath('bench/commons/skeleton'), draft, { recursive: true });
    for (const module of MODULES) {
      const version = versions[module] ?? LIBRARIES[module].version;
      await writeFiles(join(draft, module), await releaseFiles(module, version, modules.includes(module)));
    }
  });
}

/** Replaces one module's sources, and its tests if it has them, with those of another release. */
export async function swapRelease(out: string, module: Module, version: string): Promise<void> {
  const folder = join(out, module);
  if (!existsSync(join(folder, 'build.gradle'))) throw new UsageError(`${out} holds no Commons build.`);
  const files = await releaseFiles(module, version, existsSync(join(folder, 'src/test')));
  await removeFolder(join(folder, 'src'));
  await writeFiles(folder, files);
}

async function releaseFiles(module: Module, version: string, withTests: boolean): Promise<Files> {
  const library = LIBRARIES[module];
  const { groupId, artifactId } = library;
  const main = { groupId, artifactId, version, classifier: 'sources' };
  const tests = { ...main, classifier: 'test-sources' };
  const downloads = await fillOnce(cachePath('commons', `${artifactId}-${version}`), (draft) =>
    fetchJars([main, tests], draft),
  );
  const entriesOf = async (jar: Artifact): Promise<Entries> =>
    unzipSync(await readFile(join(downloads, jarName(jar))));
  return {
    ...mainFiles(await entriesOf(main)),
    ...(withTests && testFiles(await entriesOf(tests), library)),
  };
}
