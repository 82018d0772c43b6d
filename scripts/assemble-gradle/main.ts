import { resolve } from 'node:path';
import { UsageError } from '../../src/base/errors.js';
import { runScript } from '../command.js';
import { assembleGradle } from './assemble.js';

await runScript(async () => {
  const [version, home, ...rest] = process.argv.slice(2);
  if (!version || !home || rest.length > 0) {
    throw new UsageError('Usage: tsx scripts/assemble-gradle/main.ts VERSION FOLDER');
  }
  await assembleGradle(version, resolve(home));
});
