// A one-method edit to the example shop: a fresh runner with Ripple against a warm checkout with Gradle alone.
import { join } from 'node:path';
import { projectPath } from '../../scripts/project.js';
import { ScratchRepository } from '../../scripts/scratch-repository.js';
import { parseInvocation } from '../../src/cli/options.js';
import type { Report } from '../../src/model/report.js';
import { runAll } from '../../src/pipeline/commands.js';
import type { Store } from '../../src/store/store.js';
import { withService } from './service.js';

const SHOP = projectPath('examples/shop');
const FILE = 'money/src/main/java/shop/money/Money.java';
/** Of the task types in the shop, Gradle caches these. Ripple's ledger stands in for caching Test tasks. */
const CACHEABLE = /:compile\w*Java$/;

async function editOneMethod(repository: ScratchRepository): Promise<void> {
  const edited = (await repository.read(FILE)).replace(/^( +)return /m, '$1System.nanoTime();\n$&');
  await repository.write({ [FILE]: edited });
  await repository.commit();
}

function ripple({ root, env }: ScratchRepository, store: Store): Promise<Report> {
  const invocation = parseInvocation(['run', '--directory', root], env);
  if (typeof invocation === 'string') throw new Error('Not a run');
  const quiet = () => undefined;
  const progress = { stage: quiet, note: quiet, task: quiet, output: quiet, warn: console.warn };
  return runAll(invocation.request, { store, env, progress, signal: new AbortController().signal });
}

export async function measureEdit() {
  const create = () => ScratchRepository.create({}, { from: SHOP });
  const [warm, first, second] = [await create(), await create(), await create()];
  try {
    const script = join(warm.scratch, 'cache.gradle');
    await warm.write({
      '../cache.gradle':
        "settingsEvaluated { it.buildCache.local.directory = new File(it.settingsDir, '../cache') }",
    });
    const gradle = () => warm.gradle('check', '--build-cache', '--console=plain', '--init-script', script);
    await gradle();
    await editOneMethod(warm);
    const { status, stdout, stderr } = await gradle();
    if (status !== 0) throw new Error(stderr);
    const byGradle = [...stdout.matchAll(/^> Task (\S+)$/gm)].flatMap(([, id = '']) =>
      CACHEABLE.test(id) ? id : [],
    );

    await editOneMethod(second);
    const { tasks, cache, conclusion } = await withService(async (_, newJob) => {
      await ripple(first, newJob());
      return ripple(second, newJob());
    });
    if (conclusion !== 'success') throw new Error('The edited shop is not green');
    const byRipple = tasks.flatMap(({ id, outcome }) =>
      outcome === 'executed' && CACHEABLE.test(id) ? id : [],
    );
    return { byGradle, byRipple, hits: cache?.hits ?? 0 };
  } finally {
    await Promise.all([warm, first, second].map((repository) => repository.dispose()));
  }
}
