// Builds dist/. With --check, builds elsewhere and fails if the committed bundles differ.
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../src/base/errors.js';
import { buildAgent } from './agent.js';
import { outputOf, runScript } from './command.js';
import { contentsOf, withTemporaryFolder } from './files.js';
import { licensesOf, type BundledModule } from './licenses.js';
import { projectPath } from './project.js';

/** By their folders in dist/. One that starts Gradle needs the init scripts and the agent beside it. */
const BUNDLES = [
  { name: 'action', entry: 'src/action/index.ts', startsGradle: true },
  { name: 'post', entry: 'src/action/post.ts', startsGradle: false },
  { name: 'cli', entry: 'src/cli/index.ts', startsGradle: true },
];

async function bundle({ entry, startsGradle }: (typeof BUNDLES)[number], into: string): Promise<void> {
  const ncc = projectPath('node_modules/@vercel/ncc/dist/ncc/cli.js');
  const { modules } = await withTemporaryFolder(async (folder) => {
    const statistics = join(folder, 'statistics.json');
    // With --transpile-only, ncc takes the sources for CommonJS and cannot resolve the toolkit's packages.
    const flags = ['--out', into, '--no-cache', '--quiet', '--stats-out', statistics];
    await outputOf(process.execPath, [ncc, 'build', entry, ...flags], {
      cwd: projectPath('.'),
    });
    return JSON.parse(await readFile(statistics, 'utf8')) as { modules: BundledModule[] };
  });
  await refuseRelocatedPaths(into);
  await writeFile(join(into, 'licenses.txt'), await licensesOf(modules));
  if (!startsGradle) return;
  await cp(projectPath('src/gradle/init'), join(into, 'init'), { recursive: true });
  await buildAgent(join(into, 'agent'));
}

/** ncc takes `resolve(…, 'name')` for an asset if a file of this project matches, and points the call into dist/. */
async function refuseRelocatedPaths(folder: string): Promise<void> {
  for (const [name, bytes] of await contentsOf(folder)) {
    const line = /^.*__nccwpck_require__\.ab \+.*$/m.exec(bytes.toString())?.[0];
    if (line)
      throw new UsageError(
        `ncc redirected a path in ${name}: ${line.trim()}\nBuild the path in two steps, so that ncc cannot predict it.`,
      );
  }
}

await runScript(() =>
  withTemporaryFolder(async (fresh) => {
    const dist = projectPath('dist');
    await Promise.all(BUNDLES.map((each) => bundle(each, join(fresh, each.name))));
    if (!process.argv.includes('--check')) {
      await rm(dist, { recursive: true, force: true });
      await cp(fresh, dist, { recursive: true });
      return;
    }
    const [built, committed] = await Promise.all([contentsOf(fresh), contentsOf(dist)]);
    const differs = (name: string) => !built.get(name)?.equals(committed.get(name) ?? Buffer.alloc(0));
    const stale = [...new Set([...built.keys(), ...committed.keys()])].filter(differs);
    if (stale.length > 0)
      throw new UsageError(
        `dist/ is stale (${stale.join(', ')}). Run \`npm run bundle\` and commit the result.`,
      );
  }),
);
