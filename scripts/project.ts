import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The absolute path of a file in this project. */
export function projectPath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** Node's arguments for running one of this project's TypeScript files from any working directory. */
export function typeScriptArguments(path: string): string[] {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx'));
  return ['--import', tsx.href, projectPath(path)];
}

/** Node's arguments for running the CLI: the bundle, or the sources if RIPPLE_TEST_SOURCE is set. */
export function cliArguments(): string[] {
  return process.env.RIPPLE_TEST_SOURCE
    ? typeScriptArguments('src/cli/index.ts')
    : [projectPath('dist/cli/index.js')];
}
