import { cachePath, fillOnce } from './cache.js';
import { outputOf } from './command.js';

/** Installs a tool's wheel from PyPI into the cache folder unless it is there, and resolves to its folder. */
export function provideWheel(name: string, version: string): Promise<string> {
  return fillOnce(cachePath(`${name}-${version}`), (draft) => {
    const options = ['--quiet', '--no-deps', '--only-binary=:all:', '--target', draft];
    return outputOf('python3', ['-m', 'pip', 'install', ...options, `${name}==${version}`]);
  });
}
