// Builds the Java agent in agent/. The same sources give the same bytes, whichever JDK runs the compiler.
import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { UsageError } from '../src/base/errors.js';
import { cachePath, fillOnce } from './cache.js';
import { outputOf } from './command.js';
import { contentsOf, withTemporaryFolder } from './files.js';
import { fetchJars, jarName, type Artifact } from './maven.js';
import { projectPath } from './project.js';

const ASM = {
  groupId: 'org.ow2.asm',
  artifactId: 'asm',
  version: '9.11.1',
  sha256: 'ae4e6e10d59d0a1500317764b21881ad883f8550e33c66e6142f7032c6fb566c',
};
/** Eclipse's compiler, because it can be pinned, and javac's output differs between JDKs. */
const COMPILER = {
  groupId: 'org.eclipse.jdt',
  artifactId: 'ecj',
  version: '3.37.0',
  sha256: 'cde026ff966b48b5e5f148b6f041ceff3cf4f85cf75155f4ec0f40e4ee14b545',
};

/** The names are equally long, so replacing one with the other leaves a class file well formed. */
const ASM_PACKAGE = 'org/objectweb/asm';
const SHADED_PACKAGE = 'ripple/shaded/asm';

/** The classes are in a jar with no manifest, since one on the boot class path would hide those of the build. */
const MANIFEST = `Manifest-Version: 1.0
Premain-Class: ripple.agent.Agent
Boot-Class-Path: ripple-recorder.jar
Can-Retransform-Classes: true
`;

const sha256 = (bytes: Uint8Array | string) => createHash('sha256').update(bytes).digest('hex');

/** A folder with the agent's jars and ASM's licence. */
export async function buildAgent(into: string): Promise<void> {
  const [asm, compiler] = [await pinned(ASM), await pinned(COMPILER)];
  const classes = await withTemporaryFolder(async (out) => {
    for (const release of ['8', '9']) {
      const flags = ['--release', release, '-encoding', 'UTF-8', '-g:source', '-proc:none', '-failOnWarning'];
      const paths = ['-cp', asm + delimiter + out, '-d', out, projectPath(`agent/java${release}`)];
      await outputOf('java', ['-XX:TieredStopAtLevel=1', '-jar', compiler, ...flags, ...paths]);
    }
    return contentsOf(out);
  });
  const library = unzipSync(await readFile(asm), {
    filter: ({ name }) => /^org\/objectweb\/asm\/[^/]+\.class$/.test(name),
  });
  const shaded = [...classes, ...Object.entries(library)].map(
    ([name, bytes]) =>
      [shade(name), Buffer.from(shade(Buffer.from(bytes).toString('latin1')), 'latin1')] as const,
  );
  const terms = await readFile(projectPath('scripts/licenses/ASM.txt'), 'utf8');
  await mkdir(into, { recursive: true });
  await writeFile(join(into, 'ripple-agent.jar'), jar([['META-INF/MANIFEST.MF', Buffer.from(MANIFEST)]]));
  await writeFile(join(into, 'ripple-recorder.jar'), jar(shaded));
  await writeFile(join(into, 'licenses.txt'), `ASM ${ASM.version} (BSD-3-Clause)\n\n${terms}`);
}

/** Puts the agent where src/gradle looks for it when it runs unbundled, and returns that folder. */
export async function agentForSources(): Promise<string> {
  const sources = [...(await contentsOf(projectPath('agent')))].sort(([a], [b]) => (a < b ? -1 : 1));
  const recipe = await readFile(projectPath('scripts/agent.ts'));
  const digest = sha256(sources.map(([name, bytes]) => name + sha256(bytes)).join() + sha256(recipe));
  const built = await fillOnce(cachePath('agent', digest), buildAgent);
  const folder = projectPath('src/gradle/agent');
  const present = await contentsOf(folder);
  await mkdir(folder, { recursive: true });
  for (const [name, bytes] of await contentsOf(built)) {
    if (present.get(name)?.equals(bytes)) continue;
    // Renamed into place, because a concurrent run may be copying it.
    const draft = join(folder, `${name}.${process.pid}`);
    await writeFile(draft, bytes);
    await rename(draft, join(folder, name));
  }
  return folder;
}

const shade = (text: string) => text.replaceAll(ASM_PACKAGE, SHADED_PACKAGE);

/** Not compressed, so that a JVM starts sooner. The date is local, as a zip file's is. */
function jar(entries: readonly (readonly [string, Uint8Array])[]): Uint8Array {
  const sorted = entries.map(([name, bytes]) => [name.replaceAll('\\', '/'), bytes] as const);
  sorted.sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { level: 0, mtime: new Date(2000, 0, 1, 12) });
}

async function pinned(artifact: Artifact & { readonly sha256: string }): Promise<string> {
  const folder = cachePath(`${artifact.artifactId}-${artifact.version}`);
  const file = join(await fillOnce(folder, (draft) => fetchJars([artifact], draft)), jarName(artifact));
  if (sha256(await readFile(file)) !== artifact.sha256)
    throw new UsageError(`${file} has the wrong checksum. Delete its folder, and check your Maven mirror.`);
  return file;
}
