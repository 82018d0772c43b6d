import { runScript } from '../../scripts/command.js';
import { UsageError } from '../../src/base/errors.js';
import { layOutCommons } from './layout.js';

await runScript(async () => {
  const [out, ...rest] = process.argv.slice(2);
  if (!out || out.startsWith('-') || rest.length > 0) {
    throw new UsageError('Usage: npx tsx bench/commons/lay-out.ts OUT');
  }
  await layOutCommons(out);
  console.log(`Laid out the Commons build in ${out}`);
});
