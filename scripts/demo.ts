import { UsageError } from '../src/base/errors.js';
import { runScript } from './command.js';
import { cliArguments, projectPath } from './project.js';
import { ScratchRepository } from './scratch-repository.js';

const EDIT = {
  method: 'Cart.total',
  test: 'CartTest',
  file: 'cart/src/main/java/shop/cart/Cart.java',
  from: 'total = total.plus(line.price());',
  to: 'total = line.price().plus(total);',
};

function shellWord(word: string): string {
  return /^[\w./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

await runScript(async () => {
  const shop = await ScratchRepository.create({}, { from: projectPath('examples/shop') });
  const flags = ['--gradle', shop.installation.executable, '--store', shop.store];
  const run = async (): Promise<void> => {
    const { status } = await shop.ripple(['run', ...flags], { inherit: true });
    if (status !== 0) throw new UsageError(`ripple run exited with status ${status} in ${shop.root}`);
  };

  console.log('1. The first run of examples/shop. Nothing has passed yet, so everything runs.\n');
  await run();

  await shop.edit(EDIT.file, EDIT.from, EDIT.to);
  console.log(`\n2. The second run, after an edit to ${EDIT.method} in ${EDIT.file}:\n`);
  console.log(`   - ${EDIT.from}\n   + ${EDIT.to}\n`);
  await run();

  const home = `GRADLE_USER_HOME=${shellWord(shop.env.GRADLE_USER_HOME ?? '')}`;
  const why = ['node', ...cliArguments(), 'why', EDIT.test, ...flags].map(shellWord).join(' ');
  console.log(`\nThe scratch repository is in ${shop.root}. To ask about a test:\n`);
  console.log(`   cd ${shellWord(shop.root)}\n   ${home} ${why}`);
});
